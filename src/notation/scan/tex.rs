//! TeX's commands, as the plain characters that they stand for.

use super::BAR;
use crate::word::greek::{greek_letter, greek_twin};

/// Reads the command at the start of `text`. Returns its plain character, if it has one, and its
/// length in bytes.
pub(super) fn backslash(text: &str) -> (Option<char>, usize) {
    let letters = text[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
    let name = &text[1..=letters];
    let meaning = match name {
        "" => {
            return match text.as_bytes()[1..] {
                [b'\r', b'\n', ..] => (None, 3),
                [b'\r' | b'\n', ..] => (None, 2),
                [b',' | b';' | b':' | b'!' | b' ' | b'(' | b')' | b'[' | b']' | b'\\', ..] => {
                    (Some(' '), 2)
                }
                [brace @ (b'{' | b'}'), ..] => (Some(char::from(brace)), 2),
                _ => (Some('\\'), 1),
            };
        }
        "textup" => match text.as_bytes()[1 + letters..] {
            [b'{', latin, b'}', ..] if greek_twin(latin).is_some() => {
                return (greek_twin(latin), letters + 4);
            }
            _ => ' ',
        },
        "cdot" | "times" | "ast" | "circ" => '*',
        "bar" | "overline" => BAR,
        "langle" => '<',
        "rangle" => '>',
        "mid" | "vert" | "lvert" | "rvert" => '|',
        "colon" => ':',
        "coloneqq" | "cong" | "simeq" => '=',
        "left" | "right" | "middle" | "quad" | "qquad" | "displaystyle" | "mathrm" | "mathit"
        | "mathbf" | "mathsf" | "mathtt" | "text" | "textit" | "textrm" | "rm" | "mathcal"
        | "operatorname" => ' ',
        _ if matches!(name.trim_end_matches(['l', 'r', 'm']), "big" | "Big" | "bigg" | "Bigg") => {
            ' '
        }
        _ => greek_letter(name).unwrap_or('\\'),
    };
    (Some(meaning), 1 + letters)
}
