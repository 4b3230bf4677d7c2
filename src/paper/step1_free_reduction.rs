//! The inverse for a negative t-exponent, and Step 1: the word is freely reduced and stands in
//! consecutive columns.

use super::machine::Machine;
use super::observer::{Change, Observer};
use super::{Column, Entry, Move, Phase, Symbol};

impl<O: Observer> Machine<'_, O> {
    /// Returns whether List A now holds the inverse of the input.
    pub fn invert_if_descending(&mut self) -> bool {
        if self.t_exponent >= 0 {
            return false;
        }
        self.phase = Phase::Invert;
        let finish = self.finish().0;
        for number in 1..=finish / 2 {
            let (left, right) = (Column(number), Column(finish - number));
            if let (Symbol::Letter(x), Symbol::Letter(y)) = (self.symbol(left), self.symbol(right))
            {
                self.overwrite(left, y.inverse());
                self.overwrite(right, x.inverse());
            }
        }
        self.t_exponent = -self.t_exponent;
        self.report(Move::Invert, None);
        true
    }

    pub fn step1(&mut self) {
        self.phase = Phase::Step1;
        let mut is_reduced = true;
        while self.cursor != self.finish() {
            match self.cancel(self.cursor, None) {
                Some(_) => is_reduced = false,
                None => self.cursor = self.next(self.cursor),
            }
        }
        let cancelled = if is_reduced { 0 } else { self.close_gaps() };
        self.cursor = Column::START;
        self.report(Move::WriteOut { cancelled }, None);
    }

    /// Returns how many columns that saves.
    fn close_gaps(&mut self) -> u32 {
        // Pointers only lead rightwards, so a letter is read before its column is written over.
        let (mut source, mut target, finish) = (Column::START, Column::START, self.finish());
        loop {
            let (symbol, next) = (self.symbol(source), self.next(source));
            self.write(Change::Entry(target, Entry::in_order(target, symbol)));
            if source == finish {
                self.write(Change::LastColumn(target));
                return finish.0 - target.0;
            }
            (source, target) = (next, Column(target.0 + 1));
        }
    }
}
