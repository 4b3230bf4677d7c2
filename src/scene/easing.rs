//! Numbers on their way from one value to another.

pub(crate) fn lerp(from: f64, to: f64, t: f64) -> f64 {
    if t >= 1.0 { to } else { from + (to - from) * t }
}

/// How far `t` has come from `start` to `end`, from 0 to 1, slow at both ends.
pub(crate) fn ease(t: f64, start: f64, end: f64) -> f64 {
    let t = ((t - start) / (end - start)).clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}
