//! A wall with no path on it, to stand behind the message when no word could be read.

use super::interactive::Interactive;
use super::parts::backdrop::Backdrop;
use super::parts::bands::Bands;
use super::prose::{Prose, Wording, say};
use super::viewport::Viewport;
use super::{Exhibit, Moment, Shot};
use crate::Alphabet;
use crate::scene::Scene;
use crate::sheet::{Extent, Level, Levels, Position, Scale};

pub(crate) struct BareWall {
    pub alphabet: Alphabet,
    /// Another group has none, and its picture stays blank.
    pub p: Option<u32>,
}

impl Interactive for BareWall {}

impl Exhibit for BareWall {
    fn compose(&self, _: Moment, viewport: &Viewport) -> Shot {
        let Some(p) = self.p else {
            let blank = Scene::new(viewport.width, viewport.height, (&self.alphabet).into());
            return Shot::new(blank, None);
        };
        let (origin, bounds) = (Position::identity(), Bands::with_lines(viewport, 0).sheet);
        let (right, levels) = (bounds.width() / 50.0, Levels { low: Level(0), high: Level(3) });
        let scale = Scale::True { anchor: origin.clone(), unit: Level::GROUND };
        let camera = viewport.framing(p, bounds).fit(scale, Extent { left: 0.0, right, levels });
        Backdrop::new(&self.alphabet, viewport, camera, &origin).finish(&[])
    }
}

impl Prose for BareWall {
    fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    fn tell(&self, _: usize, _: &Viewport) -> Wording {
        say!(NoWordYet)
    }

    fn describe(&self, _: usize) -> String {
        if self.p.is_some() { "A wall of bricks with no path on it." } else { "No picture yet." }
            .into()
    }
}
