//! The start and finish of a picture that has one sheet and one camera.

use super::bricks;
use super::labels::{self, Label, Places};
use super::pointer::Pointable;
use crate::Letter;
use crate::scene::canvas::Canvas;
use crate::scene::geometry::Point;
use crate::scene::space::{Camera, Position};
use crate::scene::{Scene, Viewport};

pub(crate) struct Backdrop<'a> {
    pub canvas: Canvas<'a>,
    /// With the user's lens.
    pub camera: Camera,
    viewport: &'a Viewport,
    sheet: &'a Position,
}

impl<'a> Backdrop<'a> {
    /// Draws the sheet through `sheet`.
    pub fn new(
        mut canvas: Canvas<'a>,
        viewport: &'a Viewport,
        camera: Camera,
        sheet: &'a Position,
    ) -> Self {
        let camera = viewport.lens.over(camera);
        bricks::draw(&mut canvas, &camera, sheet, 0);
        Self { canvas, camera, viewport, sheet }
    }

    pub fn finish(mut self, labels: &[Label]) -> Scene {
        labels::draw(&mut self.canvas, self.camera.frame, labels, &Places::new());
        Scene::new(self.canvas, self.viewport, Some(self.camera))
    }

    /// As [`Self::finish`], and lights whatever the user points at on this word or the sheet.
    pub fn finish_with_word(
        mut self,
        labels: &[Label],
        letters: &[Letter],
        points: &[Point],
    ) -> Scene {
        labels::draw(&mut self.canvas, self.camera.frame, labels, &Places::new());
        let word =
            Pointable { camera: &self.camera, sheet: self.sheet, letters, points, origin: None };
        let pointed = word
            .light(&mut self.canvas, self.viewport.pointer)
            .map(|markup| self.canvas.set(&markup));
        Scene { pointed, ..Scene::new(self.canvas, self.viewport, Some(self.camera)) }
    }
}
