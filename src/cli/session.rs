//! What every verb shares: the group, the words to answer, the output and the exit status.

use std::fmt::Display;
use std::io::{self, BufWriter, StdoutLock, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Args;

use super::Settings;
use super::json::{Field, Object, Text};
use super::lines::Lines;
use super::progress::Progress;
use super::report::{self, Place};
use crate::word::is_blank;
use crate::{Alphabet, Element, Error, Format, Group};

const NO: u8 = 1;
pub(super) const BAD_INPUT: u8 = 2;

/// Where a verb's words come from.
#[derive(Args)]
pub(super) struct Words {
    /// The word. Without one, words are read one a line from standard input
    #[arg(value_name = "WORD")]
    pub word: Vec<String>,
    /// Read words one a line from this file; `#` starts a comment
    #[arg(short, long, conflicts_with = "word")]
    pub file: Option<PathBuf>,
}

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
    pub format: Format,
    pub json: bool,
    pub out: BufWriter<StdoutLock<'static>>,
    /// The line on which the word at hand starts, unless it was an argument.
    line: Option<usize>,
    status: u8,
    notes_given: Vec<String>,
    progress: Progress,
}

impl Session {
    pub fn new(settings: &Settings) -> Result<Self, Error> {
        Ok(Self {
            group: Group::from_settings(settings.p.as_deref(), settings.relation.as_deref())?,
            format: settings.format,
            json: settings.json,
            out: BufWriter::with_capacity(1 << 16, io::stdout().lock()),
            line: None,
            status: 0,
            notes_given: Vec::new(),
            progress: Progress::hidden(),
        })
    }

    /// Calls `answer` with the text of each word. One that is refused is reported, and passed over.
    pub fn for_each_word(
        &mut self,
        words: &Words,
        mut answer: impl FnMut(&mut Self, &str) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        match words.word.join(" ").as_str() {
            _ if words.word.is_empty() => self.for_each_line(words.file.as_deref(), answer),
            "-" => self.for_each_line(None, answer),
            text => {
                let outcome = answer(self, text);
                self.settle(outcome, text, None)
            }
        }
    }

    /// As [`Session::for_each_word`], for a file, or else standard input.
    pub fn for_each_line(
        &mut self,
        file: Option<&Path>,
        mut answer: impl FnMut(&mut Self, &str) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let mut lines = Lines::open(file.filter(|&path| path != Path::new("-")))?;
        let source = lines.source().to_owned();
        self.progress = Progress::new(lines.total_bytes());
        while let Some(line) = lines.next()? {
            self.line = Some(line.number);
            let outcome = match line.fault {
                Some(error) => Err(error.into()),
                None if is_blank(line.text) => Ok(()),
                None => answer(self, line.text),
            };
            self.settle(outcome, line.text, Some(Place { source: &source, line: line.number }))?;
            // Whoever sends one word at a time is waiting for its answer.
            if lines.must_wait() {
                self.out.flush()?;
                self.progress.update(lines.bytes_read(), lines.lines_read());
            }
        }
        self.line = None;
        Ok(())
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
        self.note(conventions.notes(self.group.alphabet()));
        Ok((element, conventions.alphabet))
    }

    /// Says on standard error how words are being read, each thing once.
    pub fn note(&mut self, notes: Vec<String>) {
        for note in notes {
            if !self.notes_given.contains(&note) {
                self.progress.clear();
                report::note(&note);
                self.notes_given.push(note);
            }
        }
    }

    /// Prints one line: `plain`, or with `--json` an object with these fields.
    pub fn answer(&mut self, plain: &dyn Display, fields: &[Field]) -> Result<(), Failure> {
        match (self.json, &self.line) {
            (false, _) => writeln!(self.out, "{plain}")?,
            (true, None) => writeln!(self.out, "{}", Object(fields))?,
            (true, Some(line)) => {
                let line: Field = ("line", line);
                writeln!(self.out, "{}", Object(&[&[line], fields].concat()))?;
            }
        }
        Ok(())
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
