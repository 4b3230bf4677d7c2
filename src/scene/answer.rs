//! A word too long to animate: its geodesic alone, if even that can be drawn.

use super::canvas::Canvas;
use super::draw::labels::Label;
use super::draw::word_line::WordLine;
use super::draw::{backdrop::Backdrop, legend, route};
use super::layout::Layout;
use super::shape::Ink;
use super::space::Position;
use super::target::geodesic_within;
use super::text::{Text, counted};
use super::{Caption, MOST_ANIMATED, Moment, Scene, Subject, Viewport};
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

impl Subject for Answer {
    fn scene(&self, _: Moment, viewport: &Viewport) -> Scene {
        let mut canvas = Canvas::new(&self.alphabet);
        let layout = Layout::with_lines(viewport, 1, false);
        let Some(geodesic) = &self.geodesic else {
            legend::draw(&mut canvas, layout.sheet, self.p);
            return Scene::new(canvas, viewport, None);
        };
        let end = Position::of(geodesic);
        let camera = viewport.framing(self.p, layout.sheet).overview(&[geodesic], &end);
        let mut sheet = Backdrop::new(canvas, viewport, camera, &end);
        let points = sheet.camera.trace(geodesic);
        route::draw_geodesic(&mut sheet.canvas, &sheet.camera, &points);
        route::draw_beads(&mut sheet.canvas, &sheet.camera, "geodesic", &points, Ink::Geodesic);
        WordLine::geodesic(geodesic).draw(&mut sheet.canvas, layout.line(0));
        sheet.finish(&Label::ends_of(&points))
    }

    fn caption(&self, _: usize) -> Caption {
        let picture =
            if self.geodesic.is_some() { "" } else { " Its geodesic is too long to draw, too." };
        let body = format!(
            "There are no steps to watch: the word has {}, and the most that can be \
             animated is {}. The direct route found this answer.{picture}",
            counted(&self.given, "letter"),
            counted(MOST_ANIMATED, "letter"),
        );
        Caption::set(
            &self.alphabet,
            &format!("Result: a geodesic of {}.", counted(&self.length, "letter")),
            &body,
        )
    }

    fn description(&self, _: usize) -> Text {
        let what = if self.geodesic.is_some() {
            "A sheet of bricks with the geodesic from $S$ to $E$."
        } else {
            "One brick and the relation."
        };
        Text::set(what, &self.alphabet)
    }
}
