//! What the trace looks like. A step first arrives from the one before, and then acts.

mod arcs;
mod bead;
mod corners;
mod joining;

mod ledger;
mod lines;
mod list_a;
mod list_b;

mod part_one;
mod part_two;
mod result;
pub(super) mod slots;
mod splice;
pub(super) mod still;
mod sums;
mod tidy;
mod tiles;
mod wall_key;
mod ways;

use super::Watch;
use super::beats::{Act, Cues};
use super::layout::Layout;
use super::on_page::hovered_shot;
use super::part_one::PartOne;
use super::rewrite::Swing;
use super::spelled::{Side, Spelled};
use crate::exhibits::mention::Mention;
use crate::exhibits::parts::scale_note::note_scale;
use crate::exhibits::viewport::{Detail, Viewport};
use crate::exhibits::{Moment, Shot};
use crate::paper::{Move, Phase};
use crate::scene::{Label, Places, Role, Scene, Shape, ease, labels, tween};
use crate::sheet::{Branches, Camera, Relief, Wall};
use kurbo::Rect;

/// Labels keep clear of where a path of up to this many letters passes as it moves.
const MOST_LETTERS_SWEPT: usize = 80;

/// One step, seen through one camera at one moment.
#[derive(Clone, Copy)]
struct Painter<'a> {
    pub watch: &'a Watch,
    pub layout: &'a Layout,
    pub camera: &'a Camera,
    pub relief: &'a Relief,
    pub cues: &'a Cues,
    /// While the step arrives: the one that it is mixed with, and its own share of the mix.
    pub other: Option<(&'a Layout, f64)>,
    /// Hide what a pending question asks for.
    pub masked: bool,
}

pub(super) fn moment(watch: &Watch, moment: Moment, viewport: &Viewport) -> Shot {
    let Moment { step, progress, masked, slowly } = moment;
    let now = watch.layout(step, viewport);
    let was = (step > 0 && progress < 1.0).then(|| watch.layout(step - 1, viewport));
    let (rest, mut cues) = (Cues::at_rest(), Cues::at_rest());
    if let Some(was) = &was {
        let (acts, arrival) = (now.acts(watch, slowly), now.arrival_time(was));
        let lead = arrival / (arrival + now.act_time(watch, acts[0]));
        cues = Cues::new(acts, progress, lead);
    }
    let was = was.filter(|_| cues.arrival < 1.0);

    let look = |layout: &Layout| layout.camera.through(viewport.lens);
    let glide = match (&was, viewport.leaving) {
        (Some(was), _) => look(was).glide(&look(&now), cues.arrival),
        (None, Some((view, share))) => {
            look(&watch.layout(step, &Viewport { view, ..*viewport })).glide(&look(&now), share)
        }
        (None, None) => None,
    };
    let camera = glide.clone().unwrap_or_else(|| look(&now));
    let other = was.as_deref().map(|was| (was, cues.arrival));
    let mixed = was.as_ref().filter(|_| glide.is_some());
    let relief = mixed.map(|was| now.relief.towards(&was.relief, 1.0 - cues.arrival));
    let relief = relief.as_ref().unwrap_or(&now.relief);
    let painter =
        Painter { watch, layout: &now, camera: &camera, relief, cues: &cues, other, masked };
    let (mut sheet, mut scene) = (painter.sheet(viewport), painter.panel(viewport));
    if let Some(was) = &was {
        let relief = &was.relief.towards(&now.relief, mixed.map_or(0.0, |_| cues.arrival));
        let (camera, other) =
            (&glide.unwrap_or_else(|| look(was)), Some((&*now, 1.0 - cues.arrival)));
        let leaving =
            Painter { watch, layout: was, camera, relief, cues: &rest, other, masked: false };
        sheet = tween::dissolve(leaving.sheet(viewport), sheet, cues.arrival);
        let (old, new) = (leaving.panel(viewport).shapes, scene.shapes);
        scene.shapes =
            if was.areas.sheet.y1 == now.areas.sheet.y1 && was.areas.list_a == now.areas.list_a {
                tween::slide(old, new, cues.arrival)
            } else {
                // The sheet grows over the old panel or shrinks from the new one.
                let old = tween::dissolve(old, Vec::new(), ease(cues.arrival, 0.0, 0.15));
                [old, tween::dissolve(Vec::new(), new, ease(cues.arrival, 0.7, 1.0))].concat()
            };
    }
    scene.shapes.append(&mut sheet);
    for key in now.mentions.iter().filter_map(|mention| mention.key()) {
        scene.insist_on(key);
    }
    match viewport.hover.filter(|_| progress >= 1.0 || step == 0) {
        Some(hover) => hovered_shot(watch, scene, &now, &camera, hover),
        None => Shot::new(scene, Some(camera)),
    }
}

impl Painter<'_> {
    fn action(&self) -> Move {
        self.watch.step(self.layout.step).action
    }

    fn is_paper(&self) -> bool {
        self.layout.viewport.detail == Detail::Paper
    }

    /// The wall and all that is on it.
    fn sheet(&self, viewport: &Viewport) -> Vec<Shape> {
        if viewport.list_only && self.layout.areas.list_a.is_some() {
            return Vec::new();
        }
        let mut scene = viewport.blank_scene(&self.watch.alphabet);
        self.draw_wall(&mut scene);
        let labels = self.draw_paths(&mut scene);
        let mut memo = self.layout.places.borrow_mut();
        memo.take_if(|(lens, _)| *lens != viewport.lens);
        let (_, places) = memo.get_or_insert_with(|| (viewport.lens, self.settle_labels(viewport)));
        labels::draw_settled(&mut scene, self.camera.bounds, &labels, places);
        scene.shapes
    }

    /// Labels are placed once for the whole step, so that they do not hop.
    fn settle_labels(&self, viewport: &Viewport) -> Places {
        let mut scene = viewport.blank_scene(&self.watch.alphabet);
        let camera = &self.layout.camera.through(viewport.lens);
        let (relief, cues) = (&self.layout.relief, &Cues::at_rest());
        let painter = Painter { camera, relief, cues, other: None, masked: false, ..*self };
        note_scale(&mut scene, camera);
        let labels = painter.draw_paths(&mut scene);
        let is_swept = |state: &PartOne| {
            state.rewrite.is_some() && state.before.letters.len() <= MOST_LETTERS_SWEPT
        };
        if self.layout.part_one.as_ref().is_some_and(is_swept) {
            let acts = self.layout.acts(self.watch, true);
            for third in 3..3 * acts.len() - 2 {
                let cues = &Cues::new(acts.clone(), third as f64 / (3 * acts.len()) as f64, 0.5);
                Painter { cues, ..painter }.draw_paths(&mut scene);
            }
        }
        labels::draw_settled(&mut scene, camera.bounds, &labels, &Places::default())
    }

    fn draw_wall(&self, scene: &mut Scene) {
        let Self { watch, layout, camera, .. } = *self;
        let level = |mention: &Mention| {
            if let Mention::Level(number) = mention { Some(*number) } else { None }
        };
        let named: Vec<i32> = layout.mentions.iter().filter_map(level).collect();
        let renumbering = watch.renumbering(layout.step);
        let mut wall =
            Wall { renumbering, named: &named, kept: Some(&watch.masonry), ..Wall::WHOLE };
        if (Phase::PartTwo..Phase::Restore).contains(&watch.step(layout.step).phase) {
            (wall.built, wall.rises_from) = self.building();
        }
        wall.draw(scene, camera, &watch.end);
        note_scale(scene, camera);
    }

    fn draw_paths(&self, scene: &mut Scene) -> Vec<Label> {
        match &self.layout.part_one {
            Some(state) => self.draw_part_one(scene, state),
            None if self.watch.step(self.layout.step).phase >= Phase::Restore => {
                self.draw_result(scene)
            }
            None => self.draw_part_two(scene),
        }
    }

    /// All that stands round the sheet: the tree, the lists and the lines of words.
    fn panel(&self, viewport: &Viewport) -> Scene {
        let mut scene = viewport.blank_scene(&self.watch.alphabet);
        let hovered = viewport.hovered_letter();
        let Some(state) = &self.layout.part_one else {
            self.draw_worths(&mut scene, viewport);
            self.draw_lines_of_words(&mut scene, hovered);
            return scene;
        };
        let areas = &self.layout.areas;
        let closes_gaps = matches!(self.action(), Move::WriteOut { cancelled: 1.. });
        // These have no motion of their own, and slide from their picture before to that after.
        let side = |side: Side| {
            let mut scene = viewport.blank_scene(&self.watch.alphabet);
            if let Some(area) = areas.tree {
                self.draw_tree(&mut scene, area, state.side(side), viewport);
            }
            if let Some(area) = areas.ledger {
                // It is gone before the wall grows over its place.
                let alone = self.other.filter(|(other, _)| other.areas.ledger.is_none());
                scene.faded(alone.map_or(1.0, |(_, share)| ease(share, 0.85, 1.0)), |scene| {
                    self.draw_ledger(
                        scene,
                        area,
                        &viewport.lens.over(self.layout.camera.window),
                        state,
                        side,
                    );
                });
            }
            if let Some(area) = areas.list_b {
                self.draw_list_b(&mut scene, area, state, side);
            }
            if let Some(area) = areas.list_a.filter(|_| closes_gaps) {
                self.draw_list_a(&mut scene, area, state, side, viewport.hover);
            }
            scene
        };
        let done = self.done(state);
        scene = side(if done > 0.0 { Side::After } else { Side::Before });
        if done > 0.0 && done < 1.0 {
            scene.shapes = tween::slide(side(Side::Before).shapes, scene.shapes, done);
        }
        if let Some(area) = areas.list_a.filter(|_| !closes_gaps) {
            let side = if done < 0.5 { Side::Before } else { Side::After };
            self.draw_list_a(&mut scene, area, state, side, viewport.hover);
        }
        scene
    }

    fn draw_tree(&self, scene: &mut Scene, area: Rect, word: &Spelled, viewport: &Viewport) {
        let Branches { tree, path, .. } = word.branches(self.watch.p(), &self.watch.end);
        let camera = self.layout.camera.through(viewport.lens);
        let mut ends = [path[0], path[path.len() - 1]];
        if self.watch.is_turned_round(self.layout.step) {
            ends.reverse();
        }
        // It is gone before the wall grows over its place.
        let alone = self.other.filter(|(other, _)| other.areas.tree.is_none());
        let title = format!("{}s, side-on", self.layout.viewport.detail.sheet());
        scene.faded(alone.map_or(1.0, |(_, share)| ease(share, 0.85, 1.0)), |scene| {
            tree.clone().side_view(area, &camera, ends).draw(
                scene,
                area,
                &camera,
                &title,
                Role::Word,
            );
        });
    }

    /// How far the last of the step's writes has come.
    fn done(&self, state: &PartOne) -> f64 {
        state.rewrite.as_ref().map_or(self.cues.of(Act::Whole), |rewrite| rewrite.finish(self.cues))
    }
}

/// The role of a changed pointer and of its joint. One that leaves the moving piece goes with it.
pub(super) fn role_of_swing(state: &PartOne, swing: Swing) -> Role {
    if state.role(swing.from) == Some(Role::Moving) { Role::Moving } else { Role::Text }
}
