//! A reason or a question, which stands in front of the paused run.

use super::State;
use super::playback::{Place, Player};
use crate::exhibits::why::Why;
use crate::settings::{Name, Settings};
use std::rc::Rc;

#[derive(Clone)]
pub(super) struct Interlude {
    pub player: Player,
    pub kind: InterludeKind,
}

#[derive(Clone, Copy)]
pub(super) enum InterludeKind {
    /// It plays by itself whenever it comes into view, unless it is held at a chosen beat.
    Reason { is_held: bool },
    /// About the next step. The run resumes afterwards if Play was pressed.
    Question { guess: Option<u32>, resumes: bool, was_urged: bool },
}

impl State {
    pub(super) fn reason(&self) -> Option<&Player> {
        let interlude = self.interlude.as_ref()?;
        matches!(interlude.kind, InterludeKind::Reason { .. }).then_some(&interlude.player)
    }

    /// Opens one of the current step's reasons. It plays, unless `place` names a part of it.
    pub(super) fn open_reason(&mut self, index: usize, place: Option<Place>) {
        let Some(problem) = self.problem.elder().ok().filter(|_| self.has_named_steps()) else {
            return;
        };
        self.run.pause();
        let Ok(why) = Why::open(problem, self.run.step()) else { return };
        let step = index.min(why.reasons.len() - 1);
        let mut player = Player::of_step(Rc::new(why), step, self.conditions);
        let held = place.filter(|place| place.beat.is_some() || place.paused.is_some());
        if let Some(place) = held {
            player.go_to_place(Place { step, ..place });
        }
        let kind = InterludeKind::Reason { is_held: held.is_some() };
        (self.interlude, self.outcome.is_cut) = (Some(Interlude { player, kind }), true);
        if held.is_none() {
            self.replay();
        }
    }

    /// Writes where the run and any interlude have come to.
    pub(super) fn write_place(&self, settings: &mut Settings) {
        let (mut why, mut question, mut place) = (String::new(), String::new(), Place::default());
        if self.plays() {
            settings.set(Name::At, &self.run.exhibit().id(self.run.step()).unwrap_or_default());
            place = self.run.place();
        }
        match &self.interlude {
            Some(Interlude { player, kind: InterludeKind::Reason { is_held } }) => {
                why = if player.step() == 0 {
                    "true".into()
                } else {
                    (player.step() + 1).to_string()
                };
                // One that waits out of view is still to be played.
                let beat = (*is_held || self.conditions.is_visible).then(|| player.beat());
                place = Place { beat, ..player.place() };
            }
            Some(Interlude { kind: InterludeKind::Question { guess, .. }, .. }) => {
                question = guess.map_or("open".into(), |guess| guess.to_string());
            }
            None => {}
        }
        place.write(settings);
        settings.set(Name::Why, &why);
        settings.set(Name::Question, &question);
        self.behaviour().write_place(self, settings);
    }
}
