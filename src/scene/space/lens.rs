//! The user's own pan and zoom, laid over whichever camera the picture chose.

use super::Camera;
use crate::scene::geometry::{Point, clamp, lerp, point};

/// A pan and zoom. Gestures make new values; none changes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Lens {
    zoom: f64,
    /// Rows stop growing long before bricks do, so height has a zoom of its own.
    zoom_rows: f64,
    /// In frame widths and heights.
    shift: Point,
}

impl Default for Lens {
    fn default() -> Self {
        Self { zoom: 1.0, zoom_rows: 1.0, shift: Point::default() }
    }
}

impl Lens {
    pub fn panned(self, camera: &Camera, by: Point) -> Self {
        let by = point(by.x / camera.frame.width(), by.y / camera.frame.height());
        let (reach, reach_rows) = (4.0 + 2.0 * self.zoom, 4.0 + 2.0 * self.zoom_rows);
        let Point { x, y } = self.shift + by;
        Self { shift: point(clamp(x, -reach, reach), clamp(y, -reach_rows, reach_rows)), ..self }
    }

    /// Zoomed so that `at` stays put. `camera` is the one that this lens now gives.
    pub fn zoomed(self, camera: &Camera, at: Point, factor: f64) -> Self {
        let zoom = clamp(self.zoom * factor, 1.0 / 256.0, 1e6);
        let plain_row = camera.row_height() / self.zoom_rows;
        let zoom_rows = clamp(zoom, (26.0 / plain_row).min(1.0), (110.0 / plain_row).max(1.0));
        let from_centre = at - camera.frame.centre();
        let keep = |place: f64, shift: f64, factor: f64| place - (place - shift) * factor;
        let shift = point(
            keep(from_centre.x / camera.frame.width(), self.shift.x, zoom / self.zoom),
            keep(from_centre.y / camera.frame.height(), self.shift.y, zoom_rows / self.zoom_rows),
        );
        Self { zoom, zoom_rows, shift }
    }

    pub fn lerp(self, to: Self, t: f64) -> Self {
        Self {
            zoom: lerp(self.zoom, to.zoom, t),
            zoom_rows: lerp(self.zoom_rows, to.zoom_rows, t),
            shift: self.shift.lerp(to.shift, t),
        }
    }

    pub fn over(self, camera: Camera) -> Camera {
        if self == Self::default() {
            return camera;
        }
        let window = |low: f64, high: f64, zoom: f64, shift: f64| {
            let size = (high - low) / zoom;
            let centre = (low + high) / 2.0 - shift * size;
            (centre - size / 2.0, centre + size / 2.0)
        };
        let (left, right) = window(camera.left, camera.right, self.zoom, self.shift.x);
        let (bottom, top) = window(camera.bottom, camera.top, self.zoom_rows, -self.shift.y);
        Camera { left, right, bottom, top, ..camera }
    }
}
