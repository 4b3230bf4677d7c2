//! The colours and sizes that the style sheets, the stills and the exports share with the pictures.

#![allow(private_interfaces, reason = "wasm-bindgen exports only what is `pub`")]

use super::plain_data::plain;
use crate::render::palette::Palette;
use crate::render::theme::Theme;
use crate::scene::scale;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A theme, and any colours of an author's own, as `0xrrggbb` in the order of `inks`.
#[derive(Deserialize, Tsify)]
pub(super) struct Colours {
    #[tsify(type = r#""light" | "dark" | "print""#)]
    theme: String,
    own: Vec<u32>,
}

impl From<Colours> for Palette {
    fn from(colours: Colours) -> Self {
        built_in(&colours.theme).with(&colours.own)
    }
}

fn built_in(theme: &str) -> Palette {
    Palette::of(match theme {
        "dark" => Theme::Dark,
        "print" => Theme::Print,
        _ => Theme::Light,
    })
}

#[derive(Serialize, Tsify)]
pub(super) struct Inks(Vec<(&'static str, String)>);

/// The name of each ink, and its colour in a theme as six hexadecimal digits.
#[wasm_bindgen]
pub fn inks(theme: &str) -> Ts<Inks> {
    plain(&Inks(built_in(theme).inks().collect()))
}

#[derive(Serialize, Tsify)]
pub(super) struct Sizes(Vec<(&'static str, &'static str, f64)>);

/// Each size of the scale, after its group and its name.
#[wasm_bindgen]
pub fn sizes() -> Ts<Sizes> {
    plain(&Sizes(scale::NAMED.to_vec()))
}
