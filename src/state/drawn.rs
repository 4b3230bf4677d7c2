//! Drawing the picture, and what is kept of it: enough to answer a gesture, and not to draw it twice.

use super::State;
use crate::exhibits::interactive::Interactive;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::{Moment, Shot};
use crate::render::theme::Inked;
use crate::scene::{Primitive, RectExt, Text};
use crate::sheet::{Hover, HoverMap, Window};
use kurbo::{Point, Rect};
use std::rc::{Rc, Weak};

pub(crate) struct Drawn {
    exhibit: Weak<dyn Interactive>,
    moment: Moment,
    viewport: Viewport,
    pub(super) window: Option<Window>,
    /// Where E is, if it is in view.
    pub(super) end: Option<Point>,
    /// The boxes and the path that answer a hover.
    boxes: Vec<Rect>,
    hover_map: Option<HoverMap>,
    /// The line of words that gives the answer.
    pub answer: Option<Rect>,
    /// What the user hovers over, in words.
    pub hovered: Option<Text>,
}

impl State {
    /// The picture as it is now.
    pub fn draw(&self) -> (Inked, Rc<Drawn>) {
        let (exhibit, moment) = (self.front().exhibit(), self.moment_to_draw());
        let Shot { scene, window, hovered, hover_map, .. } = exhibit.draw(moment, self.viewport());
        let links = scene.links.iter().map(|(rect, _)| rect);
        let end =
            scene.shapes.iter().find_map(|shape| match (shape.name?.name, &shape.primitive) {
                ("E", Primitive::Circle { centre, .. }) => Some(*centre),
                _ => None,
            });
        let drawn = Rc::new(Drawn {
            exhibit: Rc::downgrade(exhibit),
            moment,
            viewport: *self.viewport(),
            window,
            end,
            boxes: links.chain(&scene.hover_zones).copied().collect(),
            hover_map,
            answer: scene.answer,
            hovered,
        });
        self.hand.drawn.replace(Some(drawn.clone()));
        (Inked::new(scene, self.viewport().is_print), drawn)
    }

    /// Paper cannot show a motion, and so gets its end.
    fn moment_to_draw(&self) -> Moment {
        if self.is_on_paper { self.front().resting_moment() } else { self.front().moment() }
    }

    pub(super) fn drawn(&self) -> Rc<Drawn> {
        let known = self.hand.drawn.borrow().clone();
        known.filter(|drawn| drawn.is_but_for_hover(self)).unwrap_or_else(|| self.draw().1)
    }
}

impl Drawn {
    /// Whether drawing this state would give the same picture.
    pub fn shows(&self, state: &State) -> bool {
        self.is_but_for_hover(state)
            && match (self.viewport.hover, state.viewport().hover) {
                (Some(Hover::At(was)), Some(Hover::At(now))) => self.is_same_thing(was, now),
                (was, now) => was == now,
            }
    }

    fn is_but_for_hover(&self, state: &State) -> bool {
        std::ptr::addr_eq(self.exhibit.as_ptr(), Rc::as_ptr(state.front().exhibit()))
            && self.moment == state.moment_to_draw()
            && self.viewport.unhovered() == state.viewport().unhovered()
    }

    fn is_same_thing(&self, one: Point, other: Point) -> bool {
        let spot = |at| self.hover_map.as_ref()?.spot(at);
        self.boxes.iter().all(|rect| rect.covers(one) == rect.covers(other))
            && spot(one) == spot(other)
    }
}
