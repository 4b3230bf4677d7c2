//! From an exact x to a place across the picture: in proportion, or stretched between the corners
//! of the paths until each run can be seen.

use crate::scene::sort_by_key;
use crate::sheet::Position;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;
use std::ops::Range;

/// A place this far away is outside any picture.
const FAR: f64 = 1e9;
/// Enough to fill a picture with the finest bricks.
const MOST_MARKS: usize = 800;

pub(super) struct Axis {
    /// Values of x in order, each with its place. Between two, places are in proportion.
    knots: Vec<(BigInt, f64)>,
    /// Beyond the knots, so much x takes up so much room.
    outer: Slope,
}

type Slope = (BigInt, f64);

/// The quotient of two numbers that may each be too large for a float.
pub(super) fn ratio(top: &BigInt, bottom: &BigInt) -> f64 {
    let spare = top.bits().max(bottom.bits()).saturating_sub(1000);
    let [top, bottom] = [top, bottom].map(|number| (number >> spare).to_f64().unwrap_or(0.0));
    if top == 0.0 { 0.0 } else { top / bottom }
}

fn room(x: &BigInt, (run, room): &Slope) -> f64 {
    (ratio(x, run) * room).clamp(-FAR, FAR)
}

impl Axis {
    /// With `unit` as one unit of room.
    pub fn to_scale(unit: BigInt) -> Self {
        Self { knots: vec![(BigInt::ZERO, 0.0)], outer: (unit, 1.0) }
    }

    /// Spreads two or more values of x, which are in order, over `width`. Gaps keep their
    /// proportions, except that none gets less than `least`.
    pub fn elastic(xs: Vec<BigInt>, width: f64, least: f64) -> Self {
        let gaps: Vec<BigInt> = xs.windows(2).map(|ends| &ends[1] - &ends[0]).collect();
        let least = least.min(0.75 * width / gaps.len() as f64);
        let mut widest_first: Vec<&BigInt> = gaps.iter().collect();
        sort_by_key(&mut widest_first, |&gap| std::cmp::Reverse(gap));
        let mut outer = (gaps.iter().sum::<BigInt>(), width);
        while let Some(gap) = widest_first.pop_if(|gap| room(gap, &outer) < least) {
            outer = (outer.0 - gap, outer.1 - least);
        }
        let places = gaps.iter().scan(0.0, |place, gap| {
            *place += room(gap, &outer).max(least);
            Some(*place)
        });
        Self { knots: xs.into_iter().zip(std::iter::once(0.0).chain(places)).collect(), outer }
    }

    pub fn is_to_scale(&self) -> bool {
        self.knots.len() == 1
    }

    fn slope_after(&self, knot: usize) -> Slope {
        match &self.knots[knot..] {
            [from, to, ..] => (&to.0 - &from.0, to.1 - from.1),
            _ => self.outer.clone(),
        }
    }

    pub fn place(&self, x: &BigInt) -> f64 {
        match self.knots.partition_point(|knot| knot.0 <= *x).checked_sub(1) {
            Some(knot) => {
                self.knots[knot].1 + room(&(x - &self.knots[knot].0), &self.slope_after(knot))
            }
            None => self.knots[0].1 + room(&(x - &self.knots[0].0), &self.outer),
        }
    }

    /// The places of `origin` plus each multiple of `spacing`, from left to right, in `view` and
    /// just outside it. Each has its count from the origin, modulo [`Position::COUNTS`]. Those that
    /// are closer together than `finest` are left out.
    pub fn marks(
        &self,
        origin: &BigInt,
        spacing: &BigInt,
        view: Range<f64>,
        finest: f64,
    ) -> Vec<(f64, i64)> {
        let first_from = |x: &BigInt| (x - origin).div_ceil(spacing);
        let mut marks = Vec::new();
        // Each stretch between knots, and the two outside them, has its own even steps.
        for piece in 0..=self.knots.len() {
            let slope =
                piece.checked_sub(1).map_or(self.outer.clone(), |knot| self.slope_after(knot));
            let step = room(spacing, &slope);
            let first = piece.checked_sub(1).map(|knot| first_from(&self.knots[knot].0));
            let last = self.knots.get(piece).map(|knot| first_from(&knot.0) - 1);
            let Some(anchor) = first.as_ref().or(last.as_ref()).filter(|_| step >= finest) else {
                continue;
            };
            let from_anchor = |count: &BigInt| (count - anchor).to_i64().unwrap_or(i64::MAX);
            let (least, most) = (
                first.as_ref().map_or(i64::MIN, from_anchor),
                last.as_ref().map_or(i64::MAX, from_anchor),
            );
            if least > most {
                continue;
            }
            let base = self.place(&(anchor * spacing + origin));
            let left = (((view.start - base) / step).floor() as i64).clamp(least, most);
            let right = (((view.end - base) / step).ceil() as i64).clamp(least, most);
            let count = anchor.mod_floor(&Position::COUNTS.into()).to_i64().unwrap_or(0);
            marks.extend((left..=right).take(MOST_MARKS).map(|steps| {
                (base + steps as f64 * step, (count + steps).rem_euclid(Position::COUNTS))
            }));
        }
        marks
    }
}
