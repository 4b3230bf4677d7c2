//! The start and finish of a picture that has one sheet and one camera.

use super::bands::Bands;
use super::scale_note::note_scale;
use super::tip;
use super::word_line::{WordLine, draw_lines};
use crate::exhibits::Shot;
use crate::exhibits::viewport::Viewport;
use crate::scene::{Label, Role, Scene, labels};
use crate::sheet::turn::Turned;
use crate::sheet::{Camera, Plot, Position, Relief, Wall, path};
use crate::{Alphabet, Letter};
use kurbo::Point;

pub(crate) struct Backdrop<'a> {
    pub scene: Scene,
    /// With the user's lens.
    pub camera: Camera,
    viewport: &'a Viewport,
    sheet: &'a Position,
}

impl<'a> Backdrop<'a> {
    /// Draws the sheet through `sheet`.
    pub fn new(
        alphabet: &Alphabet,
        viewport: &'a Viewport,
        camera: Camera,
        sheet: &'a Position,
    ) -> Self {
        let (mut scene, camera) = (viewport.blank_scene(alphabet), camera.through(viewport.lens));
        Wall::WHOLE.draw(&mut scene, &camera, sheet);
        note_scale(&mut scene, &camera);
        Self { scene, camera, viewport, sheet }
    }

    /// Draws a word's path with any side walls that it runs on.
    pub fn draw_word(&mut self, name: &str, letters: &[Letter], role: Role) -> Plot {
        let [plot] = Relief::plots(&self.camera, self.sheet, [letters]);
        path::draw_word(&mut self.scene, &self.camera, name, &plot, role);
        plot
    }

    pub fn finish(mut self, labels: &[Label]) -> Shot {
        labels::draw(&mut self.scene, self.camera.bounds, labels);
        Shot::new(self.scene, Some(self.camera))
    }

    /// As [`Self::finish`], and lights whatever the user hovers over on this word or the sheet.
    pub fn finish_with_word(
        mut self,
        labels: &[Label],
        letters: &[Letter],
        points: &[Point],
    ) -> Shot {
        labels::draw(&mut self.scene, self.camera.bounds, labels);
        tip::shot(
            self.scene,
            (&self.camera, self.sheet),
            (letters, points),
            None,
            self.viewport.hover,
        )
    }
}

/// The turning graph, over some lines of words.
pub(crate) fn turned_shot(
    turned: &Turned,
    alphabet: &Alphabet,
    viewport: &Viewport,
    lines: &[WordLine],
) -> Shot {
    let (mut scene, bands) =
        (viewport.blank_scene(alphabet), Bands::for_words(viewport, alphabet, lines));
    let framing = viewport.framing(turned.p, bands.sheet);
    let (camera, names) = turned.draw(&mut scene, framing, viewport.lens, viewport.turn);
    note_scale(&mut scene, &camera);
    labels::draw(&mut scene, camera.bounds, &names);
    draw_lines(&mut scene, &bands, lines);
    Shot::new(scene, Some(camera))
}
