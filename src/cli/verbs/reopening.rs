//! Finds the settings in a figure that was saved earlier.

use std::io::Read;
use std::path::Path;

use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::Error;
use crate::settings::Link;

/// More than any document that a figure has been pasted into.
const MOST_BYTES: u64 = 50_000_000;

/// The link itself, or if it names an SVG or TeX file, the link in that file's comment.
pub(super) fn link_of(given: &str, output: &Path) -> Result<String, Error> {
    let extension = Path::new(given).extension().and_then(|it| it.to_str()).unwrap_or_default();
    let is_saved = ["svg", "tex", "tikz"].iter().any(|own| extension.eq_ignore_ascii_case(own));
    if !is_saved || (given.contains('=') && !Path::new(given).exists()) {
        return Ok(Link::in_file(given).unwrap_or(given).into());
    }
    if output
        .canonicalize()
        .is_ok_and(|it| Path::new(given).canonicalize().is_ok_and(|own| own == it))
    {
        let error =
            Error::new(format!("writing over {given} would lose anything added to it by hand"));
        return Err(error.with_hint("give -o another name"));
    }
    let mut bytes = Vec::new();
    let read = std::fs::File::open(given).and_then(|file| {
        DecodeReaderBytesBuilder::new().build(file).take(MOST_BYTES).read_to_end(&mut bytes)
    });
    read.map_err(|error| Error::new(format!("cannot read {given}: {error}")))?;
    // The comment is ASCII, so UTF-16 with no byte-order mark only has zeros in it.
    bytes.retain(|&byte| byte != 0);
    let text = String::from_utf8_lossy(&bytes);
    Link::in_file(&text).map(String::from).map_err(|error| Error::new(format!("{given}: {error}")))
}
