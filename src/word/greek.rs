//! Greek letters, which may name generators, and their names in TeX and GAP.

use super::characters::other_case;

/// From α to ω. TeX has no omicron, and the final sigma has no capital of its own.
const GREEK_NAMES: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu \
    xi  pi rho  sigma tau upsilon phi chi psi omega";

/// From Α on, the Latin capital that each Greek one looks like, or a space.
const GREEK_CAPITALS_IN_LATIN: &[u8] = b"AB  EZH IK MN   P  T  X";

/// The Greek letter of which `c` is another form, such as φ for ϕ; or else `c`.
pub(crate) fn usual_greek(c: char) -> char {
    match c {
        'ϐ' => 'β',
        'ϵ' => 'ε',
        'ϑ' => 'θ',
        'ϰ' => 'κ',
        'ϖ' => 'π',
        'ϱ' => 'ρ',
        'ϕ' => 'φ',
        'ϴ' => 'Θ',
        'ϒ' => 'Υ',
        // The signs for micro, ohm and an increment.
        '\u{b5}' => 'μ',
        '\u{2126}' => 'Ω',
        '\u{2206}' => 'Δ',
        _ => c,
    }
}

/// A Greek letter spelt out, as in `sigma` and `Sigma`.
pub(crate) fn greek_name(c: char) -> Option<String> {
    let is_capital = c < 'α';
    let index = (if is_capital { other_case(c) } else { c } as usize).checked_sub('α' as usize)?;
    let (initial, rest) = GREEK_NAMES.split(' ').nth(index)?.split_at_checked(1)?;
    Some(format!("{}{rest}", char::from(initial.as_bytes()[0] - 32 * u8::from(is_capital))))
}

/// A Greek letter in TeX's math mode, which has no command for a capital that looks Latin.
pub(crate) fn greek_in_tex(c: char) -> Option<String> {
    let name = greek_name(c)?;
    Some(match GREEK_CAPITALS_IN_LATIN.get(c as usize - 'Α' as usize) {
        Some(&latin @ b'A'..) => format!("\\textup{{{}}}", char::from(latin)),
        _ => format!("\\{name}"),
    })
}

/// The Greek letter that is called `name`.
pub(crate) fn greek_letter(name: &str) -> Option<char> {
    let name = name.strip_prefix("var").unwrap_or(name);
    ('Α'..='ω').find(|&c| greek_name(c).is_some_and(|own| own == name))
}

/// The Greek capital that looks like this Latin one.
pub(crate) fn greek_twin(latin: u8) -> Option<char> {
    let index = GREEK_CAPITALS_IN_LATIN.iter().position(|&own| own == latin && own != b' ')?;
    char::from_u32('Α' as u32 + index as u32)
}
