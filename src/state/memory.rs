//! What the user has made with other words and in other activities, for when they come back.

use super::activities::predict::Answers;
use super::playback::Place;
use super::{AnyProblem, State};
use crate::settings::{Activity, Mode, Name, Settings, Topic, is_too_long_to_link};
use std::rc::Rc;

const MOST_KEPT: usize = 100;

/// What was made with one word in one activity.
#[derive(Clone)]
pub(super) struct Work {
    identity: u64,
    pub settings: Settings,
    /// The run's own place, which the settings leave out while a reason is open.
    pub place: Place,
    pub answers: Answers,
}

#[derive(Clone, Default)]
pub(super) struct Memory {
    /// From the oldest.
    works: Vec<Work>,
    /// The last word that could be read before a mode that reads none.
    pub set_aside: Option<Rc<AnyProblem>>,
    /// The figure that was being edited when a slide took its place.
    pub before_slide: Option<Settings>,
    /// The activity and the second word that an equation took the place of.
    pub before_equation: Option<(Activity, Rc<str>)>,
}

impl Work {
    pub fn of(state: &State) -> Self {
        let mut settings = state.pictured();
        // The text is only kept to be recognised, which is not worth megabytes.
        if is_too_long_to_link(&settings[Name::Word]) {
            settings = settings.with(&[(Name::Word, ""), (Name::Item, "")]);
        }
        let (identity, answers) = (state.problem.identity, state.answers.clone());
        Self { identity, settings, place: state.run.place(), answers }
    }

    fn is_of(&self, identity: u64, activity: Activity) -> bool {
        self.identity == identity && self.settings.activity() == activity
    }
}

impl Memory {
    pub fn keep(&mut self, work: Work) {
        self.works.retain(|kept| !kept.is_of(work.identity, work.settings.activity()));
        if self.works.len() == MOST_KEPT {
            self.works.remove(0);
        }
        self.works.push(work);
    }

    pub fn forget(&mut self) {
        self.works.clear();
    }

    pub fn work(&self, identity: u64, activity: Activity) -> Option<Work> {
        self.latest(&|work| work.is_of(identity, activity)).cloned()
    }

    pub fn latest_activity(&self, identity: u64) -> Option<Activity> {
        Some(self.latest(&|work| work.identity == identity)?.settings.activity())
    }

    pub fn latest_topic(&self, mode: Mode) -> Option<Topic> {
        self.latest(&|work| work.settings.mode() == mode)?.settings.activity().1
    }

    pub fn settings_with_text(&self, text: &str) -> Option<&Settings> {
        Some(&self.latest(&|work| work.settings[Name::Word] == *text)?.settings)
    }

    fn latest(&self, is_wanted: &dyn Fn(&Work) -> bool) -> Option<&Work> {
        self.works.iter().rfind(|work| is_wanted(work))
    }
}
