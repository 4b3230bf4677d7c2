//! The verdict on one answer, and a sentence that tells the student why.

use std::fmt;

use num_traits::{ToPrimitive, Zero};

use crate::group::Evaluator;
use crate::notation::is_blank;
use crate::word::characters::abbreviated;
use crate::word::limits::{MAX_MARKED_STEPS, grouped};
use crate::{Alphabet, BigUint, Element, Error, Format, Group, Letter, Word};

/// A longer number is quoted by its two ends.
const MOST_DIGITS: usize = 24;

/// What an answer is worth. It displays as the command prints it, such as `too long`.
///
/// ```
/// assert_eq!(bs_geodesic::Verdict::TooLong.to_string(), "too long");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Verdict {
    /// A shortest word for the element.
    Right,
    /// The element, in more letters than it needs.
    TooLong,
    /// A word for another element.
    WrongElement,
    /// No word, or one that is past the limits.
    Unreadable,
    /// Nothing, or only a dash.
    Blank,
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Right => "right",
            Self::TooLong => "too long",
            Self::WrongElement => "wrong element",
            Self::Unreadable => "unreadable",
            Self::Blank => "blank",
        })
    }
}

/// What [`Group::mark`] says of an answer.
///
/// ```
/// let mark = bs_geodesic::Group::new(2)?.mark("a^8", "t a^3 t^-1")?;
/// assert_eq!(mark.why, "Your path ends at x = 6 on level 0, but E is at x = 8 on level 0.");
/// # Ok::<(), bs_geodesic::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mark {
    /// What the answer is worth.
    pub verdict: Verdict,
    /// The answer's letters, with nothing cancelled. `None` if it is blank or unreadable.
    pub letters: Option<BigUint>,
    /// The length of a geodesic for the word.
    pub length: BigUint,
    /// For the student.
    pub why: String,
}

impl Group {
    /// Whether `answer` is a shortest word that equals `word`. Any geodesic is right, in any
    /// notation.
    ///
    /// # Errors
    /// Those of [`Group::read`], for `word`. A bad answer is no error, but [`Verdict::Unreadable`].
    ///
    /// ```
    /// use bs_geodesic::{Group, Verdict};
    /// let group = Group::new(2)?;
    /// assert_eq!(group.mark("a^8", "ttaaTT")?.verdict, Verdict::Right);
    /// assert_eq!(group.mark("a", "a a^-1 a")?.verdict, Verdict::TooLong);
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn mark(&self, word: &str, answer: &str) -> Result<Mark, Error> {
        let end = self.element(word)?;
        let length = end.length();
        let mark = |verdict, letters, why| Mark { verdict, letters, length: length.clone(), why };
        // Course systems put a dash where there was no response.
        if matches!(answer.trim(), "" | "-" | "–" | "—") {
            return Ok(mark(Verdict::Blank, None, "There is no answer.".into()));
        }
        let (reached, letters, alphabet) = match self.read_answer(answer, &length) {
            Ok(read) => read,
            Err(error) => {
                return Ok(mark(Verdict::Unreadable, None, unreadable("answer", &error)));
            }
        };
        let (verdict, why) = if reached != end {
            let [yours, wanted] = [&reached, &end].map(|it| place_of(it, &alphabet));
            (Verdict::WrongElement, format!("Your path ends at {yours}, but E is at {wanted}."))
        } else if letters == length {
            (Verdict::Right, format!("{} No path is shorter.", arrived(&letters)))
        } else {
            let moves = self.letters(answer, MAX_MARKED_STEPS)?;
            let wrong = moves.map(|moves| first_wrong_move(&end, &moves, &alphabet));
            let best = number(&length);
            let why =
                format!("{} The best is {best}.{}", arrived(&letters), wrong.unwrap_or_default());
            (Verdict::TooLong, why)
        };
        Ok(mark(verdict, Some(letters), why))
    }

    /// An absurd answer must not hold up the rest, so it gets little more work than a right one needs.
    fn read_answer(
        &self,
        answer: &str,
        length: &BigUint,
    ) -> Result<(Element, BigUint, Alphabet), Error> {
        // A spreadsheet's `#NAME?` would be a comment, and so the empty word.
        if is_blank(answer) {
            return Err(Error::new("it holds no word").with_hint("write 1 for the empty word"));
        }
        let budget = (length + MAX_MARKED_STEPS).to_usize().unwrap_or(usize::MAX).min(self.budget);
        let (element, conventions) = self.reader.parse(answer, Evaluator::new(self.p(), budget))?;
        Ok((element, self.reader.count_letters(answer)?.0, conventions.alphabet))
    }
}

/// `what` is the word or the answer.
pub(super) fn unreadable(what: &str, error: &Error) -> String {
    let place = error.span().map(|span| format!(" at character {}", span.start + 1));
    let hint = error.hint().map(|hint| format!("; {hint}"));
    let why = format!(
        "The {what} cannot be read{}: {error}{}",
        place.unwrap_or_default(),
        hint.unwrap_or_default()
    );
    if why.ends_with('?') { why } else { why + "." }
}

fn number(number: &BigUint) -> String {
    let digits = number.to_string();
    if digits.len() > MOST_DIGITS { abbreviated(&digits, MOST_DIGITS) } else { grouped(digits) }
}

fn moves(count: &BigUint) -> String {
    format!("{} move{}", number(count), if *count == 1u32.into() { "" } else { "s" })
}

fn arrived(letters: &BigUint) -> String {
    if letters.is_zero() {
        "E is S itself.".into()
    } else {
        format!("You arrived in {}.", moves(letters))
    }
}

/// With a plain minus, which survives a spreadsheet that guesses the wrong encoding.
fn place_of(element: &Element, alphabet: &Alphabet) -> String {
    let level = abbreviated(&element.level().to_string(), MOST_DIGITS);
    let x = element.x_text(MOST_DIGITS).replace('−', "-");
    format!("{} = {x} on level {level}", alphabet.name_of_position())
}

/// Names the first of these moves that gets no closer to `end`. There must be one.
fn first_wrong_move(end: &Element, path: &[Letter], alphabet: &Alphabet) -> String {
    let distance = |made: usize| Element::from_letters(end.p(), &path[..made]).distance_to(end);
    // A move that was wasted is never made up for, so the first can be found by halving.
    let length = end.length();
    let wrong = Vec::from_iter(0..path.len())
        .partition_point(|&index| distance(index + 1) + (index + 1) == length);
    let (before, after) = (distance(wrong), distance(wrong + 1));
    format!(
        " You first went wrong at move {}, {}: E was {} away, then {}{}.",
        grouped(wrong + 1),
        Word::from_letters(&path[wrong..=wrong])
            .format(Format::Power, alphabet)
            .unwrap_or_default(),
        moves(&before),
        if before == after { "still " } else { "" },
        number(&after),
    )
}
