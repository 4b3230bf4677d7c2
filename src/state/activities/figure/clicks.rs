//! Drawing a figure by clicks, each of which rewrites the text that could have been typed.

use super::Tool;
use crate::exhibits::figure::Figure;
use crate::scene::diagram::MOST_PATHS;
use crate::settings::Name;
use crate::settings::entries::{self, Parts};
use crate::state::State;
use crate::{Letter, Word};
use kurbo::Point;

fn letters_of(word: &Word) -> Vec<Letter> {
    word.letters(crate::limits::MAX_LETTERS).unwrap_or_default()
}

impl State {
    /// That of the box that was last in use, or else the last path.
    pub(super) fn tool(&self) -> Tool {
        let count = entries::split(&self.settings[Name::Paths]).len();
        match self.tool.unwrap_or(Tool::Path(count.saturating_sub(1))) {
            Tool::Path(index) => Tool::Path(index.min(count).min(MOST_PATHS - 1)),
            Tool::Points => Tool::Points,
        }
    }

    /// The figure, unless it is older than the text in the boxes.
    fn figure_as_typed(&self) -> Option<&Figure> {
        let is_current = !self.settings.differs(&self.opened_with, &[Name::Paths, Name::Points]);
        self.figure().filter(|_| is_current && self.is_editing())
    }

    pub(super) fn draw_to(&mut self, at: Point) {
        let Some(figure) = self.figure_as_typed() else { return };
        let (name, text) = match self.tool() {
            Tool::Path(index) => {
                let Some(way) = figure.way_to(index, at, self.viewport()) else { return };
                let (entry, known) = (self.path_box(index), figure.word_of(index));
                let parts = Parts::of(&entry);
                let word = match known.filter(|it| !it.is_empty()) {
                    None => figure.spelt(&way),
                    // The author's own notation stays as it was typed.
                    Some(known) if figure.spelt(known) != parts.word.trim() => {
                        format!("{} {}", parts.word.trim(), figure.spelt(&way))
                    }
                    Some(known) => {
                        figure.spelt(&Word::from_letters(&[known, &way].map(letters_of).concat()))
                    }
                };
                (Name::Paths, self.paths_with(index, &Parts { word: &word, ..parts }.write()))
            }
            Tool::Points => {
                let Some(word) = figure.word_at(at, self.viewport()) else { return };
                let (mut points, word) =
                    (entries::split(&self.settings[Name::Points]), figure.spelt(&word));
                points.push(&word);
                (Name::Points, entries::join(&points))
            }
        };
        // Or the wall would shrink to fit, and move from under the hand.
        let [levels, span] = figure.extent();
        let span =
            if self.settings.has(Name::Span) { self.settings[Name::Span].into() } else { span };
        self.change(&[(name, &text), (Name::Levels, &levels), (Name::Span, &span)]);
    }

    /// The change that takes off the last point, or the last run of letters of the chosen path.
    pub(super) fn taking_back(&self) -> Option<(Name, String)> {
        let figure = self.figure_as_typed()?;
        let Tool::Path(index) = self.tool() else {
            let points = entries::split(&self.settings[Name::Points]);
            return Some((Name::Points, entries::join(points.split_last()?.1)));
        };
        let (mut runs, mut shorter) =
            (Vec::from_iter(figure.word_of(index)?.runs()), Word::default());
        runs.pop()?;
        runs.into_iter().for_each(|(letter, count)| shorter.push_big(letter, &count.into()));
        let (word, entry) = (
            if shorter.is_empty() { String::new() } else { figure.spelt(&shorter) },
            self.path_box(index),
        );
        Some((
            Name::Paths,
            self.paths_with(index, &Parts { word: &word, ..Parts::of(&entry) }.write()),
        ))
    }
}
