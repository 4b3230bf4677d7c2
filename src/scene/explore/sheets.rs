//! Brick, sheet, tree: the input and its geodesic on the turning graph.

use super::turn::{Strand, Turned};
use crate::scene::canvas::Canvas;
use crate::scene::draw::word_line::WordLine;
use crate::scene::shape::{Ink, Stroke};
use crate::scene::target::Target;
use crate::scene::text::Text;
use crate::scene::{Caption, Moment, Scene, Subject, Viewport};
use std::rc::Rc;

pub(crate) struct Sheets(pub Rc<Target>);

impl Subject for Sheets {
    fn scene(&self, _: Moment, viewport: &Viewport) -> Scene {
        let Target { p, alphabet, input, geodesic, end, .. } = &*self.0;
        let strands = [
            Strand { letters: input, from: 0, stroke: Stroke::solid(Ink::Word, 6.5) },
            Strand { letters: geodesic, from: 0, stroke: Stroke::solid(Ink::Geodesic, 3.5) },
        ];
        let lines = [
            WordLine { swatch: Some(strands[0].stroke), ..WordLine::input(input) },
            WordLine::geodesic(geodesic),
        ];
        Turned { p: *p, sheet: end, strands: &strands, ends: &["E"], marks: &[] }.scene(
            Canvas::new(alphabet),
            viewport,
            &lines,
        )
    }

    fn caption(&self, _: usize) -> Caption {
        let body = format!(
            "Face-on it is a sheet of bricks. But {} rows of bricks rise from every \
             line, so side-on it is a tree, of which a few branches are drawn. The \
             brick-coloured sheet in front passes through $E$.",
            self.0.p
        );
        Caption::set(&self.0.alphabet, "Drag to turn the graph.", &body)
    }

    fn description(&self, _: usize) -> Text {
        Text::set(
            "Sheets of bricks that branch upwards like a tree, with the input and \
             the geodesic running from $S$ to $E$.",
            &self.0.alphabet,
        )
    }
}
