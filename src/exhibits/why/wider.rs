//! One word on two walls, whose bricks have different widths.

use super::cue::Cue;
use super::panels;
use crate::exhibits::parts::scale_note::note_scale;
use crate::exhibits::parts::word_line::WordLine;
use crate::exhibits::prose::grouped;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::watch::{OPENING, Watch};
use crate::scene::{Key, Label, Layer, Role, Scene, Stroke, ease, labels};
use crate::sheet::{Framing, Position, Relief, View, Wall, lettering, path, powers};
use crate::{Element, Letter, paper};

/// The word in one group.
pub(crate) struct Outcome {
    pub p: u32,
    pub x: String,
    pub geodesic: Vec<Letter>,
}

pub(crate) struct Wider {
    pub word: Vec<Letter>,
    /// The narrower wall first.
    pub outcomes: [Outcome; 2],
}

impl Wider {
    /// Of the user's word, unless that ends at the same x on both walls.
    pub fn new(watch: &Watch) -> Self {
        let of = |word: &[Letter]| Self {
            word: word.to_vec(),
            outcomes: [2, watch.p().max(3)].map(|p| Outcome {
                p,
                x: Element::from_letters(p, word).x_text(8),
                geodesic: paper::shorten(p, word),
            }),
        };
        let own = of(watch.trace.input());
        if own.outcomes[0].x == own.outcomes[1].x { of(&OPENING) } else { own }
    }

    /// The word is walked, then its ends are placed, and then its geodesics are drawn.
    pub fn draw(&self, scene: &mut Scene, watch: &Watch, cue: Cue, viewport: &Viewport) {
        let end = Position::of(&self.word);
        panels::draw_both(scene, &watch.alphabet, viewport, |scene, index, bounds, line| {
            let Outcome { p, x, geodesic } = &self.outcomes[index];
            let (framing, words) =
                (Framing { p: *p, bounds, view: View::Auto }, [&self.word[..], geodesic]);
            // The widths of bricks are the point, so true scale is kept for as long as edges show.
            let camera = Framing { view: View::TrueScale, ..framing }.overview(&words, &end);
            let shows_edges = camera.pixels_per_unit() >= 3.0 && camera.row_height() >= 15.0;
            let camera = if shows_edges { camera } else { framing.overview(&words, &end) };
            Wall::WHOLE.draw(scene, &camera, &end);
            note_scale(scene, &camera);
            let [word, shortest] = Relief::plots(&camera, &end, [&self.word, geodesic]);
            word.draw_walls(scene, &camera, "word");
            let (walked, weight) =
                (word.walked(cue.of(0) * self.word.len() as f64), path::weight(&camera));
            path::draw_in_mortar(
                scene,
                &camera,
                "word",
                &walked,
                Stroke::solid(Role::Word, weight),
            );
            scene.faded(ease(cue.steady(0), 0.9, 1.0), |scene| {
                lettering::draw_chevrons(scene, &camera, Key::of("word"), &word, |_| Role::Word);
            });
            // The word's walls hold those of a geodesic, which drops from the same S.
            let short = shortest.beside(&camera, &word).behind(&word.walls);
            let short = short.walked(cue.of(2) * geodesic.len() as f64);
            let stroke = Stroke::solid(Role::Geodesic, weight);
            scene.faded(ease(cue.steady(2), 0.0, 0.1), |scene| {
                short.draw(scene, bounds, Key::of("geodesic"), Layer::Piece, stroke);
            });

            let place =
                Label::pill(Key::of("x"), word[self.word.len()], Role::Text, &format!("$x = {x}$"));
            let place =
                place.with_dot(6.5).beside((-1.0, 1.0)).faded(ease(cue.steady(1), 0.0, 0.4));
            labels::draw(scene, bounds, &[path::ends_of(&word), vec![place]].concat());

            let title = format!("$p = {}$:  ", grouped(&p.to_string()));
            let is_short = cue.steady(2) > 0.5;
            let shown = if is_short {
                WordLine::geodesic(geodesic)
            } else {
                WordLine::new("word line", "", powers(&self.word, &[]), Role::Word)
            };
            WordLine { name: title, swatch: None, ..shown }.draw(scene, Some(line));
        });
    }
}
