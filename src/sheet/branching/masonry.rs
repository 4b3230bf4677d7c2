//! Paints a stage's walls, and says where its paths run among them.

use super::Stage;
use super::lines::Stop;
use crate::scene::{Ink, Key, Layer, Pen, RectExt, Scene, lerp, sort_by_key};
use crate::sheet::bricks::{self, FINEST, Joint};
use crate::sheet::row::{Build, Row};
use crate::sheet::{Camera, Level, Plot, Position, SideWalls, Wall};
use kurbo::{Point, Rect, Vec2};
use num_bigint::BigInt;
use num_traits::Signed;
use std::ops::Range;
use std::rc::Rc;

/// In pixels: vertices that are closer together get no dots.
const FINEST_DOTS: f64 = 14.0;
/// The opacity of a row that would hide what is lit.
const VEILED: f64 = 0.22;

/// How the walls stand at one moment.
pub(crate) struct Pose<'a> {
    /// With the user's lens.
    pub camera: &'a Camera,
    /// The paths whose bricks are drawn.
    pub paths: &'a [usize],
    /// 0 where the side walls are pressed flat and have faded, and usually 1.
    pub spread: f64,
    pub lit: Option<Lit>,
}

/// The bricks that part of a path goes round.
#[derive(Clone)]
pub(crate) struct Lit {
    pub path: usize,
    /// From an edge that crosses their row to the one that crosses back.
    pub edges: Range<usize>,
    pub opacity: f64,
}

impl Stage {
    /// The places of evenly spaced values of x, on the screen; see [`super::axis::Axis::marks`].
    fn marks(
        &self,
        camera: &Camera,
        origin: &BigInt,
        spacing: &BigInt,
        finest: f64,
    ) -> Vec<(f64, i64)> {
        let per_pixel = camera.pixels_per_unit().recip();
        let reach = self.lines.deepest() as f64 * self.shift.x * per_pixel;
        let marks =
            self.axis.marks(origin, spacing, camera.left - reach..camera.right, finest * per_pixel);
        marks.into_iter().map(|(place, count)| (camera.x(place), count)).collect()
    }

    /// The joints of the main wall that hang from a level, each with its count.
    fn main_joints(&self, camera: &Camera, top: Level) -> Vec<(Joint, i64)> {
        let Some(brick) = self.lines.brick(top) else { return Vec::new() };
        let joint = |x| Joint {
            top: Point::new(x, camera.y(top)),
            bottom: Point::new(x, camera.y(top - 1)),
        };
        let marks = self.marks(camera, self.lines.main_joint(top), &brick, FINEST);
        marks.into_iter().map(|(x, count)| (joint(x), count)).collect()
    }

    /// The x on the screen of each vertex of a line that is far enough from the next for a dot.
    fn vertices(
        &self,
        camera: &Camera,
        level: Level,
        origin: &BigInt,
    ) -> impl Iterator<Item = f64> {
        let edge = self.lines.edge(level).filter(|_| camera.row_height() >= 24.0);
        let marks = edge.map(|edge| self.marks(camera, origin, &edge.abs(), FINEST_DOTS));
        marks.into_iter().flatten().map(|(x, _)| x)
    }

    /// The bricks of a line's own row, between two of its joints.
    fn row(&self, pose: &Pose, line: usize, ends: [&BigInt; 2]) -> Option<Row> {
        let (camera, [foot, top]) = (pose.camera, self.lines.row(line)?);
        let [left, right] = ends.map(|x| camera.x(self.axis.place(x)));
        let inner = self.marks(camera, ends[0], &self.lines.brick(top.level)?, FINEST);
        let inner =
            inner.into_iter().map(|(x, _)| x).filter(|&x| left + 1.0 < x && x < right - 1.0);
        let on = |line, x| self.on(pose.camera, line, x, pose.spread);
        let joint = |x| Joint { top: on(top, x), bottom: on(foot, x) };
        let joints = [left].into_iter().chain(inner).chain([right]).map(joint).collect();
        let depths = [foot.depth as f64, top.depth as f64];
        Some(Row { joints, depths, build: Build::Standing, is_strip: false })
    }

    /// Paints all the walls, and returns those that hide what is behind them.
    pub fn draw_walls(&self, scene: &mut Scene, pose: &Pose) -> Rc<SideWalls> {
        let camera = pose.camera;
        self.draw_main_wall(scene, camera);
        let lit = pose.lit.as_ref().and_then(|lit| {
            let [from, inside, to] = [lit.edges.start, lit.edges.start + 1, lit.edges.end]
                .map(|at| &self.lines.paths[lit.path][at]);
            let line = from.line.max(inside.line);
            Some((
                line,
                self.row(pose, line, [(&from.x).min(&to.x), (&from.x).max(&to.x)])?,
                lit.opacity,
            ))
        });

        let all = &self.lines.all;
        let mut order: Vec<usize> = (1..all.len()).collect();
        sort_by_key(&mut order, |&line| {
            (all[line].depth, all[line].source.map(|source| all[source].depth))
        });
        let shadow = Vec2::new(-0.5, -0.26) * self.shift.y.min(30.0) * pose.spread;
        let (mut screens, mut kept_clear) = (Vec::new(), None::<Rect>);
        for line in order {
            let ends = self.lines.stretch(line, pose.paths).filter(|_| all[line].depth > 0);
            if let Some(row) = ends.and_then(|[left, right]| self.row(pose, line, [&left, &right]))
            {
                let is_veiled = kept_clear.is_some_and(|lit| lit.gap_to(row.bounding_box()) < -2.0);
                scene.faded(pose.spread * if is_veiled { VEILED } else { 1.0 }, |scene| {
                    let key = Key::of("side row").nth(line as i64);
                    SideWalls::of(vec![row.clone()], shadow).draw(scene, camera, key);
                    self.dot_row(scene, pose, key, line, &row);
                });
                screens.extend((!is_veiled).then_some(row));
            }
            if let Some((_, row, opacity)) = lit.as_ref().filter(|lit| lit.0 == line) {
                let is_seen = row.joints[0] != row.joints[row.joints.len() - 1];
                let joints = if is_seen { &row.joints[..] } else { &[] };
                bricks::draw_bright(scene, camera, Key::of("lit"), joints).fade(*opacity);
                kept_clear = Some(row.bounding_box().inflate(4.0, 0.0));
            }
        }
        Rc::new(SideWalls::of(screens, shadow))
    }

    fn draw_main_wall(&self, scene: &mut Scene, camera: &Camera) {
        let joints = || camera.levels().iter().map(|top| self.main_joints(camera, top)).collect();
        Wall::whole(&Position::identity()).draw_with(scene, camera, joints);
        let mut dots = Pen::new(camera.bounds.inset(-3.0));
        for level in camera.levels().iter() {
            let xs = self.vertices(camera, level, self.lines.main_joint(level));
            xs.for_each(|x| dots.dot(Point::new(x, camera.y(level))));
        }
        scene.path(Key::of("vertices"), Layer::Grid, dots.segments).outline(Ink::BrickEdge, 5.5);
    }

    /// Dots the vertices along both sides of a line's own row.
    fn dot_row(&self, scene: &mut Scene, pose: &Pose, key: Key, line: usize, row: &Row) {
        let mut dots = Pen::new(pose.camera.bounds.inset(-3.0));
        let [top_left, top_right, foot_right, foot_left] = row.corners();
        let sides = [foot_left.x - 1.0..foot_right.x + 1.0, top_left.x - 1.0..top_right.x + 1.0];
        for (side, across) in self.lines.row(line).into_iter().flatten().zip(sides) {
            let xs = self.vertices(pose.camera, side.level, &self.lines.all[line].origin);
            let points = xs.map(|x| self.on(pose.camera, side, x, pose.spread));
            points.filter(|at| across.contains(&at.x)).for_each(|at| dots.dot(at));
        }
        scene.path(key.part("dots"), Layer::Bricks, dots.segments).outline(Ink::Muted, 5.5);
    }

    /// A path among the walls. What goes round the lit bricks has slid across them as far as `slid`.
    pub fn plot(&self, pose: &Pose, path: usize, slid: f64, walls: &Rc<SideWalls>) -> Plot {
        let stops = &self.lines.paths[path];
        let place = |stop: &Stop| {
            (self.point(pose.camera, stop, pose.spread), self.lines.all[stop.line].depth as f64)
        };
        let (mut points, mut depths): (Vec<Point>, Vec<f64>) = stops.iter().map(place).unzip();
        if let Some(Lit { edges, .. }) = pose.lit.as_ref().filter(|lit| lit.path == path) {
            for vertex in edges.start + 1..edges.end {
                let (goal, depth) =
                    place(&Stop { line: stops[edges.start].line, x: stops[vertex].x.clone() });
                (points[vertex], depths[vertex]) =
                    (points[vertex].lerp(goal, slid), lerp(depths[vertex], depth, slid));
            }
        }
        Plot::new(points, depths, walls.clone())
    }
}
