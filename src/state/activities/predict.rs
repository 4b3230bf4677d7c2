//! Predict: the run waits before each move, and asks what will happen.

use super::Behaviour;
use crate::exhibits::predict::Asked;
use crate::exhibits::predict::questions::{Question, is_possible, question};
use crate::state::State;
use crate::state::control::{Control, button};
use crate::state::interlude::{Interlude, InterludeKind};
use crate::state::playback::{Hold, Place, Player};
use kurbo::Point;
use std::rc::Rc;

pub(super) struct Predicting;

/// Each step whose question was answered in this round, and whether rightly. A question that was
/// skipped does not count.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Answers(Vec<(usize, bool)>);

impl Answers {
    /// As "2 of 3".
    pub fn score(&self) -> String {
        format!("{} of {}", self.0.iter().filter(|(_, is_right)| *is_right).count(), self.0.len())
    }
}

/// Opens the question at which the run has stopped, if it has. Back at its start, a new round begins.
pub(crate) fn ask_if_held(state: &mut State) {
    if state.run.asks && state.run.target() <= state.run.first as f64 && !state.run.may_pass {
        state.answers.0.clear();
    }
    if let Some(Hold { was_playing }) = state.run.hold.take() {
        state.show_question(None, was_playing);
    }
}

impl State {
    /// The question that is open, and the guess at it if there has been one.
    pub(in crate::state) fn question(&self) -> Option<Option<u32>> {
        match self.interlude.as_ref()?.kind {
            InterludeKind::Question { guess, .. } => Some(guess),
            InterludeKind::Reason { .. } => None,
        }
    }

    fn next_question(&self) -> Option<Question> {
        question(self.run.exhibit().watch().filter(|_| self.run.asks)?, self.run.step() + 1)
    }

    /// Shows the question that the settings give.
    pub(in crate::state) fn reopen_question(&mut self, guess: Option<u32>) {
        let (Some(watch), true) = (self.run.exhibit().watch(), self.run.asks) else { return };
        let step = self.run.step();
        if self.next_question().is_none() {
            self.complain("there is no question after this step".into());
        } else if guess.is_some_and(|guess| !is_possible(watch, step + 1, guess)) {
            self.complain("this question has no such guess; give `open`".into());
        } else {
            self.run.go_to_place(Place::at_rest(step));
            self.show_question(guess, false);
        }
    }

    /// Asking again replaces the answers from here on.
    fn show_question(&mut self, guess: Option<u32>, resumes: bool) {
        let step = self.run.step() + 1;
        let asked = self.problem.elder().ok().and_then(|it| Asked::open(it, step, guess).ok());
        let Some((asked, Question { answer, .. })) = asked.zip(self.next_question()) else {
            return;
        };
        self.answers.0.retain(|&(own, _)| own < step);
        self.answers.0.extend(guess.map(|guess| (step, guess == answer)));
        self.run.may_pass = guess.is_some();
        let player = Player::of_step(Rc::new(asked), 0, self.conditions);
        let kind = InterludeKind::Question { guess, resumes, was_urged: false };
        (self.interlude, self.outcome.is_cut) = (Some(Interlude { player, kind }), true);
    }

    fn answer(&mut self, guess: u32) {
        let Some(InterludeKind::Question { guess: None, resumes, .. }) =
            self.interlude.as_ref().map(|it| it.kind)
        else {
            return;
        };
        self.show_question(Some(guess), resumes);
        // What comes of the guess plays after only a glance at its words.
        if let Some(Interlude { player, .. }) = &mut self.interlude {
            player.seek(f64::MIN);
            player.advance(1);
        }
    }

    /// Shows the right answer to the open question, which then counts for nobody.
    pub(in crate::state) fn reveal_answer(&mut self) {
        if let Some(Question { answer, .. }) = self.next_question() {
            self.answer(answer);
            self.answers.0.pop();
        }
    }

    /// Whether the answer on show is no guess of the user's.
    pub(in crate::state) fn is_answer_revealed(&self) -> bool {
        self.question().flatten().is_some()
            && self.answers.0.iter().all(|it| it.0 != self.run.step() + 1)
    }

    /// Goes on to the move that was asked about.
    pub(in crate::state) fn leave_question(&mut self) {
        let kind = self.interlude.as_ref().map(|interlude| interlude.kind);
        let run = self.moved_run();
        run.may_pass = true;
        if matches!(kind, Some(InterludeKind::Question { resumes: true, .. })) && run.can_advance(1)
        {
            run.play();
        } else {
            run.advance(1);
        }
    }

    /// The buttons under the open question.
    pub(in crate::state) fn choices(&self) -> Vec<Control> {
        match self.question() {
            None => Vec::new(),
            Some(Some(_)) => vec![button("Continue", "primary", Self::leave_question).into()],
            Some(None) => {
                let choices = self.next_question().into_iter().flat_map(|it| it.choices);
                choices
                    .map(|(name, guess)| button(&name, "boxed", move |it| it.answer(guess)).into())
                    .collect()
            }
        }
    }
}

impl Behaviour for Predicting {
    fn plays(&self) -> bool {
        true
    }

    fn prepare(&self, run: &mut Player) {
        run.asks = true;
    }

    fn remark(&self, state: &State) -> Option<String> {
        let (run, Answers(answers)) = (&state.run, &state.answers);
        match state.interlude.as_ref().map(|interlude| interlude.kind) {
            Some(InterludeKind::Question { guess: None, was_urged: true, .. }) => {
                Some("Answer first, or step forward to skip this one.".into())
            }
            Some(_) => None,
            None if run.first == run.last => None,
            None if run.target() == run.first as f64 => Some(
                "Press Play. The run will stop before each move and ask you what happens next."
                    .into(),
            ),
            None => (run.step() == run.last && !answers.is_empty())
                .then(|| format!("You predicted {} moves.", state.answers.score())),
        }
    }

    /// A digit presses that button.
    fn key(&self, state: &mut State, key: &str) -> bool {
        let place = key.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
        let question = place.and(state.question()).and_then(|_| state.next_question());
        let guess = question.zip(place).and_then(|(it, place)| Some(it.choices.get(place)?.1));
        guess.inspect(|&guess| state.answer(guess)).is_some()
    }

    fn tap(&self, state: &mut State, at: Point) {
        if let Some(guess) = state.front().exhibit().pick(at, state.viewport()) {
            state.answer(guess);
        }
    }
}
