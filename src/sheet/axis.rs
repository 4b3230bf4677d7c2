//! From x to a place across the picture. An elastic axis stretches the wall where some values of x
//! are close and squeezes it where they are far apart, by the same amount on every level, so that
//! each edge can be seen and `t` edges stay upright.

use super::position::Position;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;
use std::ops::Range;

/// The narrowest gap should be this many pixels, to carry a chevron and a letter.
const WANTED_GAP: f64 = 30.0;
/// A place this far away is outside any picture.
const FAR: f64 = 1e9;
/// Enough to fill a picture with the finest bricks.
const MOST_MARKS: usize = 800;

/// A value of x: a float where that is exact, and otherwise a whole number of any size.
pub(crate) trait Coordinate: PartialOrd + Sized {
    fn minus(&self, other: &Self) -> Self;
    fn over(&self, other: &Self) -> f64;
}

impl Coordinate for f64 {
    fn minus(&self, other: &Self) -> Self {
        self - other
    }

    fn over(&self, other: &Self) -> f64 {
        self / other
    }
}

impl Coordinate for BigInt {
    fn minus(&self, other: &Self) -> Self {
        self - other
    }

    fn over(&self, other: &Self) -> f64 {
        // Either may be too large for a float, so both lose their low bits.
        let spare = self.bits().max(other.bits()).saturating_sub(1000);
        let [top, bottom] = [self, other].map(|it| (it >> spare).to_f64().unwrap_or(0.0));
        if top == 0.0 { 0.0 } else { top / bottom }
    }
}

/// Two or more values of x in order, each pinned to its place. Between two pins places are in
/// proportion, and the scale of the outermost gaps goes on beyond them.
#[derive(Debug, PartialEq)]
pub(crate) struct Axis<X>(Vec<(X, f64)>);

impl<X: Coordinate> Axis<X> {
    /// Spreads `xs` from 0 to 1, for a picture in which that is `width` pixels.
    pub fn elastic(xs: Vec<X>, width: f64) -> Self {
        let gaps: Vec<X> = xs.windows(2).map(|pair| pair[1].minus(&pair[0])).collect();
        let shortest =
            gaps.iter().fold(&gaps[0], |least, gap| if gap < least { gap } else { least });
        // A longer gap stays the wider, by as much as leaves room for the shortest.
        let doublings = || gaps.iter().map(|gap| gap.over(shortest).min(f64::MAX).log2());
        let (count, extra) = (gaps.len() as f64, doublings().sum::<f64>());
        let stress = ((width / WANTED_GAP - count) / extra.max(1e-9)).clamp(0.0, 1.0);
        let places = doublings().scan(0.0, |place, doublings| {
            *place += (1.0 + stress * doublings) / (count + stress * extra);
            Some(*place)
        });
        Self(xs.into_iter().zip([0.0].into_iter().chain(places)).collect())
    }

    pub fn gaps(&self) -> usize {
        self.0.len() - 1
    }

    pub fn place(&self, x: &X) -> f64 {
        let next = self.0.partition_point(|pin| pin.0 < *x).clamp(1, self.gaps());
        self.0[next - 1].1 + self.room(&x.minus(&self.0[next - 1].0), next)
    }

    /// The room that so much x takes in the gap that ends at the pin `next`.
    fn room(&self, x: &X, next: usize) -> f64 {
        let ((from, left), (to, right)) = (&self.0[next - 1], &self.0[next]);
        (x.over(&to.minus(from)) * (right - left)).clamp(-FAR, FAR)
    }
}

impl Axis<BigInt> {
    /// With `unit` as one unit of room.
    pub fn to_scale(unit: BigInt) -> Self {
        Self(vec![(BigInt::ZERO, 0.0), (unit, 1.0)])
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
        let mut marks = Vec::new();
        // Each gap has its own even steps, counted from the first mark in it.
        for next in (1..=self.gaps()).filter(|&next| self.room(spacing, next) >= finest) {
            let [first, end] =
                [next - 1, next].map(|pin| (&self.0[pin].0 - origin).div_ceil(spacing));
            let least = if next == 1 { i64::MIN } else { 0 };
            let most =
                (end - &first - 1_u8).to_i64().filter(|_| next < self.gaps()).unwrap_or(i64::MAX);
            let (from, left) = &self.0[next - 1];
            let base = left + self.room(&(&first * spacing + origin - from), next);
            let steps_to = |place: f64| (place - base) / self.room(spacing, next);
            let left = (steps_to(view.start).floor() as i64).min(most).max(least);
            let right = (steps_to(view.end).ceil() as i64).max(least).min(most);
            let (count, step) =
                (first.mod_floor(&Position::COUNTS.into()), self.room(spacing, next));
            marks.extend((left..=right).take(MOST_MARKS).map(|steps| {
                let count = count.to_i64().unwrap_or(0) + steps;
                (base + steps as f64 * step, count.rem_euclid(Position::COUNTS))
            }));
        }
        marks
    }
}
