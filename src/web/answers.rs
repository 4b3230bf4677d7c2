//! The bindings behind `www/src/api.ts`. Whole numbers cross as decimal text, since they can be of
//! any size.

use js_sys::JsString;
use num_bigint::BigUint;
use wasm_bindgen::prelude::*;

use super::fault::{js_error, unplaced};
use super::plain_data::{MarkText, ReadText, ShortenedText, plain};
use crate::britton::{AnyElement, AnyGroup};
use crate::notation::{Conventions, WordText};
use crate::render::answer_format::AnswerFormat;
use crate::{Alphabet, Error, Geodesics, Mark, Word, growth};
use tsify::Ts;

/// The most characters of a word that are shown back.
const MOST_ECHOED: usize = 10_000;

#[wasm_bindgen]
extern "C" {
    type TextEncoder;
    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;
    #[wasm_bindgen(method, js_name = encodeInto)]
    fn encode_into(this: &TextEncoder, text: &JsString, bytes: &mut [u8]) -> Encoded;

    type Encoded;
    #[wasm_bindgen(method, getter)]
    fn read(this: &Encoded) -> u32;
    #[wasm_bindgen(method, getter)]
    fn written(this: &Encoded) -> usize;
}

/// A JavaScript string as a Rust one. For a long word this is several times faster than a `&str`
/// parameter, which the generated glue copies one character at a time.
fn rust_string(text: &JsString) -> String {
    let (encoder, units) = (TextEncoder::new(), text.length());
    let mut bytes = vec![0; units as usize];
    let mut encoded = encoder.encode_into(text, &mut bytes);
    if encoded.read() < units {
        bytes.resize(3 * units as usize, 0);
        encoded = encoder.encode_into(text, &mut bytes);
    }
    bytes.truncate(encoded.written());
    String::from_utf8(bytes).unwrap_or_default()
}

/// A group, and a format to answer in.
#[wasm_bindgen]
pub struct Answerer {
    group: AnyGroup,
    format: AnswerFormat,
}

#[wasm_bindgen]
impl Answerer {
    /// Each setting is text, and blank if it is not given.
    #[wasm_bindgen(constructor)]
    pub fn new(p: &str, relation: &str, format: &str, values: &str) -> Result<Answerer, JsValue> {
        let thrown = |error| js_error(&error, relation);
        let mut group = AnyGroup::from_settings(Some(p), Some(relation), values).map_err(thrown)?;
        let format = if format.is_empty() { "power" } else { format }.parse().map_err(thrown)?;
        group.reader_mut().bind_all(values).map_err(unplaced)?;
        Ok(Self { group, format })
    }

    /// The geodesic and its length.
    pub fn shorten(&self, word: &JsString) -> Result<Ts<ShortenedText>, JsValue> {
        let (element, conventions) = self.read(word)?;
        // A geodesic that took a search is not looked for again to learn its length.
        let (mut length, is_searched) = (None, matches!(element, AnyElement::Other(_)));
        let search = || element.geodesic().inspect(|word| length = is_searched.then(|| word.len()));
        let geodesic =
            self.format.write(&element, search, &conventions.alphabet).map_err(unplaced)?;
        let length = length.or_else(|| element.length().ok()).map(|length| length.to_string());
        let notes = self.group.reader().notes_with(&conventions);
        Ok(plain(&ShortenedText { geodesic, length, notes }))
    }

    /// How a word is understood.
    pub fn reading(&self, word: &JsString) -> Result<Ts<ReadText>, JsValue> {
        let text = rust_string(word);
        let reading =
            self.group.evaluate(&text).and_then(|_| WordText::new(self.group.reader(), &text));
        let reading = reading.map_err(|error| js_error(&error, &text))?;
        Ok(plain(&ReadText { as_read: reading.as_read(MOST_ECHOED), notes: reading.notes() }))
    }

    /// The words of a list or an equation.
    pub fn words(&self, text: &str) -> Result<Vec<String>, JsValue> {
        let words = self.group.reader().words(text).map_err(|error| js_error(&error, text))?;
        Ok(words.into_iter().map(String::from).collect())
    }

    /// The length of a geodesic.
    pub fn length(&self, word: &JsString) -> Result<String, JsValue> {
        Ok(self.read(word)?.0.length().map_err(unplaced)?.to_string())
    }

    /// Whether the length of a geodesic is less than `bound`.
    pub fn within(&self, word: &JsString, bound: &str) -> Result<bool, JsValue> {
        let text = rust_string(word);
        let bound =
            bound.parse().map_err(|_| unplaced(Error::new("the bound is no whole number")))?;
        let (element, _) = self.group.evaluate(&text).map_err(|error| js_error(&error, &text))?;
        Ok(self.group.is_within(&text, &element, &bound).map_err(unplaced)?.0)
    }

    /// Whether the two words are one element.
    pub fn equal(&self, first: &JsString, second: &JsString) -> Result<bool, JsValue> {
        let [first, second] = [first, second].map(|word| {
            let text = rust_string(word);
            self.group.comparable(&text).map_err(|error| js_error(&error, &text))
        });
        first?.0.equals(&second?.0).map_err(unplaced)
    }

    /// All the geodesics.
    pub fn census(&self, word: &JsString) -> Result<Census, JsValue> {
        let (group, text) = (
            self.group.elder("counting or listing geodesics").map_err(unplaced)?,
            rust_string(word),
        );
        let (element, alphabet) =
            group.element_and_alphabet(&text).map_err(|error| js_error(&error, &text))?;
        let geodesics = Geodesics::of(&element).map_err(unplaced)?;
        Ok(Census { geodesics, alphabet, format: self.format, listed: BigUint::ZERO })
    }

    /// The number of elements at each distance.
    pub fn growth(&self, radius: usize) -> Result<Vec<String>, JsValue> {
        Ok(growth(self.group.elder("`growth`").map_err(unplaced)?.p(), radius)
            .map_err(unplaced)?
            .iter()
            .map(ToString::to_string)
            .collect())
    }

    /// How many bricks a loop encloses.
    pub fn area(&self, word: &JsString) -> Result<String, JsValue> {
        let (group, text) = (self.group.elder("`area`").map_err(unplaced)?, rust_string(word));
        Ok(group.area(&text).map_err(|error| js_error(&error, &text))?.to_string())
    }

    /// The verdict on an answer.
    pub fn mark(&self, word: &JsString, answer: &JsString) -> Result<Ts<MarkText>, JsValue> {
        let (group, text) = (self.group.elder("`mark`").map_err(unplaced)?, rust_string(word));
        let Mark { verdict, letters, length, why } =
            group.mark(&text, &rust_string(answer)).map_err(|error| js_error(&error, &text))?;
        let (verdict, letters) = (verdict.to_string(), letters.map(|it| it.to_string()));
        Ok(plain(&MarkText { verdict, letters, length: length.to_string(), why }))
    }

    fn read(&self, word: &JsString) -> Result<(AnyElement, Conventions), JsValue> {
        let text = rust_string(word);
        self.group.evaluate(&text).map_err(|error| js_error(&error, &text))
    }
}

/// The geodesics of one element, to count or to go through.
#[wasm_bindgen]
pub struct Census {
    geodesics: Geodesics,
    alphabet: Alphabet,
    format: AnswerFormat,
    listed: BigUint,
}

#[wasm_bindgen]
impl Census {
    /// How many there are.
    pub fn count(&self) -> String {
        self.geodesics.count().to_string()
    }

    /// The next one, until there are no more.
    pub fn advance(&mut self) -> Result<Option<String>, JsValue> {
        let Some(letters) = self.geodesics.nth(&self.listed) else { return Ok(None) };
        self.listed += 1u32;
        Word::from_letters(&letters)
            .format(self.format.for_words().map_err(unplaced)?, &self.alphabet)
            .map(Some)
            .map_err(unplaced)
    }
}
