//! A word that has been read, and every show that can be made of it.

use super::answers::{js_error, rust_string, unplaced};
use super::plain_data::{RichText, Summary, to_js};
use super::show::{Kind, Show};
use crate::scene::MOST_ANIMATED;
use crate::scene::answer::Answer;
use crate::scene::explore::distance::{Distances, Field, long_way};
use crate::scene::explore::every_geodesic::{Bundle, EveryGeodesic};
use crate::scene::explore::growth::Growth;
use crate::scene::explore::sheets::Sheets;
use crate::scene::explore::triangle::Triangle;
use crate::scene::target::{Target, geodesic_of};
use crate::scene::text::{Text, power};
use crate::scene::tour::Tour;
use crate::scene::walk::{MOST_MOVES, Walk};
use crate::scene::watch::Watch;
use crate::{BigUint, Element, Error, Format, Group, Letter, Reading, Word};
use js_sys::JsString;
use std::cell::OnceCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

/// The page reads words as they are typed, so it takes only what it can answer at once.
const MOST_LETTERS: usize = 12_000_000;

/// Walks cross the boundary in these letters, whatever the user calls them.
const PLAIN_LETTERS: &str = "aAtT";

/// One word in one group. What several shows share is worked out once, when first needed.
#[wasm_bindgen]
pub struct Problem {
    group: Group,
    reading: Reading,
    watch: OnceCell<Option<Rc<Watch>>>,
    target: OnceCell<Result<Rc<Target>, Error>>,
    field: OnceCell<Rc<Field>>,
    bundle: OnceCell<Result<Rc<Bundle>, Error>>,
}

#[wasm_bindgen]
impl Problem {
    /// Reads a word. `p` and `relation` are as typed, and blank if not given.
    #[wasm_bindgen(constructor)]
    pub fn new(word: &JsString, p: &str, relation: &str) -> Result<Problem, JsValue> {
        let group = Group::from_settings(Some(p), Some(relation))
            .map_err(|error| js_error(&error, relation))?
            .with_budget(MOST_LETTERS);
        let word = rust_string(word);
        let reading = group.read(&word).map_err(|error| js_error(&error, &word))?;
        let (watch, target, field, bundle) = Default::default();
        Ok(Self { group, reading, watch, target, field, bundle })
    }

    /// How the word was read.
    #[wasm_bindgen(unchecked_return_type = "import('../src/wasm-types').Summary")]
    pub fn summary(&self) -> JsValue {
        let (p, alphabet) = (self.group.p(), self.reading.alphabet());
        let set = |markup: &str| RichText::from(&Text::set(markup, alphabet));
        let up = if alphabet.spell(Letter::T).1 < 0 { "t^{-1}" } else { "t" };
        to_js(&Summary {
            p,
            presentation: set(&format!("$⟨a, {up} | t a t^{{-1}} = a^{{{p}}}⟩$")),
            letters: Letter::ALL
                .iter()
                .map(|&letter| set(&format!("${}$", power(letter, 1))))
                .collect(),
            as_read: self.reading.as_read(160),
            notes: self.reading.notes(),
            length: self.reading.element().length().to_string(),
            is_animated: self.run().is_some(),
        })
    }

    /// The geodesic that the page shows, whole: the run's own, or else the normal form.
    pub fn geodesic(&self, format: &str) -> Result<String, JsValue> {
        let word = self.run().map_or_else(
            || self.reading.element().geodesic(),
            |run| Word::from_letters(run.trace.geodesic()),
        );
        format
            .parse()
            .and_then(|format| word.format(format, self.reading.alphabet()))
            .map_err(unplaced)
    }

    /// The matrix's top row, the affine map, and t⁻ⁱ aʲ tᵏ.
    pub fn forms(&self, max_digits: usize) -> Vec<String> {
        let element = self.reading.element();
        let [[scale, shift], _] = element.matrix(max_digits);
        vec![
            scale,
            shift,
            element.affine_map(max_digits),
            element.britton_form(self.reading.alphabet(), max_digits),
        ]
    }

    /// Letters of `aAtT` in the user's own letters and in power notation.
    pub fn spell(&self, letters: &str) -> Result<String, JsValue> {
        Word::from_letters(&from_plain(letters))
            .format(Format::Power, self.reading.alphabet())
            .map_err(unplaced)
    }

    /// The geodesic that Explore draws, in `aAtT`.
    #[wasm_bindgen(js_name = plainGeodesic)]
    pub fn plain_geodesic(&self) -> String {
        self.target().map(|target| to_plain(&target.geodesic)).unwrap_or_default()
    }

    /// A roundabout word, in the user's letters, for the element that the `aAtT` `letters` reach.
    #[wasm_bindgen(js_name = longWay)]
    pub fn long_way(&self, letters: &str) -> Result<String, JsValue> {
        self.spell(&to_plain(&long_way(self.group.p(), &self.geodesic_to(letters)?)))
    }

    /// The run of the algorithm, or the answer alone if the word is too long for that.
    pub fn watch(&self) -> Show {
        Show(self.run().map_or_else(
            || Kind::Still(Box::new(Answer::new(&self.reading))),
            |run| Kind::Watch(run.clone()),
        ))
    }

    /// The user's walk towards E, given in `aAtT`.
    pub fn walk(&self, moves: &str, wants_hint: bool) -> Result<Show, JsValue> {
        let mut moves = from_plain(moves);
        moves.truncate(MOST_MOVES);
        Ok(Show(Kind::Walk(Walk::new(self.target()?, moves, wants_hint))))
    }

    /// The tour, which is always in BS(1,2).
    pub fn tour() -> Show {
        Show(Kind::Still(Box::new(Tour::new())))
    }

    /// The graph, to be turned.
    pub fn sheets(&self) -> Result<Show, JsValue> {
        Ok(Show(Kind::Still(Box::new(Sheets(self.target()?)))))
    }

    /// Distances on the sheet, with E moved to the end of the `aAtT` letters `end` if given.
    pub fn distances(&self, radius: u32, end: Option<String>) -> Result<Show, JsValue> {
        let target = self.target()?;
        let geodesic =
            end.map_or_else(|| Ok(target.geodesic.clone()), |letters| self.geodesic_to(&letters))?;
        let field = self.field.get_or_init(|| Rc::new(Field::new(target))).clone();
        Ok(Show(Kind::Still(Box::new(Distances { field, radius, geodesic }))))
    }

    /// How many geodesics there are.
    #[wasm_bindgen(js_name = geodesicCount)]
    pub fn geodesic_count(&self) -> Result<js_sys::BigInt, JsValue> {
        Ok(js_sys::BigInt::new(&self.bundle()?.count.to_string().into())?)
    }

    /// Every geodesic, with the one at `index`, in decimal digits, picked out.
    pub fn geodesics(&self, index: &str) -> Result<Show, JsValue> {
        let index = index
            .bytes()
            .filter(u8::is_ascii_digit)
            .fold(BigUint::ZERO, |number, digit| number * 10_u32 + u32::from(digit - b'0'));
        Ok(Show(Kind::Still(Box::new(EveryGeodesic::new(self.bundle()?, &index)))))
    }

    /// The triangle on S, E and the end of a second word.
    pub fn triangle(&self, other: &str) -> Result<Show, JsValue> {
        let group = self.group.with_alphabet_of(&self.reading);
        let is_blank = other.trim_ascii().is_empty();
        let other = group.element(other).map_err(|error| js_error(&error, other))?;
        Ok(Show(Kind::Still(Box::new(
            Triangle::new(self.target()?, &other, is_blank).map_err(unplaced)?,
        ))))
    }

    /// The group's growth up to `radius`.
    pub fn growth(&self, radius: u32) -> Result<Show, JsValue> {
        Ok(Show(Kind::Growth(Growth::new(self.group.p(), radius).map_err(unplaced)?)))
    }

    fn run(&self) -> Option<&Rc<Watch>> {
        let record = |letters: Vec<Letter>| {
            Rc::new(Watch::new(self.group.p(), &letters, self.reading.alphabet()))
        };
        self.watch.get_or_init(|| self.reading.letters(MOST_ANIMATED).map(record)).as_ref()
    }

    fn target(&self) -> Result<Rc<Target>, JsValue> {
        self.target
            .get_or_init(|| {
                Target::new(&self.reading, self.run().map(|run| run.trace.geodesic())).map(Rc::new)
            })
            .clone()
            .map_err(unplaced)
    }

    fn bundle(&self) -> Result<Rc<Bundle>, JsValue> {
        let target = self.target()?;
        self.bundle.get_or_init(|| Bundle::new(target).map(Rc::new)).clone().map_err(unplaced)
    }

    fn geodesic_to(&self, letters: &str) -> Result<Vec<Letter>, JsValue> {
        geodesic_of(&Element::from_letters(self.group.p(), &from_plain(letters))).map_err(unplaced)
    }
}

fn from_plain(text: &str) -> Vec<Letter> {
    let place = |byte| PLAIN_LETTERS.bytes().position(|letter| letter == byte);
    text.bytes().filter_map(place).map(|index| Letter::ALL[index]).collect()
}

pub(super) fn to_plain(letters: &[Letter]) -> String {
    letters.iter().map(|&letter| char::from(PLAIN_LETTERS.as_bytes()[letter as usize])).collect()
}
