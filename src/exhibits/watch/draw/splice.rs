//! How the path moves as pointers change. A move cuts its letters into blocks, and each pointer
//! that swings brings one block's end to another's start. S and E stay pinned.

use crate::exhibits::watch::beats::{Act, Cues};
use crate::exhibits::watch::part_one::PartOne;
use crate::exhibits::watch::rewrite::{Rewrite, Stopover, Swing};
use crate::scene::lerp;
use crate::sheet::{Camera, Plot};
use kurbo::{Point, Vec2};
use std::ops::Range;

/// How far the moving piece lifts off the sheet.
const LIFT: f64 = 14.0;
/// The depth of letters that are in the air, in front of every wall.
const AIR: f64 = 9.0;

/// Letters that stay together.
pub(super) struct Block {
    /// Their places in the word before, and where they start in the word after.
    pub before: Range<usize>,
    after: usize,
    pub is_piece: bool,
    /// At first, and after each stage.
    places: Vec<BlockPlace>,
}

/// Where a block places.
#[derive(Clone, Copy, PartialEq)]
enum BlockPlace {
    AsBefore,
    AtStopover,
    AsAfter,
}

pub(super) struct Splice<'a> {
    rewrite: &'a Rewrite,
    before: &'a Plot,
    after: &'a Plot,
    /// The vertices of the piece at its stopover, if it makes one.
    stopover: Vec<Point>,
    pub blocks: Vec<Block>,
    /// Two stages, and how far the path has come from the first to the second.
    between: (usize, usize, f64),
}

impl<'a> Splice<'a> {
    /// `before` and `after` are the paths of the two words.
    pub fn new(
        state: &PartOne,
        rewrite: &'a Rewrite,
        before: &'a Plot,
        after: &'a Plot,
        camera: &Camera,
        cues: &Cues,
    ) -> Self {
        let stages = rewrite.stages();
        let current = stages.iter().position(|&act| cues.of(act) < 1.0).unwrap_or(stages.len() - 1);
        let between = if cues.is_brisk() {
            (0, stages.len(), rewrite.finish(cues))
        } else {
            (current, current + 1, cues.of(stages[current]))
        };
        let (stopover, blocks) = (stopover(rewrite, before, camera), blocks(state, rewrite));
        let mut splice = Self { rewrite, before, after, stopover, blocks, between };
        let joint_of = |swing: &Swing| swing.joint(&state.after);
        let mut open: Vec<usize> = rewrite.swings.iter().map(joint_of).collect();
        for stage in stages {
            let joint =
                if let Act::Swing(_) = stage { open.remove(0) } else { rewrite.after.start };
            splice.join(joint, &open);
        }
        splice
    }

    /// Adds the stage that closes `joint`, while the joints in `open` are still to be closed.
    fn join(&mut self, joint: usize, open: &[usize]) {
        let window = &self.rewrite.after;
        let first = open.iter().copied().filter(|&other| other < joint).max();
        let last = open.iter().copied().filter(|&other| other > joint).min();
        let chain = first.unwrap_or(window.start)..last.unwrap_or(window.end);
        // A chain that reaches S or E is in its place. In any other, the piece comes to the rest.
        let is_loose = first.is_some() && last.is_some() && !self.stopover.is_empty();
        for block in &mut self.blocks {
            let stays = !chain.contains(&block.after) || (is_loose && !block.is_piece);
            let place = if is_loose { BlockPlace::AtStopover } else { BlockPlace::AsAfter };
            block.places.push(if stays { block.places[block.places.len() - 1] } else { place });
        }
    }

    /// Where the vertex at `index` of a block is now, and its depth.
    fn spot(&self, block: &Block, index: usize) -> (Point, f64) {
        let (from, to, t) = self.between;
        let on = |plot: &Plot, vertex: usize| (plot[vertex], plot.depth(vertex));
        let [was, is] = [from, to].map(|stage| match block.places[stage] {
            BlockPlace::AsBefore => on(self.before, block.before.start + index),
            BlockPlace::AtStopover => (self.stopover[index], AIR),
            BlockPlace::AsAfter => on(self.after, block.after + index),
        });
        let is_carried = block.is_piece && block.places[from] != block.places[to];
        let height = if is_carried { 4.0 * t * (1.0 - t) } else { 0.0 };
        let lift = if self.rewrite.lift.is_none() { LIFT * height } else { 0.0 };
        (was.0.lerp(is.0, t) - Vec2::new(0.0, lift), lerp(was.1, is.1, t) + AIR * height)
    }

    fn vertex(&self, block: &Block, index: usize) -> Point {
        self.spot(block, index).0
    }

    /// A block's path as it lies now.
    pub fn plot(&self, block: &Block) -> Plot {
        let (points, depths) =
            (0..=block.before.len()).map(|index| self.spot(block, index)).unzip();
        Plot::new(points, depths, self.after.walls.clone())
    }

    /// The end of the letter that leads into this joint of the new word.
    pub fn joint(&self, joint: usize) -> Point {
        let block = self.blocks.iter().find(|block| block.after + block.before.len() == joint);
        block.map_or(self.after[joint], |block| self.vertex(block, block.before.len()))
    }

    /// Where an edge that is being erased is now. The ends of a detour ride on the letters outside
    /// it, and so meet.
    pub fn erased(&self, place: usize) -> Plot {
        let carriers =
            self.blocks.iter().filter(|block| !block.is_piece && self.rewrite.lift.is_none());
        let shift = carriers
            .filter_map(|block| {
                let index = [
                    (place, block.before.end, block.before.len()),
                    (place + 1, block.before.start, 0),
                ];
                let (vertex, _, index) =
                    index.into_iter().find(|(vertex, end, _)| vertex == end)?;
                Some(self.vertex(block, index) - self.before[vertex])
            })
            .next()
            .unwrap_or_default();
        self.before.part(place..=place + 1).moved(shift)
    }
}

fn stopover(rewrite: &Rewrite, before: &Plot, camera: &Camera) -> Vec<Point> {
    let Some(Stopover { word, is_backwards }) = &rewrite.stopover else { return Vec::new() };
    let join = word.len() - rewrite.piece.len();
    let mut points = camera.plot(word).split_off(join);
    // The join may be on a side wall.
    let shift = before[join] - points[0];
    points.iter_mut().for_each(|at| *at += shift);
    if *is_backwards {
        points.reverse();
    }
    points
}

fn blocks(state: &PartOne, rewrite: &Rewrite) -> Vec<Block> {
    let mut blocks: Vec<Block> = Vec::new();
    for place in rewrite.before.clone() {
        let Some(after) = state.after.place(state.before.columns[place]) else { continue };
        match blocks.last_mut() {
            Some(last) if last.before.end == place && last.after + last.before.len() == after => {
                last.before.end += 1
            }
            _ => blocks.push(Block {
                before: place..place + 1,
                after,
                is_piece: rewrite.piece.contains(&place),
                places: vec![BlockPlace::AsBefore],
            }),
        }
    }
    blocks
}
