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

fn three_slides() -> Page {
    Page::with_slides(
        &["title=A&word=a", "title=B&word=a^8&from=step1&to=part2", "title=C&word=t"],
        "",
    )
}

#[test]
fn an_edit_outlasts_a_change_of_letters_and_the_moves_of_other_slides() {
    let mut page = three_slides();
    edit(
        &mut page,
        [Edit(1), Draft("New".into(), None), Caption("Mine".into()), Move(2, 0), Remove(1)],
    );
    page.write(Name::Relation, "y x y^-1 = x^p");
    assert_eq!(edit(&mut page, [Keep]), ["C", "New"]);
    assert_eq!((page.setting(Name::Word), page.words().trim()), ("x^8".into(), "Mine"));
    edit(&mut page, [Edit(0), Draft("Typed".into(), None), Open(1)]);
    assert_eq!(edit(&mut page, [Keep]), ["C", "New", "Typed"]);
}

#[test]
fn cancelling_an_edit_brings_the_slide_back_with_its_range() {
    let mut page = three_slides();
    edit(&mut page, [Open(1)]);
    let before = page.hash();
    edit(&mut page, [Edit(1), Cancel]);
    assert_eq!(page.hash(), before);
}

#[test]
fn the_next_slide_takes_the_place_of_one_that_is_removed_and_undo_brings_it_back() {
    let mut page = three_slides();
    assert_eq!(edit(&mut page, [Open(1), Remove(1)]), ["A", "C"]);
    assert_eq!([Name::Slide, Name::Word].map(|it| page.setting(it)), ["2", "t"]);
    assert!(edit(&mut page, [Remove(1), Remove(0)]).is_empty() && page.fault().is_empty());
    assert_eq!(edit(&mut page, [Undo, Undo, Undo, Undo]), ["A", "B", "C"]);
    assert_eq!(page.setting(Name::Word), "a^8");
}

#[test]
fn a_slide_of_the_tour_has_one_picture_or_the_range_that_was_chosen() {
    let mut page = Page::open("mode=tour&index=3");
    let words = page.words();
    edit(&mut page, [Keep, Draft(String::new(), Some((3, 4))), Keep, Open(0)]);
    assert_eq!(page.words(), words);
    let mut places = Vec::new();
    for _ in 0..3 {
        places.push(format!(
            "{}.{}",
            page.keys("PageDown").wait(9.0).setting(Name::Slide),
            page.setting(Name::Index)
        ));
    }
    assert_eq!(places, ["2.4", "2.5", "2."]);
    edit(&mut page, [Open(0)]);
    assert_eq!(page.go(Mode::Watch, None).fault(), "");
}

#[test]
fn words_alone_become_a_slide_and_the_screen_comes_back() {
    let mut page = Page::open("word=a^8&mode=try&moves=t");
    let before = page.screen();
    assert_eq!(edit(&mut page, [Caption("A $γ$\nB".into()), WordsAlone(true), Keep]), ["A γ"]);
    assert_eq!(page.screen(), before);
    edit(&mut page, [Begin]);
    assert!(page.picture().contains(">B<") && page.setting(Name::Mode) == "text");
    let slide = page.screen();
    edit(&mut page, [Caption("Another".into()), Keep]);
    assert_eq!(page.screen(), slide);
}

#[test]
fn a_word_that_cannot_be_read_makes_no_slide() {
    let mut page = Page::open("word=a^8");
    page.write(Name::Word, "a q");
    assert!(edit(&mut page, [Draft("Kept".into(), None), Keep]).is_empty());
    assert!(matches!(&page.state.outcome.report, Some(Err(message)) if message.contains("`q`")));
    assert_eq!(edit(page.write(Name::Word, "a t"), [Keep]), ["Kept"]);
}

#[test]
fn punctuation_after_a_link_is_no_part_of_it() {
    let links = [
        three_slides().state.link(PAGE, Sharing::Lesson),
        three_slides().state.link(PAGE, Sharing::PlayingLesson),
        three_slides().state.link(PAGE, Sharing::Picture),
        Page::open("mode=figure&paths=(a t)^2").state.link(PAGE, Sharing::Picture),
        Ok(format!("{PAGE}#word=t (a t)")),
    ];
    for link in links.map(Result::unwrap) {
        for after in [".", ")", ").", ",", "]", "!"] {
            let page = Page::at(&format!("{link}{after}"));
            assert_eq!(
                (page.hash(), page.fault()),
                (Page::at(&link).hash(), String::new()),
                "{after}"
            );
        }
    }
    assert_eq!(Page::open("word=a&caption=So it is.").linked().words().trim(), "So it is.");
}

#[test]
fn beamer_has_every_beat_of_a_reason_and_counts_all_frames_before_it_refuses() {
    let mut page = Page::with_slides(&["word=a^8&from=result&why"], "");
    let document = page.state.lesson_as_beamer(light()).unwrap().document();
    assert_eq!(
        document.matches("\\begin{frame}").count(),
        page.wait(99.0).state.front().beats().len()
    );
    let refused = Page::with_slides(&["word=a&to=start"; 1000], "").state.lesson_as_beamer(light());
    assert!(refused.is_err_and(|it| it.to_string().contains("1,000 frames")));
}
