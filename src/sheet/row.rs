//! One row of bricks at its depth: where its joints fall on the screen, and what it hides.

use super::bricks::{self, FINEST, Joint};
use super::camera::Camera;
use super::stretch::ENDLESS;
use super::walker::Walker;
use super::wall::finest_brick;
use super::window::{Window, margin_in};
use crate::scene::{Clip, Pen, PointExt, polygon};
use kurbo::{Affine, PathEl, Point, Rect, Vec2};
use std::ops::Range;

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
#[derive(Clone)]
pub(super) struct Row {
    /// On the screen, from left to right. Between two there is a brick, or many too fine to draw.
    pub joints: Vec<Joint>,
    /// Of its foot and its top.
    pub depths: [f64; 2],
    pub build: Build,
    /// Whether its left end, and its right, stop short of a joint. A path that only climbs or drops has
    /// no bricks under it, and gets a strip of wall that is torn on both sides.
    pub torn: [bool; 2],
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
        let row = Self { joints, depths, build, torn: [left == right; 2] };
        (!camera.bounds.clip_polygon(&row.corners()).is_empty()).then_some(row)
    }

    /// Clockwise from the top left.
    pub fn corners(&self) -> [Point; 4] {
        let (left, right) = (self.joints[0], self.joints[self.joints.len() - 1]);
        [left.top, right.top, right.bottom, left.bottom]
    }

    pub fn bounding_box(&self) -> Rect {
        let [first, rest @ ..] = self.corners();
        rest.into_iter().fold(Rect::from_points(first, first), |all, at| all.union_pt(at))
    }

    pub fn is_torn(&self) -> bool {
        self.torn.contains(&true)
    }

    /// The outlines of its bricks. A torn side has teeth, so that it is not taken for a joint,
    /// unless it is only where the picture of the main wall ends.
    pub fn faces(&self, window: &Window) -> Vec<PathEl> {
        let teeth = (window.row_height() / 16.0).ceil().min(12.0) as u32;
        let face = |(index, pair): (usize, &[Joint])| {
            let torn = [self.torn[0] && index == 0, self.torn[1] && index + 2 == self.joints.len()];
            if torn == [false; 2] || self.build == Build::Main {
                return bricks::face(window, pair[0], pair[1]);
            }
            let bite = ((pair[1].top.x - pair[0].top.x) / 3.5).min(6.0);
            let side = |from: Point, to: Point, bite: f64| {
                (0..=2 * teeth).map(move |half| {
                    from.lerp(to, f64::from(half) / f64::from(2 * teeth))
                        + Vec2::new(bite * f64::from(half % 2), 0.0)
                })
            };
            let right = side(pair[1].top, pair[1].bottom, -bite * f64::from(torn[1]));
            let left = side(pair[0].bottom, pair[0].top, bite * f64::from(torn[0]));
            polygon(&window.bounds.clip_polygon(&Vec::from_iter(right.chain(left))))
        };
        self.joints.windows(2).enumerate().flat_map(face).collect()
    }

    /// Its top, its foot and its joints. A torn side is no edge of the graph.
    pub fn trace_edges(&self, pen: &mut Pen) {
        let ([top_left, top_right, foot_right, foot_left], torn) =
            (self.corners(), self.torn.map(usize::from));
        pen.stroke(top_left, top_right);
        pen.stroke(foot_left, foot_right);
        let joints = self.joints.iter().take(self.joints.len() - torn[1]).skip(torn[0]);
        joints.for_each(|joint| pen.stroke(joint.bottom, joint.top));
    }

    /// The part of an edge that is behind this row, as shares of its length.
    pub fn hides(&self, ends: [(Point, f64); 2]) -> Option<Range<f64>> {
        let (corners, [(from, from_depth), (to, to_depth)]) = (self.corners(), ends);
        let is_clear = from_depth.min(to_depth) >= self.depths[0].max(self.depths[1])
            || from.y.max(to.y) < corners[0].y.min(corners[1].y)
            || from.y.min(to.y) > corners[2].y.max(corners[3].y);
        if is_clear {
            return None;
        }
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
    pub fn darkness(&self) -> f64 {
        let lean = self.depths[1] - self.depths[0];
        match self.build {
            Build::Main => 0.08,
            Build::Behind => 0.3 * (-lean).sqrt(),
            Build::Standing | Build::Flat => 0.15 * lean.abs().min(1.0),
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
        let aside = Vec2::new(brick.min(camera.row_height() * 0.2).clamp(FINEST, 20.0), 0.0);
        let moved = |by: Vec2| Joint { top: first.top + by, bottom: first.bottom + by };
        return vec![moved(-aside), first, moved(aside)];
    }
    let (finest, near) =
        (finest_brick(camera), camera.bounds.inflate(2.0 * margin_in(camera.bounds), 0.0));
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
