//! Where the setting `caption` stands in place of our words.
//!
//! It stands where the screen opened. With a range, that is before the range's first step.

use super::State;
use crate::render::typed;
use crate::scene::Caption;
use crate::settings::{Mode, Name, Settings};

const NO_WORDS: &str =
    "A slide of words alone\nIts words are the setting “caption”. Write them under Teach.";

/// All that our own words depend on, but for the beat.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Stand {
    step: usize,
    reason: Option<usize>,
    question: Option<Option<u32>>,
    has_hint: bool,
}

impl State {
    fn stand(&self) -> Stand {
        let (reason, question) = (self.reason().map(|it| it.step()), self.question());
        Stand { step: self.run.step(), reason, question, has_hint: self.settings.hint() }
    }

    fn has_range(&self) -> bool {
        let is_step = |name| self.run.exhibit().find(&self.settings[name]).is_some();
        self.has_steps() && (is_step(Name::From) || is_step(Name::To))
    }

    /// Makes the caption stand here, or at the start of the range if that is elsewhere.
    pub(super) fn place_caption(&mut self) {
        let is_elsewhere = self.has_range() && self.run.step() != self.run.first;
        self.captioned = if is_elsewhere {
            Stand { step: self.run.first, ..Stand::default() }
        } else {
            self.stand()
        };
    }

    /// The caption, if it stands on the screen now.
    pub(super) fn own_words(&self) -> Option<Caption> {
        self.own_words_at(self.stand())
    }

    /// The caption, if it stands at this step of the run.
    pub(super) fn own_words_of_step(&self, step: usize) -> Option<Caption> {
        self.own_words_at(Stand { step, ..Stand::default() })
    }

    fn own_words_at(&self, stand: Stand) -> Option<Caption> {
        let given = self.settings.caption().filter(|_| self.has_word && stand == self.captioned);
        match self.settings.mode() {
            Mode::Text => Some(typed::caption(self.words_alone())),
            _ => given.as_deref().map(typed::caption),
        }
    }

    /// What a slide of words alone says.
    pub(super) fn words_alone(&self) -> &str {
        let title = self.current_slide().map_or("", |index| self.lesson.slides[index].title());
        let given =
            if self.settings.caption().is_some() { &self.settings[Name::Caption] } else { "" };
        [given, title].into_iter().find(|it| !it.trim().is_empty()).unwrap_or(NO_WORDS)
    }

    /// Leaves the caption out of an address at which it would come to stand where it does not now.
    pub(super) fn unless_misplaced(&self, mut settings: Settings) -> Settings {
        let is_behind = self.has_range()
            && self.run.step() != self.run.first
            && self.captioned == Stand { step: self.run.first, ..Stand::default() };
        if self.has_word && self.stand() != self.captioned && !is_behind {
            settings.set(Name::Caption, "");
        }
        settings
    }
}
