//! Why a step is right: a few reasons, each a small motion on this word's own numbers.

pub(crate) mod corners;
pub(crate) mod heights;
pub(crate) mod pair;
mod prose;
pub(crate) mod shifting;

use super::watch::Watch;
use crate::Letter;
use crate::Letter::{A, AInv, T, TInv};
use crate::exhibits::explore::cost::Cost;
use crate::exhibits::explore::cost::measure::{Family, Laboratory};
use crate::exhibits::explore::distance::Distances;
use crate::exhibits::interactive::{Beat, Interactive};
use crate::exhibits::parts::backdrop::turned_shot;
use crate::exhibits::parts::word_line::WordLine;
use crate::exhibits::problem::{Problem, Refusal};
use crate::exhibits::prose::Prose;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::{Exhibit, MOST_ANIMATED, Moment, Shot};
use crate::paper::{Move, StandardForm, inverse};
use crate::scene::{Ink, Stroke, ease};
use crate::sheet::turn::{Strand, Turned};
use crate::sheet::{Branches, Position, powers};
use corners::TwoWaysUp;
use heights::Heights;
use pair::Pair;
use shifting::Shifting;
use std::cell::OnceCell;
use std::rc::Rc;

/// The ball is grown only if it touches E by this radius.
const WIDEST_CHECK: usize = 12;
const LENGTH_CHARTED: usize = 10_000;

pub(crate) enum Reason {
    Climbing(Pair),
    /// The letters that a move changes, before it and after.
    ShortCut(Pair),
    TwoOrders(Pair),
    Backwards(Pair),
    /// A word, and the tidy word for the same element.
    LeavesSheet([Vec<Letter>; 2]),
    OneSheet([Vec<Letter>; 2]),
    Shifting(Shifting),
    Corners(TwoWaysUp),
    Heights(Heights),
    Ball(Distances),
    Linear(Chart),
}

/// The chart of costs, whose words are traced only when it is looked at.
pub(crate) struct Chart {
    laboratory: Rc<Laboratory>,
    cost: OnceCell<Cost>,
}

impl Chart {
    fn new(laboratory: &Rc<Laboratory>) -> Self {
        Self { laboratory: laboratory.clone(), cost: OnceCell::new() }
    }

    fn cost(&self) -> &Cost {
        self.cost.get_or_init(|| Cost::new(&self.laboratory, Family::Hill, LENGTH_CHARTED))
    }
}

/// The reasons for one step. Each is a step of this exhibit.
pub(crate) struct Why {
    watch: Rc<Watch>,
    step: usize,
    pub reasons: Vec<Reason>,
}

impl Why {
    pub fn open(problem: &Problem, step: usize) -> Result<Self, Refusal> {
        let watch = problem.watched()?;
        let (step, p) = (step.min(watch.step_count() - 1), watch.p());
        let words = |letters: Vec<Letter>| {
            [letters, if watch.is_turned_round(step) { inverse(&watch.u) } else { watch.u.clone() }]
        };
        let leaves_sheet =
            |word: &[Letter]| Branches::of(p, &Position::of(word), word).leaves_sheet();
        let now = || watch.trace.word_after(step);
        // A word that keeps to the sheet has no side branch to show, so it is given one.
        let branching = |word: Vec<Letter>| {
            let other = with_side_branches(&watch.trace.climb().u);
            let other = if watch.is_turned_round(step) { inverse(&other) } else { other };
            let spur = [&word[..], &[A, T, TInv, AInv]].concat();
            let is_off = |word: &&Vec<Letter>| leaves_sheet(word);
            words([&word, &other].into_iter().find(is_off).unwrap_or(&spur).clone())
        };
        let laboratory = Laboratory::of(problem)?;
        let one_sheet = |word| Reason::OneSheet(branching(word));
        let short_cut = |step| Reason::ShortCut(Pair::short_cut(&watch, step));
        let (linear, heights) = (
            || Reason::Linear(Chart::new(&laboratory)),
            || Reason::Heights(Heights::new(&watch, step)),
        );
        let mut reasons = match watch.step(step).action {
            Move::Start if 3 * p as usize <= MOST_ANIMATED => {
                vec![Reason::Climbing(Pair::of([vec![A; 3 * p as usize], vec![T, A, A, A, TInv]]))]
            }
            Move::Start => vec![one_sheet(now())],
            Move::Invert | Move::Restore => vec![Reason::Backwards(Pair::backwards(&watch, step))],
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
            Move::Scanned => vec![one_sheet(now()), linear()],
            Move::Classify(_) => vec![one_sheet(now())],
            Move::StandardForm => vec![one_sheet(watch.input.clone())],
            Move::Brick { .. } | Move::Discard { .. } => {
                vec![Reason::Corners(TwoWaysUp::new(&watch, step))]
            }
            Move::Store { .. } | Move::Top | Move::Candidate { .. } | Move::LeaveDiagram { .. } => {
                vec![heights()]
            }
            Move::Result => {
                let is_small = (1..=WIDEST_CHECK).contains(&watch.geodesic.len());
                let ball = is_small.then(|| Distances::open(problem, 0, None)).transpose()?;
                [heights()].into_iter().chain(ball.map(Reason::Ball)).chain([linear()]).collect()
            }
        };
        let is_about_sheets = step == 0 || matches!(reasons[0], Reason::OneSheet(_));
        if is_about_sheets || (watch.step(step).phase.is_part_one() && leaves_sheet(&now())) {
            let place = if is_about_sheets { 1 } else { reasons.len() };
            let word =
                if watch.step(step).phase.is_part_one() { now() } else { watch.input.clone() };
            reasons.insert(place, Reason::LeavesSheet(branching(word)));
        }
        Ok(Self { watch, step, reasons })
    }

    fn draw_tree(&self, words: &[Vec<Letter>; 2], turn: f64, viewport: &Viewport) -> Shot {
        let [word, tidy] =
            [("with a side trip", Ink::Word, 6.5, 0), ("on one wall", Ink::Moving, 3.0, 1)].map(
                |(name, ink, width, index)| {
                    let (letters, stroke) = (&words[index], Stroke::solid(ink, width));
                    (
                        Strand { letters, from: 0, stroke },
                        WordLine::new(name, name, powers(letters, &[]), ink),
                    )
                },
            );
        let (sheet, strands) = (&Position::of(&words[1]), &[word.0, tidy.0]);
        let turned = Turned { p: self.watch.p(), sheet, strands, ends: &["E"], marks: &[] };
        turned_shot(
            &turned,
            &self.watch.alphabet,
            &Viewport { turn, ..*viewport },
            &[word.1, tidy.1],
        )
    }
}

/// The same element as u, with each run that can be put off until the last descent walked there.
fn with_side_branches(u: &StandardForm) -> Vec<Letter> {
    let mut climb = StandardForm { m: 0, ..u.clone() };
    let top = climb.exponents.len() - 1;
    let mut descent = Vec::new();
    for run in climb.exponents[top - u.m..top].iter_mut().rev().map(std::mem::take) {
        descent.push(TInv);
        descent.extend(vec![Letter::along(run); run.unsigned_abs() as usize]);
    }
    [climb.letters(), descent].concat()
}

impl Exhibit for Why {
    fn step_count(&self) -> usize {
        self.reasons.len()
    }

    fn draw(&self, Moment { step, progress, .. }: Moment, viewport: &Viewport) -> Shot {
        // The user's view and zoom apply to Watch, and not to its reasons.
        let Viewport { width, height, detail, .. } = *viewport;
        let viewport = &Viewport { width, height, detail, ..Viewport::default() };
        let (watch, mut scene) = (&self.watch, viewport.blank_scene(&self.watch.alphabet));
        let moment = Moment { progress, ..Moment::at_rest(0) };
        match &self.reasons[step] {
            Reason::Climbing(pair)
            | Reason::ShortCut(pair)
            | Reason::TwoOrders(pair)
            | Reason::Backwards(pair) => {
                pair.draw(&mut scene, watch, progress, viewport);
            }
            Reason::LeavesSheet(words) | Reason::OneSheet(words) => {
                scene = self.draw_tree(words, 0.7 * ease(progress, 0.0, 1.0), viewport).scene;
            }
            Reason::Shifting(shifting) => shifting.draw(&mut scene, progress, viewport),
            Reason::Corners(ways) => ways.draw(&mut scene, watch, progress, viewport),
            Reason::Heights(heights) => heights.draw(&mut scene, watch, progress, viewport),
            Reason::Ball(ball) => scene = ball.grown(progress).draw(moment, viewport).scene,
            Reason::Linear(chart) => scene = chart.cost().draw(moment, viewport).scene,
        }
        Shot::new(scene, None)
    }
}

impl Interactive for Why {
    fn beats(&self, step: usize, _: bool, viewport: &Viewport) -> Vec<Beat> {
        vec![Beat { wording: self.tell(step, viewport), seconds: 4.0 }]
    }
}
