//! The lessons that come with the page, in the user's own letters.

use super::State;
use crate::Alphabet;
use crate::scene::Text;
use crate::settings::{Lesson, Name, Slide};
use serde::Deserialize;

#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Ready {
    Twenty,
    Fifty,
}

impl Ready {
    pub fn lesson(self) -> Lesson {
        Lesson::read(match self {
            Self::Twenty => include_str!("twenty-minutes.txt"),
            Self::Fifty => include_str!("fifty-minutes.txt"),
        })
    }
}

impl State {
    pub(super) fn ready_slides(&self, ready: Ready) -> Vec<Slide> {
        ready.lesson().slides.iter().map(|slide| self.translated_slide(slide)).collect()
    }
}

/// A caption after a change of letters. One of a ready lesson follows it, and an author's own
/// stays as it was typed.
pub(super) fn translated_caption(caption: &str, from: &Alphabet, to: &Alphabet) -> String {
    let ready = if caption.contains('$') { Ready::Fifty.lesson() } else { Lesson::default() };
    let mut stock = ready.slides.iter().filter_map(|slide| slide.get(Name::Caption.as_str()));
    stock.find(|it| in_letters(it, from) == caption).map_or(caption.into(), |it| in_letters(it, to))
}

/// Ready captions have no commands in their formulas, so every `a` and `t` there is a generator.
fn in_letters(caption: &str, alphabet: &Alphabet) -> String {
    if super::translation::are_same_letters(alphabet, &Alphabet::default()) {
        return caption.into();
    }
    let part = |(index, part): (usize, &str)| {
        let set = || Text::set(&format!("${part}$"), &alphabet.into()).to_string();
        if index % 2 == 0 { part.to_owned() } else { set() }
    };
    Vec::from_iter(caption.split('$').enumerate().map(part)).join("$")
}
