//! A step is played in beats, each one act, the first time that its kind occurs. Repeats are brisk.
//! Pointers swing one at a time only in a move that has more of them than any before.

use super::Watch;
use super::layout::Layout;
use super::part_one::PartOne;
use super::rewrite::Rewrite;
use super::spelled::Spelled;
use crate::exhibits::viewport::Detail;
use crate::paper::{Move, Trace};
use crate::scene::ease;
use std::collections::HashSet;
use std::mem::discriminant;
use std::ops::Range;

/// In a longer word, the bead reads only the stretch that changed.
pub(super) const MOST_READ_WHOLE: usize = 24;

/// A carry writes one pointer twice, but no move changes more than this many.
const MOST_SWINGS: usize = 3;

/// What happens in one beat.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Act {
    /// The whole step at once.
    Whole,
    /// List A comes on, and is read through.
    ListAppears,
    /// The letters that matter are picked out.
    Pick,
    /// Some columns get other letters.
    Overwrite,
    /// The pointer with this index in [`Rewrite::swings`] changes.
    Swing(usize),
    /// All of a move's writes at once.
    Rewire,
    /// A bead reads the new word.
    Read,
    /// Nothing moves: the word has left the sheet for the first time.
    OtherSheet,
    /// A bead reads up to a row's third crossing, and each level's arrivals are noted.
    Scan,
    /// The legs of the tidy word are pointed out in turn.
    Tidy,
    /// Nothing moves: only tidy paths need be compared.
    TidySuffices,
    /// A row rises, and u reaches it.
    Lay,
    /// The vertical through S is drawn through its brick, and climbs another wall.
    Straddle,
    /// The paths to its two corners are drawn.
    Corners,
    /// The path to one of them is walked from the row below, counting its steps.
    Sum(usize),
    /// A path walks on below the corner at U, and climbs one brick later.
    ClimbLater,
    /// Costs spread outwards from the corners.
    Spread,
    /// Each edge of the geodesic shows what it adds to x.
    Worth,
    /// The edges that go against the sum are lit.
    Change,
    /// The best path that keeps only the corner at U is drawn beside the geodesic.
    OneCorner,
}

/// How far each act of a step has come, at one moment.
#[derive(Clone)]
pub(super) struct Cues {
    acts: Vec<Act>,
    /// Whole acts done, and a share of the next.
    done: f64,
    /// How far the camera has come from the step before. Nothing acts until it is there.
    pub arrival: f64,
}

impl Cues {
    pub fn at_rest() -> Self {
        Self { acts: vec![Act::Whole], done: 1.0, arrival: 1.0 }
    }

    /// `lead` is the share of the first beat that the arrival takes.
    pub fn new(acts: Vec<Act>, progress: f64, lead: f64) -> Self {
        // Rounded, so that a progress of 1/3 in three beats is exactly the end of the first.
        let beats = (progress * acts.len() as f64 * 1e9).round() / 1e9;
        let done = if beats < 1.0 { ((beats - lead) / (1.0 - lead)).max(0.0) } else { beats };
        Self { acts, done, arrival: ease(beats, 0.0, lead) }
    }

    pub fn is_brisk(&self) -> bool {
        self.brisk_beat().is_some()
    }

    /// The beat that runs together all the acts that have none of their own.
    fn brisk_beat(&self) -> Option<usize> {
        (self.acts[0] == Act::Whole)
            .then_some(0)
            .or(self.acts.iter().position(|&it| it == Act::Rewire))
    }

    /// From 0 to 1 at a steady rate.
    pub fn steady(&self, act: Act) -> f64 {
        if let Some(index) = self.acts.iter().position(|&other| other == act) {
            return (self.done - index as f64).clamp(0.0, 1.0);
        }
        let Some(beat) = self.brisk_beat() else { return 1.0 };
        let (start, end) = match act {
            Act::ListAppears
            | Act::Pick
            | Act::Whole
            | Act::Scan
            | Act::Rewire
            | Act::Tidy
            | Act::TidySuffices
            | Act::Straddle
            | Act::ClimbLater
            | Act::Worth
            | Act::Change
            | Act::OneCorner => return 1.0,
            Act::Overwrite | Act::Swing(_) => (0.0, 0.85),
            Act::Read | Act::OtherSheet => (0.85, 1.0),
            Act::Lay => (0.0, 0.5),
            Act::Corners | Act::Sum(_) => (0.3, 0.8),
            Act::Spread => (0.7, 1.0),
        };
        ((self.done - beat as f64 - start) / (end - start)).clamp(0.0, 1.0)
    }

    pub fn has(&self, act: Act) -> bool {
        self.acts.contains(&act)
    }

    /// From 0 to 1, slow at both ends.
    pub fn of(&self, act: Act) -> f64 {
        ease(self.steady(act), 0.0, 1.0)
    }

    /// The act in which a bead is running, and how far it has come.
    pub fn bead(&self) -> Option<(Act, f64)> {
        let act = *self.acts.get(self.done as usize)?;
        (matches!(act, Act::ListAppears | Act::Read | Act::Scan) && self.done.fract() > 0.0)
            .then_some((act, self.done.fract()))
    }
}

impl Rewrite {
    /// The acts in which the path moves.
    pub(super) fn stages(&self) -> Vec<Act> {
        let overwrite = (!self.overwritten.is_empty()).then_some(Act::Overwrite);
        overwrite.into_iter().chain((0..self.swings.len()).map(Act::Swing)).collect()
    }

    /// How far the last pointer has swung.
    pub(super) fn finish(&self, cues: &Cues) -> f64 {
        cues.of(Act::Swing(self.swings.len() - 1))
    }
}

/// The steps that are played in beats.
pub(super) struct SlowSteps {
    /// The first of each kind.
    steps: HashSet<usize>,
    /// Those of them whose pointers swing one at a time.
    swung: Vec<usize>,
    /// The first two rows with two corners, which are in `steps` too. One names its corners, and the
    /// other walks their sums.
    pub bricks: [Option<usize>; 2],
    /// The first step that finds a row that is crossed three times.
    pub detour: Option<usize>,
}

impl SlowSteps {
    pub fn of(trace: &Trace) -> Self {
        let (mut kinds, mut steps, mut bricks) = (HashSet::new(), HashSet::new(), Vec::new());
        let (mut swung, mut most_swings) = (Vec::new(), 0);
        for (index, step) in trace.steps().iter().enumerate() {
            let is_first = match step.action {
                Move::Brick { row } if trace.climb().rows[row].beside_u.is_some() => {
                    bricks.push(index);
                    bricks.len() <= 2
                }
                // To a student both are one row that is crossed three times.
                Move::ThreeStrikes(_) | Move::ThirdCrossing { .. } => kinds.insert(None),
                action => kinds.insert(Some(discriminant(&action))),
            };
            if is_first {
                steps.insert(index);
                let swings = trace.pointer_writes(index).len().min(MOST_SWINGS);
                swung.extend((swings > most_swings).then_some(index));
                most_swings = most_swings.max(swings);
            }
        }
        let detour = trace
            .steps()
            .iter()
            .position(|it| matches!(it.action, Move::ThreeStrikes(_) | Move::ThirdCrossing { .. }));
        Self { steps, swung, bricks: [0, 1].map(|nth| bricks.get(nth).copied()), detour }
    }
}

impl Watch {
    /// Whether a step has one beat, as a repeat of an earlier kind that shows nothing new.
    pub(super) fn is_a_repeat(&self, step: usize) -> bool {
        !self.slow_steps.steps.contains(&step) && self.first_off_sheet() != Some(step)
    }
}

impl Layout {
    pub(super) fn acts(&self, watch: &Watch, slowly: bool) -> Vec<Act> {
        let (step, mut acts) = (self.step, Vec::new());
        if watch.has_list(step) && !watch.has_list(step - 1) {
            acts.push(Act::ListAppears);
        }
        if slowly || watch.slow_steps.steps.contains(&step) {
            acts.extend(self.slow_acts(watch, slowly));
        }
        if acts.is_empty() {
            acts.push(Act::Whole);
        }
        let is_off_sheet = self.part_one.as_ref().is_some_and(|state| state.leaves_sheet(watch));
        if step > 0 && is_off_sheet && watch.first_off_sheet() == Some(step) {
            acts.push(Act::OtherSheet);
        }
        acts
    }

    /// The beats of a step that has several.
    fn slow_acts(&self, watch: &Watch, is_replay: bool) -> Vec<Act> {
        if let Some(rewrite) = self.part_one.as_ref().and_then(|state| state.rewrite.as_ref()) {
            if !is_replay && !watch.slow_steps.swung.contains(&self.step) {
                return vec![Act::Pick, Act::Rewire];
            }
            return [&[Act::Pick], &rewrite.stages()[..], &[Act::Read]].concat();
        }
        let is_plain = self.viewport.detail == Detail::Plain;
        match watch.step(self.step).action {
            Move::ThreeStrikes(_) | Move::ThirdCrossing { .. } if is_plain => {
                vec![Act::Scan, Act::Whole]
            }
            Move::StandardForm if is_plain && !watch.u.is_empty() => {
                vec![Act::Tidy, Act::TidySuffices, Act::Whole]
            }
            Move::Brick { row } => {
                let row = watch.trace.climb().rows[row];
                let mut acts = match row.beside_u {
                    None => vec![Act::Lay, Act::Corners],
                    _ if watch.slow_steps.bricks[0] == Some(self.step) => {
                        let later = row.discarded().is_none().then_some(Act::ClimbLater);
                        [Act::Lay, Act::Straddle, Act::Corners].into_iter().chain(later).collect()
                    }
                    _ => vec![Act::Lay, Act::Sum(0), Act::Sum(1)],
                };
                // Costs along a row mean nothing until a corner that is too dear has gone.
                acts.extend(row.discarded().is_none().then_some(Act::Spread));
                acts
            }
            Move::Result => watch.second_corner().map_or(Vec::new(), |win| {
                let change = win.change.as_ref().map(|_| Act::Change);
                [Act::Whole, Act::Worth].into_iter().chain(change).chain([Act::OneCorner]).collect()
            }),
            _ => Vec::new(),
        }
    }

    /// The seconds that the camera takes to come from the step before.
    pub(super) fn arrival_time(&self, was: &Self) -> f64 {
        if discriminant(&was.camera.scale) != discriminant(&self.camera.scale) {
            1.4
        } else if was.camera == self.camera {
            0.3
        } else {
            0.8
        }
    }

    /// The seconds that an act takes.
    pub(super) fn act_time(&self, watch: &Watch, act: Act) -> f64 {
        match act {
            Act::Whole => match &self.part_one {
                Some(_)
                    if matches!(
                        watch.step(self.step).action,
                        Move::Scanned | Move::Classify(_)
                    ) =>
                {
                    0.3
                }
                Some(_) => 0.9,
                None => 1.3,
            },
            Act::ListAppears | Act::Read | Act::Scan => {
                let letters =
                    self.part_one.as_ref().map_or(0, |state| state.read_through(act).1.len());
                (0.2 * letters as f64).clamp(0.8, 2.6)
            }
            Act::Pick | Act::OtherSheet | Act::TidySuffices => 0.5,
            Act::Overwrite
            | Act::Swing(_)
            | Act::Rewire
            | Act::ClimbLater
            | Act::Corners
            | Act::Spread
            | Act::Straddle
            | Act::Change => 1.3,
            Act::Sum(_) => 2.0,
            Act::Tidy | Act::Worth | Act::OneCorner => 2.6,
            Act::Lay => 1.6,
        }
    }
}

impl PartOne {
    /// The word that the bead reads in `act`, and which of its letters.
    pub(super) fn read_through(&self, act: Act) -> (&Spelled, Range<usize>) {
        let word = if act == Act::ListAppears { &self.before } else { &self.after };
        let length = word.letters.len();
        let letters = match &self.rewrite {
            _ if act == Act::Scan => {
                let end = word.place(self.cursor).map_or(length, |place| place + 1);
                end.saturating_sub(MOST_READ_WHOLE / 2)..end
            }
            _ if length <= MOST_READ_WHOLE => 0..length,
            Some(rewrite) => {
                let window = if act == Act::ListAppears { &rewrite.before } else { &rewrite.after };
                window.start.saturating_sub(2)..(window.end + 2).min(length)
            }
            None => 0..MOST_READ_WHOLE / 3,
        };
        (word, letters)
    }
}
