//! A question before a move, and what comes of an answer to it.

mod guess;
pub(crate) mod questions;
pub(crate) mod wiring;

use super::watch::{Still, Watch};
use super::why::heights::Heights;
use super::why::{Reason, Why};
use crate::Error;
use crate::Letter;
use crate::exhibits::interactive::{Beat, Interactive};
use crate::exhibits::problem::{Problem, Refusal};
use crate::exhibits::prose::Prose;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::{Exhibit, Moment, Shot};
use crate::paper::{Column, Move};
use kurbo::Point;
use questions::{asks_what_to_keep, question};
use std::rc::Rc;

/// The picture that goes with a question, or with a guess at it.
pub(crate) struct Asked {
    watch: Rc<Watch>,
    step: usize,
    guess: Option<u32>,
    /// In part two a guess is answered by the step's reason, which draws both ways.
    why: Why,
}

impl Asked {
    pub fn open(problem: &Problem, step: usize, guess: Option<u32>) -> Result<Self, Refusal> {
        let watch = problem.watched()?;
        if question(&watch, step).is_none() {
            return Err(Error::new("this step has no question").into());
        }
        let mut why = Why::open(problem, step)?;
        // The heights that are still to try would give the next answers away.
        if let Reason::Heights(heights) = &mut why.reasons[0] {
            *heights = Heights::so_far(&watch, step);
        }
        Ok(Self { watch, step, guess, why })
    }
}

impl Exhibit for Asked {
    fn compose(&self, moment: Moment, viewport: &Viewport) -> Shot {
        let Self { watch, step, guess, why } = self;
        match (watch.step(*step).action, guess) {
            (Move::Brick { .. }, None) if asks_what_to_keep(watch, *step) => {
                watch.compose(watch.once_corners_are_costed(*step, viewport), viewport)
            }
            (Move::Brick { .. }, _) => watch
                .compose(Moment { masked: guess.is_none(), ..Moment::at_rest(*step) }, viewport),
            _ if watch.has_list(*step) => Shot::new(
                guess::draw(watch, *step, guess.map(Column), moment.progress, viewport),
                None,
            ),
            (_, None) => watch.compose(Moment::at_rest(step - 1), viewport),
            (_, Some(_)) => why.compose(moment, viewport),
        }
    }
}

impl Interactive for Asked {
    fn paths(&self, _: usize) -> Vec<Vec<Letter>> {
        self.watch.paths(self.step.saturating_sub(usize::from(self.guess.is_none())))
    }

    fn beats(&self, step: usize, _: bool, viewport: &Viewport) -> Vec<Beat> {
        // In part two a guess is answered by all the beats of a reason.
        let seconds = if self.watch.has_list(self.step) { 2.2 } else { 4.5 };
        vec![Beat { wording: self.tell(step, viewport), seconds }]
    }

    fn pick(&self, at: Point, viewport: &Viewport) -> Option<u32> {
        let Self { watch, step, .. } = self;
        if watch.has_list(*step) {
            return Still::picked(watch, *step, viewport).column_under(at).map(|column| column.0);
        }
        let (Move::Brick { row } | Move::Discard { row }) = watch.step(*step).action else {
            return None;
        };
        let camera = self.compose(Moment::at_rest(0), viewport).camera?;
        let left = watch.trace.climb().rows[row].beside_u?.offset.min(0);
        let gaps =
            [left, left + 1].map(|edges| camera.locate(&watch.beside_u(row, edges)).distance(at));
        (gaps[0].min(gaps[1]) < 44.0).then_some(u32::from(gaps[1] < gaps[0]))
    }
}
