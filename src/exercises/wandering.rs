//! A word that wanders to a given element in a given number of letters, as a lecturer might write
//! it: short powers of `a` and of `t` by turns, so that nothing cancels.
//!
//! Every choice here is part of what a seed means, and so must never change.

use std::collections::HashMap;

use num_traits::ToPrimitive;
use oorandom::Rand32;

use crate::{Element, Letter};

const LONGEST_CLIMB: i32 = 3;

/// An element, with its x counted in edges of the lowest level that words may visit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Goal {
    pub edges: i64,
    pub level: i32,
}

pub(super) struct Wanderer {
    p: u32,
    floor: i32,
    /// To each goal from the vertical through S, on each level.
    distances: HashMap<(Goal, i32), i32>,
}

impl Wanderer {
    pub fn new(p: u32, floor: i32) -> Self {
        Self { p, floor, distances: HashMap::new() }
    }

    /// From the vertex on level `from` whose x is 0.
    pub fn distance(&mut self, from: i32, goal: Goal) -> i32 {
        let (lowest, rise) = (self.floor - from, goal.level - from);
        *self.distances.entry((goal, from)).or_insert_with(|| {
            let way = Element::from_sums(self.p, lowest.into(), &[goal.edges], rise.into());
            way.length().to_i32().unwrap_or(i32::MAX)
        })
    }

    /// One try, which picks each run from those that leave the goal in reach. It may get stuck.
    pub fn wander(
        &mut self,
        mut goal: Goal,
        letters: usize,
        ceiling: i32,
        random: &mut Rand32,
    ) -> Option<Vec<Letter>> {
        let (mut word, mut level) = (Vec::with_capacity(letters), 0);
        let mut is_along = random.rand_range(0..3) > 0;
        while word.len() < letters {
            let left = (letters - word.len()) as i32;
            let longest = if is_along { self.p as i32 + 2 } else { LONGEST_CLIMB }.min(left);
            let edge = i64::from(self.p).pow((level - self.floor) as u32);
            let after = |run: i32| match is_along {
                true => (level, Goal { edges: goal.edges - i64::from(run) * edge, ..goal }),
                false => (level + run, goal),
            };
            let runs = Vec::from_iter((-longest..=longest).filter(|&run| {
                let (level, goal) = after(run);
                run != 0
                    && (self.floor..=ceiling).contains(&level)
                    && self.distance(level, goal) <= left - run.abs()
            }));
            if runs.is_empty() {
                return None;
            }
            let run = runs[random.rand_range(0..runs.len() as u32) as usize];
            let letter = if is_along { Letter::A } else { Letter::T };
            let letter = if run < 0 { letter.inverse() } else { letter };
            word.resize(word.len() + run.unsigned_abs() as usize, letter);
            (level, goal) = after(run);
            is_along = !is_along;
        }
        Some(word)
    }
}
