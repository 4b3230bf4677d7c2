//! Which camera shows each step: a steady one where the move stays legible, else a close-up.

use super::Watch;
use super::part_one::PartOne;
use crate::Letter;
use crate::exhibits::viewport::{Detail, Viewport};
use crate::paper::{Candidate, Move};
use crate::sheet::{Camera, Extent, Framing, Levels, Position, Scale, View};
use kurbo::Rect;
use std::ops::Range;

/// A longer word is too crowded for one move to be followed in a view of all of it.
const MOST_LETTERS_IN_OVERVIEW: usize = 150;
/// The room over the top row that a corner and its name take.
const HEADROOM: f64 = 62.0;

pub(super) struct Cameras<'a> {
    pub watch: &'a Watch,
}

impl Cameras<'_> {
    pub fn choose(
        &self,
        step: usize,
        part_one: Option<&PartOne>,
        viewport: &Viewport,
        bounds: Rect,
    ) -> Camera {
        let mut framing = viewport.framing(self.watch.p(), bounds);
        if step == 0 {
            return self.opening_camera(framing);
        }
        // Only the first caption explains a scale that is not true, so a later step uses one
        // unasked only if the first one did.
        let opening = self.watch.layout(0, viewport);
        let elastic = matches!(opening.camera.scale, Scale::Elastic(_)).then_some(framing);
        if framing.view == View::Auto && opening.camera.share_of_all_levels() == 0.0 {
            framing.view = View::TrueScale;
        }
        if let Some(state) = part_one {
            let camera = elastic.and_then(|framing| self.elastic_camera(state, framing));
            return camera.unwrap_or_else(|| self.part_one_camera(state, framing));
        }
        let Watch { input, u, geodesic, end, .. } = self.watch;
        let whole = |words: &[&[Letter]]| {
            let camera = elastic.and_then(|it| it.if_cramped(it.whole_at_true_scale(words), words));
            let camera = camera.or_else(|| framing.whole_at_true_scale(words));
            camera.unwrap_or_else(|| framing.whole_in_all_levels(words, end))
        };
        match self.watch.step(step).action {
            Move::Restore | Move::Result => {
                let rival = self.watch.second_corner().map_or(&[][..], |win| &win.rival);
                whole(&[input, geodesic, rival])
            }
            action => self
                .part_two_camera(action, framing, viewport.detail)
                .unwrap_or_else(|| whole(&[u, geodesic])),
        }
    }

    fn opening_camera(&self, framing: Framing) -> Camera {
        let steady = || {
            framing.whole_at_true_scale(&[&self.watch.input, &self.watch.u, &self.watch.geodesic])
        };
        let camera = steady().or_else(|| framing.whole_at_true_scale(&[&self.watch.input]));
        let camera = framing.if_wandering(camera, &[&self.watch.input]);
        camera.unwrap_or_else(|| self.all_levels_camera(&[], framing))
    }

    /// For a word that opened at an elastic scale: all of it while the move stays legible, and
    /// else only the move, at true scale if that will do.
    fn elastic_camera(&self, state: &PartOne, framing: Framing) -> Option<Camera> {
        let parts = state.parts();
        let words: Vec<&[Letter]> = parts.iter().map(|part| part.0).collect();
        let whole = framing.if_cramped(framing.whole_at_true_scale(&words), &words);
        let Some([window, _]) = state.window() else { return whole };
        let is_clear = |camera: &Camera| clarity(camera, words[0], window.clone()) >= 1.0;
        let camera = whole.filter(is_clear).or_else(|| framing.close_up(&parts).filter(is_clear));
        camera.or_else(|| framing.elastic(&parts))
    }

    fn part_one_camera(&self, state: &PartOne, framing: Framing) -> Camera {
        let (parts, Watch { input, u, geodesic, end, .. }) = (state.parts(), self.watch);
        let words: Vec<&[Letter]> = parts.iter().map(|part| part.0).collect();
        if framing.view == View::AllLevels {
            return self.all_levels_camera(&words, framing);
        }
        let is_short = words[0].len() <= MOST_LETTERS_IN_OVERVIEW;
        let if_legible = Framing { view: View::Auto, ..framing };
        let whole = || {
            let all = [&[&input[..], u, geodesic], &words[..]].concat();
            let steady = is_short.then(|| if_legible.whole_at_true_scale(&all)).flatten();
            let camera = steady.or_else(|| framing.whole_at_true_scale(&words));
            camera.unwrap_or_else(|| self.all_levels_camera(&words, framing))
        };
        let Some([window, _]) = state.window() else { return whole() };
        let clarity = |camera: &Camera| clarity(camera, words[0], window.clone());
        if let Some(camera) = is_short.then(whole).filter(|camera| clarity(camera) >= 1.0) {
            return camera;
        }
        let close = framing.close_up(&parts);
        if let Some(camera) = close
            .as_ref()
            .filter(|camera| framing.view == View::TrueScale || clarity(camera) >= 0.7)
        {
            return camera.clone();
        }
        if framing.view == View::TrueScale {
            return framing.overview(&words, end);
        }
        let scale = Scale::AllLevels { end: end.clone() };
        let extents = parts.iter().map(|(word, part)| framing.extent(&scale, word, part.clone()));
        let bent =
            framing.fit_all_levels(end, extents.reduce(Extent::union).expect("there is a word"));
        close.filter(|close| clarity(close) >= clarity(&bent)).unwrap_or(bent)
    }

    fn all_levels_camera(&self, words: &[&[Letter]], framing: Framing) -> Camera {
        let scale = Scale::AllLevels { end: self.watch.end.clone() };
        let steady = *self
            .watch
            .all_levels
            .get_or_init(|| framing.extent_of_all(&scale, &[&self.watch.input, &self.watch.u]));
        let extents = words.iter().map(|word| framing.extent(&scale, word, 0..word.len()));
        framing.fit_all_levels(&self.watch.end, extents.fold(steady, Extent::union))
    }

    /// All of u while the row at work is legible so. Otherwise the camera climbs with the work,
    /// and so zooms out p-fold a level. `None` if all of u is wanted, and true scale is illegible.
    fn part_two_camera(&self, action: Move, framing: Framing, detail: Detail) -> Option<Camera> {
        let (row, needed) = (self.watch.row_of(action), self.vertices_at_work(action, detail));
        let (level, words) = (self.watch.level_of(row), [&self.watch.u[..], &self.watch.geodesic]);
        let fit = |scale: Scale, extent: Option<Extent>| {
            let extent = extent
                .into_iter()
                .chain(needed.iter().map(|vertex| framing.extent_at(&scale, vertex)));
            let extent = extent.reduce(Extent::union).expect("some vertex is needed");
            let camera = match scale {
                Scale::True { .. } | Scale::Elastic(_) => framing.fit(scale, extent),
                Scale::AllLevels { end } => framing.fit_all_levels(&end, extent),
            };
            camera.with_headroom(extent.levels.high, HEADROOM)
        };
        let all_levels = Scale::AllLevels { end: self.watch.end.clone() };
        if framing.view == View::AllLevels {
            return Some(fit(all_levels.clone(), Some(framing.extent_of_all(&all_levels, &words))));
        }
        let edge = |camera: &Camera| {
            let walker = camera.walker_at(&self.watch.beside_u(row, 0), Levels::only(level));
            walker.beside(1.0).x - walker.point().x
        };
        let whole =
            Framing { view: View::Auto, ..framing }.whole_at_true_scale(&words).map(|whole| {
                // Costs grow outwards both ways, so there is room for one vertex beyond the corners.
                let extent = framing
                    .extent_of_all(&whole.scale, &words)
                    .at_least(framing.bounds.width() / 130.0);
                let rows = self.watch.trace.climb().rows.len();
                let beyond = (1..rows.min(3).max(rows - 1)).flat_map(|row| {
                    let corners = self.watch.trace.climb().rows[row].corners(true);
                    corners.into_iter().flat_map(move |corner| {
                        [-1, 1].map(|side| self.watch.beside_u(row, corner.offset + side))
                    })
                });
                let extent = beyond
                    .map(|vertex| framing.extent_at(&whole.scale, &vertex))
                    .fold(extent, Extent::union);

                fit(whole.scale, Some(extent))
            });
        let is_roomy = |camera: &Camera| edge(camera) >= 36.0 && camera.row_height() >= 36.0;
        if action == Move::StandardForm || whole.as_ref().is_some_and(is_roomy) {
            return whole;
        }

        let rows_below = if row <= 3 {
            row
        } else if framing.bounds.height() > 260.0 {
            2
        } else {
            1
        };
        let levels = Levels { low: level - rows_below as i32, high: level };
        let reach = (framing.bounds.width() / 420.0).clamp(1.2, 2.6);
        let near = Extent { left: -reach, right: reach, levels };
        let close =
            fit(Scale::True { anchor: self.watch.beside_u(row, 0), unit: level }, Some(near));
        // Two ways that turn on levels far apart fit only if each level has its own scale.
        let is_cramped =
            close.row_height() < 18.0 || edge(&close) * f64::from(self.watch.p()) < 14.0;
        if is_cramped && framing.view == View::Auto && self.watch.ways(action).is_some() {
            return Some(fit(all_levels, None));
        }
        Some(close)
    }

    /// What a step of part two must show.
    fn vertices_at_work(&self, action: Move, detail: Detail) -> Vec<Position> {
        let (climb, row) = (self.watch.trace.climb(), self.watch.row_of(action));
        let mut offsets: Vec<i32> =
            climb.rows[row].corners(true).iter().map(|corner| corner.offset).collect();
        let mut vertices = Vec::new();
        if let Move::Store { .. } = action
            && detail == Detail::Paper
        {
            offsets.extend(self.watch.stored(row));
        }
        if let Some((best, rival)) = self.watch.ways(action) {
            for way in [best].into_iter().chain(rival) {
                vertices.extend([
                    self.watch.beside_u(way.row, way.corner.offset),
                    self.watch.above_end(way.row),
                ]);
                if let Some(Candidate { run, .. }) = way.measured.filter(|way| way.hill != 0) {
                    let mut foot_of_hill = self.watch.beside_u(way.row, way.corner.offset + run);
                    foot_of_hill.level += 1;
                    vertices.push(foot_of_hill);
                }
            }
            vertices.extend((row <= climb.end_row() + 3).then(|| self.watch.end.clone()));
        }
        vertices.extend(offsets.into_iter().map(|offset| self.watch.beside_u(row, offset)));
        vertices
    }
}

/// How large these letters are drawn: 1 where the smallest can just be followed, and less where
/// they knot into a corner.
fn clarity(camera: &Camera, word: &[Letter], window: Range<usize>) -> f64 {
    let points = camera.plot(word);
    let runs = window.filter(|&index| !word[index].is_t());
    let narrowest =
        runs.map(|index| (points[index + 1].x - points[index].x).abs()).fold(f64::MAX, f64::min);
    let least_edge = (camera.bounds.width() / 40.0).clamp(14.0, 28.0);
    let least_row = match camera.scale {
        Scale::True { .. } => 18.0,
        Scale::AllLevels { .. } => 26.0,
        // Such a word has side walls, which need rows to stand out in.
        Scale::Elastic(_) => 32.0,
    };
    (camera.row_height() / least_row).min(narrowest / least_edge)
}
