//! Above the picture: the group, the word, how that was read, and the row for several words.

use crate::Letter;
use crate::exhibits::problem::Refusal;
use crate::settings::{Mode, Name};
use crate::state::State;
use crate::state::control::{Control, slider};
use crate::state::rich_text::RichText;
use crate::state::translation::general_relation;
use crate::word::Exponents;
use crate::word::characters::abbreviated;
use crate::word::limits::grouped;
use serde::Serialize;
use std::rc::Rc;

/// How many characters are quoted on either side of a fault.
const CONTEXT: usize = 14;
/// Where an exponent's slider ends, unless its value is beyond.
const USUAL_MOST: i32 = 12;

#[derive(Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct TextBox {
    pub text: Rc<str>,
    is_faulty: bool,
}

#[derive(Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Header {
    mode: Mode,
    /// Such as BS(2,3).
    group: String,
    presentation: RichText,
    p: TextBox,
    /// What stands in the box while it is blank.
    own_p: String,
    relation: TextBox,
    /// In BS(1,p), the relation as it would be typed for any p.
    convention: Option<String>,
}

#[derive(Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Reading {
    as_read: String,
    /// The conventions that were applied.
    notes: Vec<String>,
    /// A change that was made for the user.
    pub notice: String,
    pub fault: String,
    /// The text before the fault, the fault itself, and the text after it.
    quote: Option<[String; 3]>,
}

#[derive(Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Several {
    /// The first few words of a list or sides of an equation, each with what stands after it.
    pub words: Vec<(String, String)>,
    pub chosen: usize,
    /// Of an equation as a whole.
    pub verdict: Option<bool>,
    /// One for each named exponent, and what the word comes to with those values.
    sliders: Vec<Control>,
    figures: (String, String),
}

impl State {
    fn text_box(&self, name: Name) -> TextBox {
        TextBox { text: self.settings.text(name), is_faulty: self.is_faulty(name) }
    }

    pub(super) fn word_box(&self) -> TextBox {
        self.text_box(Name::Word)
    }

    pub(super) fn header(&self) -> Header {
        let (problem, p) = (&self.problem, self.problem.p());
        // The tour is in BS(1,2), whatever the word.
        let is_tour = self.settings.mode() == Mode::Tour && p.is_some();
        let Exponents { m, n } = if is_tour { Exponents::of_p(2) } else { problem.exponents() };
        let up = if problem.alphabet().spell(Letter::T).1 < 0 { "t^{-1}" } else { "t" };
        Header {
            mode: self.settings.mode(),
            group: if is_tour { "BS(1,2)".into() } else { problem.group_name() },
            presentation: problem.set(&format!("$⟨a, {up} | t a^{{{m}}} t^{{-1}} = a^{{{n}}}⟩$")),
            p: self.text_box(Name::P),
            own_p: p.map(|p| p.to_string()).unwrap_or_default(),
            relation: self.text_box(Name::Relation),
            convention: p.map(|p| general_relation(problem.alphabet(), p)),
        }
    }

    pub(super) fn reading(&self) -> Reading {
        let (fault, quote) = self.fault().map(explained).unwrap_or_default();
        let (as_read, notes) = (self.problem.as_read().into(), self.problem.notes());
        Reading { as_read, notes, notice: self.note.clone().unwrap_or_default(), fault, quote }
    }

    pub(super) fn several(&self) -> Several {
        let problem = &self.problem;
        let links = problem.equation.as_ref().map(|equation| &equation.links);
        let words = problem.words.iter().enumerate().map(|(index, word)| {
            let rest = problem.word_count - index - 1;
            let after = match links.and_then(|links| links.get(index)) {
                _ if rest > 0 && index + 1 == problem.words.len() => format!("and {rest} more"),
                Some(&holds) => if holds { "=" } else { "≠" }.into(),
                None => String::new(),
            };
            (if word.is_empty() { "1".into() } else { word.clone() }, after)
        });
        let item = self.settings.item().unwrap_or(1) as usize;
        let sliders = self.exponent_sliders();
        Several {
            words: words.collect(),
            chosen: self
                .drawn_equation()
                .map_or(item.min(problem.word_count.max(1)) - 1, |it| it.compared[0]),
            verdict: links.map(|links| !links.contains(&false)),
            figures: if sliders.is_empty() || links.is_some() || self.figure().is_some() {
                Default::default()
            } else {
                self.figures()
            },
            sliders,
        }
    }

    fn figures(&self) -> (String, String) {
        let length = abbreviated(&self.problem.text().letter_count.to_string(), 15);
        (
            format!("The word has length {length}, and equals "),
            self.problem.brief_normal_form().into(),
        )
    }

    /// A refused value leaves them as they are, so that a drag is not interrupted.
    pub(in crate::state) fn exponent_sliders(&self) -> Vec<Control> {
        let values = self.figure().map_or_else(|| self.problem.values(), |it| it.values().to_vec());
        let bindings = values.into_iter().map(|binding| {
            let (name, digits) = (binding[..1].to_owned(), &binding[2..]);
            let value = digits.parse().unwrap_or(if digits.starts_with('-') {
                -i32::MAX
            } else {
                i32::MAX
            });
            let range = [value.min(0), value, USUAL_MOST];
            slider(&binding[..1], range, abbreviated(digits, 15), move |state, to| {
                state.bind(&name, to)
            })
        });
        bindings.collect()
    }

    fn bind(&mut self, name: &str, value: i32) {
        let own = format!("{name}={value}");
        let others = self.settings[Name::Let].split(',').map(str::trim);
        let others = others.filter(|binding| !binding.is_empty() && !binding.starts_with(name));
        let values = Vec::from_iter(others.chain([own.as_str()])).join(",");
        // Step ids differ from word to word, but every word has `result`, so that one is kept.
        let result = Some((Name::At, "result")).filter(|_| self.current()[Name::At] == *"result");
        self.change(&Vec::from_iter([(Name::Let, values.as_str())].into_iter().chain(result)));
    }
}

/// The message with its place and its hint, and the text round that place.
fn explained(refusal: &Refusal) -> (String, Option<[String; 3]>) {
    let Refusal { error, text, .. } = refusal;
    let message = curly(&error.to_string());
    let hint = error.hint().map(|hint| format!(" {}", sentence(&curly(hint)))).unwrap_or_default();
    let Some(span) = error.span() else { return (sentence(&message) + &hint, None) };
    let (start, stop) =
        (span.start.saturating_sub(CONTEXT), span.end.min(span.start + 2 * CONTEXT));
    let mut rest = text.chars().skip(start);
    let [before, marked, after] = [span.start - start, stop - span.start, CONTEXT]
        .map(|count| String::from_iter(rest.by_ref().take(count)));
    let dots = |is_cut: bool| if is_cut { "…" } else { "" };
    let quote = [dots(start > 0).to_owned() + &before, marked, after + dots(rest.next().is_some())];
    let place = refusal.place().map(|place| format!(" of {place}")).unwrap_or_default();
    (format!(" Character {}{place}: {message}.{hint}", grouped(span.start + 1)), Some(quote))
}

/// Messages quote with backticks, for the command line.
fn curly(message: &str) -> String {
    let (mut done, mut rest) = (String::new(), message);
    while let Some((before, after)) = rest.split_once('`') {
        // What is quoted is never empty, and may itself be a backtick.
        let Some((end, _)) = after.char_indices().skip(1).find(|&(_, it)| it == '`') else { break };
        done += &format!("{before}“{}”", &after[..end]);
        rest = &after[end + 1..];
    }
    done + rest
}

/// Adds a capital and a full stop. A lone first letter, such as p, keeps its case.
fn sentence(text: &str) -> String {
    let mut text = text.to_owned();
    if matches!(text.as_bytes(), [b'a'..=b'z', b'a'..=b'z', ..]) {
        text[..1].make_ascii_uppercase();
    }
    if text.ends_with(['.', '?']) { text } else { text + "." }
}
