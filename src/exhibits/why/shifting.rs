//! One slide, made twice: by shifting the letters of a plain array, and by moving List A's pointers.

use super::cue::Cue;
use crate::Letter::{A, T, TInv};
use crate::exhibits::parts::effort::Effort;
use crate::exhibits::prose::phrase;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::watch::{PartOne, Side, Still, Watch};
use crate::scene::{Align, Key, Layer, Role, Scene, Stroke, ease, gap, line_width, type_size};
use crate::sheet::power;
use kurbo::{PathEl, Point, Rect, Vec2};
use std::rc::Rc;

/// A longer row of cells is drawn as a sample of this many.
const MOST_CELLS: usize = 90;

pub(crate) struct Shifting {
    watch: Rc<Watch>,
    step: usize,
    pub effort: Effort,
    /// Whether this is another word's slide, because the user's has none.
    pub is_borrowed: bool,
}

impl Shifting {
    /// The slide of this step, unless it leaves the letters in their order.
    pub fn at(watch: &Rc<Watch>, step: usize) -> Option<Self> {
        let (was, now) = (watch.effort(step - 1), watch.effort(step));
        let effort =
            Effort { pointers: now.pointers - was.pointers, shifted: now.shifted - was.shifted };
        (effort.shifted > 0).then(|| Self {
            watch: watch.clone(),
            step,
            effort,
            is_borrowed: false,
        })
    }

    pub fn longest(watch: &Rc<Watch>) -> Self {
        let slides = (1..watch.trace.steps().len()).rev().filter_map(|step| Self::at(watch, step));
        slides.max_by_key(|slide| slide.effort.shifted).unwrap_or_else(|| {
            let hill = Watch::new(watch.p(), &[T, T, T, A, TInv, TInv, TInv, A], &watch.alphabet);
            Self { is_borrowed: true, ..Self::longest(&Rc::new(hill)) }
        })
    }

    /// For each letter of the word before, the cell that it goes to. Erased letters leave blanks.
    pub fn cells(&self) -> Vec<Option<usize>> {
        let (PartOne { before, after, .. }, _) = self.watch.move_at(self.step);
        let places = || before.columns.iter().map(|&column| after.place(column));
        let kept: Vec<usize> =
            places().zip(0..).filter_map(|(place, cell)| place.and(Some(cell))).collect();
        places().map(|place| Some(kept[place?])).collect()
    }

    /// The stretch is picked out, then the array shifts, and then the arrows swing.
    pub fn draw(&self, scene: &mut Scene, cue: Cue, viewport: &Viewport) {
        let progress = 0.68 * cue.steady(1);
        let (watch, Viewport { width, height, .. }) = (&*self.watch, *viewport);
        let still = Still::partway(watch, self.step, viewport, cue.steady(2));
        let (state, rewrite) = (still.state(), still.rewrite());
        let array = Rect {
            x0: 2.0,
            y0: 0.0,
            x1: width - 2.0,
            y1: (height * 0.42).min(height - 150.0).max(height * 0.3),
        };
        let list = Rect {
            y0: array.y1 + (height * 0.06).max(gap::WIDE + gap::TIGHT),
            y1: height,
            ..array
        };
        still.draw_list(scene, list, if cue.steady(2) < 0.55 { Side::Before } else { Side::After });

        let (cells, letters) = (self.cells(), &state.before.letters);
        let shown = if letters.len() as f64 * 22.0 <= width {
            0..letters.len()
        } else {
            rewrite.before.clone()
        };
        let stride = shown.len().div_ceil(MOST_CELLS);
        let pitch = (array.width() / shown.len().div_ceil(stride) as f64).min(array.height() * 0.4);
        let (across, tall) = (pitch * 0.85, (array.height() * 0.28).min(pitch.max(20.0) * 1.25));
        let middle = |cell: usize| {
            let along =
                (cell as f64 + 0.5 - shown.start as f64 - shown.len() as f64 / 2.0) / stride as f64;
            Point::new(array.center().x + along * pitch, array.y1 - tall / 2.0 - 4.0)
        };
        for cell in shown.clone().filter(|cell| cell % stride == rewrite.piece.start % stride) {
            let (key, goal) = (Key::of("cell").nth(cell as i64), cells[cell].unwrap_or(cell));
            let slot = Rect::from_center_size(middle(cell), (across, tall));
            scene
                .rect(key.part("slot"), Layer::Grid, slot, across * 0.13)
                .stroke(Stroke::dashed(Role::Rule, line_width::HAIR));
            // The piece waits in the air while the others make way, one after another.
            let along =
                cell.saturating_sub(rewrite.before.start) as f64 / rewrite.before.len() as f64;
            let due = 0.1 + 0.4 * if goal > cell { 1.0 - along } else { along };
            let is_piece = rewrite.piece.contains(&cell);
            let share =
                if is_piece { ease(progress, 0.05, 0.68) } else { ease(progress, due, due + 0.12) };
            let lift = if is_piece && goal != cell {
                ease(share.min(1.0 - share), 0.0, 0.08) * tall * 1.15
            } else {
                0.0
            };
            let at = middle(cell).lerp(middle(goal), share) - Vec2::new(0.0, lift);
            let picked_as = state.role(state.before.columns[cell]);
            let opacity = if cells[cell].is_none() { 1.0 - ease(progress, 0.0, 0.1) } else { 1.0 };
            scene.faded(opacity, |scene| {
                let tile = scene.rect(
                    key.part("tile"),
                    Layer::Cards,
                    Rect::from_center_size(at, (across, tall)),
                    across * 0.13,
                );
                tile.fill(Role::Card).stroke(picked_as.map_or(
                    Stroke::solid(if goal == cell { Role::Rule } else { Role::Word }, 1.0),
                    |role| Stroke::solid(role, line_width::MEDIUM),
                ));
                if pitch >= 22.0 {
                    let markup = format!("${}$", power(letters[cell], 1));
                    scene.write(
                        key,
                        at,
                        tall.min(across) * 0.56,
                        picked_as.unwrap_or(Role::Word),
                        &markup,
                    );
                }
            });
            if goal != cell {
                let [from, to] =
                    [cell, goal].map(|cell| middle(cell) - Vec2::new(0.0, tall / 2.0 + 3.0));
                let rise = Vec2::new(0.0, ((from.x - to.x).abs() * 0.4 + 10.0).min(from.y - 24.0));
                let trail = vec![PathEl::MoveTo(from), PathEl::CurveTo(from - rise, to - rise, to)];
                let role = picked_as.unwrap_or(Role::Muted);
                scene
                    .path(key.part("trail"), Layer::Under, trail)
                    .stroke(Stroke::dashed(role, line_width::HAIR))
                    .fade(if is_piece { cue.of(0) } else { share });
            }
        }
        scene.title(Point::new(array.x0, gap::WIDE), "A plain array");
        let count = phrase!(LettersShifted, self.effort.shifted);
        let pointers = phrase!(ArrowsMoved, self.effort.pointers);
        for (text, y, beat) in [(count, 14.0, 1), (pointers, list.y0 - gap::TIGHT, 2)] {
            let (key, at) = (Key::of("effort").nth(beat as i64), Point::new(array.x1, y));
            scene
                .write(key, at, type_size::BODY, Role::Text, &text)
                .align(Align::End)
                .bold(true)
                .fade(ease(cue.steady(beat), 0.8, 1.0));
        }
    }
}
