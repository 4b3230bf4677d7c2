//! Exact horizontal positions, without big integers.

use crate::{Element, Letter};

/// A range of levels, both ends included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Levels {
    pub low: i32,
    pub high: i32,
}

impl Levels {
    pub fn only(level: i32) -> Self {
        Self { low: level, high: level }
    }

    /// The levels that a word from the identity visits.
    pub fn of(letters: &[Letter]) -> Self {
        let mut level = 0;
        letters.iter().fold(Self::only(0), |levels, letter| {
            level += letter.rise();
            levels.with(level)
        })
    }

    pub fn with(self, level: i32) -> Self {
        self.union(Self::only(level))
    }

    pub fn union(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    pub fn rows(self) -> i32 {
        self.high - self.low
    }

    pub fn contains(self, level: i32) -> bool {
        (self.low..=self.high).contains(&level)
    }

    pub fn iter(self) -> std::ops::RangeInclusive<i32> {
        self.low..=self.high
    }
}

/// A vertex `(x, level)`, where x is kept as the number of edges walked on each level.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Position {
    lowest: i32,
    sums: Vec<i64>,
    pub level: i32,
}

/// A sheet's vertices on one level, seen from some position.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SheetLine {
    /// The way to the nearest of them, in edges of that level: at most a half.
    pub offset: f64,
    /// How many edges that vertex lies left of the nearest one on the level above.
    pub digit: i64,
}

impl Position {
    pub fn identity() -> Self {
        Self { lowest: 0, sums: vec![0], level: 0 }
    }

    pub fn of(letters: &[Letter]) -> Self {
        let levels = Levels::of(letters);
        let mut end =
            Self { lowest: levels.low, sums: vec![0; levels.rows() as usize + 1], level: 0 };
        for letter in letters {
            end.level += letter.rise();
            end.sums[(end.level - levels.low) as usize] += i64::from(letter.sign() - letter.rise());
        }
        end
    }

    pub fn levels(&self) -> Levels {
        Levels { low: self.lowest, high: self.lowest + self.sums.len() as i32 - 1 }
    }

    pub fn sum(&self, level: i32) -> i64 {
        self.sums.get((level - self.lowest) as usize).copied().unwrap_or(0)
    }

    /// Adds `edges` edges of `level` to x.
    pub fn shift(&mut self, level: i32, edges: i64) {
        if !self.levels().contains(level) {
            let levels = self.levels().with(level);
            self.sums = levels.iter().map(|level| self.sum(level)).collect();
            self.lowest = levels.low;
        }
        self.sums[(level - self.lowest) as usize] += edges;
    }

    pub fn element(&self, p: u32) -> Element {
        Element::from_sums(p, self.lowest.into(), &self.sums, self.level.into())
    }

    /// For each level from `levels.low` up, where the sheet through `sheet` has its vertices.
    /// The carries are exact, so a high level is as sharp as a low one.
    pub fn sheet_lines(&self, p: u32, sheet: &Self, levels: Levels) -> Vec<SheetLine> {
        let (p, mut carry, mut offset) = (i64::from(p), 0, 0.0);
        let mut lines = Vec::new();
        for level in self.lowest.min(sheet.lowest).min(levels.low)..=levels.high {
            let total = sheet.sum(level) - self.sum(level) + carry;
            let mut digit = total.rem_euclid(p);
            if digit as f64 + offset > p as f64 / 2.0 {
                digit -= p;
            }
            if level >= levels.low {
                lines.push(SheetLine { offset, digit });
            }
            carry = (total - digit) / p;
            offset = (offset + digit as f64) / p as f64;
        }
        lines
    }

    /// The vertex of the sheet through `sheet` that is nearest to this position on `level`.
    pub fn nearest_on_sheet(&self, p: u32, sheet: &Self, level: i32) -> Self {
        let below = Levels { low: self.lowest.min(sheet.lowest), high: level - 1 };
        let mut vertex = Self { level, ..self.clone() };
        for (line, level) in self.sheet_lines(p, sheet, below).iter().zip(below.iter()) {
            vertex.shift(level, line.digit);
        }
        vertex
    }
}
