//! The header of a table that is all in memory, and the rows from there on.

use csv::{ReaderBuilder, StringRecord};

use super::{
    Column, MOST_TITLES, SEPARATORS, Tally, cells, csv_reader, named_separator, usual_separator,
};
use crate::Error;
use crate::word::characters::abbreviated;

pub(crate) struct Header {
    pub separator: u8,
    /// The byte at which its row starts.
    pub start: usize,
    /// Of each column that was wanted, from 0.
    pub places: Vec<usize>,
    /// Whether one of them was found by its name. If not, the row may be data.
    pub is_named: bool,
}

impl Header {
    /// The first row that has all these columns, with whichever separator gives it them.
    pub fn find(text: &str, wanted: &[Column]) -> Result<Self, Error> {
        let first_line = text.split(['\n', '\r']).next().unwrap_or_default().as_bytes();
        let named = named_separator(first_line);
        let is_named = wanted.iter().any(|column| matches!(column, Column::Named(_)));
        let with = |separator| {
            let rows = csv_reader(text.as_bytes(), separator).into_byte_records().flatten();
            rows.skip(named.iter().len()).take(MOST_TITLES + 1).find_map(|row| {
                let places = wanted.iter().map(|it| it.place_in(&row)).collect::<Option<_>>()?;
                let rest = text[row.position()?.byte() as usize..].trim_start_matches(['\r', '\n']);
                Some(Self { separator, start: text.len() - rest.len(), places, is_named })
            })
        };
        let usual = named.unwrap_or_else(|| usual_separator(first_line));
        let others = SEPARATORS.into_iter().filter(|_| named.is_none() && is_named);
        let found = [usual].into_iter().chain(others).filter_map(with).min_by_key(|it| it.start);
        found.ok_or_else(|| missing(text, wanted))
    }

    /// Its own row, and all after it. A quote that is never closed counts as text, so that it does
    /// not take in the rows below.
    pub fn rows<'a>(&self, text: &'a str) -> impl Iterator<Item = StringRecord> + use<'a> {
        let (table, separator) = (&text[self.start..], self.separator);
        let starts = csv_reader(table.as_bytes(), separator).into_byte_records().flatten();
        let last = starts.last().and_then(|row| Some(row.position()?.byte() as usize)).unwrap_or(0);
        let is_open =
            Tally::of(table[last..].trim_start_matches(['\r', '\n']).as_bytes(), separator)
                .is_in_quotes();
        let (closed, rest) = table.split_at(if is_open { last } else { table.len() });
        [(closed, true), (rest, false)].into_iter().flat_map(move |(part, quoting)| {
            let mut builder = ReaderBuilder::new();
            builder.has_headers(false).flexible(true).delimiter(separator).quoting(quoting);
            builder.from_reader(part.as_bytes()).into_records().flatten()
        })
    }
}

/// Blames the row that comes nearest to being the header.
fn missing(text: &str, wanted: &[Column]) -> Error {
    let lines = text.split(['\n', '\r']).filter(|line| !line.trim().is_empty()).take(MOST_TITLES);
    let lacking = |line: &str| {
        let row = cells(line.as_bytes(), usual_separator(line.as_bytes()));
        Vec::from_iter(
            wanted.iter().filter(|it| it.place_in(&row).is_none()).map(|it| format!("`{it}`")),
        )
    };
    let Some(line) = lines.min_by_key(|line| lacking(line).len()) else {
        return Error::new("the table is empty");
    };
    Error::new(format!(
        "the table has no column {}; its header seems to be: {}",
        lacking(line).join(" or "),
        abbreviated(line.trim(), 120)
    ))
}
