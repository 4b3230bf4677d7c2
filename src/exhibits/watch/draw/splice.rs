//! How the path moves as pointers change. A move cuts its letters into blocks, and each pointer
//! that swings brings one block's end to another's start. S and E stay pinned.

use crate::exhibits::watch::beats::{Act, Cues};
use crate::exhibits::watch::part_one::PartOne;
use crate::exhibits::watch::rewrite::{Rewrite, Swing};
use crate::scene::lerp;
use crate::sheet::Plot;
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
    /// After each stage: `None` while it lies as it did, else its shift from where it will end.
    shifts: Vec<Option<Vec2>>,
}

pub(super) struct Splice<'a> {
    rewrite: &'a Rewrite,
    before: &'a Plot,
    after: &'a Plot,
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
        cues: &Cues,
    ) -> Self {
        let stages = rewrite.stages();
        let current = stages.iter().position(|&act| cues.of(act) < 1.0).unwrap_or(stages.len() - 1);
        let between = if cues.is_brisk() {
            (0, stages.len(), rewrite.finish(cues))
        } else {
            (current, current + 1, cues.of(stages[current]))
        };
        let mut splice = Self { rewrite, before, after, blocks: blocks(state, rewrite), between };
        let joint_of = |swing: &Swing| joint_made_by(state, *swing);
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
        let stage = self.blocks.first().map_or(0, |block| block.shifts.len() - 1);
        // A chain that reaches S or E is in its place. In any other, the piece comes to the rest.
        let anchor = self.blocks.iter().find(|block| {
            first.is_some() && last.is_some() && chain.contains(&block.after) && !block.is_piece
        });
        let anchor = anchor.map(|block| {
            let index = if block.after < joint { block.before.len() } else { 0 };
            (block.after, self.at_stage(block, stage, index) - self.after[block.after + index])
        });
        for block in &mut self.blocks {
            let stays = !chain.contains(&block.after)
                || anchor.is_some_and(|(start, _)| start == block.after);
            let shift = anchor.map_or(Vec2::default(), |(_, shift)| shift);
            block.shifts.push(if stays { block.shifts[stage] } else { Some(shift) });
        }
    }

    fn at_stage(&self, block: &Block, stage: usize, index: usize) -> Point {
        match block.shifts[stage] {
            Some(shift) => self.after[block.after + index] + shift,
            None => self.before[block.before.start + index],
        }
    }

    /// Where the vertex at `index` of a block is now.
    pub fn vertex(&self, block: &Block, index: usize) -> Point {
        let (from, to, t) = self.between;
        let slides =
            block.is_piece && self.rewrite.lift.is_none() && block.shifts[from] != block.shifts[to];
        let lift = if slides { LIFT * 4.0 * t * (1.0 - t) } else { 0.0 };
        self.at_stage(block, from, index).lerp(self.at_stage(block, to, index), t)
            + Vec2::new(0.0, -lift)
    }

    fn depth(&self, block: &Block, index: usize) -> f64 {
        let (from, to, t) = self.between;
        let at_stage = |stage: usize| match block.shifts[stage] {
            None => self.before.depth(block.before.start + index),
            Some(shift) if shift.hypot() < 0.5 => self.after.depth(block.after + index),
            Some(_) => AIR,
        };
        let is_carried = block.is_piece && block.shifts[from] != block.shifts[to];
        lerp(at_stage(from), at_stage(to), t)
            + if is_carried { AIR * 4.0 * t * (1.0 - t) } else { 0.0 }
    }

    /// A block's path as it lies now.
    pub fn plot(&self, block: &Block) -> Plot {
        let vertex = |index| (self.vertex(block, index), self.depth(block, index));
        let (points, depths) = (0..=block.before.len()).map(vertex).unzip();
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

/// The vertex of the new word at which a swing's two letters meet.
pub(super) fn joint_made_by(state: &PartOne, swing: Swing) -> usize {
    state.after.place(swing.to).unwrap_or(state.after.letters.len())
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
                shifts: vec![None],
            }),
        }
    }
    blocks
}
