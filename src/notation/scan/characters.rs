//! The many characters that stand for the few that words are made of.

use crate::word::greek::{greek_name, usual_greek};

/// The plain character that `c` is a typographic variant of.
pub(super) fn fold(c: char) -> char {
    let nth = |first: char, n: u32| char::from_u32(first as u32 + n).unwrap_or(c);
    let code = c as u32;
    match c {
        '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '\u{a0}' | '\u{1680}' | '\u{2000}'..='\u{200a}' => ' ',
        '\u{202f}' | '\u{205f}' | '\u{3000}' => ' ',
        '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{2d7}' | '\u{2043}' | '\u{2796}' => '-',
        '\u{2e3a}' | '\u{2e3b}' | '\u{fe58}' | '\u{fe63}' => '-',
        '·' | '⋅' | '∙' | '•' | '×' | '∗' | '∘' => '*',
        'ˆ' | '↑' => '^',
        '∕' | '⁄' => '/',
        '⟨' | '\u{2329}' | '\u{3008}' => '<',
        '⟩' | '\u{232a}' | '\u{3009}' => '>',
        '∣' => '|',
        '“' | '”' => '"',
        '‘' | '’' => '\'',
        '≔' => '=',
        'ℎ' => 'h',
        '₀'..='₉' => nth('0', code - '₀' as u32),
        // Full-width forms.
        '\u{ff01}'..='\u{ff5e}' => nth('!', code - 0xff01),
        // Mathematical bold, italic, sans-serif and so on: each style has the whole alphabet.
        '\u{1d400}'..='\u{1d6a3}' => match (code - 0x1d400) % 52 {
            n @ 0..26 => nth('A', n),
            n => nth('a', n - 26),
        },
        '\u{1d6a8}'..='\u{1d7c9}' => match (code - 0x1d6a8) % 58 {
            17 => 'Θ',
            n @ 0..=24 => nth('Α', n),
            n @ 26..=50 => nth('α', n - 26),
            n @ 52.. => ['ε', 'θ', 'κ', 'φ', 'ρ', 'π'][n as usize - 52],
            _ => c,
        },
        '\u{1d7ce}'..='\u{1d7ff}' => nth('0', (code - 0x1d7ce) % 10),
        _ => usual_greek(c),
    }
}

/// Whether `c` takes no room, and so may fall anywhere in pasted text.
pub(super) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}'
        | '\u{2060}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}')
}

/// Whether `c` can name a generator.
pub(crate) fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || greek_name(c).is_some()
}
