//! One column of a table, as spreadsheets save them.

use csv::ByteRecord;

use super::encoding::decode;
use super::heading::{Heading, is_name};
use super::lines::{Line, Lines};
use super::rows::Rows;
use crate::Error;
use crate::cli::output::report;
use crate::notation::Reader;
use crate::notation::is_blank;
use crate::table::{Column, csv_reader};
use crate::word::characters::abbreviated;

pub(super) struct Table {
    reader: csv::Reader<Rows>,
    row: ByteRecord,
    column: usize,
    /// How many cells the first row has.
    width: usize,
    /// Whether `row` holds the first row, and that is not a header.
    is_pending: bool,
    /// Whether it also has a column `answer`.
    pub passes_answers: bool,
}

impl Table {
    pub fn open(
        mut lines: Lines,
        heading: &Heading,
        wanted: Column,
        word_reader: &Reader,
    ) -> Result<Self, Error> {
        lines.use_one_kind_of_ending();
        for _ in 0..heading.lines_above {
            lines.next_raw()?;
        }
        if !heading.titles.is_empty() {
            let titles = report::quoted(&heading.titles.join(" / "), 80);
            report::note(&format!("What stands above the table is skipped as a title: {titles}"));
        }
        let reader = csv_reader(Rows::new(lines, heading.separator), heading.separator);
        let mut table = Self {
            reader,
            row: ByteRecord::new(),
            column: 0,
            width: 0,
            is_pending: false,
            passes_answers: false,
        };
        if !table.read_row()? {
            return Ok(table);
        }
        table.width = table.row.len();
        table.column = wanted.place_in(&table.row).ok_or_else(|| {
            let cells: Vec<_> = table.row.iter().map(String::from_utf8_lossy).collect();
            let (source, cells) =
                (&table.lines().source.name, abbreviated(&cells.join(" | "), 120));
            Error::new(format!("{source} has no column `{wanted}`; its first row is: {cells}"))
                .with_hint(format!("give --column a header, or a number from 1 to {}", table.width))
        })?;
        let answers = Column::Named("answer").place_in(&table.row);
        table.passes_answers = answers.is_some_and(|place| place != table.column);
        if let Column::Numbered(_) = wanted {
            let first = String::from_utf8_lossy(&table.row[table.column]);
            table.is_pending = !is_name(&first, word_reader);
            if !table.is_pending {
                let first = report::quoted(first.trim(), 40);
                report::note(&format!("The first row is read as a header: {first}"));
            }
        }
        Ok(table)
    }

    pub fn lines(&self) -> &Lines {
        &self.reader.get_ref().lines
    }

    /// Passes over empty rows and comments. Says whether there was another row.
    fn read_row(&mut self) -> Result<bool, Error> {
        loop {
            let found = self.reader.read_byte_record(&mut self.row).map_err(|error| {
                let (source, line) = (&self.lines().source.name, self.reader.get_ref().first_line);
                Error::new(format!("cannot read {source} from line {line} on: {error}"))
                    .with_hint("save it as CSV or TSV")
            })?;
            let is_comment = self.row.get(0).is_some_and(|cell| cell.starts_with(b"# "));
            if !found || !(is_comment || self.row.as_slice().trim_ascii().is_empty()) {
                return Ok(found);
            }
        }
    }

    pub fn next(&mut self) -> Result<Option<Line<'_>>, Error> {
        if !std::mem::take(&mut self.is_pending) && !self.read_row()? {
            return Ok(None);
        }
        let rows = self.reader.get_ref();
        let number = rows.first_line;
        let (text, fault) = decode(self.row.get(self.column).unwrap_or_default());
        let fault = fault.or_else(|| {
            let (message, hint) = if rows.tally.is_in_quotes() && rows.lines.lines_read() > number {
                ("a quote in this row is never closed, and takes in the rows after it", "close it")
            } else if self.row.iter().skip(self.width).any(|cell| !cell.trim_ascii().is_empty()) {
                (
                    "this row has more cells than the first",
                    "put quotes round a cell that holds the separator",
                )
            } else if is_blank(text) {
                ("this row has no word in the column", "write 1 for the identity")
            } else {
                return None;
            };
            Some(Error::new(message).with_hint(hint))
        });
        Ok(Some(Line { number, text, fault }))
    }
}
