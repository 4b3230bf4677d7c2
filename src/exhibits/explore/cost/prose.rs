//! What the topic “Cost” says.

use super::Cost;
use super::measure::Work;
use crate::Alphabet;
use crate::exhibits::parts::chart::log10;
use crate::exhibits::prose::{Prose, Wording, say};
use crate::exhibits::viewport::Viewport;
use crate::settings::Family;

impl Prose for Cost {
    fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    fn tell(&self, _: usize, _: &Viewport) -> Wording {
        let Work { family, length, machine, array, ball, .. } = self.last();
        let touches = match family {
            Family::Hill => say!(TouchesCells, *length, *machine, "t^k (a t^{-1})^k"),
            Family::Random => say!(TouchesAtRandom, *length, *machine),
            Family::Stairs => say!(TouchesCells, *length, *machine, "(a t)^k"),
            Family::Flat => say!(TouchesCells, *length, *machine, "a^k"),
        };
        let others = match ball {
            Some(ball) => say!(ArrayAndSearch, *array, *ball),
            None => say!(ArrayAndMore, *array, log10(&self.widest_ball) as u32),
        };
        say!(TenTimesWork).then(touches).then(others).then(say!(TallyIsLinear))
    }

    fn describe(&self, _: usize) -> String {
        "A chart of work against word length, both on logarithmic axes, with lines for Elder’s machine, \
         a plain array, a tally of each level and breadth-first search, and a guide of slope 1."
            .to_owned()
    }
}
