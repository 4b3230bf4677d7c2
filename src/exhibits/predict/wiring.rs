//! The word that List A would spell if a move's first pointer went where a student says.

use crate::exhibits::watch::{PartOne, Watch};
use crate::paper::{Column, Entry, Symbol};
use crate::{Element, Letter};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Outcome {
    /// The arrows come back to a column that they have passed.
    Circles,
    MissesEnd,
    ReachesEnd,
}

/// Every other pointer moves as it should. An erased column still has its letter and its pointer.
pub(crate) fn follow_guess(watch: &Watch, step: usize, guess: Column) -> (Vec<Letter>, Outcome) {
    let (PartOne { before, after, .. }, rewrite) = watch.move_at(step);
    let entry = |column| {
        after.entry(column).filter(|entry| entry.symbol != Symbol::Blank).or(before.entry(column))
    };
    let (mut letters, mut column) = (Vec::new(), Column::START);
    let mut is_passed = vec![false; before.list_a().entries().len()];
    while !std::mem::replace(&mut is_passed[column.index()], true) {
        let here = entry(column);
        letters.extend(here.and_then(|entry| entry.symbol.letter()));
        let next =
            if column == rewrite.swings[0].from { Some(guess) } else { here.and_then(Entry::to) };
        let Some(next) = next.filter(|next| next.index() < is_passed.len()) else {
            let [spelled, wanted] =
                [&letters, &after.letters].map(|word| Element::from_letters(watch.p(), word));
            return (
                letters,
                if spelled == wanted { Outcome::ReachesEnd } else { Outcome::MissesEnd },
            );
        };
        column = next;
    }
    (letters, Outcome::Circles)
}
