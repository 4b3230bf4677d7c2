//! Going through the lecturer's lesson, and adding, ordering and removing its slides.

use std::rc::Rc;

use serde::Deserialize;

use super::State;
use super::change::Cause;
use super::ready_lessons::Ready;
use crate::settings::{LONGEST_LINKED, Lesson, Mode, Name, Slide};

/// The caption of the screen that follows a last slide, unless that is of words alone.
const THE_END: &str = "The end\nThat was the last slide of this lesson.";
const MOST_UNDONE: usize = 50;

/// Slides count from 0.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum LessonEvent {
    Open(usize),
    /// Opens the first slide, unless one is open.
    Begin,
    /// To the next slide, or for a negative number the one before.
    Turn(i32),
    Play,
    /// The title that is being typed, and the first and last step if a range is wanted.
    Draft(String, Option<(usize, usize)>),
    Caption(String),
    WordsAlone(bool),
    /// A handle of the range has been moved to this step.
    Preview(usize),
    /// Makes the draft a slide.
    Keep,
    Edit(usize),
    Cancel,
    /// From the first place to the second.
    Move(usize, usize),
    Remove(usize),
    AddReady(Ready),
    Undo,
}

/// A change to the slides, which can be undone for as long as its result stands.
#[derive(Clone)]
pub(super) struct Revision {
    before: Rc<Lesson>,
    current: Option<usize>,
    after: Rc<str>,
}

impl State {
    pub(super) fn handle_lesson(&mut self, event: LessonEvent) {
        let count = self.lesson.slides.len();
        let mut order = Vec::from_iter(0..count);
        match event {
            LessonEvent::Open(index) => _ = self.open_slide(index),
            LessonEvent::Begin | LessonEvent::Turn(1..) if self.current_slide().is_none() => {
                _ = self.open_slide(0)
            }
            LessonEvent::Begin => {}
            LessonEvent::Turn(by) => _ = self.turn_to_start(by.signum()),
            LessonEvent::Play => self.start_recital(),
            LessonEvent::Draft(title, range) => self.draft_title(title, range),
            LessonEvent::Caption(caption) => self.draft_caption(caption),
            LessonEvent::WordsAlone(is_alone) => self.draft_words_alone(is_alone),
            // That would close a reason that may be wanted.
            LessonEvent::Preview(_) if self.reason().is_some() => {}
            LessonEvent::Preview(step) => self.moved_run().seek(step as f64),
            LessonEvent::Keep => self.keep_draft(),
            LessonEvent::Edit(index) => self.start_edit(index),
            LessonEvent::Cancel => self.close_draft(),
            LessonEvent::Move(from, to) if from.max(to) < count => {
                order.remove(from);
                order.insert(to, from);
                self.reorder(&order);
            }
            LessonEvent::Remove(index) if index < count => {
                let was_open = self.current_slide() == Some(index);
                order.remove(index);
                self.reorder(&order);
                if was_open {
                    self.open_slide(index.min(count.saturating_sub(2)));
                }
            }
            LessonEvent::Move(..) | LessonEvent::Remove(_) => {}
            LessonEvent::AddReady(ready) => {
                let slides = [self.lesson.slides.clone(), self.ready_slides(ready)].concat();
                let report = format!(
                    "The ready lesson is slides {} to {}, after your own.",
                    count + 1,
                    slides.len()
                );
                if self.set_slides(slides, self.current_slide()) && count > 0 {
                    self.outcome.report = Some(Ok(report));
                }
            }
            LessonEvent::Undo => self.undo_revision(),
        }
    }

    pub(super) fn is_in_lesson(&self) -> bool {
        self.settings.has(Name::Slide)
    }

    pub(super) fn current_slide(&self) -> Option<usize> {
        self.settings.slide_index().filter(|&index| index < self.lesson.slides.len())
    }

    /// Whether the screen still has the current slide's word and mode.
    pub(super) fn is_on_slide(&self) -> bool {
        let own = self.current_slide().map(|index| self.lesson.slides[index].settings());
        own.is_some_and(|own| {
            own.mode() == self.settings.mode() && own[Name::Word] == self.settings[Name::Word]
        })
    }

    /// Whether the screen is the one that follows the last slide.
    pub(super) fn is_past_last_slide(&self) -> bool {
        self.current_slide().is_some()
            && self.settings[Name::Caption] == *THE_END
            && !self.is_on_slide()
    }

    /// Whether there is nothing more to turn to.
    pub(super) fn is_at_lessons_end(&self) -> bool {
        self.settings.mode() == Mode::Text
            && self.current_slide().is_some_and(|it| it + 1 == self.lesson.slides.len())
    }

    /// Returns false if there is no such slide.
    pub(super) fn open_slide(&mut self, index: usize) -> bool {
        let Some(slide) = self.lesson.slides.get(index) else { return false };
        if self.figure().is_some() && !self.is_in_lesson() {
            self.memory.before_slide = Some(self.settings.clone());
        }
        let settings =
            slide.in_lesson_of(&self.settings).with(&[(Name::Slide, &(index + 1).to_string())]);
        self.apply(settings, Name::ALL, Cause::Visit);
        self.is_welcoming = false;
        true
    }

    /// Opens the next slide or the one before. Returns false if there is none.
    fn turn_to_start(&mut self, by: i32) -> bool {
        let Some(index) = self.current_slide() else { return false };
        match (by, index + 1 == self.lesson.slides.len()) {
            (1.., true) if self.is_at_lessons_end() => false,
            (1.., true) => {
                let mut end = Slide::default()
                    .in_lesson_of(&self.settings)
                    .with(&[(Name::Mode, "text"), (Name::Caption, THE_END)]);
                [Name::P, Name::Relation]
                    .iter()
                    .for_each(|&name| end.copy(name, &self.problem.source));
                self.apply(end, Name::ALL, Cause::Visit);
                true
            }
            _ if self.is_past_last_slide() => self.open_slide(index),
            _ => index.checked_add_signed(by as isize).is_some_and(|index| self.open_slide(index)),
        }
    }

    /// Goes on to the next slide, or back to the end of the one before. Returns false if there is none.
    pub(super) fn turn_slide(&mut self, by: i32) -> bool {
        let has_turned = self.turn_to_start(by);
        if has_turned
            && by < 0
            && self.has_steps()
            && self.interlude.is_none()
            && self.run.step() < self.run.last
        {
            self.run.seek(f64::MAX);
        }
        has_turned
    }

    fn keep_draft(&mut self) {
        if let Err(error) = self.check_picture() {
            return self.outcome.report = Some(Err(error.to_string()));
        }
        let mut slides = self.lesson.slides.clone();
        match self.draft.replaces {
            Some(index) => slides[index] = self.drafted_slide(),
            None => slides.push(self.drafted_slide()),
        }
        if self.set_slides(slides, self.current_slide()) {
            self.close_draft();
        }
    }

    /// Keeps the slides at these places, in this order. The current slide stays current, and the one
    /// that is being edited stays so.
    fn reorder(&mut self, order: &[usize]) {
        let slides = order.iter().map(|&index| self.lesson.slides[index].clone()).collect();
        let place = |old: Option<usize>| order.iter().position(|&index| Some(index) == old);
        match place(self.draft.replaces) {
            None => self.draft.end_edit(),
            edited => self.draft.replaces = edited,
        }
        self.set_slides(slides, place(self.current_slide()));
    }

    /// Returns false if the lesson is refused.
    fn set_slides(&mut self, slides: Vec<Slide>, current: Option<usize>) -> bool {
        let grows = slides.len() >= self.lesson.slides.len();
        let deck = Lesson { slides }.write();
        if grows && deck.len() > LONGEST_LINKED.max(self.lesson.write().len()) {
            let message =
                "the lesson would be too long for a link; use a shorter word, or remove a slide";
            self.outcome.report = Some(Err(message.into()));
            return false;
        }
        let (before, was_current) = (self.lesson.clone(), self.current_slide());
        self.show_deck(&deck, current);
        self.revisions.drain(..self.revisions.len().saturating_sub(MOST_UNDONE));
        self.revisions.push(Revision { before, current: was_current, after: deck.into() });
        true
    }

    fn show_deck(&mut self, deck: &str, current: Option<usize>) {
        let slide = current.map(|index| (index + 1).to_string()).unwrap_or_default();
        self.change(&[(Name::Deck, deck), (Name::Slide, &slide)]);
    }

    pub(super) fn can_undo_revision(&self) -> bool {
        self.revisions.last().is_some_and(|it| *it.after == self.settings[Name::Deck])
    }

    fn undo_revision(&mut self) {
        let can_undo = self.can_undo_revision();
        if let Some(Revision { before, current, .. }) = self.revisions.pop_if(|_| can_undo) {
            self.draft.end_edit();
            self.show_deck(&before.write(), None);
            current.into_iter().for_each(|index| _ = self.open_slide(index));
        }
    }
}
