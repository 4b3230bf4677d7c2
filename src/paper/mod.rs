//! The algorithm of Murray Elder, *A linear-time algorithm to compute geodesics in solvable
//! Baumslag-Solitar groups*, with the paper's names and numbering.
//!
//! [`shorten`] runs it, [`Trace`] records every move that the same code makes, and [`cell_accesses`]
//! counts its work. `docs/algorithm.md` lists each departure from the paper's text.

#[macro_use]
mod step;

mod list_a;
mod list_b;
mod machine;
mod observer;
mod part_two;
mod runs;
mod seam;
mod step1_free_reduction;
mod step2_long_runs;
mod step3_new_strikes;
mod step3_strikes;
mod step4_pnp;
mod step5_pinches;
mod step6_push;
mod step7_carry;
mod step8_top_run;
mod subroutines;
mod trace;

pub use list_a::{Column, Entry, ListA, Symbol};
pub use list_b::ListB;
pub use machine::Lists;
pub use part_two::{Candidate, Climb, Corner, Row, StandardForm};
pub use step::{Detour, Move, Order, Phase, Repair, Step, Strikes, WordType};
pub use trace::Trace;

use crate::Letter;
use machine::Machine;
use observer::{AccessCount, Observer};

/// The longest word that the paper's route takes: List A needs 16 bytes a letter.
pub const MAX_LETTERS: usize = 20_000_000;

/// A geodesic for `letters` in BS(1,p), by the paper's route.
///
/// ```
/// use bs_geodesic::Letter::{A, T, TInv};
/// assert_eq!(bs_geodesic::paper::shorten(2, &[A; 8]), [T, A, A, A, A, TInv]);
/// ```
///
/// # Panics
/// If p is not from 2 to 10⁶, or the word is longer than [`MAX_LETTERS`].
pub fn shorten(p: u32, letters: &[Letter]) -> Vec<Letter> {
    execute(p, letters, &mut ()).0
}

/// The length of a geodesic: the paper's second problem.
///
/// ```
/// assert_eq!(bs_geodesic::paper::length(2, &[bs_geodesic::Letter::A; 23]), 10);
/// ```
///
/// # Panics
/// As [`shorten`].
pub fn length(p: u32, letters: &[Letter]) -> usize {
    shorten(p, letters).len()
}

/// Whether the length of a geodesic is less than `k`: the paper's third problem.
///
/// ```
/// use bs_geodesic::{Letter::A, paper::is_within};
/// assert!(is_within(2, &[A; 8], 7) && !is_within(2, &[A; 8], 6));
/// ```
///
/// # Panics
/// As [`shorten`].
pub fn is_within(p: u32, letters: &[Letter], k: usize) -> bool {
    length(p, letters) < k
}

/// How many cells the machine reads and writes while it shortens `letters`.
///
/// ```
/// use bs_geodesic::{Letter, paper::cell_accesses};
/// let cost = |n| cell_accesses(2, &vec![Letter::A; n]);
/// assert!(cost(10_000) < 11 * cost(1_000));
/// ```
///
/// # Panics
/// As [`shorten`].
pub fn cell_accesses(p: u32, letters: &[Letter]) -> u64 {
    let mut count = AccessCount(0);
    execute(p, letters, &mut count);
    count.0
}

/// What both parts work out, for the inverse if the word ends below its start.
pub(crate) fn climb(p: u32, letters: &[Letter]) -> Climb {
    execute(p, letters, &mut ()).1
}

fn execute(p: u32, letters: &[Letter], observer: &mut impl Observer) -> (Vec<Letter>, Climb) {
    assert!((2..=1_000_000).contains(&p), "p is out of range");
    assert!(letters.len() <= MAX_LETTERS, "the word is too long");

    let mut machine = Machine::new(p, letters, observer);
    let inverted = machine.invert_if_descending();
    machine.step1();
    machine.step2();
    machine.step3();
    machine.step4();
    machine.step5();
    machine.step6();
    machine.step7();
    machine.step8();
    let u = machine.into_standard_form();

    let climb = Climb::execute(p, u, observer);
    let mut geodesic = climb.write_geodesic(observer);
    if inverted {
        geodesic = inverse(&geodesic);
        observer.access(2 * geodesic.len());
        observer.step(Step::plain(Phase::Restore, Move::Restore));
    }
    observer.step(Step::plain(Phase::Result, Move::Result));
    (geodesic, climb)
}

/// The same path, walked from its other end.
pub(crate) fn inverse(letters: &[Letter]) -> Vec<Letter> {
    letters.iter().rev().map(|letter| letter.inverse()).collect()
}
