//! What the topic “Cost” says.

use super::Cost;
use super::measure::{Family, Work};
use crate::Alphabet;
use crate::exhibits::parts::chart::log10;
use crate::exhibits::prose::{Prose, Wording, counted, grouped, wording};
use crate::exhibits::viewport::Viewport;

impl Prose for Cost {
    fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    fn tell(&self, _: usize, _: &Viewport) -> Wording {
        let Work { family, length, machine, array, ball, .. } = self.last();
        let shape = match family {
            Family::Hill => "of $t^k (a t^{-1})^k$",
            Family::Random => "at random",
            Family::Stairs => "of $(a t)^k$",
            Family::Flat => "of $a^k$",
        };
        let [machine, array] = [machine, array].map(|cells| grouped(&cells.to_string()));
        let ball = match ball {
            Some(ball) => grouped(&ball.to_string()),
            None => format!("over $10^{{{}}}$", log10(&self.widest_ball) as u32),
        };
        wording(
            format!(
                "On {} {shape}, Elder’s machine touches {machine} memory cells.",
                counted(length, "letter")
            ),
            format!(
                "Shifting letters in a plain array instead touches {array}. \
Search visits every vertex as near as $E$: {ball}."
            ),
        )
    }

    fn describe(&self, _: usize) -> String {
        "A chart of work against word length, both on logarithmic axes, with lines for Elder’s machine, \
         a plain array and breadth-first search."
            .to_owned()
    }
}
