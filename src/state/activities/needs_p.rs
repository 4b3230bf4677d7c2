//! Stands in for an activity that only BS(1,p) has, while the word is in another group.

use super::{Behaviour, Opened};
use crate::Error;
use crate::settings::Mode;
use crate::state::State;
use crate::state::control::{Control, button};

pub(super) struct NeedsP;

fn sentence(state: &State) -> String {
    let what = match state.settings.mode() {
        Mode::Try => "Try",
        Mode::Tour => "The tour",
        _ => "Explore",
    };
    format!("{what} is for BS(1,p), and this is {}", state.problem.group_name())
}

impl Behaviour for NeedsP {
    /// Where no caption can say so, it is a fault.
    fn open(&self, state: &State) -> Opened {
        match state.conditions.is_read {
            true => Ok(state.problem.watch()),
            false => Err(Error::new(sentence(state)).into()),
        }
    }

    fn controls(&self, state: &State) -> Vec<Control> {
        vec![
            button(&format!("Go to BS(1,{})", state.home_p()), "primary", State::go_home).into(),
            button("Back to Watch", "secondary", |state| state.go_to_mode(Mode::Watch)).into(),
        ]
    }

    fn prompt(&self, state: &State) -> Option<(String, &'static str)> {
        Some((sentence(state) + ".", "In this group, Watch removes the word’s pinches."))
    }
}
