//! Errors, as JavaScript catches them.

use super::plain_data::plain;
use crate::Error;
use js_sys::Object;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// What a thrown `Error` carries beside its message.
#[derive(Serialize, Tsify)]
struct FaultDetails<'a> {
    /// Where the fault starts in the text, in UTF-16 units.
    #[serde(skip_serializing_if = "Option::is_none")]
    start: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    end: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    hint: Option<&'a str>,
}

/// An error whose span is in `text`.
pub(super) fn js_error(error: &Error, text: &str) -> JsValue {
    let offset = |chars| text.chars().take(chars).map(char::len_utf16).sum::<usize>() as u32;
    let (start, end) = error.span().map(|span| (offset(span.start), offset(span.end))).unzip();
    let details = JsValue::from(plain(&FaultDetails { start, end, hint: error.hint() }));
    Object::assign(&js_sys::Error::new(&error.to_string()), details.unchecked_ref()).into()
}

/// An error that no text is to blame for.
pub(super) fn unplaced(error: Error) -> JsValue {
    js_error(&error, "")
}
