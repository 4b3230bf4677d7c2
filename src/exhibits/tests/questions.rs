//! Predict's questions, against the trace.

use super::reasons::words;
use super::{assert_sound, points, problem, record, viewport};
use crate::exhibits::interactive::Interactive;
use crate::exhibits::predict::Asked;
use crate::exhibits::predict::questions::{Question, question};
use crate::exhibits::predict::wiring::{Outcome, follow_guess};
use crate::exhibits::prose::Prose;
use crate::exhibits::{Exhibit, Moment};
use crate::paper::{Column, Move};
use crate::scene::Key;
use crate::sheet::View;

#[test]
fn every_move_is_asked_about_and_only_the_trace_s_own_answer_is_right() {
    let (viewport, mut kinds) = (viewport(1230.0, 480.0, View::Auto), Vec::new());
    for problem in
        [2, 3, 5].into_iter().flat_map(|p| words(p, 25, 30)).chain([problem(2, "a t a T T a t")])
    {
        let watch = problem.watched().unwrap();
        for step in 1..watch.step_count() {
            let (action, id) = (watch.trace.steps()[step].action, watch.trace.id(step));
            let moves_pointers = !watch.trace.pointer_writes(step).is_empty();
            let Some(Question { choices, answer, .. }) = question(&watch, step) else {
                assert!(!moves_pointers, "{id}");
                continue;
            };
            let kind = std::mem::discriminant(&action);
            kinds.extend((!kinds.contains(&kind)).then_some(kind));
            assert!(
                choices.len() > 1
                    && choices.iter().filter(|choice| choice.1 == answer).count() == 1
            );
            if let Move::Candidate { .. } | Move::LeaveDiagram { .. } = action {
                assert_eq!(
                    answer == 0,
                    watch.trace.lengths()[step] < watch.trace.lengths()[step - 1]
                );
            }
            for guess in choices.iter().map(|choice| choice.1) {
                let asked = Asked::open(&problem, step, Some(guess)).unwrap();
                assert_eq!(
                    asked.caption(0, &viewport).headline.to_string() == "Right.",
                    guess == answer
                );
                let scene = asked.draw(Moment::at_rest(0), &viewport).scene;
                assert_sound(&scene, &id);
                if moves_pointers {
                    let (word, outcome) = follow_guess(&watch, step, Column(guess));
                    assert!(
                        guess != answer
                            || (word, outcome)
                                == (watch.trace.word_after(step), Outcome::ReachesEnd)
                    );
                    assert!(scene.shapes.iter().any(|shape| shape.key == Key::of("guess")));
                }
            }
            if moves_pointers {
                let asked = Asked::open(&problem, step, None).unwrap();
                let scene = asked.draw(Moment::at_rest(0), &viewport).scene;
                let tile = scene
                    .shapes
                    .iter()
                    .find(|shape| shape.key == Key::of("tile").nth(answer.into()));
                assert_eq!(asked.pick(points(tile.unwrap())[0], &viewport), Some(answer), "{id}");
            }
        }
    }
    // Seven moves of pointers, and five choices of part two.
    assert_eq!(kinds.len(), 12);
}

#[test]
fn a_wrong_arrow_is_followed_to_where_it_leads() {
    let watch = record(2, "a t a t^-1 a^2 t a t^2 a t^-2");
    let follow =
        |column| follow_guess(&watch, watch.trace.find("step3.2").unwrap(), Column(column));
    // Left alone, the arrow skips the orange `a`, which adds 2 to x.
    let skipping = record(2, "a^3 t a t^2 a t^-2").trace.input().to_vec();
    assert_eq!(follow(8), (skipping, Outcome::MissesEnd));
    assert_eq!(follow(5).1, Outcome::Circles);
}
