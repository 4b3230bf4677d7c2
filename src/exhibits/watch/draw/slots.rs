//! Where List A's columns stand. If they do not all fit, those that the step leaves alone are
//! folded into gaps, so that both ends of every changed pointer are always on the screen.

use crate::paper::Column;
use crate::scene::lerp;
use std::collections::BTreeSet;
use std::ops::Range;

/// A gap is this share of a column's width.
const GAP: f64 = 0.55;

pub(super) struct Slots {
    /// The columns that are shown, in order, and the middle of each.
    pub shown: Vec<(Column, f64)>,
    /// The first column and the middle of each gap.
    pub gaps: Vec<(Column, f64)>,
    pub pitch: f64,
}

impl Slots {
    /// Shows the `pinned` columns and as many round them as fit. A column may be as narrow as
    /// `pitches.start` to spare a gap, and is never wider than `pitches.end`.
    pub fn new(count: u32, pinned: &[Column], across: Range<f64>, pitches: Range<f64>) -> Self {
        let width = across.end - across.start;
        let mut shown = BTreeSet::new();
        if f64::from(count) * pitches.start <= width {
            shown.extend(0..count);
        } else {
            let room = width / lerp(pitches.start, pitches.end, 0.3);
            let pinned = || pinned.iter().map(|column| column.0.min(count - 1));
            shown.extend(pinned());
            'growing: for distance in 1..count {
                let near = pinned()
                    .flat_map(|column| [column.checked_sub(distance), Some(column + distance)]);
                for column in near.flatten().filter(|&column| column < count) {
                    let mut more = shown.clone();
                    more.insert(column);
                    if size(&more, count) > room.max(size(&shown, count)) {
                        break 'growing;
                    }
                    shown = more;
                }
            }
        }

        let pitch = (width / size(&shown, count)).min(pitches.end);
        let mut x = across.start + (width - pitch * size(&shown, count)) / 2.0;
        let (mut slots, mut next) = (Self { shown: Vec::new(), gaps: Vec::new(), pitch }, 0);
        for column in shown.into_iter().chain([count]) {
            if column > next {
                slots.gaps.push((Column(next), x + pitch * GAP / 2.0));
                x += pitch * GAP;
            }
            slots.shown.extend((column < count).then_some((Column(column), x + pitch / 2.0)));
            (x, next) = (x + pitch, column + 1);
        }
        slots
    }

    pub fn shows(&self, column: Column) -> bool {
        self.shown.iter().any(|slot| slot.0 == column)
    }

    /// The middle of a column, or of the gap that holds it.
    pub fn x(&self, column: Column) -> f64 {
        let own = self.shown.iter().find(|slot| slot.0 == column);
        own.or_else(|| self.gaps.iter().rfind(|gap| gap.0 <= column)).map_or(0.0, |slot| slot.1)
    }
}

/// The width of these columns and their gaps, in columns.
fn size(shown: &BTreeSet<u32>, count: u32) -> f64 {
    let inner =
        shown.iter().zip(shown.iter().skip(1)).filter(|&(one, next)| *next > one + 1).count();
    let outer = usize::from(!shown.contains(&0)) + usize::from(!shown.contains(&(count - 1)));
    shown.len() as f64 + GAP * (inner + outer) as f64
}
