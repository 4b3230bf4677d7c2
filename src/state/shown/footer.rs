//! The foot of the screen: the topics of a mode, and the controls of the current one.

use crate::settings::{Detail, Mode, Name};
use crate::state::State;
use crate::state::activities::of_topic;
use crate::state::control::{Control, button, group};
use serde::Serialize;

#[derive(Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Footer {
    topics: Vec<Control>,
    holds: Holds,
    controls: Vec<Control>,
    /// For a word that is too long to have steps, its geodesic in brief.
    answer: String,
    has_view_menu: bool,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
enum Holds {
    Controls,
    Transport,
    Reason,
    Answer,
}

#[derive(Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Transport {
    is_playing: bool,
    can_play: bool,
    can_go_back: bool,
    can_go_on: bool,
    /// Only BS(1,p) has the paper's detail.
    follows_paper: Option<bool>,
    shows_outline: bool,
}

/// It has no beats while none is open.
#[derive(Clone, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Reason {
    beat: usize,
    beats: usize,
    /// That of the step's next reason, if it has several.
    next_title: String,
}

/// A part of the track, between two positions.
#[derive(Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Chapter {
    name: &'static str,
    /// The rest of its name, where there is room.
    more: &'static str,
    start: usize,
    end: usize,
}

impl State {
    pub(super) fn footer(&self) -> Footer {
        let controls = self.footer_controls();
        let holds = match () {
            _ if !controls.is_empty() => Holds::Controls,
            _ if self.reason().is_some() => Holds::Reason,
            _ if self.problem.is_animated() => Holds::Transport,
            _ => Holds::Answer,
        };
        Footer {
            topics: self.topics(),
            holds,
            controls,
            answer: if holds == Holds::Answer { self.problem.brief_geodesic() } else { "" }.into(),
            has_view_menu: !self.is_welcoming
                && self.settings.mode() != Mode::Text
                && holds != Holds::Reason,
        }
    }

    /// The tabs of the mode's topics, if it has any in this group.
    pub(in crate::state) fn topics(&self) -> Vec<Control> {
        let (mode, current) = self.settings.activity();
        let tabs = mode.topics().map(|topic| {
            let choose = move |state: &mut Self| state.change(&[(Name::Topic, &topic.to_string())]);
            button(of_topic(topic).0, "", choose).pressed(Some(topic) == current)
        });
        let tabs = Control::Group { name: "Topic", look: "segments", controls: tabs.collect() };
        Vec::from_iter(current.and(self.problem.p()).map(|_| tabs))
    }

    pub(in crate::state) fn footer_controls(&self) -> Vec<Control> {
        if !self.is_welcoming || !self.has_named_steps() {
            return self.behaviour().controls(self);
        }
        let ways_on = [
            button("Watch it get shorter", "primary plays", Self::play),
            button("Try it yourself", "secondary", |state| state.go_to_mode(Mode::Try)),
            button("New to this group? Take the tour", "", |state| state.go_to_mode(Mode::Tour)),
        ];
        vec![group("ways-on", ways_on.map(Control::from).into())]
    }

    pub(super) fn transport(&self) -> Transport {
        let player = &self.run;
        Transport {
            is_playing: player.is_playing(),
            can_play: player.can_play(),
            can_go_back: player.can_advance(-1),
            can_go_on: player.can_advance(1),
            follows_paper: self.problem.p().map(|_| self.settings.detail() == Detail::Paper),
            shows_outline: self.shows_outline(),
        }
    }

    pub(super) fn reason_part(&self) -> Reason {
        let Some((reason, next)) = self.reason().zip(self.next_reason()) else {
            return Reason::default();
        };
        let title = (next != reason.step()).then(|| reason.exhibit().description(next).to_string());
        Reason {
            beat: reason.beat(),
            beats: reason.beats().len(),
            next_title: title.unwrap_or_default(),
        }
    }

    /// A chapter begins as the motion of its first step does.
    pub(super) fn chapters(&self) -> Vec<Chapter> {
        if !self.has_named_steps() {
            return Vec::new();
        }
        let (run, names) = (&self.run, self.run.exhibit().chapters());
        let outline = run.reel.outline(Detail::Plain);
        let start_of = |index: usize| {
            let start = names.get(index).map(|it| outline[it.2].1.start.saturating_sub(1));
            start.unwrap_or(run.last).clamp(run.first, run.last)
        };
        let chapters = names.iter().enumerate().map(|(index, &(name, more, _))| Chapter {
            name,
            more,
            start: start_of(index),
            end: start_of(index + 1),
        });
        chapters.filter(|chapter| chapter.start < chapter.end).collect()
    }
}
