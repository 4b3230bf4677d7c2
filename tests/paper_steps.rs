//! Each step of the paper's machine keeps its promises, and the paper's examples come out.

mod common;

use bs_geodesic::Letter;
use bs_geodesic::paper::{
    Column, Lists, Move, Order, Phase, Repair, Symbol, Trace, WordType, shorten,
};
use common::{Matrix, cases, inverse, letters, random_runs, random_word, text};

/// The recorded cases, then seeded words whose runs are near 3p and whose `t`s come singly.
fn words() -> Vec<(u32, Vec<Letter>)> {
    let mut rng = fastrand::Rng::with_seed(3);
    let mut words: Vec<_> = cases().iter().map(|case| (case.p, letters(case.word))).collect();
    for round in 0..3_000 {
        let (p, size) = ([2, 2, 3, 5][round % 4], rng.usize(..30));
        words.push((
            p,
            match round % 3 {
                0 => random_word(&mut rng, 2 * size),
                1 => random_runs(&mut rng, size, 3 * p as usize),
                _ => (0..size)
                    .flat_map(|_| {
                        let run = vec![
                            Letter::ALL[usize::from(rng.u8(..5) == 0)];
                            rng.usize(..3 * p as usize)
                        ];
                        [run, vec![Letter::ALL[rng.usize(2..4)]]].concat()
                    })
                    .collect(),
            },
        ));
    }
    words
}

fn assert_consistent(lists: &Lists, context: &str) {
    let entries = lists.a.entries();
    let mut order = vec![Column::START];
    order.extend(lists.a.read().map(|(column, _)| column).take(entries.len()));
    order.push(lists.a.finish());
    for pair in order.windows(2) {
        assert_eq!(entries[pair[0].index()].to(), Some(pair[1]), "{context}");
        assert_eq!(entries[pair[1].index()].from(), Some(pair[0]), "{context}");
    }
    let blanks = entries.iter().filter(|entry| entry.symbol == Symbol::Blank);
    assert!(
        blanks.clone().all(|entry| (entry.to(), entry.from(), entry.t_exp()) == (None, None, None))
    );
    assert_eq!(blanks.count() + order.len(), entries.len(), "{context}");

    let (mut level, mut registered) = (0, 0);
    for (column, letter) in lists.a.read() {
        level += letter.rise();
        if let Some(t_exp) = entries[column.index()].t_exp() {
            assert!(t_exp == level && lists.b.strikes(level).contains(&column), "{context}");
            registered += 1;
        }
    }
    let reach = entries.len() as i32;
    let strikes: usize = (-reach..=reach).map(|level| lists.b.strikes(level).len()).sum();
    assert_eq!(strikes, registered, "{context}");
}

#[test]
fn after_every_step_the_pointers_are_consistent_and_spell_the_same_element() {
    for (p, word) in words() {
        let trace = Trace::record(p, &word);
        let elements = [Matrix::of(p, &word), Matrix::of(p, &inverse(&word))];
        let mut replayed = trace.lists_after(0);
        for step in 0..trace.steps().len() {
            let context = format!("p = {p}, {}, {}", text(&word), trace.id(step));
            trace.replay(step, &mut replayed);
            assert_eq!(replayed, trace.lists_after(step), "{context}");
            assert_consistent(&replayed, &context);
            let held = trace.word_after(step);
            assert_eq!(
                Matrix::of(p, &held),
                elements[usize::from(trace.is_inverted(step))],
                "{context}"
            );
            assert_eq!(held.len(), trace.lengths()[step] as usize, "{context}");
            assert_eq!(trace.find(&trace.id(step)), Some(step), "{context}");
        }
        assert_eq!(trace.geodesic(), shorten(p, &word));
    }
}

#[test]
fn part_one_meets_each_clause_of_proposition_1() {
    for (p, word) in words() {
        let trace = Trace::record(p, &word);
        let (u, context) = (&trace.climb().u, format!("p = {p}, {}", text(&word)));
        let on_list_a = trace.word_after(trace.find("part2").unwrap() - 1);
        let (q, size) = (u.exponents.len() - 1, |index: usize| u.exponents[index].unsigned_abs());
        assert_eq!(u.letters(), on_list_a, "the form: {context}");
        assert!(on_list_a.len() <= word.len(), "{context}");
        assert!(q >= u.k + u.m, "{context}");
        assert!(u.k == 0 || size(0) > 0, "{context}");
        assert!(u.m == 0 || size(q) > 0, "{context}");
        assert!((0..q).all(|index| size(index) < p), "{context}");
        assert!(size(q) < 3 * p, "{context}");
    }
}

#[test]
fn steps_2_and_3_leave_the_word_reduced_with_no_run_of_3p() {
    for (p, word) in words() {
        let trace = Trace::record(p, &word);
        for phase in [Phase::Step2, Phase::Step3] {
            let held = trace
                .word_after(trace.steps().iter().rposition(|step| step.phase <= phase).unwrap());
            assert!(held.windows(2).all(|pair| pair[0] != pair[1].inverse()), "{}", text(&word));
            assert!(
                held.windows(3 * p as usize).all(|run| run.iter().any(|letter| letter.is_t())),
                "{}",
                text(&word)
            );
        }
    }
}

#[test]
fn every_kept_label_is_at_its_true_distance() {
    for (p, word) in words().into_iter().step_by(5) {
        let climb = Trace::record(p, &word).climb().clone();
        for (row, labels) in climb.rows.iter().enumerate() {
            for label in labels.labels() {
                let from_s = climb.path_to(row, label).letters().split_off(climb.u.k);
                assert_eq!(from_s.len(), label.distance as usize);
                assert_eq!(
                    common::length(p, &from_s),
                    u64::from(label.distance),
                    "p = {p}, {}",
                    text(&word)
                );
            }
        }
    }
}

/// Rows 2 to 5 of columns 0 to 14, then List B's levels 0 to 3, with `.` for a blank.
fn tables(lists: &Lists) -> [String; 5] {
    let row = |cell: &dyn Fn(&bs_geodesic::paper::Entry) -> Option<String>| {
        let cells =
            lists.a.entries()[..15].iter().map(|entry| cell(entry).unwrap_or(".".to_owned()));
        cells.collect::<Vec<_>>().join(" ")
    };
    let strikes = (0..4)
        .map(|level| lists.b.strikes(level).iter().map(|column| column.0).collect::<Vec<_>>());
    [
        row(&|entry| {
            if entry.symbol == Symbol::Start {
                Some("S".to_owned())
            } else {
                entry.symbol.letter().map(|letter| text(&[letter]))
            }
        }),
        row(&|entry| entry.t_exp().map(|level| level.to_string())),
        row(&|entry| entry.to().map(|column| column.0.to_string())),
        row(&|entry| entry.from().map(|column| column.0.to_string())),
        format!("{:?}", strikes.collect::<Vec<_>>()),
    ]
}

#[test]
fn the_tables_of_step_3_come_out_cell_for_cell() {
    let trace = Trace::record(2, &letters("a t^2 a t a T a T a T a t a"));
    let after = |id| tables(&trace.lists_after(trace.find(id).unwrap()));
    assert_eq!(
        after("step3.1"),
        [
            "S a t t a t a T a T a T a t a",
            ". . 1 2 . 3 . 2 . 1 . 0 . 1 .",
            "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15",
            ". 0 1 2 3 4 5 6 7 8 9 10 11 12 13",
            "[[11], [2, 9, 13], [3, 7], [5]]",
        ]
    );
    assert_eq!(
        after("step3.2"),
        [
            "S a . t a t a T a T a . a t a",
            ". . . 2 . 3 . 2 . 1 . . . 1 .",
            "1 12 . 4 5 6 7 8 9 10 14 . 13 3 15",
            ". 0 . 13 3 4 5 6 7 8 9 . 1 12 10",
            "[[], [9, 13], [3, 7], [5]]",
        ]
    );
}

#[test]
fn the_corner_distances_of_the_figures_come_out() {
    let trace = Trace::record(4, &letters("a^2 t a t a^2 t"));
    let distances = trace.climb().rows[1..]
        .iter()
        .map(|row| row.labels().map(|label| label.distance).collect::<Vec<_>>());
    assert_eq!(distances.collect::<Vec<_>>(), [[3, 3], [5, 6], [8, 8]]);
}

#[test]
fn the_tall_pn_example_is_the_letter_a() {
    for (p, n) in [(2, 1), (2, 40), (3, 5), (9, 300)] {
        let word =
            [letters(&format!("a^{} t", 1 - p)).repeat(n), letters(&format!("a t^-{n}"))].concat();
        assert_eq!(shorten(p as u32, &word), [Letter::A]);
    }
}

#[test]
fn each_repair_is_forced_by_the_word_that_the_docs_give() {
    let docs = include_str!("../docs/algorithm.md");
    for (p, word, phase, repair) in [
        (2, "a^12", Phase::Step2, Repair::JoinedRun),
        (2, "taTat", Phase::Step3, Repair::Zigzag),
        (2, "TataTat", Phase::Step3, Repair::Zigzag),
        (2, "attataTaTaTAtA", Phase::Step3, Repair::FarSeam),
        (2, "a^5 ttataTaTaT a^5 ta", Phase::Step3, Repair::JoinedRun),
        (2, "a^5 ttataTaTaT a^5 ta", Phase::Step3, Repair::NewStrikes),
        (2, "taTat a^5 Tat", Phase::Step3, Repair::LateThirdStrike),
        (2, "ataTTatA", Phase::Step4, Repair::FarSeam),
        (2, "T a^5 T a^4 t a^5 t", Phase::Step5, Repair::WidePinch),
        (2, "TTaatAt", Phase::Step5, Repair::EmptyPinch),
        (3, "a^6", Phase::Step5, Repair::PowerOfA),
        (3, "TatttaTa", Phase::Step6, Repair::UnevenHalves),
        (2, "aatAT", Phase::Step7, Repair::EmptyTop),
        (2, "att", Phase::Level, Repair::TwoBricks),
        (3, "a^6", Phase::Top, Repair::ClimbingSuffix),
    ] {
        let trace = Trace::record(p, &letters(word));
        assert!(
            trace.steps().iter().any(|step| (step.phase, step.repair) == (phase, Some(repair))),
            "{word}: {repair:?}"
        );
        assert!(docs.contains(&format!("`{word}`")), "{word} is not in the docs");
    }
}

#[test]
fn every_step_case_order_and_type_is_reached() {
    let traces: Vec<Trace> = words().iter().map(|(p, word)| Trace::record(*p, word)).collect();
    let steps = || traces.iter().flat_map(|trace| trace.steps());
    let phases = "start invert step1 step2 step3 step4 step5 step6 step7 step8 part2 level discard store top candidate restore result";
    for name in phases.split(' ') {
        assert!(steps().any(|step| step.phase.name() == name), "{name}");
    }
    let strikes = || {
        steps().filter_map(|step| {
            if let Move::ThreeStrikes(strikes) = step.action { Some(strikes) } else { None }
        })
    };
    for case in (1..=4).flat_map(|case| [(case, false), (case, true)]) {
        assert!(strikes().any(|strikes| (strikes.case, strikes.mirrored) == case), "{case:?}");
    }
    for order in [Order::NextToStart, Order::SignOfQ, Order::SignOfP] {
        assert!(strikes().any(|strikes| strikes.order == order), "{order:?}");
    }
    for word_type in [WordType::E, WordType::P, WordType::PN, WordType::NP, WordType::NPN] {
        assert!(steps().any(|step| step.action == Move::Classify(word_type)), "{word_type:?}");
        assert!(
            traces.iter().any(|trace| trace.climb().u.word_type() == word_type),
            "{word_type:?}"
        );
    }
    assert!(steps().any(|step| matches!(step.action, Move::Register { up: None, .. })));
    assert!(steps().any(|step| matches!(step.action, Move::Register { down: None, .. })));
    assert!(steps().any(|step| matches!(step.action, Move::LeaveDiagram { .. })));
}
