//! What is wrong with settings, whatever the word.

use super::lesson::{MOST_SLIDES, split};
use super::{Name, Settings};
use crate::word::characters::abbreviated;
use crate::word::limits::grouped;

impl Settings {
    /// The message for the first setting that is not understood. Attributes can be set in any
    /// order, so one that the current activity does not use is no fault.
    pub fn complaint(&self) -> Option<String> {
        let slides = split(&self[Name::Deck]).len();
        if slides > MOST_SLIDES {
            let [given, most] = [slides, MOST_SLIDES].map(grouped);
            return Some(format!("this lesson has {given} slides, and the limit is {most}"));
        }
        self.listed().find_map(|(name, text)| {
            let (kind, topics) = (name.declaration().kind, self.mode().topics());
            let advice = match name {
                Name::Topic if self.activity().1.is_some() => {
                    let topics = Vec::from_iter(topics.map(|topic| topic.to_string()));
                    let is_offered = topics.iter().any(|topic| topic == text);
                    (!is_offered).then(|| format!("choose {}", topics.join(", ")))
                }
                Name::Slide => {
                    let is_there = kind.understands(text) && self.slide_index() < Some(slides);
                    (!is_there).then(|| "give the number of a slide in the lesson".into())
                }
                _ => (!kind.understands(text)).then(|| kind.advice()),
            };
            Some(format!("{} cannot be `{}`; {}", name.as_str(), abbreviated(text, 60), advice?))
        })
    }
}
