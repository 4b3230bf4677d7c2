//! Reads what an author asks for, and refuses whatever is past a limit before anything is built.

use super::entry::Entry;
use crate::britton::AnyGroup;
use crate::exhibits::problem::Refusal;
use crate::scene::diagram::MOST_PATHS;
use crate::settings::{Name, Settings, entries};
use crate::sheet::{Level, Levels};
use crate::word::characters::abbreviated;
use crate::word::limits::grouped;
use crate::{Alphabet, Error};

const MOST_POINTS: usize = 40;
/// Either way from 0.
pub(super) const FARTHEST_LEVEL: i64 = 40;
pub(super) const FARTHEST_X: i64 = 1_000_000_000;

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
    /// That of the ball round S that is marked.
    pub radius: Option<u32>,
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
            radius: settings.radius(),
            notes: group.reader().notes.clone(),
            values: Vec::new(),
            group,
        };
        // A path may start from a point.
        request.points = request.entries(settings, Name::Points, MOST_POINTS)?;
        request.paths = request.entries(settings, Name::Paths, MOST_PATHS)?;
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
}

pub(super) fn refusal(name: Name, error: Error) -> Refusal {
    Refusal::of(name.as_str(), "")(error)
}

fn cannot_be(name: Name, text: &str, hint: &str) -> Refusal {
    let message = format!("{} cannot be `{}`", name.as_str(), abbreviated(text, 60));
    refusal(name, Error::new(message).with_hint(hint))
}

/// Two whole numbers with two dots between them. Levels may be the same.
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
