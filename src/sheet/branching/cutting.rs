//! The main wall between chosen levels and values of x, and the side walls under some paths.

use super::ground::{Ground, shrunk, tallest_row};
use super::lines::{Lines, Stop};
use super::routes::Wound;
use crate::scene::diagram::{Basis, Bricks, BricksKind, Item, LineKind, Place, Series};
use crate::scene::{ease, sort_by_key};
use crate::sheet::{Level, Levels, Window, lean};
use kurbo::{Point, Rect, Size, Vec2};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

/// In pixels: joints and vertices that are closer together are left out.
const FINEST_JOINTS: f64 = 4.0;
const FINEST_VERTICES: f64 = 11.0;
/// In pixels: how far the main wall goes on beyond the span, and the longest that its finest edge is.
pub(crate) const OVERHANG: f64 = 16.0;
const LONGEST_EDGE: f64 = 130.0;
/// In pixels: how much shows of the rows above and below the levels.
const FRINGE: f64 = 16.0;
/// Unless the paths need more, a span is no wider than this many of its finest edges.
const ROOMY_SPAN: u32 = 16;

pub(crate) struct Cutting {
    lines: Lines,
    levels: Levels,
    span: [BigInt; 2],
    /// If the span was chosen: how many of the lines' paths are drawn. The rest lead to points.
    drawn: Option<usize>,
    pub wound: Vec<Wound>,
}

/// The part of a line, or of the row that it owns, that is on show.
struct Piece {
    line: usize,
    ends: [BigInt; 2],
}

impl Cutting {
    /// Without a span, it has one that holds all the paths. The first `drawn` of those are on show.
    pub fn new(mut lines: Lines, levels: Levels, span: Option<[i64; 2]>, drawn: usize) -> Self {
        lines.extend_main_wall(Levels { low: levels.low - 1, high: levels.high + 1 });
        lines.settle_depths();
        let mut cutting = Self {
            lines,
            levels,
            span: Default::default(),
            drawn: span.map(|_| drawn),
            wound: Vec::new(),
        };
        cutting.span = match span {
            Some(span) => span.map(|x| cutting.lines.unit() * x),
            None => cutting.needed_span(),
        };
        cutting
    }

    /// In edges of the ground.
    pub fn span(&self) -> [f64; 2] {
        self.span.each_ref().map(|x| self.lines.rough(x))
    }

    /// What the paths need, and out to whole bricks as far as that leaves the paths their room.
    fn needed_span(&self) -> [BigInt; 2] {
        let (lines, mut span) = (&self.lines, [BigInt::ZERO, BigInt::ZERO]);
        let mut finest = self.finest_edge();
        for ends in lines.paths.iter().flat_map(|path| path.windows(2)) {
            span = hull(&span, &[ends[1].x.clone(), ends[1].x.clone()]);
            if ends[0].x != ends[1].x {
                finest = finest.min(lines.step(ends[0].line).abs());
            }
        }
        let width = |[left, right]: &[BigInt; 2]| right - left;
        let most = (width(&span) * 3_u8 / 2_u8).max(&finest * ROOMY_SPAN);
        let is_roomy = |wider: &[BigInt; 2]| width(wider) <= most;
        for piece in self.side_rows() {
            span = Some(hull(&span, &piece.ends)).filter(is_roomy).unwrap_or(span);
        }
        let whole_bricks = |top: Level| {
            let (brick, origin) = (lines.brick(top)?, &lines.origins[self.main_row(top)]);
            let first = (&span[0] - origin).div_floor(&brick);
            let last = (&span[1] - origin).div_ceil(&brick).max(&first + 1);
            Some([first, last].map(|count| count * &brick + origin))
        };
        // A row whose bricks are no wider than the paths shows what it is like as it stands.
        let is_wide = |top: &Level| lines.brick(*top).is_some_and(|brick| brick > width(&span));
        let choices =
            self.levels.iter().skip(1).filter(is_wide).filter_map(whole_bricks).filter(is_roomy);
        let [left, right] = choices.max_by_key(width).unwrap_or_else(|| span.clone());
        let least = &left + finest * 4;
        [left, right.max(least)]
    }

    fn finest_edge(&self) -> BigInt {
        let edge = |level| self.lines.step(self.main_line(level)).abs();
        edge(self.levels.low).min(edge(self.levels.high))
    }

    fn main_line(&self, level: Level) -> usize {
        let is_it = |line: &crate::sheet::depths::Line| line.on_sheet && line.level == level;
        self.lines.all.iter().position(is_it).expect("the main wall was extended")
    }

    /// The line that owns the row of the main wall that hangs from `top`.
    fn main_row(&self, top: Level) -> usize {
        self.main_line(top).max(self.main_line(top - 1))
    }

    /// The whole bricks under the paths and under the rows that stand on them, from back to front.
    fn side_rows(&self) -> Vec<Piece> {
        let (lines, all) = (&self.lines, Vec::from_iter(0..self.lines.paths.len()));
        let mut pieces: Vec<Piece> = Vec::new();
        for line in (1..lines.all.len()).rev().filter(|&line| !lines.all[line].on_sheet) {
            let Some([_, mut ends]) = lines.stretch(line, &all) else { continue };
            let brick = lines.brick(lines.level(lines.row(line)[1])).expect("it is crossed");
            // A wall that only points lie on is there to be seen, and so fills a chosen span.
            let is_bare = |drawn| lines.stretch(line, &all[..drawn]).is_none();
            if self.drawn.is_some_and(is_bare) {
                let [left, right] = self.span.each_ref().map(|x| x - &lines.origins[line]);
                let counts = [left.div_ceil(&brick), right.div_floor(&brick)];
                let whole = counts.map(|count| count * &brick + &lines.origins[line]);
                ends = if whole[0] < whole[1] { hull(&ends, &whole) } else { ends };
            }
            let rises = |line: usize| lines.row(line)[1] == line;
            let goes_on = |next: &&Piece| {
                lines.all[next.line].parent == line && rises(next.line) == rises(line)
            };
            for next in pieces.iter().filter(goes_on) {
                let [left, right] = next.ends.each_ref().map(|x| x - &lines.origins[line]);
                let counts = [left.div_floor(&brick), right.div_ceil(&brick)];
                ends = hull(&ends, &counts.map(|count| count * &brick + &lines.origins[line]));
            }
            pieces.push(Piece { line, ends });
        }
        pieces.retain(|it| {
            lines.row(it.line).iter().all(|&it| self.levels.contains(lines.level(it)))
        });
        sort_by_key(&mut pieces, |it| {
            (lines.depths[it.line], lines.depths[lines.all[it.line].parent])
        });
        pieces
    }

    /// Those that reach the span, cut to it.
    fn shown_side_rows(&self) -> Vec<Piece> {
        let cut = |Piece { line, ends: [left, right] }| {
            let ends = [left.max(self.span[0].clone()), right.min(self.span[1].clone())];
            (ends[0] <= ends[1]).then_some(Piece { line, ends })
        };
        self.side_rows().into_iter().filter_map(cut).collect()
    }

    fn shown_lines(&self) -> Vec<Piece> {
        let main = |level| Piece { line: self.main_line(level), ends: self.span.clone() };
        self.levels.iter().map(main).chain(self.shown_side_rows()).collect()
    }

    /// How many are on show; roughly, if there are very many.
    pub fn vertex_count(&self) -> f64 {
        let count = |Piece { line, ends }| {
            Self::count(&self.lines.origins[line], &self.lines.step(line).abs(), &ends).1
        };
        self.shown_lines().into_iter().map(count).sum()
    }

    /// The first of `origin` plus each multiple of `step` between two ends, and how many there are.
    fn count(origin: &BigInt, step: &BigInt, [left, right]: &[BigInt; 2]) -> (BigInt, f64) {
        let (first, last) = ((left - origin).div_ceil(step), (right - origin).div_floor(step));
        (&first * step + origin, (last - first + 1_u8).to_f64().unwrap_or(f64::MAX))
    }

    /// The same for drawing. It is empty if they are less than `finest` apart.
    fn series(&self, line: usize, step: &BigInt, ends: [f64; 2], finest: f64) -> Series {
        let (first, _) = Self::count(&self.lines.origins[line], step, &self.span);
        // Counted from the span, since the origin may be too far away for a float to keep them apart.
        let [before, first, step] = [&(&first - step), &first, step].map(|x| self.lines.rough(x));
        if step < finest {
            return Series::default();
        }
        let slack = 1e-6 * step;
        let is_inside = |x: &f64| (ends[0] - slack..=ends[1] + slack).contains(x);
        let earlier = (0..8).rev().map(|count| before - step * f64::from(count));
        let later = (0..).map(|count| first + step * f64::from(count));
        let mut all = earlier.chain(later.take_while(|&x| x <= ends[1] + slack)).filter(is_inside);
        let first = all.next();
        Series {
            first: first.unwrap_or(0.0),
            step,
            count: all.count() + usize::from(first.is_some()),
        }
    }

    fn on(&self, line: usize, x: f64) -> Place {
        Place::new(x, self.lines.level(line).height(), self.lines.depths[line])
    }

    /// The row that a line owns. `pixel` is the x that one pixel stands for.
    fn bricks(&self, line: usize, ends: [f64; 2], pixel: f64, kind: BricksKind) -> Bricks {
        let row = self.lines.row(line);
        let brick = self.lines.brick(self.lines.level(row[1])).expect("every row has its brick");
        let joints = self.series(line, &brick, ends, FINEST_JOINTS * pixel);
        let is_cut = ends.map(|end| !joints.iter().any(|x| (x - end).abs() < 0.01 * pixel));
        let shaded = self.wound.iter().filter(|wound| wound.line == line).map(|wound| {
            wound.ends.each_ref().map(|x| self.lines.rough(x).clamp(ends[0], ends[1]))
        });
        let shaded = shaded.filter(|[left, right]| left < right).collect();
        let left = row.map(|line| self.on(line, ends[0]));
        Bricks { left, right: ends[1], is_cut, joints, kind, shaded }
    }

    fn dots(&self, line: usize, ends: [f64; 2], pixel: f64) -> Item {
        let step = self.lines.step(line).abs();
        Item::Vertices(
            self.on(line, ends[0]),
            self.series(line, &step, ends, FINEST_VERTICES * pixel),
        )
    }

    /// The two ends of the line through the middles of some shaded bricks.
    pub fn middle_of(&self, wound: &Wound) -> [Place; 2] {
        let [foot, top] = self.lines.row(wound.line);
        wound
            .ends
            .each_ref()
            .map(|x| self.lines.rough(x))
            .map(|x| self.on(foot, x).lerp(self.on(top, x), 0.5))
    }

    /// How far one depth moves a line on the screen, face-on.
    fn lean(&self, basis: &Basis, room: Size) -> Vec2 {
        let (lines, row) = (&self.lines, -basis.level.y);
        let bounds = Rect::from_center_size(Point::ZERO, room * 4.0);
        let window =
            Window { left: 0.0, right: 1.0, bottom: 0.0, top: bounds.height() / row, bounds };
        let crossings = lines.paths.iter().flat_map(|path| path.windows(2));
        let uprights = crossings.filter(|ends| ends[0].line != ends[1].line).map(|ends| {
            lines.row(ends[0].line.max(ends[1].line)).map(|line| {
                (
                    basis.show(self.on(line, lines.rough(&(&ends[0].x - &self.span[0])))),
                    lines.depths[line],
                )
            })
        });
        lean::choose(&window, lines.deepest(), -1.0, uprights.collect()) * row
    }
}

fn hull(one: &[BigInt; 2], other: &[BigInt; 2]) -> [BigInt; 2] {
    [(&one[0]).min(&other[0]).clone(), (&one[1]).max(&other[1]).clone()]
}

impl Ground for Cutting {
    fn lines(&self) -> &Lines {
        &self.lines
    }

    fn levels(&self) -> Levels {
        self.levels
    }

    fn place(&self, vertex: &Stop) -> Place {
        self.on(vertex.line, self.lines.rough(&vertex.x))
    }

    fn frame(&self) -> Rect {
        let [left, right] = self.span();
        Rect::new(left, self.levels.low.height(), right, self.levels.high.height())
    }

    fn fit(&self, room: Size, turn: f64) -> (Basis, Rect) {
        let (frame, (sin, cos)) = (self.frame(), (turn * std::f64::consts::FRAC_PI_2).sin_cos());
        let unit =
            (room.width / frame.width()).min(LONGEST_EDGE / self.lines.rough(&self.finest_edge()));
        let row = (room.height / frame.height().max(1.0)).min(tallest_row(room));
        let mut basis =
            Basis { x: Vec2::new(unit, 0.0), level: Vec2::new(0.0, -row), ..Basis::default() };
        // It is seen from a little above, except face-on and side-on.
        let deepest = self.lines.deepest();
        let reach = (0.6 * room.width / (deepest + 0.5)).min(1.7 * row / (deepest + 0.1));
        // From any higher, a row that leans forwards would be seen edge-on.
        let tilt = cos * (0.3 * sin).min(0.3 * row / (reach * deepest.max(1.0)));
        basis.depth = self.lean(&basis, room) * (1.0 - ease(sin, 0.0, 0.7))
            + Vec2::new(-sin, cos * tilt) * reach;
        basis.x = Vec2::new(cos, sin * tilt) * unit;
        let ends = self
            .shown_lines()
            .into_iter()
            .flat_map(|Piece { line, ends }| ends.map(|x| self.place(&Stop { line, x })));
        shrunk(basis, &Vec::from_iter(ends), room)
    }

    fn items(&self, basis: &Basis) -> Vec<Item> {
        let (pixel, [left, right]) = (basis.x_scale().recip(), self.span());
        let overhang = (OVERHANG * pixel).min((right - left) / 8.0);
        // To one figure, which reads better in TikZ.
        let digit = 10_f64.powf(overhang.log10().floor());
        let overhang = (overhang / digit).floor() * digit;
        let (ends, Levels { low, high }) = ([left - overhang, right + overhang], self.levels);
        let mut items = vec![Item::Heading("The wall".into())];
        let fringe = (FRINGE / basis.level.length()).min(0.5);
        for (top, far_end) in [(low, 0), (high + 1, 1)] {
            let mut bricks = self.bricks(self.main_row(top), ends, pixel, BricksKind::Fringe);
            bricks.left[far_end] = bricks.left[1 - far_end].lerp(bricks.left[far_end], fringe);
            items.extend(
                (low < high).then(|| Item::Bricks(Bricks { shaded: Vec::new(), ..bricks })),
            );
        }
        for top in self.levels.iter().skip(1) {
            items.push(Item::Bricks(self.bricks(
                self.main_row(top),
                ends,
                pixel,
                BricksKind::Main,
            )));
        }
        let kind = if low < high { LineKind::Bed } else { LineKind::Bare };
        for line in self.levels.iter().map(|level| self.main_line(level)) {
            items.push(Item::Line(ends.map(|x| self.on(line, x)), kind));
            items.push(self.dots(line, [left, right], pixel));
        }
        let reaches = |it: &Piece| it.ends[0] <= self.span[1] && self.span[0] <= it.ends[1];
        for Piece { line, ends: whole } in self.side_rows().into_iter().filter(reaches) {
            let (row, whole) = (self.lines.row(line), whole.map(|x| self.lines.rough(&x)));
            let [ends, dotted] =
                [ends, [left, right]].map(|[left, right]| whole.map(|x| x.clamp(left, right)));
            items.push(Item::Heading("A row of a side wall".into()));
            items.push(Item::Bricks(self.bricks(line, ends, pixel, BricksKind::Side)));
            items.extend(row.map(|line| Item::Line(ends.map(|x| self.on(line, x)), LineKind::Bed)));
            items.extend(row.map(|line| self.dots(line, dotted, pixel)));
        }
        items
    }

    fn vertices(&self, most: usize) -> Vec<Vec<Stop>> {
        let row = |Piece { line, ends }| {
            let step = self.lines.step(line).abs();
            let (first, count) = Self::count(&self.lines.origins[line], &step, &ends);
            let count = if count > most as f64 { 0 } else { count as usize };
            Vec::from_iter((0..count).map(|index| Stop { line, x: &first + &step * index }))
        };
        self.shown_lines().into_iter().map(row).collect()
    }
}
