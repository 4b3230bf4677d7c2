//! The lines of a file of words, whatever its encoding and its line endings.

use std::fs::File;
use std::io::{self, BufRead, BufReader, IsTerminal, Read};
use std::path::Path;

use encoding_rs_io::DecodeReaderBytesBuilder;

use super::encoding::{decode, utf_16};
use crate::Error;
use crate::cli::output::report;

/// Room for 10⁸ letters that are each written `t^-1 `.
const MAX_LINE_BYTES: usize = 512 << 20;
const BUFFER_BYTES: usize = 1 << 16;
const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

/// Next line, line separator and paragraph separator, in UTF-8.
const RARE_ENDINGS: [&[u8]; 3] = [b"\xc2\x85", b"\xe2\x80\xa8", b"\xe2\x80\xa9"];

pub(super) struct Line<'a> {
    /// Counted from 1.
    pub number: usize,
    /// A word or a list that is broken over several lines is here whole.
    pub text: &'a str,
    /// Why the line could not be read, in which case `text` is only its start.
    pub fault: Option<Error>,
}

pub(super) struct Lines {
    source: String,
    reader: BufReader<Box<dyn Read>>,
    total_bytes: Option<u64>,
    bytes_read: u64,
    lines_read: usize,
    line: Vec<u8>,
    /// Whether the last line ended in a carriage return, so that a line feed next is part of that.
    after_return: bool,
    /// Whether the rest of a line that was too long is still to be passed over.
    is_skipping: bool,
    /// Whether `line` has been looked at, but not yet given out.
    is_peeked: bool,
}

impl Lines {
    /// Opens a file, or else standard input.
    pub fn open(path: Option<&Path>) -> Result<Self, Error> {
        let source = path.map_or("standard input".into(), |path| path.display().to_string());
        let unreadable = |error| unreadable(&source, &error);
        let (raw, mut total_bytes): (Box<dyn Read>, _) = match path {
            Some(path) => {
                let file = File::open(path).map_err(unreadable)?;
                let size = file.metadata().map_err(unreadable)?.len();
                (Box::new(file), Some(size).filter(|&size| size > 0))
            }
            None => {
                if io::stdin().is_terminal() {
                    report::note(
                        "Type one word a line; Ctrl-D ends (on Windows, Ctrl-Z and Enter).",
                    );
                }
                (Box::new(io::stdin()), None)
            }
        };
        let mut reader = BufReader::with_capacity(BUFFER_BYTES, raw);
        let start = reader.fill_buf().map_err(unreadable)?;
        let is_empty = start.is_empty();
        if let Some(encoding) = utf_16(start).map_err(|what| not_text(&source, what))? {
            let decoder = DecodeReaderBytesBuilder::new().encoding(Some(encoding)).build(reader);
            reader = BufReader::with_capacity(BUFFER_BYTES, Box::new(decoder));
            total_bytes = total_bytes.map(|bytes| bytes / 2);
        } else if is_empty {
            // A terminal would wait for a second end of input.
            reader = BufReader::new(Box::new(io::empty()));
        }
        let (line, after_return, is_skipping) = (Vec::new(), false, false);
        Ok(Self {
            source,
            reader,
            total_bytes,
            bytes_read: 0,
            lines_read: 0,
            line,
            after_return,
            is_skipping,
            is_peeked: false,
        })
    }

    pub fn source(&self) -> &str {
        &self.source
    }

    pub fn total_bytes(&self) -> Option<u64> {
        self.total_bytes
    }

    pub fn bytes_read(&self) -> u64 {
        self.bytes_read
    }

    pub fn lines_read(&self) -> usize {
        self.lines_read
    }

    /// Whether the next line is not all here yet.
    pub fn must_wait(&self) -> bool {
        let ahead = self.reader.buffer();
        let ahead = ahead.strip_prefix(b"\n").filter(|_| self.after_return).unwrap_or(ahead);
        line_ending(ahead).is_none()
    }

    /// Looks at the next line that is neither empty nor a `# ` comment, without consuming it.
    pub fn peek(&mut self) -> Result<Option<&[u8]>, Error> {
        while self.start_line()? {
            if !(bare(&self.line).trim_ascii().is_empty() || bare(&self.line).starts_with(b"# "))
                || self.is_skipping
            {
                self.is_peeked = true;
                return Ok(Some(bare(&self.line)));
            }
        }
        Ok(None)
    }

    /// The next line, joined to no other.
    pub fn next_raw(&mut self) -> Result<Option<&[u8]>, Error> {
        let found = self.start_line()?;
        if self.is_skipping { Err(too_long()) } else { Ok(found.then(|| bare(&self.line))) }
    }

    pub fn next(&mut self) -> Result<Option<Line<'_>>, Error> {
        if !self.start_line()? {
            return Ok(None);
        }
        let number = self.lines_read + usize::from(self.is_skipping);
        let (mut last_line, mut depth) = (0, 0);
        while !self.is_skipping && self.goes_on(last_line, &mut depth)? {
            self.line.push(b'\n');
            last_line = self.line.len();
            if !self.read_line()? {
                break;
            }
        }
        if self.is_skipping {
            self.line = Vec::new();
            return Ok(Some(Line { number, text: "", fault: Some(too_long()) }));
        }
        let (text, fault) = decode(bare(&self.line));
        Ok(Some(Line { number, text, fault }))
    }

    /// Puts the next line in `line`, and says whether there was one.
    fn start_line(&mut self) -> Result<bool, Error> {
        if std::mem::take(&mut self.is_peeked) {
            return Ok(true);
        }
        while self.is_skipping {
            self.line.clear();
            self.read_line()?;
        }
        self.line.clear();
        self.read_line()
    }

    /// Whether the line that starts at this byte goes on in the next. `depth` counts the square
    /// brackets and LaTeX environments that are open.
    fn goes_on(&mut self, start: usize, depth: &mut isize) -> Result<bool, Error> {
        let line = &self.line[start..];
        if *depth == 0
            && memchr::memchr2(b'[', b'\\', line).is_none()
            && !line.trim_ascii_end().ends_with(b"*")
        {
            return Ok(false);
        }
        let comment = memchr::memchr(b'#', line);
        // GAP breaks a line with one backslash, and LaTeX a row with two.
        let is_broken = line.ends_with(b"\\") && !line.ends_with(b"\\\\") && comment.is_none();
        let line = line[..comment.unwrap_or(line.len())].trim_ascii();
        let count = |sign: &str| memchr::memmem::find_iter(line, sign).count() as isize;
        *depth += count("[") + count(r"\begin") - count("]") - count(r"\end");
        if is_broken || line.ends_with(b"*") {
            return Ok(true);
        }
        // An open bracket alone does not join lines, or one typing error would swallow the later words.
        if *depth <= 0
            || line.is_empty()
            || line.ends_with(b"matrix}")
            || line.last().is_some_and(|last| b"[,\\".contains(last))
        {
            return Ok(*depth > 0 && !line.is_empty());
        }
        loop {
            let ahead = self.reader.fill_buf().map_err(|error| unreadable(&self.source, &error))?;
            match ahead.trim_ascii_start() {
                [] if !ahead.is_empty()
                    && !ahead[usize::from(self.after_return)..]
                        .iter()
                        .any(|byte| b"\r\n".contains(byte)) =>
                {
                    let blanks = ahead.len();
                    self.after_return = false;
                    self.consume(blanks);
                }
                ahead => {
                    return Ok(ahead.starts_with(br"\end")
                        || ahead.first().is_some_and(|first| b"],*".contains(first)));
                }
            }
        }
    }

    /// Appends one line, without its ending, or as much as fits. Says whether there was one.
    fn read_line(&mut self) -> Result<bool, Error> {
        let mut found = false;
        self.is_skipping = false;
        loop {
            let ahead = self.reader.fill_buf().map_err(|error| unreadable(&self.source, &error))?;
            if std::mem::take(&mut self.after_return) && ahead.starts_with(b"\n") {
                self.consume(1);
                continue;
            }
            if ahead.is_empty() {
                self.lines_read += usize::from(found);
                return Ok(found);
            }
            found = true;
            let end = line_ending(ahead);
            let taken = &ahead[..end.map_or(ahead.len(), |end| end + 1)];
            if !make_room(&mut self.line, taken.len()) {
                self.is_skipping = true;
                return Ok(true);
            }
            self.line.extend_from_slice(taken);
            let taken = taken.len();
            self.consume(taken);
            let mut endings = [&b"\n"[..], b"\r"].into_iter().chain(RARE_ENDINGS);
            if let Some(ending) = endings.find(|ending| self.line.ends_with(ending)) {
                self.line.truncate(self.line.len() - ending.len());
                self.after_return = ending == b"\r";
                self.lines_read += 1;
                return Ok(true);
            }
        }
    }

    fn consume(&mut self, bytes: usize) {
        self.reader.consume(bytes);
        self.bytes_read += bytes as u64;
    }
}

/// The first byte that may be the last of a line ending.
fn line_ending(bytes: &[u8]) -> Option<usize> {
    // A rare ending is looked for in small windows, so that finding it does not cost a whole buffer.
    bytes.chunks(1024).enumerate().find_map(|(index, chunk)| {
        let usual = memchr::memchr2(b'\n', b'\r', chunk);
        let rare = memchr::memchr3(0x85, 0xa8, 0xa9, &chunk[..usual.unwrap_or(chunk.len())]);
        Some(1024 * index + rare.or(usual)?)
    })
}

/// Grows by quarters, since doubling a long line could by itself exhaust memory.
fn make_room(line: &mut Vec<u8>, more: usize) -> bool {
    let needed = line.len() + more;
    needed < line.capacity()
        || (needed <= MAX_LINE_BYTES && line.try_reserve_exact(more + line.len() / 4 + 256).is_ok())
}

/// A line without a byte-order mark, or the Ctrl-Z with which DOS editors end a file.
fn bare(line: &[u8]) -> &[u8] {
    let line = line.strip_prefix(BYTE_ORDER_MARK).unwrap_or(line);
    line.strip_suffix(b"\x1a").unwrap_or(line)
}

fn too_long() -> Error {
    Error::new("this line is too long to hold")
        .with_hint(format!("a line can have {} MiB, if memory allows", MAX_LINE_BYTES >> 20))
}

fn unreadable(source: &str, error: &io::Error) -> Error {
    Error::new(format!("cannot read {source}: {error}"))
        .with_hint("give a text file with one word a line")
}

fn not_text(source: &str, what: &str) -> Error {
    Error::new(format!("{source} is {what}")).with_hint("save it as plain text, in UTF-8 or UTF-16")
}
