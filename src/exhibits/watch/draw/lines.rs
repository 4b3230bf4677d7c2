//! The lines of words under the sheet, from part two on.

use super::Painter;
use super::part_two::stroke_to_corner;
use super::ways::RIVAL;
use crate::Letter;
use crate::exhibits::mention::Mention;
use crate::exhibits::parts::word_line::{WordLine, draw_lines};
use crate::exhibits::watch::climbing::Way;
use crate::paper::{Move, Phase, StandardForm};
use crate::scene::{Role, Scene, Stroke, line_width};
use crate::sheet::{Power, powers};

impl Painter<'_> {
    pub(super) fn draw_lines_of_words(&self, scene: &mut Scene, hovered: Option<usize>) {
        let (watch, action, bands) = (self.watch, self.action(), &self.layout.areas.lines);
        let linked = |line: WordLine, focus: usize| WordLine {
            is_linked: true,
            focus: hovered.unwrap_or(focus),
            ..line
        };
        if watch.step(self.layout.step).phase >= Phase::Restore {
            let geodesic = linked(WordLine::answer(watch.trace.geodesic()), 0);
            if let Some(win) = watch.second_corner().filter(|_| action == Move::Result) {
                return self.draw_lines_of_sums(scene, win, &geodesic);
            }
            let input = (action == Move::Result).then(|| WordLine::input(watch.trace.input()));
            return draw_lines(scene, bands, &Vec::from_iter(input.into_iter().chain([geodesic])));
        }
        let (climb, row) = (watch.trace.climb(), self.row());
        let mut lines = Vec::new();
        if action == Move::StandardForm || self.is_paper() {
            let line = WordLine::new("u line", "$u =$", powers(&watch.u, &[]), Role::Word);
            let swatch = if action == Move::StandardForm {
                line.swatch
            } else {
                Some(Stroke::dashed(Role::Word, line_width::THIN))
            };
            lines.push(linked(WordLine { swatch, ..line }, watch.letters_to_u(row)));
        }
        let line = |key: &str, name: &str, powers: Vec<Power>, stroke: Stroke| WordLine {
            swatch: Some(stroke),
            focus: usize::MAX,
            ..WordLine::new(key, name, powers, stroke.role)
        };
        if let Some((best, rival)) = watch.ways(action) {
            let ways = [
                ("best", Some(best), Stroke::solid(Role::Geodesic, line_width::THICK)),
                ("rival", rival, RIVAL),
            ];
            for (title, way, stroke) in ways {
                let Some(way) = way else { continue };
                let name = if self.is_paper() {
                    format!("$v_{{{}}} =$", way.row - climb.end_row())
                } else {
                    title.to_owned()
                };
                lines.push(line(&format!("{title} line"), &name, self.powers_of_way(way), stroke));
            }
        } else if row > 0 && !self.masked {
            for (index, corner) in climb.rows[row]
                .corners(matches!(action, Move::Brick { .. }))
                .into_iter()
                .enumerate()
            {
                if !self.cues.is_brisk() && self.corner_reached(index) <= 0.8 {
                    continue;
                }
                let name = if self.is_paper() {
                    format!("$g_{} =$", index + 1)
                } else {
                    format!("to {}", Mention::Point(self.name_of(corner)))
                };
                // Keyed by its place, so that it never slides through its neighbour.
                lines.push(line(
                    &format!("corner line {index}"),
                    &name,
                    powers_from_s(&climb.path_to(row, corner)),
                    stroke_to_corner(self.name_of(corner), 3.5),
                ));
            }
        }
        draw_lines(scene, bands, &lines);
    }

    fn powers_of_way(&self, way: Way) -> Vec<Power> {
        let climb = self.watch.trace.climb();
        if let Some(candidate) = &way.measured {
            return powers_from_s(&climb.path_of(candidate));
        }
        let is_leftward = matches!(self.action(), Move::LeaveDiagram { offset: ..0, .. });
        let rest = [
            (if is_leftward { Letter::AInv } else { Letter::A }, way.across),
            (Letter::TInv, (way.row - climb.end_row()) as u64),
        ];
        let mut powers = powers_from_s(&climb.path_to(way.row, way.corner));
        for (letter, count) in rest.into_iter().filter(|rest| rest.1 > 0) {
            powers.push(Power {
                letter,
                count,
                start: powers.last().map_or(0, |last| last.start + 1),
            });
        }
        powers
    }
}

/// The powers of a path of part two, from S on.
fn powers_from_s(form: &StandardForm) -> Vec<Power> {
    let mut powers: Vec<Power> = Vec::new();
    let mut add = |letter, count: u64| match powers.last_mut() {
        _ if count == 0 => {}
        Some(last) if last.letter == letter => last.count += count,
        last => {
            let start = last.map_or(0, |last| last.start + last.count as usize);
            powers.push(Power { letter, count, start });
        }
    };
    for (index, &exponent) in form.exponents.iter().enumerate() {
        add(Letter::T, (index > 0).into());
        add(Letter::along(exponent), exponent.unsigned_abs().into());
    }
    add(Letter::TInv, form.m as u64);
    powers
}
