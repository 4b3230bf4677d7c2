//! All the geodesics to E: their number, their union, and one of them at a time.

use crate::scene::canvas::Canvas;
use crate::scene::draw::backdrop::Backdrop;
use crate::scene::draw::labels::Label;
use crate::scene::draw::route;
use crate::scene::draw::word_line::{WordLine, draw_lines, markup};
use crate::scene::layout::Layout;
use crate::scene::shape::{Ink, Layer, Stroke};
use crate::scene::target::Target;
use crate::scene::text::{Text, counted, grouped};
use crate::scene::{Caption, Moment, Scene, Subject, Viewport};
use crate::{BigUint, Error, Geodesics, Letter};
use std::rc::Rc;

/// The union can be exponentially large, so the walk that draws it stops at this length.
const MOST_UNION_EDGES: usize = 30_000;

pub(crate) struct Bundle {
    target: Rc<Target>,
    geodesics: Geodesics,
    pub count: BigUint,
    union: Vec<Letter>,
    is_whole_union: bool,
}

pub(crate) struct EveryGeodesic {
    bundle: Rc<Bundle>,
    /// From 0, in the order a < a⁻¹ < t < t⁻¹.
    index: BigUint,
    chosen: Vec<Letter>,
}

impl Bundle {
    pub fn new(target: Rc<Target>) -> Result<Self, Error> {
        let geodesics = Geodesics::of(&target.element)?;
        let (union, is_whole_union) = geodesics.union_walk(MOST_UNION_EDGES);
        Ok(Self { count: geodesics.count(), target, geodesics, union, is_whole_union })
    }
}

impl EveryGeodesic {
    /// Counts round from the last geodesic to the first.
    pub fn new(bundle: Rc<Bundle>, index: &BigUint) -> Self {
        let index = index % &bundle.count;
        Self { chosen: bundle.geodesics.nth(&index).unwrap_or_default(), bundle, index }
    }
}

impl Subject for EveryGeodesic {
    fn scene(&self, _: Moment, viewport: &Viewport) -> Scene {
        let Bundle { target, union, .. } = &*self.bundle;
        let layout = Layout::with_lines(viewport, 1, false);
        let camera =
            viewport.framing(target.p, layout.sheet).overview(&[union, &self.chosen], &target.end);
        let mut sheet = Backdrop::new(Canvas::new(&target.alphabet), viewport, camera, &target.end);
        let Backdrop { canvas, camera, .. } = &mut sheet;
        let stroke = Stroke::solid(Ink::GeodesicPale, 2.0 * route::weight(camera));
        route::draw(canvas, camera.frame, "union", Layer::Under, &camera.trace(union), stroke);
        let points = camera.trace(&self.chosen);
        route::draw_geodesic(canvas, camera, &points);
        route::draw_beads(canvas, camera, "geodesic", &points, Ink::Geodesic);
        draw_lines(
            canvas,
            &layout,
            &[WordLine { is_linked: true, ..WordLine::geodesic(&self.chosen) }],
        );
        sheet.finish_with_word(&Label::ends_of(&points), &self.chosen, &points)
    }

    fn caption(&self, _: usize) -> Caption {
        let Bundle { target, count, is_whole_union, .. } = &*self.bundle;
        let letters = counted(self.chosen.len(), "letter");
        if *count == 1_u8.into() {
            return Caption::set(
                &target.alphabet,
                "This element has exactly one geodesic.",
                &format!("No other word of {letters} reaches $E$."),
            );
        }
        let union = if *is_whole_union {
            "The pale band is all of them together."
        } else {
            "The pale band is only part of their union, which is too large to draw."
        };
        let number = grouped(&(&self.index + 1_u8).to_string());
        let body = format!(
            "The dark one is number {number} in the order $a$, $a^{{-1}}$, $t$, $t^{{-1}}$. {union}"
        );
        Caption::set(
            &target.alphabet,
            &format!("This element has {}, each of {letters}.", counted(count, "geodesic")),
            &body,
        )
    }

    fn description(&self, _: usize) -> Text {
        let markup = format!(
            "A sheet of bricks with the union of the geodesics from $S$ to $E$, and {} picked out.",
            markup(&self.chosen)
        );
        Text::set(&markup, &self.bundle.target.alphabet)
    }
}
