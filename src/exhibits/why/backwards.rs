//! A word that ends below its start, walked from its other end, with the levels numbered afresh.

use super::cue::Cue;
use crate::Letter;
use crate::exhibits::parts::bands::Bands;
use crate::exhibits::parts::scale_note::note_scale;
use crate::exhibits::parts::word_line::WordLine;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::watch::Watch;
use crate::paper::{Move, inverse};
use crate::scene::{Key, Label, Layer, RectExt, Role, Scene, Stroke, ease, labels, signed};
use crate::sheet::{Level, Relief, Wall, lettering, path, powers};
use kurbo::Point;

pub(crate) struct Backwards {
    /// The inverse, on which the machine works.
    pub inverse: Vec<Letter>,
}

impl Backwards {
    pub fn new(watch: &Watch, step: usize) -> Self {
        let is_answer = watch.step(step).action == Move::Restore;
        Self { inverse: if is_answer { watch.geodesic.clone() } else { watch.input.clone() } }
    }

    /// The word is walked, then its inverse, and then the numbers of the levels slide.
    pub fn draw(&self, scene: &mut Scene, watch: &Watch, cue: Cue, viewport: &Viewport) {
        let (bands, rise) = (Bands::with_lines(viewport, 2), watch.end.level.0);
        let camera =
            viewport.framing(watch.p(), bands.sheet).overview(&[&self.inverse], &watch.end);
        let numbering = f64::from(-rise) * (1.0 - cue.of(2));
        let (renumbering, drift) = (numbering.floor() as i32, numbering - numbering.floor());
        Wall { renumbering, drift, ..Wall::WHOLE }.draw(scene, &camera, &watch.end);
        note_scale(scene, &camera);

        let [back] = Relief::plots(&camera, &watch.end, [&self.inverse]);
        let mut forth = back.clone();
        forth.reverse();
        let words = [
            ("word", inverse(&self.inverse), &forth, Role::Word),
            ("inverse", self.inverse.clone(), &back, Role::Moving),
        ];
        back.draw_walls(scene, &camera, "ahead");
        let pale = Stroke::solid(Role::WordPale, path::weight(&camera));
        path::draw_in_mortar(scene, &camera, "ahead", &back, pale);
        path::draw_vertices(scene, &camera, "ahead", &back, Role::WordPale);
        let (swap, mut names) = (ease(cue.steady(1), 0.0, 0.2), Vec::new());
        for (beat, (name, letters, points, role)) in words.into_iter().enumerate() {
            let walked = points.walked(ease(cue.steady(beat), 0.15, 1.0) * letters.len() as f64);
            let stroke = Stroke::solid(role, path::weight(&camera));
            scene.faded(ease(cue.steady(beat), 0.1, 0.15), |scene| {
                walked.draw(scene, camera.bounds, Key::of(name), Layer::Piece, stroke);
            });
            scene.faded(if beat == 0 { 1.0 } else { swap }, |scene| {
                WordLine::new(&format!("{name} line"), name, powers(&letters, &[]), role)
                    .draw(scene, bands.line(beat));
            });
            if (beat == 1) == (swap >= 0.5) {
                let presence = (2.0 * swap - 1.0).abs();
                scene.faded(presence, |scene| {
                    lettering::draw_chevrons(scene, &camera, Key::of(name), points, |_| role);
                });
                let letters = lettering::letters(&camera, &letters, points, role);
                let faded = |label: Label| label.faded(presence);
                names.extend(path::ends_of(points).into_iter().chain(letters).map(faded));
            }
        }
        let old_numbers = [(Level::GROUND, -rise), (watch.end.level, 0)].map(|(level, number)| {
            let key = Key::of("was").nth(number.into());
            let at = Point::new(camera.bounds.x0 + 1.0, camera.y(level));
            let label = Label::pill(
                key,
                camera.bounds.nearest(at),
                Role::Muted,
                &format!("was {}", signed(number)),
            );
            label.beside((1.0, 0.0)).faded(ease(cue.steady(2), 0.0, 0.3))
        });
        names.splice(2..2, old_numbers);
        labels::draw(scene, camera.bounds, &names);
    }
}
