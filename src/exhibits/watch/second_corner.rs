//! What the second corner gains: the geodesic as a sum, against the best path without that corner.

use super::Watch;

use crate::{Element, Letter};

/// Longer numbers are written by their two ends.
const MOST_DIGITS: usize = 12;

/// A run of a path: `edges` edges to the right on `level`, which add `edges · p^level` to x.
#[derive(Clone, Copy)]
pub(super) struct Term {
    pub level: i32,
    pub edges: i32,
    /// The index of its first letter.
    pub start: usize,
}

/// Words, levels and sums are the user's, even where the machine works on the inverse.
pub(super) struct SecondCorner {
    /// The best path that keeps only the corner at U, in the machine's direction.
    pub rival: Vec<Letter>,
    /// The geodesic's first vertex at a second corner, also in the machine's direction.
    pub parting: usize,
    /// The runs of the geodesic, and those of the rival.
    pub terms: [Vec<Term>; 2],
    /// The x of E, with its sign.
    pub total: String,
    /// If the geodesic goes both ways: the size of what goes towards E, and of what goes back.
    pub change: Option<[String; 2]>,
}

impl SecondCorner {
    /// `None` if one corner does as well.
    pub fn of(watch: &Watch) -> Option<Self> {
        let rival = watch.trace.climb().best_through_u(watch.p()).letters();
        if rival.len() == watch.geodesic.len() {
            return None;
        }
        let (p, geodesic) = (watch.p(), watch.trace.geodesic());
        let x = |letters: &[Letter]| Element::from_letters(p, letters).x_text(MOST_DIGITS);
        let total = x(geodesic);
        let towards = if total.starts_with('−') { Letter::AInv } else { Letter::A };
        let size_of = |way: Letter| {
            let kept = geodesic.iter().filter(|&&letter| letter.is_t() || letter == way);
            x(&Vec::from_iter(kept.map(|&letter| if letter.is_t() { letter } else { Letter::A })))
        };
        let change = geodesic
            .contains(&towards.inverse())
            .then(|| [towards, towards.inverse()].map(size_of));
        let shown_rival = watch.as_shown(watch.trace.steps().len() - 1, &rival);
        let shared =
            watch.geodesic.iter().zip(&watch.u).take_while(|(one, other)| one == other).count();
        let parting =
            shared + watch.geodesic[shared..].iter().position(|&letter| letter == Letter::T)? + 1;
        Some(Self { terms: [terms(geodesic), terms(&shown_rival)], rival, parting, total, change })
    }

    pub fn is_leftward(&self) -> bool {
        self.total.starts_with('−')
    }

    /// Whether a run goes against the sum.
    pub fn is_change(&self, term: &Term) -> bool {
        (term.edges < 0) != self.is_leftward()
    }

    /// Where E lies, as markup.
    pub fn place_of_end(&self) -> String {
        let side = if self.is_leftward() { "left" } else { "right" };
        format!("${}$ {side} of $S$", self.total.trim_start_matches('−'))
    }
}

fn terms(letters: &[Letter]) -> Vec<Term> {
    let (mut terms, mut level, mut start) = (Vec::new(), 0, 0);
    for run in letters.chunk_by(|one, next| one == next) {
        let edges = run[0].sign() * run.len() as i32;
        if run[0].is_t() {
            level += edges;
        } else {
            terms.push(Term { level, edges, start });
        }
        start += run.len();
    }
    terms
}
