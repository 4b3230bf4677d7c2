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
    sums: Vec<i16>,
}

impl Strides {
    pub fn new() -> Self {
        Self { table: table(), rows: bytemuck::zeroed_vec(ROWS), sums: vec![0; ROWS + 8] }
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
            (lowest, highest) = (lowest.min(row), highest.max(row));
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
        // The lanes of `window` are the lowest levels whose sums are not yet complete.
        let mut window = i16x8::ZERO;
        let (sums, last_sums) = self.sums[..end - first + 8].split_at_mut(end - first);
        for (sum, row) in sums.iter_mut().zip(&mut rows[first..end]) {
            let [done, l1, l2, l3, l4, l5, l6, l7] = (window + *row).to_array();
            (*sum, *row) = (done, i16x8::ZERO);
            window = i16x8::new([l1, l2, l3, l4, l5, l6, l7, 0]);
        }
        last_sums.copy_from_slice(&window.to_array());
        tally.climb(first as i64 - (START + MIDDLE) as i64);
        tally.add_upwards(&self.sums[..end - first + 8]);
        tally.climb((row + MIDDLE) as i64 - (end + 8) as i64);
    }
}
