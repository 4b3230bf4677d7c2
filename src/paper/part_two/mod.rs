//! Part two: follow u up its sheet, keep the nearest corners of each brick, and compare the
//! places at which a geodesic could turn back down.

mod cells;
mod one_corner;
mod row;
mod standard_form;

pub use row::{Corner, Row};
pub use standard_form::StandardForm;

use super::observer::Observer;
use super::{Move, Phase, Repair, Step};
use crate::Letter;
use cells::{push, read};

/// A path vₛ: some g up to a label on `row`, across to Eₛ, and straight down to E.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Candidate {
    /// The row on which Eₛ lies.
    pub row: usize,
    /// How many edges Eₛ lies to the right of U.
    pub offset: i32,
    /// The label that the path passes: 0 for d₁, 1 for d₂.
    pub label: u8,
    /// The path goes `a^run` from that label.
    pub run: i32,
    /// Then, on the top row only, `t a^hill t⁻¹` unless this is 0.
    pub hill: i32,
    /// The length from S to E.
    pub length: u32,
}

/// Everything that part two works out. Row 0 is the level of S, which for types NP and NPN is
/// the end of `t⁻ᵏ`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Climb {
    /// The output of part one.
    pub u: StandardForm,
    /// The labels, level by level.
    pub rows: Vec<Row>,
    /// The candidates, from the top row down.
    pub candidates: Vec<Candidate>,
    /// The index of the first shortest candidate.
    pub best: usize,
}

impl Climb {
    pub(super) fn execute(p: u32, u: StandardForm, observer: &mut impl Observer) -> Self {
        observer.step(Step::plain(Phase::PartTwo, Move::StandardForm));
        let mut rows = Vec::with_capacity(u.exponents.len());
        push(&mut rows, Row::AT_S, observer);
        let mut climb = Self { u, rows, candidates: Vec::new(), best: 0 };
        climb.lay_bricks(p as i32, observer);
        climb.finish_top(p as i32, observer);
        climb.compare_candidates(p as i32, observer);
        climb
    }

    /// The row on which E lies: the paper's level q.
    pub fn end_row(&self) -> usize {
        self.u.exponents.len() - 1 - self.u.m
    }

    fn lay_bricks(&mut self, p: i32, observer: &mut impl Observer) {
        let end_row = self.end_row();
        for row in 1..self.u.exponents.len() {
            if row - 1 == end_row {
                observer.step(Step::plain(Phase::Store, Move::Store { row: row - 1 }));
            }
            let exponent = read(&self.u.exponents, row - 1, observer);
            let next = read(&self.rows, row - 1, observer).above(p, exponent);
            push(&mut self.rows, next, observer);
            let repair = (exponent == 0 && next.beside_u.is_some()).then_some(Repair::TwoBricks);
            observer.step(Step { repair, ..Step::plain(Phase::Level, Move::Brick { row }) });
            if next.discarded().is_some() {
                observer.step(Step::plain(Phase::Discard, Move::Discard { row }));
            }
        }
    }

    fn finish_top(&mut self, p: i32, observer: &mut impl Observer) {
        let row = self.rows.len() - 1;
        let (offset, top) =
            (read(&self.u.exponents, row, observer), read(&self.rows, row, observer));
        let (label, gap, distance) = top.nearest(offset, |gap| best_suffix(p, gap).1);
        let (hill, _) = best_suffix(p, gap);
        let length = distance + self.u.m as u32;
        let candidate = Candidate { row, offset, label, run: gap - hill * p, hill, length };
        push(&mut self.candidates, candidate, observer);
        let repair = (hill != 0).then_some(Repair::ClimbingSuffix);
        observer.step(Step { repair, ..Step::plain(Phase::Top, Move::Top) });
    }

    /// Follows the line of `t⁻¹` edges down while it stays within 3p − 1 edges of a label.
    fn compare_candidates(&mut self, p: i32, observer: &mut impl Observer) {
        let mut offset = i64::from(read(&self.candidates, 0, observer).offset);
        for row in (self.end_row()..self.rows.len() - 1).rev() {
            let here = read(&self.rows, row, observer);
            offset = i64::from(read(&self.u.exponents, row, observer)) + i64::from(p) * offset;
            let stored =
                |label: Corner| (offset - i64::from(label.offset)).abs() < 3 * i64::from(p);
            if !here.labels().any(stored) {
                let action = Move::LeaveDiagram { row, offset };
                return observer.step(Step::plain(Phase::Candidate, action));
            }
            let offset = offset as i32;
            let (label, run, distance) = here.nearest(offset, i32::unsigned_abs);
            let length = distance + (row - self.end_row()) as u32;
            let (index, rival) = (self.candidates.len(), self.best);
            let candidate = Candidate { row, offset, label, run, hill: 0, length };
            push(&mut self.candidates, candidate, observer);
            if length < read(&self.candidates, rival, observer).length {
                self.best = index;
            }
            observer.step(Step::plain(Phase::Candidate, Move::Candidate { index, rival }));
        }
    }

    /// The geodesic from the identity to `corner` on `row`, read off the back-pointers.
    ///
    /// ```
    /// # use bs_geodesic::{Letter::*, paper::*};
    /// let trace = Trace::record(3, &[A, A, T]);
    /// let climb = trace.climb();
    /// let corner = climb.rows[1].beside_u.unwrap();
    /// assert_eq!(climb.path_to(1, corner).letters(), [AInv, T]);
    /// ```
    ///
    /// # Panics
    /// If `row` is more than one above the last of [`rows`](Self::rows).
    pub fn path_to(&self, row: usize, corner: Corner) -> StandardForm {
        self.follow_back(row, corner, &mut ())
    }

    fn follow_back(
        &self,
        row: usize,
        corner: Corner,
        observer: &mut impl Observer,
    ) -> StandardForm {
        let mut exponents = vec![0; row + 1];
        observer.access(exponents.len());
        let mut corner = corner;
        for below in (0..row).rev() {
            exponents[below] = corner.run;
            corner = read(&self.rows, below, observer).label(corner.back);
        }
        StandardForm { k: self.u.k, exponents, m: 0 }
    }

    /// The whole of a candidate, from the identity to E.
    ///
    /// # Panics
    /// If the candidate is from another climb, whose rows differ.
    pub fn path_of(&self, candidate: &Candidate) -> StandardForm {
        self.read_off(candidate, &mut ())
    }

    fn read_off(&self, candidate: &Candidate, observer: &mut impl Observer) -> StandardForm {
        let label = read(&self.rows, candidate.row, observer).label(candidate.label);
        let mut path = self.follow_back(candidate.row, label, observer);
        path.exponents[candidate.row] = candidate.run;
        path.exponents.extend((candidate.hill != 0).then_some(candidate.hill));
        path.m = path.exponents.len() - 1 - self.end_row();
        path
    }

    /// The best candidate once `action` is done, or `None` before there is any.
    ///
    /// # Panics
    /// If `action` names a candidate that this climb does not have.
    pub fn best_after(&self, action: Move) -> Option<&Candidate> {
        let all = &self.candidates;
        match action {
            Move::Top => Some(&all[0]),
            Move::Candidate { index, rival } if all[index].length < all[rival].length => {
                Some(&all[index])
            }
            Move::Candidate { rival, .. } => Some(&all[rival]),
            Move::LeaveDiagram { .. } | Move::Restore | Move::Result => Some(&all[self.best]),
            Move::StandardForm
            | Move::Brick { .. }
            | Move::Discard { .. }
            | Move::Store { .. }
            | part_one_move!() => None,
        }
    }

    /// A geodesic for u.
    pub fn geodesic(&self) -> Vec<Letter> {
        self.write_geodesic(&mut ())
    }

    pub(super) fn write_geodesic(&self, observer: &mut impl Observer) -> Vec<Letter> {
        let path = self.read_off(&read(&self.candidates, self.best, observer), observer);
        let letters = path.letters();
        observer.access(path.exponents.len() + letters.len());
        letters
    }
}

/// The shortest way to go `gap` edges along a level, for |gap| ≤ 3p: the `hill` of
/// `a^(gap − hill·p) t a^hill t⁻¹`, or 0 to stay flat, and the length. A hill has at most three
/// edges, and no path shortens those, so one level up is enough.
pub(crate) fn best_suffix(p: i32, gap: i32) -> (i32, u32) {
    let mut best = (0, gap.unsigned_abs());
    for hill in [gap / p, gap / p + gap.signum()] {
        let length = (gap - hill * p).unsigned_abs() + hill.unsigned_abs() + 2;
        if length < best.1 {
            best = (hill, length);
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::paper::observer::AccessCount;

    fn climb(exponent: i32, rows: usize) -> (Climb, u64) {
        let u = StandardForm { k: 0, exponents: vec![exponent; rows + 1], m: 0 };
        let mut count = AccessCount(0);
        (Climb::execute(3, u, &mut count), count.0)
    }

    #[test]
    fn a_row_costs_the_cells_that_it_touches() {
        let per_row = |exponent| climb(exponent, 11).1 - climb(exponent, 10).1;
        // An exponent and the row below are read, and a row is written: one corner, or two.
        assert_eq!([per_row(0), per_row(1)], [1 + 4 + 4, 1 + 8 + 8]);
    }

    #[test]
    fn copying_the_path_at_every_row_would_be_counted_as_quadratic() {
        let copying = |rows| {
            let (climb, mut count) = (climb(1, rows).0, AccessCount(0));
            for (row, labels) in climb.rows.iter().enumerate() {
                climb.follow_back(row, labels.at_u, &mut count);
            }
            count.0
        };
        assert!(copying(1000) > 90 * copying(100));
    }
}
