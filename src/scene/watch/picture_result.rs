//! The last picture: the input and its geodesic together.

use super::Watch;
use super::picture_part_one::draw_retracing;
use crate::paper::Phase;
use crate::scene::canvas::Canvas;
use crate::scene::draw::labels::Label;
use crate::scene::draw::pen::partway;
use crate::scene::draw::route;
use crate::scene::geometry::ease;
use crate::scene::shape::Ink;
use crate::scene::space::Camera;

impl Watch {
    pub(super) fn draw_result(
        &self,
        canvas: &mut Canvas,
        camera: &Camera,
        step: usize,
        motion: f64,
    ) -> Vec<Label> {
        let mut geodesic = camera.trace(&self.geodesic);
        if self.is_turned_round(step) {
            geodesic.reverse();
        }
        if self.step(step).phase == Phase::Restore {
            route::draw_geodesic(canvas, camera, &geodesic);
            draw_retracing(canvas, camera, &geodesic, motion);
        } else {
            route::draw_band(canvas, camera, &camera.trace(&self.input));
            route::draw_geodesic(canvas, camera, &partway(&geodesic, motion, camera.frame));
        }
        canvas.faded(ease(motion, 0.85, 1.0), &mut |canvas| {
            route::draw_beads(canvas, camera, "geodesic", &geodesic, Ink::Geodesic);
        });
        Label::ends_of(&geodesic)
    }
}
