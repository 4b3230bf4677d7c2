//! An author's own words. Between dollar signs, letters, powers, subscripts and common signs are
//! set as mathematics. Anything else stays as it was typed, and nothing is ever a command.

use super::latex::sign_named;
use super::title::operand;
use crate::scene::{Caption, Face, Script, Text};
use crate::word::characters::{lowered, superscript};
use crate::word::greek::greek_letter;

/// These get a space on either side, as in TeX. A line may break after one of the first.
const RELATIONS: &str = "=<>≠≤⩽≥⩾≪≫≈≡≅≃∼∣∈∉⊂⊃⊆⊇◁→←↔↦↪⇒⇐⇔⟶⟹⟺";
const OPERATIONS: &str = "+−±×⋊⋉⊕⊗∩∪∖≀";
/// Commands that stand for their own names, upright.
const FUNCTIONS: [&str; 10] = ["log", "ln", "exp", "min", "max", "gcd", "ker", "lim", "mod", "det"];
/// Commands that set what they are given as prose.
const PLAIN: [&str; 4] = ["text", "mathrm", "textrm", "operatorname"];

/// What opens a formula, and what closes it.
const FENCES: [[&[char]; 2]; 4] = [
    [&['$', '$'], &['$', '$']],
    [&['$'], &['$']],
    [&['\\', '('], &['\\', ')']],
    [&['\\', '['], &['\\', ']']],
];

/// The first line is the headline. The body keeps its line breaks.
pub(crate) fn caption(typed: &str) -> Caption {
    let typed = typed.replace("\r\n", "\n");
    let mut lines = typed.trim().split(['\n', '\r']).map(str::trim);
    let (mut headline, mut body) = (Text::default(), Text::default());
    push_line(&mut headline, lines.next().unwrap_or_default());
    for (index, line) in lines.filter(|line| !line.is_empty()).enumerate() {
        body.push(if index > 0 { "\n" } else { "" }, Face::Prose, Script::Base);
        push_line(&mut body, line);
    }
    Caption { headline, body }
}

fn push_line(text: &mut Text, line: &str) {
    let visible =
        |it: char| if it.is_control() || matches!(it, '\u{fffe}' | '\u{ffff}') { ' ' } else { it };
    let line = Vec::from_iter(line.chars().map(visible));
    let mut rest = &line[..];
    while let [first, after @ ..] = rest {
        rest = match (first, after, formula(rest)) {
            (_, _, Some((formula, after))) => {
                Formula { text, is_spaced: true, follows_term: false }.push(formula, Script::Base);
                after
            }
            ('\\', ['$', after @ ..], _) => {
                text.push("$", Face::Prose, Script::Base);
                after
            }
            _ => {
                text.push(&first.to_string(), Face::Prose, Script::Base);
                after
            }
        };
    }
}

/// The formula that `text` starts with, and what follows it. A digit after the second dollar sign
/// makes them prices, as in “$5 or $10”.
fn formula(text: &[char]) -> Option<(&[char], &[char])> {
    let [open, close] = FENCES.into_iter().find(|fence| text.starts_with(fence[0]))?;
    let inside = &text[open.len()..];
    let length =
        (1..inside.len()).find(|&at| inside[at..].starts_with(close) && inside[at - 1] != '\\')?;
    let after = &inside[length + close.len()..];
    let is_price = open == ['$'] && after.first().is_some_and(char::is_ascii_digit);
    (!is_price).then_some((&inside[..length], after))
}

/// The fraction that `text` starts with, as it is written on one line, and what follows it.
fn fraction(text: &[char]) -> Option<(Vec<char>, &[char])> {
    // As in `\frac12`, a part with no braces is one character.
    let part = |text| {
        braced(text).or_else(|| text.split_at_checked(1).filter(|it| it.0[0].is_alphanumeric()))
    };
    let (top, rest) = part(text)?;
    let (bottom, rest) = part(rest)?;
    let bracketed = |part: &[char], is_needed: bool| {
        if is_needed { [&['('], part, &[')']].concat() } else { part.to_vec() }
    };
    let base = bottom.split(|&it| it == '^' || it == '_').next().unwrap_or_default();
    let is_power = (base.len() == 1 || base.iter().all(char::is_ascii_digit))
        && (base.len() == bottom.len()
            || argument(&bottom[base.len() + 1..]).is_some_and(|it| it.1.is_empty()));
    let line =
        [bracketed(top, top.iter().any(|it| "+-/".contains(*it))), bracketed(bottom, !is_power)]
            .join(&'/');
    let is_factor = rest
        .iter()
        .find(|&&it| it != ' ')
        .is_some_and(|it| it.is_alphanumeric() || "(^\\".contains(*it));
    Some((bracketed(&line, is_factor && !starts_with_sign(rest)), rest))
}

/// Whether a command for a relation or an operation, or a closing bracket, comes next.
fn starts_with_sign(text: &[char]) -> bool {
    let name = String::from_iter(text.iter().skip_while(|&&it| it == ' '));
    let name = name.strip_prefix('\\').unwrap_or_default();
    let name = name.split(|it: char| !it.is_ascii_alphabetic()).next().unwrap_or_default();
    name == "right"
        || sign_named(name).is_some_and(|it| RELATIONS.contains(it) || OPERATIONS.contains(it))
}

struct Formula<'a> {
    text: &'a mut Text,
    /// At its start, or after a space.
    is_spaced: bool,
    /// Whether a sign here would stand between two terms.
    follows_term: bool,
}

impl Formula<'_> {
    fn push(&mut self, mut rest: &[char], script: Script) {
        while let [first, after @ ..] = rest {
            // In `d_1^2` the power is the letter's, and in `a^2^n` the exponent's.
            let is_bare_index = *first == '_' && braced(after).is_none();
            let taken = after.iter().take_while(|&&it| !is_bare_index || it != '^').count();
            let given = argument(&after[..taken]);
            rest = match (*first, given.map(|(inner, left)| (inner, &after[taken - left.len()..])))
            {
                ('\\', _) => self.push_command(after, script),
                ('^' | '_', Some((inner, after))) if script == Script::Base => {
                    self.push(inner, if *first == '^' { Script::Super } else { Script::Sub });
                    after
                }
                // A text has one level of powers, and Unicode gives a second.
                ('^' | '_', Some((inner, after))) => {
                    let typed = || String::from_iter(&rest[..rest.len() - after.len()]);
                    self.write(
                        &if *first == '^' { raised(inner) } else { sunk(inner) }
                            .unwrap_or_else(typed),
                        Face::Symbol,
                        script,
                    );
                    after
                }
                // With a comma in them, braces are a set's, and stay.
                ('{', _) => match braced(rest).filter(|it| !it.0.contains(&',')) {
                    Some((inner, after)) => {
                        self.push(inner, script);
                        after
                    }
                    None => {
                        self.push_character('{', script);
                        after
                    }
                },
                (' ' | '~', _) => {
                    if !after.is_empty() {
                        self.space(Face::Symbol, script);
                    }
                    after
                }
                (character, _) => {
                    match lowered(character).filter(|_| script == Script::Base) {
                        Some(lowered) => self.push_character(lowered, Script::Super),
                        None => self.push_character(character, script),
                    }
                    after
                }
            };
        }
    }

    /// `rest` follows a backslash. Returns what follows the command.
    fn push_command<'a>(&mut self, rest: &'a [char], script: Script) -> &'a [char] {
        let length = rest.iter().take_while(|it| it.is_ascii_alphabetic()).count();
        let (name, after) = rest.split_at(length.max(1).min(rest.len()));
        let (name, unspaced) =
            (String::from_iter(name), after.strip_prefix(&[' ']).unwrap_or(after));
        let given = argument(unspaced);
        let whole = given.map(|it| format!("{name}{{{}}}", String::from_iter(it.0)));
        if let Some((sign, (_, after))) = whole.and_then(|it| sign_named(&it)).zip(given) {
            self.push_character(sign, script);
            return after;
        }
        if let Some(sign) = sign_named(&name).or_else(|| greek_letter(&name)) {
            self.push_character(sign, script);
            return if sign.is_alphabetic() { after } else { unspaced };
        }
        match (&*name, given, fraction(unspaced)) {
            ("," | ";" | ":" | " " | "quad", ..) => self.space(Face::Symbol, script),
            ("left" | "right" | "!", ..) => {}
            ("{" | "}" | "$" | "%" | "#" | "&" | "_", ..) => {
                self.write(&name, Face::Symbol, script)
            }
            (name, Some((inner, after)), _) if PLAIN.contains(&name) => {
                self.write(&String::from_iter(inner), Face::Prose, Script::Base);
                return after;
            }
            ("frac" | "tfrac" | "dfrac", _, Some((line, after))) => {
                self.push(&line, script);
                return after;
            }
            (name, ..) if FUNCTIONS.contains(&name) => self.write(name, Face::Prose, Script::Base),
            _ => {
                let rest = std::iter::successors(Some(after), |it| Some(braced(it)?.1)).last();
                let end = after.len() - rest.unwrap_or(after).len();
                self.write(
                    &format!("\\{name}{}", String::from_iter(&after[..end])),
                    Face::Prose,
                    Script::Base,
                );
                return &after[end..];
            }
        }
        after
    }

    fn push_character(&mut self, character: char, script: Script) {
        let character = match character {
            '-' => '−',
            '\'' => '′',
            other => other,
        };
        let is_relation = RELATIONS.contains(character);
        let is_padded = script == Script::Base
            && self.follows_term
            && (is_relation || OPERATIONS.contains(character));
        if is_padded || "⟩)".contains(character) && self.is_spaced {
            self.pad(is_padded);
        }
        let face = match character {
            'a'..='z' | 'A'..='Z' | 'α'..='ω' => Face::Variable,
            // TeX has no accented letters in its formulas.
            'À'..='ž' if character.is_alphabetic() => Face::Prose,
            _ => Face::Symbol,
        };
        self.write(&character.to_string(), face, script);
        if is_padded {
            self.space(if is_relation { Face::Prose } else { Face::Symbol }, script);
        }
    }

    /// Makes sure of a space, or else takes the last one away.
    fn pad(&mut self, is_wanted: bool) {
        match self.text.spans.last_mut() {
            _ if is_wanted => self.space(Face::Symbol, Script::Base),
            Some(last) if last.face == Face::Symbol && last.text.ends_with(' ') => {
                _ = last.text.pop()
            }
            _ => {}
        }
    }

    fn space(&mut self, face: Face, script: Script) {
        if !self.is_spaced && script == Script::Base {
            self.text.push(" ", face, script);
            self.is_spaced = true;
        }
    }

    fn write(&mut self, text: &str, face: Face, script: Script) {
        self.text.push(text, face, script);
        self.is_spaced = false;
        self.follows_term = script != Script::Base
            || text.ends_with(|it: char| it.is_alphanumeric() || ")]}⟩|′".contains(it));
    }
}

/// What a `^`, a `_` or a command takes, without its brackets, and what follows that.
fn argument(text: &[char]) -> Option<(&[char], &[char])> {
    let name = text.iter().skip(1).take_while(|it| it.is_ascii_alphabetic()).count();
    match text {
        ['{', ..] => braced(text),
        ['\\', ..] if name > 0 => Some(text.split_at(1 + name)),
        ['(', ..] => operand(text).map(|length| (&text[1..length - 1], &text[length..])),
        ['*' | '+' | '±', ..] => Some(text.split_at(1)),
        _ => Some(text.split_at(operand(text)?)),
    }
}

fn braced(text: &[char]) -> Option<(&[char], &[char])> {
    let length = operand(text).filter(|_| text[0] == '{').filter(|&it| text[it - 1] == '}')?;
    Some((&text[1..length - 1], &text[length..]))
}

fn sunk(text: &[char]) -> Option<String> {
    text.iter().map(|it| char::from_u32('₀' as u32 + it.to_digit(10)?)).collect()
}

fn raised(text: &[char]) -> Option<String> {
    let raise = |&plain: &char| {
        let letter = "ᵖⁿᵐᵏ⁺".chars().find(|&it| lowered(it) == Some(plain));
        letter.or(superscript(&plain.to_string()).chars().next().filter(|&it| it != plain))
    };
    text.iter().map(raise).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::render::latex::latex;

    #[test]
    fn formulas_are_set_and_anything_else_stays_as_typed() {
        for (typed, set) in [
            ("$tat^{-1}=a^2$", "tat⁻¹ = a²"),
            ("$t a t^-1 = a^12$, $d_1 \\le d_{2}$", "t a t⁻¹ = a¹², d₁ ≤ d₂"),
            ("$\\langle a, t \\mid \\gamma \\rangle$", "⟨a, t ∣ γ⟩"),
            ("$\\mathbb{Z}[\\frac{1}{2}] \\rtimes \\mathbb Z$", "ℤ[1/2] ⋊ ℤ"),
            ("$a^{2^n}$ in $-2n+1$, $\\log n$", "a²ⁿ in −2n + 1, log n"),
            ("$5 or $10, a^2 and \\$x\\$", "$5 or $10, a^2 and $x$"),
            ("$\\input{x} \\foo$ <b>&amp;", "\\input{x} \\foo <b>&amp;"),
            (r"$\frac{1}{2n}\ne\frac12 n$, \(\tfrac{m+1}{3^k}\)", "1/(2n) ≠ (1/2) n, (m + 1)/3ᵏ"),
            (
                r"$\frac{1}{2}\le\frac{1}{2^n+1}$ \[a_{i_1}\] $\binom{n}{2}$",
                "1/2 ≤ 1/(2ⁿ + 1) ai₁ \\binom{n}{2}",
            ),
            ("$a^$ $\\$ $", "a^ $"),
            ("$\\{a, t\\}$ ${a, t}$ $$", "{a, t} {a, t} $$"),
        ] {
            assert_eq!(caption(typed).headline.to_string(), set);
        }
        let Caption { headline, body } = caption("\n  One\r\n\n  two $x\n  y$ three\n");
        assert_eq!([headline, body].map(|it| it.to_string()), ["One", "two $x\ny$ three"]);
    }

    #[test]
    fn latex_gets_no_command_and_no_double_script() {
        let set = |typed| latex(&caption(typed).headline);
        assert_eq!(set(r"$\input{x}$ \def"), r"$\backslash $input$\{$x$\}$ $\backslash $def");
        assert_eq!(set("$a^b_c^d$ $x^2'$"), "$a^{b}_{c}{}^{d}$ $x^{2}{}'$");
    }
}
