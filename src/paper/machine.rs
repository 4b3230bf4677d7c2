//! The random access machine of part one. Every cell of the lists is read and written here, so the
//! observer misses nothing.

use super::list_b::LevelStrikes;
use super::observer::{Change, Observer};
use super::runs::Run;
use super::seam::Seam;
use super::{Column, Entry, ListA, ListB, Move, Phase, Repair, StandardForm, Step, Symbol};
use crate::Letter;

/// Lists A and B at one moment.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lists {
    /// The word and its pointers.
    pub a: ListA,
    /// The strikes.
    pub b: ListB,
}

impl Lists {
    pub(super) fn new(letters: &[Letter]) -> Self {
        Self { a: ListA::new(letters), b: ListB::default() }
    }
}

pub(super) struct Machine<'a, O> {
    pub p: u32,
    pub phase: Phase,
    /// Steps back when its column is erased, so it always rests on a live one.
    pub cursor: Column,
    /// The word's t-exponent sum.
    pub t_exponent: i32,
    /// Places that Subroutines 1 and 2 have yet to look at.
    pub seams: Vec<Seam>,
    /// One for each column while Step 3 keeps track of runs, and otherwise none.
    pub runs: Vec<Run>,
    lists: Lists,
    pub observer: &'a mut O,
}

impl<'a, O: Observer> Machine<'a, O> {
    pub fn new(p: u32, letters: &[Letter], observer: &'a mut O) -> Self {
        observer.access(4 * (letters.len() + 2));
        observer.step(Step::plain(Phase::Start, Move::Start));
        Self {
            p,
            phase: Phase::Start,
            cursor: Column::START,
            t_exponent: letters.iter().map(|letter| letter.rise()).sum(),
            seams: Vec::new(),
            runs: Vec::new(),
            lists: Lists::new(letters),
            observer,
        }
    }

    pub fn into_standard_form(self) -> StandardForm {
        let observer = self.observer;
        StandardForm::read(self.lists.a.read().map(|(_, letter)| {
            observer.access(2);
            letter
        }))
    }

    pub fn report(&mut self, action: Move, repair: Option<Repair>) {
        self.observer.step(Step { phase: self.phase, action, repair, cursor: self.cursor });
    }

    // Inlining lets the compiler resolve the `Change` at each call, which halves the route's time.
    #[inline(always)]
    pub fn write(&mut self, change: Change) {
        self.observer.access(change.cells());
        self.observer.change(change);
        change.apply(&mut self.lists);
    }

    fn read(&mut self, column: Column) -> &Entry {
        self.observer.access(1);
        &self.lists.a.entries[column.index()]
    }

    pub fn finish(&self) -> Column {
        self.lists.a.finish()
    }

    pub fn symbol(&mut self, column: Column) -> Symbol {
        self.read(column).symbol
    }

    pub fn holds(&mut self, column: Column, letter: Letter) -> bool {
        self.symbol(column) == Symbol::Letter(letter)
    }

    pub fn t_exp(&mut self, column: Column) -> Option<i32> {
        self.read(column).t_exp()
    }

    pub fn next(&mut self, column: Column) -> Column {
        self.read(column).to
    }

    pub fn previous(&mut self, column: Column) -> Column {
        self.read(column).from
    }

    /// The first `t`, `t⁻¹` or F after `column`.
    #[inline]
    pub fn next_t(&mut self, column: Column) -> Column {
        let mut column = self.next(column);
        while self.symbol(column).is_a() {
            let last = if self.tracks_runs() { self.run_at(column).last } else { column };
            column = self.next(last);
        }
        column
    }

    /// The last `t`, `t⁻¹` or S before `column`, and how many letters lie between. While runs are
    /// tracked, a run that `column` itself is in counts whole.
    #[inline]
    pub fn previous_t(&mut self, column: Column) -> (Column, u32) {
        let (mut column, mut run) = (self.previous(column), 0);
        while self.symbol(column).is_a() {
            let Run { first, letters, .. } =
                if self.tracks_runs() { self.run_at(column) } else { Run::of_one(column) };
            (column, run) = (self.previous(first), run + letters);
        }
        (column, run)
    }

    pub fn forward(&mut self, column: Column, letters: u32) -> Column {
        (0..letters).fold(column, |column, _| self.next(column))
    }

    pub fn back(&mut self, column: Column, letters: u32) -> Column {
        (0..letters).fold(column, |column, _| self.previous(column))
    }

    pub fn link(&mut self, left: Column, right: Column) {
        self.write(Change::To(left, right));
        self.write(Change::From(right, left));
    }

    pub fn overwrite(&mut self, column: Column, letter: Letter) {
        let entry = Entry { symbol: Symbol::Letter(letter), ..*self.read(column) };
        self.write(Change::Entry(column, entry));
    }

    /// Erases the letters from `first` to `last` from both lists; returns the column before them.
    #[inline]
    pub fn erase(&mut self, first: Column, last: Column) -> Column {
        let (before, after) = (self.previous(first), self.next(last));
        let mut column = first;
        while column != after {
            if let Some(level) = self.t_exp(column) {
                let strikes = self.strikes(level).without(column);
                self.write(Change::Strikes(level, strikes));
            }
            if self.cursor == column {
                self.cursor = before;
            }
            let next = self.next(column);
            if self.tracks_runs() {
                self.leave_run(column, [before, next]);
            }
            self.write(Change::Entry(column, Entry::BLANK));
            column = next;
        }
        self.link(before, after);
        before
    }

    /// Moves the subword from `first` to `last` behind `target`, with six pointer writes.
    pub fn move_behind(&mut self, first: Column, last: Column, target: Column) {
        let (before, after) = (self.previous(first), self.next(last));
        self.link(before, after);
        let next = self.next(target);
        self.link(target, first);
        self.link(last, next);
    }

    pub fn strikes(&mut self, level: i32) -> LevelStrikes {
        self.observer.access(3);
        self.lists.b.get(level)
    }

    /// The first column in List B that arrives at `level` by `letter`.
    pub fn strike_by(&mut self, level: i32, letter: Letter) -> Option<Column> {
        let strikes = self.strikes(level);
        strikes.columns().iter().copied().find(|&column| self.holds(column, letter))
    }

    /// Enters a `t` or `t⁻¹` in row 3 and in List B; returns the level's strikes.
    #[inline]
    pub fn register(&mut self, column: Column, level: i32) -> LevelStrikes {
        let strikes = self.strikes(level).with(column);
        self.write(Change::TExp(column, level));
        self.write(Change::Strikes(level, strikes));
        strikes
    }
}
