//! All that stands round the picture, as plain data in parts. The front end shows each part as it
//! is, and is only sent those that have changed.

mod caption;
mod footer;
mod header;
mod menus;

use super::State;
use crate::settings::{Controls, Detail, Mode, Name, Parameters, Theme, Topic, View};
use serde::Serialize;

/// Declares `Shown`, each of whose parts is what the method of `State` with that name gives.
macro_rules! parts {
    ($($part:ident: $type:ty = $method:ident,)*) => {
        /// A part is absent if it has not changed.
        #[derive(Default, Serialize)]
        #[cfg_attr(feature = "web", derive(tsify::Tsify))]
        pub(crate) struct Shown {
            $(#[serde(skip_serializing_if = "Option::is_none")] pub(super) $part: Option<$type>,)*
        }

        impl Shown {
            /// Brings every part up to date, and returns those that have changed.
            pub fn follow(&mut self, state: &State) -> Self {
                let mut news = Self::default();
                $(
                    let now = Some(state.$method());
                    if now != self.$part {
                        news.$part.clone_from(&now);
                        self.$part = now;
                    }
                )*
                news
            }
        }
    };
}

parts! {
    layout: Layout = layout,
    history: Entry = entry,
    word: header::TextBox = word_box,
    header: header::Header = header,
    reading: header::Reading = reading,
    several: header::Several = several,
    caption: caption::CaptionPart = caption,
    footer: footer::Footer = footer,
    transport: footer::Transport = transport,
    reason: footer::Reason = reason_part,
    chapters: Vec<footer::Chapter> = chapters,
    outline: Vec<menus::OutlineRow> = outline,
    table: Vec<(String, String)> = table,
    editor: super::activities::figure::Editor = editor,
    lesson: menus::LessonPart = lesson_part,
    progress: menus::Progress = progress,
    step: Step = step,
}

/// What the style sheets and the small controls follow.
#[derive(Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(super) struct Layout {
    controls: Controls,
    has_captions: bool,
    /// Whether an author has given words, which show whatever the controls.
    has_own_words: bool,
    detail: Detail,
    /// Whether the group is BS(1,p).
    has_p: bool,
    mode: Mode,
    topic: Option<Topic>,
    has_word: bool,
    has_lesson: bool,
    is_in_lesson: bool,
    is_welcoming: bool,
    theme: Theme,
    view: View,
    /// Whether a drag is under way that must keep a swipe from scrolling the host.
    holds_touch: bool,
}

/// The current entry of the history.
#[derive(Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(super) struct Entry {
    /// It changes when a new entry starts.
    number: u32,
    address: Parameters,
    /// Whether the address may stay without settings.
    is_bare: bool,
}

/// What the element tells its host.
#[derive(Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(super) struct Step {
    step: usize,
    id: Option<String>,
    count: usize,
    /// The first and the last that are shown.
    range: (usize, usize),
    /// It changes with the word.
    word: u32,
}

impl State {
    pub(super) fn is_faulty(&self, name: Name) -> bool {
        self.fault().is_some_and(|fault| fault.setting == Some(name.as_str()))
    }

    fn layout(&self) -> Layout {
        let (settings, has_p) = (&self.settings, self.problem.p().is_some());
        Layout {
            controls: settings.controls(),
            has_captions: settings.has_captions(),
            has_own_words: self.own_words().is_some(),
            detail: if has_p { settings.detail() } else { Detail::Plain },
            has_p,
            mode: settings.mode(),
            topic: settings.activity().1,
            has_word: self.has_word,
            has_lesson: settings.has(Name::Deck),
            is_in_lesson: self.is_in_lesson(),
            is_welcoming: self.is_welcoming,
            theme: settings.theme(),
            view: settings.view(),
            holds_touch: self.hand.grip.as_ref().is_some_and(|grip| grip.is_upright),
        }
    }

    fn entry(&self) -> Entry {
        let history = &self.history;
        Entry {
            number: history.entry,
            address: (&history.address).into(),
            is_bare: history.is_bare(),
        }
    }

    fn step(&self) -> Step {
        let (step, exhibit) = (self.run.step(), self.run.exhibit());
        Step {
            step,
            // Hosts take an id to mean a step of the algorithm, which a picture of the tour is not.
            id: exhibit.id(step).filter(|_| self.settings.mode() != Mode::Tour),
            count: exhibit.step_count(),
            range: self.range(),
            word: self.problem.identity as u32,
        }
    }
}
