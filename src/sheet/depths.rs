//! Which lines make up each side wall, and how far in front each stands, so that none cross.

use super::level::{Level, Levels};
use crate::scene::sort_by_key;

/// One horizontal line of the graph, in a list in which each comes after its parent.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Line {
    /// The neighbour through which it is reached, and with which it shares a row of bricks. That is
    /// the line below it, or in a group whose walls also branch downwards, perhaps the one above.
    /// The first line is its own parent.
    pub parent: usize,
    pub level: Level,
    /// Whether it is on the main wall.
    pub on_sheet: bool,
}

/// Some lines, shared out among walls. A wall is named by its first line, and the main one by 0.
pub(super) struct Walls {
    lines: Vec<Line>,
    /// For each line, its wall.
    pub first: Vec<usize>,
    /// For each wall, the levels on which it takes room.
    spans: Vec<Levels>,
    /// For each wall, those that branch from it, from the front to the back.
    branches: Vec<Vec<usize>>,
}

impl Walls {
    pub fn of(lines: Vec<Line>) -> Self {
        let rises =
            |index: usize| usize::from(lines[index].level > lines[lines[index].parent].level);
        // A side wall goes on along its longest branch, which needs the fewest depths. For each
        // line, downwards and upwards: how many rows that branch has, and its first line.
        let mut longest = vec![[(0, 0); 2]; lines.len()];
        for (index, line) in lines.iter().enumerate().skip(1).rev() {
            let rows = 1 + longest[index][rises(index)].0;
            if rows >= longest[line.parent][rises(index)].0 {
                longest[line.parent][rises(index)] = (rows, index);
            }
        }
        let (mut first, mut branches) = (vec![0; lines.len()], vec![Vec::new(); lines.len()]);
        let mut spans = Vec::from_iter(lines.iter().map(|line| Levels::only(line.level)));
        for (index, line) in lines.iter().enumerate().filter(|(_, line)| !line.on_sheet) {
            let (parent, wall) = (line.parent, first[line.parent]);
            // Only at its first line can a wall also set out the other way.
            let is_straight = wall == parent || rises(parent) == rises(index);
            if wall != 0 && is_straight && longest[parent][rises(index)].1 == index {
                first[index] = wall;
            } else {
                first[index] = index;
                branches[wall].push(index);
            }
            let row_top = line.level.max(lines[parent].level);
            spans[first[index]] = spans[first[index]].with(line.level).with(row_top);
        }
        // A wall that branches lower must pass in front of those above it, or it would cut them.
        for walls in &mut branches {
            sort_by_key(walls, |&wall| (spans[wall].low, spans[wall].high));
        }
        Self { lines, first, spans, branches }
    }

    /// The depth of each line. A wall that is wanted stands just in front of all that are already
    /// on its levels, and any other lies flat on the one that it branches from.
    pub fn depths(&self, deepest: u32, is_wanted: impl Fn(usize) -> bool) -> Vec<f64> {
        let all = self.spans.iter().copied().reduce(Levels::union).expect("there is a line");
        let (mut depths, mut front) = (vec![0; self.lines.len()], vec![0; all.rows() as usize + 1]);
        let mut waiting = self.branches[0].clone();
        while let Some(wall) = waiting.pop() {
            let (behind, span) = (depths[self.first[self.lines[wall].parent]], self.spans[wall]);
            let levels = &mut front[(span.low - all.low) as usize..=(span.high - all.low) as usize];
            let depth = 1 + levels.iter().copied().fold(behind, u32::max);
            depths[wall] = behind;
            if depth <= deepest && is_wanted(wall) {
                depths[wall] = depth;
                levels.fill(depth);
            }
            waiting.extend(&self.branches[wall]);
        }
        self.first.iter().map(|&wall| depths[wall].into()).collect()
    }

    /// Whether the wall of this line stands out from the one that it branches from.
    pub fn stands(&self, depths: &[f64], line: usize) -> bool {
        depths[line] > depths[self.lines[self.first[line]].parent]
    }

    pub fn has_flat(&self, depths: &[f64]) -> bool {
        self.branches.iter().flatten().any(|&wall| !self.stands(depths, wall))
    }
}
