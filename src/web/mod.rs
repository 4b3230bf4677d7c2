//! The WebAssembly boundary: the only code that sees JavaScript or the DOM.

mod answers;
mod canvas;
mod fault;
mod live_scene;
mod live_svg;
mod plain_data;
mod state;

use crate::render::palette::Theme;
use crate::scene::Ink;
use wasm_bindgen::prelude::*;

/// Sends a panic's message to the console.
#[wasm_bindgen(start)]
fn report_panics() {
    console_error_panic_hook::set_once();
}

/// CSS that defines each colour of a theme, unless the host has set its `--bsg-` property.
#[wasm_bindgen(js_name = paletteCss)]
pub fn palette_css(dark: bool) -> String {
    let theme = Theme::of(dark);
    let rule = |ink: &Ink| format!("--{0}:var(--bsg-{0},#{1});", ink.name(), ink.hex(theme));
    Ink::ALL.iter().map(rule).collect()
}
