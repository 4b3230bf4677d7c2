//! What a step of part one works on, read from the trace.

use super::Watch;
use super::rewrite::{Rewrite, marks};
use super::spelled::{Side, Spelled};
use crate::Letter;
use crate::exhibits::viewport::Detail;
use crate::paper::{Column, Move};
use crate::scene::Role;
use std::cell::OnceCell;
use std::ops::Range;

/// The word before and after one step of part one, and what the step does to it.
pub(crate) struct PartOne {
    pub before: Spelled,
    pub after: Spelled,
    pub rewrite: Option<Rewrite>,
    pub marks: Vec<(Column, &'static str)>,
    leaves_sheet: OnceCell<bool>,
    /// The column that the machine has read up to.
    pub cursor: Column,
}

impl PartOne {
    /// `None` if the step is not in part one.
    pub(super) fn at(watch: &Watch, index: usize, detail: Detail) -> Option<Self> {
        let step = watch.step(index);
        if !step.phase.is_part_one() {
            return None;
        }
        // List A is first drawn after the inverse is taken, so the steps till then hold the inverse.
        let earlier =
            if watch.has_list(index) { index - 1 } else { watch.trace.is_inverted(1).into() };
        let before = watch.trace.lists_after(earlier);
        let mut after = before.clone();
        watch.trace.replay(index, &mut after);
        let (before, after) = (Spelled::new(before), Spelled::new(after));
        let writes = watch.trace.pointer_writes(index);
        Some(Self {
            rewrite: Rewrite::of(step.action, watch.p(), &before, &after, &writes),
            marks: marks(step.action, detail),
            leaves_sheet: OnceCell::new(),
            cursor: step.cursor,
            before,
            after,
        })
    }

    /// Whether the word is off the drawn sheet, before the step or after it.
    pub fn leaves_sheet(&self, watch: &Watch) -> bool {
        let leaves = |word: &Spelled| word.branches(watch.p(), &watch.end).leaves_sheet();
        *self.leaves_sheet.get_or_init(|| leaves(&self.before) || leaves(&self.after))
    }

    pub fn side(&self, side: Side) -> &Spelled {
        if side == Side::Before { &self.before } else { &self.after }
    }

    /// The word whose tiles List A shows. A move keeps the letters that it erases until it is over.
    pub fn listed(&self, side: Side) -> &Spelled {
        if self.rewrite.is_some() { &self.before } else { self.side(side) }
    }

    /// The letters that the step is about, before it and after.
    pub fn window(&self) -> Option<[Range<usize>; 2]> {
        if let Some(rewrite) = &self.rewrite {
            return Some([rewrite.before.clone(), rewrite.after.clone()]);
        }
        let marked =
            self.after.place(self.marks.first()?.0)?..self.after.place(self.marks.last()?.0)? + 1;
        Some([marked.clone(), marked])
    }

    /// The words that the step shows, each with the letters that must be in view. Those start at
    /// one vertex.
    pub fn parts(&self) -> Vec<(&[Letter], Range<usize>)> {
        let words = [&self.before.letters[..], &self.after.letters];
        let windows = self.window().unwrap_or(words.map(|word| 0..word.len()));
        let stopover = self.rewrite.iter().filter_map(|rewrite| {
            let word = &rewrite.stopover.as_ref()?.word[..];
            Some((word, rewrite.before.start..word.len()))
        });
        words.into_iter().zip(windows).chain(stopover).collect()
    }

    /// The colour of a column's part in this step, if it has one.
    pub fn role(&self, column: Column) -> Option<Role> {
        if self.marks.iter().any(|mark| mark.0 == column) {
            return Some(Role::Moving);
        }
        let (rewrite, place) = (self.rewrite.as_ref()?, self.before.place(column)?);
        match self.after.place(column) {
            None => Some(Role::Cancel),
            Some(_) => rewrite.piece.contains(&place).then_some(Role::Moving),
        }
    }
}

/// The first step after which the word leaves the drawn sheet.
pub(super) fn first_off_sheet(watch: &Watch) -> Option<usize> {
    // The other moves keep each letter on its own line of the graph, or on the line above it.
    let may_leave = |&step: &usize| {
        matches!(
            watch.step(step).action,
            Move::Start
                | Move::Fold { .. }
                | Move::Commute { .. }
                | Move::Rotate { .. }
                | Move::Push { .. }
        )
    };
    let is_off = |&step: &usize| {
        let word =
            Spelled::new(watch.trace.lists_after(step.max(watch.trace.is_inverted(1).into())));
        word.branches(watch.p(), &watch.end).leaves_sheet()
    };
    (0..watch.trace.steps().len()).filter(may_leave).find(is_off)
}
