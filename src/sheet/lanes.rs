//! Sets paths side by side along the edges that they share, with each other or with themselves.

use crate::Letter;
use crate::scene::PointExt;
use crate::scene::diagram::{Basis, Place};
use kurbo::{Point, Vec2};

/// In pixels, from one lane to the next.
const PITCH: f64 = 6.5;
/// In pixels: stretches that are nearer than this would look like one.
const NEAR: f64 = 3.0;

/// A straight stretch of a path, along which it repeats one letter.
#[derive(Clone)]
pub(crate) struct Straight {
    pub path: usize,
    pub ends: [Place; 2],
    pub letter: Letter,
    pub count: u64,
    /// How far it stands aside, in pixels.
    pub shift: Vec2,
    /// Its own lane, and how many there are.
    pub lane: [usize; 2],
}

impl Straight {
    /// The place this share of the way along it, in its lane.
    pub fn at(&self, share: f64) -> Place {
        Place { aside: self.shift, ..self.ends[0].lerp(self.ends[1], share) }
    }

    pub fn on_screen(&self, basis: &Basis) -> [Point; 2] {
        self.ends.map(|end| basis.show(end))
    }

    pub fn heading(&self, basis: &Basis) -> Vec2 {
        basis.show(self.ends[0]).towards(basis.show(self.ends[1]))
    }
}

/// Whether the second runs along the first for some way.
fn overlap([from, to]: [Point; 2], other: [Point; 2]) -> bool {
    let (heading, length) = (from.towards(to), from.distance(to));
    let [one, two] = other.map(|end| heading.dot(end - from));
    other.iter().all(|&end| heading.cross(end - from).abs() < NEAR)
        && one.max(two).min(length) - one.min(two).max(0.0) > 1.0
}

/// Gives each stretch the first lane that is free, and centres each bundle on its edges.
pub(crate) fn share_out(straights: &mut [Straight], basis: &Basis) {
    let shown = Vec::from_iter(straights.iter().map(|it| it.on_screen(basis)));
    // Each is known by its first member, to whose left the lanes are counted.
    let mut bundles = Vec::from_iter(0..straights.len());
    for index in 0..straights.len() {
        let beside = Vec::from_iter((0..index).filter(|&it| overlap(shown[it], shown[index])));
        let is_free = |lane: &usize| beside.iter().all(|&it| straights[it].lane[0] != *lane);
        straights[index].lane[0] = (0..).find(is_free).unwrap_or(0);
        for other in beside {
            let (kept, merged) =
                (bundles[other].min(bundles[index]), bundles[other].max(bundles[index]));
            if kept != merged {
                bundles.iter_mut().filter(|it| **it == merged).for_each(|it| *it = kept);
            }
        }
    }
    let mut widths = vec![1; straights.len()];
    for (straight, &bundle) in straights.iter().zip(&bundles) {
        widths[bundle] = widths[bundle].max(straight.lane[0] + 1);
    }
    for (straight, &bundle) in straights.iter_mut().zip(&bundles) {
        let (left, width) = (-shown[bundle][0].towards(shown[bundle][1]).turn_90(), widths[bundle]);
        // A very wide bundle closes up, or it would cover the bricks beside it.
        let pitch = PITCH.min(8.0 * PITCH / width as f64);
        straight.shift = left * pitch * (straight.lane[0] as f64 - (width - 1) as f64 / 2.0);
        straight.lane[1] = width;
    }
}

/// How far the corner between two stretches stands aside, unless their lanes do not meet near it.
pub(crate) fn corner(before: &Straight, after: &Straight, basis: &Basis) -> Option<Vec2> {
    let (one, next) = (before.heading(basis), after.heading(basis));
    let along = (after.shift - before.shift).cross(next) / one.cross(next);
    match one.cross(next).abs() > 0.3 {
        true => Some(before.shift + one * along),
        false => (before.shift == after.shift).then_some(before.shift),
    }
}
