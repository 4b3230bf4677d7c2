//! Paints the items of a diagram, with the bricks that every other picture has.

use super::bricks::{self, Joint};
use super::row::{Build, Row};
use super::side_walls::SideWalls;
use super::window::Window;
use crate::scene::diagram::{
    Basis, Bricks, BricksKind, DOT_RADIUS, Item, LEGEND_ROW, LineKind, Mark, Naming, Place,
    RING_RADIUS, SAMPLE, arrow_size, stroke_of_hidden, stroke_of_path,
};
use crate::scene::{
    Align, Key, Layer, Pen, PointExt, Role, Scene, Stroke, Text, ease, gap, line_width,
};
use kurbo::{Point, Rect, Size, Vec2};
use std::ops::Range;

pub(crate) struct Painter {
    pub basis: Basis,
    window: Window,
    turn: f64,
    /// The side walls that have been painted, which hide what is behind them.
    screens: Vec<Row>,
    /// The joints that have been painted, which a name had better not cover.
    pub joints: Vec<Joint>,
    painted: i64,
}

impl Painter {
    pub fn new(basis: Basis, bounds: Rect, turn: f64) -> Self {
        let top = bounds.height() / basis.level.length();
        let window = Window { left: 0.0, right: 1.0, bottom: 0.0, top, bounds };
        Self { basis, window, turn, screens: Vec::new(), joints: Vec::new(), painted: 0 }
    }

    /// The parts of a straight way that are behind a wall, as shares of its length, in order.
    pub fn hider(&self) -> impl Fn([Place; 2]) -> Vec<Range<f64>> + use<> {
        let (walls, basis) = (SideWalls::of(self.screens.clone(), Vec2::ZERO), self.basis);
        move |ends| {
            walls
                .hidden(ends.map(|end| (basis.show(Place { aside: Vec2::ZERO, ..end }), end.depth)))
        }
    }

    pub fn paint(&mut self, scene: &mut Scene, item: &Item) {
        self.painted += 1;
        let (key, basis, bounds) =
            (Key::of("item").nth(self.painted), self.basis, self.window.bounds);
        match item {
            Item::Heading(_) => {}
            Item::Bricks(bricks) => self.paint_bricks(scene, key, bricks),
            Item::Line([from, to], kind) => {
                let (layer, stroke) = match kind {
                    LineKind::Bed => (Layer::Bricks, Stroke::solid(Role::Edge, line_width::HAIR)),
                    LineKind::Bare => {
                        (Layer::Under, Stroke::solid(Role::BrickEdge, line_width::HAIR))
                    }
                    LineKind::Stub => {
                        (Layer::Under, Stroke::dotted(Role::BrickEdge, line_width::THIN))
                    }
                };
                scene.line(key, layer, basis.show(*from), basis.show(*to)).stroke(stroke);
            }
            Item::Vertices(line, xs) => {
                let is_behind = self.hider();
                let seen = xs
                    .iter()
                    .map(|x| Place { x, ..*line })
                    .filter(|&at| is_behind([at; 2]).is_empty());
                let dots = Vec::from_iter(seen.map(|at| basis.show(at)));
                let role = if line.depth > 0.0 { Role::OtherVertex } else { Role::Vertex };
                // They show through a path, so that its edges can be counted.
                scene.dots(key, Layer::Marks, bounds, &dots).solid(role, line_width::DOT + 1.5);
            }
            Item::Path { path, is_hidden, corners } => {
                let stroke =
                    if *is_hidden { stroke_of_hidden(*path) } else { stroke_of_path(*path) };
                let points = Vec::from_iter(corners.iter().map(|corner| basis.show(corner.0)));
                let line = Pen::through(bounds, &points);
                // Or the edge would fill the gaps between its dashes.
                let channel = scene.path(key.part("channel"), Layer::Glow, line.clone());
                channel
                    .solid(Role::Paper, stroke.width + line_width::THIN)
                    .fade(f64::from(!is_hidden));
                scene.path(key, Layer::Path, line).stroke(stroke);
                for (index, ends) in points.windows(2).enumerate() {
                    let Some(share) = corners[index + 1].1 else { continue };
                    let (heading, size) = (ends[0].towards(ends[1]), arrow_size(*path));
                    let tip = ends[0].lerp(ends[1], share) + heading * (size / 2.0);
                    scene.arrowhead(key.nth(index as i64), tip, heading, size).fill(stroke.role);
                }
            }
            Item::Dot(at, mark) => {
                let (layer, radius, fill, rim) = match mark {
                    Mark::Point => (Layer::Cards, DOT_RADIUS + 0.7, Role::Text, Role::Paper),
                    Mark::HiddenPoint => (Layer::Cards, DOT_RADIUS - 0.7, Role::Paper, Role::Text),
                    Mark::InBall => (Layer::Under, RING_RADIUS, Role::Focus, Role::Text),
                };
                scene
                    .circle(key, layer, basis.show(*at), radius)
                    .fill(fill)
                    .solid(rim, line_width::HAIR);
            }
            Item::Text { at, side, gap, naming, text, .. } => {
                let rect = text_box(basis.show(*at), *side, *gap, *naming, text);
                if !matches!(naming, Naming::Level | Naming::Brick) {
                    let clearing =
                        scene.rect(key.part("clearing"), Layer::Glow, rect.inset(-1.0), 4.0);
                    clearing.fill(Role::Clearing).holding(key);
                }
                let shape =
                    scene.text(key, rect.center(), naming.size(), naming.role(), text.clone());
                shape.bold(*naming == Naming::Distance);
            }
            Item::Legend(at, rows) => paint_legend(scene, key, basis.show(*at), rows),
        }
    }

    fn paint_bricks(&mut self, scene: &mut Scene, key: Key, bricks: &Bricks) {
        let Bricks { left: [foot, top], right, is_cut, joints, kind, shaded } = bricks;
        let joints = |[left, right]: [f64; 2]| {
            let slack = 1e-6 * (right - left);
            let inner = joints.iter().filter(|&x| left + slack < x && x < right - slack);
            let joint = |x| {
                let [bottom, top] = [foot, top].map(|end| self.basis.show(Place { x, ..*end }));
                Joint { top, bottom }
            };
            Vec::from_iter([left].into_iter().chain(inner).chain([right]).map(joint))
        };
        let build = if *kind == BricksKind::Side { Build::Standing } else { Build::Main };
        let (depths, window) = ([foot.depth, top.depth], &self.window);
        let row = Row { joints: joints([foot.x, *right]), depths, build, torn: *is_cut };
        if *kind == BricksKind::Fringe {
            scene.path(key, Layer::Ground, row.faces(window)).fill(Role::Sheet).fade(0.55);
            return;
        }
        let shift = self.basis.depth * (1.0 - self.turn);
        let wall =
            SideWalls::of(vec![row.clone()], shift).turned(Vec::new(), ease(self.turn, 0.9, 1.0));
        wall.draw(scene, window, key);
        if bricks.joints.step == 0.0 {
            // The grey of edges that are too many to tell apart. Left bare, it would pass for one brick.
            scene
                .path(key.part("fine"), Layer::Bricks, row.faces(window))
                .fill(Role::BrickEdge)
                .fade(0.22);
        }
        for (&ends, index) in shaded.iter().zip(0..) {
            let key = key.part("shaded").nth(index);
            bricks::draw_bright(scene, window, key, &joints(ends));
            // Darker on a side wall, or it would merge with shading behind it.
            let wash = bricks::draw_bright(scene, window, key.part("wash"), &joints(ends));
            wash.fill(Role::BrickEdge).fade(if *kind == BricksKind::Side { 0.2 } else { 0.0 });
        }
        if !shaded.is_empty() {
            let mut edges = Pen::new(window.bounds);
            row.trace_edges(&mut edges);
            scene
                .path(key.part("over"), Layer::Bricks, edges.segments)
                .solid(Role::Edge, line_width::HAIR);
        }
        let [first, last] = is_cut.map(usize::from);
        self.joints.extend(&row.joints[first..row.joints.len() - last]);
        self.screens.extend((*kind == BricksKind::Side).then_some(row));
    }
}

/// The room that a text of a diagram takes, with some to spare for the wider fonts of LaTeX.
pub(crate) fn text_box(at: Point, side: Vec2, gap: f64, naming: Naming, text: &Text) -> Rect {
    let size = naming.size();
    let size = Size::new(1.1 * text.width_in(size, naming == Naming::Distance) + 3.0, size + 2.0);
    let way = Vec2::new(side.x * (gap + size.width / 2.0), side.y * (gap + size.height / 2.0));
    Rect::from_center_size(at + way, size)
}

/// From the start of an entry of a legend to that of the next.
pub(crate) fn entry_width(text: &Text) -> f64 {
    SAMPLE + gap::NEAR + 1.05 * text.width(Naming::Word.size()) + 2.0 * gap::WIDE
}

fn paint_legend(scene: &mut Scene, key: Key, corner: Point, rows: &[Vec<(Option<usize>, Text)>]) {
    for (row, entries) in rows.iter().enumerate() {
        let mut at = corner + Vec2::new(0.0, LEGEND_ROW * row as f64);
        for (path, text) in entries {
            let (key, end) =
                (key.nth(path.map_or(-1, |it| it as i64)), at + Vec2::new(SAMPLE, 0.0));
            if let Some(path) = path {
                scene.line(key, Layer::Marks, at, end).stroke(stroke_of_path(*path));
            } else {
                let brick = Rect::from_points(at, end).inflate(0.0, 8.0);
                scene.rect(key, Layer::Marks, brick, 3.0).fill(Role::Brick);
            }
            let (start, size) = (end + Vec2::new(gap::NEAR, 0.0), Naming::Word.size());
            let role = path.map_or(Role::Text, |path| stroke_of_path(path).role);
            scene.text(key.part("text"), start, size, role, text.clone()).align(Align::Start);
            at.x += entry_width(text);
        }
    }
}
