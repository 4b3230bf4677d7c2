//! Everything about one step that does not change while it moves.

use super::Watch;
use super::areas::{Areas, narrowest_pitch};
use super::cameras::Cameras;
use super::draw::slots::Slots;
use super::part_one::PartOne;
use super::prose::word_act;
use super::spelled::Side;
use crate::exhibits::mention::Mention;
use crate::exhibits::parts::departure::Departure;
use crate::exhibits::viewport::{Detail, Viewport};
use crate::paper::{Move, Phase};
use crate::scene::{Memo, Places};
use crate::sheet::{Camera, Lens, Level, Relief};
use kurbo::Rect;
use std::cell::RefCell;
use std::rc::Rc;

/// Pixels under the lowest edge that must be in view.
const FOOTROOM: f64 = 20.0;
/// With more columns than this, a student's List A would be a thicket of arcs.
const MOST_SINGLE_TILES: u32 = 26;

pub(super) struct Layout {
    pub step: usize,
    pub viewport: Viewport,
    pub part_one: Option<PartOne>,
    pub areas: Areas,
    /// Without the user's lens.
    pub camera: Camera,
    /// Of the step's own word first. Then come the word before a move, or the input and the path
    /// by one corner in the last picture.
    pub relief: Relief,
    /// What any of the step's captions points at.
    pub mentions: Vec<Mention>,
    /// List A's tiles, by its area, the side of the step, and the letter that is hovered over.
    pub slots: Memo<(Rect, Side, Option<usize>), Rc<Slots>, 3>,
    pub places: RefCell<Option<(Lens, Places)>>,
}

impl Layout {
    pub fn new(watch: &Watch, step: usize, viewport: Viewport) -> Self {
        let part_one = PartOne::at(watch, step, viewport.detail);
        let areas = Areas::new(watch, step, part_one.as_ref(), &viewport);
        let mut camera = Cameras { watch }.choose(step, part_one.as_ref(), &viewport, areas.sheet);
        let relief = relief(watch, step, part_one.as_ref(), &camera);
        let lowest =
            part_one.as_ref().map_or(f64::MAX, |state| lowest_on_side_wall(state, &relief));
        camera.window.bottom = camera.bottom.min(lowest - FOOTROOM / camera.row_height());

        let (mentions, slots, places) = Default::default();
        let mut layout =
            Self { step, viewport, part_one, areas, camera, relief, mentions, slots, places };
        let acts = layout.acts(watch, true);
        layout.mentions =
            acts.iter().flat_map(|&act| word_act(watch, &layout, act).mentions()).collect();
        layout
    }

    /// Whether letters share tiles, on a List A of `columns` columns in this area.
    pub fn joins_tiles(&self, list: Rect, columns: u32) -> bool {
        let fits = f64::from(columns) * narrowest_pitch(list, columns) <= list.width();
        self.viewport.detail == Detail::Plain && (columns > MOST_SINGLE_TILES || !fits)
    }

    /// Where the word changes walls, at the first step that has it off the main one.
    pub fn departure(&self, watch: &Watch) -> Option<Departure> {
        let state = self.part_one.as_ref().filter(|state| state.leaves_sheet(watch))?;
        if watch.first_off_sheet() != Some(self.step) {
            return None;
        }
        let mut is_on = state.after.branches(watch.p(), &watch.end).vertices_on_sheet();
        let mut depths = self.relief.depths_of(0);
        if watch.is_turned_round(self.step) {
            is_on.reverse();
            depths.reverse();
        }
        Departure::find(&depths, &is_on)
    }
}

fn relief(watch: &Watch, step: usize, part_one: Option<&PartOne>, camera: &Camera) -> Relief {
    let mut favoured = Vec::new();
    let words: Vec<&[_]> = match part_one {
        Some(state) => {
            favoured.extend(state.window().into_iter().flatten().rev());
            let count = if state.rewrite.is_some() { 2 } else { 1 };
            [&state.after.letters[..], &state.before.letters][..count].to_vec()
        }
        None if watch.step(step).action == Move::Result => {
            favoured.push(0..watch.geodesic.len());
            let rival = watch.second_corner().map_or(&[][..], |win| &win.rival);
            vec![&watch.geodesic, &watch.input, rival]
        }
        None if watch.step(step).phase == Phase::Restore => vec![&watch.geodesic],
        None => vec![&watch.u],
    };
    Relief::favouring(camera, &watch.end, &words, &favoured)
}

/// The least height, in levels, to which side walls lower the letters that must be in view.
fn lowest_on_side_wall(state: &PartOne, relief: &Relief) -> f64 {
    let (mut lowest, piece) = (f64::MAX, state.rewrite.as_ref().map_or(0, |it| it.piece.len()));
    for (index, (word, part)) in state.parts().into_iter().enumerate() {
        let mut level = Level(word[..part.start].iter().map(|letter| letter.rise()).sum());
        for vertex in part.start..=part.end {
            let lowering = match index {
                0 => relief.lowering(usize::from(state.rewrite.is_some()), vertex),
                1 => relief.lowering(0, vertex),
                // At its stopover the piece is lowered with the vertex that it hangs on.
                _ => relief.lowering(1, vertex.min(word.len() - piece)),
            };
            if lowering > 0.0 {
                lowest = lowest.min(level.height() - lowering);
            }
            level += word.get(vertex).map_or(0, |letter| letter.rise());
        }
    }
    lowest
}
