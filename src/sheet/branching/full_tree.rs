//! The Bass–Serre tree between chosen levels, with every branch. Each vertex of it is a line.
//!
//! In BS(1,p) all that lies above one line is finite. Where lines also branch downwards, it shows
//! all that lies straight above or below the line of S, whatever else a path visits, and a stub
//! for each edge that leads elsewhere.

use super::ground::{Ground, shrunk, tallest_row};
use super::lines::{Lines, Stop};
use crate::scene::diagram::{Basis, Item, LineKind, Place, Series};
use crate::scene::sort_by_key;
use crate::sheet::{Level, Levels};
use crate::word::Exponents;
use kurbo::{Rect, Size, Vec2};
use std::ops::Range;

/// In pixels: the most that neighbouring leaves stand apart.
const WIDEST_GAP: f64 = 150.0;
/// In rows.
const STUB: f64 = 0.35;
/// On one side of a vertex. More could not be told apart.
const MOST_STUBS: usize = 12;

pub(crate) struct FullTree {
    lines: Lines,
    levels: Levels,
    /// For each line, its place from left to right, counted in leaves.
    across: Vec<f64>,
}

impl FullTree {
    /// How many vertices and stubs it would have without paths; roughly, if there are very many.
    pub fn size(Exponents { m, n }: Exponents, levels: Levels) -> f64 {
        let (Levels { low, high }, [m, n]) =
            (levels.with(Level::GROUND), [m, n.abs()].map(f64::from));
        let cone = |ways: f64, rows: i32| (1..=rows).map(|row| ways.powi(row)).sum::<f64>();
        if m == 1.0 {
            1.0 + cone(n, high - low)
        } else {
            m + cone(n, high.0) * m + cone(m, -low.0) * n
        }
    }

    pub fn new(mut lines: Lines, levels: Levels) -> Self {
        let (Levels { low, high }, mut root) = (levels.with(Level::GROUND), 0);
        while lines.ways(-1) == 1 && lines.level(root) > low {
            root = branches(&mut lines, root, -1)[0];
        }
        let cones = [(1, high), (-1, low)].map(|(rise, last)| {
            let mut rows = vec![vec![root]];
            for _ in 0..(last - lines.level(root)) * rise {
                let row = &rows[rows.len() - 1];
                rows.push(row.iter().flat_map(|&line| branches(&mut lines, line, rise)).collect());
            }
            rows
        });
        let leaves = cones.iter().flatten().map(Vec::len).max().unwrap_or(1) as f64;
        let mut across = vec![None; lines.all.len()];
        for row in cones.iter().flatten() {
            for (index, &line) in row.iter().enumerate() {
                across[line] = Some((index as f64 + 0.5) * leaves / row.len() as f64 - 0.5);
            }
        }
        for line in 0..across.len() {
            if across[line].is_none() {
                let beside = (0..across.len()).filter(|&it| lines.level(it) == lines.level(line));
                let taken = Vec::from_iter(beside.filter_map(|it| across[it]));
                let wanted = across[lines.all[line].parent].unwrap_or(0.0);
                across[line] =
                    Some(free_place(wanted, &taken, uncrossed(&lines, &across, line, wanted)));
            }
        }
        // The line of S is at 0, as S is on a wall.
        let start = across[0].unwrap_or(0.0);
        Self { lines, levels, across: across.into_iter().flatten().map(|x| x - start).collect() }
    }

    fn at(&self, line: usize) -> Place {
        Place::new(self.across[line], self.lines.level(line).height(), 0.0)
    }

    fn shown(&self) -> impl Iterator<Item = usize> {
        (0..self.across.len()).filter(|&line| self.levels.contains(self.lines.level(line)))
    }

    /// The far ends of the edges at a line that lead to no vertex on show. Leaves have none.
    fn stubs(&self, line: usize) -> Vec<Place> {
        let (here, level, mut ends) = (self.at(line), self.lines.level(line), Vec::new());
        let is_alone = self.shown().filter(|&it| self.lines.level(it) == level).count() == 1;
        for rise in
            [1, -1].into_iter().filter(|&rise| is_alone || self.levels.contains(level + rise))
        {
            let is_next = |&it: &usize| {
                self.lines.level(it) == level + rise && self.levels.contains(level + rise)
            };
            let drawn = Vec::from_iter(self.lines.neighbours(line).filter(is_next));
            let count = (self.lines.ways(rise) - drawn.len()).min(MOST_STUBS);
            // They fan out evenly, and pass over any way that an edge has taken.
            let taken = Vec::from_iter(drawn.iter().map(|&it| (self.across[it] - here.x) * STUB));
            let pitch = 0.45 / (count + 1) as f64;
            let first = if count.is_multiple_of(2) { 0.5 } else { 0.0 };
            let ways = (0..).map(|index| (first + f64::from(index)) * pitch);
            let ways = ways.flat_map(|way| [way, -way].into_iter().skip(usize::from(way == 0.0)));
            let free = ways.filter(|way| taken.iter().all(|it| (it - way).abs() > 0.6 * pitch));
            let level = here.level + STUB * f64::from(rise);
            ends.extend(free.take(count).map(|way| Place::new(here.x + way, level, 0.0)));
        }
        ends
    }
}

/// The lines next to one, above it or below, in the order of their normal forms.
fn branches(lines: &mut Lines, line: usize, rise: i32) -> Vec<usize> {
    let (start, step) = (lines.coset(line).1.x, lines.step(line).clone());
    let level = lines.level(line) + rise;
    (0..lines.ways(rise)).map(|digit| lines.cross(line, &(&start + &step * digit), level)).collect()
}

/// The places for a line where the edge to its parent, at `from`, crosses none that is placed.
fn uncrossed(lines: &Lines, across: &[Option<f64>], line: usize, from: f64) -> Range<f64> {
    let (parent, mut room) = (lines.all[line].parent, f64::MIN..f64::MAX);
    let edges = (1..across.len()).map(|it| [it, lines.all[it].parent]);
    for ends in edges.flat_map(|[one, other]| [[one, other], [other, one]]) {
        let [Some(near), Some(far)] = ends.map(|it| across[it]) else { continue };
        if ends.map(|it| lines.level(it)) != [parent, line].map(|it| lines.level(it)) {
            continue;
        }
        if near < from {
            room.start = room.start.max(far);
        } else if near > from {
            room.end = room.end.min(far);
        }
    }
    room
}

/// The place nearest to `wanted` that keeps well clear of those that are taken, within `room` if
/// that has one.
fn free_place(wanted: f64, taken: &[f64], room: Range<f64>) -> f64 {
    let is_free = |place: &f64| taken.iter().all(|other| (other - place).abs() >= 0.75);
    let near = |middle: f64| {
        (1..)
            .flat_map(move |halves| [1.0, -1.0].map(|side| middle + side * f64::from(halves) / 2.0))
            .filter(is_free)
    };
    let within = near(wanted.max(room.start).min(room.end)).take(4).find(|it| room.contains(it));
    within.or_else(|| near(wanted).next()).unwrap_or(wanted)
}

impl Ground for FullTree {
    fn lines(&self) -> &Lines {
        &self.lines
    }

    fn levels(&self) -> Levels {
        self.levels
    }

    fn place(&self, vertex: &Stop) -> Place {
        self.at(vertex.line)
    }

    fn frame(&self) -> Rect {
        let [left, right] = self.shown().fold([0.0_f64; 2], |[left, right], line| {
            [left.min(self.across[line]), right.max(self.across[line])]
        });
        Rect::new(left, self.levels.low.height(), right, self.levels.high.height())
    }

    fn fit(&self, room: Size, _turn: f64) -> (Basis, Rect) {
        let (x, level) = (Vec2::new(WIDEST_GAP, 0.0), Vec2::new(0.0, -tallest_row(room)));
        let places = self.shown().flat_map(|line| [vec![self.at(line)], self.stubs(line)].concat());
        shrunk(Basis { x, level, ..Basis::default() }, &Vec::from_iter(places), room)
    }

    fn items(&self, _: &Basis) -> Vec<Item> {
        let mut items = vec![Item::Heading("The tree".into())];
        for line in self.shown() {
            let parent = self.lines.all[line].parent;
            if line > 0 && self.levels.contains(self.lines.level(parent)) {
                items.push(Item::Line([self.at(parent), self.at(line)], LineKind::Bare));
            }
            let stub = |end| Item::Line([self.at(line), end], LineKind::Stub);
            items.extend(self.stubs(line).into_iter().map(stub));
        }
        for row in self.vertices(usize::MAX) {
            let places = Vec::from_iter(row.iter().map(|vertex| self.place(vertex)));
            let step = places.get(1).map_or(1.0, |next| next.x - places[0].x);
            for even in places.chunk_by(|one, next| (next.x - one.x - step).abs() < 1e-9) {
                items.push(Item::Vertices(
                    even[0],
                    Series { first: even[0].x, step, count: even.len() },
                ));
            }
        }
        items
    }

    fn vertices(&self, _most: usize) -> Vec<Vec<Stop>> {
        let row = |level| {
            let mut lines =
                Vec::from_iter(self.shown().filter(|&it| self.lines.level(it) == level));
            sort_by_key(&mut lines, |&line| self.across[line]);
            Vec::from_iter(lines.into_iter().map(|line| self.lines.coset(line).1))
        };
        self.levels.iter().map(row).collect()
    }
}
