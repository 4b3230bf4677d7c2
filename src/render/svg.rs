//! A shape as an SVG element. The live picture and the saved file both come from here.

use super::number::{decimal, push_rounded};
use super::palette::{Palette, ink_of};
use super::theme::Inked;
use crate::scene::{Align, Face, Primitive, Role, Shape, Text};
use kurbo::{PathEl, Point};

pub(crate) const SANS: &str = "'BSG Sans', Inter, 'Segoe UI', Helvetica, Arial, sans-serif";
pub(crate) const SERIF: &str =
    "'BSG Math', 'STIX Two Text', 'Times New Roman', 'Liberation Serif', serif";

/// Pixels of paper round a saved picture.
pub(crate) const MARGIN: u8 = 10;

pub(crate) type Attributes = Vec<(&'static str, String)>;

/// What every shape inherits from the root.
pub(crate) const ROOT_ATTRIBUTES: [(&str, &str); 4] = [
    ("fill", "none"),
    ("stroke-linecap", "round"),
    ("stroke-linejoin", "round"),
    ("font-family", SANS),
];

pub(crate) fn tag(primitive: &Primitive) -> &'static str {
    match primitive {
        Primitive::Path(_) => "path",
        Primitive::Circle { .. } => "circle",
        Primitive::Box { .. } => "rect",
        Primitive::Text { .. } => "text",
    }
}

/// The attributes that say where a shape is.
pub(crate) fn geometry(primitive: &Primitive) -> Attributes {
    let numbers = |pairs: &[(&'static str, f64)]| {
        pairs.iter().map(|&(name, value)| (name, decimal(value))).collect()
    };
    match primitive {
        Primitive::Path(segments) => vec![("d", path_data(segments))],
        Primitive::Circle { centre, radius } => {
            numbers(&[("cx", centre.x), ("cy", centre.y), ("r", *radius)])
        }
        Primitive::Box { rect, radius } => {
            let (width, height) = (rect.width().max(0.0), rect.height().max(0.0));
            numbers(&[
                ("x", rect.x0),
                ("y", rect.y0),
                ("width", width),
                ("height", height),
                ("rx", radius.max(0.0)),
            ])
        }
        Primitive::Text { baseline, align, size, bold, .. } => {
            let mut all: Attributes =
                numbers(&[("x", baseline.x), ("y", baseline.y), ("font-size", *size)]);
            let anchor = match align {
                Align::Start => "start",
                Align::Middle => "middle",
                Align::End => "end",
            };
            all.push(("text-anchor", anchor.to_owned()));
            all.extend(bold.then(|| ("font-weight", "600".to_owned())));
            all
        }
    }
}

/// The other attributes. With no palette, colours are the CSS variables of the live page.
pub(crate) fn paint(shape: &Shape, palette: Option<&Palette>) -> Attributes {
    let colour = |role: Role| {
        palette.map_or_else(|| ["var(--", ink_of(role), ")"].concat(), |it| it.colour(role))
    };
    let mut all = Attributes::new();
    all.extend(shape.fill.map(|role| ("fill", colour(role))));
    if let Some(stroke) = shape.stroke {
        all.extend([("stroke", colour(stroke.role)), ("stroke-width", decimal(stroke.width))]);
        all.extend(stroke.dashes().map(|dashes| {
            ("stroke-dasharray", Vec::from_iter(dashes.into_iter().map(decimal)).join(" "))
        }));
    }
    // For a single paint these look the same as `opacity`, and spare the browser a layer.
    let fading = match (&shape.primitive, shape.fill, shape.stroke) {
        (Primitive::Path(_), Some(_), None) => "fill-opacity",
        (Primitive::Path(_), None, Some(_)) => "stroke-opacity",
        _ => "opacity",
    };
    all.extend((shape.opacity < 1.0).then(|| (fading, decimal(shape.opacity))));
    if let Some(name) = shape.name {
        all.push(("data-label", name.name.to_owned()));
        all.extend(name.out_of_view.then(|| ("data-out-of-view", String::new())));
    }
    all
}

pub(crate) fn path_data(segments: &[PathEl]) -> String {
    let mut data = String::with_capacity(12 * segments.len());
    let mut write = |command: char, points: &[Point]| {
        data.push(command);
        for coordinate in points.iter().flat_map(|at| [at.x, at.y]) {
            push_rounded::<1>(&mut data, coordinate);
            data.push(' ');
        }
    };
    for segment in segments {
        match *segment {
            PathEl::MoveTo(to) => write('M', &[to]),
            PathEl::LineTo(to) => write('L', &[to]),
            PathEl::CurveTo(first, second, to) => write('C', &[first, second, to]),
            PathEl::QuadTo(control, to) => write('Q', &[control, to]),
            PathEl::ClosePath => write('Z', &[]),
        }
    }
    data
}

/// The `tspan`s of a text. Scripts move by `dy`, which more programs honour than `baseline-shift`.
pub(crate) fn spans(text: &Text, size: f64) -> Vec<(Attributes, &str)> {
    let mut drop = 0.0;
    let spans = text.spans.iter().map(|span| {
        let mut all = Attributes::new();
        all.extend((span.face != Face::Prose).then(|| ("font-family", SERIF.to_owned())));
        all.extend((span.face == Face::Variable).then(|| ("font-style", "italic".to_owned())));
        all.extend(
            (span.script.scale() < 1.0).then(|| ("font-size", decimal(size * span.script.scale()))),
        );
        all.extend(
            (span.script.drop() != drop)
                .then(|| ("dy", decimal(size * (span.script.drop() - drop)))),
        );
        drop = span.script.drop();
        (all, span.text.as_str())
    });
    spans.collect()
}

/// A standalone file, titled with `description`. `comment` must have no two hyphens together.
pub(crate) fn document(
    scene: &Inked,
    description: &Text,
    palette: &Palette,
    comment: Option<&str>,
) -> String {
    let [width, height] =
        [scene.width, scene.height].map(|side| decimal(side + f64::from(2 * MARGIN)));
    let mut root: Attributes = vec![
        ("xmlns", "http://www.w3.org/2000/svg".to_owned()),
        ("viewBox", format!("-{MARGIN} -{MARGIN} {width} {height}")),
        ("width", width),
        ("height", height),
        ("role", "img".to_owned()),
        // Or librsvg, which pandoc uses, drops the spaces between the parts of a text.
        ("xml:space", "preserve".to_owned()),
    ];
    root.extend(ROOT_ATTRIBUTES.map(|(name, value)| (name, value.to_owned())));
    let mut body = element("title", &[], &escaped(&description.to_string()));
    body.extend(comment.map(|comment| format!("\n<!-- {comment} -->")));
    body += &format!(
        "\n<rect x=\"-{MARGIN}\" y=\"-{MARGIN}\" width=\"100%\" height=\"100%\" fill=\"{}\"/>\n",
        palette.colour(Role::Paper)
    );
    for shape in &scene.shapes {
        let mut attributes = [geometry(&shape.primitive), paint(shape, Some(palette))].concat();
        let mut content = String::new();
        if let Primitive::Text { text, size, bold, .. } = &shape.primitive {
            // The file holds no fonts, so whichever one stands in is fitted to the room that ours takes.
            if text.is_measured() && text.to_string().chars().count() > 1 {
                attributes.push(("textLength", decimal(text.width_in(*size, *bold))));
                attributes.push(("lengthAdjust", "spacingAndGlyphs".to_owned()));
            }

            for (attributes, text) in spans(text, *size) {
                content += &element("tspan", &attributes, &escaped(text));
            }
        }

        body += &element(tag(&shape.primitive), &attributes, &content);
        body.push('\n');
    }
    element("svg", &root, &body) + "\n"
}

fn element(tag: &str, attributes: &[(&str, String)], content: &str) -> String {
    let mut text = format!("<{tag}");
    for (name, value) in attributes {
        text += &format!(" {name}=\"{}\"", escaped(value));
    }
    if content.is_empty() { text + "/>" } else { format!("{text}>{content}</{tag}>") }
}

pub(super) fn escaped(text: &str) -> String {
    let mut out = String::new();
    for character in text.chars() {
        match character {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            _ => out.push(character),
        }
    }
    out
}

#[test]
fn markup_in_text_stays_text() {
    assert_eq!(escaped("</text><script>\"&"), "&lt;/text&gt;&lt;script&gt;&quot;&amp;");
}
