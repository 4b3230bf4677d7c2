//! A path that leaves the wall for nothing: first face-on, and then on the turned graph.

use super::cue::Cue;
use crate::Letter;
use crate::Letter::{A, AInv, T, TInv};
use crate::exhibits::parts::backdrop::{Backdrop, turned_shot};
use crate::exhibits::parts::bands::Bands;
use crate::exhibits::parts::departure::{Departure, note_hidden};
use crate::exhibits::parts::word_line::{WordLine, draw_lines};
use crate::exhibits::viewport::Viewport;
use crate::exhibits::watch::Watch;
use crate::paper;
use crate::scene::{Key, Layer, Role, Scene, Stroke, ease, line_width, tween};
use crate::sheet::turn::{Strand, Turned};
use crate::sheet::{Branches, Level, Position, Relief, lettering, path, powers};

/// It crosses two bricks of a side wall, and then climbs behind them.
const EXAMPLE: [Letter; 8] = [A, T, A, A, TInv, AInv, T, A];
/// A longer word would bury its side trip among the rest.
const MOST_LETTERS: usize = 20;
const MOST_ROWS: i32 = 4;
/// How far round the graph is turned, from face-on at 0 to side-on at 1.
const TURN: f64 = 0.55;

pub(crate) struct Leaving {
    pub word: Vec<Letter>,
    pub geodesic: Vec<Letter>,
    /// Whether this is an example, because the user's word would not show the point.
    pub is_borrowed: bool,
}

impl Leaving {
    pub fn new(watch: &Watch, step: usize) -> Self {
        let is_part_one = watch.step(step).phase.is_part_one();
        let own = watch.trace.word_after(if is_part_one { step } else { 0 });
        let is_borrowed = watch.is_turned_round(step) || !is_one_wasted_trip(watch.p(), &own);
        let word = if is_borrowed { EXAMPLE.to_vec() } else { own };
        Self { geodesic: paper::shorten(watch.p(), &word), word, is_borrowed }
    }

    /// The word is walked to where it leaves, and then on. A geodesic follows, and the graph turns.
    pub fn draw(&self, watch: &Watch, cue: Cue, viewport: &Viewport) -> Scene {
        let end = Position::of(&self.word);
        let strands = [
            Strand::whole(&self.word, Stroke::solid(Role::Word, line_width::PATH)),
            Strand::whole(&self.geodesic, Stroke::solid(Role::Geodesic, line_width::THICK)),
        ];
        let lines = [
            WordLine::new(
                "trip",
                if self.is_borrowed { "an example" } else { "your word" },
                powers(&self.word, &[]),
                Role::Word,
            ),
            WordLine::geodesic(&self.geodesic),
        ];
        let mut scene = self.draw_face_on(watch, &end, &lines, cue, viewport);
        if cue.steady(3) > 0.0 {
            let turned =
                Turned { p: watch.p(), sheet: &end, strands: &strands, ends: &["E"], marks: &[] };
            let viewport = &Viewport { turn: TURN * ease(cue.steady(3), 0.2, 1.0), ..*viewport };
            let shapes = turned_shot(&turned, &watch.alphabet, viewport, &lines).scene.shapes;
            scene.shapes = tween::dissolve(scene.shapes, shapes, ease(cue.steady(3), 0.0, 0.2));
        }
        scene
    }

    fn draw_face_on(
        &self,
        watch: &Watch,
        end: &Position,
        lines: &[WordLine; 2],
        cue: Cue,
        viewport: &Viewport,
    ) -> Scene {
        let (bands, words) =
            (Bands::for_words(viewport, &watch.alphabet, lines), [&self.word[..], &self.geodesic]);
        let camera = viewport.framing(watch.p(), bands.sheet).overview(&words, end);
        let mut sheet = Backdrop::new(&watch.alphabet, viewport, camera, end);
        let Backdrop { scene, camera, .. } = &mut sheet;
        let relief = Relief::new(camera, end, &words);
        let [word, shortest] = [0, 1].map(|word| relief.plot(camera, word));
        let is_on = Branches::of(watch.p(), end, &self.word).vertices_on_sheet();
        let hinge = is_on.iter().position(|&is_on| !is_on).expect("the word leaves") as f64 - 1.0;

        let onward = ease(cue.steady(1), 0.15, 1.0) * (self.word.len() as f64 - hinge);
        let edges = ease(cue.steady(0), 0.0, 0.6) * hinge + onward;
        let walked = word.walked(edges);
        scene.faded(ease(cue.steady(1), 0.0, 0.2), |scene| word.draw_walls(scene, camera, "word"));
        let stroke = Stroke::solid(Role::Word, path::weight(camera));
        path::draw_in_mortar(scene, camera, "word", &walked, stroke);
        path::draw_marks(scene, camera, "word", &word.walked(edges.floor()), Role::Word);

        let shown = ease(cue.steady(2), 0.0, 0.1);
        let green = shortest.beside(camera, &word).behind(&word.walls);
        let green = green.walked(cue.of(2) * self.geodesic.len() as f64);
        scene.faded(shown, |scene| {
            let stroke = Stroke::solid(Role::Geodesic, path::weight(camera));
            green.draw(scene, camera.bounds, Key::of("geodesic"), Layer::Piece, stroke);
            lettering::draw_chevrons(scene, camera, Key::of("geodesic"), &green, |_| {
                Role::Geodesic
            });
            lines[1].draw(scene, bands.line(1));
        });
        draw_lines(scene, &bands, &lines[..1]);

        let mut labels = path::ends_of(&word);
        if let Some(departure) = Departure::find(&relief.depths_of(0), &is_on) {
            // The caption says what the note would.
            departure.mark(scene, camera, &word, "wall", ease(cue.steady(0), 0.6, 0.8));
        }
        labels.extend(lettering::letters_so_far(camera, &self.word, &word, Role::Word, edges));
        labels.extend(note_hidden(camera, &word, "wall", ease(cue.steady(1), 0.9, 1.0)));
        sheet.finish(&labels).scene
    }
}

/// Whether a short word leaves the main wall once, for no height that it does not reach there too.
/// Its steps across could then be taken on that wall, and its steps up and down left out.
fn is_one_wasted_trip(p: u32, word: &[Letter]) -> bool {
    let doubles_back = word.windows(2).any(|pair| pair[0] == pair[1].inverse());
    if word.len() > MOST_LETTERS || doubles_back {
        return false;
    }
    let Branches { tree, path, on_sheet } = Branches::of(p, &Position::of(word), word);
    let top = |is_on: bool| {
        let lines = path.iter().map(|&node| tree.nodes[node as usize]);
        lines.filter(|line| line.on_sheet == is_on).map(|line| line.level).max()
    };
    let trips = on_sheet.chunk_by(|one, next| one == next).filter(|edges| !edges[0]).count();
    let starts_on = tree.nodes[path[0] as usize].on_sheet;
    trips == 1
        && starts_on
        && top(false) <= top(true)
        && tree.levels.rows() <= MOST_ROWS
        && tree.levels.low == Level::GROUND
}
