//! All that stands around the sheet: the side-on tree, the word, and the machine's memory.

use super::Watch;
use super::keyframe::{Keyframe, PartOne, Side};
use super::lists::{LIST_A_HEIGHT, LIST_B_HEIGHT, Tables};
use super::rewrite::Motion;
use crate::paper::{Candidate, Move, Phase, StandardForm, inverse};
use crate::scene::canvas::Canvas;
use crate::scene::draw::pen::Pen;
use crate::scene::draw::word_line::{WordLine, draw_lines, powers, powers_of_form};
use crate::scene::draw::{legend, side_on};
use crate::scene::geometry::{Rect, lerp, point};
use crate::scene::layout::{LINE_HEIGHT, Layout};
use crate::scene::shape::{Align, Ink, Key, Layer, Stroke};
use crate::scene::text::counted;
use crate::scene::{Pointer, Viewport};

/// From this width List B can stand beside List A, not under it.
const SIDE_BY_SIDE: f64 = 520.0;
/// Below this width and from this height, it stands under List A to give that more columns.
const STACKED: (f64, f64) = (720.0, 480.0);

impl Watch {
    pub(super) fn layout(&self, step: usize, viewport: &Viewport) -> Layout {
        let lists = LINE_HEIGHT + LIST_A_HEIGHT;
        let is_stacked = viewport.width < SIDE_BY_SIDE
            || (viewport.width < STACKED.0 && viewport.height >= STACKED.1);
        let both = if is_stacked { lists + LIST_B_HEIGHT } else { lists };
        match self.step(step).phase {
            phase if phase.is_part_one() => {
                Layout::new(viewport, &[both, lists, LINE_HEIGHT], true)
            }
            Phase::Restore | Phase::Result => Layout::with_lines(viewport, 2, false),
            _ => Layout::with_lines(viewport, 3, false),
        }
    }

    pub(super) fn panel(
        &self,
        frame: &Keyframe,
        side: Side,
        focus: f64,
        masked: bool,
        viewport: &Viewport,
    ) -> Canvas<'_> {
        let mut canvas = Canvas::new(&self.alphabet);
        let pointed =
            if let Pointer::Letter(index) = viewport.pointer { Some(index) } else { None };
        match &frame.part_one {
            Some(state) => {
                if let Some(area) = frame.layout.tree {
                    let branches = state.side(side).branches(self.p(), &self.end);
                    let camera = viewport.lens.over(frame.camera.clone());
                    side_on::draw(
                        &mut canvas,
                        area,
                        &camera,
                        branches.tree.clone(),
                        &branches.path,
                    );
                }
                self.draw_machine(&mut canvas, frame, state, side, focus, pointed);
            }
            None if self.step(frame.step).phase >= Phase::Restore => {
                let geodesic = WordLine {
                    is_linked: true,
                    focus: pointed.unwrap_or(0),
                    ..WordLine::geodesic(self.trace.geodesic())
                };
                draw_lines(
                    &mut canvas,
                    &frame.layout,
                    &[WordLine::input(self.trace.input()), geodesic],
                );
            }
            None => self.draw_part_two_lines(&mut canvas, frame, masked, pointed),
        }
        canvas
    }

    fn draw_machine(
        &self,
        canvas: &mut Canvas,
        frame: &Keyframe,
        state: &PartOne,
        side: Side,
        focus: f64,
        pointed: Option<usize>,
    ) {
        let Some(mut line) = frame.layout.line(0) else { return };
        let (panel, step) = (frame.layout.panel, self.step(frame.step));
        let is_wide = panel.width() + 4.0 >= SIDE_BY_SIDE
            && panel.height() < LINE_HEIGHT + LIST_A_HEIGHT + 1.0;
        let aside = Rect { left: panel.right - (panel.width() * 0.17).max(134.0), ..panel };
        if is_wide {
            let shown =
                if side == Side::Before { frame.step.saturating_sub(1) } else { frame.step };
            self.draw_length_chart(canvas, Rect { bottom: line.bottom, ..aside }, shown);
            line.right = aside.left - 14.0;
        }
        self.draw_current_word(canvas, line, frame.step, state, side, pointed);

        let below = Rect { top: line.bottom, ..panel };
        if below.height() < LIST_A_HEIGHT - 0.5 {
            return;
        }
        if step.phase <= Phase::Invert {
            return legend::draw(canvas, below, self.p());
        }
        let tables = Tables { state, step, side };
        tables.draw_list_a(canvas, Rect { right: line.right, ..below }, focus);
        let list_b = if is_wide {
            Rect { top: below.top + 24.0, ..aside }
        } else {
            Rect { top: below.top + LIST_A_HEIGHT, ..below }
        };
        if list_b.height() >= LIST_B_HEIGHT - 0.5 {
            canvas.faded(if step.phase < Phase::Step3 { 0.45 } else { 1.0 }, &mut |canvas| {
                tables.draw_list_b(canvas, list_b)
            });
        }
    }

    fn draw_current_word(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        step: usize,
        state: &PartOne,
        side: Side,
        pointed: Option<usize>,
    ) {
        let word = state.side(side);
        let is_turned_round = self.is_turned_round(step)
            || (self.step(step).phase == Phase::Invert && side == Side::Before);
        let turned = if is_turned_round { inverse(&word.letters) } else { Vec::new() };
        let letters = if is_turned_round { &turned } else { &word.letters };
        // A letter keeps its column's name, so it slides to its new place; in the inverse too.
        let identity = |index: usize| {
            let run = letters[index..]
                .iter()
                .take_while(|&&letter| is_turned_round && letter == letters[index])
                .count();
            word.columns[if is_turned_round { letters.len() - index - run } else { index }].0.into()
        };
        let marked = state.rewrite.as_ref().map(|rewrite| {
            (
                rewrite.piece(side),
                if matches!(rewrite.motion, Motion::Retract) { Ink::Cancel } else { Ink::Moving },
            )
        });
        let piece = marked.clone().map_or(0..0, |(piece, _)| piece);
        let name =
            if self.trace.is_inverted(step) && !is_turned_round { "inverse" } else { "word" };
        let line =
            WordLine::new("current", name, powers(letters, &[piece.start, piece.end]), Ink::Word);
        let swatch = line.swatch.filter(|_| area.width() > 400.0);
        let focus = pointed.unwrap_or(piece.start);
        WordLine { focus, marked, swatch, identity: Some(&identity), is_linked: true, ..line }
            .draw(canvas, Some(area));
    }

    /// The word's length over the whole run, with a dot at this step.
    fn draw_length_chart(&self, canvas: &mut Canvas, area: Rect, step: usize) {
        let lengths = self.trace.lengths();
        let inner = Rect { right: area.right - 46.0, ..area.grow(-6.0) };
        let (last, most, least) = (lengths.len() - 1, lengths[0], lengths[lengths.len() - 1]);
        let at = |step: usize| {
            let share = f64::from(lengths[step] - least) / f64::from((most - least).max(1));
            point(
                lerp(inner.left, inner.right, step as f64 / last as f64),
                lerp(inner.bottom, inner.top, share),
            )
        };
        let samples = last.min(60);
        let points: Vec<_> = (0..=samples).map(|sample| at(sample * last / samples)).collect();
        let key = Key::of("length chart");
        canvas.path(key, Layer::Grid, Pen::through(area, &points)).outline(Ink::WordPale, 2.0);
        canvas.note(key.nth(1), point(area.right, area.centre().y), "length").align(Align::End);
        canvas.circle(key.nth(0), Layer::Marks, at(step), 3.5).fill(Ink::Word);
    }

    fn draw_part_two_lines(
        &self,
        canvas: &mut Canvas,
        frame: &Keyframe,
        masked: bool,
        pointed: Option<usize>,
    ) {
        let (climb, action) = (self.trace.climb(), self.step(frame.step).action);
        let row = self.row_of(action);
        let read: usize = climb.u.exponents[..row]
            .iter()
            .map(|exponent| exponent.unsigned_abs() as usize + 1)
            .sum();
        let read = climb.u.k + read;
        let newest = match action {
            Move::Brick { .. } => {
                read - climb.u.exponents[row - 1].unsigned_abs() as usize - 1..read
            }
            _ => read..read,
        };
        let u =
            WordLine::new("u", "$u =$", powers(&self.u, &[newest.start, newest.end]), Ink::Word);
        let swatch = Some(Stroke::solid(Ink::WordPale, 8.0));
        let mut lines = vec![WordLine {
            focus: pointed.unwrap_or(read),
            marked: Some((newest, Ink::Word)),
            is_linked: true,
            swatch,
            ..u
        }];

        let line = |key: &str, name: &str, form: &StandardForm, stroke: Stroke| WordLine {
            swatch: Some(stroke),
            focus: usize::MAX,
            ..WordLine::new(key, name, powers_of_form(form), stroke.ink)
        };
        let candidate = |key: &str, candidate: &Candidate, stroke| {
            line(
                key,
                &format!("$v_{{{}}} =$", candidate.row - climb.end_row()),
                &climb.path_of(candidate),
                stroke,
            )
        };
        let solid = Stroke::solid(Ink::Geodesic, 3.5);
        match action {
            Move::StandardForm => {}
            Move::Top => lines.push(candidate("best", &climb.candidates[0], solid)),
            Move::LeaveDiagram { .. } => {
                lines.push(candidate("best", &climb.candidates[climb.best], solid))
            }
            Move::Candidate { index, rival } => {
                lines.push(candidate("best", &climb.candidates[rival], solid));
                lines.push(candidate(
                    "challenger",
                    &climb.candidates[index],
                    Stroke::dashed(Ink::Text, 2.5),
                ));
                let lengths =
                    [rival, index].map(|index| f64::from(climb.candidates[index].length).max(1.0));
                for (line, length) in lines[1..].iter_mut().zip(lengths) {
                    line.bar = Some(length / lengths[0].max(lengths[1]));
                }
            }
            _ if masked => {}
            _ => {
                let names = [("$g_1 =$", solid), ("$g_2 =$", Stroke::dashed(Ink::Geodesic, 3.5))];
                for (corner, (name, stroke)) in climb.rows[row]
                    .corners(matches!(action, Move::Brick { .. }))
                    .into_iter()
                    .zip(names)
                {
                    let from_s = StandardForm { k: 0, ..climb.path_to(row, corner) };
                    lines.push(WordLine {
                        remark: counted(corner.distance, "letter"),
                        ..line(name, name, &from_s, stroke)
                    });
                }
            }
        }
        draw_lines(canvas, &frame.layout, &lines);
    }
}
