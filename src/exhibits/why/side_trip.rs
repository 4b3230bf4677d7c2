//! A word with a side trip off the wall, and the tidy word for the same element, on the turned graph.

use super::cue::Cue;
use crate::Letter;
use crate::Letter::{A, AInv, T, TInv};
use crate::exhibits::parts::backdrop::turned_shot;
use crate::exhibits::parts::word_line::WordLine;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::watch::Watch;
use crate::paper::StandardForm;
use crate::scene::{Role, Scene, Stroke, line_width};
use crate::sheet::turn::{Strand, Turned};
use crate::sheet::{Branches, Position, powers};

/// How far round the graph is turned, from face-on at 0 to side-on at 1.
const TURN: f64 = 0.6;

/// Both words are walked the way that the step shows them.
pub(crate) struct SideTrip {
    pub word: Vec<Letter>,
    pub tidy: Vec<Letter>,
    /// The wall passes through E, or through S while the word is turned round.
    sheet: Position,
}

impl SideTrip {
    /// Takes the word of this step if it has a side trip, and otherwise gives it one.
    pub fn new(watch: &Watch, step: usize) -> Self {
        let (u, tidy) = (&watch.trace.climb().u, watch.as_shown(step, &watch.u));
        let sheet =
            if watch.is_turned_round(step) { Position::identity() } else { watch.end.clone() };
        let own = if watch.step(step).phase.is_part_one() {
            watch.trace.word_after(step)
        } else {
            watch.input.clone()
        };
        let spurs = [&[A, T, TInv, AInv][..], &[T, TInv]].map(|spur| [&own[..], spur].concat());
        let words = [own, watch.as_shown(step, &with_runs_put_off(u))].into_iter().chain(spurs);
        let word = words.into_iter().find(|word| edges_off_sheet(watch.p(), &sheet, word) > u.k);
        Self { word: word.expect("one of two neighbouring edges up leaves the wall"), tidy, sheet }
    }

    /// The graph turns, and then the word and the tidy word are walked.
    pub fn draw(&self, watch: &Watch, cue: Cue, viewport: &Viewport) -> Scene {
        // Orange is lost on a strong blue.
        let looks = [
            (
                "with a side trip",
                &self.word,
                Role::Word,
                Stroke::solid(Role::WordPale, line_width::BAND),
            ),
            ("tidy", &self.tidy, Role::Moving, Stroke::solid(Role::Moving, line_width::THICK)),
        ];
        let (mut strands, mut lines) = (Vec::new(), Vec::new());
        for ((name, letters, role, stroke), beat) in looks.into_iter().zip(1..) {
            let edges = 0..(cue.steady(beat) * letters.len() as f64).round() as usize;
            strands.push(Strand { letters, edges, stroke });
            let line = WordLine::new(name, name, powers(letters, &[]), role);
            lines.push(WordLine {
                swatch: Some(Stroke::solid(stroke.role, line_width::THICK)),
                ..line
            });
        }
        let turned = Turned {
            p: watch.p(),
            sheet: &self.sheet,
            strands: &strands,
            ends: &["E"],
            marks: &[],
        };
        let turn = TURN * (cue.of(0) - 0.45 * cue.of(3));
        turned_shot(&turned, &watch.alphabet, &Viewport { turn, ..*viewport }, &lines).scene
    }
}

/// How many `t` and `t⁻¹` edges of a word lie off the sheet through `sheet`.
fn edges_off_sheet(p: u32, sheet: &Position, word: &[Letter]) -> usize {
    let on_sheet = Branches::of(p, sheet, word).on_sheet;
    word.iter().zip(on_sheet).filter(|(letter, is_on)| letter.is_t() && !is_on).count()
}

/// The same element as u, with each run that can be put off until the last descent walked there.
fn with_runs_put_off(u: &StandardForm) -> Vec<Letter> {
    let mut climb = StandardForm { m: 0, ..u.clone() };
    let top = climb.exponents.len() - 1;
    let mut descent = Vec::new();
    for run in climb.exponents[top - u.m..top].iter_mut().rev().map(std::mem::take) {
        descent.push(TInv);
        descent.extend(vec![Letter::along(run); run.unsigned_abs() as usize]);
    }
    [climb.letters(), descent].concat()
}
