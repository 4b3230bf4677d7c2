//! How far each beat of a reason has come.

use crate::scene::ease;

#[derive(Clone, Copy)]
pub(crate) struct Cue {
    beats: usize,
    /// Whole beats done, and a share of the next.
    done: f64,
}

impl Cue {
    /// The beats share `progress` equally.
    pub fn new(beats: usize, progress: f64) -> Self {
        // Rounded, so that a progress of 1/3 in three beats is exactly the end of the first.
        Self { beats, done: (progress * beats as f64 * 1e9).round() / 1e9 }
    }

    /// From 0 to 1 at a steady rate.
    pub fn steady(self, beat: usize) -> f64 {
        (self.done - beat as f64).clamp(0.0, 1.0)
    }

    /// From 0 to 1, slow at both ends.
    pub fn of(self, beat: usize) -> f64 {
        ease(self.steady(beat), 0.0, 1.0)
    }

    /// The last so many beats, numbered from 0.
    pub fn last(self, beats: usize) -> Self {
        Self { beats, done: self.done - (self.beats - beats) as f64 }
    }

    /// The beat in motion. A beat includes its end, but not its start.
    pub fn beat(self) -> usize {
        (self.done.ceil() as usize).clamp(1, self.beats) - 1
    }
}
