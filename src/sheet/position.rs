//! Exact horizontal positions, without big integers.

use super::level::{Level, Levels};
use crate::Letter;

/// A vertex `(x, level)`, where x is kept as the number of edges walked on each level.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Position {
    lowest: Level,
    sums: Vec<i64>,
    pub level: Level,
}

/// A sheet's vertices on one level, seen from some position.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SheetLine {
    /// The way to the nearest of them, in edges of that level: at most a half.
    pub offset: f64,
    /// How many edges that vertex is from the sheet's own vertical, modulo [`Position::COUNTS`].
    pub count: i64,
    /// How many edges that vertex lies left of the nearest one on the level above.
    pub digit: i64,
}

impl Position {
    /// Enough to tell apart any vertices that are in view together.
    pub const COUNTS: i64 = 1_000_003;

    pub fn identity() -> Self {
        Self { lowest: Level::GROUND, sums: vec![0], level: Level::GROUND }
    }

    pub fn of(letters: &[Letter]) -> Self {
        let levels = Levels::of(letters);
        let mut end = Self {
            lowest: levels.low,
            sums: vec![0; levels.rows() as usize + 1],
            level: Level::GROUND,
        };
        for letter in letters {
            end.level += letter.rise();
            end.sums[(end.level - levels.low) as usize] += i64::from(letter.sign() - letter.rise());
        }
        end
    }

    pub fn levels(&self) -> Levels {
        Levels { low: self.lowest, high: self.lowest + self.sums.len() as i32 - 1 }
    }

    pub fn sum(&self, level: Level) -> i64 {
        self.sums.get((level - self.lowest) as usize).copied().unwrap_or(0)
    }

    /// Adds `edges` edges of `level` to x.
    pub fn shift(&mut self, level: Level, edges: i64) {
        if !self.levels().contains(level) {
            let levels = self.levels().with(level);
            self.sums = levels.iter().map(|level| self.sum(level)).collect();
            self.lowest = levels.low;
        }
        self.sums[(level - self.lowest) as usize] += edges;
    }

    pub fn element(&self, p: u32) -> crate::Element {
        crate::Element::from_sums(p, self.lowest.0.into(), &self.sums, self.level.0.into())
    }

    /// For each level from `levels.low` up, where the sheet through `sheet` has its vertices.
    /// The carries are exact, so a high level is as sharp as a low one.
    pub fn sheet_lines(&self, p: u32, sheet: &Self, levels: Levels) -> Vec<SheetLine> {
        let (p, mut carry, mut offset) = (i64::from(p), 0, 0.0);
        // What each level and those above it add to the way to the sheet, in that level's edges.
        let highest = self.levels().high.max(sheet.levels().high).max(levels.high);
        let mut above = vec![0];
        for level in (Levels { high: highest, ..levels }).iter().rev() {
            let higher = above[above.len() - 1];
            above.push((higher * p + sheet.sum(level) - self.sum(level)) % Self::COUNTS);
        }
        let mut lines = Vec::new();
        for level in
            (Levels { low: self.lowest.min(sheet.lowest).min(levels.low), ..levels }).iter()
        {
            let total = sheet.sum(level) - self.sum(level) + carry;
            let mut digit = total.rem_euclid(p);
            if digit as f64 + offset > p as f64 / 2.0 {
                digit -= p;
            }
            if level >= levels.low {
                lines.push(SheetLine {
                    offset,
                    count: (-carry - above[(highest - level) as usize + 1])
                        .rem_euclid(Self::COUNTS),
                    digit,
                });
            }
            carry = (total - digit) / p;
            offset = (offset + digit as f64) / p as f64;
        }
        lines
    }

    /// The vertex of the sheet through `sheet` that is nearest to this position on `level`.
    pub fn nearest_on_sheet(&self, p: u32, sheet: &Self, level: Level) -> Self {
        let below = Levels { low: self.lowest.min(sheet.lowest), high: level - 1 };
        let mut vertex = Self { level, ..self.clone() };
        for (line, level) in self.sheet_lines(p, sheet, below).iter().zip(below.iter()) {
            vertex.shift(level, line.digit);
        }
        vertex
    }
}
