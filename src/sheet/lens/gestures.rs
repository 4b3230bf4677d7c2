//! The lenses that a drag, a pinch or a wheel leads to.

use super::Lens;
use crate::scene::lerp;
use crate::sheet::window::Window;
use kurbo::{Point, Vec2};

/// Farther out, the path is a speck among bricks too small to draw.
const LEAST_ZOOM: f64 = 1.0 / 256.0;
/// Enough to see one edge under a brick of the largest p.
const MOST_ZOOM: f64 = 1e6;
/// Rows zoom only between these heights, in pixels, where they can be numbered and still be seen
/// several at a time.
const LOWEST_ROW: f64 = 26.0;
const TALLEST_ROW: f64 = 110.0;
/// How many screenfuls a pan can go past the zoomed picture, so that the way back is never long.
const SPARE_SCREENFULS: f64 = 4.0;
const MOST_SHIFT: f64 = (SPARE_SCREENFULS + 3.0) * MOST_ZOOM;

impl Lens {
    pub fn panned(self, window: &Window, by: Vec2) -> Self {
        let by = Vec2::new(by.x / window.bounds.width(), by.y / window.bounds.height());
        let (reach, reach_rows) =
            (SPARE_SCREENFULS + 2.0 * self.zoom, SPARE_SCREENFULS + 2.0 * self.zoom_rows);
        let Vec2 { x, y } = self.shift + by;
        Self {
            shift: Vec2::new(x.min(reach).max(-reach), y.min(reach_rows).max(-reach_rows)),
            ..self
        }
    }

    /// Zoomed so that `at` stays put. `window` is the one that this lens now gives.
    pub fn zoomed(self, window: &Window, at: Point, factor: f64) -> Self {
        // A pinch whose fingers start on one spot has no factor.
        let factor = if factor.is_nan() { 1.0 } else { factor };
        let zoom = (self.zoom * factor).clamp(LEAST_ZOOM, MOST_ZOOM);
        let plain_row = window.row_height() / self.zoom_rows;
        let zoom_rows =
            zoom.min((TALLEST_ROW / plain_row).max(1.0)).max((LOWEST_ROW / plain_row).min(1.0));
        let from_centre = at - window.bounds.center();
        let keep = |place: f64, shift: f64, factor: f64| place - (place - shift) * factor;
        let shift = Vec2::new(
            keep(from_centre.x / window.bounds.width(), self.shift.x, zoom / self.zoom),
            keep(from_centre.y / window.bounds.height(), self.shift.y, zoom_rows / self.zoom_rows),
        );
        Self { zoom, zoom_rows, shift }
    }

    /// The lens that [`Self::numbers`] gave, or the nearest to it that gestures can reach.
    pub fn from_numbers([zoom, zoom_rows, x, y]: [f64; 4]) -> Self {
        let [zoom, zoom_rows] = [zoom, zoom_rows].map(|zoom| zoom.clamp(LEAST_ZOOM, MOST_ZOOM));
        let [x, y] = [x, y].map(|shift| shift.clamp(-MOST_SHIFT, MOST_SHIFT));
        Self { zoom, zoom_rows, shift: Vec2::new(x, y) }
    }

    /// To four places, which is finer than a pixel and short enough for a link.
    pub fn numbers(self) -> [f64; 4] {
        // Adding 0 turns −0 into 0.
        [self.zoom, self.zoom_rows, self.shift.x, self.shift.y]
            .map(|it| (it * 1e4).round() / 1e4 + 0.0)
    }

    pub fn lerp(self, to: Self, t: f64) -> Self {
        Self {
            zoom: lerp(self.zoom, to.zoom, t),
            zoom_rows: lerp(self.zoom_rows, to.zoom_rows, t),
            shift: self.shift * (1.0 - t) + to.shift * t,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sheet::Level;
    use kurbo::Rect;

    fn plain() -> Window {
        let bounds = Rect::new(0.0, 0.0, 800.0, 400.0);
        Window { left: -4.0, right: 4.0, bottom: -4.0, top: 4.0, bounds }
    }

    fn zoomed(at: Point, factor: f64) -> Window {
        Lens::default().zoomed(&plain(), at, factor).over(plain())
    }

    #[test]
    fn zooming_keeps_the_point_under_the_hand_in_place() {
        let vertex = |window: &Window| Point::new(window.x(3.0), window.y(Level(2)));
        for factor in [0.01, 0.7, 1.6, 500.0] {
            let at = vertex(&plain());
            assert!(vertex(&zoomed(at, factor)).distance(at) < 1e-6, "{factor}");
        }
    }

    #[test]
    fn bricks_zoom_far_but_rows_keep_a_legible_height() {
        let [far, near] = [1e-30, 1e30].map(|factor| zoomed(Point::new(400.0, 200.0), factor));
        assert_eq!(far.pixels_per_unit(), 100.0 / 256.0);
        assert!((near.pixels_per_unit() / 1e8 - 1.0).abs() < 1e-6);
        assert_eq!([far.row_height().round(), near.row_height().round()], [26.0, 110.0]);
    }

    #[test]
    fn panning_follows_the_hand_and_stops_a_few_frames_away() {
        let moved =
            |by| Lens::default().panned(&plain(), Vec2::new(by, 0.0)).over(plain()).x(0.0) - 400.0;
        assert_eq!([moved(50.0), moved(1e9)], [50.0, 6.0 * 800.0]);
    }
}
