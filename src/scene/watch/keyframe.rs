//! Everything about one step that does not change while it moves.

use super::Watch;
use super::rewrite::Rewrite;
use crate::Letter;
use crate::paper::{Column, ListA, Lists, Move, Phase};
use crate::scene::draw::labels::Places;
use crate::scene::layout::Layout;
use crate::scene::space::{Camera, Lens, Levels, Position, Tree};
use crate::scene::{Pointer, Viewport};
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

const MOST_MEMOISED: usize = 3;

/// The machine just before a step acts, or just after.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Before,
    After,
}

/// The word as the pointers read it.
pub(super) struct Spelled {
    pub lists: Lists,
    pub letters: Vec<Letter>,
    pub columns: Vec<Column>,
    places: Vec<u32>,
    branches: OnceCell<Branches>,
}

/// The sheets that a word visits.
pub(super) struct Branches {
    pub tree: Tree,
    pub path: Vec<u32>,
    pub on_sheet: Vec<bool>,
}

impl Spelled {
    fn new(lists: Lists) -> Self {
        let (columns, letters): (Vec<Column>, _) = lists.a.read().unzip();
        let mut places = vec![u32::MAX; lists.a.entries().len()];
        columns.iter().zip(0..).for_each(|(column, place)| places[column.index()] = place);
        Self { lists, letters, columns, places, branches: OnceCell::new() }
    }

    pub fn list_a(&self) -> &ListA {
        &self.lists.a
    }

    /// Where a column's letter stands in the word.
    pub fn place(&self, column: Column) -> Option<usize> {
        self.places
            .get(column.index())
            .filter(|&&place| place != u32::MAX)
            .map(|&place| place as usize)
    }

    /// The level that the word has reached after `place` letters.
    pub fn level_at(&self, place: usize) -> i32 {
        self.letters[..place].iter().map(|letter| letter.rise()).sum()
    }

    pub fn branches(&self, p: u32, sheet: &Position) -> &Branches {
        self.branches.get_or_init(|| {
            let mut tree = Tree::new(p, sheet, Levels::of(&self.letters));
            let path = tree.visit(&self.letters);
            Branches { on_sheet: tree.on_sheet(&path), tree, path }
        })
    }
}

pub(super) struct PartOne {
    pub before: Spelled,
    pub after: Spelled,
    pub rewrite: Option<Rewrite>,
    /// The column that List A keeps in view.
    pub focus: Column,
}

impl PartOne {
    pub fn side(&self, side: Side) -> &Spelled {
        if side == Side::Before { &self.before } else { &self.after }
    }
}

pub(super) struct Keyframe {
    pub step: usize,
    viewport: Viewport,
    pub part_one: Option<PartOne>,
    pub layout: Layout,
    /// Without the user's lens.
    pub camera: Camera,
    pub places: RefCell<Option<(Lens, Places)>>,
}

impl Keyframe {
    pub fn focus_column(&self, pointer: Pointer) -> f64 {
        let Some(state) = &self.part_one else { return 0.0 };
        let pointed = match pointer {
            Pointer::Letter(index) if self.step > 0 => state.after.columns.get(index),
            _ => None,
        };
        pointed.unwrap_or(&state.focus).0.into()
    }
}

impl Watch {
    pub(super) fn keyframe(&self, step: usize, viewport: &Viewport) -> Rc<Keyframe> {
        let viewport = Viewport { lens: Lens::default(), pointer: Pointer::None, ..*viewport };
        let mut memo = self.keyframes.borrow_mut();
        if let Some(frame) =
            memo.iter().find(|frame| frame.step == step && frame.viewport == viewport)
        {
            return frame.clone();
        }
        let part_one = self.part_one_at(step);
        let layout = self.layout(step, &viewport);
        let camera = self.shot(step, part_one.as_ref(), viewport.framing(self.p(), layout.sheet));
        let frame = Rc::new(Keyframe {
            step,
            viewport,
            part_one,
            layout,
            camera,
            places: RefCell::default(),
        });
        memo.truncate(MOST_MEMOISED - 1);
        memo.insert(0, frame.clone());
        frame
    }

    pub(super) fn part_one_at(&self, index: usize) -> Option<PartOne> {
        let step = self.step(index);
        if !step.phase.is_part_one() {
            return None;
        }
        // List A is first drawn after the inverse is taken, so both those steps hold the inverse.
        let before = match step.phase {
            Phase::Start | Phase::Invert => {
                self.trace.lists_after(self.trace.is_inverted(1).into())
            }
            _ => self.trace.lists_after(index - 1),
        };
        let mut after = before.clone();
        self.trace.replay(index, &mut after);
        let (before, after) = (Spelled::new(before), Spelled::new(after));
        let rewrite = Rewrite::of(step.action, self.p(), &before, &after);
        let focus = match step.action {
            Move::Cancel { first, .. } | Move::Fold { first } | Move::Push { first, .. } => first,
            Move::ThreeStrikes(strikes) => strikes.detour.close,
            Move::ThirdCrossing { detour, .. } | Move::Commute { detour, .. } => detour.close,
            Move::Pinch { up, .. } | Move::Carry { up, .. } => up,
            Move::Register { up, down, .. } => up.or(down).unwrap_or(step.cursor),
            _ => step.cursor,
        };
        Some(PartOne { before, after, rewrite, focus })
    }
}
