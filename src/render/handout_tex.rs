//! Handouts as one LaTeX document, one to a page.

use super::latex::latex;
use super::palette::Palette;
use super::theme::{Inked, Theme};
use super::tikz::Picture;
use super::title::Title;
use crate::scene::Text;
use crate::scene::handout::{Block, Handout};

/// Letters of names that need the encoding T1, which the preamble loads.
const IN_T1: &str = "ÐÞðþĄąĐđĘęĮįŊŋŲųȘșȚț";

const PREAMBLE: &str = r"\documentclass[12pt,a4paper]{article}
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[hmargin=24mm,vmargin=20mm]{geometry}
\usepackage{amsmath,amssymb,tikz}
\pagestyle{empty}
\setlength{\parindent}{0pt}
\setlength{\parskip}{7pt}
% A title, and the number of the sheet.
\newcommand{\sheet}[2]{\newpage{\Large\bfseries #1}\hfill{\small #2}\par\smallskip\hrule\medskip}
% The length of a line to write on, its label, and what is written there.
\newcommand{\blank}[3]{#2~\rlap{\raisebox{1pt}{\,#3}}\rule[-2pt]{#1\linewidth}{0.3pt}}
\newcommand{\step}[2]{\hangindent=1.6em\makebox[1.6em][l]{\bfseries #1.}#2\par}
\raggedright
\begin{document}
";

/// The document, and the corner of each handout whose name LaTeX cannot set, and so is left blank.
pub(crate) fn document<'a>(remark: &str, handouts: &'a [Handout]) -> (String, Vec<&'a str>) {
    let mut out = format!("% {remark}. Compile with pdflatex.\n{PREAMBLE}");
    let mut unnamed = Vec::new();
    for Handout { title, corner, blocks } in handouts {
        out += &format!("\n\\sheet{{{}}}{{{corner}}}\n", latex(title));
        for block in blocks {
            out += &match block {
                Block::Prose(text) => latex(text),
                Block::Step(number, text) => format!("\\step{{{number}}}{{{}}}", latex(text)),
                Block::Formula(text) => format!("{{\\centering\\Large {}\\par}}", latex(text)),
                Block::Aside(text) => format!("{{\\small {}\\par}}", latex(text)),
                Block::Table(rows) => table(rows),
                Block::Blanks(blanks) => {
                    let set = blanks.iter().zip([0.6, 0.14]).map(|((label, text), share)| {
                        let text = name(text).unwrap_or_else(|| {
                            unnamed.push(corner.as_str());
                            String::new()
                        });
                        format!("\\blank{{{share}}}{{{label}}}{{{text}}}")
                    });
                    format!("\\bigskip{}\\medskip", Vec::from_iter(set).join("\\hfill"))
                }
                Block::Wall(scene, _) => {
                    let scene = Inked::new(scene.clone(), true);
                    let picture = Picture::of_scene(&scene, &Palette::of(Theme::Print), None);
                    format!("\\resizebox{{\\linewidth}}{{!}}{{{}}}", picture.source)
                }
            };
            out += "\n\n";
        }
    }
    (out + "\\end{document}\n", unnamed)
}

fn table(rows: &[(Vec<Text>, bool)]) -> String {
    let row = |(cells, is_best): &(Vec<Text>, bool)| {
        let weight = if *is_best { "\\bfseries\\boldmath " } else { "" };
        Vec::from_iter(cells.iter().map(|cell| weight.to_owned() + &latex(cell))).join(" & ")
            + " \\\\\n"
    };
    format!(
        "{{\\centering\\renewcommand{{\\arraystretch}}{{1.2}}\\begin{{tabular}}{{{}}}\n{}\\hline\n{}\\end{{tabular}}\\par}}",
        "c".repeat(rows[0].0.len()),
        row(&rows[0]),
        String::from_iter(rows[1..].iter().map(row))
    )
}

/// `None` rather than a name with some of its letters missing.
fn name(text: &str) -> Option<String> {
    let piece = |piece: &str| {
        let plain = piece.trim_end_matches(|it| IN_T1.contains(it));
        let Title { latex, dropped } = Title::new(plain);
        dropped.is_empty().then(|| latex + &piece[plain.len()..])
    };
    text.split_inclusive(|it| IN_T1.contains(it)).map(piece).collect()
}
