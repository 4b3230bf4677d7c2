//! Pointer moves in beats, against the machine's own lists.

use super::typed_words::text_of;
use super::{examples, named, points, random, record, viewport};
use crate::exhibits::interactive::Interactive;
use crate::exhibits::mention::key_of_column;
use crate::exhibits::prose::Prose;
use crate::exhibits::viewport::{Detail, Viewport};
use crate::exhibits::watch::Watch;
use crate::exhibits::watch::keys::{key_of_arrow, key_of_joint};
use crate::exhibits::{Exhibit, Moment};
use crate::paper::{Column, Move};
use crate::scene::{Key, Scene, Shape};
use crate::sheet::View;
use kurbo::Point;

fn find(scene: &Scene, key: Key) -> Option<&Shape> {
    scene.shapes.iter().find(|shape| shape.key == key && shape.opacity > 0.6)
}

/// Whether a column's number is under a tile, alone or as one end of a range.
fn is_numbered(scene: &Scene, column: Column) -> bool {
    let numbers = (0..=column.0).rev().find_map(|first| find(scene, key_of_column(Column(first))));
    numbers
        .and_then(text_of)
        .is_some_and(|text| text.split('–').any(|end| end == column.0.to_string()))
}

fn bodies(watch: &Watch, id: &str, slowly: bool) -> Vec<String> {
    let paper = Viewport { detail: Detail::Paper, ..viewport(1232.0, 520.0, View::Auto) };
    let beats = watch.beats(watch.trace.find(id).unwrap(), slowly, &paper);
    beats.iter().map(|beat| watch.set(&beat.wording.markup(false)[1]).to_string()).collect()
}

#[test]
fn a_move_is_picked_out_swung_in_the_machine_s_order_and_read() {
    let told = bodies(&examples()[0], "step3.2", false);
    assert_eq!(told.len(), 5);
    // `move_behind` links the target to the piece and the piece onward; `erase` closes the gap.
    for (body, pointer) in told[1..].iter().zip([
        "7 now points to column 3",
        "3 now points to column 8",
        "1 now points to column 5",
    ]) {
        assert!(body.contains(pointer), "{body}");
    }
}

#[test]
fn a_repeat_is_one_beat_unless_it_is_replayed() {
    let watch = &examples()[0];
    let counts = [("step7.1", false), ("step7.2", false), ("step7.2", true)]
        .map(|(id, slowly)| bodies(watch, id, slowly).len());
    assert_eq!(counts, [2, 1, 5]);
    assert_eq!(bodies(watch, "step7.2", true)[4], bodies(watch, "step7.2", false)[0]);
}

#[test]
fn every_changed_pointer_has_both_ends_on_the_screen_and_a_number_on_its_arc() {
    let mut checked = 0;
    for (watch, width) in [
        (random(1, 2, 400), 340.0),
        (random(2, 3, 10_000), 340.0),
        (record(2, "(a t)^900 a T^900 a"), 700.0),
        (record(50, "a^400 t a^70 t"), 1232.0),
    ] {
        let last = watch.step_count();
        for step in (2..last).step_by(last / 150 + 1).chain(watch.trace.find("step6")) {
            let [before, after] = [step - 1, step].map(|step| watch.trace.lists_after(step).a);
            if matches!(watch.trace.steps()[step].action, Move::WriteOut { .. }) {
                continue;
            }
            let scene =
                watch.draw(Moment::at_rest(step), &viewport(width, 500.0, View::Auto)).scene;
            let pairs = before.entries().iter().zip(after.entries()).zip(0..);
            let changed: Vec<[Column; 2]> = pairs
                .filter(|((was, is), _)| was.to() != is.to())
                .filter_map(|((_, is), from)| Some([Column(from), is.to()?]))
                .collect();
            for (index, ends) in changed.iter().enumerate() {
                let context = format!("{ends:?} at {}", watch.trace.id(step));
                assert!(ends.iter().all(|&end| is_numbered(&scene, end)), "{context}");
                assert!(find(&scene, key_of_arrow(index)).is_some(), "{context}");
                checked += 1;
            }
            assert!(find(&scene, key_of_arrow(changed.len())).is_none());
        }
    }
    assert!(checked > 300, "{checked}");
}

#[test]
fn once_an_arrow_has_swung_the_two_edges_that_it_joins_meet() {
    // The paper's captions name every arrow.
    let (viewport, mut checked) =
        (Viewport { detail: Detail::Paper, ..viewport(1232.0, 520.0, View::Auto) }, 0);
    for watch in examples() {
        for step in 1..watch.step_count() {
            let beats = watch.beats(step, true, &viewport);
            for (beat, done) in beats.iter().zip(1..) {
                let Some(swing) = (0..3).find(|&swing| {
                    beat.wording
                        .mentions()
                        .iter()
                        .any(|mention| mention.key() == Some(key_of_joint(swing)))
                }) else {
                    continue;
                };
                let progress = f64::from(done) / beats.len() as f64;
                let scene = watch
                    .draw(Moment { progress, slowly: true, ..Moment::at_rest(step) }, &viewport)
                    .scene;
                let joint = points(find(&scene, key_of_joint(swing).part("leader")).unwrap())[0];
                let parts = ["head", "tail", "block 0", "block 1"].map(Key::of).into_iter();
                let parts = parts
                    .flat_map(|key| [key, key.part("piece")])
                    .flat_map(|key| [key, key.part("hidden")]);
                let parts: Vec<_> = parts.map(|key| find(&scene, key).map(points)).collect();
                let starts_here = |part: &Vec<Point>| part[0].distance(joint) < 0.5;
                let is_end = points(named(&scene, "E").unwrap())[0].distance(joint) < 0.5;
                assert!(
                    is_end || parts.iter().flatten().any(starts_here),
                    "{} arrow {swing}",
                    watch.trace.id(step)
                );
                checked += 1;
            }
        }
    }
    assert!(checked > 100, "{checked}");
}
