//! Brick, sheet, tree: the input and its geodesic on the turning graph.

mod prose;

use crate::Letter;
use crate::exhibits::interactive::Interactive;
use crate::exhibits::parts::backdrop::turned_shot;
use crate::exhibits::parts::word_line::WordLine;
use crate::exhibits::problem::{Problem, Refusal};
use crate::exhibits::target::Target;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::{Exhibit, Moment, Shot};
use crate::scene::{Role, Stroke, line_width};
use crate::sheet::turn::{Strand, Turned};
use std::rc::Rc;

pub(crate) struct Sheets(Rc<Target>);

impl Sheets {
    pub fn open(problem: &Problem) -> Result<Self, Refusal> {
        Ok(Self(problem.target()?))
    }
}

impl Interactive for Sheets {
    fn paths(&self, _: usize) -> Vec<Vec<Letter>> {
        vec![self.0.geodesic.clone(), self.0.input.clone()]
    }
}

impl Exhibit for Sheets {
    fn compose(&self, _: Moment, viewport: &Viewport) -> Shot {
        let Target { p, alphabet, input, geodesic, end, .. } = &*self.0;
        let strands = [
            Strand::whole(input, Stroke::solid(Role::WordPale, line_width::BAND)),
            Strand::whole(geodesic, Stroke::solid(Role::Geodesic, line_width::THICK)),
        ];
        let lines = [WordLine::input(input), WordLine::geodesic(geodesic)];
        let turned = Turned { p: *p, sheet: end, strands: &strands, ends: &["E"], marks: &[] };
        turned_shot(&turned, alphabet, viewport, &lines)
    }
}
