//! All the geodesics to E: their number, their union, and one of them at a time.

mod prose;

use crate::exhibits::interactive::Interactive;
use crate::exhibits::parts::backdrop::Backdrop;
use crate::exhibits::parts::bands::Bands;
use crate::exhibits::parts::scale_note::tag_corner;
use crate::exhibits::parts::word_line::{WordLine, draw_lines};
use crate::exhibits::problem::{Problem, Refusal};
use crate::exhibits::target::Target;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::{Exhibit, Moment, Shot};
use crate::scene::{Key, Layer, Role, Stroke};
use crate::sheet::{Branches, Plot, Relief, lettering, path};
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
    /// Whether its side walls stand in front of each other, and so are pressed flat instead.
    is_stacked: bool,
}

pub(crate) struct EveryGeodesic {
    bundle: Rc<Bundle>,
    /// From 0, in the order a < a⁻¹ < t < t⁻¹.
    index: BigUint,
    chosen: Vec<Letter>,
}

impl Bundle {
    pub fn of(problem: &Problem) -> Result<Rc<Self>, Error> {
        problem.shared(|| {
            let target = problem.target()?;
            let geodesics = Geodesics::of(&target.element)?;
            let (union, is_whole_union) = geodesics.union_walk(MOST_UNION_EDGES);
            let is_stacked = Branches::of(target.p, &target.end, &union).stacks_walls();
            Ok(Self {
                count: geodesics.count(),
                target,
                geodesics,
                union,
                is_whole_union,
                is_stacked,
            })
        })
    }
}

impl EveryGeodesic {
    /// `index` counts round from the last geodesic to the first.
    pub fn open(problem: &Problem, index: BigUint) -> Result<Self, Refusal> {
        let bundle = Bundle::of(problem)?;
        let index = index % &bundle.count;
        Ok(Self { chosen: bundle.geodesics.nth(&index).unwrap_or_default(), bundle, index })
    }
}

impl Interactive for EveryGeodesic {
    fn paths(&self, _: usize) -> Vec<Vec<Letter>> {
        vec![self.chosen.clone()]
    }
}

impl Exhibit for EveryGeodesic {
    fn compose(&self, _: Moment, viewport: &Viewport) -> Shot {
        let Bundle { target, union, is_stacked, .. } = &*self.bundle;
        let line = [WordLine { is_linked: true, ..WordLine::geodesic(&self.chosen) }];
        let bands = Bands::for_words(viewport, &target.alphabet, &line);
        let camera =
            viewport.framing(target.p, bands.sheet).overview(&[union, &self.chosen], &target.end);
        let mut sheet = Backdrop::new(&target.alphabet, viewport, camera, &target.end);
        let Backdrop { scene, camera, .. } = &mut sheet;
        let [points, union] = if *is_stacked {
            tag_corner(scene, "side walls pressed flat", 1.0);
            [&self.chosen, union].map(|word| Plot::in_front(camera.plot(word)))
        } else {
            Relief::plots(camera, &target.end, [&self.chosen, union])
        };
        union.draw_walls_sparing(scene, camera, "union", &points);
        let stroke = Stroke::solid(Role::GeodesicPale, 1.5 * path::weight(camera));
        union.behind(&points.walls).draw(
            scene,
            camera.bounds,
            Key::of("union"),
            Layer::Under,
            stroke,
        );
        path::draw_word(scene, camera, "geodesic", &points, Role::Geodesic);
        let letters = lettering::letters(camera, &self.chosen, &points, Role::Geodesic);
        draw_lines(&mut sheet.scene, &bands, &line);
        sheet.finish_with_word(&[path::ends_of(&points), letters].concat(), &self.chosen, &points)
    }
}
