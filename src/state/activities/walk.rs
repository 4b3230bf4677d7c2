//! Match the algorithm: walk from S to E.

use super::{Behaviour, Opened, keys_switch};
use crate::Letter;
use crate::exercises::Plan;
use crate::exhibits::walk::{MOST_MOVES, Walk};
use crate::settings::kinds::Path;
use crate::settings::{Name, Topic};
use crate::sheet::power;
use crate::state::State;
use crate::state::control::{Control, button, group};
use crate::state::keys::arrow_letter;
use crate::state::playback::Player;
use kurbo::Point;
use std::rc::Rc;

pub(super) struct Walking;

/// The moves that the exhibit took; it drops any past its limit.
fn taken(state: &State) -> Vec<Letter> {
    let mut moves = state.settings.moves().unwrap_or_default();
    moves.truncate(state.run.last);
    moves
}

pub(crate) fn set_moves(state: &mut State, moves: &[Letter]) {
    state.change(&[(Name::Moves, &Path::write(moves)), (Name::Hint, "")]);
}

fn go(state: &mut State, letters: &[Letter]) {
    // The answer must not take the place of an attempt.
    state.stop_recital();
    if !state.run.exhibit().is_solved() {
        set_moves(state, &[&taken(state), letters].concat());
    }
}

fn undo(state: &mut State) {
    let moves = taken(state);
    set_moves(state, &moves[..moves.len().saturating_sub(1)]);
}

fn hint(state: &mut State) {
    state.change(&[(Name::Hint, "true")]);
}

/// The walk with one more move of a geodesic, or with none if it has strayed. Nothing if no walk is
/// under way.
pub(crate) fn towards_the_answer(state: &State) -> Option<Vec<Letter>> {
    let is_open =
        state.settings.activity().1 == Some(Topic::Walk) && state.behaviour().walks(state);
    let (target, moves) =
        (state.problem.elder().ok().filter(|_| is_open)?.target().ok()?, taken(state));
    let made = if target.geodesic.starts_with(&moves) { moves.len() + 1 } else { 0 };
    Some(target.geodesic.get(..made).filter(|_| target.geodesic.len() <= MOST_MOVES)?.to_vec())
}

fn ask_another(state: &mut State) {
    let Ok(target) = state.problem.elder().and_then(|problem| problem.target()) else { return };
    // The time gives other words each time that the same elements come round.
    let seed = state.conditions.now.to_bits();
    if let Some(word) = Plan::another(target.p, &target.input, seed) {
        state.change(&[
            (Name::Word, &state.problem.spell(&word)),
            (Name::Item, ""),
            (Name::Moves, ""),
        ]);
    }
}

impl Behaviour for Walking {
    fn open(&self, State { problem, settings, .. }: &State) -> Opened {
        Ok(Rc::new(Walk::open(
            problem.elder()?,
            settings.moves().unwrap_or_default(),
            settings.hint(),
        )?))
    }

    fn prepare(&self, run: &mut Player) {
        run.pace = 0.35;
    }

    fn arrive(&self, state: &mut State, last: Option<usize>) {
        let moves = state.run.last;
        state.outcome.is_cut |= last > Some(moves);
        state.run.seek(last.filter(|last| last + 1 == moves).unwrap_or(moves) as f64);
        state.run.go_to(moves as f64);
    }

    fn controls(&self, state: &State) -> Vec<Control> {
        let (is_open, has_moves) =
            (!state.run.exhibit().is_solved(), state.settings.has(Name::Moves));
        let letters =
            Letter::ALL.into_iter().zip(["Right", "Left", "Up", "Down"]).map(|(letter, way)| {
                let label = state.problem.set(&format!("${}$", power(letter, 1)));
                button(&format!("{way}: {}", label.plain), "boxed letter", move |state| {
                    go(state, &[letter])
                })
                .labelled(label)
                .available(is_open)
            });
        let others = vec![
            button("Undo", "", undo).available(has_moves),
            button("Hint", "", hint).available(is_open),
            button("Start again", "", |state| set_moves(state, &[])).available(has_moves),
        ];
        let mut answer = state.field(Name::Moves, "Your answer");
        if let Some(moves) = state.settings.moves() {
            answer.text = state.problem.spell(&moves).into();
        }
        let mut controls =
            vec![group("group", letters.collect()), Control::Field(answer), group("group", others)];
        controls.extend(keys_switch(state));
        // A slide has its own word.
        controls.extend((!state.is_on_slide()).then(|| {
            button("Another like this", if is_open { "" } else { "secondary" }, ask_another).into()
        }));
        controls
    }

    fn walks(&self, state: &State) -> bool {
        !state.run.exhibit().is_solved()
    }

    fn remark(&self, state: &State) -> Option<String> {
        let is_clicked_through = state.is_in_lesson() && !state.walks_by_keys && self.walks(state);
        (is_clicked_through && state.run.last == 0 && !state.settings.hint()).then(|| {
            "Tap a letter, or press Enter and use the arrow keys. Higher edges reach farther."
                .into()
        })
    }

    fn key(&self, state: &mut State, key: &str) -> bool {
        match (arrow_letter(key), key) {
            (Some(letter), _) => go(state, &[letter]),
            (_, "Backspace" | "u") => undo(state),
            (_, "h") => hint(state),
            _ => return false,
        }
        true
    }

    fn tap(&self, state: &mut State, at: Point) {
        if let Some(letters) = state.run.exhibit().tap(at, state.viewport()) {
            // A finger does not move away, so its tooltip would lie over the next move.
            state.set_hover(None);
            state.walks_by_keys = true;
            go(state, &letters);
        }
    }
}
