//! An author's figure: opening it, starting one from the screen, and opening a saved one.

mod clicks;
mod editor;

pub(crate) use editor::Editor;

use super::{Behaviour, Opened};
use crate::exhibits::figure::Figure;
use crate::exhibits::problem;
use crate::scene::diagram::MOST_PATHS;
use crate::settings::{FIGURE, Link, Mode, Name, SIDE_ON, entries};

use crate::state::{Source, State};
use kurbo::Point;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

pub(super) struct Drawing;

/// What clicks add to. Paths count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Tool {
    Path(usize),
    Points,
}

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum FigureEvent {
    /// Opens the editor, on the last figure if there is one.
    Make,
    /// Opens it on the paths that are on the screen.
    Carry,
    /// The text that is now in the box of this path.
    Type(usize, String),
    Choose(Tool),
    /// The text of a file that was exported.
    Reopen(String),
}

impl Behaviour for Drawing {
    fn open(&self, state: &State) -> Opened {
        let [p, relation, values] =
            [Name::P, Name::Relation, Name::Let].map(|it| &state.problem.source[it]);
        Ok(Rc::new(Figure::open(problem::group(p, relation, values)?, &state.settings)?))
    }

    fn arrive(&self, state: &mut State, _: Option<usize>) {
        if let Some(fault) = state.figure().and_then(Figure::fault) {
            state.faults.exhibit = Some(Rc::new(fault));
        }
    }

    fn turn(&self, state: &State) -> f64 {
        f64::from(state.settings.angle().unwrap_or(0)) / f64::from(SIDE_ON)
    }

    fn tap(&self, state: &mut State, at: Point) {
        state.draw_to(at);
    }
}

impl State {
    pub fn figure(&self) -> Option<&Figure> {
        self.run.exhibit().figure()
    }

    pub(in crate::state) fn handle_figure(&mut self, event: FigureEvent) {
        match event {
            FigureEvent::Make => self.make_figure(),
            FigureEvent::Carry => self.carry_paths(),
            FigureEvent::Type(_, text) if Link::in_file(&text).is_ok() => self.reopen(&text),
            FigureEvent::Type(index, text) => {
                let index = index.min(MOST_PATHS - 1);
                self.tool = Some(Tool::Path(index));
                self.change(&[(Name::Paths, &self.paths_with(index, &text))]);
            }
            FigureEvent::Choose(tool) => self.tool = Some(tool),
            FigureEvent::Reopen(text) => self.reopen(&text),
        }
    }

    /// The text of a path's box. Any paths past the limit stay in the last box, to be taken out.
    fn path_box(&self, index: usize) -> String {
        let paths = entries::split(&self.settings[Name::Paths]);
        let count = if index + 1 == MOST_PATHS { usize::MAX } else { 1 };
        Vec::from_iter(paths.into_iter().skip(index).take(count)).join("; ")
    }

    fn paths_with(&self, changed: usize, text: &str) -> String {
        let boxes =
            (0..MOST_PATHS).map(|it| if it == changed { text.into() } else { self.path_box(it) });
        entries::join(&Vec::from_iter(boxes))
    }

    fn make_figure(&mut self) {
        let has_none = FIGURE.iter().all(|&name| !self.settings.has(name));
        let Some(last) = self.memory.before_slide.take_if(|_| has_none) else {
            return self.open_editor(&[]);
        };
        let also = [Name::Show, Name::Angle, Name::Radius, Name::P, Name::Relation, Name::Let];
        self.open_editor(&Vec::from_iter(FIGURE.into_iter().chain(also).map(|it| (it, &last[it]))));
    }

    fn open_editor(&mut self, changes: &[(Name, &str)]) {
        let slide =
            if self.draft.replaces.is_some() { self.settings.text(Name::Slide) } else { "".into() };
        let opening = [(Name::Mode, "figure"), (Name::Topic, ""), (Name::Slide, &slide)];
        self.tool = None;
        self.change(&[changes, &opening].concat());
    }

    fn carry_paths(&mut self) {
        let (front, mut paths) = (self.front(), Vec::new());
        for path in front.exhibit().paths(front.step()).iter().map(|it| self.problem.spell(it)) {
            paths.extend((!paths.contains(&path)).then_some(path));
        }
        // A chart has none, and its word is the next best thing.
        let own = self.problem.text().letters(crate::exhibits::MOST_ANIMATED);
        paths.extend(own.filter(|_| paths.is_empty()).map(|it| self.problem.spell(&it)));
        let (paths, relation) = (entries::join(&paths), self.own_relation(2));
        let angle = (self.viewport().turn * f64::from(SIDE_ON)).round();
        let angle = if angle > 0.0 { angle.to_string() } else { String::new() };
        let mut changes = Vec::from(FIGURE.map(|name| (name, "")));
        changes.extend([(Name::Paths, &*paths), (Name::Angle, &angle)]);
        changes.extend([(Name::Show, ""), (Name::Radius, "")]);
        // The tour is in BS(1,2), whatever the word.
        if self.settings.mode() == Mode::Tour && self.problem.p().is_some() {
            changes.extend([(Name::P, "2"), (Name::Relation, &*relation)]);
        }
        self.open_editor(&changes);
    }

    /// The lesson and the controls stay as they are.
    fn reopen(&mut self, text: &str) {
        let hash = match Link::in_file(text) {
            Ok(hash) => hash,
            Err(error) => return self.outcome.report = Some(Err(error.to_string())),
        };
        let mut given = Link::read(hash).given;
        for name in [Name::Deck, Name::Controls] {
            given.remove(name.as_str());
            given.push(name.as_str(), &self.settings[name]);
        }
        // With no word, the lesson would open instead.
        given.push("word", "");
        self.tool = None;
        self.open(&Source { attributes: given, ..Source::default() });
    }

    /// What the author of a figure should know: how it was read, and what could not be shown.
    pub fn remarks(&self) -> Vec<String> {
        let Some(figure) = self.figure() else { return Vec::new() };
        let is_given = |value: &&String| {
            self.settings[Name::Let].split(',').any(|it| it.trim().starts_with(&value[..1]))
        };
        let assumed = figure.values().iter().filter(|it| !is_given(it));
        let assumed = assumed.map(|it| format!("With no value given, {it}."));
        [figure.notes().to_vec(), assumed.collect(), figure.remarks(self.viewport())].concat()
    }
}
