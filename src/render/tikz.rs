//! A scene as TikZ.

use super::latex::latex;
use super::number::decimal;
use super::palette::{Palette, ink_of};
use super::theme::{Inked, Theme};
use super::tikz_source;
use crate::scene::diagram::Diagram;
use crate::scene::{Align, Caption, Primitive, Role, Shape, Stroke, gap, type_size};
use kurbo::{PathEl, Point, Size};

/// TeX points to a pixel.
pub(super) const POINTS: f64 = 0.5;
/// Computer Modern sets wider than the fonts that the scene was laid out for.
pub(super) const TYPE_SCALE: f64 = 0.9;
/// All type is set at this size and then scaled, since Computer Modern comes in few sizes.
pub(super) const TYPE_POINTS: f64 = 10.0;
pub(super) const CREDIT: &str = "% Made by bs-geodesic. Compile with pdflatex.\n";

/// The size in pixels at which a figure fits the line of a standard LaTeX article.
pub(crate) const ARTICLE_SIZE: (f64, f64) = (670.0, 400.0);

/// A `tikzpicture`, which can be pasted elsewhere whole.
pub(crate) struct Picture {
    pub source: String,
    /// The page that it needs, in pixels.
    page: Size,
}

impl Picture {
    /// It shrinks to fit a narrower line.
    pub fn of_scene(scene: &Inked, palette: &Palette, comment: Option<&str>) -> Self {
        let source = picture(scene, palette, &comment_line(comment), command);
        Self { source, page: Size::new(scene.width, scene.height) }
    }

    /// It keeps its size, since its type is the document's, which may take a little more room.
    pub fn of_diagram(diagram: &Diagram, palette: &Palette, comment: Option<&str>) -> Self {
        let source = tikz_source::picture(diagram, palette, &comment_line(comment));
        Self { source, page: diagram.size + Size::new(0.1 * diagram.size.width, gap::LINE) }
    }

    /// With an author's words under it, in the document's own type.
    pub fn captioned(mut self, Caption { headline, body }: &Caption) -> Self {
        let lines = [headline].into_iter().cloned().chain(body.lines());
        let count: usize =
            lines.map(|line| line.wrapped(type_size::NAME, self.page.width * 0.85).len()).sum();
        let node = format!(
            "% The caption\n\\node[below=6pt,inner sep=0,align=flush left,text width={}] at (current bounding box.south) {{\\textbf{{{}}}\\par {}}};\n",
            length(self.page.width * 0.85),
            latex(headline),
            latex(body)
        );
        self.source.insert_str(self.source.len() - "\\end{tikzpicture}".len(), &node);
        self.page.height += gap::LINE * (count + 1) as f64;
        self
    }

    /// A document whose one page is the picture.
    pub fn document(&self) -> String {
        let [width, height] =
            [self.page.width, self.page.height].map(|pixels| decimal(pixels * POINTS + 12.0));
        let ams = if self.source.contains("\\mathbb") { "amssymb," } else { "" };
        format!(
            "{CREDIT}\\documentclass{{article}}\n\
             \\usepackage[paperwidth={width}pt,paperheight={height}pt,margin=5pt]{{geometry}}\n\
             \\usepackage{{{ams}tikz}}\n\
             \\pagestyle{{empty}}\n\
             \\begin{{document}}\n\
             \\parindent=0pt\n\
             {}\n\
             \\end{{document}}\n",
            self.source
        )
    }
}

fn comment_line(comment: Option<&str>) -> String {
    comment.map(|comment| format!("% {comment}\n")).unwrap_or_default()
}

/// `command` writes one shape.
pub(super) fn picture(
    scene: &Inked,
    palette: &Palette,
    comment: &str,
    command: fn(&Shape) -> String,
) -> String {
    let unit = decimal(POINTS);
    let mut out = format!(
        "\\begin{{tikzpicture}}[x={unit}pt,y=-{unit}pt,line cap=round,line join=round]\n{comment}"
    );
    for (name, digits) in palette.inks() {
        out += &format!("\\definecolor{{bsg-{name}}}{{HTML}}{{{}}}\n", digits.to_ascii_uppercase());
    }
    let [width, corner] = [length(scene.width), at(Point::new(scene.width, scene.height))];
    // Only a transformation of the canvas scales lines and type as well, and TeX does not see it.
    out += &format!(
        "\\pgfmathsetmacro\\bsgfit{{min(1,(\\linewidth-\\parindent-1pt)/{width})}}\n\
         \\useasboundingbox[scale=\\bsgfit] (0,0) rectangle {corner};\n\
         \\pgflowlevel{{\\pgftransformscale{{\\bsgfit}}}}\n"
    );
    // The document's own page is the paper, unless an author has chosen its colour.
    let is_ours = |theme| Palette::of(theme).colour(Role::Paper) == palette.colour(Role::Paper);
    if !is_ours(Theme::Light) && !is_ours(Theme::Print) {
        out += &format!("\\fill[bsg-paper] (0,0) rectangle {corner};\n");
    }
    for shape in &scene.shapes {
        out += &command(shape);
    }
    out + "\\end{tikzpicture}"
}

fn at(place: Point) -> String {
    format!("({},{})", decimal(place.x), decimal(place.y))
}

pub(super) fn length(pixels: f64) -> String {
    decimal(pixels * POINTS) + "pt"
}

/// The options that give a stroke its width and dashes.
pub(super) fn pen(stroke: Stroke) -> Vec<String> {
    let pattern = stroke.dashes().map(|dashes| {
        let pair = |pair: &[f64]| format!("on {} off {}", length(pair[0]), length(pair[1]));
        format!("dash pattern={}", Vec::from_iter(dashes.chunks(2).map(pair)).join(" "))
    });
    [format!("line width={}", length(stroke.width))].into_iter().chain(pattern).collect()
}

fn command(shape: &Shape) -> String {
    let mut options = Vec::new();
    let fill = if matches!(shape.primitive, Primitive::Text { .. }) { "text" } else { "fill" };
    options.extend(shape.fill.map(|role| format!("{fill}=bsg-{}", ink_of(role))));
    if let Some(stroke) = shape.stroke {
        options.push(format!("draw=bsg-{}", ink_of(stroke.role)));
        options.extend(pen(stroke));
    }
    options.extend((shape.opacity < 1.0).then(|| format!("opacity={}", decimal(shape.opacity))));
    let options = options.join(",");
    match &shape.primitive {
        Primitive::Path(segments) => {
            let parts = segments.iter().map(|segment| match *segment {
                PathEl::MoveTo(to) => format!("\n  {}", at(to)),
                PathEl::LineTo(to) => format!(" -- {}", at(to)),
                PathEl::CurveTo(first, second, to) => {
                    format!(" .. controls {} and {} .. {}", at(first), at(second), at(to))
                }
                PathEl::QuadTo(..) => unreachable!("every curve in a scene is cubic"),
                PathEl::ClosePath => " -- cycle".to_owned(),
            });
            format!("\\path[{options}]{};\n", parts.collect::<String>())
        }
        Primitive::Circle { centre, radius } => {
            format!("\\path[{options}] {} circle[radius={}];\n", at(*centre), length(*radius))
        }
        Primitive::Box { rect, radius } => {
            let (from, to) = (at(Point::new(rect.x0, rect.y0)), at(Point::new(rect.x1, rect.y1)));
            format!(
                "\\path[{options},rounded corners={}] {from} rectangle {to};\n",
                length(*radius)
            )
        }
        Primitive::Text { baseline, align, size, bold, text } => {
            let anchor = match align {
                Align::Start => "base west",
                Align::Middle => "base",
                Align::End => "base east",
            };
            let scale = decimal(*size * POINTS * TYPE_SCALE / TYPE_POINTS);
            let series = if *bold { "\\bfseries" } else { "" };
            let font = format!("\\fontsize{{10}}{{10}}\\sffamily{series}");
            format!(
                "\\node[{options},anchor={anchor},inner sep=0,scale={scale},font={font}] at {} {{{}}};\n",
                at(*baseline),
                latex(text)
            )
        }
    }
}
