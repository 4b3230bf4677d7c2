//! Telling a file's encoding from its first bytes, and checking that a line is UTF-8.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

use crate::Error;

/// The text of a line as far as it is UTF-8, and an error unless the rest is a comment.
pub(super) fn decode(line: &[u8]) -> (&str, Option<Error>) {
    let valid = match str::from_utf8(line) {
        Ok(text) => return (text, None),
        Err(error) => error.valid_up_to(),
    };
    let text = str::from_utf8(&line[..valid]).unwrap_or_default();
    let error = Error::new(format!("the byte 0x{:02X} here is not UTF-8", line[valid]))
        .with_hint("save the file as UTF-8 or UTF-16")
        .at(text, valid..valid);
    (text, Some(error).filter(|_| !text.contains('#')))
}

/// The kind of UTF-16 that a file starts with, if any; or what else it is, if it is not text.
pub(super) fn utf_16(start: &[u8]) -> Result<Option<&'static Encoding>, &'static str> {
    match start {
        [0xff, 0xfe, 0, 0, ..]
        | [0, 0, 0xfe, 0xff, ..]
        | [1..=127, 0, 0, 0, ..]
        | [0, 0, 0, 1..=127, ..] => Err("UTF-32"),
        [b'P', b'K', 3, 4, ..] => Err("a zip archive or an office document"),
        [0x1f, 0x8b, ..] => Err("compressed with gzip"),
        [b'%', b'P', b'D', b'F', ..] => Err("a PDF"),
        [0xff] | [0xff, 0xfe, ..] => Ok(Some(UTF_16LE)),
        [0xfe] | [0xfe, 0xff, ..] => Ok(Some(UTF_16BE)),
        _ => Ok(unmarked_utf_16(start)),
    }
}

/// Recognises UTF-16 with no byte-order mark by its zeros: each ASCII character has one.
fn unmarked_utf_16(start: &[u8]) -> Option<&'static Encoding> {
    let zeros =
        |place: usize| start.iter().skip(place).step_by(2).filter(|&&byte| byte == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    let is_frequent = even.max(odd) > start.len() / 32;
    is_frequent.then_some(if odd > even { UTF_16LE } else { UTF_16BE })
}
