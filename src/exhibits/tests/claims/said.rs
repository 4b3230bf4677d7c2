//! One sentence where it is shown, and the facts by which a claim judges it.

use super::search::{FAR, Search, Vertex};
use crate::Letter;
use crate::exhibits::prose::Say;
use crate::exhibits::watch::Watch;
use crate::exhibits::why::Reason;
use crate::paper::{Corner, Row, StandardForm};

#[derive(Clone, Copy)]
pub(super) struct Said<'a> {
    pub search: &'a Search,
    pub watch: &'a Watch,
    /// The step of the trace, or of the exhibit that says it.
    pub step: usize,
    pub reason: Option<&'a Reason>,
    pub id: Say,
    pub sentence: &'a str,
    /// The numbers in it, as they are shown.
    pub numbers: &'a [f64],
}

impl Said<'_> {
    pub fn p(&self) -> u32 {
        self.search.p
    }

    pub fn n(&self, index: usize) -> i32 {
        self.numbers[index] as i32
    }

    pub fn last(&self) -> i32 {
        self.n(self.numbers.len() - 1)
    }

    /// Whether a stated number is the distance that search found, as far as search sees.
    pub fn is(&self, index: usize, distance: u32) -> bool {
        distance.min(FAR) == (self.n(index) as u32).min(FAR)
    }

    pub fn input(&self) -> &[Letter] {
        self.watch.trace.input()
    }

    /// The word after the step that is `ahead` of this one.
    pub fn word(&self, ahead: isize) -> Vec<Letter> {
        self.watch.trace.word_after(self.step.wrapping_add_signed(ahead))
    }

    /// The letters that the step `ahead` of this one saves, if it keeps the element.
    pub fn saved(&self, ahead: isize) -> Option<i32> {
        let (before, after) = (self.word(ahead - 1), self.word(ahead));
        (self.search.end(&before) == self.search.end(&after))
            .then(|| before.len() as i32 - after.len() as i32)
    }

    pub fn levels(&self, word: &[Letter]) -> Vec<i32> {
        self.search.path(word).iter().map(|vertex| vertex.level).collect()
    }

    /// The x of a word's end, in edges of level 0.
    pub fn x(&self, word: &[Letter]) -> f64 {
        self.search.end(word).x as f64 / self.search.edge(0) as f64
    }

    /// For each vertex of a word that is shown at this step, whether it is on the wall that is drawn.
    pub fn on_wall(&self, word: &[Letter]) -> Vec<bool> {
        let through =
            if self.watch.is_turned_round(self.step) { 0 } else { self.search.end(word).x };
        self.search
            .path(word)
            .iter()
            .map(|at| (at.x - through) % self.search.edge(at.level) == 0)
            .collect()
    }

    pub fn u(&self) -> &StandardForm {
        &self.watch.trace.climb().u
    }

    /// The index of the row at work.
    pub fn at(&self) -> usize {
        self.watch.row_of(self.watch.step(self.step).action)
    }

    pub fn row(&self) -> Row {
        self.watch.trace.climb().rows[self.at()]
    }

    /// The vertex `edges` to the right of U on a row, where S of part two is the identity.
    pub fn beside_u(&self, row: usize, edges: i32) -> Vertex {
        let exponents = [&self.u().exponents[..row], &[edges]].concat();
        self.search.end(&StandardForm { k: 0, exponents, m: 0 }.letters())
    }

    /// E, where S of part two is the identity.
    pub fn end(&self) -> Vertex {
        self.search.end(&self.watch.u[self.u().k..])
    }

    /// The cost of a vertex of the row at work, without climbing higher.
    pub fn cost(&self, edges: i32) -> u32 {
        self.search.under(self.at() as i32, self.beside_u(self.at(), edges))
    }

    /// Its cost by the edge that comes up to it.
    pub fn cost_from_below(&self, edges: i32) -> u32 {
        let foot = self.search.step(self.beside_u(self.at(), edges), Letter::TInv);
        self.search.under(foot.level, foot) + 1
    }

    pub fn corners(&self) -> Vec<Corner> {
        self.row().corners(true)
    }

    /// The length from S of part two of the best path whose highest row is `top`. It tries both ways
    /// of clearing each digit of x, and shares no code with either route.
    pub fn turning_on(&self, top: i32) -> i32 {
        fn across(x: i128, rows: i32, p: i128) -> i128 {
            let after = |digit: i128| digit.abs() + across((x - digit) / p, rows - 1, p);
            if rows == 0 { x.abs() } else { after(x.rem_euclid(p)).min(after(-(-x).rem_euclid(p))) }
        }
        let Vertex { x, level } = self.end();
        across(x / self.search.edge(0), top, self.p().into()) as i32 + 2 * top - level
    }

    /// The length of the best path that follows u to some row and keeps only the corner at U.
    pub fn by_one_corner(&self) -> usize {
        let (u, end) = (self.u(), self.end());
        let top = u.exponents.len() - 1;
        let length = |row: usize| {
            let there =
                StandardForm { k: u.k, exponents: [&u.exponents[..row], &[0]].concat(), m: 0 };
            let across = ((end.x - self.beside_u(row, 0).x) / self.search.edge(row as i32))
                .unsigned_abs() as usize;
            let across = if row == top {
                self.search.length(&vec![Letter::A; across]) as usize
            } else {
                across
            };
            there.letters().len() + across + row - end.level as usize
        };
        (end.level as usize..=top).map(length).min().unwrap()
    }
}

/// The directions of a word's `t` letters, with repeats merged: "PN" climbs and then comes down.
pub(super) fn turns(word: &[Letter]) -> String {
    let mut turns: Vec<char> = word
        .iter()
        .filter(|letter| letter.is_t())
        .map(|&letter| if letter == Letter::T { 'P' } else { 'N' })
        .collect();
    turns.dedup();
    turns.into_iter().collect()
}

/// Whether a word only drops, climbs with steps across, and drops, with short runs.
pub(super) fn is_tidy(p: u32, word: &[Letter]) -> bool {
    let first = word.iter().position(|&letter| letter != Letter::TInv).unwrap_or(word.len());
    let last =
        word.iter().rposition(|&letter| letter != Letter::TInv).map_or(first, |last| last + 1);
    let runs: Vec<&[Letter]> = word[first..last].split(|&letter| letter == Letter::T).collect();
    let (top, lower) = runs.split_last().unwrap();
    !word[first..last].contains(&Letter::TInv)
        && top.len() < 3 * p as usize
        && lower.iter().all(|run| run.len() < p as usize)
}
