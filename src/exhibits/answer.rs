//! A word too long to animate: its geodesic alone, if even that can be drawn.

use super::interactive::Interactive;
use super::parts::backdrop::Backdrop;
use super::parts::bands::Bands;
use super::parts::key_brick;
use super::parts::word_line::WordLine;
use super::prose::{Prose, Say, Wording, say};
use super::target::geodesic_within;
use super::viewport::Viewport;
use super::{Exhibit, Moment, Shot};
use crate::scene::Role;
use crate::sheet::{Position, path};
use crate::{Alphabet, BigUint, Letter, Reading};

/// The longest geodesic that is drawn.
const MOST_DRAWN: usize = 50_000;

pub(crate) struct Answer {
    p: u32,
    alphabet: Alphabet,
    given: BigUint,
    length: BigUint,
    geodesic: Option<Vec<Letter>>,
}

impl Answer {
    pub fn new(reading: &Reading) -> Self {
        let element = reading.element();
        Self {
            p: element.p(),
            alphabet: reading.alphabet().clone(),
            given: reading.letter_count(),
            length: element.length(),
            geodesic: geodesic_within(element, MOST_DRAWN),
        }
    }
}

impl Interactive for Answer {
    fn paths(&self, _: usize) -> Vec<Vec<Letter>> {
        Vec::from_iter(self.geodesic.clone())
    }
}

impl Exhibit for Answer {
    fn compose(&self, _: Moment, viewport: &Viewport) -> Shot {
        let line = Vec::from_iter(
            self.geodesic.as_deref().map(|it| WordLine { most_rows: 10, ..WordLine::geodesic(it) }),
        );
        let bands = Bands::for_words(viewport, &self.alphabet, &line);
        let Some(geodesic) = &self.geodesic else {
            let mut scene = viewport.blank_scene(&self.alphabet);
            key_brick::draw_with_relation(&mut scene, bands.sheet, self.p);
            return Shot::new(scene, None);
        };
        let end = Position::of(geodesic);
        let camera = viewport.framing(self.p, bands.sheet).overview(&[geodesic], &end);
        let mut sheet = Backdrop::new(&self.alphabet, viewport, camera, &end);
        let points = sheet.draw_word("geodesic", geodesic, Role::Geodesic);
        line[0].draw(&mut sheet.scene, bands.line(0));
        sheet.finish(&path::ends_of(&points))
    }
}

impl Prose for Answer {
    fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    fn tell(&self, _: usize, _: &Viewport) -> Wording {
        let why = if self.geodesic.is_some() { Say::TooLongToAnimate } else { Say::TooLongToDraw };
        say!(UnseenGeodesicTakes, self.length).then(why.with(&[&self.given]))
    }

    fn describe(&self, _: usize) -> String {
        let what = if self.geodesic.is_some() {
            "A wall of bricks with the geodesic from $S$ to $E$."
        } else {
            "One brick and the relation."
        };
        what.to_owned()
    }
}
