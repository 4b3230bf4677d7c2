//! How long Play takes.

use super::*;

/// The sentences of each beat that Play shows, with its step's id and the seconds for which it stays.
fn played(link: &str) -> Vec<(String, Vec<Say>, f64)> {
    let (mut page, mut beats) = (Page::open(link), Vec::new());
    page.send(Event::Play);
    while let Some(due) = page.state.wake() {
        let (run, seconds) = (&page.state.run, (due - page.now).max(1.0 / 60.0));
        let (place, ids) = ((run.step(), run.beat()), run.beats()[run.beat()].ids.clone());
        if beats.last().is_none_or(|(last, _)| *last != place) {
            beats.push((place, (run.exhibit().id(run.step()).unwrap(), ids, 0.0)));
        }
        beats.last_mut().unwrap().1.2 += seconds;
        page.now += seconds;
        page.send(Event::Tick);
    }
    beats.into_iter().map(|it| it.1).collect()
}

#[test]
fn the_opening_run_gives_its_reasons_once_each_within_three_minutes() {
    let beats = played(OPENING);
    let seconds: f64 = beats.iter().map(|it| it.2).sum();

    assert!(beats.len() <= 35 && seconds < 179.0, "{} beats, {seconds} s", beats.len());
    use Say::*;
    for id in [
        ArrowsSwing,
        FartherOut,
        MidBrickMisses,
        TwoAreEnough,
        SomeShortestIsTidy,
        HigherCosts,
        NoTidyShorter,
        SoLinear,
        TwoSumsALevel,
    ] {
        assert_eq!(beats.iter().filter(|it| it.1.contains(&id)).count(), 1, "{id:?}");
    }
}

#[test]
fn like_moves_and_steps_that_do_nothing_pass_quickly() {
    let beats = played("word=a^27");

    let seconds = |id: &str| beats.iter().filter(|it| it.0 == id).map(|it| it.2).sum::<f64>();
    let alike: f64 = (4..=11).map(|nth| seconds(&format!("step2.{nth}"))).sum();
    assert!(alike < 6.0 && seconds("step3.1") < 1.6 && seconds("step5.1") < 1.6, "{beats:?}");
}
