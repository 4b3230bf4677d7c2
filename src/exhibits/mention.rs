//! What a caption points at. A caption's numbers are written from these, the picture keeps them in
//! view, and the tests look each one up in the scene.

use crate::paper::Column;
use crate::scene::{Key, Role, signed};
use crate::sheet::Wall;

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
    /// Whatever is drawn in this role.
    Colour(Role),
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
            Self::Colour(role) => format!("{role:?}"),
        })
    }
}
