//! Which changes Back can undo. Each of those starts an entry, and any other rewrites the last.

use super::activities::figure::FigureEvent;
use super::{Event, State};
use crate::settings::{Name, Settings};

const UNDOABLE: [Name; 8] = [
    Name::Word,
    Name::P,
    Name::Relation,
    Name::Item,
    Name::Deck,
    Name::Slide,
    Name::Paths,
    Name::Points,
];
/// In seconds: text that grows or shrinks again this soon is still being typed.
const TYPING: f64 = 1.5;

#[derive(Clone, Default)]
pub(super) struct History {
    /// Counts the entries that have been started.
    pub entry: u32,
    /// As of the last event.
    pub address: Settings,
    /// That of the opening picture, while a reload should show that picture again.
    opening: Option<Settings>,
    last_edit: Option<Edit>,
}

#[derive(Clone, Copy)]
struct Edit {
    name: Name,
    time: f64,
    /// Nobody wants to go back to a box that was blank or refused on the way to its next text.
    is_unfinished: bool,
}

pub(super) enum Cause {
    Typing(Name),
    /// The front end has moved in the history itself.
    Visit,
    /// A lesson that plays must not fill the history.
    Clock,
    Other,
}

impl Cause {
    pub fn of(event: &Event) -> Self {
        match event {
            Event::Type(name, _) => Self::Typing(*name),
            Event::Figure(FigureEvent::Type(..)) => Self::Typing(Name::Paths),
            Event::Open(_) => Self::Visit,
            Event::Tick => Self::Clock,
            _ => Self::Other,
        }
    }
}

impl History {
    /// Whether the address may stay without settings.
    pub fn is_bare(&self) -> bool {
        self.opening.is_some()
    }
}

impl State {
    pub(super) fn keep_history(&mut self, cause: Cause) {
        let (now, time, is_refused) =
            (self.address(), self.conditions.now, self.faults.word.is_some());
        let history = &mut self.history;
        let was = std::mem::replace(&mut history.address, now.clone());
        if let Cause::Visit = cause {
            (history.opening, history.last_edit) = (self.is_welcoming.then_some(now), None);
            return;
        }
        history.opening.take_if(|opening| !self.is_welcoming || opening.differs(&now, Name::ALL));
        let is_undoable = was.differs(&now, &UNDOABLE)
            || was.activity() != now.activity()
            || was.has(Name::Why) != now.has(Name::Why);
        if !is_undoable || matches!(cause, Cause::Clock) {
            return;
        }
        let edit = if let Cause::Typing(name) = cause {
            Some(Edit { name, time, is_unfinished: is_refused || !self.settings.has(name) })
        } else {
            None
        };
        let is_same_edit = history.last_edit.zip(edit).is_some_and(|(last, Edit { name, .. })| {
            let has_grown_or_shrunk =
                was[name].starts_with(&now[name]) || now[name].starts_with(&was[name]);
            last.name == name
                && (last.is_unfinished || (time < last.time + TYPING && has_grown_or_shrunk))
        });
        history.entry += u32::from(!is_same_edit);
        history.last_edit = edit;
    }
}
