//! What the reasons claim, against search and exact elements.

use super::captions::assert_plain;
use super::{assert_sound, problem, viewport};
use crate::exhibits::explore::cost::measure::Laboratory;
use crate::exhibits::interactive::Interactive;
use crate::exhibits::problem::Problem;
use crate::exhibits::prose::{Prose, Say};
use crate::exhibits::viewport::{Detail, Viewport};
use crate::exhibits::watch::Watch;
use crate::exhibits::why::heights::{Fate, Heights};
use crate::exhibits::why::{Reason, Why};
use crate::exhibits::{Exhibit, Moment};
use crate::paper::{Column, StandardForm};
use crate::settings::Family;
use crate::sheet::View;
use crate::{Element, Letter};

/// Seeded words, as text.
pub(super) fn words(p: u32, count: u64, longest: usize) -> impl Iterator<Item = Problem> {
    (0..count).map(move |seed| {
        let mut rng = fastrand::Rng::with_seed(seed + u64::from(p) * 1000);
        let runs = (0..rng.usize(..=longest))
            .map(|_| ["a", "A", "t", "T", "t", "aaa", "AAAA"][rng.usize(..7)]);
        problem(p, &runs.collect::<String>())
    })
}

fn each_reason(problem: &Problem, mut check: impl FnMut(&Watch, usize, &Reason)) {
    let watch = problem.watched().unwrap();
    for step in 0..watch.step_count() {
        let why = Why::open(problem, step).unwrap();
        assert!(!why.reasons.is_empty());
        why.reasons.iter().for_each(|reason| check(&watch, step, reason));
    }
}

/// The length of the shortest path to `goal` whose highest level is `ceiling`, by breadth-first
/// search. x counts edges of level `floor`.
fn search(p: i64, floor: i32, ceiling: i32, goal: &[Letter], most: u64) -> Option<u64> {
    let step = |(x, level): (i64, i32), letter: Letter| {
        let along = if letter.is_t() { 0 } else { i64::from(letter.sign()) };
        (x + along * p.pow((level - floor) as u32), level + letter.rise())
    };
    let goal = (goal.iter().copied().fold((0, 0), step), true);
    let mut sphere = vec![((0, 0), ceiling == 0)];
    let mut seen: std::collections::HashSet<_> = sphere.iter().copied().collect();
    for distance in 0..=most {
        if sphere.contains(&goal) {
            return Some(distance);
        }
        let next = sphere.iter().flat_map(|&(at, has_turned)| {
            Letter::ALL.map(|letter| step(at, letter)).map(|to| (to, has_turned || to.1 == ceiling))
        });
        sphere = next
            .filter(|state| (floor..=ceiling).contains(&state.0.1) && seen.insert(*state))
            .collect();
    }
    None
}

#[test]
fn each_bar_is_the_shortest_path_that_turns_at_its_height_and_no_other_height_wins() {
    let (mut checked, mut unmeasured) = (0, 0);
    for p in [2, 3, 4] {
        for problem in words(p, 60, 12) {
            let watch = problem.watched().unwrap();
            let (word, shortest) =
                (watch.trace.climb().u.letters(), watch.trace.geodesic().len() as u64);
            if shortest > 11 {
                continue;
            }
            let floor = -1 - watch.trace.climb().u.k as i32;
            let heights = Heights::new(&watch, watch.step_count() - 1);
            for height in heights.shown.iter().filter(|height| height.length <= 13) {
                let found = search(p.into(), floor, height.level.0, &word, height.length);
                assert_eq!(found, Some(height.length), "p = {p}, {word:?}, {:?}", height.level);
                assert!(height.level != heights.best || height.length == shortest);
                let is_too_low = matches!(height.fate, Fate::Stopped(_) | Fate::TooLow);
                assert!(!is_too_low || height.length > shortest);
                (checked, unmeasured) = (checked + 1, unmeasured + usize::from(is_too_low));
            }
            let above = watch.trace.climb().rows.len() as i32 + floor + 2;
            assert_eq!(search(p.into(), floor, above, &word, shortest), None);
        }
    }
    assert!(checked > 200 && unmeasured > 5, "{checked}, {unmeasured}");
}

#[test]
fn coming_up_from_below_always_costs_more_than_going_by_a_corner() {
    let mut checked = 0;
    for p in [2, 3, 5] {
        for problem in words(p, 40, 14) {
            each_reason(&problem, |watch, _, reason| {
                let Reason::Corners(ways) = reason else { return };
                assert!(ways.from_below > ways.by_corner);
                if ways.row > 3 || ways.from_below > 14 {
                    return;
                }
                let mut exponents = watch.trace.climb().u.exponents[..ways.row].to_vec();
                exponents.push(ways.vertex);
                let vertex = StandardForm { k: 0, exponents, m: 0 }.letters();
                let (foot, level) = ([&vertex[..], &[Letter::TInv]].concat(), ways.row as i32);
                assert_eq!(search(p.into(), -1, level, &vertex, 14), Some(ways.by_corner.into()));
                assert_eq!(
                    search(p.into(), -1, level - 1, &foot, 14),
                    Some(u64::from(ways.from_below) - 1)
                );
                checked += 1;
            });
        }
    }
    assert!(checked > 150, "{checked}");
}

#[test]
fn words_shown_side_by_side_are_one_element() {
    let mut counts = [0; 3];
    for p in [2, 3] {
        for problem in words(p, 80, 40) {
            each_reason(&problem, |_, _, reason| {
                let (kind, [one, other]) = match reason {
                    Reason::Climbing(pair) | Reason::ShortCut(pair) => (0, &pair.words),
                    Reason::TwoOrders(pair) => {
                        let moving = pair.moving.clone().unwrap();
                        let stretches =
                            [0, 1].map(|index| &pair.words[index][moving[index].clone()]);
                        assert_eq!(stretches[0], stretches[1]);
                        for stretch in [stretches[0], &pair.words[0]] {
                            assert_eq!(stretch.iter().map(|letter| letter.rise()).sum::<i32>(), 0);
                        }
                        (1, &pair.words)
                    }
                    Reason::LeavesSheet(it) => (0, &[it.word.clone(), it.geodesic.clone()]),
                    Reason::OneSheet(trip) => (2, &[trip.word.clone(), trip.tidy.clone()]),
                    _ => return,
                };
                assert_eq!(Element::from_letters(p, one), Element::from_letters(p, other));
                assert!(other.len() + usize::from(kind == 0) <= one.len());
                counts[kind] += 1;
            });
        }
    }
    assert!(counts.iter().all(|&count| count > 100), "{counts:?}");
}

#[test]
fn a_move_changes_at_most_three_pointers_and_the_effort_agrees_with_the_lists() {
    let mut slides = 0;
    for problem in [2, 3].into_iter().flat_map(|p| words(p, 80, 60)) {
        let watch = problem.watched().unwrap();
        let mut moves = 0;
        for step in
            (1..watch.step_count()).filter(|&step| !watch.trace.pointer_writes(step).is_empty())
        {
            let [before, after] = [step - 1, step].map(|step| watch.trace.lists_after(step).a);
            let pairs = before.entries().iter().zip(after.entries());
            let changed =
                pairs.filter(|(was, is)| is.to().is_some() && was.to() != is.to()).count() as u64;
            // In an array, the letters that survive fill the cells that survive.
            let new: Vec<Column> = after.read().map(|(column, _)| column).collect();
            let old = before.read().map(|(column, _)| column).filter(|column| new.contains(column));
            let shifted = old.zip(&new).filter(|(old, new)| old != *new).count() as u64;
            let (was, now) = (watch.effort(step - 1), watch.effort(step));
            assert_eq!(
                (now.pointers - was.pointers, now.shifted - was.shifted),
                (changed, shifted),
                "{}",
                watch.trace.id(step)
            );
            assert!((1..=3).contains(&changed));
            (moves, slides) = (moves + 1, slides + usize::from(shifted > 0));
        }
        assert!(moves <= 2 * watch.trace.input().len());
    }
    assert!(slides > 500, "{slides}");
}

#[test]
fn the_chart_shows_a_linear_machine_and_an_array_that_is_quadratic_only_on_the_hill() {
    let laboratory = Laboratory::new(2).unwrap();
    for family in [Family::Hill, Family::Random, Family::Stairs, Family::Flat] {
        let [short, long] = [1_000, 10_000].map(|length| laboratory.measure(family, length));
        assert_eq!(short.machine, crate::paper::cell_accesses(2, &family.word(1_000)));
        assert!(long.machine < 11 * short.machine, "{family:?}");
        assert_eq!(long.array > 50 * short.array, family == Family::Hill, "{family:?}");
    }
    // a¹⁰ has length 7, and tests/data/spheres.tsv has the spheres.
    let ball = 1 + 4 + 12 + 26 + 50 + 98 + 184 + 336_u32;
    assert_eq!(laboratory.measure(Family::Flat, 10).ball, Some(ball.into()));
}

#[test]
fn every_step_has_a_sound_picture_of_its_reason_and_the_paper_s_name_for_it() {
    let hard = [
        (2, "a t a t^-1 a^2 t a t^2 a^2 t^-1"),
        (2, "aTaTat"),
        (2, "(At)^10 a T^10"),
        (2, ""),
        (2, "t a T a^-2"),
        (2, "t^6 a t^-6 a^-1 t^-3 a t^4 a^-3 t a t^-2 a^9 t^2 a t^-1"),
        (2, "a^5 ttataTaTaT a^5 ta"),
        (2, "(a t)^300 a t^-300"),
        (3, "t^-90 a t^40"),
        (7, "t^20 (a^3 T)^20"),
        (50, "a^400"),
        (1_000_000, "(a t)^5 a t^-5 a^5000"),
    ];
    let problems = hard
        .map(|(p, word)| problem(p, word))
        .into_iter()
        .chain(words(2, 6, 30))
        .chain(words(4, 4, 30));
    let viewports = [
        viewport(1230.0, 480.0, View::Auto),
        Viewport { detail: Detail::Paper, ..viewport(340.0, 400.0, View::Auto) },
    ];
    for (number, problem) in problems.enumerate() {
        let last = problem.watched().unwrap().step_count() - 1;
        for step in (0..last).step_by(last / 30 + 1).chain([last]) {
            let why = Why::open(&problem, step).unwrap();
            // The chart is the same for every word.
            for index in (0..why.step_count())
                .filter(|&index| number == 0 || !matches!(why.reasons[index], Reason::Linear(_)))
            {
                for (viewport, progress) in viewports
                    .iter()
                    .flat_map(|viewport| [0.0, 0.5, 1.0].map(|progress| (viewport, progress)))
                {
                    let scene =
                        why.draw(Moment { progress, ..Moment::at_rest(index) }, viewport).scene;
                    assert_sound(
                        &scene,
                        &format!("word {number}, step {step}, reason {index} at {progress}"),
                    );
                    assert!(scene.shapes.len() > 3);
                }
                let plain = why.caption(index, &viewports[0]).body.to_string();
                let beats = why.beats(index, false, &viewports[0]);
                assert!((2..=5).contains(&beats.len()));
                let captions: Vec<_> = beats
                    .iter()
                    .map(|beat| why.set_caption(&beat.wording, &Viewport::default()))
                    .collect();
                captions
                    .iter()
                    .for_each(|it| assert_plain(&format!("{} {}", it.headline, it.body)));
                assert_eq!(captions[beats.len() - 1].body.to_string(), plain);
                let picture = |beat: usize| {
                    let progress = beat as f64 / beats.len() as f64;
                    why.draw(Moment { progress, ..Moment::at_rest(index) }, &viewports[0])
                        .scene
                        .shapes
                };
                // On the opening word, the picture follows every beat.
                if number == 0 {
                    assert!(
                        (0..beats.len()).all(|beat| picture(beat) != picture(beat + 1)),
                        "{plain}"
                    );
                }
                assert_eq!(
                    why.tell(index, &viewports[1]).ids().contains(&Say::InThePaper),
                    !matches!(why.reasons[index], Reason::Ball(_) | Reason::ByHand(_))
                );
            }
        }
    }
}

#[test]
fn each_height_is_labelled_with_what_the_algorithm_did_and_the_winner_is_always_shown() {
    let fates = |word: &str, id: &str| {
        let watch = super::record(2, word);
        let heights = Heights::new(&watch, watch.trace.find(id).unwrap());
        assert!(heights.shown.iter().any(|height| height.level == heights.best));
        Vec::from_iter(heights.shown.iter().map(|height| (height.level.0, height.fate)))
    };
    let (word, tall) = ("a t a t^-1 a^2 t a t^2 a t^-2", "(At)^10 a T^10");
    assert_eq!(
        fates(word, "result"),
        [(4, Fate::TooHigh), (3, Fate::Tried), (2, Fate::Tried), (1, Fate::Stopped(7))]
    );
    assert_eq!(fates(word, "top")[1..3], [(3, Fate::Tried), (2, Fate::StillToTry)]);
    assert_eq!(fates("a^5 t^-1 t", "result")[0], (1, Fate::TooHigh));
    assert_eq!(fates(tall, "top").last(), Some(&(0, Fate::StillToTry)));
    assert!(fates(tall, "result").iter().all(|height| height.1 == Fate::Tried));
}
