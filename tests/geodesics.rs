//! Counting, listing and growth, against search and the recorded figures.

mod common;

use std::collections::{HashMap, HashSet};

use bs_geodesic::{BigInt, BigUint, Element, Geodesics, Group, Letter, growth};
use common::{Matrix, Vertex};

const BALLS: [(u32, usize); 5] = [(2, 12), (3, 10), (4, 9), (5, 8), (6, 8)];

fn geodesics(p: u32, word: &[Letter]) -> Geodesics {
    Geodesics::of(&Element::from_letters(p, word)).unwrap()
}

/// Every geodesic, by going back through the ball from its end.
fn searched(ball: &HashMap<Matrix, Vertex>, end: &Matrix) -> Vec<Vec<Letter>> {
    let Some(inner) = ball[end].distance.checked_sub(1) else { return vec![Vec::new()] };
    let mut words = Vec::new();
    for letter in Letter::ALL {
        let before = end.step(letter.inverse());
        if ball.get(&before).is_some_and(|vertex| vertex.distance == inner) {
            words.extend(searched(ball, &before).into_iter().map(|w| [w, vec![letter]].concat()));
        }
    }
    words.sort();
    words
}

/// The edges that a walk passes, each by its start and its positive letter.
fn edges(p: u32, walk: &[Letter]) -> Vec<(Matrix, bool)> {
    let mut here = Matrix::identity(p);
    let edge = |&letter: &Letter| {
        let next = here.step(letter);
        let before = std::mem::replace(&mut here, next);
        (if letter.sign() > 0 { before } else { here.clone() }, letter.is_t())
    };
    walk.iter().map(edge).collect()
}

#[test]
fn the_recorded_counts_and_first_geodesics_hold() {
    for case in common::cases() {
        let geodesics = geodesics(case.p, &common::letters(case.word));
        if let (Some(count), Some(first)) = (case.geodesics, case.first) {
            assert_eq!(geodesics.count(), count.into(), "{case:?}");
            assert_eq!(geodesics.iter().next(), Some(common::letters(first)), "{case:?}");
        }
    }
}

#[test]
fn counts_lists_and_unions_agree_with_search_on_whole_balls() {
    for (p, radius) in BALLS {
        let ball = common::ball(p, radius);
        for (matrix, vertex) in &ball {
            let (geodesics, expected) = (geodesics(p, &vertex.first), searched(&ball, matrix));
            assert_eq!(geodesics.count(), vertex.geodesics.into(), "{matrix:?}");
            assert_eq!(geodesics.iter().collect::<Vec<_>>(), expected, "{matrix:?}");

            let union: HashSet<_> = expected.iter().flat_map(|word| edges(p, word)).collect();
            let (walk, is_complete) = geodesics.union_walk(usize::MAX);
            assert!(
                is_complete && walk.len() <= 2 * union.len() && walk.starts_with(&vertex.first)
            );
            assert_eq!(HashSet::from_iter(edges(p, &walk)), union, "{matrix:?}");
        }
    }
}

#[test]
fn a_union_that_does_not_fit_is_cut_short() {
    let geodesics = geodesics(2, &common::letters("a^5 t^-2 a^-1 t^2"));
    let (whole, _) = geodesics.union_walk(usize::MAX);
    for limit in 0..whole.len() + 2 {
        let (walk, is_complete) = geodesics.union_walk(limit);
        assert!(walk.len() <= limit && whole.starts_with(&walk));
        assert_eq!(is_complete, limit >= whole.len());
    }
}

/// Every geodesic starts with a letter that leads one step closer, so the counts must add up.
#[test]
fn counts_of_long_words_are_the_sums_of_their_neighbours() {
    let mut rng = fastrand::Rng::with_seed(4);
    for p in [2, 3, 4, 5, 10, 1000] {
        let climbing = (0..3300).flat_map(|_| [Letter::ALL[rng.usize(..2)], Letter::T]);
        let there_and_back: Vec<_> = climbing.chain([Letter::TInv; 3300]).collect();
        for word in [
            there_and_back,
            common::random_word(&mut rng, 10_000),
            common::random_runs(&mut rng, 40, 500),
        ] {
            let length = common::length(p, &word);
            let rests = Letter::ALL.map(|letter| [&[letter.inverse()], &word[..]].concat());
            let closer = rests.iter().filter(|rest| common::length(p, rest) < length);
            let sum: BigUint = closer.map(|rest| geodesics(p, rest).count()).sum();
            let all = geodesics(p, &word);
            assert_eq!(all.count(), sum);

            let indices = [BigUint::ZERO, &sum / 3u32, &sum / 3u32 + 1u32, &sum - 1u32];
            let samples: Vec<_> = indices.iter().map(|index| all.nth(index).unwrap()).collect();
            assert!(samples.is_sorted_by(|left, right| left < right));
            for sample in samples {
                assert_eq!(
                    (sample.len() as u64, Matrix::of(p, &sample)),
                    (length, Matrix::of(p, &word))
                );
            }
            assert_eq!(all.nth(&sum), None);
        }
    }
}

#[test]
fn a_level_visited_three_times_shares_its_letters_three_ways() {
    let element = Group::new(1_000_000).unwrap().element("a^300000 (t a T) (T a t)").unwrap();
    // Either order, and two cuts among 300,000 letters.
    assert_eq!(Geodesics::of(&element).unwrap().count(), (300_001u64 * 300_002).into());
}

#[test]
fn growth_and_geodesic_totals_match_the_recorded_spheres() {
    for p in 2..=5 {
        let spheres: Vec<_> =
            common::spheres().into_iter().filter(|sphere| sphere.p == p).collect();
        let elements: Vec<BigUint> = spheres.iter().map(|sphere| sphere.elements.into()).collect();
        assert_eq!(growth(p, spheres.len() - 1).unwrap(), elements);

        let mut totals = vec![BigUint::ZERO; spheres.len()];
        for vertex in common::ball(p, spheres.len() - 1).values() {
            totals[vertex.distance] += geodesics(p, &vertex.first).count();
        }
        assert_eq!(
            totals,
            spheres.iter().map(|sphere| sphere.geodesics.into()).collect::<Vec<_>>()
        );
    }
}

#[test]
fn growth_agrees_with_search_for_larger_p() {
    for p in [6, 7, 8, 9, 10, 11, 12, 1_000_000] {
        let mut elements = vec![BigUint::ZERO; 10];
        for vertex in common::ball(p, 9).values() {
            elements[vertex.distance] += 1u32;
        }
        for radius in 0..10 {
            assert_eq!(growth(p, radius).unwrap(), elements[..=radius], "p = {p}");
        }
    }
}

/// The growth series is rational, so its denominator, (1 − z − 2z³)(1 − z² − 2z⁵)² for p = 2, turns
/// it into a polynomial. That ties every term to the first few, which search has checked.
#[test]
fn growth_to_radius_100_follows_its_recurrence() {
    let mut series: Vec<BigInt> = growth(2, 100).unwrap().into_iter().map(Into::into).collect();
    for (once, twice) in [(1, 3), (2, 5), (2, 5)] {
        let back =
            |n: usize, by: usize| n.checked_sub(by).map_or(BigInt::ZERO, |n| series[n].clone());
        series = (0..=100).map(|n| back(n, 0) - back(n, once) - 2 * back(n, twice)).collect();
    }
    assert_eq!(series.iter().rposition(|term| *term != BigInt::ZERO), Some(14));
}

#[test]
fn what_would_take_too_long_is_refused() {
    assert!(growth(2, 1001).unwrap_err().hint().unwrap().contains("1,000"));
    assert!(growth(1, 5).is_err());
    for (p, word, limit) in
        [(2, "t^50001", "50,000 levels"), (1_000_000, "(a^400000 t)^3", "1,000,000 letters")]
    {
        let element = Group::new(p).unwrap().element(word).unwrap();
        assert!(Geodesics::of(&element).unwrap_err().to_string().contains(limit));
    }
}
