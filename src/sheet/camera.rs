//! A camera is a value: a window on a sheet of BS(1,p), and the scale of its horizontal axis.

use super::elastic::Elastic;
use super::lens::Lens;
use super::level::{Level, Levels};
use super::position::Position;
use super::walker::Walker;
use super::window::Window;
use crate::Letter;
use crate::scene::lerp;
use kurbo::Point;
use std::rc::Rc;

/// What the horizontal axis measures.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Scale {
    /// Edges of level `unit`, counted from `anchor`.
    True {
        anchor: Position,
        unit: Level,
    },
    /// `asinh(x / p^level) + asinh((x − x_E) / p^level)`.
    AllLevels {
        end: Position,
    },
    Elastic(Rc<Elastic>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Camera {
    pub p: u32,
    pub scale: Scale,
    pub window: Window,
    /// While the scale changes: the other camera, and how far this one has become it.
    pub bend: Option<Box<(Camera, f64)>>,
}

impl std::ops::Deref for Camera {
    type Target = Window;

    fn deref(&self) -> &Window {
        &self.window
    }
}

impl Camera {
    pub fn new(p: u32, scale: Scale, window: Window) -> Self {
        Self { p, scale, window, bend: None }
    }

    /// As the user's pan and zoom show it.
    pub fn through(&self, lens: Lens) -> Self {
        Self { window: lens.over(self.window), ..self.clone() }
    }

    /// Drawn back, if need be, until `level` is `pixels` below the top of the bounds.
    pub fn with_headroom(mut self, level: Level, pixels: f64) -> Self {
        let share = (pixels / self.bounds.height()).min(0.36);
        self.window.top = self.top.max((level.height() - share * self.bottom) / (1.0 - share));
        self
    }

    /// 1 where each level has its own scale, 0 where none has, and between while that changes.
    pub fn share_of_all_levels(&self) -> f64 {
        self.share_of(|scale| matches!(scale, Scale::AllLevels { .. }))
    }

    pub fn share_of_elastic(&self) -> f64 {
        self.share_of(|scale| matches!(scale, Scale::Elastic(_)))
    }

    fn share_of(&self, is_kind: impl Fn(&Scale) -> bool) -> f64 {
        let own = f64::from(is_kind(&self.scale));
        self.bend.as_ref().map_or(own, |bend| lerp(own, is_kind(&bend.0.scale).into(), bend.1))
    }

    pub fn is_true_to_scale(&self) -> bool {
        self.share_of_all_levels() + self.share_of_elastic() == 0.0
    }

    /// The vertices near whose verticals bricks are large.
    pub(super) fn landmarks(&self) -> Vec<Position> {
        let own = match &self.scale {
            Scale::True { anchor, .. } => vec![anchor.clone()],
            Scale::AllLevels { end } => vec![Position::identity(), end.clone()],
            Scale::Elastic(elastic) => elastic.landmarks.clone(),
        };
        [own, self.bend.as_ref().map_or_else(Vec::new, |bend| bend.0.landmarks())].concat()
    }

    /// A walker at the identity that will keep within `levels`.
    pub fn walker(&self, levels: Levels) -> Walker<'_> {
        Walker::new(self, levels)
    }

    /// A walker at `vertex` that will keep within `levels`.
    pub fn walker_at(&self, vertex: &Position, levels: Levels) -> Walker<'_> {
        let mut walker = self.walker(vertex.levels().with(vertex.level).union(levels));
        for level in vertex.levels().iter() {
            walker.climb(level - walker.level());
            walker.walk(vertex.sum(level) as i32);
        }
        walker.climb(vertex.level - walker.level());
        walker
    }

    /// Every vertex of a word's path. At true scale, x is right only at both ends and near the
    /// levels in view, which is all that clipping leaves.
    pub fn plot(&self, letters: &[Letter]) -> Vec<Point> {
        let mut walker = self.walker(Levels::of(letters));
        let Levels { low, high } = self.levels();
        let (near, upright) =
            (Levels { low: low - 1, high: high + 1 }, matches!(self.scale, Scale::True { .. }));
        let is_straight = upright && self.bend.is_none();
        let (base, row_height) = (self.y(Level::GROUND), self.row_height());
        let mut points = Vec::with_capacity(letters.len() + 1);
        let (mut at, mut is_stale) = (walker.point(), false);
        points.push(at);
        for letter in letters {
            walker.step(*letter);
            is_stale |= !(is_straight && letter.is_t());
            at.y = base - walker.level().height() * row_height;
            if is_stale && (!upright || near.contains(walker.level())) {
                (at.x, is_stale) = (walker.point().x, false);
            }
            points.push(at);
        }
        points[letters.len()] = walker.point();
        points
    }

    /// The corners of a path given by its exponents, whose runs may be p letters long: the
    /// descent, then both ends of each run, then the descent.
    pub fn plot_climb(&self, down_first: usize, exponents: &[i32], down_last: usize) -> Vec<Point> {
        let foot = Level::GROUND - down_first as i32;
        let mut walker = self.walker(Levels { low: foot, high: foot + exponents.len() as i32 });
        let Levels { low, high } = self.levels();
        let mut points: Vec<Point> = Vec::new();
        let mut mark = |walker: &Walker| {
            let is_near = (low - 1..=high + 1).contains(&walker.level());
            points.push(if is_near {
                walker.point()
            } else {
                Point::new(0.0, self.y(walker.level()))
            });
        };
        for _ in 0..down_first {
            mark(&walker);
            walker.climb(-1);
        }
        for (index, &exponent) in exponents.iter().enumerate() {
            walker.climb((index > 0).into());
            mark(&walker);
            walker.walk(exponent);
            mark(&walker);
        }
        for _ in 0..down_last {
            walker.climb(-1);
            mark(&walker);
        }
        points
    }

    /// Where one vertex falls.
    pub fn locate(&self, vertex: &Position) -> Point {
        self.walker_at(vertex, Levels::only(vertex.level)).point()
    }
}
