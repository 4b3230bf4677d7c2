//! What a caption points at. A caption's numbers are written from these, the picture keeps them in
//! view, and the tests look each one up in the scene.

use crate::paper::Column;
use crate::scene::{Ink, Key, signed};
use crate::sheet::{Level, Wall};
use std::cell::RefCell;
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mention {
    /// A column of List A.
    Column(Column),
    Level(i32),
    /// A labelled point, by its `data-label`.
    Point(&'static str),
    /// A number that the text with this key shows.
    Number(Key, u64),
    /// How many edges the path with this key has.
    Edges(Key, u64),
    /// Whatever is drawn in this ink.
    Colour(Ink),
}

impl Mention {
    /// The shape that it points at.
    pub fn key(self) -> Option<Key> {
        match self {
            Self::Column(column) => Some(key_of_column(column)),
            Self::Level(number) => Some(Wall::key_of_level(number)),
            Self::Point(name) => Some(Key::of(name).part("text")),
            Self::Number(key, _) | Self::Edges(key, _) => Some(key),
            Self::Colour(_) => None,
        }
    }
}

pub(crate) fn key_of_column(column: Column) -> Key {
    Key::of("column").nth(column.0.into())
}

/// As markup.
impl fmt::Display for Mention {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&match *self {
            Self::Column(column) => column.0.to_string(),
            Self::Level(number) => signed(number),
            Self::Point(name) => format!("${}$", name.replace('d', "d_")),
            Self::Number(_, number) | Self::Edges(_, number) => crate::limits::grouped(number),
            Self::Colour(Ink::Moving) => "orange".to_owned(),
            Self::Colour(Ink::Cancel) => "purple".to_owned(),
            Self::Colour(Ink::Brick) => "bright".to_owned(),
            Self::Colour(Ink::WordPale) => "pale".to_owned(),
            Self::Colour(_) => unreachable!("captions have no name for this ink"),
        })
    }
}

/// Gathers a caption's mentions as it is written.
#[derive(Default)]
pub(crate) struct Mentions(RefCell<Vec<Mention>>);

impl Mentions {
    pub fn say(&self, mention: Mention) -> String {
        self.0.borrow_mut().push(mention);
        mention.to_string()
    }

    /// A number with its noun.
    pub fn count(&self, mention: Mention, noun: &str) -> String {
        let number = self.say(mention);
        format!("{number} {noun}{}", if number == "1" { "" } else { "s" })
    }

    pub fn column(&self, column: Column) -> String {
        self.say(Mention::Column(column))
    }

    pub fn level(&self, level: Level) -> String {
        self.say(Mention::Level(level.0))
    }

    pub fn point(&self, name: &'static str) -> String {
        self.say(Mention::Point(name))
    }

    pub fn colour(&self, ink: Ink) -> String {
        self.say(Mention::Colour(ink))
    }

    pub fn into_list(self) -> Vec<Mention> {
        self.0.into_inner()
    }
}
