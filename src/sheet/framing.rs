//! Choosing a camera that shows what matters at a legible size.

use super::camera::{Camera, Scale};
use super::elastic::Elastic;
use super::level::{Level, Levels};
use super::markup::powers;
use super::position::Position;
use super::walker::Walker;
use super::window::{Extent, Window, margin_in};
use crate::Letter;
use crate::settings::View;
use kurbo::Rect;
use std::ops::Range;
use std::rc::Rc;

/// The fewest pixels at which an edge, or a row of bricks, can be followed.
const LEGIBLE_EDGE: f64 = 7.0;
const LEGIBLE_ROW: f64 = 15.0;
/// A shorter run has no room for its letter. A narrow picture makes do with less.
const LEAST_RUN: f64 = 16.0;
/// True scale cannot show more rows than this, even for p = 2.
const MOST_TRUE_ROWS: i32 = 14;

const LEAST_ELASTIC_ROW: f64 = 9.0;
/// A longer word is too crowded to be read off its path at any scale.
const MOST_ELASTIC_LETTERS: usize = 100;

fn extent_at(walker: &Walker) -> Extent {
    let x = walker.units();
    Extent { left: x, right: x, levels: Levels::only(walker.level()) }
}

/// Makes cameras for one rectangle of the screen.
#[derive(Clone, Copy)]
pub(crate) struct Framing {
    pub p: u32,
    pub bounds: Rect,
    pub view: View,
}

impl Framing {
    pub fn fit(self, scale: Scale, extent: Extent) -> Camera {
        Camera::new(self.p, scale, Window::fit(self.bounds, extent, 0.0))
    }

    /// The box around the vertices of `letters[part]`.
    pub fn extent(self, scale: &Scale, letters: &[Letter], part: Range<usize>) -> Extent {
        let axes = self.axes(scale);
        let mut walker = axes.walker(Levels::of(&letters[..part.end]));
        letters[..part.start].iter().for_each(|&letter| walker.step(letter));
        let start = extent_at(&walker);
        letters[part].iter().fold(start, |extent, &letter| {
            walker.step(letter);
            extent.union(extent_at(&walker))
        })
    }

    pub fn extent_at(self, scale: &Scale, vertex: &Position) -> Extent {
        extent_at(&self.axes(scale).walker_at(vertex, Levels::only(vertex.level)))
    }

    /// A camera that serves only to measure.
    fn axes(self, scale: &Scale) -> Camera {
        let window = Window { left: 0.0, right: 1.0, bottom: 0.0, top: 1.0, bounds: self.bounds };
        Camera::new(self.p, scale.clone(), window)
    }

    pub fn extent_of_all(self, scale: &Scale, words: &[&[Letter]]) -> Extent {
        let extents = words.iter().map(|word| self.extent(scale, word, 0..word.len()));
        extents.reduce(Extent::union).expect("there is a word to show")
    }

    /// Whole words from S, in the view that suits them unless the user chose one.
    pub fn overview(self, words: &[&[Letter]], end: &Position) -> Camera {
        let camera = self.if_wandering(self.whole_at_true_scale(words), words);
        camera.unwrap_or_else(|| self.whole_in_all_levels(words, end))
    }

    pub fn whole_in_all_levels(self, words: &[&[Letter]], end: &Position) -> Camera {
        let scale = Scale::AllLevels { end: end.clone() };
        self.fit_all_levels(end, self.extent_of_all(&scale, words))
    }

    /// An elastic camera in place of a true-scale one that is missing or cramped, unless each word
    /// is one plain hill. All levels shows a hill as an arch, but magnifies only near S and E, and
    /// so ties a path that wanders into knots.
    pub fn if_wandering(self, camera: Option<Camera>, words: &[&[Letter]]) -> Option<Camera> {
        let wanders = |word: &&[Letter]| {
            let mut after_top = word.iter().skip_while(|&&letter| letter != Letter::TInv);
            after_top.any(|&letter| letter != Letter::TInv)
                || (word.contains(&Letter::A) && word.contains(&Letter::AInv))
        };
        if words.iter().any(wanders) { self.if_cramped(camera, words) } else { camera }
    }

    /// An elastic camera in place of a true-scale one that is missing or cramped.
    pub fn if_cramped(self, camera: Option<Camera>, words: &[&[Letter]]) -> Option<Camera> {
        let least = LEAST_RUN.min(self.bounds.width() / 32.0);
        let is_roomy = |camera: &Camera| {
            words.iter().all(|word| {
                let points = camera.plot(word);
                powers(word, &[]).iter().filter(|run| !run.letter.is_t()).all(|run| {
                    points[run.start].distance(points[run.start + run.count as usize]) >= least
                })
            })
        };
        if camera.as_ref().is_some_and(is_roomy) {
            camera
        } else {
            self.whole_elastic(words).or(camera)
        }
    }

    pub fn whole_elastic(self, words: &[&[Letter]]) -> Option<Camera> {
        self.elastic(&Vec::from_iter(words.iter().map(|&word| (word, 0..word.len()))))
    }

    /// These letters of some words at an elastic scale, unless the user chose a view or even that
    /// would not be legible.
    pub fn elastic(self, parts: &[(&[Letter], Range<usize>)]) -> Option<Camera> {
        let is_short = parts.iter().all(|(word, _)| word.len() <= MOST_ELASTIC_LETTERS);
        if self.view != View::Auto || !is_short {
            return None;
        }
        let width = self.bounds.width() - 2.0 * margin_in(self.bounds);
        let elastic = Elastic::of(self.p, parts, width)?;
        // A few gaps are not drawn across a whole wide picture.
        let least = width / (150.0 * elastic.axis.gaps() as f64);
        let scale = Scale::Elastic(Rc::new(elastic));
        let extents = parts.iter().map(|(word, part)| self.extent(&scale, word, part.clone()));
        let extent = extents.reduce(Extent::union)?.at_least(least);
        Some(self.fit(scale, extent)).filter(|camera| camera.row_height() >= LEAST_ELASTIC_ROW)
    }

    pub fn fit_all_levels(self, end: &Position, extent: Extent) -> Camera {
        // Stretched across a wide picture, an arch would lie almost flat.
        let row_height = self.bounds.height() / f64::from(extent.levels.rows() + 2);
        let least = self.bounds.width()
            / if row_height < 14.0 { 60.0 } else { (1.7 * row_height).clamp(44.0, 130.0) };
        self.fit(Scale::AllLevels { end: end.clone() }, extent.at_least(least))
    }

    /// Whole words at true scale, if that is legible or was asked for.
    pub fn whole_at_true_scale(self, words: &[&[Letter]]) -> Option<Camera> {
        let levels =
            words.iter().fold(Levels::only(Level::GROUND), |all, word| all.union(Levels::of(word)));
        let forced = self.view == View::TrueScale;
        if self.view == View::AllLevels || (levels.rows() > MOST_TRUE_ROWS && !forced) {
            return None;
        }
        let runs =
            words.iter().filter_map(|word| run_levels(word, Level::GROUND)).reduce(Levels::union);
        let runs = runs.unwrap_or(Levels::only(Level::GROUND));
        // Lower levels are far below a pixel, and counting in their edges would overflow.
        let unit = runs.low.max(runs.high - MOST_TRUE_ROWS);
        let scale = Scale::True { anchor: Position::identity(), unit };
        let extent = self.extent_of_all(&scale, words).at_least(self.bounds.width() / 130.0);
        let camera = self.fit(scale, extent);
        (forced || is_legible(&camera)).then_some(camera)
    }

    /// The same stretch of several words at true scale, if that is legible or was asked for.
    /// The stretches start at one vertex.
    pub fn close_up(self, parts: &[(&[Letter], Range<usize>)]) -> Option<Camera> {
        let anchor = Position::of(&parts[0].0[..parts[0].1.start]);
        let (mut rows, mut runs) = (0, None::<Levels>);
        for (word, part) in parts {
            rows = rows.max(Levels::of(&word[part.clone()]).rows());
            let own = run_levels(&word[part.clone()], anchor.level);
            runs = [runs, own].into_iter().flatten().reduce(Levels::union);
        }
        if rows > MOST_TRUE_ROWS {
            return None;
        }
        let unit = runs.map_or(anchor.level, |levels| levels.low);
        let scale = Scale::True { anchor, unit };
        let extents = parts.iter().map(|(word, part)| self.extent(&scale, word, part.clone()));
        let mut extent = extents.reduce(Extent::union)?.at_least(self.bounds.width() / 55.0);
        if extent.levels.rows() < 3 {
            extent.levels = Levels { low: extent.levels.low - 1, high: extent.levels.high + 1 };
        }
        let camera = self.fit(scale, extent);
        let shows_shape = camera.row_height() >= LEGIBLE_ROW && camera.pixels_per_unit() >= 1.0;
        (self.view == View::TrueScale || shows_shape).then_some(camera)
    }
}

fn is_legible(camera: &Camera) -> bool {
    camera.pixels_per_unit() >= LEGIBLE_EDGE && camera.row_height() >= LEGIBLE_ROW
}

/// The levels on which a word that starts on `level` has an `a` or `a⁻¹`.
fn run_levels(letters: &[Letter], mut level: Level) -> Option<Levels> {
    let mut levels = Levels { low: Level(i32::MAX), high: Level(i32::MIN) };
    for letter in letters {
        level += letter.rise();
        if !letter.is_t() {
            levels = levels.with(level);
        }
    }
    (levels.low <= levels.high).then_some(levels)
}
