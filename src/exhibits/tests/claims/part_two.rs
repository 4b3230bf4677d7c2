//! What the captions of part two and the result claim, in both details.

use super::Claim;
use super::said::{Said, is_tidy};
use super::search::FAR;
use crate::Letter::{A, AInv, T, TInv};
use crate::exhibits::prose::Say::*;

pub(super) const CLAIMS: &[Claim] = &[
    (&[IsTidy], |it| is_tidy(it.p(), &it.word(0))),
    (
        &[
            LegsClimb,
            LegsClimbCross,
            LegsClimbCrossDrop,
            LegsDropClimb,
            LegsDropClimbCross,
            LegsAll,
        ],
        |it| it.n(0) == it.p() as i32 - 1 && is_tidy(it.p(), &it.word(0)),
    ),
    (&[LegsDropClimb, LegsDropClimbCross, LegsAll], |it| it.word(0)[0] == TInv),
    (&[LegsClimbCrossDrop, LegsAll], |it| it.word(0).last() == Some(&TInv)),
    (&[LegsCross], |it| !it.word(0).contains(&T)),
    (
        &[
            NothingToImprove,
            PlanNothing,
            TidyIsEmpty,
            NowhereToGo,
            LevelNowhere,
            NoStepsNeeded,
            GeodesicIsEmpty,
            EndIsStart,
        ],
        |it| it.search.length(it.input()) == 0,
    ),
    (&[DropsAsFar, PlanDrop], |it| {
        it.search.length(&it.watch.u) == it.u().k as u32 + it.search.under(i32::MAX, it.end())
    }),
    (&[MidBrickMisses], |it| {
        // Every vertex of the line that `t` reaches, and of those above it, has a multiple of its edge as x.
        it.end().x % it.search.edge(it.at() as i32) != 0
            && it.end().x % it.search.edge(it.at() as i32 - 1) == 0
    }),
    (&[LaterAgainstFirst], |it| {
        let beyond = -it.corners()[1].offset;
        it.is(0, it.cost_from_below(beyond)) && it.is(1, it.cost(beyond))
    }),
    (&[TwoSumsALevel], |it| {
        it.watch.trace.climb().rows.iter().all(|row| row.corners(true).len() <= 2)
    }),
    (&[NoHeightLeft], |it| it.at() as i32 == it.end().level),
    (&[CornerCost], |it| it.is(0, it.search.under(i32::MAX, it.beside_u(it.at(), 0)))),
    (&[NoBrickNeeded], |it| {
        let below = |edges| it.search.under(i32::MAX, it.beside_u(it.at() - 1, edges));
        it.u().exponents[it.at() - 1] == 0 && (-4..=4).all(|edges| below(0) <= below(edges))
    }),
    (&[SidesCost, PathsClimbSides], |it| {
        it.corners()
            .iter()
            .enumerate()
            .all(|(index, corner)| it.is(index, it.cost_from_below(corner.offset)))
    }),
    (&[OwnSidesCost, CornersCost, StraightUpCosts], |it| {
        it.corners()
            .iter()
            .all(|corner| corner.distance.min(FAR) == it.cost_from_below(corner.offset).min(FAR))
    }),
    (&[CornerSum, StraightUpCosts, OwnSidesCost, CornersCost], |it| {
        let sums = it.sentence.split(' ').filter(|word| word.contains('+')).map(super::numbers_of);
        sums.into_iter().all(|sum| sum[0] + sum[1] == sum[2])
    }),
    (&[CostBuilds], |it| it.at() > 1),
    (&[CornerSum], |it| {
        let (below, goal) = (it.at() - 1, it.corners()[usize::from(it.sentence.contains("d₂"))]);
        let foot = it.search.step(it.beside_u(it.at(), goal.offset), TInv);
        it.watch.trace.climb().rows[below].labels().any(|corner| {
            let start = it.beside_u(below, corner.offset);
            let across = (foot.x - start.x).abs() / it.search.edge(below as i32);
            it.is(0, it.search.under(i32::MAX, start)) && across as i32 + 1 == it.n(1)
        })
    }),
    (&[FartherOut], |it| {
        let offsets = || it.row().labels().map(|corner| corner.offset);
        [(offsets().min().unwrap(), -1), (offsets().max().unwrap(), 1)].into_iter().all(
            |(corner, way)| {
                (1..=3).all(|out| {
                    it.cost(corner + way * out) == (it.cost(corner) + out as u32).min(FAR)
                })
            },
        )
    }),
    (&[KeepBoth], |it| it.corners()[0].distance.abs_diff(it.corners()[1].distance) <= 1),
    (&[CornerWillGo], |it| it.corners()[0].distance.abs_diff(it.corners()[1].distance) > 1),
    (&[SideOrTop, SideOrOtherCorner], |it| {
        let lost = it.row().discarded().unwrap().offset;
        it.is(0, it.cost_from_below(lost)) && it.is(1, it.cost(lost))
    }),
    (&[SideNotNeeded], the_lost_side_is_dearer),
    (&[UClimbsHigher], |it| it.search.end(&it.watch.u).level == it.n(0) && it.u().m > 0),
    (&[MayTurnSooner], |it| {
        it.levels(&it.watch.u).into_iter().max() == Some(it.search.end(&it.watch.u).level + it.n(0))
    }),
    (&[RememberRows], |it| it.n(0) == 3 * it.p() as i32 - 1),
    (&[LevelNoHigher], |it| it.at() + 1 == it.u().exponents.len()),
    (&[HigherCosts], |it| {
        let highest = it.levels(&it.word(0)).into_iter().max().unwrap() + it.u().k as i32;
        let [own, higher] = [highest, highest + 1].map(|row| it.turning_on(row));
        it.search.under(highest, it.end()) == it.search.under(i32::MAX, it.end())
            && (own + it.n(0) - it.n(1), it.n(2)) == (higher, higher)
    }),
    (&[GoalByRun, GoalBySuffix], |it| {
        let above = it.beside_u(it.at(), it.u().exponents[it.at()]);
        it.search.under(i32::MAX, above)
            == ((it.word(0).len() - it.u().k - it.u().m) as u32).min(FAR)
    }),
    (&[RivalWins, CandidateBeats], |it| it.saved(0) > Some(0)),
    (&[RivalTies, RivalLoses, CandidateTies, CandidateLoses], |it| it.word(0) == it.word(-1)),
    (&[CandidateTakes], |it| {
        it.n(0) + it.n(1) + it.n(2) == it.n(3) && it.n(2) == it.at() as i32 - it.end().level
    }),
    (&[LowerIsWorse, LowerLevelsWorse], |it| {
        let (_, rival) = it.watch.ways(it.watch.step(it.step).action).unwrap();
        let (stopped, lower) = (it.watch.length_of_way(rival.unwrap()) as u32, it.at() as i32 - 1);
        lower < it.end().level || it.search.under(lower, it.end()) >= (stopped + 1).min(FAR)
    }),
    (&[TooFarAcross], |it| {
        it.n(0) >= it.n(1) && it.search.length(&vec![A; it.n(1) as usize]) < it.n(1) as u32
    }),
    (&[GeodesicTakes, ResultLength], |it| it.is(0, it.search.length(it.input()))),
    (&[DownFirst], |it| {
        it.word(0).starts_with(&vec![TInv; it.n(0) as usize])
            && it.n(0) + it.n(1) == it.word(0).len() as i32
    }),
    (&[UpLast], |it| {
        it.word(0).ends_with(&vec![T; it.n(1) as usize])
            && it.n(0) + it.n(1) == it.word(0).len() as i32
    }),
    (&[AlreadyShort, InputAsShort], |it| it.search.length(it.input()) as usize == it.input().len()),
    (&[NoWordShorter, NoTidyShorter, PartTwoProved, PartTwoSaved, IsIdentity], |it| {
        it.search.length(it.input()) as usize == it.word(0).len()
    }),
    (&[PartTwoSaved], |it| it.n(0) as usize + it.word(0).len() == it.watch.u.len()),
    (&[FewerThanInput], |it| it.n(1) - it.n(0) == it.word(0).len() as i32),
    (&[EdgesAddUp], |it| {
        let x = it.x(it.input());
        is_close(it.numbers[0], x)
            && is_close(it.numbers[1], x.abs())
            && it.sentence.contains(if x < 0.0 { "left" } else { "right" })
    }),
    (&[WalksAway], |it| it.word(0)[0] == if it.x(it.input()) > 0.0 { AInv } else { A }),
    (&[LeftAndRight], |it| it.word(0).contains(&A) && it.word(0).contains(&AInv)),
    (&[PayingWithChange], |it| {
        let (x, mut back) = (it.x(it.input()), it.word(0));
        back.retain(|&letter| letter != if x > 0.0 { A } else { AInv });
        is_close(it.numbers[0], x.abs())
            && is_close(it.numbers[2], it.x(&back).abs())
            && is_close(it.numbers[1], it.numbers[0] + it.numbers[2])
    }),
    (&[SecondCornerWins], |it| {
        it.is(0, it.search.length(it.input()))
            && it.n(1) as usize == it.by_one_corner()
            && it.n(0) < it.n(1)
    }),
    (&[BestByOneCorner], |it| it.by_one_corner() > it.word(0).len()),
];

pub(super) fn is_close(one: f64, other: f64) -> bool {
    (one - other).abs() <= 1e-9 * one.abs()
}

pub(super) fn the_lost_side_is_dearer(it: &Said) -> bool {
    let lost = it.row().discarded().unwrap().offset;
    it.cost(lost) < it.cost_from_below(lost)
}
