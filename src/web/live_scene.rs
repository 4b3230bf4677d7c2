//! A state's picture, kept live in an SVG element.

use super::live_svg::LiveSvg;
use super::state::JsState;
use crate::state::drawn::Drawn;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::Element;

/// Draws into one SVG element.
#[wasm_bindgen]
pub struct LiveScene {
    svg: LiveSvg,
    last: Option<Rc<Drawn>>,
}

#[wasm_bindgen]
impl LiveScene {
    /// Takes over the contents of `svg`.
    #[wasm_bindgen(constructor)]
    pub fn new(svg: Element) -> Result<LiveScene, JsValue> {
        Ok(Self { svg: LiveSvg::new(svg)?, last: None })
    }

    /// Whether the element already shows what [`Self::draw`] would.
    pub fn shows(&self, state: &JsState) -> bool {
        self.last.as_ref().is_some_and(|last| last.shows(state.state()))
    }

    /// The box of the answer in the picture that was last drawn, as left, top, right and bottom.
    pub fn answer(&self) -> Option<Vec<f64>> {
        self.last.as_ref()?.answer.map(|it| vec![it.x0, it.y0, it.x1, it.y1])
    }

    /// Draws the picture, and says what the user hovers over there.
    pub fn draw(&mut self, state: &JsState) -> Result<Option<String>, JsValue> {
        let (scene, drawn) = state.state().draw();
        self.svg.patch(scene)?;
        Ok(self.last.insert(drawn).hovered.as_ref().map(ToString::to_string))
    }
}
