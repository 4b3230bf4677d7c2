//! The legs of the tidy word, lit and named one after another.

use super::Painter;
use crate::exhibits::watch::beats::Act;
use crate::scene::{Clip, Key, Label, Layer, Role, Scene, Stroke, ease, partway};
use crate::sheet::path;
use kurbo::{Point, Vec2};

impl Painter<'_> {
    /// `u` holds the vertices of the tidy word.
    pub(super) fn draw_legs(&self, scene: &mut Scene, u: &[Point]) -> Vec<Label> {
        let (climb, bounds) = (self.watch.trace.climb(), self.camera.bounds);
        let (top, end) = (self.watch.letters_to_u(climb.rows.len() - 1), u.len() - 1);
        let is_flat = climb.rows.len() == 1;
        let legs = [
            (0..climb.u.k, "drops", Vec2::new(-1.0, 0.0)),
            (climb.u.k..top, "climbs", Vec2::new(1.0, 1.0)),
            (
                top..end - climb.u.m,
                if is_flat { "crosses" } else { "crosses the top" },
                Vec2::new(0.0, 1.0),
            ),
            (end - climb.u.m..end, "drops", Vec2::new(-1.0, 0.0)),
        ];
        let legs: Vec<_> = legs.into_iter().filter(|(letters, ..)| !letters.is_empty()).collect();
        let (turn, mut labels) = (self.cues.steady(Act::Tidy) * legs.len() as f64, Vec::new());
        let glow = Stroke::solid(Role::Focus, path::weight(self.camera) + 10.0);
        for ((letters, name, side), index) in legs.into_iter().zip(0..) {
            let (points, share) = (&u[letters.start..=letters.end], turn - index as f64);
            let lit = partway(points, ease(share, 0.0, 0.8), bounds);
            scene
                .polyline(&format!("leg {index}"), Layer::Glow, bounds, &lit)
                .stroke(glow)
                .fade(ease(share, 0.0, 0.1) * (1.0 - self.cues.of(Act::Whole)));
            let half = partway(points, 0.5, bounds);
            let is_seen =
                points.windows(2).any(|ends| bounds.clip_segment(ends[0], ends[1]).is_some());
            let label =
                Label::pill(Key::of("leg").nth(index), half[half.len() - 1], Role::Word, name);
            labels.extend(is_seen.then_some(label.beside(side).faded(ease(share, 0.2, 0.5))));
        }
        labels
    }
}
