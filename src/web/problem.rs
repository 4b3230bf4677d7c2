//! A word that has been read, as the front end sees it.

use super::answers::rust_string;
use super::exhibit::JsExhibit;
use super::fault::unplaced;
use super::letters::{from_plain, to_plain};
use super::plain_data::{Forms, RichText, Summary, plain};
use crate::exhibits::answer::Answer;
use crate::exhibits::explore::distance::long_way;
use crate::exhibits::explore::every_geodesic::Bundle;
use crate::exhibits::problem::{Problem, group};
use crate::exhibits::target::geodesic_of;
use crate::render::answer_format::AnswerFormat;
use crate::scene::Text;
use crate::sheet::power;
use crate::{Element, Format, Group, Letter, Word};
use js_sys::JsString;
use std::rc::Rc;
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// A word for the relation `from`, in the letters of the relation `to`; nothing if any of them
/// cannot be read.
#[wasm_bindgen]
pub fn translate(word: &str, p: &str, values: &str, from: &str, to: &str) -> Option<String> {
    // The p may have been changed to suit another relation already.
    let from = group(p, from, values).or_else(|_| group("", from, values)).ok()?;
    from.translate(word, &group("", to, "").ok()?).ok()
}

/// The p of a relation: `usual`, unless the relation names its own. Nothing if it cannot be read.
#[wasm_bindgen(js_name = relationP)]
pub fn relation_p(relation: &str, usual: &str) -> Option<u32> {
    let p = |given| Group::from_settings(given, Some(relation)).map(|group| group.p()).ok();
    p(Some(usual)).or_else(|| p(None))
}

/// One word in one group.
#[wasm_bindgen(js_name = Problem)]
pub struct JsProblem(pub(super) Problem);

#[wasm_bindgen(js_class = Problem)]
impl JsProblem {
    /// Reads a word. The settings are as typed, and blank if not given; `item` picks from a list.
    /// What is thrown names the setting at fault.
    #[wasm_bindgen(constructor)]
    pub fn new(
        word: &JsString,
        p: &str,
        relation: &str,
        values: &str,
        item: usize,
    ) -> Result<JsProblem, JsValue> {
        Ok(Self(Problem::new(group(p, relation, values)?, &rust_string(word), item)?))
    }

    /// How the word was read.
    pub fn summary(&self) -> Ts<Summary> {
        let (p, alphabet) = (self.0.group.p(), self.0.reading.alphabet());
        let set = |markup: &str| RichText::from(&Text::set(markup, &alphabet.into()));
        let up = if alphabet.spell(Letter::T).1 < 0 { "t^{-1}" } else { "t" };
        let presentation = |p: u32| set(&format!("$⟨a, {up} | t a t^{{-1}} = a^{{{p}}}⟩$"));
        let spelt = |letters: &[Letter]| {
            Word::from_letters(letters).format(Format::Power, alphabet).unwrap_or_default()
        };
        let base = alphabet.spell(Letter::A).0;
        let any_p = if [base, alphabet.spell(Letter::T).0].contains(&"p") {
            p.to_string()
        } else {
            "p".into()
        };
        plain(&Summary {
            p,
            relation: format!("{} = {base}^{any_p}", spelt(&[Letter::T, Letter::A, Letter::TInv])),
            presentation: presentation(p),
            tour_presentation: presentation(2),
            letters: Letter::ALL
                .iter()
                .map(|&letter| set(&format!("${}$", power(letter, 1))))
                .collect(),
            as_read: self.0.reading.as_read(160),
            notes: self.0.reading.notes(),
            length: self.0.reading.element().length().to_string(),
            letter_count: self.0.reading.letter_count().to_string(),
            words: self.0.words.clone(),
            word_count: self.0.word_count as u32,
            is_equation: self.0.is_equation,
            values: self
                .0
                .reading
                .exponents()
                .chars()
                .filter_map(|name| Some(format!("{name}={}", self.0.group.value_of(name)?)))
                .collect(),
            is_animated: self.0.watch().is_some(),
        })
    }

    /// The geodesic that the page shows, whole: the trace's own, or else the normal form.
    pub fn geodesic(&self, format: &str) -> Result<String, JsValue> {
        let element = self.0.reading.element();
        let word = || {
            self.0.watch().map_or_else(
                || element.geodesic(),
                |watch| Word::from_letters(watch.trace.geodesic()),
            )
        };
        let format: AnswerFormat = format.parse().map_err(unplaced)?;
        format.write(element, word, self.0.reading.alphabet()).map_err(unplaced)
    }

    /// The element in other forms.
    pub fn forms(&self, max_digits: usize) -> Ts<Forms> {
        let element = self.0.reading.element();
        let [[scale, shift], _] = element.matrix(max_digits);
        plain(&Forms {
            scale,
            shift,
            affine_map: element.affine_map(max_digits),
            britton: element.britton_form(self.0.reading.alphabet(), max_digits),
        })
    }

    /// Letters of `aAtT` in the user's own letters and in power notation.
    pub fn spell(&self, letters: &str) -> Result<String, JsValue> {
        Word::from_letters(&from_plain(letters))
            .format(Format::Power, self.0.reading.alphabet())
            .map_err(unplaced)
    }

    /// The geodesic that Explore draws, in `aAtT`.
    #[wasm_bindgen(js_name = plainGeodesic)]
    pub fn plain_geodesic(&self) -> String {
        self.0.target().map(|target| to_plain(&target.geodesic)).unwrap_or_default()
    }

    /// A roundabout word, in the user's letters, for the element that the `aAtT` `letters` reach.
    #[wasm_bindgen(js_name = longWay)]
    pub fn long_way(&self, letters: &str) -> Result<String, JsValue> {
        let p = self.0.group.p();
        let geodesic =
            geodesic_of(&Element::from_letters(p, &from_plain(letters))).map_err(unplaced)?;
        self.spell(&to_plain(&long_way(p, &geodesic)))
    }

    /// The trace of the algorithm, or the answer alone if the word is too long for that.
    pub fn watch(&self) -> JsExhibit {
        match self.0.watch() {
            Some(watch) => JsExhibit(watch.clone()),
            None => JsExhibit(Rc::new(Answer::new(&self.0.reading))),
        }
    }

    /// How many geodesics there are.
    #[wasm_bindgen(js_name = geodesicCount)]
    pub fn geodesic_count(&self) -> Result<js_sys::BigInt, JsValue> {
        let bundle = Bundle::of(&self.0).map_err(unplaced)?;
        Ok(js_sys::BigInt::new(&bundle.count.to_string().into())?)
    }
}
