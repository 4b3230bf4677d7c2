//! A slide of words alone, and the screen on which a lesson ends.

use super::{Behaviour, Opened};
use crate::exhibits::words_alone::WordsAlone;
use crate::render::typed;
use crate::state::State;
use crate::state::control::{Control, button, group};
use std::rc::Rc;

pub(super) struct Reading;

impl Behaviour for Reading {
    fn open(&self, state: &State) -> Opened {
        let caption = typed::caption(state.words_alone());
        Ok(Rc::new(WordsAlone { caption, alphabet: state.problem.alphabet().clone() }))
    }

    fn controls(&self, state: &State) -> Vec<Control> {
        let is_last =
            state.current_slide().is_some_and(|it| it > 0 && it + 1 == state.lesson.slides.len());
        let again = button("Back to the first slide", "secondary", |state| _ = state.open_slide(0));
        vec![group("group", Vec::from_iter(is_last.then(|| again.into())))]
    }
}
