//! What a step of part two works on, read from the trace.

use super::Watch;
use crate::exhibits::viewport::Detail;
use crate::paper::{Candidate, Corner, Move, Row};
use crate::sheet::{Level, Position};

/// The names of the corners that are kept on a row.
pub(super) const CORNERS: [&str; 2] = ["d1", "d2"];

/// A corner's name. In the paper a lone survivor becomes d₁, unless its brick `is_fresh`. A student's
/// corner keeps its name, so d₁ is always the one at U.
pub(crate) fn corner_name(
    row: &Row,
    corner: Corner,
    is_fresh: bool,
    detail: Detail,
) -> &'static str {
    let is_survivor = detail == Detail::Paper && !is_fresh && row.discarded().is_some();
    CORNERS[usize::from(corner.offset != 0 && !is_survivor)]
}

/// A way to E that turns down from some row, whether or not the machine finished measuring it.
#[derive(Clone, Copy)]
pub(crate) struct Way {
    pub row: usize,
    /// The corner that it passes.
    pub corner: Corner,
    /// Its edges along the row.
    pub across: u64,
    /// Absent if it leaves the stored rows, and so is too long to be measured.
    pub measured: Option<Candidate>,
}

impl Watch {
    /// The row of part two on which a step works.
    pub fn row_of(&self, action: Move) -> usize {
        let climb = self.trace.climb();
        match action {
            Move::Brick { row }
            | Move::Discard { row }
            | Move::Store { row }
            | Move::LeaveDiagram { row, .. } => row,
            Move::Candidate { index, .. } => climb.candidates[index].row,
            Move::Top => climb.rows.len() - 1,
            Move::StandardForm | Move::Restore | Move::Result | part_one_move!() => 0,
        }
    }

    pub fn level_of(&self, row: usize) -> Level {
        Level(row as i32 - self.trace.climb().u.k as i32)
    }

    /// How many letters of u lead to U on this row.
    pub(super) fn letters_to_u(&self, row: usize) -> usize {
        let u = &self.trace.climb().u;
        u.k + u.exponents[..row].iter().map(|run| run.unsigned_abs() as usize + 1).sum::<usize>()
    }

    /// The vertex of this row that is `edges` to the right of U.
    pub fn beside_u(&self, row: usize, edges: i32) -> Position {
        let mut vertex = Position::of(&self.u[..self.letters_to_u(row)]);
        vertex.shift(vertex.level, edges.into());
        vertex
    }

    /// The vertex of this row that is straight above E.
    pub(super) fn above_end(&self, row: usize) -> Position {
        let mut vertex = self.end.clone();
        vertex.level = self.level_of(row);
        vertex
    }

    /// The best way before this step, and the rival that the step tries.
    pub fn ways(&self, action: Move) -> Option<(Way, Option<Way>)> {
        let climb = self.trace.climb();
        let way = |index: usize| {
            let measured @ Candidate { row, label, run, .. } = climb.candidates[index];
            let (corner, across) = (climb.rows[row].label(label), run.unsigned_abs().into());
            Way { row, corner, across, measured: Some(measured) }
        };
        match action {
            Move::Top => Some((way(0), None)),
            Move::Candidate { index, rival } => Some((way(rival), Some(way(index)))),
            Move::LeaveDiagram { row, offset } => {
                let ways = climb.rows[row].labels().map(|corner| Way {
                    row,
                    corner,
                    across: offset.abs_diff(corner.offset.into()),
                    measured: None,
                });
                Some((way(climb.best), ways.min_by_key(|way| way.across)))
            }
            Move::StandardForm
            | Move::Brick { .. }
            | Move::Discard { .. }
            | Move::Store { .. }
            | Move::Restore
            | Move::Result
            | part_one_move!() => None,
        }
    }

    /// A way's length from S.
    pub fn length_of_way(&self, way: Way) -> u64 {
        let down = (way.row - self.trace.climb().end_row()) as u64;
        way.measured
            .map_or(u64::from(way.corner.distance) + way.across + down, |way| way.length.into())
    }

    /// The length from S of the best way that climbs exactly `rows` above the top of u.
    pub fn length_over_top(&self, rows: usize) -> u64 {
        let climb = self.trace.climb();
        let top = climb.rows.len() - 1;
        let cost = |edges: i64| u64::from(cost_on(&climb.rows[top], edges as i32));
        over(self.p().into(), climb.u.exponents[top].into(), rows, &cost) + climb.u.m as u64
    }

    /// The ends of a stored row, in edges from U: 3p − 1 beyond its corners.
    pub(super) fn stored(&self, row: usize) -> [i32; 2] {
        let (reach, offsets) = (3 * self.p() as i32 - 1, || {
            self.trace.climb().rows[row].labels().map(|label| label.offset)
        });
        [offsets().min().unwrap_or(0) - reach, offsets().max().unwrap_or(0) + reach]
    }
}

/// The cost from S of the vertex `edges` to the right of U, without climbing above its row.
pub(crate) fn cost_on(row: &Row, edges: i32) -> u32 {
    row.labels().map(|corner| corner.distance + edges.abs_diff(corner.offset)).min().unwrap_or(0)
}

/// The least cost of reaching `goal` on a level by a hill that is `rows` high, where its foot at any
/// vertex has this `cost`. The top run of u is under three bricks long, and so is a hill.
fn over(p: i64, goal: i64, rows: usize, cost: &dyn Fn(i64) -> u64) -> u64 {
    if rows == 0 {
        return cost(goal);
    }
    let by_hill =
        |hill: i64| cost(goal - hill * p) + 2 + over(p, hill, rows - 1, &i64::unsigned_abs);
    (-3..=3).map(by_hill).min().unwrap_or(0)
}
