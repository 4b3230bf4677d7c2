//! Which of a word's edges lie on the drawn sheet, and which on others.

use super::depths::Walls;
use super::level::Levels;
use super::position::Position;
use super::tree::Tree;
use crate::Letter;

pub(crate) struct Branches {
    /// The lines that the word visits.
    pub tree: Tree,
    /// The node of each vertex of its path.
    pub path: Vec<u32>,
    /// For each edge, whether it lies on the drawn sheet.
    pub on_sheet: Vec<bool>,
}

impl Branches {
    /// The drawn sheet is the one through `sheet`.
    pub fn of(p: u32, sheet: &Position, letters: &[Letter]) -> Self {
        let mut tree = Tree::new(p, sheet, Levels::of(letters));
        let path = tree.visit(letters);
        Self { on_sheet: tree.on_sheet(&path), tree, path }
    }

    /// For each vertex, whether it lies on the drawn sheet.
    pub fn vertices_on_sheet(&self) -> Vec<bool> {
        self.path.iter().map(|&node| self.tree.nodes[node as usize].on_sheet).collect()
    }

    /// Whether some of the word's side walls would have to stand in front of others.
    pub fn stacks_walls(&self) -> bool {
        let walls = Walls::of(self.tree.lines());
        walls.has_flat(&walls.depths(1, |_| true))
    }

    pub fn leaves_sheet(&self) -> bool {
        self.on_sheet.contains(&false)
    }
}
