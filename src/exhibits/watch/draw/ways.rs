//! The best way to E so far, and a rival in a lane of its own.

use super::Painter;
use crate::exhibits::watch::beats::Act;
use crate::exhibits::watch::climbing::Way;
use crate::exhibits::watch::keys::key_of_across;
use crate::scene::{
    Key, Label, Layer, Look, RectExt, Role, Scene, Stroke, ease, line_width, partway,
};
use crate::sheet::path;
use kurbo::{Point, Vec2};

pub(super) const RIVAL: Stroke = Stroke::dashed(Role::Text, line_width::MEDIUM);

impl Painter<'_> {
    pub(super) fn draw_ways(&self, scene: &mut Scene, best: Way, rival: Option<Way>) -> Vec<Label> {
        let (camera, motion) = (self.camera, self.cues.of(Act::Whole));
        let stroke = Stroke::solid(Role::Geodesic, path::weight(camera));
        let Some(rival) = rival else {
            path::draw_directed(scene, camera, "best", self.plot_way(best, motion), stroke);
            return Vec::from_iter(self.label_of_turn(best));
        };
        path::draw_directed(scene, camera, "best", self.plot_way(best, 1.0), stroke);
        let points = path::in_lane(camera, &self.plot_way(rival, motion), -1.1);
        scene
            .polyline("rival", Layer::Piece, camera.bounds, &points)
            .stroke(RIVAL)
            .fade(ease(motion, 0.0, 0.15));

        let ends =
            [self.watch.beside_u(rival.row, rival.corner.offset), self.watch.above_end(rival.row)];
        let [from, to] = ends.map(|end| camera.bounds.nearest(camera.locate(&end)));
        let across = format!("{} across", crate::limits::grouped(rival.across));
        let label = Label::pill(
            key_of_across(),
            from.lerp(to, 0.5) + Vec2::new(0.0, 9.0),
            Role::Text,
            &across,
        )
        .or_briefly(&crate::limits::grouped(rival.across));
        let label = label.beside((0.0, 1.0)).faded(ease(motion, 0.4, 0.7));
        let is_told = self.is_paper() || rival.measured.is_none();
        is_told.then_some(label).into_iter().chain(self.label_of_turn(rival)).collect()
    }

    /// A way from S, drawn `share` of the way on from its corner.
    fn plot_way(&self, way: Way, share: f64) -> Vec<Point> {
        let climb = self.watch.trace.climb();
        let mut points = match &way.measured {
            Some(candidate) => self.plot_from_s(&climb.path_of(candidate)),
            None => {
                let points = self.plot_from_s(&climb.path_to(way.row, way.corner));
                // In the view of all levels, the way down bends at each level.
                let descent = &self.camera.plot(&self.watch.u)
                    [self.watch.u.len() - (way.row - climb.end_row())..];
                [&points, descent].concat()
            }
        };
        let from_corner = points.split_off(2 * way.row);
        [points, partway(&from_corner, share, self.camera.bounds)].concat()
    }

    /// The paper's Eᵢ, where the way turns down.
    fn label_of_turn(&self, way: Way) -> Option<Label> {
        let above = way.row - self.watch.trace.climb().end_row();
        let at = self.camera.locate(&self.watch.above_end(way.row));
        let label =
            Label::new(Key::of("turn"), at, Look::Name, Role::Text, &format!("$E_{{{above}}}$"));
        (above > 0 && self.is_paper()).then_some(label.with_dot(5.5).beside((1.0, -1.0)))
    }
}
