//! Which exercises a class gets: different elements that are equally hard.
//!
//! The elements are put in one order that depends on the plan and the seed alone, and sheet n gets
//! the nth for which there is a word. That order, and the defaults, must never change.

use std::collections::BTreeMap;

use oorandom::Rand32;

use super::Kind;
use super::solution::{Turns, rise_of, turns_of};
use super::wandering::{Goal, Wanderer};
use crate::paper::inverse;
use crate::word::limits::{MAX_SET_LETTERS, MAX_SHEETS, grouped};
use crate::{Element, Error, Letter};

/// E is at most this many of its finest edges to one side of S, and this many levels above it.
const FARTHEST: i64 = 2_000;
const HIGHEST: i32 = 4;
/// With wider bricks than this, E lies farther out, at the same few edges of each level.
const WIDEST_BASE: i64 = 17;
/// The most edges that can be told apart across a printed wall.
const PRINTABLE: u64 = 48;
/// No word goes so high that one edge is longer than this many of the finest.
const LONGEST_EDGE: i64 = 1 << 40;
/// How often a word is looked for before its element is passed over.
const TRIES: usize = 600;
/// After so many elements in a row have been passed over, the rest are too.
const PATIENCE: usize = 400;
/// A word is not followed by others like it unless there are this many.
const FEWEST_ALIKE: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Plan {
    pub p: u32,
    pub kind: Kind,
    pub letters: usize,
    pub length: usize,
}

impl Plan {
    /// Of `letters` and `length`, one that is not given follows from the other.
    pub fn new(
        p: u32,
        kind: Option<Kind>,
        letters: Option<usize>,
        length: Option<usize>,
    ) -> Result<Self, Error> {
        // With wide bricks, change takes more letters than anyone wants to count.
        let kind = kind.unwrap_or(if p <= 6 { Kind::Change } else { Kind::Tidy });
        // These leave enough for a class of 60, on walls that are as narrow as they can be.
        let (usual, spare) = match (kind, p) {
            (Kind::Climb, 2) => (10, 6),
            (Kind::Climb, 3..=6) => (8, 6),
            (Kind::Climb | Kind::Change, 7..) => (p.min(12) as usize + 1, 8),
            (_, 2) => (9, 4),
            _ => (8, 4),
        };
        let length = length.unwrap_or(letters.map_or(usual, |it| it.saturating_sub(spare).max(1)));
        let letters = letters.unwrap_or(length.saturating_add(spare));
        let (message, hint) = if letters > MAX_SET_LETTERS {
            (
                format!("an exercise can have up to {MAX_SET_LETTERS} letters"),
                "ask for fewer letters, or a shorter answer",
            )
        } else if length == 0 || letters <= length {
            (
                format!("a word of {letters} letters with an answer of {length} is no exercise"),
                "ask for more letters than the length, and a length of 1 or more",
            )
        } else if p % 2 == 1 && (letters - length) % 2 == 1 {
            (
                format!(
                    "there are no words of {letters} letters with an answer of {length}, since every loop in BS(1,{p}) has an even length"
                ),
                "ask for one letter more",
            )
        } else {
            return Ok(Self { p, kind, letters, length });
        };
        Err(Error::new(message).with_hint(hint))
    }

    /// The words of the first `count` sheets.
    pub fn words(self, count: usize, seed: u64) -> Result<Vec<Vec<Letter>>, Error> {
        if !(1..=MAX_SHEETS).contains(&count) {
            let message = format!("there can be from 1 to {} sheets", grouped(MAX_SHEETS));
            return Err(Error::new(message));
        }
        let words = Vec::from_iter(self.words_for(self.goals(seed), seed).take(count));
        if words.len() == count {
            return Ok(words);
        }
        let Self { kind, letters, length, .. } = self;
        let found = match words.len() {
            0 => "there is no exercise".into(),
            1 => "there is only 1 exercise".into(),
            found => format!("there are only {} different exercises", grouped(found)),
        };
        Err(Error::new(format!(
            "{found} of the kind `{kind}` with {letters} letters and length {length}, and {} wanted",
            if count == 1 { "1 is".into() } else { format!("{} are", grouped(count)) }
        ))
        .with_hint(if words.is_empty() && self.p as usize > length {
            "choose a smaller p or another kind, or raise the letters and the length together"
        } else {
            "raise the letters and the length together, or the letters alone, or choose another kind"
        }))
    }

    /// A word for another element that is about as hard as this one, if there is any exercise for
    /// this p. Asking again and again goes through all such elements before one comes back.
    pub fn another(p: u32, word: &[Letter], seed: u64) -> Option<Vec<Letter>> {
        if rise_of(word) < 0 {
            return Self::another(p, &inverse(word), seed).map(|it| inverse(&it));
        }
        let word = if word.len() <= MAX_SET_LETTERS { word } else { &[] };
        let (end, turns) = (Element::from_letters(p, word), turns_of(p, word));
        let (kind, length) = (Kind::of(p, word, &turns), end.length().try_into().ok());
        let loosened = [
            (kind, Some(word.len()), length),
            (kind, None, length),
            (kind, None, None),
            (None, None, None),
        ];
        loosened.into_iter().find_map(|(kind, letters, length)| {
            let plan = Self::new(p, kind, letters, length).ok()?;
            let mut goals = plan.goals(0);
            let is_own = |Goal { edges, level }| {
                Element::from_sums(p, plan.floor().into(), &[edges], level.into()) == end
            };
            if let Some(own) = goals.iter().position(|it| is_own(it.0)) {
                goals.rotate_left(own + 1);
                goals.pop();
            }
            let words = Vec::from_iter(plan.words_for(goals, seed).take(FEWEST_ALIKE));
            (words.len() == FEWEST_ALIKE).then(|| words[0].clone())
        })
    }

    fn floor(self) -> i32 {
        -i32::from(self.kind == Kind::Dip)
    }

    /// A number's balanced digits in a base of at most [`WIDEST_BASE`], read in base p.
    fn spread(self, number: i64) -> i64 {
        let (p, half) = (i64::from(self.p), WIDEST_BASE / 2);
        if p <= WIDEST_BASE || number == 0 {
            return number;
        }
        let digit = (number + half).rem_euclid(WIDEST_BASE) - half;
        digit + p * self.spread((number - digit) / WIDEST_BASE)
    }

    /// The elements of the right length, shuffled. Those too far out for a printed wall come last.
    fn goals(self, seed: u64) -> Vec<(Goal, Turns)> {
        let (mut random, floor) = (Rand32::new(seed), self.floor());
        let mut wanderer = Wanderer::new(self.p, floor);
        let all = (0..=HIGHEST).flat_map(|level| {
            (-FARTHEST..=FARTHEST).map(move |number| Goal { edges: self.spread(number), level })
        });
        let fitting = all
            .filter(|&goal| goal.edges != 0 && wanderer.distance(0, goal) == self.length as i32)
            .map(|goal| (goal, Turns::new(self.p, goal.edges.into(), floor, goal.level)))
            .filter(|(_, turns)| turns.bottom == floor);
        let width = |goal: Goal| goal.edges.unsigned_abs().max(PRINTABLE).div_ceil(PRINTABLE / 3);
        // Collecting would sort first, with a copy of the sort that the page would have to carry.
        let mut shuffled = BTreeMap::new();
        shuffled.extend(
            fitting.enumerate().map(|(index, it)| ((width(it.0), random.rand_u32(), index), it)),
        );
        shuffled.into_values().collect()
    }

    fn words_for(self, goals: Vec<(Goal, Turns)>, seed: u64) -> impl Iterator<Item = Vec<Letter>> {
        let mut wanderer = Wanderer::new(self.p, self.floor());
        let highest = self.floor() + LONGEST_EDGE.ilog(self.p.into()) as i32;
        let mut passed = 0;
        let found = goals.into_iter().map(move |(goal, turns)| {
            let summit = turns.winner().level;
            let ceiling = highest.min(summit + if self.kind == Kind::Climb { -1 } else { 1 });
            let stream =
                ((goal.edges + FARTHEST) * i64::from(HIGHEST + 1) + i64::from(goal.level)) as u64;
            let mut find = |seed| {
                let mut random = Rand32::new_inc(seed, stream);
                let mut words = (0..TRIES)
                    .filter_map(|_| wanderer.wander(goal, self.letters, ceiling, &mut random));
                words.find(|word| Kind::of(self.p, word, &turns) == Some(self.kind))
            };
            // Whether an element has a word must not depend on the seed.
            let fallback = (ceiling >= goal.level).then(|| find(0))??;
            Some(find(seed).unwrap_or(fallback))
        });
        let is_patient = move |word: &Option<_>| {
            passed = if word.is_some() { 0 } else { passed + 1 };
            passed < PATIENCE
        };
        found.take_while(is_patient).flatten()
    }
}
