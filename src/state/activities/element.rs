//! Element: the word is played a letter at a time, and opens at its end.

use super::{Behaviour, Opened};
use crate::exhibits::explore::element::Ruler;
use crate::settings::{Name, Settings};
use crate::state::State;
use crate::state::control::{Control, button, group};
use std::rc::Rc;

pub(super) struct Carrying;

/// The step that follows the last letter.
fn summary(state: &State) -> usize {
    let target = state.problem.elder().ok().and_then(|it| it.target().ok());
    target.map_or(0, |it| it.input.len() + 1)
}

fn play(state: &mut State) {
    if state.run.step() >= summary(state) {
        state.run.seek(0.0);
    }
    state.run.play_after_reading();
}

impl Behaviour for Carrying {
    fn open(&self, state: &State) -> Opened {
        Ok(Rc::new(Ruler::open(state.problem.elder()?)?))
    }

    fn has_steps(&self) -> bool {
        true
    }

    fn arrive(&self, state: &mut State, _: Option<usize>) {
        let asked = state.settings.has(Name::Index).then(|| state.settings.index());
        let step = asked.map_or(summary(state), |it| it.try_into().unwrap_or(usize::MAX));
        state.run.seek(step as f64);
    }

    fn write_place(&self, state: &State, settings: &mut Settings) {
        let step = Some(state.run.step()).filter(|&step| step != summary(state));
        settings.set(Name::Index, &step.map(|it| (it + 1).to_string()).unwrap_or_default());
    }

    fn controls(&self, state: &State) -> Vec<Control> {
        let (run, summary) = (&state.run, summary(state));
        let is_drawn = run.step() > summary;
        let toggle = move |state: &mut State| {
            state.run.seek(summary as f64);
            if !is_drawn {
                state.run.play();
            }
        };
        let buttons = vec![
            match run.is_playing() {
                true => button("Pause", "primary", State::pause).into(),
                false => button("Play the word", "primary", play).into(),
            },
            button("Back", "boxed", |state| state.press_step(-1)).available(run.can_advance(-1)),
            button("Next", "boxed", |state| state.press_step(1)).available(run.can_advance(1)),
        ];
        let normal_form =
            (run.last > summary).then(|| button("Normal form", "boxed", toggle).pressed(is_drawn));
        vec![group("group", buttons.into_iter().chain(normal_form).collect())]
    }
}
