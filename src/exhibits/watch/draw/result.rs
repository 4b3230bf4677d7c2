//! The last pictures: the geodesic, and beside it the path that the trace began with.

use super::Take;
use super::part_one::draw_retracing;
use crate::exhibits::watch::beats::Act;
use crate::paper::Move;
use crate::scene::{Ink, Key, Label, Layer, Scene, Stroke, ease, partway};
use crate::sheet::{other_sheets, path};

impl Take<'_> {
    pub(super) fn draw_result(&self, scene: &mut Scene) -> Vec<Label> {
        let Self { watch, camera, .. } = *self;
        let (motion, mut points) = (self.cues.of(Act::Whole), camera.plot(&watch.geodesic));
        if watch.is_turned_round(self.layout.step) {
            points.reverse();
        }
        let mut drawn = 1.0;
        if self.action() == Move::Restore {
            draw_retracing(scene, camera, &points, motion);
        } else {
            let key = Key::of("input sheets");
            scene.faded(0.45, |scene| {
                other_sheets::draw_along(scene, camera, key, &watch.end, &watch.input)
            });
            let stroke = Stroke::solid(Ink::WordPale, path::weight(camera) * 0.8);
            let lane = path::beside(camera, &camera.plot(&watch.input), &points);
            path::draw(scene, camera.bounds, "input path", Layer::Under, &lane, stroke);
            drawn = motion;
        }
        other_sheets::draw_along(scene, camera, Key::of("sheets"), &watch.end, &watch.geodesic);
        let stroke = Stroke::solid(Ink::Geodesic, path::weight(camera));
        path::draw_in_mortar(
            scene,
            camera,
            "geodesic",
            &partway(&points, drawn, camera.bounds),
            stroke,
        );
        let opacity = ease(motion, 0.85, 1.0);
        scene.faded(opacity, |scene| {
            path::draw_vertices(scene, camera, "geodesic", &points, Ink::Geodesic)
        });
        let letters = path::edge_letters(camera, watch.trace.geodesic(), &points, Ink::Geodesic);
        let letters =
            letters.into_iter().map(|label| Label { opacity: opacity * label.opacity, ..label });
        path::ends_of(&points).into_iter().chain(letters).collect()
    }
}
