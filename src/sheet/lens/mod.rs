//! The user's own pan and zoom, laid over whichever camera the picture chose.

mod gestures;

use super::window::Window;
use kurbo::Vec2;

/// A pan and zoom. Gestures make new values; none changes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Lens {
    zoom: f64,
    /// Rows stop growing long before bricks do, so height has a zoom of its own.
    zoom_rows: f64,
    /// As shares of the window's width and height.
    shift: Vec2,
}

impl Default for Lens {
    fn default() -> Self {
        Self { zoom: 1.0, zoom_rows: 1.0, shift: Vec2::default() }
    }
}

impl Lens {
    pub fn over(self, window: Window) -> Window {
        if self == Self::default() {
            return window;
        }
        let span = |low: f64, high: f64, zoom: f64, shift: f64| {
            let size = (high - low) / zoom;
            let centre = (low + high) / 2.0 - shift * size;
            (centre - size / 2.0, centre + size / 2.0)
        };
        let (left, right) = span(window.left, window.right, self.zoom, self.shift.x);
        let (bottom, top) = span(window.bottom, window.top, self.zoom_rows, -self.shift.y);
        Window { left, right, bottom, top, ..window }
    }
}
