//! Brings the exhibit, the place in it and any interlude into line with new settings.

use super::State;
use super::playback::{Conditions, Place, Player};
use crate::Error;
use crate::exhibits::problem::Refusal;
use crate::exhibits::prose::counted;
use crate::exhibits::tour::PICTURE_ID;
use crate::exhibits::viewport::Viewport;
use crate::settings::kinds::Autoplay;
use crate::settings::{Controls, Lesson, Mode, Name, Settings, Show, Theme};
use crate::word::characters::abbreviated;
use std::rc::Rc;

#[derive(Default)]
pub(super) struct Arrival {
    /// Another word or activity, or a visit.
    pub is_fresh: bool,
    /// The word was read again, perhaps only in other letters.
    pub is_reread: bool,
    /// It comes from a link, a slide or the host, and not from a control.
    pub is_from_outside: bool,
    pub must_seek: bool,
    /// Another p or value can leave the word without the steps that bounded it.
    pub drops_missing_range: bool,
    /// Where the run was when this word and activity were left.
    pub place: Option<Place>,
}

impl State {
    /// `was` is what [`State::current`] gave before the change.
    pub(super) fn stage(&mut self, next: Settings, was: &Settings, arrival: Arrival) {
        let Arrival { is_fresh, is_reread, .. } = arrival;
        let differs = |names: &[Name]| next.differs(was, names);
        let (place, was_playing, steps) = (self.run.place(), self.run.is_playing(), self.run.last);
        if differs(&[Name::Deck]) {
            self.lesson = Rc::new(Lesson::read(&next[Name::Deck]));
        }
        if arrival.is_from_outside && differs(&[Name::Deck, Name::Slide]) {
            self.draft.end_edit();
        }
        self.walks_by_keys &= !is_fresh;
        (self.settings, self.note) = (next.clone(), None);
        let complaint = next.complaint().map(|message| Error::new(message).into());
        self.faults.other = complaint.or_else(|| self.fault_in_moves()).map(Rc::new);
        self.look_as_set(was, is_fresh);

        // An exhibit with steps depends on the word alone. A turn only changes how one is looked at,
        // and a caption stands beside a picture.
        let is_used = |name: &&Name| {
            **name != Name::Angle && (**name != Name::Caption || next.mode() == Mode::Text)
        };
        let mut others = Name::ALL.iter().filter(is_used);
        let is_stale = !self.has_steps() && others.any(|&name| differs(&[name]));
        let is_new =
            (is_fresh || is_reread || is_stale) && self.open_exhibit(is_fresh || is_reread);
        self.bound_run(arrival.drops_missing_range);

        // Another detail has other beats.
        let must_replace = is_new || differs(&[Name::Detail]);
        let is_elsewhere = is_fresh || arrival.must_seek || differs(&[Name::At]);
        if !self.plays() {
            let is_outside = !(self.run.first..=self.run.last).contains(&self.run.step());
            if self.has_word && (is_new || is_outside || differs(&[Name::Index])) {
                self.behaviour().arrive(self, (!is_fresh).then_some(steps));
            }
        } else if is_elsewhere || (differs(&Place::SETTINGS) && !next.has(Name::Why)) {
            let step = self.find_step(Name::At).unwrap_or(self.run.first);
            let asked =
                if next.has(Name::Why) { Place::at_rest(step) } else { Place::read(step, &next) };
            self.run.go_to_place(arrival.place.unwrap_or(asked));
        } else if must_replace || !(self.run.first..=self.run.last).contains(&place.step) {
            self.run.go_to_place(place);
            if was_playing && must_replace {
                self.run.play();
            }
        }

        if (is_fresh || differs(&[Name::Autoplay]))
            && self.plays()
            && next.autoplay() != Autoplay::Off
            && !self.is_reciting()
        {
            self.run.play_after_reading();
        } else if differs(&[Name::Autoplay]) {
            self.run.pause();
        }
        if is_elsewhere
            || must_replace
            || differs(&[Name::Why, Name::Question, Name::Beat, Name::Paused])
        {
            self.outcome.is_cut |= self.interlude.take().is_some();
            match (next.why(), next.question()) {
                (Some(index), _) => self.open_reason(index, Some(Place::read(index, &next))),
                (None, Some(guess)) => self.reopen_question(guess),
                (None, None) => {}
            }
            self.check_beat();
        }
        if is_fresh || arrival.must_seek || differs(&[Name::Caption, Name::From, Name::To]) {
            self.place_caption();
        }
    }

    pub(super) fn is_print(&self) -> bool {
        self.is_on_paper || self.settings.theme() == Theme::Print
    }

    fn look_as_set(&mut self, was: &Settings, is_fresh: bool) {
        let (settings, is_read) = (&self.settings, self.settings.has_captions());
        let is_chosen = settings.has(Name::Show) && settings.show() != Show::Tree;
        let show = if is_chosen || is_read { settings.show() } else { Show::Sheet };
        let viewport = Viewport {
            view: settings.view(),
            detail: settings.detail(),
            picture_only: show == Show::Sheet,
            list_only: show == Show::List,
            is_unexplained: settings.controls() == Controls::None,
            is_print: self.is_print(),
            turn: self.behaviour().turn(self),
            ..self.conditions.viewport
        };
        self.set_conditions(Conditions { is_read, viewport, ..self.conditions });
        if is_fresh || self.settings.differs(was, &[Name::Zoom]) {
            self.start_looking();
        }
        let is_rescaled = was.view() != viewport.view;
        if is_rescaled && !is_fresh && self.plays() {
            self.rescale_from(was.view());
        } else {
            self.outcome.is_cut |= is_fresh || is_rescaled || was.detail() != viewport.detail;
        }
    }

    /// Returns false if the activity refuses its settings, and the last picture stays.
    fn open_exhibit(&mut self, is_other_subject: bool) -> bool {
        let opened = match self.has_word {
            true => self.behaviour().open(self),
            false => Ok(self.problem.bare_wall()),
        };
        let exhibit;
        (exhibit, self.faults.exhibit) = match opened {
            Ok(exhibit) => (exhibit, None),
            // A picture of another word or mode would mislead.
            Err(refusal) if is_other_subject => {
                let (problem, reads_word) = (&self.problem, self.settings.mode().reads_word());
                (
                    if reads_word { problem.watch() } else { problem.bare_wall() },
                    Some(Rc::new(refusal)),
                )
            }
            Err(refusal) => {
                self.faults.exhibit = Some(Rc::new(refusal));
                return false;
            }
        };
        self.run = Player::new(exhibit, self.conditions);
        self.behaviour().prepare(&mut self.run);
        self.opened_with = self.settings.clone();
        true
    }

    fn bound_run(&mut self, drops_missing: bool) {
        for name in [Name::From, Name::To] {
            let id = &self.settings[name];
            if drops_missing
                && !id.starts_with(PICTURE_ID)
                && self.problem.watch().find(id).is_none()
            {
                self.settings.set(name, "");
            }
        }
        let last = self.find_step(Name::To).unwrap_or(self.run.exhibit().step_count() - 1);
        self.run.first = self.find_step(Name::From).unwrap_or(0);
        self.run.last = last.max(self.run.first);
        self.run.loops = self.settings.loops();
    }

    /// The step that a setting names, if it names one. One that is not there is a fault.
    fn find_step(&mut self, name: Name) -> Option<usize> {
        // The tour and the run each pass over the other's range.
        if self.settings.mode() == Mode::Tour {
            return self.run.exhibit().find(&self.settings[name]).filter(|_| self.has_steps());
        }
        let id = Some(&self.settings[name])
            .filter(|id| !id.is_empty() && !id.starts_with(PICTURE_ID) && self.has_named_steps())?;
        let step = self.run.exhibit().find(id);
        if step.is_none() {
            self.complain(format!(
                "this word has no step `{}` for `{}`",
                abbreviated(id, 60),
                name.as_str()
            ));
        }
        step
    }

    fn check_beat(&mut self) {
        let count = self.front().beats().len();
        if let Some(beat) = self.settings.beat().filter(|&it| self.plays() && it as usize > count) {
            let what = if self.reason().is_some() { "reason" } else { "step" };
            self.complain(format!(
                "beat cannot be `{beat}`; this {what} has {}",
                counted(count, "beat")
            ));
        }
    }

    pub(super) fn complain(&mut self, message: String) {
        self.faults.other.get_or_insert_with(|| Rc::new(Refusal::from(Error::new(message))));
    }
}
