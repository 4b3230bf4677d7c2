//! Names for points, placed clear of the paths and of each other.

use super::shape::{Align, Ink, Key, Layer, PointName, Primitive, Stroke};
use super::{Clip, PointExt, RectExt};
use super::{SMALL, Scene, Text};
use kurbo::{PathEl, Point, Rect, Vec2};
use std::collections::HashMap;

/// The ways from a point to its label, the best first.
const DIRECTIONS: [Vec2; 8] = [
    Vec2::new(0.0, -1.0),
    Vec2::new(1.0, -1.0),
    Vec2::new(-1.0, -1.0),
    Vec2::new(0.0, 1.0),
    Vec2::new(1.0, 1.0),
    Vec2::new(-1.0, 1.0),
    Vec2::new(1.0, 0.0),
    Vec2::new(-1.0, 0.0),
];
/// The gaps between a point and its label that are tried, each in every direction.
const RINGS: [f64; 9] = [7.0, 18.0, 32.0, 50.0, 72.0, 100.0, 135.0, 185.0, 250.0];
/// Only a note is large enough to need the last rings.
const RINGS_OF_NAMES: usize = 7;
/// From any farther ring, a label needs a line to its point.
const NEAR_RINGS: usize = 2;
/// A corner reaches nearer than a side, so diagonal gaps are shortened.
const DIAGONAL_GAP: f64 = 0.8;
/// The dot of a named point, which the first ring clears.
const DOT: f64 = 6.5;

/// From one line of a note to the next, in ems.
const LEADING: f64 = 1.4;

/// What a place costs, against 1 for each stroke that it covers. Each fault outweighs any number
/// of lesser ones.
const COST_OF_LEAVING_THE_BOUNDS: usize = 1000;
const COST_OF_COVERING_TEXT: usize = 100;
const MOST_STROKES_COUNTED: usize = 9;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Look {
    /// A large letter.
    Name,
    /// Text in a rounded box.
    Pill,
    /// A few lines of prose on a card, with a line to its point. It is left out rather than cover
    /// a path.
    Note,
    /// Small text, left out where there is no clear place for it.
    Remark,
    /// A remark on a pale ground of its own.
    Tag,
    /// A letter on one side of an edge or the other, left out where neither is clear.
    Letter,
}

#[derive(Clone)]
pub(crate) struct Label {
    pub key: Key,
    pub at: Point,
    pub markup: String,
    pub ink: Ink,
    pub look: Look,
    /// The radius of the dot, or 0.
    pub dot: f64,
    /// The `data-label`. A named point gets a marker at the edge when it is out of view.
    pub name: Option<&'static str>,
    /// The way from the point that is tried first.
    pub side: Vec2,
    /// How far it may slide either way: a letter along its edge, a note sideways.
    pub slack: Vec2,
    /// Of its type.
    pub scale: f64,
    pub opacity: f64,
}

impl Label {
    pub fn new(key: Key, at: Point, look: Look, ink: Ink, markup: &str) -> Self {
        let (markup, side, slack) = (markup.to_owned(), DIRECTIONS[0], Vec2::ZERO);
        Self {
            key,
            at,
            markup,
            ink,
            look,
            dot: 0.0,
            name: None,
            side,
            slack,
            scale: 1.0,
            opacity: 1.0,
        }
    }

    /// A point with a large letter for its name.
    pub fn named(name: &'static str, at: Point, ink: Ink) -> Self {
        let label = Self::new(Key::of(name), at, Look::Name, ink, &format!("${name}$"));
        Self { dot: DOT, name: Some(name), side: DIRECTIONS[1], ..label }
    }

    /// Formulas are set in a smaller face than prose.
    fn pill_size(&self) -> f64 {
        if self.markup.starts_with('$') { 18.0 } else { 14.0 }
    }

    fn size(&self) -> f64 {
        match self.look {
            Look::Name => 22.0,
            Look::Letter => 19.0 * self.scale,
            Look::Note => 14.0 * self.scale,
            Look::Tag => SMALL + 1.0,
            Look::Remark if !self.markup.starts_with('$') => SMALL + 1.0,
            Look::Remark | Look::Pill => 16.0,
        }
    }
}

/// Where a label stands, seen from its point.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    ring: usize,
    direction: Vec2,
    slide: Vec2,
}

/// The place that each label took, or `None` if it was left out. Reusing these while a picture
/// moves keeps labels from hopping.
pub(crate) type Places = HashMap<Key, Option<Place>>;

/// Draws `labels`, the most important first, around whatever paths the scene already has.
pub(crate) fn draw(scene: &mut Scene, bounds: Rect, labels: &[Label], settled: &Places) -> Places {
    let strokes = strokes(scene);
    let spot = |label: &Label| {
        bounds.inset(if bounds.covers(label.at) { 0.0 } else { -7.0 }).nearest(label.at)
    };
    let shown = || labels.iter().filter(|label| label.name.is_some() || bounds.covers(label.at));
    let dots = shown().filter(|label| label.dot > 0.0);
    let mut taken: Vec<Rect> = dots.map(|label| square(spot(label), label.dot * 0.75)).collect();
    taken.extend(&scene.reserved);
    for shape in scene.shapes.iter().filter(|shape| shape.is_visible()) {
        taken.extend(match shape.primitive {
            Primitive::Circle { centre, radius } if shape.layer == Layer::Labels => {
                Some(square(centre, radius * 0.8))
            }
            _ => shape.text_box(),
        });
    }
    let mut places = Places::new();
    for label in shown() {
        let at = spot(label);
        let lines: Vec<Text> = label.markup.lines().map(|line| scene.set(line)).collect();
        // A bare name beside a marker would seem to belong to whichever vertex is nearest.
        let is_pill = label.look == Look::Pill || at != label.at;
        let size = if is_pill { label.pill_size() } else { label.size() };
        let padding = match label.look {
            Look::Note => Vec2::new(12.0, 16.0),
            _ if is_pill => Vec2::new(18.0, 9.0),
            Look::Tag => Vec2::new(2.0, 6.0),
            _ => Vec2::new(4.0, 1.0),
        };
        let width = lines.iter().map(|line| line.width(size)).fold(0.0, f64::max) + padding.x;
        let height = size * (1.0 + LEADING * (lines.len() as f64 - 1.0)) + padding.y;
        let place_box = |place: Place| {
            let (gap, Vec2 { x, y }) =
                (RINGS[place.ring] + (label.dot - DOT).max(0.0), place.direction);
            let gap = if x * y == 0.0 { gap } else { gap * DIAGONAL_GAP };
            Rect::from_center_size(
                at + place.slide + Vec2::new(x * (gap + width / 2.0), y * (gap + height / 2.0)),
                (width, height),
            )
        };
        let place = match settled.get(&label.key) {
            // Letters have too few places to hop far, and may fit now where they will not later.
            Some(&place) if label.look != Look::Letter => place,
            _ => choose(label, bounds, &taken, &strokes, place_box),
        };
        places.insert(label.key, place);
        scene.faded(label.opacity, |scene| {
            draw_spot(scene, label, at);
            let Some(place) = place else { return };
            let inside = Rect::from_center_size(
                bounds.center(),
                (bounds.width() - width, bounds.height() - height),
            );
            let rect =
                Rect::from_center_size(inside.nearest(place_box(place).center()), (width, height));
            if place.ring >= NEAR_RINGS {
                let leader =
                    scene.line(label.key.part("leader"), Layer::Marks, at, rect.nearest(at));
                leader.outline(label.ink, 1.0).holding(label.key.part("text"));
            }
            if label.look == Look::Note {
                draw_note(scene, label, rect, &lines);
                return taken.push(rect.inset(1.5));
            }
            if is_pill {
                let pill = scene.rect(label.key.part("pill"), Layer::Cards, rect, height / 2.0);
                pill.fill(Ink::Card).outline(label.ink, 1.4).holding(label.key.part("text"));
            } else {
                // Where a path must pass under it, a label gets a ground of its own.
                let is_crossed = |reach: &f64| {
                    strokes
                        .iter()
                        .any(|&(from, to)| rect.inset(*reach).clip_segment(from, to).is_some())
                };
                let opacity = [0.0, 1.0, 2.0].into_iter().filter(is_crossed).count() as f64 / 3.0;
                let opacity = if label.look == Look::Tag { 1.0 } else { opacity };
                let ground = scene.rect(label.key.part("ground"), Layer::Cards, rect, 5.0);
                ground.fill(Ink::Card).holding(label.key.part("text")).fade(0.9 * opacity);
            }
            scene.text(label.key.part("text"), rect.center(), size, label.ink, lines[0].clone());
            taken.push(rect.inset(1.5));
        });
    }
    places
}

fn draw_note(scene: &mut Scene, label: &Label, card: Rect, lines: &[Text]) {
    let (key, size) = (label.key.part("text"), label.size());
    let ground = scene.rect(label.key.part("card"), Layer::Cards, card, 7.0);
    ground.fill(Ink::Card).outline(Ink::Rule, 1.0).holding(key);
    for (line, index) in lines.iter().zip(0..) {
        let at =
            Point::new(card.x0 + 10.0, card.y0 + 8.0 + size * (0.5 + LEADING * f64::from(index)));
        let key = if index == 0 { key } else { key.nth(index.into()) };
        scene.text(key, at, size, label.ink, line.clone()).align(Align::Start);
    }
}

fn draw_spot(scene: &mut Scene, label: &Label, at: Point) {
    let out_of_view = at != label.at;
    let spot = if out_of_view {
        let heading = Vec2::new(sign(label.at.x - at.x), sign(label.at.y - at.y)).normalize();
        scene.arrowhead(label.key, at + heading * 5.0, heading, 11.0)
    } else if label.dot > 0.0 {
        scene.circle(label.key, Layer::Cards, at, label.dot).stroke(Stroke::solid(Ink::Card, 2.0))
    } else {
        return;
    };
    spot.fill(label.ink).name = label.name.map(|name| PointName { name, out_of_view });
}

fn square(centre: Point, reach: f64) -> Rect {
    Rect::from_center_size(centre, (2.0 * reach, 2.0 * reach))
}

fn sign(number: f64) -> f64 {
    if number == 0.0 { 0.0 } else { number.signum() }
}

/// The first place that covers nothing, or failing that the one that covers least.
fn choose(
    label: &Label,
    bounds: Rect,
    taken: &[Rect],
    strokes: &[(Point, Point)],
    place_box: impl Fn(Place) -> Rect,
) -> Option<Place> {
    let mut best = (usize::MAX, None);
    let (rings, others) = match label.look {
        Look::Name | Look::Pill => (0..RINGS_OF_NAMES, &DIRECTIONS[..]),
        Look::Note => (NEAR_RINGS..RINGS.len(), &DIRECTIONS[..]),
        Look::Remark | Look::Tag => (0..NEAR_RINGS, &DIRECTIONS[..]),
        Look::Letter => (0..1, &[label.side * -1.0][..]),
    };
    let directions = [&[label.side], others].concat();
    let slides = if label.slack == Vec2::ZERO { &[0.0][..] } else { &[0.0, 0.5, -0.5, 1.0, -1.0] };
    let places = rings.flat_map(|ring| directions.iter().map(move |&direction| (ring, direction)));
    for place in places.flat_map(|(ring, direction)| {
        slides.iter().map(move |&slide| Place { ring, direction, slide: label.slack * slide })
    }) {
        let rect = place_box(place);
        let is_inside = bounds.covers(Point::new(rect.x0, rect.y0))
            && bounds.covers(Point::new(rect.x1, rect.y1));
        let mut cost = COST_OF_LEAVING_THE_BOUNDS * usize::from(!is_inside);
        cost +=
            COST_OF_COVERING_TEXT * taken.iter().filter(|other| other.gap_to(rect) < 0.0).count();
        if cost < best.0 {
            let room = rect.inset(3.0);
            cost += strokes
                .iter()
                .filter(|(from, to)| room.clip_segment(*from, *to).is_some())
                .take(MOST_STROKES_COUNTED)
                .count();
        }
        if cost == 0 && label.look == Look::Note {
            cost = usize::from(runs_along(label.at, rect.nearest(label.at), strokes));
        }
        if cost == 0 {
            return Some(place);
        }
        if cost < best.0 {
            best = (cost, Some(place));
        }
    }
    best.1.filter(|_| matches!(label.look, Look::Name | Look::Pill))
}

/// Whether a leader lies under a stroke for some way, and so seems to point at the stroke's end.
fn runs_along(from: Point, to: Point, strokes: &[(Point, Point)]) -> bool {
    let way = from.towards(to);
    // Every edge at the point touches the leader there, so the first few pixels do not count.
    let samples = (12..from.distance(to) as u32).step_by(4).map(|px| from + way * f64::from(px));
    strokes.iter().any(|&(one, other)| {
        let is_parallel = way.cross(one.towards(other)).abs() < 0.5;
        is_parallel && samples.clone().any(|at| at.distance_to_segment(one, other) < 3.0)
    })
}

/// What labels keep clear of: paths.
pub(crate) fn strokes(scene: &Scene) -> Vec<(Point, Point)> {
    let mut strokes = Vec::new();
    for shape in &scene.shapes {
        let (Layer::Under | Layer::Path | Layer::Piece, Primitive::Path(segments)) =
            (shape.layer, &shape.primitive)
        else {
            continue;
        };
        for pair in segments.windows(2).filter(|_| shape.stroke.is_some() && shape.is_visible()) {
            if let [PathEl::MoveTo(from) | PathEl::LineTo(from), PathEl::LineTo(to)] = *pair {
                strokes.push((from, to));
            }
        }
    }
    strokes
}
