//! Exact questions about some lines: where their vertices are, which words reach them, and which
//! bricks a loop winds round.

use super::lines::{Lines, Stop};
use crate::scene::sort_by_key;
use crate::sheet::axis::Coordinate;
use crate::sheet::{Level, Levels};
use crate::{BigUint, Letter, Word};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

/// Bricks side by side, round each of which a loop winds equally often.
pub(crate) struct Wound {
    /// The line that owns their row.
    pub(super) line: usize,
    pub(super) ends: [BigInt; 2],
    pub bricks: BigUint,
    pub times: u32,
}

impl Lines {
    /// The vertices of a path: one after each `t` edge, and one after each run of `a`.
    pub fn stops(&self, path: usize) -> &[Stop] {
        &self.paths[path]
    }

    /// The first and the last of those.
    pub fn ends(&self, path: usize) -> [&Stop; 2] {
        [0, self.paths[path].len() - 1].map(|end| &self.paths[path][end])
    }

    pub fn level(&self, line: usize) -> Level {
        self.all[line].level
    }

    /// The x that an `a` adds on a line.
    pub(super) fn step(&self, line: usize) -> &BigInt {
        self.edge(self.level(line)).expect("every line has its edge")
    }

    /// The x that an `a` adds on the ground.
    pub(super) fn unit(&self) -> &BigInt {
        self.step(0)
    }

    /// In edges of the ground.
    pub(super) fn rough(&self, x: &BigInt) -> f64 {
        x.over(self.unit())
    }

    /// The x of a vertex, as a whole number or a fraction.
    pub fn position(&self, Stop { x, .. }: &Stop) -> String {
        let common = x.gcd(self.unit());
        let (top, bottom) = (x / &common, self.unit() / &common);
        let fraction = if bottom == 1.into() { top.to_string() } else { format!("{top}/{bottom}") };
        fraction.replace('-', "−")
    }

    /// Takes the main wall on to these levels, as near to x = 0 as it can keep.
    pub(super) fn extend_main_wall(&mut self, levels: Levels) {
        for (rise, last) in [(1, levels.high), (-1, levels.low)] {
            let main = (0..self.all.len()).filter(|&line| self.all[line].on_sheet);
            let mut line = main.max_by_key(|&line| self.level(line).0 * rise).unwrap_or(0);
            while (last - self.level(line)) * rise > 0 {
                let x = nearest(&self.origins[line], self.step(line), &BigInt::ZERO);
                line = self.cross(line, &x, self.level(line) + rise);
                self.all[line].on_sheet = true;
            }
        }
    }

    /// A line, and those through which it is reached from that of S.
    fn lineage(&self, line: usize) -> Vec<usize> {
        std::iter::successors(Some(line), |&it| (it > 0).then(|| self.all[it].parent)).collect()
    }

    /// A word that leads from one vertex to another, and crosses each row at its nearest joint.
    pub fn route(&self, from: &Stop, to: &Stop) -> Word {
        let (mut lines, mut onward) = (self.lineage(from.line), self.lineage(to.line));
        let mut shared = 0;
        while !lines.is_empty() && lines.last() == onward.last() {
            shared = lines.pop().and(onward.pop()).unwrap_or(0);
        }
        lines.push(shared);
        lines.extend(onward.iter().rev());
        let (mut x, mut runs) = (from.x.clone(), Vec::new());
        for pair in lines.windows(2) {
            let [here, next] = [0, 1].map(|end| self.level(pair[end]));
            let brick = self.brick(here.max(next)).expect("every row has its brick");
            // Of two joints that are as near, the one that lies towards the goal.
            let leaning = (&x << 1) + (&to.x - &x).signum();
            let origin = &self.origins[pair[0].max(pair[1])] << 1;
            let joint = nearest(&origin, &(brick << 1), &leaning) >> 1;
            runs.push((Letter::A, (&joint - x) / self.step(pair[0])));
            runs.push((Letter::T, (next - here).into()));
            x = joint;
        }
        runs.push((Letter::A, (&to.x - x) / self.step(to.line)));
        word_of(runs)
    }

    /// The normal form w of the coset w⟨a⟩ that a line is, and the x at which w ends.
    pub fn coset(&self, line: usize) -> (Word, Stop) {
        let (mut x, mut runs) = (BigInt::ZERO, Vec::new());
        for pair in self.lineage(line).windows(2).rev() {
            let (step, rise) = (self.step(pair[1]), self.level(pair[0]) - self.level(pair[1]));
            let digit = ((&self.origins[pair[0]] - &x) / step).mod_floor(&self.ways(rise).into());
            x += &digit * step;
            runs.extend([(Letter::A, digit), (Letter::T, rise.into())]);
        }
        (word_of(runs), Stop { line, x })
    }

    /// How many lines lie one level above each line, or for a negative `rise` below it.
    pub(super) fn ways(&self, rise: i32) -> usize {
        (if rise > 0 { self.exponents.n } else { self.exponents.m }).unsigned_abs() as usize
    }

    /// The bricks that the first path winds round, with the second walked back if there is one.
    pub fn wound(&self, paths: &[usize]) -> Vec<Wound> {
        let mut crossings = Vec::new();
        for (&path, sense) in paths.iter().zip([1, -1]) {
            for ends in self.paths[path].windows(2).filter(|ends| ends[0].line != ends[1].line) {
                let rise = self.level(ends[1].line) - self.level(ends[0].line);
                crossings.push((ends[0].line.max(ends[1].line), &ends[0].x, rise * sense));
            }
        }
        sort_by_key(&mut crossings, |&(line, x, _)| {
            (self.depths[line], self.level(self.row(line)[1]), line, x)
        });
        // A loop crosses each row as often up as down, so the count is 0 between rows.
        let (mut winding, mut all) = (0_i32, Vec::new());
        for pair in crossings.windows(2) {
            let [(line, left, rise), (_, right, _)] = [pair[0], pair[1]];
            winding += rise;
            if winding != 0 && left != right {
                let brick = self.brick(self.level(self.row(line)[1])).expect("it is crossed");
                let (ends, times) = ([left.clone(), right.clone()], winding.unsigned_abs());
                all.push(Wound {
                    line,
                    ends,
                    bricks: ((right - left) / brick).into_parts().1,
                    times,
                });
            }
        }
        all
    }
}

/// Of `origin` plus each multiple of `step`, the one that is nearest to `x`.
fn nearest(origin: &BigInt, step: &BigInt, x: &BigInt) -> BigInt {
    let step = step.abs();
    origin + (((x - origin) << 1_u8) + &step).div_floor(&(&step << 1_u8)) * step
}

/// The word with these powers of `a` and `t`.
fn word_of(powers: Vec<(Letter, BigInt)>) -> Word {
    let mut runs: Vec<(Letter, BigInt)> = Vec::new();
    for (letter, exponent) in powers.into_iter().filter(|power| !power.1.is_zero()) {
        match runs.last_mut() {
            Some(last) if last.0 == letter => last.1 += exponent,
            _ => runs.push((letter, exponent)),
        }
    }
    let mut word = Word::default();
    runs.iter().for_each(|(letter, exponent)| word.push_big(*letter, exponent));
    word
}
