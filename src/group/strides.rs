//! Summing the `a`s on each level, four letters at a time.
//!
//! Four letters touch at most seven levels around the one that they start on, so their effect is
//! one vector from a table. Each starting level has a vector of its own to add these to: vectors
//! that overlapped in memory would stall the processor. They are spread over the levels once a
//! batch.

use wide::i16x8;

use super::tally::Tally;
use crate::word::quads::{BATCH, unpack};

/// The lane of the level on which a quad starts.
const MIDDLE: usize = 3;

/// A batch starts at this row, and cannot get as far as either end.
const START: usize = 4 * BATCH;
const ROWS: usize = 2 * START;

struct Table {
    sums: [i16x8; 256],
    rises: [i8; 256],
}

/// The table is computed rather than stored, to keep the page small.
fn table() -> Box<Table> {
    let mut table = Box::new(Table { sums: [i16x8::ZERO; 256], rises: [0; 256] });
    for quad in 0..=u8::MAX {
        let (mut sums, mut rise) = ([0; 8], 0);
        for letter in unpack(quad) {
            if !letter.is_t() {
                sums[(MIDDLE as i32 + rise) as usize] += letter.sign() as i16;
            }
            rise += letter.rise();
        }
        table.sums[usize::from(quad)] = i16x8::new(sums);
        table.rises[usize::from(quad)] = rise as i8;
    }
    table
}

pub(super) struct Strides {
    table: Box<Table>,
    /// All zero between batches.
    rows: Vec<i16x8>,
}

impl Strides {
    pub fn new() -> Self {
        Self { table: table(), rows: bytemuck::zeroed_vec(ROWS) }
    }

    /// Walks through at most [`BATCH`] quads.
    pub fn walk(&mut self, tally: &mut Tally, quads: &[u8]) {
        let (table, rows) = (&*self.table, &mut self.rows[..ROWS]);
        let (mut row, mut lowest, mut highest) = (START, START, START);
        macro_rules! stride {
            ($quad:expr) => {
                // The remainder changes nothing, but spares a bounds check.
                rows[row % ROWS] += table.sums[$quad as usize];
                row = row.wrapping_add(table.rises[$quad as usize] as usize);
            };
        }
        let mut rest = quads;
        while let [q0, q1, q2, q3, q4, q5, q6, q7, later @ ..] = rest {
            stride!(*q0);
            stride!(*q1);
            stride!(*q2);
            stride!(*q3);
            lowest = if row < lowest { row } else { lowest };
            highest = if row > highest { row } else { highest };
            stride!(*q4);
            stride!(*q5);
            stride!(*q6);
            stride!(*q7);
            rest = later;
        }
        for &quad in rest {
            stride!(quad);
            (lowest, highest) = (lowest.min(row), highest.max(row));
        }
        // The extremes were sampled within sixteen letters of every stride.
        let (first, end) = (lowest.saturating_sub(16), ROWS.min(highest + 17));
        tally.climb(first as i64 - (START + MIDDLE) as i64);
        // The lanes of `window` are the lowest eight levels that are not yet complete.
        let mut window = i16x8::ZERO;
        for complete in rows[first..end].iter_mut().chain(&mut [i16x8::ZERO; 7]) {
            window += std::mem::replace(complete, i16x8::ZERO);
            let lanes: u128 = bytemuck::must_cast(window);
            tally.add(window.to_array()[0].into());
            tally.climb(1);
            window = bytemuck::must_cast(if cfg!(target_endian = "big") {
                lanes << 16
            } else {
                lanes >> 16
            });
        }
        tally.climb((row + MIDDLE) as i64 - (end + 7) as i64);
    }
}
