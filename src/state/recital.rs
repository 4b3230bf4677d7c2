//! A lesson that plays by itself, while `autoplay` is `lesson`. Whenever the screen has come to rest
//! and has been read, it does what a lecturer would do next.

use super::State;
use super::activities::predict::ask_if_held;
use super::activities::walk;
use super::playback::reading_time::time_to_read;
use crate::exhibits::prose::Say;
use crate::settings::kinds::Autoplay;
use crate::settings::{Mode, Name};

/// In seconds, beyond the time to read: to look at a picture, to think about a question, and to try
/// a walk. The last is the time for each move of that walk's answer.
const LOOKING: f64 = 2.0;
const THINKING: f64 = 10.0;
const TRYING: f64 = 25.0;
const A_MOVE: f64 = 0.7;
/// An author's words are denser than ours, and come only once.
const OWN_WORDS: f64 = 1.6;

#[derive(Clone, Copy, Default)]
pub(super) struct Recital {
    /// When it next acts, unless something is still moving.
    pub due: Option<f64>,
    /// Whether it has played, so that Space and its button belong to it from then on.
    pub has_begun: bool,
    /// Whether the last move of a walk was its own.
    pub is_walking: bool,
}

impl State {
    pub(super) fn is_reciting(&self) -> bool {
        self.settings.autoplay() == Autoplay::Lesson && self.current_slide().is_some()
    }

    /// From the current slide, or from the first if none is open or the lesson has ended.
    pub(super) fn start_recital(&mut self) {
        if self.current_slide().is_none() || self.is_at_lessons_end() {
            self.open_slide(0);
        }
        if self.current_slide().is_some() {
            self.settings.set(Name::Autoplay, "lesson");
        }
    }

    pub(super) fn stop_recital(&mut self) {
        if self.is_reciting() {
            self.settings.set(Name::Autoplay, "");
        }
    }

    /// Called after every event. One that `is_the_users` starts any wait afresh.
    pub(super) fn keep_reciting(&mut self, is_the_users: bool) {
        let now = self.conditions.now;
        if is_the_users {
            (self.recital.due, self.recital.is_walking) = (None, false);
        }
        if self.recital.due.take_if(|due| now >= *due).is_some() && self.is_reciting() {
            self.outcome.is_only_motion = false;
            self.recite();
            ask_if_held(self);
        }
        self.recital.has_begun =
            self.is_reciting() || (self.recital.has_begun && self.is_in_lesson());
        self.run.loops = self.settings.loops() && !self.is_reciting();
        let is_at_rest = self.run.wake().or(self.front().wake()).is_none();
        let waits = self.is_reciting() && is_at_rest && self.conditions.is_visible;
        self.recital.due = waits
            .then(|| self.recital.due.unwrap_or_else(|| now + self.wait() / self.conditions.speed));
    }

    fn wait(&self) -> f64 {
        let beat = &self.front().beats()[self.front().beat()];
        let ours = || time_to_read(&beat.caption);
        let reading = self.own_words().map_or_else(ours, |own| OWN_WORDS * time_to_read(&own));
        match walk::towards_the_answer(self) {
            Some(_) if self.recital.is_walking => A_MOVE,
            Some(_) => reading + TRYING,
            // This picture is itself a page to read.
            None if beat.ids.contains(&Say::HowByHand) => reading + TRYING,
            None if self.question() == Some(None) => reading + THINKING,
            // Such a picture has no motion that would lead the eye through it.
            None if !self.has_steps() && self.settings.mode() != Mode::Text => {
                reading + 3.0 * LOOKING
            }
            None => reading + LOOKING,
        }
    }

    fn recite(&mut self) {
        let moves = walk::towards_the_answer(self);
        self.recital.is_walking = moves.is_some();
        match (moves, self.question()) {
            (Some(moves), _) => walk::set_moves(self, &moves),
            (_, Some(None)) => self.reveal_answer(),
            _ if self.plays() && self.interlude.is_none() && self.run.can_advance(1) => {
                self.run.play()
            }
            _ if self.click(1) && !self.is_at_lessons_end() => {}
            _ => self.stop_recital(),
        }
    }

    /// How much of the lesson lies behind, from 0 to 1.
    pub(super) fn lesson_progress(&self) -> f64 {
        let (Some(index), run) = (self.current_slide(), &self.run) else { return 0.0 };
        let steps = if self.has_steps() { (run.last - run.first + 1) as f64 } else { f64::MAX };
        let within = if self.is_at_lessons_end() {
            1.0
        } else {
            run.step().saturating_sub(run.first) as f64 / steps
        };
        (index as f64 + within) / self.lesson.slides.len() as f64
    }
}
