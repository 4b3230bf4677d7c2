//! What the topic “Distance” says.

use super::Distances;
use crate::Alphabet;
use crate::exhibits::prose::{Prose, Wording, counted, spelled, wording};
use crate::exhibits::target::Target;
use crate::exhibits::viewport::Viewport;
use crate::scene::signed;
use crate::sheet::Position;

impl Prose for Distances {
    fn alphabet(&self) -> &Alphabet {
        &self.field.target.alphabet
    }

    fn tell(&self, _: usize, _: &Viewport) -> Wording {
        let Target { p, .. } = &*self.field.target;
        let end = Position::of(&self.geodesic);
        let element = end.element(*p);
        let body = if element.is_dead_end() {
            "It is a dead end: no neighbour is farther out."
        } else {
            "Each number is a distance from $S$. Try dragging $E$."
        };
        let headline = format!(
            "$E$ is {} from $S$, at $x = {}$ on level {}.",
            counted(self.geodesic.len(), "step"),
            element.x_text(16),
            signed(end.level.0)
        );
        wording(headline, body)
    }

    fn describe(&self, _: usize) -> String {
        format!(
            "A wall whose vertices are numbered by distance from $S$ and shaded up \
             to {}, with the geodesic {} to $E$.",
            self.radius,
            spelled(&self.geodesic)
        )
    }
}
