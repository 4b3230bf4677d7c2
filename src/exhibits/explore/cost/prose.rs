//! What the topic “Cost” says.

use super::Cost;
use super::measure::Work;
use crate::Alphabet;
use crate::exhibits::parts::chart::log10;
use crate::exhibits::prose::{Prose, Wording, counted, grouped, wording};
use crate::exhibits::viewport::Viewport;
use crate::settings::Family;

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
            "For Elder’s machine, ten times the letters take about ten times the work.",
            format!(
                "On {} {shape} it touches {machine} cells. Shifting a plain array would touch {array}, and search visit {ball}. \
A tally of each level is linear too, but skips the moves and goes straight to the answer.",
                counted(length, "letter")
            ),
        )
    }

    fn describe(&self, _: usize) -> String {
        "A chart of work against word length, both on logarithmic axes, with lines for Elder’s machine, \
         a plain array, a tally of each level and breadth-first search, and a guide of slope 1."
            .to_owned()
    }
}
