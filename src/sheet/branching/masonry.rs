//! Paints a stage's walls, and says where its paths run among them.

use super::Stage;
use super::lines::{Lines, Stop};
use crate::scene::{Key, Layer, RectExt, Role, Scene, lerp, sort_by_key};
use crate::sheet::bricks::{self, FINEST, Joint};
use crate::sheet::row::{Build, Row};
use crate::sheet::{Level, Plot, SideWalls, Wall, Window};
use kurbo::{Point, Rect};
use num_bigint::BigInt;
use num_traits::Signed;
use std::ops::Range;
use std::rc::Rc;

/// In pixels: vertices that are closer together get no dots.
const FINEST_DOTS: f64 = 14.0;
/// In pixels: the farthest that a torn row goes on past its path.
const TORN_MARGIN: f64 = 14.0;

/// How the walls stand at one moment.
pub(crate) struct Pose<'a> {
    /// With the user's lens.
    pub window: &'a Window,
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
    /// The places of evenly spaced values of x, on the screen; see [`crate::sheet::axis::Axis::marks`].
    fn marks(
        &self,
        window: &Window,
        origin: &BigInt,
        spacing: &BigInt,
        finest: f64,
    ) -> Vec<(f64, i64)> {
        let per_pixel = window.pixels_per_unit().recip();
        let reach = self.lines.deepest() * self.shift.x.abs() * per_pixel;
        let marks = self.axis.marks(
            origin,
            spacing,
            window.left - reach..window.right + reach,
            finest * per_pixel,
        );
        marks.into_iter().map(|(place, count)| (window.x(place), count)).collect()
    }

    /// The joints of the main wall that hang from a level, each with its count.
    fn main_joints(&self, window: &Window, top: Level) -> Vec<(Joint, i64)> {
        let Some(brick) = self.lines.brick(top) else { return Vec::new() };
        let joint = |x| Joint {
            top: Point::new(x, window.y(top)),
            bottom: Point::new(x, window.y(top - 1)),
        };
        let marks = self.marks(window, self.lines.main_joint(top), &brick, FINEST);
        marks.into_iter().map(|(x, count)| (joint(x), count)).collect()
    }

    /// The x on the screen of each vertex of a line that is far enough from the next for a dot.
    fn vertices(
        &self,
        window: &Window,
        level: Level,
        origin: &BigInt,
    ) -> impl Iterator<Item = f64> {
        let edge = self.lines.edge(level).filter(|_| window.row_height() >= 24.0);
        let marks = edge.map(|edge| self.marks(window, origin, &edge.abs(), FINEST_DOTS));
        marks.into_iter().flatten().map(|(x, _)| x)
    }

    /// The bricks of a line's own row, between two places on the main wall.
    fn row(&self, pose: &Pose, line: usize, [left, right]: [f64; 2], torn: [bool; 2]) -> Row {
        let (window, [foot, top]) = (pose.window, self.lines.row(line));
        let brick = self.lines.brick(self.lines.all[top].level).expect("the level is visited");
        let inner = self.marks(window, &self.lines.origins[line], &brick, FINEST).into_iter();
        let inner = inner.map(|(x, _)| x).filter(|&x| left + 1.0 < x && x < right - 1.0);
        let on = |line, x| self.on(window, line, x, pose.spread);
        let joints = [left]
            .into_iter()
            .chain(inner)
            .chain([right])
            .map(|x| Joint { top: on(top, x), bottom: on(foot, x) });
        let depths = [foot, top].map(|line| self.lines.depths[line]);
        Row { joints: joints.collect(), depths, build: Build::Standing, torn }
    }

    /// The whole bricks under the paths on a side wall's line. Where those would hide S, and bricks
    /// that are torn off just past the path would not, it is the torn ones.
    fn side_row(&self, pose: &Pose, line: usize) -> Option<Row> {
        let on_screen = |ends: [BigInt; 2]| ends.map(|x| pose.window.x(self.axis.place(&x)));
        let [walked, whole] = self.lines.stretch(line, pose.paths)?.map(on_screen);
        let margin = TORN_MARGIN.min(self.shift.x.abs());
        let short = [whole[0].max(walked[0] - margin), whole[1].min(walked[1] + margin)];
        let rows = [[false, false], [true, false], [false, true]].map(|torn| {
            let ends = [0, 1].map(|end| if torn[end] { short[end] } else { whole[end] });
            self.row(pose, line, ends, torn)
        });
        // This is judged with the walls spread, so that no row changes as they are pressed flat.
        let start = self.vertex(pose.window, &self.lines.paths[0][0], 1.0);
        let shows_start = |row: &Row| {
            let mut row = row.clone();
            for joint in &mut row.joints {
                joint.bottom += self.shift * (row.depths[0] * (1.0 - pose.spread));
                joint.top += self.shift * (row.depths[1] * (1.0 - pose.spread));
            }
            row.hides([start; 2]).is_none()
        };
        let best = rows.iter().position(shows_start).unwrap_or(0);
        rows.into_iter().nth(best)
    }

    /// Paints all the walls, and returns those that hide what is behind them.
    pub fn draw_walls(&self, scene: &mut Scene, pose: &Pose) -> Rc<SideWalls> {
        let window = pose.window;
        self.draw_main_wall(scene, window);
        let lit = pose.lit.as_ref().map(|lit| {
            let [from, inside, to] = [lit.edges.start, lit.edges.start + 1, lit.edges.end]
                .map(|at| &self.lines.paths[lit.path][at]);
            let (line, [one, other]) =
                (from.line.max(inside.line), [from, to].map(|it| window.x(self.axis.place(&it.x))));
            (line, self.row(pose, line, [one.min(other), one.max(other)], [false; 2]), lit.opacity)
        });
        let (Lines { all, depths, .. }, shift) = (&self.lines, self.shift * pose.spread);
        let mut order: Vec<usize> = (1..all.len()).collect();
        sort_by_key(&mut order, |&line| (depths[line], depths[all[line].parent]));
        let (mut screens, mut kept_clear) = (Vec::new(), None::<Rect>);
        for line in order {
            if let Some(row) = (!all[line].on_sheet).then(|| self.side_row(pose, line)).flatten() {
                let (key, wall) =
                    (Key::of("side row").nth(line as i64), SideWalls::of(vec![row.clone()], shift));
                scene.faded(pose.spread, |scene| {
                    if kept_clear.is_some_and(|lit| lit.gap_to(row.bounding_box()) < -2.0) {
                        return wall.draw_as_wire(scene, window, key);
                    }
                    wall.draw(scene, window, key);
                    self.dot_row(scene, pose, key, line, &row);
                    screens.push(row);
                });
            }
            if let Some((_, row, opacity)) = lit.as_ref().filter(|lit| lit.0 == line) {
                let is_seen = row.joints[0] != row.joints[row.joints.len() - 1];
                let joints = if is_seen { &row.joints[..] } else { &[] };
                bricks::draw_bright(scene, window, Key::of("lit"), joints).fade(*opacity);
                kept_clear = Some(row.bounding_box().inflate(4.0, 0.0));
            }
        }
        Rc::new(SideWalls::of(screens, shift))
    }

    fn draw_main_wall(&self, scene: &mut Scene, window: &Window) {
        let joints = || window.levels().iter().map(|top| self.main_joints(window, top)).collect();
        Wall::WHOLE.draw_ground(scene, window);
        scene.shapes.extend(Wall::WHOLE.lay(window, 1.0, joints));
        let dots = window.levels().iter().flat_map(|level| {
            self.vertices(window, level, self.lines.main_joint(level))
                .map(move |x| Point::new(x, window.y(level)))
        });
        let (key, dots) = (Key::of("every vertex"), Vec::from_iter(dots));
        bricks::draw_vertices(scene, window, key, Layer::Grid, &dots, Role::Vertex);
    }

    /// Dots the vertices along both sides of a line's own row.
    fn dot_row(&self, scene: &mut Scene, pose: &Pose, key: Key, line: usize, row: &Row) {
        let mut dots = Vec::new();
        let [top_left, top_right, foot_right, foot_left] = row.corners();
        let sides = [foot_left.x - 1.0..foot_right.x + 1.0, top_left.x - 1.0..top_right.x + 1.0];
        for (side, across) in self.lines.row(line).into_iter().zip(sides) {
            let xs =
                self.vertices(pose.window, self.lines.all[side].level, &self.lines.origins[line]);
            let points = xs.map(|x| self.on(pose.window, side, x, pose.spread));
            dots.extend(points.filter(|at| across.contains(&at.x)));
        }
        bricks::draw_vertices(
            scene,
            pose.window,
            key.part("every vertex"),
            Layer::Bricks,
            &dots,
            Role::OtherVertex,
        );
    }

    /// A path among the walls. What goes round the lit bricks has slid across them as far as `slid`.
    pub fn plot(&self, pose: &Pose, path: usize, slid: f64, walls: &Rc<SideWalls>) -> Plot {
        let stops = &self.lines.paths[path];
        let place = |stop: &Stop| self.vertex(pose.window, stop, pose.spread);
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
