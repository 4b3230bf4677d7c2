//! Rounds of Predict.

use super::*;

fn predicting() -> Page {
    Page::open("word=a^8&mode=try&topic=predict")
}

/// Presses Play, and gives the first choice at each question. Returns how many were asked.
fn play_round(page: &mut Page) -> usize {
    let mut asked = 0;
    page.send(Event::Play).wait(1000.0);
    while page.state.question().is_some() {
        asked += 1;
        page.keys("1").press("Continue").wait(1000.0);
    }
    asked
}

#[test]
fn each_round_asks_again_and_has_its_own_score() {
    let mut page = predicting();
    let asked = play_round(&mut page);
    let score = page.words();
    assert!(asked > 2 && score.ends_with(&format!("of {asked} moves.")), "{score}");
    assert_eq!((play_round(&mut page), page.words()), (asked, score));
    page.keys("Home").wait(9.0).keys("End").wait(9.0);
    assert!(!page.words().contains("You predicted"), "{}", page.words());
}

#[test]
fn going_back_asks_again_from_there() {
    let mut page = predicting();
    let asked = play_round(&mut page);
    page.send(Event::Seek(2.0));
    assert_eq!(play_round(&mut page), asked - 1);
    assert!(page.words().ends_with(&format!("of {asked} moves.")), "{}", page.words());
}

#[test]
fn play_waits_at_an_open_question_and_one_that_is_skipped_is_not_counted() {
    let mut page = predicting();
    let open = page.send(Event::Play).wait(1000.0).hash();
    assert!(open.contains("question=open"));
    assert_eq!(page.send(Event::Play).keys(" ").wait(1000.0).hash(), open);
    assert!(page.words().contains("Answer first"));
    page.keys("PageDown").wait(1000.0).keys("1");
    assert!(page.state.caption().score.ends_with("of 1 so far"));
}

#[test]
fn watch_and_predict_each_keep_their_own_place() {
    let mut page = Page::open("word=a^8&at=result");
    assert_eq!(page.go(Mode::Try, Some(Topic::Predict)).setting(Name::At), "start");
    let answered = page.send(Event::Play).wait(1000.0).keys("1").wait(9.0).hash();
    assert_eq!(page.go(Mode::Watch, None).setting(Name::At), "result");
    assert_eq!(page.go(Mode::Try, None).hash(), answered);
}
