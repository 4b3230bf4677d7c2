//! From arguments, files, tables, lists and families to one word at a time.

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::Args;

use super::lines::{Line, Lines};
use super::progress::Progress;
use super::report::{self, Place};
use super::session::{Failure, Session};
use super::table::{self, Table};
use crate::Error;
use crate::notation::lists::Kind;
use crate::notation::{is_blank, second_column};

/// Placing a fault takes a pass over its list, so a list that is all faults is given up.
const MOST_FAULTS_IN_LIST: usize = 100;

/// A title and a header may take this many rows.
const MOST_TITLE_ROWS: usize = 4;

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

/// Answers the text of one word.
type Answer<'a> = &'a mut dyn FnMut(&mut Session, &str) -> Result<(), Failure>;

enum Source {
    Lines(Lines),
    Table(Box<Table>),
}

impl Source {
    fn lines(&self) -> &Lines {
        match self {
            Self::Lines(lines) => lines,
            Self::Table(table) => table.lines(),
        }
    }

    fn next(&mut self) -> Result<Option<Line<'_>>, Error> {
        match self {
            Self::Lines(lines) => lines.next(),
            Self::Table(table) => table.next(),
        }
    }
}

impl Session {
    /// Calls `answer` with the text of each word. One that is refused is reported, and passed over.
    pub fn for_each_word(
        &mut self,
        words: &Words,
        mut answer: impl FnMut(&mut Self, &str) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        match words.word.join(" ").as_str() {
            _ if words.word.is_empty() => self.for_each_line(words.file.as_deref(), &mut answer),
            "-" => self.for_each_line(None, &mut answer),
            _ if self.column.is_some() => {
                Err(Error::new("--column chooses from a file, and not from an argument")
                    .with_hint("give the table with --file")
                    .into())
            }
            text => self.for_each_item(text, None, &mut answer),
        }
    }

    /// As [`Session::for_each_word`], for a file, or else standard input.
    pub fn for_each_line(&mut self, file: Option<&Path>, answer: Answer) -> Result<(), Failure> {
        let mut lines = Lines::open(file.filter(|&path| path != Path::new("-")))?;
        let name = lines.source().to_owned();
        self.progress = Progress::new(lines.total_bytes());
        let is_table = lines.peek()?.is_some_and(table::is_announced) || self.column.is_some();
        let mut source = match is_table {
            true => Source::Table(Box::new(Table::open(
                lines,
                self.column.as_deref().unwrap_or("word"),
                &self.group,
            )?)),
            false => Source::Lines(lines),
        };
        let mut rows = 0;
        while let Some(Line { number, text, fault }) = source.next()? {
            self.line = Some(number);
            let place = Some(Place { source: &name, line: number });
            if fault.is_some() || !is_blank(text) {
                rows += 1;
                let is_header = rows <= MOST_TITLE_ROWS && !is_table && self.is_header(text);
                match fault
                    .or_else(|| is_header.then(|| header_row(text)))
                    .or_else(|| columns(text))
                {
                    Some(error) => self.settle(Err(error.into()), text, place)?,
                    None => self.for_each_item(text, place, answer)?,
                }
            }
            // Whoever sends one word at a time is waiting for its answer.
            if source.lines().must_wait() {
                self.out.flush()?;
                self.progress.update(source.lines().bytes_read(), source.lines().lines_read());
            }
        }
        if rows == 0 {
            report::note(&format!("There is no word in {name}."));
        }
        self.line = None;
        Ok(())
    }

    fn is_header(&self, line: &str) -> bool {
        let is_plain = |c: char| c.is_alphanumeric() || " _,;\t\"".contains(c);
        line.len() < 1000 && line.chars().all(is_plain) && table::is_name(line, &self.group)
    }

    /// As [`Session::for_each_word`], for a text that may be a list.
    pub fn for_each_item(
        &mut self,
        text: &str,
        place: Option<Place>,
        answer: Answer,
    ) -> Result<(), Failure> {
        let is_list = |kind| match kind {
            Kind::List => true,
            Kind::Commutator | Kind::Row => self.reads_lists,
            Kind::Equation => false,
        };
        let passage =
            match memchr::memchr2(b',', b';', text.as_bytes()).map(|_| self.group.split(text)) {
                Some(Ok(passage)) => passage.filter(|passage| is_list(passage.kind)),
                Some(Err(error)) => return self.settle(Err(error.into()), text, place),
                None => None,
            };
        let Some(passage) = passage else {
            let outcome = self.for_each_member(text, answer);
            return self.settle(outcome, text, place);
        };
        let (first_line, mut line, mut counted, mut faults) = (self.line, self.line, 0, 0);
        for part in passage.parts {
            line = line.map(|line| line + text[counted..part.start].matches('\n').count());
            (self.line, counted) = (line, part.start);
            let outcome = match self.for_each_member(&text[part.clone()], answer) {
                Err(Failure::Refused(_)) if faults == MOST_FAULTS_IN_LIST => {
                    let error =
                        Error::new("this list has too many faults, and the rest of it is not read");
                    return self.settle(
                        Err(error.with_hint("mend those above").into()),
                        text,
                        place,
                    );
                }
                Err(Failure::Refused(error)) => Err(error.after(&text[..part.start]).into()),
                outcome => outcome,
            };
            faults += usize::from(outcome.is_err());
            self.line = first_line;
            self.settle(outcome, text, place)?;
        }
        Ok(())
    }

    /// Answers a word for each of the values of `--let`, as far as the first that is refused.
    fn for_each_member(&mut self, text: &str, answer: Answer) -> Result<(), Failure> {
        for member in 0..self.family.len() {
            self.notes.clear();
            (self.member, self.values) = (member, self.family.values(member));
            for (name, value) in &self.values {
                self.group = self.group.clone().with_value(*name, value.clone())?;
            }
            answer(self, text)?;
        }
        Ok(())
    }
}

fn header_row(line: &str) -> Error {
    Error::new("this looks like a title or a header row, and not a word")
        .with_hint(
            "start the file with a header that has a column `word`, or choose one with --column",
        )
        .at(line, 0..line.len())
}

fn columns(line: &str) -> Option<Error> {
    let tab = memchr::memchr(b'\t', line.as_bytes()).and_then(|_| second_column(line))?;
    let error = Error::new("this tab starts a second column");
    Some(
        error.with_hint("choose a column with --column, or put a space in its place").at(line, tab),
    )
}
