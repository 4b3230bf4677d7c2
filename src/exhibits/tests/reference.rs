//! Reference pictures, one concern each. `cargo xtask snapshots` renews them.

use super::pinches::{COMMUTATOR, pinches};
use super::problem;
use crate::exhibits::explore::distance::Distances;
use crate::exhibits::explore::element::Ruler;
use crate::exhibits::explore::growth::Growth;
use crate::exhibits::explore::sheets::Sheets;
use crate::exhibits::interactive::Interactive;
use crate::exhibits::predict::Asked;
use crate::exhibits::tour::Tour;
use crate::exhibits::viewport::{Detail, Viewport};
use crate::exhibits::walk::Walk;
use crate::exhibits::watch::Watch;
use crate::exhibits::why::Why;
use crate::exhibits::{Exhibit, Moment};
use crate::render::palette::Palette;
use crate::render::svg;
use crate::render::theme::{Inked, Theme};
use crate::{Alphabet, Group, Letter};

const OPENING: &str = "a t a t^-1 a^2 t a t^2 a^2 t^-1";
const LIST_A: &str = "a t^2 a t a t^-1 a t^-1 a t^-1 a t a";
const WANDERING: &str = "t A^2 T^2 a^2 t a^2 T^2 a^2 T a t^3 a^2 T a^2 t A^2 t^2 A^2 t a T^2";
const DESK: (f64, f64) = (1000.0, 460.0);
const PHONE: (f64, f64) = (370.0, 500.0);

fn assert_picture(name: &str, exhibit: &dyn Exhibit, moment: Moment, viewport: &Viewport) {
    let theme = match name.split('-').next() {
        Some("dark") => Theme::Dark,
        Some("print") => Theme::Print,
        _ => Theme::Light,
    };
    let scene = Inked::new(exhibit.draw(moment, viewport).scene, theme == Theme::Print);
    let file = svg::document(&scene, &exhibit.description(moment.step), &Palette::of(theme), None);
    insta::with_settings!({
        snapshot_path => concat!(env!("CARGO_MANIFEST_DIR"), "/tests/snapshots"),
        prepend_module_to_snapshot => false,
        omit_expression => true,
    }, {
        insta::assert_binary_snapshot!(&format!("{name}.svg"), file.into_bytes());
    });
}

fn viewport((width, height): (f64, f64)) -> Viewport {
    Viewport { width, height, ..Viewport::default() }
}

#[test]
fn other_groups() {
    for (name, exponents, word, id, size) in [
        ("another-wall", (2, 3), COMMUTATOR, "plane", DESK),
        ("pinch", (2, -3), "t a t^-2 a^3 t a^-1 t", "pinch.1", PHONE),
    ] {
        let pinches = pinches(exponents, word);
        assert_picture(name, &pinches, Moment::at_rest(pinches.find(id).unwrap()), &viewport(size));
    }
}

#[test]
fn the_algorithm() {
    for (name, p, word, id, progress, size) in [
        ("other-sheet", 2, LIST_A, "start", 1.0, DESK),
        ("side-wall", 2, "a^5 t a^-1 t a^-2 t^-1 a^-1 t^-1 a^3 t a^2 t a^2", "start", 1.0, DESK),
        ("elastic", 3, WANDERING, "start", 1.0, DESK),
        ("tags", 3, WANDERING, "step3.4", 1.0, DESK),
        ("paper-lists", 2, LIST_A, "step3.2", 0.9, DESK),
        ("side-by-side", 2, LIST_A, "step6.1", 1.0, (820.0, 250.0)),
        ("scale-bending", 2, "(a t)^10 a t^-10", "store", 0.2, DESK),
        ("first-frame", 2, OPENING, "start", 1.0, DESK),
        ("second-corner", 2, OPENING, "result", 1.0, DESK),
        ("pointers-half-way", 2, LIST_A, "step3.2", 0.5, DESK),
        ("pointers-on-a-phone", 2, LIST_A, "step3.2", 1.0, PHONE),
        ("carry-half-way", 3, "a^4 t a", "step7.1", 0.6, DESK),
        ("long-list", 2, "(a t)^40 a T^40 a", "step6.1", 1.0, DESK),
        ("all-levels", 2, "(a t)^10 a t^-10", "result", 1.0, DESK),
        ("brick-being-laid", 4, "a^2 t a t a^2 t", "level.1", 0.25, DESK),
        ("print-move", 2, LIST_A, "step3.2", 0.2, DESK),
        ("print-result", 2, "t a t^-1 a^3 t^2 a t^-3 a^2 t", "result", 1.0, DESK),
        ("list-b", 3, "a^3 t^-1 a t^2 a^-2 t^-1 a^5 t", "step3.1", 1.0, DESK),
        ("dark-corners", 2, "a t a t a t", "level.2", 1.0, DESK),
        ("rival", 3, "(a^-2 t)^5 a t^-5", "candidate.1", 1.0, DESK),
    ] {
        let letters = Group::new(p).unwrap().read(word).unwrap().letters(1000).unwrap();
        let watch = Watch::new(p, &letters, &Alphabet::default());
        let moment = Moment { progress, ..Moment::at_rest(watch.trace.find(id).unwrap()) };
        let detail = if name.starts_with("paper") { Detail::Paper } else { Detail::Plain };
        assert_picture(name, &watch, moment, &Viewport { detail, ..viewport(size) });
    }
}

#[test]
fn the_other_exhibits() {
    let (problem, desk, still) = (problem(2, "a t a T a^5"), viewport(DESK), Moment::at_rest(0));
    let race = Moment { step: 3, progress: 0.6, ..still };
    assert_picture("race-half-way", &Tour::open(&problem).unwrap(), race, &desk);
    let walk = Walk::open(&problem, vec![Letter::T, Letter::A], true).unwrap();
    let ruler = Ruler::open(&super::problem(2, "a^3 t")).unwrap();
    assert_picture("ruler", &ruler, Moment::at_rest(ruler.summary()), &desk);
    assert_picture("walk-with-hint", &walk, Moment::at_rest(2), &desk);
    assert_picture(
        "turned",
        &Sheets::open(&problem).unwrap(),
        still,
        &Viewport { turn: 0.5, ..desk },
    );
    assert_picture("distances", &Distances::open(&problem, 5, None).unwrap(), still, &desk);
    assert_picture("growth", &Growth::open(&problem, 20).unwrap(), still, &desk);
}

#[test]
fn the_reasons_and_a_wrong_guess() {
    let (problem, desk) = (problem(2, OPENING), viewport(DESK));
    let step = |id| problem.watched().unwrap().trace.find(id).unwrap();
    for (name, id, reason, progress) in [
        ("why-wider", "start", 2, 1.0),
        ("why-two-orders", "step3.2", 0, 0.7),
        ("why-pointers", "step3.2", 1, 0.5),
        ("why-corners", "level.2", 0, 1.0),
        ("why-heights", "result", 0, 1.0),
        ("why-linear", "result", 2, 1.0),
    ] {
        let moment = Moment { progress, ..Moment::at_rest(reason) };
        assert_picture(name, &Why::open(&problem, step(id)).unwrap(), moment, &desk);
    }
    let guess = Asked::open(&problem, step("step3.2"), Some(8)).unwrap();
    assert_picture("wrong-guess", &guess, Moment::at_rest(0), &desk);
}
