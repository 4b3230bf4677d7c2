//! What lets a word be read off its path: a chevron on each straight run, and the letters.

use super::markup::power;
use super::path;
use super::plot::Plot;
use super::window::Window;
use crate::Letter;
use crate::scene::{Clip, Key, Label, Layer, Look, PointExt, Role, Scene, arrowhead, ease, lerp};
use kurbo::{PathEl, Point, Vec2};
use std::ops::Range;

/// More letters or chevrons than this in one picture are clutter.
pub(crate) const MOST_LETTERED: usize = 64;
/// A longer run is always lettered once, as a power.
const MOST_SPELT: usize = 3;
/// So is one with an edge of fewer pixels than this.
const LEAST_SPELT: f64 = 33.0;

/// The part of a run that is in view.
struct Seen {
    length: f64,
    /// The edge that holds its middle, and that edge's ends in view.
    edge: usize,
    from: Point,
    to: Point,
}

impl Seen {
    fn of(window: &Window, plot: &Plot, run: Range<usize>) -> Option<Self> {
        let edges = run.filter_map(|edge| {
            Some((edge, window.bounds.clip_segment(plot[edge], plot[edge + 1])?))
        });
        let length: f64 = edges.clone().map(|(_, (from, to))| from.distance(to)).sum();
        // Just past half, so that rounding never decides between two equal edges.
        let mut rest = length * 0.501;
        let (edge, (from, to)) = edges.clone().find(|(_, (from, to))| {
            rest -= from.distance(*to);
            rest <= 0.0
        })?;
        Some(Self { length, edge, from, to })
    }

    fn middle(&self) -> Point {
        self.from.midpoint(self.to)
    }
}

/// The ranges of edges that `is_alike` holds together.
fn runs(edges: usize, is_alike: impl Fn(usize, usize) -> bool) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    for edge in 0..edges {
        match runs.last_mut() {
            Some(run) if is_alike(edge - 1, edge) => run.end += 1,
            _ => runs.push(edge..edge + 1),
        }
    }
    runs
}

/// `role` gives the colour of each edge.
pub(crate) fn draw_chevrons(
    scene: &mut Scene,
    window: &Window,
    key: Key,
    plot: &Plot,
    role: impl Fn(usize) -> Role,
) {
    if window.row_height() < 14.0 {
        return;
    }
    let heading = |edge: usize| plot[edge].towards(plot[edge + 1]);
    let goes_on = |edge, next| heading(edge).dot(heading(next)) > 0.85;
    let seen =
        runs(plot.len() - 1, goes_on).into_iter().filter_map(|run| Seen::of(window, plot, run));
    let seen: Vec<Seen> = seen.filter(|run| run.length >= 17.0).take(MOST_LETTERED + 1).collect();
    let mut heads: Vec<(Role, Vec<PathEl>)> = Vec::new();
    for run in seen.iter().filter(|_| seen.len() <= MOST_LETTERED) {
        let (heading, role) = (heading(run.edge), role(run.edge));
        let size = (run.length * 0.42).clamp(8.0, 4.0 + 2.0 * path::weight(window));
        let size = if plot.is_hidden(run.edge, 0.5) { size.min(10.0) } else { size };
        // Ahead of the middle where there is room, so that an edge walked both ways shows both.
        let ahead = (run.from.distance(run.to) / 2.0 - 6.0).clamp(size / 2.0, size + 2.0);
        let head = arrowhead(run.middle() + heading * ahead, heading, size);
        match heads.iter_mut().find(|heads| heads.0 == role) {
            Some((_, heads)) => heads.extend(head),
            None => heads.push((role, head)),
        }
    }
    for (role, heads) in heads {
        scene.path(key.part("chevrons").nth(role as i64), Layer::Marks, heads).fill(role);
    }
}

/// The letters of a path in one colour.
pub(crate) fn letters(window: &Window, letters: &[Letter], plot: &Plot, role: Role) -> Vec<Label> {
    letters_so_far(window, letters, plot, role, letters.len() as f64)
}

/// Each comes on as a walker who has gone `edges` edges finishes its run.
pub(crate) fn letters_so_far(
    window: &Window,
    letters: &[Letter],
    plot: &Plot,
    role: Role,
    edges: f64,
) -> Vec<Label> {
    let label = |(run, label): (Range<usize>, Label)| Label {
        key: label.key.nth(role as i64).nth(run.start as i64),
        role,
        opacity: label.opacity * ease(edges, run.end as f64 - 1.0, run.end as f64),
        ..label
    };
    by_runs(window, letters, plot, |_, _| true).into_iter().map(label).collect()
}

/// The letters of a path where there is room, each with the edges that it names. A power spans
/// only edges that `is_alike` holds together. The caller gives each its key and its role.
pub(crate) fn by_runs(
    window: &Window,
    letters: &[Letter],
    plot: &Plot,
    is_alike: impl Fn(usize, usize) -> bool,
) -> Vec<(Range<usize>, Label)> {
    let row = window.row_height();
    if row < 17.0 {
        return Vec::new();
    }
    let label = |run: Range<usize>| {
        let (seen, letter) = (Seen::of(window, plot, run.clone())?, letters[run.start]);
        // Letters stand to the walker's left, so those of an edge walked both ways are apart.
        let left = -seen.from.towards(seen.to).turn_90();
        let side = Vec2::new(
            (left.x * 1.9).round().clamp(-1.0, 1.0),
            (left.y * 1.9).round().clamp(-1.0, 1.0),
        );
        // But along the rim of a side wall they stand outside it.
        let is_over_wall = |side: Vec2| plot.walls.cover(seen.middle() + side * 12.0);
        let side = if is_over_wall(side) && !is_over_wall(-side) { -side } else { side };
        let markup = format!("${}$", power(letter, run.len() as u64));
        let strength = if plot.is_hidden(seen.edge, 0.5) { 0.8 } else { 1.0 };
        let label = Label {
            side,
            slack: seen.from.towards(seen.to) * (seen.length * 0.3).min(34.0),
            scale: lerp(0.78, 1.0, ease(row, 24.0, 56.0)),
            opacity: ease(seen.length, 5.0, 6.0) * ease(row, 17.0, 18.0) * strength,
            ..Label::new(Key::of("letter"), seen.middle(), Look::Letter, Role::Word, &markup)
        };
        (label.opacity > 0.0).then_some((run, label))
    };
    let is_run = |edge, next| letters[edge] == letters[next] && is_alike(edge, next);
    let parts = runs(letters.len(), is_run).into_iter().flat_map(|run| {
        let is_long = |edge: usize| plot[edge].distance(plot[edge + 1]) >= LEAST_SPELT;
        let size = if run.len() <= MOST_SPELT && run.clone().all(is_long) { 1 } else { run.len() };
        run.step_by(size).map(move |start| start..start + size)
    });
    let labels: Vec<_> = parts.filter_map(label).take(MOST_LETTERED + 1).collect();
    if labels.len() > MOST_LETTERED { Vec::new() } else { labels }
}
