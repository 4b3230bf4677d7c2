//! How many bricks a loop winds round.
//!
//! The `t` edges of a loop decide that: along one row of bricks, the number of times that it winds
//! changes by one at each edge that crosses the row. A run of `t` is kept as its two corners, and
//! rows that have the same crossings are summed together, so nothing here visits a brick.

use std::collections::HashMap;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

use crate::word::limits::{MAX_AREA_DIGITS, MAX_AREA_STEPS, bits_for, grouped};
use crate::{Error, Letter};

/// A corner costs one more step for each so many bits of its x.
const BITS_A_STEP: u64 = 256;

/// The vertex on `level` whose x is `edges` edges of the level `unit`.
#[derive(Clone, Default)]
struct Vertex {
    edges: BigInt,
    unit: BigInt,
    level: BigInt,
}

/// A path from the identity, as far as its area goes.
#[derive(Clone, Default)]
pub(crate) struct Outline {
    /// Each end of a run of `t` or t⁻¹, and how many more runs start there than end there.
    corners: Vec<(Vertex, BigInt)>,
    end: Vertex,
}

/// A corner whose x is counted in the bricks of some row.
struct Corner {
    x: BigInt,
    level: BigInt,
    starts: BigInt,
}

/// Traces outlines and measures them, within a budget that bounds both time and memory.
pub(crate) struct Surveyor {
    p: BigInt,
    budget: u64,
}

impl Surveyor {
    pub fn new(p: u32) -> Self {
        Self { p: p.into(), budget: if cfg!(fuzzing) { 10_000 } else { MAX_AREA_STEPS as u64 } }
    }

    fn spend_on(&mut self, x: &BigInt) -> Result<(), Error> {
        self.budget = self.budget.checked_sub(1 + x.bits() / BITS_A_STEP).ok_or_else(too_long)?;
        Ok(())
    }

    /// The x of a vertex, in the edges of a level that is no higher than its own unit.
    fn x_in(&mut self, vertex: &Vertex, unit: &BigInt) -> Result<BigInt, Error> {
        if vertex.edges.is_zero() {
            return Ok(BigInt::ZERO);
        }
        let bits = |rise: u32| f64::from(rise) * self.p.to_f64().unwrap_or(2.0).log2();
        let rise = (&vertex.unit - unit).to_u32();
        let rise = rise.filter(|&rise| bits(rise) < bits_for(MAX_AREA_DIGITS) as f64);
        let x = &vertex.edges * self.p.pow(rise.ok_or_else(too_wide)?);
        self.spend_on(&x).map(|()| x)
    }

    /// Where the way from the identity to `way` leads, if it is walked from `start`.
    fn after(&mut self, start: &Vertex, way: &Vertex) -> Result<Vertex, Error> {
        let way = Vertex {
            edges: way.edges.clone(),
            unit: &way.unit + &start.level,
            level: &way.level + &start.level,
        };
        let unit = finest_unit([start, &way].into_iter());
        let edges = self.x_in(start, &unit)? + self.x_in(&way, &unit)?;
        Ok(Vertex { edges, unit, level: way.level })
    }

    pub fn push_run(
        &mut self,
        path: &mut Outline,
        letter: Letter,
        count: u32,
    ) -> Result<(), Error> {
        let exponent = BigInt::from(count) * letter.sign();
        if letter.is_t() {
            self.spend_on(&path.end.edges)?;
            path.corners.push((path.end.clone(), 1.into()));
            path.end.level += exponent;
            path.corners.push((path.end.clone(), (-1).into()));
        } else {
            path.end = self.after(&path.end, &Vertex { edges: exponent, ..Vertex::default() })?;
        }
        Ok(())
    }

    fn append(&mut self, path: &mut Outline, other: &Outline) -> Result<(), Error> {
        for (corner, starts) in &other.corners {
            self.spend_on(starts)?;
            path.corners.push((self.after(&path.end, corner)?, starts.clone()));
        }
        path.end = self.after(&path.end, &other.end)?;
        Ok(())
    }

    fn inverse(&mut self, path: &Outline) -> Result<Outline, Error> {
        let Vertex { edges, unit, level } = &path.end;
        let back = Vertex { edges: -edges, unit: unit - level, level: -level };
        let mut inverse = Outline { corners: Vec::new(), end: back.clone() };
        self.append(&mut inverse, path)?;
        inverse.corners.iter_mut().for_each(|(_, starts)| *starts = -&*starts);
        Ok(Outline { end: back, ..inverse })
    }

    /// By squaring, since the powers of a loop, or of a word such as t a t⁻¹, keep few corners.
    pub fn push_power(
        &mut self,
        path: &mut Outline,
        base: &Outline,
        exponent: &BigInt,
    ) -> Result<(), Error> {
        let mut square = if exponent.is_negative() { self.inverse(base)? } else { base.clone() };
        let mut power = Outline::default();
        for bit in 0..exponent.bits() {
            if bit > 0 {
                let half = square.clone();
                self.append(&mut square, &half)?;
                self.cancel(&mut square)?;
            }
            if exponent.magnitude().bit(bit) {
                self.append(&mut power, &square)?;
                self.cancel(&mut power)?;
            }
        }
        self.append(path, &power)
    }

    /// Merges corners that are one vertex, and gives all that are left one unit.
    fn cancel(&mut self, path: &mut Outline) -> Result<(), Error> {
        let unit = finest_unit(path.corners.iter().map(|corner| &corner.0));
        let mut merged = HashMap::<(BigInt, BigInt), BigInt>::new();
        for (corner, starts) in std::mem::take(&mut path.corners) {
            *merged.entry((self.x_in(&corner, &unit)?, corner.level)).or_default() += starts;
        }
        for ((edges, level), starts) in merged.into_iter().filter(|it| !it.1.is_zero()) {
            path.corners.push((Vertex { edges, unit: unit.clone(), level }, starts));
        }
        Ok(())
    }

    /// The bricks inside a closed outline, each as often as it is wound round.
    pub fn area(&mut self, mut outline: Outline) -> Result<BigUint, Error> {
        self.cancel(&mut outline)?;
        let vertices = || outline.corners.iter().map(|corner| &corner.0);
        let Some(lowest) = vertices().map(|it| &it.level).min() else { return Ok(BigUint::ZERO) };
        let unit = finest_unit(vertices()).min(lowest.clone());
        let mut corners = Vec::new();
        for (vertex, starts) in &outline.corners {
            let x = self.x_in(vertex, &unit)?;
            corners.push(Corner { x, level: vertex.level.clone(), starts: starts.clone() });
        }
        corners.sort_unstable_by(|one, other| one.x.cmp(&other.x));

        // Each entry is a line, and the corners that are on it or on any line above it.
        let (mut total, mut waiting) = (BigInt::ZERO, vec![(unit, corners)]);
        while let Some((level, mut corners)) = waiting.pop() {
            let bricks = self.bricks_under(&mut corners)?;
            if corners.iter().all(|corner| corner.x.is_zero()) {
                continue;
            }
            let (rise, width) = self.rise_in_common(&corners, &level);
            if rise > 0 {
                // Each row higher has a p-th as many.
                total += (&bricks - &bricks / &width) * &self.p / (&self.p - 1);
                corners.iter_mut().for_each(|corner| corner.x /= &width);
                waiting.push((level + rise, corners));
                continue;
            }
            total += bricks;
            let mut branches = HashMap::<BigInt, Vec<Corner>>::new();
            for corner in corners.into_iter().filter(|corner| corner.level > level) {
                let (x, digit) = corner.x.div_mod_floor(&self.p);
                branches.entry(digit).or_default().push(Corner { x, ..corner });
            }
            waiting.extend(branches.into_values().map(|corners| (&level + 1, corners)));
        }
        Ok(total.into_parts().1)
    }

    /// The count in the row under a line. Moves the corners so that the first has x = 0.
    fn bricks_under(&mut self, corners: &mut [Corner]) -> Result<BigInt, Error> {
        let first = corners[0].x.clone();
        let [mut bricks, mut winding, mut reached] = [BigInt::ZERO; 3];
        for corner in corners {
            corner.x -= &first;
            self.spend_on(&corner.x)?;
            bricks += winding.abs() * (&corner.x - reached);
            winding += &corner.starts;
            reached = corner.x.clone();
        }
        Ok(bricks)
    }

    /// A number of rows that all these corners climb on one wall, and p to that power. It is at
    /// least half of the most that they climb.
    fn rise_in_common(&self, corners: &[Corner], level: &BigInt) -> (u32, BigInt) {
        let room = corners.iter().map(|corner| &corner.level).min().unwrap_or(level) - level;
        let (mut found, mut next) = ((0, BigInt::from(1)), (1_u32, self.p.clone()));
        while room >= next.0.into() && corners.iter().all(|it| it.x.is_multiple_of(&next.1)) {
            let doubled = (2 * next.0, &next.1 * &next.1);
            found = std::mem::replace(&mut next, doubled);
        }
        found
    }
}

fn finest_unit<'a>(vertices: impl Iterator<Item = &'a Vertex>) -> BigInt {
    let units = vertices.filter(|vertex| !vertex.edges.is_zero()).map(|vertex| &vertex.unit);
    units.min().cloned().unwrap_or_default()
}

#[cold]
fn too_long() -> Error {
    Error::new(format!(
        "this loop’s area takes more than {} steps to find",
        grouped(MAX_AREA_STEPS)
    ))
    .with_hint("use a loop with fewer corners; a power of one letter has two at the most")
}

#[cold]
fn too_wide() -> Error {
    let digits = grouped(MAX_AREA_DIGITS);
    Error::new(format!("this loop’s area takes numbers of more than {digits} digits to find"))
        .with_hint("use a loop that spans fewer levels")
}
