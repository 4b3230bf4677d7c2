//! Which lines make up each side wall, and how far in front each stands, so that none cross.

use super::level::Level;
use super::tree::Tree;
use crate::scene::sort_by_key;

/// A tree's lines, shared out among walls. A wall is named by its lowest line, and the main one
/// by the root.
pub(super) struct Walls {
    /// For each node, its wall.
    pub first: Vec<usize>,
    /// For each node, the highest level above it.
    tops: Vec<Level>,
    /// For each wall, those that branch from it, from the front to the back.
    branches: Vec<Vec<usize>>,
}

impl Walls {
    pub fn of(tree: &Tree) -> Self {
        let nodes = &tree.nodes;
        let mut tops: Vec<Level> = nodes.iter().map(|node| node.level).collect();
        // A side wall goes on along its tallest branch, which needs the fewest depths.
        let mut tallest = vec![0; nodes.len()];
        for (index, node) in nodes.iter().enumerate().skip(1).rev() {
            if tops[index] >= tops[node.parent] {
                (tops[node.parent], tallest[node.parent]) = (tops[index], index);
            }
        }
        let (mut first, mut branches) = (vec![0; nodes.len()], vec![Vec::new(); nodes.len()]);
        for (index, node) in nodes.iter().enumerate().filter(|(_, node)| !node.on_sheet) {
            let below = first[node.parent];
            if below != 0 && tallest[node.parent] == index {
                first[index] = below;
            } else {
                first[index] = index;
                branches[below].push(index);
            }
        }
        // A wall that branches lower must pass in front of those above it, or it would cut them.
        for walls in &mut branches {
            sort_by_key(walls, |&wall| (nodes[wall].level, tops[wall]));
        }
        Self { first, tops, branches }
    }

    /// Each wall that is wanted stands just in front of all that are already on its levels.
    pub fn depths(&self, tree: &Tree, deepest: u32, is_wanted: impl Fn(usize) -> bool) -> Vec<u32> {
        let mut depths = vec![0; tree.nodes.len()];
        let mut front = vec![0; tree.levels.rows() as usize + 1];
        let row = |level: Level| (level - tree.levels.low) as usize;
        let mut waiting = self.branches[0].clone();
        while let Some(wall) = waiting.pop() {
            let behind = depths[self.first[tree.nodes[wall].parent]];
            let levels = &mut front[row(tree.nodes[wall].level)..=row(self.tops[wall])];
            let depth = 1 + levels.iter().copied().fold(behind, u32::max);
            depths[wall] = behind;
            if depth <= deepest && is_wanted(wall) {
                depths[wall] = depth;
                levels.fill(depth);
            }
            waiting.extend(&self.branches[wall]);
        }
        depths
    }

    /// Whether the wall of this line stands out from the one that it branches from.
    pub fn stands(&self, tree: &Tree, depths: &[u32], node: usize) -> bool {
        let wall = self.first[node];
        depths[wall] > depths[self.first[tree.nodes[wall].parent]]
    }

    pub fn has_flat(&self, tree: &Tree, depths: &[u32]) -> bool {
        self.branches.iter().flatten().any(|&wall| !self.stands(tree, depths, wall))
    }
}
