//! What the topic “Distance” says.

use super::Distances;
use crate::Alphabet;
use crate::exhibits::prose::{Prose, Wording, say, spelled};

use crate::exhibits::viewport::Viewport;
use crate::sheet::Position;

impl Prose for Distances {
    fn alphabet(&self) -> &Alphabet {
        &self.field.target.alphabet
    }

    fn tell(&self, _: usize, _: &Viewport) -> Wording {
        let end = Position::of(&self.geodesic);
        let element = end.element(self.field.target.p);
        let body = if element.is_dead_end() {
            say!(DeadEnd)
        } else {
            say!(NumbersAreDistances).then(say!(TryDragging))
        };
        say!(DistanceOfEnd, self.geodesic.len(), element.x_text(16), end.level.0).then(body)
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
