//! The paper's algorithm, step by step.
//!
//! Other exhibits see only what this file exports: the facts of the trace, and [`Still`] to draw
//! List A in a picture of their own.

mod areas;
mod beats;
mod cameras;
mod climbing;
mod draw;
pub(super) mod keys;
mod layout;
mod on_page;
mod part_one;
mod prose;
mod rewrite;
mod second_corner;
mod spelled;

pub(crate) use climbing::{corner_name, cost_on};
pub(crate) use draw::still::Still;
pub(crate) use part_one::PartOne;
pub(crate) use prose::outline::outline;
pub(crate) use rewrite::{Rewrite, Swing};
pub(crate) use spelled::{Side, Spelled};

use super::parts::effort::{Effort, efforts};
use super::viewport::{Detail, Viewport};
use super::{Exhibit, Moment, Shot};
use crate::Letter::{A, T, TInv};
use crate::paper::{Phase, Step, Trace, inverse};
use crate::scene::Memo;
use crate::sheet::{Extent, Masonry, Position};
use crate::{Alphabet, Letter};
use beats::{Act, SlowSteps};
use layout::Layout;
use second_corner::SecondCorner;
use std::cell::OnceCell;
use std::rc::Rc;

/// The page's opening word, for pictures that need an example. With p = 2 it needs every main idea.
pub(crate) const OPENING: [Letter; 13] = [A, T, A, TInv, A, A, T, A, T, T, A, A, TInv];

const MOST_LAYOUTS_KEPT: usize = 4;

/// A trace, ready to be drawn. Geometry is always that of the word that the machine works on:
/// the inverse of a word walks the same path from its other end.
pub(crate) struct Watch {
    pub trace: Trace,
    pub alphabet: Alphabet,
    pub input: Vec<Letter>,
    pub u: Vec<Letter>,
    pub geodesic: Vec<Letter>,
    /// E. The sheet that is drawn is the one through the vertical line at E.
    pub end: Position,
    slow_steps: SlowSteps,
    /// Memos, which never change what is drawn.
    layouts: Memo<(usize, Viewport), Rc<Layout>, MOST_LAYOUTS_KEPT>,
    /// The bricks under the last cameras, which most frames share with the frame before.
    masonry: Masonry,
    all_levels: OnceCell<Extent>,
    first_off_sheet: OnceCell<Option<usize>>,
    efforts: OnceCell<Vec<Effort>>,
    second_corner: OnceCell<Option<SecondCorner>>,
}

impl Watch {
    pub fn new(p: u32, letters: &[Letter], alphabet: &Alphabet) -> Self {
        let trace = Trace::record(p, letters);
        let geodesic = trace.climb().geodesic();
        Self {
            alphabet: alphabet.clone(),
            input: trace.working_input(),
            u: trace.climb().u.letters(),
            end: Position::of(&geodesic),
            geodesic,
            slow_steps: SlowSteps::of(&trace),
            trace,
            layouts: Memo::default(),
            masonry: Masonry::default(),
            all_levels: OnceCell::new(),
            first_off_sheet: OnceCell::new(),
            efforts: OnceCell::new(),
            second_corner: OnceCell::new(),
        }
    }

    pub fn p(&self) -> u32 {
        self.trace.p()
    }

    pub fn step(&self, index: usize) -> Step {
        self.trace.steps()[index]
    }

    /// Whether the step shows the user's word while the machine works on its inverse.
    pub fn is_turned_round(&self, step: usize) -> bool {
        self.trace.is_inverted(1) && !self.trace.is_inverted(step)
    }

    /// A word of the machine's, walked the way that this step shows it.
    pub fn as_shown(&self, step: usize, letters: &[Letter]) -> Vec<Letter> {
        if self.is_turned_round(step) { inverse(letters) } else { letters.to_vec() }
    }

    /// How much higher the levels are numbered on the screen than the machine counts them.
    pub fn renumbering(&self, step: usize) -> i32 {
        if self.is_turned_round(step) { -self.end.level.0 } else { 0 }
    }

    /// What the moves have cost by the end of this step.
    pub fn effort(&self, step: usize) -> Effort {
        self.efforts.get_or_init(|| efforts(&self.trace))[step]
    }

    /// Whether List A is on the screen after this step.
    pub fn has_list(&self, step: usize) -> bool {
        self.step(step).phase.step_number().is_some()
    }

    /// The first step of `phase` or of anything later.
    pub fn first_from(&self, phase: Phase) -> usize {
        self.trace.steps().iter().take_while(|step| step.phase < phase).count()
    }

    /// In a step that lays a row: both corners have their costs, and nothing has come of those yet.
    pub fn once_corners_are_costed(&self, step: usize, viewport: &Viewport) -> Moment {
        let acts = self.layout(step, viewport).acts(self, true);
        let done =
            acts.iter().take_while(|act| !matches!(act, Act::ClimbLater | Act::Spread)).count();
        Moment { step, progress: done as f64 / acts.len() as f64, masked: false, slowly: true }
    }

    /// The word before and after a step that moves pointers, and its move.
    pub fn move_at(&self, step: usize) -> (PartOne, Rewrite) {
        let mut state = PartOne::at(self, step, Detail::Plain).expect("the step is in part one");
        let rewrite = state.rewrite.take().expect("the step moves pointers");
        (state, rewrite)
    }

    /// The machine's word after a step of part one, and where its path is drawn.
    #[cfg(test)]
    pub fn path_at(
        &self,
        step: usize,
        viewport: &Viewport,
    ) -> (Vec<Letter>, crate::sheet::Camera, crate::sheet::Plot) {
        let Layout { part_one, camera, relief, .. } = &*self.layout(step, viewport);
        let letters = part_one.as_ref().expect("the step is in part one").after.letters.clone();
        (letters, camera.clone(), relief.plot(camera, 0))
    }

    fn layout(&self, step: usize, viewport: &Viewport) -> Rc<Layout> {
        let viewport = viewport.settled();
        self.layouts.get((step, viewport), || Rc::new(Layout::new(self, step, viewport)))
    }

    /// What the second corner gains, if keeping only the corner at U would give a longer path.
    fn second_corner(&self) -> Option<&SecondCorner> {
        self.second_corner.get_or_init(|| SecondCorner::of(self)).as_ref()
    }

    /// The first step after which the word leaves the drawn sheet.
    fn first_off_sheet(&self) -> Option<usize> {
        *self.first_off_sheet.get_or_init(|| part_one::first_off_sheet(self))
    }
}

impl Exhibit for Watch {
    fn step_count(&self) -> usize {
        self.trace.steps().len()
    }

    fn compose(&self, moment: Moment, viewport: &Viewport) -> Shot {
        draw::moment(self, moment, viewport)
    }
}
