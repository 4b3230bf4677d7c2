//! The Cayley graph turned about a vertical axis, from a wall of bricks to a tree.
//!
//! The main wall stays flat and the side walls that the paths use stand in front of it, as they do
//! face-on. Every other branch leans back, and is cut off after one row.

use super::camera::Camera;
use super::framing::Framing;
use super::lens::Lens;
use super::level::{Level, Levels};
use super::position::Position;
use super::relief::Relief;
use super::row::{Build, Projection, Row};
use super::side_walls::{LOWEST_ROW, SideWalls};
use super::stretch::ENDLESS;
use super::{lettering, path};
use crate::Letter;
use crate::scene::{
    Align, Clip, Key, Label, Layer, Pen, Role, Scene, Stroke, ease, line_width, polygon, signed,
};
use kurbo::{Affine, Point, Rect, Vec2};
use std::ops::Range;

/// Of the branches at a line, no more than this many are shown unless a path takes them.
const MOST_BRANCHES: u32 = 3;
/// How far back an unused branch leans, in depths. It must not reach the wall behind.
const LEAN_BACK: f64 = 0.7;
/// Half-way round, the share of the picture's height that is given up to show depth.
const TILT: f64 = 0.2;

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
    /// The main wall passes through this.
    pub sheet: &'a Position,
    /// The first is lettered.
    pub strands: &'a [Strand<'a>],
    /// Names for the ends of the first strands.
    pub ends: &'a [&'static str],
    /// A strand, one of its vertices, and a remark to pin there.
    pub marks: &'a [(usize, usize, String)],
}

/// The walls, seen from a little above.
struct Turntable<'a> {
    camera: &'a Camera,
    relief: &'a Relief,
    levels: Levels,
    projection: Projection,
    /// Of the angle through which it has turned.
    sin: f64,
}

impl Turned<'_> {
    /// Draws the graph `turn` of the way from face-on to side-on, and returns its face-on camera
    /// and the labels that are still to be placed.
    pub fn draw(
        &self,
        scene: &mut Scene,
        framing: Framing,
        lens: Lens,
        turn: f64,
    ) -> (Camera, Vec<Label>) {
        let words: Vec<&[Letter]> = self.strands.iter().map(|strand| strand.letters).collect();
        let mut levels =
            words.iter().fold(Levels::only(Level::GROUND), |all, word| all.union(Levels::of(word)));
        levels.high = levels.high.max(levels.low + if self.p == 2 { 3 } else { 2 });
        let headroom = vec![Letter::T; (levels.high - Level::GROUND) as usize];
        let all = [&words[..], &[&headroom]].concat();
        let camera = framing.if_cramped(framing.whole_at_true_scale(&all), &all);
        let camera = camera.unwrap_or_else(|| framing.overview(&all, self.sheet)).through(lens);

        let mut relief = Relief::within(self.p, self.sheet, &words, &[], u32::MAX);
        relief.choose_lean(&camera);
        let table = Turntable::new(&camera, &relief, levels, turn);
        let plots =
            relief.plots_among(&camera, &table.projection, table.draw_walls(scene, self.sheet));
        table.number_levels(
            scene,
            plots.iter().flat_map(|plot| plot.iter()).map(|at| at.x).fold(f64::MAX, f64::min),
        );

        let mut labels = vec![Label::named("S", plots[0][0], Role::Text)];
        let ends = self.ends.iter().zip(&plots);
        labels.extend(ends.map(|(name, plot)| Label::named(name, plot.end(), Role::Text)));
        for ((strand, vertex, remark), order) in self.marks.iter().zip(0..) {
            let (key, at) = (Key::of("mark").nth(order), plots[*strand][*vertex]);
            labels.push(Label::pill(key, at, Role::Cancel, remark).with_dot(6.0));
        }
        for (index, (Strand { letters, edges, stroke }, plot)) in
            self.strands.iter().zip(&plots).enumerate()
        {
            let (name, part) = (format!("strand {index}"), plot.part(edges.start..=edges.end));
            part.draw(scene, camera.bounds, Key::of(&name), Layer::Path, *stroke);
            path::draw_marks(scene, &camera, &name, &part, stroke.role);
            if index == 0 {
                let role = stroke.role.in_full();
                labels.extend(lettering::letters(&camera, &letters[edges.clone()], &part, role));
            }
        }
        (camera, labels)
    }
}

impl<'a> Turntable<'a> {
    fn new(camera: &'a Camera, relief: &'a Relief, levels: Levels, turn: f64) -> Self {
        let (sin, cos) = (turn * std::f64::consts::FRAC_PI_2).sin_cos();
        let (bounds, depths) = (camera.bounds, relief.deepest() + LEAN_BACK);
        let spacing =
            (bounds.width() * (0.8 / depths).min(0.28)).min((1.2 * camera.row_height()).max(60.0));
        let (width, thickness) = (bounds.width(), depths * spacing);
        let shrink = (width / (width * cos + thickness * sin)).min(1.0);
        let tilt = TILT * 2.0 * sin * cos;
        // What is nearer stands lower, by as much as the tilt has made room for.
        let sink = (tilt * bounds.height() / (width * sin + thickness * cos)).min(0.4);
        let per_depth = Vec2::new(-sin * shrink, cos * sink) * spacing;
        let turned = Affine::new([cos * shrink, sin * sink, 0.0, 1.0 - tilt, 0.0, 0.0]);
        let centre = bounds.center().to_vec2();
        let axis = centre - per_depth * (depths / 2.0 - LEAN_BACK);
        let projection = Projection {
            main_wall: Affine::translate(axis) * turned * Affine::translate(-centre),
            per_depth: per_depth + relief.shift(camera) * (1.0 - ease(sin, 0.0, 0.7)),
            across: bounds.x0..bounds.x1,
        };
        Self { camera, relief, levels, projection, sin }
    }

    fn on_line(&self, x: f64, level: Level, depth: f64) -> Point {
        self.projection.show(Point::new(x, self.camera.y(level)), depth)
    }

    fn draw_walls(&self, scene: &mut Scene, sheet: &Position) -> SideWalls {
        let Self { camera, relief, .. } = *self;
        if camera.row_height() < LOWEST_ROW {
            self.draw_bare_wall(scene);
            return SideWalls::default();
        }
        let (mut rows, mut walker) = (Vec::new(), camera.walker_at(sheet, self.levels));
        let is_seen = |level: &Level| camera.levels().contains(*level);
        for level in self.levels.iter().skip(1).filter(is_seen) {
            let line = relief.tree.nodes.iter().position(|it| it.on_sheet && it.level == level - 1);
            let unused = self.unused_branches(line, true).into_iter();
            let branches = unused.map(|(digit, back)| (digit as i32, -back, Build::Behind));
            for (aside, depth, build) in branches.chain([(0, 0.0, Build::Main)]) {
                walker.climb(level - 1 - walker.level());
                walker.walk(aside);
                walker.climb(1);
                let look = ([0.0, depth], build);
                rows.extend(Row::below(
                    &walker,
                    camera,
                    &self.projection,
                    [-ENDLESS, ENDLESS],
                    look,
                ));
                walker.climb(-1);
                walker.walk(-aside);
            }
        }
        let walls = SideWalls::under(relief, camera, &self.projection, 0..relief.words.len());
        let walls = walls.turned(rows, ease(self.sin, 0.0, 0.3));
        walls.draw(scene, camera, Key::of("walls"));
        self.draw_twigs(scene);
        walls
    }

    /// The branches at a line that no path takes: the digit of each, and how far back it leans.
    fn unused_branches(&self, line: Option<usize>, is_main: bool) -> Vec<(u32, f64)> {
        let children = line.into_iter().flat_map(|line| self.relief.tree.children(line));
        let mut used: Vec<u32> = children.map(|child| child.digit).collect();
        used.extend((is_main && !used.contains(&0)).then_some(0));
        let (p, reach) = (self.camera.p, LEAN_BACK * ease(self.sin, 0.0, 0.3));
        let count = p.min(MOST_BRANCHES).saturating_sub(used.len() as u32);
        let digits = (0..p).filter(|digit| !used.contains(digit)).zip(1..=count);
        digits.map(|(digit, order)| (digit, reach * f64::from(order) / f64::from(count))).collect()
    }

    /// A side wall's unused branches would hide the main wall, so they show only side-on.
    fn draw_twigs(&self, scene: &mut Scene) {
        let (tree, bounds) = (&self.relief.tree, self.camera.bounds);
        let mut twigs = Pen::new(bounds);
        for (line, node) in tree.nodes.iter().enumerate() {
            let (x, depth) = (bounds.center().x, self.relief.depths[line]);
            if !node.on_sheet && tree.children(line).next().is_some() {
                for (_, back) in self.unused_branches(Some(line), false) {
                    let tip = self.on_line(x, node.level + 1, depth - back);
                    twigs.stroke(self.on_line(x, node.level, depth), tip);
                }
            }
        }
        let twigs = scene.path(Key::of("twigs"), Layer::Bricks, twigs.segments);
        twigs.solid(Role::Muted, line_width::THICK).fade(ease(self.sin, 0.99, 0.999));
    }

    /// The main wall without its bricks, and the tree at its near end.
    fn draw_bare_wall(&self, scene: &mut Scene) {
        let (bounds, Levels { low, high }) = (self.camera.bounds, self.levels);
        let Rect { x0, x1, .. } = bounds;
        let corners = [(x0, high), (x1, high), (x1, low), (x0, low)]
            .map(|(x, level)| self.on_line(x, level, 0.0));
        let wall = polygon(&bounds.clip_polygon(&corners));
        scene.path(Key::of("wall"), Layer::Ground, wall).fill(Role::Sheet);
        let (mut tree, nodes) = (Pen::new(bounds), &self.relief.tree.nodes);
        let end = |node: usize| self.on_line(x1, nodes[node].level, self.relief.depths[node]);
        (1..nodes.len()).for_each(|node| tree.stroke(end(nodes[node].parent), end(node)));
        scene
            .path(Key::of("tree"), Layer::Grid, tree.segments)
            .solid(Role::BrickEdge, line_width::HAIR);
    }

    /// The numbers follow the main wall's far end, but keep left of the paths' `leftmost` x.
    fn number_levels(&self, scene: &mut Scene, leftmost: f64) {
        let (bounds, every) = (self.camera.bounds, (22.0 / self.camera.row_height()).ceil() as i32);
        for level in self.levels.iter().filter(|level| level.0 % every == 0) {
            let end = self.on_line(bounds.x0, level, 0.0);
            let x = end.x.min(leftmost - 8.0).max(bounds.x0);
            if (bounds.y0 + 6.0..bounds.y1 - 6.0).contains(&end.y) {
                let (key, at) = (Key::of("level").nth(level.0.into()), Point::new(x - 10.0, end.y));
                scene.note(key, at, &signed(level.0)).align(Align::End);
            }
        }
    }
}
