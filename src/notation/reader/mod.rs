//! [`Group`], through which all text is read, and making one from its settings.

pub(super) mod bindings;
mod reading;
mod typing;
mod words;

use super::dialect::Dialect;
use super::grammar::read_number;
use super::relation::read_relation;
use super::scan::{Scanner, is_blank};
use crate::group::{BUDGET, bad_p, check_p};
use crate::{Alphabet, BigInt, Error};
pub use reading::Reading;

/// The group BS(1,p), with the letters in which its words are written.
///
/// ```
/// let group = bs_geodesic::Group::new(2)?;
/// assert_eq!(group.element("t^3 a t^-3")?.geodesic().to_string(), "t a^4 t^-1");
/// # Ok::<(), bs_geodesic::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    dialect: Dialect,
    alphabet: Alphabet,
    /// How the relation was read.
    notes: Vec<String>,
    /// The letters that the relation uses for p.
    parameters: String,
    /// The most letters that a word may take to work through.
    budget: usize,
}

impl Group {
    /// The group ⟨a, t | t a t⁻¹ = aᵖ⟩.
    ///
    /// # Errors
    /// If p is not from 2 to [`MAX_P`](crate::limits::MAX_P).
    ///
    /// ```
    /// use bs_geodesic::Group;
    /// assert!(Group::new(2).is_ok() && Group::new(1).is_err());
    /// ```
    pub fn new(p: u32) -> Result<Self, Error> {
        check_p(p)?;
        Ok(Self {
            dialect: Dialect::new(p),
            alphabet: Alphabet::default(),
            notes: Vec::new(),
            parameters: String::new(),
            budget: BUDGET,
        })
    }

    /// The group with this relation, which gives the letters, p and which way is up. It may be an
    /// equation, a relator, a whole presentation or a name such as `BS(1,3)`.
    ///
    /// # Errors
    /// If the text cannot be read, or does not define BS(1,p) with p from 2 to [`MAX_P`](crate::limits::MAX_P).
    ///
    /// ```
    /// use bs_geodesic::Group;
    /// assert_eq!(Group::from_relation("t a = a^5 t")?.p(), 5);
    /// let error = Group::from_relation("t a^2 t^-1 = a^3").unwrap_err();
    /// assert_eq!(error.to_string(), "this is BS(2,3), which is not solvable");
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn from_relation(relation: &str) -> Result<Self, Error> {
        Self::new(2)?.with_relation(relation)
    }

    /// The group that two settings describe, each as it was typed. A blank one counts as absent;
    /// with neither, p is 2. In the relation, an exponent such as p or n stands for p.
    ///
    /// # Errors
    /// Those of [`Group::new`] and [`Group::from_relation`], and if the two disagree about p. Only
    /// an error in the relation has a span.
    ///
    /// ```
    /// use bs_geodesic::Group;
    /// assert_eq!(Group::from_settings(Some("7"), Some("b a b^-1 = a^p"))?.p(), 7);
    /// assert!(Group::from_settings(Some("7"), Some("b a b^-1 = a^2")).is_err());
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn from_settings(p: Option<&str>, relation: Option<&str>) -> Result<Self, Error> {
        let p = match p.map(|text| Scanner::whole(text).plain_rest()).filter(|p| !p.is_empty()) {
            Some(text) => Some(read_p(&text).ok_or_else(|| bad_p(&text))?),
            None => None,
        };
        let group = Self::new(p.unwrap_or(2))?;
        let Some(relation) = relation.filter(|text| !is_blank(text)) else {
            return Ok(group);
        };
        let group = group.with_relation(relation)?;
        match p {
            Some(p) if p != group.p() => {
                Err(Error::new(format!("p is {p}, but the relation has p = {}", group.p()))
                    .with_hint("give only one of them"))
            }
            _ => Ok(group),
        }
    }

    fn with_relation(self, relation: &str) -> Result<Self, Error> {
        let (dialect, notes) = read_relation(relation, self.p())?;
        let alphabet = dialect.alphabet.clone().unwrap_or_default();
        let parameters = dialect.values.iter().map(|&(name, _)| name).collect();
        Ok(Self { dialect, alphabet, notes, parameters, ..self })
    }

    /// This group, with a value for a named exponent.
    ///
    /// # Errors
    /// If the name is not a Latin letter, is a generator, or stands for a p of another value.
    ///
    /// ```
    /// let group = bs_geodesic::Group::new(2)?.with_value('n', 3)?;
    /// assert_eq!(group.element("t^n a t^-n")?, group.element("a^(2^n)")?);
    /// assert!(group.with_value('t', 3).is_err());
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn with_value(mut self, name: char, value: impl Into<BigInt>) -> Result<Self, Error> {
        let value = value.into();
        let is_generator = self.element(&format!("{name}^0")).is_ok()
            && (name != 'b' || self.dialect.alphabet.is_some());
        if !name.is_ascii_alphabetic() || is_generator {
            let error = Error::new(format!("`{name}` cannot name an exponent"));
            return Err(error.with_hint("choose a Latin letter that is not a generator, such as n"));
        }
        if (name == 'p' || self.parameters.contains(name)) && value != self.p().into() {
            let error = Error::new(format!("`{name}` stands for p, which is {}", self.p()));
            return Err(error.with_hint("set p itself, or use another letter"));
        }
        self.dialect.values.retain(|&(own, _)| own != name);
        self.dialect.values.push((name, value));
        Ok(self)
    }

    /// A sentence for each convention that was applied in reading the relation.
    ///
    /// ```
    /// let group = bs_geodesic::Group::from_relation("a^t = a^2")?;
    /// assert_eq!(group.notes(), ["u^v is read as v⁻¹ u v, as in GAP."]);
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The p of t a t⁻¹ = aᵖ.
    ///
    /// ```
    /// assert_eq!(bs_geodesic::Group::from_relation("t^-1 a t = a^3")?.p(), 3);
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn p(&self) -> u32 {
        self.dialect.p
    }

    /// The letters of the relation, or `a` and `t` if none was given.
    ///
    /// ```
    /// use bs_geodesic::{Group, Letter};
    /// assert_eq!(Group::from_relation("a b a^-1 = b^2")?.alphabet().spell(Letter::T), ("a", 1));
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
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
