use super::Letter;
use super::characters::other_case;

/// The names of the two generators, and which way is up.
///
/// Inside the crate the relation is always t aᵐ t⁻¹ = aⁿ. An alphabet translates to the letters of
/// whoever typed another one. The default is `a` and `t`.
///
/// ```
/// use bs_geodesic::{Group, Letter};
/// let group = Group::from_relation("y^-1 x y = x^3")?;
/// assert_eq!(group.alphabet().spell(Letter::A), ("x", 1));
/// assert_eq!(group.alphabet().spell(Letter::T), ("y", -1));
/// # Ok::<(), bs_geodesic::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alphabet {
    base: String,
    stable: String,
    /// Whether the stable letter, as named, leads down.
    flipped: bool,
    /// Whether the stable letter is generator number 1.
    stable_is_first: bool,
}

impl Default for Alphabet {
    fn default() -> Self {
        Self::new("a", "t", false)
    }
}

impl Alphabet {
    pub(crate) fn new(base: &str, stable: &str, flipped: bool) -> Self {
        Self { base: base.into(), stable: stable.into(), flipped, stable_is_first: stable < base }
    }

    /// Numbers the generators from this one, rather than in alphabetical order.
    pub(crate) fn declared_from(self, first: &str) -> Self {
        Self { stable_is_first: self.stable == first, ..self }
    }

    /// The name of this letter's generator, and its exponent, 1 or −1.
    ///
    /// ```
    /// use bs_geodesic::{Alphabet, Letter};
    /// assert_eq!(Alphabet::default().spell(Letter::TInv), ("t", -1));
    /// ```
    pub fn spell(&self, letter: Letter) -> (&str, i32) {
        match (letter.is_t(), self.flipped) {
            (false, _) => (&self.base, letter.sign()),
            (true, false) => (&self.stable, letter.sign()),
            (true, true) => (&self.stable, -letter.sign()),
        }
    }

    /// The letter without an exponent: an inverse takes the other case.
    pub(crate) fn spell_by_case(&self, letter: Letter) -> String {
        match self.spell(letter) {
            (name, 1) => name.into(),
            (name, _) => name.chars().map(other_case).collect(),
        }
    }

    /// The same letters, with the other way up.
    pub(crate) fn upside_down(&self) -> Self {
        Self { flipped: !self.flipped, ..self.clone() }
    }

    /// What a formula calls a word: w, unless that is a generator.
    pub(crate) fn name_of_word(&self) -> &'static str {
        self.unused(["w", "v", "g"])
    }

    /// What a formula calls the x of an element.
    pub(crate) fn name_of_position(&self) -> &'static str {
        self.unused(["x", "z", "s"])
    }

    fn unused(&self, names: [&'static str; 3]) -> &'static str {
        let is_free = |name: &&str| *name != self.base && *name != self.stable;
        names.into_iter().find(is_free).expect("there are only two generators")
    }

    /// The letters that the two names stand for, in the order of their numbers.
    pub(crate) fn generators(&self) -> [Letter; 2] {
        let stable = if self.flipped { Letter::TInv } else { Letter::T };
        if self.stable_is_first { [stable, Letter::A] } else { [Letter::A, stable] }
    }
}
