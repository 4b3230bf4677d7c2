//! What the topic “Every geodesic” says.

use super::{Bundle, EveryGeodesic};
use crate::Alphabet;
use crate::exhibits::prose::{Prose, Wording, say, spelled};
use crate::exhibits::viewport::Viewport;

impl Prose for EveryGeodesic {
    fn alphabet(&self) -> &Alphabet {
        &self.bundle.target.alphabet
    }

    fn tell(&self, _: usize, _: &Viewport) -> Wording {
        let Bundle { count, is_whole_union, .. } = &*self.bundle;
        if *count == 1_u8.into() {
            return say!(OneGeodesic).then(say!(OthersEndElsewhere, self.chosen.len()));
        }
        let union = if *is_whole_union { say!(WholeUnion) } else { say!(PartOfUnion) };
        say!(ManyGeodesics, *count, self.chosen.len())
            .then(say!(ThisIsNumber, &self.index + 1_u8))
            .then(union)
    }

    fn describe(&self, _: usize) -> String {
        format!(
            "A wall of bricks with the union of the geodesics from $S$ to $E$, and {} picked out.",
            spelled(&self.chosen)
        )
    }
}
