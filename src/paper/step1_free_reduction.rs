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
        let finish = self.finish();
        while self.cursor != finish {
            if self.cancel(self.cursor, None).is_none() {
                self.cursor = self.next(self.cursor);
            }
        }

        // Pointers only lead rightwards, so a letter is read before its column is written over.
        let (mut source, mut target) = (Column::START, Column::START);
        loop {
            let (symbol, next) = (self.symbol(source), self.next(source));
            self.write(Change::Entry(target, Entry::in_order(target, symbol)));
            if source == finish {
                break;
            }
            (source, target) = (next, Column(target.0 + 1));
        }
        self.write(Change::LastColumn(target));
        self.cursor = Column::START;
        self.report(Move::WriteOut { cancelled: finish.0 - target.0 }, None);
    }
}
