//! Part one on the sheet.

use super::splice::{Splice, joint_made_by};
use super::{Take, ink_of_swing, key_brick};
use crate::Letter;
use crate::exhibits::viewport::Detail;
use crate::exhibits::watch::beats::Act;
use crate::exhibits::watch::keys::key_of_joint;
use crate::exhibits::watch::part_one::{PartOne, other_bricks};
use crate::exhibits::watch::rewrite::{Lift, Rewrite};
use crate::exhibits::watch::spelled::{Side, Spelled};
use crate::paper::{Move, inverse};
use crate::scene::{
    DiscLook, Ink, Key, Label, Layer, Look, Pen, RectExt, Scene, Stroke, ease, partway, tween,
};
use crate::sheet::path::MOST_LETTERED;
use crate::sheet::{Camera, Joint, bricks, other_sheets, path};
use kurbo::{Point, Vec2};

impl Take<'_> {
    pub(super) fn draw_part_one(&self, scene: &mut Scene, state: &PartOne) -> Vec<Label> {
        let Self { watch, camera, cues, .. } = *self;
        let (mut letters, mut after) =
            (state.after.letters.clone(), camera.plot(&state.after.letters));
        let remark = self.draw_other_sheets(scene, state);
        let mut labels = Vec::new();
        if let Some(rewrite) = &state.rewrite {
            labels = self.draw_rewrite(scene, state, rewrite, &after);
        } else {
            if watch.is_turned_round(self.layout.step) {
                letters = inverse(&letters);
                after.reverse();
            }
            path::draw_word(scene, camera, "word", &after, Ink::Word);
            labels.extend(self.draw_marks(scene, state, &after));
            labels.extend(self.notes(state));
            labels.extend(self.letters_of(&state.after, &letters, &after, state, 1.0));
        }
        self.draw_bead_on_path(scene, state);
        if self.action() == Move::Invert {
            draw_retracing(scene, camera, &after, cues.of(Act::Whole));
        }
        if self.action() == Move::Start {
            key_brick::draw(scene, camera, &watch.end, &other_bricks(watch, camera, &state.after));
        }
        [path::ends_of(&after), labels, Vec::from_iter(remark)].concat()
    }

    /// Returns a remark that says what those bricks are.
    fn draw_other_sheets(&self, scene: &mut Scene, state: &PartOne) -> Option<Label> {
        let (done, mut remark) = (self.done(state), None);
        let [was, is] = [Side::Before, Side::After].map(|side| {
            let mut own = Scene::default();
            let word = state.side(side);
            if side == Side::After || done < 1.0 {
                let bricks = other_bricks(self.watch, self.camera, word);
                other_sheets::draw(&mut own, self.camera, Key::of("sheets"), &bricks);
                if side == Side::After {
                    remark = remark_in(self.camera, &bricks, self.layout.viewport.detail)
                        .map(|label| Label { opacity: ease(done, 0.6, 1.0), ..label });
                }
            }
            own.shapes
        });
        let unchanged = state.rewrite.is_none();
        scene.shapes.extend(if unchanged { is } else { tween::dissolve(was, is, done) });
        remark.map(|label| Label { opacity: if unchanged { 1.0 } else { label.opacity }, ..label })
    }

    /// The letters of a word's edges, in the colour of their parts in the step.
    fn letters_of(
        &self,
        word: &Spelled,
        letters: &[Letter],
        points: &[Point],
        state: &PartOne,
        opacity: f64,
    ) -> Vec<Label> {
        let label = |place: usize| {
            let column = word.columns[place];
            let ink = state.role(column).filter(|_| self.picked(state) > 0.5).unwrap_or(Ink::Word);
            let key = Key::of("letter").nth(column.0.into());
            let label = path::edge_letter(self.camera, key, letters[place], &points[place..], ink)?;
            Some(Label { opacity: label.opacity * opacity, ..label })
        };
        let labels: Vec<Label> =
            (0..letters.len()).filter_map(label).take(MOST_LETTERED + 1).collect();
        if labels.len() > MOST_LETTERED { Vec::new() } else { labels }
    }

    /// How far the step's letters have been picked out.
    pub(super) fn picked(&self, state: &PartOne) -> f64 {
        if state.rewrite.is_some() {
            self.cues.of(Act::Pick)
        } else {
            ease(self.cues.steady(Act::Whole), 0.0, 0.4)
        }
    }

    fn bold(&self, ink: Ink) -> Stroke {
        Stroke::solid(ink, path::weight(self.camera) + 2.0)
    }

    fn draw_marks(&self, scene: &mut Scene, state: &PartOne, points: &[Point]) -> Vec<Label> {
        let mut labels = Vec::new();
        for (&(column, name), order) in state.marks.iter().zip(0..) {
            let Some(place) = state.after.place(column) else { continue };
            let (key, edge) = (Key::of("mark").nth(order), &points[place..place + 2]);
            let start = 0.6 * order as f64 / state.marks.len() as f64;
            let opacity = ease(self.cues.steady(Act::Whole), start, start + 0.4);
            let outline = Pen::through(self.camera.bounds, edge);
            scene.path(key, Layer::Piece, outline).stroke(self.bold(Ink::Moving)).fade(opacity);
            let look = if self.camera.row_height() >= 34.0 { Look::Pill } else { Look::Remark };
            let label =
                Label::new(key.part("name"), edge[0].lerp(edge[1], 0.5), look, Ink::Moving, name);
            labels.push(Label { opacity, side: Vec2::new(1.0, 0.0), ..label });
        }
        labels
    }

    fn draw_rewrite(
        &self,
        scene: &mut Scene,
        state: &PartOne,
        rewrite: &Rewrite,
        after: &[Point],
    ) -> Vec<Label> {
        let Self { camera, cues, .. } = *self;
        let (bounds, before) = (camera.bounds, camera.plot(&state.before.letters));
        let splice = Splice::new(state, rewrite, &before, after, cues);
        let (picked, done) = (cues.of(Act::Pick), rewrite.finish(cues));
        let begun = ease(cues.steady(rewrite.stages()[0]), 0.0, 0.2);
        let settled = ease(cues.steady(Act::Read), 0.0, if cues.is_brisk() { 1.0 } else { 0.12 });
        let stroke = Stroke::solid(Ink::Word, path::weight(camera));

        if let Some(Lift { bricks, foot, top }) = rewrite.lift {
            let joint = |brick| Joint {
                top: after[top + brick],
                bottom: before[foot + brick * camera.p as usize],
            };
            let joints: Vec<Joint> = (0..=bricks).map(joint).collect();
            bricks::draw_bright(scene, camera, Key::of("swept"), &joints).fade(picked);
        }
        let old = &before[rewrite.before.start..=rewrite.before.end];
        path::draw(scene, bounds, "ghost", Layer::Under, old, Stroke::dashed(Ink::Word, 1.4))
            .fade(0.6 * begun);
        path::draw_in_mortar(scene, camera, "head", &after[..=rewrite.after.start], stroke);
        path::draw_in_mortar(scene, camera, "tail", &after[rewrite.after.end..], stroke);
        for (block, index) in splice.blocks.iter().zip(0..) {
            let (name, points) = (format!("block {index}"), splice.vertices(block));
            path::draw_in_mortar(scene, camera, &name, &points, stroke);
            let piece = scene.path(
                Key::of(&name).part("piece"),
                Layer::Piece,
                Pen::through(bounds, &points),
            );
            piece.stroke(self.bold(Ink::Moving)).fade(if block.is_piece { picked } else { 0.0 });
        }

        let mut erased = Pen::new(bounds);
        for place in rewrite
            .before
            .clone()
            .filter(|&place| state.after.place(state.before.columns[place]).is_none())
        {
            let [from, to] = splice.erased(place);
            erased.stroke(from, to);
        }
        let (key, gone) = (Key::of("erased"), ease(done, 0.6, 1.0));
        for (part, layer, stroke, opacity) in [
            (0, Layer::Path, stroke, 1.0 - picked),
            (1, Layer::Piece, self.bold(Ink::Cancel), picked * (1.0 - gone)),
            (2, Layer::Under, Stroke::dashed(Ink::Cancel, 2.4), gone),
        ] {
            scene.path(key.nth(part), layer, erased.segments.clone()).stroke(stroke).fade(opacity);
        }

        self.number_joints(scene, state, rewrite, &splice, after);
        // Vertices and letters step aside while the path moves.
        let (word, points, opacity) = if begun < 1.0 {
            (&state.before, &before[..], 1.0 - begun)
        } else {
            (&state.after, after, settled)
        };
        scene.faded(opacity, |scene| path::draw_vertices(scene, camera, "word", points, Ink::Word));
        self.letters_of(word, &word.letters, points, state, opacity)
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
        let ends = [after[0], after[after.len() - 1]];
        let mut taken: Vec<(Point, f64)> = ends.map(|end| (end, radius + 7.0)).to_vec();
        for (index, &swing) in rewrite.swings.iter().enumerate() {
            let joint = joint_made_by(state, swing);
            // A number stands beside its joint if an end or an earlier number is there.
            let asides = [
                (0.0, 0.0),
                (0.0, 1.0),
                (0.0, -1.0),
                (1.0, 0.0),
                (-1.0, 0.0),
                (1.0, 1.0),
                (-1.0, -1.0),
                (1.0, -1.0),
                (-1.0, 1.0),
            ];
            let asides = asides.map(|(x, y)| Vec2::new(x, y) * (2.0 * radius + 3.0));
            let is_clear = |aside: &Vec2| {
                let at = after[joint] + *aside;
                bounds.inset(-radius).covers(at)
                    && taken.iter().all(|(other, gap)| other.distance(at) >= *gap)
            };
            let aside = asides.into_iter().find(is_clear).unwrap_or_default();
            taken.push((after[joint] + aside, 2.0 * radius + 1.0));

            let (key, ink, at) =
                (key_of_joint(index), ink_of_swing(state, swing), splice.joint(joint));
            let opacity = if bounds.covers(at) {
                ease(self.cues.steady(Act::Swing(index)), 0.0, 0.2)
            } else {
                0.0
            };
            scene.faded(opacity, |scene| {
                scene
                    .line(key.part("leader"), Layer::Marks, at, at + aside)
                    .outline(ink, 1.5)
                    .holding(key);
                scene.disc(
                    key,
                    at + aside,
                    radius,
                    DiscLook::filled(ink),
                    &(index + 1).to_string(),
                );
            });
        }
    }
}

/// Walks a path from its new start, to show that a word was turned round.
pub(super) fn draw_retracing(scene: &mut Scene, camera: &Camera, points: &[Point], motion: f64) {
    let stroke = Stroke::solid(Ink::Moving, path::weight(camera) + 1.5);
    let walked = partway(points, ease(motion, 0.0, 0.8), camera.bounds);
    path::draw(scene, camera.bounds, "retrace", Layer::Piece, &walked, stroke)
        .fade(1.0 - ease(motion, 0.8, 1.0));
}

/// Names the other sheet in its widest brick, if that has room.
fn remark_in(camera: &Camera, bricks: &[[Joint; 2]], detail: Detail) -> Option<Label> {
    let mut best = (110.0, None);
    for [left, right] in bricks {
        let [from, to] = [left.bottom, right.top].map(|corner| camera.bounds.nearest(corner));
        // Equal bricks differ by rounding as the camera moves, and the remark must not hop.
        if to.x - from.x > best.0 * 1.01 && from.y - to.y > 34.0 {
            best = (to.x - from.x, Some(from.lerp(to, 0.5) + Vec2::new(0.0, 14.0)));
        }
    }
    Some(Label::new(
        Key::of("other sheet"),
        best.1?,
        Look::Remark,
        Ink::Muted,
        &format!("another {}", detail.sheet()),
    ))
}
