//! What each picture of the tour says.

use super::Tour;
use crate::Alphabet;
use crate::exhibits::prose::{Prose, Wording, wording};
use crate::exhibits::viewport::Viewport;

pub(super) const PICTURES: [(&str, &str); 6] = [
    (
        "One brick is the whole rule.",
        "The group BS(1,2) says $t a = a^2 t$: both ways round reach the same corner.",
    ),
    (
        "Bricks stack into a wall.",
        "Each row’s bricks are twice as wide. Every edge counts as one step, however long it looks.",
    ),
    (
        "A word is a path.",
        "From $S$, $a$ goes right, $t$ goes up, and their inverses go back. Words are equal if they end together.",
    ),
    (
        "Climbing is a short cut.",
        "The ground takes 8 steps, but one level up takes only 6. A shortest path is called a geodesic.",
    ),
    (
        "There is more than one wall.",
        "No mortar rises from the ring, so $t$ climbs another wall, in front. Side-on, walls branch like a tree.",
    ),
    (
        "The algorithm finds the short cuts.",
        "Part one tidies the word by moving arrows. Part two rebuilds the wall, measuring as it goes.",
    ),
];

impl Prose for Tour {
    fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    fn tell(&self, step: usize, _: &Viewport) -> Wording {
        wording(PICTURES[step].0, PICTURES[step].1)
    }

    fn describe(&self, step: usize) -> String {
        format!("An illustration. {}", PICTURES[step].0)
    }
}
