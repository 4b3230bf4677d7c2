//! What the trace says: captions in both details, and the outline.

mod beats;
pub(super) mod outline;
mod paper_part_one;
mod paper_part_two;
mod plain_part_one;
mod plain_part_two;

use super::Watch;
use super::beats::Act;
use super::climbing::{Way, corner_name};
use super::keys::key_of_cost;
use super::layout::Layout;
use super::part_one::PartOne;
use crate::exhibits::mention::Mention;
use crate::exhibits::prose::{Prose, Wording, counted, spelled};
use crate::exhibits::viewport::{Detail, Viewport};
use crate::paper::{Column, Corner, Move, Phase, Row, Step};
use crate::scene::{Key, signed};
use crate::sheet::Level;
use crate::{Alphabet, Letter};

/// Puts one step into words.
pub(super) struct Narrator<'a> {
    watch: &'a Watch,
    index: usize,
    step: Step,
    detail: Detail,
    part_one: Option<&'a PartOne>,
    /// Only a step with several beats, or the first of its kind, speaks of its picture.
    layout: Option<&'a Layout>,
}

/// The caption of one beat.
pub(super) fn word_act(watch: &Watch, layout: &Layout, act: Act) -> Wording {
    let (index, detail, part_one) = (layout.step, layout.viewport.detail, layout.part_one.as_ref());
    Narrator { watch, index, step: watch.step(index), detail, part_one, layout: Some(layout) }
        .tell(act)
}

impl Narrator<'_> {
    fn layout(&self) -> &Layout {
        self.layout.expect("a step that speaks of its picture is laid out")
    }

    fn state(&self) -> &PartOne {
        self.part_one.expect("the step is in part one")
    }

    fn letter(&self, column: Column) -> Letter {
        self.state().before.letters[self.state().before.place(column).unwrap_or(0)]
    }

    /// The level on which a column's letter starts.
    fn level_before(&self, column: Column) -> Level {
        self.state().before.level_at(self.state().before.place(column).unwrap_or(0))
    }

    /// The length of the path that is drawn under this name.
    fn edges(&self, path: &str, count: impl TryInto<u64>) -> Mention {
        Mention::Edges(Key::of(path), count.try_into().unwrap_or_default())
    }

    /// The level of the row of part two at work.
    fn row_level(&self) -> Level {
        self.watch.level_of(self.watch.row_of(self.step.action))
    }

    fn row(&self) -> Row {
        self.watch.trace.climb().rows[self.watch.row_of(self.step.action)]
    }

    /// The name of a corner of the row at work.
    fn name_of(&self, corner: Corner) -> &'static str {
        corner_name(
            &self.row(),
            corner,
            matches!(self.step.action, Move::Brick { .. }),
            self.detail,
        )
    }

    fn cost(&self, corner: Corner) -> Mention {
        Mention::Number(key_of_cost(self.name_of(corner)), corner.distance.into())
    }

    fn corner(&self, corner: Corner) -> Mention {
        Mention::Point(self.name_of(corner))
    }

    /// The length of a way whose path is drawn under this name.
    fn length(&self, path: &str, way: Way) -> Mention {
        self.edges(path, self.watch.length_of_way(way))
    }

    /// What a sheet is called in this detail.
    fn sheet(&self) -> &'static str {
        self.detail.sheet()
    }
}

impl Prose for Watch {
    fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    fn tell(&self, step: usize, viewport: &Viewport) -> Wording {
        // A layout takes as long as the word, which would make a whole trace quadratic.
        if self.is_a_repeat(step) {
            let (detail, part_one) = (viewport.detail, PartOne::at(self, step, viewport.detail));
            let (part_one, index, step) = (part_one.as_ref(), step, self.step(step));
            return Narrator { watch: self, index, step, detail, part_one, layout: None }
                .tell(Act::Whole);
        }
        let layout = self.layout(step, viewport);
        let acts = layout.acts(self, false);
        word_act(self, &layout, acts[acts.len() - 1])
    }

    fn describe(&self, step: usize) -> String {
        let level = self.end.level.0 * if self.is_turned_round(step) { -1 } else { 1 };
        let word = match self.step(step).phase {
            Phase::Start => format!(" It spells {}.", spelled(self.trace.input())),
            Phase::Result => {
                format!(" It spells the geodesic {}.", spelled(self.trace.geodesic()))
            }
            Phase::Invert | Phase::Restore => String::new(),
            phase if phase.is_part_one() => {
                " Below it, List A holds its letters and arrows.".to_owned()
            }
            _ => " The wall rises along it, with a cost on each vertex of the row at work."
                .to_owned(),
        };
        let edges = counted(self.trace.lengths()[step], "edge");
        format!("A wall of bricks with a path of {edges} to $E$ on level {}.{word}", signed(level))
    }
}
