//! The one choice that is left at the end: the height at which to turn down towards E.

use super::corners::corner_for;
use crate::exhibits::parts::bands::Bands;
use crate::exhibits::prose::grouped;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::watch::{Watch, cost_on};
use crate::paper::{Move, StandardForm};
use crate::scene::{
    Align, Ink, Key, Label, Layer, Places, Scene, Stroke, ease, labels, lerp, partway,
};
use crate::sheet::{Extent, Level, Levels, Position, Scale, Wall, path};
use kurbo::{Point, Rect, Vec2};

/// No more heights than this are shown at once.
const MOST_HEIGHTS: usize = 6;

/// The shortest path among those that climb to one level and no higher.
pub(crate) struct Height {
    pub level: Level,
    pub length: u64,
    pub is_measured: bool,
    path: StandardForm,
    /// Where it starts to cross towards E.
    turn: Position,
}

pub(crate) struct Heights {
    /// From the highest down.
    pub shown: Vec<Height>,
    pub best: Level,
    /// The height that the step is about.
    focus: Level,
    is_turned_round: bool,
}

impl Heights {
    pub fn new(watch: &Watch, step: usize) -> Self {
        let (climb, p, action) =
            (watch.trace.climb(), i64::from(watch.p()), watch.step(step).action);
        let (top, winner) = (climb.rows.len() - 1, climb.candidates[climb.best]);
        let best = winner.row + usize::from(winner.hill != 0);
        let focus = match action {
            Move::Top if winner.hill == 0 => top + 1,
            Move::Top => top,
            Move::Candidate { .. } | Move::LeaveDiagram { .. } => watch.row_of(action),
            _ => best,
        };
        // How far to the right of U the vertical through E passes each row, from the top down.
        let mut offsets = vec![i64::from(climb.u.exponents[top])];
        for row in (climb.end_row()..top).rev().take(climb.candidates.len() + 1) {
            let offset = i64::from(climb.u.exponents[row]) + p * offsets[offsets.len() - 1];
            if offset.abs() > 1 << 30 {
                break;
            }
            offsets.push(offset);
        }
        let height = |row: usize| {
            let under = row.min(top);
            let (labels, offset) = (&climb.rows[under], offsets[top - under]);
            let cost = |hill: &i64| {
                cost_on(labels, (offset - hill * p) as i32) + hill.unsigned_abs() as u32
            };
            let hill = (-3..=3).filter(|_| row > top).min_by_key(cost);
            let edges = offset - hill.unwrap_or(0) * p;
            let corner = corner_for(labels, edges);
            let mut path = climb.path_to(under, corner);
            path.exponents[under] = edges as i32 - corner.offset;
            path.exponents.extend(hill.map(|hill| hill as i32));
            path.m = row - climb.end_row();
            let along: u64 = path.exponents.iter().map(|run| u64::from(run.unsigned_abs())).sum();
            Height {
                level: watch.level_of(row),
                length: along + (path.k + row + path.m) as u64,
                is_measured: row + climb.candidates.len() > top,
                turn: watch.beside_u(under, corner.offset),
                path,
            }
        };
        let lowest = top + 1 - offsets.len();
        let highest = (focus.max(lowest + 2) + MOST_HEIGHTS - 3).min(top + 1);
        let shown = (lowest..=highest).rev().take(MOST_HEIGHTS).map(height).collect();
        Self {
            shown,
            best: watch.level_of(best),
            focus: watch.level_of(focus),
            is_turned_round: watch.is_turned_round(step),
        }
    }

    pub fn draw(&self, scene: &mut Scene, watch: &Watch, progress: f64, viewport: &Viewport) {
        let whole = Bands::with_lines(viewport, 0).sheet;
        let bounds = Rect { x1: whole.x1 - (whole.width() * 0.36).max(140.0), ..whole };
        let (high, low) = (self.shown[0].level, self.shown[self.shown.len() - 1].level);
        let mut anchor = watch.end.clone();
        anchor.level = low;
        let (framing, scale) =
            (viewport.framing(watch.p(), bounds), Scale::True { anchor, unit: low });
        let mut extent = Extent { left: 0.0, right: 0.0, levels: Levels { low: low - 1, high } };
        for height in &self.shown {
            extent = extent.union(framing.extent_at(&scale, &height.turn));
        }
        let camera = framing.fit(scale, extent.at_least(bounds.width() / 90.0));
        let renumbering = if self.is_turned_round { -watch.end.level.0 } else { 0 };
        Wall { renumbering, ..Wall::whole(&watch.end) }.draw(scene, &camera);

        let measured = self.shown.iter().filter(|height| height.is_measured);
        let longest = measured.map(|height| height.length).max().unwrap_or(0).max(1) as f64 * 1.5;
        let shortest = watch.geodesic.len() as u64;
        let bars = Rect { x0: bounds.x1 + 14.0, x1: whole.x1 - 44.0, ..bounds };
        let thickness = (camera.row_height() * 0.32).min(22.0);
        let turn = progress * self.shown.len() as f64;
        for (height, index) in self.shown.iter().zip(0..) {
            let (key, name) = (Key::of("height").nth(index), format!("height {index}"));
            let (is_best, share) =
                (height.level == self.best, (turn - index as f64).clamp(0.0, 1.0));
            let ink = if is_best { Ink::Geodesic } else { Ink::Cancel };
            let StandardForm { k, exponents, m } = &height.path;
            let points = camera.plot_climb(*k, exponents, *m);
            let points = partway(
                &path::in_lane(&camera, &points, if is_best { 0.0 } else { -1.0 }),
                share,
                bounds,
            );
            // A path that has had its turn steps back, unless the step is about it.
            let stays = is_best || height.level == self.focus;
            let opacity = if stays { 1.0 } else { 1.0 - 0.65 * ease(share, 0.9, 1.0) };
            let stroke = if is_best { Stroke::solid(ink, 4.5) } else { Stroke::dashed(ink, 2.5) };
            path::draw(
                scene,
                bounds,
                &name,
                if is_best { Layer::Piece } else { Layer::Path },
                &points,
                stroke,
            )
            .fade(opacity);

            let y = camera.y(height.level);
            let right = lerp(bars.x0, bars.x1, share * (height.length as f64 / longest).min(1.0));
            let bar = Rect { x1: right, y0: y - thickness / 2.0, y1: y + thickness / 2.0, ..bars };
            let shape = scene.rect(key, Layer::Path, bar, 3.0).fade(share);
            if height.is_measured {
                shape.fill(ink).fade(if is_best { 1.0 } else { 0.45 });
            } else {
                shape.stroke(Stroke::dashed(ink, 1.2));
            }
            let (length, opacity) = (grouped(&height.length.to_string()), ease(share, 0.8, 1.0));
            let at = Point::new((right + 6.0).min(whole.x1 - scene.set(&length).width(16.0)), y);
            scene
                .write(key.part("length"), at, 15.0, ink, &length)
                .align(Align::Start)
                .bold(true)
                .fade(opacity);
            if camera.row_height() >= 40.0 {
                let verdict = if is_best {
                    "shortest"
                } else if height.length == shortest {
                    "just as short"
                } else if height.is_measured {
                    "measured"
                } else {
                    "ruled out: too flat"
                };
                let at = Point::new(bars.x0, bar.y1 + 10.0);
                scene.note(key.part("verdict"), at, verdict).align(Align::Start).fade(opacity);
            }
        }
        let at = Point::new(bars.x0, (camera.y(high) - thickness / 2.0 - 14.0).max(8.0));
        scene.note(Key::of("bars"), at, "steps if it turns here").align(Align::Start).bold(true);
        let mut ends = [Position::identity(), watch.end.clone()].map(|end| camera.locate(&end));
        if self.is_turned_round {
            ends.reverse();
        }
        // No path passes on this side, so the names do not hop as the paths come.
        let names = path::ends_of(&ends)
            .into_iter()
            .map(|name| Label { side: Vec2::new(-1.0, -1.0), ..name });
        labels::draw(scene, bounds, &names.collect::<Vec<_>>(), &Places::new());
    }
}
