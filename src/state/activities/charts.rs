//! The two topics that are charts: growth, and cost against word length.

use super::{Behaviour, Opened, radius_slider};
use crate::exhibits::explore::cost::Cost;
use crate::exhibits::explore::growth::Growth;
use crate::settings::{COST_LETTERS, Family, Listed, Name};
use crate::state::State;
use crate::state::control::{Control, button, slider};
use crate::word::limits::grouped;
use std::rc::Rc;

const FIRST_RADIUS: u32 = 20;
const WIDEST_SLID: i32 = 100;
const FIRST_LETTERS: u32 = 2000;
/// For each power of ten, the slider stops at these tenths of it.
const STOPS: [u32; 10] = [10, 13, 16, 20, 25, 32, 40, 50, 63, 79];

pub(super) struct GrowthChart;

fn radius(state: &State) -> u32 {
    state.settings.radius().unwrap_or(FIRST_RADIUS)
}

impl Behaviour for GrowthChart {
    fn open(&self, state: &State) -> Opened {
        Ok(Rc::new(Growth::open(state.problem.elder()?, radius(state))?))
    }

    fn controls(&self, state: &State) -> Vec<Control> {
        let radius = radius(state).max(1) as i32;
        vec![radius_slider([1, radius, WIDEST_SLID], radius.to_string())]
    }
}

pub(super) struct CostChart;

fn letters(state: &State) -> u32 {
    state.settings.letters().unwrap_or(FIRST_LETTERS)
}

fn lengthen(state: &mut State, stop: i32) {
    let stop = stop.clamp(10, 40) as u32;
    let letters = STOPS[stop as usize % 10] * 10u32.pow(stop / 10 - 1);
    state.change(&[(Name::Letters, &letters.to_string())]);
}

impl Behaviour for CostChart {
    fn open(&self, state: &State) -> Opened {
        Ok(Rc::new(Cost::open(
            state.problem.elder()?,
            state.settings.family(),
            letters(state) as usize,
        )?))
    }

    fn controls(&self, state: &State) -> Vec<Control> {
        let families = Family::ALL.iter().zip(Family::NAMES).map(|(&family, &name)| {
            let title = name[..1].to_ascii_uppercase() + &name[1..];
            button(&title, "", move |state| state.change(&[(Name::Family, name)]))
                .pressed(family == state.settings.family())
        });
        let stop = |letters: u32| (10.0 * f64::from(letters).log10()).round() as i32;
        let stops = [COST_LETTERS[0], letters(state), COST_LETTERS[1]].map(stop);
        vec![
            Control::Group { name: "Words", look: "segments", controls: families.collect() },
            slider("Letters", stops, grouped(letters(state)), lengthen),
        ]
    }
}
