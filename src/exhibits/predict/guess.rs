//! A move of part one held before its first pointer swings, with a student's guess at that pointer.

use super::wiring::{Outcome, follow_guess};
use crate::exhibits::parts::scale_note::note_scale;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::watch::{Still, Watch};
use crate::paper::Column;
use crate::scene::{Key, Label, Layer, RectExt, Role, Scene, Stroke, ease, labels};
use crate::sheet::{Relief, Wall, path};

/// The wall is drawn back to show all of a wrong path, if the word is no longer than this.
const MOST_SHOWN_WHOLE: usize = 60;

pub(super) fn draw(
    watch: &Watch,
    step: usize,
    guess: Option<Column>,
    progress: f64,
    viewport: &Viewport,
) -> Scene {
    let (still, mut scene) =
        (Still::picked(watch, step, viewport), viewport.blank_scene(&watch.alphabet));
    let Some(guess) = guess else {
        still.draw_loose_pointer(&mut scene, None, 0.0);
        still.draw_sheet(&mut scene);
        return scene;
    };
    let role = if guess == still.rewrite().swings[0].to { Role::Geodesic } else { Role::Cancel };
    still.draw_loose_pointer(&mut scene, Some((guess, role)), ease(progress, 0.0, 0.3));

    let (before, (letters, outcome)) =
        (&still.state().before.letters, follow_guess(watch, step, guess));
    let camera = match before.len() {
        0..=MOST_SHOWN_WHOLE => viewport
            .framing(watch.p(), still.sheet_area())
            .overview(&[before, &letters], &watch.end),
        _ => still.camera().clone(),
    };
    let key = Key::of("guess");
    Wall::WHOLE.draw(&mut scene, &camera, &watch.end);
    note_scale(&mut scene, &camera);
    let plots = Relief::new(&camera, &watch.end, &[before, &letters]).plots_together(&camera);
    let (was, points) = (&plots[0], &plots[1]);
    path::draw_word(&mut scene, &camera, "was", was, Role::WordPale);
    let (share, stroke) = (ease(progress, 0.3, 1.0), Stroke::solid(role, path::weight(&camera)));
    let walked = points.beside(&camera, was).partway(share, camera.bounds);
    walked.draw(&mut scene, camera.bounds, Key::of("guessed"), Layer::Piece, stroke);

    let (mut names, end) = (path::ends_of(was), points[letters.len()]);
    if outcome != Outcome::ReachesEnd && camera.bounds.covers(end) {
        let text = if outcome == Outcome::Circles { "and round again" } else { "ends here" };
        let label = Label::pill(key.part("end"), end, role, text);
        names.push(label.with_dot(6.0).faded(ease(progress, 0.9, 1.0)));
    }
    labels::draw(&mut scene, camera.bounds, &names);
    scene
}
