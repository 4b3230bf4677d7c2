//! What the command writes: answers on standard output, errors, notes and progress on standard
//! error, and the exit status.

mod advice;
pub(super) mod json;
pub(super) mod progress;
pub(super) mod report;

use std::fmt::Display;
use std::io::{self, BufWriter, StdoutLock, Write};
use std::path::Path;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use serde::Serialize;

use crate::render::answer_format::AnswerFormat;
use crate::word::characters::abbreviated;
use crate::{BigInt, Error};
use advice::with_options;
use json::{Record, Subject, Text};
use progress::Progress;
use report::Place;

const NO: u8 = 1;
pub(super) const BAD_INPUT: u8 = 2;

/// How often answers and progress are sent out while work goes on.
const PACE: Duration = Duration::from_millis(100);

pub(super) enum Failure {
    /// The word at hand cannot be answered, but later ones may be.
    Refused(Error),
    /// No more input is to be read.
    Stopped(Error),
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

pub(super) struct Output {
    pub format: AnswerFormat,
    pub is_json: bool,
    pub subject: Subject,
    pub progress: Progress,
    stdout: BufWriter<StdoutLock<'static>>,
    /// When [`Output::keep_pace`] next sends anything out.
    due: Instant,
    notes_given: Vec<String>,
    status: u8,
}

#[derive(Serialize)]
struct RefusalFields<'a> {
    column: Option<usize>,
    error: Text<&'a Error>,
    hint: String,
}

impl Output {
    pub fn new(format: AnswerFormat, is_json: bool) -> Self {
        Self {
            format,
            is_json,
            subject: Subject::default(),
            progress: Progress::default(),
            stdout: BufWriter::with_capacity(1 << 16, io::stdout().lock()),
            due: Instant::now() + PACE,
            notes_given: Vec::new(),
            status: 0,
        }
    }

    /// Prints one line: `plain`, or with `--json` an object with these fields.
    pub fn answer(&mut self, plain: impl Display, fields: impl Serialize) -> Result<(), Failure> {
        if self.is_json { self.record(fields) } else { self.line(plain) }
    }

    /// Prints one line of JSON.
    pub fn record(&mut self, fields: impl Serialize) -> Result<(), Failure> {
        let record = Record::new(&self.subject, fields);
        serde_json::to_writer(&mut self.stdout, &record).map_err(io::Error::from)?;
        Ok(writeln!(self.stdout)?)
    }

    /// Prints a line of plain text.
    pub fn line(&mut self, text: impl Display) -> Result<(), Failure> {
        Ok(writeln!(self.stdout, "{text}")?)
    }

    /// Prints a whole file.
    pub fn bytes(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        Ok(self.stdout.write_all(bytes)?)
    }

    /// Prints a yes or a no.
    pub fn verdict(&mut self, is_yes: bool, fields: impl Serialize) -> Result<(), Failure> {
        self.note_verdict(is_yes);
        self.answer(if is_yes { "yes" } else { "no" }, fields)
    }

    /// Any no makes the exit status 1.
    pub fn note_verdict(&mut self, is_yes: bool) {
        self.status = self.status.max(if is_yes { 0 } else { NO });
    }

    /// Says how words are being read. Standard error gets each note only once.
    pub fn note(&mut self, notes: Vec<String>) {
        for note in notes.iter().map(|note| with_options(note)) {
            if !self.notes_given.contains(&note) {
                self.progress.clear();
                report::note(&note);
                self.notes_given.push(note.clone());
            }
            if self.is_json && !self.subject.notes.contains(&note) {
                self.subject.notes.push(note);
            }
        }
    }

    /// A note about the word at hand alone, which standard error gets with its line and values.
    pub fn remark(&mut self, note: String) {
        // A failed write is reported with the answer that follows.
        self.flush().ok();
        self.progress.clear();
        let line = self.subject.line.map(|line| format!("line {line}: "));
        report::note(&(line.unwrap_or_default() + &self.values_at_hand() + &note));
        self.subject.notes.push(note);
    }

    /// Which member of a family is being answered, as `n=3: `.
    pub fn values_at_hand(&self) -> String {
        let value = |(name, value): &(char, BigInt)| {
            format!("{name}={}: ", abbreviated(&value.to_string(), 24))
        };
        self.subject.values.iter().map(value).collect()
    }

    /// If `text` was refused, reports why and returns `Ok`, so that later words are still answered.
    pub fn report_refusal(
        &mut self,
        outcome: Result<(), Failure>,
        text: &str,
        place: Option<Place>,
    ) -> Result<(), Failure> {
        let Err(Failure::Refused(error)) = outcome else { return outcome };
        self.status = BAD_INPUT;
        // Earlier answers are flushed first. The error is printed even if that fails.
        let flushed = self.flush();
        self.progress.clear();
        report::error(&error, text, place);
        flushed?;
        if self.is_json {
            let (lines_down, column) =
                error.span().map(|span| report::position(text, span.start)).unzip();
            let first_line = self.subject.line;
            self.subject.line = first_line.map(|line| line + lines_down.unwrap_or(0));
            self.record(RefusalFields {
                column,
                error: Text(&error),
                hint: with_options(error.hint().unwrap_or_default()),
            })?;
            self.subject.line = first_line;
        }
        Ok(())
    }

    /// Whether anything has been refused.
    pub fn has_refused(&self) -> bool {
        self.status == BAD_INPUT
    }

    /// Called after each word, so that slow answers do not wait for the buffer to fill.
    pub fn keep_pace(&mut self) -> Result<(), Failure> {
        self.progress.words_answered += 1;
        let now = Instant::now();
        if now < self.due {
            return Ok(());
        }
        self.due = now + PACE;
        self.progress.draw();
        self.flush()
    }

    pub fn flush(&mut self) -> Result<(), Failure> {
        Ok(self.stdout.flush()?)
    }

    pub fn finish(mut self, outcome: Result<(), Failure>) -> ExitCode {
        self.subject.line = None;
        let outcome = outcome.map_err(|failure| match failure {
            Failure::Stopped(error) => Failure::Refused(error),
            other => other,
        });
        let outcome = self.report_refusal(outcome, "", None).and_then(|()| self.flush());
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

pub(super) fn write_file(path: &Path, contents: &[u8]) -> Result<(), Error> {
    let unwritten = |error| Error::new(format!("cannot write {}: {error}", path.display()));
    std::fs::write(path, contents).map_err(unwritten)
}
