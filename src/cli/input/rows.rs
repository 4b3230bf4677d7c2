//! The lines of a table, on their way to the CSV reader.

use std::io::{self, Read};

use super::lines::Lines;
use crate::Error;
use crate::notation::is_blank;
use crate::table::Tally;

/// Feeds the CSV reader a line at a time, so that each row is answered as it comes.
pub(super) struct Rows {
    pub lines: Lines,
    separator: u8,
    line: io::Cursor<Vec<u8>>,
    /// The line on which the latest row starts.
    pub first_line: usize,
    pub tally: Tally,
}

impl Rows {
    pub fn new(lines: Lines, separator: u8) -> Self {
        let (line, tally) = (io::Cursor::default(), Tally::default());
        Self { lines, separator, line, first_line: 0, tally }
    }

    /// Takes the next line that is part of a row, if there is one.
    fn refill(&mut self) -> Result<(), Error> {
        loop {
            let starts_row = !self.tally.is_in_quotes();
            if starts_row {
                (self.first_line, self.tally) = (self.lines.lines_read() + 1, Tally::default());
            }
            let Some(mut line) = self.lines.next_raw()? else { return Ok(()) };
            if starts_row && is_no_row(line, self.separator) {
                continue;
            }
            if starts_row && self.separator == b'|' {
                line = unframed(line);
            }
            self.tally.add(line, self.separator);
            self.tally.check()?;
            self.line = io::Cursor::new([line, b"\n"].concat());
            return Ok(());
        }
    }
}

impl Read for Rows {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.line.position() == self.line.get_ref().len() as u64 {
            self.refill().map_err(io::Error::other)?;
        }
        self.line.read(buffer)
    }
}

/// Whether a line is a comment, or Markdown's fence or rule. A quote in these opens no cell.
fn is_no_row(line: &[u8], separator: u8) -> bool {
    let is_rule = || line.contains(&b'-') && line.iter().all(|byte| b"|-:+ ".contains(byte));
    match line {
        [] | [b'#', b' ', ..] => true,
        [b'`' | b'~', ..] => str::from_utf8(line).is_ok_and(is_blank),
        _ => separator == b'|' && is_rule(),
    }
}

/// A row of a Markdown table, without the bars at its ends.
fn unframed(line: &[u8]) -> &[u8] {
    let inside = line.trim_ascii().strip_prefix(b"|").and_then(|rest| rest.strip_suffix(b"|"));
    inside.unwrap_or(line)
}
