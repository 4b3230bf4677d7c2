//! Subroutine 1 (free reduction), Subroutine 2 (consecutive `a`s), Subroutine 3 (the order of
//! two strikes), and the list of seams at which the first two are still owed.

use super::machine::Machine;
use super::observer::Observer;
use super::seam::Seam;
use super::{Column, Move, Order, Phase, Repair, Symbol};
use crate::Letter;

/// A fresh `t a³ t⁻¹`.
#[derive(Clone, Copy)]
pub(super) struct Hill {
    pub up: Column,
    pub down: Column,
}

impl<O: Observer> Machine<'_, O> {
    /// Subroutine 1, repeated while the same two letters meet after `left`. Returns the column
    /// before the erased letters, or `None` if nothing cancels.
    #[inline]
    pub fn cancel(&mut self, left: Column, repair: Option<Repair>) -> Option<Column> {
        let letter = self.symbol(left).letter()?;
        let right = self.next(left);
        self.holds(right, letter.inverse()).then(|| self.erase_pairs(left, right, letter, repair))
    }

    fn erase_pairs(
        &mut self,
        left: Column,
        right: Column,
        letter: Letter,
        repair: Option<Repair>,
    ) -> Column {
        let (mut first, mut last, mut pairs) = (left, right, 1);
        loop {
            let (before, after) = (self.previous(first), self.next(last));
            if !(self.holds(before, letter) && self.holds(after, letter.inverse())) {
                break;
            }
            (first, last, pairs) = (before, after, pairs + 1);
        }
        let before = self.erase(first, last);
        self.report(Move::Cancel { first, pairs }, repair);
        before
    }

    /// Subroutine 1 after `left` until it fails. `repair` marks the cancelling of `t` letters.
    pub fn cancel_all(&mut self, mut left: Column, repair: Option<Repair>) {
        loop {
            let repair = repair.filter(|_| !self.symbol(left).is_a());
            match self.cancel(left, repair) {
                Some(before) => left = before,
                None => return,
            }
        }
    }

    /// The search of Subroutine 2: the start of 3p equal letters in the run at this seam.
    fn long_run(&mut self, left: Column) -> Option<Column> {
        let mut first = if self.symbol(left).is_a() { left } else { self.next(left) };
        let symbol = self.symbol(first);
        if !symbol.is_a() || (self.tracks_runs() && self.run_at(first).letters < 3 * self.p) {
            return None;
        }
        let (mut last, mut count) = (first, 1);
        while count < 3 * self.p {
            let before = self.previous(first);
            if self.symbol(before) != symbol {
                break;
            }
            (first, count) = (before, count + 1);
        }
        for _ in count..3 * self.p {
            last = self.next(last);
            if self.symbol(last) != symbol {
                return None;
            }
        }
        Some(first)
    }

    /// The rewrite of Subroutine 2: `t a³ t⁻¹` over the first five of 3p letters.
    pub fn fold(&mut self, first: Column) -> Hill {
        if self.tracks_runs() {
            self.forget_run(first);
        }
        let down = self.forward(first, 4);
        let sixth = self.next(down);
        let last = self.forward(down, 3 * self.p - 5);
        self.overwrite(first, Letter::T);
        self.overwrite(down, Letter::TInv);
        self.erase(sixth, last);
        Hill { up: first, down }
    }

    /// Subroutines 1 and 2 at every waiting seam, until both fail everywhere. Each success
    /// shortens the word and adds at most four seams, so the total is linear.
    pub fn tidy_seams(&mut self) {
        while let Some(Seam { left, in_paper }) = self.seams.pop() {
            if self.symbol(left) == Symbol::Blank {
                continue;
            }
            let in_step2 = self.phase == Phase::Step2;
            let repair = (!in_paper && !in_step2).then_some(Repair::FarSeam);
            if let Some(left) = self.cancel(left, repair) {
                self.seams.push(Seam { left, in_paper: in_paper && !in_step2 });
            } else if let Some(first) = self.long_run(left) {
                let repair = (!in_paper).then_some(Repair::JoinedRun);
                if in_step2 {
                    self.fold_in_step2(first, repair);
                } else {
                    self.fold_in_step3(first, repair);
                }
            }
        }
    }

    /// Subroutine 1 at each end of a hill. Returns the ends that are still there.
    pub fn cancel_beside(&mut self, hill: Hill) -> (Option<Column>, Option<Column>) {
        let before = self.previous(hill.up);
        // The run may go on at either end.
        self.seams.push(Seam { left: hill.down, in_paper: true });
        self.seams.push(Seam { left: before, in_paper: false });
        let mut survives = |left| match self.cancel(left, None) {
            Some(left) => {
                self.seams.push(Seam { left, in_paper: false });
                false
            }
            None => true,
        };
        (survives(before).then_some(hill.up), survives(hill.down).then_some(hill.down))
    }

    /// Subroutine 3: orders the earlier strikes as `[p₁, q₁, p₂, q₂]`.
    pub fn order_strikes(&mut self, [pa, pb, p3]: [Column; 3]) -> ([Column; 4], Order) {
        let (qa, qb) = (self.next_t(pa), self.next_t(pb));
        let third = self.symbol(p3);
        let (a_is_first, order) = if self.previous_t(pa).0 == Column::START {
            (true, Order::NextToStart)
        } else if self.previous_t(pb).0 == Column::START {
            (false, Order::NextToStart)
        } else if self.symbol(qa) == third || self.symbol(qb) == third {
            (self.symbol(qa) == third, Order::SignOfQ)
        } else {
            (self.symbol(pa) != third, Order::SignOfP)
        };
        (if a_is_first { [pa, qa, pb, qb] } else { [pb, qb, pa, qa] }, order)
    }
}
