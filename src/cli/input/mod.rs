//! From arguments, files, tables, lists and families to one word at a time.

mod encoding;
mod family;
mod file;
mod heading;
mod joining;
mod lines;
mod rows;
mod source;
mod table;
mod whole;

use std::borrow::Cow;
use std::path::PathBuf;

use clap::Args;

use super::output::progress::Progress;
use super::output::report::Place;
use super::output::{Failure, Output};
use crate::britton::{AnyElement, AnyGroup};
use crate::notation::lists::{Kind, Passage};
use crate::notation::may_hold;
use crate::{Alphabet, Error};
use family::Family;
pub(super) use whole::WholeFile;

/// Finding an error's column takes a pass over the whole list, so only this many are reported.
const MOST_FAULTS_IN_LIST: usize = 100;

/// Where a verb's words come from.
#[derive(Args)]
pub(super) struct Words {
    /// The word, or a list. Without one, words are read one a line from standard input
    #[arg(value_name = "WORD")]
    pub word: Vec<String>,
    /// Read words one a line from this file, or from a column of it; `#` starts a comment
    #[arg(short, long, conflicts_with = "word")]
    pub file: Option<PathBuf>,
}

/// One word to answer.
#[derive(Clone, Copy)]
pub(super) struct Query<'a> {
    pub text: &'a str,
    /// The group, with this word's values of `--let`.
    pub group: &'a AnyGroup,
    /// Which member of the family it is, counted from 0.
    pub member: usize,
}

impl Query<'_> {
    /// Its element and the letters that it is in. `output` gets the notes on how it was read.
    pub fn read(self, output: &mut Output) -> Result<(AnyElement, Alphabet), Error> {
        let (element, conventions) = self.group.evaluate(self.text)?;
        output.note(self.group.reader().notes_with(&conventions));
        Ok((element, conventions.alphabet))
    }
}

/// What a verb does with each word.
pub(super) trait Answer: FnMut(Query, &mut Output) -> Result<(), Failure> {}

impl<F: FnMut(Query, &mut Output) -> Result<(), Failure>> Answer for F {}

/// The settings that say how to read words.
#[derive(Clone)]
pub(super) struct Input {
    pub group: AnyGroup,
    family: Family,
    /// Whether `[u, v]` and `u, v` are lists.
    reads_lists: bool,
    /// Whether the words are compared with each other. Then `['t', 'a']` is one word.
    compares: bool,
    pub column: Option<String>,
}

impl Input {
    pub fn new(
        mut group: AnyGroup,
        bindings: &[String],
        reads_lists: bool,
        column: Option<String>,
    ) -> Result<Self, Error> {
        let family = Family::new(bindings, group.reader_mut())?;
        Ok(Self { family, group, reads_lists, compares: false, column })
    }

    /// These settings, for words that are compared with each other.
    pub fn comparing(&self) -> Self {
        Self { compares: true, ..self.clone() }
    }

    /// How many words each text stands for, because of the ranges of `--let`.
    pub fn family_size(&self) -> usize {
        self.family.len()
    }

    /// These values of `--let` as `n=3,m=2`, unless they make a family of several words.
    pub fn only_values(&self, given: &[String]) -> Option<String> {
        let single = given.iter().filter(|binding| !binding.contains("..")).cloned();
        let ranged = self.family.values(0).into_iter().map(|(name, it)| format!("{name}={it}"));
        (self.family.len() == 1).then(|| Vec::from_iter(single.chain(ranged)).join(","))
    }

    /// Whether `text` is an equation or holds several words.
    pub fn has_several(&self, text: &str) -> bool {
        matches!(self.group.reader().split(text), Ok(Some(Passage { kind, .. })) if kind != Kind::Commutator || self.reads_lists)
    }

    /// Calls `answer` for each word. One that is refused is reported, and passed over.
    pub fn for_each_word(
        &self,
        words: &Words,
        output: &mut Output,
        mut answer: impl Answer,
    ) -> Result<(), Failure> {
        match words.word.join(" ").as_str() {
            _ if words.word.is_empty() => {
                self.for_each_line(words.file.as_deref(), output, &mut answer)
            }
            "-" => self.for_each_line(None, output, &mut answer),
            _ if self.column.is_some() => {
                Err(Error::new("--column chooses from a file, and not from an argument")
                    .with_hint("give the table with --file")
                    .into())
            }
            text => self.for_each_item(text, None, output, &mut answer),
        }
    }

    /// As [`Input::for_each_word`], for one text that may be a list.
    pub fn for_each_item(
        &self,
        text: &str,
        place: Option<Place>,
        output: &mut Output,
        answer: &mut impl Answer,
    ) -> Result<(), Failure> {
        let list = self.list_in(text);
        if place.is_none() {
            let items = if let Ok(Some(list)) = &list { list.parts.len() } else { 1 };
            output.progress.clear();
            output.progress = Progress::through_words(items * self.family.len());
        }
        let list = match list {
            Ok(Some(list)) => list,
            Ok(None) => {
                let outcome = self.for_each_member(text, &[], output, answer);
                return output.report_refusal(outcome, text, place);
            }
            Err(error) => return output.report_refusal(Err(error.into()), text, place),
        };
        let (first_line, notes) = (output.subject.line, list.kind.notes(""));
        let (mut line, mut counted, mut faults) = (first_line, 0, 0);
        for part in list.parts {
            line = line.map(|line| line + text[counted..part.start].matches('\n').count());
            (output.subject.line, counted) = (line, part.start);
            let outcome = match self.for_each_member(&text[part.clone()], &notes, output, answer) {
                Err(Failure::Refused(_)) if faults == MOST_FAULTS_IN_LIST => {
                    let error =
                        Error::new("this list has too many faults, and the rest of it is not read")
                            .with_hint("mend those above");
                    return output.report_refusal(Err(error.into()), text, place);
                }
                Err(Failure::Refused(error)) => Err(error.after(&text[..part.start]).into()),
                outcome => outcome,
            };
            faults += usize::from(outcome.is_err());
            output.subject.line = first_line;
            output.report_refusal(outcome, text, place)?;
        }
        Ok(())
    }

    fn list_in(&self, text: &str) -> Result<Option<Passage>, Error> {
        if !may_hold(text.as_bytes(), b',') && !text.contains(';') {
            return Ok(None);
        }
        Ok(self.group.reader().split(text)?.filter(|passage| match passage.kind {
            Kind::List => true,
            Kind::Letters => !self.compares || self.reads_lists,
            Kind::Commutator | Kind::Row => self.reads_lists,
            Kind::Equation => false,
        }))
    }

    /// Answers a word for each of the values of `--let`, as far as the first that is refused.
    /// `notes` are those of the list that it is in.
    fn for_each_member(
        &self,
        text: &str,
        notes: &[String],
        output: &mut Output,
        answer: &mut impl Answer,
    ) -> Result<(), Failure> {
        for member in 0..self.family.len() {
            output.subject.notes.clear();
            output.note(notes.to_vec());
            output.subject.values = self.family.values(member);
            let mut group = Cow::Borrowed(&self.group);
            for (name, value) in &output.subject.values {
                group.to_mut().reader_mut().bind(*name, value.clone())?;
            }
            answer(Query { text, group: &group, member }, output).map_err(
                |failure| match failure {
                    Failure::Refused(error) => error.led_by(&output.values_at_hand()).into(),
                    other => other,
                },
            )?;
            output.keep_pace()?;
        }
        Ok(())
    }
}
