//! Predict's questions, against the trace.

use super::captions::text_of;
use super::reasons::words;
use super::{assert_sound, points, problem, record, viewport};
use crate::exhibits::interactive::Interactive;
use crate::exhibits::predict::Asked;
use crate::exhibits::predict::questions::{Question, question};
use crate::exhibits::predict::wiring::{Outcome, follow_guess};
use crate::exhibits::prose::{Prose, Say};
use crate::exhibits::{Exhibit, Moment};
use crate::paper::{Column, Move, Phase};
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
                assert_eq!(asked.tell(0, &viewport).ids()[0] == Say::Right, guess == answer);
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

/// The caption once this choice has been made.
fn verdict(p: u32, word: &str, id: &str, choice: &str) -> String {
    let problem = problem(p, word);
    let step = problem.watched().unwrap().trace.find(id).unwrap();
    let choices = question(&problem.watched().unwrap(), step).unwrap().choices;
    let guess = choices.iter().find(|it| it.0 == choice).unwrap().1;
    Asked::open(&problem, step, Some(guess)).unwrap().description(0).to_string()
}

#[test]
fn a_tie_is_no_gain() {
    let tie = "The answer is no: climbing only ties.";
    assert_eq!(
        verdict(4, "a^-2 t a^4", "top", "No"),
        format!("Correct. {tie} Turning on level 2 takes 6 steps, and on level 1 it takes 6.")
    );
    assert!(
        verdict(3, "a^-2 t a^6", "top", "Yes")
            .starts_with(&format!("Not quite. {tie} You chose “Yes”."))
    );
}

#[test]
fn each_choice_is_right_somewhere_and_its_verdict_names_it() {
    let verdicts = [
        ("The left one", &[Say::LeftCheaper, Say::KeepLeft][..]),
        ("The right one", &[Say::RightCheaper, Say::KeepRight]),
        ("They cost the same", &[Say::CostTheSame]),
        ("Both", &[Say::KeepTheTwo]),
        ("Yes", &[Say::ClimbingWins, Say::LowerWins]),
        ("No", &[Say::ClimbingTies, Say::ClimbingLoses, Say::LowerTies, Say::LowerLoses]),
    ];
    let mut unsaid = Vec::from_iter(verdicts.iter().flat_map(|it| it.1));
    for problem in [2, 3, 4].into_iter().flat_map(|p| words(p, 60, 30)) {
        let watch = problem.watched().unwrap();
        for step in watch.first_from(Phase::PartTwo)..watch.step_count() {
            let Some(Question { choices, answer, .. }) = question(&watch, step) else { continue };
            let ids = Asked::open(&problem, step, Some(answer))
                .unwrap()
                .tell(0, &Default::default())
                .ids();
            let fitting = verdicts.iter().find(|it| it.0 == choices[answer as usize].0).unwrap().1;
            assert!(ids[0] == Say::Right && fitting.contains(&ids[1]), "{ids:?}");
            unsaid.retain(|&&id| id != ids[1]);
        }
    }
    assert!(unsaid.is_empty(), "{unsaid:?}");
}

#[test]
fn the_verdict_on_a_height_does_not_give_the_next_answer_away() {
    let (viewport, mut checked) = (viewport(1230.0, 480.0, View::Auto), 0);
    for problem in [2, 3, 4].into_iter().flat_map(|p| words(p, 200, 30)) {
        let watch = problem.watched().unwrap();
        for step in watch.first_from(Phase::Top)..watch.first_from(Phase::Restore) - 1 {
            let asked = Asked::open(&problem, step, Some(0)).unwrap();
            let scene = asked.draw(Moment::at_rest(0), &viewport).scene;
            let has_bar = |level: i32| {
                scene.shapes.iter().any(|shape| shape.key == Key::of("bar").nth(level.into()))
            };
            let next = watch.level_of(watch.row_of(watch.step(step + 1).action)).0;
            let best = watch.trace.climb().best_after(watch.step(step).action).unwrap();
            let best = watch.level_of(best.row + usize::from(best.hill != 0)).0;
            assert_eq!([best, next + 1, next].map(has_bar), [true, true, false]);
            let says =
                |words: &str| scene.shapes.iter().any(|shape| text_of(shape).contains(words));
            assert!(says("best so far") && !says("shortest"));
            checked += 1;
        }
    }
    assert!(checked > 50, "{checked}");
}
