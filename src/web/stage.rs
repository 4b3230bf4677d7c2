//! The live picture: its size, the user's camera and pointer, and export from the same scene.

use super::answers::unplaced;
use super::live_svg::LiveSvg;
use super::problem::to_plain;
use super::show::Show;
use crate::render::palette::Theme;
use crate::render::{svg, tikz};
use crate::scene::geometry::{Point, clamp, point};
use crate::scene::space::{Camera, Lens};
use crate::scene::{Moment, Pointer, View, Viewport, captioned};
use wasm_bindgen::prelude::*;
use web_sys::Element;

/// Smaller pictures are drawn at this size and scaled down.
const LEAST_SIZE: (f64, f64) = (240.0, 110.0);

/// Draws shows into one SVG element. Places are given as shares of its width and height.
#[wasm_bindgen]
pub struct Stage {
    svg: LiveSvg,
    viewport: Viewport,
    /// The camera of the last picture.
    camera: Option<Camera>,
    /// The two ends of an eased change of lens.
    lenses: (Lens, Lens),
}

#[wasm_bindgen]
impl Stage {
    /// Takes over the contents of `svg`.
    #[wasm_bindgen(constructor)]
    pub fn new(svg: Element) -> Result<Stage, JsValue> {
        let viewport = Viewport { width: 900.0, height: 440.0, ..Viewport::default() };
        Ok(Self { svg: LiveSvg::new(svg)?, viewport, camera: None, lenses: Default::default() })
    }

    /// Sets the size in the picture's own pixels.
    pub fn resize(&mut self, width: f64, height: f64) {
        let growth = (LEAST_SIZE.0 / width).max(LEAST_SIZE.1 / height).max(1.0);
        (self.viewport.width, self.viewport.height) =
            ((width * growth).round(), (height * growth).round());
    }

    /// Chooses the view by name, whether words and lists stand under it, and the turn from 0 to 1.
    pub fn configure(&mut self, view: &str, picture_only: bool, turn: f64) {
        let view = View::named(view).unwrap_or_default();
        self.viewport =
            Viewport { view, picture_only, turn: clamp(turn, 0.0, 1.0), ..self.viewport };
    }

    /// Draws a moment, and says what the pointer picks out there.
    pub fn draw(
        &mut self,
        show: &Show,
        step: usize,
        progress: f64,
        masked: bool,
    ) -> Result<Option<String>, JsValue> {
        let mut scene = show
            .subject()
            .scene(Moment { step: show.within(step), progress, masked }, &self.viewport);
        self.svg.show(&mut scene)?;
        self.camera = scene.camera;
        Ok(scene.pointed.map(|text| text.to_string()))
    }

    /// Points at a place.
    #[wasm_bindgen(js_name = pointAt)]
    pub fn point_at(&mut self, x: f64, y: f64) {
        self.viewport.pointer = Pointer::At(self.place(x, y));
    }

    /// Points at a letter of the current word, or at nothing.
    #[wasm_bindgen(js_name = pointAtLetter)]
    pub fn point_at_letter(&mut self, index: Option<usize>) {
        self.viewport.pointer = index.map_or(Pointer::None, Pointer::Letter);
    }

    /// The letters, in `aAtT`, that a tap asks for.
    pub fn tap(&self, show: &Show, x: f64, y: f64) -> Option<String> {
        show.subject().tap(self.place(x, y), &self.viewport).map(|letters| to_plain(&letters))
    }

    /// Aims to pan by `dx` and `dy`, then zoom about `x` and `y`. [`Self::ease_lens`] gets there.
    #[wasm_bindgen(js_name = aimLens)]
    pub fn aim_lens(&mut self, dx: f64, dy: f64, factor: f64, x: f64, y: f64) {
        let Some(camera) = &self.camera else { return };
        let lens = self.viewport.lens;
        self.lenses = (
            lens,
            lens.panned(camera, self.place(dx, dy)).zoomed(camera, self.place(x, y), factor),
        );
    }

    /// Aims to undo all panning and zooming.
    #[wasm_bindgen(js_name = aimHome)]
    pub fn aim_home(&mut self) {
        self.lenses = (self.viewport.lens, Lens::default());
    }

    /// Goes `share` of the way to the last aim.
    #[wasm_bindgen(js_name = easeLens)]
    pub fn ease_lens(&mut self, share: f64) {
        self.viewport.lens = self.lenses.0.lerp(self.lenses.1, share);
    }

    /// A moment as an SVG file.
    pub fn svg(
        &self,
        show: &Show,
        step: usize,
        progress: f64,
        dark: bool,
        with_caption: bool,
    ) -> String {
        let (subject, step) = (show.subject(), show.within(step));
        let mut scene =
            subject.scene(Moment { step, progress, masked: false }, &self.still_viewport());
        if with_caption {
            scene = captioned(scene, &subject.caption(step));
        }
        svg::document(
            &scene,
            &subject.description(step),
            if dark { Theme::Dark } else { Theme::Light },
        )
    }

    /// A step as a LaTeX document with one TikZ picture.
    pub fn tikz(&self, show: &Show, step: usize) -> String {
        tikz::document(
            &show.subject().scene(Moment::at_rest(show.within(step)), &self.still_viewport()),
        )
    }

    /// A range of steps as Beamer frames.
    pub fn beamer(&self, show: &Show, first: usize, last: usize) -> Result<String, JsValue> {
        tikz::beamer(show.subject(), show.within(first)..=show.within(last), &self.still_viewport())
            .map_err(unplaced)
    }

    fn still_viewport(&self) -> Viewport {
        Viewport { pointer: Pointer::None, ..self.viewport }
    }

    fn place(&self, x: f64, y: f64) -> Point {
        point(x * self.viewport.width, y * self.viewport.height)
    }
}
