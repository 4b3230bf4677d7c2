//! The mouse and the finger: what they are over, what they drag, and the lens that they move.

use super::State;
use super::drawn::Drawn;
use super::event::Spot;
use super::playback::Conditions;
use crate::exhibits::viewport::Viewport;
use crate::scene::ease;
use crate::settings::{Name, Settings};
use crate::sheet::{Hover, Lens, View};
use kurbo::Point;
use std::cell::RefCell;
use std::rc::Rc;

/// Smaller pictures are drawn at this size and scaled down.
const LEAST_SIZE: (f64, f64) = (240.0, 110.0);
const ZOOM_NOTCH: f64 = 1.6;
/// Buttons and keys zoom about this spot, which is in the wall and clear of List A.
const ZOOM_CENTRE: Spot = (0.45, 0.3);
/// In seconds.
const LENS_EASING: f64 = 0.22;
const RESCALING: f64 = 1.4;

type Follow = dyn Fn(&mut State, Point);

/// What an activity does as a drag that it has taken goes on.
#[derive(Clone)]
pub(super) struct Grip {
    pub follow: Rc<Follow>,
    /// Whether it may go up and down. Any other such swipe scrolls the host.
    pub is_upright: bool,
}

#[derive(Clone, Default)]
pub(super) struct Hand {
    pub grip: Option<Grip>,
    /// What is changing smoothly, and since when.
    easing: Option<(Easing, f64)>,
    /// A memo, which spares a gesture from drawing the picture a second time.
    pub drawn: RefCell<Option<Rc<Drawn>>>,
}

#[derive(Clone, Copy)]
enum Easing {
    Lens(Lens, Lens),
    ScaleFrom(View),
}

impl Hand {
    pub fn wake(&self) -> Option<f64> {
        self.easing.map(|_| 0.0)
    }
}

impl State {
    pub(super) fn viewport(&self) -> &Viewport {
        &self.conditions.viewport
    }

    /// As it will be once any easing has ended, with nothing hovered over.
    pub(super) fn resting_viewport(&self) -> Viewport {
        let viewport = Viewport { leaving: None, ..self.viewport().unhovered() };
        match self.hand.easing {
            Some((Easing::Lens(_, lens), _)) => Viewport { lens, ..viewport },
            _ => viewport,
        }
    }

    fn set_viewport(&mut self, viewport: Viewport) {
        self.set_conditions(Conditions { viewport, ..self.conditions });
    }

    fn point(&self, (x, y): Spot) -> Point {
        Point::new(x * self.viewport().width, y * self.viewport().height)
    }

    pub(super) fn resize(&mut self, width: f64, height: f64) {
        let growth = (LEAST_SIZE.0 / width).max(LEAST_SIZE.1 / height).max(1.0);
        let [width, height] = [width, height].map(|length| (length * growth).round());
        self.set_viewport(Viewport { width, height, ..*self.viewport() });
    }

    /// Takes the lens from the settings, and drops the hover and any drag.
    pub(super) fn start_looking(&mut self) {
        let lens = self.settings.zoom().map(Lens::from_numbers).unwrap_or_default();
        self.set_viewport(Viewport { lens, ..self.resting_viewport() });
        (self.hand.grip, self.hand.easing) = (None, None);
    }

    pub(super) fn write_zoom(&self, settings: &mut Settings) {
        let lens = Some(self.resting_viewport().lens).filter(|&lens| lens != Lens::default());
        let numbers = lens.map(|lens| lens.numbers().map(|number| number.to_string()).join(","));
        settings.set(Name::Zoom, &numbers.unwrap_or_default());
    }

    pub(super) fn hover(&mut self, spot: Option<Spot>) {
        self.set_hover(spot.map(|spot| Hover::At(self.point(spot))));
        self.outcome.is_only_motion = true;
    }

    pub(super) fn set_hover(&mut self, hover: Option<Hover>) {
        self.set_viewport(Viewport { hover, ..*self.viewport() });
    }

    /// The keyboard's letter is one of the word on show, so it does not outlast that.
    pub(super) fn leave_letter(&mut self) {
        if self.viewport().hovered_letter().is_some() {
            self.set_hover(None);
        }
    }

    pub(super) fn grip(&mut self, spot: Option<Spot>) {
        self.hand.grip = spot.and_then(|spot| self.behaviour().grip(self, self.point(spot)));
    }

    /// A drag that the activity has not taken pans the picture.
    pub(super) fn drag(&mut self, from: Spot, to: Spot) {
        self.set_hover(None);
        match self.hand.grip.clone() {
            Some(grip) => (grip.follow)(self, self.point(to)),
            None => self.pinch((to.0 - from.0, to.1 - from.1), 1.0, to),
        }
    }

    pub(super) fn tap(&mut self, spot: Spot) {
        let at = self.point(spot);
        self.set_hover(Some(Hover::At(at)));
        self.behaviour().tap(self, at);
    }

    pub(super) fn pinch(&mut self, by: Spot, factor: f64, about: Spot) {
        if let Some(lens) = self.aimed(by, factor, about) {
            self.hand.easing = None;
            self.set_viewport(Viewport { lens, leaving: None, ..*self.viewport() });
        }
    }

    pub(super) fn zoom(&mut self, notches: i32) {
        match notches {
            0 => self.ease_lens(Some(Lens::default())),
            _ => self.ease_lens(self.aimed((0.0, 0.0), ZOOM_NOTCH.powi(notches), ZOOM_CENTRE)),
        }
    }

    pub(super) fn pan(&mut self, by: Spot) {
        self.ease_lens(self.aimed(by, 1.0, ZOOM_CENTRE));
    }

    /// The lens after a pan and then a zoom. Nothing if the picture has no camera to move.
    fn aimed(&self, by: Spot, factor: f64, about: Spot) -> Option<Lens> {
        let drawn = self.drawn();
        let window = drawn.window.as_ref()?;
        let lens = self.viewport().lens.panned(window, self.point(by).to_vec2());
        Some(Lens::from_numbers(lens.zoomed(window, self.point(about), factor).numbers()))
    }

    fn ease_lens(&mut self, to: Option<Lens>) {
        if let Some(to) = to {
            self.set_viewport(Viewport { leaving: None, ..*self.viewport() });
            self.start_easing(Easing::Lens(self.viewport().lens, to));
        }
    }

    /// Bends the wall from the scale of `view` to that of the chosen view.
    pub(super) fn rescale_from(&mut self, view: View) {
        self.set_viewport(Viewport { hover: self.viewport().hover, ..self.resting_viewport() });
        self.start_easing(Easing::ScaleFrom(view));
    }

    fn start_easing(&mut self, easing: Easing) {
        self.hand.easing = Some((easing, self.conditions.now));
        self.ease();
    }

    pub(super) fn ease(&mut self) {
        let Some((easing, since)) = self.hand.easing else { return };
        let seconds = if let Easing::Lens(..) = easing { LENS_EASING } else { RESCALING };
        let share = ((self.conditions.now - since) / seconds).max(0.0);
        let mut viewport = *self.viewport();
        match easing {
            _ if share >= 1.0 || self.conditions.prefers_stillness => {
                viewport = Viewport { hover: viewport.hover, ..self.resting_viewport() };
                self.hand.easing = None;
            }
            Easing::Lens(from, to) => viewport.lens = from.lerp(to, share * (2.0 - share)),
            Easing::ScaleFrom(view) => viewport.leaving = Some((view, ease(share, 0.0, 1.0))),
        }
        self.set_viewport(viewport);
    }
}
