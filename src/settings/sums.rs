//! In a link a `+` means a space, but people who write one by hand also use it for sums.

use crate::britton::AnyGroup;
use crate::notation::end_of_number;

/// Escapes each `+` of a hash or a query that adds two terms of an exponent, as in `a^(n+1)`.
/// `relation` is the link's own, which says what letters are no numbers.
pub(super) fn escape_sums(link: &str, relation: &str) -> String {
    if !link.contains('+') || !link.contains(['(', '{']) {
        return link.to_owned();
    }
    let group = AnyGroup::from_settings(None, Some(relation), "");
    let outline = outline(link, |letter| {
        group.as_ref().is_ok_and(|group| !group.reader().is_word(&letter.to_string()))
    });
    let (mut escaped, mut done) = (String::new(), 0);
    for (caret, _) in outline.match_indices('^') {
        let start = caret + 1;
        if start < done || !outline[start..].starts_with(['(', '{']) {
            continue;
        }
        let Some(end) = end_of_number(&outline, start) else { continue };
        for plus in
            (start..end).filter(|&at| link.as_bytes()[at] == b'+' && outline.as_bytes()[at] == b'+')
        {
            escaped += &link[done..plus];
            escaped += "%2B";
            done = plus + 1;
        }
    }
    escaped + &link[done..]
}

/// The link as the grammar should see it, with every byte in its place. A `+` stays only where it
/// stands between two terms. Digits and named exponents become 0 and minuses plus, so that no value
/// can be refused.
fn outline(link: &str, is_number: impl Fn(char) -> bool) -> String {
    let text = link.replace("%5E", "  ^").replace("%5e", "  ^").replace("%20", "   ");
    let is_term = |at: usize, bracket: &[u8]| {
        text.as_bytes()
            .get(at)
            .is_some_and(|byte| byte.is_ascii_alphanumeric() || bracket.contains(byte))
    };
    let is_letter = |at: usize| text.as_bytes().get(at).is_some_and(u8::is_ascii_alphabetic);
    let is_lone_letter = |at: usize| !is_letter(at.wrapping_sub(1)) && !is_letter(at + 1);
    let names: Vec<char> = ('a'..='z').filter(|&letter| is_number(letter)).collect();
    let shown = |(at, c): (usize, char)| match c {
        '+' if is_term(at.wrapping_sub(1), b")}") && is_term(at + 1, b"({") => '+',
        '+' => ' ',
        '-' => '+',
        '0'..='9' => '0',
        _ if is_lone_letter(at) && names.contains(&c) => '0',
        _ => c,
    };
    text.char_indices().map(shown).collect()
}
