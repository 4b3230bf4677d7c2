//! What the captions of part two and the result claim, in both details.

use super::Claim;
use super::said::{Said, is_tidy};
use super::search::FAR;
use crate::Letter::{A, AInv, T, TInv};

pub(super) const CLAIMS: &[Claim] = &[
    (&["This word is tidy"], |it| is_tidy(it.p(), &it.word(0))),
    (&["at most # step"], |it| it.n(0) == it.p() as i32 - 1 && is_tidy(it.p(), &it.word(0))),
    (&["It drops straight"], |it| it.word(0)[0] == TInv),
    (&["then drops straight"], |it| it.word(0).last() == Some(&TInv)),
    (&["It only crosses"], |it| !it.word(0).contains(&T)),
    (&["nothing to improve", "tidy word is empty", "nowhere to go", "E is S itself"], |it| {
        it.search.length(it.input()) == 0
    }),
    (
        &["Some shortest path drops just as far first", "Some shortest path also starts with"],
        |it| it.search.length(&it.watch.u) == it.u().k as u32 + it.search.under(i32::MAX, it.end()),
    ),
    (&["flank the vertical through S", "one of them takes fewest steps"], |it| {
        let [one, other] = [0, 1].map(|index| it.corners()[index].offset);
        let distance = |edges| it.search.under(i32::MAX, it.beside_u(it.at(), edges));
        it.beside_u(it.at(), one).x.signum() * it.beside_u(it.at(), other).x.signum() < 0
            && (-4..=4).map(distance).min() == Some(distance(one).min(distance(other)))
    }),
    (&["shortest way there from S: #"], |it| {
        it.is(0, it.search.under(i32::MAX, it.beside_u(it.at(), 0)))
    }),
    (&["climbs from the nearest point"], |it| {
        let below = |edges| it.search.under(i32::MAX, it.beside_u(it.at() - 1, edges));
        it.u().exponents[it.at() - 1] == 0 && (-4..=4).all(|edges| below(0) <= below(edges))
    }),
    (&["two sides costs # and #", "in # and # steps"], |it| {
        it.corners()
            .iter()
            .enumerate()
            .all(|(index, corner)| it.is(index, it.cost_from_below(corner.offset)))
    }),
    (&["Up their own sides", "d₁ costs #", "straight up, costs #"], |it| {
        it.corners()
            .iter()
            .all(|corner| corner.distance.min(FAR) == it.cost_from_below(corner.offset).min(FAR))
    }),
    (&["#+#=#"], |it| it.numbers.chunks(3).all(|sum| sum[0] + sum[1] == sum[2])),
    (&["Each cost builds on one below"], |it| it.at() > 1),
    (&["From a corner that costs #, walk # step"], |it| {
        let (below, goal) = (it.at() - 1, it.corners()[usize::from(it.sentence.contains("d₂"))]);
        let foot = it.search.step(it.beside_u(it.at(), goal.offset), TInv);
        it.watch.trace.climb().rows[below].labels().any(|corner| {
            let start = it.beside_u(below, corner.offset);
            let across = (foot.x - start.x).abs() / it.search.edge(below as i32);
            it.is(0, it.search.under(i32::MAX, start)) && across as i32 + 1 == it.n(1)
        })
    }),
    (&["Without climbing higher, each point farther out costs one more"], |it| {
        let offsets = || it.row().labels().map(|corner| corner.offset);
        [(offsets().min().unwrap(), -1), (offsets().max().unwrap(), 1)].into_iter().all(
            |(corner, way)| {
                (1..=3).all(|out| {
                    it.cost(corner + way * out) == (it.cost(corner) + out as u32).min(FAR)
                })
            },
        )
    }),
    (&["differ by at most one"], |it| {
        it.corners()[0].distance.abs_diff(it.corners()[1].distance) <= 1
    }),
    (&["differ by more than one"], |it| {
        it.corners()[0].distance.abs_diff(it.corners()[1].distance) > 1
    }),
    (
        &[
            "Up the side it costs # steps; along the top, only #",
            "own side takes # steps, but by way of the other corner it takes #",
        ],
        |it| {
            let lost = it.row().discarded().unwrap().offset;
            it.is(0, it.cost_from_below(lost)) && it.is(1, it.cost(lost))
        },
    ),
    (&["No shortest path needs that side"], the_lost_side_is_dearer),
    (&["E is on level #, but u climbs higher"], |it| {
        it.search.end(&it.watch.u).level == it.n(0) && it.u().m > 0
    }),
    (&["u climbs # level"], |it| {
        it.levels(&it.watch.u).into_iter().max() == Some(it.search.end(&it.watch.u).level + it.n(0))
    }),
    (&["remember each row, # edges to either side"], |it| it.n(0) == 3 * it.p() as i32 - 1),
    (&["u climbs no higher"], |it| it.at() + 1 == it.u().exponents.len()),
    (&["Climbing higher saves no more than it costs"], |it| {
        let highest = it.levels(&it.word(0)).into_iter().max().unwrap() + it.u().k as i32;
        it.search.under(highest, it.end()) == it.search.under(i32::MAX, it.end())
    }),
    (&["is best reached from the corner"], |it| {
        let above = it.beside_u(it.at(), it.u().exponents[it.at()]);
        it.search.under(i32::MAX, above)
            == ((it.word(0).len() - it.u().k - it.u().m) as u32).min(FAR)
    }),
    (&["So the rival wins", "That beats the"], |it| it.saved(0) > Some(0)),
    (&["A tie changes nothing", "It loses", "That only ties", "and stays."], |it| {
        it.word(0) == it.word(-1)
    }),
    (&["takes # steps from S to", "takes # step from S to"], |it| {
        it.n(0) + it.n(1) + it.n(2) == it.n(3) && it.n(2) == it.at() as i32 - it.end().level
    }),
    (&["Lower is worse still", "Lower levels are worse still"], |it| {
        let (_, rival) = it.watch.ways(it.watch.step(it.step).action).unwrap();
        let (stopped, lower) = (it.watch.length_of_way(rival.unwrap()) as u32, it.at() as i32 - 1);
        lower < it.end().level || it.search.under(lower, it.end()) >= (stopped + 1).min(FAR)
    }),
    (&["would mean # edges across, and # or more are always quicker one level up"], |it| {
        it.n(0) >= it.n(1) && it.search.length(&vec![A; it.n(1) as usize]) < it.n(1) as u32
    }),
    (&["A shortest path, or geodesic, takes #", "a geodesic of #"], |it| {
        it.is(0, it.search.length(it.input()))
    }),
    (&["That is # down first, plus #"], |it| {
        it.word(0).starts_with(&vec![TInv; it.n(0) as usize])
            && it.n(0) + it.n(1) == it.word(0).len() as i32
    }),
    (&["That is #, plus # up last"], |it| {
        it.word(0).ends_with(&vec![T; it.n(1) as usize])
            && it.n(0) + it.n(1) == it.word(0).len() as i32
    }),
    (&["was already that short", "was as short already"], |it| {
        it.search.length(it.input()) as usize == it.input().len()
    }),
    (
        &[
            "No word for this element is shorter",
            "no word is shorter",
            "so the word is the identity",
        ],
        |it| it.search.length(it.input()) as usize == it.word(0).len(),
    ),
    (&["Part two saved # of them"], |it| it.n(0) as usize + it.word(0).len() == it.watch.u.len()),
    (
        &["with # letters fewer than the input’s #", "with # letter fewer than the input’s #"],
        |it| it.n(1) - it.n(0) == it.word(0).len() as i32,
    ),
    (&["edges add up to #, and E is #"], |it| {
        let x = it.x(it.input());
        is_close(it.numbers[0], x)
            && is_close(it.numbers[1], x.abs())
            && it.sentence.contains(if x < 0.0 { "left" } else { "right" })
    }),
    (&["starts by walking away from E"], |it| {
        it.word(0)[0] == if it.x(it.input()) > 0.0 { AInv } else { A }
    }),
    (&["goes both left and right"], |it| it.word(0).contains(&A) && it.word(0).contains(&AInv)),
    (&["paying # with #, and taking # in change"], |it| {
        let (x, mut back) = (it.x(it.input()), it.word(0));
        back.retain(|&letter| letter != if x > 0.0 { A } else { AInv });
        is_close(it.numbers[0], x.abs())
            && is_close(it.numbers[2], it.x(&back).abs())
            && is_close(it.numbers[1], it.numbers[0] + it.numbers[2])
    }),
    (&["second corner is for: # step"], |it| {
        it.is(0, it.search.length(it.input()))
            && it.n(1) as usize == it.by_one_corner()
            && it.n(0) < it.n(1)
    }),
    (&["Following the tidy word upwards, the best is the dashed path"], |it| {
        it.by_one_corner() > it.word(0).len()
    }),
];

pub(super) fn is_close(one: f64, other: f64) -> bool {
    (one - other).abs() <= 1e-9 * one.abs()
}

pub(super) fn the_lost_side_is_dearer(it: &Said) -> bool {
    let lost = it.row().discarded().unwrap().offset;
    it.cost(lost) < it.cost_from_below(lost)
}
