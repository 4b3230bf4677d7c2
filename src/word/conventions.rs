use super::{Alphabet, Letter};

/// The choices that were made in reading a word, where authors differ.
#[derive(Clone, Debug, Default)]
pub(crate) struct Conventions {
    pub alphabet: Alphabet,
    /// The prefix of numbered generators, such as `f` for `f1` and `f2`.
    pub numbered: Option<String>,
    pub conjugate: bool,
    pub commutator: bool,
    pub quotient: bool,
    pub bare_exponent: bool,
}

impl Conventions {
    /// A sentence for each choice. `expected` has the letters that the group was given.
    pub fn notes(&self, expected: &Alphabet) -> Vec<String> {
        let name = |letter| self.alphabet.spell(letter).0;
        let mut notes = Vec::new();
        if self.alphabet != *expected {
            let (a, t) = (name(Letter::A), name(Letter::T));
            notes.push(format!("{t} is read as the letter that climbs: {t} {a} {t}⁻¹ = {a}ᵖ."));
        }
        if let Some(prefix) = &self.numbered {
            let [first, second] = self.alphabet.generators().map(name);
            notes.push(format!("{prefix}1 is read as {first}, and {prefix}2 as {second}."));
        }
        for (applies, note) in [
            (self.conjugate, "u^v is read as v⁻¹ u v, as in GAP."),
            (self.commutator, "[u, v] is read as u⁻¹ v⁻¹ u v, as in GAP."),
            (self.quotient, "u/v is read as u v⁻¹, where v is the next factor only."),
            (self.bare_exponent, "A number after a letter or a bracket is read as its exponent."),
        ] {
            if applies {
                notes.push(note.into());
            }
        }
        notes
    }
}
