//! Something to put on the stage, and what can be asked about its steps.

use super::plain_data::{OutlineLine, Quiz, StepWords, to_js};
use crate::paper::Phase;
use crate::scene::Subject;
use crate::scene::explore::growth::Growth;
use crate::scene::walk::Walk;
use crate::scene::watch::Watch;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

pub(super) enum Kind {
    Watch(Rc<Watch>),
    Walk(Walk),
    Growth(Growth),
    /// Anything that has only pictures and captions.
    Still(Box<dyn Subject>),
}

/// A subject of any kind. A question that its kind cannot answer gets an empty answer.
#[wasm_bindgen]
pub struct Show(pub(super) Kind);

#[wasm_bindgen]
impl Show {
    /// At least 1.
    #[wasm_bindgen(getter, js_name = stepCount)]
    pub fn step_count(&self) -> usize {
        self.subject().step_count()
    }

    /// A step's caption, and its picture in words.
    #[wasm_bindgen(unchecked_return_type = "import('../src/wasm-types').StepWords")]
    pub fn words(&self, step: usize) -> JsValue {
        let step = self.within(step);
        to_js(&StepWords::new(&self.subject().caption(step), &self.subject().description(step)))
    }

    /// The id of a step of the run.
    pub fn id(&self, step: usize) -> Option<String> {
        Some(self.run()?.trace.id(self.within(step)))
    }

    /// The step of the run that has this id.
    pub fn find(&self, id: &str) -> Option<usize> {
        self.run()?.trace.find(id)
    }

    /// The length of the word that the machine holds.
    #[wasm_bindgen(js_name = wordLength)]
    pub fn word_length(&self, step: usize) -> u32 {
        self.run().map_or(0, |run| {
            let lengths = run.trace.lengths();
            let is_following_u = (Phase::PartTwo..Phase::Restore)
                .contains(&run.trace.steps()[self.within(step)].phase);
            lengths[if is_following_u { run.first_from(Phase::PartTwo) } else { self.within(step) }]
        })
    }

    /// The lines of the algorithm's outline.
    #[wasm_bindgen(unchecked_return_type = "import('../src/wasm-types').OutlineLine[]")]
    pub fn outline(&self) -> JsValue {
        let lines = self.run().map(Watch::outline).unwrap_or_default().into_iter();
        let lines = lines.map(|(title, steps)| OutlineLine {
            title: (&title).into(),
            start: steps.start as u32,
            end: steps.end as u32,
        });
        to_js(&lines.collect::<Vec<_>>())
    }

    /// The question to ask before a step, if it is a key move.
    #[wasm_bindgen(unchecked_return_type = "import('../src/wasm-types').Quiz | undefined")]
    pub fn question(&self, step: usize) -> JsValue {
        self.run()
            .and_then(|run| run.question(step))
            .map_or(JsValue::UNDEFINED, |question| to_js(&Quiz::from(question)))
    }

    /// Whether a walk has reached E.
    #[wasm_bindgen(getter, js_name = hasArrived)]
    pub fn has_arrived(&self) -> bool {
        matches!(&self.0, Kind::Walk(walk) if walk.has_arrived())
    }

    /// Growth's table: each count, then its ratio.
    pub fn table(&self) -> Vec<String> {
        match &self.0 {
            Kind::Growth(growth) => growth.table().into_iter().flatten().collect(),
            _ => Vec::new(),
        }
    }

    pub(super) fn subject(&self) -> &dyn Subject {
        match &self.0 {
            Kind::Watch(watch) => &**watch,
            Kind::Walk(walk) => walk,
            Kind::Growth(growth) => growth,
            Kind::Still(subject) => &**subject,
        }
    }

    pub(super) fn within(&self, step: usize) -> usize {
        step.min(self.step_count() - 1)
    }

    fn run(&self) -> Option<&Watch> {
        if let Kind::Watch(watch) = &self.0 { Some(watch) } else { None }
    }
}
