/// A generator or its inverse, ordered a < a⁻¹ < t < t⁻¹.
///
/// ```
/// use bs_geodesic::Letter;
/// assert_eq!(Letter::T.inverse(), Letter::TInv);
/// assert_eq!(Letter::TInv.rise(), -1);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(u8)]
pub enum Letter {
    /// `a`: one edge to the right.
    A,
    /// `a⁻¹`: one edge to the left.
    AInv,
    /// `t`: one level up.
    T,
    /// `t⁻¹`: one level down.
    TInv,
}

impl Letter {
    /// The four letters, in order.
    pub const ALL: [Self; 4] = [Self::A, Self::AInv, Self::T, Self::TInv];

    /// The letter of which `a^exponent` is a run.
    pub(crate) const fn along(exponent: i32) -> Self {
        if exponent < 0 { Self::AInv } else { Self::A }
    }

    /// The letter that cancels this one.
    pub const fn inverse(self) -> Self {
        Self::ALL[self as usize ^ 1]
    }

    /// Whether this is `t` or `t⁻¹`.
    pub const fn is_t(self) -> bool {
        matches!(self, Self::T | Self::TInv)
    }

    /// 1 for a generator, −1 for an inverse.
    pub const fn sign(self) -> i32 {
        1 - 2 * (self as i32 & 1)
    }

    /// The change of level along this letter's edge.
    pub const fn rise(self) -> i32 {
        if self.is_t() { self.sign() } else { 0 }
    }
}
