//! Where side walls stand on the screen. Each is hinged on the line where it branches, leans out
//! for one row, and then runs parallel to the main wall, lower and to one side.

use super::camera::Camera;
use super::depths::Walls;
use super::lean::{self, LEAST_GAP, MOST_FOLLOWED};
use super::level::Levels;
use super::plot::Plot;
use super::position::Position;
use super::row::Projection;
use super::side_walls::SideWalls;
use super::stretch::{Stretch, stretches};
use super::tree::Tree;
use crate::Letter;
use crate::scene::{Key, Memo, lerp};
use kurbo::{Point, Vec2};
use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;

const MOST_DEPTHS: f64 = 5.0;

/// One word, and the line of each of its vertices.
pub(super) struct Visit {
    pub letters: Vec<Letter>,
    pub nodes: Vec<u32>,
    pub stretches: Vec<Stretch>,
}

pub(crate) struct Relief {
    pub(super) tree: Rc<Tree>,
    pub(super) words: Rc<[Visit]>,
    /// For each node of the tree. The main wall's is 0.
    pub(super) depths: Vec<f64>,
    /// The shift on the screen for each depth, in rows.
    lean: Vec2,
    /// By the camera and the word. They are the same in each frame while the camera is still.
    plots: Memo<(Camera, usize), Plot, 2>,
}

impl Relief {
    /// The main wall is the sheet through `sheet`.
    pub fn new(camera: &Camera, sheet: &Position, words: &[&[Letter]]) -> Self {
        Self::favouring(camera, sheet, words, &[])
    }

    /// If `camera` has no room for all the side walls, only those stand out that these letters of
    /// the first words touch. The others lie flat on the wall that they branch from.
    pub fn favouring(
        camera: &Camera,
        sheet: &Position,
        words: &[&[Letter]],
        favoured: &[Range<usize>],
    ) -> Self {
        let room = (camera.row_height() / LEAST_GAP - 1.5).clamp(0.0, MOST_DEPTHS);
        let mut relief = Self::within(camera.p, sheet, words, favoured, room as u32);
        relief.choose_lean(camera);
        relief
    }

    /// With no wall deeper than `deepest`, and no lean yet.
    pub(super) fn within(
        p: u32,
        sheet: &Position,
        words: &[&[Letter]],
        favoured: &[Range<usize>],
        deepest: u32,
    ) -> Self {
        // Down here every line is on the main wall.
        let foot = Levels::only(sheet.levels().low);
        let levels = words.iter().fold(foot, |all, word| all.union(Levels::of(word)));
        let mut tree = Tree::new(p, sheet, levels);
        let paths: Vec<Vec<u32>> = words.iter().map(|word| tree.visit(word)).collect();

        let walls = Walls::of(tree.lines());
        let mut depths = walls.depths(deepest, |_| true);
        if !favoured.is_empty() && walls.has_flat(&depths) {
            let mut is_touched = vec![false; tree.nodes.len()];
            for (path, letters) in paths.iter().zip(favoured) {
                for &node in &path[letters.start..=letters.end] {
                    is_touched[walls.first[node as usize]] = true;
                }
            }
            depths = walls.depths(deepest, |wall| is_touched[wall]);
        }

        let stands = |node: usize| walls.stands(&depths, node);
        let words = words.iter().zip(paths).map(|(letters, nodes)| Visit {
            stretches: stretches(p, &tree, letters, &nodes, stands),
            letters: letters.to_vec(),
            nodes,
        });
        let words = words.collect();

        Self { tree: Rc::new(tree), words, depths, lean: Vec2::ZERO, plots: Memo::default() }
    }

    pub(super) fn deepest(&self) -> f64 {
        self.depths.iter().copied().fold(0.0, f64::max)
    }

    pub(super) fn choose_lean(&mut self, camera: &Camera) {
        if self.deepest() > 0.0 {
            let uprights = self.words.iter().flat_map(|Visit { letters, nodes, .. }| {
                let points = camera.plot(letters);
                lean::uprights(letters, |at| (points[at], self.depths[nodes[at] as usize]))
            });
            self.lean = lean::choose(camera, self.deepest(), -1.0, uprights.collect());
        }
    }

    /// These words' relief, `share` of the way to that of `other` on the lines that both have.
    pub fn towards(&self, other: &Self, share: f64) -> Self {
        let (tree, words, depths) = (self.tree.clone(), self.words.clone(), self.depths.clone());
        let mut relief = Self { tree, words, depths, lean: self.lean, plots: Memo::default() };
        if self.deepest() == 0.0 || self.depths.len().max(other.depths.len()) > MOST_FOLLOWED {
            return relief;
        }
        let theirs: HashMap<Key, f64> =
            other.tree.keys().into_iter().zip(other.depths.iter().copied()).collect();
        for (depth, key) in relief.depths.iter_mut().zip(self.tree.keys()) {
            *depth = lerp(*depth, theirs.get(&key).copied().unwrap_or(*depth), share);
        }
        if other.deepest() > 0.0 {
            relief.lean = self.lean.lerp(other.lean, share);
        }
        relief
    }

    /// How many rows below its level a vertex of a word is drawn.
    pub fn lowering(&self, word: usize, vertex: usize) -> f64 {
        self.depths[self.words[word].nodes[vertex] as usize] * self.lean.y
    }

    /// The depth of each vertex of the word with this index.
    pub fn depths_of(&self, word: usize) -> Vec<f64> {
        self.words[word].nodes.iter().map(|&node| self.depths[node as usize]).collect()
    }

    pub(super) fn shift(&self, camera: &Camera) -> Vec2 {
        self.lean * camera.row_height()
    }

    /// The vertices of the word with this index.
    pub fn points(&self, camera: &Camera, word: usize) -> Vec<Point> {
        self.projected(camera, word, &Projection::face_on(self.shift(camera)))
    }

    /// The path of that word, with the side walls under it.
    pub fn plot(&self, camera: &Camera, word: usize) -> Plot {
        self.plots.get((camera.clone(), word), || {
            let projection = Projection::face_on(self.shift(camera));
            let walls = SideWalls::under(self, camera, &projection, word..word + 1);
            Plot::new(
                self.projected(camera, word, &projection),
                self.depths_of(word),
                Rc::new(walls),
            )
        })
    }

    /// The paths of all its words, each behind the side walls of them all.
    pub fn plots_together(&self, camera: &Camera) -> Vec<Plot> {
        let projection = Projection::face_on(self.shift(camera));
        let walls = SideWalls::under(self, camera, &projection, 0..self.words.len());
        self.plots_among(camera, &projection, walls)
    }

    pub(super) fn plots_among(
        &self,
        camera: &Camera,
        projection: &Projection,
        walls: SideWalls,
    ) -> Vec<Plot> {
        let walls = Rc::new(walls);
        let plot = |word| {
            Plot::new(self.projected(camera, word, projection), self.depths_of(word), walls.clone())
        };
        (0..self.words.len()).map(plot).collect()
    }

    fn projected(&self, camera: &Camera, word: usize, projection: &Projection) -> Vec<Point> {
        let Visit { letters, nodes, .. } = &self.words[word];
        let flat = camera.plot(letters).into_iter().zip(nodes);
        flat.map(|(at, &node)| projection.show(at, self.depths[node as usize])).collect()
    }

    /// The paths of some words that share a picture.
    pub fn plots<const N: usize>(
        camera: &Camera,
        sheet: &Position,
        words: [&[Letter]; N],
    ) -> [Plot; N] {
        let relief = Self::new(camera, sheet, &words);
        std::array::from_fn(|word| relief.plot(camera, word))
    }
}
