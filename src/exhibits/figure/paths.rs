//! A figure's paths, in their lanes and among its walls.

use super::Figure;
use super::entry::Entry;
use super::layout::Layout;
use crate::scene::Clip;
use crate::scene::diagram::{Corner, DOT_RADIUS, Item, Place};
use crate::sheet::lanes::{self, Straight};
use kurbo::{Point, Vec2};
use std::ops::Range;

/// In pixels: a shorter stretch has no arrowhead, and a shorter part is not worth a break.
const LEAST_ARROWED: f64 = 26.0;
const SLIVER: f64 = 5.0;

/// The stretches of the path that is at `order` among the ground's, cut to the frame.
fn straights_of(figure: &Figure, order: usize, path: &Entry) -> (Vec<Straight>, bool) {
    let (ground, mut all, mut is_whole) = (figure.ground(), Vec::<Straight>::new(), true);
    let steps = path.walked.runs().flat_map(|(letter, count)| {
        let count = u64::try_from(count).unwrap_or(u64::MAX);
        std::iter::repeat_n(
            (letter, if letter.is_t() { 1 } else { count }),
            if letter.is_t() { count as usize } else { 1 },
        )
    });
    for (ends, (letter, count)) in ground.lines().stops(order).windows(2).zip(steps) {
        let [from, to] = [0, 1].map(|end| ground.place(&ends[end]));
        let way = |from: Place, to: Place| {
            [to.x - from.x, to.depth - from.depth].map(|it| it / (to.level - from.level))
        };
        match all.last_mut() {
            _ if from == to => {}
            Some(last)
                if (last.letter, last.ends[1]) == (letter, from)
                    && way(last.ends[0], from) == way(from, to) =>
            {
                (last.ends[1], last.count) = (to, last.count + 1);
            }
            _ => all.push(Straight {
                path: path.index,
                ends: [from, to],
                letter,
                count,
                shift: Vec2::ZERO,
                lane: [0, 1],
            }),
        }
    }
    all.retain_mut(|straight| {
        let [from, to] = straight.ends.map(|end| Point::new(end.x, end.level));
        let kept = ground.frame().clip_segment(from, to).filter(|(from, to)| from != to);
        is_whole &= kept == Some((from, to));
        let Some((start, end)) = kept else { return false };
        let [first, last] = straight.ends;
        straight.ends = [start, end].map(|at| {
            let depth =
                first.lerp(last, (at.y - from.y).abs() / (to.y - from.y).abs().max(1.0)).depth;
            Place::new(at.x, at.y, if at == to { last.depth } else { depth })
        });
        true
    });
    (all, is_whole)
}

/// A stretch in parts, each with whether it is hidden. A sliver goes with the part before it, since
/// a path shows for a few pixels in the mortar between two rows that both hide it.
fn parts(hidden: Vec<Range<f64>>, length: f64) -> Vec<(Range<f64>, bool)> {
    let cuts = hidden.into_iter().flat_map(|part| [part.start, part.end]);
    let cuts = Vec::from_iter([0.0].into_iter().chain(cuts).chain([1.0]));
    let mut parts: Vec<(Range<f64>, bool)> = Vec::new();
    for (ends, is_hidden) in cuts.windows(2).zip([false, true].into_iter().cycle()) {
        let is_sliver = (ends[1] - ends[0]) * length <= SLIVER.min(length / 4.0);
        match parts.last_mut() {
            Some(last) if is_sliver || last.1 == is_hidden => last.0.end = ends[1],
            Some(_) => parts.push((ends[0]..ends[1], is_hidden)),
            None if is_sliver && ends[1] < 1.0 => {}
            None => parts.push((0.0..ends[1], is_hidden)),
        }
    }
    parts
}

/// Where an arrowhead stands in a part that is `room` pixels long: clear of those in other lanes,
/// and of a vertex in the middle.
fn arrow_share(straight: &Straight, room: f64, is_whole: bool) -> f64 {
    let ([lane, lanes], edges) = (straight.lane.map(|it| it as f64), straight.count as f64);
    if lanes == 1.0 && is_whole && straight.count.is_multiple_of(2) && room >= LEAST_ARROWED * edges
    {
        return 0.5 + 0.5 / edges;
    }
    0.5 + (lane - (lanes - 1.0) / 2.0) * (16.0 / room).min(0.6 / lanes)
}

impl Layout {
    /// Returns the stretches of all of them.
    pub fn draw_paths(&mut self, figure: &Figure) -> Vec<Straight> {
        let mut all = Vec::new();
        for (order, path) in figure.request.paths.iter().enumerate() {
            let (straights, is_whole) = straights_of(figure, order, path);
            all.extend(straights);
            let remark = || {
                format!(
                    "Path {} goes beyond the levels or the span, and is cut off there.",
                    path.index + 1
                )
            };
            self.remarks.extend((!is_whole).then(remark));
        }
        lanes::share_out(&mut all, &self.diagram.basis);
        for path in &figure.request.paths {
            self.add(Item::Heading(format!(
                "Path {}: {}",
                path.index + 1,
                figure.spelt(&path.typed)
            )));
            let own = Vec::from_iter(all.iter().filter(|it| it.path == path.index));
            for joined in own.chunk_by(|one, next| one.ends[1] == next.ends[0]) {
                self.draw_joined(joined);
            }
        }
        all
    }

    /// Stretches that follow on from each other, in a piece for each part that is seen or hidden.
    fn draw_joined(&mut self, straights: &[&Straight]) {
        let (basis, hidden_parts) = (self.diagram.basis, self.painter.hider());
        let mut pieces: Vec<(bool, Vec<Corner>)> = Vec::new();
        let mut go =
            |from: Place, to: Place, is_hidden: bool, arrow: Option<f64>| match pieces.last_mut() {
                Some((was_hidden, corners)) if *was_hidden == is_hidden => {
                    let is_apart = corners.last().is_some_and(|last| last.0 != from);
                    corners.extend(is_apart.then_some((from, None)));
                    corners.push((to, arrow));
                }
                _ => pieces.push((is_hidden, vec![(from, None), (to, arrow)])),
            };
        for (index, straight) in straights.iter().enumerate() {
            let before =
                index.checked_sub(1).and_then(|it| lanes::corner(straights[it], straight, &basis));
            let after =
                straights.get(index + 1).and_then(|next| lanes::corner(straight, next, &basis));
            let [from, to] = [(0, before), (1, after)].map(|(end, aside)| Place {
                aside: aside.unwrap_or(straight.shift),
                ..straight.ends[end]
            });
            let length = basis.show(from).distance(basis.show(to));
            for (Range { start, end }, is_hidden) in parts(hidden_parts(straight.ends), length) {
                let room = (end - start) * length;
                let arrow = (!is_hidden && room >= LEAST_ARROWED)
                    .then(|| arrow_share(straight, room, room >= length));
                go(from.lerp(to, start), from.lerp(to, end), is_hidden, arrow);
            }
        }
        // A lane too far out to touch the dot at its end is joined to it.
        for (piece, is_last) in [(0, false), (pieces.len().saturating_sub(1), true)] {
            let Some((_, corners)) = pieces.get_mut(piece) else { continue };
            let end = corners[if is_last { corners.len() - 1 } else { 0 }].0;
            if end.aside.length() > DOT_RADIUS {
                corners.insert(
                    if is_last { corners.len() } else { 0 },
                    (Place { aside: Vec2::ZERO, ..end }, None),
                );
            }
        }
        for (is_hidden, corners) in pieces {
            self.add(Item::Path { path: straights[0].path, is_hidden, corners });
        }
    }
}
