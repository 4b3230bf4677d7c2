//! The pictures of other groups show the real reduction, on walls of the right bricks.

use super::{assert_sound, named, points, viewport};
use crate::britton::AnyGroup;
use crate::exhibits::britton::{OtherProblem, Pinches, Step};
use crate::exhibits::equation::Equation;
use crate::exhibits::interactive::Interactive;
use crate::exhibits::problem::{Typed, group};
use crate::exhibits::{Exhibit, Moment};
use crate::scene::{Key, Primitive, Scene};
use crate::sheet::View;
use crate::{Letter, Word};
use kurbo::PathEl;
use std::rc::Rc;

pub(super) const COMMUTATOR: &str = "(t a t^-1)^-1 a^-1 (t a t^-1) a";
pub(super) const DOUBLED: &str = "(t a^2 t^-1)^-1 a^-2 (t a^2 t^-1) a^2";

pub(super) fn pinches((m, n): (i32, i32), text: &str) -> Pinches {
    let group = group("", &format!("BS({m},{n})"), "").unwrap();
    let typed = Typed::new(group.reader(), text).unwrap();
    let equation = Equation::judge(&group, &typed, None).unwrap();
    let AnyGroup::Other(group) = group else { panic!() };
    Pinches::open(&Rc::new(OtherProblem::new(group, &typed, 0, equation).unwrap()))
}

/// Random syllables, many of which are whole bricks.
pub(super) fn pinchable((m, n): (i32, i32), crossings: usize, rng: &mut fastrand::Rng) -> String {
    let syllable = |_| {
        let power = [1, 1, m, n][rng.usize(..4)] * rng.i32(-2..=2);
        format!("a^{power} {} ", if rng.bool() { "t" } else { "T" })
    };
    (0..crossings).map(syllable).collect::<String>() + &format!("a^{}", rng.i32(-2..=2))
}

fn at_rest(pinches: &Pinches, id: &str) -> Scene {
    pinches
        .draw(Moment::at_rest(pinches.find(id).unwrap()), &viewport(1232.0, 500.0, View::Auto))
        .scene
}

#[test]
fn every_scene_is_finite_and_inside_its_box() {
    let mut rng = fastrand::Rng::with_seed(21);
    let mut all = Vec::new();
    for exponents in [(2, 3), (3, 2), (2, -3), (1, -2), (1, -1), (1, 1), (7, 12), (2, -1)] {
        all.extend(
            [0, 3, 8, 20, 70].map(|size| pinches(exponents, &pinchable(exponents, size, &mut rng))),
        );
    }
    for (exponents, text) in [
        ((2, 3), "t^300 a^(2^300) t^-300"),
        ((2, 3), "t^5000 t^-5000"),
        ((2, 3), "t a^6000 t^-1"),
        ((1, -2), "t^40 a t^-40 = a"),
        ((1, -1_000_000), "(a t)^24"),
        ((1_000_000, -1), "(a t)^12 (a T)^12 a"),
        ((999_999, 1_000_000), "(a t a T)^6 t T"),
    ] {
        all.push(pinches(exponents, text));
    }
    let viewports = [
        viewport(1230.0, 480.0, View::Auto),
        viewport(340.0, 490.0, View::AllLevels),
        viewport(580.0, 170.0, View::TrueScale),
    ];
    for (number, pinches) in all.iter().enumerate() {
        let last = pinches.step_count() - 1;
        for step in (0..last).step_by(last / 12 + 1).chain([last]) {
            assert_eq!(pinches.find(&pinches.id(step).unwrap()), Some(step));
            for viewport in &viewports {
                for progress in [0.1, 0.5, 0.7, 0.9, 1.0] {
                    let scene =
                        pinches.draw(Moment { progress, ..Moment::at_rest(step) }, viewport).scene;
                    assert_sound(
                        &scene,
                        &format!("word {number}, step {step} at {progress}, {viewport:?}"),
                    );
                }
            }
        }
    }
}

#[test]
fn each_pinch_is_the_first_in_its_word_and_lights_its_own_bricks() {
    let (mut rng, mut lit_in_all) = (fastrand::Rng::with_seed(22), 0);
    for exponents @ (m, n) in [(2, 3), (2, -3), (1, -2), (3, 2), (2, 2)] {
        for _ in 0..30 {
            let pinches = pinches(exponents, &pinchable(exponents, 4, &mut rng));
            let trace = &pinches.reduction.as_ref().unwrap().trace;
            for count in 0..=trace.pinches.len() {
                let word = trace.word_after(count);
                let crossings: Vec<usize> = (0..word.len()).filter(|&at| word[at].is_t()).collect();
                let bricks = |pair: &[usize]| {
                    let (edges, side) =
                        (pair[1] - pair[0] - 1, if word[pair[0]] == Letter::T { m } else { n });
                    let side = side.unsigned_abs() as usize;
                    (word[pair[0]] != word[pair[1]] && edges % side == 0).then_some(edges / side)
                };
                let first = crossings
                    .windows(2)
                    .enumerate()
                    .find_map(|(place, pair)| Some((place, bricks(pair)?)));
                let context = Word::from_letters(&word);
                assert_eq!(
                    first.map(|it| it.0),
                    trace.pinches.get(count).map(|it| it.place),
                    "{context}"
                );
                let Some((_, bricks)) = first else { continue };
                let scene = at_rest(&pinches, &format!("pinch.{}", count + 1));
                let lit = scene.shapes.iter().find(|shape| shape.key == Key::of("lit"));
                let faces = lit.map_or(0, |shape| match &shape.primitive {
                    Primitive::Path(path) => {
                        path.iter().filter(|it| **it == PathEl::ClosePath).count()
                    }
                    _ => 0,
                });
                assert_eq!(faces, bricks, "{context} in {exponents:?}");
                lit_in_all += faces;
            }
        }
    }
    assert!(lit_in_all > 100, "{lit_in_all}");
}

#[test]
fn a_brick_has_n_vertices_along_its_foot_and_m_along_its_top() {
    for exponents @ (m, n) in [(2, 3), (3, 2), (2, -3), (1, -2), (3, 5)] {
        let scene = at_rest(&pinches(exponents, "a"), "start");
        let shape = |name| scene.shapes.iter().find(|shape| shape.key == Key::of(name)).unwrap();
        let Primitive::Path(faces) = &shape("wall").primitive else { panic!() };
        let bricks = faces
            .split_inclusive(|it| *it == PathEl::ClosePath)
            .map(|face| kurbo::Shape::bounding_box(&face));
        let start = points(named(&scene, "S").unwrap())[0];
        let brick = bricks
            .into_iter()
            .find(|brick| brick.contains(start + kurbo::Vec2::new(20.0, -20.0)))
            .unwrap();
        // Each dot is a stroke from a point to itself. Count the left corner, and not the right.
        let dots = scene
            .shapes
            .iter()
            .find(|it| it.key == Key::of("every vertex").part("vertices"))
            .unwrap();
        let along = |y: f64| {
            let is_on = |at: &&kurbo::Point| {
                (at.y - y).abs() < 5.0 && (brick.x0 - 5.0..brick.x1).contains(&at.x)
            };
            points(dots).iter().filter(is_on).count() as i32 / 2
        };
        assert_eq!((along(brick.y0), along(brick.y1)), (m, n.abs()), "{exponents:?}");
    }
}

#[test]
fn a_points_left_on_odd_levels_when_n_is_negative() {
    let way = |exponents, text| {
        let scene = at_rest(&pinches(exponents, text), "start");
        let [start, end] = ["S", "E"].map(|name| points(named(&scene, name).unwrap())[0].x);
        (end - start).signum()
    };
    let words = ["a", "t a", "t^2 a", "T a"];
    assert_eq!(words.map(|word| way((2, -3), word)), [1.0, -1.0, 1.0, -1.0]);
    assert_eq!(words.map(|word| way((2, 3), word)), [1.0; 4]);
}

#[test]
fn the_commutator_closes_only_when_pressed_flat_and_its_double_is_a_loop() {
    let examples: serde_json::Value =
        serde_json::from_str(include_str!("../../../www/src/controls/menus/other-groups.json"))
            .unwrap();
    assert_eq!([&examples[0]["word"], &examples[1]["word"]], [COMMUTATOR, DOUBLED]);
    let (first, second) = (pinches((2, 3), COMMUTATOR), pinches((2, 3), DOUBLED));
    assert_eq!(
        first.steps,
        [Step::Start, Step::Walls, Step::Plane, Step::Turn, Step::Verdict, Step::Geodesic]
    );
    assert_eq!(second.steps[2..], [Step::Pinch(0), Step::Pinch(1), Step::Verdict, Step::Hopf]);
    let gap = |progress| {
        let scene = first
            .draw(Moment { progress, ..Moment::at_rest(2) }, &viewport(1232.0, 500.0, View::Auto))
            .scene;
        points(named(&scene, "S").unwrap())[0].distance(points(named(&scene, "E").unwrap())[0])
    };
    assert!(gap(1.0 / 3.0) < 0.01 && gap(1.0) > 40.0, "{} {}", gap(1.0 / 3.0), gap(1.0));
}
