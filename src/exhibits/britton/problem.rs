//! A word that has been read in a group other than BS(1,p).

use crate::britton::{Element, Group, Trace};
use crate::exhibits::MOST_ANIMATED;
use crate::exhibits::equation::Equation;
use crate::exhibits::problem::{Refusal, Typed};
use crate::notation::WordText;
use crate::word::Exponents;
use crate::{Error, Letter, Word};
use std::cell::OnceCell;

pub(crate) struct OtherProblem {
    pub text: WordText,
    pub element: Element,
    /// If the word is one side of an equation.
    pub(super) comparison: Option<Comparison>,
    geodesic: OnceCell<Result<Vec<Letter>, Error>>,
}

/// The side that the word is compared with.
pub(super) struct Comparison {
    pub text: WordText,
    pub holds: bool,
    pub equation: Equation,
}

impl OtherProblem {
    /// Of an equation, the word is the first of the two sides that are compared.
    pub fn new(
        group: Group,
        typed: &Typed,
        item: usize,
        equation: Option<Equation>,
    ) -> Result<Self, Refusal> {
        let read = |item| {
            typed.read(item, |text| Ok((group.element(text)?, WordText::new(&group.reader, text)?)))
        };
        let (element, text) = read(equation.as_ref().map_or(item, |it| it.compared[0]))?;
        let mut comparison = None;
        if let Some(equation) = equation {
            let (other, text) = read(equation.compared[1])?;
            comparison = Some(Comparison { text, holds: other == element, equation });
        }
        Ok(Self { text, element, comparison, geodesic: OnceCell::new() })
    }

    pub fn exponents(&self) -> Exponents {
        self.text.reader.exponents
    }

    /// A geodesic, even one that is too long to draw.
    pub fn shortest(&self) -> Result<Word, Error> {
        match self.geodesic() {
            Err(_) if self.exponents().is_flat() => self.element.geodesic(),
            outcome => outcome.map(Word::from_letters),
        }
    }

    /// The word without its pinches, unless it is too long to draw.
    pub(super) fn reduced(&self) -> Option<Vec<Letter>> {
        let trace =
            Trace::record(self.exponents(), &self.text.letters(MOST_ANIMATED)?, MOST_ANIMATED)?;
        Some(trace.word_after(trace.pinches.len()))
    }

    /// The reduced word, if search proves that nothing is shorter, or else the word that it found.
    /// The search is left until it is asked for, since the page reads words as they are typed.
    pub fn geodesic(&self) -> Result<&[Letter], Error> {
        let found = self.geodesic.get_or_init(|| {
            let too_long = || Error::new("this geodesic is too long to draw");
            let found = self.element.geodesic()?.letters(MOST_ANIMATED).ok_or_else(too_long)?;
            Ok(self.reduced().filter(|reduced| reduced.len() == found.len()).unwrap_or(found))
        });
        found.as_deref().map_err(Error::clone)
    }
}
