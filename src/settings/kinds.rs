//! The kinds of value that a setting can have, and how each is read from its text.
//!
//! Blank text means that the setting is not given. Text that is not understood gets advice, and is
//! read as far as it can be.

use super::choices::Listed;
use crate::word::limits::grouped;
use crate::{BigUint, Letter};
use std::marker::PhantomData;

/// Whether the command's option for a setting stands alone, or takes a value.
pub(crate) enum Given {
    Alone,
    AsValue,
    Either,
}

pub(crate) trait Kind: Sync {
    fn given(&self) -> Given {
        Given::AsValue
    }

    /// What it takes, in words for the docs and the command's help.
    fn values(&self) -> String;

    fn understands(&self, _text: &str) -> bool {
        true
    }

    /// What to tell someone whose text was not understood.
    fn advice(&self) -> String {
        format!("give {}", self.values())
    }

    /// The text that an attribute with this value stands for, if that is not the value itself.
    fn normalised(&self, _value: &str) -> Option<&'static str> {
        None
    }
}

pub(crate) trait Read {
    type Value;

    fn read(&self, text: &str) -> Self::Value;
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whatever uses it reads it, and reports its faults.
pub(crate) struct Text;

impl Kind for Text {
    fn values(&self) -> String {
        "text".into()
    }
}

/// As an attribute, it is on when present.
pub(crate) struct Switch;

impl Kind for Switch {
    fn given(&self) -> Given {
        Given::Alone
    }

    fn values(&self) -> String {
        "on or off".into()
    }

    fn normalised(&self, value: &str) -> Option<&'static str> {
        let is_off = ["false", "no", "off", "0"].iter().any(|off| value.eq_ignore_ascii_case(off));
        Some(if is_off { "" } else { "true" })
    }
}

impl Read for Switch {
    type Value = bool;

    fn read(&self, text: &str) -> bool {
        !text.is_empty()
    }
}

/// A switch, or `lesson`.
pub(crate) struct Playing;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Autoplay {
    Off,
    On,
    Lesson,
}

impl Kind for Playing {
    fn given(&self) -> Given {
        Given::Alone
    }

    fn values(&self) -> String {
        "on or off, or `lesson`".into()
    }

    fn normalised(&self, value: &str) -> Option<&'static str> {
        if value == "lesson" { None } else { Switch.normalised(value) }
    }
}

impl Read for Playing {
    type Value = Autoplay;

    fn read(&self, text: &str) -> Autoplay {
        match text {
            "" => Autoplay::Off,
            "lesson" => Autoplay::Lesson,
            _ => Autoplay::On,
        }
    }
}

/// An author's words. More than would fit on a screen are refused.
pub(crate) struct Words;

impl Words {
    const LONGEST: usize = 1_500;
}

impl Kind for Words {
    fn values(&self) -> String {
        format!("text of up to {} characters", grouped(Self::LONGEST))
    }

    fn understands(&self, text: &str) -> bool {
        text.chars().nth(Self::LONGEST).is_none()
    }
}

impl Read for Words {
    type Value = Option<String>;

    fn read(&self, text: &str) -> Option<String> {
        (!text.trim().is_empty() && self.understands(text)).then(|| text.into())
    }
}

/// A switch for the first reason, or the number of a later one. It is read from 0.
pub(crate) struct Reason;

impl Kind for Reason {
    fn given(&self) -> Given {
        Given::Either
    }

    fn values(&self) -> String {
        "on or off, or 2 to 9".into()
    }

    fn normalised(&self, value: &str) -> Option<&'static str> {
        if matches!(value.as_bytes(), [b'2'..=b'9']) { None } else { Switch.normalised(value) }
    }
}

impl Read for Reason {
    type Value = Option<usize>;

    fn read(&self, text: &str) -> Option<usize> {
        Switch.read(text).then(|| text.parse::<usize>().unwrap_or(1).saturating_sub(1))
    }
}

/// A whole number between these bounds. One outside them is read as the nearest that is inside.
pub(crate) struct Whole(pub u32, pub Option<u32>);

impl Kind for Whole {
    fn values(&self) -> String {
        match *self {
            Self(0, None) => "a whole number".into(),
            Self(least, None) => format!("a whole number from {least}"),
            Self(least, Some(most)) => format!("a whole number from {least} to {}", grouped(most)),
        }
    }

    fn understands(&self, text: &str) -> bool {
        is_digits(text) && self.read(text) == Whole(0, None).read(text)
    }
}

impl Read for Whole {
    type Value = Option<u32>;

    fn read(&self, text: &str) -> Option<u32> {
        let clamped = |given: u32| given.clamp(self.0, self.1.unwrap_or(i32::MAX as u32));
        is_digits(text).then(|| clamped(text.parse().unwrap_or(u32::MAX)))
    }
}

/// A place in a list of any length. It is written from 1, and read from 0.
pub(crate) struct PlaceInList;

impl Kind for PlaceInList {
    fn values(&self) -> String {
        Whole(1, None).values()
    }

    fn understands(&self, text: &str) -> bool {
        Whole(1, None).understands(text)
    }
}

impl Read for PlaceInList {
    type Value = BigUint;

    fn read(&self, text: &str) -> BigUint {
        let place = text.parse::<BigUint>().ok().filter(|_| self.understands(text));
        place.map_or(BigUint::ZERO, |place| place - 1u32)
    }
}

/// A path in the letters `aAtT`, whatever the user calls them, with `1` for the empty one.
/// Any other text is a word in their letters, which the state reads.
pub(crate) struct Path;

impl Path {
    const LETTERS: [(char, Letter); 4] =
        [('a', Letter::A), ('A', Letter::AInv), ('t', Letter::T), ('T', Letter::TInv)];

    fn letter(given: char) -> Option<Letter> {
        Self::LETTERS.iter().find(|(own, _)| *own == given).map(|&(_, letter)| letter)
    }

    pub fn is_one(text: &str) -> bool {
        text == "1" || text.chars().all(|it| it.is_whitespace() || Self::letter(it).is_some())
    }

    pub fn write(letters: &[Letter]) -> String {
        let character = |letter: &Letter| Self::LETTERS.iter().find(|(_, own)| own == letter);
        letters.iter().filter_map(character).map(|&(character, _)| character).collect()
    }
}

impl Kind for Path {
    fn values(&self) -> String {
        "a word".into()
    }
}

impl Read for Path {
    type Value = Option<Vec<Letter>>;

    fn read(&self, text: &str) -> Option<Vec<Letter>> {
        (!text.is_empty() && Self::is_one(text))
            .then(|| text.chars().filter_map(Self::letter).collect())
    }
}

/// A question that is `open`, or the guess that answered it.
pub(crate) struct Guess;

impl Kind for Guess {
    fn values(&self) -> String {
        "`open`, or a whole number".into()
    }

    fn understands(&self, text: &str) -> bool {
        text == "open" || is_digits(text)
    }
}

impl Read for Guess {
    type Value = Option<Option<u32>>;

    fn read(&self, text: &str) -> Option<Option<u32>> {
        self.understands(text).then(|| Whole(0, None).read(text))
    }
}

/// The zoom across and up, and the pan across and down.
pub(crate) struct Zoom;

impl Kind for Zoom {
    fn values(&self) -> String {
        "four numbers with commas".into()
    }

    fn understands(&self, text: &str) -> bool {
        self.read(text).is_some()
    }
}

impl Read for Zoom {
    type Value = Option<[f64; 4]>;

    fn read(&self, text: &str) -> Option<[f64; 4]> {
        let number = |part: &str| part.trim().parse().ok().filter(|it: &f64| it.is_finite());
        text.split(',').map(number).collect::<Option<Vec<f64>>>()?.try_into().ok()
    }
}

pub(crate) struct Choice<T>(pub PhantomData<fn() -> T>);

impl<T: Listed> Kind for Choice<T> {
    fn values(&self) -> String {
        format!("`{}`", T::NAMES.join("`, `"))
    }

    fn understands(&self, text: &str) -> bool {
        T::NAMES.contains(&text)
    }

    fn advice(&self) -> String {
        format!("choose {}", T::NAMES.join(", "))
    }
}

impl<T: Listed> Read for Choice<T> {
    type Value = T;

    fn read(&self, text: &str) -> T {
        T::named(text).unwrap_or(T::ALL[0])
    }
}
