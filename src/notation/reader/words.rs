//! Reading words in BS(1,p).

use super::{Group, Reading};
use crate::group::{Evaluator, Surveyor};
use crate::notation::conventions::Conventions;
use crate::{Alphabet, BigUint, Element, Error, Format, Letter};

impl Group {
    /// Reads a word in any of the notations that people and programs use.
    ///
    /// # Errors
    /// If the text is not a word, or goes beyond the [limits](crate::limits). The error has a span
    /// and a hint.
    ///
    /// ```
    /// let group = bs_geodesic::Group::new(2)?;
    /// assert_eq!(group.read(r"$t\,a^{2}t^{-1}$")?.as_read(80), "t a² t⁻¹");
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn read(&self, text: &str) -> Result<Reading, Error> {
        Reading::new(self, text)
    }

    /// The element that a word stands for. This makes one pass over the text, and no copy of it.
    ///
    /// # Errors
    /// Those of [`Group::read`].
    ///
    /// ```
    /// let group = bs_geodesic::Group::new(3)?;
    /// assert_eq!(group.element("(t a t^-1)^(10^50)")?, group.element("a^(3*10^50)")?);
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn element(&self, text: &str) -> Result<Element, Error> {
        Ok(self.evaluate(text)?.0)
    }

    /// As [`Group::element`], with the letters that the word is in, to write the answer in.
    ///
    /// # Errors
    /// Those of [`Group::read`].
    ///
    /// ```
    /// use bs_geodesic::{Format, Group};
    /// let (element, alphabet) = Group::new(2)?.element_and_alphabet("b^3 a b^-3")?;
    /// assert_eq!(element.geodesic().format(Format::Letters, &alphabet)?, "baaaaB");
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn element_and_alphabet(&self, text: &str) -> Result<(Element, Alphabet), Error> {
        let (element, conventions) = self.evaluate(text)?;
        Ok((element, conventions.alphabet))
    }

    /// A shortest word equal to this one, from text to text.
    ///
    /// # Errors
    /// Those of [`Group::read`] and [`Word::format`](crate::Word::format).
    ///
    /// ```
    /// use bs_geodesic::{Format, Group};
    /// assert_eq!(Group::new(3)?.shorten("a^6", Format::Gap)?, "t*a^2*t^-1");
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn shorten(&self, text: &str, format: Format) -> Result<String, Error> {
        let (element, alphabet) = self.element_and_alphabet(text)?;
        let geodesic = element.geodesic();
        // The text can reuse the element's memory.
        drop(element);
        geodesic.format(format, &alphabet)
    }

    /// As [`Reading::letters`], without working out the element.
    ///
    /// # Errors
    /// If the text is not a word.
    ///
    /// ```
    /// use bs_geodesic::{Group, Letter::*};
    /// assert_eq!(Group::new(2)?.letters("a^t", 10)?, Some(vec![TInv, A, T]));
    /// assert_eq!(Group::new(2)?.letters("a^11", 10)?, None);
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn letters(&self, text: &str, limit: usize) -> Result<Option<Vec<Letter>>, Error> {
        Ok(self.reader.spell(text, limit)?.0)
    }

    /// The words of a text: the items of a list, the sides of an equation, or else the text itself.
    /// `[u, v]` is one word, a commutator, unless it is quoted or padded as programs print lists.
    ///
    /// # Errors
    /// If a list has more than [`MAX_LISTED`](crate::limits::MAX_LISTED) items.
    ///
    /// ```
    /// let group = bs_geodesic::Group::new(2)?;
    /// assert_eq!(group.words("[ a^8, t*a ]")?, ["a^8", "t*a"]);
    /// assert_eq!(group.words("[a^8, t*a]")?, ["[a^8, t*a]"]);
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn words<'a>(&self, text: &'a str) -> Result<Vec<&'a str>, Error> {
        self.reader.words(text)
    }

    /// How many bricks a loop encloses, each counted as often as the loop winds round it, in
    /// whichever direction. To reduce the word to 1 takes at least that many uses of the relation,
    /// and can take more.
    ///
    /// # Errors
    /// Those of [`Group::read`]; if the word is not the identity; and beyond
    /// [`MAX_AREA_STEPS`](crate::limits::MAX_AREA_STEPS) or
    /// [`MAX_AREA_DIGITS`](crate::limits::MAX_AREA_DIGITS).
    ///
    /// ```
    /// let group = bs_geodesic::Group::new(2)?;
    /// assert_eq!(group.area("[t^3 a t^-3, a]")?, 14u32.into());
    /// assert!(group.area("t a").is_err());
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn area(&self, text: &str) -> Result<BigUint, Error> {
        const MOST_QUOTED: u32 = 30;
        let (end, alphabet) = self.element_and_alphabet(text)?;
        if !end.is_identity() {
            let place = match end.length() <= MOST_QUOTED.into() {
                true => format!("at {}", end.geodesic().format(Format::Power, &alphabet)?),
                false => "far away".into(),
            };
            let message = format!("this word is not a loop: it starts at 1 and ends {place}");
            return Err(Error::new(message).with_hint(
                "for the bricks between two words u and v with one end, give u (v)^-1",
            ));
        }
        let mut surveyor = Surveyor::new(self.p());
        let outline = self.reader.parse(text, &mut surveyor)?.0;
        surveyor.area(outline)
    }

    pub(crate) fn evaluate(&self, text: &str) -> Result<(Element, Conventions), Error> {
        self.reader.parse(text, Evaluator::new(self.p(), self.budget))
    }
}
