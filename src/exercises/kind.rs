//! The idea that an exercise needs.

use std::fmt;
use std::str::FromStr;

use super::solution::{Turns, levels_of};
use crate::word::characters::abbreviated;
use crate::{Error, Letter, paper};

/// A word has at most one kind: the first of `dip`, `climb`, `tidy` and `change` that holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// Part one leaves a geodesic.
    Tidy,
    /// Every geodesic goes higher than the word does.
    Climb,
    /// Part two does strictly better with its second corner than without.
    Change,
    /// The x of E is a fraction, so every path to it goes below S.
    Dip,
}

impl Kind {
    pub const ALL: [Self; 4] = [Self::Tidy, Self::Climb, Self::Change, Self::Dip];

    /// That of a word that does not end below S. `turns` are its element's.
    pub(super) fn of(p: u32, word: &[Letter], turns: &Turns) -> Option<Self> {
        if turns.bottom < 0 {
            return Some(Self::Dip);
        }
        if turns.winner().level > levels_of(word)[1] {
            return Some(Self::Climb);
        }
        let climb = paper::climb(p, word);
        let length = climb.candidates[climb.best].length as usize;
        if climb.u.letters().len() == length {
            return Some(Self::Tidy);
        }
        (climb.best_through_u(p).letters().len() > length).then_some(Self::Change)
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(["tidy", "climb", "change", "dip"][*self as usize])
    }
}

impl FromStr for Kind {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL.into_iter().find(|kind| kind.to_string() == name).ok_or_else(|| {
            Error::new(format!("there is no kind `{}`", abbreviated(name, 40)))
                .with_hint("choose tidy, climb, change or dip")
        })
    }
}
