//! The tiles of a long List A. Letters that are read in column order share a tile, and blank
//! columns take no room.

use super::arcs::TAG_ARROW;
use super::slots::{GAP, Slot, Slots};
use crate::Letter;
use crate::exhibits::watch::part_one::PartOne;
use crate::exhibits::watch::spelled::Spelled;
use crate::paper::{Column, Symbol};
use crate::scene::{Scene, gap, lerp, sort_by_key, type_size};
use crate::sheet::{Power, power, powers};
use std::ops::Range;

/// How tightly letters are packed.
#[derive(Clone, Copy)]
struct Packing {
    /// A new tile starts in each block of this many columns, so tiles stay put from step to step.
    block: u32,
    /// A tile spells out at most this many powers.
    powers: usize,
    /// From the widest pitch at 0 to the narrowest at 1.
    squeeze: f64,
}

/// The first of these that fits is taken.
const PACKINGS: [Packing; 9] = [
    Packing { block: 8, powers: 8, squeeze: 0.5 },
    Packing { block: 8, powers: 8, squeeze: 0.7 },
    Packing { block: 16, powers: 16, squeeze: 0.7 },
    Packing { block: u32::MAX, powers: 24, squeeze: 0.8 },
    Packing { block: u32::MAX, powers: 6, squeeze: 0.8 },
    Packing { block: u32::MAX, powers: 4, squeeze: 0.85 },
    Packing { block: u32::MAX, powers: 4, squeeze: 1.0 },
    Packing { block: u32::MAX, powers: 2, squeeze: 1.0 },
    Packing { block: u32::MAX, powers: 1, squeeze: 1.0 },
];

/// The size of the letters on a shared tile.
pub(super) fn letter_size(pitch: f64) -> f64 {
    (pitch * 0.46).clamp(14.0, 24.0)
}

/// The numbers under a tile.
pub(super) fn numbers(columns: &[Column]) -> String {
    match columns {
        [first, .., last] => format!("{}–{}", first.0, last.0),
        _ => columns[0].0.to_string(),
    }
}

pub(super) struct Joining<'a> {
    /// To measure text.
    pub scene: &'a Scene,
    pub state: &'a PartOne,
    pub word: &'a Spelled,
    /// Columns that get a tile of their own.
    pub alone: &'a [Column],
    /// Columns that must be on the screen.
    pub pinned: &'a [Column],
}

impl Joining<'_> {
    pub fn slots(&self, across: Range<f64>, pitches: Range<f64>) -> Slots {
        let room = across.end - across.start;
        let pitch = |packing: Packing| lerp(pitches.end, pitches.start, packing.squeeze);
        let tightest = self.tiles(u32::MAX, self.alone);
        for packing in
            PACKINGS.into_iter().filter(|_| tightest.len() as f64 * pitches.start <= room)
        {
            let tiles = self.tiles(packing.block, self.alone);
            if tiles.len() as f64 * pitch(packing) <= room {
                let slots: Vec<_> = tiles
                    .iter()
                    .map(|tile| self.slot(tile, packing.powers, pitch(packing)))
                    .collect();
                if slots.iter().map(|slot| slot.across.end).sum::<f64>() <= room {
                    return arranged(
                        slots.into_iter().map(Part::Tile).collect(),
                        &across,
                        pitch(packing),
                    );
                }
            }
        }
        self.folded(across, lerp(pitches.end, pitches.start, 0.9))
    }

    /// The pinned columns and both ends, with as many tiles round them as fit.
    fn folded(&self, across: Range<f64>, pitch: f64) -> Slots {
        let tiles = self.tiles(u32::MAX, &[self.alone, self.pinned].concat());
        let last = tiles.len() - 1;
        let is_pinned = |&index: &usize| self.pinned.contains(&tiles[index][0]);
        let pinned: Vec<usize> = (1..last).filter(is_pinned).chain([0, last]).collect();
        let parts = |shown: &[usize]| {
            let mut shown = shown.to_vec();
            sort_by_key(&mut shown, |&it| it);
            shown.dedup();
            let mut parts = Vec::new();
            for (order, &index) in shown.iter().enumerate() {
                let next = order.checked_sub(1).map_or(0, |earlier| shown[earlier] + 1);
                parts.extend((next < index).then(|| Part::Gap(tiles[next][0])));
                parts.push(Part::Tile(self.slot(&tiles[index], 2, pitch)));
            }
            parts
        };
        let near = (1..=last).flat_map(|distance| {
            pinned.iter().flat_map(move |index| [index.wrapping_sub(distance), index + distance])
        });
        let mut shown = pinned.clone();
        for index in near.filter(|&index| index <= last) {
            if !shown.contains(&index) {
                shown.push(index);
                if width(&parts(&shown), pitch) > across.end - across.start {
                    shown.pop();
                    break;
                }
            }
        }
        arranged(parts(&shown), &across, pitch)
    }

    /// The live columns, tile by tile. A tile ends where a pointer jumps or is about to change.
    fn tiles(&self, block: u32, alone: &[Column]) -> Vec<Vec<Column>> {
        let swings = self.state.rewrite.as_ref().map_or(&[][..], |rewrite| &rewrite.swings);
        let entries = self.word.list_a().entries();
        let is_apart = |column: Column| {
            entries[column.index()].symbol.letter().is_none() || alone.contains(&column)
        };
        let shares = |one: Column, next: Column| {
            entries[one.index()].to() == Some(next)
                && (one.0 / block == next.0 / block || self.state.role(one).is_some())
                && !is_apart(one)
                && !is_apart(next)
                && self.state.role(one) == self.state.role(next)
                && swings.iter().all(|swing| swing.from != one && swing.to != next)
        };
        let columns = (0..).map(Column).zip(entries);
        let live: Vec<Column> = columns
            .filter(|(_, entry)| entry.symbol != Symbol::Blank)
            .map(|(column, _)| column)
            .collect();
        live.chunk_by(|&one, &next| shares(one, next)).map(<[Column]>::to_vec).collect()
    }

    /// A slot that starts at 0, and is wide enough for all that is written on it and under it.
    fn slot(&self, columns: &[Column], most_powers: usize, pitch: f64) -> Slot {
        let spelling = (columns.len() > 1).then(|| {
            let start = self.word.place(columns[0]).expect("a letter is in the word");
            spelling(&self.word.letters[start..start + columns.len()], most_powers)
        });
        let measure = |text: &str, size| self.scene.measure(text, size);
        let tag = self.word.jump(columns[columns.len() - 1]);
        let widths = [
            Some(measure(&numbers(columns), type_size::SMALL) + gap::TIGHT),
            tag.map(|to| measure(&to.0.to_string(), type_size::SMALL) + TAG_ARROW + 3.0),
            spelling.as_ref().map(|text| measure(text, letter_size(pitch)) + pitch * 0.45),
        ];
        let width = widths.into_iter().flatten().fold(pitch, f64::max);
        Slot { columns: columns.to_vec(), spelling, across: 0.0..width }
    }
}

/// At most `most` powers, taken from both ends.
fn spelling(letters: &[Letter], most: usize) -> String {
    let all = powers(letters, &[]);
    let written = |powers: &[Power]| {
        powers.iter().map(|run| power(run.letter, run.count)).collect::<Vec<_>>()
    };
    let parts = if all.len() <= most {
        written(&all)
    } else {
        let [head, tail] = [&all[..most.div_ceil(2)], &all[all.len() - most / 2..]];
        [written(head), vec!["…".to_owned()], written(tail)].concat()
    };
    format!("${}$", parts.join(" "))
}

enum Part {
    Tile(Slot),
    /// With its first column.
    Gap(Column),
}

fn width(parts: &[Part], pitch: f64) -> f64 {
    let width =
        |part: &Part| if let Part::Tile(slot) = part { slot.across.end } else { pitch * GAP };
    parts.iter().map(width).sum()
}

/// Side by side in the middle of `across`, and shrunk if even these few do not fit.
fn arranged(parts: Vec<Part>, across: &Range<f64>, pitch: f64) -> Slots {
    let (room, needed) = (across.end - across.start, width(&parts, pitch));
    let shrink = (room / needed).min(1.0);
    let (pitch, mut x) = (pitch * shrink, across.start + (room - needed * shrink) / 2.0);
    let mut slots =
        Slots { shown: Vec::new(), gaps: Vec::new(), pitch, is_joined: true, has_tags: true };
    for part in parts {
        match part {
            Part::Tile(slot) => {
                let across = x..x + slot.across.end * shrink;
                x = across.end;
                slots.shown.push(Slot { across, ..slot });
            }
            Part::Gap(first) => {
                slots.gaps.push((first, x + pitch * GAP / 2.0));
                x += pitch * GAP;
            }
        }
    }
    slots
}
