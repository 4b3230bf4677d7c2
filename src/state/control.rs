//! The buttons and sliders that a state offers. Each carries what it does, and is known by its name.

use super::State;
use super::activities::figure::Tool;
use super::rich_text::RichText;
use crate::settings::Name;
use serde::Serialize;
use std::rc::Rc;

#[derive(Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum Control {
    /// `look` names classes of the style sheets.
    Group {
        name: &'static str,
        look: &'static str,
        controls: Vec<Control>,
    },
    Button(Button),
    Slider(Slider),
    Field(Field),
    Text {
        text: String,
    },
}

#[derive(Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Button {
    pub(super) name: String,
    pub(super) label: RichText,
    pub(super) look: &'static str,
    pub(super) is_available: bool,
    /// Only for one of a row of choices.
    pub(super) is_pressed: Option<bool>,
    #[serde(skip)]
    act: Act,
}

#[derive(Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Slider {
    pub(super) name: String,
    pub(super) value: i32,
    pub(super) least: i32,
    pub(super) most: i32,
    /// What the value stands for.
    reading: String,
    #[serde(skip)]
    act: Act,
}

/// A box in which a setting is typed.
#[derive(Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Field {
    pub(super) name: String,
    pub(super) setting: Name,
    pub(super) text: Rc<str>,
    pub(super) is_faulty: bool,
    /// If it has none, its name stands in the box while that is blank, and not beside it.
    pub(super) placeholder: Option<String>,
    /// What clicks add to once this box has been used, and whether they do now.
    pub(super) tool: Option<(Tool, bool)>,
}

/// A slider's is given its new value.
#[derive(Clone)]
struct Act(Rc<ActFn>);

type ActFn = dyn Fn(&mut State, i32);

/// Controls are compared to see whether they look the same.
impl PartialEq for Act {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

pub(super) fn button(name: &str, look: &'static str, act: impl Fn(&mut State) + 'static) -> Button {
    let act = Act(Rc::new(move |state, _| act(state)));
    Button {
        name: name.into(),
        label: name.into(),
        look,
        is_available: true,
        is_pressed: None,
        act,
    }
}

/// The range stretches to hold a value beyond its end.
pub(super) fn slider(
    name: &str,
    [least, value, most]: [i32; 3],
    reading: String,
    act: impl Fn(&mut State, i32) + 'static,
) -> Control {
    let act = Act(Rc::new(act));
    Control::Slider(Slider { name: name.into(), value, least, most: most.max(value), reading, act })
}

pub(super) fn group(look: &'static str, controls: Vec<Control>) -> Control {
    Control::Group { name: "", look, controls }
}

impl Button {
    pub(super) fn labelled(self, label: RichText) -> Self {
        Self { label, ..self }
    }

    pub(super) fn available(self, is_available: bool) -> Control {
        Self { is_available, ..self }.into()
    }

    pub(super) fn pressed(self, is_pressed: bool) -> Control {
        Self { is_pressed: Some(is_pressed), ..self }.into()
    }
}

impl From<Button> for Control {
    fn from(button: Button) -> Self {
        Self::Button(button)
    }
}

impl Control {
    /// Itself, or all that is in it if it is a group.
    pub(super) fn flattened(self) -> Vec<Self> {
        match self {
            Self::Group { controls, .. } => {
                controls.into_iter().flat_map(Self::flattened).collect()
            }
            control => vec![control],
        }
    }
}

impl State {
    pub(super) fn field(&self, setting: Name, name: &str) -> Field {
        let (text, is_faulty) = (self.settings.text(setting), self.is_faulty(setting));
        Field { name: name.into(), setting, text, is_faulty, placeholder: None, tool: None }
    }

    /// All that can be pressed or slid now.
    pub(super) fn offered(&self) -> Vec<Control> {
        let rows = [
            self.topics(),
            self.footer_controls(),
            self.choices(),
            self.ending(),
            self.exponent_sliders(),
            self.editor_controls(),
        ];
        group("", rows.concat()).flattened()
    }

    /// Presses a button, or with a value moves a slider. One that is not offered does nothing.
    pub(super) fn work_control(&mut self, name: &str, value: Option<i32>) {
        let act = self.offered().into_iter().find_map(|control| match (control, value) {
            (Control::Button(it), None) if it.name == name && it.is_available => Some(it.act),
            (Control::Slider(it), Some(_)) if it.name == name => Some(it.act),
            _ => None,
        });
        if let Some(Act(act)) = act {
            act(self, value.unwrap_or(0));
        }
    }
}
