//! Every vertex of a sheet with its exact distance from S, and an E that can be moved.

mod prose;

use crate::exhibits::interactive::Interactive;
use crate::exhibits::parts::backdrop::Backdrop;
use crate::exhibits::parts::bands::Bands;
use crate::exhibits::parts::word_line::WordLine;
use crate::exhibits::problem::{Problem, Refusal};
use crate::exhibits::target::{Target, geodesic_of, length_of};
use crate::exhibits::viewport::Viewport;
use crate::exhibits::{Exhibit, MOST_ANIMATED, Moment, Shot};
use crate::scene::{
    Align, Key, Layer, RectExt, Role, Scene, Stroke, line_width, polygon, type_size,
};
use crate::sheet::{
    Camera, Course, Extent, Level, Levels, Odometer, Position, Relief, Scale, lettering,
    nearest_vertex, path,
};
use crate::{Element, Letter};
use kurbo::{PathEl, Point, Rect, Vec2};
use std::cell::RefCell;
use std::rc::Rc;

/// How many shades there are between S and the rim of the ball.
const SHADES: u32 = 6;
/// The least height of a row whose vertices all have room for numbers.
const NUMBERED_ROW: f64 = 26.0;

/// A vertex in view.
struct Measured {
    at: Point,
    /// How far it is from its neighbours on the screen.
    room: f64,
    distance: u32,
    is_dead_end: bool,
}

/// The sheet through the typed word's end. It outlives each move of E, and so do its distances.
struct Field {
    target: Rc<Target>,
    memo: RefCell<Option<(Camera, Rc<[Measured]>)>>,
}

pub(crate) struct Distances {
    field: Rc<Field>,
    radius: u32,
    /// A geodesic to wherever E now is.
    geodesic: Vec<Letter>,
    /// Show nothing that lies beyond the radius.
    is_growing: bool,
}

impl Field {
    /// For the geodesic and the key. They suit the typed word, so the wall keeps still as E is dragged.
    fn bands(&self, viewport: &Viewport) -> Bands {
        let lines = [WordLine::geodesic(&self.target.geodesic), WordLine::input(&[])];
        Bands::for_words(viewport, &self.target.alphabet, &lines)
    }

    /// Around S if the typed word ends near it, and otherwise around that end. So many edges
    /// are `near` in any viewport.
    fn camera(&self, viewport: &Viewport, near: f64) -> Camera {
        let Target { p, end, .. } = &*self.target;
        let framing = viewport.framing(*p, self.bands(viewport).sheet);
        let (start, width) =
            (Position::identity(), framing.bounds.width() / if *p == 2 { 58.0 } else { 32.0 });
        let x = Odometer::between(*p, &start, end, Level::GROUND);
        // Fewer levels are shown, rather than rows too low for their numbers.
        let rows = ((framing.bounds.height() * 0.7 / NUMBERED_ROW) as i32).max(1);
        let is_level_near =
            (-2..=5).contains(&end.level.0) && (near > 0.0 || end.level.0.abs() <= rows);
        let (anchor, x) = if x.abs() <= near.max(1.5 * width) && is_level_near {
            (start, x)
        } else {
            (end.clone(), 0.0)
        };
        let mut levels = Levels::only(anchor.level).with(end.level);
        for &rise in &[1, 2, -1, 3, 4][..if *p == 2 { 5 } else { 4 }] {
            levels = Some(levels.with(anchor.level + rise))
                .filter(|it| it.rows() <= rows)
                .unwrap_or(levels);
        }
        let mut extent = Extent { left: x.min(0.0), right: x.max(0.0), levels };
        let scale = Scale::True { unit: anchor.level, anchor };
        if x != 0.0 {
            // A geodesic may start away from E, or overshoot it.
            let path = framing.extent_of_all(&scale, &[&self.target.geodesic]);
            extent = extent.union(Extent { levels, ..path });
        }
        framing.fit(scale, extent.at_least(width))
    }

    fn measure(&self, camera: &Camera) -> Rc<[Measured]> {
        let mut memo = self.memo.borrow_mut();
        memo.take_if(|(known, _)| known != camera);
        let (_, vertices) =
            memo.get_or_insert_with(|| (camera.clone(), self.measure_afresh(camera).into()));
        vertices.clone()
    }

    fn measure_afresh(&self, camera: &Camera) -> Vec<Measured> {
        let (Target { p, end, .. }, Scale::True { anchor, .. }) = (&*self.target, &camera.scale)
        else {
            return Vec::new();
        };
        let (bounds, mut vertices) = (camera.bounds.inset(-6.0), Vec::new());
        for course in Course::all(camera, end) {
            let y = camera.y(course.level);
            if !(bounds.y0..bounds.y1).contains(&y) || course.spacing < 7.0 {
                continue;
            }
            let origin = anchor.nearest_on_sheet(*p, end, course.level);
            for (count, x) in course.between(bounds.x0, bounds.x1) {
                let mut vertex = origin.clone();
                vertex.shift(course.level, count);
                let (element, room) = (vertex.element(*p), course.spacing.min(camera.row_height()));
                vertices.push(Measured {
                    at: Point::new(x, y),
                    room,
                    distance: length_of(&element),
                    is_dead_end: element.is_dead_end(),
                });
            }
        }
        vertices
    }
}

impl Distances {
    /// E is at the end of the word, unless it has been moved to the end of `moves`.
    pub fn open(
        problem: &Problem,
        radius: u32,
        moves: Option<Vec<Letter>>,
    ) -> Result<Self, Refusal> {
        let target = problem.target()?;
        let geodesic = match moves {
            Some(moves) => geodesic_of(&Element::from_letters(target.p, &moves))?,
            None => target.geodesic.clone(),
        };
        let field = problem.shared(|| Ok(Field { target, memo: RefCell::default() }))?;
        Ok(Self { field, radius, geodesic, is_growing: false })
    }

    /// The ball round S, `share` of the way to touching E.
    pub fn grown(&self, share: f64) -> Self {
        let radius = (share * self.geodesic.len() as f64) as u32;
        Self {
            field: self.field.clone(),
            radius,
            geodesic: self.geodesic.clone(),
            is_growing: true,
        }
    }

    /// Vertices with room get a number; the rest get only a shade.
    fn draw_vertices(&self, scene: &mut Scene, camera: &Camera, ends: [Point; 2]) {
        let mut dots = vec![Vec::new(); SHADES as usize + 2];
        let mut diamonds = Vec::new();
        for (vertex, index) in self.field.measure(camera).iter().zip(0..) {
            let Measured { at, room, distance, is_dead_end } = *vertex;
            if self.is_growing && distance > self.radius {
                continue;
            }
            let shade =
                if distance > self.radius { 0 } else { 1 + SHADES * distance / self.radius.max(1) };
            let radius = 7.5 + 3.0 * f64::from(distance.max(10).ilog10());
            // An end that lies on another sheet must not hide under this one's number.
            let hides_end = ends.iter().any(|end| (1.0..radius + 7.0).contains(&end.distance(at)));
            let is_numbered =
                !hides_end && room >= 2.0 * radius + 2.0 && camera.bounds.inset(-radius).covers(at);
            if is_dead_end && !self.is_growing {
                let reach = if is_numbered { radius + 7.5 } else { 7.5 };
                diamonds.extend(diamond(at, reach));
            }
            if !is_numbered {
                dots[shade as usize].push(at);
                continue;
            }
            let (key, (role, strength)) = (Key::of("vertex").nth(index), shading(shade));
            scene
                .circle(key, Layer::Labels, at, radius)
                .fill(Role::Card)
                .solid(Role::BrickEdge, line_width::HAIR);
            scene
                .circle(key.part("shade"), Layer::Labels, at, radius)
                .fill(role)
                .fade(if shade == 0 { 0.0 } else { strength });
            let role = [Role::Muted, Role::Text, Role::Card]
                [usize::from(shade > 0) + usize::from(shade > SHADES)];
            scene
                .write(key.part("number"), at, type_size::SMALL, role, &distance.to_string())
                .bold(shade > 0);
        }
        scene
            .path(Key::of("dead ends"), Layer::Marks, diamonds)
            .fill(Role::Card)
            .solid(Role::Cancel, line_width::MEDIUM);
        for (points, shade) in dots.into_iter().zip(0..).skip(1) {
            let (role, strength) = shading(shade);
            scene
                .dots(Key::of("shade").nth(shade.into()), Layer::Marks, camera.bounds, &points)
                .solid(role, line_width::BAND)
                .fade(strength.max(0.5));
        }
    }

    fn draw_key(&self, scene: &mut Scene, area: Rect) {
        let (key, y, radius) = (Key::of("key"), area.center().y, self.radius);
        let mut x = area.x0 + 14.0;
        for (index, text) in
            [format!("under {radius}"), format!("exactly {radius}"), "dead end".to_owned()]
                .iter()
                .take(3 - usize::from(self.is_growing))
                .enumerate()
        {
            let key = key.nth(index as i64);
            match index {
                2 => scene
                    .path(key, Layer::Marks, diamond(Point::new(x, y), 8.0))
                    .solid(Role::Cancel, line_width::MEDIUM),
                _ => scene
                    .circle(key, Layer::Marks, Point::new(x, y), 7.0)
                    .fill([Role::WordPale, Role::Word][index]),
            };
            scene.note(key.part("text"), Point::new(x + 14.0, y), text).align(Align::Start);
            x += scene.measure(text, type_size::SMALL) + 40.0;
        }
    }
}

fn shading(shade: u32) -> (Role, f64) {
    if shade > SHADES {
        (Role::Word, 1.0)
    } else {
        (Role::WordPale, 0.2 + 0.7 * f64::from(shade) / f64::from(SHADES))
    }
}

fn diamond(centre: Point, reach: f64) -> Vec<PathEl> {
    polygon(
        &[(0.0, -1.0), (1.0, 0.0), (0.0, 1.0), (-1.0, 0.0)]
            .map(|(x, y)| centre + Vec2::new(x, y) * reach),
    )
}

impl Interactive for Distances {
    fn paths(&self, _: usize) -> Vec<Vec<Letter>> {
        vec![self.geodesic.clone()]
    }

    /// A geodesic to the nearest vertex.
    fn tap(&self, at: Point, viewport: &Viewport) -> Option<Vec<Letter>> {
        let (camera, target) =
            (self.field.camera(viewport, 0.0).through(viewport.lens), &self.field.target);
        let (vertex, _) =
            nearest_vertex(&camera, &target.end, at).filter(|_| camera.bounds.covers(at))?;
        geodesic_of(&vertex.element(target.p)).ok()
    }
}

impl Exhibit for Distances {
    fn compose(&self, _: Moment, viewport: &Viewport) -> Shot {
        let target = &self.field.target;
        let camera = self.field.camera(viewport, if self.is_growing { 64.0 } else { 0.0 });
        let mut sheet = Backdrop::new(&target.alphabet, viewport, camera, &target.end);
        let Backdrop { scene, camera, .. } = &mut sheet;
        let [points] = Relief::plots(camera, &target.end, [&self.geodesic]);
        self.draw_vertices(scene, camera, [points[0], points[self.geodesic.len()]]);
        if !self.is_growing || self.radius as usize >= self.geodesic.len() {
            points.draw_walls(scene, camera, "geodesic");
            let stroke = Stroke::solid(Role::Geodesic, path::weight(camera));
            path::draw_in_mortar(scene, camera, "geodesic", &points, stroke);
            lettering::draw_chevrons(scene, camera, Key::of("geodesic"), &points, |_| {
                Role::Geodesic
            });
        }
        let bands = self.field.bands(viewport);
        WordLine { is_linked: true, ..WordLine::geodesic(&self.geodesic) }
            .draw(scene, bands.line(0));
        if let Some(area) = bands.line(1) {
            self.draw_key(scene, area);
        }
        // A larger dot shows as a ring round a numbered vertex.
        let mut labels = path::ends_of(&points);
        let vertices = self.field.measure(camera);
        for label in &mut labels {
            if vertices
                .iter()
                .filter(|vertex| !self.is_growing || vertex.distance <= self.radius)
                .any(|vertex| vertex.at.distance(label.at) < 1.0 && vertex.room >= 23.0)
            {
                label.dot = 15.0;
            }
        }
        sheet.finish_with_word(&labels, &self.geodesic, &points)
    }
}

/// A word for the same element that gives the algorithm work to do: down, along, then up. If that
/// is too long to animate, the geodesic itself.
pub(crate) fn long_way(p: u32, geodesic: &[Letter]) -> Vec<Letter> {
    let end = Position::of(geodesic);
    let lowest = end.levels().low;
    let (down, up) = (Level::GROUND - lowest, end.level - lowest);
    let run = Odometer::between(p, &Position::identity(), &end, lowest);
    if run.abs() + f64::from(down + up) > MOST_ANIMATED as f64 {
        return geodesic.to_vec();
    }
    let along = if run < 0.0 { Letter::AInv } else { Letter::A };
    [
        vec![Letter::TInv; down as usize],
        vec![along; run.abs() as usize],
        vec![Letter::T; up as usize],
    ]
    .concat()
}
