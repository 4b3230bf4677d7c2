//! The Cayley graph turned about a vertical axis, from a sheet of bricks to a tree.
//!
//! Each edge of the tree is a row of bricks that runs the whole width of the picture. Rows never
//! cross, so painting them from back to front gives the right depth order.

use crate::Letter;
use crate::scene::canvas::{Canvas, polygon};
use crate::scene::draw::bricks::Course;
use crate::scene::draw::labels::{self, Label, Look, Places};
use crate::scene::draw::pen::Pen;
use crate::scene::draw::route;
use crate::scene::draw::word_line::{WordLine, draw_lines};
use crate::scene::geometry::{Point, Rect, ease, lerp, point};
use crate::scene::layout::Layout;
use crate::scene::shape::{Align, Ink, Key, Layer, Stroke};
use crate::scene::space::{Camera, Levels, Position, Tree};
use crate::scene::text::signed;
use crate::scene::{Scene, View, Viewport};

/// A tree with more lines is drawn as paths and an outline alone.
const MOST_ROWS: usize = 70;
const MOST_TRUE_LEVELS: i32 = 7;

/// The part of a word's path from its vertex `from` on.
pub(crate) struct Strand<'a> {
    pub letters: &'a [Letter],
    pub from: usize,
    pub stroke: Stroke,
}

pub(crate) struct Turned<'a> {
    pub p: u32,
    /// The front sheet passes through this.
    pub sheet: &'a Position,
    pub strands: &'a [Strand<'a>],
    /// Names for the ends of the first strands.
    pub ends: &'a [&'static str],
    /// A strand, one of its vertices, and a remark to pin there.
    pub marks: &'a [(usize, usize, String)],
}

/// An orthographic view from a little above.
struct Turntable {
    frame: Rect,
    cos: f64,
    sin: f64,
}

impl Turntable {
    fn new(frame: Rect, turn: f64) -> Self {
        // Half-angle form: nearly a steady turn, and exact at both ends.
        let square = turn * turn;
        Self { frame, cos: (1.0 - square) / (1.0 + square), sin: 2.0 * turn / (1.0 + square) }
    }

    /// A point of the face-on picture, on the line at `place` across the tree; 0 is in front.
    fn show(&self, flat: Point, place: f64) -> Point {
        let Self { frame, cos, sin } = *self;
        let from_centre = flat - frame.centre();
        let (along, across) = (from_centre.x / frame.width(), (place - 0.5) * 0.9);
        let tilt = 2.0 * sin * cos;
        let x = (along * cos + across * sin) / (cos + 0.9 * sin).max(1.0);
        let nearness = along * sin - across * cos;
        frame.centre()
            + point(
                x * frame.width(),
                from_centre.y * (1.0 - 0.2 * tilt) + nearness * 0.2 * tilt * frame.height(),
            )
    }
}

/// The lines that the strands visit, laid out.
struct Graph<'a> {
    camera: &'a Camera,
    table: Turntable,
    tree: Tree,
    places: Vec<f64>,
}

impl Turned<'_> {
    pub fn scene(&self, mut canvas: Canvas, viewport: &Viewport, lines: &[WordLine]) -> Scene {
        let layout = Layout::with_lines(viewport, lines.len() as u8, false);
        let words: Vec<&[Letter]> = self.strands.iter().map(|strand| strand.letters).collect();
        let mut levels =
            words.iter().fold(Levels::only(0), |all, word| all.union(Levels::of(word)));
        levels.high = levels.high.max(levels.low + if self.p == 2 { 3 } else { 2 });
        let is_low = viewport.view == View::Auto && levels.rows() <= MOST_TRUE_LEVELS;
        let mut framing = viewport.framing(self.p, layout.sheet);
        framing.view = if is_low { View::TrueScale } else { framing.view };
        let headroom = vec![Letter::T; levels.high as usize];
        let camera =
            viewport.lens.over(framing.overview(&[&words[..], &[&headroom]].concat(), self.sheet));

        let mut tree = Tree::new(self.p, self.sheet, levels);
        let paths: Vec<Vec<u32>> = words.iter().map(|word| tree.visit(word)).collect();
        if tree.nodes.len() <= MOST_ROWS / 3 {
            tree.add_neighbours(9);
        }
        let graph = Graph {
            camera: &camera,
            table: Turntable::new(camera.frame, viewport.turn),
            places: tree.spread(&|_| true),
            tree,
        };
        let points: Vec<Vec<Point>> = words.iter().map(|word| camera.trace(word)).collect();
        graph.draw(&mut canvas, self.sheet, self.strands, &paths, &points);

        let vertex = |strand: usize, index: usize| {
            graph.show(points[strand][index], paths[strand][index] as usize)
        };
        let mut labels = vec![Label::named("S", vertex(0, 0), Ink::Text)];
        labels.extend(self.ends.iter().enumerate().map(|(strand, name)| {
            Label::named(name, vertex(strand, words[strand].len()), Ink::Text)
        }));
        for ((strand, index, remark), order) in self.marks.iter().zip(0..) {
            let label = Label::new(
                Key::of("mark").nth(order),
                vertex(*strand, *index),
                Look::Pill,
                Ink::Cancel,
                remark,
            );
            labels.push(Label { dot: 6.0, ..label });
        }
        labels::draw(&mut canvas, camera.frame, &labels, &Places::new());
        draw_lines(&mut canvas, &layout, lines);
        Scene::new(canvas, viewport, Some(camera))
    }
}

impl Graph<'_> {
    fn show(&self, flat: Point, node: usize) -> Point {
        self.table.show(self.camera.frame.grow(2000.0).nearest(flat), self.places[node])
    }

    fn on_line(&self, x: f64, node: usize) -> Point {
        self.show(point(x, self.camera.y(self.tree.nodes[node].level)), node)
    }

    fn draw(
        &self,
        canvas: &mut Canvas,
        sheet: &Position,
        strands: &[Strand],
        paths: &[Vec<u32>],
        points: &[Vec<Point>],
    ) {
        let (frame, nodes) = (self.camera.frame, &self.tree.nodes);
        let has_rows = nodes.len() <= MOST_ROWS;
        // One pen for each strand on each line and on the row below it, or one for the whole strand.
        let slots = if has_rows { 2 * nodes.len() } else { 1 };
        let mut pens: Vec<Pen> = (0..slots * strands.len()).map(|_| Pen::new(frame)).collect();
        for (number, strand) in strands.iter().enumerate() {
            for index in strand.from..strand.letters.len() {
                let [from, to] = [index, index + 1].map(|index| paths[number][index] as usize);
                let slot = if has_rows { 2 * from.max(to) + usize::from(from == to) } else { 0 };
                let ends = [(index, from), (index + 1, to)]
                    .map(|(index, node)| self.show(points[number][index], node));
                pens[slot * strands.len() + number].stroke(ends[0], ends[1]);
            }
        }

        // A line is painted after every row that touches it, or a row would cover half its path.
        let mut depths = vec![f64::MAX; 2 * nodes.len()];
        for (index, node) in nodes.iter().enumerate() {
            depths[2 * index] = lerp(self.places[index], self.places[node.parent], 0.5);
            for line in [index, node.parent] {
                depths[2 * line + 1] = depths[2 * line + 1].min(depths[2 * index] - 1e-6);
            }
        }
        let mut order: Vec<(f64, usize)> = Vec::new();
        for (slot, &depth) in depths[..slots].iter().enumerate() {
            order.insert(order.partition_point(|&(other, _)| other >= depth), (depth, slot));
        }
        let joints = self.joint_origins(sheet);
        for (_, slot) in order {
            if has_rows && slot % 2 == 0 && slot > 0 {
                self.draw_row(canvas, slot / 2, joints[slot / 2]);
            }
            for (number, strand) in strands.iter().enumerate() {
                let index = slot * strands.len() + number;
                let segments = std::mem::take(&mut pens[index].segments);
                canvas
                    .path(Key::of("strand").nth(index as i64), Layer::Path, segments)
                    .stroke(strand.stroke);
            }
        }
        // However many rows hide a path, it shows faintly through them, with its vertices.
        for (number, strand) in strands.iter().enumerate().filter(|_| has_rows) {
            let vertices = points[number].iter().zip(&paths[number]).skip(strand.from);
            let shown: Vec<Point> =
                vertices.map(|(&at, &node)| self.show(at, node as usize)).collect();
            let key = Key::of("seen through").nth(number as i64);
            canvas
                .path(key, Layer::Piece, Pen::through(frame, &shown))
                .stroke(strand.stroke)
                .fade(0.25);
            route::draw_vertices(canvas, frame, key.nth(0), Layer::Marks, &shown, 2.6);
        }
        if !has_rows {
            let mut outline = Pen::new(frame);
            for (index, node) in nodes.iter().enumerate() {
                outline
                    .stroke(self.on_line(frame.left, node.parent), self.on_line(frame.left, index));
            }
            canvas
                .path(Key::of("outline"), Layer::Grid, outline.segments)
                .outline(Ink::Mortar, 1.2);
        }
        self.draw_level_numbers(canvas);
    }

    /// Each line's vertices: those of the front sheet, shifted by the digits on the way to it.
    fn joint_origins(&self, sheet: &Position) -> Vec<Option<Course>> {
        let courses = Course::all(self.camera, sheet);
        let course = |level: i32| courses.iter().find(|course| course.level == level);
        let mut shifts = vec![0.0; self.tree.nodes.len()];
        let lines = self.tree.nodes.iter().enumerate().map(|(index, node)| {
            let step = if index == 0 {
                0.0
            } else {
                course(node.level - 1).map_or(f64::NAN, |below| below.spacing)
            };
            shifts[index] = shifts[node.parent]
                + if node.digit == 0 { 0.0 } else { step * f64::from(node.digit) };
            let course = course(node.level).filter(|_| shifts[index].is_finite())?;
            Some(Course { origin: course.origin + shifts[index], ..*course })
        });
        lines.collect()
    }

    fn draw_row(&self, canvas: &mut Canvas, node: usize, course: Option<Course>) {
        let (frame, parent) = (self.camera.frame, self.tree.nodes[node].parent);
        let (key, is_front) = (Key::of("row").nth(node as i64), self.tree.nodes[node].on_sheet);
        let presence = if is_front { 1.0 } else { ease(self.table.sin, 0.0, 0.35) };
        let corners =
            [(frame.left, node), (frame.right, node), (frame.right, parent), (frame.left, parent)]
                .map(|(x, line)| self.on_line(x, line));
        let face = canvas.path(key, Layer::Path, polygon(&frame.clip_polygon(&corners)));
        face.fill(if is_front { Ink::Brick } else { Ink::Sheet })
            .fade(presence * if is_front { 0.36 } else { 0.5 });

        let mut mortar = Pen::new(frame);
        for (_, x) in course
            .iter()
            .filter(|course| course.spacing >= 14.0)
            .flat_map(|course| course.between(frame.left, frame.right))
        {
            mortar.stroke(self.on_line(x, node), self.on_line(x, parent));
        }
        mortar.stroke(corners[0], corners[1]);
        mortar.stroke(corners[3], corners[2]);
        mortar.stroke(corners[0], corners[3]);
        canvas
            .path(key.part("mortar"), Layer::Path, mortar.segments)
            .outline(Ink::Mortar, 1.1)
            .fade(presence);
        let edge = Pen::through(frame, &[corners[1], corners[2]]);
        canvas
            .path(key.part("edge"), Layer::Path, edge)
            .outline(Ink::BrickEdge, 1.5)
            .fade(presence);
    }

    /// Only face-on and side-on is a level one height across the picture.
    fn draw_level_numbers(&self, canvas: &mut Canvas) {
        let (frame, opacity) =
            (self.camera.frame, 1.0 - ease(self.table.sin * self.table.cos, 0.02, 0.12));
        let every = (18.0 / self.camera.row_height()).ceil() as i32;
        for level in self.tree.levels.iter().filter(|level| level % every == 0) {
            let at = point(frame.left - 6.0, self.camera.y(level));
            if (frame.top + 6.0..frame.bottom - 6.0).contains(&at.y) {
                canvas
                    .note(Key::of("level").nth(level.into()), at, &signed(level))
                    .align(Align::End)
                    .fade(opacity);
            }
        }
    }
}
