//! Everything about one step that does not change while it moves.

use super::Watch;
use super::areas::Areas;
use super::cameras::Cameras;
use super::part_one::PartOne;
use super::prose::word_act;
use crate::exhibits::mention::Mention;
use crate::exhibits::viewport::Viewport;
use crate::scene::Places;
use crate::sheet::{Camera, Lens};
use std::cell::RefCell;

pub(super) struct Layout {
    pub step: usize,
    pub viewport: Viewport,
    pub part_one: Option<PartOne>,
    pub areas: Areas,
    /// Without the user's lens.
    pub camera: Camera,
    /// What any of the step's captions points at.
    pub mentions: Vec<Mention>,
    pub places: RefCell<Option<(Lens, Places)>>,
}

impl Layout {
    pub fn new(watch: &Watch, step: usize, viewport: Viewport) -> Self {
        let part_one = PartOne::at(watch, step, viewport.detail);
        let areas = Areas::new(watch, step, part_one.as_ref(), &viewport);
        let camera = Cameras { watch }.choose(step, part_one.as_ref(), &viewport, areas.sheet);
        let (mentions, places) = Default::default();
        let mut layout = Self { step, viewport, part_one, areas, camera, mentions, places };
        let acts = layout.acts(watch, true);
        layout.mentions =
            acts.iter().flat_map(|&act| word_act(watch, &layout, act).mentions).collect();
        layout
    }
}
