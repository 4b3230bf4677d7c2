//! The bytes of a file or of standard input, in UTF-8, with room to look ahead.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::ops::Range;
use std::path::Path;
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use encoding_rs_io::DecodeReaderBytesBuilder;

use super::encoding::utf_16;
use crate::Error;
use crate::cli::output::report;

const BUFFER_BYTES: usize = 1 << 16;
/// Time enough for the rest of a paste, or of a program's output, to arrive.
const MOMENT: Duration = Duration::from_millis(250);

type Reader = Box<dyn Read + Send>;
/// A reader, with the outcome of one read.
type Delivery = (Reader, io::Result<Vec<u8>>);

pub(super) struct Source {
    pub name: String,
    /// Known only for a file on a disk, which never keeps its reader waiting.
    pub total_bytes: Option<u64>,
    pub bytes_read: u64,
    reader: Reader,
    /// Set while another thread has the reader, and waits for it.
    pending: Option<Receiver<Delivery>>,
    buffer: Vec<u8>,
    /// The part of `buffer` that has not been consumed.
    unread: Range<usize>,
    /// Remembered, since a terminal would wait for a second end of input.
    has_ended: bool,
}

impl Source {
    /// Opens a file, or else standard input.
    pub fn open(path: Option<&Path>) -> Result<Self, Error> {
        let name = path.map_or("standard input".into(), |path| path.display().to_string());
        let unreadable = |error| unreadable(&name, &error);
        let (reader, total_bytes): (Reader, _) = match path {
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
        let mut source = Self {
            name,
            total_bytes,
            bytes_read: 0,
            reader,
            pending: None,
            buffer: vec![0; BUFFER_BYTES],
            unread: 0..0,
            has_ended: false,
        };
        source.look_further()?;
        let encoding = utf_16(source.ahead()).map_err(|what| {
            Error::new(format!("{} is {what}", source.name))
                .with_hint("save it as plain text, in UTF-8 or UTF-16")
        })?;
        if encoding.is_some() {
            let raw = io::Cursor::new(source.ahead().to_vec()).chain(source.reader);
            source.reader = Box::new(DecodeReaderBytesBuilder::new().encoding(encoding).build(raw));
            (source.unread, source.total_bytes) = (0..0, total_bytes.map(|bytes| bytes / 2));
        }
        Ok(source)
    }

    /// The bytes that have arrived and are not yet consumed.
    pub fn ahead(&self) -> &[u8] {
        &self.buffer[self.unread.clone()]
    }

    /// Waits for more bytes, and says whether any came. None do at the end, or if there is no room.
    pub fn look_further(&mut self) -> Result<bool, Error> {
        if self.is_all_seen() {
            return Ok(false);
        }
        if let Some(delivery) = self.pending.take().and_then(|pending| pending.recv().ok()) {
            return self.accept(delivery);
        }
        self.compact();
        let count = read(&mut self.reader, &mut self.buffer[self.unread.end..]);
        self.extend(count)
    }

    /// As [`Source::look_further`], but waits only a moment, since whoever sent the last line may
    /// be waiting for its answer.
    pub fn glance_further(&mut self) -> Result<bool, Error> {
        if self.total_bytes.is_some() || self.is_all_seen() {
            return self.look_further();
        }
        if self.pending.is_none() {
            let ((sender, receiver), room) = (channel(), BUFFER_BYTES - self.unread.len());
            let mut reader = std::mem::replace(&mut self.reader, Box::new(io::empty()));
            let fetch = move || {
                let mut bytes = vec![0; room];
                let outcome = read(&mut reader, &mut bytes).map(|count| bytes[..count].to_vec());
                drop(sender.send((reader, outcome)));
            };
            std::thread::Builder::new()
                .spawn(fetch)
                .map_err(|error| unreadable(&self.name, &error))?;
            self.pending = Some(receiver);
        }
        let delivery = self.pending.as_ref().and_then(|pending| pending.recv_timeout(MOMENT).ok());
        delivery.map_or(Ok(false), |delivery| self.accept(delivery))
    }

    fn accept(&mut self, (reader, outcome): Delivery) -> Result<bool, Error> {
        (self.reader, self.pending) = (reader, None);
        self.compact();
        let count = outcome.and_then(|bytes| (&*bytes).read(&mut self.buffer[self.unread.end..]));
        self.extend(count)
    }

    fn compact(&mut self) {
        self.buffer.copy_within(self.unread.clone(), 0);
        self.unread = 0..self.unread.len();
    }

    fn extend(&mut self, count: io::Result<usize>) -> Result<bool, Error> {
        let count = count.map_err(|error| unreadable(&self.name, &error))?;
        self.unread.end += count;
        self.has_ended = count == 0;
        Ok(count > 0)
    }

    /// Whether nothing more can be looked at until some is consumed.
    pub fn is_all_seen(&self) -> bool {
        self.has_ended || self.unread.len() == BUFFER_BYTES
    }

    pub fn consume(&mut self, bytes: usize) {
        self.unread.start += bytes;
        self.bytes_read += bytes as u64;
    }
}

fn read(reader: &mut Reader, buffer: &mut [u8]) -> io::Result<usize> {
    loop {
        match reader.read(buffer) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            outcome => return outcome,
        }
    }
}

fn unreadable(name: &str, error: &io::Error) -> Error {
    Error::new(format!("cannot read {name}: {error}"))
        .with_hint("give a text file with one word a line")
}
