//! The top of a file: whether it is a table, which row is its header, and what parts its cells.

use csv::ByteRecord;

use super::lines::{Lines, bare};

use super::source::Source;
use crate::Error;
use crate::notation::Reader;
use crate::notation::is_blank;
use crate::table::{
    Column, MOST_TITLES, SEPARATORS, Tally, cells, named_separator, usual_separator,
};

const MOST_TITLE_BYTES: usize = 1000;

/// How a file starts.
pub(super) struct Heading {
    /// Whether the file says that it is a table, by a header or by naming a separator.
    pub is_table: bool,
    pub separator: u8,
    /// How many lines stand above the table's first row.
    pub lines_above: usize,
    /// Those of them that are titles.
    pub titles: Vec<String>,
}

impl Heading {
    /// Looks at the first lines, and consumes none.
    pub fn find(lines: &mut Lines, column: Column, reader: &Reader) -> Result<Self, Error> {
        let mut first = None;
        let mut heading =
            Self { is_table: false, separator: b'\t', lines_above: 0, titles: Vec::new() };
        let (mut offset, mut named) = (0, None);
        for index in 0.. {
            // A program that sends one word at a time waits for each answer.
            let fetch = if first.is_none() { Source::look_further } else { Source::glance_further };
            let Some(line) = lines.look_at(&mut offset, fetch)? else { break };
            let (line, text) = (bare(line), String::from_utf8_lossy(bare(line)));
            if let Some(separator) = named_separator(line).filter(|_| first.is_none()) {
                (heading.is_table, heading.separator) = (true, separator);
                (heading.lines_above, named) = (index + 1, Some(separator));
                continue;
            }
            let usual = named.unwrap_or_else(|| usual_separator(line));
            let mut separators = SEPARATORS.into_iter().filter(|_| named.is_none()).chain([usual]);
            let found = match column {
                _ if line.starts_with(b"# ") => None,
                // Most files are not tables, and need not be parted into cells.
                Column::Named(name) if !mentions(&text, name) => None,
                Column::Named(_) => {
                    separators.find(|&it| column.place_in(&cells(line, it)).is_some())
                }
                Column::Numbered(_) => Some(usual).filter(|&it| filled(&cells(line, it)) > 1),
            };
            if let Some(separator) = found {
                return Ok(Self { is_table: true, separator, lines_above: index, ..heading });
            }
            if is_blank(text.trim_matches([',', ';'])) {
                continue;
            }
            first.get_or_insert((index, usual));
            let row = text.trim_matches([',', ';', '\t', ' ']);
            if heading.titles.len() == MOST_TITLES
                || Tally::of(line, usual).is_in_quotes()
                || !is_title(row, column, reader)
            {
                break;
            }
            heading.titles.push(row.into());
        }
        // With no header in sight, the first row will have to do.
        (heading.lines_above, heading.separator) =
            first.unwrap_or((heading.lines_above, heading.separator));
        Ok(Self { titles: Vec::new(), ..heading })
    }
}

/// Whether a row may be passed over if a table follows it. A word never is.
fn is_title(row: &str, column: Column, reader: &Reader) -> bool {
    match column {
        _ if row.len() > MOST_TITLE_BYTES => false,
        // With no header to vouch for it, a row might be a mistyped word.
        Column::Numbered(_) => is_name(row, reader),
        Column::Named(_) => {
            !reader.words(row).is_ok_and(|words| words.iter().all(|word| reader.is_word(word)))
        }
    }
}

/// Whether a cell looks like a column's name: it is no word, and has several letters that are not
/// generators.
pub(super) fn is_name(cell: &str, reader: &Reader) -> bool {
    let strange = cell.chars().filter(|&c| c.is_alphabetic() && !reader.is_word(&format!("{c}^0")));
    !cell.contains(['^', '*', '=']) && !reader.is_word(cell) && strange.take(2).count() == 2
}

fn mentions(row: &str, name: &str) -> bool {
    row.to_ascii_lowercase().contains(&name.trim().to_ascii_lowercase())
}

fn filled(row: &ByteRecord) -> usize {
    row.iter().filter(|cell| !cell.trim_ascii().is_empty()).count()
}
