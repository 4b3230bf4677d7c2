//! [`Group`], and making one from its settings.

use super::Reader;
use crate::group::{BUDGET, check_p};
use crate::notation::relation::Scope;
use crate::word::Exponents;
use crate::{Alphabet, BigInt, Error};

/// The group BS(1,p), with the letters in which its words are written.
///
/// ```
/// let group = bs_geodesic::Group::new(2)?;
/// assert_eq!(group.element("t^3 a t^-3")?.geodesic().to_string(), "t a^4 t^-1");
/// # Ok::<(), bs_geodesic::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    pub(crate) reader: Reader,
    /// The most letters that a word may take to work through.
    pub(crate) budget: usize,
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
        Ok(Self::of(Reader::new(Exponents::of_p(p))))
    }

    /// The group of a reader whose relation has a p.
    pub(crate) fn of(reader: Reader) -> Self {
        debug_assert!(reader.exponents.p().is_some());
        Self { reader, budget: BUDGET }
    }

    /// The group with this relation, which gives the letters, p and which way is up. It may be an
    /// equation, a relator, a whole presentation or a name such as `BS(1,3)`.
    ///
    /// # Errors
    /// If the text cannot be read, or does not define BS(1,p) with p from 2 to [`MAX_P`](crate::limits::MAX_P).
    /// The module [`britton`](crate::britton) takes the other Baumslag-Solitar groups.
    ///
    /// ```
    /// use bs_geodesic::Group;
    /// assert_eq!(Group::from_relation("t a = a^5 t")?.p(), 5);
    /// let error = Group::from_relation("t a^2 t^-1 = a^3").unwrap_err();
    /// assert_eq!(error.to_string(), "this is BS(2,3), which is not solvable");
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn from_relation(relation: &str) -> Result<Self, Error> {
        Reader::from_relation(relation, 2, Scope::Elder).map(Self::of)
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
        Reader::from_settings(p, relation, "", Scope::Elder).map(Self::of)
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
        self.reader.bind(name, value.into())?;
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
        &self.reader.notes
    }

    /// The p of t a t⁻¹ = aᵖ.
    ///
    /// ```
    /// assert_eq!(bs_geodesic::Group::from_relation("t^-1 a t = a^3")?.p(), 3);
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn p(&self) -> u32 {
        self.reader.exponents.n.unsigned_abs()
    }

    /// The letters of the relation, or `a` and `t` if none was given.
    ///
    /// ```
    /// use bs_geodesic::{Group, Letter};
    /// assert_eq!(Group::from_relation("a b a^-1 = b^2")?.alphabet().spell(Letter::T), ("a", 1));
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn alphabet(&self) -> &Alphabet {
        &self.reader.alphabet
    }
}
