//! Match the algorithm: the user walks the graph from S towards E.

mod prose;

use super::interactive::Interactive;
use super::parts::backdrop::Backdrop;
use super::parts::bands::Bands;
use super::parts::departure::Departure;
use super::parts::word_line::{WordLine, draw_lines};
use super::problem::{Problem, Refusal};
use super::target::{Target, length_of};
use super::viewport::Viewport;
use super::{Exhibit, Moment, Shot};
use crate::scene::{
    Key, Label, Layer, Look, Placer, PointExt, RectExt, Role, Scene, Stroke, ease, line_width,
    type_size,
};
use crate::sheet::{
    Branches, Camera, Extent, Levels, Odometer, Position, Relief, Scale, lettering, path, power,
    powers,
};
use crate::{Element, Letter};
use kurbo::{Point, Vec2};
use std::rc::Rc;

/// The longest walk.
pub(crate) const MOST_MOVES: usize = 2_000;
/// The radius of a letter's button.
const BUTTON: f64 = 16.0;
/// How many radii farther along its edge and to one side of it a button may move, the best first.
const BUTTON_PLACES: [(f64, f64); 9] = [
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

    /// For each vertex of the walk so far, whether it is on the sheet through E.
    fn on_sheet(&self, step: usize) -> Vec<bool> {
        Branches::of(self.target.p, &self.target.end, &self.moves[..step]).vertices_on_sheet()
    }

    /// Of the walk so far, and then of that with each letter added, or at E of the geodesic.
    fn relief(&self, step: usize, camera: &Camera) -> Relief {
        let walked = &self.moves[..step];
        let next = Letter::ALL.map(|letter| [walked, &[letter]].concat());
        let mut words = vec![walked];
        if self.remaining[step] == 0 {
            words.push(&self.target.geodesic);
        } else {
            words.extend(next.iter().map(Vec::as_slice));
        }
        let here = words.iter().map(|word| word.len().saturating_sub(2)..word.len());
        Relief::favouring(camera, &self.target.end, &words, &Vec::from_iter(here))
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

    /// For each letter: where it leads from the end of the walk, and where its button stands. That
    /// is on its edge if it can be, and never over S, E or another button.
    fn choices(&self, camera: &Camera, relief: &Relief) -> [(Letter, Point, Point); 4] {
        let walked = relief.points(camera, 0);
        let from = walked[walked.len() - 1];
        let mut placer = Placer::within(camera.bounds);
        for at in [camera.locate(&self.target.end), walked[0], from] {
            placer.take_disc(camera.bounds.nearest(at), 10.0);
        }
        std::array::from_fn(|index| {
            let (letter, to) = (Letter::ALL[index], relief.points(camera, 1 + index)[walked.len()]);
            let way =
                if letter.is_t() { from.towards(to) } else { Vec2::new(letter.sign().into(), 0.0) };
            let reach = (from.distance(to) * 0.55).clamp(2.0 * BUTTON, 90.0);
            let place = |(farther, aside): (f64, f64)| {
                let at = from + way * (reach + farther * BUTTON) + way.turn_90() * (aside * BUTTON);
                camera.bounds.inset(-BUTTON - 1.0).nearest(at)
            };
            (letter, to, place(placer.place_disc(BUTTON, &BUTTON_PLACES, place)))
        })
    }

    fn draw_choices(&self, scene: &mut Scene, camera: &Camera, relief: &Relief, from: Point) {
        for (letter, to, at) in self.choices(camera, relief) {
            let (name, is_hint) = (power(letter, 1), self.hints.contains(&letter));
            let (stroke, fill, role) = if is_hint {
                (Stroke::solid(Role::Geodesic, line_width::THICK), Role::Geodesic, Role::Card)
            } else {
                (Stroke::dashed(Role::Muted, line_width::THIN), Role::Card, Role::Text)
            };
            scene.polyline(&name, Layer::Under, camera.bounds, &[from, to]).stroke(stroke);
            let key = Key::of("choice").part(&name);
            scene
                .circle(key, Layer::Labels, at, BUTTON)
                .fill(fill)
                .solid(stroke.role, line_width::THIN);
            scene.write(key.part("letter"), at, type_size::FORMULA, role, &format!("${name}$"));
        }
    }
}

impl Interactive for Walk {
    fn paths(&self, _: usize) -> Vec<Vec<Letter>> {
        Vec::from_iter((!self.moves.is_empty()).then(|| self.moves.clone()))
    }

    fn is_solved(&self) -> bool {
        self.remaining[self.moves.len()] == 0
    }

    /// The move whose button is tapped, or whose edge lies nearest.
    fn tap(&self, at: Point, viewport: &Viewport) -> Option<Vec<Letter>> {
        let step = self.moves.len();
        if self.is_solved() {
            return None;
        }
        let camera = self.camera(step, viewport);
        let (relief, camera) = (self.relief(step, &camera), camera.through(viewport.lens));
        let (from, mut best) = (relief.points(&camera, 0)[step], (2.0 * BUTTON, None));
        for (letter, to, button) in self.choices(&camera, &relief) {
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

    fn compose(&self, Moment { step, progress, .. }: Moment, viewport: &Viewport) -> Shot {
        let Target { alphabet, end, geodesic, input, .. } = &*self.target;
        let (walked, motion) =
            (&self.moves[..step], if step == 0 { 1.0 } else { ease(progress, 0.0, 1.0) });
        let camera = self.camera(step, viewport);
        let (mut relief, mut glide) = (self.relief(step, &camera), None);
        if motion < 1.0 {
            let was = self.camera(step - 1, viewport);
            relief = relief.towards(&self.relief(step - 1, &was), 1.0 - motion);
            glide = was.glide(&camera, motion);
        }
        let mut sheet = Backdrop::new(alphabet, viewport, glide.unwrap_or(camera), end);
        let Backdrop { scene, camera, .. } = &mut sheet;

        let whole = relief.plot(camera, 0);
        let points = whole.walked(step as f64 - 1.0 + motion.max(1e-9));
        path::draw_word(scene, camera, "walk", &points, Role::Word);

        let wrong = self
            .first_wrong(step)
            .filter(|_| self.remaining[step] == 0)
            .map(|index| index..index + 1);
        let cuts = wrong.clone().map_or([0; 2], |wrong| [wrong.start, wrong.end]);
        let yours = WordLine::new("walk", "yours", powers(walked, &cuts), Role::Word);
        let marked = wrong.clone().map(|wrong| (wrong, Role::Cancel));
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
                scene.circle(Key::of("walker"), Layer::Marks, points[step], 10.0).fill(Role::Word);
                return self.draw_choices(scene, camera, &relief, points[step]);
            }
            let stroke = Stroke::solid(Role::Geodesic, line_width::THICK);
            let best = relief.plot(camera, 1).beside(camera, &points).behind(&points.walls);
            best.draw(scene, camera.bounds, Key::of("best"), Layer::Under, stroke);
            lines.push(WordLine { swatch: Some(stroke), ..WordLine::geodesic(geodesic) });
            if let Some(wrong) = &wrong {
                let edge = &points[wrong.start..=wrong.end];
                scene
                    .polyline("wrong", Layer::Piece, camera.bounds, edge)
                    .solid(Role::Cancel, line_width::DOT);
                let (at, look) = (edge[0].lerp(edge[1], 0.5), Look::Pill);
                labels.push(Label::new(
                    Key::of("first wrong"),
                    at,
                    look,
                    Role::Cancel,
                    &format!("move {}", wrong.end),
                ));
            }
        });
        if self.remaining[step] == 0 {
            labels.extend(lettering::letters(camera, walked, &points, Role::Word));
        } else {
            // An element in someone's notes has no box that shows the word.
            let word = WordLine::new("input", "the word", powers(input, &[]), Role::Text);
            lines.push(WordLine { swatch: None, ..word });
        }
        let departure = Departure::find(&relief.depths_of(0), &self.on_sheet(step));
        if let Some(departure) = departure.filter(|it| !it.is_arrival && it.hinge + 1 == step) {
            labels.extend(departure.mark(scene, camera, &whole, "wall", ease(motion, 0.6, 1.0)));
        }
        draw_lines(scene, &Self::bands(viewport), &lines);
        sheet.finish_with_word(&labels, walked, &points)
    }
}
