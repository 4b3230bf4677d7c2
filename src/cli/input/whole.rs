//! A table or a class list that is read all at once, and whose encoding is kept for the answer.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::encoding::utf_16;
use crate::Error;
use crate::word::limits::MAX_MARKED_BYTES;

pub(crate) struct WholeFile {
    pub name: String,
    /// With its byte-order mark, if it has one.
    pub text: String,
    encoding: &'static Encoding,
}

impl WholeFile {
    /// The path `-` is standard input.
    pub fn read(path: &Path) -> Result<Self, Error> {
        let is_input = path == Path::new("-");
        let name = if is_input { "standard input".into() } else { path.display().to_string() };
        let (mut bytes, room) = (Vec::new(), MAX_MARKED_BYTES as u64 + 1);
        match is_input {
            true => io::stdin().take(room).read_to_end(&mut bytes),
            false => File::open(path).and_then(|file| file.take(room).read_to_end(&mut bytes)),
        }
        .map_err(|error| Error::new(format!("cannot read {name}: {error}")))?;
        if bytes.len() > MAX_MARKED_BYTES {
            return Err(Error::new(format!(
                "{name} is larger than {} MB",
                MAX_MARKED_BYTES / 1_000_000
            )));
        }
        let wide = utf_16(&bytes)
            .map_err(|what| Error::new(format!("{name} is {what}")).with_hint("save it as CSV"))?;
        // Excel's plain CSV is in the machine's code page. This one gives every byte back as it came.
        let narrow = if str::from_utf8(&bytes).is_ok() { UTF_8 } else { WINDOWS_1252 };
        let encoding = wide.unwrap_or(narrow);
        Ok(Self { name, text: encoding.decode_without_bom_handling(&bytes).0.into(), encoding })
    }

    /// Other text, in this file's encoding.
    pub fn encode(&self, text: &str) -> Vec<u8> {
        match self.encoding {
            it if it == UTF_16LE => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            it if it == UTF_16BE => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            it if it == UTF_8 => text.into(),
            // The encoder would write `&#8315;`, and a semicolon may part the cells.
            it => {
                let is_there = |c: &char| c.is_ascii() || !it.encode(c.encode_utf8(&mut [0; 4])).2;
                let text = String::from_iter(
                    text.chars().map(|c| Some(c).filter(is_there).unwrap_or('?')),
                );
                it.encode(&text).0.into()
            }
        }
    }
}
