//! Names for points, placed clear of the paths and of each other.

use crate::scene::canvas::{Canvas, SMALL};
use crate::scene::geometry::{Point, Rect, point};
use crate::scene::shape::{Figure, Ink, Key, Layer, PointName, Segment, Shape, Stroke};

/// The eight directions, and the rings in which each is tried.
const DIRECTIONS: [(f64, f64); 8] =
    [(0., -1.), (1., -1.), (-1., -1.), (0., 1.), (1., 1.), (-1., 1.), (1., 0.), (-1., 0.)];
const RINGS: [f64; 7] = [8.0, 18.0, 32.0, 50.0, 72.0, 100.0, 135.0];

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Look {
    /// A large letter.
    Name,
    /// Text in a rounded box.
    Pill,
    /// Small text, left out where there is no clear place for it.
    Remark,
}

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
    pub prefers_below: bool,
    pub opacity: f64,
}

impl Label {
    pub fn new(key: Key, at: Point, look: Look, ink: Ink, markup: &str) -> Self {
        let markup = markup.to_owned();
        Self {
            key,
            at,
            markup,
            ink,
            look,
            dot: 0.0,
            name: None,
            prefers_below: false,
            opacity: 1.0,
        }
    }

    /// S, E or U.
    pub fn named(name: &'static str, at: Point, ink: Ink) -> Self {
        let label = Self::new(Key::of(name), at, Look::Name, ink, &format!("${name}$"));
        Self { dot: 6.5, name: Some(name), prefers_below: true, ..label }
    }

    pub fn ends(start: Point, end: Point) -> Vec<Self> {
        vec![Self::named("S", start, Ink::Text), Self::named("E", end, Ink::Text)]
    }

    /// Labels for the ends of a path.
    pub fn ends_of(points: &[Point]) -> Vec<Self> {
        Self::ends(points[0], points[points.len() - 1])
    }

    fn size(&self) -> f64 {
        match self.look {
            Look::Name => 21.0,
            Look::Remark if !self.markup.starts_with('$') => SMALL,
            _ => 16.0,
        }
    }
}

/// The place that each label took, or `None` if it was left out. Reusing these while a picture
/// moves keeps labels from hopping.
pub(crate) type Places = Vec<(Key, Option<usize>)>;

/// Draws `labels`, the most important first, around whatever paths the canvas already has.
pub(crate) fn draw(canvas: &mut Canvas, frame: Rect, labels: &[Label], settled: &Places) -> Places {
    let strokes = strokes(canvas);
    let spot = |label: &Label| {
        frame.grow(if frame.contains(label.at) { 0.0 } else { -7.0 }).nearest(label.at)
    };
    let shown = || labels.iter().filter(|label| label.name.is_some() || frame.contains(label.at));
    let dots = shown().filter(|label| label.dot > 0.0);
    let mut taken: Vec<Rect> = dots.map(|label| Rect::around(spot(label), 11.0, 11.0)).collect();
    taken.extend(canvas.shapes.iter().filter_map(text_box));
    let mut places = Places::new();
    for label in shown() {
        let (at, text) = (spot(label), canvas.set(&label.markup));
        // A bare name beside a marker would seem to belong to whichever vertex is nearest.
        let is_pill = label.look == Look::Pill || at != label.at;
        let size = if is_pill { 16.0 } else { label.size() };
        let padding = if is_pill { point(16.0, 8.0) } else { point(4.0, 3.0) };
        let (width, height) = (text.width(size) + padding.x, size + padding.y);
        let place_box = |place: usize| {
            let (gap, (x, y)) =
                (RINGS[place / 8] + (label.dot - 6.5).max(0.0), DIRECTIONS[place % 8]);
            let gap = if x * y == 0.0 { gap } else { gap * 0.8 };
            let y = if label.prefers_below { -y } else { y };
            Rect::around(
                at + point(x * (gap + width / 2.0), y * (gap + height / 2.0)),
                width,
                height,
            )
        };
        let place = match settled.iter().find(|(key, _)| *key == label.key) {
            Some(&(_, place)) => place,
            None => choose(label.look, frame, &taken, &strokes, &place_box),
        };
        places.push((label.key, place));
        canvas.faded(label.opacity, &mut |canvas| {
            draw_spot(canvas, label, at);
            let Some(place) = place else { return };
            let inside =
                Rect::around(frame.centre(), frame.width() - width, frame.height() - height);
            let rect = Rect::around(inside.nearest(place_box(place).centre()), width, height);
            if place >= 16 {
                let leader =
                    canvas.line(label.key.part("leader"), Layer::Marks, at, rect.nearest(at));
                leader.outline(label.ink, 1.0);
            }
            if is_pill {
                let pill = canvas.rect(label.key.part("pill"), Layer::Cards, rect, height / 2.0);
                pill.fill(Ink::Card).outline(label.ink, 1.4);
            }
            canvas.text(label.key.part("text"), rect.centre(), size, label.ink, text.clone());
            taken.push(rect.grow(1.5));
        });
    }
    places
}

fn draw_spot(canvas: &mut Canvas, label: &Label, at: Point) {
    let out_of_view = at != label.at;
    let spot = if out_of_view {
        let heading = point(sign(label.at.x - at.x), sign(label.at.y - at.y));
        let heading = Point::default().towards(heading);
        canvas.arrowhead(label.key, at + heading * 5.0, heading, 11.0)
    } else if label.dot > 0.0 {
        canvas.circle(label.key, Layer::Cards, at, label.dot).stroke(Stroke::solid(Ink::Card, 2.0))
    } else {
        return;
    };
    spot.fill(label.ink).name = label.name.map(|name| PointName { name, out_of_view });
}

/// The room that some text takes, whichever way it is aligned.
fn text_box(shape: &Shape) -> Option<Rect> {
    let Figure::Text { baseline, align, size, text, .. } = &shape.figure else { return None };
    let width = text.width(*size);
    let shift = [0.5, 0.0, -0.5][*align as usize] * width;
    Some(Rect::around(*baseline + point(shift, -0.34 * size), width, *size))
}

fn sign(number: f64) -> f64 {
    if number == 0.0 { 0.0 } else { number.signum() }
}

/// The first place that covers nothing, or failing that the one that covers least.
fn choose(
    look: Look,
    frame: Rect,
    taken: &[Rect],
    strokes: &[(Point, Point)],
    place_box: &dyn Fn(usize) -> Rect,
) -> Option<usize> {
    let mut best = (usize::MAX, 0);
    for place in 0..if look == Look::Remark { 16 } else { 8 * RINGS.len() } {
        let rect = place_box(place);
        let is_inside = frame.contains(point(rect.left, rect.top))
            && frame.contains(point(rect.right, rect.bottom));
        let mut cost = 1000 * usize::from(!is_inside);
        cost += 100 * taken.iter().filter(|other| other.overlaps(rect)).count();
        if cost < best.0 {
            let room = rect.grow(2.0);
            cost += strokes
                .iter()
                .filter(|(from, to)| room.clip_segment(*from, *to).is_some())
                .take(9)
                .count();
        }
        if cost == 0 {
            return Some(place);
        }
        best = best.min((cost, place));
    }
    (look != Look::Remark).then_some(best.1)
}

/// What labels keep clear of: paths, and a cross on each numbered disc.
fn strokes(canvas: &Canvas) -> Vec<(Point, Point)> {
    let mut strokes = Vec::new();
    for shape in &canvas.shapes {
        if let (Layer::Labels, &Figure::Circle { centre, radius }) = (shape.layer, &shape.figure) {
            strokes.extend(
                [point(radius, 0.0), point(0.0, radius)].map(|arm| (centre - arm, centre + arm)),
            );
        }
        let (Layer::Under | Layer::Path | Layer::Piece, Figure::Path(segments)) =
            (shape.layer, &shape.figure)
        else {
            continue;
        };
        // The turned graph paints its rows of bricks among the paths.
        let is_path =
            shape.stroke.is_some_and(|stroke| !matches!(stroke.ink, Ink::Mortar | Ink::BrickEdge));
        for pair in segments.windows(2).filter(|_| is_path && shape.is_visible()) {
            if let [Segment::Move(from) | Segment::Line(from), Segment::Line(to)] = *pair {
                strokes.push((from, to));
            }
        }
    }
    strokes
}
