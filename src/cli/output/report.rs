//! Errors and notes on standard error.

use std::io::{self, Write};
use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::advice::with_options;
use crate::Error;
use crate::word::characters::abbreviated;

/// The characters shown before a fault, and at most from its start onwards.
const BEFORE: usize = 30;
const FROM: usize = 40;

/// Where in a file a word starts.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a> {
    pub source: &'a str,
    pub line: usize,
}

/// Prints the error, the part of `text` that it points at, and its hint.
pub(crate) fn error(error: &Error, text: &str, place: Option<Place>) {
    let position = error.span().map(|span| position(text, span.start));
    let whereabouts = match (place, position) {
        (Some(Place { source, line }), Some((below, column))) => {
            format!("{source}, line {}, column {column}: ", line + below)
        }
        (Some(Place { source, line }), None) => format!("{source}, line {line}: "),
        (None, Some((0, column))) => format!("column {column}: "),
        (None, Some((below, column))) => format!("line {}, column {column}: ", below + 1),
        (None, None) => String::new(),
    };
    let mut report = format!("error: {whereabouts}{}\n", printable(error.to_string().chars()));
    if let (Some(span), Some((_, column))) = (error.span(), position) {
        report += &excerpt(text, span, column);
    }
    if let Some(hint) = error.hint().map(with_options) {
        report += &format!("hint: {hint}\n");
    }
    print(&report);
}

pub(crate) fn note(note: &str) {
    print(&format!("note: {note}\n"));
}

/// A failed write is ignored, since there is nowhere else to report it.
fn print(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

/// How many line breaks come before this character, and its column, counted from 1.
pub(super) fn position(text: &str, character: usize) -> (usize, usize) {
    let next = |(lines, column), c| if c == '\n' { (lines + 1, 1) } else { (lines, column + 1) };
    text.chars().take(character).fold((0, 1), next)
}

/// The line around `span`, and under it a line that marks the span.
fn excerpt(text: &str, span: Range<usize>, column: usize) -> String {
    let shown_before = BEFORE.min(column - 1);
    let mut line = text.chars().skip(span.start - shown_before).take_while(|&c| c != '\n');
    let cut_before = if shown_before < column - 1 { "…" } else { "" };
    let before = format!("{cut_before}{}", printable(line.by_ref().take(shown_before)));
    let fault = printable(line.by_ref().take(span.len().min(FROM)));
    let after = printable(line.by_ref().take(FROM.saturating_sub(span.len())));
    let cut_after = if line.next().is_some() { "…" } else { "" };
    let (indent, marks) = (" ".repeat(before.width()), "^".repeat(fault.width().max(1)));
    format!("  {before}{fault}{after}{cut_after}\n  {indent}{marks}\n")
}

/// A piece of a file, cut and made safe to show in a note.
pub(crate) fn quoted(text: &str, max_chars: usize) -> String {
    printable(abbreviated(text, max_chars).chars())
}

/// Control characters in a file must not reach the terminal.
fn printable(text: impl Iterator<Item = char>) -> String {
    let shown = |c: char| match c {
        '\t' | '\r' | '\n' => ' ',
        _ if c.is_control() => '\u{fffd}',
        _ => c,
    };
    text.map(shown).collect()
}
