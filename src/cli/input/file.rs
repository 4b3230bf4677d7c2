//! The words of a file: one a line, or one a row of a table.

use std::path::Path;

use super::lines::{Line, Lines};
use super::table::{self, Table};
use super::{Answer, Input};
use crate::Error;
use crate::cli::output::progress::Progress;
use crate::cli::output::report::{self, Place};
use crate::cli::output::{Failure, Output};
use crate::notation::{is_blank, second_column};

/// A title and a header may take this many rows.
const MOST_TITLE_ROWS: usize = 4;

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

impl Input {
    /// As [`Input::for_each_word`], for a file, or else standard input.
    pub fn for_each_line(
        &self,
        file: Option<&Path>,
        output: &mut Output,
        answer: &mut impl Answer,
    ) -> Result<(), Failure> {
        let mut lines = Lines::open(file.filter(|&path| path != Path::new("-")))?;
        let name = lines.source().to_owned();
        output.progress = Progress::new(lines.total_bytes());
        let is_table = lines.peek()?.is_some_and(table::is_announced) || self.column.is_some();
        let mut source = if is_table {
            let column = self.column.as_deref().unwrap_or("word");
            Source::Table(Box::new(Table::open(lines, column, &self.group)?))
        } else {
            Source::Lines(lines)
        };
        let mut rows = 0;
        while let Some(Line { number, text, fault }) = source.next()? {
            output.subject.line = Some(number);
            let place = Some(Place { source: &name, line: number });
            if fault.is_some() || !is_blank(text) {
                rows += 1;
                let is_header = rows <= MOST_TITLE_ROWS && !is_table && self.is_header(text);
                match fault
                    .or_else(|| is_header.then(|| header_row(text)))
                    .or_else(|| columns(text))
                {
                    Some(error) => output.report_refusal(Err(error.into()), text, place)?,
                    None => self.for_each_item(text, place, output, answer)?,
                }
            }
            // Flush before blocking, since a program that sends one word at a time waits for each answer.
            if source.lines().must_wait() {
                output.flush()?;
                output.progress.update(source.lines().bytes_read(), source.lines().lines_read());
            }
        }
        if rows == 0 {
            report::note(&format!("There is no word in {name}."));
        }
        output.subject.line = None;
        Ok(())
    }

    fn is_header(&self, line: &str) -> bool {
        let is_plain = |c: char| c.is_alphanumeric() || " _,;\t\"".contains(c);
        line.len() < 1000 && line.chars().all(is_plain) && table::is_name(line, &self.group)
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
