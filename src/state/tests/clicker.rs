//! Every clicker gets through every kind of slide.

use super::*;
use crate::state::Request;
use crate::state::lesson::LessonEvent;

pub(super) const EVERY_KIND: [&str; 18] = [
    "mode=text&caption=First",
    "word=a^8&to=step2.1",
    "mode=tour",
    "word=a^8&mode=try",
    "word=a^8&mode=try&moves=taaaaT",
    "word=a^8&mode=try&topic=predict",
    "word=a^8&mode=try&topic=predict&from=step1&to=step2.1&question=open",
    "word=a^8&from=result&why",
    "word=a^8&to=step1&autoplay&loop",
    "word=a^8&mode=explore&topic=sheets",
    "word=a^8&mode=explore&topic=distance",
    "word=a^8&mode=explore&topic=geodesics",
    "word=a^8&mode=explore&topic=two-words&word2=t",
    "word=a^8&mode=explore&topic=growth",
    "word=a^8&mode=explore&topic=cost&letters=10",
    "word=t a^2 T&relation=BS(2,3)",
    "word=a q",
    "mode=figure&paths=a^8",
];

/// Presses one key until it is handed to the host. Returns the slides that it came to.
fn click_through(page: &mut Page, key: &str) -> Vec<usize> {
    let mut seen = vec![page.state.current_slide().unwrap()];
    for _ in 0..300 {
        if matches!(page.keys(key).state.outcome.request, Some(Request::HandOn | Request::HandBack))
        {
            seen.dedup();
            return seen;
        }
        seen.push(page.wait(0.2).state.current_slide().unwrap());
        assert!(!page.words().contains("You predicted"), "{}", page.words());
    }
    panic!("{key} is stuck on slide {seen:?}");
}

#[test]
fn one_key_goes_to_the_last_screen_and_one_comes_back() {
    let all = Vec::from_iter(0..EVERY_KIND.len());
    for (on, back) in
        [("ArrowRight", "ArrowLeft"), ("PageDown", "PageUp"), ("ArrowDown", "ArrowUp")]
    {
        let mut page = Page::with_slides(&EVERY_KIND, "");
        assert_eq!(click_through(&mut page, on), all);
        assert!(page.words().starts_with("The end") && page.linked().words() == page.words());
        assert!(click_through(&mut page, back).iter().eq(all.iter().rev()), "{back}");
    }
}

#[test]
fn a_last_slide_of_words_is_the_last_screen() {
    let mut page = Page::with_slides(&["word=a&to=start", "mode=text&caption=Thanks"], "");
    click_through(&mut page, "PageDown");
    assert_eq!(page.words().trim(), "Thanks");
    assert_eq!(page.press("Back to the first slide").setting(Name::Slide), "1");
}

#[test]
fn the_last_screen_may_be_made_a_slide() {
    let mut page = Page::with_slides(&["word=a&to=start"], "");
    page.keys("PageDown")
        .send(Event::Lesson(LessonEvent::Keep))
        .send(Event::Lesson(LessonEvent::Open(1)));
    assert_eq!(click_through(&mut page, "PageUp"), [1, 0]);
}

#[test]
fn enter_gives_the_arrows_to_a_walk_until_it_arrives() {
    let opened = Page::with_slides(&["word=t a&mode=try", "word=a"], "");
    assert!(opened.words().contains("press Enter"));
    let mut page = opened.clone();
    assert_eq!(page.keys("Enter,ArrowUp,ArrowRight").setting(Name::Moves), "ta");
    assert_eq!(page.keys("ArrowRight").setting(Name::Slide), "2");
    assert_eq!(opened.clone().keys("Enter,ArrowUp,Enter,ArrowRight").setting(Name::Slide), "2");
    assert_eq!(opened.clone().press("Walk by keys").keys("ArrowLeft").setting(Name::Moves), "A");
    assert_eq!(Page::open("word=a^8&mode=try").keys("ArrowRight").setting(Name::Moves), "a");
}
