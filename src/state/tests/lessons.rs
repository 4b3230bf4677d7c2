//! Making slides, and going through them.

use super::*;
use crate::state::lesson::LessonEvent::{self, *};

fn edit(page: &mut Page, events: impl IntoIterator<Item = LessonEvent>) -> Vec<String> {
    events.into_iter().for_each(|event| _ = page.send(Event::Lesson(event)));
    page.state.lesson_part().titles
}

#[test]
fn the_current_slide_stays_current_as_others_move() {
    let mut page = Page::open("deck=title=A%26word=a;title=B%26word=t%26why;title=C&slide=2");
    assert_eq!(edit(&mut page, [Move(1, 2), Remove(0)]), ["C", "B"]);
    assert_eq!(page.setting(Name::Slide), "2");
    edit(&mut page, [Open(0), Open(1)]);
    assert!(page.state.reason().is_some(), "a switch with no value must survive the rewriting");
}

#[test]
fn a_slide_in_other_letters_keeps_the_p_of_its_relation() {
    let mut page = Page::open("word=a&deck=word=x^9%26relation=y x y^-1 %253D x^3");
    page.write(Name::Relation, "b a b^-1 = a^p");
    edit(&mut page, [Open(0)]);
    assert_eq!([Name::Word, Name::P].map(|name| page.setting(name)), ["a^9", "3"]);
}

#[test]
fn a_slide_of_a_question_asks_it_and_shows_the_move() {
    let mut page = Page::open("word=a^8&mode=try&topic=predict&at=step1&question=open");
    edit(&mut page, [Keep, Open(0)]);
    assert_eq!(page.keys("1").press("Continue").setting(Name::At), "step2.1");
}

#[test]
fn a_lesson_that_would_outgrow_a_link_is_refused() {
    let mut page = Page::open(&format!("word={}", "aA".repeat(20_000)));
    assert_eq!(edit(&mut page, [Keep, Keep]).len(), 1);
    assert!(
        matches!(&page.state.outcome.report, Some(Err(message)) if message.contains("too long"))
    );
}
