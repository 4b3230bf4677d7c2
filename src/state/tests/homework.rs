//! Typing an answer in Try, asking for another word, and the solution at the end of Watch.

use super::{OPENING, Page};
use crate::Group;
use crate::exhibits::prose::Say;
use crate::settings::{Mode, Name};
use std::collections::HashSet;

#[test]
fn moves_may_be_any_word_in_the_users_letters() {
    for (link, path) in [
        ("word=a^13&moves=t^2+a^3+t^-2+a", "ttaaaTTa"),
        ("word=x^13&relation=y^-1 x y=x^2&moves=y^-2*x^3*y^2*x", "ttaaaTTa"),
        // Released links spell a path in these four letters, whatever the relation.
        ("word=a^13&relation=t^-1 a t=a^2&moves=tt aaaTTa", "tt aaaTTa"),
    ] {
        let page = Page::open(&format!("mode=try&{link}"));
        assert_eq!((page.setting(Name::Moves), page.fault()), (path.into(), String::new()));
        assert!(page.says(Say::NoPathShorter), "{link}");
    }
    let page = Page::open("mode=try&word=a^13&moves=t^2+q");
    assert!(page.says(Say::WalkThere) && page.fault().contains("Character 5 of the answer"));
}

#[test]
fn a_typed_answer_is_walked_and_one_that_is_no_word_is_kept() {
    let mut page = Page::open("mode=try&word=a^8&relation=t^-1 a t=a^2");
    assert!(page.write(Name::Moves, "Taaaat").wait(9.0).says(Say::NoPathShorter));
    for (text, fault) in [("t^", "exponent"), ("a^2001", "at most 2,000 moves")] {
        assert_eq!(page.write(Name::Moves, text).setting(Name::Moves), text);
        assert!(page.fault().contains(fault) && page.says(Say::WalkThere), "{}", page.fault());
    }
    let mut page = Page::open("mode=try&word=x^2&relation=y x y^-1=x^2");
    assert!(page.write(Name::Moves, "aa").fault().contains("not a generator"));
}

#[test]
fn a_mark_names_the_first_wrong_move_as_try_does() {
    for (p, word, answer) in [(2, "a^8", "a^8"), (3, "a", "a^-1 a^2"), (2, "Tat", "t a T Tat A A")]
    {
        let page = Page::open(&format!("mode=try&p={p}&word={word}&moves=({answer})"));
        let why = Group::new(p).unwrap().mark(word, answer).unwrap().why;
        assert_eq!(why, page.clone().wait(9.0).words().replace("⁻¹", "^-1"));
    }
}

#[test]
fn another_word_is_as_hard_and_none_comes_back_soon() {
    let group = Group::new(2).unwrap();
    let (mut page, mut seen) = (Page::open(&format!("{OPENING}&mode=try&moves=t")), HashSet::new());
    for _ in 0..20 {
        let read = group.read(&page.press("Another like this").setting(Name::Word)).unwrap();
        assert_eq!([read.letter_count(), read.element().length()], [13u32.into(), 8u32.into()]);
        assert!(seen.insert(read.element().clone()) && page.says(Say::WalkThere));
    }
    for link in ["word=1", "word=a", "word=aTa", "word=a^5000", "word=a^9&p=1000000", "word=b a^9"]
    {
        let mut page = Page::open(&format!("mode=try&{link}"));
        let before = page.setting(Name::Word);
        let after = page.press("Another like this").setting(Name::Word);
        assert!(after != before && page.says(Say::WalkThere), "{link}");
        assert_eq!(after.contains('b'), before.contains('b'));
    }
}

#[test]
fn the_result_offers_a_solution_by_hand_if_that_fits() {
    let mut page = Page::open(&format!("{OPENING}&at=result"));
    page.press("By hand").wait(90.0);
    assert!(page.says(Say::HowByHand) && page.picture().contains("Level 3 wins"));
    assert_eq!(page.linked().screen(), page.screen());
    assert!(!Page::open("word=t^20 a&at=result").buttons().contains(&"By hand".into()));
}

#[test]
fn a_student_who_leaves_a_lesson_is_offered_both() {
    let mut page = Page::with_slides(&["word=a^8&mode=try"], "");
    assert!(!page.buttons().contains(&"Another like this".into()));
    page.write(Name::Word, "a^9")
        .press("Another like this")
        .go(Mode::Watch, None)
        .keys("End")
        .wait(9.0);
    assert!(page.press("By hand").says(Say::HowByHand));
}
