//! The lines of BS(m,n) that some words visit, as a tree that is sorted into walls.

use crate::scene::Key;
use crate::sheet::depths::{Line, Walls};
use crate::sheet::side_on::{Dot, SideView};
use crate::sheet::{Level, Levels};
use crate::word::Exponents;
use crate::{Letter, Word};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;

/// How many rows the main wall has beyond those that are visited, for a user who zooms out.
const SPARE_ROWS: i32 = 12;

/// A vertex. The default is S.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Stop {
    pub line: usize,
    pub x: BigInt,
}

pub(crate) struct Lines {
    pub(super) exponents: Exponents,
    /// The levels that are visited.
    pub(super) levels: Levels,
    /// The x that one `a` adds on each level, from the lowest spare one. It is (n/m)ʰ on level h,
    /// scaled so that all are whole numbers.
    edges: Vec<BigInt>,
    pub(super) all: Vec<Line>,
    /// For each line, the x of a joint of the row that it shares with its parent.
    pub(super) origins: Vec<BigInt>,
    /// How far each line stands in front of the main wall.
    pub(super) depths: Vec<f64>,
    pub(super) words: Vec<Vec<Letter>>,
    pub(super) paths: Vec<Vec<Stop>>,
}

impl Lines {
    /// The words all start at one vertex, on level `start`.
    pub fn of(exponents: Exponents, start: Level, words: &[&[Letter]]) -> Self {
        let own =
            words.iter().fold(Levels::only(Level::GROUND), |all, word| all.union(Levels::of(word)));
        let levels = Levels { low: own.low + start.0, high: own.high + start.0 };
        let mut lines = Self::unvisited(exponents, start, levels);
        lines.words = words.iter().map(|word| word.to_vec()).collect();
        for word in words {
            let path = lines.visit(Stop::default(), &mut word.iter().map(|&it| (it, 1.into())));
            lines.paths.push(path);
        }
        lines.choose_main_wall();
        lines.settle_depths();
        lines
    }

    /// Paths with no stop inside a run of `a`, which must keep to `levels`. Each is a word for
    /// its start, and its own. After them come paths from S to those starts.
    pub fn by_runs(exponents: Exponents, levels: Levels, paths: &[[&Word; 2]]) -> Self {
        let (mut lines, mut ways) = (Self::unvisited(exponents, Level::GROUND, levels), Vec::new());
        for [start, word] in paths {
            let start = lines.visit_runs(Stop::default(), start).pop().unwrap_or_default();
            // The word that was given may swing wide, and the side walls would widen with it.
            ways.push(lines.visit_runs(Stop::default(), &lines.route(&Stop::default(), &start)));
            let path = lines.visit_runs(start, word);
            lines.paths.push(path);
        }
        lines.paths.extend(ways);
        lines.choose_main_wall();
        lines
    }

    fn visit_runs(&mut self, start: Stop, word: &Word) -> Vec<Stop> {
        let mut steps = word.runs().flat_map(|(letter, count)| match letter.is_t() {
            true => vec![(letter, 1.into()); count.try_into().unwrap_or(0)],
            false => vec![(letter, count.into())],
        });
        self.visit(start, &mut steps)
    }

    fn unvisited(exponents: Exponents, start: Level, levels: Levels) -> Self {
        let (rows, lowest) = ((levels.rows() + 2 * SPARE_ROWS) as u32, levels.low - SPARE_ROWS);
        let [m, n] = [exponents.m, exponents.n].map(BigInt::from);
        let sign = if exponents.n < 0 && lowest.0.is_odd() { -1 } else { 1 };
        let edges = (0..=rows).map(|row| n.pow(row) * m.pow(rows - row) * sign).collect();
        let (all, origins) =
            (vec![Line { parent: 0, level: start, on_sheet: true }], vec![BigInt::ZERO]);
        let (depths, words, paths) = Default::default();
        Self { exponents, levels, edges, all, origins, depths, words, paths }
    }

    pub(super) fn settle_depths(&mut self) {
        self.depths = Walls::of(self.all.clone()).depths(u32::MAX, |_| true);
    }

    pub(super) fn edge(&self, level: Level) -> Option<&BigInt> {
        self.edges.get(usize::try_from(level - self.levels.low + SPARE_ROWS).ok()?)
    }

    /// The width of the bricks that hang from `top`.
    pub(super) fn brick(&self, top: Level) -> Option<BigInt> {
        Some(self.edge(top)?.abs() * self.exponents.m)
    }

    /// The lower and the upper line of the row that a line shares with its parent.
    pub(super) fn row(&self, line: usize) -> [usize; 2] {
        let parent = self.all[line].parent;
        if self.all[line].level < self.all[parent].level { [line, parent] } else { [parent, line] }
    }

    /// Each step is a letter, and for an `a` how many there are of it.
    fn visit(
        &mut self,
        start: Stop,
        steps: &mut dyn Iterator<Item = (Letter, BigInt)>,
    ) -> Vec<Stop> {
        let mut path = vec![start];
        for (letter, count) in steps {
            let Stop { line, x } = &path[path.len() - 1];
            let level = self.all[*line].level;
            path.push(if letter.is_t() {
                Stop { line: self.cross(*line, x, level + letter.rise()), x: x.clone() }
            } else {
                let edge = self.edge(level).expect("the level is visited");
                Stop { line: *line, x: x + edge * count * letter.sign() }
            });
        }
        path
    }

    /// The line on `level` to which the joint at `x` leads.
    pub(super) fn cross(&mut self, from: usize, x: &BigInt, level: Level) -> usize {
        let brick = self.brick(level.max(self.all[from].level)).expect("the level is visited");
        // Of two neighbours, the later one owns the row between them.
        let has_joint =
            |&other: &usize| (x - &self.origins[other.max(from)]).is_multiple_of(&brick);
        let known =
            self.neighbours(from).filter(|&other| self.all[other].level == level).find(has_joint);
        known.unwrap_or_else(|| {
            self.all.push(Line { parent: from, level, on_sheet: false });
            self.origins.push(x.clone());
            self.all.len() - 1
        })
    }

    pub(super) fn neighbours(&self, line: usize) -> impl Iterator<Item = usize> {
        let is_joined =
            move |&other: &usize| self.all[other].parent == line || self.all[line].parent == other;
        (0..self.all.len()).filter(move |&other| other != line).filter(is_joined)
    }

    /// It runs up and down from S, towards the end of the first word where it can.
    fn choose_main_wall(&mut self) {
        let end = self.paths.first().and_then(|path| path.last()).map(|stop| stop.line);
        let towards_end = Vec::from_iter(std::iter::successors(end, |&line| {
            (line > 0).then(|| self.all[line].parent)
        }));
        for rise in [1, -1] {
            let next = |&line: &usize| {
                let onward = self
                    .neighbours(line)
                    .filter(|&it| self.all[it].level == self.all[line].level + rise);
                onward.min_by_key(|it| !towards_end.contains(it))
            };
            for line in Vec::from_iter(std::iter::successors(Some(0), next)) {
                self.all[line].on_sheet = true;
            }
        }
    }

    pub(super) fn deepest(&self) -> f64 {
        self.depths.iter().copied().fold(0.0, f64::max)
    }

    /// The lines of `paths`, of which the last is the one that is walked.
    pub fn side_view(&self, paths: &[usize]) -> SideView {
        let visits = |path: &usize, line| self.paths[*path].iter().any(|stop| stop.line == line);
        let columns = self.columns();
        let [left, right] =
            columns.iter().fold([0.0_f64; 2], |[left, right], &it| [left.min(it), right.max(it)]);
        let dots = self.all.iter().zip(columns).enumerate().map(|(index, (&line, column))| Dot {
            line,
            key: Key::of("line").nth(index as i64),
            across: 0.5 + (column - (left + right) / 2.0) / (right - left + 1.0).max(4.0),
            is_shown: paths.iter().any(|path| visits(path, index)),
            is_visited: paths.last().is_some_and(|path| visits(path, index)),
        });
        let ends = paths.last().map_or([None; 2], |&path| {
            [self.paths[path].first(), self.paths[path].last()].map(|end| Some(end?.line))
        });
        let branching = [self.exponents.m, self.exponents.n].map(i32::unsigned_abs);
        SideView { dots: dots.collect(), branching, ends }
    }

    /// How far each line is from the main wall, side-on. A wall that is hinged on the main one goes to
    /// its left if on the right it would cross another, and takes its own branches with it.
    fn columns(&self) -> Vec<f64> {
        let (all, mut columns) = (&self.all, vec![0.0]);
        for (index, line) in all.iter().enumerate().skip(1) {
            let foot = |line| all[self.row(line)[0]].level;
            let crosses = |other: usize| {
                foot(other) == foot(index) && columns[other] > 0.0 && all[other].level != line.level
            };
            let is_left = if all[line.parent].on_sheet {
                (1..index).any(crosses)
            } else {
                columns[line.parent] < 0.0
            };
            columns.push(if is_left { -self.depths[index] } else { self.depths[index] });
        }
        columns
    }

    /// The x of a joint of the main wall that hangs from `top`.
    pub(super) fn main_joint(&self, top: Level) -> &BigInt {
        // Beyond the visited rows, the wall goes straight on from its last line.
        let owner = if top > self.all[0].level { top } else { top - 1 };
        let main = (0..self.all.len()).filter(|&line| self.all[line].on_sheet);
        &self.origins[main.min_by_key(|&line| (self.all[line].level - owner).abs()).unwrap_or(0)]
    }

    /// The least and the greatest x that these paths reach on a line, and then the ends of the whole
    /// bricks of its row that lie under that. There is always at least one brick.
    pub(super) fn stretch(&self, line: usize, paths: &[usize]) -> Option<[[BigInt; 2]; 2]> {
        let stops = paths.iter().flat_map(|&path| &self.paths[path]);
        let (xs, origin) =
            (stops.filter(|stop| stop.line == line).map(|stop| &stop.x), &self.origins[line]);
        let (least, most, brick) =
            (xs.clone().min()?, xs.max()?, self.brick(self.all[self.row(line)[1]].level)?);
        let first = (least - origin).div_floor(&brick);
        let last = (most - origin).div_ceil(&brick).max(&first + 1);
        Some([[least.clone(), most.clone()], [first, last].map(|count| count * &brick + origin)])
    }

    /// Each vertex at which a path first sets out on another wall, and whether it goes down there.
    pub fn departures(&self, path: usize) -> Vec<(usize, bool)> {
        let (stops, mut is_seen) = (&self.paths[path], vec![false; self.all.len()]);
        let mut found = Vec::new();
        for (vertex, ends) in stops.windows(2).enumerate() {
            let [from, to] = [&ends[0], &ends[1]].map(|stop| &self.all[stop.line]);
            if ends[1].line > ends[0].line && !std::mem::replace(&mut is_seen[ends[1].line], true) {
                let turns_back = self.all[from.parent].level == to.level;
                found.extend(
                    (self.depths[ends[1].line] != self.depths[ends[0].line] || turns_back)
                        .then_some((vertex, to.level < from.level)),
                );
            }
        }
        found
    }

    /// Whether a path ends at the level and the x of its start.
    pub fn closes_in_the_plane(&self, path: usize) -> bool {
        let end = self.paths[path].last().expect("a path has a start");
        end.x == BigInt::ZERO && self.all[end.line].level == self.all[0].level
    }
}
