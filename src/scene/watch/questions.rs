//! Questions to ask before a key move. Their answers are read from the run itself.

use super::Watch;
use super::keyframe::Spelled;
use crate::paper::{Column, Corner, Move, Phase, Repair, Step};
use crate::scene::text::{Text, counted, power};

pub(crate) struct Question {
    pub prompt: Text,
    pub choices: Vec<Text>,
    pub answer: usize,
    pub explanation: Text,
    /// The step to show meanwhile: the one before, or this one with its numbers hidden.
    pub shown_step: usize,
}

/// A prompt, the choices with the right one first, and the explanation, as markup.
type Draft = (String, Vec<String>, String);

impl Watch {
    /// The question to ask before `step`, if it is a key move.
    pub fn question(&self, step: usize) -> Option<Question> {
        let action = self.trace.steps().get(step)?.action;
        let (prompt, mut choices, explanation) = match action {
            Move::Cancel { .. } | Move::Commute { .. } => self.which_cancel(step)?,
            Move::Brick { row } => self.how_far(row)?,
            Move::Discard { row } => self.which_survives(row)?,
            _ => return None,
        };
        if choices.len() < 2 {
            return None;
        }
        let answer = (step * step / 2 + self.input.len()) % choices.len();
        choices.swap(0, answer);
        let set = |markup: &String| Text::set(markup, &self.alphabet);
        Some(Question {
            prompt: set(&prompt),
            choices: choices.iter().map(set).collect(),
            answer,
            explanation: set(&explanation),
            shown_step: if matches!(action, Move::Brick { .. }) { step } else { step - 1 },
        })
    }

    fn which_cancel(&self, step: usize) -> Option<Draft> {
        let word = self.part_one_at(step)?.before;
        let pair = |left: usize, right: usize| {
            let [left, right] =
                [left, right].map(|place| (power(word.letters[place], 1), word.columns[place].0));
            format!("${}$ at {}, ${}$ at {}", left.0, left.1, right.0, right.1)
        };
        let place = |column: Column| word.place(column);
        match self.step(step) {
            // List A is not on the screen before the first step.
            _ if self.step(step - 1).phase < Phase::Step1 => None,
            Step { action: Move::Cancel { first, pairs }, .. } => {
                let left = place(first)? + pairs as usize - 1;
                let mut choices = vec![pair(left, left + 1)];
                choices
                    .extend(neighbours_that_stay(&word, left).map(|place| pair(place, place + 1)));
                let why =
                    "A letter cancels when the pointers lead from it straight to its inverse.";
                Some(("Which letters cancel next?".to_owned(), choices, why.to_owned()))
            }
            Step {
                action: Move::Commute { detour, .. },
                repair: None | Some(Repair::Zigzag),
                ..
            } => {
                let (open, close, target) =
                    (place(detour.open)?, place(detour.close)?, place(detour.target)?);
                let choices = vec![pair(open, close), pair(open, target), pair(open + 1, close)];
                let why = "They cross the same row of bricks in opposite directions, so a slide can bring them together.";
                Some((
                    "A piece is about to slide. Which letters then cancel?".to_owned(),
                    choices,
                    why.to_owned(),
                ))
            }
            _ => None,
        }
    }

    fn how_far(&self, row: usize) -> Option<Draft> {
        let rows = &self.trace.climb().rows;
        let (near, far) = (rows[row].at_u, rows[row].beside_u?);
        let (d1, d2) = (near.distance, far.distance);
        let swapped = if d1 == d2 { (d1, d2 + 1) } else { (d2, d1) };
        let choices = [(d1, d2), (d1 - 1, d2 - 1), swapped]
            .map(|(d1, d2)| format!("$d_1 = {d1}$, $d_2 = {d2}$"));
        let sum = |corner: Corner| {
            let along = corner.run.unsigned_abs();
            format!("{} + {along} + 1 = {}", corner.distance - along - 1, corner.distance)
        };
        let why = format!(
            "Take the best label below, walk along, then go 1 up: $d_1 = {}$ and $d_2 = {}$.",
            sum(near),
            sum(far)
        );
        Some((
            "Going up its own side, how far is each corner from $S$?".to_owned(),
            choices.to_vec(),
            why,
        ))
    }

    fn which_survives(&self, row: usize) -> Option<Draft> {
        let row = &self.trace.climb().rows[row];
        let (kept, lost) = (row.labels().next()?, row.discarded()?);
        let [left, right] = ["The left one", "The right one"].map(str::to_owned);
        let (winner, loser) = if kept.offset < lost.offset { (left, right) } else { (right, left) };
        let why = format!(
            "It is {} nearer, and the top edge reaches the other corner in just one more.",
            counted(lost.distance - kept.distance, "step")
        );
        Some(("Which corner survives?".to_owned(), vec![winner, loser, "Both".to_owned()], why))
    }
}

/// Up to two places near `place` where neighbouring letters do not cancel.
fn neighbours_that_stay(word: &Spelled, place: usize) -> impl Iterator<Item = usize> {
    let near = [2, -2, 1, -1, 3, -3, 4, -4]
        .into_iter()
        .filter_map(move |shift| place.checked_add_signed(shift));
    near.filter(|&place| {
        place + 1 < word.letters.len() && word.letters[place] != word.letters[place + 1].inverse()
    })
    .take(2)
}
