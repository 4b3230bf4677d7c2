//! Match the algorithm: the user walks the graph from S towards E.

mod prose;

use super::interactive::Interactive;
use super::parts::backdrop::Backdrop;
use super::parts::bands::Bands;
use super::parts::word_line::{WordLine, draw_lines};
use super::problem::{Problem, Refusal};
use super::target::{Target, length_of};
use super::viewport::Viewport;
use super::{Exhibit, Moment, Shot};
use crate::scene::{Ink, Key, Label, Layer, Look, PointExt, RectExt, Scene, Stroke, ease};
use crate::sheet::{
    Branches, Camera, Extent, Levels, Odometer, Position, Scale, other_sheets, path, power, powers,
};
use crate::{Element, Letter};
use kurbo::{Point, Vec2};
use std::rc::Rc;

/// The longest walk.
pub(super) const MOST_MOVES: usize = 2_000;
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
    pub fn open(
        problem: &Problem,
        mut moves: Vec<Letter>,
        wants_hint: bool,
    ) -> Result<Self, Refusal> {
        let target = problem.target()?;
        moves.truncate(MOST_MOVES);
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
        Ok(Self { target, moves, remaining, hints })
    }

    /// Of the moves up to `step`, the first that did not get closer.
    fn first_wrong(&self, step: usize) -> Option<usize> {
        self.remaining[..=step].windows(2).position(|pair| pair[1] >= pair[0])
    }

    /// Whether the walker has left the sheet through E, or is not on it yet.
    fn is_off_sheet(&self, step: usize) -> bool {
        let Branches { tree, path, .. } =
            Branches::of(self.target.p, &self.target.end, &self.moves[..step]);
        !tree.nodes[path[step] as usize].on_sheet
    }

    fn bands(viewport: &Viewport) -> Bands {
        Bands::with_lines(viewport, 2)
    }

    /// Keeps E in view, unless the walker's own edges would then be too small to follow. A walk
    /// always opens with E in view.
    fn camera(&self, step: usize, viewport: &Viewport) -> Camera {
        let Target { p, end, geodesic, .. } = &*self.target;
        let framing = viewport.framing(*p, Self::bands(viewport).sheet);
        if self.remaining[step] == 0 {
            return framing.overview(&[&self.moves[..step], geodesic], end);
        }
        let here = Position::of(&self.moves[..step]);
        let levels = Levels { low: here.level - 1, high: here.level + 1 };
        let mut extent = Extent { left: -1.0, right: 1.0, levels };
        let mut shows_end = false;
        // Each is tried with room round it, so that the camera seldom has to move, and then bare.
        for (landmark, room, least_edge, least_row) in [
            (end, 1, 2.4 * BUTTON, 2.6 * BUTTON),
            (end, 0, 9.0, 20.0),
            (&Position::identity(), 1, 2.4 * BUTTON, 2.6 * BUTTON),
        ] {
            let x = Odometer::between(*p, &here, landmark, here.level);
            let edge = f64::from(room) * f64::from(*p).powi(landmark.level - here.level);
            let levels = Levels { low: landmark.level - room, high: landmark.level + 2 * room };
            let wider = extent.union(Extent { left: x - edge, right: x + edge, levels });
            if (wider.right - wider.left + 2.0) * least_edge < framing.bounds.width()
                && f64::from(wider.levels.rows() + 1) * least_row < framing.bounds.height()
            {
                (extent, shows_end) = (wider, shows_end || landmark == end);
            }
        }
        if step == 0 && !shows_end {
            return framing.overview(&[geodesic, &[Letter::T], &[Letter::TInv]], end);
        }
        // The buttons need room on both sides of the walker.
        let reach =
            (extent.right - extent.left) * 2.0 * BUTTON / (framing.bounds.width() - 6.0 * BUTTON);
        (extent.left, extent.right) = (extent.left.min(-reach), extent.right.max(reach));
        let least = (framing.bounds.width() / 260.0).max(2.0);
        framing.fit(Scale::True { unit: here.level, anchor: here }, extent.at_least(least))
    }

    /// For each letter: where it leads from the end of `walked`, and where its button stands. That
    /// is on its edge if it can be, and never over S, E or another button.
    fn choices(&self, camera: &Camera, walked: &[Letter]) -> [(Letter, Point, Point); 4] {
        let from = camera.locate(&Position::of(walked));
        let landmarks = [&self.target.end, &Position::identity()];
        let mut taken =
            landmarks.map(|at| (camera.bounds.nearest(camera.locate(at)), BUTTON + 11.0)).to_vec();
        taken.push((from, BUTTON + 11.0));
        Letter::ALL.map(|letter| {
            let to = camera.locate(&Position::of(&[walked, &[letter]].concat()));
            let way = Vec2::new((letter.sign() - letter.rise()).into(), (-letter.rise()).into());
            let reach = (from.distance(to) * 0.55).clamp(2.0 * BUTTON, 90.0);
            let place = |(farther, aside): (f64, f64)| {
                let at = from + way * (reach + farther * BUTTON) + way.turn_90() * (aside * BUTTON);
                camera.bounds.inset(-BUTTON - 1.0).nearest(at)
            };
            let tries = [
                (0., 0.),
                (-0.8, 0.),
                (0., 1.8),
                (0., -1.8),
                (2., 0.),
                (2., 2.),
                (2., -2.),
                (0., 3.6),
                (0., -3.6),
            ];
            let is_clear =
                |at: &Point| taken.iter().all(|(other, gap)| other.distance(*at) >= *gap);
            let button = tries.map(place).into_iter().find(is_clear).unwrap_or(place(tries[0]));
            taken.push((button, 2.0 * BUTTON + 1.0));
            (letter, to, button)
        })
    }

    fn draw_choices(&self, scene: &mut Scene, camera: &Camera, walked: &[Letter], from: Point) {
        for (letter, to, at) in self.choices(camera, walked) {
            let (name, is_hint) = (power(letter, 1), self.hints.contains(&letter));
            let (stroke, fill, ink) = if is_hint {
                (Stroke::solid(Ink::Geodesic, 3.5), Ink::Geodesic, Ink::Card)
            } else {
                (Stroke::dashed(Ink::Muted, 1.3), Ink::Card, Ink::Text)
            };
            path::draw(scene, camera.bounds, &name, Layer::Under, &[from, to], stroke);
            let key = Key::of("choice").part(&name);
            scene.circle(key, Layer::Labels, at, BUTTON).fill(fill).outline(stroke.ink, 1.3);
            scene.write(key.part("letter"), at, 17.0, ink, &format!("${name}$"));
        }
    }
}

impl Interactive for Walk {
    fn is_solved(&self) -> bool {
        self.remaining[self.moves.len()] == 0
    }

    /// The move whose button is tapped, or whose edge lies nearest.
    fn tap(&self, at: Point, viewport: &Viewport) -> Option<Vec<Letter>> {
        let camera = viewport.lens.over(self.camera(self.moves.len(), viewport));
        let from = camera.locate(&Position::of(&self.moves));
        let mut best = (2.0 * BUTTON, None);
        for (letter, to, button) in self.choices(&camera, &self.moves) {
            if at.distance(button) <= BUTTON {
                return Some(vec![letter]);
            }
            let miss = at.distance_to_segment(from + from.towards(to) * BUTTON, to);
            if miss < best.0 && at.distance(from) > BUTTON * 0.7 {
                best = (miss, Some(vec![letter]));
            }
        }
        best.1
    }
}

impl Exhibit for Walk {
    fn step_count(&self) -> usize {
        self.moves.len() + 1
    }

    fn draw(&self, Moment { step, progress, .. }: Moment, viewport: &Viewport) -> Shot {
        let Target { alphabet, end, geodesic, .. } = &*self.target;
        let (walked, motion) =
            (&self.moves[..step], if step == 0 { 1.0 } else { ease(progress, 0.0, 1.0) });
        let camera = self.camera(step, viewport);
        let glide = (motion < 1.0)
            .then(|| self.camera(step - 1, viewport).glide(&camera, motion))
            .flatten();
        let mut sheet = Backdrop::new(alphabet, viewport, glide.unwrap_or(camera), end);
        let Backdrop { scene, camera, .. } = &mut sheet;

        let mut points = camera.plot(walked);
        points[step] = points[step.saturating_sub(1)].lerp(points[step], motion);
        other_sheets::draw_along(scene, camera, Key::of("sheets"), end, walked);
        path::draw_word(scene, camera, "walk", &points, Ink::Word);

        let wrong = self
            .first_wrong(step)
            .filter(|_| self.remaining[step] == 0)
            .map(|index| index..index + 1);
        let cuts = wrong.clone().map_or([0; 2], |wrong| [wrong.start, wrong.end]);
        let yours = WordLine::new("walk", "yours", powers(walked, &cuts), Ink::Word);
        let marked = wrong.clone().map(|wrong| (wrong, Ink::Cancel));
        let mut lines = vec![WordLine {
            focus: wrong.clone().map_or(step, |wrong| wrong.start),
            marked,
            is_linked: true,
            is_whole: false,
            ..yours
        }];
        let mut labels = path::end_labels(points[0], camera.locate(end));
        scene.faded(ease(motion, 0.6, 1.0), |scene| {
            if self.remaining[step] > 0 {
                scene.circle(Key::of("walker"), Layer::Marks, points[step], 10.0).fill(Ink::Word);
                return self.draw_choices(scene, camera, walked, points[step]);
            }
            let stroke = Stroke::solid(Ink::Geodesic, 3.0);
            path::draw(
                scene,
                camera.bounds,
                "best",
                Layer::Under,
                &path::beside(camera, &camera.plot(geodesic), &points),
                stroke,
            );
            lines.push(WordLine { swatch: Some(stroke), ..WordLine::geodesic(geodesic) });
            if let Some(wrong) = &wrong {
                let edge = &points[wrong.start..=wrong.end];
                path::draw(
                    scene,
                    camera.bounds,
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
        if self.remaining[step] == 0 {
            labels.extend(path::edge_letters(camera, walked, &points, Ink::Word));
        }
        draw_lines(scene, &Self::bands(viewport), &lines);
        sheet.finish_with_word(&labels, walked, &points)
    }
}
