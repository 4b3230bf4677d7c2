//! A move of part one, in terms of places in the word and of the pointers that change.

use super::spelled::Spelled;
use crate::Letter;
use crate::exhibits::viewport::Detail;
use crate::paper::{Column, Detour, Move, Strikes, inverse};
use std::ops::Range;

pub(crate) struct Rewrite {
    /// The letters that change. All others keep their edges.
    pub before: Range<usize>,
    pub after: Range<usize>,
    /// The letters that are picked out to move, by their places before.
    pub piece: Range<usize>,
    /// In the order in which the machine writes them.
    pub swings: Vec<Swing>,
    /// Columns that lose their pointer and are then erased, each with the swing that follows that.
    pub passing: Vec<(Column, usize)>,
    /// Columns that get another letter.
    pub overwritten: Vec<Column>,
    pub lift: Option<Lift>,
    pub stopover: Option<Stopover>,
}

/// Where the piece waits, if the first pointer joins it to letters that have yet to move.
pub(crate) struct Stopover {
    /// The word before, as far as that join, and then the piece, walked away from the join.
    pub word: Vec<Letter>,
    /// Whether it is the piece's end that is joined, so that it is walked backwards.
    pub is_backwards: bool,
}

/// A `to` pointer that changes.
#[derive(Clone, Copy)]
pub(crate) struct Swing {
    pub from: Column,
    pub was: Column,
    pub to: Column,
}

impl Swing {
    /// The vertex of the word after at which its two letters meet.
    pub fn joint(self, after: &Spelled) -> usize {
        after.place(self.to).unwrap_or(after.letters.len())
    }
}

/// A run that rises one level, across some bricks.
pub(crate) struct Lift {
    pub bricks: usize,
    /// Where the run starts along their feet, in the word before, and along their tops, after.
    pub foot: usize,
    pub top: usize,
}

impl Rewrite {
    /// `writes` are the step's writes to the `to` row.
    pub fn of(
        action: Move,
        p: u32,
        before: &Spelled,
        after: &Spelled,
        writes: &[(Column, Column)],
    ) -> Option<Self> {
        let (p, place) = (p as usize, |column| before.place(column));
        // Under each brick run p edges. A leg is a `t` letter beside the trace.
        let lift = |start: usize, bricks: usize, legs: usize, foot: usize, top: usize| {
            let window = start..start + bricks * p + legs;
            (window.clone(), window, Some(Lift { bricks, foot, top }))
        };
        let (window, piece, lift) = match action {
            Move::Cancel { first, pairs } => {
                let start = place(first)?;
                (start..start + 2 * pairs as usize, 0..0, None)
            }
            Move::Fold { first } => {
                let start = place(first)?;
                lift(start, 3, 0, start, start + 1)
            }
            Move::Carry { first, .. } => {
                let start = place(first)?;
                lift(start, 1, 1, start, start + 1)
            }
            Move::Pinch { down, x, .. } => {
                let start = place(down)?;
                lift(start, x.unsigned_abs() as usize, 2, start + 1, start)
            }
            Move::Commute { detour, .. } => {
                let (open, close) = (place(detour.open)?, place(detour.close)?);
                let target = place(detour.target)?;
                (open.min(target)..close.max(target) + 1, open + 1..close, None)
            }
            Move::Rotate { first } => {
                let length = before.letters.len();
                (0..length, place(first)?..length, None)
            }
            Move::Push { first, last, target, .. } => {
                let piece = place(first)?..place(last)? + 1;
                let target = place(target).map_or(0, |place| place + 1);
                (piece.start.min(target)..piece.end.max(target), piece, None)
            }
            Move::Start
            | Move::Invert
            | Move::WriteOut { .. }
            | Move::ThreeStrikes(_)
            | Move::ThirdCrossing { .. }
            | Move::Register { .. }
            | Move::Scanned
            | Move::Classify(_)
            | part_two_move!() => return None,
        };
        let is_overwritten = |&index: &usize| {
            after
                .place(before.columns[index])
                .is_some_and(|now| after.letters[now] != before.letters[index])
        };
        let mut rewrite = Self {
            after: window.start..window.end + after.letters.len() - before.letters.len(),
            overwritten: window
                .clone()
                .filter(is_overwritten)
                .map(|index| before.columns[index])
                .collect(),
            before: window,
            piece,
            swings: Vec::new(),
            passing: Vec::new(),
            lift,
            stopover: None,
        };
        for (index, &(from, to)) in writes.iter().enumerate() {
            let swing = Swing { from, was: before.entry(from)?.to()?, to };
            if swing.was == to || writes[index + 1..].iter().any(|later| later.0 == from) {
                continue;
            }
            match after.entry(from)?.to() {
                Some(_) => rewrite.swings.push(swing),
                None => rewrite.passing.push((from, rewrite.swings.len())),
            }
        }
        rewrite.stopover = rewrite.find_stopover(before, after);
        Some(rewrite)
    }

    fn find_stopover(&self, before: &Spelled, after: &Spelled) -> Option<Stopover> {
        let [first, second, third] = self.swings[..] else { return None };
        let [joint, one, other] = [first, second, third].map(|swing| swing.joint(after));
        if self.lift.is_some() || !(one.min(other) + 1..one.max(other)).contains(&joint) {
            return None;
        }
        let (piece, to) = (&before.letters[self.piece.clone()], before.place(first.to)?);
        let is_backwards = to != self.piece.start;
        let word = if is_backwards {
            [&before.letters[..to], &inverse(piece)].concat()
        } else {
            [&before.letters[..=before.place(first.from)?], piece].concat()
        };
        Some(Stopover { word, is_backwards })
    }
}

/// The letters that a step points out without moving them, each with its name as markup.
pub(super) fn marks(action: Move, detail: Detail) -> Vec<(Column, &'static str)> {
    let crossings =
        |Detour { open, close, target }| vec![(open, "1st"), (close, "2nd"), (target, "3rd")];
    match action {
        Move::ThreeStrikes(strikes) if detail == Detail::Paper => {
            strikes.columns.into_iter().zip(["$p_1$", "$q_1$", "$p_2$", "$q_2$", "$p_3$"]).collect()
        }
        Move::ThreeStrikes(Strikes { detour, .. }) | Move::ThirdCrossing { detour, .. } => {
            crossings(detour)
        }
        Move::Register { up, down, .. } => {
            [up, down].into_iter().flatten().map(|column| (column, "new")).collect()
        }
        Move::Start
        | Move::Invert
        | Move::Cancel { .. }
        | Move::WriteOut { .. }
        | Move::Fold { .. }
        | Move::Commute { .. }
        | Move::Scanned
        | Move::Rotate { .. }
        | Move::Classify(_)
        | Move::Pinch { .. }
        | Move::Push { .. }
        | Move::Carry { .. }
        | part_two_move!() => Vec::new(),
    }
}
