//! Which Baumslag-Solitar group a word belongs to.

use std::fmt;

use super::Letter;
use super::limits::{MAX_P, grouped};
use crate::Error;

/// The m and n of t aᵐ t⁻¹ = aⁿ. Inverting both sides changes both signs, so m is kept positive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Exponents {
    pub m: i32,
    pub n: i32,
}

impl Exponents {
    /// Whether the graph is a square grid, as in BS(1,1) and BS(1,−1). There tʲ aⁱ is a geodesic,
    /// since each letter changes only j or only i, and by 1.
    pub fn is_flat(self) -> bool {
        self.m == 1 && self.n.abs() == 1
    }

    pub fn new(m: i64, n: i64) -> Result<Self, Error> {
        let error = match [m, n].map(i64::unsigned_abs) {
            [0, _] | [_, 0] => "a Baumslag-Solitar group has no exponent 0",
            [m, n] if m.max(n) > MAX_P.into() => return Err(Self::too_large()),
            _ => return Ok(Self { m: m.abs() as i32, n: (n * m.signum()) as i32 }),
        };
        Err(Error::new(error).with_hint("give two other numbers, as in BS(2,3)"))
    }

    pub fn too_large() -> Error {
        Error::new("this relation's exponents are too large")
            .with_hint(format!("each can be up to {}", grouped(MAX_P)))
    }

    /// Those of BS(1,p), for a p that has been checked.
    pub fn of_p(p: u32) -> Self {
        Self { m: 1, n: p as i32 }
    }

    /// The p, if this is a group of Elder's algorithm.
    pub fn p(self) -> Option<u32> {
        (self.m == 1 && self.n >= 2).then_some(self.n as u32)
    }

    /// Those of the same group, with t⁻¹ in place of t.
    pub fn flipped(self) -> Self {
        Self { m: self.n.abs(), n: self.m * self.n.signum() }
    }

    /// The power of a that can pass `crossing` from its left, and the power that it becomes:
    /// aⁿ t = t aᵐ, and aᵐ t⁻¹ = t⁻¹ aⁿ.
    pub fn passing(self, crossing: Letter) -> (i32, i32) {
        if crossing == Letter::T { (self.n, self.m) } else { (self.m, self.n) }
    }
}

/// The group's name.
impl fmt::Display for Exponents {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "BS({},{})", self.m, self.n)
    }
}
