//! The words of a file: one a line, or one a row of a table.

use std::path::Path;

use super::heading::{Heading, is_name};
use super::lines::{Line, Lines};
use super::source::Source;
use super::table::Table;
use super::{Answer, Input};
use crate::Error;
use crate::cli::output::progress::Progress;
use crate::cli::output::report::{self, Place};
use crate::cli::output::{Failure, Output};
use crate::notation::{is_blank, second_column};
use crate::table::Column;

/// A title and a header may take this many rows.
const MOST_TITLE_ROWS: usize = 4;

enum Reader {
    Lines(Lines),
    Table(Box<Table>),
}

impl Reader {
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
        let source = Source::open(file.filter(|&path| path != Path::new("-")))?;
        let name = source.name.clone();
        output.progress = Progress::through_file(source.total_bytes);
        let (mut lines, column) = (Lines::new(source), Column::new(self.column.as_deref()));
        let heading = Heading::find(&mut lines, column, self.group.reader())?;
        let is_table = heading.is_table || self.column.is_some();
        let mut reader = if is_table {
            Reader::Table(Box::new(Table::open(lines, &heading, column, self.group.reader())?))
        } else {
            Reader::Lines(lines)
        };
        if self.compares && matches!(&reader, Reader::Table(table) if table.passes_answers) {
            report::note(
                "The column `answer` is passed over, and each word is compared with the first. To check each answer against its own word, use `mark`.",
            );
        }
        let mut rows = 0;
        while let Some(Line { number, text, fault }) = reader.next()? {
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
            if reader.lines().must_wait() {
                output.flush()?;
            }
            output.progress.bytes_read = reader.lines().source.bytes_read;
        }
        if rows == 0 {
            report::note(&format!("There is no word in {name}."));
        }
        output.subject.line = None;
        Ok(())
    }

    fn is_header(&self, line: &str) -> bool {
        let is_plain = |c: char| c.is_alphanumeric() || " _,;\t\"".contains(c);
        line.len() < 1000 && line.chars().all(is_plain) && is_name(line, self.group.reader())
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
