//! The verdict on one answer, and a sentence that tells the student why.

use std::fmt;

use num_traits::{ToPrimitive, Zero};

use crate::group::Evaluator;
use crate::notation::{Convention, Conventions, is_blank};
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
    /// notation, also as the last side of an equation or with its length after it.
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
        let read = |answer| Ok((answer, self.read_answer(answer, &length)?));
        let read = read(answer).or_else(|error| read(conclusion(answer)).map_err(|_: Error| error));
        let (answer, (reached, letters, conventions)) = match read {
            Ok(read) => read,
            Err(error) => return Ok(mark(Verdict::Unreadable, None, unreadable("answer", &error))),
        };
        let alphabet = &conventions.alphabet;
        let (verdict, why) = if reached != end {
            let [yours, wanted] = [&reached, &end].map(|it| place_of(it, alphabet));
            (Verdict::WrongElement, format!("Your path ends at {yours}, but E is at {wanted}."))
        } else if letters == length {
            (Verdict::Right, format!("{} No path is shorter.", arrived(&letters)))
        } else {
            let moves = self.letters(answer, MAX_MARKED_STEPS)?;
            let wrong = moves.map(|moves| first_wrong_move(&end, &moves, alphabet));
            let best = number(&length);
            let why =
                format!("{} The best is {best}.{}", arrived(&letters), wrong.unwrap_or_default());
            (Verdict::TooLong, why)
        };
        // The student may have meant something else by the notation.
        let mut sentences = vec![why];
        if verdict != Verdict::Right {
            conventions.of_one_word().applied.note(&mut sentences);
        }
        Ok(mark(verdict, Some(letters), sentences.join(" ")))
    }

    /// An absurd answer must not hold up the rest, so it gets little more work than a right one needs.
    fn read_answer(
        &self,
        answer: &str,
        length: &BigUint,
    ) -> Result<(Element, BigUint, Conventions), Error> {
        // A spreadsheet's `#NAME?` would be a comment, and so the empty word.
        if is_blank(answer) {
            return Err(Error::new("it holds no word, and the empty word is written 1"));
        }
        let budget = (length + MAX_MARKED_STEPS).to_usize().unwrap_or(usize::MAX).min(self.budget);
        let (element, conventions) = self.reader.parse(answer, Evaluator::new(self.p(), budget))?;
        // Otherwise a question that is set as a matrix could be copied out as its own answer.
        if conventions.applied.has(Convention::Matrix) {
            return Err(Error::new("a matrix says where a path ends, but not its moves"));
        }
        Ok((element, self.reader.count_letters(answer)?.0, conventions))
    }
}

/// The last side of an equation, without a length after it such as `, length 9` or `(9 letters)`.
fn conclusion(answer: &str) -> &str {
    let is_length = |rest: &str| {
        let words =
            rest.to_lowercase().replace("length", "").replace("letters", "").replace("steps", "");
        let number = words.trim_matches([' ', '=', ':', ')', '.']);
        !number.is_empty() && number.bytes().all(|it| it.is_ascii_digit())
    };
    let word =
        answer.rsplit_once([',', ';', '(']).filter(|it| is_length(it.1)).map_or(answer, |it| it.0);
    word.rsplit('=').next().unwrap_or(word)
}

/// `what` is the word or the answer. The error's hint is left out, since it may speak of options.
pub(super) fn unreadable(what: &str, error: &Error) -> String {
    let place = error.span().map(|span| format!(" at character {}", span.start + 1));
    format!("The {what} cannot be read{}: {error}.", place.unwrap_or_default())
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
