//! A page of words and walls, which HTML, LaTeX, a terminal and a picture each set in their own way.

use super::{Scene, Text};

pub(crate) struct Handout {
    pub title: Text,
    /// Stands opposite the title.
    pub corner: String,
    pub blocks: Vec<Block>,
}

pub(crate) enum Block {
    Prose(Text),
    /// One of the numbered steps of an argument.
    Step(usize, Text),
    /// On a line of its own.
    Formula(Text),
    /// In small type.
    Aside(Text),
    /// The header, and then each row with whether it stands out.
    Table(Vec<(Vec<Text>, bool)>),
    /// Lines to write on, side by side: a label, and whatever a user has written there.
    Blanks(Vec<(&'static str, String)>),
    /// A picture in print, and the same in words.
    Wall(Scene, Text),
}
