//! The Cayley graph turned about a vertical axis, from a sheet of bricks to a tree.
//!
//! Each edge of the tree is a row of bricks that runs the whole width of the picture. Rows never
//! cross, so painting them from back to front gives the right depth order.

use super::camera::Camera;
use super::course::Course;
use super::framing::{Framing, View};
use super::lens::Lens;
use super::level::{Level, Levels};
use super::position::Position;
use super::tree::Tree;
use super::{bricks, path};
use crate::Letter;
use crate::scene::{
    Align, Clip, Ink, Key, Label, Layer, Look, Pen, Places, RectExt, Scene, Stroke, ease, labels,
    lerp, polygon, signed,
};
use kurbo::{Point, Rect, Vec2};
use std::ops::Range;

/// A tree with more lines is drawn as paths and an outline alone.
const MOST_ROWS: usize = 70;
const MOST_TRUE_LEVELS: i32 = 7;
/// Side-on, the share of the picture's width that the tree takes.
const TREE_WIDTH: f64 = 0.9;
/// Half-way round, the share of the picture's height that is given up to show depth.
const TILT: f64 = 0.2;

/// What is painted at one depth: the line of a node of the tree, or the row of bricks below it.
#[derive(Clone, Copy, PartialEq)]
enum Slab {
    Row(usize),
    Line(usize),
}

impl Slab {
    /// Where an edge between two nodes lies. A child comes after its parent.
    fn of_edge(from: usize, to: usize) -> Self {
        if from == to { Self::Line(from) } else { Self::Row(from.max(to)) }
    }

    /// Its place in a list that has each node's row and then its line.
    fn index(self) -> usize {
        match self {
            Self::Row(node) => 2 * node,
            Self::Line(node) => 2 * node + 1,
        }
    }
}

/// Some edges of a word's path.
pub(crate) struct Strand<'a> {
    pub letters: &'a [Letter],
    pub edges: Range<usize>,
    pub stroke: Stroke,
}

impl<'a> Strand<'a> {
    pub fn whole(letters: &'a [Letter], stroke: Stroke) -> Self {
        Self { letters, edges: 0..letters.len(), stroke }
    }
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
    bounds: Rect,
    cos: f64,
    sin: f64,
}

impl Turntable {
    fn new(bounds: Rect, turn: f64) -> Self {
        // Half-angle form: nearly a steady turn, and exact at both ends.
        let square = turn * turn;
        Self { bounds, cos: (1.0 - square) / (1.0 + square), sin: 2.0 * turn / (1.0 + square) }
    }

    /// A point of the face-on picture, on the line at `place` across the tree; 0 is in front.
    fn show(&self, flat: Point, place: f64) -> Point {
        let Self { bounds, cos, sin } = *self;
        let from_centre = flat - bounds.center();
        let (along, across) = (from_centre.x / bounds.width(), (place - 0.5) * TREE_WIDTH);
        let tilt = 2.0 * sin * cos;
        let x = (along * cos + across * sin) / (cos + TREE_WIDTH * sin).max(1.0);
        let nearness = along * sin - across * cos;
        bounds.center()
            + Vec2::new(
                x * bounds.width(),
                from_centre.y * (1.0 - TILT * tilt) + nearness * TILT * tilt * bounds.height(),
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
    /// Draws the graph `turn` of the way from face-on to side-on, and returns its face-on camera.
    pub fn draw(&self, scene: &mut Scene, mut framing: Framing, lens: Lens, turn: f64) -> Camera {
        let words: Vec<&[Letter]> = self.strands.iter().map(|strand| strand.letters).collect();
        let mut levels =
            words.iter().fold(Levels::only(Level::GROUND), |all, word| all.union(Levels::of(word)));
        levels.high = levels.high.max(levels.low + if self.p == 2 { 3 } else { 2 });
        let is_low = framing.view == View::Auto && levels.rows() <= MOST_TRUE_LEVELS;
        framing.view = if is_low { View::TrueScale } else { framing.view };
        let headroom = vec![Letter::T; (levels.high - Level::GROUND) as usize];
        let camera = lens.over(framing.overview(&[&words[..], &[&headroom]].concat(), self.sheet));

        let mut tree = Tree::new(self.p, self.sheet, levels);
        let paths: Vec<Vec<u32>> = words.iter().map(|word| tree.visit(word)).collect();
        if tree.nodes.len() <= MOST_ROWS / 3 {
            tree.add_neighbours(9);
        }
        let graph = Graph {
            camera: &camera,
            table: Turntable::new(camera.bounds, turn),
            places: tree.spread(|_| true),
            tree,
        };
        let points: Vec<Vec<Point>> = words.iter().map(|word| camera.plot(word)).collect();
        graph.draw(scene, self.sheet, self.strands, &paths, &points);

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
        labels::draw(scene, camera.bounds, &labels, &Places::new());
        camera
    }
}

impl Graph<'_> {
    fn show(&self, flat: Point, node: usize) -> Point {
        self.table.show(self.camera.bounds.inset(2000.0).nearest(flat), self.places[node])
    }

    fn on_line(&self, x: f64, node: usize) -> Point {
        self.show(Point::new(x, self.camera.y(self.tree.nodes[node].level)), node)
    }

    fn draw(
        &self,
        scene: &mut Scene,
        sheet: &Position,
        strands: &[Strand],
        paths: &[Vec<u32>],
        points: &[Vec<Point>],
    ) {
        let (bounds, nodes) = (self.camera.bounds, &self.tree.nodes);
        let has_rows = nodes.len() <= MOST_ROWS;
        // Without rows there is no depth, and the root's row, which has no bricks, holds everything.
        let slabs = if has_rows { self.back_to_front() } else { vec![Slab::Row(0)] };
        let pen_of = |slab: Slab, strand: usize| slab.index() * strands.len() + strand;
        let mut pens: Vec<Pen> =
            (0..slabs.len() * strands.len()).map(|_| Pen::new(bounds)).collect();
        for (number, strand) in strands.iter().enumerate() {
            for index in strand.edges.clone() {
                let [from, to] = [index, index + 1].map(|index| paths[number][index] as usize);
                let slab = if has_rows { Slab::of_edge(from, to) } else { slabs[0] };
                let ends = [(index, from), (index + 1, to)]
                    .map(|(index, node)| self.show(points[number][index], node));
                pens[pen_of(slab, number)].stroke(ends[0], ends[1]);
            }
        }

        let joints = self.joint_origins(sheet);
        for slab in slabs {
            if let Slab::Row(node @ 1..) = slab {
                self.draw_row(scene, node, joints[node]);
            }
            for (number, strand) in strands.iter().enumerate() {
                let pen = pen_of(slab, number);
                let segments = std::mem::take(&mut pens[pen].segments);
                scene
                    .path(Key::of("strand").nth(pen as i64), Layer::Path, segments)
                    .stroke(strand.stroke);
            }
        }
        // However many rows hide a path, it shows faintly through them, with its vertices.
        for (number, strand) in strands.iter().enumerate().filter(|_| has_rows) {
            let vertices = points[number]
                .iter()
                .zip(&paths[number])
                .take(strand.edges.end + 1)
                .skip(strand.edges.start);
            let shown: Vec<Point> =
                vertices.map(|(&at, &node)| self.show(at, node as usize)).collect();
            let key = Key::of("seen through").nth(number as i64);
            scene
                .path(key, Layer::Piece, Pen::through(bounds, &shown))
                .stroke(strand.stroke)
                .fade(0.25);
            scene
                .path(key.nth(0), Layer::Marks, path::vertex_dots(bounds, &shown))
                .outline(Ink::Card, 2.6);
        }
        if !has_rows {
            let mut outline = Pen::new(bounds);
            for (index, node) in nodes.iter().enumerate() {
                outline
                    .stroke(self.on_line(bounds.x0, node.parent), self.on_line(bounds.x0, index));
            }
            scene
                .path(Key::of("outline"), Layer::Grid, outline.segments)
                .outline(Ink::BrickEdge, 1.0)
                .fade(0.5);
        }
        self.draw_level_numbers(scene);
    }

    /// A line is painted after every row that touches it, or a row would cover half its path.
    fn back_to_front(&self) -> Vec<Slab> {
        const JUST_IN_FRONT: f64 = 1e-6;
        let nodes = &self.tree.nodes;
        let row_depth = |node: usize| lerp(self.places[node], self.places[nodes[node].parent], 0.5);
        let mut line_depths = vec![f64::MAX; nodes.len()];
        for (index, node) in nodes.iter().enumerate() {
            for line in [index, node.parent] {
                line_depths[line] = line_depths[line].min(row_depth(index) - JUST_IN_FRONT);
            }
        }
        let mut order: Vec<(f64, Slab)> = Vec::new();
        for (node, line_depth) in line_depths.into_iter().enumerate() {
            order.extend([(row_depth(node), Slab::Row(node)), (line_depth, Slab::Line(node))]);
        }
        order.sort_by(|one, other| other.0.total_cmp(&one.0));
        order.into_iter().map(|(_, slab)| slab).collect()
    }

    /// Each line's vertices: those of the front sheet, shifted by the digits on the way to it.
    fn joint_origins(&self, sheet: &Position) -> Vec<Option<Course>> {
        let courses = Course::all(self.camera, sheet);
        let course = |level: Level| courses.iter().find(|course| course.level == level);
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

    fn draw_row(&self, scene: &mut Scene, node: usize, course: Option<Course>) {
        let (bounds, parent) = (self.camera.bounds, self.tree.nodes[node].parent);
        let (key, is_front) = (Key::of("row").nth(node as i64), self.tree.nodes[node].on_sheet);
        let presence = if is_front { 1.0 } else { ease(self.table.sin, 0.0, 0.35) };
        let corners =
            [(bounds.x0, node), (bounds.x1, node), (bounds.x1, parent), (bounds.x0, parent)]
                .map(|(x, line)| self.on_line(x, line));
        let face = scene.path(key, Layer::Path, polygon(&bounds.clip_polygon(&corners)));
        face.fill(if is_front { Ink::Sheet } else { Ink::OtherSheet }).fade(presence * 0.78);

        let (mut mortar, mut vertices) = (Pen::new(bounds), Pen::new(bounds));
        let course = course.filter(|course| course.spacing >= 14.0);
        for (_, x) in course.iter().flat_map(|course| course.between(bounds.x0, bounds.x1)) {
            mortar.stroke(self.on_line(x, node), self.on_line(x, parent));
            vertices.dot(self.on_line(x, node));
        }
        mortar.stroke(corners[0], corners[1]);
        mortar.stroke(corners[3], corners[2]);
        let width = bricks::mortar(
            self.camera.row_height().min(course.map_or(30.0, |course| course.spacing)),
        );
        let mortar = scene.path(key.part("mortar"), Layer::Path, mortar.segments);
        mortar.outline(Ink::Mortar, width.min(3.5)).fade(presence);
        let vertices = scene.path(key.part("vertices"), Layer::Path, vertices.segments);
        vertices.outline(Ink::BrickEdge, 4.0).fade(if is_front { 0.6 } else { 0.0 });
        let edge = Pen::through(bounds, &[corners[1], corners[2]]);
        scene
            .path(key.part("edge"), Layer::Path, edge)
            .outline(if is_front { Ink::BrickEdge } else { Ink::Muted }, 1.5)
            .fade(presence);
    }

    /// Only face-on and side-on is a level one height across the picture.
    fn draw_level_numbers(&self, scene: &mut Scene) {
        let (bounds, opacity) =
            (self.camera.bounds, 1.0 - ease(self.table.sin * self.table.cos, 0.02, 0.12));
        let every = (18.0 / self.camera.row_height()).ceil() as i32;
        for level in self.tree.levels.iter().filter(|level| level.0 % every == 0) {
            let at = Point::new(bounds.x0 - 6.0, self.camera.y(level));
            if (bounds.y0 + 6.0..bounds.y1 - 6.0).contains(&at.y) {
                scene
                    .note(Key::of("level").nth(level.0.into()), at, &signed(level.0))
                    .align(Align::End)
                    .fade(opacity);
            }
        }
    }
}
