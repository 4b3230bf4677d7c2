//! What stands beside a figure for its author: a box for each path, and a few controls.

use super::Tool;
use crate::Letter::{A, T};
use crate::exhibits::figure::{Figure, LabelKind};
use crate::scene::diagram::MOST_PATHS;
use crate::settings::{Controls, Mode, Name, Show, entries};
use crate::state::State;
use crate::state::activities::turning::turn_slider;
use crate::state::control::{Control, Field, button, group};
use crate::{Letter, Word};
use serde::Serialize;

#[derive(Clone, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Editor {
    /// It has none while it is closed.
    pub controls: Vec<Control>,
    pub remarks: Vec<String>,
}

/// A button that is pressed or not, and gives a setting this text.
fn switch(label: &str, look: &'static str, is_on: bool, (name, text): (Name, &str)) -> Control {
    let text = text.to_owned();
    button(label, look, move |state| state.change(&[(name, &text)])).pressed(is_on)
}

impl State {
    /// A slide is for its readers, until its author opens it to edit.
    pub(super) fn is_editing(&self) -> bool {
        (self.settings.mode(), self.settings.controls()) == (Mode::Figure, Controls::Full)
            && (!self.is_in_lesson() || self.draft.replaces.is_some())
    }

    pub(in crate::state) fn editor(&self) -> Editor {
        Editor { controls: self.editor_controls(), remarks: self.remarks() }
    }

    pub(in crate::state) fn editor_controls(&self) -> Vec<Control> {
        if !self.is_editing() {
            return Vec::new();
        }
        let (settings, is_tree) = (&self.settings, self.settings.show() == Show::Tree);
        let [levels, span] = self.figure().map(Figure::extent).unwrap_or_default();
        let extent = [(Name::Levels, "Levels", levels), (Name::Span, "Span", span)];
        let extent =
            extent.map(|(name, label, usual)| Control::Field(self.labelled(name, label, usual)));
        let subjects = vec![
            switch("Wall", "", !is_tree, (Name::Show, "")),
            switch("Tree", "", is_tree, (Name::Show, "tree")),
        ];
        let subjects = Control::Group { name: "Show", look: "segments", controls: subjects };
        let ball = Control::Field(self.labelled(Name::Radius, "Ball", "radius".into()));
        let fill = (Name::Fill, if settings.fill() { "" } else { "true" });
        vec![
            group("path-boxes", self.boxes()),
            self.click_row(),
            group("group", extent.into()),
            Control::Group { name: "Labels", look: "segments", controls: self.label_switches() },
            group("group", vec![subjects, switch("Fill", "boxed", settings.fill(), fill), ball]),
            turn_slider(settings.angle().unwrap_or(0) as i32),
        ]
    }

    fn labelled(&self, name: Name, label: &str, placeholder: String) -> Field {
        Field { placeholder: Some(placeholder), ..self.field(name, label) }
    }

    /// One for the points, and one for each path with a blank one after them.
    fn boxes(&self) -> Vec<Control> {
        let example = |letters: &[Letter]| {
            let own = self.figure().map(|it| it.spelt(&Word::from_letters(letters)));
            own.unwrap_or_else(|| self.problem.spell(letters))
        };
        let with_tool = |tool, field| {
            Control::Field(Field { tool: Some((tool, tool == self.tool())), ..field })
        };
        let faulty = self.fault().filter(|_| self.is_faulty(Name::Paths));
        let path = |index: usize| {
            let placeholder = format!("{}, or u: {0}", example(&[T, A, A]));
            with_tool(
                Tool::Path(index),
                Field {
                    text: self.path_box(index).into(),
                    is_faulty: faulty.is_some_and(|it| it.entry.unwrap_or(MOST_PATHS - 1) == index),
                    ..self.labelled(Name::Paths, &format!("Path {}", index + 1), placeholder)
                },
            )
        };
        let count = (entries::split(&self.settings[Name::Paths]).len() + 1).min(MOST_PATHS);
        let points = format!("g: {}; {}", example(&[A, T]), example(&[A, A, A]));
        // The points stand apart, so that their box keeps the focus when a path is added.
        vec![
            group("path-boxes", (0..count).map(path).collect()),
            with_tool(Tool::Points, self.labelled(Name::Points, "Points", points)),
        ]
    }

    fn click_row(&self) -> Control {
        let text = match self.tool() {
            Tool::Path(index) => format!("Click to draw path {}.", index + 1),
            Tool::Points => "Click to mark a point.".into(),
        };
        let take_back = button("Take back", "", |state| {
            state.taking_back().inspect(|(name, text)| state.change(&[(*name, text)]));
        });
        group(
            "group spread",
            vec![Control::Text { text }, take_back.available(self.taking_back().is_some())],
        )
    }

    fn label_switches(&self) -> Vec<Control> {
        let chosen = LabelKind::read(&self.settings[Name::Labels]).unwrap_or_default();
        let one = |&(kind, name): &(LabelKind, &str)| {
            let next = LabelKind::ALL.iter().filter(|it| chosen.contains(&it.0) != (it.0 == kind));
            let next = Vec::from_iter(next.map(|it| it.1)).join(",");
            let label = name[..1].to_uppercase() + &name[1..];
            switch(&label, "", chosen.contains(&kind), (Name::Labels, &next))
        };
        LabelKind::ALL.iter().map(one).collect()
    }
}
