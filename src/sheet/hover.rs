//! What lies under the mouse: a vertex or an edge of a path, or a vertex of the wall.

use super::camera::{Camera, Scale};
use super::course::Course;
use super::level::Level;
use super::position::Position;
use crate::scene::{PointExt, RectExt};
use kurbo::{Point, Rect};

/// Where the user's attention is: a place, or by keyboard a letter of the current word.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Hover {
    At(Point),
    Letter(usize),
}

/// A part of a path, or failing that a vertex of the sheet and its place.
#[derive(PartialEq)]
pub(crate) enum Spot {
    Vertex(usize),
    Edge(usize),
    Sheet(Position, Point),
}

/// All of a picture that answers a hover.
pub(crate) struct HoverMap {
    pub bounds: Rect,
    /// The vertices of the path.
    pub points: Vec<Point>,
    /// In BS(1,p), where x and the level name a vertex, the sheet answers too.
    pub sheet: Option<(Camera, Position)>,
}

impl HoverMap {
    pub fn spot(&self, at: Point) -> Option<Spot> {
        let points = self.bounds.covers(at).then_some(&self.points)?;
        let to_edge = |index: usize| at.distance_to_segment(points[index], points[index + 1]);
        let vertex =
            nearest(points.len(), 7.0, |index| at.distance(points[index])).map(Spot::Vertex);
        vertex.or_else(|| nearest(points.len() - 1, 8.0, to_edge).map(Spot::Edge)).or_else(|| {
            let (camera, sheet) = self.sheet.as_ref()?;
            let (vertex, place) = nearest_vertex(camera, sheet, at)?;
            (at.distance(place) < 10.0).then_some(Spot::Sheet(vertex, place))
        })
    }
}

/// The index below `count` with the least distance, if that is under `reach`.
fn nearest(count: usize, reach: f64, distance: impl Fn(usize) -> f64) -> Option<usize> {
    let within = (0..count).map(|index| (index, distance(index))).filter(|&(_, gap)| gap < reach);
    within.min_by(|one, other| one.1.total_cmp(&other.1)).map(|(index, _)| index)
}

/// The vertex of the sheet nearest to `at`, among those that a true-scale camera draws.
pub(crate) fn nearest_vertex(
    camera: &Camera,
    sheet: &Position,
    at: Point,
) -> Option<(Position, Point)> {
    let Scale::True { anchor, .. } = &camera.scale else { return None };
    let mut best: Option<(Level, i64, Point)> = None;
    for course in Course::all(camera, sheet) {
        for (count, x) in course.between(at.x - course.spacing, at.x + course.spacing) {
            let vertex = Point::new(x, camera.y(course.level));
            let is_nearer = best.is_none_or(|(.., best)| at.distance(vertex) < at.distance(best));
            if is_nearer && camera.bounds.covers(vertex) {
                best = Some((course.level, count, vertex));
            }
        }
    }
    let (level, count, place) = best?;
    let mut vertex = anchor.nearest_on_sheet(camera.p, sheet, level);
    vertex.shift(level, count);
    Some((vertex, place))
}
