//! The graph from the side: a p-ary tree, each of whose nodes is a whole horizontal line.
//!
//! A line on some level is fixed by the base-p digits of x below that level. Digits are taken
//! from a chosen sheet, so that sheet is the branch whose digits are all 0.

use super::depths::Line;
use super::level::{Level, Levels};
use super::position::Position;
use super::side_on::{Dot, MOST_BRANCHES, SideView, under_title};
use super::window::Window;
use crate::Letter;
use crate::scene::Key;
use kurbo::Rect;

const NONE: u32 = u32::MAX;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Node {
    /// The root is its own parent.
    pub parent: usize,
    pub level: Level,
    pub digit: u32,
    pub on_sheet: bool,
    pub visited: bool,
    first_child: u32,
    next_sibling: u32,
}

/// The lines that some words visit. Parents come before their children.
#[derive(Clone, Debug)]
pub(crate) struct Tree {
    p: u32,
    pub levels: Levels,
    /// Minus the sheet's x, level by level.
    sums: Vec<i32>,
    /// What the sheet's own lower levels carry into the root's.
    carry: i32,
    pub nodes: Vec<Node>,
}

impl Tree {
    /// A bare root, for words that keep within `levels`.
    pub fn new(p: u32, sheet: &Position, levels: Levels) -> Self {
        let levels = levels.with(Level::GROUND);
        let (mut carry, mut on_sheet) = (0, true);
        for level in (Levels { low: sheet.levels().low, high: levels.low - 1 }).iter() {
            let total = carry - sheet.sum(level) as i32;
            on_sheet &= total % p as i32 == 0;
            carry = total.div_euclid(p as i32);
        }
        let sums = levels.iter().map(|level| -sheet.sum(level) as i32).collect();
        let root = Node {
            parent: 0,
            level: levels.low,
            digit: 0,
            on_sheet,
            visited: false,
            first_child: NONE,
            next_sibling: NONE,
        };
        Self { p, levels, sums, carry, nodes: vec![root] }
    }

    /// Adds a word's lines, and returns the node of each vertex of its path.
    pub fn visit(&mut self, letters: &[Letter]) -> Vec<u32> {
        let mut sums = self.sums.clone();
        let mut carries = vec![self.carry; sums.len()];
        let (mut node, mut depth) = (0, 0);
        let mut path = Vec::with_capacity(letters.len() + 1);
        let approach = (Level::GROUND - self.levels.low) as usize;
        for index in 0..=approach + letters.len() {
            if index >= approach {
                self.nodes[node].visited = true;
                path.push(node as u32);
            }
            match index.checked_sub(approach).map_or(Some(&Letter::T), |index| letters.get(index)) {
                Some(Letter::T) => {
                    let total = carries[depth] + sums[depth];
                    depth += 1;
                    carries[depth] = total.div_euclid(self.p as i32);
                    node = self.child(node, (total - carries[depth] * self.p as i32) as u32);
                }
                Some(Letter::TInv) => (node, depth) = (self.nodes[node].parent, depth - 1),
                Some(letter) => sums[depth] += letter.sign(),
                None => {}
            }
        }
        path
    }

    /// For each edge of a word's path, whether it lies on the sheet.
    pub fn on_sheet(&self, path: &[u32]) -> Vec<bool> {
        let is_on = |node: u32| self.nodes[node as usize].on_sheet;
        path.windows(2).map(|ends| is_on(ends[0]) && is_on(ends[1])).collect()
    }

    pub fn children(&self, parent: usize) -> impl Iterator<Item = &Node> {
        let first = self.nodes.get(self.nodes[parent].first_child as usize);
        std::iter::successors(first, |child| self.nodes.get(child.next_sibling as usize))
    }

    /// Finds or adds a child, keeping siblings in order of digit.
    #[inline]
    fn child(&mut self, parent: usize, digit: u32) -> usize {
        let (mut earlier, mut later) = (NONE, self.nodes[parent].first_child);
        while later != NONE && self.nodes[later as usize].digit <= digit {
            if self.nodes[later as usize].digit == digit {
                return later as usize;
            }
            (earlier, later) = (later, self.nodes[later as usize].next_sibling);
        }
        let (index, Node { level, on_sheet, .. }) = (self.nodes.len(), self.nodes[parent]);
        self.nodes.push(Node {
            parent,
            level: level + 1,
            digit,
            on_sheet: on_sheet && digit == 0,
            visited: false,
            first_child: NONE,
            next_sibling: later,
        });
        match earlier {
            NONE => self.nodes[parent].first_child = index as u32,
            _ => self.nodes[earlier as usize].next_sibling = index as u32,
        }
        index
    }

    pub(super) fn lines(&self) -> Vec<Line> {
        self.nodes
            .iter()
            .map(|&Node { parent, level, on_sheet, .. }| Line { parent, level, on_sheet })
            .collect()
    }

    /// For drawing in `area`, beside `window`. `ends` are the nodes of S and E.
    pub fn side_view(mut self, area: Rect, window: &Window, ends: [u32; 2]) -> SideView {
        // A word that never climbs would be a single dot, so show the branches that it passes by.
        while self.levels.rows() < 2 && window.y(self.levels.high + 1) >= under_title(area).y0 {
            self.levels.high += 1;
        }
        let leaves = self.p.checked_pow(self.levels.rows() as u32);
        let is_whole =
            leaves.is_some_and(|leaves| leaves <= if area.width() > 110.0 { 27 } else { 9 });
        if is_whole {
            self.fill_out();
        }
        // The smallest branches are dropped from a large tree.
        let (sizes, least) = (self.sizes(), (self.nodes.len() / MOST_BRANCHES) as u32);
        let keeps = |index: usize| sizes[index] > least || self.nodes[index].on_sheet;
        let dots = self.lines().into_iter().zip(self.keys()).zip(self.spread(keeps)).enumerate();
        let dots = dots.map(|(index, ((line, key), across))| Dot {
            line,
            key,
            across,
            is_shown: keeps(index),
            is_visited: self.nodes[index].visited,
        });
        SideView {
            dots: dots.collect(),
            branching: if is_whole { [0; 2] } else { [0, self.p] },
            ends: ends.map(|end| Some(end as usize)),
        }
    }

    /// Adds every line on its levels that no word visits.
    fn fill_out(&mut self) {
        let mut index = 0;
        while index < self.nodes.len() {
            if self.nodes[index].level < self.levels.high {
                (0..self.p).for_each(|digit| _ = self.child(index, digit));
            }
            index += 1;
        }
    }

    /// How many nodes each subtree has.
    fn sizes(&self) -> Vec<u32> {
        let mut sizes = vec![1; self.nodes.len()];
        for index in (1..self.nodes.len()).rev() {
            sizes[self.nodes[index].parent] += sizes[index];
        }
        sizes
    }

    /// Each node's place across the tree, from 0 to 1: a subtree has room in proportion to its
    /// leaves, so no branches cross. Nodes that `keeps` refuses take their parent's place.
    fn spread(&self, keeps: impl Fn(usize) -> bool) -> Vec<f64> {
        let mut leaves = vec![0.0_f64; self.nodes.len()];
        for index in (1..self.nodes.len()).rev().filter(|&index| keeps(index)) {
            leaves[index] = leaves[index].max(1.0);
            leaves[self.nodes[index].parent] += leaves[index];
        }
        let total = leaves[0].max(1.0);
        let mut places = vec![0.5; self.nodes.len()];
        for (index, node) in self.nodes.iter().enumerate() {
            let (mut child, mut edge) =
                (node.first_child, places[index] - leaves[index] / total / 2.0);
            while let Some(sibling) = self.nodes.get(child as usize) {
                let room = leaves[child as usize] / total;
                places[child as usize] = if room > 0.0 { edge + room / 2.0 } else { places[index] };
                (child, edge) = (sibling.next_sibling, edge + room);
            }
        }
        places
    }

    /// A name for each line that does not depend on the word.
    pub fn keys(&self) -> Vec<Key> {
        let mut keys: Vec<Key> = Vec::with_capacity(self.nodes.len());
        for node in &self.nodes {
            keys.push(match keys.get(node.parent) {
                Some(parent) if !node.on_sheet => parent.nth(node.digit.into()),
                _ => Key::of("line").nth(node.level.0.into()),
            });
        }
        keys
    }
}
