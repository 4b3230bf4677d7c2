//! The lines of a file of words, whatever its encoding and its line endings.

use super::encoding::decode;
use super::joining::Joining;
use super::source::Source;
use crate::Error;

/// Room for 10⁸ letters that are each written `t^-1 `.
const MAX_LINE_BYTES: usize = 512 << 20;
const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

const USUAL_ENDINGS: [&[u8]; 2] = [b"\n", b"\r"];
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
    pub source: Source,
    lines_read: usize,
    line: Vec<u8>,
    /// Whether [`RARE_ENDINGS`] end lines.
    has_rare_endings: bool,
    /// Whether the last line ended in a carriage return, so that a line feed next is part of that.
    after_return: bool,
    /// Whether the rest of a line that was too long is still to be passed over.
    is_skipping: bool,
}

impl Lines {
    pub fn new(source: Source) -> Self {
        Self {
            source,
            lines_read: 0,
            line: Vec::new(),
            has_rare_endings: true,
            after_return: false,
            is_skipping: false,
        }
    }

    pub fn lines_read(&self) -> usize {
        self.lines_read
    }

    /// Whether the next line is not all here yet.
    pub fn must_wait(&self) -> bool {
        let ahead = self.source.ahead();
        let ahead = ahead.strip_prefix(b"\n").filter(|_| self.after_return).unwrap_or(ahead);
        self.line_ending(ahead).is_none()
    }

    /// Keeps the rare endings for a file that has no others, since a table's cell may hold one.
    pub fn use_one_kind_of_ending(&mut self) {
        self.has_rare_endings = !has_usual_ending(self.source.ahead());
    }

    /// The line of a table that is `offset` bytes ahead, without consuming it. Moves `offset` to
    /// the next. While the line has not all come, `fetch` is asked for more.
    pub fn look_at(
        &mut self,
        offset: &mut usize,
        fetch: impl Fn(&mut Source) -> Result<bool, Error>,
    ) -> Result<Option<&[u8]>, Error> {
        let line = loop {
            let ahead = self.source.ahead();
            let is_half_passed = *offset > 0 && ahead[*offset - 1..].starts_with(b"\r\n");
            let start = *offset + usize::from(is_half_passed);
            let endings = if has_usual_ending(ahead) { &USUAL_ENDINGS[..] } else { &RARE_ENDINGS };
            let find = |it: &&[u8]| Some((memchr::memmem::find(&ahead[start..], it)?, it.len()));
            if let Some((length, ending)) = endings.iter().filter_map(find).min() {
                *offset = start + length + ending;
                break start..start + length;
            }
            let end = ahead.len();
            if !fetch(&mut self.source)? {
                if start == end || !self.source.is_all_seen() {
                    return Ok(None);
                }
                *offset = end;
                break start..end;
            }
        };
        Ok(Some(&self.source.ahead()[line]))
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
        let (mut last_line, mut joining) = (0, Joining::default());
        while !self.is_skipping
            && joining.goes_on(
                bare(&self.line[last_line..]),
                &mut self.source,
                self.after_return,
            )?
        {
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
        while self.is_skipping {
            self.line.clear();
            self.read_line()?;
        }
        self.line.clear();
        self.read_line()
    }

    /// Appends one line, without its ending, or as much as fits. Says whether there was one.
    fn read_line(&mut self) -> Result<bool, Error> {
        let mut found = false;
        self.is_skipping = false;
        loop {
            if self.source.ahead().is_empty() {
                self.source.look_further()?;
            }
            let ahead = self.source.ahead();
            if std::mem::take(&mut self.after_return) && ahead.starts_with(b"\n") {
                self.source.consume(1);
                continue;
            }
            if ahead.is_empty() {
                self.lines_read += usize::from(found);
                return Ok(found);
            }
            found = true;
            let end = self.line_ending(ahead);
            let taken = &ahead[..end.map_or(ahead.len(), |end| end + 1)];
            if !make_room(&mut self.line, taken.len()) {
                self.is_skipping = true;
                return Ok(true);
            }
            self.line.extend_from_slice(taken);
            let taken = taken.len();
            self.source.consume(taken);
            let rare = RARE_ENDINGS.into_iter().filter(|_| self.has_rare_endings);
            let mut endings = USUAL_ENDINGS.into_iter().chain(rare);
            if let Some(ending) = endings.find(|ending| self.line.ends_with(ending)) {
                self.line.truncate(self.line.len() - ending.len());
                self.after_return = ending == b"\r";
                self.lines_read += 1;
                return Ok(true);
            }
        }
    }

    /// The first byte that may be the last of a line ending.
    fn line_ending(&self, bytes: &[u8]) -> Option<usize> {
        if !self.has_rare_endings {
            return memchr::memchr2(b'\n', b'\r', bytes);
        }
        // A rare ending is looked for in small windows, so that finding it does not cost a whole buffer.
        bytes.chunks(1024).enumerate().find_map(|(index, chunk)| {
            let usual = memchr::memchr2(b'\n', b'\r', chunk);
            let rare = memchr::memchr3(0x85, 0xa8, 0xa9, &chunk[..usual.unwrap_or(chunk.len())]);
            Some(1024 * index + rare.or(usual)?)
        })
    }
}

fn has_usual_ending(bytes: &[u8]) -> bool {
    memchr::memchr2(b'\n', b'\r', bytes).is_some()
}

/// Grows by quarters, since doubling a long line could by itself exhaust memory.
fn make_room(line: &mut Vec<u8>, more: usize) -> bool {
    let needed = line.len() + more;
    needed < line.capacity()
        || (needed <= MAX_LINE_BYTES && line.try_reserve_exact(more + line.len() / 4 + 256).is_ok())
}

/// A line without a byte-order mark, or the Ctrl-Z with which DOS editors end a file.
pub(super) fn bare(line: &[u8]) -> &[u8] {
    let line = line.strip_prefix(BYTE_ORDER_MARK).unwrap_or(line);
    line.strip_suffix(b"\x1a").unwrap_or(line)
}

fn too_long() -> Error {
    Error::new("this line is too long to hold")
        .with_hint(format!("a line can have {} MiB, if memory allows", MAX_LINE_BYTES >> 20))
}
