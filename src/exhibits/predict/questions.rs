//! What is asked before each kind of move, and said of an answer. Both are read from the trace.

use super::Asked;
use super::wiring::{Outcome, follow_guess};
use crate::Alphabet;
use crate::exhibits::prose::{Prose, Wording, counted, wording};
use crate::exhibits::viewport::Viewport;
use crate::exhibits::watch::{Rewrite, Swing, Watch};
use crate::paper::{Column, Corner, Move, Row};
use crate::scene::{signed, sort_by_key};

/// All of its text is markup.
pub(crate) struct Question {
    pub prompt: String,
    /// What each button says, and the guess that it stands for: a column, or a place in this list.
    pub choices: Vec<(String, u32)>,
    pub answer: u32,
}

fn among(prompt: String, choices: &[&str], answer: u32) -> Option<Question> {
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
        Move::Cancel { .. } => "The purple letters cancel.",
        Move::Fold { .. } => {
            "The orange letters become a path over three bricks, and the purple ones go."
        }
        Move::Commute { .. } => {
            "The purple letters cancel, and any orange ones move to the row’s other crossing."
        }
        Move::Rotate { .. } => "The orange stretch goes to the front.",
        Move::Push { .. } => "The orange stretch joins the climb, on its own level.",
        Move::Pinch { .. } | Move::Carry { .. } => {
            "The path takes the top of the brick, and the purple letters go."
        }
        Move::Brick { row } | Move::Discard { row } => {
            let [left, right] = corners_in_order(watch, row)?.map(|corner| corner.distance);
            let (prompt, third) = match action {
                Move::Brick { .. } => (
                    "Up its own side, which corner is cheaper, if either? Point or choose.",
                    "They cost the same",
                ),
                _ => ("Which corner must be kept? Point or choose.", "Both"),
            };
            return among(
                prompt.to_owned(),
                &["The left one", "The right one", third],
                if left == right { 2 } else { (right < left).into() },
            );
        }
        Move::Top => {
            let prompt = "Would it be shorter to climb one more level before crossing?";
            return among(
                prompt.to_owned(),
                &["Yes", "No"],
                (climb.candidates[0].hill == 0).into(),
            );
        }
        Move::Candidate { .. } | Move::LeaveDiagram { .. } => {
            let (best, rival) = watch.ways(action)?;
            let level = signed(watch.level_of(rival?.row).0);
            let prompt = format!("Would it be shorter to cross lower down, on level {level}?");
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
        prompt: format!("{plan} Point at where the arrow from column {} must go.", from.0),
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
fn verdict(watch: &Watch, step: usize, guess: u32) -> String {
    let action = watch.step(step).action;
    let corners = corners_in_order(watch, watch.row_of(action));
    match (action, corners) {
            (Move::Brick { .. }, Some(corners)) => {
                let [left, right] = corners.map(|Corner { distance, run, .. }| {
                    format!("${} + {} + 1 = {distance}$", distance - run.unsigned_abs() - 1, run.abs())
                });
                format!("Take the best corner below, walk along, and go up: {left} on the left, {right} on the right.")
            }
            (Move::Discard { .. }, Some([left, right])) => {
                let (cheap, dear) = (left.distance.min(right.distance), left.distance.max(right.distance));
                format!("The dearer corner costs {dear} up its own side, but only {} by way of the other, so it adds nothing.", cheap + 1)
            }
            _ if watch.has_list(step) => {
                let (state, rewrite) = watch.move_at(step);
                let (letters, outcome) = follow_guess(watch, step, Column(guess));
                let (answer, length) = (rewrite.swings[0].to.0, counted(letters.len(), "letter"));
                let failure = match outcome {
                    _ if guess == answer => return format!("The arrows then spell a path of {length}, which still ends at $E$."),
                    Outcome::Circles => "the arrows go round in a circle and never reach the end".to_owned(),
                    Outcome::MissesEnd => "the path misses $E$".to_owned(),
                    Outcome::ReachesEnd => format!("the path reaches $E$ in {length}, where this move makes {}", state.after.letters.len()),
                };
                format!("With the arrow at column {guess}, {failure}. It must go to column {answer}, which comes next in the new word.")
            }
            _ => "Each bar is the length of the best path that turns down at that level. Only a shorter bar is a gain.".to_owned(),
        }
}

impl Prose for Asked {
    fn alphabet(&self) -> &Alphabet {
        &self.watch.alphabet
    }

    fn tell(&self, _: usize, _: &Viewport) -> Wording {
        let Question { prompt, answer, .. } =
            question(&self.watch, self.step).expect("it was opened");
        match self.guess {
            None => wording(prompt, ""),
            Some(guess) => wording(
                if guess == answer { "Right." } else { "Not quite." },
                verdict(&self.watch, self.step, guess),
            ),
        }
    }

    fn describe(&self, _: usize) -> String {
        self.guess.map_or_else(
            || self.watch.describe(self.step - 1),
            |guess| verdict(&self.watch, self.step, guess),
        )
    }
}
