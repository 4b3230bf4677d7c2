//! Text as LaTeX, with nothing in it read as a command.

use crate::scene::{Face, Script, Span, Text};
use crate::word::characters::lowered;
use crate::word::greek::greek_in_tex;

pub(super) fn latex(text: &Text) -> String {
    let mut out = String::new();
    let is_prose = |span: &Span| span.face == Face::Prose;
    for stretch in text.spans.chunk_by(|left, right| is_prose(left) == is_prose(right)) {
        if is_prose(&stretch[0]) {
            stretch
                .iter()
                .flat_map(|span| span.text.chars())
                .for_each(|character| push_prose(&mut out, character));
            continue;
        }
        out.push('$');
        for script in stretch.chunk_by(|left, right| left.script == right.script) {
            out.push_str(match script[0].script {
                Script::Base => "",
                Script::Super => "^{",
                Script::Sub => "_{",
            });
            script
                .iter()
                .flat_map(|span| span.text.chars())
                .for_each(|character| push_maths(&mut out, character));
            out.push_str(if script[0].script == Script::Base { "" } else { "}" });
        }
        out.push('$');
    }
    out
}

fn push_prose(out: &mut String, character: char) {
    match character {
        '’' => out.push('\''),
        // LaTeX sets these with no package.
        '‘' | '“' | '”' | '–' | '—' | 'À'..='ž'
            if !"×÷ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų".contains(character) =>
        {
            out.push(character)
        }
        '#' | '$' | '%' | '&' | '_' => out.extend(['\\', character]),
        _ if character.is_ascii() && !"\\{}^~<>|\"".contains(character) => out.push(character),
        _ => {
            out.push('$');
            push_maths(out, character);
            out.push('$');
        }
    }
}

fn push_maths(out: &mut String, character: char) {
    match character {
        // TeX spaces a relation itself.
        ' ' if out.ends_with('=') => {}
        '=' if out.ends_with("\\,") => {
            out.truncate(out.len() - 2);
            out.push('=');
        }
        ' ' => out.push_str("\\,"),
        '−' => out.push('-'),
        '′' => out.push('\''),
        '×' => out.push_str("\\times "),
        '₀'..='₉' => out.extend(['{', '}', '_', char::from(character as u8 - 0x50)]),
        '·' => out.push_str("\\cdot "),
        '…' => out.push_str("\\ldots "),
        '\\' => out.push_str("\\backslash "),
        '^' => out.push_str("\\wedge "),
        '~' => out.push_str("\\sim "),
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.extend(['\\', character]),
        _ => match (greek_in_tex(character), lowered(character)) {
            (Some(command), _) => out.extend([&command, " "]),
            (_, Some(raised)) => out.extend(['{', '}', '^', raised]),
            _ => out.push(if character.is_ascii() { character } else { '?' }),
        },
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scene::Variables;

    #[test]
    fn formulas_are_real_latex() {
        let text = Text::set("So $t a^{-2} = d_1$, at −1.", &Variables::default());
        assert_eq!(latex(&text), r"So $t\,a^{-2}=d_{1}$, at $-$1.");
    }

    #[test]
    fn specials_stay_text() {
        let text = Text::prose(r"\input{x}%#&_^~$");
        assert_eq!(latex(&text), r"$\backslash $input$\{$x$\}$\%\#\&\_$\wedge $$\sim $\$");
    }
}
