//! What a brick looks like. The graph is the mortar round it.

use super::window::Window;
use crate::scene::{
    Clip, Key, Layer, Pen, PointExt, Role, Scene, Shape, line_width, polygon, rounded_polygon,
};
use kurbo::{PathEl, Point, Vec2};

/// Narrower bricks are not told apart.
pub(super) const FINEST: f64 = 5.0;

/// The side of a brick: a `t` edge on the screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Joint {
    pub top: Point,
    pub bottom: Point,
}

/// The width of the mortar beside a brick of this width or height. It closes as bricks shrink, so
/// that a row becomes a plain band without a jump.
pub(super) fn mortar(size: f64) -> f64 {
    ((size - FINEST + 1.0) * 0.13).clamp(0.0, 6.0)
}

/// The corners of the brick between two joints, with `share` of the mortar left round it.
fn corners(window: &Window, one: Joint, other: Joint, share: f64) -> [Point; 4] {
    let (left, right) = if one.top.x <= other.top.x { (one, other) } else { (other, one) };
    let width = (right.top.x - left.top.x).min(right.bottom.x - left.bottom.x);
    let bed = mortar(window.row_height()) * share;
    let side = |joint: Joint, inward: f64| {
        let down = joint.top.towards(joint.bottom);
        // A slanting joint needs a wider gap to look as thick.
        let slant = 1.0 / down.y.max(0.2);
        let gap = Vec2::new(
            inward * (mortar(width) * share).min(bed.abs()).min(width / 6.0 / slant) * slant / 2.0,
            0.0,
        );
        let bed = down * (bed.min((joint.bottom.y - joint.top.y) / 2.0) * slant / 2.0);
        (joint.top + gap + bed, joint.bottom + gap - bed)
    };
    let ((top_left, bottom_left), (top_right, bottom_right)) = (side(left, 1.0), side(right, -1.0));
    [top_left, top_right, bottom_right, bottom_left]
}

/// The outline of that brick. Where the edge of the picture cuts it, it stays square.
pub(super) fn face(window: &Window, one: Joint, other: Joint) -> Vec<PathEl> {
    let size = (one.top.x - other.top.x).abs().min(window.row_height());
    let (bounds, radius) = (window.bounds, if size < 18.0 { 0.0 } else { (size / 9.0).min(6.0) });
    let is_cut = |at: Point| {
        (at.x == bounds.x0 || at.x == bounds.x1) != (at.y == bounds.y0 || at.y == bounds.y1)
    };
    let kept = bounds.clip_polygon(&corners(window, one, other, 1.0));
    rounded_polygon(&kept, |corner| if is_cut(corner) { 0.0 } else { radius })
}

/// The brick with all its mortar, to hide whatever is behind.
pub(super) fn backing(window: &Window, one: Joint, other: Joint) -> Vec<PathEl> {
    polygon(&window.bounds.clip_polygon(&corners(window, one, other, -1.0)))
}

/// Adds the line of shade along a brick's foot, if it is large enough to have one.
pub(super) fn shade(pen: &mut Pen, window: &Window, one: Joint, other: Joint) {
    let [.., right, left] = corners(window, one, other, 1.0);
    if right.x - left.x > 20.0 && window.row_height() > 24.0 {
        pen.stroke(left + Vec2::new(4.0, -1.0), right + Vec2::new(-4.0, -1.0));
    }
}

/// Whether the brick is large enough for dots on its top corners.
pub(super) fn is_roomy(window: &Window, left: Joint, right: Joint) -> bool {
    right.top.x - left.top.x >= 16.0 && window.row_height() >= 24.0
}

/// Picks out the bricks between these joints.
pub(crate) fn draw_bright<'a>(
    scene: &'a mut Scene,
    window: &Window,
    key: Key,
    joints: &[Joint],
) -> &'a mut Shape {
    let faces = joints.windows(2).flat_map(|sides| face(window, sides[0], sides[1]));
    scene.path(key, Layer::Bricks, faces.collect()).fill(Role::Brick)
}

pub(super) fn draw_vertices(
    scene: &mut Scene,
    window: &Window,
    key: Key,
    layer: Layer,
    points: &[Point],
    role: Role,
) {
    let dots = scene.dots(key.part("vertices"), layer, window.bounds.inset(-3.0), points);
    dots.solid(role, line_width::DOT).fade(0.75);
}
