//! Truth that owes nothing to the crate: exact matrices, breadth-first search, a second way to
//! find lengths, and the recorded figures.

// Each test file uses a part of this.
#![allow(dead_code)]

use std::collections::{BTreeMap, HashMap};

use bs_geodesic::Letter;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

/// Reads `attAT`, or powers between spaces such as `a t^2 a^-1`. The identity is `1`.
pub fn letters(text: &str) -> Vec<Letter> {
    let mut word = Vec::new();
    for token in text.split_whitespace().filter(|&token| token != "1") {
        let (names, exponent) = token.split_once('^').unwrap_or((token, "1"));
        let exponent: i64 = exponent.parse().expect("a whole exponent");
        for name in names.chars() {
            let letter = Letter::ALL["aAtT".find(name).expect("one of aAtT")];
            let letter = if exponent < 0 { letter.inverse() } else { letter };
            word.extend(std::iter::repeat_n(letter, exponent.unsigned_abs() as usize));
        }
    }
    word
}

/// Writes `attAT`.
pub fn text(word: &[Letter]) -> String {
    word.iter().map(|&letter| ['a', 'A', 't', 'T'][letter as usize]).collect()
}

pub fn inverse(word: &[Letter]) -> Vec<Letter> {
    word.iter().rev().map(|letter| letter.inverse()).collect()
}

pub fn random_word(rng: &mut fastrand::Rng, len: usize) -> Vec<Letter> {
    (0..len).map(|_| Letter::ALL[rng.usize(..4)]).collect()
}

/// A word of long runs, which climbs and carries far more than a random one.
pub fn random_runs(rng: &mut fastrand::Rng, runs: usize, longest: usize) -> Vec<Letter> {
    (0..runs).flat_map(|_| vec![Letter::ALL[rng.usize(..4)]; rng.usize(1..=longest)]).collect()
}

/// The matrix `[[p^level, x], [0, 1]]`, where x is `numerator / p^depth` with the least depth.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Matrix {
    pub p: u32,
    pub numerator: BigInt,
    pub depth: u32,
    pub level: i64,
}

impl Matrix {
    pub fn identity(p: u32) -> Self {
        Self { p, numerator: BigInt::ZERO, depth: 0, level: 0 }
    }

    /// The product of a word's letters.
    pub fn of(p: u32, word: &[Letter]) -> Self {
        let (mut sums, mut level) = (BTreeMap::<i64, i64>::new(), 0);
        for letter in word {
            level += i64::from(letter.rise());
            if !letter.is_t() {
                *sums.entry(level).or_default() += i64::from(letter.sign());
            }
        }
        let lowest = sums.keys().next().map_or(0, |&lowest| lowest.min(0));
        let highest = sums.keys().next_back().map_or(0, |&highest| highest);
        let mut numerator = BigInt::ZERO;
        for level in (lowest..=highest).rev() {
            numerator = numerator * p + sums.get(&level).unwrap_or(&0);
        }
        Self { p, numerator, depth: lowest.unsigned_abs() as u32, level }.reduced()
    }

    /// This matrix times a letter's.
    pub fn step(&self, letter: Letter) -> Self {
        let mut next = self.clone();
        next.level += i64::from(letter.rise());
        if !letter.is_t() {
            let power = |exponent: i64| BigInt::from(self.p).pow(exponent as u32);
            let depth = i64::from(self.depth).max(-self.level);
            next.numerator *= power(depth - i64::from(self.depth));
            next.numerator += power(depth + self.level) * letter.sign();
            next.depth = depth as u32;
        }
        next.reduced()
    }

    fn reduced(mut self) -> Self {
        while self.depth > 0 && (&self.numerator % self.p).is_zero() {
            self.numerator /= self.p;
            self.depth -= 1;
        }
        self
    }

    /// x in lowest terms, as `-7/4` or `3`.
    pub fn x(&self) -> String {
        let denominator = BigInt::from(self.p).pow(self.depth);
        let common = self.numerator.gcd(&denominator);
        match denominator / &common {
            one if one == 1.into() => self.numerator.to_string(),
            denominator => format!("{}/{denominator}", &self.numerator / common),
        }
    }

    /// The distance from the identity, by trying every top level, and on each level below it both
    /// ways of rounding x. The time is quadratic in the number of levels.
    pub fn length(&self) -> u64 {
        let p = u64::from(self.p);
        let bottom = self.level.min(-i64::from(self.depth));
        let shift = (-bottom - i64::from(self.depth)) as u32;
        let mut rest = self.numerator.abs().into_parts().1 * BigUint::from(p).pow(shift);
        // The fewest `a`s below this level that leave `rest`, and that leave `rest + 1`.
        let (mut down, mut up) = (0, u64::MAX / 2);
        let mut best = u64::MAX;
        for top in bottom.. {
            if top >= self.level.max(0) {
                let crossings = (2 * (top - bottom) - self.level.abs()) as u64;
                if let Some(run) = rest.to_u32().map(u64::from) {
                    best = best.min(crossings + (down + run).min(up + run + 1));
                }
                if rest.is_zero() {
                    break;
                }
            }
            let (quotient, digit) = rest.div_rem(&p.into());
            let digit = digit.to_u64().expect("a digit");
            (down, up) =
                ((down + digit).min(up + digit + 1), (down + p - digit).min(up + p - digit - 1));
            rest = quotient;
        }
        best
    }
}

/// The least length of a word equal to this one.
pub fn length(p: u32, word: &[Letter]) -> u64 {
    Matrix::of(p, word).length()
}

/// What breadth-first search knows of an element.
#[derive(Clone, Debug)]
pub struct Vertex {
    pub distance: usize,
    /// How many geodesics end here.
    pub geodesics: u64,
    /// The first of them in the order a < a⁻¹ < t < t⁻¹.
    pub first: Vec<Letter>,
}

/// Every element within `radius` of the identity, by breadth-first search.
pub fn ball(p: u32, radius: usize) -> HashMap<Matrix, Vertex> {
    let origin = Vertex { distance: 0, geodesics: 1, first: Vec::new() };
    let mut ball = HashMap::from([(Matrix::identity(p), origin)]);
    let mut sphere = vec![Matrix::identity(p)];
    for distance in 1..=radius {
        for inner in std::mem::take(&mut sphere) {
            let Vertex { geodesics, first, .. } = ball[&inner].clone();
            for letter in Letter::ALL {
                let outer = ball.entry(inner.step(letter)).or_insert_with_key(|matrix| {
                    sphere.push(matrix.clone());
                    Vertex { distance, geodesics: 0, first: [&first[..], &[letter]].concat() }
                });
                if outer.distance == distance {
                    outer.geodesics += geodesics;
                }
            }
        }
    }
    ball
}

/// The rows of a tab-separated table, without its heading.
pub fn rows(table: &'static str) -> impl Iterator<Item = Vec<&'static str>> {
    table.lines().skip(1).map(|line| line.split('\t').collect())
}

/// A row of `data/cases.tsv`. Its geodesics are known only where search reaches.
#[derive(Clone, Debug)]
pub struct Case {
    pub p: u32,
    pub word: &'static str,
    pub x: &'static str,
    pub level: i64,
    pub length: u64,
    pub geodesics: Option<u64>,
    pub first: Option<&'static str>,
    pub shows: &'static str,
}

pub fn cases() -> Vec<Case> {
    let case = |row: Vec<&'static str>| Case {
        p: row[0].parse().unwrap(),
        word: row[1],
        x: row[2],
        level: row[3].parse().unwrap(),
        length: row[4].parse().unwrap(),
        geodesics: row[5].parse().ok(),
        first: Some(row[6]).filter(|first| !first.is_empty()),
        shows: row[7],
    };
    rows(include_str!("../data/cases.tsv")).map(case).collect()
}

/// A row of `data/spheres.tsv`: the elements at one distance, and the geodesics that reach them.
#[derive(Clone, Copy, Debug)]
pub struct Sphere {
    pub p: u32,
    pub radius: usize,
    pub elements: u64,
    pub geodesics: u64,
}

pub fn spheres() -> Vec<Sphere> {
    let sphere = |row: Vec<&str>| Sphere {
        p: row[0].parse().unwrap(),
        radius: row[1].parse().unwrap(),
        elements: row[2].parse().unwrap(),
        geodesics: row[3].parse().unwrap(),
    };
    rows(include_str!("../data/spheres.tsv")).map(sphere).collect()
}
