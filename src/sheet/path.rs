//! A word's path on the sheet.

use super::bricks;
use super::camera::Camera;
use super::markup::power;
use crate::Letter;
use crate::scene::{
    Clip, Ink, Key, Label, Layer, Look, Pen, PointExt, RectExt, Scene, Shape, Stroke, arrowhead,
    ease,
};
use kurbo::{PathEl, Point, Rect, Vec2};

/// Words longer than this get no dots.
const MOST_MARKED: usize = 160;
/// More letters than this in one picture are clutter.
pub(crate) const MOST_LETTERED: usize = 48;

/// The width of a path: thinner where rows are too close for a bold line.
pub(crate) fn weight(camera: &Camera) -> f64 {
    (camera.row_height() / 4.0).clamp(2.0, 4.5)
}

/// A plain path through `points`.
pub(crate) fn draw<'a>(
    scene: &'a mut Scene,
    bounds: Rect,
    name: &str,
    layer: Layer,
    points: &[Point],
    stroke: Stroke,
) -> &'a mut Shape {
    scene.path(Key::of(name), layer, Pen::through(bounds, points)).stroke(stroke)
}

/// A path in a channel of mortar, which parts any brick of another sheet that lies across it.
pub(crate) fn draw_in_mortar(
    scene: &mut Scene,
    camera: &Camera,
    name: &str,
    points: &[Point],
    stroke: Stroke,
) {
    let segments = Pen::through(camera.bounds, points);
    let channel = scene.path(Key::of(name).part("channel"), Layer::Bricks, segments.clone());
    channel.outline(Ink::Mortar, bricks::mortar(camera.row_height()) + 1.0).fade(ease(
        camera.row_height(),
        8.0,
        16.0,
    ));
    scene.path(Key::of(name), Layer::Path, segments).stroke(stroke);
}

/// A word's path, with its vertices marked.
pub(crate) fn draw_word(
    scene: &mut Scene,
    camera: &Camera,
    name: &str,
    points: &[Point],
    ink: Ink,
) {
    draw_in_mortar(scene, camera, name, points, Stroke::solid(ink, weight(camera)));
    draw_vertices(scene, camera, name, points, ink);
}

/// The same path a little up and to the left, so that it runs beside any with which it shares
/// edges. A negative `lane` is on the other side.
pub(crate) fn in_lane(camera: &Camera, points: &[Point], lane: f64) -> Vec<Point> {
    let shift = Vec2::new(-1.0, -1.0) * (lane * (weight(camera) + 2.5));
    points.iter().map(|&at| at + shift).collect()
}

/// A path that steps aside along any straight stretch that it shares with `other`, and keeps to
/// the mortar elsewhere.
pub(crate) fn beside(camera: &Camera, points: &[Point], other: &[Point]) -> Vec<Point> {
    let aside = in_lane(camera, points, -1.0);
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

/// The path as far as `edges` edges, which need not be whole.
pub(crate) fn walked(points: &[Point], edges: f64) -> Vec<Point> {
    let whole = (edges as usize).min(points.len() - 1);
    let tip = points.get(whole + 1).map(|&next| points[whole].lerp(next, edges.fract()));
    points[..=whole].iter().copied().chain(tip).collect()
}

/// A dot at each end of every edge that is long enough to count.
pub(crate) fn vertex_dots(bounds: Rect, points: &[Point]) -> Vec<PathEl> {
    let mut dots = Pen::new(bounds);
    if points.len() <= MOST_MARKED {
        let countable = points.windows(2).filter(|ends| ends[0].distance(ends[1]) >= 13.0);
        countable.flatten().for_each(|&end| dots.dot(end));
    }
    dots.segments
}

/// A ring on each vertex, so that a path can be counted.
pub(crate) fn draw_vertices(
    scene: &mut Scene,
    camera: &Camera,
    name: &str,
    points: &[Point],
    ink: Ink,
) {
    if camera.row_height() >= 16.0 {
        let (key, dots) = (Key::of(name).part("vertices"), vertex_dots(camera.bounds, points));
        let size = weight(camera) * 1.5 + 3.0;
        scene.path(key, Layer::Marks, dots.clone()).outline(ink, size);
        scene.path(key.nth(0), Layer::Marks, dots).outline(Ink::Card, size - 3.6);
    }
}

/// An arrowhead on the first edge of each straight stretch, to show which way a path goes.
pub(crate) fn draw_chevrons(
    scene: &mut Scene,
    camera: &Camera,
    key: Key,
    points: &[Point],
    ink: Ink,
) {
    let (mut heads, mut last) = (Vec::new(), Vec2::ZERO);
    for ends in points.windows(2).filter(|_| points.len() <= MOST_MARKED) {
        let (heading, middle) = (ends[0].towards(ends[1]), ends[0].midpoint(ends[1]));
        if heading.dot(last) < 0.5
            && ends[0].distance(ends[1]) >= 26.0
            && camera.bounds.covers(middle)
        {
            heads.extend(arrowhead(middle + heading * 6.5, heading, 13.0));
        }
        last = heading;
    }
    scene.path(key, Layer::Marks, heads).fill(ink);
}

/// The letter of one edge, if the edge is long enough to carry it.
pub(crate) fn edge_letter(
    camera: &Camera,
    key: Key,
    letter: Letter,
    ends: &[Point],
    ink: Ink,
) -> Option<Label> {
    let (from, to) = camera.bounds.clip_segment(ends[0], ends[1])?;
    let side = match letter {
        Letter::A | Letter::AInv => Vec2::new(0.0, -1.0),
        Letter::T => Vec2::new(-1.0, 0.0),
        Letter::TInv => Vec2::new(1.0, 0.0),
    };
    let room = ease(from.distance(to), 18.0, 19.0) * ease(camera.row_height(), 27.0, 28.0);
    let label =
        Label::new(key, from.lerp(to, 0.5), Look::Letter, ink, &format!("${}$", power(letter, 1)));
    (room > 0.0).then_some(Label { side, opacity: room, ..label })
}

/// The letters of a path, where there is room.
pub(crate) fn edge_letters(
    camera: &Camera,
    letters: &[Letter],
    points: &[Point],
    ink: Ink,
) -> Vec<Label> {
    let edges = letters.iter().zip(points.windows(2)).zip(0..);
    let labels = edges.filter_map(|((&letter, ends), index)| {
        edge_letter(camera, Key::of("letter").nth(index), letter, ends, ink)
    });
    let labels: Vec<Label> = labels.take(MOST_LETTERED + 1).collect();
    if labels.len() > MOST_LETTERED { Vec::new() } else { labels }
}

/// S and E.
pub(crate) fn end_labels(start: Point, end: Point) -> Vec<Label> {
    vec![
        Label { side: Vec2::new(-1.0, -1.0), ..Label::named("S", start, Ink::Text) },
        Label::named("E", end, Ink::Text),
    ]
}

/// S and E, at the ends of a path.
pub(crate) fn ends_of(points: &[Point]) -> Vec<Label> {
    end_labels(points[0], points[points.len() - 1])
}
