//! A word set as mathematics on one line, abbreviated around the part that matters.

use crate::Letter;
use crate::paper::StandardForm;
use crate::scene::canvas::{Canvas, Link};
use crate::scene::geometry::{Rect, point};
use crate::scene::layout::{LINE_HEIGHT, Layout};
use crate::scene::shape::{Align, Ink, Key, Layer, Stroke};
use crate::scene::text::{Text, counted, power};
use std::ops::Range;

const SIZE: f64 = 19.0;
const GAP: f64 = 5.0;
const ELLIPSIS: f64 = 24.0;
/// More powers than this fit on no line.
const MOST_POWERS: usize = 160;

/// A run of one letter.
#[derive(Clone, Copy)]
pub(crate) struct Power {
    pub letter: Letter,
    pub count: u64,
    /// Where it starts in the word.
    pub start: usize,
}

/// The powers of a word, split also at each index in `cuts`.
pub(crate) fn powers(letters: &[Letter], cuts: &[usize]) -> Vec<Power> {
    let mut powers: Vec<Power> = Vec::new();
    for (start, &letter) in letters.iter().enumerate() {
        match powers.last_mut() {
            Some(last) if last.letter == letter && !cuts.contains(&start) => last.count += 1,
            _ => powers.push(Power { letter, count: 1, start }),
        }
    }
    powers
}

/// The powers of a word given by its exponents.
pub(crate) fn powers_of_form(form: &StandardForm) -> Vec<Power> {
    let mut powers: Vec<Power> = Vec::new();
    let mut add = |letter, count: u64| match powers.last_mut() {
        _ if count == 0 => {}
        Some(last) if last.letter == letter => last.count += count,
        last => {
            let start = last.map_or(0, |last| last.start + last.count as usize);
            powers.push(Power { letter, count, start });
        }
    };
    add(Letter::TInv, form.k as u64);
    for (index, &exponent) in form.exponents.iter().enumerate() {
        add(Letter::T, (index > 0).into());
        add(Letter::along(exponent), exponent.unsigned_abs().into());
    }
    add(Letter::TInv, form.m as u64);
    powers
}

/// A short word as markup for a caption; a longer one loses its middle.
pub(crate) fn markup(letters: &[Letter]) -> String {
    const KEPT: usize = 4;
    let all = powers(letters, &[]);
    let mut parts: Vec<String> = Vec::new();
    for (index, run) in all.iter().enumerate() {
        if all.len() <= 2 * KEPT + 2 || index < KEPT || index >= all.len() - KEPT {
            parts.push(power(run.letter, run.count));
        } else if index == KEPT {
            parts.push("…".to_owned());
        }
    }
    format!("${}$", if all.is_empty() { "1".to_owned() } else { parts.join(" ") })
}

pub(crate) struct WordLine<'a> {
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
    /// What each letter is called from one frame to the next, if not its index.
    pub identity: Option<&'a dyn Fn(usize) -> i64>,
    /// Whether pointing at these letters lights the path.
    pub is_linked: bool,
    /// The share of the line that a bar under it fills, for comparing lengths.
    pub bar: Option<f64>,
}

impl WordLine<'_> {
    /// A line that ends with the word's length.
    pub fn new(key: &str, name: &str, powers: Vec<Power>, ink: Ink) -> Self {
        let length: u64 = powers.iter().map(|power| power.count).sum();
        Self {
            key: Key::of(key),
            name: name.to_owned(),
            powers,
            ink,
            swatch: Some(Stroke::solid(ink, 4.0)),
            remark: counted(length, "letter"),
            focus: 0,
            marked: None,
            identity: None,
            is_linked: false,
            bar: None,
        }
    }

    /// The word as it was given, beside its pale band.
    pub fn input(letters: &[Letter]) -> Self {
        let line = Self::new("input", "input", powers(letters, &[]), Ink::Word);
        Self { swatch: Some(Stroke::solid(Ink::WordPale, 8.0)), ..line }
    }

    pub fn geodesic(letters: &[Letter]) -> Self {
        Self::new("geodesic line", "geodesic", powers(letters, &[]), Ink::Geodesic)
    }

    /// Draws the line, if it was given room.
    pub fn draw(&self, canvas: &mut Canvas, area: Option<Rect>) {
        let Some(area) = area else { return };
        let (y, mut x) = (area.centre().y, area.left);
        if let Some(stroke) = self.swatch {
            let (from, to) = (point(x + 5.0, y), point(x + 23.0, y));
            canvas.line(self.key.part("swatch"), Layer::Marks, from, to).stroke(stroke);
            x += 34.0;
        }
        let name = canvas.set(&self.name);
        let is_formula = self.name.starts_with('$');
        let (size, ink) = if is_formula { (SIZE, self.ink) } else { (13.0, Ink::Muted) };
        let name_width = name.width(size).max(if is_formula { 38.0 } else { 56.0 });
        canvas.text(self.key.part("name"), point(x, y), size, ink, name).align(Align::Start);
        x += name_width + 8.0;

        let remark = canvas.set(&self.remark);
        let right = area.right - remark.width(14.0) * 1.06 - 12.0;
        let remark =
            canvas.text(self.key.part("remark"), point(area.right, y), 14.0, self.ink, remark);
        remark.align(Align::End).bold(true);

        if let Some(share) = self.bar {
            let (from, to) = (
                point(x, area.bottom - 3.0),
                point(x + (area.right - x - 2.0) * share, area.bottom - 3.0),
            );
            canvas
                .line(self.key.part("bar"), Layer::Marks, from, to)
                .outline(self.ink, 3.0)
                .fade(0.55);
        }
        if self.powers.is_empty() {
            canvas.write(self.key, point(x, y), SIZE, self.ink, "$1$").align(Align::Start);
        }
        let (first, texts) = self.window(canvas, right - x);
        let ellipsis = |canvas: &mut Canvas, side, x: f64| {
            canvas.write(self.key.part(side), point(x + 10.0, y), SIZE, Ink::Muted, "$…$");
        };
        if first > 0 {
            ellipsis(canvas, "before", x);
            x += ELLIPSIS;
        }
        let is_cut = first + texts.len() < self.powers.len();
        for (power, text) in self.powers[first..].iter().zip(texts) {
            let width = text.width(SIZE);
            let marked = self.marked.as_ref().filter(|(letters, _)| letters.contains(&power.start));
            let key =
                self.key.nth(self.identity.map_or(power.start as i64, |name| name(power.start)));
            let ink = marked.map_or(self.ink, |&(_, ink)| ink);
            canvas.text(key, point(x, y), SIZE, ink, text).align(Align::Start);
            if marked.is_some() {
                let (from, to) = (point(x - 1.5, y + 12.0), point(x + width + 1.5, y + 12.0));
                canvas.line(key.part("under"), Layer::Marks, from, to).outline(ink, 2.0);
            }
            if self.is_linked {
                let rect = Rect::around(point(x + width / 2.0, y), width + GAP, 26.0);
                canvas
                    .links
                    .push(Link { rect, letters: power.start..power.start + power.count as usize });
            }
            x += width + GAP;
        }
        if is_cut {
            ellipsis(canvas, "after", x);
        }
    }

    /// The powers around the focus that fit in `room`: the index of the first, and their texts.
    fn window(&self, canvas: &Canvas, mut room: f64) -> (usize, Vec<Text>) {
        let total = self.powers.len();
        let centre =
            self.powers.partition_point(|power| power.start <= self.focus).saturating_sub(1);
        let (mut first, mut end, mut texts) = (centre, centre, Vec::new());
        while texts.len() < total.min(MOST_POWERS) {
            let grows_left = end == total || (first > 0 && centre - first + 1 < end - centre);
            let next = self.powers[if grows_left { first - 1 } else { end }];
            let text = canvas.set(&format!("${}$", power(next.letter, next.count)));
            let (new_first, new_end) = if grows_left { (first - 1, end) } else { (first, end + 1) };
            room -= text.width(SIZE) + GAP;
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
pub(crate) fn draw_lines(canvas: &mut Canvas, layout: &Layout, lines: &[WordLine]) {
    let room = (layout.panel.height() / LINE_HEIGHT).round() as usize;
    for (line, index) in lines[lines.len().saturating_sub(room)..].iter().zip(0..) {
        line.draw(canvas, layout.line(index));
    }
}
