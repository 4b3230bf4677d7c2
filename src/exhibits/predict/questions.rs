//! What is asked before each kind of move, and said of an answer. A key follows the lengths,
//! and not the choice that the run makes between equal ones.

use super::Asked;
use super::wiring::{Outcome, follow_guess};
use crate::Alphabet;
use crate::exhibits::prose::{Prose, Say, Wording, say};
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
    let action = watch.trace.steps().get(step)?.action;
    let plan = match action {
        Move::Commute { .. } if !watch.move_at(step).1.piece.is_empty() => say!(PlanSlide),
        Move::Cancel { .. } | Move::Commute { .. } => say!(LettersCancel),
        Move::Fold { .. } => say!(PlanFold),
        Move::Rotate { .. } => say!(PlanRotate),
        Move::Push { .. } => say!(PlanPush),
        Move::Pinch { .. } | Move::Carry { .. } => say!(PlanLift),
        Move::Brick { row } | Move::Discard { row } => {
            let [left, right] = corners_in_order(watch, row)?.map(|corner| corner.distance);
            let (prompt, third, margin) = match asks_what_to_keep(watch, step) {
                true => (say!(WhichKept).then(say!(WhenOneGoes)), "Both", 1),
                false => (say!(WhichCheaper), "They cost the same", 0),
            };
            return among(
                prompt.and(say!(PointOrChoose)),
                &["The left one", "The right one", third],
                if left.abs_diff(right) <= margin { 2 } else { (right < left).into() },
            );
        }
        Move::Top | Move::Candidate { .. } | Move::LeaveDiagram { .. } => {
            let [(level, rival), (_, best)] = heights_compared(watch, action)?;
            let prompt =
                if action == Move::Top { say!(ClimbOneMore) } else { say!(CrossLower, level) };
            return among(prompt, &["Yes", "No"], (rival >= best).into());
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

/// A row asks one question as it is laid. Every other one that keeps both corners asks which to keep,
/// as does each step that drops a corner, so the question does not give its answer away.
pub(super) fn asks_what_to_keep(watch: &Watch, step: usize) -> bool {
    match watch.step(step).action {
        Move::Brick { row } => row % 2 == 0 && watch.trace.climb().rows[row].discarded().is_none(),
        action => matches!(action, Move::Discard { .. }),
    }
}

/// The level and the length from S of the way that is asked about, and of the one that it must beat.
fn heights_compared(watch: &Watch, action: Move) -> Option<[(i32, u64); 2]> {
    let (best, rival) = watch.ways(action)?;
    let level = |row| watch.level_of(row).0;
    let Some(rival) = rival else {
        return Some([1, 0].map(|rows| (level(best.row + rows), watch.length_over_top(rows))));
    };
    Some([rival, best].map(|way| {
        let climbs = way.measured.is_some_and(|it| it.hill != 0);
        (level(way.row + usize::from(climbs)), watch.length_of_way(way))
    }))
}

/// The answer to the question of `step`, and the numbers that show it or show where a guess leads.
fn verdict(watch: &Watch, step: usize, answer: u32, guess: u32) -> (Wording, Wording) {
    let action = watch.step(step).action;
    if watch.has_list(step) {
        let (letters, outcome) = follow_guess(watch, step, Column(guess));
        let (spelled, due) = (letters.len(), watch.move_at(step).0.after.letters.len());
        let result = match outcome {
            _ if guess == answer => say!(StillEndsThere, spelled),
            Outcome::Circles => say!(GuessCircles, guess.to_string()),
            Outcome::MissesEnd => say!(GuessMisses, guess.to_string()),
            Outcome::ReachesEnd => say!(GuessDiffers, guess.to_string(), spelled, due),
        };
        return (say!(MustGoTo, Column(answer)), result);
    }
    if let Some([(level, rival), (own_level, best)]) = heights_compared(watch, action) {
        let ids = match action {
            Move::Top => [Say::ClimbingWins, Say::ClimbingTies, Say::ClimbingLoses],
            _ => [Say::LowerWins, Say::LowerTies, Say::LowerLoses],
        };
        // The bars count from the user's S, and so include any first drop.
        let drop = watch.trace.climb().u.k as u64;
        let numbers = say!(TwoHeights, level, drop + rival, own_level, drop + best);
        return (ids[(rival.cmp(&best) as i32 + 1) as usize].with(&[]), numbers);
    }
    let corners = corners_in_order(watch, watch.row_of(action)).expect("it has two corners");
    if !asks_what_to_keep(watch, step) {
        let [left, right] = corners.map(|Corner { distance, run, .. }| {
            format!("${}+{}+1={distance}$", distance - run.unsigned_abs() - 1, run.abs())
        });
        let id = [Say::LeftCheaper, Say::RightCheaper, Say::CostTheSame][answer as usize];
        return (id.with(&[]), say!(SumsOfCorners, left, right));
    }
    let [left, right] = corners.map(|corner| corner.distance);
    match answer {
        0 => (say!(KeepLeft), say!(AddsNothing, right, left + 1)),
        1 => (say!(KeepRight), say!(AddsNothing, left, right + 1)),
        _ => (say!(KeepTheTwo), say!(NeitherGains, left, right)),
    }
}

impl Prose for Asked {
    fn alphabet(&self) -> &Alphabet {
        &self.watch.alphabet
    }

    fn tell(&self, _: usize, _: &Viewport) -> Wording {
        let Question { prompt, answer, choices } =
            question(&self.watch, self.step).expect("it was opened");
        let Some(guess) = self.guess else { return prompt };
        let (right, numbers) = verdict(&self.watch, self.step, answer, guess);
        if guess == answer {
            return say!(Right).and(right).then(numbers);
        }
        // What is said of a wrong arrow names its column already.
        let chosen = choices.iter().find(|it| it.1 == guess && !self.watch.has_list(self.step));
        say!(NotQuite).and(right).then(chosen.map(|it| say!(YouChose, it.0))).then(numbers)
    }

    fn describe(&self, _: usize) -> String {
        match self.guess {
            None => self.watch.describe(self.step - 1),
            Some(_) => self.tell(0, &Viewport::default()).markup(false).join(" "),
        }
    }
}
