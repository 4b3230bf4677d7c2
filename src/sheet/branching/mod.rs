//! The walls of BS(m,n), which branch downwards as well as upwards.
//!
//! An `a` on level h adds (n/m)ʰ to x, but x and the level no longer name a vertex. So each wall
//! that a path visits is drawn in front of the last, a little lower and to the right.

mod axis;
mod lines;
mod masonry;
mod tree;

use super::View;
use super::{Camera, Position, Scale};
use crate::scene::RectExt;
use crate::scene::sort_by_key;
use axis::{Axis, ratio};
use kurbo::{Point, Rect, Vec2};
pub(crate) use lines::Lines;
use lines::{Line, Stop};
pub(crate) use masonry::{Lit, Pose};
use num_bigint::BigInt;
use num_traits::Signed;

/// In pixels: a shorter run has no room for its letter.
const LEAST_RUN: f64 = 16.0;
/// In pixels: the narrowest edge of a path is drawn no longer than this.
const LONGEST_EDGE: f64 = 104.0;
/// In rows: how much lower one step forward is drawn, and all steps together.
const DROP: f64 = 0.25;
const MOST_DROP: f64 = 0.8;

/// Some paths and their walls, fitted to a rectangle of the screen.
pub(crate) struct Stage {
    pub lines: Lines,
    axis: Axis,
    /// Its x is a place on the axis, which is the same on every level.
    pub camera: Camera,
    /// One step forward, on the screen.
    shift: Vec2,
}

impl Stage {
    /// Only the first `framed` paths decide the camera.
    pub fn new(lines: Lines, framed: usize, bounds: Rect, view: View) -> Self {
        let (deepest, rows) = (lines.deepest() as f64, f64::from(lines.levels.rows()));
        let drop = (DROP * deepest).min(MOST_DROP);
        let inner = bounds.inflate(
            -(bounds.width() * 0.08).clamp(24.0, 60.0),
            -(bounds.height() * 0.13).min(40.0),
        );
        let row_height =
            (inner.height() / (rows.max(1.0) + drop)).min(bounds.height() * 0.34).min(170.0);
        let lower = drop * row_height / deepest.max(1.0);
        let aside = lower.clamp(9.0, 30.0).min(0.22 * inner.width() / deepest.max(1.0));
        let width = (inner.width() - deepest * aside).max(1.0);

        let (axis, [left, right]) = fit(&lines, framed, width, view);
        let per_pixel = (right - left) / width;
        let centre = (left + right + deepest * aside * per_pixel) / 2.0;
        let middle = (lines.levels.low.height() + lines.levels.high.height() - drop) / 2.0;
        let (across, upright) =
            (bounds.width() * per_pixel / 2.0, bounds.height() / row_height / 2.0);
        let camera = Camera {
            p: 1,
            scale: Scale::True { anchor: Position::identity(), unit: lines.levels.low },
            left: centre - across,
            right: centre + across,
            bottom: middle - upright,
            top: middle + upright,
            bounds,
            bend: None,
        };
        let mut stage = Self { lines, axis, camera, shift: Vec2::new(aside, lower) };
        stage.shift.x *= stage.clearest_lean(framed);
        stage
    }

    pub fn is_to_scale(&self) -> bool {
        self.axis.is_to_scale()
    }

    /// Where a vertex is drawn. `spread` is 0 where the walls are pressed flat, and usually 1.
    fn point(&self, camera: &Camera, Stop { line, x }: &Stop, spread: f64) -> Point {
        self.on(camera, &self.lines.all[*line], camera.x(self.axis.place(x)), spread)
    }

    /// The place on a line that would be at `x` on the screen if the line were on the main wall.
    fn on(&self, camera: &Camera, line: &Line, x: f64, spread: f64) -> Point {
        Point::new(x, camera.y(line.level)) + self.shift * (line.depth as f64 * spread)
    }

    /// The first share of the sideways shift at which no two joints of a path lie on each other.
    fn clearest_lean(&self, framed: usize) -> f64 {
        let edges = self.lines.paths[..framed].iter().flat_map(|path| path.windows(2));
        let joints: Vec<&[Stop]> = edges.filter(|ends| ends[0].line != ends[1].line).collect();
        let meetings = |&share: &f64| {
            let middle = |ends: &[Stop]| {
                let [one, other] = [0, 1].map(|end| {
                    let lean =
                        self.lines.all[ends[end].line].depth as f64 * self.shift.x * (share - 1.0);
                    self.point(&self.camera, &ends[end], 1.0) + Vec2::new(lean, 0.0)
                });
                Rect::from_center_size(one.midpoint(other), (9.0, self.camera.row_height() * 0.8))
            };
            let boxes: Vec<Rect> = joints.iter().map(|ends| middle(ends)).collect();
            boxes
                .iter()
                .map(|one| boxes.iter().filter(|other| one.gap_to(**other) < 0.0).count())
                .sum::<usize>()
        };
        [1.0, 0.8, 0.6, 1.15].into_iter().min_by_key(meetings).unwrap_or(1.0)
    }
}

/// An axis for the first `framed` paths, and the part of it that is to fill `width` pixels.
fn fit(lines: &Lines, framed: usize, width: f64, view: View) -> (Axis, [f64; 2]) {
    let (mut corners, mut runs, mut edges) = (vec![BigInt::ZERO], Vec::new(), Vec::new());
    for path in &lines.paths[..framed] {
        let is_straight =
            |one: &&[Stop], next: &&[Stop]| one[0].x.cmp(&one[1].x) == next[0].x.cmp(&next[1].x);
        let steps: Vec<&[Stop]> = path.windows(2).collect();
        for run in steps.chunk_by(is_straight).filter(|run| run[0][0].x != run[0][1].x) {
            let end = &run[run.len() - 1][1].x;
            corners.push(end.clone());
            runs.push((end - &run[0][0].x).abs());
            edges.push((&run[0][1].x - &run[0][0].x).abs());
        }
    }
    sort_by_key(&mut corners, BigInt::clone);
    corners.dedup();
    let edge = edges
        .into_iter()
        .min()
        .or(lines.edge(lines.all[0].level).map(Signed::abs))
        .unwrap_or_default();

    // The bricks of side walls may reach past the path, but must not crowd it.
    let extent = |axis: &Axis, least: f64, most_spare: f64| {
        let [left, right] = [0, corners.len() - 1].map(|end| axis.place(&corners[end]));
        let spare = ((right - left) * most_spare).max((least - (right - left)) / 2.0);
        let sides = (0..lines.all.len()).filter(|&line| lines.all[line].depth > 0);
        let ends =
            sides.filter_map(|line| lines.stretch(line, &Vec::from_iter(0..framed))).flatten();
        let ends = ends.map(|x| axis.place(&x).clamp(left - spare, right + spare));
        let [left, right] =
            ends.fold([left, right], |[left, right], x| [left.min(x), right.max(x)]);
        let short = (least - (right - left)).max(0.0) / 2.0;
        [left - short, right + short]
    };
    let axis = Axis::to_scale(edge.clone());
    let [left, right] = extent(&axis, width / LONGEST_EDGE, 0.3);
    let shortest =
        runs.iter().min().map_or(f64::MAX, |run| ratio(run, &edge) * width / (right - left));
    let is_wanted = view == View::AllLevels || (view == View::Auto && shortest < LEAST_RUN);
    if !is_wanted || corners.len() < 3 {
        return (axis, [left, right]);
    }
    let axis = Axis::elastic(corners.clone(), width, 4.0 * LEAST_RUN);
    let extent = extent(&axis, 0.0, 0.08);
    (axis, extent)
}
