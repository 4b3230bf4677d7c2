//! The rows of bricks that stand off the main wall, painted from the back to the front.

use super::bricks;
use super::camera::Camera;
use super::level::Levels;
use super::relief::{Relief, Visit};
use super::row::{Build, Projection, Row};
use super::stretch::Stretch;
use super::window::Window;
use crate::scene::{
    Clip, Key, Layer, Pen, Role, Scene, Stroke, lerp, line_width, polygon, sort_by_key,
};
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
        Self::of(rows, relief.shift(camera))
    }

    /// `shift` is how far one depth moves a line on the screen.
    pub(super) fn of(rows: Vec<Row>, shift: Vec2) -> Self {
        let shadow = Vec2::new(0.62_f64.copysign(-shift.x), -0.32) * shift.y.min(40.0);
        Self { rows, shadow, ends: 0.0 }.in_order()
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

    pub fn draw(&self, scene: &mut Scene, window: &Window, key: Key) {
        let is_alike =
            |one: &Row, next: &Row| (one.depths[1], one.build) == (next.depths[1], next.build);
        for (rows, index) in self.rows.chunk_by(is_alike).zip(0..) {
            let opacity = if rows[0].build == Build::Flat { 0.6 } else { 1.0 };
            scene.faded(opacity, |scene| self.draw_rows(scene, window, key.nth(index), rows));
        }
    }

    /// Only their edges, where faces would hide what matters more. See-through faces look muddy.
    pub fn draw_as_wire(&self, scene: &mut Scene, window: &Window, key: Key) {
        let mut edges = Pen::new(window.bounds);
        self.screens().for_each(|row| row.trace_edges(&mut edges));
        let stroke = Stroke::dashed(Role::OtherVertex, line_width::HAIR);
        scene.path(key.part("wire"), Layer::Bricks, edges.segments).stroke(stroke).fade(0.7);
    }

    /// Rows whose tops are at one depth, which therefore do not hide each other.
    fn draw_rows(&self, scene: &mut Scene, window: &Window, key: Key, rows: &[Row]) {
        let (bounds, build) = (window.bounds, rows[0].build);
        let sides = |row: &Row| (row.joints[0], row.joints[row.joints.len() - 1]);
        let whole = || rows.iter().filter(|row| !row.is_torn());
        if build == Build::Standing {
            let shadows = whole().flat_map(|row| self.shadow_of(row, bounds));
            let shadow = scene.path(key.part("shadow"), Layer::Bricks, shadows.collect());
            shadow.fill(Role::Shadow).fade(0.24);
        }
        let backing =
            whole().map(sides).flat_map(|(left, right)| bricks::backing(window, left, right));
        let torn = rows.iter().filter(|row| row.is_torn()).flat_map(|row| row.faces(window));
        scene.path(key.part("torn"), Layer::Bricks, torn.collect()).fill(Role::Mortar);
        scene.path(key, Layer::Bricks, backing.collect()).fill(Role::Mortar);

        let (face, wash, dot) = match build {
            Build::Main => (Role::Sheet, Role::Clay, Role::Vertex),
            Build::Behind | Build::Standing | Build::Flat => {
                (Role::OtherSheet, Role::OtherClay, Role::OtherVertex)
            }
        };
        for (rows, index) in rows.chunk_by(|one, next| one.darkness() == next.darkness()).zip(0..) {
            let faces: Vec<PathEl> = rows.iter().flat_map(|row| row.faces(window)).collect();
            scene.path(key.nth(index), Layer::Bricks, faces.clone()).fill(face);
            let washed = scene.path(key.nth(index).part("wash"), Layer::Bricks, faces);
            washed.fill(wash).fade(rows[0].darkness());
        }
        let mut edges = Pen::new(bounds);
        rows.iter().for_each(|row| row.trace_edges(&mut edges));
        scene
            .path(key.part("edges"), Layer::Bricks, edges.segments)
            .solid(Role::Edge, line_width::HAIR);
        let mut vertices = Vec::new();
        for row in rows.iter().filter(|row| row.depths[1] >= row.depths[0]) {
            let inner = row.joints.windows(3).filter(|three| {
                bricks::is_roomy(window, three[1], three[2])
                    || bricks::is_roomy(window, three[0], three[1])
            });
            vertices.extend(inner.map(|three| three[1].top));
        }
        bricks::draw_vertices(scene, window, key, Layer::Bricks, &vertices, dot);
        let mut ends = Pen::new(bounds);
        rows.iter().map(sides).for_each(|(_, right)| ends.stroke(right.bottom, right.top));
        scene
            .path(key.part("ends"), Layer::Bricks, ends.segments)
            .solid(dot, line_width::THICK)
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
