//! Step 8: the top run has fewer than 3p letters, which makes the word tidy.

use super::machine::Machine;
use super::observer::Observer;
use super::{Move, Phase};
use crate::Letter;

impl<O: Observer> Machine<'_, O> {
    pub fn step8(&mut self) {
        self.phase = Phase::Step8;
        // The top run ends at the first `t⁻¹` of the last descent, or at F.
        let (mut level, mut end) = (self.t_exponent, self.finish());
        while let Some(down) = self.strike_by(level, Letter::TInv) {
            (level, end) = (level + 1, down);
        }
        while self.previous_t(end).1 >= 3 * self.p {
            let first = self.back(end, 3 * self.p);
            let hill = self.fold(first);
            self.register(hill.up, level + 1);
            self.register(hill.down, level);
            self.cursor = hill.down;
            self.report(Move::Fold { first }, None);
            self.carry_across(hill.up);
            (level, end) = (level + 1, hill.down);
        }
    }
}
