//! How the machine reports what it does.

use super::list_b::LevelStrikes;
use super::{Column, Entry, Lists, Step};

/// One write to List A or List B.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Change {
    Entry(Column, Entry),
    TExp(Column, i32),
    To(Column, Column),
    From(Column, Column),
    Strikes(i32, LevelStrikes),
    /// List A ends at this column.
    LastColumn(Column),
}

impl Change {
    pub fn cells(self) -> usize {
        match self {
            Self::Entry(..) => 4,
            Self::Strikes(..) => 3,
            Self::TExp(..) | Self::To(..) | Self::From(..) | Self::LastColumn(_) => 1,
        }
    }

    // For the reason given at `Machine::write`.
    #[inline(always)]
    pub fn apply(self, lists: &mut Lists) {
        let entries = &mut lists.a.entries;
        match self {
            Self::Entry(column, entry) => entries[column.index()] = entry,
            Self::TExp(column, level) => entries[column.index()].t_exp = level,
            Self::To(column, to) => entries[column.index()].to = to,
            Self::From(column, from) => entries[column.index()].from = from,
            Self::Strikes(level, strikes) => lists.b.set(level, strikes),
            Self::LastColumn(column) => entries.truncate(column.index() + 1),
        }
    }
}

/// Watches the machine. The unit observer does nothing and compiles away.
pub(super) trait Observer {
    /// Up to this p, walking a run is quicker than keeping track of it. A test raises it, to
    /// compare the two.
    const LARGEST_WALKED_P: u32 = 8;

    /// So many cells were read or written.
    fn access(&mut self, _cells: usize) {}
    fn change(&mut self, _change: Change) {}
    /// The changes since the last step make up this one.
    fn step(&mut self, _step: Step) {}
}

impl Observer for () {}

pub(super) struct AccessCount(pub u64);

impl Observer for AccessCount {
    fn access(&mut self, cells: usize) {
        self.0 += cells as u64;
    }
}
