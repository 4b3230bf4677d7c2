//! A lecturer's title in Beamer. Its powers and signs are set, and nothing in it is a command.

use super::latex::{AMS_SIGNS, can_set, look_up, push_maths, push_prose};
use crate::word::characters::lowered;

/// Each combining accent, and its command.
const ACCENTS: &str = "\u{300}` \u{301}' \u{302}^ \u{303}~ \u{304}= \u{306}u \u{307}. \u{308}\" \
    \u{30a}r \u{30b}H \u{30c}v \u{327}c";

#[derive(Default)]
pub(super) struct Title {
    pub latex: String,
    /// The characters that LaTeX cannot set, each once.
    pub dropped: String,
}

impl Title {
    pub fn new(typed: &str) -> Self {
        // A line break would end a paragraph, or the comment that names it.
        let blank = |c: char| if c.is_whitespace() || c.is_control() { ' ' } else { c };
        let typed: Vec<char> = typed.chars().map(blank).collect();
        let (mut title, mut done) = (Self::default(), 0);
        while done < typed.len() {
            done += title.push_next(&typed[..done], &typed[done..]);
        }
        title
    }

    /// Sets what `rest` starts with, and returns how many characters that was.
    fn push_next(&mut self, before: &[char], rest: &[char]) -> usize {
        if let Some((sign, script, length)) = script(before, rest) {
            self.latex.extend(['$', '{', '}', sign, '{']);
            self.push_script(&script);
            self.latex += "}$";
            return length;
        }
        let accent = rest.get(1).and_then(|&next| look_up(ACCENTS, next));
        if let Some(accent) = accent.filter(|_| rest[0].is_ascii_alphabetic()) {
            self.latex += &format!("\\{accent}{{{}}}", rest[0]);
            return 2;
        }
        match look_up(AMS_SIGNS, rest[0]) {
            Some(command) => self.latex += &format!("${command}$"),
            None if can_set(rest[0]) => push_prose(&mut self.latex, rest[0]),
            None => self.drop(rest[0]),
        }
        1
    }

    /// Sets an exponent or an index, in math mode. A power within it is raised once more.
    fn push_script(&mut self, text: &[char]) {
        let mut done = 0;
        while done < text.len() {
            if let Some((sign, inner, length)) = script(&text[..done], &text[done..]) {
                self.latex.extend(['{', '}', sign, '{']);
                inner.iter().for_each(|&character| self.push_raised(character));
                self.latex.push('}');
                done += length;
            } else {
                self.push_raised(text[done]);
                done += 1;
            }
        }
    }

    fn push_raised(&mut self, character: char) {
        let mut maths = String::new();
        push_maths(&mut maths, character);
        match look_up(AMS_SIGNS, character) {
            Some(command) => self.latex.extend([command, " "]),
            None if !can_set(character) => self.drop(character),
            // An accented letter is text, and a prime must not join another superscript.
            None if maths == "?" || maths == "'" => {
                self.latex += "\\text{";
                push_prose(&mut self.latex, character);
                self.latex.push('}');
            }
            None => self.latex += &maths,
        }
    }

    fn drop(&mut self, character: char) {
        let is_invisible =
            matches!(character, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{fe0f}' | '\u{feff}');
        if !is_invisible && !self.dropped.contains(character) {
            self.dropped.push(character);
        }
    }
}

/// The exponent or index that `rest` starts with: TeX's sign for it, its characters on the line,
/// and how many characters were typed.
fn script(before: &[char], rest: &[char]) -> Option<(char, Vec<char>, usize)> {
    let raised: Vec<char> = rest.iter().map_while(|&c| lowered(c)).collect();
    if let length @ 1.. = raised.len() {
        return Some(('^', raised, length));
    }
    let has_base = before.last().is_some_and(|&c| c.is_alphanumeric() || ")]}".contains(c));
    // An underscore after a longer name, as in `week_3`, is no index.
    let follows_name = matches!(before, [.., c, _] if c.is_alphabetic());
    let (sign, after) = match rest {
        ['^', after @ ..] if has_base => ('^', after),
        ['_', after @ ..] if has_base && !follows_name => ('_', after),
        _ => return None,
    };
    let length = operand(after)?;
    let text = &after[..length];
    let inside = if matches!(text[0], '(' | '{') { &text[1..length - 1] } else { text };
    Some((sign, inside.to_vec(), 1 + length))
}

/// The length of what a caret raises: a bracket, or a number or letter with its sign and its own
/// power.
pub(super) fn operand(text: &[char]) -> Option<usize> {
    if let Some('(' | '{') = text.first() {
        return bracket(text);
    }
    let atom = |start: usize| {
        let start = start + usize::from(matches!(text.get(start), Some('-' | '−' | '+')));
        match *text.get(start)? {
            '(' | '{' => Some(start + bracket(&text[start..])?),
            '0'..='9' => {
                Some(start + text[start..].iter().take_while(|c| c.is_ascii_digit()).count())
            }
            c => (c.is_alphabetic() || c == '∞').then_some(start + 1),
        }
    };
    let end = atom(0)?;
    Some(if text.get(end) == Some(&'^') { atom(end + 1).unwrap_or(end) } else { end })
}

/// The length of the bracket that `text` starts with, if it is soon closed.
fn bracket(text: &[char]) -> Option<usize> {
    let mut depth = 0;
    let last = text.iter().take(200).position(|c| {
        depth += i32::from(matches!(c, '(' | '{')) - i32::from(matches!(c, ')' | '}'));
        depth == 0
    })?;
    Some(last + 1)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::render::beamer::Beamer;
    use crate::render::palette::Palette;
    use crate::render::theme::Theme;

    #[test]
    fn powers_and_signs_are_set() {
        for (typed, latex) in [
            ("Why is a^8 ≠ a t^-1?", r"Why is a${}^{8}$ $\neq $ a t${}^{-1}$?"),
            ("t⁻¹², a^{2n}", r"t${}^{-12}$, a${}^{2n}$"),
            ("a^(2^n+1) a^2^10", r"a${}^{2{}^{n}+1}$ a${}^{2{}^{10}}$"),
            ("d_1 in week_3", r"d${}_{1}$ in week\_3"),
            ("ℤ ⋊ ϕ", r"$\mathbb{Z}$ $\rtimes$ $\phi $"),
            ("Ko\u{308}nig ^ a^(", r#"K\"{o}nig \textasciicircum{} a\textasciicircum{}("#),
        ] {
            let title = Title::new(typed);
            assert_eq!((&*title.latex, &*title.dropped), (latex, ""));
        }
    }

    #[test]
    fn nothing_becomes_a_command() {
        assert_eq!(Title::new(r"a^{\input{x}$%}").latex, r"a${}^{\backslash input\{x\}\$\%}$");
        assert_eq!(Title::new("a\n\n^^5c").latex, r"a  \textasciicircum{}\textasciicircum{}5c");
    }

    #[test]
    fn what_is_dropped_is_named() {
        let mut beamer = Beamer::new(Palette::of(Theme::Light));
        beamer.section("群 a^{群}");
        beamer.section("🙂群");
        assert!(beamer.warning().unwrap().ends_with("leave them out: 群 🙂"));
        assert!(beamer.document().contains("% Left out of the next title: 🙂 (U+1F642)\n"));
    }
}
