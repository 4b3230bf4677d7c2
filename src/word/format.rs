//! Writing words. Every format reads back as the same word.

use std::fmt::{self, Write};
use std::str::FromStr;

use num_traits::ToPrimitive;

use super::characters::{greek_name, superscript};
use super::limits::{MAX_LETTERS, grouped};
use super::runs::Count;
use super::{Alphabet, Letter, Word};
use crate::Error;

/// A notation to write words in.
///
/// ```
/// use bs_geodesic::Format;
/// assert_eq!("gap".parse(), Ok(Format::Gap));
/// assert!("roman".parse::<Format>().is_err());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Format {
    /// `t a^4 t^-1`, and `1` for the identity.
    #[default]
    Power,
    /// `taaaaT`: a capital is an inverse. The identity is `1`.
    Letters,
    /// `t*a^4*t^-1`, and `a^0` for the identity, since GAP's `1` is not in the group.
    Gap,
    /// `t a^{4} t^{-1}`, for math mode. The identity is `1`.
    Latex,
    /// `t a⁴ t⁻¹`. The identity is `1`.
    Unicode,
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        match name {
            "power" => Ok(Self::Power),
            "letters" => Ok(Self::Letters),
            "gap" => Ok(Self::Gap),
            "latex" => Ok(Self::Latex),
            "unicode" => Ok(Self::Unicode),
            _ => Err(Error::new(format!("there is no format `{name}`"))
                .with_hint("choose power, letters, gap, latex or unicode")),
        }
    }
}

impl Word {
    /// The word as text.
    ///
    /// # Errors
    /// [`Format::Letters`] refuses a word of more than [`MAX_LETTERS`] letters.
    ///
    /// ```
    /// use bs_geodesic::{Alphabet, Format, Letter::*, Word};
    /// let word = Word::from_letters(&[T, A, A, TInv]);
    /// assert_eq!(word.format(Format::Unicode, &Alphabet::default())?, "t a² t⁻¹");
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn format(&self, format: Format, alphabet: &Alphabet) -> Result<String, Error> {
        Ok(self.display(format, alphabet)?.to_string())
    }

    /// As [`Word::format`], but written piece by piece, so that the text is never all in memory.
    ///
    /// # Errors
    /// Those of [`Word::format`].
    ///
    /// ```
    /// use bs_geodesic::{Alphabet, Format, Letter::*, Word};
    /// let (word, alphabet) = (Word::from_letters(&[A, TInv]), Alphabet::default());
    /// assert_eq!(format!("${}$", word.display(Format::Latex, &alphabet)?), "$a t^{-1}$");
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn display<'a>(
        &'a self,
        format: Format,
        alphabet: &'a Alphabet,
    ) -> Result<impl fmt::Display + 'a, Error> {
        if format == Format::Letters && self.len().to_usize().is_none_or(|len| len > MAX_LETTERS) {
            let limit = grouped(MAX_LETTERS);
            return Err(Error::new(format!(
                "the answer has more than {limit} letters to write out"
            ))
            .with_hint("use the power format"));
        }
        Ok(Written { word: self, format, alphabet })
    }
}

/// Writes the power format, in the letters `a` and `t`.
impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Written { word: self, format: Format::Power, alphabet: &Alphabet::default() }.fmt(f)
    }
}

struct Written<'a> {
    word: &'a Word,
    format: Format,
    alphabet: &'a Alphabet,
}

/// The text of a short run, padded so that copying it is a single move.
#[derive(Clone, Copy, Default)]
struct Snippet {
    bytes: [u8; 15],
    len: u8,
}

/// Runs shorter than this have their text remembered.
const SHORT: u32 = 8;
const BUFFER: usize = 2048;

impl Written<'_> {
    fn separator(&self) -> &'static str {
        match self.format {
            Format::Letters => "",
            Format::Gap => "*",
            _ => " ",
        }
    }

    /// A generator's name in the form that the format's reader accepts.
    fn name(&self, letter: Letter) -> String {
        let (name, _) = self.alphabet.spell(letter);
        let mut chars = name.chars();
        let (initial, index) = (chars.next().unwrap_or_default(), chars.as_str());
        match (self.format, greek_name(initial)) {
            (Format::Gap, Some(greek)) => format!("{greek}{index}"),
            (Format::Latex, greek) => {
                let initial = greek.map_or(initial.into(), |greek| format!("\\{greek}"));
                if index.is_empty() { initial } else { format!("{initial}_{{{index}}}") }
            }
            _ => name.into(),
        }
    }

    /// One run, with the separator that goes before it.
    fn run(&self, letter: Letter, count: Count) -> String {
        let count = match count {
            Count::Small(count) if self.format == Format::Letters => {
                return self.alphabet.spell_by_case(letter).repeat(count as usize);
            }
            Count::Small(count) => count.to_string(),
            Count::Huge(count) => count.to_string(),
        };
        let minus = if self.alphabet.spell(letter).1 < 0 { "-" } else { "" };
        let exponent = format!("{minus}{count}");
        let exponent = match self.format {
            _ if exponent == "1" => String::new(),
            Format::Latex => format!("^{{{exponent}}}"),
            Format::Unicode => superscript(&exponent),
            _ => format!("^{exponent}"),
        };
        format!("{}{}{exponent}", self.separator(), self.name(letter))
    }
}

impl fmt::Display for Written<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut runs = self.word.counts();
        match runs.next() {
            Some((letter, count)) => {
                f.write_str(&self.run(letter, count)[self.separator().len()..])?
            }
            None if self.format == Format::Gap => write!(f, "{}^0", self.name(Letter::A))?,
            None => f.write_char('1')?,
        }
        let mut snippets = [[Snippet::default(); 4]; SHORT as usize];
        let (mut buffer, mut filled) = ([0; BUFFER + 16], 0);
        let flush = |f: &mut fmt::Formatter, bytes: &[u8]| {
            f.write_str(str::from_utf8(bytes).map_err(|_| fmt::Error)?)
        };
        for (letter, count) in runs {
            let snippet = match count {
                Count::Small(count @ 0..SHORT) => {
                    Some(&mut snippets[count as usize][letter as usize])
                }
                _ => None,
            };
            match snippet {
                Some(snippet) if snippet.len > 0 => {
                    buffer[filled..filled + 15].copy_from_slice(&snippet.bytes);
                    filled += usize::from(snippet.len);
                    if filled >= BUFFER {
                        flush(f, &buffer[..std::mem::take(&mut filled)])?;
                    }
                }
                unknown => {
                    let text = self.run(letter, count);
                    if let Some(snippet) = unknown.filter(|_| text.len() <= 15) {
                        snippet.bytes[..text.len()].copy_from_slice(text.as_bytes());
                        snippet.len = text.len() as u8;
                    }
                    flush(f, &buffer[..std::mem::take(&mut filled)])?;
                    f.write_str(&text)?;
                }
            }
        }
        flush(f, &buffer[..filled])
    }
}
