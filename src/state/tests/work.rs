//! Nothing that a user made is lost by looking at something else.

use super::*;
use crate::exhibits::prose::Say;

const OWN_LETTERS: &str = "b^-1 a b = a^p";

fn half_walked(more: &str) -> Page {
    let mut page = Page::open(&format!("word=a^8&mode=try{more}"));
    page.keys("ArrowUp,ArrowRight,ArrowRight");
    page
}

#[test]
fn a_half_drawn_path_outlasts_watch_and_predict() {
    let mut page = half_walked("");
    page.go(Mode::Watch, None).go(Mode::Try, None);
    assert_eq!(page.setting(Name::Moves), "taa");
    page.press("Predict").press("Match the algorithm");
    assert_eq!(page.setting(Name::Moves), "taa");
    page.go(Mode::Explore, Some(Topic::Distance));
    assert_eq!(page.setting(Name::Moves), "", "in Distance those moves would shift E");
}

#[test]
fn a_mode_opens_on_the_topic_at_which_it_was_left() {
    let mut page = Page::open("word=a^8&mode=explore&topic=growth&radius=7");
    page.go(Mode::Watch, None).go(Mode::Explore, None);
    assert!(page.words().contains("At distance 7 "), "{}", page.words());
}

#[test]
fn a_trip_to_another_group_keeps_the_letters_p_and_the_path() {
    let mut page = half_walked("&p=3");
    page.send(Event::Set(Change::Relation(OWN_LETTERS.into())));
    let before = page.hash();
    assert!(before.contains("moves=taa"));
    page.write(Name::Relation, "").write(Name::Relation, "BS(2,3)").press("Go to BS(1,3)");
    assert_eq!(page.hash(), before);
}

#[test]
fn the_examples_of_another_group_are_in_the_users_letters_and_lead_back_to_them() {
    let mut page = Page::open("word=a^8&relation=b^-1 a b %3D a^p");
    page.example(Example::Other("t a^2 t^-1".into(), "BS(2,3)".into()));
    assert_eq!(
        [Name::Word, Name::Relation].map(|it| page.setting(it)),
        ["b^-1 a^2 b", "b^-1 a^2 b = a^3"]
    );
    page.write(Name::Relation, "BS(2,3)").example(Example::Elder("t a".into(), 2));
    assert_eq!([Name::Word, Name::Relation].map(|it| page.setting(it)), ["b^-1 a", OWN_LETTERS]);
}

#[test]
fn a_word_that_comes_back_to_its_letters_has_its_own_notation() {
    let mut page = Page::open("word=[t*a*t^-1, a^3]");
    page.write(Name::Relation, OWN_LETTERS);
    assert!(page.setting(Name::Word).ends_with("b^-1 a b a^3"), "{}", page.setting(Name::Word));
    page.write(Name::Relation, "");
    assert_eq!(page.setting(Name::Word), "[t*a*t^-1, a^3]");
}

#[test]
fn a_stray_letter_that_is_deleted_keeps_the_step_the_range_and_the_item() {
    for stray in ["a", "q"] {
        let mut page = Page::open("word=a; a^23&item=2&from=step1&at=level.1");
        let (before, word) = (page.hash(), page.setting(Name::Word));
        page.write(Name::Word, &format!("{word}{stray}")).write(Name::Word, &word);
        assert_eq!(page.hash(), before);
    }
}

#[test]
fn a_new_word_starts_afresh_but_keeps_what_belongs_to_the_activity() {
    let mut page =
        Page::open("word=a^8&mode=explore&topic=distance&at=top&moves=ta&radius=5&word2=t");
    page.write(Name::Word, "a");
    let kept = [Name::At, Name::Moves, Name::Radius, Name::Word2].map(|name| page.setting(name));
    assert_eq!(kept, ["start", "", "5", "t"]);
}

#[test]
fn an_example_that_changes_p_says_so() {
    let notice = |p: u32| {
        let mut page = Page::open(&format!("word=a^8&p={p}&mode=explore&topic=distance"));
        page.press("A dead end");
        assert!(page.says(Say::DeadEnd));
        page.shown().reading.unwrap().notice
    };
    assert_eq!(notice(3), "This example is in BS(1,2), so p has changed from 3 to 2.");
    assert_eq!(notice(2), "");
}

#[test]
fn space_pauses_a_reason_and_escape_closes_whatever_is_in_front() {
    let mut page = Page::open(&format!("{OPENING}&at=result"));
    page.keys("o,w").wait(1.0).keys(" ");
    let held = page.wait(60.0).hash();
    assert!(held.contains("why=true") && held.contains("beat=1"), "{held}");
    assert_ne!(page.keys(" ").wait(60.0).setting(Name::Beat), "1");
    let open = |page: &Page| (page.state.reason().is_some(), page.state.shows_outline());
    assert_eq!(open(page.keys("Escape")), (false, true));
    assert_eq!(open(page.keys("Escape")), (false, false));
}

#[test]
fn someone_who_only_presses_play_reaches_the_end_of_the_opening_word_within_210_seconds() {
    let mut page = Page::at(PAGE);
    page.press("Watch it get shorter").wait(1000.0);
    assert_eq!(page.setting(Name::At), "result");
    assert!((60.0..=210.0).contains(&page.now), "{}", page.now);
}

#[test]
fn a_tap_that_makes_a_move_leaves_no_tooltip_over_the_next() {
    let start = Page::open("word=a^8&mode=try");
    let spots = (0..40).flat_map(|x| (0..20).map(move |y| (x as f64 / 40.0, y as f64 / 20.0)));
    let tapped = spots.map(|spot| start.clone().send(Event::Tap(spot)).clone());
    let moved = Vec::from_iter(tapped.filter(|page| page.state.settings.has(Name::Moves)));
    assert!(!moved.is_empty());
    assert!(moved.iter().all(|page| page.state.viewport().hover.is_none()));
}

#[test]
fn a_list_stays_a_list_in_other_letters() {
    let mut page = Page::open("word=[ a^6, t*a*t, a^-3 ]");
    page.write(Name::Relation, "y x y^-1 = x^2");
    assert_eq!(page.setting(Name::Word), r#"[ "x^6", "y x y", "x^-3" ]"#);
    assert_eq!(page.state.problem.word_count, 3);
    assert_eq!(page.write(Name::Relation, "").setting(Name::Word), "[ a^6, t*a*t, a^-3 ]");
}

#[test]
fn a_second_word_comes_back_to_its_letters_even_if_the_first_could_not_follow() {
    let mut page = Page::open("word=[ a^6, t*a*t ]&relation=b^-1 a b = a^p&word2=a b^-2");
    page.write(Name::Relation, "y x^2 y^-1 = x^3").write(Name::Relation, "b^-1 a b = a^p");
    assert_eq!(page.setting(Name::Word2), "a b^-2");
}
