//! Each thing that a user can open: the algorithm at work, its reasons and questions, the tour,
//! the walk, the topics of Explore, the pinches of a word in another group, and an author's figure.
//!
//! A scene depends only on the exhibit, the [`Moment`] and the [`Viewport`]. Playing backwards,
//! scrubbing and export therefore need no code of their own.

pub(crate) mod answer;
pub(crate) mod bare_wall;
pub(crate) mod britton;
pub(crate) mod equation;
pub(crate) mod explore;
pub(crate) mod figure;
pub(crate) mod homework;
pub(crate) mod interactive;
pub(crate) mod mention;
mod parts;
pub(crate) mod predict;
pub(crate) mod problem;
pub(crate) mod prose;
pub(crate) mod target;
#[cfg(test)]
mod tests;
pub(crate) mod tour;
pub(crate) mod viewport;
pub(crate) mod walk;
pub(crate) mod watch;
pub(crate) mod why;
pub(crate) mod words_alone;

use crate::scene::{Scene, Text};
use crate::sheet::{Camera, HoverMap, Window};
use prose::Prose;
use viewport::Viewport;

/// The longest word whose steps are shown.
pub(crate) const MOST_ANIMATED: usize = 10_000;

/// A step, and how far its motion has come: 0 shows the step before, 1 this one at rest.
/// The step's beats share that range equally.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Moment {
    pub step: usize,
    pub progress: f64,
    /// Hide what a pending question asks for.
    pub masked: bool,
    /// Play the step in beats, even if its kind has been seen before.
    pub slowly: bool,
}

impl Moment {
    pub fn at_rest(step: usize) -> Self {
        Self { step, progress: 1.0, masked: false, slowly: false }
    }
}

/// A scene, and what it takes to answer gestures on it.
pub(crate) struct Shot {
    pub scene: Scene,
    /// What a pan or a zoom moves.
    pub window: Option<Window>,
    /// The same with its scale, in BS(1,p).
    pub camera: Option<Camera>,
    /// What the user hovers over, in words.
    pub hovered: Option<Text>,
    pub hover_map: Option<HoverMap>,
}

impl Shot {
    fn new(scene: Scene, camera: Option<Camera>) -> Self {
        Self { scene, window: camera.as_deref().copied(), camera, hovered: None, hover_map: None }
    }
}

pub(crate) trait Exhibit: Prose {
    fn step_count(&self) -> usize {
        1
    }

    /// The scene as it is laid out, before any text has given way to another.
    fn compose(&self, moment: Moment, viewport: &Viewport) -> Shot;

    fn draw(&self, moment: Moment, viewport: &Viewport) -> Shot {
        let shot = self.compose(moment, viewport);
        Shot { scene: shot.scene.finished(), ..shot }
    }
}
