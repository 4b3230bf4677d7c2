//! Beat the algorithm: the user walks the graph from S towards E.

use super::canvas::Canvas;
use super::draw::backdrop::Backdrop;
use super::draw::labels::{Label, Look};
use super::draw::route::{self, WordPath};
use super::draw::word_line::{WordLine, draw_lines, markup, powers};
use super::geometry::{Point, clamp, ease};
use super::layout::Layout;
use super::shape::{Ink, Key, Layer, Stroke};
use super::space::{Camera, Extent, Levels, Odometer, Position, Scale, Tree};
use super::target::{Target, length_of};
use super::text::{Text, counted, power, signed};
use super::{Caption, Moment, Scene, Subject, Viewport};
use crate::{Element, Letter};
use std::rc::Rc;

/// The longest walk.
pub(crate) const MOST_MOVES: usize = 2_000;
const BUTTON: f64 = 16.0;

/// Step n shows the walk after n moves.
pub(crate) struct Walk {
    target: Rc<Target>,
    moves: Vec<Letter>,
    /// The distance to E after each number of moves.
    remaining: Vec<u32>,
    /// The moves that get closer from the end of the walk, if a hint was asked for.
    hints: Vec<Letter>,
}

impl Walk {
    pub fn new(target: Rc<Target>, moves: Vec<Letter>, wants_hint: bool) -> Self {
        let after = |rest: &Element, letter: Letter| {
            Element::from_letters(target.p, &[letter.inverse()]).times(rest)
        };
        let mut rest = target.element.clone();
        let mut remaining = vec![length_of(&rest)];
        for &letter in &moves {
            rest = after(&rest, letter);
            remaining.push(length_of(&rest));
        }
        let is_closer =
            |letter: &Letter| wants_hint && length_of(&after(&rest, *letter)) < length_of(&rest);
        let hints = Letter::ALL.into_iter().filter(is_closer).collect();
        Self { target, moves, remaining, hints }
    }

    pub fn has_arrived(&self) -> bool {
        self.remaining[self.moves.len()] == 0
    }

    /// The first move that did not get closer.
    fn first_wrong(&self) -> Option<usize> {
        self.remaining.windows(2).position(|pair| pair[1] >= pair[0])
    }

    fn layout(viewport: &Viewport) -> Layout {
        Layout::with_lines(viewport, 2, false)
    }

    /// Keeps the walker's own edges large enough to tap, and S and E in view if that allows.
    fn camera(&self, step: usize, viewport: &Viewport) -> Camera {
        let Target { p, end, geodesic, .. } = &*self.target;
        let framing = viewport.framing(*p, Self::layout(viewport).sheet);
        if self.remaining[step] == 0 {
            return framing.overview(&[&self.moves[..step], geodesic], end);
        }
        let here = Position::of(&self.moves[..step]);
        let levels = Levels { low: here.level - 1, high: here.level + 1 };
        let mut extent = Extent { left: -1.0, right: 1.0, levels };
        for landmark in [end, &Position::identity()] {
            let x = Odometer::between(*p, &here, landmark, here.level);
            // With room for an edge or two around each, the camera seldom has to move.
            let edge = f64::from(*p).powi(landmark.level - here.level);
            let levels = Levels { low: landmark.level - 1, high: landmark.level + 2 };
            let wider = extent.union(Extent { left: x - edge, right: x + edge, levels });
            let fits = (wider.right - wider.left + 2.0) * 2.4 * BUTTON < framing.frame.width()
                && f64::from(wider.levels.rows() + 1) * 2.6 * BUTTON < framing.frame.height();
            if fits {
                extent = wider;
            }
        }
        let least = (framing.frame.width() / 260.0).max(2.0);
        framing.fit(Scale::True { unit: here.level, anchor: here }, extent.at_least(least))
    }

    /// Where each letter leads from the end of `walked`.
    fn neighbours(camera: &Camera, walked: &[Letter]) -> [(Letter, Point); 4] {
        Letter::ALL
            .map(|letter| (letter, camera.locate(&Position::of(&[walked, &[letter]].concat()))))
    }

    fn draw_choices(&self, canvas: &mut Canvas, camera: &Camera, walked: &[Letter], from: Point) {
        for (letter, at) in Self::neighbours(camera, walked) {
            let (key, is_hint) =
                (Key::of("choice").nth(letter as i64), self.hints.contains(&letter));
            let stroke = if is_hint {
                Stroke::solid(Ink::Geodesic, 3.5)
            } else {
                Stroke::dashed(Ink::Muted, 1.3)
            };
            route::draw(canvas, camera.frame, &power(letter, 1), Layer::Under, &[from, at], stroke);
            // The button stands on the edge, so it never hides S or E.
            let at = from + from.towards(at) * clamp(from.distance(at) * 0.55, 2.0 * BUTTON, 90.0);
            if camera.frame.contains(at) {
                let button = canvas.circle(key, Layer::Labels, at, BUTTON);
                button
                    .fill(if is_hint { Ink::Geodesic } else { Ink::Card })
                    .outline(stroke.ink, 1.3);
                let ink = if is_hint { Ink::Card } else { Ink::Text };
                canvas.write(key.part("letter"), at, 17.0, ink, &format!("${}$", power(letter, 1)));
            }
        }
    }
}

impl Subject for Walk {
    fn step_count(&self) -> usize {
        self.moves.len() + 1
    }

    fn scene(&self, Moment { step, progress, .. }: Moment, viewport: &Viewport) -> Scene {
        let Target { p, alphabet, end, geodesic, .. } = &*self.target;
        let (walked, motion) =
            (&self.moves[..step], if step == 0 { 1.0 } else { ease(progress, 0.0, 1.0) });
        let camera = self.camera(step, viewport);
        let glide = (motion < 1.0)
            .then(|| self.camera(step - 1, viewport).glide(&camera, motion))
            .flatten();
        let mut sheet =
            Backdrop::new(Canvas::new(alphabet), viewport, glide.unwrap_or(camera), end);
        let Backdrop { canvas, camera, .. } = &mut sheet;

        let mut points = camera.trace(walked);
        points[step] = points[step.saturating_sub(1)].lerp(points[step], motion);
        let mut tree = Tree::new(*p, end, Levels::of(walked));
        let nodes = tree.visit(walked);
        let mut path = WordPath::new(camera.frame);
        path.edges(&points, &tree.on_sheet(&nodes));
        path.draw(canvas, camera, 1.0);
        route::draw_beads(canvas, camera, "walk", &points, Ink::Word);

        let wrong =
            self.first_wrong().filter(|_| self.remaining[step] == 0).map(|index| index..index + 1);
        let cuts = wrong.clone().map_or([0; 2], |wrong| [wrong.start, wrong.end]);
        let yours = WordLine::new("walk", "yours", powers(walked, &cuts), Ink::Word);
        let marked = wrong.clone().map(|wrong| (wrong, Ink::Cancel));
        let mut lines = vec![WordLine {
            focus: wrong.clone().map_or(step, |wrong| wrong.start),
            marked,
            is_linked: true,
            ..yours
        }];
        let mut labels = Label::ends(points[0], camera.locate(end));
        canvas.faded(ease(motion, 0.6, 1.0), &mut |canvas| {
            if self.remaining[step] > 0 {
                canvas.circle(Key::of("walker"), Layer::Marks, points[step], 10.0).fill(Ink::Word);
                return self.draw_choices(canvas, camera, walked, points[step]);
            }
            let stroke = Stroke::solid(Ink::GeodesicPale, 11.0);
            route::draw(
                canvas,
                camera.frame,
                "best",
                Layer::Under,
                &camera.trace(geodesic),
                stroke,
            );
            lines.push(WordLine {
                swatch: Some(Stroke { width: 8.0, ..stroke }),
                ..WordLine::geodesic(geodesic)
            });
            if let Some(wrong) = &wrong {
                let edge = &points[wrong.start..=wrong.end];
                route::draw(
                    canvas,
                    camera.frame,
                    "wrong",
                    Layer::Piece,
                    edge,
                    Stroke::solid(Ink::Cancel, 6.0),
                );
                let (at, look) = (edge[0].lerp(edge[1], 0.5), Look::Pill);
                labels.push(Label::new(
                    Key::of("first wrong"),
                    at,
                    look,
                    Ink::Cancel,
                    &format!("move {}", wrong.end),
                ));
            }
        });
        draw_lines(canvas, &Self::layout(viewport), &lines);
        sheet.finish_with_word(&labels, walked, &points)
    }

    fn caption(&self, step: usize) -> Caption {
        let (best, alphabet) = (self.remaining[0], &self.target.alphabet);
        let (headline, body) = match (self.remaining[step], self.first_wrong()) {
            (0, _) if step == 0 => (
                "$E$ is $S$ itself.".to_owned(),
                "This word is the identity, so there is nowhere to walk. Type another word."
                    .to_owned(),
            ),
            (0, None) => (
                format!("You arrived in {}: a geodesic!", counted(step, "move")),
                "Every move took you closer to $E$. The algorithm cannot do better.".to_owned(),
            ),
            (0, Some(index)) => {
                let (before, after) = (self.remaining[index], self.remaining[index + 1]);
                (
                    format!("You arrived in {}. The best is {best}.", counted(step, "move")),
                    format!(
                        "You first went wrong at move {}, {}. Before it $E$ was {} away, and \
                         after it {}{after}.",
                        index + 1,
                        markup(&self.moves[index..=index]),
                        counted(before, "move"),
                        if before == after { "still " } else { "" }
                    ),
                )
            }
            (left, _) if !self.hints.is_empty() => {
                let hints: Vec<String> =
                    self.hints.iter().map(|&letter| markup(&[letter])).collect();
                (
                    format!("Hint: {} gets you closer.", hints.join(" or ")),
                    format!("From here $E$ is {} away.", counted(left, "move")),
                )
            }
            _ if step == 0 => (
                "Walk from $S$ to $E$ in as few moves as you can.".to_owned(),
                "Tap a letter or use the arrow keys. Each level up, an edge covers more ground."
                    .to_owned(),
            ),
            _ if step >= MOST_MOVES => (
                format!("A walk can have at most {}.", counted(MOST_MOVES, "move")),
                "Undo some, or start again.".to_owned(),
            ),
            _ => (
                format!(
                    "{} so far. You are on level {}.",
                    counted(step, "move"),
                    signed(Position::of(&self.moves[..step]).level)
                ),
                format!(
                    "$E$ is on level {}. Going up anywhere but the side of a brick takes you \
                     onto another sheet, where the path turns pale.",
                    signed(self.target.end.level)
                ),
            ),
        };
        Caption::set(alphabet, &headline, &body)
    }

    fn description(&self, step: usize) -> Text {
        let Target { p, alphabet, end, .. } = &*self.target;
        let here = Position::of(&self.moves[..step]);
        let place = |at: &Position| {
            format!("$x = {}$ on level {}", at.element(*p).x_text(24), signed(at.level))
        };
        Text::set(
            &format!(
                "A sheet of bricks. You are at {}, and $E$ is at {}.",
                place(&here),
                place(end)
            ),
            alphabet,
        )
    }

    /// The move whose edge lies nearest to the tap.
    fn tap(&self, at: Point, viewport: &Viewport) -> Option<Vec<Letter>> {
        let camera = viewport.lens.over(self.camera(self.moves.len(), viewport));
        let from = camera.locate(&Position::of(&self.moves));
        let mut best = (2.0 * BUTTON, None);
        for (letter, to) in Self::neighbours(&camera, &self.moves) {
            let miss = at.distance_to_segment(from + from.towards(to) * BUTTON, to);
            if miss < best.0 && at.distance(from) > BUTTON * 0.7 {
                best = (miss, Some(vec![letter]));
            }
        }
        best.1
    }
}
