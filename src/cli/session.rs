//! What every verb shares: the group, the output and the exit status.

use std::fmt::Display;
use std::io::{self, BufWriter, StdoutLock, Write};
use std::process::ExitCode;

use super::Settings;
use super::family::Family;
use super::json::{Field, Joined, Object, Text};
use super::progress::Progress;
use super::report::{self, Place};
use crate::render::answer_format::AnswerFormat;
use crate::{Alphabet, BigInt, Element, Error, Group};

const NO: u8 = 1;
pub(super) const BAD_INPUT: u8 = 2;

pub(super) enum Failure {
    /// The word at hand cannot be answered, but later ones may be.
    Refused(Error),
    /// Nothing more can be written.
    Output(io::Error),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

pub(super) struct Session {
    pub group: Group,
    pub notation: AnswerFormat,
    pub json: bool,
    pub out: BufWriter<StdoutLock<'static>>,
    /// The line on which the word at hand starts, unless it was an argument.
    pub line: Option<usize>,
    /// Whether `[u, v]` is a list.
    pub reads_lists: bool,
    pub column: Option<String>,
    pub family: Family,
    /// Which member of the family the word at hand is.
    pub member: usize,
    /// The values that the word at hand takes from the ranges of `--let`.
    pub values: Vec<(char, BigInt)>,
    /// How the word at hand was read.
    pub notes: Vec<String>,
    status: u8,
    notes_given: Vec<String>,
    pub progress: Progress,
}

impl Session {
    pub fn new(settings: &Settings) -> Result<Self, Error> {
        let mut group = Group::from_settings(settings.p.as_deref(), settings.relation.as_deref())?;
        group.notes().iter().for_each(|note| report::note(note));
        Ok(Self {
            family: Family::new(&settings.values, &mut group)?,
            reads_lists: settings.list,
            column: settings.column.clone(),
            member: 0,
            values: Vec::new(),
            notes: group.notes().to_vec(),
            notes_given: group.notes().to_vec(),
            group,
            notation: settings.format,
            json: settings.json,
            out: BufWriter::with_capacity(1 << 16, io::stdout().lock()),
            line: None,
            status: 0,
            progress: Progress::hidden(),
        })
    }

    /// Reports the outcome for `text` if it is a refusal, which is then no longer a failure.
    pub fn settle(
        &mut self,
        outcome: Result<(), Failure>,
        text: &str,
        place: Option<Place>,
    ) -> Result<(), Failure> {
        let Err(Failure::Refused(error)) = outcome else { return outcome };
        self.status = BAD_INPUT;
        // The answers so far come first; but a closed pipe must not swallow the report.
        let flushed = self.out.flush();
        self.progress.clear();
        report::error(&error, text, place);
        flushed?;
        if self.json {
            let (message, hint) = (Text(&error), Text(error.hint().unwrap_or_default()));
            let position = error.span().map(|span| report::position(text, span.start));
            let first_line = self.line;
            self.line = first_line.map(|line| line + position.map_or(0, |(lines, _)| lines));
            let column = position.map_or("null".into(), |(_, column)| column.to_string());
            self.answer(&"", &[("column", &column), ("error", &message), ("hint", &hint)])?;
            self.line = first_line;
        }
        Ok(())
    }

    /// The element of a word and the letters that it is in.
    pub fn read(&mut self, text: &str) -> Result<(Element, Alphabet), Error> {
        let (element, conventions) = self.group.evaluate(text)?;
        self.note(self.group.notes_with(&conventions));
        Ok((element, conventions.alphabet))
    }

    /// Says on standard error how words are being read, each thing once.
    pub fn note(&mut self, notes: Vec<String>) {
        for note in notes {
            if !self.notes_given.contains(&note) {
                self.progress.clear();
                report::note(&note);
                self.notes_given.push(note.clone());
            }
            if self.json && !self.notes.contains(&note) {
                self.notes.push(note);
            }
        }
    }

    /// Prints one line: `plain`, or with `--json` an object with these fields.
    pub fn answer(&mut self, plain: &dyn Display, fields: &[Field]) -> Result<(), Failure> {
        if !self.json {
            return Ok(writeln!(self.out, "{plain}")?);
        }
        let values: Vec<_> =
            self.values.iter().map(|(name, value)| format!("\"{name}\":{value}")).collect();
        let notes: Vec<_> = self.notes.iter().map(|note| Text(note).to_string()).collect();
        let (values, notes) = (Joined("{", &values, "}"), Joined("[", &notes, "]"));
        let mut all: Vec<Field> = self.line.iter().map(|line| ("line", line as _)).collect();
        all.extend((!self.values.is_empty()).then_some(("let", &values as _)));
        all.extend(fields);
        all.extend((!self.notes.is_empty()).then_some(("notes", &notes as _)));
        Ok(writeln!(self.out, "{}", Object(&all))?)
    }

    /// Prints a yes or a no. Any no makes the exit status 1.
    pub fn verdict(&mut self, is_yes: bool, fields: &[Field]) -> Result<(), Failure> {
        self.status = self.status.max(if is_yes { 0 } else { NO });
        self.answer(&if is_yes { "yes" } else { "no" }, fields)
    }

    pub fn finish(mut self, outcome: Result<(), Failure>) -> ExitCode {
        self.line = None;
        let outcome = self.settle(outcome, "", None).and_then(|()| Ok(self.out.flush()?));
        self.progress.clear();
        match outcome {
            // A closed pipe means that the reader has all that it wants.
            Err(Failure::Output(error)) if error.kind() != io::ErrorKind::BrokenPipe => {
                report::error(&Error::new(format!("cannot write the answer: {error}")), "", None);
                BAD_INPUT.into()
            }
            _ => self.status.into(),
        }
    }
}
