//! The verb `equal`.

use std::ops::Range;
use std::path::PathBuf;

use clap::Args;
use serde::Serialize;

use crate::cli::input::{Input, Query};
use crate::cli::output::{Failure, Output};
use crate::notation::lists::Kind;
use crate::{Element, Error};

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
    OneWord(Vec<Element>),
    SeveralWords(Vec<Element>),
}

#[derive(Serialize)]
struct EqualFields {
    equal: bool,
}

impl Equal {
    pub fn execute(&self, input: &Input, output: &mut Output) -> Result<(), Failure> {
        let mut seen = Seen::Nothing;
        let mut compare = |query: Query, output: &mut Output| match seen.compare(
            query,
            input.family_size(),
            output,
        )? {
            Some(equal) => output.verdict(equal, EqualFields { equal }),
            None => Ok(()),
        };
        // Unless a list is all that there is to compare, its letters spell one of the words.
        let is_lone_list = self.second.is_none()
            && self.file.is_none()
            && self.first.as_ref().is_some_and(|text| input.has_several(text));
        let input = if is_lone_list { input } else { &input.joining_letters() };
        for text in [&self.first, &self.second].into_iter().flatten() {
            input.for_each_item(text, None, output, &mut compare)?;
        }
        if self.second.is_none() && !is_lone_list {
            input.for_each_line(self.file.as_deref(), output, &mut compare)?;
        }
        match seen {
            Seen::OnlyEquations | Seen::SeveralWords(_) => Ok(()),
            Seen::Nothing | Seen::OneWord(_) => {
                Err(Error::new("there are not two words to compare")
                    .with_hint("give both, as in: bs-geodesic equal 't a' 'a^2 t'")
                    .into())
            }
        }
    }
}

impl Seen {
    /// Whether an equation holds, or a word equals the first. The first word itself has no verdict,
    /// and neither has any other if the first was refused.
    fn compare(
        &mut self,
        query: Query,
        family_size: usize,
        output: &mut Output,
    ) -> Result<Option<bool>, Error> {
        if let Some(equation) =
            query.group.split(query.text)?.filter(|it| it.kind == Kind::Equation)
        {
            if let Self::Nothing = self {
                *self = Self::OnlyEquations;
            }
            return are_equal(equation.parts, query, output).map(Some);
        }
        if query.member == 0 {
            *self = match std::mem::replace(self, Self::Nothing) {
                Self::Nothing | Self::OnlyEquations => Self::OneWord(Vec::new()),
                Self::OneWord(first) | Self::SeveralWords(first) => Self::SeveralWords(first),
            };
        }
        let (element, _) = query.read(output)?;
        match self {
            Self::OneWord(first) => first.push(element),
            Self::SeveralWords(first) if first.len() == family_size => {
                return Ok(Some(first[query.member] == element));
            }
            _ => {}
        }
        Ok(None)
    }
}

/// Whether these bytes of the query's text are all one element.
fn are_equal(sides: Vec<Range<usize>>, query: Query, output: &mut Output) -> Result<bool, Error> {
    let mut elements = Vec::new();
    for side in sides {
        let (before, text) = (&query.text[..side.start], &query.text[side]);
        elements.push(Query { text, ..query }.read(output).map_err(|error| error.after(before))?.0);
    }
    Ok(elements.iter().all(|element| *element == elements[0]))
}
