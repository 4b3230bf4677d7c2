//! The camera on its way from one view to another.

use super::camera::{Camera, Scale};
use super::odometer::Odometer;
use super::window::Window;

/// With lower rows there are too many for a change of scale to be followed, or drawn in time.
const LOWEST_ROW_THAT_BENDS: f64 = 6.0;

impl Camera {
    /// The camera part-way to `to`, or `None` if the way is too long to follow by eye.
    pub fn glide(&self, to: &Self, t: f64) -> Option<Self> {
        let (scale, from_span, to_span) = match (&self.scale, &to.scale) {
            (Scale::AllLevels { .. }, Scale::AllLevels { .. }) => {
                (&to.scale, (self.left, self.right), (to.left, to.right))
            }
            (Scale::True { unit: ours, .. }, Scale::True { unit: theirs, .. }) => {
                let finer = if ours < theirs { &self.scale } else { &to.scale };
                (finer, self.span_in(finer)?, to.span_in(finer)?)
            }
            (Scale::Elastic(_), _) if self.scale == to.scale => {
                (&to.scale, (self.left, self.right), (to.left, to.right))
            }
            (_, Scale::True { .. }) => return to.bent(self, 1.0 - t),
            _ => return self.bent(to, t),
        };
        let [(from_centre, from_width), (to_centre, to_width)] =
            [from_span, to_span].map(|(left, right)| ((left + right) / 2.0, right - left));
        let ratio = to_width / from_width;
        let rows = (self.top - self.bottom).max(to.top - to.bottom);
        let is_near = (to_centre - from_centre).abs() < 4.0 * from_width.max(to_width)
            && (to.bottom - self.bottom).abs() < 3.0 * rows;
        if !is_near || !(1e-9..1e9).contains(&ratio) {
            return None;
        }
        // Zooming at a steady rate about the one point that both windows show in the same place.
        let width = from_width * (ratio.ln() * t).exp();
        let along = if (ratio - 1.0).abs() < 1e-6 {
            t
        } else {
            (width - from_width) / (to_width - from_width)
        };
        let centre = from_centre + (to_centre - from_centre) * along;
        let (left, right) = (centre - width / 2.0, centre + width / 2.0);
        Some(Self::new(
            self.p,
            scale.clone(),
            Window { left, right, ..self.moved_towards(to.window, t) },
        ))
    }

    /// This camera, `share` of the way to one with another kind of scale.
    fn bent(&self, other: &Self, share: f64) -> Option<Self> {
        (self.row_height().min(other.row_height()) >= LOWEST_ROW_THAT_BENDS).then(|| {
            let window = self.moved_towards(other.window, share);
            let other =
                Self { window: Window { bounds: window.bounds, ..other.window }, ..other.clone() };
            Self { window, bend: Some(Box::new((other, share))), ..self.clone() }
        })
    }

    /// This camera's window, measured on another true scale.
    fn span_in(&self, scale: &Scale) -> Option<(f64, f64)> {
        let (Scale::True { anchor, unit }, Scale::True { anchor: origin, unit: fine }) =
            (&self.scale, scale)
        else {
            return None;
        };
        let shift = Odometer::between(self.p, origin, anchor, *fine);
        let stretch = f64::from(self.p).powi(*unit - *fine);
        Some((shift + self.left * stretch, shift + self.right * stretch))
    }
}
