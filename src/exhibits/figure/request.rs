//! Reads what an author asks for, and refuses whatever is past a limit before anything is built.

use crate::britton::{AnyGroup, Group};
use crate::exhibits::problem::Refusal;
use crate::notation::Reader;
use crate::scene::diagram::MOST_PATHS;
use crate::settings::{Name, Settings, entries};
use crate::sheet::{Level, Levels};
use crate::word::characters::abbreviated;
use crate::word::limits::grouped;
use crate::{Alphabet, Error, Word};

const MOST_POINTS: usize = 40;
const LONGEST_NAME: usize = 40;
const MOST_LETTERS: usize = 1_000_000;
/// A `t` edge is a stretch, and so is a whole run of `a`.
const MOST_STRETCHES: usize = 200;
/// Either way from 0.
pub(super) const FARTHEST_LEVEL: i64 = 40;
pub(super) const FARTHEST_X: i64 = 1_000_000_000;

/// A path or a point.
pub(super) struct Entry {
    /// Its place in its list, from 0.
    pub index: usize,
    /// A blank one asks for no name and no legend.
    pub name: Option<String>,
    pub typed: Word,
    /// What is walked to draw it: a path as it was typed, and a point by its normal form.
    pub walked: Word,
    pub levels: Levels,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum LabelKind {
    Letters,
    Words,
    Positions,
    Distances,
}

impl LabelKind {
    pub const ALL: [(Self, &str); 4] = [
        (Self::Letters, "letters"),
        (Self::Words, "words"),
        (Self::Positions, "positions"),
        (Self::Distances, "distances"),
    ];

    /// Those that a setting names, each once and in the usual order.
    pub fn read(text: &str) -> Result<Vec<Self>, Refusal> {
        let names = || text.split(',').map(str::trim).filter(|name| !["", "none"].contains(name));
        match names().find(|name| Self::ALL.iter().all(|kind| kind.1 != *name)) {
            Some(name) => Err(cannot_be(
                Name::Labels,
                name,
                "choose none, or any of letters, words, positions and distances, with commas",
            )),
            None => Ok(Self::ALL
                .iter()
                .filter(|it| names().any(|name| name == it.1))
                .map(|it| it.0)
                .collect()),
        }
    }
}

pub(super) struct Request {
    /// It keeps to the letters that the entries are in.
    pub group: AnyGroup,
    pub paths: Vec<Entry>,
    pub points: Vec<Entry>,
    pub levels: Option<Levels>,
    pub span: Option<[i64; 2]>,
    pub labels: Vec<LabelKind>,
    /// The conventions that were applied, and the named exponents as `n=3`.
    pub notes: Vec<String>,
    pub values: Vec<String>,
}

impl Request {
    pub fn read(group: AnyGroup, settings: &Settings) -> Result<Self, Refusal> {
        let levels = range(settings, Name::Levels, FARTHEST_LEVEL, "0..3")?;
        let mut request = Self {
            paths: Vec::new(),
            points: Vec::new(),
            levels: levels
                .map(|ends| ends.map(|it| Level(it as i32)))
                .map(|[low, high]| Levels { low, high }),
            span: range(settings, Name::Span, FARTHEST_X, "-1..8")?,
            labels: LabelKind::read(&settings[Name::Labels])?,
            notes: group.reader().notes.clone(),
            values: Vec::new(),
            group,
        };
        request.paths = request.entries(settings, Name::Paths, MOST_PATHS)?;
        request.points = request.entries(settings, Name::Points, MOST_POINTS)?;
        Ok(request)
    }

    pub fn alphabet(&self) -> &Alphabet {
        &self.group.reader().alphabet
    }

    fn entries(
        &mut self,
        settings: &Settings,
        name: Name,
        most: usize,
    ) -> Result<Vec<Entry>, Refusal> {
        let texts = entries::split(&settings[name]);
        if texts.len() > most {
            let message = format!(
                "there are {} {}, and the limit is {most}",
                grouped(texts.len()),
                name.as_str()
            );
            return Err(refusal(name, Error::new(message)));
        }
        let given = texts.into_iter().enumerate().filter(|(_, text)| !text.trim().is_empty());
        let entry = |(index, text)| {
            self.entry(index, text, name == Name::Points).map_err(|error| Refusal {
                entry: Some(index),
                ..Refusal::of(name.as_str(), text)(error)
            })
        };
        given.map(entry).collect()
    }

    fn entry(&mut self, index: usize, text: &str, is_point: bool) -> Result<Entry, Error> {
        let (lead, word) = entries::parted(text);
        let name = lead.strip_suffix(':').map(|name| name.trim().to_owned());
        if name.as_ref().is_some_and(|name| name.chars().count() > LONGEST_NAME) {
            let error = Error::new(format!("a name can have up to {LONGEST_NAME} characters"));
            return Err(error.at(text, 0..lead.len() - 1));
        }
        let whole = |message: String| {
            Error::new(message).at(text, text.len() - word.trim_start().len()..text.len())
        };
        let reader: &mut Reader = self.group.reader_mut();
        let (letters, conventions) =
            reader.spell(word, MOST_LETTERS).map_err(|it| it.after(lead))?;
        let conventions = conventions.of_one_word();
        reader.keep_to(&conventions.alphabet);
        add_new(&mut self.notes, reader.notes_with(&conventions));
        add_new(&mut self.values, reader.values_in(&conventions));
        let letters = letters.ok_or_else(|| {
            whole(format!("this has more than {} letters", grouped(MOST_LETTERS)))
        })?;
        let typed = Word::from_letters(&letters);
        let walked = match is_point {
            true => Group { reader: reader.clone() }
                .element(word)
                .map_err(|it| it.after(lead))?
                .normal_form(),
            false => typed.clone(),
        };
        let (mut level, mut stretches, mut levels) = (0, 0, Levels::only(Level::GROUND));
        for (letter, count) in walked.runs() {
            let rows =
                if letter.is_t() { i64::try_from(count).unwrap_or(i64::MAX >> 1) } else { 0 };
            (level, stretches) = (level + rows * i64::from(letter.sign()), stretches + rows.max(1));
            if level.abs() > FARTHEST_LEVEL {
                let limit = format!("-{FARTHEST_LEVEL} to {FARTHEST_LEVEL}");
                return Err(whole(format!(
                    "this reaches level {level}, and a figure has levels {limit}"
                )));
            }
            levels = levels.with(Level(level as i32));
        }
        if stretches > MOST_STRETCHES as i64 {
            let error = whole(format!(
                "this has {} stretches, and the limit is {MOST_STRETCHES}",
                grouped(stretches)
            ));
            return Err(
                error.with_hint("each step up or down is one, and so is each run along a level")
            );
        }
        Ok(Entry { index, name, typed, walked, levels })
    }
}

fn add_new(all: &mut Vec<String>, more: Vec<String>) {
    for one in more {
        if !all.contains(&one) {
            all.push(one);
        }
    }
}

pub(super) fn refusal(name: Name, error: Error) -> Refusal {
    Refusal::of(name.as_str(), "")(error)
}

fn cannot_be(name: Name, text: &str, hint: &str) -> Refusal {
    let message = format!("{} cannot be `{}`", name.as_str(), abbreviated(text, 60));
    refusal(name, Error::new(message).with_hint(hint))
}

/// Two whole numbers with two dots between them. Levels may be just one.
fn range(
    settings: &Settings,
    name: Name,
    farthest: i64,
    example: &str,
) -> Result<Option<[i64; 2]>, Refusal> {
    let text = settings[name].trim();
    if text.is_empty() {
        return Ok(None);
    }
    let number = |text: &str| {
        text.trim()
            .replace('−', "-")
            .parse::<i64>()
            .ok()
            .filter(|it| it.unsigned_abs() <= farthest as u64)
    };
    let ends =
        text.split_once("..").and_then(|(first, last)| Some([number(first)?, number(last)?]));
    let least = i64::from(name == Name::Span);
    ends.filter(|[first, last]| last - first >= least).map(Some).ok_or_else(|| {
        let most = grouped(farthest);
        cannot_be(
            name,
            text,
            &format!(
                "give two whole numbers from -{most} to {most}, the lesser first, as in {example}"
            ),
        )
    })
}
