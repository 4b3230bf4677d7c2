//! From the characters that were typed to plain ones, and to the names of generators.

pub(super) mod characters;
mod markdown;
pub(super) mod names;
pub(super) mod packer;
mod scanner;
mod tex;

use std::ops::Range;

use super::conventions::Convention;
pub(crate) use scanner::Scanner;

/// Stands for `\bar`, `\overline` and Sage's `~`, which invert what follows.
pub(super) const BAR: char = '‾';

/// Whether `text` holds only spaces and comments.
pub(crate) fn is_blank(text: &str) -> bool {
    Scanner::whole(text).skip_spaces().is_none()
}

/// The first tab in `text` that parts two cells.
pub(crate) fn second_column(text: &str) -> Option<Range<usize>> {
    let mut scanner = Scanner::whole(text);
    while !scanner.applied.has(Convention::Columns) {
        scanner.peek()?;
        scanner.advance();
    }
    Some(scanner.position..scanner.position + scanner.typed().len())
}

/// A quick look at bytes, which is false only if nothing in them is read as `sign`. That may be
/// typed in full width, and `=` also as `≔` or a command of TeX.
pub(crate) fn may_hold(bytes: &[u8], sign: u8) -> bool {
    let leads = ["＝", "≔", "\\"].map(|variant| variant.as_bytes()[0]);
    let leads = &leads[..if sign == b'=' { 3 } else { 1 }];
    bytes.contains(&sign) || leads.iter().any(|lead| bytes.contains(lead))
}
