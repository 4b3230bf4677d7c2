//! The walls of any BS(m,n), which may branch downwards as well as upwards. An author's figure is
//! drawn on these in every group.
//!
//! An `a` on level h adds (n/m)ʰ to x, so x is no sum of digits, and lines are found from exact
//! whole numbers. Their axis, depths, lean, bricks and tree are those of BS(1,p).

mod cutting;
mod full_tree;
mod ground;
mod lines;
mod masonry;
mod routes;

use super::axis::{Axis, Coordinate};
use super::window::{Extent, Window, margin_in};
use super::{View, lean};
use crate::scene::sort_by_key;
pub(crate) use cutting::{Cutting, OVERHANG};
pub(crate) use full_tree::FullTree;
pub(crate) use ground::Ground;
use kurbo::{Point, Rect, Vec2};
pub(crate) use lines::{Lines, Stop};
pub(crate) use masonry::{Lit, Pose};
use num_bigint::BigInt;
use num_traits::Signed;

/// In pixels: a shorter run has no room for its letter.
const LEAST_RUN: f64 = 16.0;
/// In pixels: the narrowest edge of a path is drawn no longer than this.
const LONGEST_EDGE: f64 = 130.0;

/// Some paths and their walls, fitted to a rectangle of the screen.
pub(crate) struct Stage {
    pub lines: Lines,
    axis: Axis<BigInt>,
    pub window: Window,
    /// How far one depth moves a line on the screen.
    shift: Vec2,
}

impl Stage {
    /// Only the first `framed` paths decide the window.
    pub fn new(lines: Lines, framed: usize, bounds: Rect, view: View) -> Self {
        let (axis, extent) = fit(&lines, framed, bounds.width() - 2.0 * margin_in(bounds), view);
        let deepest = lines.deepest();
        let window = Window::fit(bounds, extent, deepest * lean::drop(deepest));
        let mut stage = Self { lines, axis, window, shift: Vec2::ZERO };
        let paths = || stage.lines.paths.iter().zip(&stage.lines.words).take(framed);
        let uprights = paths().flat_map(|(path, word)| {
            lean::uprights(word, |at| stage.vertex(&window, &path[at], 0.0))
        });
        // Side walls lean towards the side of S on which they mostly lie, and so away from it.
        let aside =
            paths().flat_map(|(path, _)| path).filter(|stop| !stage.lines.all[stop.line].on_sheet);
        let side = if aside.map(|stop| stop.x.signum()).sum::<BigInt>().is_positive() {
            1.0
        } else {
            -1.0
        };
        stage.shift =
            lean::choose(&window, deepest, side, uprights.collect()) * window.row_height();
        stage
    }

    pub fn is_to_scale(&self) -> bool {
        self.axis.gaps() == 1
    }

    /// Where a vertex is drawn, and its depth. `spread` is 0 where the walls are pressed flat.
    fn vertex(&self, window: &Window, Stop { line, x }: &Stop, spread: f64) -> (Point, f64) {
        (self.on(window, *line, window.x(self.axis.place(x)), spread), self.lines.depths[*line])
    }

    /// The place on a line that would be at `x` on the screen if the line were on the main wall.
    fn on(&self, window: &Window, line: usize, x: f64, spread: f64) -> Point {
        Point::new(x, window.y(self.lines.all[line].level))
            + self.shift * (self.lines.depths[line] * spread)
    }
}

/// An axis for the first `framed` paths, and the part of it that is to fill `width` pixels.
fn fit(lines: &Lines, framed: usize, width: f64, view: View) -> (Axis<BigInt>, Extent) {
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
    let extent = |axis: &Axis<BigInt>, least: f64, most_spare: f64| {
        let [left, right] = [0, corners.len() - 1].map(|end| axis.place(&corners[end]));
        let spare = ((right - left) * most_spare).max((least - (right - left)) / 2.0);
        let sides = (0..lines.all.len()).filter(|&line| !lines.all[line].on_sheet);
        let ends = sides
            .filter_map(|line| lines.stretch(line, &Vec::from_iter(0..framed)))
            .flat_map(|[_, whole]| whole);
        let ends = ends.map(|x| axis.place(&x).clamp(left - spare, right + spare));
        let [left, right] =
            ends.fold([left, right], |[left, right], x| [left.min(x), right.max(x)]);
        Extent { left, right, levels: lines.levels }.at_least(least)
    };
    let axis = Axis::to_scale(edge.clone());
    let whole = extent(&axis, width / LONGEST_EDGE, 0.3);
    let shortest = runs
        .iter()
        .min()
        .map_or(f64::MAX, |run| run.over(&edge) * width / (whole.right - whole.left));
    let is_wanted = view == View::AllLevels || (view == View::Auto && shortest < LEAST_RUN);
    if !is_wanted || corners.len() < 3 {
        return (axis, whole);
    }
    let axis = Axis::elastic(corners.clone(), width);
    let extent = extent(&axis, 0.0, 0.08);
    (axis, extent)
}
