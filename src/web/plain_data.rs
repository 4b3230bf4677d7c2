//! The plain data that crosses to the front end. `www/src/wasm-types.ts` has the same shapes.

use crate::scene::Caption;
use crate::scene::text::Text;
use crate::scene::watch::Question;
use serde::Serialize;
use wasm_bindgen::JsValue;

pub(super) fn to_js(value: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(value).unwrap_or_default()
}

/// The same text as plain Unicode, and as spans of text, face and script.
#[derive(Serialize)]
pub(super) struct RichText {
    plain: String,
    spans: Vec<(String, u32, u32)>,
}

impl From<&Text> for RichText {
    fn from(text: &Text) -> Self {
        let spans =
            text.spans.iter().map(|span| (span.text.clone(), span.face as u32, span.script as u32));
        Self { plain: text.to_string(), spans: spans.collect() }
    }
}

#[derive(Serialize)]
pub(super) struct StepWords {
    headline: RichText,
    body: RichText,
    description: String,
}

impl StepWords {
    pub fn new(caption: &Caption, description: &Text) -> Self {
        Self {
            headline: (&caption.headline).into(),
            body: (&caption.body).into(),
            description: description.to_string(),
        }
    }
}

#[derive(Serialize)]
pub(super) struct OutlineLine {
    pub title: RichText,
    pub start: u32,
    pub end: u32,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Quiz {
    prompt: RichText,
    choices: Vec<RichText>,
    answer: u32,
    explanation: RichText,
    shown_step: u32,
}

impl From<Question> for Quiz {
    fn from(question: Question) -> Self {
        Self {
            prompt: (&question.prompt).into(),
            choices: question.choices.iter().map(RichText::from).collect(),
            answer: question.answer as u32,
            explanation: (&question.explanation).into(),
            shown_step: question.shown_step as u32,
        }
    }
}

/// What the page says of a word before any picture.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Summary {
    pub p: u32,
    pub presentation: RichText,
    /// The four letters, in order.
    pub letters: Vec<RichText>,
    pub as_read: String,
    pub notes: Vec<String>,
    /// Decimal digits, since a length can be of any size.
    pub length: String,
    pub is_animated: bool,
}
