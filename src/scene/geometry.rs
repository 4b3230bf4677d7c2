//! Points and rectangles on the screen, in pixels, with y downwards.

use std::ops::{Add, Mul, Sub};

/// A point, or the step between two.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Point {
    pub x: f64,
    pub y: f64,
}

pub(crate) const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Point {
    pub fn lerp(self, other: Self, t: f64) -> Self {
        point(lerp(self.x, other.x, t), lerp(self.y, other.y, t))
    }

    pub fn distance(self, other: Self) -> f64 {
        let step = other - self;
        (step.x * step.x + step.y * step.y).sqrt()
    }

    /// The unit step towards `other`.
    pub fn towards(self, other: Self) -> Self {
        (other - self) * (1.0 / self.distance(other).max(1e-9))
    }

    pub fn quarter_turn(self) -> Self {
        point(-self.y, self.x)
    }

    pub fn distance_to_segment(self, from: Self, to: Self) -> f64 {
        let (along, offset) = (from.towards(to), self - from);
        let reach = (offset.x * along.x + offset.y * along.y).min(from.distance(to)).max(0.0);
        self.distance(from + along * reach)
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        point(self.x * factor, self.y * factor)
    }
}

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
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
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

    /// The part of a convex polygon that lies inside.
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

pub(crate) fn lerp(from: f64, to: f64, t: f64) -> f64 {
    if t >= 1.0 { to } else { from + (to - from) * t }
}

/// Unlike `f64::clamp` this cannot panic, which keeps float printing out of the wasm.
pub(crate) fn clamp(value: f64, least: f64, most: f64) -> f64 {
    value.min(most).max(least)
}

/// How far `t` has come from `start` to `end`, from 0 to 1, slow at both ends.
pub(crate) fn ease(t: f64, start: f64, end: f64) -> f64 {
    let t = clamp((t - start) / (end - start), 0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}
