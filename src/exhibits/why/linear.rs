//! Why the time is linear: three kinds of work, each on an example, and then the chart.

use super::cue::Cue;
use crate::exhibits::explore::cost::Cost;
use crate::exhibits::explore::cost::measure::Laboratory;
use crate::exhibits::viewport::{Detail, Viewport};
use crate::exhibits::watch::{OPENING, Watch};
use crate::exhibits::{Exhibit, Moment};
use crate::scene::{Scene, ease, lerp, tween};
use crate::settings::Family;
use std::cell::OnceCell;
use std::rc::Rc;

const LENGTH_CHARTED: usize = 10_000;

/// The example's steps: a move, finding that move, and a row of part two. Each is played from
/// this share of the way through, once its camera has arrived.
const STEPS: [(&str, f64); 3] = [("step3.2", 0.2), ("step3.1", 0.1), ("level.2", 0.25)];

/// Its words are traced only when it is looked at.
pub(crate) struct Linear {
    laboratory: Rc<Laboratory>,
    cost: OnceCell<Cost>,
    example: OnceCell<Watch>,
}

impl Linear {
    pub fn new(laboratory: &Rc<Laboratory>) -> Self {
        Self { laboratory: laboratory.clone(), cost: OnceCell::new(), example: OnceCell::new() }
    }

    pub fn cost(&self) -> &Cost {
        self.cost.get_or_init(|| {
            let mut cost = Cost::new(&self.laboratory, Family::Hill, LENGTH_CHARTED);
            cost.is_brief = true;
            cost
        })
    }

    pub fn draw(&self, watch: &Watch, cue: Cue, viewport: &Viewport) -> Scene {
        let (beat, share) = (cue.beat(), cue.steady(cue.beat()));
        let mut scene = self.picture(watch, beat, ease(share, 0.15, 1.0), viewport);
        if beat > 0 && share < 0.15 {
            let leaving = self.picture(watch, beat - 1, 1.0, viewport).shapes;
            scene.shapes = tween::dissolve(leaving, scene.shapes, share / 0.15);
        }
        scene
    }

    fn picture(&self, watch: &Watch, beat: usize, progress: f64, viewport: &Viewport) -> Scene {
        let Some(&(id, start)) = STEPS.get(beat) else {
            return self.cost().compose(Moment { progress, ..Moment::at_rest(0) }, viewport).scene;
        };
        let example = self.example.get_or_init(|| Watch::new(watch.p(), &OPENING, &watch.alphabet));
        let step = example.trace.find(id).expect("the opening word has this step for every p");
        let moment = Moment { progress: lerp(start, 1.0, progress), ..Moment::at_rest(step) };
        example.compose(moment, &Viewport { detail: Detail::Plain, ..*viewport }).scene
    }
}
