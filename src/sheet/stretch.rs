//! The bricks of side walls that lie under a path.

use super::tree::Tree;
use crate::Letter;

/// More edges than this are far outside any picture, and a float still counts them exactly.
pub(super) const ENDLESS: f64 = 1e15;

/// The bricks below one line that lie under one visit to it.
#[derive(Clone, Copy)]
pub(super) struct Stretch {
    pub node: usize,
    /// The visit starts at this vertex of the path, or straight below it if that is S.
    pub vertex: usize,
    /// Its ends, in edges of its line from there.
    pub left: f64,
    pub right: f64,
    /// Whether its wall stands out.
    pub stands: bool,
}

impl Stretch {
    fn reach(&mut self, edges: f64) {
        (self.left, self.right) = (self.left.min(edges), self.right.max(edges));
    }
}

/// In the order in which they start. `nodes` has the line of each vertex of the word's path.
pub(super) fn stretches(
    p: u32,
    tree: &Tree,
    letters: &[Letter],
    nodes: &[u32],
    stands: impl Fn(usize) -> bool,
) -> Vec<Stretch> {
    let is_aside = |node: &usize| !tree.nodes[*node].on_sheet;
    let start =
        |node, vertex| Stretch { node, vertex, left: 0.0, right: 0.0, stands: stands(node) };
    let under_s =
        std::iter::successors(Some(nodes[0] as usize), |&node| Some(tree.nodes[node].parent));
    let mut all: Vec<Stretch> = under_s.take_while(is_aside).map(|node| start(node, 0)).collect();
    all.reverse();
    // The stretches under the walker, the highest last, and where on each the walker last was.
    let mut open: Vec<(usize, f64)> = (0..all.len()).map(|index| (index, 0.0)).collect();
    let close = |all: &mut [Stretch], open: &mut Vec<(usize, f64)>| {
        let (Some((upper, left_at)), Some((lower, at))) = (open.pop(), open.last_mut()) else {
            return;
        };
        let (upper, lower, foot) = (all[upper], &mut all[*lower], *at);
        let below = |edges: f64| (foot + edges * f64::from(p)).clamp(-ENDLESS, ENDLESS);
        *at = below(left_at);
        lower.reach(*at);
        // Bricks that stand out need others to stand on.
        if upper.stands {
            lower.reach(below(upper.left));
            lower.reach(below(upper.right));
        }
    };
    for (letter, (&node, vertex)) in letters.iter().zip(nodes[1..].iter().zip(1..)) {
        match (letter, open.last_mut()) {
            (Letter::T, _) if is_aside(&(node as usize)) => {
                open.push((all.len(), 0.0));
                all.push(start(node as usize, vertex));
            }
            (Letter::TInv, _) => close(&mut all, &mut open),
            (Letter::A | Letter::AInv, Some((index, at))) => {
                *at += f64::from(letter.sign());
                all[*index].reach(*at);
            }
            _ => {}
        }
    }
    while !open.is_empty() {
        close(&mut all, &mut open);
    }
    all
}
