//! Distance on the sheet: a ball that grows, and an E that can be moved.

use super::{Behaviour, Opened, keys_switch, radius_slider};
use crate::exhibits::explore::distance::{Distances, long_way};
use crate::exhibits::target::geodesic_of;
use crate::settings::kinds::Path;
use crate::settings::{Name, Settings};
use crate::state::State;
use crate::state::control::{Control, button};
use crate::state::gestures::Grip;
use crate::state::keys::arrow_letter;
use crate::{Element, Letter};
use kurbo::Point;
use std::rc::Rc;

/// How near to E, in pixels, a press must be to drag it.
const GRIP: f64 = 26.0;
const WIDEST_BALL: u32 = 20_000;
/// The nearest one in BS(1,2).
const DEAD_END: &str = "a^5 t^-1 a t";

pub(super) struct Measuring;

/// The radius at which the ball touches the word's own E.
fn reach(state: &State) -> u32 {
    let length = state.problem.length().and_then(|length| u32::try_from(length).ok());
    length.unwrap_or(u32::MAX).min(WIDEST_BALL)
}

fn radius(state: &State) -> u32 {
    state.settings.radius().unwrap_or_else(|| reach(state))
}

fn move_end(state: &mut State, path: &[Letter]) {
    state.change(&[(Name::Moves, &if path.is_empty() { "1".into() } else { Path::write(path) })]);
}

fn move_end_to(state: &mut State, at: Point) {
    let path = state.run.exhibit().tap(at, state.viewport());
    match path.filter(|path| Some(path) != state.settings.moves().as_ref()) {
        Some(path) => move_end(state, &path),
        None => state.outcome.is_only_motion = true,
    }
}

/// Plays a roundabout word for wherever E now is.
fn watch(state: &mut State) {
    let moved = state.settings.moves().zip(state.problem.p()).and_then(|(moves, p)| {
        let geodesic = geodesic_of(&Element::from_letters(p, &moves)).ok()?;
        Some(state.problem.spell(&long_way(p, &geodesic)))
    });
    let mut changes = vec![(Name::Mode, "watch"), (Name::Topic, ""), (Name::At, "")];
    changes.extend(moved.iter().flat_map(|word| [(Name::Word, word.as_str()), (Name::Item, "")]));
    state.change(&changes);
    state.play();
}

fn show_dead_end(state: &mut State) {
    let stock = Settings::default().with(&[(Name::Word, DEAD_END), (Name::P, "2")]);
    state.start_on(&state.in_own_letters(&stock), &[(Name::Radius, "")]);
}

impl Behaviour for Measuring {
    fn open(&self, state: &State) -> Opened {
        Ok(Rc::new(Distances::open(state.problem.elder()?, radius(state), state.settings.moves())?))
    }

    fn controls(&self, state: &State) -> Vec<Control> {
        let range = [0, radius(state), (reach(state) + 10).max(16)].map(|it| it as i32);
        let controls = [
            radius_slider(range, radius(state).to_string()),
            button("Watch the way there", "boxed", watch).into(),
            button("A dead end", "", show_dead_end).into(),
        ];
        controls.into_iter().chain(keys_switch(state)).collect()
    }

    fn walks(&self, _: &State) -> bool {
        true
    }

    fn key(&self, state: &mut State, key: &str) -> bool {
        let Some(letter) = arrow_letter(key) else { return false };
        let own = || Some(state.problem.elder().ok()?.target().ok()?.geodesic.clone());
        let path = state.settings.moves().or_else(own).unwrap_or_default();
        move_end(state, &[path, vec![letter]].concat());
        true
    }

    fn tap(&self, state: &mut State, at: Point) {
        move_end_to(state, at);
    }

    fn grip(&self, state: &State, at: Point) -> Option<Grip> {
        let is_near = state.drawn().end?.distance(at) < GRIP;
        is_near.then(|| Grip { follow: Rc::new(move_end_to), is_upright: true })
    }
}
