//! Every geodesic, one at a time.

use super::{Behaviour, Opened};
use crate::BigUint;
use crate::exhibits::explore::every_geodesic::{Bundle, EveryGeodesic};
use crate::settings::Name;
use crate::state::State;
use crate::state::control::{Control, button, group};
use crate::state::keys::step_of;
use std::rc::Rc;

/// In a lesson, the clicker passes over a longer list, and the buttons go through it.
const MOST_CLICKED: u32 = 20;

pub(super) struct Listing;

/// It is 1 if counting is refused.
fn count(state: &State) -> BigUint {
    state.problem.elder().and_then(Bundle::of).map_or(1u32.into(), |bundle| bundle.count.clone())
}

fn choose(state: &mut State, index: BigUint) {
    state.change(&[(Name::Index, &(index % count(state) + 1u32).to_string())]);
}

fn first(state: &mut State) {
    choose(state, BigUint::ZERO);
}

fn last(state: &mut State) {
    choose(state, count(state) - 1u32);
}

fn previous(state: &mut State) {
    choose(state, state.settings.index() + count(state) - 1u32);
}

fn next(state: &mut State) {
    choose(state, state.settings.index() + 1u32);
}

impl Behaviour for Listing {
    fn open(&self, state: &State) -> Opened {
        Ok(Rc::new(EveryGeodesic::open(state.problem.elder()?, state.settings.index())?))
    }

    fn controls(&self, _: &State) -> Vec<Control> {
        let buttons = [
            button("First", "", first),
            button("Previous", "boxed", previous),
            button("Next", "boxed", next),
            button("Last", "", last),
        ];
        vec![group("group", buttons.map(Control::from).into())]
    }

    /// A clicker must come to an end, so the keys do not go round as the buttons do.
    fn key(&self, state: &mut State, key: &str) -> bool {
        let (count, index) = (count(state), state.settings.index() % count(state));
        match (step_of(key), key) {
            (Some(_), _) if state.is_in_lesson() && count > MOST_CLICKED.into() => return false,
            (Some(1), _) if &index + 1u32 < count => next(state),
            (Some(-1), _) if index > BigUint::ZERO => previous(state),
            (_, "Home") => first(state),
            (_, "End") => last(state),
            _ => return false,
        }
        true
    }
}
