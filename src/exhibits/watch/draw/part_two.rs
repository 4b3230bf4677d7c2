//! Part two on the sheet: the wall rises along u, and the paths to each row's corners with it.

use super::Painter;
use crate::Letter;
use crate::exhibits::prose::phrase;
use crate::exhibits::watch::beats::Act;
use crate::exhibits::watch::climbing::{CORNERS, corner_name};
use crate::paper::{Corner, Move, Row, StandardForm};
use crate::scene::{
    Clip, Key, Label, Layer, Look, RectExt, Role, Scene, Stroke, ease, line_width, partway,
};
use crate::sheet::{Level, Levels, Relief, Walker, bricks, lettering, path};
use kurbo::Point;

impl Painter<'_> {
    pub(super) fn row(&self) -> usize {
        self.watch.row_of(self.action())
    }

    /// A walker at U on `row`.
    pub(super) fn at_u(&self, row: usize) -> Walker<'_> {
        let level = self.watch.level_of(row);
        self.camera.walker_at(&self.watch.beside_u(row, 0), Levels::only(level))
    }

    /// How far `act` has come, if this step lays a row. Otherwise it is long done.
    pub(super) fn laying(&self, act: Act) -> f64 {
        if let Move::Brick { .. } = self.action() { self.cues.steady(act) } else { 1.0 }
    }

    /// How high the wall stands, and where its top row rises from.
    pub(super) fn building(&self) -> (f64, f64) {
        let (watch, climb, row) = (self.watch, self.watch.trace.climb(), self.row());
        let built = if watch.ways(self.action()).is_some() {
            // The best way across the top may climb one row more.
            let risen = if self.action() == Move::Top {
                ease(self.cues.steady(Act::Whole), 0.0, 0.5)
            } else {
                1.0
            };
            watch.level_of(climb.rows.len() - 1).height()
                + if climb.candidates[0].hill == 0 { 0.0 } else { risen }
        } else {
            watch.level_of(row).height() - 1.0 + (self.laying(Act::Lay) / 0.7).clamp(0.0, 1.0)
        };
        (built, self.camera.bounds.nearest(self.at_u(row).point()).x)
    }

    pub(super) fn draw_part_two(&self, scene: &mut Scene) -> Vec<Label> {
        let Self { watch, camera, cues, .. } = *self;
        let (k, u) = (watch.trace.climb().u.k, self.relief.plot(camera, 0));
        let mut labels = path::end_labels(u[k], u[u.len() - 1]);
        let old_start =
            Label::new(Key::of("old start"), u[0], Look::Remark, Role::Muted, "old $S$");
        let moved = if self.action() == Move::StandardForm { cues.of(Act::Whole) } else { 1.0 };
        labels.extend((k > 0).then_some(old_start.with_dot(4.0).faded(moved)));
        if self.action() == Move::StandardForm {
            // Where u starts by going down, S goes down with it.
            labels[0].at = u[0].lerp(u[k], moved);
            path::draw_word(scene, camera, "word", &u, Role::Word);
            if !self.is_paper() {
                labels.extend(self.draw_legs(scene, &u));
            }
            labels.extend(lettering::letters(camera, &watch.u, &u, Role::Word));
            return labels;
        }
        u.walls.draw_as_wire(scene, camera, Key::of("word"));
        let dashed = Stroke::dashed(Role::Word, line_width::THIN);
        scene.polyline("descent", Layer::Under, camera.bounds, &u[..=k]).stroke(dashed).fade(0.7);
        let has_ways = watch.ways(self.action()).is_some();
        self.draw_laid_bricks(
            scene,
            if has_ways { watch.trace.climb().rows.len() - 1 } else { self.row() },
        );
        self.draw_stored_rows(scene);
        let remarks = match watch.ways(self.action()) {
            Some((best, rival)) => self.draw_ways(scene, best, rival),
            None => {
                let mut remarks = self.draw_paths_to_corners(scene);
                remarks.extend(self.draw_vertical(scene));
                remarks.extend(self.draw_climbing_later(scene));
                remarks.extend(self.draw_rest_of_u(scene, &u));
                remarks
            }
        };
        self.draw_corners(scene, &mut labels);
        [labels, remarks].concat()
    }

    /// u walks up to U, and goes on from there in dashes.
    fn draw_rest_of_u(&self, scene: &mut Scene, u: &[Point]) -> Option<Label> {
        let (bounds, row) = (self.camera.bounds, self.row());
        let reached = self.watch.letters_to_u(row);
        if let Move::Brick { .. } = self.action() {
            let stretch = &u[self.watch.letters_to_u(row - 1)..=reached];
            let leaving = 1.0 - ease(self.corner_reached(0), 0.0, 0.4);
            scene
                .polyline("u ahead", Layer::Under, bounds, stretch)
                .stroke(Stroke::dashed(Role::Word, line_width::THIN))
                .fade(0.7 * leaving);
            let walked = partway(stretch, ease(self.cues.steady(Act::Lay), 0.4, 0.9), bounds);
            let stroke = Stroke::solid(Role::Word, path::weight(self.camera));
            scene.polyline("u walked", Layer::Piece, bounds, &walked).stroke(stroke).fade(leaving);
        }
        scene
            .polyline("u", Layer::Under, bounds, &u[reached..])
            .stroke(Stroke::dashed(Role::Word, line_width::THIN))
            .fade(0.7);
        let top = &u[self.watch.letters_to_u(self.watch.trace.climb().rows.len() - 1)
            ..u.len() - self.watch.trace.climb().u.m];
        let (from, to) = bounds.clip_segment(top[0], top[top.len() - 1])?;
        let is_roomy = from.distance(to) > 120.0 && from.y < u[reached].y - 30.0;
        is_roomy.then(|| {
            Label::new(
                Key::of("u goes on"),
                from.lerp(to, 0.5),
                Look::Remark,
                Role::Word,
                "the tidy word $u$ goes on",
            )
        })
    }

    /// The vertical through S, which passes between the corners of each bright brick.
    fn draw_vertical(&self, scene: &mut Scene) -> Option<Label> {
        let (climb, row, bounds) = (self.watch.trace.climb(), self.row(), self.camera.bounds);
        let away_from_u = Letter::along(climb.rows[row].beside_u?.offset);
        let points =
            self.plot_from_s(&StandardForm { k: climb.u.k, exponents: vec![0; row + 1], m: 0 });
        let share = ease(self.laying(Act::Straddle), 0.0, 0.7);
        let (below, last) = points.split_at(points.len() - 3);
        let rising = partway(last, self.laying(Act::Lay), bounds);
        let drawn = partway(&[below, &rising].concat(), share, bounds);
        scene
            .polyline("vertical", Layer::Glow, bounds, &drawn)
            .stroke(Stroke::dashed(Role::Text, line_width::THIN))
            .fade(0.75 * ease(share, 0.0, 0.1));
        let opacity = ease(share, 0.6, 1.0) * (1.0 - ease(self.corner_reached(0), 0.0, 0.2));
        if !self.cues.has(Act::Straddle) || opacity == 0.0 {
            return None;
        }
        // The walls of a first drop would stand in front of this one.
        if climb.u.k == 0 {
            // One more edge gives that wall a whole brick.
            let word = [vec![Letter::T; row], vec![away_from_u]].concat();
            let [plot] = Relief::plots(self.camera, &self.watch.end, [&word]);
            let up = plot.part(0..=row);
            scene.faded(opacity, |scene| {
                path::draw_word(scene, self.camera, "straight up", &up, Role::Word)
            });
            let label =
                Label::pill(Key::of("another wall"), plot.end(), Role::Word, "another wall")
                    .beside((away_from_u.sign().into(), 0.0));
            return Some(label.faded(opacity));
        }
        Some(
            Label::pill(Key::of("vertical").part("name"), last[2], Role::Text, "above $S$")
                .faded(opacity),
        )
    }

    /// The dearer way to the vertex just beyond U: along the foot of the next brick, and up.
    fn draw_climbing_later(&self, scene: &mut Scene) -> Option<Label> {
        let Row { at_u, beside_u } = self.watch.trace.climb().rows[self.row()];
        let (walker, bounds) = (self.at_u(self.row()), self.camera.bounds);
        let outwards = -f64::from(beside_u.filter(|_| self.cues.has(Act::ClimbLater))?.offset);
        let (own, next) = (walker.joint(0.0), walker.joint(outwards));
        let (share, leaving) =
            (self.cues.of(Act::ClimbLater), ease(self.cues.steady(Act::Spread), 0.0, 0.3));
        scene.faded(ease(share, 0.0, 0.1) * (1.0 - leaving), |scene| {
            let later = partway(&[own.bottom, next.bottom, next.top], share, bounds);
            scene
                .polyline("later", Layer::Piece, bounds, &later)
                .stroke(Stroke::dashed(Role::Cancel, line_width::THICK));
            let first = partway(&[own.top, next.top], share, bounds);
            scene
                .polyline("first", Layer::Path, bounds, &first)
                .solid(Role::Geodesic, path::weight(self.camera));
        });
        let steps = at_u.distance + self.watch.p();
        let label = Label::pill(
            Key::of("later").part("steps"),
            next.bottom.midpoint(next.top),
            Role::Cancel,
            &phrase!(StepsUpSide, steps),
        );
        let label = label.or_briefly(&steps.to_string()).beside((outwards, 0.0));
        Some(label.faded(ease(share, 0.8, 1.0) * (1.0 - leaving)))
    }

    /// How far the path to the corner at U, or to the other, has come from the row below.
    pub(super) fn corner_reached(&self, index: usize) -> f64 {
        self.laying(if self.cues.has(Act::Sum(index)) { Act::Sum(index) } else { Act::Corners })
    }

    /// The name of a corner of the row at work.
    pub(super) fn name_of(&self, corner: Corner) -> &'static str {
        let is_fresh = matches!(self.action(), Move::Brick { .. });
        corner_name(
            &self.watch.trace.climb().rows[self.row()],
            corner,
            is_fresh,
            self.layout.viewport.detail,
        )
    }

    /// The bricks whose corners have been measured, up to the row `top`.
    pub(super) fn draw_laid_bricks(&self, scene: &mut Scene, top: usize) {
        let (watch, camera) = (self.watch, self.camera);
        let (climb, seen) = (watch.trace.climb(), camera.levels());
        let mut walker = camera.walker(Levels::of(&watch.u));
        walker.climb(watch.level_of(0) - Level::GROUND);
        for row in 1..=top {
            walker.walk(climb.u.exponents[row - 1]);
            walker.climb(1);
            let is_seen =
                seen.contains(walker.level()) && (camera.row_height() >= 8.0 || row == top);
            if let Some(corner) = climb.rows[row].beside_u.filter(|_| is_seen) {
                let sides = [0, corner.offset].map(|edges| walker.joint(edges.into()));
                let opacity = if row == top { ease(self.laying(Act::Lay), 0.5, 0.9) } else { 1.0 };
                bricks::draw_bright(scene, camera, Key::of("laid").nth(row as i64), &sides)
                    .fade(opacity);
            }
        }
    }

    /// The stretch of a row that is kept, where the paper's step is about that.
    fn draw_stored_rows(&self, scene: &mut Scene) {
        let growth = match self.action() {
            Move::Store { .. } if self.is_paper() => self.cues.of(Act::Whole),
            Move::LeaveDiagram { .. } if self.is_paper() => 1.0,
            _ => return,
        };
        let (walker, bounds) = (self.at_u(self.row()), self.camera.bounds);
        let ends = self
            .watch
            .stored(self.row())
            .map(|end| bounds.inset(1.0).nearest(walker.beside(f64::from(end) * growth)));
        scene.polyline("stored", Layer::Glow, bounds, &ends).solid(Role::Brick, 10.0).fade(growth);
    }

    /// The vertices of a path of part two, from S on.
    pub(super) fn plot_from_s(&self, path: &StandardForm) -> Vec<Point> {
        self.camera.plot_climb(path.k, &path.exponents, path.m).split_off(path.k)
    }

    /// g₁ and g₂, with their last stretches walked once the row is laid.
    fn draw_paths_to_corners(&self, scene: &mut Scene) -> Vec<Label> {
        let (camera, climb, row) = (self.camera, self.watch.trace.climb(), self.row());
        let is_fresh = matches!(self.action(), Move::Brick { .. });
        let corners = climb.rows[row].corners(is_fresh);
        let paths: Vec<StandardForm> =
            corners.iter().map(|&corner| climb.path_to(row, corner)).collect();
        // Two paths that set out the same way share edges.
        let share_edges = matches!(&paths[..], [one, other] if one.exponents[0].signum() == other.exponents[0].signum());
        let mut labels = Vec::new();
        for (index, (path, &corner)) in paths.iter().zip(&corners).enumerate() {
            let mut points = self.plot_from_s(path);
            if is_fresh {
                let stretch = points.split_off(points.len() - 4);
                let (walked, steps) = self.walk_to_corner(scene, index, corner, &stretch);
                points.extend(walked);
                labels.extend(steps);
            }
            let (name, lane) =
                (self.name_of(corner), if share_edges { index as f64 - 0.5 } else { 0.0 });
            let points = path::in_lane(camera, &points, lane);
            let stroke = stroke_to_corner(name, path::weight(camera) - 0.5);
            path::draw_directed(scene, camera, &format!("to {name}"), points, stroke);
        }
        if let (Move::Discard { .. }, Some(loser)) = (self.action(), climb.rows[row].discarded()) {
            let (points, motion) =
                (self.plot_from_s(&climb.path_to(row, loser)), self.cues.of(Act::Whole));
            let own_side = &points[points.len() - 4..];
            scene
                .polyline("loser", Layer::Under, camera.bounds, own_side)
                .stroke(Stroke::dashed(Role::Cancel, line_width::MEDIUM));
            let walker = self.at_u(row);
            let top =
                [climb.rows[row].label(0), loser].map(|corner| walker.beside(corner.offset.into()));
            scene
                .polyline(
                    "along the top",
                    Layer::Path,
                    camera.bounds,
                    &partway(&top, motion, camera.bounds),
                )
                .solid(Role::GeodesicPale, path::weight(camera));
        }
        labels
    }
}

/// The path to d₁ is solid and the one to d₂ dashed.
pub(super) fn stroke_to_corner(name: &str, width: f64) -> Stroke {
    (if name == CORNERS[1] { Stroke::dashed } else { Stroke::solid })(Role::Geodesic, width)
}
