//! The plain data that crosses to the front end, whose TypeScript types are generated from these.

use serde::Serialize;
use tsify::{Ts, Tsify};

pub(super) fn plain<T: Tsify + Serialize>(value: &T) -> Ts<T> {
    Ts::new_unchecked(serde_wasm_bindgen::to_value(value).unwrap_or_default())
}

/// A geodesic, and its length in decimal digits. A normal form may be beyond search, and have none.
#[derive(Serialize, Tsify)]
pub struct ShortenedText {
    pub geodesic: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub length: Option<String>,
    pub notes: Vec<String>,
}

#[derive(Serialize, Tsify)]
pub struct MarkText {
    pub verdict: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub letters: Option<String>,
    pub length: String,
    pub why: String,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ReadText {
    pub as_read: String,
    pub notes: Vec<String>,
}
