//! The verb `equal`.

use std::ops::Range;
use std::path::PathBuf;

use clap::Args;
use serde::Serialize;

use crate::Error;
use crate::britton::Comparable;
use crate::cli::input::{Answer, Input, Query};
use crate::cli::output::report::quoted;
use crate::cli::output::{Failure, Output};
use crate::notation::lists::{Kind, Passage};

#[derive(Args)]
pub(crate) struct Equal {
    /// The first word, or an equation. Without it, the first that is read takes its place
    #[arg(value_name = "W1")]
    first: Option<String>,
    /// The second word. Without it, words are read one a line, and each is compared with the first
    #[arg(value_name = "W2")]
    second: Option<String>,
    /// Read words from this file instead of standard input
    #[arg(short, long, conflicts_with = "second")]
    file: Option<PathBuf>,
}

/// What has been read so far. Each vector has the first word's element for each member of the
/// family, and is short if that word was refused.
enum Seen {
    Nothing,
    OnlyEquations,
    /// A list of letters and its line. It spells the first word if another follows.
    Letters(String, Option<usize>),
    OneWord(Vec<Comparable>),
    SeveralWords(Vec<Comparable>),
}

#[derive(Serialize)]
struct Verdict {
    equal: bool,
    /// Of an equation, the first link that fails, from 1. Link n joins sides n and n + 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    link: Option<usize>,
}

impl Equal {
    pub fn execute(&self, input: &Input, output: &mut Output) -> Result<(), Failure> {
        let mut seen = Seen::Nothing;
        let size = input.family_size();
        let is_lone_list = self.second.is_none()
            && self.file.is_none()
            && self.first.as_ref().is_some_and(|text| input.has_several(text));
        let comparing = input.comparing();
        for text in [&self.first, &self.second].into_iter().flatten() {
            comparing.for_each_item(text, None, output, &mut seen.verdicts(size))?;
        }
        if self.second.is_none() && !is_lone_list {
            comparing.for_each_line(self.file.as_deref(), output, &mut seen.verdicts(size))?;
        }
        // With no other word to compare it with, a list's letters are compared with each other.
        if let Seen::Letters(text, line) = seen {
            (seen, output.subject.line) = (Seen::Nothing, line);
            input.for_each_item(&text, None, output, &mut seen.verdicts(size))?;
        }
        match seen {
            Seen::OnlyEquations | Seen::SeveralWords(_) => Ok(()),
            Seen::Nothing | Seen::Letters(..) | Seen::OneWord(_) => {
                Err(Error::new("there are not two words to compare")
                    .with_hint("give both, as in: bs-geodesic equal 't a' 'a^2 t'")
                    .into())
            }
        }
    }
}

impl Seen {
    /// Prints the verdict on each word that has one.
    fn verdicts(&mut self, family_size: usize) -> impl Answer {
        move |query: Query, output: &mut Output| match self.compare(query, family_size, output)? {
            Some(verdict) => output.verdict(verdict.equal, verdict),
            None => Ok(()),
        }
    }

    /// Whether an equation holds, or a word equals the first. The first word itself has no verdict,
    /// and neither has any other if the first was refused.
    fn compare(
        &mut self,
        query: Query,
        family_size: usize,
        output: &mut Output,
    ) -> Result<Option<Verdict>, Error> {
        match (query.group.reader().split(query.text)?, &*self) {
            (Some(Passage { kind: Kind::Equation, parts }), _) => {
                if let Self::Nothing = self {
                    *self = Self::OnlyEquations;
                }
                return judge(&parts, query, output).map(Some);
            }
            (Some(Passage { kind: Kind::Letters, .. }), Self::Nothing | Self::OnlyEquations) => {
                *self = Self::Letters(query.text.into(), output.subject.line);
                return Ok(None);
            }
            // Letters have no exponents, so they are the same for each member of the family.
            (_, Self::Letters(..)) if query.member > 0 => return Ok(None),
            (_, Self::Letters(text, _)) => {
                let first = read(Query { text, ..query }, output)?;
                *self = Self::OneWord(vec![first; family_size]);
            }
            _ => {}
        }
        if query.member == 0 {
            *self = match std::mem::replace(self, Self::Nothing) {
                Self::OneWord(first) | Self::SeveralWords(first) => Self::SeveralWords(first),
                _ => Self::OneWord(Vec::new()),
            };
        }
        let element = read(query, output)?;
        match self {
            Self::OneWord(first) => first.push(element),
            Self::SeveralWords(first) if first.len() == family_size => {
                return Ok(Some(Verdict {
                    equal: first[query.member].equals(&element)?,
                    link: None,
                }));
            }
            _ => {}
        }
        Ok(None)
    }
}

fn read(query: Query, output: &mut Output) -> Result<Comparable, Error> {
    let (element, conventions) = query.group.comparable(query.text)?;
    output.note(query.group.reader().notes_with(&conventions));
    Ok(element)
}

/// Whether these bytes of the query's text are all one element.
fn judge(sides: &[Range<usize>], query: Query, output: &mut Output) -> Result<Verdict, Error> {
    output.note(Kind::Equation.notes(&query.text[..sides[0].start]));
    let mut elements = Vec::new();
    for side in sides {
        let (before, text) = (&query.text[..side.start], &query.text[side.clone()]);
        elements.push(read(Query { text, ..query }, output).map_err(|error| error.after(before))?);
    }
    let links: Result<Vec<_>, _> =
        elements.windows(2).map(|pair| pair[0].equals(&pair[1])).collect();
    let failing = links?.iter().position(|holds| !holds);
    // With two sides there is only one link to blame.
    if let Some(link) = failing.filter(|_| sides.len() > 2) {
        let [left, right] =
            [link, link + 1].map(|side| match query.text[sides[side].clone()].trim() {
                "" => "1".into(),
                text => quoted(text, 40),
            });
        output.remark(format!(
            "link {} is the first that fails: `{left}` is not `{right}`.",
            link + 1
        ));
    }
    Ok(Verdict { equal: failing.is_none(), link: failing.map(|link| link + 1) })
}
