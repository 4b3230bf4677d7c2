//! Step 6: every `a` stands in the climbing part, so the word is `t⁻ᵏ u_P t⁻ᵐ`.
//!
//! Between the two visits to a level the word has t-exponent 0, so a run commutes from one visit
//! to the other. Repair: an NPN word need not split into halves of t-exponent 0, so each descent
//! is handled level by level and List B names the visit on the climb.

use super::machine::Machine;
use super::observer::Observer;
use super::{Column, Move, Phase, Repair, WordType};
use crate::Letter;

impl<O: Observer> Machine<'_, O> {
    pub fn step6(&mut self) {
        self.phase = Phase::Step6;
        let uneven = self.word_type() == WordType::NPN && self.t_exponent > 0;
        let repair = uneven.then_some(Repair::UnevenHalves);

        let (mut level, mut arrival) = (0, Column::START);
        while let Some(down) = self.strike_by(level - 1, Letter::TInv) {
            self.push_run(arrival, level, None);
            (level, arrival) = (level - 1, down);
        }

        level = self.t_exponent;
        while let Some(down) = self.strike_by(level, Letter::TInv) {
            self.push_run(down, level, repair);
            level += 1;
        }
    }

    /// Moves the run after `arrival` to where the climb reaches `level`.
    fn push_run(&mut self, arrival: Column, level: i32, repair: Option<Repair>) {
        let (first, end) = (self.next(arrival), self.next_t(arrival));
        if first == end {
            return;
        }
        let last = self.previous(end);
        let target = self.strike_by(level, Letter::T).unwrap_or(Column::START);
        self.move_behind(first, last, target);
        self.cursor = last;
        self.report(Move::Push { first, last, target, level }, repair);
        self.cancel(last, None);
    }
}
