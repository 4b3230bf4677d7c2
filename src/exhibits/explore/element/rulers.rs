//! The two rulers under the wall: the one that the walker carries, and the fixed one that it lies on.

use crate::scene::{Align, Key, Layer, Pen, Role, Scene, Stroke, gap, lerp, line_width, type_size};
use crate::sheet::{Camera, Level, Levels, Position, Scale, path};
use kurbo::{Point, Rect};

/// The room for a ruler's name.
pub(super) const NAME_WIDTH: f64 = 54.0;
/// Longer numbers are written by their two ends.
pub(super) const MOST_DIGITS: usize = 9;
/// Marks that are closer than this many pixels are thinned out.
const CLOSEST_MARKS: f64 = 7.0;
const RADIUS: f64 = 6.0;

pub(super) struct Rulers<'a> {
    pub camera: &'a Camera,
    pub area: Rect,
    /// The walker before the current letter and after it, and how far it has come between them.
    pub stops: [Position; 2],
    pub motion: f64,
    /// If not, S may be far away, and the fixed ruler is marked only under the marks of the other.
    pub counts_from_s: bool,
}

/// Evenly spaced marks, in pixels.
#[derive(Clone, Copy)]
struct Marks {
    zero: f64,
    pitch: f64,
}

impl Marks {
    fn at(camera: &Camera, vertex: &Position) -> Self {
        let walker = camera.walker_at(vertex, Levels::only(vertex.level));
        Self { zero: walker.point().x, pitch: walker.beside(1.0).x - walker.point().x }
    }

    fn x(self, mark: i64) -> f64 {
        self.zero + mark as f64 * self.pitch
    }

    /// Those in `area`, thinned to round numbers that are at least `room` apart.
    fn within(self, area: Rect, room: f64, p: u32) -> impl Iterator<Item = i64> {
        let mut stride = 1i64;
        while stride as f64 * self.pitch < room && stride < 1 << 50 {
            // Narrow bricks give round numbers of their own. Otherwise they run 1, 2, 5, 10.
            let leads_with_two = stride / 10i64.pow(stride.ilog10()) == 2;
            stride = if p < 5 {
                stride * i64::from(p)
            } else {
                stride * (4 + i64::from(leads_with_two)) / 2
            };
        }
        let place = |x: f64| (x - self.zero) / (self.pitch * stride as f64);
        let (first, last) =
            (place(area.x0 + RADIUS).ceil() as i64, place(area.x1 - RADIUS).floor() as i64);
        (first..=last).take(400).map(move |nth| nth.saturating_mul(stride))
    }
}

impl Rulers<'_> {
    /// `walker` is where the path has come to, which is a little aside on a side wall.
    pub fn draw(&self, scene: &mut Scene, walker: Point) {
        let Self { camera, area, motion, .. } = *self;
        let [from, to] = self.stops.each_ref().map(|stop| Marks::at(camera, stop));
        let stretch = (to.pitch / from.pitch).powf(motion);
        let carried = Marks { zero: lerp(from.zero, to.zero, motion), pitch: from.pitch * stretch };
        let middle = area.center().y;
        let [upper, lower] =
            [Rect { y1: middle - gap::RIM, ..area }, Rect { y0: middle + gap::RIM, ..area }];

        let number = &|mark: i64| mark.to_string().replace('-', "−");
        Strip {
            name: "carried",
            body: upper,
            role: Role::Moving,
            marks: carried,
            chief: 0,
            number,
        }
        .draw(scene, camera.p);
        scene.rect(Key::of("wash"), Layer::Cards, upper, RADIUS).fill(Role::Moving).fade(0.1);

        let here = &self.stops[usize::from(motion > 0.5)];
        let origin = match camera.scale {
            Scale::True { unit, .. } if self.counts_from_s => {
                let mut origin = Position::identity();
                origin.level = unit.min(Level::GROUND);
                origin
            }
            _ => here.clone(),
        };
        let fixed = Marks::at(camera, &origin);
        let number = |mark: i64| {
            let mut vertex = origin.clone();
            vertex.shift(vertex.level, mark);
            vertex.element(camera.p).x_text(MOST_DIGITS)
        };
        let chief = ((camera.locate(here).x - fixed.zero) / fixed.pitch).round() as i64;
        Strip {
            name: "fixed",
            body: lower,
            role: Role::Muted,
            marks: fixed,
            chief,
            number: &number,
        }
        .draw(scene, camera.p);

        // One mark of the ruler is one edge of the walker's level.
        let unit = [walker, Point::new(walker.x + carried.pitch, walker.y)];
        scene
            .polyline("unit", Layer::Piece, camera.bounds, &unit)
            .solid(Role::Moving, path::weight(camera) + 1.0);
        let mut plumbs = Pen::new(camera.bounds.union(upper));
        unit.iter()
            .zip(0..)
            .for_each(|(&top, mark)| plumbs.stroke(top, Point::new(carried.x(mark), upper.y0)));
        scene
            .path(Key::of("plumbs"), Layer::Under, plumbs.segments)
            .stroke(Stroke::dashed(Role::Moving, line_width::THIN));
        scene
            .dots(Key::of("walker"), Layer::Marks, camera.bounds, &[walker])
            .solid(Role::Moving, 2.0 * line_width::DOT);
    }
}

/// One ruler.
struct Strip<'a> {
    name: &'static str,
    body: Rect,
    role: Role,
    marks: Marks,
    /// The mark at the walker, which is always numbered.
    chief: i64,
    number: &'a dyn Fn(i64) -> String,
}

impl Strip<'_> {
    fn draw(&self, scene: &mut Scene, p: u32) {
        let Self { name, body, role, marks, chief, number } = *self;
        let (key, size) =
            (Key::of(name), (0.38 * body.height()).clamp(type_size::SMALL, type_size::FORMULA));
        scene.rect(key, Layer::Cards, body, RADIUS).fill(Role::Card).solid(role, line_width::THIN);
        scene
            .write(
                key.part("name"),
                Point::new(gap::RIM, body.center().y),
                type_size::LABEL,
                role,
                name,
            )
            .align(Align::Start);

        let width = |mark: i64| scene.measure(&number(mark), size);
        let edges = [body.x0, body.x1].map(|x| ((x - marks.zero) / marks.pitch) as i64);
        let widest = [edges[0] + 1, edges[0], edges[1], edges[1] - 1]
            .map(width)
            .into_iter()
            .fold(0.0, f64::max);
        let is_clear = |&mark: &i64| {
            (marks.x(mark) - marks.x(chief)).abs() > (width(mark) + width(chief)) / 2.0 + gap::TIGHT
        };
        let fits = |&mark: &i64| {
            (marks.x(mark) - body.center().x).abs() + width(mark) / 2.0
                < body.width() / 2.0 - gap::RIM
        };
        let numbered = Vec::from_iter(
            marks.within(body, widest + gap::NEAR, p).filter(is_clear).chain([chief]).filter(fits),
        );

        let mut ticks = Pen::new(body);
        let short = marks.within(body, CLOSEST_MARKS, p).filter(|mark| !numbered.contains(mark));
        for (mark, length) in
            short.map(|it| (it, 0.14)).chain(numbered.iter().map(|&it| (it, 0.28)))
        {
            let x = marks.x(mark);
            ticks.stroke(Point::new(x, body.y0), Point::new(x, body.y0 + length * body.height()));
        }
        scene.path(key.part("ticks"), Layer::Labels, ticks.segments).solid(role, line_width::THIN);
        for mark in numbered {
            let at = Point::new(marks.x(mark), body.y0 + 0.63 * body.height());
            let role = if mark == chief && role == Role::Muted { Role::Text } else { role };
            scene.write(key.nth(mark), at, size, role, &number(mark)).bold(mark == chief);
        }
    }
}
