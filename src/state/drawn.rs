//! Drawing the picture, and what is kept of it: enough to answer a gesture, and not to draw it twice.

use super::State;
use crate::exhibits::interactive::Interactive;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::{Moment, Shot};
use crate::scene::{Primitive, RectExt, Scene, Text};
use crate::sheet::{Camera, Hover, Position, Spot};
use kurbo::{Point, Rect};
use std::rc::{Rc, Weak};

pub(crate) struct Drawn {
    exhibit: Weak<dyn Interactive>,
    moment: Moment,
    viewport: Viewport,
    pub(super) camera: Option<Camera>,
    /// Where E is, if it is in view.
    pub(super) end: Option<Point>,
    /// The boxes and the path that answer a hover.
    boxes: Vec<Rect>,
    path: Option<(Position, Vec<Point>)>,
    /// What the user hovers over, in words.
    pub hovered: Option<Text>,
}

impl State {
    /// The picture as it is now.
    pub fn draw(&self) -> (Scene, Rc<Drawn>) {
        let (exhibit, moment) = (self.front().exhibit(), self.front().moment());
        let Shot { scene, camera, hovered, path } = exhibit.draw(moment, self.viewport());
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
            camera,
            end,
            boxes: links.chain(&scene.hover_zones).copied().collect(),
            path,
            hovered,
        });
        self.hand.drawn.replace(Some(drawn.clone()));
        (scene, drawn)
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
            && self.moment == state.front().moment()
            && self.viewport.unhovered() == state.viewport().unhovered()
    }

    fn is_same_thing(&self, one: Point, other: Point) -> bool {
        let spot = |at| {
            let (camera, (sheet, points)) = self.camera.as_ref().zip(self.path.as_ref())?;
            Spot::at(camera, sheet, points, at)
        };
        self.boxes.iter().all(|rect| rect.covers(one) == rect.covers(other))
            && spot(one) == spot(other)
    }
}
