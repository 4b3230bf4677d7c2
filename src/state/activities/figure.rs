//! An author's figure, and its editor: a box for each path, a few controls, and drawing by clicks.

use super::turning::turn_slider;
use super::{Behaviour, Opened};
use crate::Word;
use crate::exhibits::figure::{Figure, LabelKind};
use crate::exhibits::problem;
use crate::scene::diagram::MOST_PATHS;
use crate::settings::{Controls, FIGURE, Link, Mode, Name, SIDE_ON, Show, entries};
use crate::state::control::{Control, Field, button, group};
use crate::state::{Source, State};
use kurbo::Point;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

pub(super) struct Drawing;

/// Paths count from 0.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum FigureEvent {
    /// Opens the editor, on the last figure if there is one.
    Make,
    /// Opens it on the paths that are on the screen.
    Carry,
    /// The text that is now in a path's box.
    Type(usize, String),
    /// Clicks are to draw this path.
    Choose(usize),
    /// The text of a file that was exported.
    Reopen(String),
}

#[derive(Clone, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Editor {
    /// It has none while it is closed.
    pub controls: Vec<Control>,
    /// What the author should know of the figure.
    pub remarks: Vec<String>,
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
        let index = state.chosen_path();
        let figure = state.figure().filter(|_| state.is_editing() && !state.is_faulty(Name::Paths));
        let Some((figure, way)) =
            figure.and_then(|it| Some((it, it.way_to(index, at, state.viewport())?)))
        else {
            return;
        };
        let entry = state.path_entry(index);
        let ((lead, typed), word) = (entries::parted(&entry), figure.word_of(index));
        let text = match word.filter(|word| figure.spelt(word) != typed.trim() && !word.is_empty())
        {
            // The author's own notation stays as it was typed.
            Some(_) => format!("{} {}", entry.trim_end(), figure.spelt(&way)),
            None => named(lead, &figure.spelt(&joined(word, &way))),
        };
        // Or the wall would shrink to fit the path, and move from under the hand.
        let [levels, span] = figure.extent();
        let span =
            if state.settings.has(Name::Span) { state.settings[Name::Span].into() } else { span };
        state.change(&[
            (Name::Paths, &state.paths_with(index, &text)),
            (Name::Levels, &levels),
            (Name::Span, &span),
        ]);
    }
}

fn named(lead: &str, word: &str) -> String {
    format!("{lead} {word}").trim_start().into()
}

fn joined(first: Option<&Word>, second: &Word) -> Word {
    let words = first.into_iter().chain([second]);
    Word::from_letters(&Vec::from_iter(
        words.flat_map(|it| it.letters(crate::limits::MAX_LETTERS)).flatten(),
    ))
}

/// Takes the last run of letters off the chosen path.
fn take_back(state: &mut State) {
    let index = state.chosen_path();
    let Some((figure, word)) = state.figure().and_then(|it| Some((it, it.word_of(index)?))) else {
        return;
    };
    let (mut shorter, count) = (Word::default(), word.runs().count());
    word.runs()
        .take(count.saturating_sub(1))
        .for_each(|(letter, count)| shorter.push_big(letter, &count.into()));
    let word = if shorter.is_empty() { String::new() } else { figure.spelt(&shorter) };
    let text = named(entries::parted(&state.path_entry(index)).0, &word);
    state.change(&[(Name::Paths, &state.paths_with(index, &text))]);
}

impl State {
    pub fn figure(&self) -> Option<&Figure> {
        self.run.exhibit().figure()
    }

    /// A slide is for its readers, until its author opens it to edit.
    fn is_editing(&self) -> bool {
        (self.settings.mode(), self.settings.controls()) == (Mode::Figure, Controls::Full)
            && (!self.is_in_lesson() || self.draft.replaces.is_some())
    }

    fn path_entry(&self, index: usize) -> String {
        entries::split(&self.settings[Name::Paths]).get(index).copied().unwrap_or_default().into()
    }

    fn paths_with(&self, index: usize, text: &str) -> String {
        let mut paths = entries::split(&self.settings[Name::Paths]);
        paths.resize(paths.len().max(index + 1), "");
        paths[index] = text;
        entries::join(&paths)
    }

    /// The one whose box was last in use, or else the last.
    fn chosen_path(&self) -> usize {
        let count = entries::split(&self.settings[Name::Paths]).len();
        self.chosen_path.unwrap_or(count.saturating_sub(1)).min(count).min(MOST_PATHS - 1)
    }

    pub(in crate::state) fn handle_figure(&mut self, event: FigureEvent) {
        match event {
            FigureEvent::Make => self.open_editor(&[]),
            FigureEvent::Carry => {
                let (front, mut paths) = (self.front(), Vec::new());
                for path in
                    front.exhibit().paths(front.step()).iter().map(|it| self.problem.spell(it))
                {
                    paths.extend((!paths.contains(&path)).then_some(path));
                }
                if paths.is_empty() {
                    paths.push(self.problem.brief_geodesic().into());
                }
                // The tour is in BS(1,2), whatever the word.
                let is_tour = self.settings.mode() == Mode::Tour && self.problem.p().is_some();
                let (paths, relation) = (entries::join(&paths), self.own_relation(2));
                let angle = Some(self.viewport().turn).filter(|&turn| turn > 0.0);
                let angle = angle
                    .map(|turn| (turn * f64::from(SIDE_ON)).round().to_string())
                    .unwrap_or_default();
                let mut changes = Vec::from(FIGURE.map(|name| (name, "")));
                changes.extend([(Name::Paths, &*paths), (Name::Show, ""), (Name::Angle, &angle)]);
                changes.extend(
                    [(Name::P, "2"), (Name::Relation, &*relation)].into_iter().filter(|_| is_tour),
                );
                self.open_editor(&changes);
            }
            FigureEvent::Type(_, text) if Link::in_file(&text).is_ok() => self.reopen(&text),
            FigureEvent::Type(index, text) if index < MOST_PATHS => {
                self.chosen_path = Some(index);
                self.change(&[(Name::Paths, &self.paths_with(index, &text))]);
            }
            FigureEvent::Type(..) => {}
            FigureEvent::Choose(index) => self.chosen_path = Some(index),
            FigureEvent::Reopen(text) => self.reopen(&text),
        }
    }

    fn open_editor(&mut self, changes: &[(Name, &str)]) {
        let slide =
            if self.draft.replaces.is_some() { self.settings.text(Name::Slide) } else { "".into() };
        self.chosen_path = None;
        self.change(
            &[changes, &[(Name::Mode, "figure"), (Name::Topic, ""), (Name::Slide, &slide)]]
                .concat(),
        );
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
        self.chosen_path = None;
        self.open(&Source { attributes: given, ..Source::default() });
    }

    pub(in crate::state) fn editor(&self) -> Editor {
        Editor { controls: self.editor_controls(), remarks: self.remarks() }
    }

    /// What the author of a figure should know: how it was read, and what could not be shown.
    pub fn remarks(&self) -> Vec<String> {
        let Some(figure) = self.figure() else { return Vec::new() };
        let is_given = |value: &&String| {
            self.settings[Name::Let].split(',').any(|it| it.trim().starts_with(&value[..1]))
        };
        let assumed = figure
            .values()
            .iter()
            .filter(|it| !is_given(it))
            .map(|it| format!("With no value given, {it}."));
        [figure.notes().to_vec(), assumed.collect(), figure.remarks(self.viewport())].concat()
    }

    pub(in crate::state) fn editor_controls(&self) -> Vec<Control> {
        if !self.is_editing() {
            return Vec::new();
        }
        let (settings, chosen) = (&self.settings, self.chosen_path());
        let field = |name: Name, label: &str, placeholder: String| {
            Control::Field(Field { placeholder: Some(placeholder), ..self.field(name, label) })
        };
        let example = |letters: &[crate::Letter]| {
            self.figure().map(|it| it.spelt(&Word::from_letters(letters))).unwrap_or_default()
        };
        let (paths, [a, t]) =
            (entries::split(&settings[Name::Paths]), [crate::Letter::A, crate::Letter::T]);
        let boxes = (0..(paths.len() + 1).min(MOST_PATHS)).map(|index| {
            // Any that are past the limit stay in the last box, to be taken out.
            let text = if index + 1 == MOST_PATHS {
                entries::join(paths.get(index..).unwrap_or_default())
            } else {
                self.path_entry(index)
            };
            Control::Field(Field {
                text: text.into(),
                is_faulty: self.is_faulty(Name::Paths)
                    && self.fault().is_some_and(|it| it.entry.unwrap_or(MOST_PATHS - 1) == index),
                placeholder: Some(format!("{}, or u: {0}", example(&[t, a, a]))),
                path: Some((index, index == chosen)),
                ..self.field(Name::Paths, &format!("Path {}", index + 1))
            })
        });
        let can_take_back =
            self.figure().and_then(|it| it.word_of(chosen)).is_some_and(|it| !it.is_empty());
        let hint = Control::Text { text: format!("Click to draw path {}.", chosen + 1) };
        let [levels, span] = self.figure().map(Figure::extent).unwrap_or_default();
        let is_tree = settings.show() == Show::Tree;
        let subjects = [("Wall", ""), ("Tree", "tree")].map(|(label, show)| {
            button(label, "", move |state| state.change(&[(Name::Show, show)]))
                .pressed(is_tree != show.is_empty())
        });
        let fill = if settings.fill() { "" } else { "true" };
        let fill = button("Fill", "boxed", move |state| state.change(&[(Name::Fill, fill)]))
            .pressed(settings.fill());
        vec![
            group("path-boxes", boxes.collect()),
            group(
                "group spread",
                vec![
                    hint,
                    button("Take back", "", take_back)
                        .available(can_take_back && !self.is_faulty(Name::Paths)),
                ],
            ),
            field(
                Name::Points,
                "Points",
                format!("g: {}; {}", example(&[a, t]), example(&[a, a, a])),
            ),
            group(
                "group",
                vec![field(Name::Levels, "Levels", levels), field(Name::Span, "Span", span)],
            ),
            Control::Group { name: "Labels", look: "segments", controls: self.label_switches() },
            group(
                "group spread",
                vec![
                    Control::Group { name: "Show", look: "segments", controls: subjects.into() },
                    fill,
                ],
            ),
            turn_slider(settings.angle().unwrap_or(0) as i32),
        ]
    }

    fn label_switches(&self) -> Vec<Control> {
        let chosen = LabelKind::read(&self.settings[Name::Labels]).unwrap_or_default();
        let switch = |&(kind, name): &(LabelKind, &str)| {
            let next = LabelKind::ALL.iter().filter(|it| chosen.contains(&it.0) != (it.0 == kind));
            let next = Vec::from_iter(next.map(|it| it.1)).join(",");
            let label = name[..1].to_uppercase() + &name[1..];
            button(&label, "", move |state| state.change(&[(Name::Labels, &next)]))
                .pressed(chosen.contains(&kind))
        };
        LabelKind::ALL.iter().map(switch).collect()
    }
}
