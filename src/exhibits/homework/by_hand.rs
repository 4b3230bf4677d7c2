//! The solution as a picture: its lines appear a few at a time, beside the wall.

use super::wall::with_path;
use super::working::{Working, is_straight};
use crate::exercises::solution::{Solution, levels_of};
use crate::exhibits::problem::Problem;
use crate::exhibits::prose::{Wording, say};
use crate::exhibits::viewport::Viewport;
use crate::scene::handout::Block;
use crate::scene::{
    Align, Key, Layer, Role, Scene, Shape, Text, breakpoint, ease, gap, line_width, tween,
    type_size,
};
use crate::sheet::Position;
use crate::{Alphabet, Error};
use kurbo::{Point, Rect};
use std::ops::Range;
use std::rc::Rc;

/// More than this would not fit on a screen.
const MOST_ROWS: i32 = 8;
const MOST_RUNS: usize = 30;
const MOST_DIGITS: usize = 9;
/// In pixels: a wall with less room either way is left out.
const LEAST_WALL: f64 = 130.0;
/// In ems: from one line to the next, the gap between blocks, and the room for a step's number.
const LEADING: f64 = 1.4;
const SPACING: f64 = 0.4;
const INDENT: f64 = 1.5;

pub(crate) struct ByHand {
    solution: Solution,
    working: Working,
    alphabet: Alphabet,
}

impl ByHand {
    /// `None` if the working would not fit on a screen.
    pub fn of(problem: &Problem) -> Option<Rc<Self>> {
        let work_out = || {
            let (word, alphabet) =
                (problem.watched()?.trace.input().to_vec(), problem.reading.alphabet());
            let ([low, high], element) = (levels_of(&word), problem.reading.element());
            let is_brief = high - low <= MOST_ROWS
                && word.chunk_by(|one, next| one == next).count() <= MOST_RUNS
                && [element, &element.inverse()]
                    .iter()
                    .all(|it| it.x_text(usize::MAX).len() <= MOST_DIGITS);
            let solution = is_brief.then(|| Solution::new(problem.group.p(), word));
            let solution = solution.ok_or_else(|| Error::new("this word is too long"))??;
            Ok(Self {
                working: Working::new(&solution, alphabet),
                solution,
                alphabet: alphabet.clone(),
            })
        };
        problem.shared(work_out).ok()
    }

    pub fn beats(&self) -> Vec<Wording> {
        let heights =
            if is_straight(&self.solution) { say!(NothingToCross) } else { say!(AddUpHeights) };
        vec![
            say!(CountLevels).then(say!(InverseCounts)),
            say!(WeighTotals, self.solution.end.p()),
            heights,
            say!(ReadAnswer),
        ]
    }

    /// `done` says how far each beat has come.
    pub fn draw(&self, done: [f64; 4], viewport: &Viewport) -> Scene {
        let Viewport { width, height, .. } = *viewport;
        let beside = (width >= breakpoint::ROOMY).then(|| (0.55 * width).max(breakpoint::PHONE));
        let set = |(column, size): (f64, f64), parts: Range<usize>| {
            let mut scene = viewport.blank_scene(&self.alphabet);
            let mut setter = Setter { size, width: column - gap::WIDE, y: 0.0, key: 0 };
            for part in parts {
                // The picture is never blank.
                let opacity = ease(done[part], 0.0, 0.5).max(if part == 0 { 0.3 } else { 0.0 });
                let blocks = &self.working.parts[part];
                scene.faded(opacity, |scene| blocks.iter().for_each(|it| setter.set(scene, it)));
            }
            (scene, column, setter.y - SPACING * size)
        };
        let sizes = [type_size::WORD, type_size::FORMULA, type_size::BODY, type_size::LABEL];
        let looks = beside.into_iter().chain([width]).flat_map(|it| sizes.map(|size| (it, size)));
        // Where not all of it fits, the earlier parts make way.
        let (smallest, end) =
            ((width, type_size::SMALL), done.iter().filter(|&&it| it > 0.0).count().max(1));
        let whole = looks.chain([smallest]).map(|look| set(look, 0..4));
        let mut tries = whole.chain((0..end).map(|start| set(smallest, start..end)));
        let (mut scene, column, bottom) =
            tries.find(|it| it.2 <= height).unwrap_or_else(|| set(smallest, end - 1..end));

        let (x0, y0) = if column < width { (column, 0.0) } else { (0.0, bottom + gap::NEAR) };
        let bounds =
            Rect::new(x0 + gap::GUTTER, y0 + gap::RIM, width - gap::RIM, height - gap::TIGHT);
        if bounds.width().min(bounds.height()) >= LEAST_WALL {
            let Solution { word, answer, end, .. } = &self.solution;
            let camera =
                viewport.framing(end.p(), bounds).overview(&[word, answer], &Position::of(word));
            let draw = |letters, role| {
                with_path(&self.alphabet, viewport, camera.clone(), letters, role).shapes
            };
            let (before, after) = (draw(word, Role::Word), draw(answer, Role::Geodesic));
            scene.shapes.extend(tween::dissolve(before, after, ease(done[3], 0.2, 1.0)));
        }
        scene
    }
}

/// Sets blocks one under another.
struct Setter {
    size: f64,
    width: f64,
    y: f64,
    key: i64,
}

impl Setter {
    fn set(&mut self, scene: &mut Scene, block: &Block) {
        let (size, indent) = (self.size, INDENT * self.size);
        match block {
            Block::Step(number, text) => {
                let number = scene.set(&format!("{number}."));
                self.write(scene, 0.0, size, Role::Text, number).align(Align::Start).bold(true);
                self.paragraph(scene, text, indent, size, Role::Text);
            }
            Block::Aside(text) => self.paragraph(
                scene,
                text,
                indent,
                (0.85 * size).max(type_size::SMALL),
                Role::Muted,
            ),
            Block::Formula(text) => self.paragraph(scene, text, indent, 1.2 * size, Role::Text),
            Block::Table(rows) => self.table(scene, rows),
            Block::Prose(_) | Block::Blanks(_) | Block::Wall(..) => {
                unreachable!("only a sheet has these")
            }
        }
        self.y += SPACING * size;
    }

    fn write<'a>(
        &mut self,
        scene: &'a mut Scene,
        x: f64,
        size: f64,
        role: Role,
        text: Text,
    ) -> &'a mut Shape {
        self.key += 1;
        let at = Point::new(gap::RIM + x, self.y + LEADING * size / 2.0);
        scene.text(Key::of("working").nth(self.key), at, size, role, text)
    }

    fn paragraph(&mut self, scene: &mut Scene, text: &Text, x: f64, size: f64, role: Role) {
        for line in text.wrapped(size, self.width - x) {
            self.write(scene, x, size, role, line).align(Align::Start);
            self.y += LEADING * size;
        }
    }

    fn table(&mut self, scene: &mut Scene, rows: &[(Vec<Text>, bool)]) {
        let size = (0.9 * self.size).max(type_size::SMALL);
        let widest = |column: usize| {
            rows.iter().map(|row| row.0[column].width_in(size, true)).fold(0.0, f64::max)
        };
        let widths = Vec::from_iter((0..rows[0].0.len()).map(widest));
        let spare = self.width - widths.iter().sum::<f64>();
        let padding = (spare / (widths.len() + 1) as f64).min(INDENT * size);
        let [left, right] =
            [padding, widths.iter().map(|width| width + padding).sum::<f64>() + padding];
        for (index, (cells, is_best)) in rows.iter().enumerate() {
            let role = [Role::Text, Role::Geodesic][usize::from(*is_best)];
            let mut x = left;
            for (cell, width) in cells.iter().zip(&widths) {
                let role = if index == 0 { Role::Muted } else { role };
                self.write(scene, x + (width + padding) / 2.0, size, role, cell.clone())
                    .bold(*is_best);
                x += width + padding;
            }
            self.y += LEADING * size;
            if index == 0 {
                let [from, to] = [left, right].map(|x| Point::new(x, self.y));
                scene
                    .line(Key::of("rule"), Layer::Under, from, to)
                    .solid(Role::Rule, line_width::HAIR);
                self.y += gap::RIM;
            }
        }
    }
}
