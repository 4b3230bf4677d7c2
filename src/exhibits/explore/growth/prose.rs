//! What the topic “Growth” says.

use super::Growth;
use crate::Alphabet;
use crate::exhibits::prose::{Prose, Wording, say};
use crate::exhibits::viewport::Viewport;

impl Prose for Growth {
    fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    fn tell(&self, _: usize, _: &Viewport) -> Wording {
        let radius = self.counts.len() - 1;
        let ratio = say!(SphereRatio, self.ratio_text(radius), radius - 1);
        say!(SphereSize, radius, self.counts[radius]).then(ratio).then(say!(Exponential))
    }

    fn describe(&self, _: usize) -> String {
        "A bar chart of the number of elements at each distance, above a line of \
             the ratios of successive counts."
            .to_owned()
    }
}
