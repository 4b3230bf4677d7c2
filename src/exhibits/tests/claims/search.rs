//! Breadth-first search of the Cayley graph. It shares no code with either route.

use crate::Letter;
use std::cell::RefCell;
use std::collections::HashMap;

/// x is counted in edges of this many levels below the ground, which no word here reaches. With p = 10
/// that leaves as many above it.
const DEPTH: i32 = 19;
/// The radius of the ball round the identity, and of the one round a goal.
pub(super) const RADIUS: u32 = 7;
const REACH: u32 = 5;
/// What a distance counts as when it is too large for the two balls to meet.
pub(super) const FAR: u32 = RADIUS + REACH + 1;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Vertex {
    pub x: i128,
    pub level: i32,
}

/// Each vertex's distance, and the number of shortest paths to it.
type Ball = HashMap<Vertex, (u32, u64)>;

pub(crate) struct Search {
    pub p: u32,
    /// Round the identity, for each ceiling.
    balls: RefCell<HashMap<i32, Ball>>,
    known: RefCell<HashMap<(Vertex, i32), u32>>,
}

impl Search {
    pub fn new(p: u32) -> Self {
        Self { p, balls: RefCell::default(), known: RefCell::default() }
    }

    /// What an edge of this level adds to [`Vertex::x`].
    pub fn edge(&self, level: i32) -> i128 {
        i128::from(self.p).pow((level + DEPTH) as u32)
    }

    pub fn step(&self, Vertex { x, level }: Vertex, letter: Letter) -> Vertex {
        match letter {
            Letter::A => Vertex { x: x + self.edge(level), level },
            Letter::AInv => Vertex { x: x - self.edge(level), level },
            Letter::T => Vertex { x, level: level + 1 },
            Letter::TInv => Vertex { x, level: level - 1 },
        }
    }

    /// Every vertex of a word's path.
    pub fn path(&self, word: &[Letter]) -> Vec<Vertex> {
        let mut path = vec![Vertex::default()];
        for &letter in word {
            path.push(self.step(path[path.len() - 1], letter));
        }
        path
    }

    pub fn end(&self, word: &[Letter]) -> Vertex {
        self.path(word)[word.len()]
    }

    /// The length of a geodesic for `word`, or [`FAR`] if it is that or more.
    pub fn length(&self, word: &[Letter]) -> u32 {
        self.under(i32::MAX, self.end(word))
    }

    /// As [`Self::length`], for paths to `goal` that climb no higher than `ceiling`.
    pub fn under(&self, ceiling: i32, goal: Vertex) -> u32 {
        *self.known.borrow_mut().entry((goal, ceiling)).or_insert_with(|| {
            self.with_ball(ceiling, |ball| {
                if let Some(&(distance, _)) = ball.get(&goal) {
                    return distance;
                }
                let near = self.ball(goal, ceiling, REACH);
                let met = near.iter().filter_map(|(at, there)| Some(there.0 + ball.get(at)?.0));
                met.min().unwrap_or(FAR)
            })
        })
    }

    /// How many geodesics a word within [`RADIUS`] has.
    pub fn count(&self, word: &[Letter]) -> u64 {
        self.with_ball(i32::MAX, |ball| ball[&self.end(word)].1)
    }

    /// How many elements lie at this distance, which is within [`RADIUS`].
    pub fn sphere(&self, distance: i32) -> usize {
        self.with_ball(i32::MAX, |ball| ball.values().filter(|it| it.0 as i32 == distance).count())
    }

    /// A geodesic for each element within [`RADIUS`].
    pub fn geodesics(&self) -> Vec<Vec<Letter>> {
        let (mut words, mut seen) =
            (vec![Vec::new()], std::collections::HashSet::from([Vertex::default()]));
        let mut next = 0;
        while let Some(word) = words.get(next).filter(|word| word.len() < RADIUS as usize).cloned()
        {
            let longer = Letter::ALL.map(|letter| [&word[..], &[letter]].concat());
            words.extend(longer.into_iter().filter(|word| seen.insert(self.end(word))));
            next += 1;
        }
        words
    }

    fn with_ball<T>(&self, ceiling: i32, read: impl FnOnce(&Ball) -> T) -> T {
        let mut balls = self.balls.borrow_mut();
        read(balls.entry(ceiling).or_insert_with(|| self.ball(Vertex::default(), ceiling, RADIUS)))
    }

    fn ball(&self, centre: Vertex, ceiling: i32, radius: u32) -> Ball {
        let (mut ball, mut sphere) = (Ball::from([(centre, (0, 1))]), vec![centre]);
        for distance in 1..=radius {
            for from in std::mem::take(&mut sphere) {
                let paths = ball[&from].1;
                for to in Letter::ALL
                    .map(|letter| self.step(from, letter))
                    .into_iter()
                    .filter(|to| to.level <= ceiling)
                {
                    let known = ball.entry(to).or_insert_with(|| {
                        sphere.push(to);
                        (distance, 0)
                    });
                    known.1 += if known.0 == distance { paths } else { 0 };
                }
            }
        }
        ball
    }
}
