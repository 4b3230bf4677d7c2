//! Families of words, and the work that four methods do on them.

use crate::Letter::{A, T, TInv};
use crate::exhibits::parts::effort::efforts;
use crate::exhibits::problem::Problem;
use crate::paper::Trace;
use crate::settings::Family;
use crate::sheet::Levels;
use crate::{BigUint, Error, Letter};
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

/// Balls are counted up to this radius, where they are far off any chart.
const WIDEST_BALL: usize = 60;

impl Family {
    pub fn word(self, length: usize) -> Vec<Letter> {
        // Marsaglia's xorshift, so that everyone sees the same random word.
        let mut state = 0x2545_f491_u32;
        let (rise, flat) = (length / 3, length % 3);
        let letter = |index: usize| match self {
            Self::Hill if index < flat => A,
            Self::Hill if index < flat + rise => T,
            Self::Hill => [A, TInv][(index - flat - rise) % 2],
            Self::Stairs => [A, T][index % 2],
            Self::Flat => A,
            Self::Random => {
                state ^= state << 13;
                state ^= state >> 17;
                state ^= state << 5;
                Letter::ALL[(state >> 30) as usize]
            }
        };
        (0..length).map(letter).collect()
    }
}

#[derive(Clone)]
pub(crate) struct Work {
    pub family: Family,
    pub length: usize,
    /// Cells read or written by Elder's machine, counted as it works.
    pub machine: u64,
    /// Calculated from that trace, with each pointer and its twin unwritten, and each shifted letter
    /// read and written.
    pub array: u64,
    /// Calculated for the direct route: each letter is read, each `a` updates its level's total, each
    /// level's total is read and carried, and the answer is written.
    pub tally: u64,
    /// The vertices that are no farther from S than E is, from the counts of growth, up to their limit.
    pub ball: Option<BigUint>,
}

/// Each word is traced once, however often the slider passes it.
pub(crate) struct Laboratory {
    p: u32,
    spheres: Vec<BigUint>,
    known: RefCell<HashMap<(Family, usize), Work>>,
}

impl Laboratory {
    /// The one that all the exhibits of a problem share.
    pub fn of(problem: &Problem) -> Result<Rc<Self>, Error> {
        problem.shared(|| Self::new(problem.group.p()))
    }

    pub fn new(p: u32) -> Result<Self, Error> {
        Ok(Self { p, spheres: crate::growth(p, WIDEST_BALL)?, known: RefCell::default() })
    }

    pub fn measure(&self, family: Family, length: usize) -> Work {
        let mut known = self.known.borrow_mut();
        known.entry((family, length)).or_insert_with(|| self.trace(family, length)).clone()
    }

    fn trace(&self, family: Family, length: usize) -> Work {
        let word = family.word(length);
        let trace = Trace::record(self.p, &word);
        let (machine, effort) = (trace.cell_accesses(), efforts(&trace)[trace.steps().len() - 1]);
        let array = machine + 2 * effort.shifted - 2 * effort.pointers;
        let ball = self.spheres.get(..=trace.geodesic().len()).map(|spheres| spheres.iter().sum());
        let across = word.iter().filter(|letter| !letter.is_t()).count();
        let levels = Levels::of(&word).union(Levels::of(trace.geodesic())).rows() as usize + 1;
        let tally = (length + 2 * across + 2 * levels + trace.geodesic().len()) as u64;
        Work { family, length, machine, array, tally, ball }
    }

    /// Every ball that is not counted is larger than this.
    pub fn widest_ball(&self) -> BigUint {
        self.spheres.iter().sum()
    }
}
