//! A sentence on the screen is a result too.
//!
//! Each general sentence has a claim here: its id, and a
//! predicate that judges it by breadth-first search. The claims are tried wherever their sentences
//! are shown, on every element within radius 7 and on untidy words for them. A sentence that sounds
//! general and has no claim fails the test, and so does a claim that no sentence makes.

mod element;
mod other_groups;
mod others;
mod part_one;
mod part_two;
mod questions;
mod reasons;
mod said;
pub(super) mod search;

use super::viewport;
use crate::Letter::{self, A, AInv, T, TInv};
use crate::Word;
use crate::exhibits::Exhibit;
use crate::exhibits::answer::Answer;
use crate::exhibits::explore::cost::Cost;
use crate::exhibits::explore::distance::Distances;
use crate::exhibits::explore::element::Ruler;
use crate::exhibits::explore::every_geodesic::EveryGeodesic;
use crate::exhibits::explore::growth::Growth;
use crate::exhibits::explore::sheets::Sheets;
use crate::exhibits::explore::triangle::Triangle;
use crate::exhibits::interactive::Interactive;
use crate::exhibits::predict::Asked;
use crate::exhibits::predict::questions::{Question, question};
use crate::exhibits::problem::Problem;
use crate::exhibits::prose::Say::{self, *};
use crate::exhibits::prose::{Phrase, Wording, phrase};
use crate::exhibits::tour::Tour;
use crate::exhibits::viewport::{Detail, Viewport};
use crate::exhibits::walk::Walk;
use crate::exhibits::why::side_trip::SideTrip;
use crate::exhibits::why::{Reason, Why};
use crate::paper::inverse;
use crate::sheet::View;
use said::Said;
use search::Search;
use std::collections::{BTreeMap, HashMap, HashSet};

/// The sentences that make a claim, and whether it holds where one is said.
type Claim = (&'static [Say], fn(&Said) -> bool);

const TABLES: [&[Claim]; 6] = [
    element::CLAIMS,
    questions::CLAIMS,
    part_one::CLAIMS,
    part_two::CLAIMS,
    reasons::CLAIMS,
    others::CLAIMS,
];

/// Words that make a sentence sound general.
const GENERAL: &str = "all always any best cannot each either enough equally every least most must \
    needless needs never no none nothing only quicker shorter shortest so some worse";

/// Sentences that sound general, but only define a term, ask for something, or describe what is
/// drawn.
const NO_CLAIM: &[Say] = &[
    ColumnAndArrow,
    ColumnAndArc,
    OnlyPointersMove,
    WhatAStrikeIs,
    OwnScales,
    OwnScalesBriefly,
    CornerStays,
    EdgeIsOneStep,
    CalledGeodesic,
    NumbersAreDistances,
    WholeUnion,
    MightClimb,
    SaveCosts,
    PlanOverTop,
    PlanFollow,
    EndsChangeBack,
    GrowBall,
    MovesSoFar,
    CountLevels,
    PointAtArrow,
    AddUpHeights,
];

/// Each sentence of a caption, with its id.
pub(super) fn sentences(exhibit: &dyn Interactive, wording: &Wording) -> Vec<(Say, String)> {
    wording.sentences().map(|it| (it.id, exhibit.set(&it.markup(false)).to_string())).collect()
}

/// The numbers in a sentence. `−1,024` and `3/4` are one number each.
fn numbers_of(sentence: &str) -> Vec<f64> {
    let (mut numbers, mut rest) = (Vec::new(), sentence);
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
        let (before, from) = rest.split_at(start);
        let end =
            from.find(|c: char| !c.is_ascii_digit() && c != ',' && c != '/').unwrap_or(from.len());
        let number = from[..end].trim_end_matches([',', '/']);
        let (top, bottom) = number.split_once('/').unwrap_or((number, "1"));
        let [top, bottom] =
            [top, bottom].map(|digits| digits.replace(',', "").parse::<f64>().unwrap());
        numbers.push(if before.ends_with('−') { -top } else { top } / bottom);

        rest = &from[number.len()..];
    }
    numbers
}

fn claims_of(id: Say) -> impl Iterator<Item = &'static Claim> {
    TABLES.into_iter().flatten().filter(move |claim| claim.0.contains(&id))
}

pub(super) fn is_claimed(id: Say) -> bool {
    claims_of(id).next().is_some()
}

fn sounds_general(id: Say) -> bool {
    let lower = id.template().to_lowercase();
    let mut words = lower.split(|c: char| !c.is_alphabetic());
    !lower.ends_with('?')
        && !NO_CLAIM.contains(&id)
        && words.any(|word| GENERAL.split_whitespace().any(|general| general == word))
}

#[derive(Default)]
struct Judge {
    claims: HashMap<Say, Vec<&'static Claim>>,
    /// The first sentence of each claim that has been tried.
    tried: HashSet<Say>,
    /// The first place at which each kind of sentence failed.
    faults: BTreeMap<String, String>,
}

impl Judge {
    /// Judges every beat of one step of an exhibit.
    fn hear(&mut self, exhibit: &dyn Interactive, step: usize, detail: Detail, place: Said) {
        let viewport = Viewport { detail, ..viewport(1232.0, 520.0, View::Auto) };
        let mut heard = HashSet::new();
        for beat in exhibit.beats(step, true, &viewport) {
            for (id, sentence) in sentences(exhibit, &beat.wording) {
                if heard.insert(sentence.clone()) {
                    self.judge(Said { id, sentence: &sentence, ..place });
                }
            }
        }
    }

    fn judge(&mut self, said: Said) {
        let (id, numbers) = (said.id, &numbers_of(said.sentence));
        let mut fail = |fault: String| {
            let place = || {
                format!(
                    "“{}”: {}, p = {}, step {}",
                    said.sentence,
                    Word::from_letters(said.input()),
                    said.p(),
                    said.step
                )
            };
            self.faults.entry(fault).or_insert_with(place);
        };
        let claims = self.claims.entry(id).or_insert_with(|| {
            if !is_claimed(id) && sounds_general(id) {
                fail(format!("no claim for {id:?}"));
            }
            claims_of(id).collect()
        });
        for &&(ids, holds) in &*claims {
            self.tried.insert(ids[0]);
            if !holds(&Said { numbers, ..said }) {
                fail(format!("false: {id:?}"));
            }
        }
    }

    /// The chart of costs is the same for all words, and slow, so only a word that `is_first` has it.
    fn hear_all(&mut self, search: &Search, word: &[Letter], is_first: bool, explores: bool) {
        let problem =
            Problem::read(&Word::from_letters(word).to_string(), &search.p.to_string(), "")
                .unwrap();
        let watch = &*problem.watched().unwrap();
        let start = Said {
            search,
            watch,
            step: 0,
            reason: None,
            id: NoWordYet,
            sentence: "",
            numbers: &[],
        };
        let last = watch.trace.steps().len() - 1;
        for step in 0..=last {
            for detail in [Detail::Plain, Detail::Paper] {
                self.hear(watch, step, detail, Said { step, ..start });
            }
            let guesses = |it: Question| it.choices.into_iter().map(|it| Some(it.1)).chain([None]);
            for guess in question(watch, step).into_iter().flat_map(guesses) {
                let asked = Asked::open(&problem, step, guess).unwrap();
                self.hear(&asked, 0, Detail::Plain, Said { step, ..start });
            }
            let mut why = Why::open(&problem, step).unwrap();
            if step == 0 {
                // Bricks too wide for search offer this reason here, where a word may be turned round.
                why.reasons.push(Reason::OneSheet(SideTrip::new(watch, step)));
            }
            for (index, reason) in why.reasons.iter().enumerate() {
                if !matches!(reason, Reason::Linear(_)) || (explores && step == last) {
                    self.hear(
                        &why,
                        index,
                        Detail::Plain,
                        Said { step, reason: Some(reason), ..start },
                    );
                }
            }
        }
        let has_surprise = watch.beats(last, false, &viewport(1232.0, 520.0, View::Auto)).len() > 1;
        assert_eq!(has_surprise, start.by_one_corner() > watch.geodesic.len(), "{word:?}");

        let walk = Walk::open(&problem, word.to_vec(), false).unwrap();
        (0..=word.len())
            .for_each(|step| self.hear(&walk, step, Detail::Plain, Said { step, ..start }));
        let ruler = Ruler::open(&problem).unwrap();
        (0..ruler.step_count())
            .for_each(|step| self.hear(&ruler, step, Detail::Plain, Said { step, ..start }));
        self.hear(&Distances::open(&problem, 3, None).unwrap(), 0, Detail::Plain, start);
        self.hear(&EveryGeodesic::open(&problem, 0u32.into()).unwrap(), 0, Detail::Plain, start);
        if explores {
            let padded = format!("{} (a a^-1)^{}", Word::from_letters(word), others::PADDING);
            self.hear(&Answer::new(&problem.group.read(&padded).unwrap()), 0, Detail::Plain, start);
            let second = Word::from_letters(&others::SECOND_WORD).to_string();
            self.hear(&Triangle::open(&problem, &second).unwrap(), 0, Detail::Plain, start);
        }
        if is_first {
            for radius in 1..=search::RADIUS {
                self.hear(&Growth::open(&problem, radius).unwrap(), 0, Detail::Plain, start);
            }
            self.hear(&Sheets::open(&problem).unwrap(), 0, Detail::Plain, start);
            self.hear(
                &Cost::open(&problem, Default::default(), 100).unwrap(),
                0,
                Detail::Plain,
                start,
            );
        }
        if is_first && search.p == 2 {
            let tour = Tour::open(&problem).unwrap();
            (0..tour.step_count()).for_each(|step| self.hear(&tour, step, Detail::Plain, start));
        }
    }
}

/// The same element, with one or two loops let into its word.
fn untidy(p: u32, word: &[Letter], rng: &mut fastrand::Rng) -> Vec<Letter> {
    let commutator = |stretch: &[Letter]| [stretch, &[A], &inverse(stretch), &[AInv]].concat();
    let loops = [
        vec![T, TInv],
        [vec![T, A, TInv], vec![AInv; p as usize]].concat(),
        [vec![T, A, A, A, TInv], vec![AInv; 3 * p as usize]].concat(),
        commutator(&[T, A, TInv]),
        commutator(&[TInv, A, T]),
        commutator(&[T, A, T, A, TInv, TInv]),
    ];
    let mut word = word.to_vec();
    for _ in 0..rng.usize(1..=2) {
        let mut piece = loops[rng.usize(..loops.len())].clone();
        let (turn, place) = (rng.usize(..piece.len()), rng.usize(..=word.len()));
        piece.rotate_left(turn);
        word.splice(place..place, if rng.bool() { inverse(&piece) } else { piece });
    }
    word
}

/// Returns the claims that were tried.
fn judge_all(p: u32) -> HashSet<Say> {
    let (search, mut judge, mut rng) =
        (Search::new(p), Judge::default(), fastrand::Rng::with_seed(p.into()));
    for (index, word) in search.geodesics().iter().enumerate() {
        // Two words and the time's reason take longest, so they get the nearest words and a sample.
        judge.hear_all(&search, word, index == 0, index < 60);
        judge.hear_all(&search, &untidy(p, word, &mut rng), false, index % 50 == 0);
    }
    let faults: Vec<String> =
        judge.faults.iter().map(|(fault, place)| format!("{fault}\n    {place}")).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    judge.tried
}

#[test]
fn every_general_sentence_is_true_wherever_it_is_shown() {
    let tried: HashSet<_> = std::thread::scope(|scope| {
        let threads = [2, 3, 4, 5, 10].map(|p| scope.spawn(move || judge_all(p)));
        threads.into_iter().flat_map(|thread| thread.join().unwrap()).collect()
    });
    let unmade: Vec<_> = TABLES
        .into_iter()
        .flatten()
        .map(|claim| claim.0[0])
        .filter(|id| !tried.contains(id))
        .collect();
    assert!(unmade.is_empty(), "no sentence says {unmade:?}");
}

#[test]
fn search_finds_the_recorded_ball() {
    // The spheres of tests/data/spheres.tsv.
    assert_eq!(Search::new(2).geodesics().len(), 1 + 4 + 12 + 26 + 50 + 98 + 184 + 336);
    assert_eq!(Search::new(2).length(&[A; 23]), 10);
}

#[test]
fn sentences_that_were_written_for_a_hill_are_caught_elsewhere() {
    let search = Search::new(2);
    for (word, step, id, sentence) in [
        ("aTa", "result", SomeIsTidy, ""),
        ("Tat", "result", TidyClimbs, ""),
        ("aTaTat", "result", DownFirst, "1, 5"),
        ("Tat", "start", ClimbsMidBrick, ""),
        ("TTaatt", "step5.1", DipStays, ""),
        ("a^8", "result", GeodesicTakes, "7"),
        ("a^8", "top", ClimbingWins, ""),
        // This one sounds general, and has no claim.
        ("at", "level.1", NeverLoops, ""),
    ] {
        let watch = &super::record(2, word);
        let (step, mut judge) = (watch.trace.find(step).unwrap(), Judge::default());
        judge.judge(Said {
            search: &search,
            watch,
            step,
            reason: None,
            id,
            sentence,
            numbers: &[],
        });
        assert_eq!(judge.faults.len(), 1, "{id:?}");
    }
}

#[test]
fn each_id_has_one_whole_sentence_and_only_phrases_are_fragments() {
    for id in Say::ALL {
        let text = id.template().replace("[0]", "X");
        let (start, stops) = (text.chars().next().unwrap(), text.matches(['.', '?', '!']).count());
        assert!(!start.is_lowercase() && stops == 1 && text.ends_with(['.', '?', '!']), "{id:?}");
    }
    assert!(Phrase::ALL.iter().all(|id| !id.template().contains('.')));
    assert_eq!([phrase!(Steps, 1), phrase!(Steps, 1200)], ["1 step", "1,200 steps"]);
}
