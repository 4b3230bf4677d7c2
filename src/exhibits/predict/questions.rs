//! What is asked before each kind of move, and said of an answer. Both are read from the trace.

use super::Asked;
use super::wiring::{Outcome, follow_guess};
use crate::Alphabet;
use crate::exhibits::prose::{Prose, Wording, say};
use crate::exhibits::viewport::Viewport;
use crate::exhibits::watch::{Rewrite, Swing, Watch};
use crate::paper::{Column, Corner, Move, Row};
use crate::scene::sort_by_key;

pub(crate) struct Question {
    pub prompt: Wording,
    /// What each button says, and the guess that it stands for: a column, or a place in this list.
    pub choices: Vec<(String, u32)>,
    pub answer: u32,
}

fn among(prompt: Wording, choices: &[&str], answer: u32) -> Option<Question> {
    Some(Question {
        prompt,
        choices: choices.iter().map(|&text| text.to_owned()).zip(0..).collect(),
        answer,
    })
}

/// The question to ask before `step`, if it changes the word or makes a choice.
pub(crate) fn question(watch: &Watch, step: usize) -> Option<Question> {
    let (climb, action) = (watch.trace.climb(), watch.trace.steps().get(step)?.action);
    let plan = match action {
        Move::Commute { .. } if !watch.move_at(step).1.piece.is_empty() => say!(PlanSlide),
        Move::Cancel { .. } | Move::Commute { .. } => say!(LettersCancel),
        Move::Fold { .. } => say!(PlanFold),
        Move::Rotate { .. } => say!(PlanRotate),
        Move::Push { .. } => say!(PlanPush),
        Move::Pinch { .. } | Move::Carry { .. } => say!(PlanLift),
        Move::Brick { row } | Move::Discard { row } => {
            let [left, right] = corners_in_order(watch, row)?.map(|corner| corner.distance);
            let (prompt, third) = match action {
                Move::Brick { .. } => (say!(WhichCheaper), "They cost the same"),
                _ => (say!(WhichKept), "Both"),
            };
            return among(
                prompt.and(say!(PointOrChoose)),
                &["The left one", "The right one", third],
                if left == right { 2 } else { (right < left).into() },
            );
        }
        Move::Top => {
            return among(
                say!(ClimbOneMore),
                &["Yes", "No"],
                (climb.candidates[0].hill == 0).into(),
            );
        }
        Move::Candidate { .. } | Move::LeaveDiagram { .. } => {
            let (best, rival) = watch.ways(action)?;
            let prompt = say!(CrossLower, watch.level_of(rival?.row).0);
            return among(
                prompt,
                &["Yes", "No"],
                (watch.length_of_way(rival?) >= watch.length_of_way(best)).into(),
            );
        }
        Move::Start
        | Move::Invert
        | Move::WriteOut { .. }
        | Move::ThreeStrikes(_)
        | Move::ThirdCrossing { .. }
        | Move::Register { .. }
        | Move::Scanned
        | Move::Classify(_)
        | Move::StandardForm
        | Move::Store { .. }
        | Move::Restore
        | Move::Result => return None,
    };
    let (state, Rewrite { swings, .. }) = watch.move_at(step);
    let Swing { from, to, was } = swings[0];
    let next = state.before.entry(to)?.to();
    let others = swings[1..]
        .iter()
        .map(|swing| swing.to)
        .chain(next)
        .find(|other| ![from, to, was].contains(other));
    let mut choices = Vec::from_iter([to, was].into_iter().chain(others).map(|column| column.0));
    sort_by_key(&mut choices, |&column| column);
    choices.dedup();
    Some(Question {
        prompt: plan.and(say!(PointAtArrow, from)),
        choices: choices.into_iter().map(|column| (format!("Column {column}"), column)).collect(),
        answer: to.0,
    })
}

/// Whether a button or a tap could give this guess at the question of `step`.
pub(crate) fn is_possible(watch: &Watch, step: usize, guess: u32) -> bool {
    let is_offered = |it: Question| it.choices.iter().any(|&(_, own)| own == guess);
    question(watch, step).is_some_and(is_offered)
        || (watch.has_list(step) && watch.move_at(step).0.before.entry(Column(guess)).is_some())
}

fn corners_in_order(watch: &Watch, row: usize) -> Option<[Corner; 2]> {
    let Row { at_u, beside_u } = watch.trace.climb().rows[row];
    beside_u.map(|other| if other.offset < 0 { [other, at_u] } else { [at_u, other] })
}

/// What comes of a guess at the question of `step`.
fn verdict(watch: &Watch, step: usize, guess: u32) -> Wording {
    let action = watch.step(step).action;
    let corners = corners_in_order(watch, watch.row_of(action));
    match (action, corners) {
        (Move::Brick { .. }, Some(corners)) => {
            let [left, right] = corners.map(|Corner { distance, run, .. }| {
                format!("${} + {} + 1 = {distance}$", distance - run.unsigned_abs() - 1, run.abs())
            });
            say!(SumsOfCorners, left, right)
        }
        (Move::Discard { .. }, Some([left, right])) => {
            let (cheap, dear) =
                (left.distance.min(right.distance), left.distance.max(right.distance));
            say!(AddsNothing, dear, cheap + 1)
        }
        _ if watch.has_list(step) => {
            let (state, rewrite) = watch.move_at(step);
            let (letters, outcome) = follow_guess(watch, step, Column(guess));
            let answer = rewrite.swings[0].to;
            let failure = match outcome {
                _ if guess == answer.0 => return say!(StillEndsThere, letters.len()),
                Outcome::Circles => say!(GuessCircles, guess.to_string()),
                Outcome::MissesEnd => say!(GuessMisses, guess.to_string()),
                Outcome::ReachesEnd => {
                    say!(GuessDiffers, guess.to_string(), letters.len(), state.after.letters.len())
                }
            };
            failure.then(say!(MustGoTo, answer))
        }
        _ => say!(BarIsLength).then(say!(ShorterBarGains)),
    }
}

impl Prose for Asked {
    fn alphabet(&self) -> &Alphabet {
        &self.watch.alphabet
    }

    fn tell(&self, _: usize, _: &Viewport) -> Wording {
        let Question { prompt, answer, .. } =
            question(&self.watch, self.step).expect("it was opened");
        self.guess.map_or(prompt, |guess| {
            let mark = if guess == answer { say!(Right) } else { say!(NotQuite) };
            mark.then(verdict(&self.watch, self.step, guess))
        })
    }

    fn describe(&self, _: usize) -> String {
        self.guess.map_or_else(
            || self.watch.describe(self.step - 1),
            |guess| verdict(&self.watch, self.step, guess).markup(false).join(" ").trim().into(),
        )
    }
}
