//! Tables as spreadsheets save them: what parts their cells, and which column is which.

mod header;

pub(crate) use header::Header;

use std::fmt;
use std::io::Read;

use csv::{ByteRecord, ReaderBuilder};

use crate::Error;
use crate::word::limits::grouped;

/// The most rows that may stand above a header, apart from blank ones and comments.
pub(crate) const MOST_TITLES: usize = 20;
const MAX_ROW_BYTES: usize = 128 << 20;
/// The CSV reader takes memory for each cell, even an empty one.
const MAX_CELLS: usize = 1_000_000;

/// In the order in which they are tried. With semicolons, a comma may be a decimal point.
pub(crate) const SEPARATORS: [u8; 4] = *b"\t;,|";

/// Which column has the words.
#[derive(Clone, Copy)]
pub(crate) enum Column<'a> {
    Named(&'a str),
    /// Counted from 1.
    Numbered(usize),
}

impl<'a> Column<'a> {
    pub fn new(typed: Option<&'a str>) -> Self {
        let typed = typed.unwrap_or("word");
        typed.parse().map_or(Self::Named(typed), Self::Numbered)
    }

    pub fn place_in(self, row: &ByteRecord) -> Option<usize> {
        match self {
            Self::Numbered(number) => number.checked_sub(1).filter(|&place| place < row.len()),
            Self::Named(name) => row.iter().position(|cell| {
                // Markdown may set a header in bold, or as code.
                let cell = String::from_utf8_lossy(cell);
                [cell.trim(), cell.trim().trim_matches(['*', '`'])]
                    .iter()
                    .any(|cell| cell.eq_ignore_ascii_case(name.trim()))
            }),
        }
    }
}

impl fmt::Display for Column<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Named(name) => name.fmt(f),
            Self::Numbered(number) => number.fmt(f),
        }
    }
}

pub(crate) fn csv_reader<R: Read>(source: R, separator: u8) -> csv::Reader<R> {
    ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(source)
}

/// The separator that Excel's line `sep=;` names. A spreadsheet may have quoted it or padded it.
pub(crate) fn named_separator(line: &[u8]) -> Option<u8> {
    let line = line.strip_prefix(b"\"").unwrap_or(line);
    let (name, rest) = line.split_at_checked(4)?;
    let (&separator, rest) = rest.split_first().filter(|_| name.eq_ignore_ascii_case(b"sep="))?;
    rest.iter().all(|byte| *byte == separator || b"\" ".contains(byte)).then_some(separator)
}

/// The first separator that this row has outside quotes.
pub(crate) fn usual_separator(line: &[u8]) -> u8 {
    if line.trim_ascii_start().starts_with(b"|") {
        return b'|';
    }
    let is_unquoted =
        |sign: &u8| line.split(|&byte| byte == b'"').step_by(2).any(|part| part.contains(sign));
    SEPARATORS.into_iter().find(is_unquoted).unwrap_or(b'\t')
}

pub(crate) fn cells(line: &[u8], separator: u8) -> ByteRecord {
    csv_reader(line, separator).byte_records().next().and_then(Result::ok).unwrap_or_default()
}

/// The size of a row so far, and whether it has a quote open, as the CSV reader will see it.
#[derive(Default)]
pub(crate) struct Tally {
    bytes: usize,
    separators: usize,
    state: State,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum State {
    /// At a cell's start, or after a closing quote, where a quote opens.
    #[default]
    Between,
    Quoted,
    Unquoted,
}

impl Tally {
    pub fn of(line: &[u8], separator: u8) -> Self {
        let mut tally = Self::default();
        tally.add(line, separator);
        tally
    }

    pub fn is_in_quotes(&self) -> bool {
        self.state == State::Quoted
    }

    pub fn add(&mut self, line: &[u8], separator: u8) {
        self.bytes += line.len() + 1;
        let mut passed = 0;
        for place in memchr::memchr2_iter(b'"', separator, line) {
            self.state = match (self.state, line[place]) {
                (State::Quoted, b'"') => State::Between,
                (State::Quoted, _) => State::Quoted,
                (State::Between, b'"') if place == passed => State::Quoted,
                (_, b'"') => State::Unquoted,
                _ => {
                    self.separators += 1;
                    State::Between
                }
            };
            passed = place + 1;
            if self.separators >= MAX_CELLS {
                break;
            }
        }
    }

    pub fn check(&self) -> Result<(), Error> {
        if self.separators >= MAX_CELLS {
            Err(Error::new(format!("a row has more than {} cells", grouped(MAX_CELLS))))
        } else if self.bytes > MAX_ROW_BYTES + 1 {
            Err(Error::new(format!("a row has more than {} MiB", MAX_ROW_BYTES >> 20)))
        } else {
            Ok(())
        }
    }
}
