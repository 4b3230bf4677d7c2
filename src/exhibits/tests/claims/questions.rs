//! What Predict's verdicts claim. Each is said at the step that was asked about.

use super::Claim;
use super::said::Said;
use super::search::FAR;
use crate::exhibits::prose::Say::*;
use crate::paper::{Column, Symbol};
use std::cmp::Ordering;

pub(super) const CLAIMS: &[Claim] = &[
    (&[LeftCheaper, CostTheSame, RightCheaper], |it| {
        let [left, right] = sides(it).map(|edges| it.cost_from_below(edges).min(FAR));
        left.min(right) == FAR
            || it.id == among(left.cmp(&right), [LeftCheaper, CostTheSame, RightCheaper])
    }),
    (&[SumsOfCorners], |it| {
        let is_sum = |at: usize| it.n(at) + it.n(at + 1) + it.n(at + 2) == it.n(at + 3);
        [0, 4]
            .into_iter()
            .zip(sides(it))
            .all(|(at, edges)| is_sum(at) && it.is(at + 3, it.cost_from_below(edges)))
    }),
    (&[KeepLeft, KeepRight, KeepTheTwo], |it| {
        let [left, right] =
            sides(it).map(|edges| it.cost(edges) == it.cost_from_below(edges).min(FAR));
        sides(it).iter().any(|&edges| it.cost(edges) == FAR)
            || it.id == among(right.cmp(&left), [KeepLeft, KeepTheTwo, KeepRight])
    }),
    (&[WhenOneGoes], |it| {
        let is_kept = |edges| it.row().labels().any(|kept| kept.offset == edges);
        sides(it)
            .into_iter()
            .all(|edges| is_kept(edges) || it.cost(edges) < it.cost_from_below(edges))
    }),
    (&[NeitherGains], |it| {
        sides(it).into_iter().enumerate().all(|(at, edges)| it.is(at, it.cost(edges)))
    }),
    (&[AddsNothing], |it| {
        let lost = it.row().discarded().unwrap().offset;
        it.is(0, it.cost_from_below(lost)) && it.is(1, it.cost(lost))
    }),
    (&[ClimbingWins, ClimbingTies, ClimbingLoses], |it| {
        let top = it.at() as i32;
        let is_gain = it.search.under(top + 1, it.end()) < it.search.under(top, it.end());
        let order = it.turning_on(top + 1).cmp(&it.turning_on(top));
        it.id == among(order, [ClimbingWins, ClimbingTies, ClimbingLoses])
            && (it.id == ClimbingWins || !is_gain)
    }),
    (&[LowerWins, LowerTies, LowerLoses], |it| {
        let (row, top) = (it.at() as i32, it.u().exponents.len() as i32);
        let best = (row + 1..=top).map(|row| it.turning_on(row)).min().unwrap();
        it.id == among(it.turning_on(row).cmp(&best), [LowerWins, LowerTies, LowerLoses])
    }),
    (&[TwoHeights], |it| {
        let drop = it.u().k as i32;
        [0, 2].into_iter().all(|at| it.n(at + 1) == drop + it.turning_on(it.n(at) + drop))
    }),
    (&[StillEndsThere, GuessDiffers], |it| {
        it.saved(0).is_some() && it.last() as usize == it.word(0).len()
    }),
    (&[GuessCircles], |it| {
        // The guess is the column whose arrow moves, or one from which the other arrows lead to it.
        let ((state, rewrite), mut column) = (it.watch.move_at(it.step), Column(it.n(0) as u32));
        (0..=it.input().len() + 2).any(|_| {
            let kept = state.after.entry(column).filter(|it| it.symbol != Symbol::Blank);
            let next = kept.or(state.before.entry(column)).and_then(|it| it.to());
            let is_back = column == rewrite.swings[0].from;
            column = next.unwrap_or(column);
            is_back
        })
    }),
    (&[MustGoTo], |it| {
        let (from, lists) =
            (it.watch.move_at(it.step).1.swings[0].from, it.watch.trace.lists_after(it.step));
        lists.a.entries()[from.index()].to().is_some_and(|to| to.0 as i32 == it.n(0))
    }),
];

/// The offsets of the left corner and the right.
fn sides(it: &Said) -> [i32; 2] {
    let [one, other] = [0, 1].map(|index| it.corners()[index].offset);
    [one.min(other), one.max(other)]
}

fn among<T: Copy>(order: Ordering, [less, equal, greater]: [T; 3]) -> T {
    match order {
        Ordering::Less => less,
        Ordering::Equal => equal,
        Ordering::Greater => greater,
    }
}
