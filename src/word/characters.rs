//! Capitals, superscripts and ellipses, as words and numbers are written with them.

const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// The capital of a small letter, and the reverse.
pub(crate) fn other_case(c: char) -> char {
    let code = match c {
        'a'..='z' | 'α'..='ω' => c as u32 - 32,
        'A'..='Z' | 'Α'..='Ω' => c as u32 + 32,
        _ => return c,
    };
    char::from_u32(code).unwrap_or(c)
}

/// The character on the line that `c` is the superscript of.
pub(crate) fn lowered(c: char) -> Option<char> {
    Some(match c {
        '⁻' | '¯' => '-',
        '⁺' => '+',
        'ᵖ' => 'p',
        'ⁿ' => 'n',
        'ᵐ' => 'm',
        'ᵏ' => 'k',
        _ => char::from(b'0' + SUPERSCRIPT_DIGITS.iter().position(|&digit| digit == c)? as u8),
    })
}

/// A whole number, given in decimal, as a superscript.
pub(crate) fn superscript(number: &str) -> String {
    let raised = |c| match c {
        '-' => '⁻',
        '0'..='9' => SUPERSCRIPT_DIGITS[c as usize - '0' as usize],
        _ => c,
    };
    number.chars().map(raised).collect()
}

/// The text if it has at most `max_chars` characters, or else its two ends around an ellipsis.
pub(crate) fn abbreviated(text: &str, max_chars: usize) -> String {
    let count = text.chars().count();
    if count <= max_chars {
        return text.into();
    }
    let tail = max_chars.saturating_sub(1) / 2;
    let head = text.chars().take(max_chars.saturating_sub(tail + 1));
    head.chain(['…']).chain(text.chars().skip(count - tail)).collect()
}
