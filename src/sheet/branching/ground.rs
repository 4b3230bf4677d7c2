//! What an author's figure is drawn on: a cutting of the walls, or the tree.

use super::Lines;
use super::lines::Stop;
use crate::scene::diagram::{Basis, Item, Place};
use crate::sheet::Levels;
use kurbo::{Point, Rect, Size};

/// In pixels: a taller row would only make the figure large.
pub(super) fn tallest_row(room: Size) -> f64 {
    (room.width / 6.0).clamp(80.0, 150.0)
}

pub(crate) trait Ground {
    fn lines(&self) -> &Lines;

    fn levels(&self) -> Levels;

    fn place(&self, vertex: &Stop) -> Place;

    /// The values of x and the levels that are on show.
    fn frame(&self) -> Rect;

    /// A basis in which it fits `room`, turned from 0 to 1, and the box that it then takes.
    fn fit(&self, room: Size, turn: f64) -> (Basis, Rect);

    fn items(&self, basis: &Basis) -> Vec<Item>;

    /// The vertices on show, in rows from left to right. A row with more than `most` is empty.
    fn vertices(&self, most: usize) -> Vec<Vec<Stop>>;
}

/// Shrinks a basis, across and down, until these places fit `room`. Also gives their box.
pub(super) fn shrunk(mut basis: Basis, places: &[Place], room: Size) -> (Basis, Rect) {
    let bounds = |basis: &Basis| {
        let first: Point = basis.show(places[0]);
        places.iter().fold(Rect::from_points(first, first), |all, &it| all.union_pt(basis.show(it)))
    };
    let size = bounds(&basis).size();
    let [across, down] = [room.width / size.width, room.height / size.height].map(|it| it.min(1.0));
    for axis in [&mut basis.x, &mut basis.level, &mut basis.depth] {
        (axis.x, axis.y) = (axis.x * across, axis.y * down);
    }
    (basis, bounds(&basis))
}
