//! An element as a matrix, as an affine map, and as t⁻ⁱ aʲ tᵏ.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::Element;
use crate::word::characters::{abbreviated, superscript};
use crate::word::limits::{MAX_EXPONENT_DIGITS, bits_for, grouped};
use crate::{Alphabet, Error, Letter, Word};

/// Numbers of more bits than this are not worked out in decimal, which would take quadratic time.
const MAX_BITS: u64 = 80_000;

impl Element {
    /// x in lowest terms, as numerator and denominator; `None` if either could have more than
    /// about 24,000 decimal digits.
    ///
    /// ```
    /// let element = bs_geodesic::Group::new(2)?.element("a^5 t^-1 a t")?;
    /// assert_eq!(element.x(), Some((11.into(), 2u32.into())));
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn x(&self) -> Option<(BigInt, BigUint)> {
        let depth = (-&self.x.lowest).max(BigInt::ZERO);
        let (mut numerator, mut denominator) = (self.scaled_x(&depth)?, self.power_of_p(&depth)?);
        // Only the primes of p can be common to the two.
        loop {
            let residue = |n: &BigInt| (n % self.p).magnitude().to_u32().unwrap_or(0);
            let common = self.p.gcd(&residue(&numerator)).gcd(&residue(&denominator));
            if common == 1 {
                return Some((numerator, denominator.into_parts().1));
            }
            (numerator, denominator) = (numerator / common, denominator / common);
        }
    }

    /// The entries of the matrix `[[p^level, x], [0, 1]]` in Unicode, row by row.
    ///
    /// A number of more than `max_digits` digits is shown by its two ends, or as a power of p. One
    /// too large to work out is shown as a sum of powers of p, from the highest down.
    ///
    /// ```
    /// let element = bs_geodesic::Group::new(2)?.element("t^-1 a^-3 t^3")?;
    /// assert_eq!(element.matrix(20), [["4", "−3/2"], ["0", "1"]]);
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn matrix(&self, max_digits: usize) -> [[String; 2]; 2] {
        [[self.scale_text(max_digits), self.x_text(max_digits)], ["0".into(), "1".into()]]
    }

    /// The map of the line that this element is, abbreviated as in [`Element::matrix`].
    ///
    /// ```
    /// let element = bs_geodesic::Group::new(2)?.element("t^-1 a^-3 t^3")?;
    /// assert_eq!(element.affine_map(20), "z ↦ 4z − 3/2");
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn affine_map(&self, max_digits: usize) -> String {
        let scale = self.scale_text(max_digits);
        let scaled = match scale.strip_prefix("1/") {
            Some(divisor) => format!("z/{divisor}"),
            None if scale == "1" => "z".into(),
            None => format!("{scale}z"),
        };
        let shift = self.x_text(max_digits);
        match shift.strip_prefix('−') {
            _ if self.x.is_empty() => format!("z ↦ {scaled}"),
            Some(size) => format!("z ↦ {scaled} − {size}"),
            None => format!("z ↦ {scaled} + {shift}"),
        }
    }

    /// The element as t⁻ⁱ aʲ tᵏ with the least i and k that are not negative, abbreviated as in
    /// [`Element::matrix`].
    ///
    /// ```
    /// let group = bs_geodesic::Group::new(2)?;
    /// let element = group.element("a^5 t^-1 a t")?;
    /// assert_eq!(element.britton_form(group.alphabet(), 20), "t⁻¹ a¹¹ t");
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn britton_form(&self, alphabet: &Alphabet, max_digits: usize) -> String {
        let i = -self.levels_spanned().0;
        let power = |letter, exponent: &BigInt| {
            let (name, sign) = alphabet.spell(letter);
            match if sign < 0 { -exponent } else { exponent.clone() } {
                exponent if exponent.is_zero() => String::new(),
                exponent if exponent.is_one() => format!("{name} "),
                exponent => format!("{name}{} ", raised(&exponent, max_digits)),
            }
        };
        let middle = match self.scaled_x(&i) {
            Some(j) => power(Letter::A, &j),
            None => format!("{}^({}) ", alphabet.spell(Letter::A).0, self.sum_text(&i, max_digits)),
        };
        let mut text = power(Letter::TInv, &i) + &middle + &power(Letter::T, &(&self.level + &i));
        if text.pop().is_some() { text } else { "1".into() }
    }

    /// The matrix in full, as text that reads back as this element.
    ///
    /// # Errors
    /// If an entry has more than [`MAX_EXPONENT_DIGITS`] digits.
    ///
    /// ```
    /// let element = bs_geodesic::Group::new(2)?.element("t^-1 a^-3 t^3")?;
    /// assert_eq!(element.exact_matrix()?, "[[4, -3/2], [0, 1]]");
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn exact_matrix(&self) -> Result<String, Error> {
        let (numerator, denominator) = self.x().unzip();
        let scale = writable(self.power_of_p(&self.level.abs()))?;
        let (numerator, denominator) =
            (writable(numerator)?, writable(denominator.map(BigInt::from))?);
        let one_over = if self.level.is_negative() { "1/" } else { "" };
        let over = if denominator.is_one() { String::new() } else { format!("/{denominator}") };
        Ok(format!("[[{one_over}{scale}, {numerator}{over}], [0, 1]]"))
    }

    /// The word t⁻ⁱ aʲ tᵏ of [`Element::britton_form`], in full.
    ///
    /// # Errors
    /// If j has more than [`MAX_EXPONENT_DIGITS`] digits.
    ///
    /// ```
    /// let element = bs_geodesic::Group::new(2)?.element("a^5 t^-1 a t")?;
    /// assert_eq!(element.britton_word()?.to_string(), "t^-1 a^11 t");
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn britton_word(&self) -> Result<Word, Error> {
        let (i, mut word) = (-self.levels_spanned().0, Word::default());
        word.push_big(Letter::TInv, &i);
        word.push_big(Letter::A, &writable(self.scaled_x(&i))?);
        word.push_big(Letter::T, &(&self.level + &i));
        Ok(word)
    }

    /// p to this power, which is not negative, unless it is too large.
    fn power_of_p(&self, exponent: &BigInt) -> Option<BigInt> {
        let exponent = exponent.to_u32()?;
        let fits = u64::from(exponent) * u64::from((self.p - 1).ilog2() + 1) <= MAX_BITS;
        fits.then(|| BigInt::from(self.p).pow(exponent))
    }

    /// x times p^shift, which must be whole, unless it is too large.
    fn scaled_x(&self, shift: &BigInt) -> Option<BigInt> {
        if self.x.is_empty() {
            return Some(BigInt::ZERO);
        }
        self.power_of_p(&(&self.x.highest + shift))?;
        let mut value = BigInt::ZERO;
        for (gap, digit) in self.x.iter().rev() {
            value = (value + digit) * self.power_of_p(&gap.to_big())?;
        }
        Some(value * self.power_of_p(&(&self.x.lowest + shift))?)
    }

    fn scale_text(&self, max_digits: usize) -> String {
        match self.power_of_p(&self.level.abs()).map(|power| power.to_string()) {
            Some(power) if power.len() <= max_digits && self.level.is_negative() => {
                format!("1/{power}")
            }
            Some(power) if power.len() <= max_digits => power,
            _ => format!("{}{}", self.p, raised(&self.level, max_digits)),
        }
    }

    pub(crate) fn x_text(&self, max_digits: usize) -> String {
        let Some((numerator, denominator)) = self.x() else {
            return self.sum_text(&BigInt::ZERO, max_digits);
        };
        let decimal = |n: &BigUint| abbreviated(&n.to_string(), max_digits);
        let minus = if numerator.is_negative() { "−" } else { "" };
        let over = if denominator.is_one() {
            String::new()
        } else {
            format!("/{}", decimal(&denominator))
        };
        format!("{minus}{}{over}", decimal(numerator.magnitude()))
    }

    /// x times p^shift as a sum of powers of p, cut off after about `max_digits` characters.
    fn sum_text(&self, shift: &BigInt, max_digits: usize) -> String {
        let (mut text, mut chars) = (String::new(), 0);
        let mut level = &self.x.highest + shift;
        for (gap, digit) in self.x.iter().rev() {
            text += match (text.is_empty(), digit < 0) {
                (true, false) => "",
                (true, true) => "−",
                (false, false) => " + ",
                (false, true) => " − ",
            };
            if chars > max_digits.min(MAX_BITS as usize) {
                return text + "…";
            }
            let term = match digit.abs() {
                size if level.is_zero() => size.to_string(),
                1 => format!("{}{}", self.p, raised(&level, max_digits)),
                size => format!("{size}·{}{}", self.p, raised(&level, max_digits)),
            };
            chars += term.chars().count() + 3;
            text += &term;
            level -= gap.to_big();
        }
        text
    }
}

fn writable(number: Option<BigInt>) -> Result<BigInt, Error> {
    number.filter(|number| number.bits() < bits_for(MAX_EXPONENT_DIGITS) - 4).ok_or_else(|| {
        let limit = grouped(MAX_EXPONENT_DIGITS);
        Error::new(format!("this form needs a number of about {limit} digits or more"))
            .with_hint("use the power format")
    })
}

fn raised(exponent: &BigInt, max_digits: usize) -> String {
    superscript(&abbreviated(&exponent.to_string(), max_digits.saturating_add(1)))
}
