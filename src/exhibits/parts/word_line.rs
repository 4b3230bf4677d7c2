//! A word set as mathematics on one line, abbreviated around the part that matters.

use super::bands::Bands;
use crate::Letter;
use crate::exhibits::prose::counted;
use crate::scene::{Align, Ink, Key, Layer, Scene, Stroke, Text};
use crate::sheet::{Power, power, powers};
use kurbo::{Point, Rect};
use std::ops::Range;

const GAP: f64 = 5.0;
const ELLIPSIS: f64 = 24.0;
/// More powers than this fit on no line.
const MOST_POWERS: usize = 160;

pub(crate) struct WordLine {
    pub key: Key,
    /// Markup that stands before the word.
    pub name: String,
    pub powers: Vec<Power>,
    pub ink: Ink,
    /// A sample of the word's path, so that colour is not the only tie between them.
    pub swatch: Option<Stroke>,
    /// Markup at the right end.
    pub remark: String,
    /// The letter to keep in view.
    pub focus: usize,
    /// Letters picked out in another ink.
    pub marked: Option<(Range<usize>, Ink)>,
    /// Whether hovering over these letters lights the path.
    pub is_linked: bool,
    /// False while it is still being read off, when no letters do not yet mean the empty word.
    pub is_whole: bool,
}

impl WordLine {
    /// The size of its formulas.
    pub const SIZE: f64 = 19.0;

    /// A line that ends with the word's length.
    pub fn new(key: &str, name: &str, powers: Vec<Power>, ink: Ink) -> Self {
        let length: u64 = powers.iter().map(|power| power.count).sum();
        Self {
            key: Key::of(key),
            name: name.to_owned(),
            powers,
            ink,
            swatch: Some(Stroke::solid(ink, 4.0)),
            remark: counted(length, "step"),
            focus: 0,
            marked: None,
            is_linked: false,
            is_whole: true,
        }
    }

    /// The word as it was given, beside its pale path.
    pub fn input(letters: &[Letter]) -> Self {
        let line = Self::new("input", "at first", powers(letters, &[]), Ink::Word);
        Self { swatch: Some(Stroke::solid(Ink::WordPale, 4.0)), ..line }
    }

    pub fn geodesic(letters: &[Letter]) -> Self {
        Self::new("geodesic line", "shortest", powers(letters, &[]), Ink::Geodesic)
    }

    /// Draws the line, if it was given room.
    pub fn draw(&self, scene: &mut Scene, area: Option<Rect>) {
        let Some(area) = area else { return };
        let (y, mut x) = (area.center().y, area.x0);
        if let Some(stroke) = self.swatch {
            let (from, to) = (Point::new(x + 5.0, y), Point::new(x + 23.0, y));
            scene.line(self.key.part("swatch"), Layer::Marks, from, to).stroke(stroke);
            x += 34.0;
        }
        let name = scene.set(&self.name);
        let is_formula = self.name.starts_with('$');
        let (size, ink) = if is_formula { (Self::SIZE, self.ink) } else { (14.0, Ink::Muted) };
        let name_width = name.width(size).max(38.0);
        scene.text(self.key.part("name"), Point::new(x, y), size, ink, name).align(Align::Start);
        x += name_width + 8.0;

        let remark = scene.set(&self.remark);
        let right = area.x1 - remark.width(14.0) * 1.06 - 12.0;

        if self.powers.is_empty() && self.is_whole {
            scene
                .write(self.key, Point::new(x, y), Self::SIZE, self.ink, "$1$")
                .align(Align::Start);
            x += 12.0;
        }
        let (first, texts) = self.window(scene, right - x);
        let ellipsis = |scene: &mut Scene, side, x: f64| {
            scene.write(
                self.key.part(side),
                Point::new(x + 10.0, y),
                Self::SIZE,
                Ink::Muted,
                "$…$",
            );
        };
        if first > 0 {
            ellipsis(scene, "before", x);
            x += ELLIPSIS;
        }
        let is_cut = first + texts.len() < self.powers.len();
        for (power, text) in self.powers[first..].iter().zip(texts) {
            let width = text.width(Self::SIZE);
            let marked = self.marked.as_ref().filter(|(letters, _)| letters.contains(&power.start));
            let key = self.key.nth(power.start as i64);
            let ink = marked.map_or(self.ink, |&(_, ink)| ink);
            scene.text(key, Point::new(x, y), Self::SIZE, ink, text).align(Align::Start);
            if marked.is_some() {
                let (from, to) =
                    (Point::new(x - 1.5, y + 12.0), Point::new(x + width + 1.5, y + 12.0));
                scene.line(key.part("under"), Layer::Marks, from, to).outline(ink, 2.0);
            }
            if self.is_linked {
                let rect =
                    Rect::from_center_size(Point::new(x + width / 2.0, y), (width + GAP, 26.0));
                scene.links.push((rect, power.start..power.start + power.count as usize));
            }
            x += width + GAP;
        }
        if is_cut {
            ellipsis(scene, "after", x);
            x += ELLIPSIS;
        }
        let at = Point::new((x + 16.0).min(right + 10.0), y);
        if self.remark.is_empty() {
            return;
        }
        scene
            .text(self.key.part("remark"), at, 14.0, self.ink, remark)
            .align(Align::Start)
            .bold(true);
    }

    /// The powers around the focus that fit in `room`: the index of the first, and their texts.
    fn window(&self, scene: &Scene, mut room: f64) -> (usize, Vec<Text>) {
        let total = self.powers.len();
        let centre =
            self.powers.partition_point(|power| power.start <= self.focus).saturating_sub(1);
        let (mut first, mut end, mut texts) = (centre, centre, Vec::new());
        while texts.len() < total.min(MOST_POWERS) {
            let grows_left = end == total || (first > 0 && centre - first + 1 < end - centre);
            let next = self.powers[if grows_left { first - 1 } else { end }];
            let text = scene.set(&format!("${}$", power(next.letter, next.count)));
            let (new_first, new_end) = if grows_left { (first - 1, end) } else { (first, end + 1) };
            room -= text.width(Self::SIZE) + GAP;
            if room < ELLIPSIS * f64::from(u8::from(new_first > 0) + u8::from(new_end < total)) {
                break;
            }
            texts.insert(if grows_left { 0 } else { texts.len() }, text);
            (first, end) = (new_first, new_end);
        }
        (if texts.is_empty() { 0 } else { first }, texts)
    }
}

/// Draws as many lines as there is room for, keeping the last ones.
pub(crate) fn draw_lines(scene: &mut Scene, bands: &Bands, lines: &[WordLine]) {
    for (line, index) in lines[lines.len().saturating_sub(bands.line_count())..].iter().zip(0..) {
        line.draw(scene, bands.line(index));
    }
}
