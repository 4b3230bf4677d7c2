//! What a user has open and has made, and the one function that leads from a state to the next.
//!
//! [`State::after`] is pure: time and the size of the picture arrive as events, and nothing here
//! knows of a browser. The page, its stills and the verb `figure` all draw from a state.

mod activities;
mod address;
mod change;
mod control;
mod draft;
pub(crate) mod drawn;
mod equations;
mod event;
mod examples;
pub(crate) mod export;
pub(crate) mod film;
mod gestures;
mod history;
pub(crate) mod homework;
mod interlude;
mod keys;
mod lesson;
mod letters;
mod memory;
mod moves;
mod own_words;
mod playback;
mod problem;
mod ready_lessons;
mod recital;
pub(crate) mod rich_text;
pub(crate) mod shown;
mod stage;
#[cfg(test)]
mod tests;
mod translation;
mod transport;

pub(crate) use address::Sharing;
pub(crate) use event::{Event, Request, Source};
pub(crate) use problem::{AnyProblem, Forms};

use crate::exhibits::problem::Refusal;
use crate::settings::{Lesson, Settings};
use activities::predict::Answers;
use draft::Draft;
use gestures::Hand;
use history::History;
use interlude::Interlude;
use letters::Letters;
use memory::Memory;
use playback::{Conditions, Player};
use std::rc::Rc;

#[derive(Clone)]
pub(crate) struct State {
    /// As they were last given. The run moves on from there, so only [`State::address`] is current.
    settings: Settings,
    /// The last word that could be read, or the empty word until one has been.
    problem: Rc<AnyProblem>,
    has_word: bool,
    /// The activity's exhibit, and the place in it.
    run: Player,
    /// The settings that opened that exhibit. Later ones may have been refused.
    opened_with: Settings,
    interlude: Option<Interlude>,
    conditions: Conditions,
    hand: Hand,
    answers: Answers,
    lesson: Rc<Lesson>,
    revisions: Vec<lesson::Revision>,
    draft: Draft,
    recital: recital::Recital,
    /// Where the setting `caption` stands.
    captioned: own_words::Stand,
    /// In a lesson the arrow keys are a clicker's, until they are given to the picture.
    walks_by_keys: bool,
    /// That of the box of a figure that was last in use.
    tool: Option<activities::figure::Tool>,
    letters: Letters,
    memory: Memory,
    history: History,
    faults: Faults,
    /// A change that was made for the user, and is told until the next.
    note: Option<String>,
    /// Whether this is a page with no settings, whose opening picture nobody has acted on yet.
    is_welcoming: bool,
    is_outline_open: bool,
    /// While the page is being printed.
    is_on_paper: bool,
    /// What came of the last event.
    pub outcome: Outcome,
}

/// The first of these that there is gets shown.
#[derive(Clone, Default)]
struct Faults {
    word: Option<Rc<Refusal>>,
    exhibit: Option<Rc<Refusal>>,
    other: Option<Rc<Refusal>>,
}

#[derive(Clone, Default)]
pub(crate) struct Outcome {
    /// Nothing has changed but the picture and the place on the track.
    pub is_only_motion: bool,
    /// The picture has cut to another, with no motion between.
    pub is_cut: bool,
    /// What only the front end can do.
    pub request: Option<Request>,
    /// What to tell someone who edited the lesson, or opened a file.
    pub report: Option<Result<String, String>>,
}

impl Default for State {
    /// A bare wall, which waits for [`Event::Open`].
    fn default() -> Self {
        let (problem, conditions) = (Rc::new(AnyProblem::empty()), Conditions::default());
        Self {
            settings: Settings::default(),
            run: Player::new(problem.bare_wall(), conditions),
            problem,
            has_word: false,
            opened_with: Settings::default(),
            interlude: None,
            conditions,
            hand: Hand::default(),
            answers: Answers::default(),
            lesson: Rc::default(),
            revisions: Vec::new(),
            draft: Draft::default(),
            recital: Default::default(),
            captioned: Default::default(),
            walks_by_keys: false,
            tool: None,
            letters: Letters::default(),
            memory: Memory::default(),
            history: History::default(),
            faults: Faults::default(),
            note: None,
            is_welcoming: false,
            is_outline_open: false,
            is_on_paper: false,
            outcome: Outcome::default(),
        }
    }
}

impl State {
    /// The state after `event`, which happens at `now` seconds on any steady clock.
    #[must_use]
    pub fn after(mut self, event: Event, now: f64) -> Self {
        self.outcome = Outcome::default();
        self.set_conditions(Conditions { now, ..self.conditions });
        let (cause, caption) = (history::Cause::of(&event), self.caption_place());
        let is_the_users = !matches!(event, Event::Tick | Event::Hover(_) | Event::Resize(..));
        self.handle(event);
        activities::predict::ask_if_held(&mut self);
        self.keep_reciting(is_the_users);
        if self.caption_place() != caption {
            self.leave_letter();
        }
        self.outcome.is_cut |= self.players().fold(false, |is_cut, it| is_cut | it.take_cut());
        self.is_welcoming &= self.run.is_at_start() && self.interlude.is_none();
        if !self.outcome.is_only_motion {
            self.keep_history(cause);
        }
        self
    }

    /// When it next needs [`Event::Tick`]. A time that has passed means the next frame.
    pub fn wake(&self) -> Option<f64> {
        let interlude = self.interlude.as_ref().and_then(|it| it.player.wake());
        [self.run.wake(), interlude, self.hand.wake(), self.recital.due]
            .into_iter()
            .flatten()
            .reduce(f64::min)
    }

    pub fn fault(&self) -> Option<&Refusal> {
        let Faults { word, exhibit, other } = &self.faults;
        word.as_deref().or(exhibit.as_deref()).or(other.as_deref())
    }

    pub fn problem(&self) -> Option<&AnyProblem> {
        self.has_word.then_some(&self.problem)
    }

    /// How far the run has come: 2.4 is 40% of the way through step 3.
    pub fn position(&self) -> f64 {
        self.run.position()
    }

    /// The player whose exhibit is in the picture.
    fn front(&self) -> &Player {
        self.interlude.as_ref().map_or(&self.run, |interlude| &interlude.player)
    }

    fn players(&mut self) -> impl Iterator<Item = &mut Player> {
        [Some(&mut self.run), self.interlude.as_mut().map(|it| &mut it.player)]
            .into_iter()
            .flatten()
    }

    fn set_conditions(&mut self, conditions: Conditions) {
        self.conditions = conditions;
        self.players().for_each(|player| player.adopt(conditions));
    }

    /// Changes whenever the caption is another beat's.
    fn caption_place(&self) -> (*const (), f64) {
        (Rc::as_ptr(&self.front().reel).cast(), self.front().target())
    }
}
