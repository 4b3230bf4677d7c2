//! Under the picture: the caption or the question, and what is offered beside it.

use crate::exhibits::homework::by_hand::ByHand;
use crate::settings::{Controls, Mode};
use crate::state::control::{Control, button};
use crate::state::rich_text::RichText;
use crate::state::{Request, State};
use serde::Serialize;

#[derive(Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct CaptionPart {
    pub headline: RichText,
    pub body: RichText,
    /// The picture in words.
    description: String,
    pub is_reason: bool,
    /// Whether the words wait for the user: a question, or why a mode is not offered.
    is_prompt: bool,
    pub score: String,
    choices: Vec<Control>,
    /// The current beat from 0, and how many there are.
    pub beats: [usize; 2],
    /// Whether the pips and the next two are shown.
    has_margin: bool,
    can_replay: bool,
    can_ask: bool,
    /// What is offered once the run has ended.
    ending: Vec<Control>,
}

impl State {
    pub(in crate::state) fn caption(&self) -> CaptionPart {
        let (front, behaviour) = (self.front(), self.behaviour());
        let (beats, beat) = (front.beats(), front.beat());
        let (own, prompt) = (self.own_words(), behaviour.prompt(self));
        let caption = own.as_ref().unwrap_or(&beats[beat].caption);
        let remark = behaviour
            .remark(self)
            .filter(|_| own.is_none())
            .or(prompt.as_ref().map(|it| it.1.into()));
        // Our words on a walk are about the user's moves.
        let remark = if self.recital.is_walking { Some(String::new()) } else { remark };
        let is_revealed = self.is_answer_revealed() || self.recital.is_walking;
        let headline =
            prompt.as_ref().map(|it| it.0.as_str()).or(is_revealed.then_some("Here is an answer."));
        let (ending, is_reason) = (self.ending(), self.reason().is_some());
        let has_margin = self.has_named_steps() && self.interlude.is_none() && ending.is_empty();
        let slow_beats = || self.run.reel.beats(self.run.step(), true, self.viewport()).len();
        CaptionPart {
            headline: headline.map_or((&caption.headline).into(), RichText::from),
            body: remark.map_or((&caption.body).into(), |remark| remark.as_str().into()),
            description: self.description().to_string(),
            is_reason,
            is_prompt: prompt.is_some() || self.question().is_some(),
            score: self
                .question()
                .flatten()
                .filter(|_| !is_revealed)
                .map(|_| self.answers.score() + " so far")
                .unwrap_or_default(),
            choices: self.choices(),
            beats: [beat, beats.len()],
            has_margin,
            can_replay: has_margin && self.run.step() > 0 && slow_beats() > 1,
            can_ask: self.problem.p().is_some(),
            ending,
        }
    }

    /// At rest on the last beat of the result, Watch with full controls offers ways on.
    pub(in crate::state) fn ending(&self) -> Vec<Control> {
        let (run, settings) = (&self.run, &self.settings);
        let has_ended = settings.mode() == Mode::Watch
            && !run.is_playing()
            && run.position() == run.step() as f64
            && run.exhibit().id(run.step()).is_some_and(|id| id == "result");
        if !has_ended
            || settings.controls() != Controls::Full
            || self.is_on_slide()
            || self.interlude.is_some()
        {
            return Vec::new();
        }
        let first = match self.problem.p() {
            // This is the result's first reason.
            Some(_) => button("Why is nothing shorter?", "primary why", Self::toggle_why),
            None => {
                button(&format!("This word in BS(1,{})", self.home_p()), "primary", Self::go_home)
            }
        };
        let edit = |state: &mut Self| state.outcome.request = Some(Request::EditWord);
        // That is the result's last reason.
        let by_hand =
            self.problem.elder().ok().and_then(ByHand::of).map(|_| {
                button("By hand", "secondary", |state| state.open_reason(usize::MAX, None))
            });
        let offers = [Some(first), by_hand, Some(button("Your own word", "secondary", edit))];
        offers.into_iter().flatten().map(Control::from).collect()
    }
}
