//! The few operations on points and rectangles that kurbo lacks. Lengths are in pixels, and y runs
//! downwards.

use kurbo::{Line, ParamCurveNearest, Point, Rect, Vec2};

use super::easing::lerp;

pub(crate) trait PointExt {
    /// The unit vector towards `other`, or zero if they coincide.
    fn towards(self, other: Point) -> Vec2;

    fn distance_to_segment(self, from: Point, to: Point) -> f64;
}

impl PointExt for Point {
    fn towards(self, other: Point) -> Vec2 {
        (other - self) / self.distance(other).max(1e-9)
    }

    fn distance_to_segment(self, from: Point, to: Point) -> f64 {
        Line::new(from, to).nearest(self, 0.0).distance_sq.sqrt()
    }
}

pub(crate) trait RectExt {
    /// Whether `at` is inside or on the border. [`Rect::contains`] leaves out two sides.
    fn covers(self, at: Point) -> bool;

    /// The point of the rectangle that is nearest to `at`.
    fn nearest(self, at: Point) -> Point;

    /// The wider of the gaps across and down. It is negative where the two overlap.
    fn gap_to(self, other: Rect) -> f64;

    fn lerp(self, other: Rect, t: f64) -> Rect;
}

impl RectExt for Rect {
    fn covers(self, at: Point) -> bool {
        (self.x0..=self.x1).contains(&at.x) && (self.y0..=self.y1).contains(&at.y)
    }

    fn nearest(self, at: Point) -> Point {
        // Not `clamp`, which panics where an inset has left no room.
        Point::new(at.x.min(self.x1).max(self.x0), at.y.min(self.y1).max(self.y0))
    }

    fn gap_to(self, other: Rect) -> f64 {
        let across = (self.x0 - other.x1).max(other.x0 - self.x1);
        across.max(self.y0 - other.y1).max(other.y0 - self.y1)
    }

    fn lerp(self, other: Rect, t: f64) -> Rect {
        let side = |from, to| lerp(from, to, t);
        Rect::new(
            side(self.x0, other.x0),
            side(self.y0, other.y0),
            side(self.x1, other.x1),
            side(self.y1, other.y1),
        )
    }
}
