//! Why a step is right: a few reasons, each a few beats on this word's own numbers.

mod backwards;
pub(crate) mod corners;
mod cue;
mod height_bars;
pub(crate) mod heights;
pub(crate) mod leaving;
mod linear;
pub(crate) mod pair;
mod panels;
mod prose;
pub(crate) mod shifting;
pub(crate) mod side_trip;
mod wider;

use super::watch::Watch;
use crate::Letter;
use crate::Letter::{A, T, TInv};
use crate::exhibits::explore::cost::measure::Laboratory;
use crate::exhibits::explore::distance::Distances;
use crate::exhibits::homework::by_hand::ByHand;
use crate::exhibits::interactive::{Beat, Interactive};
use crate::exhibits::problem::{Problem, Refusal};
use crate::exhibits::viewport::Viewport;
use crate::exhibits::{Exhibit, MOST_ANIMATED, Moment, Shot};
use crate::paper::Move;
use crate::sheet::{Branches, Position};
use backwards::Backwards;
use corners::TwoWaysUp;
use cue::Cue;
use heights::Heights;
use leaving::Leaving;
use linear::Linear;
use pair::Pair;
use shifting::Shifting;
use side_trip::SideTrip;
use std::rc::Rc;
use wider::Wider;

/// The ball is grown only if it touches E by this radius.
const WIDEST_CHECK: usize = 12;
const SECONDS_A_BEAT: f64 = 2.6;

pub(crate) enum Reason {
    Climbing(Pair),
    /// The letters that a move changes, before it and after.
    ShortCut(Pair),
    TwoOrders(Pair),
    Backwards(Backwards),
    LeavesSheet(Leaving),
    OneSheet(SideTrip),
    Wider(Wider),
    Shifting(Shifting),
    Corners(TwoWaysUp),
    Heights(Heights),
    Ball(Distances),
    Linear(Box<Linear>),
    ByHand(Rc<ByHand>),
}

/// The reasons for one step. Each is a step of this exhibit. Links name them by their places, so a
/// new reason goes last.
pub(crate) struct Why {
    watch: Rc<Watch>,
    step: usize,
    pub reasons: Vec<Reason>,
}

impl Why {
    pub fn open(problem: &Problem, step: usize) -> Result<Self, Refusal> {
        let (watch, laboratory) = (problem.watched()?, Laboratory::of(problem)?);
        let (step, p) = (step.min(watch.step_count() - 1), watch.p());
        let one_sheet = || Reason::OneSheet(SideTrip::new(&watch, step));
        let short_cut = |step| Reason::ShortCut(Pair::short_cut(&watch, step));
        let linear = || Reason::Linear(Box::new(Linear::new(&laboratory)));
        let heights = || Reason::Heights(Heights::new(&watch, step));
        let mut reasons = match watch.step(step).action {
            Move::Start if 3 * p as usize <= MOST_ANIMATED => {
                vec![Reason::Climbing(Pair::of([vec![A; 3 * p as usize], vec![T, A, A, A, TInv]]))]
            }
            Move::Start => vec![one_sheet()],
            Move::Invert | Move::Restore => vec![Reason::Backwards(Backwards::new(&watch, step))],
            Move::WriteOut { .. } => vec![Reason::Shifting(Shifting::longest(&watch)), linear()],
            Move::Cancel { .. } | Move::Fold { .. } | Move::Pinch { .. } | Move::Carry { .. } => {
                vec![short_cut(step)]
            }
            Move::ThreeStrikes(_) | Move::ThirdCrossing { .. } => vec![short_cut(step + 1)],
            Move::Commute { .. } | Move::Rotate { .. } | Move::Push { .. } => {
                let orders = Pair::two_orders(&watch, step).map(Reason::TwoOrders);
                let slide = Shifting::at(&watch, step).map(Reason::Shifting);
                [orders.unwrap_or_else(|| short_cut(step))].into_iter().chain(slide).collect()
            }
            Move::Register { .. } => vec![linear()],
            Move::Scanned => vec![one_sheet(), linear()],
            Move::Classify(_) | Move::StandardForm => vec![one_sheet()],
            Move::Brick { .. } | Move::Discard { .. } => {
                vec![Reason::Corners(TwoWaysUp::new(&watch, step))]
            }
            Move::Store { .. } | Move::Top | Move::Candidate { .. } | Move::LeaveDiagram { .. } => {
                vec![heights()]
            }
            Move::Result => {
                let is_small = (1..=WIDEST_CHECK).contains(&watch.geodesic.len());
                let ball = is_small.then(|| Distances::open(problem, 0, None)).transpose()?;
                let by_hand = ByHand::of(problem).map(Reason::ByHand);
                [Some(heights()), ball.map(Reason::Ball), Some(linear()), by_hand]
                    .into_iter()
                    .flatten()
                    .collect()
            }
        };
        let leaves_sheet = || {
            let word = watch.trace.word_after(step);
            Branches::of(p, &Position::of(&word), &word).leaves_sheet()
        };
        let is_about_sheets = step == 0 || matches!(reasons[0], Reason::OneSheet(_));
        if is_about_sheets || (watch.step(step).phase.is_part_one() && leaves_sheet()) {
            let place = if is_about_sheets { 1 } else { reasons.len() };
            reasons.insert(place, Reason::LeavesSheet(Leaving::new(&watch, step)));
        }
        reasons.extend((step == 0).then(|| Reason::Wider(Wider::new(&watch))));
        Ok(Self { watch, step, reasons })
    }
}

impl Exhibit for Why {
    fn step_count(&self) -> usize {
        self.reasons.len()
    }

    fn compose(&self, Moment { step, progress, .. }: Moment, viewport: &Viewport) -> Shot {
        // The user's view and zoom apply to Watch, and not to its reasons.
        let Viewport { width, height, detail, .. } = *viewport;
        let viewport = &Viewport { width, height, detail, ..Viewport::default() };
        let (watch, mut scene) = (&self.watch, viewport.blank_scene(&self.watch.alphabet));
        let cue = Cue::new(self.wordings(step, detail).len(), progress);
        match &self.reasons[step] {
            Reason::Climbing(pair) | Reason::ShortCut(pair) | Reason::TwoOrders(pair) => {
                pair.draw(&mut scene, watch, cue, viewport)
            }
            Reason::Backwards(backwards) => backwards.draw(&mut scene, watch, cue, viewport),
            Reason::LeavesSheet(leaving) => scene = leaving.draw(watch, cue, viewport),
            Reason::OneSheet(trip) => scene = trip.draw(watch, cue, viewport),
            Reason::Wider(wider) => wider.draw(&mut scene, watch, cue, viewport),
            Reason::Shifting(shifting) => shifting.draw(&mut scene, cue, viewport),
            Reason::Corners(ways) => ways.draw(&mut scene, watch, cue, viewport),
            Reason::Heights(heights) => heights.draw(&mut scene, watch, cue, viewport),
            Reason::Ball(ball) => {
                scene = ball.grown(progress).compose(Moment::at_rest(0), viewport).scene
            }
            Reason::Linear(linear) => scene = linear.draw(watch, cue, viewport),
            Reason::ByHand(by_hand) => {
                scene = by_hand.draw([0, 1, 2, 3].map(|beat| cue.steady(beat)), viewport)
            }
        }
        Shot::new(scene, None)
    }
}

impl Interactive for Why {
    fn paths(&self, _: usize) -> Vec<Vec<Letter>> {
        self.watch.paths(self.step)
    }

    fn beats(&self, step: usize, _: bool, viewport: &Viewport) -> Vec<Beat> {
        let seconds = if let Reason::Linear(_) = self.reasons[step] { 5.0 } else { SECONDS_A_BEAT };
        self.wordings(step, viewport.detail)
            .into_iter()
            .map(|wording| Beat { wording, seconds })
            .collect()
    }
}
