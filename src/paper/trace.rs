//! A record of the algorithm at work, in which any step can be sought.

use super::observer::{Change, Observer};
use super::{Climb, Lists, Phase, Step, execute, inverse};
use crate::Letter;

/// Every step that the paper's algorithm takes on one word.
///
/// It stores the machine's writes, and a copy of the lists only after as many writes as a copy
/// costs, so it is linear in size.
///
/// ```
/// use bs_geodesic::{Letter, paper::Trace};
/// let trace = Trace::record(2, &[Letter::A; 8]);
/// let fold = trace.find("step2.1").unwrap();
/// assert_eq!(trace.word_after(fold).len(), 7);
/// assert_eq!(trace.geodesic().len(), 6);
/// ```
#[derive(Clone, Debug)]
pub struct Trace {
    p: u32,
    input: Vec<Letter>,
    geodesic: Vec<Letter>,
    climb: Climb,
    record: Record,
    /// A count of changes, and the lists after that many.
    checkpoints: Vec<(usize, Lists)>,
    lengths: Vec<u32>,
}

#[derive(Clone, Debug, Default)]
struct Record {
    steps: Vec<Step>,
    /// For each step, its count within its phase and how many changes are made by its end.
    marks: Vec<(u32, usize)>,
    changes: Vec<Change>,
    /// The phases met so far, each with its number of steps.
    phase_counts: Vec<(Phase, u32)>,
    accesses: u64,
}

impl Observer for Record {
    fn access(&mut self, cells: usize) {
        self.accesses += cells as u64;
    }

    fn change(&mut self, change: Change) {
        self.changes.push(change);
    }

    fn step(&mut self, step: Step) {
        let known = self.phase_counts.iter().position(|&(phase, _)| phase == step.phase);
        let index = known.unwrap_or_else(|| {
            self.phase_counts.push((step.phase, 0));
            self.phase_counts.len() - 1
        });
        let count = &mut self.phase_counts[index].1;
        *count += 1;
        self.marks.push((*count, self.changes.len()));
        self.steps.push(step);
    }
}

impl Trace {
    /// Runs the algorithm on `letters` in BS(1,p) and keeps its steps.
    ///
    /// # Panics
    /// As [`shorten`](super::shorten).
    pub fn record(p: u32, letters: &[Letter]) -> Self {
        let mut record = Record::default();
        let (geodesic, climb) = execute(p, letters, &mut record);

        let mut lists = Lists::new(letters);
        let mut checkpoints = vec![(0, lists.clone())];
        for (change, done) in record.changes.iter().zip(1..) {
            change.apply(&mut lists);
            if done - checkpoints[checkpoints.len() - 1].0 > lists.a.entries().len() {
                checkpoints.push((done, lists.clone()));
            }
        }
        let lengths = lengths(p, letters.len(), &record.steps, &climb);
        Self { p, input: letters.to_vec(), geodesic, climb, record, checkpoints, lengths }
    }

    /// The p of BS(1,p).
    pub fn p(&self) -> u32 {
        self.p
    }

    /// The word that the trace began with.
    pub fn input(&self) -> &[Letter] {
        &self.input
    }

    /// The word that it ended with.
    pub fn geodesic(&self) -> &[Letter] {
        &self.geodesic
    }

    /// What part two worked out.
    ///
    /// ```
    /// # use bs_geodesic::{Letter::*, paper::*};
    /// assert_eq!(Trace::record(2, &[A, A, T]).climb().u.letters(), [T, A]);
    /// ```
    pub fn climb(&self) -> &Climb {
        &self.climb
    }

    /// The steps, from `start` to `result`.
    pub fn steps(&self) -> &[Step] {
        &self.record.steps
    }

    /// The length of [`word_after`](Self::word_after) each step.
    pub fn lengths(&self) -> &[u32] {
        &self.lengths
    }

    /// The lasting name of a step, such as `step3.2`.
    ///
    /// ```
    /// # use bs_geodesic::{Letter::*, paper::*};
    /// assert_eq!(Trace::record(2, &[A; 6]).id(2), "step2.1");
    /// ```
    ///
    /// # Panics
    /// If the trace has no such step.
    pub fn id(&self, step: usize) -> String {
        let phase = self.steps()[step].phase;
        if phase.repeats() {
            format!("{}.{}", phase.name(), self.record.marks[step].0)
        } else {
            phase.name().to_owned()
        }
    }

    /// The step with this id. A phase alone means its first step.
    ///
    /// ```
    /// # use bs_geodesic::{Letter::*, paper::*};
    /// let trace = Trace::record(2, &[A; 6]);
    /// assert_eq!((trace.find("step2"), trace.find("step4")), (Some(2), None));
    /// ```
    pub fn find(&self, id: &str) -> Option<usize> {
        let (name, count) = id.split_once('.').unwrap_or((id, "1"));
        let count: u32 = count.parse().ok()?;
        let mut steps = self.steps().iter().zip(&self.record.marks);
        steps.position(|(step, mark)| mark.0 == count && step.phase.name() == name)
    }

    /// Whether the machine holds the inverse of the input after this step.
    ///
    /// ```
    /// # use bs_geodesic::{Letter::*, paper::*};
    /// let trace = Trace::record(2, &[A, TInv]);
    /// assert!(!trace.is_inverted(0) && trace.is_inverted(1));
    /// ```
    ///
    /// # Panics
    /// If the input was inverted and the trace has no such step.
    pub fn is_inverted(&self, step: usize) -> bool {
        self.steps()[1].phase == Phase::Invert
            && (Phase::Invert..Phase::Restore).contains(&self.steps()[step].phase)
    }

    /// Lists A and B after this step. They stand still in part two.
    ///
    /// ```
    /// # use bs_geodesic::{Letter::*, paper::*};
    /// let lists = Trace::record(2, &[T, A, AInv]).lists_after(1);
    /// assert_eq!(lists.a.entries()[1].to(), Some(Column(4)));
    /// ```
    ///
    /// # Panics
    /// If the trace has no such step.
    pub fn lists_after(&self, step: usize) -> Lists {
        let end = self.record.marks[step].1;
        let nearest = self.checkpoints.partition_point(|&(done, _)| done <= end) - 1;
        let (done, mut lists) = self.checkpoints[nearest].clone();
        for change in &self.record.changes[done..end] {
            change.apply(&mut lists);
        }
        lists
    }

    /// Brings `lists` from the end of the step before to the end of `step`.
    ///
    /// ```
    /// # use bs_geodesic::{Letter::*, paper::*};
    /// let trace = Trace::record(2, &[A; 6]);
    /// let mut lists = trace.lists_after(1);
    /// trace.replay(2, &mut lists);
    /// assert_eq!(lists, trace.lists_after(2));
    /// ```
    ///
    /// # Panics
    /// If the trace has no such step, or `lists` lacks a column that the step writes.
    pub fn replay(&self, step: usize, lists: &mut Lists) {
        for change in self.changes_of(step) {
            change.apply(lists);
        }
    }

    /// Each write of `step` to the `to` row, in order: the column, and where it now points.
    pub(crate) fn pointer_writes(&self, step: usize) -> Vec<(super::Column, super::Column)> {
        let pointer = |change: &Change| {
            if let Change::To(from, to) = *change { Some((from, to)) } else { None }
        };
        self.changes_of(step).iter().filter_map(pointer).collect()
    }

    /// As [`cell_accesses`](super::cell_accesses), for this trace.
    pub(crate) fn cell_accesses(&self) -> u64 {
        self.record.accesses
    }

    fn changes_of(&self, step: usize) -> &[Change] {
        let start = step.checked_sub(1).map_or(0, |before| self.record.marks[before].1);
        &self.record.changes[start..self.record.marks[step].1]
    }

    /// The shortest whole word that the machine holds after this step: the word on List A, then
    /// u, then the best candidate so far.
    ///
    /// ```
    /// # use bs_geodesic::{Letter::*, paper::*};
    /// assert_eq!(Trace::record(2, &[A; 6]).word_after(2), [T, A, A, A, TInv]);
    /// ```
    ///
    /// # Panics
    /// If the trace has no such step.
    pub fn word_after(&self, step: usize) -> Vec<Letter> {
        let Step { phase, action, .. } = self.steps()[step];
        if phase.is_part_one() {
            return self.lists_after(step).a.read().map(|(_, letter)| letter).collect();
        }
        match self.climb.best_after(action) {
            _ if phase >= Phase::Restore => self.geodesic.clone(),
            Some(best) => self.climb.path_of(best).letters(),
            None => self.climb.u.letters(),
        }
    }

    /// The input as the machine works on it: inverted if its t-exponent is negative.
    ///
    /// ```
    /// # use bs_geodesic::{Letter::*, paper::*};
    /// assert_eq!(Trace::record(2, &[A, TInv]).working_input(), [T, AInv]);
    /// ```
    pub fn working_input(&self) -> Vec<Letter> {
        if self.is_inverted(1) { inverse(&self.input) } else { self.input.clone() }
    }
}

fn lengths(p: u32, input: usize, steps: &[Step], climb: &Climb) -> Vec<u32> {
    let mut length = input as u32;
    let after = |step: &Step| {
        length = match climb.best_after(step.action) {
            Some(best) => best.length + climb.u.k as u32,
            None => length - step.action.letters_saved(p),
        };
        length
    };
    steps.iter().map(after).collect()
}
