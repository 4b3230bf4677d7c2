//! A repair of Step 3: a seam behind the cursor can hold a^(3p), and folding it adds a `t` and a
//! `t⁻¹` to the stretch that List B describes. Reading that stretch again would be quadratic.

use super::machine::Machine;
use super::observer::Observer;
use super::subroutines::Hill;
use super::{Column, Detour, Move, Repair};
use crate::Letter;

impl<O: Observer> Machine<'_, O> {
    pub fn fold_in_step3(&mut self, first: Column, repair: Option<Repair>) {
        let ((before, _), after) = (self.previous_t(first), self.next_t(first));
        let level = if before == Column::START { Some(0) } else { self.t_exp(before) };
        let is_behind_cursor = self.t_exp(after).is_some();
        if level.is_some() && !is_behind_cursor {
            // The cursor is in this very run: let it read the new letters in the usual way.
            self.cursor = before;
        }
        let hill = self.fold(first);
        self.report(Move::Fold { first }, repair);
        let (up, down) = self.cancel_beside(hill);

        let Some(level) = level.filter(|_| is_behind_cursor) else { return };
        match (up, down) {
            (Some(_), Some(_)) => self.settle_hill(hill, level),
            (None, None) => {}
            // The survivor takes the place in List B of the letter that cancelled.
            _ => self.register_hill(level, up, down),
        }
    }

    fn register_hill(&mut self, level: i32, up: Option<Column>, down: Option<Column>) {
        if let Some(up) = up {
            self.register(up, level + 1);
        }
        if let Some(down) = down {
            self.register(down, level);
        }
        self.report(Move::Register { level, up, down }, Some(Repair::NewStrikes));
    }

    fn settle_hill(&mut self, hill: Hill, level: i32) {
        let crossing = self.strike_by(level + 1, Letter::T);
        if let Some(target) = crossing.or_else(|| self.strike_by(level, Letter::TInv)) {
            let detour = Detour { open: hill.up, close: hill.down, target };
            return self.commute(detour, None, Some(Repair::NewStrikes));
        }

        // Nothing read so far goes above `level`, so any other strikes there come from below and
        // each visit is one run. A visit that has ended can join the other, whichever came first.
        self.register_hill(level, Some(hill.up), Some(hill.down));
        let Some([one, other, _]) = self.strikes(level).three() else { return };
        for (open, target) in [(one, other), (other, one)] {
            let mut close = self.next_t(open);
            if close == hill.up {
                close = self.next_t(hill.down);
            }
            if self.t_exp(close).is_some() {
                let detour = Detour { open, close, target };
                return self.commute(detour, None, Some(Repair::LateThirdStrike));
            }
        }
        unreachable!("of two visits to a level, the earlier has ended");
    }
}
