//! A word's path on the sheet.

use super::bricks;
use super::lettering;
use super::plot::Plot;
use super::window::Window;
use crate::scene::{Key, Label, Layer, PointExt, Role, Scene, Stroke, ease};
use kurbo::{Point, Vec2};

/// Words longer than this get no dots.
const MOST_MARKED: usize = 160;

/// The width of a path: thinner where rows are too close for a bold line.
pub(crate) fn weight(window: &Window) -> f64 {
    (window.row_height() / 4.0).clamp(2.0, 4.5)
}

/// A path in a channel of mortar, which sets it off from the bricks that it passes in front of.
pub(crate) fn draw_in_mortar(
    scene: &mut Scene,
    window: &Window,
    name: &str,
    plot: &Plot,
    stroke: Stroke,
) {
    let (key, strokes) = (Key::of(name), plot.strokes(window.bounds));
    scene
        .path(key.part("channel"), Layer::Bricks, strokes.seen.clone())
        .solid(Role::Mortar, bricks::mortar(window.row_height()) + 1.0)
        .fade(ease(window.row_height(), 8.0, 16.0));
    strokes.draw(scene, key, Layer::Path, stroke);
}

/// A path of the main wall that is given by its corners, with chevrons.
pub(crate) fn draw_directed(
    scene: &mut Scene,
    window: &Window,
    name: &str,
    mut corners: Vec<Point>,
    stroke: Stroke,
) {
    scene.polyline(name, Layer::Path, window.bounds, &corners).stroke(stroke);
    corners.dedup();
    lettering::draw_chevrons(scene, window, Key::of(name), &Plot::in_front(corners), |_| {
        stroke.role
    });
}

/// A word's path on its side walls, with its marks.
pub(crate) fn draw_word(scene: &mut Scene, window: &Window, name: &str, plot: &Plot, role: Role) {
    plot.draw_walls(scene, window, name);
    draw_in_mortar(scene, window, name, plot, Stroke::solid(role, weight(window)));
    draw_marks(scene, window, name, plot, role);
}

/// A ring on each vertex, so that a path can be counted, and chevrons to show its way.
pub(crate) fn draw_marks(scene: &mut Scene, window: &Window, name: &str, plot: &Plot, role: Role) {
    draw_vertices(scene, window, name, plot, role);
    lettering::draw_chevrons(scene, window, Key::of(name), plot, |_| role);
}

/// The same path a little up and to the left, so that it runs beside any with which it shares
/// edges. A negative `lane` is on the other side.
pub(crate) fn in_lane(window: &Window, points: &[Point], lane: f64) -> Vec<Point> {
    let shift = Vec2::new(-1.0, -1.0) * (lane * (weight(window) + 2.5));
    points.iter().map(|&at| at + shift).collect()
}

/// A path that steps aside along any straight stretch that it shares with `other`, and keeps to
/// the mortar elsewhere.
pub(crate) fn beside(window: &Window, points: &[Point], other: &[Point]) -> Vec<Point> {
    let aside = in_lane(window, points, -1.0);
    if points.len().max(other.len()) > MOST_MARKED {
        return aside;
    }
    let is_level = |edge: usize| points[edge].y == points[edge + 1].y;
    let is_shared = |&edge: &usize| {
        let middle = points[edge].lerp(points[edge + 1], 0.5);
        other.windows(2).any(|ends| middle.distance_to_segment(ends[0], ends[1]) < 1.0)
    };
    let (edges, mut moved) = (Vec::from_iter(0..points.len() - 1), points.to_vec());
    for straight in edges
        .chunk_by(|&one, &next| is_level(one) == is_level(next))
        .filter(|straight| straight.iter().any(is_shared))
    {
        for vertex in straight[0]..=straight[0] + straight.len() {
            if is_level(straight[0]) {
                moved[vertex].y = aside[vertex].y;
            } else {
                moved[vertex].x = aside[vertex].x;
            }
        }
    }
    moved
}

/// A ring at each end of every edge that is long enough to count. A hidden one is smaller.
pub(crate) fn draw_vertices(
    scene: &mut Scene,
    window: &Window,
    name: &str,
    plot: &Plot,
    role: Role,
) {
    if window.row_height() < 16.0 || plot.len() > MOST_MARKED {
        return;
    }
    let mut dots = [Vec::new(), Vec::new()];
    let is_countable =
        |edge: usize| edge + 1 < plot.len() && plot[edge].distance(plot[edge + 1]) >= 13.0;
    for vertex in 0..plot.len() {
        let has_room = is_countable(vertex) || (vertex > 0 && is_countable(vertex - 1));
        if has_room {
            dots[usize::from(plot.is_hidden(vertex, 0.0))].push(plot[vertex]);
        }
    }
    let size = weight(window) * 1.5 + 3.0;
    scene.rings(Key::of(name).part("vertices"), window.bounds, &dots[0], (size, 1.8), role);
    scene.rings(
        Key::of(name).part("hidden vertices"),
        window.bounds,
        &dots[1],
        (size - 2.0, 1.3),
        role,
    );
}

/// S and E.
pub(crate) fn end_labels(start: Point, end: Point) -> Vec<Label> {
    vec![
        Label::named("S", start, Role::Text).beside((-1.0, -1.0)),
        Label::named("E", end, Role::Text),
    ]
}

/// S and E, at the ends of a path.
pub(crate) fn ends_of(points: &[Point]) -> Vec<Label> {
    end_labels(points[0], points[points.len() - 1])
}
