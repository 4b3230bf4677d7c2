//! Rows of bricks at their depths: how they look, and what they hide.

use super::bricks::{self, FINEST, Joint};
use super::camera::Camera;
use super::level::Levels;
use super::relief::{Relief, Visit};
use super::stretch::{ENDLESS, Stretch};
use super::walker::Walker;
use super::wall::finest_brick;
use crate::scene::{Clip, Ink, Key, Layer, Pen, PointExt, Scene, lerp, polygon};
use kurbo::{Affine, PathEl, Point, Rect, Vec2};
use std::ops::Range;

/// More rows would only hide each other.
const MOST_ROWS: usize = 60;
/// Lower rows have no room for bricks.
const LOWEST_ROW: f64 = 8.0;
/// An edge this near to the rim of a row is on its mortar, and not behind it.
const RIM: f64 = 1.0;

/// From the face-on picture and a depth, to the screen.
pub(super) struct Projection {
    pub main_wall: Affine,
    pub per_depth: Vec2,
    /// Where walls end in the face-on picture.
    pub across: Range<f64>,
}

impl Projection {
    pub fn face_on(per_depth: Vec2) -> Self {
        Self { main_wall: Affine::IDENTITY, per_depth, across: f64::MIN..f64::MAX }
    }

    pub fn show(&self, flat: Point, depth: f64) -> Point {
        self.main_wall * flat + self.per_depth * depth
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Build {
    /// A branch that leans back from the main wall.
    Behind,
    Main,
    Standing,
    /// A side wall that has no room to stand out. It is faint, and hides nothing.
    Flat,
}

/// Some bricks side by side.
pub(super) struct Row {
    /// On the screen, from left to right. Between two there is a brick, or many too fine to draw.
    joints: Vec<Joint>,
    /// Of its foot and its top.
    depths: [f64; 2],
    build: Build,
}

#[derive(Default)]
pub(crate) struct SideWalls {
    /// From the back to the front.
    rows: Vec<Row>,
    /// The way from a wall to its shadow.
    shadow: Vec2,
    /// How clearly the ends of the rows show. Side-on they are all that there is to see.
    ends: f64,
}

impl Row {
    /// The bricks below the walker's line, between two of its vertices, which are counted from the
    /// walker.
    pub fn below(
        walker: &Walker,
        camera: &Camera,
        projection: &Projection,
        [left, right]: [f64; 2],
        (depths, build): ([f64; 2], Build),
    ) -> Option<Self> {
        let mut joints = joints_between(walker, camera, left, right);
        let Range { start, end } = projection.across;
        for joint in &mut joints {
            let show =
                |at: Point, depth| projection.show(Point::new(at.x.clamp(start, end), at.y), depth);
            *joint =
                Joint { bottom: show(joint.bottom, depths[0]), top: show(joint.top, depths[1]) };
        }
        joints.dedup();
        let row = Self { joints, depths, build };
        (!camera.bounds.clip_polygon(&row.corners()).is_empty()).then_some(row)
    }

    /// Clockwise from the top left.
    fn corners(&self) -> [Point; 4] {
        let (left, right) = (self.joints[0], self.joints[self.joints.len() - 1]);
        [left.top, right.top, right.bottom, left.bottom]
    }

    /// The part of an edge that is behind this row, as shares of its length.
    fn hides(&self, ends: [(Point, f64); 2]) -> Option<Range<f64>> {
        let corners = self.corners();
        let inside = |side: usize, at: Point| {
            corners[side].towards(corners[(side + 1) % 4]).cross(at - corners[side])
        };
        let [from, to] = ends.map(|(at, depth)| {
            let [top, right, foot, left] = [0, 1, 2, 3].map(|side| inside(side, at));
            let [at_foot, at_top] = self.depths;
            let own_depth = at_foot + (at_top - at_foot) * foot / (foot + top).max(1e-9);
            [top - RIM, right - RIM, foot - RIM, left - RIM, own_depth - depth - 0.05]
        });
        let mut behind = 0.0_f64..1.0_f64;
        for (from, to) in from.into_iter().zip(to) {
            match (from > 0.0, to > 0.0) {
                (false, false) => return None,
                (false, true) => behind.start = behind.start.max(from / (from - to)),
                (true, false) => behind.end = behind.end.min(from / (from - to)),
                (true, true) => {}
            }
        }
        (!behind.is_empty()).then_some(behind)
    }

    /// How strong its wash is. The more a row leans, the darker it is.
    fn darkness(&self) -> f64 {
        let lean = self.depths[1] - self.depths[0];
        match self.build {
            Build::Main => 0.08,
            Build::Behind => 0.3 * (-lean).sqrt(),
            Build::Standing | Build::Flat => 0.15 * lean.min(1.0),
        }
    }
}

/// The joints that can be told apart, found by halving, since a row may have 10¹⁵.
fn joints_between(walker: &Walker, camera: &Camera, left: f64, right: f64) -> Vec<Joint> {
    let [first, last] = [left, right].map(|edges| {
        let (Joint { top, bottom }, far) = (walker.joint(edges), 1e13_f64.copysign(edges));
        let endless = Joint { top: Point::new(far, top.y), bottom: Point::new(far, bottom.y) };
        if edges.abs() < ENDLESS { Joint { top, bottom } } else { endless }
    });
    let brick = walker.joint(1.0).top.x - walker.joint(0.0).top.x;
    if left == right {
        // A path that only climbs or drops has no bricks under it, so it gets a strip of its wall.
        let aside = Vec2::new(brick.min(camera.row_height() * 0.2).clamp(FINEST, 20.0), 0.0);
        let moved = |by: Vec2| Joint { top: first.top + by, bottom: first.bottom + by };
        return vec![moved(-aside), first, moved(aside)];
    }
    let (finest, near) = (finest_brick(camera), camera.bounds.inflate(2.0 * camera.margin(), 0.0));
    let mut joints = vec![first];
    let is_too_fine = camera.is_true_to_scale() && brick < finest;
    let mut waiting = vec![((left, first), (right, last))];
    while let Some((from, to)) = waiting.pop().filter(|_| !is_too_fine) {
        let is_beside =
            to.1.top.x.max(to.1.bottom.x) < near.x0 || from.1.top.x.min(from.1.bottom.x) > near.x1;
        if is_beside || to.1.top.x - from.1.top.x < finest {
            continue;
        }
        if to.0 - from.0 <= 1.0 {
            joints.extend([from.1, to.1]);
        } else {
            let edges = ((from.0 + to.0) / 2.0).floor();
            let middle = (edges, walker.joint(edges));
            waiting.extend([(middle, to), (from, middle)]);
        }
    }
    joints.push(last);
    joints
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

    /// With more rows, and with ends in place of shadows as far as `share`.
    pub(super) fn turned(mut self, rows: Vec<Row>, share: f64) -> Self {
        self.rows.extend(rows);
        Self { shadow: self.shadow * (1.0 - share), ends: share, ..self }.in_order()
    }

    fn in_order(mut self) -> Self {
        // Walls never cross, so the depth of their tops puts rows in order.
        let order = |row: &Row| (row.depths[1], row.build as u8, row.darkness());
        self.rows.sort_by(|one, other| {
            order(one).partial_cmp(&order(other)).expect("depths are finite")
        });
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
        self.rows.iter().map(|row| {
            let [first, rest @ ..] = row.corners();
            rest.into_iter().fold(Rect::from_points(first, first), |all, at| all.union_pt(at))
        })
    }

    /// Whether a wall that stands out is drawn at this place.
    pub(super) fn cover(&self, at: Point) -> bool {
        !self.hidden([(at, -1.0); 2]).is_empty()
    }

    /// The parts of an edge that are behind a wall, as shares of its length, in order. Each end is
    /// a point and its depth.
    pub(super) fn hidden(&self, ends: [(Point, f64); 2]) -> Vec<Range<f64>> {
        let mut parts: Vec<Range<f64>> = self.screens().filter_map(|row| row.hides(ends)).collect();
        parts.sort_by(|one, other| one.start.total_cmp(&other.start));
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
        if build == Build::Standing {
            let shadows = rows.iter().flat_map(|row| self.shadow_of(row, bounds));
            let shadow = scene.path(key.part("shadow"), Layer::Bricks, shadows.collect());
            shadow.fill(Ink::Shadow).fade(0.24);
        }
        let backing =
            rows.iter().map(sides).flat_map(|(left, right)| bricks::backing(camera, left, right));
        scene.path(key, Layer::Bricks, backing.collect()).fill(Ink::Mortar);

        let (face, wash, dot) = match build {
            Build::Main => (Ink::Sheet, Ink::Clay, Ink::BrickEdge),
            Build::Behind | Build::Standing | Build::Flat => {
                (Ink::OtherSheet, Ink::Word, Ink::Muted)
            }
        };
        for (rows, index) in rows.chunk_by(|one, next| one.darkness() == next.darkness()).zip(0..) {
            let pairs = rows.iter().flat_map(|row| row.joints.windows(2));
            let faces: Vec<PathEl> =
                pairs.flat_map(|pair| bricks::face(camera, pair[0], pair[1])).collect();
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
            *corner += self.shadow * if is_top { 1.0 } else { lerp(1.0, 0.0, top - foot) };
        }
        polygon(&bounds.clip_polygon(&corners))
    }
}
