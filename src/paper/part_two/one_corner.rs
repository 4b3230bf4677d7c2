//! What part two would find without its second corner. The algorithm itself never asks.

use super::{Climb, StandardForm, best_suffix};

impl Climb {
    /// Part two with only the corner at U: follow u to some row, cross to above E, and go down.
    pub(crate) fn best_through_u(&self, p: u32) -> StandardForm {
        let p = i64::from(p);
        let (exponents, top) = (&self.u.exponents, self.rows.len() - 1);
        let (hill, crossing) = best_suffix(p as i32, exponents[top]);
        let along: i64 = exponents[..top].iter().map(|run| i64::from(run.abs())).sum();
        let (mut offset, mut to_u) = (i64::from(exponents[top]), (self.u.k + top) as i64 + along);
        let mut best =
            (to_u + i64::from(crossing) + self.u.m as i64, top, offset - p * i64::from(hill));
        for row in (self.end_row()..top).rev() {
            offset = i64::from(exponents[row]) + p * offset;
            to_u -= i64::from(exponents[row].abs()) + 1;
            // Crossings only grow on the way down.
            if offset.abs() > best.0 {
                break;
            }
            let length = to_u + offset.abs() + (row - self.end_row()) as i64;
            if length < best.0 {
                best = (length, row, offset);
            }
        }
        let (_, row, edges) = best;
        let mut exponents = [&exponents[..row], &[edges as i32]].concat();
        exponents.extend((row == top && hill != 0).then_some(hill));
        StandardForm { k: self.u.k, m: exponents.len() - 1 - self.end_row(), exponents }
    }
}
