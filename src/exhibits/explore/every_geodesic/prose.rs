//! What the topic “Every geodesic” says.

use super::{Bundle, EveryGeodesic};
use crate::Alphabet;
use crate::exhibits::prose::{Prose, Wording, counted, grouped, spelled, wording};
use crate::exhibits::viewport::Viewport;

impl Prose for EveryGeodesic {
    fn alphabet(&self) -> &Alphabet {
        &self.bundle.target.alphabet
    }

    fn tell(&self, _: usize, _: &Viewport) -> Wording {
        let Bundle { count, is_whole_union, .. } = &*self.bundle;
        let letters = counted(self.chosen.len(), "letter");
        if *count == 1_u8.into() {
            return wording(
                "Exactly one shortest path, or geodesic, reaches $E$.",
                format!("Every other word of {letters} ends somewhere else."),
            );
        }
        let union = if *is_whole_union {
            "Pale green is all together."
        } else {
            "Pale green is only some."
        };
        let number = grouped(&(&self.index + 1_u8).to_string());
        let body = format!("This is number {number}. {union}");
        wording(
            format!("{}, or geodesics, of {letters} reach $E$.", counted(count, "shortest path")),
            body,
        )
    }

    fn describe(&self, _: usize) -> String {
        format!(
            "A wall of bricks with the union of the geodesics from $S$ to $E$, and {} picked out.",
            spelled(&self.chosen)
        )
    }
}
