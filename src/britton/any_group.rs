//! Whichever group a user names, for the command and the page.

use super::reduction::{Reduced, Reducer};
use super::{Element, Group};
use crate::notation::advice::OTHER_GROUP;
use crate::notation::{Conventions, Reader, Scope};
use crate::word::Exponents;
use crate::{BigInt, Error, Word};

#[derive(Clone)]
pub(crate) enum AnyGroup {
    /// BS(1,p), with p at least 2.
    Elder(crate::Group),
    Other(Group),
}

#[derive(Clone, PartialEq)]
pub(crate) enum AnyElement {
    Elder(crate::Element),
    Other(Element),
}

/// An element, in a form that serves only to compare it. In another group that is far cheaper than
/// the normal form, whose exponents can grow with each t.
#[derive(Clone)]
pub(crate) enum Comparable {
    Elder(crate::Element),
    Other(Exponents, Reduced),
}

impl Comparable {
    /// Both must be of one group.
    pub fn equals(&self, other: &Self) -> Result<bool, Error> {
        match (self, other) {
            (Self::Other(exponents, one), Self::Other(_, other)) => {
                Reducer::new(*exponents).are_equal(one, other)
            }
            (Self::Elder(one), Self::Elder(other)) => Ok(one == other),
            _ => Ok(false),
        }
    }
}

impl AnyGroup {
    /// See [`Reader::from_settings`].
    pub fn from_settings(
        p: Option<&str>,
        relation: Option<&str>,
        values: &str,
    ) -> Result<Self, Error> {
        let reader = Reader::from_settings(p, relation, values, Scope::Any)?;
        Ok(match reader.exponents.p() {
            Some(_) => Self::Elder(crate::Group::of(reader)),
            None => Self::Other(Group { reader }),
        })
    }

    pub fn reader(&self) -> &Reader {
        match self {
            Self::Elder(group) => &group.reader,
            Self::Other(group) => &group.reader,
        }
    }

    pub fn reader_mut(&mut self) -> &mut Reader {
        match self {
            Self::Elder(group) => &mut group.reader,
            Self::Other(group) => &mut group.reader,
        }
    }

    /// The group, if it is BS(1,p). Otherwise the error says that `what` needs that.
    pub fn elder(&self, what: &str) -> Result<&crate::Group, Error> {
        match self {
            Self::Elder(group) => Ok(group),
            Self::Other(group) => Err(only_with_p(what, group.reader.exponents)),
        }
    }

    pub fn evaluate(&self, text: &str) -> Result<(AnyElement, Conventions), Error> {
        match self {
            Self::Elder(group) => {
                group.evaluate(text).map(|(it, how)| (AnyElement::Elder(it), how))
            }
            Self::Other(group) => {
                group.evaluate(text).map(|(it, how)| (AnyElement::Other(it), how))
            }
        }
    }

    pub fn comparable(&self, text: &str) -> Result<(Comparable, Conventions), Error> {
        match self {
            Self::Elder(group) => {
                group.evaluate(text).map(|(it, how)| (Comparable::Elder(it), how))
            }
            Self::Other(Group { reader }) => {
                let (reduced, how) = reader.parse(text, Reducer::new(reader.exponents))?;
                Ok((Comparable::Other(reader.exponents, reduced), how))
            }
        }
    }

    /// Whether the length of `element`, which `text` stands for, is less than `bound`; and that
    /// length, if it is known. Beyond the reach of search, only a proof gives an answer.
    pub fn is_within(
        &self,
        text: &str,
        element: &AnyElement,
        bound: &BigInt,
    ) -> Result<(bool, Option<BigInt>), Error> {
        let is_less = |length: crate::BigUint| BigInt::from(length) < *bound;
        match (element.length(), element) {
            (Ok(length), _) => Ok((is_less(length.clone()), Some(length.into()))),
            (_, AnyElement::Other(far)) if !is_less(far.least_unsearched_length()) => {
                Ok((false, None))
            }
            (_, AnyElement::Other(far))
                if is_less(far.normal_form().len().min(self.reader().count_letters(text)?.0)) =>
            {
                Ok((true, None))
            }
            (Err(error), _) => Err(error),
        }
    }
}

impl AnyElement {
    pub fn geodesic(&self) -> Result<Word, Error> {
        match self {
            Self::Elder(element) => Ok(element.geodesic()),
            Self::Other(element) => element.geodesic(),
        }
    }

    pub fn length(&self) -> Result<crate::BigUint, Error> {
        match self {
            Self::Elder(element) => Ok(element.length()),
            Self::Other(element) => Ok(element.geodesic()?.len()),
        }
    }

    pub fn matrix(&self) -> Result<String, Error> {
        match self {
            Self::Elder(element) => element.exact_matrix(),
            Self::Other(element) => Err(only_with_p("the format `matrix`", element.exponents)),
        }
    }

    pub fn britton_word(&self) -> Result<Word, Error> {
        match self {
            Self::Elder(element) => element.britton_word(),
            Self::Other(element) => Ok(element.normal_form()),
        }
    }
}

pub(crate) fn only_with_p(what: &str, exponents: Exponents) -> Error {
    Error::new(format!("{what} is for BS(1,p) with p at least 2, and this is {exponents}"))
        .with_hint(OTHER_GROUP)
}
