//! The direct route, against search, exact matrices and the recorded figures.

mod common;

use bs_geodesic::{Element, Group, Letter};
use common::Matrix;

fn assert_geodesic_of(p: u32, word: &[Letter]) {
    let element = Group::new(p).unwrap().element(&common::text(word)).unwrap();
    assert_eq!(element, Element::from_letters(p, word));
    let geodesic = element.geodesic().letters(usize::MAX).unwrap();
    let matrix = Matrix::of(p, word);
    assert_eq!(Matrix::of(p, &geodesic), matrix, "p = {p}");
    assert_eq!(geodesic.len() as u64, matrix.length(), "p = {p}");
    assert_eq!(element.length(), geodesic.len().into());
    assert_eq!(Element::from_letters(p, &geodesic), element);
}

#[test]
fn the_recorded_cases_hold() {
    for case in common::cases() {
        let element = Group::new(case.p).unwrap().element(case.word).unwrap();
        assert_eq!(element.matrix(99)[0][1], case.x, "{case:?}");
        assert_eq!(*element.level(), case.level.into(), "{case:?}");
        assert_eq!(element.length(), case.length.into(), "{case:?}");
        assert!(element.is_dead_end() || !case.shows.contains("dead end"), "{case:?}");
        let matrix = Matrix::of(case.p, &common::letters(case.word));
        assert_eq!((matrix.x().as_str(), matrix.length()), (case.x, case.length));
    }
}

#[test]
fn whole_balls_agree_with_search() {
    for (p, radius) in [(2, 14), (3, 11), (4, 10), (5, 9), (6, 9), (7, 8)] {
        let ball = common::ball(p, radius);
        for (matrix, vertex) in &ball {
            assert_eq!(matrix.length(), vertex.distance as u64);
            assert_geodesic_of(p, &vertex.first);
            if vertex.distance < radius {
                let is_no_farther = |&l: &Letter| ball[&matrix.step(l)].distance <= vertex.distance;
                let element = Element::from_letters(p, &vertex.first);
                assert_eq!(element.is_dead_end(), Letter::ALL.iter().all(is_no_farther));
            }
        }
    }
}

#[test]
fn long_words_get_geodesics() {
    let mut rng = fastrand::Rng::with_seed(1);
    for p in [2, 3, 4, 5, 6, 10, 11, 1000, 999_999, 1_000_000] {
        for len in [17, 100, 3000, 100_000] {
            assert_geodesic_of(p, &common::random_word(&mut rng, len));
        }
        for _ in 0..300 {
            assert_geodesic_of(p, &common::random_runs(&mut rng, 20, 12));
        }
        assert_geodesic_of(p, &common::random_runs(&mut rng, 12, 5000));
    }
}

#[test]
fn words_that_run_straight_up_or_down_get_geodesics() {
    for pattern in ["at", "TA", "t", "T", "a", "A", "ttaTat", "aaaT"] {
        for p in [2, 3] {
            assert_geodesic_of(p, &common::letters(&(pattern.repeat(9000) + "a")));
        }
    }
}

#[test]
fn equal_elements_have_one_normal_form() {
    let mut rng = fastrand::Rng::with_seed(2);
    for p in (2..=6).cycle().take(1000) {
        let mut word = common::random_runs(&mut rng, 12, 5);
        let before = Element::from_letters(p, &word).geodesic();
        let relator = common::letters(&format!("t a t^-1 a^-{p}"));
        for _ in 0..5 {
            let place = rng.usize(..=word.len());
            word.splice(place..place, relator.clone());
        }
        assert_eq!(Element::from_letters(p, &word).geodesic(), before);
    }
}

#[test]
fn products_and_inverses_follow_the_words() {
    let mut rng = fastrand::Rng::with_seed(3);
    for p in (2..=7).cycle().take(600) {
        let longest = [4, 40, 6000][rng.usize(..3)];
        let [u, v] = [(); 2].map(|()| common::random_runs(&mut rng, 10, longest));
        let element = |word: &[Letter]| Element::from_letters(p, word);
        assert_eq!(element(&u).times(&element(&v)), element(&[&u[..], &v].concat()));
        assert_eq!(element(&u).inverse(), element(&common::inverse(&u)));
    }
}

#[test]
fn sums_of_any_size_are_carried() {
    for p in [2, 3, 1_000_000] {
        let (max, min) = (i64::MAX, i64::MIN);
        let word = format!("t^-2 a^{max} t a^{min} t a^{max} t^7");
        let expected = Group::new(p).unwrap().element(&word).unwrap();
        assert_eq!(Element::from_sums(p, -2, &[max, min, max], 7), expected);
        let x = num_bigint::BigInt::from(max) * p * p + i128::from(min) * i128::from(p) + max;
        let (numerator, denominator) = expected.x().unwrap();
        assert_eq!(numerator * p * p, x * num_bigint::BigInt::from(denominator));
    }
}

#[test]
fn the_paper_and_the_direct_route_agree() {
    let mut rng = fastrand::Rng::with_seed(5);
    for p in [2, 3, 4, 5, 6, 7, 50, 1000].into_iter().cycle().take(4000) {
        let (runs, longest) = (rng.usize(..60), [1, 3, 2 * p as usize][rng.usize(..3)]);
        let word = common::random_runs(&mut rng, runs, longest);
        let (element, by_paper) =
            (Element::from_letters(p, &word), bs_geodesic::paper::shorten(p, &word));
        assert_eq!(Element::from_letters(p, &by_paper), element, "{}", common::text(&word));
        assert_eq!(element.length(), by_paper.len().into(), "{}", common::text(&word));
    }
}

#[test]
fn a_run_just_over_half_of_a_large_p_stays_on_its_level() {
    for p in [999, 1000, 999_999, 1_000_000] {
        for run in p / 2 - 2..p / 2 + 4 {
            for word in [format!("a^{run}"), format!("a^-{} t a^{run} t^-1", p / 2)] {
                assert_geodesic_of(p, &common::letters(&word));
            }
        }
    }
}
