//! Part one on the sheet.

use super::splice::Splice;
use super::{Painter, role_of_swing, wall_key};
use crate::Letter;
use crate::exhibits::parts::departure::note_hidden;
use crate::exhibits::watch::beats::Act;
use crate::exhibits::watch::keys::key_of_joint;
use crate::exhibits::watch::part_one::PartOne;
use crate::exhibits::watch::rewrite::{Lift, Rewrite};
use crate::exhibits::watch::spelled::Spelled;
use crate::paper::{Move, inverse};
use crate::scene::{
    DiscLook, Key, Label, Layer, Look, Placer, RectExt, Role, Scene, Stroke, ease, line_width,
    tween,
};
use crate::sheet::{Camera, Joint, Plot, Strokes, bricks, lettering, path};
use kurbo::{Point, Vec2};
use std::ops::Range;

/// The ways from a joint to its number, the best first.
const ASIDES: [(f64, f64); 9] = [
    (0., 0.),
    (0., 1.),
    (0., -1.),
    (1., 0.),
    (-1., 0.),
    (1., 1.),
    (-1., -1.),
    (1., -1.),
    (-1., 1.),
];

impl Painter<'_> {
    pub(super) fn draw_part_one(&self, scene: &mut Scene, state: &PartOne) -> Vec<Label> {
        let Self { watch, camera, cues, .. } = *self;
        let (mut letters, mut after) = (state.after.letters.clone(), self.relief.plot(camera, 0));
        let mut labels = Vec::new();
        if let Some(rewrite) = &state.rewrite {
            labels = self.draw_move(scene, state, rewrite, &after);
        } else {
            if watch.is_turned_round(self.layout.step) {
                letters = inverse(&letters);
                after.reverse();
            }
            after.draw_walls(scene, camera, "word");
            let stroke = Stroke::solid(Role::Word, path::weight(camera));
            path::draw_in_mortar(scene, camera, "word", &after, stroke);
            labels.extend(self.draw_marks(scene, state, &after));

            labels.extend(self.spell_out(scene, state, (&state.after, &letters), &after, 1.0));
        }
        self.draw_bead_on_path(scene, state);
        if self.action() == Move::Invert {
            draw_retracing(scene, camera, &after, cues.of(Act::Whole));
        }
        let (note, dots) = self.explain_side_wall(scene, &after);
        if self.action() == Move::Start && !self.layout.viewport.is_unexplained {
            let ring = note.as_ref().map(|note| note.at);
            wall_key::draw(scene, camera, &watch.end, &after.walls, ring);
        }
        path::ends_of(&after).into_iter().chain(note).chain(labels).chain(dots).collect()
    }

    /// The first time that the word is off the main wall, marks where. Returns the note that says
    /// why, and the one that says what dots mean.
    fn explain_side_wall(&self, scene: &mut Scene, plot: &Plot) -> (Option<Label>, Option<Label>) {
        let departure =
            self.layout.departure(self.watch).filter(|_| !self.layout.viewport.is_unexplained);
        let Some(departure) = departure else { return (None, None) };
        let (wall, opacity) = (self.layout.viewport.detail.sheet(), self.cues.of(Act::OtherSheet));
        let note = departure.mark(scene, self.camera, plot, wall, opacity);
        (note, note_hidden(self.camera, plot, wall, opacity))
    }

    /// Draws a word's vertices and chevrons, and returns its letters, each in the colour of its
    /// part in the step. `letters` are the word's own, or those of its inverse.
    fn spell_out(
        &self,
        scene: &mut Scene,
        state: &PartOne,
        (word, letters): (&Spelled, &[Letter]),
        plot: &Plot,
        opacity: f64,
    ) -> Vec<Label> {
        let picked_as = |place: usize| state.role(word.columns[place]);
        let role =
            |place| picked_as(place).filter(|_| self.picked(state) > 0.5).unwrap_or(Role::Word);
        scene.faded(opacity, |scene| {
            path::draw_vertices(scene, self.camera, "word", plot, Role::Word);
            lettering::draw_chevrons(scene, self.camera, Key::of("word"), plot, role);
        });
        let label = |(run, label): (Range<usize>, Label)| Label {
            key: label.key.nth(word.columns[run.start].0.into()),
            role: role(run.start),
            opacity: label.opacity * opacity,
            ..label
        };
        let runs = lettering::by_runs(self.camera, letters, plot, |one, next| {
            picked_as(one) == picked_as(next)
        });
        runs.into_iter().map(label).collect()
    }

    /// How far the step's letters have been picked out.
    pub(super) fn picked(&self, state: &PartOne) -> f64 {
        if state.rewrite.is_some() {
            self.cues.of(Act::Pick)
        } else {
            ease(self.cues.steady(Act::Whole), 0.0, 0.4)
        }
    }

    fn bold(&self, role: Role) -> Stroke {
        Stroke::solid(role, path::weight(self.camera) + 2.0)
    }

    fn draw_marks(&self, scene: &mut Scene, state: &PartOne, plot: &Plot) -> Vec<Label> {
        let mut labels = Vec::new();
        for (&(column, name), order) in state.marks.iter().zip(0..) {
            let Some(place) = state.after.place(column) else { continue };
            let (key, edge) = (Key::of("mark").nth(order), plot.part(place..=place + 1));
            let start = 0.6 * order as f64 / state.marks.len() as f64;
            let opacity = ease(self.cues.steady(Act::Whole), start, start + 0.4);
            scene.faded(opacity, |scene| {
                edge.draw(scene, self.camera.bounds, key, Layer::Piece, self.bold(Role::Moving));
            });
            let look = if self.camera.row_height() >= 34.0 { Look::Pill } else { Look::Remark };
            let label =
                Label::new(key.part("name"), edge[0].lerp(edge[1], 0.5), look, Role::Moving, name);
            labels.push(label.faded(opacity).beside((1.0, 0.0)));
        }
        labels
    }

    /// A move, while the side walls under the word before give way to those under the word after.
    fn draw_move(
        &self,
        scene: &mut Scene,
        state: &PartOne,
        rewrite: &Rewrite,
        after: &Plot,
    ) -> Vec<Label> {
        let Self { camera, cues, .. } = *self;
        let (before, done) = (self.relief.plot(camera, 1), rewrite.finish(cues));
        let among = |walls| {
            let mut own = Scene::default();
            let (before, after) = (before.behind(walls), after.behind(walls));
            before.draw_walls(&mut own, camera, "word");
            self.draw_pieces(&mut own, state, rewrite, &before, &after);
            own.shapes
        };
        scene.shapes.extend(match [&before.walls, &after.walls] {
            [old, new] if done > 0.0 && done < 1.0 && state.leaves_sheet(self.watch) => {
                tween::dissolve(among(old), among(new), done)
            }
            [old, new] => among(if done > 0.0 { new } else { old }),
        });
        let splice = Splice::new(state, rewrite, &before, after, camera, cues);
        self.number_joints(scene, state, rewrite, &splice, after);

        // Vertices and letters step aside while the path moves.
        let begun = ease(cues.steady(rewrite.stages()[0]), 0.0, 0.2);
        let settled = ease(cues.steady(Act::Read), 0.0, if cues.is_brisk() { 1.0 } else { 0.12 });
        let (word, plot, opacity) = if begun < 1.0 {
            (&state.before, &before, 1.0 - begun)
        } else {
            (&state.after, after, settled)
        };
        self.spell_out(scene, state, (word, &word.letters), plot, opacity)
    }

    fn draw_pieces(
        &self,
        scene: &mut Scene,
        state: &PartOne,
        rewrite: &Rewrite,
        before: &Plot,
        after: &Plot,
    ) {
        let Self { camera, cues, .. } = *self;
        let (bounds, splice) =
            (camera.bounds, Splice::new(state, rewrite, before, after, camera, cues));
        let (picked, done) = (cues.of(Act::Pick), rewrite.finish(cues));
        let begun = ease(cues.steady(rewrite.stages()[0]), 0.0, 0.2);
        let stroke = Stroke::solid(Role::Word, path::weight(camera));

        if let Some(Lift { bricks, foot, top }) = rewrite.lift {
            let joint = |brick| Joint {
                top: after[top + brick],
                bottom: before[foot + brick * camera.p as usize],
            };
            let joints: Vec<Joint> = (0..=bricks).map(joint).collect();
            bricks::draw_bright(scene, camera, Key::of("swept"), &joints).fade(picked);
        }
        let old = &before[rewrite.before.start..=rewrite.before.end];
        scene
            .polyline("ghost", Layer::Under, bounds, old)
            .stroke(Stroke::dashed(Role::Word, line_width::THIN))
            .fade(0.6 * begun);
        for (name, vertices) in
            [("head", 0..=rewrite.after.start), ("tail", rewrite.after.end..=after.len() - 1)]
        {
            path::draw_in_mortar(scene, camera, name, &after.part(vertices), stroke);
        }
        for (block, index) in splice.blocks.iter().zip(0..) {
            let (name, plot) = (format!("block {index}"), splice.plot(block));
            let picked = if block.is_piece { picked } else { 0.0 };
            // Dots of two sizes fall in different places, so the blue ones go as the orange come.
            scene.faded(1.0 - ease(picked, 0.5, 1.0), |scene| {
                path::draw_in_mortar(scene, camera, &name, &plot, stroke);
            });
            scene.faded(picked, |scene| {
                let key = Key::of(&name).part("piece");
                plot.draw(scene, bounds, key, Layer::Piece, self.bold(Role::Moving));
            });
        }

        let is_erased = |&place: &usize| state.after.place(state.before.columns[place]).is_none();
        let erased: Vec<Plot> =
            rewrite.before.clone().filter(is_erased).map(|place| splice.erased(place)).collect();
        let (erased, gone) = (Strokes::of(bounds, &erased), ease(done, 0.6, 1.0));
        for (part, layer, stroke, opacity) in [
            (0, Layer::Path, stroke, 1.0 - picked),
            (1, Layer::Piece, self.bold(Role::Cancel), picked * (1.0 - gone)),
            (2, Layer::Under, Stroke::dashed(Role::Cancel, line_width::MEDIUM), gone),
        ] {
            let key = Key::of("erased").nth(part);
            scene.faded(opacity, |scene| erased.clone().draw(scene, key, layer, stroke));
        }
    }

    /// Puts each changed pointer's number on the joint that it makes.
    fn number_joints(
        &self,
        scene: &mut Scene,
        state: &PartOne,
        rewrite: &Rewrite,
        splice: &Splice,
        after: &[Point],
    ) {
        let bounds = self.camera.bounds;
        let radius = (self.camera.row_height() * 0.24).clamp(9.0, 12.0);
        let mut placer = Placer::within(bounds);
        [after[0], after[after.len() - 1]].iter().for_each(|&end| placer.take_disc(end, 6.0));
        for (index, &swing) in rewrite.swings.iter().enumerate() {
            let joint = swing.joint(&state.after);
            // A number stands beside its joint if an end or an earlier number is there.
            let asides = ASIDES.map(|way| Vec2::from(way) * (2.0 * radius + 3.0));
            let aside = placer.place_disc(radius, &asides, |aside| after[joint] + aside);

            let (key, role, at) =
                (key_of_joint(index), role_of_swing(state, swing), splice.joint(joint));
            let opacity = if bounds.covers(at) {
                ease(self.cues.steady(Act::Swing(index)), 0.0, 0.2)
            } else {
                0.0
            };
            scene.faded(opacity, |scene| {
                scene
                    .line(key.part("leader"), Layer::Marks, at, at + aside)
                    .solid(role, line_width::THIN)
                    .holding(key);
                scene.disc(
                    key,
                    at + aside,
                    radius,
                    DiscLook::filled(role),
                    &(index + 1).to_string(),
                );
            });
        }
    }
}

/// Walks a path from its new start, to show that a word was turned round.
pub(super) fn draw_retracing(scene: &mut Scene, camera: &Camera, plot: &Plot, motion: f64) {
    let stroke = Stroke::solid(Role::Moving, path::weight(camera) + 1.5);
    let walked = plot.partway(ease(motion, 0.0, 0.8), camera.bounds);
    scene.faded(1.0 - ease(motion, 0.8, 1.0), |scene| {
        walked.draw(scene, camera.bounds, Key::of("retrace"), Layer::Piece, stroke);
    });
}
