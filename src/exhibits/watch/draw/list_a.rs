//! List A: its tiles, under the arcs of its pointers.

use super::Painter;
use super::arcs::{Arcs, FOLLOWED};
use super::bead::Bead;
use super::joining::Joining;
use super::slots::{Slot, Slots};
use super::tiles::PAPER_ROWS;
use crate::exhibits::mention::Mention;
use crate::exhibits::parts::word_line::WordLine;
use crate::exhibits::prose::phrase;
use crate::exhibits::watch::areas::{PAPER_ROWS_HEIGHT, narrowest_pitch};
use crate::exhibits::watch::beats::{Act, Cues, MOST_READ_WHOLE};
use crate::exhibits::watch::keys::key_of_length;
use crate::exhibits::watch::part_one::PartOne;
use crate::exhibits::watch::spelled::Side;
use crate::paper::{Column, Move};
use crate::scene::{Align, Key, Layer, RectExt, Role, Scene, breakpoint, ease, type_size};
use crate::sheet::{Hover, powers};
use kurbo::{Point, Rect};
use std::ops::Range;
use std::rc::Rc;

const HEADER: f64 = 28.0;
const NUMBERS: f64 = 19.0;
/// The row of tags under a long list.
const TAGS: f64 = 17.0;

impl Painter<'_> {
    /// The tiles' strip, with room at its left for the names of rows.
    fn tiles(&self, area: Rect, has_tags: bool) -> Rect {
        let rows = if self.is_paper() { PAPER_ROWS_HEIGHT } else { 0.0 };
        let height = ((area.height() - rows) * 0.235).min(area.width() * 0.11).clamp(22.0, 76.0);
        let names = if area.width() > breakpoint::ROOMY {
            54.0
        } else if self.is_paper() {
            36.0
        } else {
            0.0
        };
        let bottom = area.y1 - rows - NUMBERS - if has_tags { TAGS } else { 0.0 };
        Rect { x0: area.x0 + names, y0: bottom - height, y1: bottom, ..area }
    }

    pub(super) fn tiles_and_arcs<'a>(&self, area: Rect, slots: &'a Slots) -> (Rect, Arcs<'a>) {
        let tiles = self.tiles(area, slots.has_tags);
        // Narrow tiles are not drawn tall, and leave the room to the arcs.
        let tiles = Rect { y0: tiles.y0.max(tiles.y1 - slots.pitch * 1.25), ..tiles };
        (tiles, Arcs { slots, top: area.y0 + HEADER, feet: tiles.y0 - 2.0 })
    }

    /// They are the same throughout a move, so no tile shifts while an arrow swings.
    pub(super) fn slots(
        &self,
        area: Rect,
        state: &PartOne,
        side: Side,
        hovered: Option<usize>,
    ) -> Rc<Slots> {
        self.layout
            .slots
            .get((area, side, hovered), || Rc::new(self.arrange_slots(area, state, side, hovered)))
    }

    fn arrange_slots(
        &self,
        area: Rect,
        state: &PartOne,
        side: Side,
        hovered: Option<usize>,
    ) -> Slots {
        let column = |mention: &Mention| {
            if let Mention::Column(column) = mention { Some(*column) } else { None }
        };
        let mut alone: Vec<Column> = self.layout.mentions.iter().filter_map(column).collect();
        alone.extend(state.marks.iter().map(|mark| mark.0));
        let mut pinned = alone.clone();
        pinned.extend(hovered.map(|place| state.after.column_at(place)));
        if let Some(rewrite) = &state.rewrite {
            alone.extend(&rewrite.overwritten);
            pinned
                .extend(rewrite.swings.iter().flat_map(|swing| [swing.from, swing.was, swing.to]));
        }
        if pinned.is_empty() {
            pinned.push(self.watch.step(self.layout.step).cursor);
        }
        let word = state.listed(side);
        let (tiles, count) = (self.tiles(area, false), word.list_a().entries().len() as u32);
        let narrowest = narrowest_pitch(area, count);
        let (across, pitches) =
            (tiles.x0..tiles.x1, narrowest..narrowest.max(tiles.height() * 1.42));
        if !self.layout.joins_tiles(area, count) {
            return Slots::single(count, &pinned, across, pitches);
        }
        let scene = &self.layout.viewport.blank_scene(&self.watch.alphabet);
        let slots =
            Joining { scene, state, word, alone: &alone, pinned: &pinned }.slots(across, pitches);
        // The row stays while it is empty, so that the tiles keep still, unless the arcs need it.
        let jumps = slots.shown.iter().any(|slot| word.jump(slot.last()).is_some());
        Slots { has_tags: jumps || area.height() > 150.0, ..slots }
    }

    pub(super) fn draw_list_a(
        &self,
        scene: &mut Scene,
        area: Rect,
        state: &PartOne,
        side: Side,
        hover: Option<Hover>,
    ) {
        let hovered = if let Some(Hover::Letter(place)) = hover { Some(place) } else { None };
        let slots = self.slots(area, state, side, hovered);
        let (tiles, arcs) = self.tiles_and_arcs(area, &slots);
        let bead = self.bead(state);
        let header = Rect { y1: area.y0 + HEADER, ..area };
        self.draw_header(scene, header, state, side, bead.as_ref());

        let zone = |slot: &Slot| Rect::new(slot.across.start, tiles.y0, slot.across.end, area.y1);
        scene.hover_zones.extend(slots.shown.iter().map(zone));
        let is_hovered = |slot: &&Slot| match hover {
            Some(Hover::At(at)) => zone(slot).covers(at),
            Some(Hover::Letter(place)) => slot.columns.contains(&state.after.column_at(place)),
            None => false,
        };
        let followed = slots.shown.iter().find(is_hovered).map(Slot::last);
        arcs.draw(scene, state, side, self.cues, area.y1 - TAGS / 2.0, followed);

        let tile = |across: &Range<f64>| {
            let gap = (slots.pitch * 0.075).clamp(1.5, 6.0);
            Rect { x0: across.start + gap, x1: across.end - gap, ..tiles }
        };
        for slot in &slots.shown {
            self.draw_tile(scene, tile(&slot.across), &slots, state, side, slot);
            let at = Point::new(slot.middle(), tiles.y1 + NUMBERS / 2.0 + 1.0);
            self.draw_numbers(scene, at, &slots, state, side, slot);
        }
        self.draw_unseen_tiles(scene, &slots, tile);
        for &(first, x) in &slots.gaps {
            let dots =
                [-0.13, 0.0, 0.13].map(|it| Point::new(x + it * slots.pitch, tiles.center().y));
            let dots = scene.dots(Key::of("gap").nth(first.0.into()), Layer::Marks, area, &dots);
            dots.solid(Role::Muted, (slots.pitch * 0.06).max(2.0));
        }
        let mut names = vec!["column"];
        names.extend(PAPER_ROWS.iter().filter(|_| self.is_paper()).map(|row| row.0));
        let is_tagged = |slot: &Slot| {
            let (word, from) = (state.listed(side), slot.last());
            word.jump(from).is_some_and(|to| arcs.is_tagged(state, word, from, to))
        };
        names
            .extend((tiles.x0 > area.x0 && slots.shown.iter().any(is_tagged)).then_some("then to"));
        for (name, row) in names.into_iter().zip(0..).skip(usize::from(tiles.x0 < area.x0 + 50.0)) {
            let y = tiles.y1 + NUMBERS / 2.0 + 1.0 + f64::from(row) * PAPER_ROWS_HEIGHT / 3.0;
            let x = area.x0.max(slots.x(Column::START) - slots.pitch / 2.0 - 60.0);
            scene.note(Key::of("row name").part(name), Point::new(x, y), name).align(Align::Start);
        }

        if let Some(bead) = bead {
            let (from, to) = (bead.word.column_before(bead.place), bead.word.column_at(bead.place));
            let arc = arcs.finished(state, from, to);
            scene.bead(Key::of("bead on list"), arc.at(bead.along)).fade(bead.opacity);
            if arcs.is_tagged(state, bead.word, from, to) {
                let opacity = bead.opacity * ease(bead.along.min(1.0 - bead.along), 0.0, 0.1);
                scene.faded(opacity, |scene| arc.draw(scene, Key::of("jump"), FOLLOWED));
            }
            let ends = [from, to].map(|column| slots.slot_of(column));
            let is_within = ends[0].map(Slot::first) == ends[1].map(Slot::first);
            let shares = if is_within { [1.0, 0.0] } else { [1.0 - bead.along, bead.along] };
            for ((slot, share), part) in ends.into_iter().zip(shares).zip(0..) {
                let Some(slot) = slot else { continue };
                let (key, rect) = (Key::of("read").nth(part), tile(&slot.across).inset(4.0));
                scene
                    .rect(key, Layer::Glow, rect, 10.0)
                    .fill(Role::Focus)
                    .fade(share * bead.opacity);
            }
        }
    }

    /// While two steps are mixed, gives each tile that only the other has a place here, unseen. So
    /// it slides out of the tile that it parts from, or into the one that it joins.
    fn draw_unseen_tiles(
        &self,
        scene: &mut Scene,
        slots: &Slots,
        tile: impl Fn(&Range<f64>) -> Rect,
    ) {
        let Some((other, _)) = self.other.filter(|_| slots.is_joined) else { return };
        let Some((area, state)) = other.areas.list_a.zip(other.part_one.as_ref()) else { return };
        // Writing the list afresh renames its tiles.
        let renames =
            |step| matches!(self.watch.step(step).action, Move::WriteOut { cancelled: 1.. });
        if renames(other.step) || renames(self.layout.step) {
            return;
        }
        let painter = Painter { layout: other, cues: &Cues::at_rest(), ..*self };
        let theirs = painter.slots(area, state, Side::After, None);
        for slot in &theirs.shown {
            let across = match slots.slot_of(slot.first()) {
                Some(own) if own.first() == slot.first() => continue,
                Some(own) => {
                    let right = slots.x(slot.last().min(own.last())) + slots.pitch / 2.0;
                    (right - (slot.across.end - slot.across.start)).max(own.across.start)..right
                }
                None => {
                    let before = slots.shown.iter().rfind(|own| own.first() < slot.first());
                    let x = before.map_or(slot.middle(), |own| own.across.end);
                    x - 6.0..x + 6.0
                }
            };
            scene.faded(0.0, |scene| {
                painter.draw_tile(scene, tile(&across), &theirs, state, Side::After, slot);
            });
        }
    }

    /// The word that the arrows spell, as far as it has been read.
    fn draw_header(
        &self,
        scene: &mut Scene,
        area: Rect,
        state: &PartOne,
        side: Side,
        bead: Option<&Bead>,
    ) {
        let (word, y, cues) = (state.side(side), area.center().y, self.cues);
        scene.title(Point::new(area.x0, y), "List A");
        let count = phrase!(Letters, word.letters.len());
        let mut presence = ease(cues.steady(Act::ListAppears), 0.0, 0.08);
        // Between the first write and the last, the arrows spell no word.
        if let Some(rewrite) = state.rewrite.as_ref().filter(|_| !cues.is_brisk()) {
            let begun = ease(cues.steady(rewrite.stages()[0]), 0.0, 0.2);
            presence *= 1.0 - begun + ease(cues.steady(Act::Read), 0.0, 0.08);
        }
        let right = area.x1 - scene.measure(&count, type_size::BODY) - 8.0;
        scene
            .write(key_of_length(), Point::new(area.x1, y), type_size::BODY, Role::Muted, &count)
            .align(Align::End);

        let word = bead.map_or(word, |bead| bead.word);
        let bead = bead.filter(|_| word.letters.len() <= MOST_READ_WHOLE && !cues.has(Act::Scan));
        let read =
            bead.map_or(word.letters.len(), |bead| bead.place + usize::from(bead.along > 0.5));
        let focus = if bead.is_some() {
            read
        } else {
            state.window().map_or(0, |[window, _]| window.start)
        };
        let line =
            WordLine::new("spelled", "spells", powers(&word.letters[..read], &[]), Role::Word);
        let is_whole = bead.is_none();
        let line = WordLine {
            swatch: None,
            remark: String::new(),
            focus,
            is_linked: true,
            is_whole,
            ..line
        };
        scene.faded(presence, |scene| {
            line.draw(scene, Some(Rect { x0: area.x0 + 48.0, x1: right, ..area }))
        });
    }
}
