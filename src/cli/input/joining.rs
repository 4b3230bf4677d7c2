//! Whether a line goes on in the next, as programs break long words, lists and matrices.

use super::source::Source;
use crate::Error;

/// What is known of a text that may take several lines.
#[derive(Default)]
pub(super) struct Joining {
    /// How many square brackets, braces and LaTeX environments are open.
    depth: isize,
    /// Whether a matrix's bottom row has been seen ahead, perhaps below an empty line.
    awaits_row: bool,
}

impl Joining {
    /// Whether `line`, the last that was read from `source`, goes on in the next. `after_return`
    /// is set if a line feed may yet come as part of its ending.
    pub fn goes_on(
        &mut self,
        line: &[u8],
        source: &mut Source,
        after_return: bool,
    ) -> Result<bool, Error> {
        if self.awaits_row && line.trim_ascii().is_empty() {
            return Ok(true);
        }
        // Elsewhere an open brace is an exponent's, left open by mistake.
        let is_set = self.depth > 0 || line.starts_with(b"{") || line.ends_with(b"= {");
        if !is_set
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
        self.depth += count("[") + count(r"\begin") - count("]") - count(r"\end");
        self.depth += if is_set { count("{") - count("}") } else { 0 };
        if is_broken || line.ends_with(b"*") {
            return Ok(true);
        }
        self.awaits_row = !self.awaits_row && has_bottom_row(line, source)?;
        if self.awaits_row || self.depth <= 0 || line.is_empty() {
            return Ok(self.awaits_row);
        }
        // An open bracket alone does not join lines, or one typing error would swallow the later words.
        if line.ends_with(b"matrix}")
            || line.ends_with(b"=>")
            || line.last().is_some_and(|last| b"[{,\\/^+-".contains(last))
        {
            return Ok(true);
        }
        let is_next_unseen = |ahead: &[u8]| {
            let ahead = ahead.strip_prefix(b"\n").filter(|_| after_return).unwrap_or(ahead);
            ahead.iter().all(|byte| b" \t".contains(byte))
        };
        while is_next_unseen(source.ahead()) && source.look_further()? {}
        let next = source.ahead().trim_ascii_start();
        Ok(next.starts_with(br"\end") || next.first().is_some_and(|c| b"]},*/^".contains(c)))
    }
}

/// Whether `line` is the top row of a matrix that is printed with no commas, and `[0 1]` follows.
fn has_bottom_row(line: &[u8], source: &mut Source) -> Result<bool, Error> {
    let is_in_row = |byte: &u8| b"0123456789/-^* \t".contains(byte);
    let Some(row) = line.strip_suffix(b"]") else { return Ok(false) };
    let (before, row) =
        row.split_at(row.len() - row.iter().rev().take_while(|c| is_in_row(c)).count());
    let entries = row.split(u8::is_ascii_whitespace).filter(|entry| !entry.is_empty());
    if !before.ends_with(b"[") || entries.count() != 2 {
        return Ok(false);
    }
    // The top row may be a whole Tietze list, so the next line is not waited for long.
    while !source.ahead().trim_ascii_start().iter().any(|byte| b"]\n\r".contains(byte))
        && source.glance_further()?
    {}
    let next = source.ahead().trim_ascii_start().strip_prefix(b"[").unwrap_or_default();
    Ok(matches!(next.trim_ascii_start(), [b'0', b' ' | b'\t', ..]))
}
