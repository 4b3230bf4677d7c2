//! The format of a lesson, which the `deck` setting holds: slides parted by semicolons or line
//! breaks. Each is written like a link's hash, with a `title` as well. This format is permanent.

use super::kinds::Autoplay;
use super::{Name, Parameters, Settings};

/// Whether one of these settings belongs to the whole lesson, and not to one slide.
fn is_shared(name: Name, settings: &Settings) -> bool {
    matches!(name, Name::Deck | Name::Slide | Name::Controls | Name::Theme)
        || (name == Name::Autoplay && settings.autoplay() == Autoplay::Lesson)
}

/// More than any lesson that the menu can make, and few enough for the menu to list.
pub(super) const MOST_SLIDES: usize = 2000;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Lesson {
    pub slides: Vec<Slide>,
}

/// It keeps its parameters as they were written, so that editing a lesson changes no other slide.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Slide(Parameters);

/// The text of each slide.
pub(super) fn split(deck: &str) -> Vec<&str> {
    let slides = deck.split([';', '\n']).map(str::trim);
    slides.map(|it| it.strip_prefix('#').unwrap_or(it)).filter(|it| !it.is_empty()).collect()
}

impl Lesson {
    /// A lesson with too many slides is refused, and has none.
    pub fn read(deck: &str) -> Self {
        let texts = Some(split(deck)).filter(|texts| texts.len() <= MOST_SLIDES);
        Self { slides: texts.into_iter().flatten().map(|it| Slide(Parameters::read(it))).collect() }
    }

    pub fn write(&self) -> String {
        Vec::from_iter(self.slides.iter().map(|slide| slide.0.write())).join(";")
    }
}

impl Slide {
    pub fn new(title: &str, settings: &Settings) -> Self {
        let mut parameters = Parameters::default();
        if !title.is_empty() {
            parameters.push("title", title);
        }
        for (name, text) in settings.listed().filter(|&(name, _)| !is_shared(name, settings)) {
            parameters.push(name.as_str(), text);
        }
        Self(parameters)
    }

    /// In a slide, unlike a link, the last of two with the same name counts.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.0.iter().rfind(|(own, _)| own == name).map(|(_, value)| value.as_str())
    }

    pub fn title(&self) -> &str {
        self.get("title").unwrap_or_default()
    }

    pub fn settings(&self) -> Settings {
        Settings::from_fn(|name| self.get(name.as_str()))
    }

    /// Its own settings, with those that the whole lesson shares.
    pub fn in_lesson_of(&self, lesson: &Settings) -> Settings {
        let mut settings = self.settings();
        let shared = Name::ALL.iter().filter(|&&name| is_shared(name, lesson));
        shared.for_each(|&name| settings.copy(name, lesson));
        settings
    }
}
