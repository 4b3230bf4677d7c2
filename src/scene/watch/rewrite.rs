//! A move of part one, in terms of places in the word before and after it.

use super::keyframe::{Side, Spelled};
use crate::paper::{Column, Detour, Move};
use std::ops::Range;

pub(super) struct Rewrite {
    /// The letters that change. All others keep their edges.
    pub before: Range<usize>,
    pub after: Range<usize>,
    /// The piece that is picked out, before and after.
    pub piece: [Range<usize>; 2],
    pub motion: Motion,
}

pub(super) enum Motion {
    /// Nothing moves: these letters are pointed out, under these names.
    Mark(Vec<(Column, &'static str)>),
    /// A spur shrinks to its foot.
    Retract,
    /// A run rises one level across `bricks` bricks. The four corners are vertices of the word.
    Lift { from: [usize; 4], to: [usize; 4], bricks: usize },
    /// Two subwords change places, and a detour's ends vanish.
    Slide { erased: Vec<usize> },
}

impl Rewrite {
    pub fn of(action: Move, p: u32, before: &Spelled, after: &Spelled) -> Option<Self> {
        let p = p as usize;
        let lift = |start: usize, from: [usize; 4], to: [usize; 4], bricks| {
            let (before, after) = (start..start + from[3], start..start + to[3]);
            let [from, to] = [from, to].map(|corners| corners.map(|corner| start + corner));
            Self {
                piece: [before.clone(), after.clone()],
                before,
                after,
                motion: Motion::Lift { from, to, bricks },
            }
        };
        Some(match action {
            Move::Cancel { first, pairs } => {
                let start = before.place(first)?;
                let spur = start..start + 2 * pairs as usize;
                Self {
                    before: spur.clone(),
                    after: start..start,
                    piece: [spur, start..start],
                    motion: Motion::Retract,
                }
            }
            Move::Fold { first } => {
                lift(before.place(first)?, [0, 0, 3 * p, 3 * p], [0, 1, 4, 5], 3)
            }
            Move::Carry { first, .. } => {
                lift(before.place(first)?, [0, 0, p, p + 1], [0, 1, 2, 2], 1)
            }
            Move::Pinch { down, x, .. } => {
                let x = x.unsigned_abs() as usize;
                lift(before.place(down)?, [0, 1, x * p + 1, x * p + 2], [0, 0, x, x], x)
            }
            Move::ThreeStrikes(strikes) => {
                let names = ["$p_1$", "$q_1$", "$p_2$", "$q_2$", "$p_3$"];
                Self::mark(strikes.columns.into_iter().zip(names).collect(), after)?
            }
            Move::ThirdCrossing { detour: Detour { open, close, target }, .. } => {
                Self::mark(vec![(open, "1st"), (close, "2nd"), (target, "3rd")], after)?
            }
            Move::Register { up, down, .. } => Self::mark(
                [up, down].into_iter().flatten().map(|column| (column, "new")).collect(),
                after,
            )?,
            Move::Commute { detour, .. } => {
                let (open, close) = (before.place(detour.open)?, before.place(detour.close)?);
                let target = before.place(detour.target)?;
                // The paper tells it as the later piece sliding back; a hill slides itself.
                let is_zigzag = target > close && before.letters[target] == before.letters[open];
                let piece = if is_zigzag { close + 1..target + 1 } else { open + 1..close };
                Self::slide(
                    open.min(target)..close.max(target) + 1,
                    piece,
                    vec![open, close],
                    before,
                    after,
                )?
            }
            Move::Rotate { first } => {
                let length = before.letters.len();
                Self::slide(0..length, before.place(first)?..length, Vec::new(), before, after)?
            }
            Move::Push { first, last, target, .. } => {
                let piece = before.place(first)?..before.place(last)? + 1;
                let target = before.place(target).map_or(0, |place| place + 1);
                Self::slide(
                    piece.start.min(target)..piece.end.max(target),
                    piece,
                    Vec::new(),
                    before,
                    after,
                )?
            }
            _ => return None,
        })
    }

    fn mark(columns: Vec<(Column, &'static str)>, word: &Spelled) -> Option<Self> {
        let span = word.place(columns[0].0)?..word.place(columns[columns.len() - 1].0)? + 1;
        let piece = [span.start..span.start, span.start..span.start];
        Some(Self { before: span.clone(), after: span, piece, motion: Motion::Mark(columns) })
    }

    fn slide(
        window: Range<usize>,
        piece: Range<usize>,
        erased: Vec<usize>,
        before: &Spelled,
        after: &Spelled,
    ) -> Option<Self> {
        let start = if piece.is_empty() {
            window.start
        } else {
            after.place(before.columns[piece.start])?
        };
        Some(Self {
            after: window.start..window.end - erased.len(),
            before: window,
            piece: [piece.clone(), start..start + piece.len()],
            motion: Motion::Slide { erased },
        })
    }

    pub fn piece(&self, side: Side) -> Range<usize> {
        self.piece[side as usize].clone()
    }
}
