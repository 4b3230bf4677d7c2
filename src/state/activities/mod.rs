//! What each mode and topic opens, which controls it offers, and what it does with keys and taps.

mod charts;
mod distance;
mod element;
mod every_geodesic;
pub(super) mod figure;
mod needs_p;
pub(super) mod predict;
mod tour;
mod turning;
pub(super) mod walk;
mod words_alone;

use super::State;
use super::control::{Control, button, slider};
use super::gestures::Grip;
use super::playback::Player;
use crate::exhibits::interactive::Interactive;
use crate::exhibits::problem::Refusal;
use crate::settings::{Mode, Name, Settings, Topic};
use kurbo::Point;
use std::rc::Rc;

type Opened = Result<Rc<dyn Interactive>, Refusal>;

pub(super) trait Behaviour {
    fn open(&self, state: &State) -> Opened {
        Ok(state.problem.watch())
    }

    /// Whether it plays the word's run, with a transport and step ids.
    fn plays(&self) -> bool {
        false
    }

    /// Whether a clicker goes through its steps.
    fn has_steps(&self) -> bool {
        self.plays()
    }

    /// Sets up the player of a new exhibit.
    fn prepare(&self, _run: &mut Player) {}

    /// Puts the player in place, if it does not play the run. `last` was the last step of the
    /// exhibit before, if that was this activity's on the same word.
    fn arrive(&self, _state: &mut State, _last: Option<usize>) {}

    /// Writes the place that [`Self::arrive`] would come back to.
    fn write_place(&self, _state: &State, _settings: &mut Settings) {}

    /// They stand in the footer.
    fn controls(&self, _state: &State) -> Vec<Control> {
        Vec::new()
    }

    /// A headline and a body that stand in place of the caption.
    fn prompt(&self, _state: &State) -> Option<(String, &'static str)> {
        None
    }

    /// Stands in place of the caption's body.
    fn remark(&self, _state: &State) -> Option<String> {
        None
    }

    /// How far the graph is turned, from 0 to 1.
    fn turn(&self, _state: &State) -> f64 {
        0.0
    }

    /// Whether the arrow keys could walk along edges now.
    fn walks(&self, _state: &State) -> bool {
        false
    }

    /// Returns whether it took the key.
    fn key(&self, _state: &mut State, _key: &str) -> bool {
        false
    }

    fn tap(&self, _state: &mut State, _at: Point) {}

    /// Takes a drag that starts here, or declines it.
    fn grip(&self, _state: &State, _at: Point) -> Option<Grip> {
        None
    }
}

struct Watch;

impl Behaviour for Watch {
    fn plays(&self) -> bool {
        true
    }
}

/// With no word there is nothing to do.
struct Waiting;

impl Behaviour for Waiting {}

/// In a lesson, it gives the arrow keys to the picture or back to the clicker.
fn keys_switch(state: &State) -> Option<Control> {
    let switch = button("Walk by keys", "boxed", |state| state.walks_by_keys ^= true);
    (state.is_in_lesson() && state.behaviour().walks(state))
        .then(|| switch.pressed(state.walks_by_keys))
}

/// Distance and Growth share this setting.
fn radius_slider(range: [i32; 3], reading: String) -> Control {
    slider("Radius", range, reading, |state, to| state.change(&[(Name::Radius, &to.to_string())]))
}

/// The name on a topic's tab, and what it does.
pub(super) fn of_topic(topic: Topic) -> (&'static str, &'static dyn Behaviour) {
    match topic {
        Topic::Walk => ("Match the algorithm", &walk::Walking),
        Topic::Predict => ("Predict", &predict::Predicting),
        Topic::Sheets => ("Walls", &turning::Turning::Sheets),
        Topic::Element => ("Element", &element::Carrying),
        Topic::Distance => ("Distance", &distance::Measuring),
        Topic::Geodesics => ("Every geodesic", &every_geodesic::Listing),
        Topic::TwoWords => ("Two words", &turning::Turning::TwoWords),
        Topic::Growth => ("Growth", &charts::GrowthChart),
        Topic::Cost => ("Cost", &charts::CostChart),
    }
}

impl State {
    pub(super) fn behaviour(&self) -> &'static dyn Behaviour {
        match self.settings.activity() {
            _ if !self.has_word => &Waiting,
            (Mode::Watch, _) => &Watch,
            (Mode::Figure, _) => &figure::Drawing,
            (Mode::Text, _) => &words_alone::Reading,
            _ if self.problem.p().is_none() => &needs_p::NeedsP,
            (_, Some(topic)) => of_topic(topic).1,
            (_, None) => &tour::Touring,
        }
    }

    /// Why the activity is not offered, if it is not.
    pub fn unoffered(&self) -> Option<String> {
        self.behaviour().prompt(self).map(|(headline, _)| headline.trim_end_matches('.').into())
    }

    pub fn plays(&self) -> bool {
        self.behaviour().plays()
    }

    pub(super) fn has_steps(&self) -> bool {
        self.behaviour().has_steps()
    }

    /// Whether it plays a run that has steps, which a word too long to animate does not.
    pub(super) fn has_named_steps(&self) -> bool {
        self.plays() && self.problem.is_animated()
    }
}
