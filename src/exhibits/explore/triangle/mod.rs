//! Two words: whether they are one element, how far apart they are, and their geodesic triangle.

mod prose;

use crate::exhibits::equation::Equation;
use crate::exhibits::interactive::Interactive;
use crate::exhibits::parts::backdrop::turned_shot;
use crate::exhibits::parts::word_line::WordLine;
use crate::exhibits::problem::{Problem, Refusal};
use crate::exhibits::target::{Target, geodesic_of, length_of};
use crate::exhibits::viewport::Viewport;
use crate::exhibits::{Exhibit, Moment, Shot};
use crate::scene::{Role, Stroke, line_width};
use crate::sheet::powers;
use crate::sheet::turn::{Strand, Turned};
use crate::{Element, Letter};
use std::rc::Rc;

/// Fatness takes a distance for every pair of vertices, so it is measured up to this perimeter.
const MOST_MEASURED: usize = 240;

pub(crate) struct Triangle {
    target: Rc<Target>,
    /// Whether the second word is still to be typed.
    is_blank: bool,
    /// Each side as a word from the identity, and the vertex at which the side begins.
    sides: [(Vec<Letter>, usize); 3],
    /// The side and vertex farthest from the other two sides, and how far.
    fattest: Option<(usize, usize, u32)>,
    /// If the two words are sides of one.
    equation: Option<Equation>,
}

impl Triangle {
    pub fn open(problem: &Problem, word2: &str) -> Result<Self, Refusal> {
        let mut triangle = Self::unmeasured(problem, word2)?;
        let perimeter: usize = (0..3).map(|side| triangle.side(side).len()).sum();
        if perimeter <= MOST_MEASURED && !triangle.is_blank {
            triangle.fattest = Some(fattest(triangle.target.p, &triangle.sides));
        }
        Ok(triangle)
    }

    /// The problem's word must be the same element as the first of the sides that are compared.
    pub fn of_equation(problem: &Problem, equation: &Equation) -> Result<Self, Refusal> {
        let triangle = Self::unmeasured(problem, &equation.other_side)?;
        Ok(Self { is_blank: false, equation: Some(equation.clone()), ..triangle })
    }

    fn unmeasured(problem: &Problem, word2: &str) -> Result<Self, Refusal> {
        let mut group = problem.group.clone();
        group.reader.keep_to(problem.reading.alphabet());
        let other = &group.element(word2).map_err(Refusal::of("word2", word2))?;
        let (target, is_blank) = (problem.target()?, word2.trim_ascii().is_empty());
        let first = &target.geodesic;
        let between = geodesic_of(&target.element.inverse().times(other))?;
        let sides = [
            (first.clone(), 0),
            (geodesic_of(other)?, 0),
            ([&first[..], &between].concat(), first.len()),
        ];
        Ok(Self { target, is_blank, sides, fattest: None, equation: None })
    }

    fn side(&self, index: usize) -> &[Letter] {
        &self.sides[index].0[self.sides[index].1..]
    }
}

fn fattest(p: u32, sides: &[(Vec<Letter>, usize); 3]) -> (usize, usize, u32) {
    let mut vertices = Vec::new();
    for (side, (word, from)) in sides.iter().enumerate() {
        vertices.extend(
            (*from..=word.len())
                .map(|index| (side, index, Element::from_letters(p, &word[..index]))),
        );
    }
    let mut best = (0, 0, 0);
    for (side, index, vertex) in &vertices {
        let (back, others) =
            (vertex.inverse(), vertices.iter().filter(|(other, ..)| other != side));
        let gap = others.map(|(.., other)| length_of(&back.times(other))).min().unwrap_or(0);
        if gap > best.2 {
            best = (*side, *index, gap);
        }
    }
    best
}

impl Interactive for Triangle {
    fn paths(&self, _: usize) -> Vec<Vec<Letter>> {
        self.sides[..if self.is_blank { 1 } else { 3 }].iter().map(|side| side.0.clone()).collect()
    }
}

impl Exhibit for Triangle {
    fn compose(&self, _: Moment, viewport: &Viewport) -> Shot {
        let strokes = [
            Stroke::solid(Role::GeodesicPale, line_width::BAND),
            Stroke::solid(Role::Word, line_width::THICK),
            Stroke::dashed(Role::Text, line_width::MEDIUM),
        ];
        let names = ["$S$ to $E$:", "$S$ to $E′$:", "$E$ to $E′$:"];
        let strands = [0, 1, 2].map(|side| Strand {
            letters: &self.sides[side].0,
            edges: self.sides[side].1..self.sides[side].0.len(),
            stroke: strokes[side],
        });
        let lines = [0, 1, 2].map(|side| {
            let line = WordLine::new(
                names[side],
                names[side],
                powers(self.side(side), &[]),
                strokes[side].role.in_full(),
            );
            WordLine { swatch: Some(strokes[side]), ..line }
        });
        let mark = self
            .fattest
            .filter(|&(.., gap)| gap > 0)
            .map(|(side, index, gap)| (side, index, format!("$δ = {gap}$")));
        let sides = if self.is_blank { 1 } else { 3 };
        let turned = Turned {
            p: self.target.p,
            sheet: &self.target.end,
            strands: &strands[..sides],
            ends: &["E", "E′"][..sides.min(2)],
            marks: mark.as_slice(),
        };
        turned_shot(&turned, &self.target.alphabet, viewport, &lines[..sides])
    }
}
