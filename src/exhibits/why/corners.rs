//! Two ways to one vertex of a row: along the row from a corner, or along the row below and up.

use super::cue::Cue;
use crate::exhibits::mention::Mention;
use crate::exhibits::parts::bands::Bands;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::watch::{Watch, corner_name, cost_on};
use crate::paper::{Corner, Move, Row};
use crate::scene::{
    DiscLook, Key, Label, Layer, RectExt, Role, Scene, Stroke, ease, labels, lerp, line_width,
    partway,
};
use crate::sheet::{Camera, Joint, Scale, Wall, Window, bricks, path};
use kurbo::{Point, Vec2};

/// Costs are shown on this many vertices to either side of U.
const REACH: i32 = 4;

pub(crate) struct TwoWaysUp {
    pub row: usize,
    /// Whether the row's corners are named as they are before any is discarded.
    is_fresh: bool,
    /// The vertex, in edges to the right of U.
    pub vertex: i32,
    pub by_corner: u32,
    pub from_below: u32,
}

/// The foot of the `t` edge up to a vertex of `row`, in edges from the U of the row below.
fn foot(watch: &Watch, row: usize, vertex: i32) -> i32 {
    watch.trace.climb().u.exponents[row - 1] + vertex * watch.p() as i32
}

/// The corner through which the vertex `edges` to the right of U is best reached.
pub(crate) fn corner_for(row: &Row, edges: i64) -> Corner {
    let cost = |corner: &Corner| u64::from(corner.distance) + edges.abs_diff(corner.offset.into());
    row.labels().min_by_key(cost).unwrap_or(row.at_u)
}

impl TwoWaysUp {
    pub fn new(watch: &Watch, step: usize) -> Self {
        let (rows, action) = (&watch.trace.climb().rows, watch.step(step).action);
        let (row, is_fresh) = (watch.row_of(action), matches!(action, Move::Brick { .. }));
        let side = rows[row].beside_u.map_or(0, |corner| corner.offset.max(0));
        let vertex =
            rows[row].discarded().filter(|_| !is_fresh).map_or(side + 2, |lost| lost.offset);
        let from_below = cost_on(&rows[row - 1], foot(watch, row, vertex)) + 1;
        Self { row, is_fresh, vertex, by_corner: cost_on(&rows[row], vertex), from_below }
    }

    /// The last three beats are the way from below, the way by a corner, and every other vertex.
    pub fn draw(&self, scene: &mut Scene, watch: &Watch, cue: Cue, viewport: &Viewport) {
        let (opening, cue) = (cue.of(0), cue.last(3));
        let (row, level) = (self.row, watch.level_of(self.row));
        let (here, below) = (&watch.trace.climb().rows[row], &watch.trace.climb().rows[row - 1]);
        let bounds = Bands::with_lines(viewport, 0).sheet;
        let (half, rows) =
            ((bounds.width() / 330.0).clamp(2.2, 3.7), (bounds.height() / 170.0).max(2.1));
        let centre = f64::from(self.vertex - 1) / 2.0 + if self.vertex == 3 { 0.5 } else { 0.0 };
        let top = level.height() + rows * 0.3;
        let scale = Scale::True { anchor: watch.beside_u(row, 0), unit: level };
        let (left, right) = (centre - half, centre + half);
        let camera =
            Camera::new(watch.p(), scale, Window { left, right, bottom: top - rows, top, bounds });
        Wall { built: level.height(), ..Wall::WHOLE }.draw(scene, &camera, &watch.end);

        let on_row = |edges: i32| Point::new(camera.x(edges.into()), camera.y(level));
        let lower = |edges: i32| {
            Point::new(
                camera.x(f64::from(edges - foot(watch, row, 0)) / f64::from(watch.p())),
                camera.y(level - 1),
            )
        };
        if let Some(other) = here.beside_u {
            let side = |edges| Joint { top: on_row(edges), bottom: lower(foot(watch, row, edges)) };
            bricks::draw_bright(
                scene,
                &camera,
                Key::of("brick"),
                &[other.offset.min(0), other.offset.max(0)].map(side),
            );
        }
        let way_up = |vertex: i32| {
            let foot = foot(watch, row, vertex);
            vec![lower(corner_for(below, foot.into()).offset), lower(foot), on_row(vertex)]
        };
        let (goal, corner) = (on_row(self.vertex), corner_for(here, self.vertex.into()));
        let ways = [
            (
                "from below",
                path::in_lane(&camera, &way_up(self.vertex), -1.0),
                Stroke::dashed(Role::Cancel, line_width::THICK),
                0,
            ),
            (
                "by a corner",
                [way_up(corner.offset), vec![goal]].concat(),
                Stroke::solid(Role::Geodesic, line_width::PATH),
                1,
            ),
        ];
        for (name, points, stroke, beat) in ways {
            scene
                .polyline(
                    name,
                    Layer::Path,
                    bounds,
                    &partway(&points, ease(cue.steady(beat), 0.0, 0.85), bounds),
                )
                .stroke(stroke)
                .fade(ease(cue.steady(beat), 0.0, 0.05));
        }
        let mut above = watch.beside_u(0, 0);
        above.level = level;
        // With no brick, the line is the edge by which the word climbs.
        let (vertical_x, foot_y) = match here.beside_u {
            Some(_) => (camera.locate(&above).x, bounds.y1),
            None => (on_row(0).x, camera.y(level - 1)),
        };
        if self.is_fresh {
            let ends = [foot_y, camera.y(level)].map(|y| Point::new(vertical_x, y));
            let vertical = partway(&ends, opening, bounds);
            scene
                .polyline("vertical", Layer::Glow, bounds, &vertical)
                .stroke(Stroke::dashed(Role::Text, line_width::THIN));
        }

        let radius = 12.0 + 3.0 * f64::from(self.from_below.max(10).ilog10() - 1);
        let mut taken: Vec<Point> = Vec::new();
        let mut disc = |at: Point, cost: u32, look: DiscLook, opacity: f64| {
            if bounds.inset(-radius).covers(at)
                && taken.iter().all(|other| other.distance(at) > 2.0 * radius)
            {
                let key = Key::of("cost").nth(taken.len() as i64);
                scene.faded(opacity, |scene| scene.disc(key, at, radius, look, &cost.to_string()));
                taken.push(at);
            }
        };
        let plain = DiscLook::hollow(Role::BrickEdge, Role::Text);
        here.labels().for_each(|corner| {
            disc(on_row(corner.offset), corner.distance, DiscLook::filled(Role::Geodesic), 1.0)
        });
        let goal_foot = foot(watch, row, self.vertex);
        disc(
            lower(goal_foot),
            self.from_below - 1,
            DiscLook::hollow(Role::Cancel, Role::Cancel),
            ease(cue.steady(0), 0.4, 0.6),
        );
        below.labels().for_each(|corner| {
            disc(
                lower(corner.offset),
                corner.distance,
                DiscLook::hollow(Role::Geodesic, Role::Geodesic),
                1.0,
            )
        });
        disc(goal, self.by_corner, plain, ease(cue.steady(1), 0.8, 1.0));
        for edges in -REACH..=REACH {
            let due = f64::from(edges.abs()) / f64::from(REACH + 1);
            let opacity = ease(cue.steady(2), due, due + 0.2);
            disc(on_row(edges), cost_on(here, edges), plain, opacity);
            disc(
                lower(foot(watch, row, edges)),
                cost_on(below, foot(watch, row, edges)),
                plain,
                opacity,
            );
        }

        let pill =
            |name: &str, at: Point, role, text: &str| Label::pill(Key::of(name), at, role, text);
        let by_corner = format!("by a corner: {}", self.by_corner);
        let from_below = format!("from below: {}", self.from_below);
        let mut names =
            vec![
                pill("by corner", goal, Role::Geodesic, &by_corner)
                    .with_dot(radius + 4.0)
                    .faded(ease(cue.steady(1), 0.8, 1.0)),
                pill(
                    "from below label",
                    goal.lerp(lower(goal_foot), 0.5) + Vec2::new(7.0, 0.0),
                    Role::Cancel,
                    &from_below,
                )
                .beside((1.0, 0.0))
                .faded(ease(cue.steady(0), 0.8, 1.0)),
                Label::named("U", on_row(0), Role::Word).with_dot(radius + 4.0).beside((-1.0, 1.0)),
            ];
        // Watch shows a corner that is about to go with the cost up its own side. Here it has no name.
        for corner in here.labels() {
            let name = corner_name(here, corner, self.is_fresh, viewport.detail);
            let markup = Mention::Point(name).to_string();
            names.push(
                pill(name, on_row(corner.offset), Role::Geodesic, &markup).with_dot(radius + 1.0),
            );
        }
        if self.is_fresh && here.beside_u.is_some() {
            let at = Point::new(vertical_x, lerp(camera.y(level - 1), bounds.y1, 0.6));
            let label = pill("vertical name", at, Role::Text, "the vertical through $S$")
                .or_briefly("above $S$");
            names.push(label.beside((-1.0, 0.0)).faded(opening));
        }
        labels::draw(scene, bounds, &names);
    }
}
