//! The shapes that captions point at.

use crate::paper::Column;
use crate::scene::Key;

pub(crate) fn key_of_joint(swing: usize) -> Key {
    Key::of("joint").nth(swing as i64)
}

pub(crate) fn key_of_arrow(swing: usize) -> Key {
    Key::of("arrow").nth(swing as i64)
}

/// The text that stands for a column's pointer on a long list.
pub(crate) fn key_of_tag(from: Column) -> Key {
    Key::of("tag").nth(from.0.into())
}

/// The text that gives the length of the word on List A.
pub(crate) fn key_of_length() -> Key {
    Key::of("List A").part("length")
}

/// The text that shows the cost of the vertex `edges` to the right of U.
pub(crate) fn key_of_vertex(edges: i32) -> Key {
    Key::of("cost").nth(edges.into())
}

pub(crate) fn key_of_loser() -> Key {
    Key::of("loser label")
}

pub(crate) fn key_of_across() -> Key {
    Key::of("across")
}

/// The text that shows a corner's cost.
pub(crate) fn key_of_cost(corner: &str) -> Key {
    Key::of(corner).part("cost")
}
