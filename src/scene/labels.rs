//! Names and notes that stand beside a point. None but a name ever covers a path.

use super::shape::{Align, Key, Layer, PointName, Role};
use super::{Placer, RectExt, Scene, Text, gap, line_width, type_size};
use kurbo::{Point, Rect, Size, Vec2};
use std::collections::HashMap;

/// The ways from a point to its label, the best first.
const DIRECTIONS: [(f64, f64); 8] =
    [(0., -1.), (1., -1.), (-1., -1.), (0., 1.), (1., 1.), (-1., 1.), (1., 0.), (-1., 0.)];
/// The gaps between a point and its label that are tried, each in every direction.
const RINGS: [f64; 9] = [7.0, 18.0, 32.0, 50.0, 72.0, 100.0, 135.0, 185.0, 250.0];
/// From any farther ring, a label needs a line to its point.
const NEAR_RINGS: usize = 2;
/// A corner reaches nearer than a side, so diagonal gaps are shortened.
const DIAGONAL_GAP: f64 = 0.8;
/// The dot of a named point, which the first ring clears.
const DOT: f64 = 6.5;
/// From one line of a note to the next, in ems.
const LEADING: f64 = 1.4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Look {
    /// A large letter, which is shown even if there is no clear place for it.
    Name,
    /// Text in a rounded box.
    Pill,
    /// A few lines of prose on a card, with a line to its point.
    Note,
    /// Small text.
    Remark,
    /// A remark on a pale ground of its own.
    Tag,
    /// A letter, on one side of an edge or the other.
    Letter,
}

#[derive(Clone, Debug)]
pub(crate) struct Label {
    pub key: Key,
    pub at: Point,
    pub markup: String,
    /// What it says where `markup` has no clear place.
    pub brief: Option<String>,
    pub role: Role,
    pub look: Look,
    /// The radius of the dot, or 0, and the radius that the dot will grow to.
    pub dot: f64,
    pub grown_dot: f64,
    /// The `data-label`. A named point is never left out, and out of view it gets a marker.
    pub name: Option<&'static str>,
    /// The way from the point that is tried first.
    pub side: Vec2,
    /// How far it may slide either way: a letter along its edge, a note sideways.
    pub slack: Vec2,
    /// Multiplies the size of its type.
    pub scale: f64,
    pub opacity: f64,
}

impl Label {
    pub fn new(key: Key, at: Point, look: Look, role: Role, markup: &str) -> Self {
        Self {
            key,
            at,
            role,
            look,
            markup: markup.to_owned(),
            brief: None,
            dot: 0.0,
            grown_dot: 0.0,
            name: None,
            side: DIRECTIONS[0].into(),
            slack: Vec2::ZERO,
            scale: 1.0,
            opacity: 1.0,
        }
    }

    pub fn pill(key: Key, at: Point, role: Role, markup: &str) -> Self {
        Self::new(key, at, Look::Pill, role, markup)
    }

    /// A point with a large letter for its name.
    pub fn named(name: &'static str, at: Point, role: Role) -> Self {
        let label = Self::new(Key::of(name), at, Look::Name, role, &format!("${name}$"));
        Self { name: Some(name), ..label.with_dot(DOT).beside(DIRECTIONS[1]) }
    }

    pub fn beside(self, side: impl Into<Vec2>) -> Self {
        Self { side: side.into(), ..self }
    }

    pub fn with_dot(self, dot: f64) -> Self {
        Self { dot, ..self }
    }

    pub fn faded(self, opacity: f64) -> Self {
        Self { opacity: self.opacity * opacity, ..self }
    }

    pub fn or_briefly(self, markup: &str) -> Self {
        Self { brief: Some(markup.to_owned()), ..self }
    }
}

/// A label's text, set and measured.
struct Setting {
    look: Look,
    lines: Vec<Text>,
    type_size: f64,
    size: Size,
}

impl Setting {
    fn of(scene: &Scene, label: &Label, look: Look, is_brief: bool) -> Self {
        let markup = label.brief.as_ref().filter(|_| is_brief).unwrap_or(&label.markup);
        let by_face = |formula, prose| if markup.starts_with('$') { formula } else { prose };
        let (type_size, padding) = match look {
            Look::Name => (type_size::NAME, (4.0, 1.0)),
            Look::Letter => (type_size::WORD, (4.0, 1.0)),
            Look::Remark => (by_face(type_size::FORMULA, type_size::LABEL), (4.0, 1.0)),
            Look::Tag => (type_size::SMALL, (12.0, 6.0)),
            Look::Pill if is_brief => (by_face(type_size::FORMULA, type_size::LABEL), (12.0, 6.0)),
            Look::Pill => (by_face(type_size::WORD, type_size::BODY), (18.0, 9.0)),
            Look::Note => (type_size::BODY, (20.0, 16.0)),
        };
        let (type_size, lines) =
            (type_size * label.scale, Vec::from_iter(markup.lines().map(|line| scene.set(line))));
        let width = lines.iter().map(|line| line.width(type_size)).fold(0.0, f64::max);
        let height = type_size * (1.0 + LEADING * (lines.len() as f64 - 1.0));
        Self { look, lines, type_size, size: Size::new(width, height) + padding.into() }
    }

    fn box_at(&self, label: &Label, at: Point, place: Place, bounds: Rect) -> Rect {
        let (reach, Vec2 { x, y }) = (label.dot.max(label.grown_dot), place.direction);
        let gap = RINGS[place.ring] + (reach - DOT).max(0.0);
        let gap = if x * y == 0.0 { gap } else { gap * DIAGONAL_GAP };
        let way = Vec2::new(x * (gap + self.size.width / 2.0), y * (gap + self.size.height / 2.0));
        let centre = at + place.slide + way;
        // A marker stands at the very edge, where few places are inside unless they are pushed in.
        let centre = if at == label.at { centre } else { self.room_in(bounds).nearest(centre) };
        Rect::from_center_size(centre, self.size)
    }

    /// Where its middle can be.
    fn room_in(&self, bounds: Rect) -> Rect {
        Rect::from_center_size(bounds.center(), bounds.size() - self.size - Size::new(0.01, 0.01))
    }
}

/// Where a label stands, seen from its point.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    ring: usize,
    direction: Vec2,
    slide: Vec2,
    is_brief: bool,
}

/// The place that each label took, or `None` if it was left out. Reusing these while a picture
/// moves keeps labels from hopping.
pub(crate) type Places = HashMap<Key, Option<Place>>;

/// Draws `labels`, the most important first, around whatever paths the scene already has.
pub(crate) fn draw(scene: &mut Scene, bounds: Rect, labels: &[Label]) {
    draw_settled(scene, bounds, labels, &Places::new());
}

/// As [`draw`], but those in `settled` keep their places. Returns the places of all.
pub(crate) fn draw_settled(
    scene: &mut Scene,
    bounds: Rect,
    labels: &[Label],
    settled: &Places,
) -> Places {
    let spot = |label: &Label| {
        bounds.inset(if bounds.covers(label.at) { 0.0 } else { -7.0 }).nearest(label.at)
    };
    let shown = || labels.iter().filter(|label| label.name.is_some() || bounds.covers(label.at));
    let (mut placer, mut places) = (Placer::around(scene, bounds), Places::new());
    for label in shown().filter(|label| label.dot > 0.0) {
        placer.take_disc(spot(label), label.dot.max(label.grown_dot) * 0.75);
    }
    for note in std::mem::take(&mut scene.corner_notes) {
        let setting = Setting::of(scene, &note, note.look, false);
        let room = setting.room_in(bounds);
        let box_at = |place: Place| {
            let shift = Vec2::new(place.slide.x * room.width(), place.slide.y * room.height());
            Rect::from_center_size(
                room.inset(-gap::TIGHT).nearest(room.origin() + shift),
                setting.size,
            )
        };
        let choose = || corners_first().find(|&place| placer.is_clear(box_at(place)));
        let place = settled.get(&note.key).copied().unwrap_or_else(choose);
        places.insert(note.key, place);
        place.inspect(|&place| write(scene, &mut placer, &note, &setting, box_at(place)));
    }
    for label in shown() {
        let at = spot(label);
        // A bare name beside a marker would seem to belong to whichever vertex is nearest.
        let look = if at == label.at { label.look } else { Look::Pill };
        let is_taken = |place: Place| {
            !placer.is_clear(
                Setting::of(scene, label, look, place.is_brief).box_at(label, at, place, bounds),
            )
        };
        let place = match settled.get(&label.key) {
            // A path or another label may have come to where a note settled.
            Some(&Some(place))
                if matches!(look, Look::Pill | Look::Remark)
                    && label.name.is_none()
                    && is_taken(place) =>
            {
                choose(scene, &placer, label, look, at)
            }
            // Letters have too few places to hop far, and may fit now where they will not later.
            Some(&place) if look != Look::Letter => place,
            _ => choose(scene, &placer, label, look, at),
        };
        places.insert(label.key, place);
        scene.faded(label.opacity, |scene| draw_spot(scene, label, at));
        let Some(place) = place else { continue };
        let setting = Setting::of(scene, label, look, place.is_brief);
        let room = setting.room_in(bounds);
        let centre = room.nearest(setting.box_at(label, at, place, bounds).center());
        let rect = Rect::from_center_size(centre, setting.size);
        if place.ring >= NEAR_RINGS {
            let leader = scene.line(label.key.part("leader"), Layer::Marks, at, rect.nearest(at));
            leader
                .solid(label.role, line_width::HAIR)
                .holding(label.key.part("text"))
                .fade(label.opacity);
        }
        write(scene, &mut placer, label, &setting, rect);
    }
    places
}

/// Places for a note on the whole picture, each as shares of the width and of the height.
fn corners_first() -> impl Iterator<Item = Place> {
    const SHARES: [f64; 9] = [0.0, 1.0, 0.5, 0.25, 0.75, 0.125, 0.875, 0.375, 0.625];
    let slides = SHARES.into_iter().flat_map(|y| SHARES.map(|x| Vec2::new(x, y)));
    slides.map(|slide| Place { ring: 0, direction: Vec2::ZERO, slide, is_brief: false })
}

/// A clear place for the label, or else for its brief form. Only a name settles for less.
fn choose(scene: &Scene, placer: &Placer, label: &Label, look: Look, at: Point) -> Option<Place> {
    let (rings, others) = match look {
        Look::Name | Look::Pill => (0..RINGS.len() - 2, &DIRECTIONS[..]),
        Look::Note => (NEAR_RINGS..RINGS.len(), &DIRECTIONS[..]),
        Look::Remark | Look::Tag => (0..NEAR_RINGS, &DIRECTIONS[..]),
        Look::Letter => (0..1, &[(-label.side).into()][..]),
    };
    let directions = &[&[label.side.into()], others].concat();
    let slides = if label.slack == Vec2::ZERO { &[0.0][..] } else { &[0.0, 0.5, -0.5, 1.0, -1.0] };
    // A brief form nearby is better than the whole one at the end of a long line.
    let near = label.brief.is_some().then_some((false, rings.start..NEAR_RINGS + 1));
    let tries = near.into_iter().chain([(label.brief.is_some(), rings)]);
    let best = tries.filter_map(|(is_brief, rings)| {
        let setting = Setting::of(scene, label, look, is_brief);
        let ways = rings.flat_map(|ring| directions.iter().map(move |&way| (ring, way.into())));
        let places = ways.flat_map(|(ring, direction)| {
            slides.iter().map(move |&it| Place {
                ring,
                direction,
                slide: label.slack * it,
                is_brief,
            })
        });
        placer.choose(places, |place| {
            let rect = setting.box_at(label, at, place, placer.bounds);
            let fault = match look {
                Look::Note => placer.runs_along_a_path(at, rect.nearest(at)).into(),
                // A letter far from its point is harder to read than one that a path passes under.
                Look::Name => place.ring.saturating_sub(NEAR_RINGS) * 2,
                _ => 0,
            };
            (rect, fault)
        })
    });
    let (place, cost) = best.min_by_key(|&(_, cost)| cost)?;
    (cost == 0 || look == Look::Name || label.name.is_some()).then_some(place)
}

/// Writes a label in `rect`, on whatever ground its look has, and takes that room.
fn write(scene: &mut Scene, placer: &mut Placer, label: &Label, setting: &Setting, rect: Rect) {
    let (key, size, round) = (label.key.part("text"), setting.type_size, rect.height() / 2.0);
    // Where a path must pass under a bare label, a ground comes on as the path nears it.
    let nearness =
        || (0..3).filter(|&reach| placer.crossings(rect.inset(f64::from(reach))) > 0).count();
    let (part, radius, rim, opacity) = match setting.look {
        Look::Note => ("card", 7.0, Some((Role::Rule, line_width::HAIR)), 1.0),
        Look::Pill => ("pill", round, Some((label.role, line_width::THIN)), 1.0),
        Look::Tag => ("tag", round, None, 0.9),
        Look::Name | Look::Remark | Look::Letter => ("ground", 5.0, None, 0.3 * nearness() as f64),
    };
    scene.faded(label.opacity, |scene| {
        if setting.look == Look::Name {
            scene
                .rect(key.part("clearing"), Layer::Glow, rect, radius)
                .fill(Role::Clearing)
                .holding(key);
        }
        let ground = scene.rect(label.key.part(part), Layer::Cards, rect, radius);
        ground.fill(Role::Card).holding(key).fade(opacity);
        if let Some((role, width)) = rim {
            ground.solid(role, width);
        }
        for (line, index) in setting.lines.iter().zip(0..) {
            let down = size * LEADING * (f64::from(index) - (setting.lines.len() - 1) as f64 / 2.0);
            let (x, align) = match setting.look {
                Look::Note => (rect.x0 + 10.0, Align::Start),
                _ => (rect.center().x, Align::Middle),
            };
            let key = if index == 0 { key } else { key.nth(index.into()) };
            scene
                .text(key, Point::new(x, rect.center().y + down), size, label.role, line.clone())
                .align(align);
        }
    });
    placer.take(rect.inset(1.5));
}

/// The dot at a label's point, or a marker at the edge if the point is out of view.
fn draw_spot(scene: &mut Scene, label: &Label, at: Point) {
    let out_of_view = at != label.at;
    let spot = if out_of_view {
        let sign = |number: f64| if number == 0.0 { 0.0 } else { number.signum() };
        let heading = Vec2::new(sign(label.at.x - at.x), sign(label.at.y - at.y)).normalize();
        scene.arrowhead(label.key, at + heading * 5.0, heading, 11.0)
    } else if label.dot > 0.0 {
        scene.circle(label.key, Layer::Cards, at, label.dot).solid(Role::Card, line_width::MEDIUM)
    } else {
        return;
    };
    spot.fill(label.role).name = label.name.map(|name| PointName { name, out_of_view });
}
