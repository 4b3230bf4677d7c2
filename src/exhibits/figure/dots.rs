//! What a figure marks on its vertices: its points, the ends of its paths, and a ball.

use super::layout::Layout;
use super::{Figure, MOST_LABELLED};
use crate::scene::diagram::{Item, Mark, Place};
use crate::scene::{PointName, Shape};

/// Whether TikZ takes this as the name of a coordinate, and it is not that of the legend's nodes.
fn is_coordinate_name(name: &str) -> bool {
    let is_plain = name.chars().all(|it| it.is_ascii_alphanumeric() || "_'".contains(it));
    is_plain && !name.is_empty() && name != "entry"
}

impl Layout {
    /// Returns where they are. Also notes the landmarks, whether they are on show or not.
    pub fn draw_dots(&mut self, figure: &Figure) -> Vec<Place> {
        let (landmarks, mut dots) = (&mut self.diagram.landmarks, Vec::new());
        landmarks.push(("S".into(), figure.ground().place(&Default::default())));
        for (point, at) in figure.points() {
            let is_new = |name: &String| landmarks.iter().all(|it| it.0 != *name);
            let name = point.name.clone().filter(|name| is_coordinate_name(name) && is_new(name));
            landmarks.push((name.unwrap_or_else(|| format!("point {}", point.index + 1)), at));
            dots.push(at);
            if !Self::shows(figure, at) {
                self.remarks
                    .push(format!("Point {} is beyond the levels or the span.", point.index + 1));
            }
        }
        for (order, path) in figure.request.paths.iter().enumerate() {
            let [start, end] =
                figure.ground().lines().ends(order).map(|it| figure.ground().place(it));
            landmarks.extend(
                (!path.start.is_empty()).then(|| (format!("start {}", path.index + 1), start)),
            );
            landmarks.push((format!("end {}", path.index + 1), end));
            dots.extend([start, end]);
        }
        self.add(Item::Heading("The points, and the ends of the paths".into()));
        let (mut drawn, is_behind) = (Vec::new(), self.painter.hider());
        for dot in dots.into_iter().filter(|&dot| Self::shows(figure, dot)) {
            if !drawn.contains(&dot) {
                drawn.push(dot);
                let mark =
                    if is_behind([dot; 2]).is_empty() { Mark::Point } else { Mark::HiddenPoint };
                self.add(Item::Dot(dot, mark));
                self.tag_last_dot(figure, dot);
            }
        }
        drawn
    }

    /// A point that the author calls S or E gets the `data-label` that it has in other pictures.
    fn tag_last_dot(&mut self, figure: &Figure, at: Place) {
        let Some(dot) = self.scene.shapes.last().cloned() else { return };
        let is_here = |name: &&str| {
            figure.points().any(|it| it.1 == at && it.0.name.as_deref() == Some(name))
        };
        for name in ["S", "E"].into_iter().filter(is_here) {
            let (key, name) = (dot.key.part(name), Some(PointName { name, out_of_view: false }));
            self.scene.shapes.push(Shape { key, name, ..dot.clone() });
        }
    }

    /// Rings each vertex in view that is no farther from S than the radius. Returns where they are.
    pub fn draw_ball(&mut self, figure: &Figure) -> Vec<Place> {
        let (ground, is_behind) = (figure.ground(), self.painter.hider());
        let rows = if figure.request.radius.is_some() {
            ground.vertices(MOST_LABELLED)
        } else {
            Vec::new()
        };
        let inside = rows.iter().flatten().filter(|vertex| figure.is_in_ball(vertex));
        let (seen, hidden): (Vec<_>, Vec<_>) =
            inside.map(|it| ground.place(it)).partition(|&at| is_behind([at; 2]).is_empty());
        if !hidden.is_empty() {
            self.remarks.push(format!(
                "A side wall hides {} of the ball’s vertices. A greater angle may show them.",
                hidden.len()
            ));
        }
        self.add(Item::Heading("The ball".into()));
        seen.iter().for_each(|&at| self.add(Item::Dot(at, Mark::InBall)));
        seen
    }
}
