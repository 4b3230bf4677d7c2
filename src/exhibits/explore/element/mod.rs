//! What an element is: the walker carries a ruler, which each letter slides or stretches.

mod forms;
mod prose;
mod rulers;

use crate::exhibits::interactive::{Beat, Interactive};
use crate::exhibits::parts::backdrop::Backdrop;
use crate::exhibits::parts::bands::Bands;
use crate::exhibits::parts::word_line::{WordLine, draw_lines};
use crate::exhibits::problem::{Problem, Refusal};
use crate::exhibits::prose::Prose;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::{Exhibit, MOST_ANIMATED, Moment, Shot};
use crate::scene::{Key, Layer, Role, Stroke, ease, gap, line_width, tween};
use crate::sheet::{
    Camera, Extent, Framing, Levels, Position, Relief, Scale, View, lettering, path, powers,
};
use crate::{Alphabet, Element, Letter};
use kurbo::Rect;
use rulers::Rulers;

/// A lower picture leaves out the line of the word, and then the three forms.
const LEAST_HEIGHTS: [f64; 2] = [330.0, 250.0];

/// Step n shows the ruler after n letters. One more sums up, and two more are about the normal form.
pub(crate) struct Ruler {
    p: u32,
    alphabet: Alphabet,
    word: Vec<Letter>,
    end: Position,
    /// t⁻ⁱ aʲ tᵏ, unless it is too long to draw.
    normal_form: Option<Vec<Letter>>,
}

/// The parts of the picture, from the top down.
struct Areas {
    wall: Rect,
    rulers: Rect,
    forms: Option<Rect>,
    lines: Bands,
}

impl Areas {
    fn new(viewport: &Viewport) -> Self {
        let [has_line, has_forms] = LEAST_HEIGHTS.map(|least| viewport.height >= least);
        let lines = Bands::with_lines(viewport, has_line.into());
        let whole = Rect { x0: rulers::NAME_WIDTH, ..lines.sheet };
        let forms = Rect { x0: gap::RIM, y0: whole.y1 - forms::HEIGHT, ..whole };
        let forms = (has_forms && !viewport.picture_only).then_some(forms);
        let y1 = forms.map_or(whole.y1, |it| it.y0 - gap::NEAR);
        let rulers = Rect { y0: y1 - (0.17 * viewport.height).clamp(52.0, 92.0), y1, ..whole };
        Self { wall: Rect { y1: rulers.y0 - gap::WIDE, ..whole }, rulers, forms, lines }
    }
}

impl Ruler {
    pub fn open(problem: &Problem) -> Result<Self, Refusal> {
        let target = problem.target()?;
        Ok(Self::new(target.p, &target.input, &target.alphabet))
    }

    pub fn new(p: u32, word: &[Letter], alphabet: &Alphabet) -> Self {
        let normal_form = Element::from_letters(p, word).britton_word().ok();
        let normal_form = normal_form.and_then(|it| it.letters(MOST_ANIMATED));
        Self {
            p,
            alphabet: alphabet.clone(),
            word: word.into(),
            end: Position::of(word),
            normal_form,
        }
    }

    /// The step that follows the last letter.
    pub fn summary(&self) -> usize {
        self.word.len() + 1
    }

    fn element_after(&self, letters: usize) -> Element {
        Element::from_letters(self.p, &self.word[..letters])
    }

    /// One camera for the whole word, if that is legible at true scale with the ruler's unit in view.
    fn whole_camera(&self, framing: Framing) -> Option<Camera> {
        let levels = self.word.iter().scan(0, |level, letter| {
            *level += letter.rise();
            Some(*level)
        });
        let summit = levels.zip(1..).max().map_or(0, |(_, letters)| letters);
        let words =
            [0, summit, self.word.len()].map(|it| [&self.word[..it], &[Letter::A]].concat());
        framing.whole_at_true_scale(&words.each_ref().map(Vec::as_slice))
    }

    /// A camera that keeps to the walker, at the scale of its level.
    fn close_camera(&self, framing: Framing, letters: usize) -> Camera {
        let here = Position::of(&self.word[..letters]);
        let (reach, levels) = (
            (framing.bounds.width() / 260.0).max(1.0),
            Levels { low: here.level - 1, high: here.level + 1 },
        );
        framing.fit(
            Scale::True { unit: here.level, anchor: here },
            Extent { left: -reach, right: reach + 1.0, levels },
        )
    }

    /// The picture once the walker has gone `edges` edges, and the normal form `share` of its way.
    pub fn picture(&self, edges: f64, share: f64, viewport: &Viewport) -> Shot {
        let (areas, letters) = (Areas::new(viewport), edges.ceil() as usize);
        let (before, motion) =
            (letters.saturating_sub(1), ease(edges + 1.0 - letters as f64, 0.0, 1.0));
        let framing = Framing { view: View::Auto, ..viewport.framing(self.p, areas.wall) };
        let normal_form = self.normal_form.as_deref().filter(|_| share > 0.0);
        let whole = self.whole_camera(framing);
        let camera = whole.clone().unwrap_or_else(|| match normal_form {
            Some(form) => framing.overview(&[&self.word, form], &self.end),
            None => {
                let [from, to] = [before, letters].map(|it| self.close_camera(framing, it));
                from.glide(&to, motion).filter(|_| motion < 1.0).unwrap_or(to)
            }
        });
        let mut sheet = Backdrop::new(&self.alphabet, viewport, camera, &self.end);
        let Backdrop { scene, camera, .. } = &mut sheet;

        let [plot, form] =
            Relief::plots(camera, &self.end, [&self.word, normal_form.unwrap_or(&[])]);
        let edges = (letters as f64 - 1.0 + motion).max(0.0);
        let walked = plot.walked(edges);
        plot.draw_walls(scene, camera, "word");
        scene
            .polyline("ahead", Layer::Under, camera.bounds, &plot[before..])
            .stroke(Stroke::dashed(Role::Word, line_width::THIN))
            .fade(0.7);
        path::draw_in_mortar(
            scene,
            camera,
            "word",
            &walked,
            Stroke::solid(Role::Word, path::weight(camera)),
        );
        path::draw_marks(scene, camera, "word", &plot.walked(edges.floor()), Role::Word);
        let mut labels = path::ends_of(&plot);
        labels.extend(lettering::letters_so_far(camera, &self.word, &plot, Role::Word, edges));
        let dashes = Stroke::dashed(Role::Text, line_width::MEDIUM);
        if normal_form.is_some() {
            form.beside(camera, &plot).partway(share, camera.bounds).draw(
                scene,
                camera.bounds,
                Key::of("normal path"),
                Layer::Piece,
                dashes,
            );
        }

        if camera.is_true_to_scale() {
            let stops = [before, letters].map(|it| Position::of(&self.word[..it]));
            let rulers = Rulers {
                camera,
                area: areas.rulers,
                stops,
                motion,
                counts_from_s: whole.is_some(),
            };
            rulers.draw(scene, walked.end());
        }
        if let Some(area) = areas.forms {
            // They change as the ruler comes to rest.
            let element = self.element_after(if motion > 0.7 { letters } else { before });
            forms::draw(scene, area, &element, &self.alphabet, normal_form.map(|_| dashes));
        }
        let line =
            WordLine::new("word", "word", powers(&self.word, &[before, letters]), Role::Word);
        let is_reading = motion < 1.0 || letters < self.word.len();
        let line = match is_reading {
            true => {
                WordLine { marked: Some((before..letters, Role::Moving)), focus: before, ..line }
            }
            false => WordLine { powers: powers(&self.word, &[]), ..line },
        };
        draw_lines(scene, &areas.lines, &[WordLine { is_linked: true, ..line }]);
        sheet.finish_with_word(&labels, &self.word, &plot)
    }
}

impl Exhibit for Ruler {
    fn step_count(&self) -> usize {
        self.summary() + 1 + 2 * usize::from(self.normal_form.is_some())
    }

    fn compose(&self, Moment { step, progress, .. }: Moment, viewport: &Viewport) -> Shot {
        const LEAD: f64 = 0.2;
        let all = self.word.len() as f64;
        if step <= self.summary() {
            return self.picture((step as f64 - 1.0 + progress).clamp(0.0, all), 0.0, viewport);
        }
        let progress = if step == self.summary() + 1 { progress } else { 1.0 };
        let mut shot = self.picture(all, ease(progress, LEAD, 1.0).max(1e-9), viewport);
        // The normal form may need another camera.
        if progress < LEAD {
            let leaving = self.picture(all, 0.0, viewport).scene.shapes;
            shot.scene.shapes = tween::dissolve(leaving, shot.scene.shapes, progress / LEAD);
        }
        shot
    }
}

impl Interactive for Ruler {
    fn beats(&self, step: usize, _: bool, viewport: &Viewport) -> Vec<Beat> {
        let seconds = if step == self.summary() + 1 { 2.0 } else { 1.1 };
        vec![Beat { wording: self.tell(step, viewport), seconds }]
    }

    fn paths(&self, step: usize) -> Vec<Vec<Letter>> {
        let normal_form = self.normal_form.clone().filter(|_| step > self.summary());
        [self.word.clone()].into_iter().chain(normal_form).collect()
    }
}
