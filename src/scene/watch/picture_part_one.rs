//! Part one on the sheet: the path moves while S and E stay pinned.

use super::Watch;
use super::keyframe::{PartOne, Side};
use super::rewrite::{Motion, Rewrite};
use crate::paper::Phase;
use crate::scene::canvas::Canvas;
use crate::scene::draw::bricks;
use crate::scene::draw::labels::{Label, Look};
use crate::scene::draw::pen::{Pen, partway};
use crate::scene::draw::route::{self, WordPath};
use crate::scene::geometry::{Point, ease, point};
use crate::scene::shape::{Ink, Key, Layer, Stroke};
use crate::scene::space::Camera;

/// How far a sliding piece lifts off the sheet.
const LIFT: f64 = 14.0;

/// One move being drawn.
struct Moving<'a> {
    camera: &'a Camera,
    state: &'a PartOne,
    rewrite: &'a Rewrite,
    before: &'a [Point],
    after: &'a [Point],
    motion: f64,
}

impl Watch {
    pub(super) fn draw_part_one(
        &self,
        canvas: &mut Canvas,
        camera: &Camera,
        step: usize,
        state: &PartOne,
        motion: f64,
    ) -> Vec<Label> {
        let mut after = camera.trace(&state.after.letters);
        let on_sheet = &state.after.branches(self.p(), &self.end).on_sheet;
        let mut path = WordPath::new(camera.frame);
        let mut labels = Vec::new();
        let mut settled = 1.0;
        match &state.rewrite {
            Some(rewrite) => {
                let before = camera.trace(&state.before.letters[..(rewrite.before.end)]);
                let moving =
                    Moving { camera, state, rewrite, before: &before, after: &after, motion };
                let is_mark = matches!(rewrite.motion, Motion::Mark(_));
                if motion >= 1.0 || is_mark {
                    path.edges(&after, on_sheet);
                } else {
                    path.edges(&after[..=rewrite.after.start], on_sheet);
                    path.edges(&after[rewrite.after.end..], &on_sheet[rewrite.after.end..]);
                    let was_on_sheet = &state.before.branches(self.p(), &self.end).on_sheet;
                    moving.add_sliding_edges(&mut path, was_on_sheet, on_sheet);
                    settled = ease(motion, 0.85, 1.0);
                }
                labels = moving.draw(canvas);
            }
            None => path.edges(&after, on_sheet),
        }
        path.draw(canvas, camera, motion);
        labels.extend(
            other_sheet(camera, &after, on_sheet).map(|label| Label { opacity: settled, ..label }),
        );

        if self.is_turned_round(step) {
            after.reverse();
        }
        if self.step(step).phase == Phase::Invert {
            draw_retracing(canvas, camera, &after, motion);
        }
        canvas.faded(settled, &mut |canvas| {
            route::draw_beads(canvas, camera, "word", &after, Ink::Word)
        });
        labels.splice(0..0, Label::ends_of(&after));
        labels
    }
}

/// Walks a path from its new start, to show that a word was turned round.
pub(super) fn draw_retracing(canvas: &mut Canvas, camera: &Camera, points: &[Point], motion: f64) {
    let stroke = Stroke::solid(Ink::Moving, route::weight(camera) + 1.5);
    let walked = partway(points, ease(motion, 0.0, 0.8), camera.frame);
    route::draw(canvas, camera.frame, "retrace", Layer::Piece, &walked, stroke)
        .fade(1.0 - ease(motion, 0.8, 1.0));
}

/// Says what the pale stretch is, beside its longest level edge.
fn other_sheet(camera: &Camera, points: &[Point], on_sheet: &[bool]) -> Option<Label> {
    let mut best = (24.0, None);
    for (ends, _) in points.windows(2).zip(on_sheet).filter(|(_, on_sheet)| !**on_sheet) {
        let (width, middle) = ((ends[1].x - ends[0].x).abs(), ends[0].lerp(ends[1], 0.5));
        // Equal edges differ by rounding as the camera moves, and the label must not hop.
        if width > best.0 * 1.01 && ends[0].y == ends[1].y && camera.frame.contains(middle) {
            best = (width, Some(middle));
        }
    }
    Some(Label::new(Key::of("other sheet"), best.1?, Look::Remark, Ink::Muted, "another sheet"))
}

impl Moving<'_> {
    fn draw(&self, canvas: &mut Canvas) -> Vec<Label> {
        let Self { camera, rewrite, before, after, motion, .. } = *self;
        let frame = camera.frame;
        let bold = |ink| Stroke::solid(ink, route::weight(camera) + 2.0);
        let old = &before[rewrite.before.start..];
        let ghost = |canvas: &mut Canvas, ink| {
            route::draw(canvas, frame, "ghost", Layer::Under, old, Stroke::dashed(ink, 1.6))
                .fade(motion);
        };
        match &rewrite.motion {
            Motion::Mark(columns) => {
                let mut labels = Vec::new();
                for (&(column, name), order) in columns.iter().zip(0..) {
                    let Some(place) = self.state.after.place(column) else { continue };
                    let (key, edge) = (Key::of("strike").nth(order), &after[place..place + 2]);
                    let start = 0.6 * order as f64 / columns.len() as f64;
                    let opacity = ease(motion, start, start + 0.4);
                    canvas
                        .path(key, Layer::Piece, Pen::through(frame, edge))
                        .stroke(bold(Ink::Moving))
                        .fade(opacity);
                    let look = if camera.row_height() >= 40.0 { Look::Pill } else { Look::Remark };
                    let label = Label::new(
                        key.part("name"),
                        edge[0].lerp(edge[1], 0.5),
                        look,
                        Ink::Moving,
                        name,
                    );
                    labels.push(Label { opacity, ..label });
                }
                return labels;
            }
            Motion::Retract => {
                let spur = partway(&old[..=old.len() / 2], 1.0 - motion, frame);
                route::draw(canvas, frame, "spur", Layer::Piece, &spur, bold(Ink::Cancel));
                draw_vanished(canvas, camera, Key::of("vanished"), &old[..=old.len() / 2], motion);
            }
            Motion::Lift { from, to, bricks } => {
                let corners =
                    [0, 1, 2, 3].map(|corner| before[from[corner]].lerp(after[to[corner]], motion));
                let span = (from[2] - from[1]) / bricks;
                for brick in 0..*bricks {
                    let (top, bottom) = (to[1] + brick, from[1] + brick * span);
                    let corners =
                        [after[top], after[top + 1], before[bottom + span], before[bottom]];
                    bricks::draw_laid(
                        canvas,
                        camera,
                        Key::of("swept").nth(brick as i64),
                        corners,
                        0.6,
                    );
                }
                ghost(canvas, Ink::Moving);
                route::draw(canvas, frame, "piece", Layer::Piece, &corners, bold(Ink::Moving));
            }
            Motion::Slide { erased } => {
                ghost(canvas, Ink::Word);
                let (from, to) = (rewrite.piece(Side::Before), rewrite.piece(Side::After));
                let lift = point(0.0, -LIFT * 4.0 * motion * (1.0 - motion));
                let slid = |index: usize| {
                    before[index].lerp(after[index - from.start + to.start], motion) + lift
                };
                let piece: Vec<Point> = (from.start..=from.end).map(slid).collect();
                route::draw(canvas, frame, "piece", Layer::Piece, &piece, bold(Ink::Moving));
                for (&index, order) in erased.iter().zip(0..) {
                    // An end that touches the piece rides along with it.
                    let touching = [index, index + 1]
                        .into_iter()
                        .find(|end| [from.start, from.end].contains(end));
                    let shift = touching
                        .filter(|_| !from.is_empty())
                        .map_or(Point::default(), |end| slid(end) - before[end]);
                    let (key, edge) = (
                        Key::of("erased").nth(order),
                        [before[index] + shift, before[index + 1] + shift],
                    );
                    let shape = canvas.path(key, Layer::Piece, Pen::through(frame, &edge));
                    shape.stroke(bold(Ink::Cancel)).fade(1.0 - ease(motion, 0.8, 1.0));
                }
                // The pair meet on the first of them.
                if let Some(&first) = erased.first() {
                    draw_vanished(
                        canvas,
                        camera,
                        Key::of("vanished"),
                        &before[first..first + 2],
                        ease(motion, 0.8, 1.0),
                    );
                }
            }
        }
        Vec::new()
    }

    /// The edges that make way for a sliding piece.
    fn add_sliding_edges(&self, path: &mut WordPath, was_on_sheet: &[bool], is_on_sheet: &[bool]) {
        if !matches!(self.rewrite.motion, Motion::Slide { .. }) {
            return;
        }
        let piece = self.rewrite.piece(Side::Before);
        for old in self.rewrite.before.clone().filter(|index| !piece.contains(index)) {
            let Some(new) = self.state.after.place(self.state.before.columns[old]) else {
                continue;
            };
            let [from, to] =
                [0, 1].map(|end| self.before[old + end].lerp(self.after[new + end], self.motion));
            path.edge(from, to, was_on_sheet[old], is_on_sheet[new]);
        }
    }
}

/// Where cancelled edges were: dashed, and crossed out.
fn draw_vanished(canvas: &mut Canvas, camera: &Camera, key: Key, points: &[Point], motion: f64) {
    let outline = Pen::through(camera.frame, points);
    canvas.path(key, Layer::Piece, outline).stroke(Stroke::dashed(Ink::Cancel, 2.2)).fade(motion);
    let middle = points[0].lerp(points[points.len() - 1], 0.5);
    let mut cross = Pen::new(camera.frame);
    for arm in [point(5.5, 5.5), point(5.5, -5.5)] {
        cross.stroke(middle - arm, middle + arm);
    }
    canvas
        .path(key.part("cross"), Layer::Cards, cross.segments)
        .outline(Ink::Cancel, 2.6)
        .fade(ease(motion, 0.6, 1.0));
}
