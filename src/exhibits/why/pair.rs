//! Two words for one element, each on a wall of its own, walked at the same pace.

use crate::exhibits::parts::scale_note::note_scale;
use crate::exhibits::parts::word_line::WordLine;
use crate::exhibits::prose::counted;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::watch::{PartOne, Rewrite, Spelled, Watch};
use crate::paper::{Move, inverse};
use crate::scene::{Ink, Key, Label, Layer, Look, Places, RectExt, Scene, Stroke, ease, labels};
use crate::sheet::{Framing, Level, Position, View, Wall, other_sheets, path, powers};
use crate::{Element, Letter};
use kurbo::{Point, Rect, Vec2};
use std::ops::Range;

pub(crate) struct Pair {
    pub words: [Vec<Letter>; 2],
    /// The level on which they start.
    pub level: Level,
    /// If they are two stretches in both orders: the letters of the orange one, in each.
    pub moving: Option<[Range<usize>; 2]>,
    /// Whether the second is the first walked from its other end, and so its inverse.
    pub is_reversed: bool,
}

impl Pair {
    pub fn of(words: [Vec<Letter>; 2]) -> Self {
        Self { words, level: Level::GROUND, moving: None, is_reversed: false }
    }

    pub fn backwards(watch: &Watch, step: usize) -> Self {
        let word = watch.trace.word_after(step);
        Self { is_reversed: true, ..Self::of([inverse(&word), word]) }
    }

    /// What the move of `step` changes. A cancellation gets a letter on either side to stand on.
    pub fn short_cut(watch: &Watch, step: usize) -> Self {
        let (state, rewrite) = watch.move_at(step);
        let margin = usize::from(rewrite.after.is_empty());
        let start = rewrite.before.start.saturating_sub(margin);
        let part = |word: &Spelled, end: usize| {
            word.letters[start..word.letters.len().min(end + margin)].to_vec()
        };
        let words =
            [part(&state.before, rewrite.before.end), part(&state.after, rewrite.after.end)];
        Self { level: state.before.level_at(start), ..Self::of(words) }
    }

    /// The two stretches that trade places in `step`, unless one is empty.
    pub fn two_orders(watch: &Watch, step: usize) -> Option<Self> {
        let (PartOne { before, .. }, Rewrite { before: mut window, mut piece, .. }) =
            watch.move_at(step);
        if let Move::Commute { detour, .. } = watch.step(step).action {
            // The whole detour moves, to the side of its target on which it can cancel.
            piece = piece.start - 1..piece.end + 1;
            let target = before.place(detour.target)?;
            let goal = target + usize::from(before.letters[target] != before.letters[piece.start]);
            window = piece.start.min(goal)..piece.end.max(goal);
        }
        let (length, is_first) = (piece.len(), piece.start == window.start);
        let (head, tail) = before.letters[window.clone()].split_at(if is_first {
            length
        } else {
            window.len() - length
        });
        let (front, back) = (0..length, window.len() - length..window.len());
        (length < window.len()).then(|| Self {
            level: before.level_at(window.start),
            moving: Some(if is_first { [front, back] } else { [back, front] }),
            ..Self::of([[head, tail].concat(), [tail, head].concat()])
        })
    }

    /// How far the orange stretch, the other one and both together go along their level.
    pub fn shifts(&self, p: u32) -> Option<[String; 3]> {
        let (word, moving) = (&self.words[0], self.moving.as_ref()?[0].clone());
        let other = if moving.start == 0 { moving.end..word.len() } else { 0..moving.start };
        Some([moving, other, 0..word.len()].map(|part| {
            let x = Element::from_letters(p, &word[part]).x_text(8);
            x.strip_prefix('−').map_or(format!("{x} right"), |size| format!("{size} left"))
        }))
    }

    pub fn draw(&self, scene: &mut Scene, watch: &Watch, progress: f64, viewport: &Viewport) {
        let Viewport { width, height, .. } = *viewport;
        let is_stacked = width < 1.3 * height;
        let size = if is_stacked {
            Vec2::new(width, height / 2.0)
        } else {
            Vec2::new(width / 2.0, height)
        };
        let walked = progress * self.words[0].len().max(self.words[1].len()) as f64;
        for index in 0..2 {
            let corner = Point::new(0.0, 0.0) + (Vec2::new(width, height) - size) * index as f64;
            let area = Rect::from_center_size(corner + size * 0.5, (size.x - 4.0, size.y - 4.0));
            let mut panel = viewport.blank_scene(&watch.alphabet);
            self.draw_one(&mut panel, area, watch.p(), index, walked);
            scene.absorb(panel, index as i64);
        }
    }

    fn draw_one(&self, scene: &mut Scene, area: Rect, p: u32, index: usize, walked: f64) {
        let bounds = Rect { x0: area.x0 + 34.0, y1: area.y1 - 34.0, ..area };
        let (word, end) = (&self.words[index], Position::of(&self.words[0]));
        let shown = [&self.words[0][..], &self.words[usize::from(!self.is_reversed)]];
        let camera = Framing { p, bounds, view: View::Auto }.overview(&shown, &end);
        Wall { renumbering: self.level.0, ..Wall::whole(&end) }.draw(scene, &camera);
        note_scale(scene, &camera);
        other_sheets::draw_along(scene, &camera, Key::of("sheets"), &end, shown[index]);
        let mut points = camera.plot(shown[index]);
        if self.is_reversed && index == 1 {
            points.reverse();
        }

        let weight = path::weight(&camera);
        path::draw_word(scene, &camera, "ahead", &points, Ink::WordPale);
        let behind = path::walked(&points, walked);
        path::draw(scene, bounds, "behind", Layer::Path, &behind, Stroke::solid(Ink::Word, weight));
        let moving = self.moving.as_ref().map_or(0..0, |moving| moving[index].clone());
        let piece = behind.get(moving.start..behind.len().min(moving.end + 1)).unwrap_or_default();
        path::draw(
            scene,
            bounds,
            "moving",
            Layer::Piece,
            piece,
            Stroke::solid(Ink::Moving, weight),
        );
        let bead = bounds.nearest(behind[behind.len() - 1]);
        scene
            .circle(Key::of("bead"), Layer::Cards, bead, 8.0)
            .fill(Ink::Focus)
            .outline(Ink::Text, 2.0);

        let pill = |name: &str, vertex: usize, ink, text: &str| Label {
            opacity: ease(walked - vertex as f64, -0.3, 0.0),
            ..Label::new(Key::of(name), points[vertex], Look::Pill, ink, text)
        };
        let mut names = vec![Label {
            dot: 6.0,
            side: Vec2::new(0.0, 1.0),
            ..pill("from", 0, Ink::Text, "start")
        }];
        let mut finish = counted(word.len(), "step");
        if let Some([orange, other, both]) = self.shifts(p) {
            let (middle, ink, first) = if moving.start == 0 {
                (moving.end, Ink::Moving, orange)
            } else {
                (moving.start, Ink::Word, other)
            };
            names.push(Label {
                dot: 6.0,
                side: Vec2::new(0.0, 1.0),
                ..pill("middle", middle, ink, &first)
            });
            finish = both;
        }
        names.push(Label {
            dot: 6.0,
            side: Vec2::new(0.0, 1.0),
            ..pill("to", word.len(), Ink::Text, &finish)
        });
        for label in path::edge_letters(&camera, word, &points, Ink::Word) {
            let is_moving =
                moving.clone().any(|edge| label.key == Key::of("letter").nth(edge as i64));
            names.push(Label { ink: if is_moving { Ink::Moving } else { label.ink }, ..label });
        }
        labels::draw(scene, bounds, &names, &Places::new());

        let line = WordLine::new("word", "", powers(word, &[moving.start, moving.end]), Ink::Word);
        let line = WordLine {
            swatch: None,
            remark: String::new(),
            marked: Some((moving, Ink::Moving)),
            ..line
        };
        line.draw(scene, Some(Rect { y0: bounds.y1 + 2.0, x0: area.x0 - 8.0, ..area }));
    }
}
