//! The choices that were made in reading a text, and the notes that tell the user of them.

use super::advice::{COLUMNS, LETTERS, NOT_A_LIST};
use crate::word::Exponents;
use crate::word::characters::superscript;
use crate::{Alphabet, Letter};

/// A choice in reading a text, where authors differ or something is passed over.
#[derive(Clone, Copy)]
pub(crate) enum Convention {
    Conjugate,
    StarConjugate,
    Coefficient,
    Commutator,
    RoundCommutator,
    CurlyCommutator,
    CalledCommutator,
    ForwardCommutator,
    NotAList,
    Quotient,
    BareExponent,
    Inverse,
    Tie,
    Columns,
    Pieces,
    Comment,
    Label,
    Tietze,
    NotSyllables,
    Letters,
    NotLetters,
    Pairs,
    Arrows,
    Matrix,
}

/// A note shows the signs that were typed, but not the words, so that a long file gives it once.
const NOTES: [(Convention, &str); 24] = [
    (Convention::Conjugate, "u^v is read as v⁻¹ u v, as in GAP."),
    (
        Convention::StarConjugate,
        "u ** v is read as the conjugate v⁻¹ u v. For Mathematica’s product, write a space in place of **.",
    ),
    (Convention::Coefficient, "u^(2v) is read as v⁻¹ u² v, and likewise for any number."),
    (Convention::Commutator, "[u, v] is read as the commutator u⁻¹ v⁻¹ u v."),
    (Convention::RoundCommutator, "(u, v) is read as the commutator u⁻¹ v⁻¹ u v, as in Magma."),
    (Convention::CurlyCommutator, "{u, v} inside a word is read as the commutator u⁻¹ v⁻¹ u v."),
    (Convention::CalledCommutator, "Comm(u, v) is read as u⁻¹ v⁻¹ u v, as in GAP."),
    (
        Convention::ForwardCommutator,
        "[u, v] is read as u v u⁻¹ v⁻¹, since only that makes the relation one of BS(1,p).",
    ),
    (Convention::NotAList, NOT_A_LIST),
    (Convention::Quotient, "u/v is read as u v⁻¹, where v is the next factor only."),
    (Convention::BareExponent, "A number after a letter or a bracket is read as its exponent."),
    (Convention::Inverse, "~u, like a bar over u, is read as u⁻¹."),
    (Convention::Tie, "~ is read as TeX’s space. For Sage’s inverse, write u*~v."),
    (Convention::Columns, COLUMNS),
    (
        Convention::Pieces,
        "The lines or quoted pieces are multiplied as one word. For a list of words, write [\"u\", \"v\"].",
    ),
    (Convention::Comment, "From # on, the line is read as a comment."),
    (Convention::Label, "The name before = is passed over, since it is not a word."),
    (
        Convention::Tietze,
        "The numbers are read as a Tietze list: 1 and 2 are the generators, and a minus is an inverse.",
    ),
    (
        Convention::NotSyllables,
        "GAP’s ExtRepOfObj lists each generator and then its exponent. For that reading of [2, 1, 1, 2], write [2 => 1, 1 => 2].",
    ),
    (Convention::Letters, LETTERS),
    (
        Convention::NotLetters,
        "Each letter in quotes is read as a word of its own. For the one word that they spell, leave out the quotes and the commas.",
    ),
    (
        Convention::Pairs,
        "Each pair (x, n) is read as the syllable xⁿ, as SymPy and Sage print them. For a commutator, write Comm(u, v).",
    ),
    (
        Convention::Arrows,
        "Each i => n is read as generator i to the power n, as OSCAR prints syllables.",
    ),
    (
        Convention::Matrix,
        "The matrix [[pⁿ, x], [0, 1]] is read as the element with that x on level n: a is [[1, 1], [0, 1]], and t is [[p, 0], [0, 1]].",
    ),
];

/// A set of conventions. It takes no more bytes than it needs, since the scanner holds one and is
/// copied at every step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Applied([u8; NOTES.len().div_ceil(8)]);

impl Applied {
    pub fn add(&mut self, convention: Convention) {
        self.0[convention as usize / 8] |= 1 << (convention as u8 % 8);
    }

    pub fn has(self, convention: Convention) -> bool {
        self.0[convention as usize / 8] & 1 << (convention as u8 % 8) != 0
    }

    pub fn without(mut self, convention: Convention) -> Self {
        self.0[convention as usize / 8] &= !(1 << (convention as u8 % 8));
        self
    }

    pub fn and(self, other: Self) -> Self {
        Self(std::array::from_fn(|index| self.0[index] | other.0[index]))
    }

    /// Adds a sentence for each, unless it is there already.
    pub fn note(self, notes: &mut Vec<String>) {
        if self == Self::default() {
            return;
        }
        for (convention, note) in NOTES {
            if self.has(convention) && !notes.iter().any(|known| known == note) {
                notes.push(note.into());
            }
        }
    }
}

/// The choices that were made in reading a word.
#[derive(Clone, Debug, Default)]
pub(crate) struct Conventions {
    pub alphabet: Alphabet,
    /// The prefix of numbered generators, such as `f` for `f1` and `f2`.
    pub numbered: Option<String>,
    pub applied: Applied,
    /// The letters that the word uses as named exponents.
    pub exponents: String,
}

impl Conventions {
    /// For a place that takes one word, where advice on giving a list would mislead.
    pub fn of_one_word(self) -> Self {
        Self { applied: self.applied.without(Convention::NotAList), ..self }
    }

    /// Adds a sentence for each choice. `expected` has the letters that the group was given.
    pub fn note(&self, expected: &Alphabet, exponents: Exponents, notes: &mut Vec<String>) {
        let name = |letter| self.alphabet.spell(letter).0;
        if self.alphabet != *expected {
            let (a, t) = (name(Letter::A), name(Letter::T));
            let raised = |power: i32| {
                if power == 1 { String::new() } else { superscript(&power.to_string()) }
            };
            let (m, n) =
                (raised(exponents.m), exponents.p().map_or(raised(exponents.n), |_| "ᵖ".into()));
            notes.push(format!("{t} is read as the letter that climbs: {t} {a}{m} {t}⁻¹ = {a}{n}. Give a relation to choose otherwise."));
        }
        self.applied.note(notes);
        if let Some(prefix) = &self.numbered {
            let [first, second] = self.alphabet.generators().map(name);
            notes.push(format!("{prefix}1 is read as {first}, and {prefix}2 as {second}."));
        }
    }
}
