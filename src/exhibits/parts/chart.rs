//! What the charts share.

use crate::BigUint;
use crate::scene::{Align, Key, Layer, Role, Scene, lerp, line_width, type_size};
use kurbo::{Point, Rect};

/// A title, and a ruled line at each height in `ticks`.
pub(crate) fn draw_axis(scene: &mut Scene, area: Rect, title: &str, ticks: &[(f64, String)]) {
    let key = Key::of(title);
    scene.note(key, Point::new(area.x0, area.y0 - 14.0), title).align(Align::Start).bold(true);
    for ((y, text), index) in ticks.iter().zip(0..) {
        scene
            .line(key.nth(index), Layer::Grid, Point::new(area.x0, *y), Point::new(area.x1, *y))
            .solid(Role::Rule, line_width::HAIR);
        scene
            .write(
                key.nth(index).part("text"),
                Point::new(area.x0 - 6.0, *y),
                type_size::BODY,
                Role::Muted,
                text,
            )
            .align(Align::End);
    }
}

pub(crate) fn log10(count: &BigUint) -> f64 {
    // Only the leading bits are converted, since a count can be too large for a float.
    let spare = count.bits().saturating_sub(32);
    let head = u32::try_from(count >> spare).unwrap_or(u32::MAX);
    f64::from(head).log10() + spare as f64 * std::f64::consts::LOG10_2
}

/// Ticks for the powers of ten up to `top`, which spans the area's height.
pub(crate) fn powers_of_ten(area: Rect, top: f64) -> Vec<(f64, String)> {
    let every = (top * 26.0 / area.height()).ceil().max(1.0) as usize;
    let tick = |power| (lerp(area.y1, area.y0, power as f64 / top), format!("$10^{{{power}}}$"));
    (0..=top as usize).step_by(every).map(tick).collect()
}
