//! Words such as a person types: each can be read off its picture, at a desk and on a phone.

use super::{named, points, record, viewport};
use crate::exhibits::interactive::Interactive;
use crate::exhibits::parts::departure::key_of_departure;
use crate::exhibits::prose::{Prose, Say};
use crate::exhibits::viewport::Viewport;
use crate::exhibits::watch::{OPENING, Watch};
use crate::exhibits::why::leaving::Leaving;
use crate::exhibits::{Exhibit, Moment, Shot};
use crate::scene::{Key, PointExt, Primitive, RectExt, Role, Scene, Shape};
use crate::sheet::{Levels, View, lettering, powers};
use crate::{Alphabet, Format, Letter, Word};
use kurbo::{Point, Rect};

pub(super) const DESK: (f64, f64) = (1232.0, 520.0);
pub(super) const PHONE: (f64, f64) = (373.0, 500.0);
const SIDE_TRIP: &str = "a^5 t a^-1 t a^-2 t^-1 a^-1 t^-1 a^3 t a^2 t a^2";

/// Thirty words of 15 to 60 letters, which seldom double straight back.
pub(super) fn typed_words() -> Vec<Watch> {
    let mut rng = fastrand::Rng::with_seed(19);
    let word = |index: usize| {
        let mut letters: Vec<Letter> = Vec::new();
        while letters.len() < 15 + 45 * index / 29 {
            let letter = Letter::ALL[rng.usize(..4)];
            if letters.last() != Some(&letter.inverse()) || rng.usize(..8) == 0 {
                letters.push(letter);
            }
        }
        Watch::new([2, 3, 5][index % 3], &letters, &Alphabet::default())
    };
    let watches: Vec<Watch> = (0..30).map(word).collect();
    assert!(watches.iter().filter(|watch| watch.is_turned_round(0)).count() >= 8);
    watches
}

pub(super) fn sized((width, height): (f64, f64)) -> Viewport {
    viewport(width, height, View::Auto)
}

pub(super) fn context(watch: &Watch, step: usize, viewport: &Viewport) -> String {
    let (word, id) = (Word::from_letters(watch.trace.input()), watch.trace.id(step));
    format!("{word}, p = {}, {id}, {} wide", watch.p(), viewport.width)
}

pub(super) fn text_of(shape: &Shape) -> Option<String> {
    if let Primitive::Text { text, .. } = &shape.primitive { Some(text.to_string()) } else { None }
}

pub(super) fn unicode(letters: &[Letter]) -> String {
    Word::from_letters(letters).format(Format::Unicode, &Alphabet::default()).unwrap()
}

/// Each vertex of a word's path as `(x, level)`, with x in edges of level −25.
fn vertices(p: u32, letters: &[Letter]) -> Vec<(i128, i32)> {
    let mut path = vec![(0, 0)];
    for letter in letters {
        let (x, level) = path[path.len() - 1];
        let along = i128::from(letter.sign() - letter.rise());
        path.push((x + along * edge(p, level), level + letter.rise()));
    }
    path
}

fn edge(p: u32, level: i32) -> i128 {
    i128::from(p).pow((level + 25) as u32)
}

/// Whether two segments run side by side for some way, too close to be told apart.
fn coincide(one: [Point; 2], other: [Point; 2]) -> bool {
    let (way, length) = (one[0].towards(one[1]), one[0].distance(one[1]));
    let [from, to] = other.map(|end| (end - one[0]).dot(way).clamp(0.0, length));
    let is_near = |along: f64| (one[0] + way * along).distance_to_segment(other[0], other[1]) < 3.0;
    (to - from).abs() > 6.0 && is_near(from) && is_near(to)
}

#[test]
fn no_two_different_edges_lie_on_each_other_where_the_walls_stand_out() {
    let (mut would_coincide, mut flat, mut faults) = (0, 0, Vec::new());
    for (watch, size) in typed_words().iter().flat_map(|it| [(it, DESK), (it, PHONE)]) {
        let (viewport, p) = (sized(size), watch.p());
        for step in (0..watch.step_count()).filter(|&it| watch.step(it).phase.is_part_one()) {
            let (letters, camera, plot) = watch.path_at(step, &viewport);
            let (exact, face_on) = (vertices(p, &letters), camera.plot(&letters));
            let ends = |edge: usize| {
                let (one, next) = (exact[edge], exact[edge + 1]);
                (one.min(next), one.max(next))
            };
            let depth = |edge: usize| plot.depth(edge).max(plot.depth(edge + 1));
            let is_seen = |&edge: &usize| camera.bounds.covers(plot[edge].midpoint(plot[edge + 1]));
            let edges: Vec<usize> = (0..letters.len()).filter(is_seen).collect();
            for (&one, &other) in edges.iter().flat_map(|one| edges.iter().map(move |it| (one, it)))
            {
                let meet =
                    |at: &[Point]| coincide([at[one], at[one + 1]], [at[other], at[other + 1]]);
                if one >= other || ends(one) == ends(other) {
                    continue;
                }
                would_coincide += usize::from(meet(&face_on));
                if meet(&plot) && depth(one) == depth(other) {
                    flat += 1;
                } else if meet(&plot) {
                    faults.push(format!("{one} and {other}: {}", context(watch, step, &viewport)));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert!(would_coincide > 1000 && 20 * flat < would_coincide, "{flat} of {would_coincide}");
}

#[test]
fn the_first_picture_names_nearly_every_run_and_points_its_way() {
    for (size, least) in [(DESK, 0.95), (PHONE, 0.8)] {
        let (viewport, mut named_edges, mut edges) = (sized(size), 0, 0);
        for watch in typed_words() {
            let (letters, camera, mut plot) = watch.path_at(0, &viewport);
            let letters = watch.as_shown(0, &letters);
            if watch.is_turned_round(0) {
                plot.reverse();
            }
            let scene = watch.draw(Moment::at_rest(0), &viewport).scene;
            let heads = scene
                .shapes
                .iter()
                .find(|shape| shape.key == Key::of("word").part("chevrons").nth(Role::Word as i64));
            let heads = heads.map(points).unwrap();
            for run in powers(&letters, &[]) {
                let ends = [plot[run.start], plot[run.start + run.count as usize]];
                let is_on_it = |head: &[Point]| {
                    let way = head[1].midpoint(head[2]).towards(head[0]);
                    (run.start..run.start + run.count as usize).any(|edge| {
                        head[0].distance_to_segment(plot[edge], plot[edge + 1]) < 7.0
                            && way.dot(plot[edge].towards(plot[edge + 1])) > 0.99
                    })
                };
                let is_short = ends[0].distance(ends[1]) < 17.0;
                assert!(
                    is_short || heads.chunks(3).any(is_on_it),
                    "{}",
                    context(&watch, 0, &viewport)
                );
            }
            for (run, label) in lettering::by_runs(&camera, &letters, &plot, |_, _| true) {
                let wanted = unicode(&letters[run.clone()]);
                let is_beside = |shape: &&Shape| {
                    shape.opacity > 0.7 && points(shape)[0].distance(label.at) < 60.0
                };
                let mut near = scene.shapes.iter().filter(is_beside).filter_map(text_of);
                named_edges += if near.any(|text| text == wanted) { run.len() } else { 0 };
            }
            edges += letters.len();
        }
        let share = named_edges as f64 / edges as f64;
        assert!(share >= least, "{share} at {size:?}");
    }
}

#[test]
fn the_stretch_that_a_caption_speaks_of_is_in_view_after_every_beat() {
    let (mut faults, mut checked) = (Vec::new(), 0);
    for (watch, size) in typed_words().iter().flat_map(|it| [(it, DESK), (it, PHONE)]) {
        let viewport = sized(size);
        for step in (0..watch.step_count()).filter(|&it| watch.step(it).phase.is_part_one()) {
            let beats = watch.beats(step, true, &viewport).len();
            for progress in (1..=beats).map(|beat| beat as f64 / beats as f64) {
                let moment = Moment { progress, slowly: true, ..Moment::at_rest(step) };
                let Shot { scene, camera, .. } = watch.draw(moment, &viewport);
                let bounds = camera.unwrap().bounds;
                let is_picked = |shape: &&Shape| {
                    let is_bold = shape
                        .stroke
                        .is_some_and(|it| matches!(it.role, Role::Moving | Role::Cancel));
                    is_bold && shape.opacity > 0.5 && bounds.covers(points(shape)[0])
                };
                // A path that leaves the picture is cut off at its border.
                for at in scene.shapes.iter().filter(is_picked).flat_map(points) {
                    checked += 1;
                    if !bounds.inset(-0.5).covers(at) {
                        faults.push(format!("at {progress}: {}", context(watch, step, &viewport)));
                    }
                }
            }
        }
    }
    faults.dedup();
    assert!(
        faults.is_empty() && checked > 10_000,
        "{} {checked}\n{}",
        faults.len(),
        faults.join("\n")
    );
}

fn find(scene: &Scene, key: Key) -> Option<Vec<Point>> {
    scene.shapes.iter().find(|shape| shape.key == key).map(points)
}

#[test]
fn only_what_is_behind_a_side_wall_is_dotted() {
    let (watch, viewport) = (record(2, SIDE_TRIP), sized(DESK));
    let (_, _, plot) = watch.path_at(0, &viewport);
    let scene = watch.draw(Moment::at_rest(0), &viewport).scene;
    let dotted = find(&scene, Key::of("word").part("hidden")).unwrap();
    // From letter 17 on, t a² and t as far as the top of the side wall.
    let expected = [plot[16], plot[17], plot[19], Point::new(plot[19].x, plot[8].y)];
    assert_eq!(dotted.len(), 4, "{dotted:?}");
    assert!(
        dotted.iter().zip(expected).all(|(at, wanted)| at.distance(wanted) < 5.0),
        "{dotted:?}"
    );
}

#[test]
fn the_ring_is_on_the_main_wall_and_the_edge_above_it_is_not() {
    let (viewport, mut rings) = (sized(DESK), 0);
    for watch in typed_words() {
        let mut own_rings = 0;
        for step in 0..watch.step_count() {
            let scene = watch.draw(Moment::at_rest(step), &viewport).scene;
            let Some(ring) = find(&scene, key_of_departure().part("ring")) else { continue };
            let (letters, _, plot) = watch.path_at(step, &viewport);
            let exact = vertices(watch.p(), &letters);
            let (x, level) = exact[plot.iter().position(|&at| at == ring[0]).unwrap()];
            let is_on = |level| (x - exact[letters.len()].0) % edge(watch.p(), level) == 0;
            assert!(is_on(level) && !is_on(level + 1), "{}", context(&watch, step, &viewport));
            assert!(exact.contains(&(x, level + 1)));
            own_rings += 1;
        }
        assert!(own_rings <= 1);
        rings += own_rings;
    }
    assert!(rings >= 24, "{rings}");
}

#[test]
fn the_note_at_the_ring_keeps_off_the_key_brick_and_its_line_keeps_off_the_path() {
    let mut watches = typed_words();
    for p in [2, 3] {
        watches.extend(["Tat", "aTaTat", "TaTatt", "atAT", SIDE_TRIP].map(|word| record(p, word)));
    }
    let mut notes = 0;
    for viewport in [DESK, PHONE].map(sized) {
        for watch in &watches {
            let scene = watch.draw(Moment::at_rest(0), &viewport).scene;
            let Some(card) = box_of(&scene, key_of_departure().part("card")) else { continue };
            let (key, context) = (Key::of("key brick"), context(watch, 0, &viewport));
            for part in [key, key.part("note")].into_iter().filter_map(|key| box_of(&scene, key)) {
                assert!(part.gap_to(card) >= 0.0, "{context}");
            }
            let line = find(&scene, key_of_departure().part("leader")).unwrap();
            let (_, _, plot) = watch.path_at(0, &viewport);
            let is_along = |edge: &[Point]| coincide([line[0], line[1]], [edge[0], edge[1]]);
            assert!(!plot.windows(2).any(is_along), "{context}");
            notes += 1;
        }
    }
    assert!(notes >= 50, "{notes}");
    let scene = record(2, "aTaTat").draw(Moment::at_rest(0), &sized(DESK)).scene;
    let line = find(&scene, key_of_departure().part("leader")).unwrap();
    assert!(line[0].distance(line[1]) < 80.0, "{line:?}");
}

#[test]
fn a_ring_in_the_first_picture_has_a_note_or_the_caption_names_it() {
    let mut watches = typed_words();
    watches.extend(["Tat", "aTaTat", "TaTatt", "atAT", SIDE_TRIP].map(|word| record(2, word)));
    let mut without_note = 0;
    for viewport in [DESK, PHONE].map(sized) {
        for watch in &watches {
            let scene = watch.draw(Moment::at_rest(0), &viewport).scene;
            let has = |part| find(&scene, key_of_departure().part(part)).is_some();
            let rings =
                [Say::RingComesOff, Say::RingClimbs, Say::RingIsMidBrick, Say::StartsAtRing];
            let is_named = watch.tell(0, &viewport).ids().iter().any(|id| rings.contains(id));
            let context = context(watch, 0, &viewport);
            assert!(has("ring") || !is_named, "{context}");
            assert!(!has("ring") || has("card") || is_named, "{context}");
            without_note += usize::from(has("ring") && !has("card"));
        }
    }
    assert!(without_note > 0);
}

fn box_of(scene: &Scene, key: Key) -> Option<Rect> {
    let shape = scene.shapes.iter().find(|shape| shape.key == key)?;
    if let Primitive::Box { rect, .. } = shape.primitive {
        return Some(rect);
    }
    let corners = points(shape).into_iter();
    corners.map(|at| Rect::from_points(at, at)).reduce(|all, corner| all.union(corner))
}

#[test]
fn a_path_does_not_seem_to_run_through_e() {
    let (watch, viewport) = (record(5, "a^13 t a^-7 t^-1 a^9 t a^4"), sized(DESK));
    let (_, _, plot) = watch.path_at(0, &viewport);
    let scene = watch.draw(Moment::at_rest(0), &viewport).scene;
    let end = points(named(&scene, "E").unwrap())[0];
    assert!(
        plot[..plot.len() - 1].windows(2).all(|it| end.distance_to_segment(it[0], it[1]) > 20.0)
    );
    let texts: Vec<String> = scene.shapes.iter().filter_map(text_of).collect();
    for power in ["a¹³", "a⁻⁷", "a⁹", "a⁴"] {
        assert_eq!(texts.iter().filter(|text| *text == power).count(), 1, "{power}");
    }
}

#[test]
fn a_phone_spends_its_picture_on_the_levels_that_are_visited_and_keeps_the_key() {
    let opening = Watch::new(2, &OPENING, &Alphabet::default());
    for size in [PHONE, (304.0, 280.0), (344.0, 400.0)] {
        let scene = opening.draw(Moment::at_rest(0), &sized(size)).scene;
        assert!(scene.shapes.iter().filter_map(text_of).any(|text| text.contains("worth 2 below")));
    }
    for watch in typed_words().iter().chain([&opening, &record(2, SIDE_TRIP)]) {
        let camera = watch.draw(Moment::at_rest(0), &sized(PHONE)).camera.unwrap();
        let visited = f64::from(Levels::of(&watch.input).rows()) / (camera.top - camera.bottom);
        assert!(visited > 2.0 / 3.0, "{visited}: {}", context(watch, 0, &sized(PHONE)));
    }
}

#[test]
fn a_word_shows_why_a_path_leaves_only_if_it_has_one_wasted_trip_that_crosses() {
    for (word, is_own) in [
        ("a t a T a t", true),
        ("tTat", false),
        ("atTAtT", false),
        ("a t a^4 T a", false),
        ("a^8", false),
    ] {
        assert_eq!(!Leaving::new(&record(2, word), 0).is_borrowed, is_own, "{word}");
    }
}
