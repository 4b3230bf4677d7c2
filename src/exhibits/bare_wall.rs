//! A wall with no path on it, to stand behind the message when no word could be read.

use super::interactive::Interactive;
use super::parts::backdrop::Backdrop;
use super::parts::bands::Bands;
use super::prose::{Prose, Wording, wording};
use super::viewport::Viewport;
use super::{Exhibit, Moment, Shot};
use crate::Alphabet;
use crate::sheet::{Extent, Level, Levels, Position, Scale};

pub(crate) struct BareWall(pub Alphabet);

impl Interactive for BareWall {}

impl Exhibit for BareWall {
    fn draw(&self, _: Moment, viewport: &Viewport) -> Shot {
        let (origin, bounds) = (Position::identity(), Bands::with_lines(viewport, 0).sheet);
        let (right, levels) = (bounds.width() / 50.0, Levels { low: Level(0), high: Level(3) });
        let scale = Scale::True { anchor: origin.clone(), unit: Level::GROUND };
        let camera = viewport.framing(2, bounds).fit(scale, Extent { left: 0.0, right, levels });
        Backdrop::new(&self.0, viewport, camera, &origin).finish(&[])
    }
}

impl Prose for BareWall {
    fn alphabet(&self) -> &Alphabet {
        &self.0
    }

    fn tell(&self, _: usize, _: &Viewport) -> Wording {
        wording("There is no word to show yet.", "")
    }

    fn describe(&self, _: usize) -> String {
        "A wall of bricks with no path on it.".to_owned()
    }
}
