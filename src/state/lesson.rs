//! Opening, adding and editing the slides of the lecturer's lesson.

use super::State;
use super::change::Cause;
use crate::settings::{LONGEST_LINKED, Lesson, Name, Slide};
use serde::Deserialize;

const READY_LESSON: &str = include_str!("twenty-minutes.txt");

/// Slides count from 0.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum LessonEvent {
    Open(usize),
    /// The title that is being typed, and the first and last step if a range is wanted.
    Draft(String, Option<(usize, usize)>),
    /// A handle of the range has been moved to this step.
    Preview(usize),
    /// Makes the draft a slide.
    Keep,
    Edit(usize),
    Cancel,
    /// From the first place to the second.
    Move(usize, usize),
    Remove(usize),
    AddReady,
}

/// The slide in the making. It outlasts the menu, so that the screen can be changed too.
#[derive(Clone, Default)]
pub(super) struct Draft {
    /// The slide that it will replace, if any.
    pub replaces: Option<usize>,
    pub title: String,
    /// The ids of its first and last step, if it is a range.
    range: Option<[String; 2]>,
}

impl Draft {
    pub fn end_edit(&mut self) {
        if self.replaces.is_some() {
            *self = Self::default();
        }
    }
}

impl State {
    pub(super) fn handle_lesson(&mut self, event: LessonEvent) {
        let count = self.lesson.slides.len();
        let mut order = Vec::from_iter(0..count);
        match event {
            LessonEvent::Open(index) => _ = self.open_slide(index),
            LessonEvent::Draft(title, range) => {
                (self.draft.title, self.draft.range) =
                    (title, range.and_then(|it| self.ids_of(it)));
            }
            // That would close a reason that may be wanted.
            LessonEvent::Preview(_) if self.reason().is_some() => {}
            LessonEvent::Preview(step) => self.moved_run().seek(step as f64),
            LessonEvent::Keep => {
                let mut slides = self.lesson.slides.clone();
                match self.draft.replaces {
                    Some(index) => slides[index] = self.drafted_slide(),
                    None => slides.push(self.drafted_slide()),
                }
                if self.set_slides(slides, self.current_slide()) {
                    self.draft = Draft::default();
                }
            }
            LessonEvent::Edit(index) => self.start_edit(index),
            LessonEvent::Cancel => self.draft = Draft::default(),
            LessonEvent::Move(from, to) if from.max(to) < count => {
                order.remove(from);
                order.insert(to, from);
                self.reorder(&order);
            }
            LessonEvent::Remove(index) if index < count => {
                order.remove(index);
                self.reorder(&order);
            }
            LessonEvent::Move(..) | LessonEvent::Remove(_) => {}
            LessonEvent::AddReady => {
                let mut slides = self.lesson.slides.clone();
                slides.extend(
                    Lesson::read(READY_LESSON).slides.iter().map(|it| self.translated_slide(it)),
                );
                let report = format!(
                    "The ready lesson is slides {} to {}, after your own.",
                    count + 1,
                    slides.len()
                );
                if self.set_slides(slides, self.current_slide()) && count > 0 {
                    self.outcome.report = Some(Ok(report));
                }
            }
        }
    }

    pub(super) fn is_in_lesson(&self) -> bool {
        self.settings.has(Name::Slide)
    }

    pub(super) fn current_slide(&self) -> Option<usize> {
        self.settings.slide_index().filter(|&index| index < self.lesson.slides.len())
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

    /// Goes on to the next slide, or back to the end of the one before. Returns false if there is none.
    pub(super) fn turn_slide(&mut self, by: i32) -> bool {
        let index = self.current_slide().and_then(|index| index.checked_add_signed(by as isize));
        let has_turned = index.is_some_and(|index| self.open_slide(index));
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

    /// The draft's range, if it has one that the word on the screen has too.
    pub(super) fn drafted_range(&self) -> Option<(usize, usize)> {
        let [first, last] =
            self.draft.range.as_ref()?.each_ref().map(|id| self.run.exhibit().find(id));
        first.zip(last).filter(|_| self.plays())
    }

    fn ids_of(&self, (first, last): (usize, usize)) -> Option<[String; 2]> {
        let exhibit = self.run.exhibit();
        let id = |step: usize| exhibit.id(step.min(exhibit.step_count() - 1));
        Some([id(first)?, id(last)?])
    }

    /// What is on the screen, or the draft's range of steps.
    fn drafted_slide(&self) -> Slide {
        let (mut settings, step) = (self.pictured(), self.run.step());
        let range = self.drafted_range();
        // A question is about the next step.
        let (first, last) = range.unwrap_or((step, step + usize::from(self.question().is_some())));
        if let Some([from, to]) = self.ids_of((first, last)).filter(|_| self.plays()) {
            settings = settings.with(&[(Name::From, &from), (Name::To, &to), (Name::At, "")]);
        }
        if first != step {
            let place = [Name::Why, Name::Question, Name::Beat, Name::Slowly, Name::Paused];
            settings = settings.with(&place.map(|name| (name, "")));
        }
        let headline = match range {
            Some(_) if first != step || self.interlude.is_none() => self.headline_of(last),
            _ => self.front().beats()[self.front().beat()].caption.headline.clone(),
        };
        let title = Some(self.draft.title.trim()).filter(|title| !title.is_empty());
        Slide::new(title.unwrap_or(&headline.to_string()), &settings)
    }

    /// Opens a slide with the whole of its run, so that any other steps can be chosen.
    fn start_edit(&mut self, index: usize) {
        if self.open_slide(index) {
            let (first, last) = (self.run.first, self.run.last);
            let is_range = first + usize::from(self.question().is_some()) < last;
            let range = self.ids_of((first, last)).filter(|_| is_range);
            self.change(&[(Name::From, ""), (Name::To, "")]);
            let title = self.lesson.slides[index].title().into();
            self.draft = Draft { replaces: Some(index), title, range };
        }
    }

    /// Keeps the slides at these places, in this order. The current slide stays current.
    fn reorder(&mut self, order: &[usize]) {
        let slides = order.iter().map(|&index| self.lesson.slides[index].clone()).collect();
        self.set_slides(
            slides,
            order.iter().position(|&index| Some(index) == self.current_slide()),
        );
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
        let slide = current.map(|index| (index + 1).to_string()).unwrap_or_default();
        self.change(&[(Name::Deck, &deck), (Name::Slide, &slide)]);
        true
    }
}
