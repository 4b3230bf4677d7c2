//! Step 4: a word of type PNP becomes NPN.
//!
//! No row is crossed three times, so such a word has t-exponent 0 and passes level 0 once on its
//! way down. The halves on either side of that point commute.

use super::machine::Machine;
use super::observer::Observer;
use super::{Column, Move, Phase, Repair};
use crate::Letter;

impl<O: Observer> Machine<'_, O> {
    pub fn step4(&mut self) {
        self.phase = Phase::Step4;
        let first_t = self.next_t(Column::START);
        if !self.holds(first_t, Letter::T) || self.strike_by(0, Letter::T).is_none() {
            return;
        }
        let Some(p1) = self.strike_by(0, Letter::TInv) else { return };
        let (first, last) = (self.next(p1), self.previous(self.finish()));
        self.move_behind(first, last, Column::START);
        self.cursor = last;
        self.report(Move::Rotate { first }, None);
        self.cancel(last, Some(Repair::FarSeam));
    }
}
