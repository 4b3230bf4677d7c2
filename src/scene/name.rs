//! A name that an author gives to a path or a point. Whatever is in it, it stays text.

use super::text::{Face, Script, Text};

impl Text {
    /// Sets `g`, `γ_1`, `w'` or `g^-1 h` as mathematics, and anything else as it was typed.
    pub fn of_name(name: &str) -> Self {
        let name =
            name.replace(|it: char| it.is_control() || matches!(it, '\u{fffe}' | '\u{ffff}'), " ");
        formula(&name).unwrap_or_else(|| {
            let mut text = Self::default();
            text.push(&name, Face::Prose, Script::Base);
            text
        })
    }
}

fn is_letter(character: char) -> bool {
    character.is_ascii_alphabetic() || matches!(character, 'Α'..='Ω' | 'α'..='ω')
}

/// Letters and signs, each with primes, an index and a power if it has them, in that order.
fn formula(mut rest: &str) -> Option<Text> {
    // Three letters in a row are a word.
    if rest.split(|it| !is_letter(it)).any(|letters| letters.chars().count() > 2) {
        return None;
    }
    let mut text = Text::default();
    while let Some(first) = rest.chars().next() {
        if !is_letter(first) && !first.is_ascii_digit() && !" (),=+-/".contains(first) {
            return None;
        }
        push(&mut text, &rest[..first.len_utf8()], Script::Base);
        rest = &rest[first.len_utf8()..];
        if !is_letter(first) && first != ')' {
            continue;
        }
        let unprimed = rest.trim_start_matches(['\'', '′']);
        let primes = rest[..rest.len() - unprimed.len()].chars().count();
        text.push(&"′".repeat(primes), Face::Symbol, Script::Base);
        rest = unprimed;
        for (mark, script) in [('_', Script::Sub), ('^', Script::Super)] {
            // TeX counts a prime as a power, and takes no second one after an index.
            let Some(after) = rest.strip_prefix(mark).filter(|_| primes == 0 || mark == '_') else {
                continue;
            };
            let operand;
            (operand, rest) = split_operand(after)?;
            push(&mut text, operand, script);
        }
    }
    Some(text)
}

/// What a `^` or `_` takes: a group in braces, or a number or a letter with its sign.
fn split_operand(text: &str) -> Option<(&str, &str)> {
    let sign = usize::from(text.starts_with('-'));
    let digits = text[sign..].bytes().take_while(u8::is_ascii_digit).count();
    let (operand, rest) = match text.strip_prefix('{') {
        Some(inner) => inner.split_once('}')?,
        None => text.split_at(sign + digits.max(text[sign..].chars().next()?.len_utf8())),
    };
    let is_plain = |it: char| is_letter(it) || it.is_ascii_digit() || "+-,".contains(it);
    operand.chars().all(is_plain).then_some((operand, rest))
}

fn push(text: &mut Text, maths: &str, script: Script) {
    for character in maths.chars() {
        let face = if is_letter(character) { Face::Variable } else { Face::Symbol };
        text.push(&character.to_string().replace('-', "−"), face, script);
    }
}

#[test]
fn a_name_is_a_formula_only_if_all_of_it_is_one() {
    let is_prose = |name| Text::of_name(name).spans.iter().all(|span| span.face == Face::Prose);
    for (name, set) in [("g^-1 h", "g⁻¹ h"), ("d_1", "d₁"), ("w'", "w′"), ("γ_{12}^2", "γ₁₂²")]
    {
        assert!(!is_prose(name) && Text::of_name(name).to_string() == set, "{name}");
    }
    for name in ["the long way", r"$\gamma$", "a^1^2", "a^{", "<b>", "50%", "w'_1^2"] {
        assert!(is_prose(name) && Text::of_name(name).to_string() == name, "{name}");
    }
}
