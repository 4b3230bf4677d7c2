//! Scenes as Beamer frames, with their captions.

use super::latex::{can_set, latex};
use super::number::decimal;
use super::palette::{Palette, ink_of};
use super::theme::Inked;
use super::tikz::{self, CREDIT, POINTS, TYPE_POINTS, TYPE_SCALE, length};
use super::title::Title;
use crate::Error;
use crate::scene::{Align, Caption, Primitive, Shape, Text};
use crate::word::limits::grouped;
use kurbo::{PathEl, Point, Shape as _};

/// The most frames in one Beamer file.
const MOST_FRAMES: usize = 500;
/// What a line of a frame's caption holds, and its height as a share of the picture's.
const CHARS_IN_LINE: usize = 95;
const LINE_SHARE: f64 = 0.06;
/// The size in pixels of a scene that fills a frame.
pub(crate) const BEAMER_SIZE: (f64, f64) = (860.0, 390.0);

/// Each frame has them, so that it can be pasted into other slides alone.
const SHORT_NAMES: &str = "\\let\\bsgM\\pgfpathqmoveto\\let\\bsgL\\pgfpathqlineto\\let\\bsgC\\pgfpathqcurveto\\let\\bsgZ\\pgfpathclose\n";

/// A Beamer file in the making.
pub(crate) struct Beamer {
    palette: Palette,
    body: String,
    dropped: String,
}

impl Beamer {
    pub fn new(palette: Palette) -> Self {
        Self { palette, body: String::new(), dropped: String::new() }
    }

    /// Ask before any frame is drawn.
    pub fn check_count(frames: usize, hint: &str) -> Result<(), Error> {
        if frames <= MOST_FRAMES {
            return Ok(());
        }
        let message = format!("that is {} frames, and the limit is {MOST_FRAMES}", grouped(frames));
        Err(Error::new(message).with_hint(hint))
    }

    /// Starts a section, whose title stands at the foot of its frames.
    pub fn section(&mut self, title: &str) {
        let Title { latex: title, dropped } = Title::new(title);
        for character in dropped.chars() {
            let code = character as u32;
            self.body += &format!("% Left out of the next title: {character} (U+{code:04X})\n");
            self.note_dropped(character);
        }
        self.body += &format!("\\section{{\\texorpdfstring{{{title}}}{{}}}}\n");
    }

    fn note_dropped(&mut self, character: char) {
        self.dropped.extend((!self.dropped.contains(character)).then_some(character));
    }

    /// Names the characters that LaTeX cannot set, each once.
    pub fn warning(&self) -> Option<String> {
        let dropped = Vec::from_iter(self.dropped.chars().map(String::from)).join(" ");
        (!dropped.is_empty()).then(|| {
            format!("LaTeX cannot set these characters, so the frames leave them out: {dropped}")
        })
    }

    fn set(&mut self, text: &Text) -> String {
        let mut kept = Text::default();
        for span in &text.spans {
            span.text.chars().filter(|&it| !can_set(it)).for_each(|it| self.note_dropped(it));
            kept.push(&span.text.replace(|it| !can_set(it), ""), span.face, span.script);
        }
        latex(&kept)
    }

    /// Adds a frame with a caption, or else with an author's `title`.
    pub fn add(&mut self, scene: &Inked, caption: Option<Caption>, title: &str) {
        let picture = tikz::picture(scene, &self.palette, SHORT_NAMES, quick_command);
        let headline =
            caption.as_ref().map_or_else(|| Title::new(title).latex, |it| self.set(&it.headline));
        let words = caption.map(|it| it.body).unwrap_or_default();
        let body = self.set(&words);
        // The picture gives way to each line of the caption after its second.
        let lines = words
            .lines()
            .into_iter()
            .map(|it| it.to_string().chars().count().div_ceil(CHARS_IN_LINE));
        let share = decimal((1.0 - LINE_SHARE * (lines.sum::<usize>().max(2) - 2) as f64).max(0.2));
        // A brace after the title would open a subtitle.
        self.body += &format!(
            "\\begin{{frame}}[t]{{{headline}}}\n\
             \\begingroup\\centering\\linewidth={share}\\linewidth\n{picture}\\par\\endgroup\n\
             {{\\footnotesize {body}\\par}}\n\
             \\end{{frame}}\n"
        );
    }

    /// Adds a frame of words alone.
    pub fn add_words(&mut self, Caption { headline, body }: &Caption) {
        let lines = body.lines();
        let room = |line: &Text| line.to_string().chars().count() + CHARS_IN_LINE / 2;
        let size = match lines.iter().map(room).sum::<usize>() / CHARS_IN_LINE {
            ..6 => "Large",
            6..12 => "normalsize",
            _ => "scriptsize",
        };
        let mut frame = format!(
            "\\begin{{frame}}\n\\begingroup\\LARGE\\bfseries {}\\par\\endgroup\\smallskip\\hrule\\medskip\\{size}\n",
            self.set(headline)
        );
        for mut line in lines {
            frame += &match (line.is_formula_alone(), line.take_bullet()) {
                (_, true) => {
                    format!("\\hangindent=1em\\makebox[1em][l]{{$\\bullet$}}{}", self.set(&line))
                }
                (true, _) => format!("{{\\centering {}\\par}}", self.set(&line)),
                _ => self.set(&line),
            };
            frame += "\\par\\medskip\n";
        }
        self.body += &(frame + "\\end{frame}\n");
    }

    pub fn document(&self) -> String {
        format!(
            "{CREDIT}\\documentclass[aspectratio=169]{{beamer}}\n\
             \\usepackage{{tikz}}\n\
             \\hypersetup{{bookmarksdepth=0}}\n\
             \\setbeamertemplate{{navigation symbols}}{{\\color{{gray}}\\tiny\\insertsectionhead}}\n\
             \\setbeamersize{{text margin left=12pt,text margin right=12pt}}\n\
             \\setbeamerfont{{frametitle}}{{size=\\normalsize,series=\\bfseries}}\n\
             \\setbeamercolor{{frametitle}}{{fg=black}}\n\
             \\usefonttheme[onlymath]{{serif}}\n\
             \\begin{{document}}\n\
             {}\\end{{document}}\n",
            self.body
        )
    }
}

/// A shape in PGF's quick commands, which TeX runs several times faster than it parses TikZ.
fn quick_command(shape: &Shape) -> String {
    // A tenth of a point is finer than any projector.
    let rounded = |pixels: f64| length((pixels * POINTS * 10.0).round() / 10.0 / POINTS);
    let at = |place: Point| format!("{{{}}}{{{}}}", rounded(place.x), rounded(-place.y));
    let mut out = String::from("\\pgfscope");
    if shape.opacity < 1.0 {
        out += &format!(
            "\\pgfsetfillopacity{{{0}}}\\pgfsetstrokeopacity{{{0}}}",
            decimal(shape.opacity)
        );
    }
    let outline = match &shape.primitive {
        Primitive::Path(segments) => segments.clone(),
        Primitive::Circle { centre, radius } => {
            kurbo::Circle::new(*centre, *radius).path_elements(0.1).collect()
        }
        Primitive::Box { rect, radius } => {
            rect.to_rounded_rect(radius.max(0.0)).path_elements(0.1).collect()
        }
        Primitive::Text { baseline, align, size, bold, text } => {
            let side = match align {
                Align::Start => "rlap",
                Align::Middle => "makebox[0pt]",
                Align::End => "llap",
            };
            let scale = decimal(*size * POINTS * TYPE_SCALE / TYPE_POINTS);
            let (ink, series) =
                (shape.fill.map_or("text", ink_of), if *bold { "\\bfseries" } else { "" });
            return format!(
                "{out}\\pgflowlevel{{\\pgftransformcm{{{scale}}}00{{{scale}}}{{\\pgfqpoint{}}}}}\
                 \\setbox0\\hbox{{\\pgfinterruptpicture\\color{{bsg-{ink}}}\\fontsize{{10}}{{10}}\\sffamily{series}\\{side}{{{}}}\\endpgfinterruptpicture}}\
                 \\pgfqbox0\\endpgfscope\n",
                at(*baseline),
                latex(text)
            );
        }
    };
    out.extend(shape.fill.map(|role| format!("\\pgfsetfillcolor{{bsg-{}}}", ink_of(role))));
    if let Some(stroke) = shape.stroke {
        out += &format!(
            "\\pgfsetstrokecolor{{bsg-{}}}\\pgfsetlinewidth{{{}}}",
            ink_of(stroke.role),
            length(stroke.width)
        );
        out.extend(stroke.dashes().map(|dashes| {
            let dashes = dashes.into_iter().map(|it| format!("{{{}}}", length(it)));
            format!("\\pgfsetdash{{{}}}{{0pt}}", String::from_iter(dashes))
        }));
    }
    out.extend(outline.into_iter().map(|segment| match segment {
        PathEl::MoveTo(to) => format!("\n\\bsgM{}", at(to)),
        PathEl::LineTo(to) => format!("\\bsgL{}", at(to)),
        PathEl::CurveTo(first, second, to) => {
            format!("\\bsgC{}{}{}", at(first), at(second), at(to))
        }
        PathEl::QuadTo(..) => unreachable!("every curve in a scene is cubic"),
        PathEl::ClosePath => "\\bsgZ".to_owned(),
    }));
    let [fill, stroke] = [(shape.fill.is_some(), "fill"), (shape.stroke.is_some(), "stroke")]
        .map(|it| if it.0 { it.1 } else { "" });
    format!("{out}\\pgfusepathq{fill}{stroke}\\endpgfscope\n")
}
