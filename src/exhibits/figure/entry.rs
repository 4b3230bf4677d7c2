//! Reads one path or point of a figure, and refuses it if it is past a limit.

use super::request::{FARTHEST_LEVEL, Request};
use crate::britton::Group;
use crate::scene::Text;
use crate::settings::entries::Parts;
use crate::sheet::{Level, Levels};
use crate::word::greek::greek_letter;
use crate::word::limits::grouped;
use crate::{Error, Word};

const LONGEST_NAME: usize = 40;
const MOST_LETTERS: usize = 1_000_000;
/// A `t` edge is a stretch, and so is a whole run of `a`.
const MOST_STRETCHES: i64 = 200;

pub(super) struct Entry {
    /// Its place in its list, from 0.
    pub index: usize,
    /// A blank one asks for no name and no legend.
    pub name: Option<String>,
    pub typed: Word,
    /// The normal form of the element at which a path starts, or a point is.
    pub start: Word,
    /// What is walked from there: a path as it was typed, and for a point nothing.
    pub walked: Word,
    pub levels: Levels,
}

impl Request {
    pub(super) fn entry(
        &mut self,
        index: usize,
        text: &str,
        is_point: bool,
    ) -> Result<Entry, Error> {
        let parts = Parts::of(text);
        // Points an error at one of the parts, or into it.
        let place = |part: &str| {
            let start = part.as_ptr().addr() - text.as_ptr().addr();
            let marked = start + part.len() - part.trim_start().len()..start + part.len();
            move |error: Error| match error.span() {
                Some(_) => error.after(&text[..start]),
                None => error.at(text, marked.clone()),
            }
        };
        if let Some(name) = parts.name.filter(|name| name.trim().chars().count() > LONGEST_NAME) {
            return Err(place(name)(Error::new(format!(
                "a name can have up to {LONGEST_NAME} characters"
            ))));
        }
        let start = match parts.start {
            Some(start) if is_point => {
                let error = Error::new("only a path can start from somewhere");
                return Err(place(start)(error.with_hint("give the point as one word")));
            }
            Some(start) => self.start(start).map_err(place(start))?,
            None => Word::default(),
        };
        let typed = self.word(parts.word).map_err(place(parts.word))?;
        let (start, walked) = match is_point {
            true => (self.normal_form(parts.word).map_err(place(parts.word))?, Word::default()),
            false => (start, typed.clone()),
        };
        let levels = levels_of(&start, &walked).map_err(place(parts.word))?;
        let name = parts.name.map(without_tex);
        if let Some(name) =
            name.as_ref().filter(|name| name.contains(['\\', '$', '^']) && !Text::is_formula(name))
        {
            self.note(vec![format!(
                "The name {name} stays as it was typed. Mathematics is written as in γ_1 or g^-1."
            )]);
        }
        if let Some(name) = name.as_ref().filter(|name| name.contains(':')) {
            self.note(vec![format!(
                "All of “{name}” is one name. A semicolon starts the next path or point."
            )]);
        }
        Ok(Entry { index, name, typed, start, walked, levels })
    }

    fn word(&mut self, text: &str) -> Result<Word, Error> {
        let (letters, conventions) = self.group.reader().spell(text, MOST_LETTERS)?;
        let conventions = conventions.of_one_word();
        self.note(self.group.reader().notes_with(&conventions));
        for value in self.group.reader().values_in(&conventions) {
            self.values.extend((!self.values.contains(&value)).then_some(value));
        }
        self.group.reader_mut().keep_to(&conventions.alphabet);
        let too_long =
            || Error::new(format!("this has more than {} letters", grouped(MOST_LETTERS)));
        Ok(Word::from_letters(&letters.ok_or_else(too_long)?))
    }

    fn note(&mut self, notes: Vec<String>) {
        for note in notes {
            self.notes.extend((!self.notes.contains(&note)).then_some(note));
        }
    }

    fn normal_form(&self, text: &str) -> Result<Word, Error> {
        Ok(Group { reader: self.group.reader().clone() }.element(text)?.normal_form())
    }

    /// A word, or else the name of a point.
    fn start(&mut self, text: &str) -> Result<Word, Error> {
        let point = self.points.iter().find(|point| point.name == Some(without_tex(text)));
        match point.filter(|_| !self.group.reader().is_word(text)) {
            Some(point) => Ok(point.start.clone()),
            None => self.word(text).and_then(|_| self.normal_form(text)),
        }
    }
}

/// Drops the dollar signs round a name and turns `\gamma` into γ, if that makes it a formula.
fn without_tex(name: &str) -> String {
    let name = name.trim();
    let inside = name.strip_prefix('$').and_then(|it| it.strip_suffix('$'));
    let mut parts = inside.unwrap_or(name).split('\\');
    let first = parts.next().map(String::from);
    let greek = parts.map(|part| {
        let rest = part.trim_start_matches(|it: char| it.is_ascii_alphabetic());
        Some(format!("{}{rest}", greek_letter(&part[..part.len() - rest.len()])?))
    });
    let plain: Option<String> = [first].into_iter().chain(greek).collect();
    plain.filter(|it| !it.is_empty() && Text::is_formula(it)).unwrap_or_else(|| name.into())
}

/// Those that two words visit, one after the other, if they keep to the limits.
fn levels_of(start: &Word, walked: &Word) -> Result<Levels, Error> {
    let (mut level, mut stretches, mut levels) = (0, 0, Levels::only(Level::GROUND));
    for (letter, count) in start.runs().chain(walked.runs()) {
        let rows = if letter.is_t() { i64::try_from(count).unwrap_or(i64::MAX >> 1) } else { 0 };
        (level, stretches) = (level + rows * i64::from(letter.sign()), stretches + rows.max(1));
        if level.abs() > FARTHEST_LEVEL {
            let limit = format!("-{FARTHEST_LEVEL} to {FARTHEST_LEVEL}");
            return Err(Error::new(format!(
                "this reaches level {level}, and a figure has levels {limit}"
            )));
        }
        levels = levels.with(Level(level as i32));
    }
    if stretches > MOST_STRETCHES {
        let error = Error::new(format!(
            "this has {} stretches, and the limit is {MOST_STRETCHES}",
            grouped(stretches)
        ));
        return Err(
            error.with_hint("each step up or down is one, and so is each run along a level")
        );
    }
    Ok(levels)
}
