//! Writing words. Every format reads back as the same word.

use std::fmt::{self, Write};
use std::str::FromStr;

use num_traits::ToPrimitive;

use super::characters::superscript;
use super::greek::{greek_in_tex, greek_name};
use super::limits::{MAX_LETTERS, grouped};
use super::runs::{Count, Counts};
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
        let written = self.display(format, alphabet)?;
        // Most runs take a letter and a separator at the least.
        let mut text = String::with_capacity(2 * self.counts().codes().len());
        write!(text, "{written}").expect("a string takes any text");
        Ok(text)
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

impl Alphabet {
    /// t aᵐ t⁻¹ = aⁿ in these letters, as it would be typed.
    pub(crate) fn relation(&self, m: i32, n: &str) -> String {
        let brick = [vec![Letter::T], vec![Letter::A; m as usize], vec![Letter::TInv]].concat();
        let brick = Word::from_letters(&brick).format(Format::Power, self).unwrap_or_default();
        format!("{brick} = {}^{n}", self.spell(Letter::A).0)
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

/// The text of a short run, padded so that copying it is a single move. The last byte is its length.
type Snippet = [u8; 16];

const BUFFER: usize = 4096;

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
            (Format::Latex, _) => {
                let initial = greek_in_tex(initial).unwrap_or(initial.into());
                if index.is_empty() { initial } else { format!("{initial}_{{{index}}}") }
            }
            _ => name.into(),
        }
    }

    /// Replaces `text` with one run, and the separator that goes before it.
    fn write_run(
        &self,
        text: &mut String,
        names: &[String; 2],
        letter: Letter,
        count: Count,
    ) -> fmt::Result {
        let is_inverse = self.alphabet.spell(letter).1 < 0;
        text.clear();
        *text += self.separator();
        *text += &names[usize::from(letter.is_t())];
        let count: &dyn fmt::Display = match &count {
            Count::Small(count) if self.format == Format::Letters => {
                *text = self.alphabet.spell_by_case(letter).repeat(*count as usize);
                return Ok(());
            }
            Count::Small(1) if !is_inverse => return Ok(()),
            Count::Small(count) => count,
            Count::Huge(count) => count,
        };
        let minus = if is_inverse { "-" } else { "" };
        match self.format {
            Format::Latex => write!(text, "^{{{minus}{count}}}"),
            Format::Unicode => text.write_str(&superscript(&format!("{minus}{count}"))),
            _ => write!(text, "^{minus}{count}"),
        }
    }
}

impl fmt::Display for Written<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = [self.name(Letter::A), self.name(Letter::T)];
        let (mut runs, mut text) = (self.word.counts(), String::new());
        let Some((letter, count)) = runs.next() else {
            return if self.format == Format::Gap {
                write!(f, "{}^0", names[0])
            } else {
                f.write_char('1')
            };
        };
        self.write_run(&mut text, &names, letter, count)?;
        f.write_str(&text[self.separator().len()..])?;
        let (mut snippets, mut buffer) = ([Snippet::default(); 256], [0; BUFFER]);
        while !runs.codes().is_empty() {
            let (copied, bytes) = copy_snippets(runs.codes(), &snippets, &mut buffer);
            f.write_str(str::from_utf8(&buffer[..bytes]).map_err(|_| fmt::Error)?)?;
            runs.skip_short(copied);
            if let (Some(&code), Some((letter, count))) = (runs.codes().first(), runs.next()) {
                self.write_run(&mut text, &names, letter, count)?;
                let snippet = &mut snippets[usize::from(code)];
                if Counts::is_short(code) && text.len() < snippet.len() {
                    snippet[..text.len()].copy_from_slice(text.as_bytes());
                    snippet[15] = text.len() as u8;
                }
                f.write_str(&text)?;
            }
        }
        Ok(())
    }
}

/// Copies the text of runs until one is unknown or the buffer is full. Returns the runs and bytes.
fn copy_snippets(
    codes: &[u8],
    snippets: &[Snippet; 256],
    buffer: &mut [u8; BUFFER],
) -> (usize, usize) {
    let (mut copied, mut bytes) = (0, 0);
    while copied < codes.len() && bytes < BUFFER - 16 {
        let snippet = &snippets[usize::from(codes[copied])];
        if snippet[15] == 0 {
            break;
        }
        buffer[bytes..bytes + 16].copy_from_slice(snippet);
        (copied, bytes) = (copied + 1, bytes + usize::from(snippet[15]));
    }
    (copied, bytes)
}
