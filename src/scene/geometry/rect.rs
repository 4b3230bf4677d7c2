//! Rectangles, and clipping to them.

use super::easing::{clamp, lerp};
use super::point::{Point, point};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn around(centre: Point, width: f64, height: f64) -> Self {
        let (left, top) = (centre.x - width / 2.0, centre.y - height / 2.0);
        Self { left, top, right: left + width, bottom: top + height }
    }

    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub fn centre(self) -> Point {
        point((self.left + self.right) / 2.0, (self.top + self.bottom) / 2.0)
    }

    pub fn grow(self, margin: f64) -> Self {
        Self::around(self.centre(), self.width() + 2.0 * margin, self.height() + 2.0 * margin)
    }

    pub fn contains(self, at: Point) -> bool {
        (self.left..=self.right).contains(&at.x) && (self.top..=self.bottom).contains(&at.y)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.gap_to(other) < 0.0
    }

    /// The wider of the gaps across and down. It is negative where the two overlap.
    pub fn gap_to(self, other: Self) -> f64 {
        let across = (self.left - other.right).max(other.left - self.right);
        across.max(self.top - other.bottom).max(other.top - self.bottom)
    }

    pub fn nearest(self, at: Point) -> Point {
        point(clamp(at.x, self.left, self.right), clamp(at.y, self.top, self.bottom))
    }

    pub fn lerp(self, other: Self, t: f64) -> Self {
        Self {
            left: lerp(self.left, other.left, t),
            top: lerp(self.top, other.top, t),
            right: lerp(self.right, other.right, t),
            bottom: lerp(self.bottom, other.bottom, t),
        }
    }

    /// The part of a segment that lies inside. Cut ends are put on the border exactly, since the
    /// far end may be 10¹⁵ pixels away.
    pub fn clip_segment(self, mut from: Point, mut to: Point) -> Option<(Point, Point)> {
        if self.contains(from) && self.contains(to) {
            return Some((from, to));
        }
        for side in self.sides() {
            match (side.keeps(from), side.keeps(to)) {
                (false, false) => return None,
                (false, true) => from = side.cut(to, from),
                (true, false) => to = side.cut(from, to),
                (true, true) => {}
            }
        }
        Some((from, to))
    }

    /// The part of a convex polygon that lies inside, by Sutherland and Hodgman's method.
    pub fn clip_polygon(self, corners: &[Point]) -> Vec<Point> {
        let mut corners = corners.to_vec();
        for side in self.sides() {
            let mut kept = Vec::new();
            for (index, &from) in corners.iter().enumerate() {
                let to = corners[(index + 1) % corners.len()];
                match (side.keeps(from), side.keeps(to)) {
                    (true, true) => kept.push(to),
                    (true, false) => kept.push(side.cut(from, to)),
                    (false, true) => kept.extend([side.cut(to, from), to]),
                    (false, false) => {}
                }
            }
            corners = kept;
        }
        corners
    }

    fn sides(self) -> [Side; 4] {
        let side = |upright, at, inward| Side { upright, at, inward };
        [
            side(true, self.left, 1.0),
            side(true, self.right, -1.0),
            side(false, self.top, 1.0),
            side(false, self.bottom, -1.0),
        ]
    }
}

#[derive(Clone, Copy)]
struct Side {
    upright: bool,
    at: f64,
    inward: f64,
}

impl Side {
    fn depth(self, at: Point) -> f64 {
        (if self.upright { at.x } else { at.y } - self.at) * self.inward
    }

    fn keeps(self, at: Point) -> bool {
        self.depth(at) >= 0.0
    }

    fn cut(self, inside: Point, outside: Point) -> Point {
        let t = self.depth(inside) / (self.depth(inside) - self.depth(outside));
        let near = inside.lerp(outside, t);
        if self.upright { point(self.at, near.y) } else { point(near.x, self.at) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const BOUNDS: Rect = Rect { left: 0.0, top: 0.0, right: 100.0, bottom: 50.0 };

    #[test]
    fn a_segment_keeps_its_direction_and_only_what_is_inside() {
        let (inside, left, right) = (point(10.0, 20.0), point(-50.0, 20.0), point(150.0, 20.0));
        assert_eq!(BOUNDS.clip_segment(inside, inside), Some((inside, inside)));
        assert_eq!(BOUNDS.clip_segment(inside, left), Some((inside, point(0.0, 20.0))));
        assert_eq!(BOUNDS.clip_segment(right, left), Some((point(100.0, 20.0), point(0.0, 20.0))));
    }

    #[test]
    fn a_segment_that_passes_a_corner_by_is_dropped() {
        assert_eq!(BOUNDS.clip_segment(point(-20.0, 10.0), point(10.0, -20.0)), None);
    }

    #[test]
    fn a_very_distant_end_is_cut_on_the_border_exactly() {
        let cut = BOUNDS.clip_segment(point(-1e15, 7.0), point(1e15, 7.0));
        assert_eq!(cut, Some((point(0.0, 7.0), point(100.0, 7.0))));
    }

    #[test]
    fn a_polygon_keeps_the_area_that_is_inside() {
        let area = |corners: &[(f64, f64)]| {
            let corners: Vec<Point> = corners.iter().map(|&(x, y)| point(x, y)).collect();
            let kept = BOUNDS.clip_polygon(&corners);
            let sides = kept.iter().zip(kept.iter().cycle().skip(1));
            sides.map(|(from, to)| from.x * to.y - to.x * from.y).sum::<f64>().abs() / 2.0
        };
        assert_eq!(area(&[(-10.0, -10.0), (30.0, -10.0), (-10.0, 30.0)]), 200.0);
        assert_eq!(area(&[(-1e3, -1e3), (1e3, -1e3), (1e3, 1e3), (-1e3, 1e3)]), 5000.0);
        assert_eq!(area(&[(200.0, 0.0), (300.0, 0.0), (250.0, 40.0)]), 0.0);
    }
}
