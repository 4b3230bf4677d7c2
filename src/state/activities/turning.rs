//! The two topics that turn the graph: its sheets, and the triangle of two words.

use super::{Behaviour, Opened};
use crate::exhibits::equation::Equation;
use crate::exhibits::explore::sheets::Sheets;
use crate::exhibits::explore::triangle::Triangle;
use crate::settings::{Name, SIDE_ON, Settings, Topic};
use crate::state::State;
use crate::state::control::{Control, button, group, slider};
use crate::state::gestures::Grip;
use crate::state::keys::step_of;
use kurbo::Point;
use std::rc::Rc;

const FIRST_ANGLE: u32 = 30;
const FATTEST: u32 = 30;

pub(super) enum Turning {
    Sheets,
    TwoWords,
}

fn angle(state: &State) -> i32 {
    state.settings.angle().unwrap_or(FIRST_ANGLE) as i32
}

fn turn_to(state: &mut State, degrees: i32) {
    state.change(&[(Name::Angle, &degrees.clamp(0, SIDE_ON as i32).to_string())]);
}

pub(super) fn turn_slider(angle: i32) -> Control {
    slider("Turn", [0, angle, SIDE_ON as i32], format!("{angle}°"), turn_to)
}

/// Two words that climb n levels, on two sheets that part at the ground.
fn fat_triangle(state: &State, n: u32) -> Settings {
    let words = [format!("t^{n} a t^-{n}"), format!("a t^{n}")];
    let p = state.problem.p().unwrap_or(2).to_string();
    let stock = [(Name::Word, &*words[0]), (Name::Word2, &words[1]), (Name::P, &p)];
    state.in_own_letters(&Settings::default().with(&stock))
}

/// The n of the fat triangle that is on the screen, if one is.
fn fatness(state: &State) -> Option<u32> {
    let n =
        state.settings[Name::Word2].rsplit(|it: char| !it.is_ascii_digit()).next()?.parse().ok()?;
    (!fat_triangle(state, n).differs(&state.settings, &[Name::Word, Name::Word2])).then_some(n)
}

fn fatten(state: &mut State) {
    let next = fat_triangle(state, fatness(state).filter(|&n| n < FATTEST).map_or(3, |n| n + 1));
    state.change(
        &[Name::Word, Name::Word2, Name::P, Name::Relation].map(|name| (name, &next[name])),
    );
}

impl State {
    /// The equation, if the picture compares two of its sides.
    pub(in crate::state) fn drawn_equation(&self) -> Option<&Equation> {
        let is_in_two_words =
            self.settings.activity().1 == Some(Topic::TwoWords) && !self.settings.has(Name::Word2);
        self.problem.equation.as_ref().filter(|_| is_in_two_words || self.problem.p().is_none())
    }
}

impl Behaviour for Turning {
    fn open(&self, state: &State) -> Opened {
        let problem = state.problem.elder()?;
        Ok(match (self, state.drawn_equation()) {
            (Self::Sheets, _) => Rc::new(Sheets::open(problem)?),
            (Self::TwoWords, Some(equation)) => Rc::new(Triangle::of_equation(problem, equation)?),
            (Self::TwoWords, None) => {
                Rc::new(Triangle::open(problem, &state.settings[Name::Word2])?)
            }
        })
    }

    fn controls(&self, state: &State) -> Vec<Control> {
        let turn = turn_slider(angle(state));
        if matches!(self, Self::Sheets) || state.drawn_equation().is_some() {
            return vec![turn];
        }
        let second = Control::Field(state.field(Name::Word2, "Second word"));
        let name = fatness(state).map_or("Fat triangle".into(), |n| format!("Fatter (n = {n})"));
        vec![group("group grows", vec![second, button(&name, "", fatten).into()]), turn]
    }

    fn turn(&self, state: &State) -> f64 {
        f64::from(angle(state)) / f64::from(SIDE_ON)
    }

    fn key(&self, state: &mut State, key: &str) -> bool {
        let by = step_of(key).filter(|_| key.starts_with("Arrow"));
        by.inspect(|by| turn_to(state, angle(state) + 3 * by)).is_some()
    }

    /// A drag across half of the picture turns it all the way.
    fn grip(&self, state: &State, from: Point) -> Option<Grip> {
        let (start, rate) =
            (f64::from(angle(state)), 2.0 * f64::from(SIDE_ON) / state.viewport().width);
        let follow = move |state: &mut State, to: Point| {
            turn_to(state, (start + (to.x - from.x) * rate).round() as i32)
        };
        Some(Grip { follow: Rc::new(follow), is_upright: false })
    }
}
