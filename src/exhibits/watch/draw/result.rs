//! The last pictures: the geodesic, and beside it the path that the trace began with.

use super::Painter;
use super::part_one::draw_retracing;
use crate::exhibits::watch::beats::Act;
use crate::paper::Move;
use crate::scene::{Key, Label, Layer, Look, Role, Scene, Stroke, ease};
use crate::sheet::{lettering, path};

impl Painter<'_> {
    pub(super) fn draw_result(&self, scene: &mut Scene) -> Vec<Label> {
        let Self { watch, camera, .. } = *self;
        let (motion, mut points) = (self.cues.of(Act::Whole), self.relief.plot(camera, 0));
        if watch.is_turned_round(self.layout.step) {
            points.reverse();
        }
        let win = watch.second_corner().filter(|_| self.action() == Move::Result);
        // The input and the letters make way for the sums.
        let plainness =
            if win.is_some() { 1.0 - ease(self.cues.steady(Act::Worth), 0.0, 0.15) } else { 1.0 };
        let mut drawn = 1.0;
        if self.action() == Move::Restore {
            draw_retracing(scene, camera, &points, motion);
        } else {
            let input = self.relief.plot(camera, 1).beside(camera, &points);

            let stroke = Stroke::solid(Role::WordPale, path::weight(camera) * 0.8);
            scene.faded(plainness, |scene| {
                input.draw_walls_sparing(scene, camera, "input", &points);
                input.draw(scene, camera.bounds, Key::of("input path"), Layer::Under, stroke);
            });
            drawn = motion;
        }
        points.draw_walls(scene, camera, "geodesic");
        let stroke = Stroke::solid(Role::Geodesic, path::weight(camera));
        path::draw_in_mortar(
            scene,
            camera,
            "geodesic",
            &points.partway(drawn, camera.bounds),
            stroke,
        );
        let opacity = ease(motion, 0.85, 1.0);
        scene.faded(opacity, |scene| {
            path::draw_marks(scene, camera, "geodesic", &points, Role::Geodesic)
        });
        let letters = lettering::letters(camera, watch.trace.geodesic(), &points, Role::Geodesic);
        let mut labels = path::ends_of(&points);
        if plainness > 0.0 {
            let faded = |label: Label| label.faded(opacity * plainness);
            labels.extend(letters.into_iter().map(faded));
        } else if let Some(win) = win {
            // Of these, only a short edge's worth has nowhere else to stand, so it chooses first.
            let sums = self.draw_sums(scene, win, &points);
            let (first, rest): (Vec<_>, _) = sums
                .into_iter()
                .partition(|label| label.look == Look::Remark && label.role == Role::Geodesic);
            labels = [first, labels, rest].concat();
        }
        labels
    }
}
