//! A word that has been read.

use num_bigint::BigUint;

use super::Group;
use crate::notation::conventions::Conventions;
use crate::notation::lists::Kind;
use crate::notation::meaning::{Echo, Spelling};
use crate::word::limits::MAX_LETTERS;
use crate::{Alphabet, Element, Error, Letter};

/// A text that has been understood as a word: its element, its letters and how it was read.
///
/// ```
/// let reading = bs_geodesic::Group::new(2)?.read("[a, t]")?;
/// assert_eq!(reading.as_read(80), "a⁻¹ t⁻¹ a t");
/// assert_eq!(reading.element().length(), 3u32.into());
/// # Ok::<(), bs_geodesic::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Reading {
    group: Group,
    /// Read again for each question, which takes less memory than any syntax tree.
    text: String,
    element: Element,
    letter_count: BigUint,
    conventions: Conventions,
}

impl Reading {
    pub(super) fn new(group: &Group, text: &str) -> Result<Self, Error> {
        let (element, conventions) = group.evaluate(text)?;
        let (spelt, _) = group.parse(text, Spelling::up_to(0))?;
        let (group, text) = (group.clone(), text.into());
        Ok(Self { group, text, element, letter_count: spelt.count, conventions })
    }

    /// The element that the word stands for.
    ///
    /// ```
    /// assert!(bs_geodesic::Group::new(2)?.read("t a T A A")?.element().is_identity());
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn element(&self) -> &Element {
        &self.element
    }

    /// The letters that the word is in: the group's, unless it used `b` for `t`.
    ///
    /// ```
    /// use bs_geodesic::{Group, Letter};
    /// assert_eq!(Group::new(2)?.read("b a b^-1")?.alphabet().spell(Letter::T), ("b", 1));
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn alphabet(&self) -> &Alphabet {
        &self.conventions.alphabet
    }

    /// How many letters the word has when it is written out.
    ///
    /// ```
    /// assert_eq!(bs_geodesic::Group::new(2)?.read("(a a^-1)^50")?.letter_count(), 100u32.into());
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn letter_count(&self) -> BigUint {
        self.letter_count.clone()
    }

    /// The word written out, with nothing cancelled; `None`, at once, if it has more letters than
    /// `limit` or [`MAX_LETTERS`].
    ///
    /// ```
    /// use bs_geodesic::{Group, Letter::*};
    /// assert_eq!(Group::new(2)?.read("a^t")?.letters(10), Some(vec![TInv, A, T]));
    /// assert_eq!(Group::new(2)?.read("a^11")?.letters(10), None);
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn letters(&self, limit: usize) -> Option<Vec<Letter>> {
        self.group.write_out(&self.text, &self.letter_count, limit)
    }

    /// The word as it was understood, in Unicode. Powers are kept; conjugates, commutators and
    /// quotients are spelt out. A text of more than `max_chars` characters ends in an ellipsis.
    ///
    /// ```
    /// let reading = bs_geodesic::Group::new(2)?.read("(a^t*a)^3/t")?;
    /// assert_eq!(reading.as_read(80), "(t⁻¹ a t a)³ t⁻¹");
    /// assert_eq!(reading.as_read(9), "(t⁻¹ a …");
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn as_read(&self, max_chars: usize) -> String {
        let max_chars = max_chars.min(MAX_LETTERS);
        let echoed = self.group.parse(&self.text, Echo::new(self.alphabet(), max_chars));
        echoed.unwrap_or_default().0.cut(max_chars)
    }

    /// A sentence for each convention on which authors differ, in the relation or in the word.
    ///
    /// ```
    /// let group = bs_geodesic::Group::new(2)?;
    /// assert_eq!(group.read("a^t")?.notes(), ["u^v is read as v⁻¹ u v, as in GAP."]);
    /// assert!(group.read("a t")?.notes().is_empty());
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn notes(&self) -> Vec<String> {
        self.group.notes_with(&self.conventions)
    }

    /// This reading, as that of an item in a text of this kind.
    pub(crate) fn within(mut self, kind: Kind) -> Self {
        self.conventions.applied = self.conventions.applied.and(kind.applied());
        self
    }

    /// The letters of its named exponents, other than p.
    pub(crate) fn exponents(&self) -> &str {
        &self.conventions.exponents
    }
}
