//! The numbers of a solution by hand: total each level, find E, and try each height at which to
//! turn. `docs/direct-route.md` says why no other path need be tried.

use std::collections::BTreeMap;

use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

use crate::paper::{self, StandardForm, inverse};
use crate::word::limits::{MAX_SOLVED_LETTERS, MAX_SOLVED_LEVELS, grouped};
use crate::{BigInt, BigUint, Element, Error, Geodesics, Letter};

/// The shortest path to E among those whose highest level is this one.
pub(crate) struct Turn {
    pub level: i32,
    /// The way from S to the better corner, where the path starts to cross.
    pub climb: Vec<i32>,
    /// The edges from there to above E; negative if they go left.
    pub cross: BigInt,
    pub cost: u64,
    pub drop: u32,
}

impl Turn {
    pub fn steps(&self) -> BigUint {
        self.cross.magnitude() + self.cost + self.drop
    }
}

/// Each height at which to turn, for an element that is not below S.
pub(crate) struct Turns {
    p: u32,
    /// The lowest level that E needs: 0, unless its x is a fraction.
    pub bottom: i32,
    /// From the level of E, up to the first that is worse than the best.
    pub all: Vec<Turn>,
    /// The index of the lowest of the shortest.
    pub best: usize,
}

impl Turns {
    /// For the element on `level` whose x is `edges` edges of the level `bottom`, which is not above 0.
    pub fn new(p: u32, mut edges: BigInt, mut bottom: i32, level: i32) -> Self {
        while bottom < 0 && edges.is_multiple_of(&p.into()) {
            (edges, bottom) = (edges / p, bottom + 1);
        }
        // The runs that lead to each corner: the first is not left of S, and the second is an edge
        // before it. `edges` counts from the first.
        let mut corners = [Some(Vec::new()), None];
        let weight = |runs: &Vec<i32>| runs.iter().map(|it| u64::from(it.unsigned_abs())).sum();
        let (mut all, mut best) = (Vec::<Turn>::new(), 0);
        for height in bottom.. {
            if height >= level {
                let turn = |(corner, climb): (usize, &Option<Vec<i32>>)| {
                    let climb = climb.clone()?;
                    let along: u64 = weight(&climb);
                    let cost = along + (height - 2 * bottom) as u64;
                    let (cross, drop) = (&edges + corner, (height - level) as u32);
                    Some(Turn { level: height, climb, cross, cost, drop })
                };
                let both = corners.iter().enumerate().filter_map(turn);
                all.extend(both.min_by_key(|it| (it.steps(), it.cross.magnitude().clone())));
                // Once the steps have risen, they never fall again.
                match all[all.len() - 1].steps().cmp(&all[best].steps()) {
                    std::cmp::Ordering::Less => best = all.len() - 1,
                    std::cmp::Ordering::Equal => {}
                    std::cmp::Ordering::Greater => break,
                }
            }
            let digit;
            (edges, digit) = edges.div_mod_floor(&p.into());
            let digit = digit.to_i32().expect("it is less than p");
            corners = [digit, digit - p as i32].map(|run| {
                let from = |corner: usize| {
                    Some([corners[corner].as_deref()?, &[run + corner as i32]].concat())
                };
                [0, 1].into_iter().filter_map(from).min_by_key(weight)
            });
        }
        Self { p, bottom, all, best }
    }

    pub fn winner(&self) -> &Turn {
        &self.all[self.best]
    }

    /// The x of a turn's corner.
    pub fn corner(&self, turn: &Turn) -> Element {
        let sums = Vec::from_iter(turn.climb.iter().map(|&run| i64::from(run)));
        Element::from_sums(self.p, self.bottom.into(), &sums, turn.level.into())
    }

    pub fn geodesic(&self) -> Vec<Letter> {
        let Turn { climb, cross, drop, .. } = self.winner();
        let cross = cross.to_i32().expect("a geodesic is no longer than its word");
        let exponents = [&climb[..], &[cross]].concat();
        StandardForm { k: -self.bottom as usize, exponents, m: *drop as usize }.letters()
    }
}

pub(crate) struct Solution {
    pub word: Vec<Letter>,
    pub end: Element,
    /// Those of the inverse, if the word ends below S.
    pub turns: Turns,
    pub answer: Vec<Letter>,
    /// How many geodesics there are.
    pub count: BigUint,
    /// The length of the word that part one leaves.
    pub tidy_length: usize,
}

impl Solution {
    pub fn new(p: u32, word: Vec<Letter>) -> Result<Self, Error> {
        let [low, high] = levels_of(&word);
        if (high - low) as usize > MAX_SOLVED_LEVELS {
            return Err(too_much(MAX_SOLVED_LEVELS, "rows of bricks"));
        }
        let (end, turns) = (Element::from_letters(p, &word), turns_of(p, &word));
        let answer = if rise_of(&word) < 0 { inverse(&turns.geodesic()) } else { turns.geodesic() };
        let (count, tidy) = (Geodesics::of(&end)?.count(), paper::climb(p, &word).u);
        Ok(Self { word, end, turns, answer, count, tidy_length: tidy.letters().len() })
    }

    /// Refuses a word that was too long to write out.
    pub fn of_spelt(p: u32, word: Option<Vec<Letter>>) -> Result<Self, Error> {
        Self::new(p, word.ok_or_else(|| too_much(MAX_SOLVED_LETTERS, "letters"))?)
    }

    /// Whether the word ends below S, so that its inverse is solved instead.
    pub fn is_turned(&self) -> bool {
        rise_of(&self.word) < 0
    }

    /// The turns that are worth writing down: all but those far below the best, where the crossing
    /// alone is longer than the answer.
    pub fn tried(&self) -> &[Turn] {
        let is_hopeless = |turn: &Turn| *turn.cross.magnitude() > self.answer.len().into();
        let hopeless = self.turns.all.iter().take_while(|turn| is_hopeless(turn)).count();
        &self.turns.all[hopeless.saturating_sub(1)..]
    }
}

fn too_much(limit: usize, what: &str) -> Error {
    Error::new(format!("a solution by hand is for a word of up to {} {what}", grouped(limit)))
        .with_hint("`shorten` gives the answer alone")
}

/// Each level on which the word has an `a`, with the sum of its exponents there.
pub(crate) fn totals_of(word: &[Letter]) -> BTreeMap<i32, i32> {
    let (mut totals, mut level) = (BTreeMap::new(), 0);
    for letter in word {
        level += letter.rise();
        if !letter.is_t() {
            *totals.entry(level).or_default() += letter.sign();
        }
    }
    totals
}

pub(super) fn rise_of(word: &[Letter]) -> i32 {
    word.iter().map(|letter| letter.rise()).sum()
}

/// The lowest and the highest that it visits.
pub(crate) fn levels_of(word: &[Letter]) -> [i32; 2] {
    let mut level = 0;
    word.iter().fold([0, 0], |[low, high], letter| {
        level += letter.rise();
        [low.min(level), high.max(level)]
    })
}

/// Those of the word, or of its inverse if it ends below S.
pub(crate) fn turns_of(p: u32, word: &[Letter]) -> Turns {
    if rise_of(word) < 0 {
        return turns_of(p, &inverse(word));
    }
    let ([low, high], totals) = (levels_of(word), totals_of(word));
    let edges = (low..=high)
        .rev()
        .fold(BigInt::zero(), |edges, level| edges * p + totals.get(&level).unwrap_or(&0));
    Turns::new(p, edges, low, rise_of(word))
}
