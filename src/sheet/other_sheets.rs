//! The bricks of other sheets, shown where a path runs along them, so that it never seems to cut
//! through a brick of the wall.

use super::branches::Branches;
use super::bricks;
use super::bricks::{FINEST, Joint};
use super::camera::Camera;
use super::level::Levels;
use super::position::Position;
use crate::Letter;
use crate::scene::{Ink, Key, Layer, Scene};

/// More would only hide each other.
const MOST_BRICKS: usize = 80;

/// The two sides of each brick in view that the path follows while it is off the drawn sheet.
pub(crate) fn bricks_along(
    camera: &Camera,
    letters: &[Letter],
    on_sheet: &[bool],
) -> Vec<[Joint; 2]> {
    let mut bricks: Vec<[Joint; 2]> = Vec::new();
    if camera.row_height() < 8.0 || !on_sheet.contains(&false) {
        return bricks;
    }
    let (mut walker, bounds) = (camera.walker(Levels::of(letters)), camera.bounds);
    let mut last_way = 1;
    for (index, (&letter, &is_on)) in letters.iter().zip(on_sheet).enumerate() {
        // Each brick is taken from an end of its top edge.
        if letter == Letter::T {
            walker.step(letter);
        }
        if !is_on && camera.levels().contains(walker.level()) && bricks.len() < MOST_BRICKS {
            // Of the two bricks beside a `t` edge, take the one that the path goes round.
            let ahead = || letters[index..].iter().take(20).find(|letter| !letter.is_t());
            let way = match letter {
                Letter::A | Letter::AInv => letter.sign(),
                Letter::T => ahead().map_or(1, |letter| letter.sign()),
                Letter::TInv => -last_way,
            };
            let (left, right) = (walker.joint(way.min(0).into()), walker.joint(way.max(0).into()));
            let is_seen = right.top.x > bounds.x0 && left.top.x < bounds.x1;
            let is_new = || !bricks.iter().any(|[other, _]| other.top.distance(left.top) < 1.0);
            if is_seen && right.top.x - left.top.x >= FINEST && is_new() {
                bricks.push([left, right]);
            }
        }
        if letter != Letter::T {
            walker.step(letter);
        }
        if !letter.is_t() {
            last_way = letter.sign();
        }
    }
    bricks
}

pub(crate) fn draw(scene: &mut Scene, camera: &Camera, key: Key, bricks: &[[Joint; 2]]) {
    // Bricks of different sheets overlap, so each is painted whole before the next.
    for (&[left, right], index) in bricks.iter().zip(0..) {
        let key = key.nth(index);
        scene.path(key, Layer::Bricks, bricks::backing(camera, left, right)).fill(Ink::Mortar);
        scene
            .path(key.part("face"), Layer::Bricks, bricks::face(camera, left, right))
            .fill(Ink::OtherSheet);
    }
}

/// Draws the other sheets' bricks along a word, where the wall is the sheet through `sheet`.
pub(crate) fn draw_along(
    scene: &mut Scene,
    camera: &Camera,
    key: Key,
    sheet: &Position,
    letters: &[Letter],
) {
    let Branches { on_sheet, .. } = Branches::of(camera.p, sheet, letters);
    draw(scene, camera, key, &bricks_along(camera, letters, &on_sheet));
}
