//! A word in any other BS(m,n): its pinches one by one, the verdict of Britton's lemma, and a
//! geodesic where search finds one.

mod draw;

mod layout;
mod problem;
mod prose;

use super::interactive::{Beat, Interactive};
use super::viewport::{Detail, Viewport};
use super::{Exhibit, MOST_ANIMATED, Moment, Shot};
use crate::Letter;
use crate::britton::{Group, Trace};
use crate::exhibits::prose::Prose;
use crate::paper::inverse;
use crate::scene::{Memo, Text};
use crate::sheet::Level;
use crate::sheet::branching::Lines;
use crate::word::Exponents;
use layout::{Layout, fits};
pub(crate) use problem::OtherProblem;
use std::ops::Range;
use std::rc::Rc;

/// Later pinches take one beat each, unless they are replayed.
const PINCHES_IN_BEATS: usize = 2;

/// In the order in which they come.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) enum Step {
    Start,
    Walls,
    /// An `a` next to an `a⁻¹` cancels.
    Cancel,
    Pinch(usize),
    /// The path closes in the plane, but not in the group.
    Plane,
    /// Why what is left has no pinch.
    Turn,
    Verdict,
    Geodesic,
    /// The word is the identity, and is another word with each `a` doubled.
    Hopf,
}

/// The word that is reduced, and the record of that.
pub(crate) struct Reduction {
    /// For an equation, one side and then the inverse of the other.
    pub input: Vec<Letter>,
    pub trace: Trace,
    pub reduced: Vec<Letter>,
}

pub(crate) struct Pinches {
    pub problem: Rc<OtherProblem>,
    /// `None` if the word is too long to draw, or becomes so.
    pub reduction: Option<Reduction>,
    pub steps: Vec<Step>,
    /// The last two, since a step fades in from the one before.
    layouts: Memo<(Step, Viewport), Rc<Layout>, 2>,
}

impl Reduction {
    fn of(problem: &OtherProblem) -> Option<Self> {
        let mut input = problem.text.letters(MOST_ANIMATED)?;
        if let Some(comparison) = &problem.comparison {
            input.extend(inverse(&comparison.text.letters(MOST_ANIMATED - input.len())?));
        }
        let trace = Trace::record(problem.exponents(), &input, MOST_ANIMATED)?;
        Some(Self { reduced: trace.word_after(trace.pinches.len()), input, trace })
    }

    /// The word of which the input is the double, if that shows that the group is not Hopfian.
    /// Doubling is onto when m is 2 and n is odd.
    pub fn half(&self) -> Option<Vec<Letter>> {
        let Exponents { m, n } = self.trace.exponents;
        let word = self.trace.word_after(0);
        let runs = || word.chunk_by(|one, next| one == next && !one.is_t());
        let is_double = runs().all(|run| run[0].is_t() || run.len() % 2 == 0);
        if m != 2 || n % 2 == 0 || !self.reduced.is_empty() || !is_double {
            return None;
        }
        let half: Vec<Letter> =
            runs().flat_map(|run| &run[..run.len().div_ceil(2)]).copied().collect();
        let element =
            Group::new(m, n).ok()?.element(&crate::Word::from_letters(&half).to_string()).ok()?;
        (!element.is_identity()).then_some(half)
    }
}

impl Pinches {
    pub fn open(problem: &Rc<OtherProblem>) -> Self {
        let (reduction, mut steps) = (Reduction::of(problem), vec![Step::Start]);
        if let Some(Reduction { input, trace, reduced }) = &reduction {
            let closes =
                || Lines::of(trace.exponents, Level::GROUND, &[reduced]).closes_in_the_plane(0);
            steps.push(Step::Walls);
            steps.extend((trace.word_after(0) != *input).then_some(Step::Cancel));
            steps.extend((0..trace.pinches.len()).map(Step::Pinch));
            steps.extend((!reduced.is_empty() && fits(reduced) && closes()).then_some(Step::Plane));
            steps.extend(reduced.iter().any(|letter| letter.is_t()).then_some(Step::Turn));
        }
        steps.push(Step::Verdict);
        if !problem.element.is_identity() {
            steps.push(Step::Geodesic);
        } else if reduction.as_ref().and_then(Reduction::half).is_some() {
            steps.push(Step::Hopf);
        }
        Self { problem: problem.clone(), reduction, steps, layouts: Memo::default() }
    }

    fn layout(&self, step: Step, viewport: &Viewport) -> Rc<Layout> {
        let viewport = viewport.settled();
        self.layouts.get((step, viewport), || Rc::new(Layout::new(self, step, viewport)))
    }

    fn name(step: Step) -> String {
        match step {
            Step::Start => "start".into(),
            Step::Walls => "walls".into(),
            Step::Cancel => "cancel".into(),
            Step::Pinch(index) => format!("pinch.{}", index + 1),
            Step::Plane => "plane".into(),
            Step::Turn => "turn".into(),
            Step::Verdict => "verdict".into(),
            Step::Geodesic | Step::Hopf => "result".into(),
        }
    }
}

impl Exhibit for Pinches {
    fn step_count(&self) -> usize {
        self.steps.len()
    }

    fn compose(&self, moment: Moment, viewport: &Viewport) -> Shot {
        draw::moment(self, moment, viewport)
    }
}

impl Interactive for Pinches {
    fn paths(&self, step: usize) -> Vec<Vec<Letter>> {
        let (earlier, own) = layout::words(self, self.steps[step]);
        let beaten = earlier.filter(|_| self.steps[step] == Step::Geodesic);
        own.into_iter().chain(beaten).map(|shown| shown.word).collect()
    }

    fn beats(&self, step: usize, slowly: bool, viewport: &Viewport) -> Vec<Beat> {
        let mut wordings = self.wordings(self.steps[step], viewport);
        let (mut seconds, last) = (1.3, wordings.len() - 1);
        if matches!(self.steps[step], Step::Pinch(index) if index >= PINCHES_IN_BEATS && !slowly) {
            wordings.drain(..last);
            seconds = 2.0;
        }
        wordings.into_iter().map(|wording| Beat { wording, seconds }).collect()
    }

    fn word_length(&self, step: usize) -> Option<usize> {
        Some(layout::words(self, self.steps[step]).1?.part.len())
    }

    /// The last step is always `result`, even if that is the verdict.
    fn id(&self, step: usize) -> Option<String> {
        Some(if step + 1 == self.steps.len() {
            "result".into()
        } else {
            Self::name(self.steps[step])
        })
    }

    fn find(&self, id: &str) -> Option<usize> {
        let last = (id == "result").then_some(self.steps.len() - 1);
        last.or_else(|| self.steps.iter().position(|&step| Self::name(step) == id))
    }

    fn chapters(&self) -> [(&'static str, &'static str, usize); 3] {
        [("Walls", "", 0), ("Pinches", "", 1), ("Result", "", 2)]
    }

    fn outline(&self, _: Detail) -> Vec<(Text, Range<usize>)> {
        let first_from = |first: Step| self.steps.partition_point(|&step| step < first);
        let lines = self.outline_lines();
        let ends = lines[1..].iter().map(|&(first, _)| first_from(first)).chain([self.steps.len()]);
        lines
            .iter()
            .zip(ends)
            .map(|(&(first, title), end)| (self.set(title), first_from(first)..end))
            .collect()
    }
}
