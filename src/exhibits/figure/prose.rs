//! How a figure's words are set. It has no caption, but is described for someone who cannot see it.

use super::Figure;
use super::entry::Entry;
use crate::exhibits::prose::{Prose, Wording, counted, say, spelled_briefly};
use crate::exhibits::viewport::Viewport;
use crate::scene::{Face, Script, Text, signed};
use crate::sheet::Levels;
use crate::sheet::painting::entry_width;
use crate::{Alphabet, Format, Word};

impl Entry {
    /// Its word as markup, and where it starts if it is a path that does not start at S.
    fn spelled(&self, kept: usize) -> String {
        let [word, start] = [&self.typed, &self.start].map(|it| spelled_briefly(it, kept));
        if self.start.is_empty() || self.walked != self.typed {
            word
        } else {
            format!("{word} from {start}")
        }
    }
}

impl Figure {
    /// A vertex's whole word, or in the tree its coset.
    pub(super) fn markup_of(&self, word: &Word) -> String {
        let whole = spelled_briefly(word, word.runs().count());
        match self.cutting() {
            Some(_) => whole,
            None if word.is_empty() => "$⟨a⟩$".into(),
            None => format!("{}⟨a⟩$", whole.trim_end_matches('$')),
        }
    }

    /// The name of a path or a point, or else as much of its word as fits `width`.
    pub(super) fn title_of(&self, entry: &Entry, width: f64) -> Text {
        if let Some(name) = entry.name.as_ref().filter(|name| !name.is_empty()) {
            return Text::of_name(name);
        }
        let title = |kept| self.set(&entry.spelled(kept));
        let fitting = (2..=20).rev().map(title).find(|text| entry_width(text) <= width);
        fitting.unwrap_or_else(|| title(1))
    }

    /// In the author's letters, as it would be typed.
    pub fn spelt(&self, word: &Word) -> String {
        word.format(Format::Power, self.alphabet()).unwrap_or_default()
    }
}

impl Prose for Figure {
    fn alphabet(&self) -> &Alphabet {
        self.request.alphabet()
    }

    fn tell(&self, _: usize, _: &Viewport) -> Wording {
        say!(AFigure, self.request.group.reader().exponents.to_string().replace('-', "−"))
    }

    fn describe(&self, _: usize) -> String {
        let Levels { low, high } = self.ground().levels();
        let what = if self.cutting().is_some() { "A wall of bricks" } else { "The tree of lines" };
        format!("{what}, from level {} to level {}.", signed(low.0), signed(high.0))
    }

    /// Names are added as text, since they must not be read as markup.
    fn description(&self, step: usize) -> Text {
        let mut text = self.set(&self.describe(step));
        for (entries, what) in [(&self.request.paths, "Path"), (&self.request.points, "Point")] {
            for entry in entries {
                let name = entry.name.as_ref().filter(|name| !name.is_empty());
                let name = name
                    .map_or((entry.index + 1).to_string(), |name| Text::of_name(name).to_string());
                text.push(&format!(" {what} {name} is "), Face::Prose, Script::Base);
                text.spans.extend(self.set(&(entry.spelled(20) + ".")).spans);
            }
        }
        let shaded = self
            .bricks_shaded()
            .map(|count| format!(" The shading counts {}.", counted(count, "brick")));
        text.spans.extend(self.set(&shaded.unwrap_or_default()).spans);
        text
    }
}
