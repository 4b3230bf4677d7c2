//! What must hold of every scene, at any moment and size.

mod captions;
mod claims;
mod figure_labels;
mod figures;
mod legible;
mod long_list;
mod pinches;
mod pointers;
mod questions;
mod reasons;
mod reference;
mod sweep;
mod typed_words;
mod wall;

use super::explore::element::Ruler;
use super::explore::sheets::Sheets;
use super::interactive::Interactive;
use super::problem::Problem;
use super::prose::{Prose, Say};
use super::tour::Tour;
use super::viewport::{Detail, Viewport};
use super::walk::Walk;
use super::watch::Watch;
use super::{Exhibit, Moment};
use crate::paper::{Move, WordType};
use crate::scene::{PointExt, Primitive, Scene, Shape};
use crate::settings::{Family, Listed};
use crate::sheet::View;
use crate::{Alphabet, Group, Letter};
use kurbo::{PathEl, Point};

pub(super) fn problem(p: u32, word: &str) -> Problem {
    Problem::read(word, &p.to_string(), "").unwrap()
}

pub(super) fn record(p: u32, word: &str) -> Watch {
    let letters = problem(p, word).reading.letters(10_000).unwrap();
    Watch::new(p, &letters, &Alphabet::default())
}

pub(super) fn examples() -> Vec<Watch> {
    let list: serde_json::Value =
        serde_json::from_str(include_str!("../../../www/src/controls/menus/examples.json"))
            .unwrap();
    let watch = |example: &serde_json::Value| {
        record(example["p"].as_u64().unwrap() as u32, example["word"].as_str().unwrap())
    };
    list.as_array().unwrap().iter().map(watch).collect()
}

pub(super) fn random(seed: u64, p: u32, length: usize) -> Watch {
    let mut rng = fastrand::Rng::with_seed(seed);
    let letters: Vec<Letter> = (0..length).map(|_| Letter::ALL[rng.usize(..4)]).collect();
    Watch::new(p, &letters, &Alphabet::default())
}

pub(super) fn hard_cases() -> Vec<Watch> {
    let mut watches = vec![
        random(1, 2, 200),
        random(2, 3, 200),
        random(3, 50, 60),
        random(4, 1_000_000, 80),
        random(5, 2, 10_000),
    ];
    let words = [
        (2, ""),
        (2, "t a T a^-2"),
        (7, "(a^3 t)^60 a t^-60"),
        (2, "(a t)^1000 a t^-1000"),
        (3, "t^-900 a t^400"),
        (1_000_000, "(a t)^300 a t^-300"),
        (1_000_000, "a^5000 t a^-4000"),
        (50, "a^10000"),
        (2, "t^10000"),
        (2, "taTat a^5 Tat"),
        (2, "a^5 ttataTaTaT a^5 ta"),
    ];
    watches.extend(words.map(|(p, word)| record(p, word)));
    watches
}

pub(super) fn viewport(width: f64, height: f64, view: View) -> Viewport {
    Viewport { width, height, view, ..Viewport::default() }
}

pub(super) fn points(shape: &Shape) -> Vec<Point> {
    match &shape.primitive {
        Primitive::Circle { centre, .. } => vec![*centre],
        Primitive::Box { rect, .. } => vec![rect.center()],
        Primitive::Text { baseline, .. } => vec![*baseline],
        Primitive::Path(segments) => {
            let end = |segment: &PathEl| match *segment {
                PathEl::MoveTo(to) | PathEl::LineTo(to) | PathEl::CurveTo(_, _, to) => Some(to),
                PathEl::QuadTo(_, to) => Some(to),
                PathEl::ClosePath => None,
            };
            segments.iter().filter_map(end).collect()
        }
    }
}

pub(super) fn assert_sound(scene: &Scene, context: &str) {
    assert!(scene.shapes.len() < 1_200, "{} shapes: {context}", scene.shapes.len());
    for (index, shape) in scene.shapes.iter().enumerate() {
        let is_inside = |at: &Point| {
            (-25.0..scene.width + 25.0).contains(&at.x)
                && (-25.0..scene.height + 25.0).contains(&at.y)
        };
        assert!(points(shape).iter().all(is_inside), "{context}: {shape:?}");
        assert!(
            scene.shapes[..index].iter().all(|other| other.key != shape.key),
            "{context}: twice {shape:?}"
        );
    }
}

pub(super) fn named<'a>(scene: &'a Scene, name: &str) -> Option<&'a Shape> {
    scene.shapes.iter().find(|shape| shape.name.is_some_and(|point| point.name == name))
}

#[test]
fn every_scene_is_finite_bounded_and_inside_its_box() {
    let viewports = [
        viewport(1230.0, 480.0, View::Auto),
        Viewport { detail: Detail::Paper, ..viewport(340.0, 490.0, View::AllLevels) },
        viewport(580.0, 170.0, View::TrueScale),
    ];
    for (number, watch) in examples().iter().chain(&hard_cases()).enumerate() {
        let last = watch.step_count() - 1;
        for step in (0..last).step_by(last / 40 + 1).chain([last]) {
            assert!(!watch.caption(step, &viewports[0]).headline.to_string().is_empty());
            for (viewport, progress) in viewports
                .iter()
                .flat_map(|viewport| [0.15, 0.7, 1.0].map(|progress| (viewport, progress)))
            {
                let scene =
                    watch.draw(Moment { progress, ..Moment::at_rest(step) }, viewport).scene;
                let context =
                    format!("word {number}, {} at {progress}, {viewport:?}", watch.trace.id(step));
                assert_sound(&scene, &context);
                assert!(named(&scene, "S").is_some() && named(&scene, "E").is_some(), "{context}");
            }
        }
    }
}

#[test]
fn the_tour_the_walk_and_the_turn_are_sound_too() {
    let mut exhibits: Vec<Box<dyn Exhibit>> = vec![Box::new(Tour::open(&problem(2, "")).unwrap())];
    for (p, word) in [
        (2, "a^8"),
        (3, "t a T^3 a t a"),
        (1_000_000, "a t a t a"),
        (2, "(a t a T a t)^400"),
        (5, ""),
    ] {
        let problem = problem(p, word);
        let moves = problem.target().unwrap().input.iter().copied().take(20).collect();
        exhibits.push(Box::new(Sheets::open(&problem).unwrap()));
        exhibits.push(Box::new(Ruler::open(&problem).unwrap()));
        exhibits.push(Box::new(Walk::open(&problem, moves, true).unwrap()));
    }
    for (number, exhibit) in exhibits.iter().enumerate() {
        for (step, share) in (0..exhibit.step_count())
            .flat_map(|step| [0.0, 0.1, 0.5, 1.0].map(|share| (step, share)))
        {
            let viewport = Viewport { turn: share, ..viewport(800.0, 400.0, View::Auto) };
            let scene =
                exhibit.draw(Moment { progress: share, ..Moment::at_rest(step) }, &viewport).scene;
            assert_sound(&scene, &format!("exhibit {number}, step {step} at {share}"));
        }
    }
}

/// Whatever can be seen in one scene is, to within a pixel, in the other.
fn assert_alike(one: &Scene, other: &Scene, context: &str) {
    let on = |at: Point, shape: &Shape| match &shape.primitive {
        Primitive::Path(_) => {
            points(shape).windows(2).any(|ends| at.distance_to_segment(ends[0], ends[1]) < 1.5)
        }
        _ => points(shape)[0].distance(at) < 1.5,
    };
    for (one, other) in [(one, other), (other, one)] {
        for shape in one.shapes.iter().filter(|shape| shape.opacity > 0.2) {
            let is_there =
                |&at: &Point| other.shapes.iter().any(|shape| shape.opacity > 0.1 && on(at, shape));
            assert!(points(shape).iter().all(is_there), "{context}: {shape:?}");
        }
    }
}

#[test]
fn nothing_jumps_where_a_motion_starts_turns_or_ends() {
    let viewport = viewport(1230.0, 480.0, View::Auto);
    for (number, watch) in
        examples().iter().chain(&[random(6, 2, 60), random(8, 5, 40)]).enumerate()
    {
        let at = |step, progress| {
            watch.draw(Moment { progress, ..Moment::at_rest(step) }, &viewport).scene
        };
        for step in 1..watch.step_count() {
            let context = format!("word {number}, {}", watch.trace.id(step));
            assert_alike(&at(step - 1, 1.0), &at(step, 1e-4), &format!("start of {context}"));
            assert_alike(&at(step, 1.0 - 1e-4), &at(step, 1.0), &format!("end of {context}"));
            let beats = watch.beats(step, false, &viewport).len();
            for turn in (1..beats).map(|beat| beat as f64 / beats as f64) {
                assert_alike(
                    &at(step, turn - 1e-6),
                    &at(step, turn + 1e-6),
                    &format!("{turn} of {context}"),
                );
            }
        }
    }
}

#[test]
fn the_length_can_be_read_throughout_a_pointer_move() {
    let (watch, viewport) = (&examples()[1], viewport(1230.0, 480.0, View::Auto));
    let step = watch.trace.find("step3.2").unwrap();
    for progress in (0..=100).map(|percent| f64::from(percent) / 100.0) {
        let scene = watch.draw(Moment { progress, ..Moment::at_rest(step) }, &viewport).scene;
        let is_legible = |shape: &Shape| match &shape.primitive {
            Primitive::Text { text, .. } => {
                text.to_string().contains(" letters") && shape.opacity > 0.5
            }
            _ => false,
        };
        assert!(scene.shapes.iter().any(is_legible), "at {progress}");
    }
}

#[test]
fn a_scene_does_not_depend_on_what_was_drawn_before() {
    let viewport = viewport(900.0, 440.0, View::Auto);
    let moment = |step| Moment { progress: 0.3, ..Moment::at_rest(step) };
    let (forwards, backwards) = (random(7, 2, 120), random(7, 2, 120));
    let scenes: Vec<Scene> = (0..forwards.step_count())
        .map(|step| forwards.draw(moment(step), &viewport).scene)
        .collect();
    for (step, scene) in scenes.iter().enumerate().rev() {
        assert_eq!(backwards.draw(moment(step), &viewport).scene.shapes, scene.shapes);
    }
}

#[test]
fn level_500_is_as_sharp_as_level_5() {
    let (watch, viewport) = (record(3, "(a t)^600"), viewport(1000.0, 400.0, View::Auto));
    let corners = |id| {
        let scene = watch.draw(Moment::at_rest(watch.trace.find(id).unwrap()), &viewport).scene;
        ["U", "d1", "d2"].map(|name| points(named(&scene, name).unwrap())[0])
    };
    let (low, high) = (corners("level.5"), corners("level.500"));
    assert!(low[1].distance(low[2]) > 150.0);
    assert!(low.iter().zip(high).all(|(low, high)| low.distance(high) < 1e-6));
}

#[test]
fn the_examples_reach_every_step_case_and_type() {
    let watches = examples();
    let steps = || watches.iter().flat_map(|watch| watch.trace.steps());
    let phases = "start invert step1 step2 step3 step4 step5 step6 step7 step8 part2 level discard \
        store top candidate restore result";
    for phase in phases.split(' ') {
        assert!(steps().any(|step| step.phase.name() == phase), "{phase}");
    }
    for case in (1..=4).flat_map(|case| [(case, false), (case, true)]) {
        let is_case = |action| match action {
            Move::ThreeStrikes(strikes) => (strikes.case, strikes.mirrored) == case,
            _ => false,
        };
        assert!(steps().any(|step| is_case(step.action)), "{case:?}");
    }
    for word_type in [WordType::E, WordType::P, WordType::PN, WordType::NP, WordType::NPN] {
        assert!(steps().any(|step| step.action == Move::Classify(word_type)), "{word_type:?}");
    }
}

#[test]
fn a_walk_opens_with_e_in_view_and_no_button_covers_it() {
    let words = [
        "a t^2 a t a t^-1 a t^-1 a t^-1 a t a",
        "a",
        "t",
        "a^-1",
        "t^-1",
        "a^2",
        "a^300",
        "t^9 a",
        "T a t",
    ];
    for (word, (width, height)) in words
        .iter()
        .flat_map(|word| [(370.0, 440.0), (616.0, 200.0), (1230.0, 520.0)].map(|size| (word, size)))
    {
        let problem = problem(2, word);
        let geodesic = problem.target().unwrap().geodesic.clone();
        let walk = Walk::open(&problem, geodesic.clone(), false).unwrap();
        for step in 0..geodesic.len() {
            let scene =
                walk.draw(Moment::at_rest(step), &viewport(width, height, View::Auto)).scene;
            let (end, context) =
                (named(&scene, "E").unwrap(), format!("{word}, step {step} at {width}"));
            assert!(step > 0 || !end.name.unwrap().out_of_view, "{context}");
            let buttons = scene
                .shapes
                .iter()
                .filter(|shape| matches!(shape.primitive, Primitive::Circle { radius: 16.0, .. }));
            let gaps: Vec<f64> =
                buttons.map(|button| points(button)[0].distance(points(end)[0])).collect();
            assert!(gaps.len() == 4 && gaps.iter().all(|&gap| gap > 20.0), "{context}: {gaps:?}");
        }
    }
}

#[test]
fn a_translated_word_has_the_same_letters_and_keeps_its_formulas() {
    let group = |relation| Group::from_settings(None, Some(relation)).unwrap();
    let (ours, theirs) = (group(""), group("y^-1 x y = x^p"));
    for (word, translated) in [
        ("ataT^2", "x y^-1 x y^2"),
        ("(a t)^3 / t^p", "(x y^-1)^3 y^p"),
        ("t^{-p} T^(p+1) a^2^3", "y^p y^(p+1) x^(2^3)"),
        ("t^-(2^2-p) [a, t]", "y^(2^2-p) x^-1 y x y^-1"),
        ("(a^p)^2 (t^p)^-1 a^p^t", "(x^p)^2 (y^-p)^-1 y x^2 y^-1"),
    ] {
        let found = ours.reader.translate(word, &theirs.reader).unwrap();
        let letters = |group: &Group, text| group.read(text).unwrap().letters(99);
        assert_eq!(letters(&theirs, &found), letters(&ours, word), "{found}");
        assert_eq!(found, translated);
    }
}

#[test]
fn no_picture_or_caption_names_a_or_t_under_another_relation() {
    let problem = Problem::read("x y x Y x^2 y x y^2 x Y^2 Y^3 x^7", "", "y x Y = x^2").unwrap();
    let watch = problem.watched().unwrap();
    let mut exhibits: Vec<Box<dyn Interactive>> = vec![
        Box::new(Tour::open(&problem).unwrap()),
        Box::new(Watch::new(2, &problem.reading.letters(99).unwrap(), problem.reading.alphabet())),
    ];
    for step in 0..watch.step_count() {
        exhibits.push(Box::new(super::why::Why::open(&problem, step).unwrap()));
    }
    for &family in Family::ALL {
        exhibits.push(Box::new(super::explore::cost::Cost::open(&problem, family, 20).unwrap()));
    }
    for (exhibit, detail) in
        exhibits.iter().flat_map(|it| [(it, Detail::Plain), (it, Detail::Paper)])
    {
        let viewport = Viewport { detail, ..viewport(1200.0, 520.0, View::Auto) };
        for step in 0..exhibit.step_count() {
            let caption = exhibit.caption(step, &viewport);
            let mut texts = vec![caption.headline, caption.body, exhibit.description(step)];
            for shape in exhibit.draw(Moment::at_rest(step), &viewport).scene.shapes {
                if let Primitive::Text { text, .. } = shape.primitive {
                    texts.push(text);
                }
            }
            for span in texts.iter().flat_map(|text| &text.spans) {
                let is_stock = match span.face {
                    crate::scene::Face::Prose => {
                        span.text.split([' ', '-']).any(|word| word == "t")
                    }
                    _ => span.text.contains(['a', 't']),
                };
                assert!(!is_stock, "{span:?}");
            }
        }
    }
}

#[test]
fn a_walk_that_passes_e_is_judged_there_by_its_moves_so_far() {
    let walk = Walk::open(&problem(2, "a"), vec![Letter::A, Letter::A], false).unwrap();
    let viewport = viewport(1000.0, 400.0, View::Auto);
    assert_sound(&walk.draw(Moment::at_rest(1), &viewport).scene, "at E");
    assert!(walk.tell(1, &viewport).ids().contains(&Say::NoPathShorter));
}
