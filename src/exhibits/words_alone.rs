//! A slide that holds an author's words, and no picture.

use super::interactive::Interactive;
use super::prose::{Prose, Wording, say};
use super::viewport::Viewport;
use super::{Exhibit, Moment, Shot};
use crate::Alphabet;
use crate::scene::{
    Align, Caption, Face, Key, Layer, Role, Scene, Script, Text, gap, line_width, type_size,
};
use kurbo::Point;

/// In pixels: the largest type of the body.
const LARGEST: f64 = 27.0;
/// In ems of the body: the longest line, the headline's type and that of a line that is all
/// formula, the gap between paragraphs, and the indent of an item in a list.
const MEASURE: f64 = 32.0;
const HEADLINE: f64 = 1.5;
const DISPLAYED: f64 = 1.3;
const SPACING: f64 = 0.55;
const INDENT: f64 = 1.1;
/// In a line's own ems.
const LEADING: f64 = 1.38;

pub(crate) struct WordsAlone {
    pub caption: Caption,
    pub alphabet: Alphabet,
}

impl WordsAlone {
    /// With its top at `top`. Also gives its height, or nothing if a formula is too wide.
    fn set(&self, size: f64, top: f64, viewport: &Viewport) -> (Scene, Option<f64>) {
        let mut scene = viewport.blank_scene(&self.alphabet);
        let width = (MEASURE * size).min(viewport.width - 2.0 * gap::WIDE);
        let (left, mut y, mut fits) = ((viewport.width - width) / 2.0, top, true);
        let paragraphs =
            [self.caption.headline.clone()].into_iter().chain(self.caption.body.lines());
        for (index, mut text) in (0..).zip(paragraphs) {
            let (key, is_headline) = (Key::of("words").nth(index), index == 0);
            let (is_formula, is_item) =
                (text.is_formula_alone(), !is_headline && text.take_bullet());
            let (own, x, align) = match () {
                _ if is_headline => (HEADLINE * size, left, Align::Start),
                _ if is_formula => (DISPLAYED * size, viewport.width / 2.0, Align::Middle),
                _ => (size, left + if is_item { INDENT * size } else { 0.0 }, Align::Start),
            };
            if is_item {
                let at = Point::new(left + 0.3 * size, y + LEADING * own / 2.0);
                scene
                    .circle(key.part("bullet"), Layer::Marks, at, 0.14 * size)
                    .fill(Role::BrickEdge);
            }
            let room = if is_item { width - INDENT * size } else { width };
            for (number, line) in
                (0..).zip(text.wrapped(own, room / if is_headline { 1.06 } else { 1.0 }))
            {
                fits &= line.width_in(own, is_headline) <= room + own;
                let at = Point::new(x, y + LEADING * own / 2.0);
                scene
                    .text(key.nth(number), at, own, Role::Text, line)
                    .align(align)
                    .bold(is_headline);
                y += LEADING * own;
            }
            if is_headline {
                let [from, to] = [left, left + width].map(|x| Point::new(x, y + gap::TIGHT));
                scene
                    .line(key.part("rule"), Layer::Marks, from, to)
                    .solid(Role::BrickEdge, line_width::THIN);
                y += SPACING * size;
            }
            y += SPACING * size;
        }
        (scene, fits.then_some(y - top - SPACING * size))
    }
}

impl Interactive for WordsAlone {
    fn is_an_authors(&self) -> bool {
        true
    }
}

impl Exhibit for WordsAlone {
    fn compose(&self, _: Moment, viewport: &Viewport) -> Shot {
        let largest = LARGEST.min(viewport.width / 18.0).max(type_size::SMALL);
        let sizes = (type_size::SMALL as u8..=largest as u8).rev().map(f64::from);
        let room = |size| {
            Some(viewport.height - self.set(size, 0.0, viewport).1?).filter(|&it| it >= gap::WIDE)
        };
        let (size, spare) = sizes
            .into_iter()
            .find_map(|size| Some((size, room(size)?)))
            .unwrap_or((type_size::SMALL, 0.0));
        // A little above the middle looks central.
        Shot::new(self.set(size, 0.42 * spare, viewport).0, None)
    }
}

impl Prose for WordsAlone {
    fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    fn tell(&self, _: usize, _: &Viewport) -> Wording {
        say!(WordsAlone)
    }

    fn describe(&self, _: usize) -> String {
        String::new()
    }

    fn description(&self, _: usize) -> Text {
        let Caption { mut headline, body } = self.caption.clone();
        headline.push(" ", Face::Prose, Script::Base);
        headline.spans.extend(body.spans);
        headline
    }
}
