//! The user's own pan and zoom, laid over whichever camera the picture chose.

mod gestures;

use super::camera::Camera;
use kurbo::Vec2;

/// A pan and zoom. Gestures make new values; none changes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Lens {
    zoom: f64,
    /// Rows stop growing long before bricks do, so height has a zoom of its own.
    zoom_rows: f64,
    /// As shares of the camera's width and height.
    shift: Vec2,
}

impl Default for Lens {
    fn default() -> Self {
        Self { zoom: 1.0, zoom_rows: 1.0, shift: Vec2::default() }
    }
}

impl Lens {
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
