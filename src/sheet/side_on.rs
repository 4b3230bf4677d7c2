//! The walls from the side, where each line is a dot and each row of bricks a branch.

use super::depths::Line;
use super::level::{Level, Levels};
use super::window::Window;
use crate::scene::{
    DiscLook, Key, Layer, Pen, PointExt, RectExt, Role, Scene, gap, lerp, line_width,
};
use kurbo::{Point, Rect, Vec2};

/// Up to this many branches, each is a shape of its own and can slide.
pub(super) const MOST_BRANCHES: usize = 90;
/// No more branches than this are drawn on one side of a dot, unless a path takes them.
pub(crate) const MOST_TWIGS: u32 = 5;
/// The radius of the discs at S and E.
const DISC: f64 = 9.0;

/// A line of the graph, seen from its end.
pub(super) struct Dot {
    pub line: Line,
    /// Names it from one word to the next.
    pub key: Key,
    /// Its place across the tree, from 0 to 1.
    pub across: f64,
    pub is_shown: bool,
    pub is_visited: bool,
}

pub(crate) struct SideView {
    pub(super) dots: Vec<Dot>,
    /// How many branches to show at each visited line, downwards and upwards.
    pub(super) branching: [u32; 2],
    /// The dots of S and E, where the path has those ends.
    pub ends: [Option<usize>; 2],
}

/// The part of `area` that is under the title.
pub(super) fn under_title(area: Rect) -> Rect {
    Rect { y0: area.y0 + 26.0, y1: area.y1 - gap::NEAR, ..area }
}

impl SideView {
    /// `role` is that of the path.
    pub fn draw(&self, scene: &mut Scene, area: Rect, window: &Window, title: &str, role: Role) {
        let (inner, dots) = (under_title(area), &self.dots);
        let levels =
            dots.iter().fold(Levels::only(dots[0].line.level), |all, dot| all.with(dot.line.level));
        // Level with the wall where that shows the whole tree; else a map with the window marked.
        let is_level =
            window.y(levels.high) >= inner.y0 - gap::NEAR && window.y(levels.low) <= inner.y1;
        let rows = f64::from(levels.rows().max(1));
        let map_y =
            |level: f64| lerp(inner.y1, inner.y0, ((level - levels.low.height()) / rows).max(0.0));
        let y = |level: Level| if is_level { window.y(level) } else { map_y(level.height()) };
        let seen = Rect { y0: map_y(window.top) - 3.0, y1: map_y(window.bottom) + 3.0, ..area };
        scene
            .rect(Key::of("window"), Layer::Ground, seen, 5.0)
            .fill(Role::Sheet)
            .fade(if is_level { 0.0 } else { 0.4 });
        scene.note(Key::of("side-on"), Point::new(area.center().x, area.y0 + gap::NEAR), title);

        let x = |across| lerp(area.x0 + DISC, area.x1 - DISC, across);
        let place = |index: usize| Point::new(x(dots[index].across), y(dots[index].line.level));
        let is_few = dots.len() <= MOST_BRANCHES;
        // A branch is a row of bricks seen from its end, and has that row's colour under the path.
        let looks = [
            (Role::OtherSheet, line_width::PATH, Layer::Grid),
            (Role::Brick, line_width::BAND, Layer::Bricks),
            (role, line_width::MEDIUM, Layer::Path),
        ];
        let mut pens = [0; 3].map(|_| Pen::new(area));
        for (index, dot) in dots.iter().enumerate().skip(1).filter(|(_, dot)| dot.is_shown) {
            let (from, is_walked) =
                (place(dot.line.parent), dot.is_visited && dots[dot.line.parent].is_visited);
            for look in
                [Some(usize::from(dot.line.on_sheet)), is_walked.then_some(2)].into_iter().flatten()
            {
                let (role, width, layer) = looks[look];
                if is_few {
                    scene
                        .line(dot.key.nth(look as i64), layer, from, place(index))
                        .solid(role, width);
                } else {
                    pens[look].stroke(from, place(index));
                }
            }
        }
        for ((pen, (role, width, layer)), index) in pens.into_iter().zip(looks).zip(0..) {
            scene
                .path(Key::of("branches").nth(index), layer, pen.segments)
                .solid(role, width * 0.6);
        }
        let reach = ((y(levels.low) - y(levels.low + 1)) * 0.3).min(area.width() / 7.0);
        for (index, dot) in
            dots.iter().enumerate().filter(|(_, dot)| is_few && dot.is_visited && reach > 5.0)
        {
            scene.circle(dot.key.part("dot"), Layer::Marks, place(index), 3.5).fill(role);
            let mut twigs = Pen::new(Rect { y0: inner.y0 - gap::NEAR, ..area });
            self.unused_ways(index, place)
                .for_each(|way| twigs.stroke(place(index), place(index) + way * reach));
            scene
                .path(dot.key.part("twigs"), Layer::Grid, twigs.segments)
                .solid(Role::Rule, line_width::MEDIUM);
        }
        // Discs carry their own ground, which they need while branches slide under them.
        let [start, end] =
            self.ends.map(|end| end.map(|index| area.inset(-DISC).nearest(place(index))));
        let apart = start.zip(end).map_or(0.0, |(start, end)| {
            let is_near = (start.y - end.y).abs() < 2.0 * DISC;
            (DISC + 1.0 - (start.x - end.x).abs() / 2.0).max(0.0).copysign(end.x - start.x)
                * f64::from(is_near)
        });
        for (name, at, aside) in [("$S$", start, -apart), ("$E$", end, apart)] {
            let (key, look) =
                (Key::of("tree").part(name), DiscLook::hollow(Role::Text, Role::Text));
            at.inspect(|&at| scene.disc(key, at + Vec2::new(aside, 0.0), DISC, look, name));
        }
    }

    /// The directions of the branches at a dot that lead to none of the others.
    fn unused_ways(
        &self,
        index: usize,
        place: impl Fn(usize) -> Point,
    ) -> impl Iterator<Item = Vec2> {
        let is_joined = |&other: &usize| {
            self.dots[other].line.parent == index || self.dots[index].line.parent == other
        };
        let joined = (0..self.dots.len())
            .filter(|&other| other != index && self.dots[other].is_shown)
            .filter(is_joined);
        let mut taken = Vec::from_iter(joined.map(|other| place(index).towards(place(other))));
        let used = taken.len();
        for (down, count) in [1.0, -1.0].into_iter().zip(self.branching) {
            let drawn = taken.iter().filter(|way| way.y * down > 0.0).count() as u32;
            for _ in drawn..count.min(MOST_TWIGS) {
                taken.push(freest_way(Vec2::new(0.0, down), &taken));
            }
        }
        taken.into_iter().skip(used)
    }
}

/// The way that leans least from `straight` and keeps clear of those that are taken.
fn freest_way(straight: Vec2, taken: &[Vec2]) -> Vec2 {
    let ways = [0.0, -0.55, 0.55, -1.1, 1.1, -0.85, 0.85]
        .map(|lean| Vec2::from_angle(straight.angle() + lean));
    let nearness = |way: &Vec2| taken.iter().map(|other| way.dot(*other)).fold(0.9, f64::max);
    ways.into_iter()
        .min_by(|one, other| nearness(one).total_cmp(&nearness(other)))
        .unwrap_or(straight)
}
