//! The element that Try and Explore are about, with a word and a geodesic that reach it.

use super::MOST_ANIMATED;
use super::prose::counted;
use crate::sheet::Position;
use crate::{Alphabet, Element, Error, Letter, Reading};

pub(crate) struct Target {
    pub p: u32,
    pub alphabet: Alphabet,
    pub element: Element,
    /// The word as given, or the geodesic if that word is too long to draw.
    pub input: Vec<Letter>,
    pub geodesic: Vec<Letter>,
    pub end: Position,
}

impl Target {
    /// Keeps to the geodesic that was `watched`, if any. Refuses an element too far away to draw.
    pub fn new(reading: &Reading, watched: Option<&[Letter]>) -> Result<Self, Error> {
        let element = reading.element().clone();
        let geodesic = watched.map_or_else(|| geodesic_of(&element), |word| Ok(word.to_vec()))?;
        Ok(Self {
            p: element.p(),
            alphabet: reading.alphabet().clone(),
            input: reading.letters(MOST_ANIMATED).unwrap_or_else(|| geodesic.clone()),
            end: Position::of(&geodesic),
            geodesic,
            element,
        })
    }
}

/// A geodesic, written out. One longer than `most` is not even built.
pub(crate) fn geodesic_within(element: &Element, most: usize) -> Option<Vec<Letter>> {
    (element.length() <= most.into()).then(|| element.geodesic().letters(most)).flatten()
}

pub(crate) fn geodesic_of(element: &Element) -> Result<Vec<Letter>, Error> {
    geodesic_within(element, MOST_ANIMATED).ok_or_else(|| {
        Error::new(format!(
            "this picture shows geodesics of up to {}, and this one is longer",
            counted(MOST_ANIMATED, "letter")
        ))
        .with_hint("the Watch mode gives its length")
    })
}

/// The length of an element that is known to be near.
pub(crate) fn length_of(element: &Element) -> u32 {
    u32::try_from(element.length()).unwrap_or(u32::MAX)
}
