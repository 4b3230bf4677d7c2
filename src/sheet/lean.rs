//! The way that side walls lean: how far down and to one side each depth moves a line.

use super::window::{Window, margin_in};
use crate::Letter;
use crate::scene::{PointExt, RectExt, lerp};
use kurbo::{Point, Vec2};

/// Lines closer than this many pixels cannot be told apart.
pub(super) const LEAST_GAP: f64 = 7.0;
/// With more lines or upright edges than this, nobody follows them one by one.
pub(super) const MOST_FOLLOWED: usize = 200;
/// How far a depth may move a line leftwards for each pixel down, the best-looking first.
const SLANTS: [f64; 9] = [0.58, 0.72, 0.44, 0.86, 0.3, 1.0, -0.58, -0.44, -0.3];

/// A `t` edge, foot first, or the end of a word as an edge of no length. Each of its two ends is
/// where it would be on the main wall, and its depth.
pub(super) type Upright = [(Point, f64); 2];

/// Those of a word, whose vertices `vertex` gives.
pub(super) fn uprights(letters: &[Letter], vertex: impl Fn(usize) -> (Point, f64)) -> Vec<Upright> {
    let edges = letters.iter().enumerate().filter_map(|(index, letter)| match letter {
        Letter::T => Some([index, index + 1]),
        Letter::TInv => Some([index + 1, index]),
        Letter::A | Letter::AInv => None,
    });
    [[0; 2], [letters.len(); 2]].into_iter().chain(edges).map(|ends| ends.map(&vertex)).collect()
}

/// How many rows one depth lowers a line. All depths together lower it by less than one.
pub(super) fn drop(deepest: f64) -> f64 {
    (1.0 / (deepest + 1.5)).min(0.3)
}

/// The shift for each depth, in rows, to the left if it can be for a `side` of −1, or to the right
/// for 1. The drop keeps different lines apart, but upright edges can still meet by chance. So this
/// takes the first slant at which none do, or else the one that leaves most room.
pub(super) fn choose(window: &Window, deepest: f64, side: f64, mut uprights: Vec<Upright>) -> Vec2 {
    let (row, drop) = (window.row_height(), drop(deepest));
    uprights.retain(|ends| ends.iter().any(|end| window.bounds.covers(end.0)));
    uprights.truncate(MOST_FOLLOWED);
    // The deepest wall must stay within the margin that a window leaves round a path.
    let reach = drop.min(margin_in(window.bounds) * 0.85 / deepest / row);
    let mut best = (f64::MIN, Vec2::ZERO);
    for lean in SLANTS.map(|slant| Vec2::new(side * slant * reach, drop)) {
        let room = least_room(&uprights, lean * row).min(1.5 * LEAST_GAP);
        if room > best.0 {
            best = (room, lean);
        }
    }
    best.1
}

/// How near two edges at different depths come to lying on each other, under this shift.
fn least_room(uprights: &[Upright], shift: Vec2) -> f64 {
    let shown = |ends: &Upright| ends.map(|(at, depth)| at + shift * depth);
    let mut least = f64::MAX;
    for (index, one) in uprights.iter().enumerate() {
        for other in uprights[..index].iter().filter(|other| other[1].1 != one[1].1) {
            least = least.min(room_between(shown(one), shown(other)));
        }
    }
    least
}

/// The widest gap between two upright edges over the heights that they share.
fn room_between(one: [Point; 2], other: [Point; 2]) -> f64 {
    for (end, edge) in [(one, other), (other, one)] {
        if end[0] == end[1] {
            // An edge that starts or ends at S or E is rightly there.
            let is_joined = edge.iter().any(|at| at.distance(end[0]) < 0.01);
            return if is_joined { f64::MAX } else { end[0].distance_to_segment(edge[0], edge[1]) };
        }
    }
    let (top, foot) = (one[1].y.max(other[1].y), one[0].y.min(other[0].y));
    if foot - top < 1.0 {
        return f64::MAX;
    }
    let x = |[from, to]: [Point; 2], y: f64| lerp(from.x, to.x, (y - from.y) / (to.y - from.y));
    let gap = |y| (x(one, y) - x(other, y)).abs();
    gap(top).max(gap(foot))
}
