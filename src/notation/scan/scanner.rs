//! A cursor that hides the typography of a text: variant characters, invisible ones, GAP's line
//! continuations and LaTeX's spacing.

use std::ops::Range;

use super::BAR;
use super::characters::{fold, is_invisible};
use super::markdown::fence;
use super::tex::backslash;
use crate::Error;
use crate::notation::conventions::{Applied, Convention};

/// Whether each byte stands for itself.
const IS_PLAIN: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0);
    while byte < 128u8 {
        table[byte as usize] =
            matches!(byte, b' '..=b'!' | b'%'..=b'[' | b']'..=b'_' | b'a'..=b'z');
        byte += 1;
    }
    table
};

#[derive(Clone, Copy)]
pub(crate) struct Scanner<'a> {
    text: &'a str,
    /// The byte at which the next character starts.
    pub position: usize,
    /// The next character in its plain form, and the byte after it.
    next: Option<char>,
    after: usize,
    /// The conventions applied so far. They are kept here so that backtracking also undoes them.
    pub applied: Applied,
    /// Whether `~` is TeX's space in this text. It is worked out at the first `~`.
    has_ties: Option<bool>,
}

impl<'a> Scanner<'a> {
    /// Scans these bytes of `text`. Errors count their characters from the start of `text`.
    pub fn new(text: &'a str, bytes: Range<usize>) -> Self {
        let mut scanner = Self {
            text: &text[..bytes.end],
            position: 0,
            next: None,
            after: 0,
            applied: Applied::default(),
            has_ties: None,
        };
        scanner.seek(bytes.start);
        scanner
    }

    pub fn whole(text: &'a str) -> Self {
        Self::new(text, 0..text.len())
    }

    pub fn peek(&self) -> Option<char> {
        self.next
    }

    #[inline]
    pub fn advance(&mut self) {
        self.seek(self.after);
    }

    #[inline]
    pub fn seek(&mut self, position: usize) {
        self.position = position;
        match self.text.as_bytes().get(position) {
            Some(&byte) if IS_PLAIN[usize::from(byte)] => {
                self.next = Some(char::from(byte));
                self.after = position + 1;
            }
            _ => self.decode(),
        }
    }

    /// The bytes that are left, as they were typed.
    pub fn rest(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.position..]
    }

    /// The text that is left, as it was typed.
    pub fn rest_typed(&self) -> &'a str {
        &self.text[self.position..]
    }

    /// The next character that is not a space.
    #[inline]
    pub fn skip_spaces(&mut self) -> Option<char> {
        while self.next == Some(' ') {
            self.advance();
        }
        self.next
    }

    #[inline]
    pub fn eat(&mut self, c: char) -> bool {
        let found = self.next == Some(c);
        if found {
            self.advance();
        }
        found
    }

    /// Passes over `expected` if all of it comes next. A space in it matches any number of spaces.
    pub fn eat_all(&mut self, expected: &str) -> bool {
        let mut ahead = *self;
        for c in expected.chars() {
            if c == ' ' {
                ahead.skip_spaces();
            } else if !ahead.eat(c) {
                return false;
            }
        }
        *self = ahead;
        true
    }

    /// A scanner of what lies between this one and the byte `end`.
    pub fn up_to(&self, end: usize) -> Self {
        let mut scanner = Self { text: &self.text[..end], ..*self };
        scanner.seek(self.position);
        scanner
    }

    /// The characters that are left, in their plain forms, with no spaces at either end.
    pub fn plain_rest(mut self) -> String {
        let mut plain = String::new();
        while let Some(c) = self.next {
            plain.push(c);
            self.advance();
        }
        plain.trim_ascii().into()
    }

    /// The next character as it was typed.
    pub fn typed(&self) -> &'a str {
        &self.text[self.position..self.after]
    }

    /// Points `error` at the next character.
    pub fn blame_next(&self, error: Error) -> Error {
        error.at(self.text, self.position..self.after)
    }

    /// Points `error` at what has been passed since the byte `start`.
    pub fn blame_since(&self, start: usize, error: Error) -> Error {
        self.blame(start..self.position, error)
    }

    /// Points `error` at these bytes, less any spaces at their end.
    pub fn blame(&self, bytes: Range<usize>, error: Error) -> Error {
        let passed = self.text[bytes.clone()].trim_ascii_end();
        error.at(self.text, bytes.start..bytes.start + passed.len())
    }

    fn decode(&mut self) {
        loop {
            let rest = &self.text[self.position..];
            let Some(first) = rest.chars().next() else {
                (self.next, self.after) = (None, self.position);
                return;
            };
            let (meaning, bytes) = match first {
                '\\' => backslash(rest),
                '#' if spreadsheet_error(rest) > 0 => (Some('#'), spreadsheet_error(rest)),
                '#' => {
                    // Magma writes a word's length as `#w`.
                    if rest.as_bytes().get(1).is_some_and(|next| !b" #\t\r\n".contains(next)) {
                        self.applied.add(Convention::Comment);
                    }
                    let line = rest.bytes().take_while(|byte| !matches!(byte, b'\n' | b'\r'));
                    (Some(' '), line.count())
                }
                '`' | '~' if fence(rest) > 0 => (Some(' '), fence(rest)),
                // TeX sets `t{}^{-1}` as it does `t^{-1}`.
                '{' if rest.starts_with("{}^") => (None, 2),
                // Magma calls the generators of a nameless group `$.1` and `$.2`.
                '$' if rest.starts_with("$.1") || rest.starts_with("$.2") => (Some('$'), 1),
                _ if is_invisible(first) => (None, first.len_utf8()),
                _ => match fold(first) {
                    '~' => (Some(self.tilde()), first.len_utf8()),
                    '\t'..='\r' | '$' | '"' | '`' => (Some(' '), self.gap(first.len_utf8())),
                    plain => (Some(plain), first.len_utf8()),
                },
            };
            if meaning.is_some() {
                (self.next, self.after) = (meaning, self.position + bytes);
                return;
            }
            self.position += bytes;
        }
    }

    /// What `~` means: a space if the text is TeX or has a `~` straight after a factor, which Python
    /// does not allow; otherwise Sage's inverse.
    fn tilde(&mut self) -> char {
        let text = self.text.as_bytes();
        let has_ties = *self.has_ties.get_or_insert_with(|| {
            let (mut last, mut is_tex, mut is_between) = (b' ', false, false);
            for &byte in text.iter().filter(|&&byte| byte > b' ') {
                is_tex |= matches!((last, byte), (b'^', b'{') | (b'\\', b' '..))
                    || (last == b'$' && byte != b'.');
                is_between |= byte == b'~'
                    && (last.is_ascii_alphanumeric() || b")]}".contains(&last) || last > 0x7f);
                last = byte;
            }
            if is_between && !is_tex {
                self.applied.add(Convention::Tie);
            }
            is_tex || is_between
        });
        if has_ties { ' ' } else { BAR }
    }

    /// The length in bytes of the blanks that start here; `first` is the length of the first one.
    /// Where tabs, line breaks or quotes are all that parts two factors, the user is told so.
    fn gap(&mut self, first: usize) -> usize {
        let (before, rest) = self.text.split_at(self.position);
        let is_blank = |c| matches!(fold(c), ' ' | '\t'..='\r' | '"' | '`');
        let after = rest[first..].trim_start_matches(is_blank);
        let gap = &rest.as_bytes()[..rest.len() - after.len()];
        let parts =
            |side: Option<&u8>, joiners: &[u8]| side.is_some_and(|byte| !joiners.contains(byte));
        if parts(before.trim_end_matches(is_blank).as_bytes().last(), b"*/^([{,;=&$\\")
            && parts(after.as_bytes().first(), b"*/^)]},;=&$\\#.")
            && fence(after) == 0
        {
            let is_tab = gap.contains(&b'\t') && !gap.contains(&b'\n');
            self.applied.add(if is_tab { Convention::Columns } else { Convention::Pieces });
        }
        gap.len()
    }
}

/// The bytes of an error such as `#N/A` or `#REF!` at the start of `text`, or else 0.
fn spreadsheet_error(text: &str) -> usize {
    let name = text[1..].trim_start_matches(|c| matches!(c, 'A'..='Z' | '0' | '/' | '¡' | '¿'));
    let end = text.len() - name.len();
    match name.as_bytes() {
        [b'!' | b'?', ..] if end > 2 => end + 1,
        _ if matches!(&text[..end], "#N/A" | "#NV" | "#N/D" | "#N/B") => end,
        _ => 0,
    }
}
