//! [`Reader`], which reads text in any Baumslag-Solitar group, and [`Group`], its public face for
//! BS(1,p).

pub(super) mod bindings;
mod group;
mod reading;
mod text;
mod typing;
mod words;

use num_traits::ToPrimitive;

use super::conventions::Conventions;
use super::dialect::Dialect;
use super::grammar::read_number;
use super::lists::{self, Kind, Passage};
use super::meaning::{Meaning, Spelling};
use super::relation::{Relation, Scope, read_relation};
use super::scan::{Scanner, is_blank};
use crate::group::{bad_p, check_p};
use crate::word::Exponents;
use crate::word::limits::MAX_LETTERS;
use crate::{Alphabet, BigInt, BigUint, Error, Letter};
use bindings::first_values;
pub use group::Group;
pub use reading::Reading;
pub(crate) use text::WordText;

/// A relation and the letters in which words are written. It works out no elements.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Reader {
    pub exponents: Exponents,
    pub alphabet: Alphabet,
    /// How the relation was read.
    pub notes: Vec<String>,
    dialect: Dialect,
    /// The letters that the relation uses for numbers.
    parameters: String,
}

impl Reader {
    pub fn new(exponents: Exponents) -> Self {
        let dialect = Dialect { p: exponents.p(), ..Dialect::default() };
        Self::of(Relation { exponents, dialect, notes: Vec::new() })
    }

    fn of(Relation { exponents, dialect, notes }: Relation) -> Self {
        let alphabet = dialect.alphabet.clone().unwrap_or_default();
        let parameters = dialect.values.iter().map(|&(name, _)| name).collect();
        Self { exponents, alphabet, notes, dialect, parameters }
    }

    /// A letter such as p or n in an exponent stands for `p`.
    pub fn from_relation(relation: &str, p: u32, scope: Scope) -> Result<Self, Error> {
        read_relation(relation, p, &[], scope).map(Self::of)
    }

    /// See [`Group::from_settings`]. Letters in the relation may have `values`, such as `m=2, n=3`.
    pub fn from_settings(
        p: Option<&str>,
        relation: Option<&str>,
        values: &str,
        scope: Scope,
    ) -> Result<Self, Error> {
        let given = match p.map(|text| Scanner::whole(text).plain_rest()).filter(|p| !p.is_empty())
        {
            Some(text) => Some(read_p(&text).ok_or_else(|| bad_p(&text))?),
            None => None,
        };
        let p = given.unwrap_or(2);
        check_p(p)?;
        let Some(relation) = relation.filter(|text| !is_blank(text)) else {
            return Ok(Self::new(Exponents::of_p(p)));
        };
        let reader = Self::of(read_relation(relation, p, &first_values(values), scope)?);
        let fault = match reader.exponents.p() {
            own if given.is_none() || own == given => return Ok(reader),
            Some(own) => format!("the relation has p = {own}"),
            None => format!("the relation is that of {}, which has no p", reader.exponents),
        };
        Err(Error::new(format!("p is {p}, but {fault}")).with_hint("give only one of them"))
    }

    /// Gives a value to a named exponent; see [`Group::with_value`].
    pub fn bind(&mut self, name: char, value: BigInt) -> Result<(), Error> {
        let is_generator =
            self.is_word(&format!("{name}^0")) && (name != 'b' || self.dialect.alphabet.is_some());
        if !name.is_ascii_alphabetic() || is_generator {
            let error = Error::new(format!("`{name}` cannot name an exponent"));
            return Err(error.with_hint("choose a Latin letter that is not a generator, such as n"));
        }
        if let Some(fixed) = self.fixed_value(name).filter(|fixed| *fixed != value) {
            let error = Error::new(format!("`{name}` belongs to the group, where it is {fixed}"));
            return Err(error.with_hint(
                "a group has one value of it; set p or the relation, or use another letter",
            ));
        }
        self.dialect.values.retain(|&(own, _)| own != name);
        self.dialect.values.push((name, value));
        Ok(())
    }

    /// The value of p, or of a letter in the relation.
    fn fixed_value(&self, name: char) -> Option<BigInt> {
        let p = self.dialect.p.filter(|_| name == 'p').map(BigInt::from);
        p.or(self.dialect.given(name).filter(|_| self.parameters.contains(name)).cloned())
    }

    pub fn parse<M: Meaning>(
        &self,
        text: &str,
        meaning: M,
    ) -> Result<(M::Closed, Conventions), Error> {
        lists::read_word(Scanner::whole(text), &self.dialect, meaning)
    }

    pub fn is_word(&self, text: &str) -> bool {
        self.count_letters(text).is_ok()
    }

    /// How many letters a word has when it is written out.
    pub fn count_letters(&self, text: &str) -> Result<(BigUint, Conventions), Error> {
        let (spelt, conventions) = self.parse(text, Spelling::up_to(0))?;
        Ok((spelt.count, conventions))
    }

    /// The word written out, unless it has more than `limit` letters.
    pub fn spell(
        &self,
        text: &str,
        limit: usize,
    ) -> Result<(Option<Vec<Letter>>, Conventions), Error> {
        let (count, conventions) = self.count_letters(text)?;
        Ok((self.write_out(text, &count, limit), conventions))
    }

    /// The letters of a text that is known to be a word of `count` letters.
    fn write_out(&self, text: &str, count: &BigUint, limit: usize) -> Option<Vec<Letter>> {
        let count = count.to_usize().filter(|&count| count <= limit.min(MAX_LETTERS))?;
        Some(self.parse(text, Spelling::up_to(count)).ok()?.0.letters)
    }

    pub fn split(&self, text: &str) -> Result<Option<Passage>, Error> {
        lists::split(text, &self.dialect)
    }

    /// See [`Group::words`].
    pub fn words<'a>(&self, text: &'a str) -> Result<Vec<&'a str>, Error> {
        Ok(match self.split(text)? {
            Some(passage) if passage.kind != Kind::Commutator => {
                passage.parts.into_iter().map(|part| &text[part]).collect()
            }
            _ => vec![text],
        })
    }

    /// Each of a word's named exponents other than p, as `n=3`.
    pub fn values_in(&self, conventions: &Conventions) -> Vec<String> {
        let binding = |name| Some(format!("{name}={}", self.value_of(name)?));
        conventions.exponents.chars().filter_map(binding).collect()
    }

    /// The notes of the relation, and then those of a word.
    pub fn notes_with(&self, conventions: &Conventions) -> Vec<String> {
        let mut notes = self.notes.clone();
        conventions.note(&self.alphabet, self.exponents, &mut notes);
        notes
    }
}

/// A number as an exponent may be written, or digits that are grouped in threes.
fn read_p(text: &str) -> Option<u32> {
    if let Some(number) = read_number(text) {
        return number.try_into().ok();
    }
    let mut groups = text.split([',', '_', ' ']);
    groups.next()?.parse().ok().and_then(|first| {
        groups.try_fold(first, |p: u32, group| {
            let group = group.parse().ok().filter(|_| group.len() == 3)?;
            p.checked_mul(1000)?.checked_add(group)
        })
    })
}
