//! One column of a table, as spreadsheets save them.

use std::io::{self, Read};

use csv::{ByteRecord, ReaderBuilder};

use super::encoding::decode;
use super::lines::{Line, Lines};
use crate::cli::output::report;
use crate::notation::is_blank;
use crate::word::characters::abbreviated;
use crate::{Error, Group};

const MAX_ROW_BYTES: usize = 128 << 20;

pub(super) struct Table {
    reader: csv::Reader<Rows>,
    row: ByteRecord,
    column: usize,
    /// How many cells the first row has.
    width: usize,
    /// Whether `row` holds the first row, and that is not a header.
    is_pending: bool,
}

/// Feeds the CSV reader a line at a time, so that each row is answered as it comes.
struct Rows {
    lines: Lines,
    line: io::Cursor<Vec<u8>>,
    /// Of the row that is being read: its first line, its bytes and its quotes.
    first_line: Option<usize>,
    bytes: usize,
    quotes: usize,
}

impl Read for Rows {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.line.position() == self.line.get_ref().len() as u64 {
            let Some(line) = self.lines.next_raw().map_err(io::Error::other)? else { return Ok(0) };
            self.bytes += line.len();
            if self.bytes > MAX_ROW_BYTES {
                return Err(io::Error::other(format!(
                    "a row has more than {} MiB",
                    MAX_ROW_BYTES >> 20
                )));
            }
            self.quotes += memchr::memchr_iter(b'"', line).count();
            self.line = io::Cursor::new([line, b"\n"].concat());
            if self.bytes > 0 {
                self.first_line.get_or_insert(self.lines.lines_read());
            }
        }
        self.line.read(buffer)
    }
}

fn reader<R: Read>(source: R, separator: u8) -> csv::Reader<R> {
    ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(source)
}

/// The separator that a table's first line uses. With semicolons, a comma may be a decimal point.
fn separator(line: &[u8]) -> u8 {
    let is_unquoted =
        |sign: &u8| line.split(|&byte| byte == b'"').step_by(2).any(|part| part.contains(sign));
    b"\t;,".iter().copied().find(is_unquoted).unwrap_or(b'\t')
}

fn place_of(name: &str, row: &ByteRecord) -> Option<usize> {
    row.iter().position(|cell| cell.trim_ascii().eq_ignore_ascii_case(name.trim().as_bytes()))
}

/// Whether a first line is a header with a column `word`, or Excel's line that names a separator.
pub(super) fn is_announced(line: &[u8]) -> bool {
    let mut row = ByteRecord::new();
    let is_header = line.len() < 1 << 16
        && !line.starts_with(b"# ")
        && reader(line, separator(line)).read_byte_record(&mut row).is_ok()
        && place_of("word", &row).is_some();
    is_header || line.starts_with(b"sep=")
}

/// Whether a cell looks like a column's name: it is no word, and has several letters that are not
/// generators.
pub(super) fn is_name(cell: &str, group: &Group) -> bool {
    let letters = cell.chars().filter(|&c| c.is_alphabetic());
    let strange = letters.filter(|c| group.element(&format!("{c}^0")).is_err());
    !cell.contains(['^', '*', '=']) && strange.count() > 1 && group.element(cell).is_err()
}

impl Table {
    /// `wanted` is a header, or a number from 1.
    pub fn open(mut lines: Lines, wanted: &str, group: &Group) -> Result<Self, Error> {
        let separator = match lines.peek()?.unwrap_or_default() {
            &[b's', b'e', b'p', b'=', separator] => lines.next_raw().map(|_| separator)?,
            line => separator(line),
        };
        let rows =
            Rows { lines, line: io::Cursor::default(), first_line: None, bytes: 0, quotes: 0 };
        let (reader, row) = (reader(rows, separator), ByteRecord::new());
        let mut table = Self { reader, row, column: 0, width: 0, is_pending: false };
        if !table.read_row()? {
            return Ok(table);
        }
        table.width = table.row.len();
        let number = wanted.parse::<usize>().ok();
        let column =
            number.map_or_else(|| place_of(wanted, &table.row), |number| number.checked_sub(1));
        table.column = column.filter(|&column| column < table.width).ok_or_else(|| {
            let cells: Vec<_> = table.row.iter().map(String::from_utf8_lossy).collect();
            let (source, cells) = (table.lines().source(), abbreviated(&cells.join(" | "), 120));
            Error::new(format!("{source} has no column `{wanted}`; its first row is: {cells}"))
                .with_hint(format!("give --column a header, or a number from 1 to {}", table.width))
        })?;
        let first = String::from_utf8_lossy(&table.row[table.column]);
        let is_header = number.is_none() || is_name(&first, group);
        if is_header && number.is_some() {
            report::note(&format!(
                "The first row is read as a header: {}",
                abbreviated(&first, 40).escape_debug()
            ));
        }
        table.is_pending = !is_header;
        Ok(table)
    }

    pub fn lines(&self) -> &Lines {
        &self.reader.get_ref().lines
    }

    /// Passes over empty rows and comments. Says whether there was another row.
    fn read_row(&mut self) -> Result<bool, Error> {
        loop {
            let rows = self.reader.get_mut();
            (rows.first_line, rows.bytes, rows.quotes) = (None, 0, 0);
            let found = self.reader.read_byte_record(&mut self.row).map_err(|error| {
                Error::new(format!("cannot read {}: {error}", self.lines().source()))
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
        let number = rows.first_line.unwrap_or_default();
        let (text, fault) = decode(self.row.get(self.column).unwrap_or_default());
        let fault = fault.or_else(|| {
            let (message, hint) = if rows.quotes % 2 == 1 && rows.lines.lines_read() > number {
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
