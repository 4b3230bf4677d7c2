//! What the topic “Sheets” says.

use super::Sheets;
use crate::Alphabet;
use crate::exhibits::prose::{Prose, Wording, wording};
use crate::exhibits::viewport::Viewport;

impl Prose for Sheets {
    fn alphabet(&self) -> &Alphabet {
        &self.0.alphabet
    }

    fn tell(&self, _: usize, _: &Viewport) -> Wording {
        let body = format!(
            "{} walls branch upwards from every line, so side-on it is a tree. Unused walls are cut short.",
            crate::limits::grouped(self.0.p)
        );
        wording("Drag to turn the graph.", body)
    }

    fn describe(&self, _: usize) -> String {
        "Walls of bricks that branch upwards like a tree, with the input and \
             the geodesic running from $S$ to $E$."
            .to_owned()
    }
}
