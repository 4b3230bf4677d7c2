//! The sheet behind everything, as masonry, in a few shapes however many bricks it has.

use super::bricks;
use super::bricks::{FINEST, Joint};
use super::camera::Camera;
use super::level::Level;
use super::position::Position;
use super::window::Window;
use crate::scene::{
    Align, Key, Layer, Memo, Pen, RectExt, Role, Scene, Shape, Stroke, ease, lerp, line_width,
    signed, type_size,
};
use kurbo::{PathEl, Point, Rect};
use std::rc::Rc;

/// In the view of all levels, bricks narrower than this are left out as too many to draw.
const FINEST_SLANTED: f64 = 14.0;
/// Enough to fill a picture with the finest bricks. A landmark far outside it is given up on.
const MOST_BRICKS_EACH_WAY: i64 = 400;
/// How much clay each tone of brick has.
const TONES: [f64; 3] = [0.0, 0.045, 0.09];

pub(crate) struct Wall<'a> {
    /// Levels are numbered this much higher than the camera counts them.
    pub renumbering: i32,
    /// While they are renumbered: how far each number stands below its level, in rows.
    pub drift: f64,
    /// How high it has been built. A fraction is a row that is rising.
    pub built: f64,
    /// Where on the screen a rising row starts from.
    pub rises_from: f64,
    /// Levels that are numbered even where there is no room for all.
    pub named: &'a [i32],
    /// Where its bricks are kept from frame to frame.
    pub kept: Option<&'a Masonry>,
}

/// The shapes of one sheet's bricks, by the camera, how high it is built, and where it rises from.
pub(crate) type Masonry = Memo<(Camera, f64, f64), Rc<[Shape]>, 2>;

/// The shapes of a wall, as they are gathered.
struct Laying<'a> {
    window: &'a Window,
    faces: Vec<PathEl>,
    washes: [Vec<PathEl>; TONES.len()],
    /// Stretches of bricks that are too many to draw.
    fine: Vec<PathEl>,
    shade: Pen,
    edges: Pen,
    vertices: Vec<Point>,
    unbuilt: Pen,
}

impl Wall<'_> {
    pub const WHOLE: Self = Self {
        renumbering: 0,
        drift: 0.0,
        built: f64::MAX,
        rises_from: 0.0,
        named: &[],
        kept: None,
    };

    /// The sheet that holds the vertical line through `sheet`.
    pub fn draw(&self, scene: &mut Scene, camera: &Camera, sheet: &Position) {
        self.draw_ground(scene, camera);
        let haze = lerp(1.0, 0.42, camera.share_of_all_levels());
        let lay = || self.lay(camera, haze, || joints(camera, sheet));
        match self.kept {
            Some(kept) => {
                let key = (camera.clone(), self.built, self.rises_from);
                scene.shapes.extend_from_slice(&kept.get(key, || lay().into()));
            }
            None => scene.shapes.extend(lay()),
        }
    }

    /// The mortar, and the numbers of the levels.
    pub(super) fn draw_ground(&self, scene: &mut Scene, window: &Window) {
        let bounds = window.bounds;
        let top =
            window.y(Level::GROUND) - self.built.min(window.top).floor() * window.row_height();
        let top =
            if self.built > window.top { bounds.y0 } else { top.min(bounds.y1).max(bounds.y0) };
        let has_rows = window.row_height() >= FINEST;
        let ground = scene.rect(Key::of("ground"), Layer::Ground, Rect { y0: top, ..bounds }, 6.0);
        ground.fill(if has_rows { Role::Mortar } else { Role::Sheet });
        self.number_levels(scene, window);
    }

    /// The bricks between some [`joints`]. `haze` is the opacity of those that are too many to draw.
    pub(super) fn lay(
        &self,
        window: &Window,
        haze: f64,
        joints: impl FnOnce() -> Vec<Vec<(Joint, i64)>>,
    ) -> Vec<Shape> {
        if window.row_height() < FINEST {
            return Vec::new();
        }
        let [shade, edges, unbuilt] = [(); 3].map(|()| Pen::new(window.bounds));
        let (faces, washes, fine, vertices) = Default::default();
        let mut masonry = Laying { window, faces, washes, fine, shade, edges, vertices, unbuilt };
        for (level, joints) in window.levels().iter().zip(joints()) {
            self.lay_row(&mut masonry, level, &joints);
        }
        let mut bricks = Scene::default();
        masonry.draw(&mut bricks, haze);
        bricks.shapes
    }

    fn lay_row(&self, masonry: &mut Laying, level: Level, joints: &[(Joint, i64)]) {
        let (window, bounds) = (masonry.window, masonry.window.bounds);
        let rise = (self.built - level.height() + 1.0).clamp(0.0, 1.0);
        let upright = |x: f64| Joint {
            top: Point::new(x, window.y(level)),
            bottom: Point::new(x, window.y(level - 1)),
        };
        if rise >= 1.0 || window.row_height() >= 12.0 {
            let pen = if rise >= 1.0 { &mut masonry.edges } else { &mut masonry.unbuilt };
            pen.stroke(upright(bounds.x0).top, upright(bounds.x1).top);
        }
        let (far_left, far_right) = ((upright(-1e6), i64::MIN), (upright(1e6), i64::MIN));
        let joints = [&[far_left], joints, &[far_right]].concat();
        for pair in joints.windows(2) {
            let ((left, count), (right, next)) = (pair[0], pair[1]);
            let is_brick = count >= 0 && (count + 1) % Position::COUNTS == next;
            // A row rises as a wave that spreads from one place.
            let delay = ((bounds.nearest(left.top.lerp(right.top, 0.5)).x - self.rises_from).abs()
                / bounds.width())
            .clamp(0.0, 1.0)
                * 0.5;
            let risen = ease(rise, delay, delay + 0.5);
            if risen < 1.0
                && is_brick
                && right.top.x - left.top.x > 14.0
                && window.row_height() >= 12.0
            {
                masonry.unbuilt.stroke(left.top, left.bottom.lerp(left.top, risen));
            }
            if risen <= 0.0 || right.top.x <= left.top.x {
                continue;
            }
            let [left, right] = [left, right]
                .map(|joint| Joint { top: joint.bottom.lerp(joint.top, risen), ..joint });
            masonry.edges.stroke(left.bottom, left.top);
            if is_brick {
                masonry.add_brick(left, right, tone(level, count), risen >= 1.0);
            } else {
                masonry.fine.extend(bricks::face(window, left, right));
            }
        }
    }

    fn number_levels(&self, scene: &mut Scene, window: &Window) {
        let (bounds, every) = (window.bounds, numbering_interval(window.row_height()));
        for level in window.levels().iter() {
            let (y, number) =
                (window.y(level) + self.drift * window.row_height(), level.0 + self.renumbering);
            let is_named = self.named.contains(&number);
            let is_crowded =
                |other: &i32| f64::from(other.abs_diff(number)) * window.row_height() < 16.0;
            let is_due = number % every == 0 && !self.named.iter().any(is_crowded);
            if (is_named || is_due) && (bounds.y0 + 5.0..bounds.y1 - 5.0).contains(&y) {
                let (size, gap) = if number.abs() < 100 {
                    (type_size::LABEL, 8.0)
                } else {
                    (type_size::SMALL, 3.0)
                };
                let (key, at) = (Self::key_of_level(number), Point::new(bounds.x0 - gap, y));
                scene.write(key, at, size, Role::Muted, &signed(number)).align(Align::End);
            }
        }
    }

    pub fn key_of_level(number: i32) -> Key {
        Key::of("level").nth(number.into())
    }
}

impl Laying<'_> {
    fn add_brick(&mut self, left: Joint, right: Joint, tone: usize, is_whole: bool) {
        let face = bricks::face(self.window, left, right);
        if TONES[tone] > 0.0 {
            self.washes[tone].extend(&face);
        }
        self.faces.extend(face);
        bricks::shade(&mut self.shade, self.window, left, right);
        self.vertices
            .extend((is_whole && bricks::is_roomy(self.window, left, right)).then_some(left.top));
    }

    fn draw(self, scene: &mut Scene, haze: f64) {
        let key = Key::of("wall");
        scene.path(key.part("haze"), Layer::Ground, self.fine).fill(Role::Sheet).fade(haze);
        scene.path(key, Layer::Ground, self.faces).fill(Role::Sheet);
        for ((wash, strength), index) in self.washes.into_iter().zip(TONES).zip(0..) {
            scene.path(key.nth(index), Layer::Ground, wash).fill(Role::Clay).fade(strength);
        }
        let shade = scene.path(key.part("shade"), Layer::Ground, self.shade.segments);
        shade.solid(Role::Shade, line_width::MEDIUM).fade(0.2);
        let unbuilt = scene.path(key.part("unbuilt"), Layer::Ground, self.unbuilt.segments);
        unbuilt.stroke(Stroke::dashed(Role::Shade, line_width::HAIR)).fade(0.35);
        scene
            .path(key.part("edges"), Layer::Grid, self.edges.segments)
            .solid(Role::Edge, line_width::HAIR);
        bricks::draw_vertices(scene, self.window, key, Layer::Grid, &self.vertices, Role::Vertex);
    }
}

/// A brick keeps its tone however the camera moves, since that depends only on which brick it is.
fn tone(level: Level, count: i64) -> usize {
    let mixed =
        (count as u32 ^ (level.0 as u32).wrapping_mul(0x85eb_ca6b)).wrapping_mul(0x9e37_79b1);
    ((mixed ^ mixed >> 15).wrapping_mul(0x2c1b_3c6d) >> 20) as usize % TONES.len()
}

/// 1, 2, 5, 10, 20, …: the least that keeps level numbers apart.
pub(crate) fn numbering_interval(row_height: f64) -> i32 {
    let intervals = (0..8).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_i32.pow(power)));
    let needed = if row_height >= 16.0 { 16.0 } else { 24.0 };
    intervals.into_iter().find(|&every| f64::from(every) * row_height >= needed).unwrap_or(1)
}

/// The width of the narrowest brick that this camera draws.
pub(super) fn finest_brick(camera: &Camera) -> f64 {
    lerp(FINEST, FINEST_SLANTED, camera.share_of_all_levels())
}

/// For each level in view, the joints that hang from it, left to right, each with its
/// [count](SheetLine::count). They are found outwards from each place that the camera magnifies.
pub(crate) fn joints(camera: &Camera, sheet: &Position) -> Vec<Vec<(Joint, i64)>> {
    let (levels, bounds) = (camera.levels(), camera.bounds);
    let finest = finest_brick(camera);
    let mut rows: Vec<Vec<(Joint, i64)>> = vec![Vec::new(); levels.rows() as usize + 1];
    for landmark in camera.landmarks() {
        let mut walker = camera.walker_at(&landmark, levels);
        let lines = landmark.sheet_lines(camera.p, sheet, levels);
        for ((level, line), row) in levels.iter().zip(lines).zip(&mut rows) {
            walker.climb(level - walker.level());
            let joint = |edges: i64| walker.joint(line.offset + edges as f64);
            let (origin, spacing) = (joint(0).top.x, joint(1).top.x - joint(0).top.x);
            let is_even = camera.is_true_to_scale() && spacing >= finest;
            let start = if is_even { ((bounds.center().x - origin) / spacing) as i64 } else { 0 };
            for way in [1, -1] {
                for edges in (0..MOST_BRICKS_EACH_WAY).map(|count| start + way * count) {
                    let (here, next) = (joint(edges), joint(edges + way));
                    if (next.top.x - here.top.x).abs() < finest && edges == start {
                        break;
                    }
                    let count = (line.count + edges).rem_euclid(Position::COUNTS);
                    // From here on, an earlier landmark has found them.
                    if !insert(row, here, count) && edges != start {
                        break;
                    }
                    let outermost = (here.top.x * way as f64).min(here.bottom.x * way as f64);
                    let edge = if way > 0 { bounds.x1 } else { -bounds.x0 };
                    if outermost > edge || (next.top.x - here.top.x).abs() < finest {
                        break;
                    }
                }
            }
        }
    }
    rows
}

/// Returns whether the joint is new.
fn insert(row: &mut Vec<(Joint, i64)>, joint: Joint, count: i64) -> bool {
    let place = row.partition_point(|(other, _)| other.top.x < joint.top.x - 0.5);
    let is_new = row.get(place).is_none_or(|(other, _)| other.top.x > joint.top.x + 0.5);
    if is_new {
        row.insert(place, (joint, count));
    }
    is_new
}
