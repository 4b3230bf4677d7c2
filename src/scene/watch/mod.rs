//! The run of the paper's algorithm, step by step.

mod arcs;
mod captions_part_one;
mod captions_part_two;
mod keyframe;
mod lists;
mod outline;
mod panel;
mod picture_part_one;
mod picture_part_two;
mod picture_result;
mod questions;
mod rewrite;
mod shots;

#[cfg_attr(
    not(feature = "web"),
    allow(unused_imports, reason = "only the page asks questions")
)]
pub(crate) use questions::Question;

use super::canvas::Canvas;
use super::draw::labels::{self, Places};
use super::draw::pointer::Pointable;
use super::draw::{bricks, word_line};
use super::geometry::{ease, lerp};
use super::shape::Shape;
use super::space::{Camera, Extent, Position};
use super::text::{Text, counted, signed};
use super::{Caption, Moment, Pointer, Scene, Subject, Viewport, tween};
use crate::paper::{Phase, Step, Trace, inverse};
use crate::{Alphabet, Element, Letter};
use keyframe::{Keyframe, Side};
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// The share of a step that passes before it acts, with a still camera and with a moving one.
pub(super) const SHORT_LEAD: f64 = 0.22;
pub(super) const LONG_LEAD: f64 = 0.42;

/// A trace, ready to be drawn. Geometry is always that of the word that the machine works on:
/// the inverse of a word walks the same path from its other end.
pub(crate) struct Watch {
    pub trace: Trace,
    alphabet: Alphabet,
    input: Vec<Letter>,
    u: Vec<Letter>,
    geodesic: Vec<Letter>,
    /// E. The sheet that is drawn is the one through the vertical line at E.
    end: Position,
    /// Memos, which never change what is drawn.
    keyframes: RefCell<Vec<Rc<Keyframe>>>,
    all_levels: Cell<Option<Extent>>,
}

impl Watch {
    pub fn new(p: u32, letters: &[Letter], alphabet: &Alphabet) -> Self {
        let trace = Trace::record(p, letters);
        let geodesic = trace.climb().geodesic();
        Self {
            alphabet: alphabet.clone(),
            input: trace.working_input(),
            u: trace.climb().u.letters(),
            end: Position::of(&geodesic),
            geodesic,
            trace,
            keyframes: RefCell::default(),
            all_levels: Cell::default(),
        }
    }

    fn p(&self) -> u32 {
        self.trace.p()
    }

    fn step(&self, index: usize) -> Step {
        self.trace.steps()[index]
    }

    /// Whether the step shows the user's word while the machine works on its inverse.
    fn is_turned_round(&self, step: usize) -> bool {
        self.trace.is_inverted(1) && !self.trace.is_inverted(step)
    }

    /// The sheet and all that is on it, with the step's own motion `motion` of the way through.
    fn picture(
        &self,
        frame: &Keyframe,
        camera: &Camera,
        motion: f64,
        masked: bool,
        settled: &Places,
    ) -> (Vec<Shape>, Places) {
        let mut canvas = Canvas::new(&self.alphabet);
        let level_shift = if self.is_turned_round(frame.step) { -self.end.level } else { 0 };
        bricks::draw(&mut canvas, camera, &self.end, level_shift);
        let labels = match &frame.part_one {
            Some(state) => self.draw_part_one(&mut canvas, camera, frame.step, state, motion),
            None if self.step(frame.step).phase >= Phase::Restore => {
                self.draw_result(&mut canvas, camera, frame.step, motion)
            }
            None => self.draw_part_two(&mut canvas, camera, frame.step, motion, masked),
        };
        let places = labels::draw(&mut canvas, camera.frame, &labels, settled);
        (canvas.shapes, places)
    }

    /// As [`Self::picture`], with the labels where they stand once the step is at rest.
    fn moving_picture(
        &self,
        frame: &Keyframe,
        viewport: &Viewport,
        camera: &Camera,
        motion: f64,
        masked: bool,
    ) -> Vec<Shape> {
        let mut memo = frame.places.borrow_mut();
        memo.take_if(|(lens, _)| *lens != viewport.lens);
        let (_, places) = memo.get_or_insert_with(|| {
            let at_rest = viewport.lens.over(frame.camera.clone());
            (viewport.lens, self.picture(frame, &at_rest, 1.0, masked, &Places::new()).1)
        });
        self.picture(frame, camera, motion, masked, places).0
    }

    fn scene_at_rest(&self, moment: Moment, viewport: &Viewport) -> Scene {
        let frame = self.keyframe(moment.step, viewport);
        let camera = viewport.lens.over(frame.camera.clone());
        let mut canvas = self.panel(
            &frame,
            Side::After,
            frame.focus_column(viewport.pointer),
            moment.masked,
            viewport,
        );
        canvas
            .shapes
            .append(&mut self.picture(&frame, &camera, 1.0, moment.masked, &Places::new()).0);
        let pointed = self.light_pointer(&mut canvas, &frame, &camera, viewport.pointer);
        Scene { pointed, ..Scene::new(canvas, viewport, Some(camera)) }
    }

    /// First the camera moves and the step's subject is picked out; then the step acts.
    fn scene_in_motion(&self, moment: Moment, viewport: &Viewport) -> Scene {
        let Moment { step, progress, masked } = moment;
        let (was, now) = (self.keyframe(step - 1, viewport), self.keyframe(step, viewport));
        let lead = if was.camera == now.camera { SHORT_LEAD } else { LONG_LEAD };
        let (arrival, motion) = (ease(progress, 0.0, lead), ease(progress, lead, 1.0));
        let glide = was.camera.glide(&now.camera, arrival).filter(|_| arrival < 1.0);
        let camera_of =
            |frame: &Keyframe| viewport.lens.over(glide.as_ref().unwrap_or(&frame.camera).clone());
        let camera = camera_of(&now);

        let mut picture = self.moving_picture(&now, viewport, &camera, motion, masked);
        if arrival < 1.0 {
            let leaving = self.moving_picture(&was, viewport, &camera_of(&was), 1.0, false);
            picture = tween::dissolve(leaving, picture, arrival);
        }

        let [from, to] = [&was, &now].map(|frame| frame.focus_column(Pointer::None));
        let column = if now.part_one.is_some() { lerp(from, to, arrival) } else { from };
        let panel = |frame, side| self.panel(frame, side, column, masked, viewport).shapes;
        let mut canvas = Canvas::new(&self.alphabet);
        canvas.shapes = match &now.part_one {
            Some(_) if arrival < 1.0 => {
                tween::slide(panel(&was, Side::After), panel(&now, Side::Before), arrival)
            }
            Some(_) => tween::slide(panel(&now, Side::Before), panel(&now, Side::After), motion),
            None if was.layout.panel == now.layout.panel => {
                tween::slide(panel(&was, Side::After), panel(&now, Side::After), motion)
            }
            // The sheet grows over the old panel, so that clears away first.
            None => {
                let mut shapes =
                    tween::dissolve(panel(&was, Side::After), Vec::new(), ease(arrival, 0.0, 0.1));
                shapes.extend(tween::dissolve(
                    Vec::new(),
                    panel(&now, Side::After),
                    ease(arrival, 0.8, 1.0),
                ));
                shapes
            }
        };
        canvas.shapes.append(&mut picture);
        Scene::new(canvas, viewport, Some(camera))
    }

    fn light_pointer(
        &self,
        canvas: &mut Canvas,
        frame: &Keyframe,
        camera: &Camera,
        pointer: Pointer,
    ) -> Option<Text> {
        if pointer == Pointer::None {
            return None;
        }
        let mut letters = match &frame.part_one {
            Some(state) => state.after.letters.clone(),
            None if self.step(frame.step).phase >= Phase::Restore => self.geodesic.clone(),
            None => self.u.clone(),
        };
        let (mut points, mut origin) = (camera.trace(&letters), None);
        if self.is_turned_round(frame.step) {
            letters = inverse(&letters);
            points.reverse();
            origin = Some(Element::from_letters(self.p(), &letters));
        }
        let word =
            Pointable { camera, sheet: &self.end, letters: &letters, points: &points, origin };
        word.light(canvas, pointer).map(|markup| canvas.set(&markup))
    }
}

impl Subject for Watch {
    fn step_count(&self) -> usize {
        self.trace.steps().len()
    }

    fn scene(&self, moment: Moment, viewport: &Viewport) -> Scene {
        if moment.progress >= 1.0 || moment.step == 0 {
            self.scene_at_rest(moment, viewport)
        } else {
            self.scene_in_motion(moment, viewport)
        }
    }

    fn caption(&self, step: usize) -> Caption {
        let (headline, body) = if self.step(step).phase.is_part_one() {
            self.explain_part_one(step)
        } else {
            self.explain_part_two(step)
        };
        Caption::set(&self.alphabet, &headline, &body)
    }

    fn description(&self, step: usize) -> Text {
        let level = self.end.level * if self.is_turned_round(step) { -1 } else { 1 };
        let word = match self.step(step).phase {
            Phase::Start => format!(" It spells {}.", word_line::markup(self.trace.input())),
            Phase::Result => {
                format!(" It spells the geodesic {}.", word_line::markup(self.trace.geodesic()))
            }
            phase if phase.is_part_one() => {
                " Below it, List A holds its letters and pointers.".to_owned()
            }
            _ => " Bricks are stacked along it, with distances on their top corners.".to_owned(),
        };
        let edges = counted(self.trace.lengths()[step], "edge");
        let markup = format!(
            "A sheet of bricks with a path of {edges} to $E$ on level {}.{word}",
            signed(level)
        );
        Text::set(&markup, &self.alphabet)
    }
}
