//! One level of part two: the brick under U, and the distances to its top corners.

/// A labelled point d₁ or d₂, with the last stretch of the geodesic g₁ or g₂ that reaches it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Corner {
    /// Edges to the right of U: −1, 0 or 1.
    pub offset: i32,
    /// Its distance from S.
    pub distance: u32,
    /// The label on the level below that the geodesic passes: 0 for d₁, 1 for d₂. Copying g₁ and
    /// g₂ at each level would be quadratic.
    pub back: u8,
    /// The geodesic ends `a^run t`.
    pub run: i32,
}

/// The labels on one level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Row {
    /// U's own corner.
    pub at_u: Corner,
    /// The brick's other corner. There is no brick where a lone label climbs straight up.
    pub beside_u: Option<Corner>,
}

impl Row {
    pub(super) const AT_S: Self =
        Self { at_u: Corner { offset: 0, distance: 0, back: 0, run: 0 }, beside_u: None };

    /// The corner dropped because its distance is more than 1 above the other's.
    ///
    /// ```
    /// # use bs_geodesic::{Letter::*, paper::*};
    /// let row = Trace::record(5, &[A, T]).climb().rows[1];
    /// assert_eq!((row.at_u.distance, row.discarded().unwrap().distance), (2, 5));
    /// ```
    pub fn discarded(&self) -> Option<Corner> {
        let (other, (first, second)) = (self.beside_u?, self.kept());
        second.is_none().then_some(if first.offset == 0 { other } else { self.at_u })
    }

    /// d₁, then d₂ if both corners are kept. As in the paper, a lone survivor is d₁.
    #[inline]
    pub fn labels(&self) -> impl Iterator<Item = Corner> + use<> {
        let (first, second) = self.kept();
        std::iter::once(first).chain(second)
    }

    /// d₁ for 0 and d₂ for 1.
    #[inline]
    pub(crate) fn label(&self, index: u8) -> Corner {
        let (first, second) = self.kept();
        second.filter(|_| index == 1).unwrap_or(first)
    }

    #[inline]
    fn kept(&self) -> (Corner, Option<Corner>) {
        match self.beside_u {
            Some(other) if other.distance + 1 < self.at_u.distance => (other, None),
            other => (self.at_u, other.filter(|other| other.distance <= self.at_u.distance + 1)),
        }
    }

    /// The corners called d₁ and d₂. While the brick `is_fresh`, nothing is discarded yet.
    pub fn corners(&self, is_fresh: bool) -> Vec<Corner> {
        if is_fresh {
            [Some(self.at_u), self.beside_u].into_iter().flatten().collect()
        } else {
            self.labels().collect()
        }
    }

    /// The next level, reached by `a^exponent t` from U.
    #[inline]
    pub(super) fn above(&self, p: i32, exponent: i32) -> Self {
        let labels = self.kept();
        // The brick must hold the labels. With exponent 0 only they say which side that is.
        let side = match exponent {
            0 => labels.0.offset + labels.1.map_or(0, |label| label.offset),
            _ => -exponent.signum(),
        };
        let corner = |offset: i32| {
            let (back, run, distance) = nearest(labels, exponent + offset * p, i32::unsigned_abs);
            Corner { offset, distance: distance + 1, back, run }
        };
        Self { at_u: corner(0), beside_u: (side != 0).then(|| corner(side)) }
    }

    /// The label from which the point `offset` edges right of U is nearest to S, when going
    /// `run` edges along costs `cost(run)`: the label's index, the run, and the whole distance.
    #[inline]
    pub(super) fn nearest(&self, offset: i32, cost: impl Fn(i32) -> u32) -> (u8, i32, u32) {
        nearest(self.kept(), offset, cost)
    }
}

#[inline]
fn nearest(
    (first, second): (Corner, Option<Corner>),
    offset: i32,
    cost: impl Fn(i32) -> u32,
) -> (u8, i32, u32) {
    let via = |index, label: Corner| {
        (index, offset - label.offset, label.distance + cost(offset - label.offset))
    };
    let first = via(0, first);
    second.map(|label| via(1, label)).filter(|second| second.2 < first.2).unwrap_or(first)
}
