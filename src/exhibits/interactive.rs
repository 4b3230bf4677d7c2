//! What the page can ask of an exhibit, beyond its pictures and captions.

use super::Exhibit;
use super::figure::Figure;
use super::prose::Wording;
use super::viewport::{Detail, Viewport};
use super::watch::{Watch, outline};
use crate::scene::Text;
use crate::{BigUint, Letter};
use kurbo::Point;
use std::ops::Range;

/// A part of a step: one caption, and then one motion.
pub(crate) struct Beat {
    pub wording: Wording,
    pub seconds: f64,
}

pub(crate) trait Interactive: Exhibit {
    /// The last beat leaves the step at rest, under the step's own caption.
    fn beats(&self, step: usize, _slowly: bool, viewport: &Viewport) -> Vec<Beat> {
        vec![Beat { wording: self.tell(step, viewport), seconds: 1.4 }]
    }

    /// The letters that a tap at `at` asks for, if it asks for any.
    fn tap(&self, _at: Point, _viewport: &Viewport) -> Option<Vec<Letter>> {
        None
    }

    /// The guess that a tap at `at` stands for, if a question is open and it stands for one.
    fn pick(&self, _at: Point, _viewport: &Viewport) -> Option<u32> {
        None
    }

    /// Whether the user has done what the exhibit asks.
    fn is_solved(&self) -> bool {
        false
    }

    /// How many letters of this step's word can be hovered over, if it has a word of its own.
    fn word_length(&self, _step: usize) -> Option<usize> {
        None
    }

    /// The figures behind a chart.
    fn table(&self) -> Vec<TableRow> {
        Vec::new()
    }

    /// The name by which links know a step, if its steps have names.
    fn id(&self, step: usize) -> Option<String> {
        Some(self.watch()?.trace.id(step))
    }

    fn find(&self, id: &str) -> Option<usize> {
        self.watch()?.trace.find(id)
    }

    /// The titles of its parts, each with its steps.
    fn outline(&self, detail: Detail) -> Vec<(Text, Range<usize>)> {
        self.watch().map(|watch| outline(watch, detail)).unwrap_or_default()
    }

    /// The parts of its track: a name, more of that name, and the line of the outline that starts it.
    fn chapters(&self) -> [(&'static str, &'static str, usize); 3] {
        [
            ("Part one", ": tidy the word", 0),
            ("Part two", ": build the wall", 10),
            ("Result", "", 13),
        ]
    }

    /// The paths from S that this step shows, the chief one first, to start a figure from.
    fn paths(&self, _step: usize) -> Vec<Vec<Letter>> {
        Vec::new()
    }

    /// An author's figure, if that is what this is.
    fn figure(&self) -> Option<&Figure> {
        None
    }

    /// Whether it is an author's own, and so has no caption of ours.
    fn is_an_authors(&self) -> bool {
        self.figure().is_some()
    }

    /// The trace of the algorithm, if that is what this is.
    fn watch(&self) -> Option<&Watch> {
        None
    }
}

/// A count, and its ratio to the one in the row before.
pub(crate) struct TableRow {
    pub count: BigUint,
    pub ratio: Option<String>,
}
