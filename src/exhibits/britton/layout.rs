//! All of a step that does not change while it moves: which letters are drawn, and where.

use super::{Pinches, Reduction, Step};
use crate::Letter;
use crate::britton::Pinch;
use crate::exhibits::parts::bands::Bands;
use crate::exhibits::parts::word_line::WordLine;
use crate::exhibits::prose::Prose;
use crate::exhibits::viewport::Viewport;
use crate::scene::Scene;
use crate::sheet::Level;
use crate::sheet::branching::{Lines, Pose, Stage};
use kurbo::Rect;
use std::ops::Range;

/// Of a word with more t letters than this, only a part is drawn.
const MOST_CROSSINGS: usize = 24;
/// In such a word, so many t letters are drawn on either side of a pinch or a turn.
const CONTEXT: usize = 4;
/// The room that the key brick and its letters take.
const KEY_HEIGHT: f64 = 104.0;

pub(super) fn fits(word: &[Letter]) -> bool {
    word.iter().filter(|letter| letter.is_t()).count() <= MOST_CROSSINGS
}

/// The letters from just after the t before `crossings` to just before the one after them.
fn letters_round(word: &[Letter], crossings: Range<usize>) -> Range<usize> {
    let nth = |count| (0..word.len()).filter(|&at| word[at].is_t()).nth(count);
    let start = crossings.start.checked_sub(1).and_then(nth).map_or(0, |at| at + 1);
    start..nth(crossings.end).unwrap_or(word.len())
}

/// A word, and the part of it that is drawn.
pub(super) struct Shown {
    pub word: Vec<Letter>,
    pub part: Range<usize>,
    /// The path of that part, in the stage.
    pub path: usize,
    /// The letters of a turn or a pinch, or what the pinch has become.
    pub marked: Range<usize>,
}

impl Shown {
    fn from_start(word: Vec<Letter>) -> Self {
        Self { part: letters_round(&word, 0..MOST_CROSSINGS), word, path: 0, marked: 0..0 }
    }

    /// Marks the t letter that has `place` before it, the next, and what lies between them.
    fn turning_at(word: Vec<Letter>, place: usize) -> Self {
        let context = if fits(&word) { MOST_CROSSINGS } else { CONTEXT };
        let part = letters_round(&word, place.saturating_sub(context)..place + 2 + context);
        let inner = letters_round(&word, place + 1..place + 1);
        Self { word, part, path: 0, marked: inner.start - 1..inner.end + 1 }
    }

    pub fn letters(&self) -> &[Letter] {
        &self.word[self.part.clone()]
    }

    pub fn is_whole(&self) -> bool {
        self.part.len() == self.word.len()
    }

    /// The marked letters, as edges of its path.
    pub fn marked_edges(&self) -> Range<usize> {
        self.marked.start - self.part.start..self.marked.end - self.part.start
    }
}

pub(super) struct Layout {
    pub step: Step,
    pub viewport: Viewport,
    pub bands: Bands,
    /// For the key brick, if there is room.
    pub key: Option<Rect>,
    pub tree: Rect,
    pub stage: Stage,
    /// `None` for a bare wall.
    pub word: Option<Shown>,
    /// The word before a pinch, or the reduced word that a geodesic beats.
    pub earlier: Option<Shown>,
}

impl Layout {
    /// Whether any of the word's path is behind a wall.
    pub fn hides_path(&self) -> bool {
        let Some(Shown { path, .. }) = self.word else { return false };
        let pose = Pose { window: &self.stage.window, paths: &[path], spread: 1.0, lit: None };
        let walls = self.stage.draw_walls(&mut Scene::default(), &pose);
        self.stage.plot(&pose, path, 0.0, &walls).is_partly_hidden(pose.window.bounds)
    }

    pub fn new(pinches: &Pinches, step: Step, viewport: Viewport) -> Self {
        let (mut earlier, mut word) = words(pinches, step);
        // One camera serves from the first word that fits to the last, so that nothing jumps.
        let is_steady = step <= Step::Verdict && earlier.iter().chain(&word).all(Shown::is_whole);
        let steady = pinches.reduction.as_ref().filter(|_| is_steady).map(first_and_last);
        let mut paths: Vec<&[Letter]> = steady.iter().flatten().map(Vec::as_slice).collect();
        for (shown, path) in word.iter_mut().chain(&mut earlier).zip(paths.len()..) {
            shown.path = path;
        }
        paths.extend(word.iter().chain(&earlier).map(Shown::letters));
        let framed = if steady.is_some() { 2 } else { paths.len() };
        let skipped = word.iter().flat_map(|shown| &shown.word[..shown.part.start]);
        let start = Level(skipped.map(|letter| letter.rise()).sum());
        let lines = Lines::of(pinches.problem.exponents(), start, &paths);

        let bands = match word.as_ref().filter(|_| step == Step::Geodesic) {
            Some(answer) => {
                let beaten = earlier.iter().map(|earlier| WordLine::input(&earlier.word));
                Bands::for_words(
                    &viewport,
                    pinches.alphabet(),
                    &Vec::from_iter(beaten.chain([WordLine::answer(&answer.word)])),
                )
            }
            None => Bands::with_lines(&viewport, 1),
        };
        let sheet = bands.sheet;
        let column = Rect { x0: sheet.x1 - (sheet.width() * 0.22).clamp(90.0, 220.0), ..sheet };
        let key = Rect { y0: column.y1 - KEY_HEIGHT, ..column };
        let key =
            Some(key).filter(|_| column.height() >= 2.6 * KEY_HEIGHT && !viewport.is_unexplained);
        let tree = Rect { y1: key.map_or(column.y1, |key| key.y0), ..column };
        let stage = Stage::new(lines, framed, Rect { x1: tree.x0 - 6.0, ..sheet }, viewport.view);
        Self { step, viewport, bands, key, tree, stage, word, earlier }
    }
}

/// The first word that can be drawn whole, and the reduced word.
fn first_and_last(Reduction { input, trace, reduced }: &Reduction) -> [Vec<Letter>; 2] {
    let excess = input.iter().filter(|letter| letter.is_t()).count().saturating_sub(MOST_CROSSINGS);
    [
        if excess == 0 { input.clone() } else { trace.word_after(excess.div_ceil(2)) },
        reduced.clone(),
    ]
}

/// The earlier word of a step, and its own.
pub(super) fn words(pinches: &Pinches, step: Step) -> (Option<Shown>, Option<Shown>) {
    let (problem, reduction) = (&pinches.problem, pinches.reduction.as_ref());
    let word = match (step, reduction) {
        (Step::Geodesic, _) => {
            let reduced = problem.reduced();
            let Ok(geodesic) = problem.geodesic() else {
                return (None, reduced.map(Shown::from_start));
            };
            let beaten = reduced.filter(|reduced| reduced != geodesic).map(Shown::from_start);
            return (beaten, Some(Shown::from_start(geodesic.to_vec())));
        }
        (Step::Pinch(index), Some(Reduction { trace, .. })) => {
            let words = [index, index + 1].map(|count| trace.word_after(count));
            let [before, after] = round_pinch(&trace.pinches[index], words);
            return (Some(before), Some(after));
        }
        (Step::Turn, Some(reduction)) => {
            return (None, Some(round_turn(reduction.reduced.clone())));
        }
        (Step::Start | Step::Walls, Some(reduction)) => Some(reduction.input.clone()),
        (Step::Cancel, Some(reduction)) => Some(reduction.trace.word_after(0)),
        (Step::Hopf, Some(reduction)) => reduction.half(),
        (_, reduction) => reduction.map(|reduction| reduction.reduced.clone()),
    };
    (None, word.map(Shown::from_start))
}

/// A word, with the first place at which it turns back marked, if it does.
fn round_turn(word: Vec<Letter>) -> Shown {
    let crossings: Vec<Letter> = word.iter().copied().filter(|letter| letter.is_t()).collect();
    match crossings.windows(2).position(|pair| pair[0] != pair[1]) {
        Some(place) => Shown::turning_at(word, place),
        None => Shown::from_start(word),
    }
}

/// The words before and after a pinch.
fn round_pinch(&Pinch { place, .. }: &Pinch, [before, after]: [Vec<Letter>; 2]) -> [Shown; 2] {
    let before = Shown::turning_at(before, place);
    let unseen = before.word.len() - before.part.end;
    let part = before.part.start..after.len() - unseen;
    [before, Shown { marked: letters_round(&after, place..place), word: after, part, path: 0 }]
}
