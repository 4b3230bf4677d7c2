//! The part of a wall that is in view: some levels, a stretch of a horizontal axis, and their
//! bounds on the screen. The painters need no more, so they serve every group.

use super::level::{Level, Levels};
use crate::scene::{RectExt, ease, lerp};
use kurbo::Rect;

/// Far enough to be outside any picture, near enough to be subtracted safely.
const FAR: f64 = 1e13;

/// A box on a window's axes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Extent {
    pub left: f64,
    pub right: f64,
    pub levels: Levels,
}

impl Extent {
    pub fn union(self, other: Self) -> Self {
        let (left, right) = (self.left.min(other.left), self.right.max(other.right));
        Self { left, right, levels: self.levels.union(other.levels) }
    }

    /// Widened about its middle to at least `width`.
    pub fn at_least(self, width: f64) -> Self {
        let spare = (width - (self.right - self.left)).max(0.0) / 2.0;
        Self { left: self.left - spare, right: self.right + spare, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Window {
    pub left: f64,
    pub right: f64,
    pub bottom: f64,
    pub top: f64,
    pub bounds: Rect,
}

impl Window {
    /// Shows `extent`, and so many `more_rows` under it, with room around for labels.
    pub fn fit(bounds: Rect, extent: Extent, more_rows: f64) -> Self {
        let margin = margin_in(bounds);
        let spare = (extent.right - extent.left) * margin / (bounds.width() - 2.0 * margin);
        let inner = bounds.height() - 2.0 * (bounds.height() * 0.15).clamp(0.0, 38.0);
        // In an upright picture, low rows would leave most of it to levels that nothing visits.
        let upright = ease(bounds.height() / bounds.width(), 0.6, 1.0);
        let visited = f64::from(extent.levels.rows().max(1)) + more_rows;
        let usual = (bounds.width() / 6.0).clamp(70.0, 125.0) * (1.0 + more_rows / 2.0);
        let filling = bounds.height() * (0.72 / visited).min(0.5);
        let rows =
            bounds.height() / (inner / visited).min(lerp(usual, filling.max(usual), upright));
        let middle = (extent.levels.low.height() + extent.levels.high.height() - more_rows) / 2.0;
        let (left, right) = (extent.left - spare, extent.right + spare);
        Self { left, right, bottom: middle - rows / 2.0, top: middle + rows / 2.0, bounds }
    }

    /// With its levels and bounds `share` of the way to those of `other`.
    pub(super) fn moved_towards(self, other: Self, share: f64) -> Self {
        let (bottom, top) =
            (lerp(self.bottom, other.bottom, share), lerp(self.top, other.top, share));
        Self { bottom, top, bounds: self.bounds.lerp(other.bounds, share), ..self }
    }

    pub fn row_height(&self) -> f64 {
        self.bounds.height() / (self.top - self.bottom)
    }

    pub fn pixels_per_unit(&self) -> f64 {
        self.bounds.width() / (self.right - self.left)
    }

    pub fn x(&self, units: f64) -> f64 {
        (self.bounds.x0 + (units - self.left) * self.pixels_per_unit()).clamp(-FAR, FAR)
    }

    pub fn y(&self, level: Level) -> f64 {
        self.bounds.y1 - (level.height() - self.bottom) * self.row_height()
    }

    /// The levels in the bounds, and one more on either side.
    pub fn levels(&self) -> Levels {
        Levels { low: Level(self.bottom.floor() as i32), high: Level(self.top.ceil() as i32) }
    }
}

/// The room that a window leaves to either side of what it is fitted to.
pub(super) fn margin_in(bounds: Rect) -> f64 {
    (bounds.width() * 0.06).clamp(26.0, 64.0).min(bounds.width() / 4.0)
}
