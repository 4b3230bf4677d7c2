//! The one choice that is left at the end: the height at which to turn down towards E.

use super::corners::corner_for;
use crate::exhibits::watch::{Watch, cost_on};
use crate::paper::{Move, Phase, StandardForm};
use crate::scene::sort_by_key;
use crate::sheet::{Level, Position};

/// No more heights than this are shown at once.
const MOST_HEIGHTS: usize = 6;

/// What the algorithm does about a height.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Fate {
    Tried,
    /// The algorithm comes to it after the step that is being explained.
    StillToTry,
    /// Its crossing has so many edges, 3p or more, that the algorithm goes no lower.
    Stopped(u64),
    /// Below that.
    TooLow,
    /// Above the best way across the top.
    TooHigh,
    /// The tidy word's own top, where the best way across climbs once more, and may only tie with it.
    ClimbedOver {
        ties: bool,
    },
}

/// The shortest path among those that climb to one level and no higher.
pub(crate) struct Height {
    pub level: Level,
    pub length: u64,
    pub fate: Fate,
    pub(super) path: StandardForm,
    /// Where it starts to cross towards E.
    pub(super) turn: Position,
}

pub(crate) struct Heights {
    /// From the highest down: those nearest to the winner, and to the one that the step is about.
    pub shown: Vec<Height>,
    pub best: Level,
    /// The level of the best way across the top.
    pub highest_tried: Level,
    /// Whether the algorithm stops before it is down to the level of E.
    pub stops_early: bool,
    /// Whether the heights that are still to try are left out, so that `best` may yet be beaten.
    pub(super) is_partial: bool,
    pub(super) focus: Level,
    pub(super) step: usize,
}

impl Heights {
    pub fn new(watch: &Watch, step: usize) -> Self {
        Self::down_to(watch, step, None)
    }

    /// Only what the algorithm knows once it has tried the height of `step`.
    pub fn so_far(watch: &Watch, step: usize) -> Self {
        let has_more = watch.step(step + 1).phase < Phase::Restore;
        Self::down_to(watch, step, has_more.then(|| watch.row_of(watch.step(step).action)))
    }

    fn down_to(watch: &Watch, step: usize, lowest_row: Option<usize>) -> Self {
        let (climb, p, action) =
            (watch.trace.climb(), i64::from(watch.p()), watch.step(step).action);
        let top = climb.rows.len() - 1;
        let winner =
            lowest_row.and(climb.best_after(action)).unwrap_or(&climb.candidates[climb.best]);
        let highest_tried = top + usize::from(climb.candidates[0].hill != 0);
        let best = winner.row + usize::from(winner.hill != 0);
        let focus = match action {
            Move::Top => highest_tried,
            Move::Candidate { .. } | Move::LeaveDiagram { .. } => watch.row_of(action),
            _ => best,
        };
        let top_step = watch.first_from(Phase::Top);
        let fate = |row: usize, across: u64| match top.saturating_sub(row) {
            _ if row > highest_tried => Fate::TooHigh,
            0 if row < highest_tried => {
                Fate::ClimbedOver { ties: watch.length_over_top(0) == watch.length_over_top(1) }
            }
            depth if depth > climb.candidates.len() => Fate::TooLow,
            depth if top_step + depth > step => Fate::StillToTry,
            depth if depth == climb.candidates.len() => Fate::Stopped(across),
            _ => Fate::Tried,
        };
        // How far to the right of U the vertical through E passes each row, from the top down.
        let mut offsets = vec![i64::from(climb.u.exponents[top])];
        for row in (climb.end_row()..top).rev().take(climb.candidates.len() + 1) {
            let offset = i64::from(climb.u.exponents[row]) + p * offsets[offsets.len() - 1];
            if offset.abs() > 1 << 30 {
                break;
            }
            offsets.push(offset);
        }
        let height = |row: usize| {
            let under = row.min(top);
            let (labels, offset) = (&climb.rows[under], offsets[top - under]);
            let cost = |hill: &i64| {
                cost_on(labels, (offset - hill * p) as i32) + hill.unsigned_abs() as u32
            };
            let hill = (-3..=3).filter(|_| row > top).min_by_key(cost);
            let edges = offset - hill.unwrap_or(0) * p;
            let corner = corner_for(labels, edges);
            let mut path = climb.path_to(under, corner);
            path.exponents[under] = edges as i32 - corner.offset;
            path.exponents.extend(hill.map(|hill| hill as i32));
            path.m = row - climb.end_row();
            let along: u64 = path.exponents.iter().map(|run| u64::from(run.unsigned_abs())).sum();
            Height {
                level: watch.level_of(row),
                length: along + (path.k + row + path.m) as u64,
                fate: fate(row, path.exponents[under].unsigned_abs().into()),
                turn: watch.beside_u(under, corner.offset),
                path,
            }
        };
        let lowest = lowest_row.unwrap_or(top + 1 - offsets.len());
        let mut rows: Vec<usize> = (lowest..=top + 1).rev().collect();
        sort_by_key(&mut rows, |row| row.abs_diff(best).min(row.abs_diff(focus)));
        rows.truncate(MOST_HEIGHTS);
        sort_by_key(&mut rows, |&row| row);
        Self {
            shown: rows.into_iter().rev().map(height).collect(),
            best: watch.level_of(best),
            highest_tried: watch.level_of(highest_tried),
            stops_early: climb.candidates.len() <= climb.u.m,
            is_partial: lowest_row.is_some(),
            focus: watch.level_of(focus),
            step,
        }
    }
}
