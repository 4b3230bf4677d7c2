//! Playing an exhibit: its beats, the time that each is given, and the place that has been reached.

mod place;
mod player;
pub(super) mod reading_time;
mod reel;
mod span;

pub(super) use place::Place;
pub(super) use player::{Hold, Player};
pub(super) use reel::{Beat, Reel};

use crate::exhibits::viewport::Viewport;

/// All that playback depends on, beside its exhibit.
#[derive(Clone, Copy)]
pub(super) struct Conditions {
    /// In seconds.
    pub now: f64,
    pub speed: f64,
    /// Whether captions are on the screen, and so need time.
    pub is_read: bool,
    pub is_visible: bool,
    pub prefers_stillness: bool,
    pub viewport: Viewport,
}

impl Default for Conditions {
    fn default() -> Self {
        Self {
            now: 0.0,
            speed: 1.0,
            is_read: true,
            is_visible: true,
            prefers_stillness: false,
            viewport: Viewport { width: 900.0, height: 440.0, ..Viewport::default() },
        }
    }
}
