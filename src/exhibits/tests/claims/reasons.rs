//! What the reasons claim.

use super::Claim;
use super::part_two::{is_close, the_lost_side_is_dearer};
use super::said::{Said, is_tidy};
use super::search::{FAR, Search};
use crate::Letter::{self, A, T, TInv};
use crate::exhibits::why::Reason;
use crate::exhibits::why::heights::Heights;
use crate::exhibits::why::leaving::Leaving;
use crate::exhibits::why::pair::Pair;
use crate::exhibits::why::side_trip::SideTrip;
use crate::paper::{Move, Phase, cell_accesses, inverse};
use std::collections::{HashMap, HashSet};

pub(super) const CLAIMS: &[Claim] = &[
    (&["An edge one level up spans # edges"], |it| {
        it.search.end(&[T, A, TInv]) == it.search.end(&vec![A; it.n(0) as usize])
    }),
    (&["up and down costs # steps, which a long walk repays"], |it| {
        it.n(0) == 2 && pair(it).words[1].len() < pair(it).words[0].len()
    }),
    (&["walk one edge there and back", "One crossing can do the work of three"], |it| {
        is_one_element(it) && pair(it).words[1].len() + 2 <= pair(it).words[0].len()
    }),
    (&["Both paths end at one vertex, in # step"], |it| {
        is_one_element(it)
            && [0, 1].iter().all(|&index| pair(it).words[index].len() == it.n(index) as usize)
    }),
    (&["Each stretch ends on the level where it starts"], |it| {
        stretches(it).iter().all(|stretch| it.search.end(stretch).level == 0)
    }),
    (&["orange goes # "], |it| {
        [0, 1].iter().all(|&index| is_close(it.numbers[index], it.x(&stretches(it)[index]).abs()))
    }),
    (&["Either order makes #"], |it| {
        is_one_element(it) && is_close(it.numbers[0], it.x(&pair(it).words[0]).abs())
    }),
    (&["ends # level"], |it| it.search.end(it.input()).level == -it.n(0)),
    (&["a shortest path back is a shortest path there"], |it| {
        it.search.length(it.input()) == it.search.length(&inverse(it.input()))
    }),
    (&["Now the path ends on level #, and can be tidied"], |it| {
        it.search.end(&inverse(it.input())).level == it.n(0)
            && is_tidy(it.p(), &it.watch.u)
            && it.watch.u.len() <= it.input().len()
    }),
    (&["on one wall only # in # has mortar above it"], |it| {
        let climbs = |edges: i32| it.search.end(&[vec![A; edges as usize], vec![T]].concat());
        (0..3 * it.n(1)).filter(|&edges| climbs(edges).x % it.search.edge(1) == 0).count()
            == 3 * it.n(0) as usize
    }),
    (&["the ringed one has none", "So there, t climbs another wall"], |it| {
        leaves_by_t(it, &leaving(it).word)
    }),
    (&["the path gets this high anyway, and could cross then"], |it| {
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
    (&["Green takes # steps, not #", "Green takes # step, not #"], |it| {
        it.is(0, it.search.length(&leaving(it).word)) && leaving(it).word.len() == it.n(1) as usize
    }),
    (&["More walls branch off every level"], |it| {
        (-2..=2).all(|level: i32| {
            let there = vec![if level < 0 { TInv } else { T }; level.unsigned_abs() as usize];
            it.search.end(&[&there[..], &[A, T]].concat()).x % it.search.edge(level + 1) != 0
        })
    }),
    (&["every path covers the one branch from S to E"], |it| {
        let branch = |word: &[Letter]| {
            rows_crossed(it.search, word)
                .into_iter()
                .filter(|row| row.1 % 2 == 1)
                .map(|row| row.0)
                .collect::<HashSet<_>>()
        };
        branch(&trip(it).word) == branch(&trip(it).tidy)
    }),
    (&["Blue also takes a side trip"], |it| {
        rows_crossed(it.search, &trip(it).word).values().any(|&count| count > 1)
    }),
    (&["Only its height matters"], |it| {
        it.search.end(&trip(it).word) == it.search.end(&trip(it).tidy)
    }),
    (&["all side trips merge into at most one, straight above"], |it| {
        let tidy = &trip(it).tidy;
        let under =
            if it.sentence.contains("above S") { Default::default() } else { it.search.end(tidy) };
        let mut twice = rows_crossed(it.search, tidy).into_iter().filter(|row| row.1 > 1);
        twice.all(|((level, x), count)| {
            count == 2 && level > under.level && x == under.x.rem_euclid(it.search.edge(level))
        })
    }),
    (&["Orange keeps to one wall"], |it| !it.on_wall(&trip(it).tidy).contains(&false)),
    (&["After its first straight drop, orange keeps to one wall"], |it| {
        keeps_to_wall_after_drop(it, it.on_wall(&trip(it).tidy))
    }),
    (&["Until its last straight climb, orange keeps to one wall"], |it| {
        keeps_to_wall_after_drop(it, it.on_wall(&trip(it).tidy).into_iter().rev().collect())
    }),
    (&["and blue takes #"], |it| {
        trip(it).word.len() == it.n(0) as usize && trip(it).tidy.len() <= trip(it).word.len()
    }),
    (&["so E moves from x=# to x=#"], |it| {
        let Some(Reason::Wider(wider)) = it.reason else { return false };
        let x = |search: Search| search.end(&wider.word).x as f64 / search.edge(0) as f64;
        wider
            .outcomes
            .iter()
            .zip(it.numbers)
            .all(|(outcome, &said)| is_close(said, x(Search::new(outcome.p))))
    }),
    (&["The shortest paths take # and #"], |it| {
        let Some(Reason::Wider(wider)) = it.reason else { return false };
        // Search is at hand for one of the two groups, and the direct route serves for both.
        wider.outcomes.iter().enumerate().all(|(index, outcome)| {
            crate::Element::from_letters(outcome.p, &wider.word).length()
                == (it.n(index) as u32).into()
                && (outcome.p != it.p() || it.is(index, it.search.length(&wider.word)))
        })
    }),
    (&["This word needs no slide"], |it| {
        it.watch.effort(it.watch.trace.steps().len() - 1).shifted == 0
    }),
    (&["each letter that it passes: #"], |it| {
        let Some(Reason::Shifting(shifting)) = it.reason else { return false };
        shifting
            .cells()
            .into_iter()
            .enumerate()
            .filter(|&(from, to)| to.is_some_and(|to| to != from))
            .count()
            == it.n(0) as usize
    }),
    (&["and never more than #", "No move changes more than three arrows"], |it| {
        (1..it.watch.trace.steps().len())
            .all(|step| it.watch.effort(step).pointers - it.watch.effort(step - 1).pointers <= 3)
    }),
    (&["With under # steps across on each level, U stays within one edge"], |it| {
        it.u().exponents[..it.at()].iter().all(|run| run.abs() < it.n(0))
            && it.beside_u(it.at(), 0).x.abs() < it.search.edge(it.at() as i32)
    }),
    (&["straight up to U from the one best corner below"], |it| {
        it.u().exponents[it.at() - 1] == 0
            && [-1, 1].iter().all(|&edges| it.cost(0) <= it.cost(edges))
    }),
    (&["That costs #, as each brick’s foot takes # steps"], |it| {
        it.is(0, it.cost_from_below(vertex(it))) && it.n(1) == it.p() as i32
    }),
    (&["the dearer corner costs #"], |it| it.is(0, it.cost_from_below(vertex(it)))),
    (&["Climbing first costs only #", "other corner, it costs only #"], |it| {
        it.is(0, it.cost(vertex(it))) && it.cost(vertex(it)) < it.cost_from_below(vertex(it))
    }),
    (&["Any path through it can go that way instead"], the_lost_side_is_dearer),
    (&["without climbing higher, each vertex here is best reached through"], |it| {
        let through = |edges: i32| {
            it.corners()
                .iter()
                .map(|corner| it.cost(corner.offset) + edges.abs_diff(corner.offset))
                .min()
        };
        (-4..=4).all(|edges| through(edges).map(|cost| cost.min(FAR)) == Some(it.cost(edges)))
    }),
    (&["so some shortest path is tidy."], |it| {
        some_geodesic_is_tidy(it, it.watch.trace.geodesic())
    }),
    (&["some shortest path is tidy when walked backwards"], |it| {
        some_geodesic_is_tidy(it, &inverse(it.watch.trace.geodesic()))
    }),
    (
        &["A tidy path can only climb this wall", "such a path can only rise straight from S"],
        |it| !it.on_wall(it.watch.trace.geodesic()).contains(&false),
    ),
    (&["first drops onto this wall", "Then it can only climb, cross, and drop"], |it| {
        keeps_to_wall_after_drop(it, it.on_wall(it.watch.trace.geodesic()))
    }),
    (&["and then climb straight to E"], |it| {
        keeps_to_wall_after_drop(
            it,
            it.on_wall(it.watch.trace.geodesic()).into_iter().rev().collect(),
        )
    }),
    (&["leaving only the height of the turn", "Each bar is one height’s best"], |it| {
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
    (&["until the crossing has # or more edges in a row, which climbing shortens"], |it| {
        let stops = |step: &crate::paper::Step| matches!(step.action, Move::LeaveDiagram { .. });
        it.watch.trace.steps().iter().any(stops)
            && it.search.length(&vec![A; it.n(0) as usize]) < it.n(0) as u32
    }),
    (&["tried downwards, as far as the level of"], |it| {
        let climb = it.watch.trace.climb();
        climb.candidates.last().unwrap().row == climb.end_row()
            && it.sentence.contains(if it.watch.is_turned_round(it.step) { "of S" } else { "of E" })
    }),
    (&["Above level #, climbing saves no more than it costs"], |it| {
        it.search.under(it.n(0), it.search.end(&shown_word(it))) == it.search.length(it.input())
    }),
    (&["nothing beats level #, with # step"], |it| {
        let geodesic = it.watch.as_shown(it.step, &it.watch.geodesic);
        it.levels(&geodesic).into_iter().max() == Some(it.n(0))
            && it.is(1, it.search.length(it.input()))
    }),
    (&["first touches E at #"], |it| it.is(0, it.search.length(it.input()))),
    (&["Each move shortens the word, apart from about one a level"], |it| {
        let trace = &it.watch.trace;
        let is_idle = |&step: &usize| {
            !trace.pointer_writes(step).is_empty()
                && trace.lengths()[step] >= trace.lengths()[step - 1]
        };
        (1..trace.steps().len()).filter(is_idle).count()
            <= it.levels(it.input()).into_iter().collect::<HashSet<_>>().len() + 2
    }),
    (&["So n letters need at most #n moves"], |it| {
        let trace = &it.watch.trace;
        let moves = (1..trace.steps().len()).filter(|&step| !trace.pointer_writes(step).is_empty());
        moves.count() <= it.n(0) as usize * it.input().len()
    }),
    (&["long walks along a level are shortened first", "Finding a move needs no search"], |it| {
        let word = it.watch.trace.word_after(it.watch.first_from(Phase::Step3) - 1);
        word.split(|letter| letter.is_t()).all(|run| run.len() < 3 * it.p() as usize)
    }),
    (&["measures only two corners a level", "with two corners a level"], |it| {
        it.watch.trace.climb().rows.iter().all(|row| row.corners(true).len() <= 2)
    }),
    (&["about ten times the work: # memory cells for # letters, # for #"], |it| {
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
