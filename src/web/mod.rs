//! The WebAssembly boundary: the only code that sees JavaScript or the DOM.

mod answers;
mod live_svg;
mod plain_data;
mod problem;
mod show;
mod stage;

use crate::render::palette::COLOURS;
use wasm_bindgen::prelude::*;

/// Sends a panic's message to the console.
#[wasm_bindgen(start)]
fn report_panics() {
    console_error_panic_hook::set_once();
}

/// CSS that defines each colour of a theme, unless the host has set its `--bsg-` property.
#[wasm_bindgen(js_name = paletteCss)]
pub fn palette_css(dark: bool) -> String {
    let rules = COLOURS
        .map(|(name, hex)| format!("--{name}:var(--bsg-{name},#{});", hex[usize::from(dark)]));
    rules.concat()
}
