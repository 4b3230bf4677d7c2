//! The rows of bricks that stand off the main wall, painted from the back to the front.

use super::bricks;
use super::camera::Camera;
use super::level::Levels;
use super::relief::{Relief, Visit};
use super::row::{Build, Projection, Row};
use super::stretch::Stretch;
use crate::scene::{Clip, Ink, Key, Layer, Pen, Scene, lerp, polygon, sort_by_key};
use kurbo::{PathEl, Point, Rect, Vec2};
use std::ops::Range;

/// More rows would only hide each other.
const MOST_ROWS: usize = 60;
/// Lower rows have no room for bricks.
pub(super) const LOWEST_ROW: f64 = 8.0;

#[derive(Default)]
pub(crate) struct SideWalls {
    /// From the back to the front.
    rows: Vec<Row>,
    /// The way from a wall to its shadow.
    shadow: Vec2,
    /// How clearly the ends of the rows show. Side-on they are all that there is to see.
    ends: f64,
}

impl SideWalls {
    /// The bricks under the paths of these words.
    pub(super) fn under(
        relief: &Relief,
        camera: &Camera,
        projection: &Projection,
        words: Range<usize>,
    ) -> Self {
        let mut rows = Vec::new();
        let is_seen = |stretch: &&Stretch| {
            let Levels { low, high } = camera.levels();
            camera.row_height() >= LOWEST_ROW
                && (low..=high + 1).contains(&relief.tree.nodes[stretch.node].level)
        };
        for Visit { letters, stretches, .. } in &relief.words[words] {
            let (mut walker, mut walked) = (camera.walker(relief.tree.levels), 0);
            let mut flat_rows = 0;
            for stretch in stretches.iter().filter(is_seen) {
                if (if stretch.stands { rows.len() - flat_rows } else { flat_rows }) >= MOST_ROWS {
                    continue;
                }
                letters[walked..stretch.vertex].iter().for_each(|&letter| walker.step(letter));
                walked = stretch.vertex;
                let node = relief.tree.nodes[stretch.node];
                let drop = walker.level() - node.level;
                let depths = [node.parent, stretch.node].map(|line| relief.depths[line]);
                let build = if stretch.stands { Build::Standing } else { Build::Flat };
                walker.climb(-drop);
                let ends = [stretch.left, stretch.right];
                let row = Row::below(&walker, camera, projection, ends, (depths, build));
                walker.climb(drop);
                flat_rows += usize::from(row.is_some() && !stretch.stands);
                rows.extend(row);
            }
        }
        let reach = relief.shift(camera).y.min(40.0);
        Self { rows, shadow: Vec2::new(0.62, -0.32) * reach, ends: 0.0 }.in_order()
    }

    /// Rows that are already in order.
    pub(super) fn of(rows: Vec<Row>, shadow: Vec2) -> Self {
        Self { rows, shadow, ends: 0.0 }
    }

    /// With more rows, and with ends in place of shadows as far as `share`.
    pub(super) fn turned(mut self, rows: Vec<Row>, share: f64) -> Self {
        self.rows.extend(rows);
        Self { shadow: self.shadow * (1.0 - share), ends: share, ..self }.in_order()
    }

    fn in_order(mut self) -> Self {
        // Walls never cross, so the depth of their tops puts rows in order.
        sort_by_key(&mut self.rows, |row| (row.depths[1], row.build as u8, row.darkness()));
        self
    }

    pub fn stand_out(&self) -> bool {
        self.screens().next().is_some()
    }

    fn screens(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| row.build == Build::Standing)
    }

    /// A box round each row.
    pub fn boxes(&self) -> impl Iterator<Item = Rect> {
        self.rows.iter().map(Row::bounding_box)
    }

    /// Whether a wall that stands out is drawn at this place.
    pub(super) fn cover(&self, at: Point) -> bool {
        !self.hidden([(at, -1.0); 2]).is_empty()
    }

    /// The parts of an edge that are behind a wall, as shares of its length, in order. Each end is
    /// a point and its depth.
    pub(super) fn hidden(&self, ends: [(Point, f64); 2]) -> Vec<Range<f64>> {
        let mut parts: Vec<Range<f64>> = self.screens().filter_map(|row| row.hides(ends)).collect();
        sort_by_key(&mut parts, |part| part.start);
        parts.dedup_by(|next, part| {
            let is_joined = next.start <= part.end;
            part.end = if is_joined { part.end.max(next.end) } else { part.end };
            is_joined
        });
        parts
    }

    pub fn draw(&self, scene: &mut Scene, camera: &Camera, key: Key) {
        let is_alike =
            |one: &Row, next: &Row| (one.depths[1], one.build) == (next.depths[1], next.build);
        for (rows, index) in self.rows.chunk_by(is_alike).zip(0..) {
            let opacity = if rows[0].build == Build::Flat { 0.6 } else { 1.0 };
            scene.faded(opacity, |scene| self.draw_rows(scene, camera, key.nth(index), rows));
        }
    }

    /// Rows whose tops are at one depth, which therefore do not hide each other.
    fn draw_rows(&self, scene: &mut Scene, camera: &Camera, key: Key, rows: &[Row]) {
        let (bounds, build) = (camera.bounds, rows[0].build);
        let sides = |row: &Row| (row.joints[0], row.joints[row.joints.len() - 1]);
        let whole = || rows.iter().filter(|row| !row.is_strip);
        if build == Build::Standing {
            let shadows = whole().flat_map(|row| self.shadow_of(row, bounds));
            let shadow = scene.path(key.part("shadow"), Layer::Bricks, shadows.collect());
            shadow.fill(Ink::Shadow).fade(0.24);
        }
        let backing =
            whole().map(sides).flat_map(|(left, right)| bricks::backing(camera, left, right));
        scene.path(key, Layer::Bricks, backing.collect()).fill(Ink::Mortar);

        let (face, wash, dot) = match build {
            Build::Main => (Ink::Sheet, Ink::Clay, Ink::BrickEdge),
            Build::Behind | Build::Standing | Build::Flat => {
                (Ink::OtherSheet, Ink::Word, Ink::Muted)
            }
        };
        for (rows, index) in rows.chunk_by(|one, next| one.darkness() == next.darkness()).zip(0..) {
            let faces: Vec<PathEl> = rows.iter().flat_map(|row| row.faces(camera)).collect();
            scene.path(key.nth(index), Layer::Bricks, faces.clone()).fill(face);
            let washed = scene.path(key.nth(index).part("wash"), Layer::Bricks, faces);
            washed.fill(wash).fade(rows[0].darkness());
        }
        let mut vertices = Pen::new(bounds.inset(-3.0));
        for row in rows.iter().filter(|row| row.depths[1] >= row.depths[0]) {
            let inner = row.joints.windows(3).filter(|three| {
                bricks::is_roomy(camera, three[1], three[2])
                    || bricks::is_roomy(camera, three[0], three[1])
            });
            inner.for_each(|three| vertices.dot(three[1].top));
        }
        let vertices = scene.path(key.part("vertices"), Layer::Bricks, vertices.segments);
        vertices.outline(dot, 5.5).fade(0.75);
        let mut ends = Pen::new(bounds);
        rows.iter().map(sides).for_each(|(_, right)| ends.stroke(right.bottom, right.top));
        scene
            .path(key.part("ends"), Layer::Bricks, ends.segments)
            .outline(dot, 3.0)
            .fade(self.ends);
    }

    /// It starts at the hinge, and is flat, since a blur is slow to paint.
    fn shadow_of(&self, row: &Row, bounds: Rect) -> Vec<PathEl> {
        let [foot, top] = row.depths;
        let mut corners = row.corners();
        for (corner, is_top) in corners.iter_mut().zip([true, true, false, false]) {
            let behind_other_end = if is_top { foot - top } else { top - foot };
            *corner += self.shadow * lerp(1.0, 0.0, behind_other_end.max(0.0));
        }
        polygon(&bounds.clip_polygon(&corners))
    }
}
