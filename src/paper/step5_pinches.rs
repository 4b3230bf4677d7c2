//! Step 5: read the word's type, and lift its lowest run while that is `t⁻¹ a^(xp) t`.
//!
//! Repair: a lifted run joins two others, so x can be any integer, 0 included. Choice: the paper
//! looks a power of `a` up in a finite list, and here it goes on through the remaining steps.

use super::machine::Machine;
use super::observer::Observer;
use super::{Column, Move, Phase, Repair, WordType};
use crate::Letter;

impl<O: Observer> Machine<'_, O> {
    pub fn step5(&mut self) {
        self.phase = Phase::Step5;
        self.cursor = Column::START;
        let word_type = self.word_type();
        let repair = (word_type == WordType::E).then_some(Repair::PowerOfA);
        self.report(Move::Classify(word_type), repair);

        loop {
            let up = self.next_t(self.cursor);
            if self.holds(up, Letter::TInv) {
                self.cursor = up;
            } else if !self.holds(up, Letter::T) || !self.pinch(up) {
                return;
            }
        }
    }

    pub fn word_type(&mut self) -> WordType {
        let (first, (last, _)) = (self.next_t(Column::START), self.previous_t(self.finish()));
        match (self.symbol(first).letter(), self.holds(last, Letter::T)) {
            (None, _) => WordType::E,
            (Some(Letter::T), true) => WordType::P,
            (Some(Letter::T), false) => WordType::PN,
            (_, true) => WordType::NP,
            (_, false) => WordType::NPN,
        }
    }

    /// Lifts the run before `up`, the word's first `t`, if it can be lifted.
    fn pinch(&mut self, up: Column) -> bool {
        let (down, run) = self.previous_t(up);
        if down == Column::START || run % self.p != 0 {
            return false;
        }
        let count = run / self.p;
        let last_kept = self.forward(down, count);
        let first_spare = self.next(last_kept);
        let sign = self.symbol(last_kept).letter().map_or(0, Letter::sign);
        self.cursor = down;
        self.erase(first_spare, up);
        let before = self.erase(down, down);
        let repair = (count > 2).then_some(Repair::WidePinch);
        self.report(Move::Pinch { down, up, x: sign * count as i32 }, repair);
        self.cancel_all(before, Some(Repair::EmptyPinch));
        self.cancel_all(last_kept, Some(Repair::EmptyPinch));
        true
    }
}
