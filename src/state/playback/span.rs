//! A beat, with the positions at which it starts and ends.

use super::Beat;
use std::rc::Rc;

/// A change of position too small to see, but larger than rounding error.
pub(super) const INSTANT: f64 = 1e-6;

pub(super) struct Span {
    pub step: usize,
    pub index: usize,
    pub beats: Rc<[Beat]>,
    pub start: f64,
    pub end: f64,
}

impl Span {
    pub fn of(step: usize, index: usize, beats: Rc<[Beat]>) -> Self {
        let index = index.min(beats.len() - 1);
        let [start, end] =
            [index, index + 1].map(|done| step as f64 - 1.0 + done as f64 / beats.len() as f64);
        Self { step, index, beats, start, end }
    }

    pub fn beat(&self) -> &Beat {
        &self.beats[self.index]
    }

    pub fn percent(&self, position: f64) -> Option<u32> {
        let percent = (100.0 * (position - self.start) / (self.end - self.start)).round() as u32;
        (percent < 100).then_some(percent)
    }

    pub fn position(&self, percent: Option<u32>) -> f64 {
        let gone = |percent| ((self.end - self.start) * f64::from(percent) / 100.0).max(INSTANT);
        percent.map_or(self.end, |percent| self.start + gone(percent))
    }
}
