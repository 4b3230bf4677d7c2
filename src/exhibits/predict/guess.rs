//! A move of part one held before its first pointer swings, with a student's guess at that pointer.

use super::wiring::{Outcome, follow_guess};
use crate::exhibits::parts::scale_note::note_scale;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::watch::{Still, Watch};
use crate::paper::Column;
use crate::scene::{Ink, Key, Label, Layer, Look, Places, RectExt, Scene, Stroke, ease, labels};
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
    let ink = if guess == still.rewrite().swings[0].to { Ink::Geodesic } else { Ink::Cancel };
    still.draw_loose_pointer(&mut scene, Some((guess, ink)), ease(progress, 0.0, 0.3));

    let (before, (letters, outcome)) =
        (&still.state().before.letters, follow_guess(watch, step, guess));
    let camera = match before.len() {
        0..=MOST_SHOWN_WHOLE => viewport
            .framing(watch.p(), still.sheet_area())
            .overview(&[before, &letters], &watch.end),
        _ => still.camera().clone(),
    };
    let key = Key::of("guess");
    Wall::whole(&watch.end).draw(&mut scene, &camera);
    note_scale(&mut scene, &camera);
    let plots = Relief::new(&camera, &watch.end, &[before, &letters]).plots_together(&camera);
    let (was, points) = (&plots[0], &plots[1]);
    path::draw_word(&mut scene, &camera, "was", was, Ink::WordPale);
    let (share, stroke) = (ease(progress, 0.3, 1.0), Stroke::solid(ink, path::weight(&camera)));
    let walked = points.beside(&camera, was).partway(share, camera.bounds);
    walked.draw(&mut scene, camera.bounds, Key::of("guessed"), Layer::Piece, stroke);

    let (mut names, end) = (path::ends_of(was), points[letters.len()]);
    if outcome != Outcome::ReachesEnd && camera.bounds.covers(end) {
        let text = if outcome == Outcome::Circles { "and round again" } else { "ends here" };
        let label = Label::new(key.part("end"), end, Look::Pill, ink, text);
        names.push(Label { dot: 6.0, opacity: ease(progress, 0.9, 1.0), ..label });
    }
    labels::draw(&mut scene, camera.bounds, &names, &Places::new());
    scene
}
