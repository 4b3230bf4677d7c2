//! The word on List A at one moment.

use crate::Letter;
use crate::paper::{Column, Entry, ListA, Lists, Symbol};
use crate::sheet::{Branches, Level, Position};
use std::cell::OnceCell;

/// The machine just before a step acts, or just after.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Side {
    Before,
    After,
}

/// The word as the pointers read it.
pub(crate) struct Spelled {
    pub lists: Lists,
    pub letters: Vec<Letter>,
    pub columns: Vec<Column>,
    places: Vec<u32>,
    branches: OnceCell<Branches>,
}

impl Spelled {
    pub fn new(lists: Lists) -> Self {
        let (columns, letters): (Vec<Column>, _) = lists.a.read().unzip();
        let mut places = vec![u32::MAX; lists.a.entries().len()];
        columns.iter().zip(0..).for_each(|(column, place)| places[column.index()] = place);
        Self { lists, letters, columns, places, branches: OnceCell::new() }
    }

    pub fn list_a(&self) -> &ListA {
        &self.lists.a
    }

    /// Where a column's letter stands in the word.
    pub fn place(&self, column: Column) -> Option<usize> {
        self.places
            .get(column.index())
            .filter(|&&place| place != u32::MAX)
            .map(|&place| place as usize)
    }

    /// The level that the word has reached after `place` letters.
    pub fn level_at(&self, place: usize) -> Level {
        Level(self.letters[..place].iter().map(|letter| letter.rise()).sum())
    }

    /// The column read at `place`, or the last column once the word has run out.
    pub fn column_at(&self, place: usize) -> Column {
        self.columns.get(place).copied().unwrap_or(self.lists.a.finish())
    }

    /// The column read just before `place`.
    pub fn column_before(&self, place: usize) -> Column {
        place.checked_sub(1).map_or(Column::START, |place| self.columns[place])
    }

    pub fn entry(&self, column: Column) -> Option<Entry> {
        self.lists.a.entries().get(column.index()).copied()
    }

    /// Where a column's pointer goes, if that is not to the next column in use.
    pub fn jump(&self, from: Column) -> Option<Column> {
        let later = &self.lists.a.entries()[from.index() + 1..];
        let next = later.iter().position(|entry| entry.symbol != Symbol::Blank);
        self.entry(from)?
            .to()
            .filter(|to| Some(to.index()) != next.map(|next| from.index() + 1 + next))
    }

    pub fn branches(&self, p: u32, sheet: &Position) -> &Branches {
        self.branches.get_or_init(|| Branches::of(p, sheet, &self.letters))
    }
}
