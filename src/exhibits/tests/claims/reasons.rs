//! What the reasons claim.

use super::Claim;
use super::part_two::{is_close, the_lost_side_is_dearer};
use super::said::{Said, is_tidy};
use super::search::{FAR, Search};
use crate::Letter::{self, A, T, TInv};
use crate::exhibits::prose::Say::*;
use crate::exhibits::why::Reason;
use crate::exhibits::why::heights::{Fate, Heights};
use crate::exhibits::why::leaving::Leaving;
use crate::exhibits::why::pair::Pair;
use crate::exhibits::why::side_trip::SideTrip;
use crate::paper::{Move, Phase, cell_accesses, inverse};
use std::collections::{HashMap, HashSet};

pub(super) const CLAIMS: &[Claim] = &[
    (&[WeighTotals], |said| {
        said.numbers == [1.0, 0.0, (said.search.edge(1) / said.search.edge(0)) as f64]
    }),
    (&[NothingToCross], |said| said.search.end(said.input()).x == 0),
    (&[EdgeSpans], |it| it.search.end(&[T, A, TInv]) == it.search.end(&vec![A; it.n(0) as usize])),
    (&[LongWalkRepays], |it| it.n(0) == 2 && pair(it).words[1].len() < pair(it).words[0].len()),
    (&[ThereAndBack, OneCrossingWillDo], |it| {
        is_one_element(it) && pair(it).words[1].len() + 2 <= pair(it).words[0].len()
    }),
    (&[BothEndTogether], |it| {
        is_one_element(it)
            && [0, 1].iter().all(|&index| pair(it).words[index].len() == it.n(index) as usize)
    }),
    (&[OnlySideways], |it| stretches(it).iter().all(|stretch| it.search.end(stretch).level == 0)),
    (&[StretchesGo], |it| {
        [0, 1].iter().all(|&index| is_close(it.numbers[index], it.x(&stretches(it)[index]).abs()))
    }),
    (&[EitherOrder], |it| {
        is_one_element(it) && is_close(it.numbers[0], it.x(&pair(it).words[0]).abs())
    }),
    (&[EndsBelow], |it| it.search.end(it.input()).level == -it.n(0)),
    (&[ShortestBack], |it| it.search.length(it.input()) == it.search.length(&inverse(it.input()))),
    (&[CanBeTidied], |it| {
        it.search.end(&inverse(it.input())).level == it.n(0)
            && is_tidy(it.p(), &it.watch.u)
            && it.watch.u.len() <= it.input().len()
    }),
    (&[OneInP], |it| {
        let climbs = |edges: i32| it.search.end(&[vec![A; edges as usize], vec![T]].concat());
        (0..3 * it.n(1)).filter(|&edges| climbs(edges).x % it.search.edge(1) == 0).count()
            == 3 * it.n(0) as usize
    }),
    (&[ExampleHasNone, YoursHasNone, SoClimbsAnother], |it| leaves_by_t(it, &leaving(it).word)),
    (&[AWaste], |it| {
        // Its steps across can be taken on the main wall, and its steps up and down are then spare.
        let word = &leaving(it).word;
        let (on_wall, levels) = (on_wall_of_end(it, word), it.levels(word));
        let top = |side: bool| {
            (0..levels.len()).filter(|&at| on_wall[at] == side).map(|at| levels[at]).max()
        };
        let spare = (0..word.len())
            .filter(|&at| word[at].is_t() && !(on_wall[at] && on_wall[at + 1]))
            .count();
        top(false) <= top(true)
            && spare > 0
            && it.search.length(word).min(FAR) as usize + spare <= word.len()
    }),
    (&[ShortestTakes], |it| {
        it.is(0, it.search.length(&leaving(it).word)) && leaving(it).word.len() == it.n(1) as usize
    }),
    (&[MoreWalls], |it| {
        (-2..=2).all(|level: i32| {
            let there = vec![if level < 0 { TInv } else { T }; level.unsigned_abs() as usize];
            it.search.end(&[&there[..], &[A, T]].concat()).x % it.search.edge(level + 1) != 0
        })
    }),
    (&[OneBranch], |it| {
        let branch = |word: &[Letter]| {
            rows_crossed(it.search, word)
                .into_iter()
                .filter(|row| row.1 % 2 == 1)
                .map(|row| row.0)
                .collect::<HashSet<_>>()
        };
        branch(&trip(it).word) == branch(&trip(it).tidy)
    }),
    (&[TakesSideTrip], |it| {
        rows_crossed(it.search, &trip(it).word).values().any(|&count| count > 1)
    }),
    (&[OnlyHeightMatters], |it| it.search.end(&trip(it).word) == it.search.end(&trip(it).tidy)),
    (&[TripsDownMerge], |it| {
        // Walked upwards, the tidy word drops once, from its start, and no deeper than x needs.
        let (u, own) = (&it.watch.u, it.watch.as_shown(it.step, &trip(it).word));
        let [lowest, was] = [u, &own].map(|word| it.levels(word).into_iter().min().unwrap());
        was < 0
            && was <= lowest
            && u.starts_with(&vec![TInv; -lowest as usize])
            && (lowest == 0 || it.search.end(u).x % it.search.edge(lowest + 1) != 0)
    }),
    (&[TripsUpMerge], |it| {
        let end = it.search.end(&it.watch.u);
        let mut twice = rows_crossed(it.search, &it.watch.u).into_iter().filter(|row| row.1 > 1);
        twice.all(|((level, x), _)| {
            level > end.level && x == end.x.rem_euclid(it.search.edge(level))
        })
    }),
    (&[TripsMerge], |it| {
        let tidy = &trip(it).tidy;
        let under =
            if it.sentence.contains("above S") { Default::default() } else { it.search.end(tidy) };
        let mut twice = rows_crossed(it.search, tidy).into_iter().filter(|row| row.1 > 1);
        twice.all(|((level, x), count)| {
            count == 2 && level > under.level && x == under.x.rem_euclid(it.search.edge(level))
        })
    }),
    (&[KeepsToWall], |it| !it.on_wall(&trip(it).tidy).contains(&false)),
    (&[KeepsAfterDrop], |it| keeps_to_wall_after_drop(it, it.on_wall(&trip(it).tidy))),
    (&[KeepsUntilClimb], |it| {
        keeps_to_wall_after_drop(it, it.on_wall(&trip(it).tidy).into_iter().rev().collect())
    }),
    (&[TakesAgainst], |it| {
        [&trip(it).tidy, &trip(it).word].map(|word| word.len() as i32) == [it.n(0), it.n(1)]
            && it.n(0) <= it.n(1)
    }),
    (&[EndMoves], |it| {
        let Some(Reason::Wider(wider)) = it.reason else { return false };
        let x = |search: Search| search.end(&wider.word).x as f64 / search.edge(0) as f64;
        wider
            .outcomes
            .iter()
            .zip(it.numbers)
            .all(|(outcome, &said)| is_close(said, x(Search::new(outcome.p))))
    }),
    (&[BothShortest], |it| {
        let Some(Reason::Wider(wider)) = it.reason else { return false };
        // Search is at hand for one of the two groups, and the direct route serves for both.
        wider.outcomes.iter().enumerate().all(|(index, outcome)| {
            crate::Element::from_letters(outcome.p, &wider.word).length()
                == (it.n(index) as u32).into()
                && (outcome.p != it.p() || it.is(index, it.search.length(&wider.word)))
        })
    }),
    (&[BorrowedSlide], |it| it.watch.effort(it.watch.trace.steps().len() - 1).shifted == 0),
    (&[ArrayShifts], |it| {
        let Some(Reason::Shifting(shifting)) = it.reason else { return false };
        shifting
            .cells()
            .into_iter()
            .enumerate()
            .filter(|&(from, to)| to.is_some_and(|to| to != from))
            .count()
            == it.n(0) as usize
    }),
    (&[ListMoves, ThreeArrows], |it| {
        (1..it.watch.trace.steps().len())
            .all(|step| it.watch.effort(step).pointers - it.watch.effort(step - 1).pointers <= 3)
    }),
    (&[NearTheVertical], |it| {
        it.u().exponents[..it.at()].iter().all(|run| run.abs() < it.n(0))
            && it.beside_u(it.at(), 0).x.abs() < it.search.edge(it.at() as i32)
    }),
    (&[StraightUpToU], |it| {
        it.u().exponents[it.at() - 1] == 0
            && [-1, 1].iter().all(|&edges| it.cost(0) <= it.cost(edges))
    }),
    (&[LaterCosts], |it| it.is(0, it.cost_from_below(vertex(it))) && it.n(1) == it.p() as i32),
    (&[DearerCosts], |it| it.is(0, it.cost_from_below(vertex(it)))),
    (&[FirstCosts, ByOtherCorner], |it| {
        it.is(0, it.cost(vertex(it))) && it.cost(vertex(it)) < it.cost_from_below(vertex(it))
    }),
    (&[SpeaksForBoth], the_lost_side_is_dearer),
    (&[ThroughCorners, ThroughU, TwoAreEnough], |it| {
        let through = |edges: i32| {
            it.corners()
                .iter()
                .map(|corner| it.cost(corner.offset) + edges.abs_diff(corner.offset))
                .min()
        };
        (-4..=4).all(|edges| through(edges).map(|cost| cost.min(FAR)) == Some(it.cost(edges)))
    }),
    (&[SomeIsTidy], |it| some_geodesic_is_tidy(it, it.watch.trace.geodesic())),
    (&[SomeShortestIsTidy, OnlyTidyCompete], |it| some_geodesic_is_tidy(it, &it.watch.geodesic)),
    (&[SomeIsTidyBackwards], |it| some_geodesic_is_tidy(it, &inverse(it.watch.trace.geodesic()))),
    (&[TidyClimbs, TidyForwards], |it| !it.on_wall(it.watch.trace.geodesic()).contains(&false)),
    (&[TidyDropsFirst, TidyThenClimbs], |it| {
        keeps_to_wall_after_drop(it, it.on_wall(it.watch.trace.geodesic()))
    }),
    (&[TidyForwardsClimbs], |it| {
        keeps_to_wall_after_drop(
            it,
            it.on_wall(it.watch.trace.geodesic()).into_iter().rev().collect(),
        )
    }),
    (&[OnlyHeightLeft, EachBar], |it| {
        // Under any ceiling, the best of the bars from there down is as short as search can do.
        let (shown, end) = (&heights(it).shown, it.search.end(&it.watch.u));
        let is_winner_shown = shown.iter().any(|height| height.level == heights(it).best);
        is_winner_shown
            && shown.iter().all(|height| {
                (height.length as u32).min(FAR) >= it.search.under(height.level.0, end)
            })
            && shown.iter().map(|height| height.length as u32).min()
                == Some(it.search.length(it.input()))
    }),
    (&[TriedUntil], |it| {
        let stops = |step: &crate::paper::Step| matches!(step.action, Move::LeaveDiagram { .. });
        it.watch.trace.steps().iter().any(stops)
            && it.search.length(&vec![A; it.n(0) as usize]) < it.n(0) as u32
    }),
    (&[TriedDownTo], |it| {
        let climb = it.watch.trace.climb();
        climb.candidates.last().unwrap().row == climb.end_row()
            && it.sentence.contains(if it.watch.is_turned_round(it.step) { "of S" } else { "of E" })
    }),
    (&[AboveSavesNothing], |it| {
        it.search.under(it.n(0), it.search.end(&shown_word(it))) == it.search.length(it.input())
    }),
    (&[NothingBeats], |it| {
        let geodesic = it.watch.as_shown(it.step, &it.watch.geodesic);
        it.levels(&geodesic).into_iter().max() == Some(it.n(0))
            && it.is(1, it.search.length(it.input()))
    }),
    (&[NothingBeats], |it| {
        heights(it).shown.iter().all(|height| {
            let (row, drop) = (height.level.0 + it.u().k as i32, it.u().k as i32);
            let ties = it.turning_on(row) == it.turning_on(row + 1);
            height.length as i32 == drop + it.turning_on(row)
                && height.fate != Fate::ClimbedOver { ties: !ties }
        })
    }),
    (&[BallTouches], |it| it.is(0, it.search.length(it.input()))),
    (&[MovesShorten], |it| {
        let trace = &it.watch.trace;
        let is_idle = |&step: &usize| {
            !trace.pointer_writes(step).is_empty()
                && trace.lengths()[step] >= trace.lengths()[step - 1]
        };
        let gathers = |step: usize| {
            matches!(trace.steps()[step].action, Move::Push { .. } | Move::Rotate { .. })
        };
        (1..trace.steps().len()).filter(is_idle).all(gathers)
    }),
    (&[SoLinear], |it| {
        let (trace, letters) = (&it.watch.trace, it.input().len());
        let moves = (1..trace.steps().len()).filter(|&step| !trace.pointer_writes(step).is_empty());
        let (shortening, sliding): (Vec<_>, Vec<_>) =
            moves.partition(|&step| trace.lengths()[step] < trace.lengths()[step - 1]);
        shortening.len() <= letters && sliding.len() <= letters
    }),
    (&[TwoNMoves], |it| {
        let trace = &it.watch.trace;
        let moves = (1..trace.steps().len()).filter(|&step| !trace.pointer_writes(step).is_empty());
        moves.count() <= it.n(0) as usize * it.input().len()
    }),
    (&[VisitsNoted, NoSearch], |it| {
        let word = it.watch.trace.word_after(it.watch.first_from(Phase::Step3) - 1);
        word.split(|letter| letter.is_t()).all(|run| run.len() < 3 * it.p() as usize)
    }),
    (&[TwoCornersALevel, SameMethod], |it| {
        it.watch.trace.climb().rows.iter().all(|row| row.corners(true).len() <= 2)
    }),
    (&[TenTimesCells], |it| {
        let hill = |letters: i32| {
            cell_accesses(it.p(), &crate::settings::Family::Hill.word(letters as usize))
        };
        [0, 2].iter().all(|&index| hill(it.n(index + 1)) == it.n(index) as u64)
            && (9.0..11.0).contains(&(it.numbers[2] / it.numbers[0]))
    }),
];

fn pair<'a>(it: &Said<'a>) -> &'a Pair {
    let Some(Reason::Climbing(pair) | Reason::ShortCut(pair) | Reason::TwoOrders(pair)) = it.reason
    else {
        panic!("no pair")
    };
    pair
}

fn trip<'a>(it: &Said<'a>) -> &'a SideTrip {
    let Some(Reason::OneSheet(trip)) = it.reason else { panic!("no side trip") };
    trip
}

fn leaving<'a>(it: &Said<'a>) -> &'a Leaving {
    let Some(Reason::LeavesSheet(leaving)) = it.reason else { panic!("nothing leaves") };
    leaving
}

fn on_wall_of_end(it: &Said, word: &[Letter]) -> Vec<bool> {
    let end = it.search.end(word).x;
    it.search.path(word).iter().map(|at| (at.x - end) % it.search.edge(at.level) == 0).collect()
}

/// Whether a word starts on the wall through its end, and leaves it by climbing.
pub(super) fn leaves_by_t(it: &Said, word: &[Letter]) -> bool {
    let first_off = on_wall_of_end(it, word).iter().position(|&is_on| !is_on);
    first_off.is_some_and(|off| off > 0 && word[off - 1] == T)
}

fn heights<'a>(it: &Said<'a>) -> &'a Heights {
    let Some(Reason::Heights(heights)) = it.reason else { panic!("no heights") };
    heights
}

fn vertex(it: &Said) -> i32 {
    let Some(Reason::Corners(ways)) = it.reason else { panic!("no corners") };
    ways.vertex
}

fn shown_word(it: &Said) -> Vec<Letter> {
    it.watch.as_shown(it.step, &it.watch.u)
}

fn is_one_element(it: &Said) -> bool {
    it.search.end(&pair(it).words[0]) == it.search.end(&pair(it).words[1])
}

/// The orange stretch and the blue one.
fn stretches(it: &Said) -> [Vec<Letter>; 2] {
    let mut blue = pair(it).words[0].clone();
    let orange = blue.drain(pair(it).moving.clone().unwrap()[0].clone()).collect();
    [orange, blue]
}

/// How often a word crosses each row of bricks, which is named by its top line: a level, and an x
/// modulo that level's edge.
fn rows_crossed(search: &Search, word: &[Letter]) -> HashMap<(i32, i128), usize> {
    let mut rows = HashMap::new();
    for ends in search.path(word).windows(2).filter(|ends| ends[0].level != ends[1].level) {
        let level = ends[0].level.max(ends[1].level);
        *rows.entry((level, ends[0].x.rem_euclid(search.edge(level)))).or_default() += 1;
    }
    rows
}

fn keeps_to_wall_after_drop(it: &Said, on_wall: Vec<bool>) -> bool {
    it.u().k > 0
        && on_wall.into_iter().enumerate().all(|(vertex, is_on)| is_on == (vertex >= it.u().k))
}

/// Tidies a geodesic, which must leave its element and its length as they are.
fn some_geodesic_is_tidy(it: &Said, geodesic: &[Letter]) -> bool {
    let tidy = crate::paper::Trace::record(it.p(), geodesic).climb().u.letters();
    is_tidy(it.p(), &tidy)
        && it.search.end(&tidy) == it.search.end(geodesic)
        && tidy.len() as u32 == it.search.length(it.input())
}
