//! A Beamer file, to which any scene can add frames.

use crate::render::tikz;
use wasm_bindgen::prelude::*;

/// A Beamer file in the making.
#[wasm_bindgen]
#[derive(Default)]
pub struct Beamer(pub(super) tikz::Beamer);

#[wasm_bindgen]
impl Beamer {
    /// A file with no frames.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Starts a section.
    pub fn section(&mut self, title: &str) {
        self.0.section(title);
    }

    /// The characters that were left out of titles because LaTeX cannot set them, each once.
    #[wasm_bindgen(js_name = droppedCharacters)]
    pub fn dropped_characters(&self) -> String {
        self.0.dropped().into()
    }

    /// The whole file.
    pub fn document(&self) -> String {
        self.0.document()
    }
}
