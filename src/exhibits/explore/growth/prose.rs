//! What the topic “Growth” says.

use super::Growth;
use crate::Alphabet;
use crate::exhibits::prose::{Prose, Wording, counted, wording};
use crate::exhibits::viewport::Viewport;

impl Prose for Growth {
    fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    fn tell(&self, _: usize, _: &Viewport) -> Wording {
        let radius = self.counts.len() - 1;
        let headline =
            format!("At distance {radius} there are {}.", counted(&self.counts[radius], "element"));
        let body = format!(
            "That is {} times the count at {}. The growth is exponential.",
            self.ratio_text(radius),
            radius - 1
        );
        wording(headline, body)
    }

    fn describe(&self, _: usize) -> String {
        "A bar chart of the number of elements at each distance, above a line of \
             the ratios of successive counts."
            .to_owned()
    }
}
