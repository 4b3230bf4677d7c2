//! Handouts as one HTML file that prints one to a page, and needs no script or network.

use super::palette::Palette;
use super::svg::{self, SANS, SERIF, escaped};
use super::theme::{Inked, Theme};
use crate::scene::handout::{Block, Handout};
use crate::scene::{Face, Script, Span, Text};

const STYLE: &str = "\
@page { margin: 16mm }
body { margin: 0; color: #000; font-size: 11.5pt; line-height: 1.5 }
section { max-width: 178mm; margin: auto }
section + section { break-before: page }
header { display: flex; justify-content: space-between; align-items: baseline; margin-bottom: 1.2em; border-bottom: 1pt solid }
h1 { margin: 0 0 0.2em; font-size: 1.4em; font-weight: 600 }
header span, .aside, .blanks, th { color: #444 }
p { margin: 0.7em 0 }
.math { font-size: 1.12em; font-weight: 400; white-space: nowrap }
sup, sub { font-size: 0.72em; line-height: 0 }
.formula { font-size: 1.35em; text-align: center }
.step { padding-left: 1.6em; text-indent: -1.6em }
.step b { display: inline-block; width: 1.6em; text-indent: 0 }
.aside { font-size: 0.88em }
table { width: 88%; margin: auto; border-collapse: collapse; text-align: center }
th { border-bottom: 0.5pt solid #999; font-size: 0.88em; font-weight: 400 }
.best, .best .math { font-weight: 700 }
svg { display: block; width: 100%; height: auto; margin: 1em 0 }
.blanks { display: flex; gap: 0.6em; margin: 1.2em 0 }
svg ~ .blanks { margin-top: 3em }
.blanks bdi { flex: 1; border-bottom: 0.5pt solid #777; color: #000 }
.blanks bdi:first-of-type { flex: 0 1 64% }
@media screen {
  body { background: #eee }
  section { margin: 8mm auto; padding: 6%; background: #fff; box-shadow: 0 1px 4px #0004 }
}";

/// `remark` is for whoever reads the source.
pub(crate) fn document(title: &str, remark: &str, handouts: &[Handout]) -> String {
    let mut out = format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <meta name=\"generator\" content=\"{}\">\n<title>{}</title>\n\
         <style>\nbody {{ font-family: {SANS} }}\n.math {{ font-family: {SERIF} }}\n{STYLE}\n</style>\n",
        escaped(remark),
        escaped(title)
    );
    for Handout { title, corner, blocks } in handouts {
        out +=
            &format!("<section>\n<header><h1>{}</h1><span>{corner}</span></header>\n", html(title));
        out.extend(blocks.iter().map(|it| block(it) + "\n"));
        out += "</section>\n";
    }
    out
}

fn block(block: &Block) -> String {
    match block {
        Block::Prose(text) => format!("<p>{}</p>", html(text)),
        Block::Step(number, text) => {
            format!("<p class=\"step\"><b>{number}. </b>{}</p>", html(text))
        }
        Block::Formula(text) => format!("<p class=\"formula\">{}</p>", html(text)),
        Block::Aside(text) => format!("<p class=\"aside\">{}</p>", html(text)),
        Block::Table(rows) => {
            let row = |(index, (cells, is_best)): (usize, &(Vec<Text>, bool))| {
                let tag = if index == 0 { "th" } else { "td" };
                let cells = cells.iter().map(|cell| format!("<{tag}>{}</{tag}>", html(cell)));
                let class = if *is_best { " class=\"best\"" } else { "" };
                format!("<tr{class}>{}</tr>\n", String::from_iter(cells))
            };
            format!("<table>\n{}</table>", String::from_iter(rows.iter().enumerate().map(row)))
        }
        Block::Blanks(blanks) => {
            let blanks =
                blanks.iter().map(|(label, text)| format!("{label} <bdi>{}</bdi>", escaped(text)));
            format!("<p class=\"blanks\">{}</p>", Vec::from_iter(blanks).join(" "))
        }
        Block::Wall(scene, description) => svg::document(
            &Inked::new(scene.clone(), true),
            description,
            &Palette::of(Theme::Print),
            None,
        ),
    }
}

fn html(text: &Text) -> String {
    let span = |Span { text, face, script }: &Span| {
        let text = escaped(text);
        let text = if *face == Face::Variable { format!("<i>{text}</i>") } else { text };
        match script {
            Script::Base => text,
            Script::Super => format!("<sup>{text}</sup>"),
            Script::Sub => format!("<sub>{text}</sub>"),
        }
    };
    let stretch = |spans: &[Span]| match (spans[0].face, String::from_iter(spans.iter().map(span)))
    {
        (Face::Prose, prose) => prose,
        (_, formula) => format!("<span class=\"math\">{formula}</span>"),
    };
    text.stretches().map(stretch).collect()
}
