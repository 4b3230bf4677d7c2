//! What only the page asks of the trace.

use super::layout::Layout;
use super::prose::word_act;
use super::{PartOne, Watch};
use crate::Element;
use crate::Letter;
use crate::exhibits::Shot;
use crate::exhibits::interactive::{Beat, Interactive};
use crate::exhibits::parts::tip;
use crate::exhibits::viewport::{Detail, Viewport};
use crate::paper::{Phase, inverse};
use crate::scene::Scene;
use crate::sheet::{Camera, Hover};

impl Interactive for Watch {
    fn paths(&self, step: usize) -> Vec<Vec<Letter>> {
        let phase = self.step(step).phase;
        let words = match &PartOne::at(self, step, Detail::Plain) {
            Some(state) => vec![state.after.letters.clone()],
            None if phase >= Phase::Restore => {
                let rival = self.second_corner().map(|win| &win.rival);
                vec![self.geodesic.clone(), rival.unwrap_or(&self.input).clone()]
            }
            None => vec![self.u.clone()],
        };
        words.iter().map(|word| self.as_shown(step, word)).collect()
    }

    fn beats(&self, step: usize, slowly: bool, viewport: &Viewport) -> Vec<Beat> {
        let layout = self.layout(step, viewport);
        let beat = |act| Beat {
            wording: word_act(self, &layout, act),
            seconds: layout.act_time(self, act),
        };
        let mut beats: Vec<Beat> = layout.acts(self, slowly).into_iter().map(beat).collect();
        if step > 0 {
            beats[0].seconds += layout.arrival_time(&self.layout(step - 1, viewport));
        }
        beats
    }

    fn word_length(&self, step: usize) -> Option<usize> {
        let is_following_u = (Phase::PartTwo..Phase::Restore).contains(&self.step(step).phase);
        let step = if is_following_u { self.first_from(Phase::PartTwo) } else { step };
        Some(self.trace.lengths()[step] as usize)
    }

    fn watch(&self) -> Option<&Watch> {
        Some(self)
    }
}

pub(super) fn hovered_shot(
    watch: &Watch,
    scene: Scene,
    layout: &Layout,
    camera: &Camera,
    hover: Hover,
) -> Shot {
    let mut letters = match &layout.part_one {
        Some(state) => state.after.letters.clone(),
        None if watch.step(layout.step).phase >= Phase::Restore => watch.geodesic.clone(),
        None => watch.u.clone(),
    };
    let (mut points, mut origin) = (layout.relief.plot(camera, 0), None);
    if watch.is_turned_round(layout.step) {
        letters = inverse(&letters);
        points.reverse();
        origin = Some(Element::from_letters(watch.p(), &letters));
    }
    tip::shot(scene, (camera, &watch.end), (&letters, &points), origin, Some(hover))
}
