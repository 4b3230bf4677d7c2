//! The WebAssembly boundary: the only code that sees JavaScript or the DOM.

mod answers;
mod canvas;
mod fault;
mod homework;
mod live_scene;
mod live_svg;
mod look;
mod plain_data;
mod state;

use wasm_bindgen::prelude::*;

/// Sends a panic's message to the console.
#[wasm_bindgen(start)]
fn report_panics() {
    console_error_panic_hook::set_once();
}
