//! What the topic “Sheets” says.

use super::Sheets;
use crate::Alphabet;
use crate::exhibits::prose::{Prose, Wording, say};
use crate::exhibits::viewport::Viewport;

impl Prose for Sheets {
    fn alphabet(&self) -> &Alphabet {
        &self.0.alphabet
    }

    fn tell(&self, _: usize, _: &Viewport) -> Wording {
        say!(DragToTurn).then(say!(WallsBranch, self.0.p)).then(say!(UnusedCutShort))
    }

    fn describe(&self, _: usize) -> String {
        "Walls of bricks that branch upwards like a tree, with the input and \
             the geodesic running from $S$ to $E$."
            .to_owned()
    }
}
