//! A bead that runs along the arrows and the path together, and so reads the word.

use super::Painter;
use crate::exhibits::watch::part_one::PartOne;
use crate::exhibits::watch::spelled::{Side, Spelled};
use crate::scene::{Key, RectExt, Scene, ease, lerp};

/// Where the bead is.
pub(super) struct Bead<'a> {
    pub word: &'a Spelled,
    /// It is `along` the arrow into this letter, and as far along that letter's edge.
    pub place: usize,
    pub along: f64,
    pub opacity: f64,
}

impl Painter<'_> {
    pub(super) fn bead<'a>(&self, state: &'a PartOne) -> Option<Bead<'a>> {
        let (act, share) = self.cues.bead()?;
        let (word, letters) = state.read_through(act);
        // Time goes to the letters that are on show, and the bead hurries through the gaps.
        let slots = self.layout.areas.list_a.map(|area| self.slots(area, state, Side::After, None));
        let is_shown = |column| slots.as_ref().is_none_or(|slots| slots.shows(column));
        let is_stop =
            |&place: &usize| is_shown(word.column_at(place)) || is_shown(word.column_before(place));
        let mut stops = Vec::new();
        for place in letters.clone().filter(is_stop) {
            stops.extend(
                [place, place + 1]
                    .into_iter()
                    .filter(|stop| stops.last() != Some(stop))
                    .collect::<Vec<_>>(),
            );
        }
        let reached = ((share - 0.08) / 0.84).clamp(0.0, 1.0) * stops.len().checked_sub(1)? as f64;
        let stop = (reached as usize).min(stops.len() - 2);
        let position = lerp(stops[stop] as f64, stops[stop + 1] as f64, reached - stop as f64);
        let place = (position as usize).min(letters.end - 1);
        let opacity = ease(share, 0.0, 0.08) * (1.0 - ease(share, 0.92, 1.0));
        Some(Bead { word, place, along: position - place as f64, opacity })
    }

    pub(super) fn draw_bead_on_path(&self, scene: &mut Scene, state: &PartOne) {
        let Some(bead) = self.bead(state) else { return };
        let is_before = state.rewrite.is_some() && std::ptr::eq(bead.word, &state.before);
        let points = self.relief.plot(self.camera, is_before.into());
        let at = points[bead.place].lerp(points[bead.place + 1], bead.along);
        if self.camera.bounds.covers(at) {
            scene.bead(Key::of("bead on path"), at).fade(bead.opacity);
        }
    }
}
