//! Two words for one element, each on a wall of its own, walked at the same pace.

use super::cue::Cue;
use super::panels;
use crate::exhibits::parts::scale_note::note_scale;
use crate::exhibits::parts::word_line::WordLine;
use crate::exhibits::prose::phrase;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::watch::{PartOne, Rewrite, Spelled, Watch};
use crate::paper::Move;
use crate::scene::{Key, Label, Layer, RectExt, Role, Scene, Stroke, ease, labels};
use crate::sheet::{Framing, Level, Plot, Position, Relief, View, Wall, lettering, path, powers};
use crate::{Element, Letter};
use kurbo::Rect;
use std::ops::Range;

pub(crate) struct Pair {
    pub words: [Vec<Letter>; 2],
    /// The level on which they start.
    pub level: Level,
    /// If they are two stretches in both orders: the letters of the orange one, in each.
    pub moving: Option<[Range<usize>; 2]>,
}

impl Pair {
    pub fn of(words: [Vec<Letter>; 2]) -> Self {
        Self { words, level: Level::GROUND, moving: None }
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

    /// The first beat draws both paths. Then they race, or with two stretches each has a beat.
    pub fn draw(&self, scene: &mut Scene, watch: &Watch, cue: Cue, viewport: &Viewport) {
        let longest = self.words[0].len().max(self.words[1].len()) as f64;
        panels::draw_both(scene, &watch.alphabet, viewport, |scene, index, bounds, line| {
            let beat = if self.moving.is_some() { 1 + index } else { 1 };
            self.draw_wall(
                scene,
                Framing { p: watch.p(), bounds, view: View::Auto },
                index,
                cue.of(0),
                cue.steady(beat) * longest,
            );
            let (word, moving) = (&self.words[index], self.moving_in(index));
            let shown =
                WordLine::new("word", "", powers(word, &[moving.start, moving.end]), Role::Word);
            let shown = WordLine {
                swatch: None,
                remark: String::new(),
                marked: Some((moving, Role::Moving)),
                ..shown
            };
            shown.draw(scene, Some(Rect { x0: bounds.x0, ..line }));
        });
    }

    fn moving_in(&self, index: usize) -> Range<usize> {
        self.moving.as_ref().map_or(0..0, |moving| moving[index].clone())
    }

    fn draw_wall(
        &self,
        scene: &mut Scene,
        framing: Framing,
        index: usize,
        drawn: f64,
        walked: f64,
    ) {
        let (Framing { p, bounds, .. }, moving) = (framing, self.moving_in(index));
        let (word, end) = (&self.words[index], Position::of(&self.words[0]));
        let camera = framing.overview(&[&self.words[0], &self.words[1]], &end);
        Wall { renumbering: self.level.0, ..Wall::WHOLE }.draw(scene, &camera, &end);
        note_scale(scene, &camera);
        let relief = Relief::new(&camera, &end, &[&self.words[0], &self.words[1]]);
        let (points, weight) = (relief.plot(&camera, index), path::weight(&camera));
        points.draw_walls(scene, &camera, "word");
        let role_of = |edge: usize| if moving.contains(&edge) { Role::Moving } else { Role::Word };
        let stretch_of = |plot: &Plot| {
            let last = plot.len() - 1;
            plot.part(moving.start.min(last)..=moving.end.min(last))
        };

        let ahead = points.walked(drawn * word.len() as f64);
        path::draw_in_mortar(
            scene,
            &camera,
            "ahead",
            &ahead,
            Stroke::solid(Role::WordPale, weight),
        );
        scene.faded(ease(drawn, 0.8, 1.0), |scene| {
            path::draw_vertices(scene, &camera, "ahead", &points, Role::WordPale);
            lettering::draw_chevrons(scene, &camera, Key::of("ahead"), &points, role_of);
        });
        let behind = points.walked(walked);
        for (name, plot, layer, role, opacity) in [
            ("stretch", &stretch_of(&ahead), Layer::Path, Role::Moving, 0.5),
            ("behind", &behind, Layer::Path, Role::Word, 1.0),
            ("moving", &stretch_of(&behind), Layer::Piece, Role::Moving, 1.0),
        ] {
            let stroke = Stroke::solid(role, weight);
            scene.faded(opacity, |scene| plot.draw(scene, bounds, Key::of(name), layer, stroke));
        }
        scene.bead(Key::of("bead"), bounds.nearest(behind.end()));

        let pill = |name: &str, vertex: usize, role, text: &str| {
            Label::pill(Key::of(name), points[vertex], role, text).faded(ease(
                walked - vertex as f64,
                -0.3,
                0.0,
            ))
        };
        let mut names = vec![pill("from", 0, Role::Text, "start").with_dot(6.0).beside((0.0, 1.0))];
        let mut finish = phrase!(Steps, word.len());
        if let Some([orange, other, both]) = self.shifts(p) {
            let (middle, role, first) = if moving.start == 0 {
                (moving.end, Role::Moving, orange)
            } else {
                (moving.start, Role::Word, other)
            };
            names.push(pill("middle", middle, role, &first).with_dot(6.0).beside((0.0, 1.0)));
            finish = both;
        }
        names.push(pill("to", word.len(), Role::Text, &finish).with_dot(6.0).beside((0.0, 1.0)));
        let is_alike = |edge, next| role_of(edge) == role_of(next);
        for (run, label) in lettering::by_runs(&camera, word, &points, is_alike) {
            names.push(
                Label { key: label.key.nth(run.start as i64), role: role_of(run.start), ..label }
                    .faded(ease(drawn, 0.5, 1.0)),
            );
        }
        labels::draw(scene, bounds, &names);
    }
}
