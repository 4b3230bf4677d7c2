//! Prose with mathematics in it.

use super::advances::{MATH_ITALIC, MATH_UPRIGHT, SANS_REGULAR, SANS_SEMIBOLD};
use std::fmt::{self, Write};

/// The typeface of a span.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Face {
    Prose,
    Variable,
    /// Upright mathematics: digits and signs.
    Symbol,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Script {
    Base,
    Super,
    Sub,
}

impl Script {
    pub fn scale(self) -> f64 {
        if self == Self::Base { 1.0 } else { 0.72 }
    }

    /// How far the baseline drops, in ems.
    pub fn drop(self) -> f64 {
        match self {
            Self::Base => 0.0,
            Self::Super => -0.38,
            Self::Sub => 0.2,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    pub text: String,
    pub face: Face,
    pub script: Script,
}

/// Letters of the markup that the reader knows by other names.
#[derive(Clone, Debug, Default)]
pub(crate) struct Variables(Vec<Variable>);

#[derive(Clone, Debug)]
struct Variable {
    letter: char,
    name: String,
    is_inverse: bool,
}

impl Variables {
    /// Sets `letter` as `name`, or as the inverse of that.
    pub fn with(mut self, letter: char, name: &str, is_inverse: bool) -> Self {
        self.0.push(Variable { letter, name: name.to_owned(), is_inverse });
        self
    }
}

/// A line of prose and mathematics. It displays as plain Unicode.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Text {
    pub spans: Vec<Span>,
}

impl Text {
    /// From the middle of a line of capitals down to its baseline, in ems.
    pub const CENTRE_TO_BASELINE: f64 = 0.34;

    /// Sets markup that this crate wrote. Between dollar signs, letters are italic, `^` and `_`
    /// take one character or a braced group, and `variables` are renamed. Users'
    /// text never passes through here as markup.
    pub fn set(markup: &str, variables: &Variables) -> Self {
        let mut text = Self::default();
        for (index, part) in markup.split('$').enumerate() {
            if index % 2 == 0 {
                text.push(part, Face::Prose, Script::Base);
            } else {
                text.push_formula(part, variables);
            }
        }
        text
    }

    fn push_formula(&mut self, mut rest: &str, variables: &Variables) {
        while let Some(first) = rest.chars().next() {
            let (head, tail) = rest.split_at(first.len_utf8());
            rest = tail;
            if let Some(variable) = variables.0.iter().find(|variable| variable.letter == first) {
                let mut exponent = "1";
                if let Some(tail) = rest.strip_prefix('^') {
                    (exponent, rest) = split_group(tail);
                }
                self.push_power(variable, exponent);
            } else if first == '^' || first == '_' {
                let (group, tail) = split_group(rest);
                self.push_maths(group, if first == '^' { Script::Super } else { Script::Sub });
                rest = tail;
            } else {
                self.push_maths(head, Script::Base);
            }
        }
    }

    fn push_power(&mut self, Variable { name, is_inverse, .. }: &Variable, exponent: &str) {
        let size = exponent.trim_start_matches('-');
        let negative = (size.len() < exponent.len()) != *is_inverse;
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        self.push(stem, Face::Variable, Script::Base);
        self.push(&name[stem.len()..], Face::Symbol, Script::Sub);
        if negative {
            self.push_maths("-", Script::Super);
        }
        if negative || size != "1" {
            self.push_maths(size, Script::Super);
        }
    }

    fn push_maths(&mut self, maths: &str, script: Script) {
        for character in maths.chars() {
            let face = if character.is_ascii_alphabetic() { Face::Variable } else { Face::Symbol };
            let character = if character == '-' { '−' } else { character };
            self.push(character.encode_utf8(&mut [0; 4]), face, script);
        }
    }

    pub fn push(&mut self, text: &str, face: Face, script: Script) {
        match self.spans.last_mut() {
            _ if text.is_empty() => {}
            Some(last) if last.face == face && last.script == script => last.text.push_str(text),
            _ => self.spans.push(Span { text: text.to_owned(), face, script }),
        }
    }

    /// Prose and formulas by turns.
    pub fn stretches(&self) -> impl Iterator<Item = &[Span]> {
        self.spans.chunk_by(|left, right| (left.face == Face::Prose) == (right.face == Face::Prose))
    }

    pub fn width(&self, size: f64) -> f64 {
        self.width_in(size, false)
    }

    /// The sum of the advances in the bundled fonts. Kerning only ever moves it by a hair.
    pub fn width_in(&self, size: f64, bold: bool) -> f64 {
        let ems = |span: &Span| {
            let width = |it| advance(it, span.face, bold).unwrap_or_else(|| guess_advance(it));
            span.text.chars().map(width).sum::<f64>() * span.script.scale()
        };
        self.spans.iter().map(ems).sum::<f64>() * size
    }

    /// Whether the bundled fonts have all its characters, so that its width is no guess.
    pub fn is_measured(&self) -> bool {
        self.spans
            .iter()
            .all(|span| span.text.chars().all(|it| advance(it, span.face, false).is_some()))
    }
}

fn split_group(text: &str) -> (&str, &str) {
    match text.strip_prefix('{') {
        Some(inner) => inner.split_once('}').unwrap_or((inner, "")),
        None => text.split_at(text.chars().next().map_or(0, char::len_utf8)),
    }
}

/// In ems, if the bundled font for this face has the character.
fn advance(character: char, face: Face, bold: bool) -> Option<f64> {
    let font = match face {
        Face::Prose if bold => SANS_SEMIBOLD,
        Face::Prose => SANS_REGULAR,
        Face::Variable => MATH_ITALIC,
        Face::Symbol => MATH_UPRIGHT,
    };
    let index = font.binary_search_by_key(&character, |glyph| glyph.0).ok()?;
    Some(f64::from(font[index].1) / 1000.0)
}

/// A user's letter may come from any font on their machine, so this errs on the wide side.
fn guess_advance(character: char) -> f64 {
    match character {
        '′' => 0.35,
        '⟨' | '⟩' => 0.5,
        ..='\u{52f}' => 0.75,
        _ => 1.0,
    }
}

impl fmt::Display for Text {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for span in &self.spans {
            let raised = match span.script {
                Script::Base => "",
                Script::Super => "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᵖⁿᵏ",
                Script::Sub => "₀₁₂₃₄₅₆₇₈₉₋ₚₙₖ",
            };
            for character in span.text.chars() {
                let place = "0123456789−pnk".chars().position(|plain| plain == character);
                out.write_char(place.and_then(|n| raised.chars().nth(n)).unwrap_or(character))?;
            }
        }
        Ok(())
    }
}

/// An integer with a true minus sign.
pub(crate) fn signed(number: i32) -> String {
    format!("{}{}", if number < 0 { "−" } else { "" }, number.unsigned_abs())
}
