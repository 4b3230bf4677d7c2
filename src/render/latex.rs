//! Text as LaTeX, with nothing in it read as a command.

use crate::scene::{Face, Script, Text};
use crate::word::characters::lowered;
use crate::word::greek::{greek_in_tex, usual_greek};

/// Each sign, and its command in the math mode of LaTeX with no package.
const SIGNS: &str = r"\\backslash ^\wedge ~\sim ×\times ·\cdot ⋅\cdot …\ldots ⋯\cdots ÷\div ±\pm ∓\mp
    ∗\ast ∘\circ •\bullet ⊕\oplus ⊗\otimes ≀\wr ∧\wedge ∨\vee ¬\neg ∩\cap ∪\cup ∖\setminus
    ≠\neq ≤\leq ⩽\leq ≥\geq ⩾\geq ≪\ll ≫\gg ≈\approx ≡\equiv ≢\not\equiv ≅\cong ≇\not\cong ≃\simeq
    ∼\sim ∝\propto ≺\prec ≻\succ ∣\mid ∥\parallel ⊥\perp ∈\in ∉\notin ∋\ni ⊂\subset ⊃\supset
    ⊆\subseteq ⊇\supseteq ◁\triangleleft ⊲\triangleleft ▷\triangleright ⊳\triangleright
    →\to ←\leftarrow ↔\leftrightarrow ↑\uparrow ↓\downarrow ↦\mapsto ↪\hookrightarrow
    ⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow ⟶\longrightarrow ⟹\Longrightarrow ⟺\iff
    ⟨\langle ⟩\rangle ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil ∞\infty ∅\emptyset ∀\forall ∃\exists
    ∂\partial ∇\nabla √\surd ∑\sum ∏\prod ∫\int ℓ\ell ℵ\aleph °{}^\circ ≔:= ς\varsigma οo
    ½\frac12 ⅓\frac13 ⅔\frac23 ¼\frac14 ¾\frac34 ⅛\frac18";

/// Signs from the AMS fonts, which Beamer always loads.
pub(super) const AMS_SIGNS: &str = r"ℕ\mathbb{N} ℤ\mathbb{Z} ℚ\mathbb{Q} ℝ\mathbb{R} ℂ\mathbb{C} ℍ\mathbb{H}
    ⋊\rtimes ⋉\ltimes ⊴\trianglelefteq ∤\nmid ↠\twoheadrightarrow ✓\checkmark □\square";

/// Other names for some of those.
const ALIASES: &str = r"≤\le ≥\ge ≠\ne →\rightarrow …\dots :\colon ⇒\implies ∣\vert";

/// The sign that a command stands for, named without its backslash.
pub(super) fn sign_named(name: &str) -> Option<char> {
    let mut entries = [SIGNS, AMS_SIGNS, ALIASES].into_iter().flat_map(str::split_ascii_whitespace);
    let entry = entries.find(|it| {
        it.strip_suffix(name).is_some_and(|it| it.ends_with('\\') && it.chars().count() == 2)
    });
    entry?.chars().next()
}

/// What follows `character` in a table of signs.
pub(super) fn look_up(table: &'static str, character: char) -> Option<&'static str> {
    table.split_ascii_whitespace().find_map(|entry| entry.strip_prefix(character))
}

/// The command for a sign or a Greek letter.
fn command(character: char) -> Option<String> {
    if character.is_ascii_alphanumeric() {
        return None;
    }
    // A picture may be pasted into a document that has no AMS fonts.
    let guarded = |command| format!("\\ifdefined\\mathbb{command}\\else?\\fi");
    let sign = look_up(SIGNS, character).map(String::from);
    sign.or_else(|| look_up(AMS_SIGNS, character).map(guarded))
        .or_else(|| greek_in_tex(usual_greek(character)))
}

/// Whether LaTeX sets this letter or mark, which is not ASCII, as it stands and with no package.
fn is_text(character: char) -> bool {
    matches!(character, '‘' | '“' | '”' | '–' | '—' | '¡' | '¿' | '§' | '©' | '£' | '†' | 'À'..='ž')
        && !"×÷ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų".contains(character)
}

/// Whether [`push_prose`] has anything better than a question mark for this character.
pub(super) fn can_set(character: char) -> bool {
    matches!(character, '\n' | ' '..='~' | '’' | '−' | '′' | '₀'..='₉')
        || is_text(character)
        || command(character).is_some()
        || lowered(character).is_some()
}

pub(super) fn latex(text: &Text) -> String {
    let mut out = String::new();
    for stretch in text.stretches() {
        if stretch[0].face == Face::Prose {
            stretch
                .iter()
                .flat_map(|span| span.text.chars())
                .for_each(|character| push_prose(&mut out, character));
            continue;
        }
        out.push('$');
        let scripts = Vec::from_iter(stretch.chunk_by(|left, right| left.script == right.script));
        for (index, script) in scripts.iter().enumerate() {
            // One letter takes one script of each kind.
            if index >= 2
                && scripts[index - 2..=index].iter().all(|it| it[0].script != Script::Base)
            {
                out.push_str("{}");
            }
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

pub(super) fn push_prose(out: &mut String, character: char) {
    match character {
        '’' => out.push('\''),
        '\n' => out.push_str("\\par "),
        '^' => out.push_str("\\textasciicircum{}"),
        _ if is_text(character) => out.push(character),
        '#' | '$' | '%' | '&' | '_' => out.extend(['\\', character]),
        _ if character.is_ascii() && !"\\{}^~<>|\"".contains(character) => out.push(character),
        _ => {
            out.push('$');
            push_maths(out, character);
            out.push('$');
        }
    }
}

pub(super) fn push_maths(out: &mut String, character: char) {
    match character {
        // TeX spaces these itself.
        ' ' if out.ends_with(['=', '+', '-']) => {}
        '=' | '+' | '−' if out.ends_with("\\,") => {
            out.truncate(out.len() - 2);
            push_maths(out, character);
        }
        ' ' => out.push_str("\\,"),
        '−' => out.push('-'),
        '′' if out.ends_with('}') => out.push_str("{}'"),
        '′' => out.push('\''),
        '₀'..='₉' => out.extend(['{', '}', '_', char::from(character as u8 - 0x50)]),
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.extend(['\\', character]),
        _ => match (command(character), lowered(character)) {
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
        let mut text = Text::default();
        text.push(r"\input{x}%#&_^~$", Face::Prose, Script::Base);
        assert_eq!(latex(&text), r"$\backslash $input$\{$x$\}$\%\#\&\_\textasciicircum{}$\sim $\$");
    }
}
