//! The settings, which an element's attributes, a link, a slide and `figure`'s options all share.

#[macro_use]
mod table;

mod choices;
mod complaint;
mod declared;
pub(crate) mod entries;
pub(crate) mod kinds;
mod lesson;
mod link;
mod parameters;
mod sums;
#[cfg(test)]
mod tests;

pub(crate) use choices::{Controls, Detail, Family, Listed, Mode, Show, Theme, Topic, View};
pub(crate) use declared::{COST_LETTERS, Change, FIGURE, Name, SIDE_ON};
pub(crate) use lesson::{Lesson, Slide};
pub(crate) use link::{LONGEST_LINKED, Link, is_too_long_to_link};
pub(crate) use parameters::Parameters;
pub(crate) use table::Ends;

use std::ops::Index;
use std::rc::Rc;

/// The text of every setting, exactly as it was given, so that a faulty one can be shown and
/// mended. The getters give typed values.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Settings(Vec<Rc<str>>);

/// What the user does with the word: a mode, and its topic if it has any.
pub(crate) type Activity = (Mode, Option<Topic>);

impl Name {
    pub fn as_str(self) -> &'static str {
        self.declaration().name
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|own| own.as_str() == name)
    }

    /// The text of this setting when its attribute has this value, or is absent.
    pub fn text_of(self, attribute: Option<&str>) -> &str {
        match attribute {
            Some(value) => self.declaration().kind.normalised(value).unwrap_or(value),
            None if self == Self::Word => declared::DEFAULT_WORD,
            None => "",
        }
    }
}

impl Default for Settings {
    fn default() -> Self {
        Self::from_fn(|_| None)
    }
}

impl Index<Name> for Settings {
    type Output = str;

    fn index(&self, name: Name) -> &str {
        &self.0[name as usize]
    }
}

impl Settings {
    fn from_fn<'a>(attribute: impl Fn(Name) -> Option<&'a str>) -> Self {
        Self(Name::ALL.iter().map(|&name| name.text_of(attribute(name)).into()).collect())
    }

    /// What these attributes or parameters ask for. A lesson with no word beside it opens at its
    /// current slide.
    pub fn given(given: &Parameters) -> Self {
        let mut settings = Self::from_fn(|name| given.get(name.as_str()));
        // With nothing else to show, the settings of a figure ask for one.
        let is_given = |name: &Name| given.get(name.as_str()).is_some();
        if FIGURE.iter().any(is_given) && ![Name::Mode, Name::Word, Name::Deck].iter().any(is_given)
        {
            settings.set(Name::Mode, "figure");
        }
        let lesson =
            Lesson::read(if given.get("word").is_none() { &settings[Name::Deck] } else { "" });
        let current = lesson.slides.get(settings.slide_index().unwrap_or(0));
        let Some(slide) = current.or(lesson.slides.first()) else { return settings };
        let mut settings = slide.in_lesson_of(&settings);
        if !settings.has(Name::Slide) {
            settings.set(Name::Slide, "1");
        }
        settings
    }

    pub fn has(&self, name: Name) -> bool {
        !self[name].is_empty()
    }

    pub fn set(&mut self, name: Name, text: &str) {
        if self[name] != *text {
            self.0[name as usize] = text.into();
        }
    }

    pub fn with(mut self, changes: &[(Name, &str)]) -> Self {
        changes.iter().for_each(|&(name, text)| self.set(name, text));
        self
    }

    /// Shares the other's text, which may have millions of letters.
    pub fn copy(&mut self, name: Name, other: &Self) {
        self.0[name as usize] = other.text(name);
    }

    pub fn text(&self, name: Name) -> Rc<str> {
        self.0[name as usize].clone()
    }

    pub fn differs(&self, other: &Self, names: &[Name]) -> bool {
        names.iter().any(|&name| {
            let [one, other] = [self, other].map(|it| &it.0[name as usize]);
            !Rc::ptr_eq(one, other) && one != other
        })
    }

    /// Those that are given. A blank word is the empty word, so it always counts.
    pub fn listed(&self) -> impl Iterator<Item = (Name, &str)> {
        let given = Name::ALL.iter().filter(|&&name| name == Name::Word || self.has(name));
        given.map(|&name| (name, &self[name]))
    }

    /// A mode's first topic is its default.
    pub fn activity(&self) -> Activity {
        let (mode, topic) = (self.mode(), self.topic());
        (mode, if topic.mode() == mode { Some(topic) } else { mode.topics().next() })
    }

    pub fn set_activity(&mut self, (mode, topic): Activity) {
        self.set(Name::Mode, &mode.to_string());
        self.set(Name::Topic, &topic.map(|topic| topic.to_string()).unwrap_or_default());
    }

    pub fn has_captions(&self) -> bool {
        matches!(self.controls(), Controls::Full | Controls::Compact)
    }

    /// From 0.
    pub fn slide_index(&self) -> Option<usize> {
        self.slide().map(|number| number as usize - 1)
    }
}
