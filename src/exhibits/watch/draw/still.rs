//! One move of part one, held still, for Why and Predict to draw in pictures of their own.

use super::Painter;
use crate::exhibits::viewport::{Detail, Viewport};
use crate::exhibits::watch::Watch;
use crate::exhibits::watch::beats::{Act, Cues};
use crate::exhibits::watch::layout::Layout;
use crate::exhibits::watch::part_one::PartOne;
use crate::exhibits::watch::rewrite::Rewrite;
use crate::exhibits::watch::spelled::Side;
use crate::paper::{Column, Symbol};
use crate::scene::{DiscLook, Key, Layer, RectExt, Role, Scene, Stroke, line_width};
use crate::sheet::Camera;
use kurbo::{Point, Rect};
use std::rc::Rc;

pub(crate) struct Still<'a> {
    watch: &'a Watch,
    layout: Rc<Layout>,
    cues: Cues,
}

impl<'a> Still<'a> {
    /// The letters are picked out, and no pointer has swung. List A is shown whatever the viewport
    /// leaves out.
    pub fn picked(watch: &'a Watch, step: usize, viewport: &Viewport) -> Self {
        let layout = watch.layout(step, &Viewport { picture_only: false, ..*viewport });
        let acts = layout.acts(watch, true);
        let done = acts.iter().position(|&act| act == Act::Pick).unwrap_or(0) + 1;
        let progress = done as f64 / acts.len() as f64;
        Self { watch, layout, cues: Cues::new(acts, progress, 0.5) }
    }

    /// All the pointers have swung `share` of the way. The detail is plain.
    pub fn partway(watch: &'a Watch, step: usize, viewport: &Viewport, share: f64) -> Self {
        let layout = watch.layout(step, &Viewport { detail: Detail::Plain, ..*viewport });
        Self { watch, layout, cues: Cues::new(vec![Act::Whole], share, 1e-9) }
    }

    pub fn state(&self) -> &PartOne {
        self.layout.part_one.as_ref().expect("the step is in part one")
    }

    pub fn rewrite(&self) -> &Rewrite {
        self.state().rewrite.as_ref().expect("the step moves pointers")
    }

    pub fn camera(&self) -> &Camera {
        &self.layout.camera
    }

    /// Where the sheet and the tree beside it stand.
    pub fn sheet_area(&self) -> Rect {
        let areas = &self.layout.areas;
        Rect { x1: areas.tree.unwrap_or(areas.sheet).x1, ..areas.sheet }
    }

    pub fn draw_sheet(&self, scene: &mut Scene) {
        scene.shapes.extend(self.painter().sheet(&self.layout.viewport));
    }

    pub fn draw_list(&self, scene: &mut Scene, area: Rect, side: Side) {
        self.painter().draw_list_a(scene, area, self.state(), side, None);
    }

    /// Draws List A in its own area. The move's first pointer has swung `share` of the way to
    /// `guess`, or with no guess ends in a question mark.
    pub fn draw_loose_pointer(&self, scene: &mut Scene, guess: Option<(Column, Role)>, share: f64) {
        let Some(area) = self.layout.areas.list_a else { return };
        let (painter, state, swing) = (self.painter(), self.state(), self.rewrite().swings[0]);
        self.draw_list(scene, area, Side::Before);
        let old = Key::of("arc").nth(swing.from.0.into());
        scene.shapes.retain(|shape| shape.key != old && shape.key != old.part("head"));

        let (key, slots) = (Key::of("guess"), painter.slots(area, state, Side::Before, None));
        let (tiles, arcs) = painter.tiles_and_arcs(area, &slots);
        if let Some((guess, role)) = guess {
            let arc =
                arcs.arc(swing.from, swing.was, 0.3).lerp(arcs.arc(swing.from, guess, 0.9), share);
            arc.draw(scene, key, Stroke::solid(role, line_width::THICK));
        } else {
            let foot = Point::new(slots.x(swing.from), tiles.y0 - 2.0);
            let tip = Point::new(foot.x + 12.0, (foot.y - 44.0).max(arcs.top + 12.0));
            scene
                .line(key.part("stalk"), Layer::Piece, foot, tip)
                .solid(Role::Text, line_width::MEDIUM);
            scene.disc(key, tip, 12.0, DiscLook::filled(Role::Text), "?");
        }
    }

    /// The first column of the tile at `at`, unless it is blank.
    pub fn column_under(&self, at: Point) -> Option<Column> {
        let (area, state) = (self.layout.areas.list_a?, self.state());
        let slots = self.painter().slots(area, state, Side::Before, None);
        let is_live =
            |column| state.before.entry(column).is_some_and(|entry| entry.symbol != Symbol::Blank);
        let slot = slots.shown.iter().find(|slot| slot.across.contains(&at.x))?;
        let (tiles, _) = self.painter().tiles_and_arcs(area, &slots);
        let is_low = at.y > area.center().y.min(tiles.y0);
        (is_low && area.covers(at) && is_live(slot.first())).then_some(slot.first())
    }

    fn painter(&self) -> Painter<'_> {
        let Self { watch, layout, cues } = self;
        let (camera, relief) = (&layout.camera, &layout.relief);
        Painter { watch, layout, camera, relief, cues, other: None, masked: false }
    }
}
