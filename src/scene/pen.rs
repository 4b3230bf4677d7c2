//! Builds a path that is clipped and thinned, so that its size does not grow with the word.

use super::{Clip, PointExt};
use kurbo::{PathEl, Point, Rect};
/// Past this many segments, a stroke that retraces an earlier one is left out.
const CROWDED: usize = 200;
const MEMORY: usize = 2048;

pub(crate) struct Pen {
    bounds: Rect,
    pub segments: Vec<PathEl>,
    /// The last straight stroke.
    last: Option<(Point, Point)>,
    drawn: Vec<u32>,
}

impl Pen {
    pub fn new(bounds: Rect) -> Self {
        Self { bounds, segments: Vec::new(), last: None, drawn: Vec::new() }
    }

    /// The path through `points`.
    pub fn through(bounds: Rect, points: &[Point]) -> Vec<PathEl> {
        let mut pen = Self::new(bounds);
        points.windows(2).for_each(|ends| pen.stroke(ends[0], ends[1]));
        pen.segments
    }

    #[inline]
    pub fn stroke(&mut self, from: Point, to: Point) {
        let Rect { x0: left, y0: top, x1: right, y1: bottom } = self.bounds;
        let is_beside = (from.y < top && to.y < top)
            || (from.y > bottom && to.y > bottom)
            || (from.x < left && to.x < left)
            || (from.x > right && to.x > right);
        if !is_beside && let Some((from, to)) = self.bounds.clip_segment(from, to) {
            self.add(from, to);
        }
    }

    fn add(&mut self, from: Point, to: Point) {
        let is_near = |a: Point, b: Point| (a.x - b.x).abs() + (a.y - b.y).abs() < 1.2;
        let joined = self.last.filter(|&(_, end)| is_near(end, from));
        if let Some((start, end)) = joined {
            if is_near(end, to) {
                return;
            }
            let (old, new) = (end - start, to - end);
            let goes_on = old.dot(new) > 0.0;
            let bend = (old.x * new.y - old.y * new.x).abs();
            if goes_on && bend < 0.02 * (old.x.abs() + old.y.abs()) {
                self.segments.pop();
                self.segments.push(PathEl::LineTo(to));
                self.last = Some((start, to));
                return;
            }
        }
        if self.segments.len() > CROWDED && self.retraces(from, to) {
            return;
        }
        if joined.is_none() {
            self.segments.push(PathEl::MoveTo(from));
        }
        self.segments.push(PathEl::LineTo(to));
        self.last = Some((joined.map_or(from, |(_, end)| end), to));
    }

    fn retraces(&mut self, from: Point, to: Point) -> bool {
        let cell = |at: Point| ((at.x / 2.0) as u32) << 16 | (at.y / 2.0) as u32;
        let (a, b) = (cell(from).min(cell(to)), cell(from).max(cell(to)));
        let print = (a.wrapping_mul(0x9e37_79b1) ^ b).wrapping_mul(0x85eb_ca6b) | 1;
        self.drawn.resize(MEMORY, 0);
        std::mem::replace(&mut self.drawn[(print >> 16) as usize % MEMORY], print) == print
    }
}

/// The first `share` of a path, by length within `bounds`.
pub(crate) fn partway(points: &[Point], share: f64, bounds: Rect) -> Vec<Point> {
    if share >= 1.0 {
        return points.to_vec();
    }
    let seen = |ends: &[Point]| bounds.clip_segment(ends[0], ends[1]);
    let total: f64 = points.windows(2).filter_map(seen).map(|(from, to)| from.distance(to)).sum();
    let mut left = total * share;
    for (index, ends) in points.windows(2).enumerate() {
        let Some((from, to)) = seen(ends) else { continue };
        if from.distance(to) >= left {
            return [&points[..=index], &[from + from.towards(to) * left]].concat();
        }
        left -= from.distance(to);
    }
    points.to_vec()
}
