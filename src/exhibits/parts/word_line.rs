//! A word set as mathematics. It wraps if it is given the height, and beyond that is abbreviated
//! around the part that matters.

use super::bands::Bands;
use crate::Letter;
use crate::exhibits::prose::phrase;
use crate::scene::{Align, Key, Layer, Role, Scene, Stroke, Text, gap, line_width, type_size};
use crate::sheet::{Power, power, powers};
use kurbo::{Point, Rect, Vec2};
use std::collections::VecDeque;
use std::ops::Range;

const GAP: f64 = 5.0;

/// More powers than this fit on no line.
const MOST_POWERS: usize = 200;
/// From one row of a wrapped word to the next.
pub(super) const WRAPPED_ROW: f64 = 24.0;
const SWATCH: f64 = 34.0;
/// The room after the answer for the page's button, which opens it whole.
const BUTTON: f64 = 28.0;

pub(crate) struct WordLine {
    pub key: Key,
    /// Markup that stands before the word.
    pub name: String,
    pub powers: Vec<Power>,
    pub role: Role,
    /// A sample of the word's path, so that colour is not the only tie between them.
    pub swatch: Option<Stroke>,
    /// Markup at the right end.
    pub remark: String,
    /// The letter to keep in view.
    pub focus: usize,
    /// Letters picked out in another role.
    pub marked: Option<(Range<usize>, Role)>,
    /// Whether hovering over these letters lights the path.
    pub is_linked: bool,
    /// False while it is still being read off, when no letters do not yet mean the empty word.
    pub is_whole: bool,
    pub most_rows: usize,
    pub is_answer: bool,
}

impl WordLine {
    /// A line that ends with the word's length.
    pub fn new(key: &str, name: &str, powers: Vec<Power>, role: Role) -> Self {
        let length: u64 = powers.iter().map(|power| power.count).sum();
        Self {
            key: Key::of(key),
            name: name.to_owned(),
            powers,
            role,
            swatch: Some(Stroke::solid(role, line_width::THICK)),
            remark: phrase!(Steps, length),
            focus: 0,
            marked: None,
            is_linked: false,
            is_whole: true,
            most_rows: 2,
            is_answer: false,
        }
    }

    /// The word as it was given, beside its pale path.
    pub fn input(letters: &[Letter]) -> Self {
        let line = Self::new("input", "at first", powers(letters, &[]), Role::Word);
        Self { swatch: Some(Stroke::solid(Role::WordPale, line_width::THICK)), ..line }
    }

    pub fn geodesic(letters: &[Letter]) -> Self {
        Self {
            most_rows: 4,
            ..Self::new("geodesic line", "shortest", powers(letters, &[]), Role::Geodesic)
        }
    }

    /// The geodesic that a run ends with.
    pub fn answer(letters: &[Letter]) -> Self {
        Self { is_answer: true, ..Self::geodesic(letters) }
    }

    /// The size of its name, and how far that and the swatch indent the word.
    fn indent(&self, scene: &Scene) -> (f64, f64) {
        let size = if self.name.starts_with('$') { type_size::WORD } else { type_size::BODY };
        let name = if self.name.is_empty() {
            0.0
        } else {
            scene.measure(&self.name, size).max(38.0) + gap::NEAR
        };
        (size, name + if self.swatch.is_some() { SWATCH } else { 0.0 })
    }

    /// The room that follows the word.
    fn tail(&self, scene: &Scene) -> f64 {
        let remark = scene.set(&self.remark).width_in(type_size::BODY, true);
        remark
            + if remark > 0.0 { gap::NEAR } else { 0.0 }
            + if self.is_answer { BUTTON } else { 0.0 }
    }

    /// How many rows of this width hold all of it, or some number more than `most_rows`.
    pub(super) fn rows_needed(&self, scene: &Scene, width: f64) -> usize {
        let widths = self
            .powers
            .iter()
            .take(MOST_POWERS)
            .map(|it| set(scene, it).width(type_size::WORD) + GAP);
        let places = wrap(widths.chain([self.tail(scene)]), width - self.indent(scene).1);
        if self.powers.len() > MOST_POWERS { usize::MAX } else { places[places.len() - 1].0 + 1 }
    }

    /// Draws the line, if it was given room.
    pub fn draw(&self, scene: &mut Scene, area: Option<Rect>) {
        let Some(area) = area else { return };
        let rows = 1 + ((area.height() - gap::LINE).max(0.0) / WRAPPED_ROW).round() as usize;
        let (y, (size, indent)) =
            (area.center().y - WRAPPED_ROW * (rows - 1) as f64 / 2.0, self.indent(scene));
        let mut at = Point::new(area.x0, y);
        if let Some(stroke) = self.swatch {
            let [from, to] = [5.0, 23.0].map(|x| at + Vec2::new(x, 0.0));
            scene.line(self.key.part("swatch"), Layer::Marks, from, to).stroke(stroke);
            at.x += SWATCH;
        }
        if !self.name.is_empty() {
            let role = if size == type_size::WORD { self.role } else { Role::Muted };
            scene.write(self.key.part("name"), at, size, role, &self.name).align(Align::Start);
        }
        let (room, tail) = (area.width() - indent, self.tail(scene));
        let items = self.items(scene, room, rows);
        let places = wrap(items.iter().map(|item| item.width).chain([tail]), room);
        let place = |(row, x): (usize, f64)| {
            Point::new(area.x0 + indent + x, y + WRAPPED_ROW * row.min(rows - 1) as f64)
        };
        for (Item { key, text, width, power }, &at) in items.iter().zip(&places) {
            let at = place(at);
            let marked = self
                .marked
                .as_ref()
                .filter(|it| power.is_some_and(|power| it.0.contains(&power.start)));
            let role = marked.map_or(
                if power.is_some() || self.powers.is_empty() { self.role } else { Role::Muted },
                |it| it.1,
            );
            scene.text(*key, at, type_size::WORD, role, text.clone()).align(Align::Start);
            if marked.is_some() {
                let [from, to] = [-1.5, width - GAP + 1.5].map(|x| at + Vec2::new(x, 12.0));
                scene
                    .line(key.part("under"), Layer::Marks, from, to)
                    .solid(role, line_width::MEDIUM);
            }
            if let Some(power) = power.filter(|_| self.is_linked) {
                let rect =
                    Rect::new(at.x - GAP / 2.0, at.y - 12.0, at.x + width - GAP / 2.0, at.y + 12.0);
                scene.links.push((rect, power.start..power.start + power.count as usize));
            }
        }
        let (row, x) = places[items.len()];
        let is_cut = items.iter().filter(|item| item.power.is_some()).count() < self.powers.len();
        let at = place(if row >= rows || (is_cut && self.is_answer) {
            (row, room - tail)
        } else {
            (row, x)
        });
        if !self.remark.is_empty() {
            let at = at + Vec2::new(gap::NEAR, 0.0);
            scene
                .write(self.key.part("remark"), at, type_size::BODY, self.role, &self.remark)
                .align(Align::Start)
                .bold(true);
        }
        if self.is_answer {
            // A click on any of a word that is cut short opens it.
            let end = Rect::new(at.x, at.y - gap::LINE / 2.0, at.x + tail, at.y + gap::LINE / 2.0);
            scene.answer = Some(if is_cut { end.union_pt(area.origin()) } else { end });
        }
    }

    /// The powers around the focus that fit in so many rows, with an ellipsis for any that do not.
    fn items(&self, scene: &Scene, room: f64, rows: usize) -> Vec<Item> {
        let item = |key, text: Text, power| Item {
            key,
            width: text.width(type_size::WORD) + GAP,
            text,
            power,
        };
        let total = self.powers.len();
        if total == 0 {
            return Vec::from_iter(self.is_whole.then(|| item(self.key, scene.set("$1$"), None)));
        }
        let [before, after] =
            ["before", "after"].map(|side| item(self.key.part(side), scene.set("$…$"), None));
        let centre =
            self.powers.partition_point(|power| power.start <= self.focus).saturating_sub(1);
        let (mut shown, mut items, tail) = (centre..centre, VecDeque::new(), self.tail(scene));
        let is_whole = self.rows_needed(scene, room + self.indent(scene).1) <= rows;
        while items.len() < total.min(MOST_POWERS) {
            let grows_left = shown.end == total
                || (shown.start > 0 && centre - shown.start + 1 < shown.end - centre);
            let wider =
                if grows_left { shown.start - 1..shown.end } else { shown.start..shown.end + 1 };
            let next = self.powers[if grows_left { wider.start } else { shown.end }];
            let next = item(self.key.nth(next.start as i64), set(scene, &next), Some(next));
            let place = if grows_left { 0 } else { items.len() };
            items.insert(place, next);
            let dots =
                [wider.start > 0, wider.end < total].map(|is_cut| is_cut.then_some(before.width));
            let widths = dots[0]
                .into_iter()
                .chain(items.iter().map(|it| it.width))
                .chain(dots[1])
                .chain([tail]);
            if !is_whole && wrap(widths, room).last().is_some_and(|place| place.0 >= rows) {
                items.remove(place);
                break;
            }
            shown = wider;
        }

        let before = Some(before).filter(|_| shown.start > 0 && !items.is_empty());
        let after = Some(after).filter(|_| shown.end < total || items.is_empty());
        before.into_iter().chain(items).chain(after).collect()
    }
}

/// A power or an ellipsis, with the gap that follows it.
struct Item {
    key: Key,
    text: Text,
    width: f64,
    power: Option<Power>,
}

fn set(scene: &Scene, run: &Power) -> Text {
    scene.set(&format!("${}$", power(run.letter, run.count)))
}

/// The row and the x of each of these widths, when they fill rows of width `room` in turn.
fn wrap(widths: impl Iterator<Item = f64>, room: f64) -> Vec<(usize, f64)> {
    let (mut row, mut x) = (0, 0.0);
    let place = |width| {
        if x > 0.0 && x + width > room {
            (row, x) = (row + 1, 0.0);
        }
        x += width;
        (row, x - width)
    };
    widths.map(place).collect()
}

/// Draws as many lines as there is room for, keeping the last ones.
pub(crate) fn draw_lines(scene: &mut Scene, bands: &Bands, lines: &[WordLine]) {
    for (line, index) in lines[lines.len().saturating_sub(bands.line_count())..].iter().zip(0..) {
        line.draw(scene, bands.line(index));
    }
}
