//! How long a caption is left to be read. Play and the GIF share this.

use super::Beat;
use crate::exhibits::prose::Say;
use crate::scene::Caption;

/// In seconds.
const TIME_PER_WORD: f64 = 0.25;
const LEAST_REST: f64 = 0.4;
/// The share of the reading time that passes before anything moves.
const READ_FIRST: f64 = 0.75;
/// Each repeat in a row takes this share of the last one's time, down to `QUICKEST`.
const QUICKENING: f64 = 0.72;
const QUICKEST: f64 = 0.2;
/// A headline alone says that there is nothing to do, and gets this share of its reading time.
const GLANCE: f64 = 0.4;

/// The seconds of one beat: still, moving, and still again.
#[derive(Clone, Copy)]
pub(crate) struct Timing {
    pub before: f64,
    pub motion: f64,
    pub after: f64,
}

pub(crate) fn time_to_read(Caption { headline, body }: &Caption) -> f64 {
    format!("{headline} {body}").split(char::is_whitespace).count() as f64 * TIME_PER_WORD
}

/// The captions that have been shown. Two that differ only in their slots count as one.
#[derive(Clone, Default)]
pub(crate) struct Seen {
    wordings: Vec<Vec<Say>>,
    repeats: i32,
}

impl Seen {
    pub fn is_news(&self, beat: &Beat) -> bool {
        !self.wordings.contains(&beat.ids)
    }

    pub fn read(&mut self, beat: &Beat) -> Timing {
        let is_news = self.is_news(beat);
        self.wordings.extend(is_news.then(|| beat.ids.clone()));
        self.repeats = if is_news { 0 } else { self.repeats + 1 };
        let haste = QUICKENING.powi(self.repeats).max(QUICKEST);
        let share = if beat.caption.body.spans.is_empty() { GLANCE } else { 1.0 };
        let time = if is_news { share * time_to_read(&beat.caption) } else { 0.0 };
        let (before, motion) = (time * READ_FIRST, beat.seconds * haste);
        Timing { before, motion, after: (LEAST_REST * haste).max(time - before - motion) }
    }
}
