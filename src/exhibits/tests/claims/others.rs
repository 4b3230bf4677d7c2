//! What the tour, the walk and the topics of Explore claim. The walk's moves are the word itself,
//! and the second of two words is [`SECOND_WORD`].

use super::Claim;
use super::part_two::is_close;
use super::reasons::leaves_by_t;
use super::said::Said;
use crate::Letter::{self, A, T};
use crate::exhibits::prose::Say::*;
use crate::exhibits::tour::SIDE_TRIP;
use crate::paper::{cell_accesses, inverse};
use crate::settings::Family;
use crate::{Element, Word};

pub(super) const SECOND_WORD: [Letter; 3] = [A, T, T];

/// So many loops `a a⁻¹` after the word make it too long to animate.
pub(super) const PADDING: usize = 6_000;

pub(super) const CLAIMS: &[Claim] = &[
    (&[TheRelation], |it| it.search.end(&[T, A]) == it.search.end(&[A, A, T])),
    (&[TwiceAsWide], |it| it.x(&[T, A]) == 2.0 * it.x(&[A])),
    (&[GroundTakes], |it| {
        let end = it.search.end(&[A; 8]);
        it.is(0, it.search.under(0, end))
            && it.is(1, it.search.under(1, end))
            && it.is(1, it.search.length(&[A; 8]))
    }),
    (&[NoMortarRises], |it| leaves_by_t(it, &SIDE_TRIP)),
    (&[WallsBranch], |it| {
        let line =
            |edges: usize| it.search.end(&[vec![A; edges], vec![T]].concat()).x % it.search.edge(1);
        (0..20).map(line).collect::<std::collections::HashSet<_>>().len() == it.n(0) as usize
    }),
    (&[NoPathShorter, AlwaysCloser], |it| remaining(it, 0) as usize == it.step),
    (&[BestIs], |it| it.is(0, remaining(it, 0)) && it.step > it.n(0) as usize),
    (&[NowhereToWalk], |it| remaining(it, 0) == 0),
    (&[WentFarther, GotNoCloser], |it| {
        let wrong = it.n(0) as usize;
        (1..wrong).all(|step| remaining(it, step) < remaining(it, step - 1))
            && it.is(1, remaining(it, wrong - 1))
            && it.is(2, remaining(it, wrong))
            && it.n(2) >= it.n(1)
    }),
    (&[OnAnotherWall], |it| {
        let (here, end) = (it.search.end(&it.input()[..it.step]), it.search.end(it.input()));
        (here.x - end.x) % it.search.edge(here.level) != 0
    }),
    (&[DistanceOfEnd], |it| {
        is_close(it.numbers[1], it.x(it.input())) && it.n(2) == it.search.end(it.input()).level
    }),
    (&[DistanceOfEnd], |it| it.is(0, it.search.length(it.input()))),
    (&[DeadEnd], |it| {
        Letter::ALL.iter().all(|&letter| {
            it.search.length(&[it.input(), &[letter]].concat()) <= it.search.length(it.input())
        })
    }),
    (&[OneGeodesic, OthersEndElsewhere], |it| it.search.count(it.input()) == 1),
    (&[ManyGeodesics], |it| {
        it.search.count(it.input()) == it.n(0) as u64 && it.is(1, it.search.length(it.input()))
    }),
    (&[EndsApart], |it| {
        it.is(0, it.search.length(&[&inverse(it.input()), &SECOND_WORD[..]].concat()))
    }),
    (&[SameElement], |it| it.search.end(it.input()) == it.search.end(&SECOND_WORD)),
    (&[ThinTriangle], |it| fatness(it) == 0),
    (&[Fatness], |it| it.is(0, fatness(it))),
    (&[SphereSize], |it| it.search.sphere(it.n(0)) == it.n(1) as usize),
    (&[SphereRatio], |it| {
        let ratio = it.search.sphere(it.last() + 1) as f64 / it.search.sphere(it.last()) as f64;
        it.sentence.contains(&format!(" {ratio:.4} "))
    }),
    // The words in t and a t are all different, so a ball of radius 2n holds 2ⁿ elements.
    (&[Exponential], |it| {
        let word = |bits: u32| {
            Vec::from_iter(
                (0..6).flat_map(|place| &[A, T][(bits >> place & 1) as usize..]).copied(),
            )
        };
        (0..64)
            .map(|bits| it.search.end(&word(bits)))
            .collect::<std::collections::HashSet<_>>()
            .len()
            == 64
    }),
    (&[UnseenGeodesicTakes], |it| it.is(0, it.search.length(it.input()))),
    (&[TooLongToAnimate], |it| it.n(0) as usize == it.input().len() + 2 * PADDING),
    (&[TenTimesWork], |it| {
        [Family::Hill, Family::Random, Family::Stairs, Family::Flat].iter().all(|family| {
            let [short, long] =
                [1_000, 10_000].map(|letters| cell_accesses(it.p(), &family.word(letters)));
            (8 * short..=11 * short).contains(&long)
        })
    }),
    (&[TallyIsLinear], |it| {
        let laboratory = crate::exhibits::explore::cost::measure::Laboratory::new(it.p()).unwrap();
        [1_000, 10_000]
            .iter()
            .all(|&letters| laboratory.measure(Family::Hill, letters).tally < 6 * letters as u64)
    }),
];

/// The distance to E after so many moves.
fn remaining(it: &Said, moves: usize) -> u32 {
    it.search.length(&it.input()[moves..])
}

/// The farthest that a vertex of the triangle is from its other two sides.
fn fatness(it: &Said) -> u32 {
    let geodesic = |word: &[Letter]| {
        Word::letters(&Element::from_letters(it.p(), word).geodesic(), 100).unwrap()
    };
    let first = it.watch.trace.geodesic();
    let third = geodesic(&[&inverse(first), &SECOND_WORD[..]].concat());
    let prefixes = |start: &[Letter], side: &[Letter]| {
        Vec::from_iter((0..=side.len()).map(|letters| [start, &side[..letters]].concat()))
    };
    let sides =
        [prefixes(&[], first), prefixes(&[], &geodesic(&SECOND_WORD)), prefixes(first, &third)];
    let gap = |side: usize, vertex: &[Letter]| {
        let others = [1, 2].into_iter().flat_map(|turn| &sides[(side + turn) % 3]);
        others
            .map(|other| it.search.length(&[inverse(vertex), other.clone()].concat()))
            .min()
            .unwrap()
    };
    (0..3).flat_map(|side| sides[side].iter().map(move |vertex| gap(side, vertex))).max().unwrap()
}
