//! The tour: a few pictures that introduce the group, and can be skipped.

use super::{Behaviour, Opened};
use crate::exhibits::tour::Tour;
use crate::settings::{Mode, Name, Settings};
use crate::state::State;
use crate::state::control::{Control, button, group};
use crate::state::keys::step_of;
use crate::state::playback::Player;
use std::rc::Rc;

pub(super) struct Touring;

fn skip(state: &mut State) {
    if !state.turn_slide(1) {
        state.go_to_mode(Mode::Watch);
    }
}

fn go_on(state: &mut State) {
    if !state.run.advance(1) && !state.turn_slide(1) {
        state.change(&[(Name::Mode, "watch"), (Name::At, "")]);
        state.run.play_after_reading();
    }
}

impl Behaviour for Touring {
    fn open(&self, state: &State) -> Opened {
        Ok(Rc::new(Tour::open(state.problem.elder()?)?))
    }

    fn has_steps(&self) -> bool {
        true
    }

    fn prepare(&self, run: &mut Player) {
        run.pace = 2.0;
    }

    fn arrive(&self, state: &mut State, _: Option<usize>) {
        state.run.seek(u32::try_from(state.settings.index()).unwrap_or(u32::MAX).into());
    }

    fn write_place(&self, state: &State, settings: &mut Settings) {
        settings.set(Name::Index, &(state.run.step() + 1).to_string());
    }

    fn controls(&self, state: &State) -> Vec<Control> {
        let (step, last) =
            (state.run.step().saturating_sub(state.run.first), state.run.last - state.run.first);
        if last == 0 && state.is_in_lesson() {
            return vec![button("Next", "primary", go_on).into()];
        }
        let next = if step < last || state.is_in_lesson() { "Next" } else { "Watch the algorithm" };
        let steps = vec![
            button("Back", "boxed", |state| state.press_step(-1)).available(step > 0),
            button(next, "primary", go_on).into(),
            Control::Text { text: format!("{} of {}", step + 1, last + 1) },
        ];
        vec![group("group", steps), button("Skip the tour", "", skip).into()]
    }

    fn key(&self, state: &mut State, key: &str) -> bool {
        let is_past_end = !state.run.can_advance(1) && (step_of(key) == Some(1) || key == " ");
        if is_past_end {
            skip(state);
        }
        is_past_end
    }
}
