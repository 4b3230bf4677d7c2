//! Everything that can happen, and the part of the state that answers it.

use super::State;
use super::activities::figure::FigureEvent;
use super::examples::Example;
use super::lesson::LessonEvent;
use super::playback::Conditions;
use crate::exhibits::viewport::Viewport;

use crate::settings::{Change, Name, Parameters};
use serde::{Deserialize, Serialize};

/// A place in the picture, as shares of its width and height.
#[cfg_attr(feature = "web", tsify::declare)]
pub(crate) type Spot = (f64, f64);

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Event {
    /// Shows what a link, an element or an entry of the history asks for.
    Open(Source),
    /// The host has changed this one of the element's attributes, which are now these.
    Attribute(Name, Parameters),
    /// The picture's size, in its own pixels.
    Resize(f64, f64),
    Visible(bool),
    /// Whether the user prefers cuts to motion.
    Stillness(bool),
    /// Whether the page is being printed, which takes the print theme and changes no setting.
    Printing(bool),
    /// Brings a reason or an answer that plays by itself to its end, for a still or for paper.
    Finish,
    Tick,

    Set(Change),
    /// The text that is now in the box of this setting.
    Type(Name, String),
    Example(Example),
    /// A button or a slider that the state offers, by its name.
    Press(String),
    Slide(String, i32),
    /// A key, as the web names it, and whether Shift is down.
    Key(String, bool),
    Lesson(LessonEvent),
    Figure(FigureEvent),
    ToggleOutline,

    Play,
    Pause,
    /// One beat on, or for a negative number back.
    Advance(i32),
    /// Plays the step again slowly, or the open reason from its start.
    Replay,
    ToggleWhy,
    NextReason,
    Speed(f64),
    /// Jumps to a position on the track.
    Seek(f64),
    /// The track was let go, after a drag or else a tap.
    Settle(bool),
    /// Goes to the end of this step's first beat.
    Enter(usize),

    Hover(Option<Spot>),
    /// A press begins here, or for nothing ends or becomes a pinch.
    Grip(Option<Spot>),
    /// From where the press last was, to where it is.
    Drag(Spot, Spot),
    Tap(Spot),
    /// Pans by the first, and then zooms by the factor about the second.
    Pinch(Spot, f64, Spot),
    /// One notch in, or for a negative number out. Zero undoes all panning and zooming.
    Zoom(i32),
}

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Source {
    pub attributes: Parameters,
    /// The address, if this is the whole page.
    #[cfg_attr(feature = "web", tsify(optional))]
    pub link: Option<String>,
    /// How many traps in a row have ended earlier states. After two, the word is not read until
    /// something changes.
    #[cfg_attr(feature = "web", tsify(optional))]
    pub traps: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Request {
    /// The key means nothing here, so the browser may have it.
    PassKey,
    /// The steps have run out, so the host may go on or back.
    HandOn,
    HandBack,
    ToggleHelp,
    TogglePresenting,
    StopPresenting,
    EditWord,
}

impl State {
    pub(super) fn handle(&mut self, event: Event) {
        match event {
            Event::Open(source) => self.open(&source),
            Event::Attribute(name, attributes) => self.follow_attribute(name, &attributes),
            Event::Resize(width, height) => self.resize(width, height),
            Event::Visible(is_visible) => self.set_visible(is_visible),
            Event::Stillness(prefers_stillness) => {
                self.set_conditions(Conditions { prefers_stillness, ..self.conditions });
            }
            Event::Printing(is_on_paper) => {
                self.is_on_paper = is_on_paper;
                let viewport = Viewport { is_print: self.is_print(), ..self.resting_viewport() };
                self.set_conditions(Conditions { viewport, ..self.conditions });
            }
            Event::Finish => self.finish_interlude(),
            Event::Tick => {
                self.ease();
                let has_turned = self.players().fold(false, |has, player| has | player.tick());
                self.outcome.is_only_motion = !has_turned;
            }

            Event::Set(change) => {
                let (name, text) = change.written();
                self.choose(name, name.text_of(Some(&text)));
            }
            Event::Type(name, text) => self.type_into(name, &text),
            Event::Example(example) => self.open_example(&example),
            Event::Press(name) => self.work_control(&name, None),
            Event::Slide(name, value) => self.work_control(&name, Some(value)),
            Event::Key(key, has_shift) => self.press_key(&key, has_shift),
            Event::Lesson(event) => self.handle_lesson(event),
            Event::Figure(event) => self.handle_figure(event),
            Event::ToggleOutline => self.is_outline_open ^= true,

            Event::Play => self.play(),
            Event::Pause => self.pause(),
            Event::Advance(by) => self.press_step(by),
            Event::Replay => self.replay(),
            Event::ToggleWhy => self.toggle_why(),
            Event::NextReason => self.open_next_reason(),
            Event::Speed(speed) => {
                self.set_conditions(Conditions { speed: speed.max(0.01), ..self.conditions });
            }
            Event::Seek(position) => self.moved_run().seek(position),
            Event::Settle(has_dragged) => self.settle(has_dragged),
            Event::Enter(step) => self.moved_run().enter(step),

            Event::Hover(spot) => self.hover(spot),
            Event::Grip(spot) => self.grip(spot),
            Event::Drag(from, to) => self.drag(from, to),
            Event::Tap(spot) => self.tap(spot),
            Event::Pinch(by, factor, about) => self.pinch(by, factor, about),
            Event::Zoom(notches) => self.zoom(notches),
        }
    }
}
