//! The colours. One meaning has one colour, and no meaning sets red against green.

use crate::scene::shape::Ink;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Theme {
    Light,
    Dark,
}

/// In the order of [`Ink`]: the name after `--bsg-`, then the light and the dark colour.
pub(crate) const COLOURS: [(&str, [&str; 2]); 16] = [
    ("paper", ["fffdf9", "14171d"]),
    ("card", ["ffffff", "1d212a"]),
    ("text", ["1f2430", "e9ebf0"]),
    ("muted", ["5d6575", "a6aebd"]),
    ("rule", ["c8ccd5", "454d5c"]),
    ("sheet", ["f6ecd9", "272520"]),
    ("mortar", ["d9bf96", "594d38"]),
    ("brick", ["eec083", "7a5a28"]),
    ("brick-edge", ["a8711f", "cfa055"]),
    ("word", ["0b61a8", "6cb6ff"]),
    ("word-pale", ["7fb0d9", "4678a8"]),
    ("moving", ["b84c00", "ffa14f"]),
    ("cancel", ["8a3aa0", "d9a0f0"]),
    ("geodesic", ["007456", "4fd6a8"]),
    ("geodesic-pale", ["93cfb8", "2a6b55"]),
    ("focus", ["ffdf6b", "75651a"]),
];

impl Ink {
    pub(crate) fn name(self) -> &'static str {
        COLOURS[self as usize].0
    }

    pub(crate) fn hex(self, theme: Theme) -> &'static str {
        COLOURS[self as usize].1[theme as usize]
    }
}
