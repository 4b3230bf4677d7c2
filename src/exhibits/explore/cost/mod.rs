//! Work against word length, on logarithmic axes.

pub(crate) mod measure;
mod prose;

use crate::exhibits::interactive::Interactive;
use crate::exhibits::parts::chart::{draw_axis, log10, powers_of_ten};
use crate::exhibits::problem::{Problem, Refusal};
use crate::exhibits::prose::grouped;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::{Exhibit, Moment, Shot};
use crate::scene::{
    Clip, Key, Label, Layer, RectExt, Role, Stroke, breakpoint, ease, labels, lerp, line_width,
    partway,
};
use crate::settings::Family;
use crate::{Alphabet, BigUint};
use kurbo::{Point, Rect, Vec2};
use measure::{Laboratory, Work};

const LENGTHS: [usize; 13] = [10, 15, 20, 30, 50, 70, 100, 200, 500, 1_000, 2_000, 5_000, 10_000];
/// The powers of ten that the axes span.
const ACROSS: (f64, f64) = (1.0, 4.0);
const HIGHEST: f64 = 9.0;

/// A line's name, its look, and its height for one word.
type Method = (&'static str, Stroke, fn(&Work) -> Option<BigUint>);

pub(crate) struct Cost {
    alphabet: Alphabet,
    /// From the shortest word to the chosen one.
    pub measured: Vec<Work>,
    widest_ball: BigUint,
    /// Whether the array and the tally are left out, where no caption explains them.
    pub is_brief: bool,
}

impl Cost {
    pub fn open(problem: &Problem, family: Family, length: usize) -> Result<Self, Refusal> {
        let laboratory = Laboratory::of(problem)?;
        let alphabet = problem.reading.alphabet().clone();
        Ok(Self { alphabet, ..Self::new(&laboratory, family, length) })
    }

    pub fn new(laboratory: &Laboratory, family: Family, length: usize) -> Self {
        let lengths = LENGTHS.into_iter().filter(|&shorter| shorter < length).chain([length]);
        Self {
            alphabet: Alphabet::default(),
            measured: lengths.map(|length| laboratory.measure(family, length)).collect(),
            widest_ball: laboratory.widest_ball(),
            is_brief: false,
        }
    }

    pub fn last(&self) -> &Work {
        &self.measured[self.measured.len() - 1]
    }
}

impl Interactive for Cost {}

impl Exhibit for Cost {
    fn compose(&self, moment: Moment, viewport: &Viewport) -> Shot {
        let mut scene = viewport.blank_scene(&self.alphabet);
        let Viewport { width, height, .. } = *viewport;
        let bounds = Rect { x0: 44.0, y0: 26.0, x1: width - 2.0, y1: height - 40.0 };
        let area =
            Rect { x1: bounds.x1 - if width > breakpoint::ROOMY { 230.0 } else { 66.0 }, ..bounds };
        let at = |length: usize, work: &BigUint| {
            let along = (log10(&length.into()) - ACROSS.0) / (ACROSS.1 - ACROSS.0);
            Point::new(
                lerp(area.x0, area.x1, along),
                area.y1 - area.height() * log10(work) / HIGHEST,
            )
        };
        draw_axis(
            &mut scene,
            area,
            "cells read or written, or vertices searched",
            &powers_of_ten(area, HIGHEST),
        );
        for length in [10, 100, 1_000, 10_000] {
            let (key, foot) = (Key::of("length").nth(length as i64), at(length, &1u32.into()));
            scene
                .line(key.part("rule"), Layer::Grid, foot, Point::new(foot.x, area.y0))
                .solid(Role::Rule, line_width::HAIR);
            scene.note(key, foot + Vec2::new(0.0, 16.0), &grouped(&length.to_string()));
        }
        let title = Point::new(area.center().x, height - 9.0);
        scene
            .note(
                Key::of("lengths"),
                title,
                if width > breakpoint::ROOMY {
                    "letters in the word"
                } else {
                    "letters (only Elder’s line is counted)"
                },
            )
            .bold(true);

        let [search, array, machine, tally] = if width > breakpoint::ROOMY {
            [
                "search, calculated",
                "plain array, calculated",
                "Elder’s machine, counted",
                "tally, calculated",
            ]
        } else {
            ["search", "array", "Elder", "tally"]
        };
        let methods: [Method; 4] = [
            (search, Stroke::solid(Role::Cancel, line_width::MEDIUM), |work| work.ball.clone()),
            (array, Stroke::dashed(Role::Moving, line_width::THICK), |work| {
                Some(work.array.into())
            }),
            (machine, Stroke::solid(Role::Word, line_width::THICK), |work| {
                Some(work.machine.into())
            }),
            (tally, Stroke::dashed(Role::Geodesic, line_width::MEDIUM), |work| {
                Some(work.tally.into())
            }),
        ];
        let mut names = Vec::new();
        let is_shown = |method: &Method| !self.is_brief || [search, machine].contains(&method.0);
        for (name, stroke, work_of) in methods.into_iter().filter(is_shown) {
            let place =
                |work: &Work| at(work.length, &work_of(work).unwrap_or(self.widest_ball.clone()));
            let points: Vec<Point> = self.measured.iter().map(place).collect();
            let points = partway(&points, moment.progress, area);
            scene.polyline(name, Layer::Path, area.inset(1.0), &points).stroke(stroke);
            scene
                .dots(Key::of(name).part("dots"), Layer::Marks, area.inset(1.0), &points)
                .solid(stroke.role, line_width::BAND);
            // A line that leaves the chart is named where it does.
            let seen = points
                .windows(2)
                .rev()
                .find_map(|ends| area.inset(1.0).clip_segment(ends[0], ends[1]));
            let end = seen.map_or(area.nearest(points[0]), |seen| seen.1);
            let label = Label::pill(Key::of(name).part("name"), end, stroke.role, name);
            let opacity = ease(moment.progress, 0.9, 1.0);
            names.push(
                Label { slack: Vec2::new(24.0, 0.0), ..label }
                    .beside((1.0, 0.0))
                    .or_briefly(name)
                    .faded(opacity),
            );
        }
        // One cell a letter, which lies under every line.
        let guide = [10, 10_000].map(|length| at(length, &length.into()));
        let (stroke, opacity) =
            (Stroke::dashed(Role::Muted, line_width::THIN), ease(moment.progress, 0.0, 0.2));
        scene.polyline("guide", Layer::Under, area.inset(1.0), &guide).stroke(stroke).fade(opacity);
        let text = "slope 1: ten times the letters, ten times the work";
        let slope = Label::pill(Key::of("slope"), guide[0].lerp(guide[1], 0.6), Role::Muted, text)
            .or_briefly("slope 1");
        names.push(slope.beside((1.0, 1.0)).faded(opacity));
        labels::draw(&mut scene, Rect { y0: 0.0, y1: height, ..bounds }, &names);
        Shot::new(scene, None)
    }
}
