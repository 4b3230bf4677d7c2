//! How long a caption is left to be read. Play and the GIF share this.

use super::Beat;
use crate::scene::{Caption, Face};

/// In seconds.
const TIME_PER_WORD: f64 = 0.25;
const LEAST_REST: f64 = 0.4;
/// The share of the reading time that passes before anything moves.
const READ_FIRST: f64 = 0.75;
/// Each repeat in a row takes this share of the last one's time, down to `QUICKEST`.
const QUICKENING: f64 = 0.88;
const QUICKEST: f64 = 0.3;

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

/// The captions that have been shown. Two that differ only in their formulas count as one.
#[derive(Clone, Default)]
pub(crate) struct Seen {
    wordings: Vec<String>,
    repeats: i32,
}

impl Seen {
    pub fn is_news(&self, beat: &Beat) -> bool {
        !self.wordings.contains(&wording(&beat.caption))
    }

    pub fn read(&mut self, beat: &Beat) -> Timing {
        let is_news = self.is_news(beat);
        self.wordings.extend(is_news.then(|| wording(&beat.caption)));
        self.repeats = if is_news { 0 } else { self.repeats + 1 };
        let haste = QUICKENING.powi(self.repeats).max(QUICKEST);
        let time = if is_news { time_to_read(&beat.caption) } else { 0.0 };
        let (before, motion) = (time * READ_FIRST, beat.seconds * haste);
        Timing { before, motion, after: (LEAST_REST * haste).max(time - before - motion) }
    }
}

fn wording(Caption { headline, body }: &Caption) -> String {
    let prose = headline.spans.iter().chain(&body.spans).filter(|span| span.face == Face::Prose);
    // Dropping each s also drops plurals.
    let counts = |it: &char| it.is_ascii_alphabetic() && !it.eq_ignore_ascii_case(&'s');
    prose.flat_map(|span| span.text.chars()).filter(counts).collect()
}
