//! An author's figure as TikZ that can be worked on by hand: named styles, named coordinates, the
//! wall's own units, and whatever fonts the document has.

use super::latex::latex;
use super::number::{decimal, push_rounded};
use super::palette::{Palette, ink_of};
use super::theme::Theme;
use super::tikz::length;
use crate::scene::diagram::{
    Bricks, BricksKind, Corner, DOT_RADIUS, Diagram, Item, LEGEND_ROW, LineKind, Mark, Naming,
    Place, RING_RADIUS, Series, arrow_size, stroke_of_hidden, stroke_of_path,
};
use crate::scene::{Role, Stroke, Text};
use kurbo::Vec2;

/// TeX's numbers end at 16,383, so a wider or farther span is counted in another unit.
const LARGEST_X: f64 = 4000.0;

struct Writer<'a> {
    diagram: &'a Diagram,
    palette: &'a Palette,
    is_print: bool,
    /// The x that is written as 0, and how much x is written as 1.
    zero: f64,
    unit: f64,
    /// The styles and the inks that have been used.
    styles: Vec<(String, String)>,
    inks: Vec<Role>,
    body: String,
}

/// A `tikzpicture`. `comment` stands inside it, so that it is kept when the picture is pasted.
pub(crate) fn picture(diagram: &Diagram, palette: &Palette, comment: &str) -> String {
    let basis = diagram.basis;
    let places = diagram.items.iter().flat_map(|item| match item {
        Item::Line(ends, _) => &ends[..],
        _ => &[],
    });
    let [left, right] =
        places.fold([f64::MAX, f64::MIN], |[left, right], it| [left.min(it.x), right.max(it.x)]);
    let width = if left < right { right - left } else { 1.0 };
    let unit = if (0.1..LARGEST_X).contains(&width) {
        1.0
    } else {
        10_f64.powf(width.log10().floor() - 1.0)
    };
    let is_far = left < right && left.abs().max(right.abs()) / unit > LARGEST_X;
    let zero = if is_far { (left / unit).ceil() * unit } else { 0.0 };
    let is_print = *palette == Palette::of(Theme::Print);
    let (styles, inks, body) = Default::default();
    let mut writer = Writer { diagram, palette, is_print, zero, unit, styles, inks, body };
    writer.write_landmarks();
    let mut heading = None;
    for item in &diagram.items {
        let start = writer.body.len();
        writer.write(item);
        match item {
            Item::Heading(text) => heading = Some(text),
            _ if writer.body.len() == start => {}
            _ => {
                _ = heading
                    .take()
                    .inspect(|it| writer.body.insert_str(start, &format!("  % {it}\n")))
            }
        }
    }

    let axis = |name: &str, Vec2 { x, y }: Vec2| {
        let [x, y] = [x, -y].map(|pixels| precise(pixels * super::tikz::POINTS) + "pt");
        format!("{name}={{({x},{y})}}")
    };
    let axes = [axis("x", basis.x * unit), axis("y", basis.level), axis("z", basis.depth)];
    let has_depth = diagram.landmarks.iter().any(|it| it.1.depth > 0.0)
        || diagram.items.iter().any(|item| match item {
            Item::Line(ends, _) => ends[0].depth > 0.0,
            Item::Path { corners, .. } => corners.iter().any(|corner| corner.0.depth > 0.0),
            _ => false,
        });
    let mut out = String::from("\\begin{tikzpicture}[\n");
    out += &format!(
        "  {}, line cap=round, line join=round,\n",
        axes[..if has_depth { 3 } else { 2 }].join(", ")
    );
    for (name, style) in &writer.styles {
        out += &format!("  {name}={{{style}}},\n");
    }
    out += "]\n";
    out += comment;
    out += match has_depth {
        true => "  % A coordinate is (x, level), or (x, level, depth) in front of the main wall.\n",
        false => "  % A coordinate is (x, level).\n",
    };
    if (zero, unit) != (0.0, 1.0) {
        out += &format!("  % Here x is counted from {zero:e}, in units of {unit:e}.\n");
    }
    for &role in &writer.inks {
        let digits = palette.colour(role)[1..].to_ascii_uppercase();
        out += &format!("  \\definecolor{{bsg-{}}}{{HTML}}{{{digits}}}\n", ink_of(role));
    }
    out + &writer.body + "\\end{tikzpicture}"
}

fn precise(number: f64) -> String {
    let mut text = String::new();
    push_rounded::<5>(&mut text, number);
    text
}

/// TikZ's name for the side of a place on which a node stands.
fn side_name(Vec2 { x, y }: Vec2) -> String {
    let name =
        |part: f64, names: [&'static str; 2]| (part != 0.0).then(|| names[usize::from(part > 0.0)]);
    Vec::from_iter([name(y, ["above", "below"]), name(x, ["left", "right"])].into_iter().flatten())
        .join(" ")
}

impl Writer<'_> {
    fn line(&mut self, line: String) {
        self.body.extend(["  ", &line, "\n"]);
    }

    fn colour(&mut self, role: Role) -> String {
        match self.palette.colour(role).as_str() {
            "#000000" => return "black".into(),
            "#ffffff" => return "white".into(),
            _ if self.inks.iter().any(|&known| ink_of(known) == ink_of(role)) => {}
            _ => self.inks.push(role),
        }
        format!("bsg-{}", ink_of(role))
    }

    /// Declares a style, unless it has been. `{}` in it stands for the colour of `role`.
    fn style(&mut self, name: &str, role: Role, options: &str) -> String {
        let key = format!("{name}/.style");
        if self.styles.iter().all(|style| style.0 != key) {
            let options = options.replace("{}", &self.colour(role));
            self.styles.push((key, options));
        }
        name.into()
    }

    fn stroke(&mut self, name: &str, stroke: Stroke) -> String {
        self.style(name, stroke.role, &format!("{{}}, {}", super::tikz::pen(stroke).join(", ")))
    }

    fn path_style(&mut self, path: usize) -> String {
        self.stroke(&format!("path {}", path + 1), stroke_of_path(path))
    }

    fn x(&self, x: f64) -> String {
        precise((x - self.zero) / self.unit)
    }

    /// `x` is a number, or the variable of a loop.
    fn on_line(x: &str, Place { level, depth, .. }: Place) -> String {
        let depth = if depth == 0.0 { String::new() } else { format!(",{}", precise(depth)) };
        format!("{x},{}{depth}", precise(level))
    }

    /// By its name, if it has one.
    fn at(&self, place: Place) -> String {
        let bare = Place { aside: Vec2::ZERO, ..place };
        let name = self.diagram.landmarks.iter().find(|it| it.1 == bare && self.is_near(bare));
        let shifts = [("xshift", place.aside.x), ("yshift", -place.aside.y)].into_iter();
        let shifts =
            shifts.filter(|it| it.1.abs() > 0.05).map(|(key, by)| format!("{key}={}", length(by)));
        let shifts = Vec::from_iter(shifts).join(",");
        let shifts = if shifts.is_empty() { shifts } else { format!("[{shifts}]") };
        format!(
            "({shifts}{})",
            name.map_or_else(|| Self::on_line(&self.x(place.x), place), |it| it.0.clone())
        )
    }

    /// Whether TeX can hold a place, which may be far outside the span.
    fn is_near(&self, place: Place) -> bool {
        let at = self.diagram.basis.show(place);
        at.x.abs().max(at.y.abs()) < 2.0 * LARGEST_X
            && ((place.x - self.zero) / self.unit).abs() < 3.0 * LARGEST_X
    }

    fn write_landmarks(&mut self) {
        for (name, place) in
            self.diagram.landmarks.iter().filter(|it| self.is_near(it.1)).collect::<Vec<_>>()
        {
            // One that is outside the picture must not stretch its box.
            let is_inside = self.diagram.size.to_rect().contains(self.diagram.basis.show(*place));
            let options = if is_inside { "" } else { "[overlay]" };
            let at = Self::on_line(&self.x(place.x), *place);
            self.line(format!("\\coordinate{options} ({name}) at ({at});"));
        }
    }

    /// A command for each of a series, in which `command` is given the x.
    fn for_each(&mut self, xs: Series, command: impl Fn(&str) -> String) {
        let all = Vec::from_iter(xs.iter().map(|x| self.x(x)));
        // TeX adds up a step with few digits, and so would drift unless that is exact.
        let is_exact = (xs.step / self.unit * 16.0).fract() == 0.0
            && ((xs.first - self.zero) / self.unit * 16.0).fract() == 0.0;
        let list = match &all[..] {
            [] => return,
            [only] => return self.line(command(only)),
            [first, second, _, _, .., last] if is_exact => format!("{first},{second},...,{last}"),
            _ => all.join(","),
        };
        self.line(format!("\\foreach \\x in {{{list}}} {}", command("\\x")));
    }

    fn edge_style(&mut self) -> String {
        self.style("graph edge", Role::Edge, "{}, line width=0.35pt")
    }

    fn write_bricks(&mut self, Bricks { left, right, joints, kind, shaded, .. }: &Bricks) {
        let outline = |writer: &Self, [from, to]: [f64; 2]| {
            let corner = |x, end: usize| format!("({})", Self::on_line(&writer.x(x), left[end]));
            let is_upright = left[0].depth == left[1].depth && writer.diagram.basis.x.y == 0.0;
            match is_upright {
                true => format!("{} rectangle {}", corner(from, 0), corner(to, 1)),
                false => format!(
                    "{} -- {} -- {} -- {}",
                    corner(from, 0),
                    corner(to, 0),
                    corner(to, 1),
                    corner(from, 1)
                ),
            }
        };
        let face = match kind {
            BricksKind::Fringe => return,
            _ if joints.step == 0.0 => Some(self.style("fine bricks", Role::Edge, "{}!30")),
            BricksKind::Main if self.is_print => None,
            BricksKind::Main => Some(self.style("wall", Role::Sheet, "{}")),
            BricksKind::Side if self.is_print => Some(self.style("side wall", Role::Text, "{}!4")),
            BricksKind::Side => Some(self.style("side wall", Role::OtherSheet, "{}")),
        };
        if let Some(face) = face {
            self.line(format!("\\fill[{face}] {};", outline(self, [left[0].x, *right])));
        }
        for &ends in shaded {
            let style = match kind {
                BricksKind::Side => self.style("shaded side", Role::Brick, "{}!88!black"),
                _ => self.style("shaded", Role::Brick, "{}"),
            };
            self.line(format!("\\fill[{style}] {};", outline(self, ends)));
        }
        let style = self.edge_style();
        self.for_each(*joints, |x| {
            format!(
                "\\draw[{style}] ({}) -- ({});",
                Self::on_line(x, left[0]),
                Self::on_line(x, left[1])
            )
        });
    }

    fn write_path(&mut self, path: usize, is_hidden: bool, corners: &[Corner]) {
        let mut style = self.path_style(path);
        if is_hidden {
            let dotted = super::tikz::pen(stroke_of_hidden(path)).join(", ");
            style += &format!(", {}", self.style("hidden", Role::Text, &dotted));
        }
        let mut lines = vec![format!("\\draw[{style}] {}", self.at(corners[0].0))];
        for &(corner, arrow) in &corners[1..] {
            let head = arrow.map_or(String::new(), |share| {
                self.declare_arrow();
                if share == 0.5 {
                    "pic[along]{arrow} ".into()
                } else {
                    format!("pic[along, pos={}]{{arrow}} ", decimal(share))
                }
            });
            let step = format!(" -- {head}{}", self.at(corner));
            match lines.last_mut().filter(|line| line.len() + step.len() < 96) {
                Some(line) => *line += &step,
                None => lines.push(format!(" {step}")),
            }
        }
        self.line(lines.join("\n  ") + ";");
    }

    fn declare_arrow(&mut self) {
        if self.styles.iter().all(|style| style.0 != "arrow/.pic") {
            let [half, wing] = [0.5, 0.48].map(|share| length(share * arrow_size(0)));
            let head = format!("\\fill ({half},0pt) -- (-{half},{wing}) -- (-{half},-{wing});");
            self.styles.push(("arrow/.pic".into(), head));
            self.styles.push(("along/.style".into(), "sloped, allow upside down".into()));
        }
    }

    fn text_style(&mut self, naming: Naming) -> String {
        let (name, font) = match naming {
            Naming::Level => ("level number", "\\scriptsize"),
            Naming::Brick => ("brick number", "\\scriptsize"),
            Naming::Word => ("word", "\\footnotesize"),
            Naming::Position => ("position", "\\scriptsize"),
            Naming::Distance => ("distance from S", "\\scriptsize\\bfseries"),
            Naming::Point => ("point name", "\\small"),
            Naming::Path(_) => ("path name", "\\small"),
            Naming::Letter(_) => ("letter", "\\footnotesize"),
        };
        let (Naming::Path(path) | Naming::Letter(path)) = naming else {
            return self.style(
                name,
                naming.role(),
                &format!("text={{}}, font={font}, inner sep=1pt"),
            );
        };
        let style = self.style(name, naming.role(), &format!("font={font}, inner sep=1pt"));
        format!("{}, {style}", self.path_style(path))
    }

    fn write_legend(&mut self, corner: Place, rows: &[Vec<(Option<usize>, Text)>]) {
        let style = self.style("legend", Role::Text, "right, text={}, font=\\footnotesize");
        for (row, entries) in rows.iter().enumerate() {
            let aside = corner.aside + Vec2::new(0.0, LEGEND_ROW * row as f64);
            let mut start = self.at(Place { aside, ..corner });
            for (path, text) in entries {
                let node = format!("node[{style}] (entry) {{{}}};", latex(text));
                let line = match path {
                    Some(path) => {
                        format!("\\draw[{}] {start} -- ++(22pt,0pt) {node}", self.path_style(*path))
                    }
                    None => {
                        let shaded = self.style("shaded", Role::Brick, "{}");
                        format!(
                            "\\fill[{shaded}] {start} +(0pt,-4pt) rectangle +(22pt,4pt) ++(22pt,0pt) {node}"
                        )
                    }
                };
                self.line(line);
                start = "([xshift=8pt]entry.east)".into();
            }
        }
    }

    fn write(&mut self, item: &Item) {
        match item {
            Item::Heading(_) => {}
            Item::Bricks(bricks) => self.write_bricks(bricks),
            Item::Line(ends, kind) => {
                let (style, [from, to]) =
                    (self.edge_style(), ends.map(|it| Self::on_line(&self.x(it.x), it)));
                let dotted = if *kind == LineKind::Stub { ", densely dotted" } else { "" };
                self.line(format!("\\draw[{style}{dotted}] ({from}) -- ({to});"));
            }
            Item::Vertices(line, xs) => {
                let style = self.style(
                    "vertex",
                    Role::Vertex,
                    "circle, fill={}, inner sep=0pt, minimum size=2.8pt",
                );
                self.for_each(*xs, |x| {
                    format!("\\node[{style}] at ({}) {{}};", Self::on_line(x, *line))
                });
            }
            Item::Path { path, is_hidden, corners } => self.write_path(*path, *is_hidden, corners),
            Item::Dot(at, mark) => {
                let (name, role, paint, radius) = match mark {
                    Mark::Point => ("point", Role::Text, "fill={}", DOT_RADIUS),
                    Mark::HiddenPoint => {
                        ("hidden point", Role::Text, "draw={}, fill=white", DOT_RADIUS - 0.5)
                    }
                    Mark::InBall => ("in ball", Role::Text, "draw={}", RING_RADIUS),
                };
                let options = format!(
                    "circle, {paint}, inner sep=0pt, minimum size={}",
                    length(2.0 * radius)
                );
                let style = self.style(name, role, &options);
                self.line(format!("\\node[{style}] at {} {{}};", self.at(*at)));
            }
            Item::Text { at, side, gap, naming, text, is_crossed } => {
                let (mut style, side) = (self.text_style(*naming), side_name(*side));
                if *is_crossed {
                    style += &format!(
                        ", {}",
                        self.style("over an edge", Role::Clearing, "fill={}, rounded corners=2pt")
                    );
                }
                let side =
                    if side.is_empty() { side } else { format!(", {side}={}", length(*gap)) };
                let is_of_wall = matches!(
                    naming,
                    Naming::Level | Naming::Word | Naming::Position | Naming::Distance
                );
                let at = if is_of_wall {
                    format!("({})", Self::on_line(&self.x(at.x), *at))
                } else {
                    self.at(*at)
                };
                self.line(format!("\\node[{style}{side}] at {at} {{{}}};", latex(text)));
            }
            Item::Legend(corner, rows) => self.write_legend(*corner, rows),
        }
    }
}
