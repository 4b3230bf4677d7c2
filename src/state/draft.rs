//! The slide in the making. It outlasts the menu, so that the screen can be changed too.

use super::State;
use crate::render::typed;
use crate::settings::{Mode, Name, Slide};

#[derive(Clone, Default)]
pub(super) struct Draft {
    /// The slide that it will replace, if any.
    pub replaces: Option<usize>,
    pub title: String,
    /// Nothing until some is typed; till then it is the screen's.
    caption: Option<String>,
    /// The ids of its first and last step, if it is a range.
    range: Option<[String; 2]>,
    is_typed_in: bool,
    /// The mode that words alone took the place of.
    before_words: Option<Mode>,
}

impl Draft {
    /// What was typed is kept, as the start of a new slide.
    pub fn end_edit(&mut self) {
        if self.replaces.take().is_some() && !self.is_typed_in {
            *self = Self::default();
        }
    }
}

impl State {
    pub(super) fn draft_title(&mut self, title: String, range: Option<(usize, usize)>) {
        self.draft.is_typed_in |= title != self.draft.title;
        (self.draft.title, self.draft.range) = (title, range.and_then(|it| self.ids_of(it)));
    }

    /// The screen shows it at once, and so Share has it too.
    pub(super) fn draft_caption(&mut self, caption: String) {
        self.change(&[(Name::Caption, &caption)]);
        (self.draft.caption, self.draft.is_typed_in) = (Some(caption), true);
    }

    pub(super) fn draft_words_alone(&mut self, is_alone: bool) {
        let (mode, caption) = (self.settings.mode(), self.drafted_caption());
        if is_alone != (mode == Mode::Text) {
            let next =
                if is_alone { Mode::Text } else { self.draft.before_words.unwrap_or_default() };
            self.change(&[(Name::Mode, &next.to_string()), (Name::Caption, &caption)]);
            self.draft.before_words = is_alone.then_some(mode);
        }
    }

    /// Shows the slide that was being edited, or else takes the draft's words off the screen.
    pub(super) fn close_draft(&mut self) {
        let Draft { replaces, caption, before_words, .. } = std::mem::take(&mut self.draft);
        if let Some(index) = replaces {
            self.open_slide(index);
            return;
        }
        if let Some(mode) = before_words.filter(|_| self.settings.mode() == Mode::Text) {
            self.change(&[(Name::Mode, &mode.to_string())]);
        }
        if caption.is_some() {
            let slide = self.current_slide().filter(|_| self.is_on_slide());
            let own = slide.and_then(|index| self.lesson.slides[index].settings().caption());
            self.change(&[(Name::Caption, &own.unwrap_or_default())]);
        }
    }

    pub(super) fn drafted_caption(&self) -> String {
        let shown = || self.own_words().and(self.settings.caption());
        self.draft.caption.clone().or_else(shown).unwrap_or_default()
    }

    /// The draft's range, if it has one that the word on the screen has too.
    pub(super) fn drafted_range(&self) -> Option<(usize, usize)> {
        let [first, last] =
            self.draft.range.as_ref()?.each_ref().map(|id| self.run.exhibit().find(id));
        first.zip(last).filter(|_| self.has_steps())
    }

    fn ids_of(&self, (first, last): (usize, usize)) -> Option<[String; 2]> {
        let exhibit = self.run.exhibit();
        let id = |step: usize| exhibit.id(step.min(exhibit.step_count() - 1));
        Some([id(first)?, id(last)?])
    }

    /// What is on the screen, or the draft's range of steps.
    pub(super) fn drafted_slide(&self) -> Slide {
        let (step, caption) = (self.run.step(), self.drafted_caption());
        let (mut settings, range) =
            (self.pictured().with(&[(Name::Caption, &caption)]), self.drafted_range());
        // A question is about the next step.
        let (first, last) = range.unwrap_or((step, step + usize::from(self.question().is_some())));
        if let Some([from, to]) = self.ids_of((first, last)).filter(|_| self.has_steps()) {
            settings = settings.with(&[
                (Name::From, &from),
                (Name::To, &to),
                (Name::At, ""),
                (Name::Index, ""),
            ]);
        }
        if first != step {
            let place = [Name::Why, Name::Question, Name::Beat, Name::Slowly, Name::Paused];
            settings = settings.with(&place.map(|name| (name, "")));
        }
        let headline = match range {
            _ if !caption.trim().is_empty() => typed::caption(&caption).headline,
            _ if settings.mode() == Mode::Text => typed::caption(self.words_alone()).headline,
            Some(_) if first != step || self.interlude.is_none() => self.headline_of(last),
            _ => self.front().beats()[self.front().beat()].caption.headline.clone(),
        };
        let title = Some(self.draft.title.trim()).filter(|title| !title.is_empty());
        Slide::new(title.unwrap_or(&headline.to_string()), &settings)
    }

    /// Opens a slide with the whole of its run, so that any other steps can be chosen.
    pub(super) fn start_edit(&mut self, index: usize) {
        self.stop_recital();
        if self.draft.replaces != Some(index) && self.open_slide(index) {
            let (first, last) = (self.run.first, self.run.last);
            let is_range = first + usize::from(self.question().is_some()) < last;
            let range = self.ids_of((first, last)).filter(|_| is_range);
            self.change(&[(Name::From, ""), (Name::To, "")]);
            let (title, caption) = (
                self.lesson.slides[index].title().into(),
                Some(self.settings[Name::Caption].into()),
            );
            self.draft = Draft { replaces: Some(index), title, caption, range, ..Draft::default() };
        }
    }
}
