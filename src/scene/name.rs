//! A name that an author gives to a path or a point. Whatever is in it, it stays text.

use super::text::{Face, Script, Text};

impl Text {
    pub fn is_formula(name: &str) -> bool {
        formula(&raised_twice(name)).is_some()
    }

    /// Sets `g`, `γ_1`, `w'` or `g^-1 h` as mathematics, and anything else as it was typed.
    pub fn of_name(name: &str) -> Self {
        let name =
            name.replace(|it: char| it.is_control() || matches!(it, '\u{fffe}' | '\u{ffff}'), " ");
        formula(&raised_twice(&name)).unwrap_or_else(|| {
            let mut text = Self::default();
            text.push(&name, Face::Prose, Script::Base);
            text
        })
    }
}

/// A text has one level of powers, so a digit or an n that is raised within a power becomes a
/// raised character.
fn raised_twice(name: &str) -> String {
    let mut name = name.to_owned();
    for (plain, raised) in "0123456789n".chars().zip("⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ".chars()) {
        for (open, close) in [("^{", '}'), ("^(", ')')] {
            let Some((before, after)) = name.split_once(open) else { continue };
            name = format!(
                "{before}{open}{}",
                after.replacen(&format!("^{plain}{close}"), &format!("{raised}{close}"), 1)
            );
        }
    }
    name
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
        if !is_letter(first) && !first.is_ascii_digit() && !" (),=+-/*|⟨⟩".contains(first) {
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

/// What a `^` or `_` takes: a group in brackets, or a number or a letter with its sign.
fn split_operand(text: &str) -> Option<(&str, &str)> {
    let sign = usize::from(text.starts_with('-'));
    let digits = text[sign..].bytes().take_while(u8::is_ascii_digit).count();
    let (operand, rest) = match text[sign..].chars().next()? {
        '{' if sign == 0 => text[1..].split_once('}')?,
        '(' if sign == 0 => text[1..].split_once(')')?,
        first => text.split_at(sign + digits.max(first.len_utf8())),
    };
    let is_plain = |it: char| is_letter(it) || it.is_ascii_digit() || "+-,⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ".contains(it);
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
    for (name, set) in [
        ("g^-1 h", "g⁻¹ h"),
        ("d_1", "d₁"),
        ("w'", "w′"),
        ("t⟨a⟩", "t⟨a⟩"),
        ("a^(2^n)", "a²ⁿ"),
        ("γ_{12}^2", "γ₁₂²"),
    ] {
        assert!(!is_prose(name) && Text::of_name(name).to_string() == set, "{name}");
    }
    for name in ["the long way", r"$\gamma$", "a^1^2", "a^{", "<b>", "50%", "w'_1^2"] {
        assert!(is_prose(name) && Text::of_name(name).to_string() == name, "{name}");
    }
}
