//! Making a figure on the page.

use super::*;
use crate::scene::diagram::Place;
use crate::state::activities::figure::{FigureEvent, Tool};
use crate::state::control::Control;
use crate::state::lesson::LessonEvent;

impl Page {
    fn edit(&mut self, event: FigureEvent) -> &mut Self {
        self.now += 10.0;
        self.send(Event::Figure(event))
    }

    /// Clicks a little beside the vertex with this x and level on the main wall.
    fn click(&mut self, x: f64, level: f64) -> &mut Self {
        let viewport = *self.state.viewport();
        let basis = self.state.figure().unwrap().diagram(&viewport).basis;
        let at = basis.show(Place::new(x, level, 0.0));
        self.send(Event::Tap(((at.x + 4.0) / viewport.width, (at.y - 3.0) / viewport.height)))
    }
}

#[test]
fn clicks_draw_the_chosen_path_on_a_wall_that_stays_still() {
    let mut page = Page::open("word=a^8");
    page.edit(FigureEvent::Make).click(0.0, 2.0).click(4.0, 2.0).click(8.0, 2.0).click(7.0, 0.0);
    assert_eq!(page.setting(Name::Paths), "t^2 a^2 t^-2 a^-1");
    assert_eq!([Name::Levels, Name::Span].map(|it| page.setting(it)), ["0..3", "0..8"]);
    page.press("Take back").edit(FigureEvent::Type(1, "u: (a)^3".into())).click(6.0, 1.0);
    assert_eq!(page.setting(Name::Paths), "t^2 a^2 t^-2; u: (a)^3 a t a");
    page.edit(FigureEvent::Choose(Tool::Path(2))).click(0.5, 2.5).click(1.0, 0.0);
    assert!(page.setting(Name::Paths).ends_with("a t a; a"));
    page.press("Tree").edit(FigureEvent::Choose(Tool::Path(3))).click(2.0, 1.0);
    assert!(page.setting(Name::Paths).ends_with("; a; a t"), "{}", page.setting(Name::Paths));
}

#[test]
fn bad_input_is_placed_and_kept_and_so_is_the_last_good_picture() {
    let mut page = Page::open("mode=figure&paths=a^4");
    let good = page.picture();
    page.edit(FigureEvent::Type(1, "v: t q".into())).write(Name::Levels, "0..2");
    assert!(page.fault().starts_with(" Character 6 of path 2: “q”"), "{}", page.fault());
    assert_eq!((page.picture(), page.setting(Name::Paths)), (good.clone(), "a^4; v: t q".into()));
    assert_eq!(page.linked().picture(), good);
    page.edit(FigureEvent::Type(1, "v: t a".into()));
    assert!(page.fault().is_empty() && page.picture() != good);
}

#[test]
fn a_figure_needs_no_word_and_loses_none() {
    assert_eq!(Page::open("mode=figure&relation=y^-1 x y = x^3&paths=x y").fault(), "");
    let mut page = Page::open("word=a^9&at=step2.1");
    page.edit(FigureEvent::Make).edit(FigureEvent::Type(0, "t a".into())).go(Mode::Watch, None);
    assert_eq!([Name::Word, Name::At].map(|it| page.setting(it)), ["a^9", "step2.1"]);
    assert!(!page.state.link(PAGE, Sharing::Picture).unwrap().contains("paths"));
    assert_eq!(page.write(Name::Word, "a (").edit(FigureEvent::Make).fault(), "");
    assert_eq!(page.setting(Name::Paths), "t a");
    assert!(page.go(Mode::Watch, None).fault().contains("never closed"));
}

#[test]
fn a_faulty_word_behind_a_figure_stays_as_typed_in_other_letters() {
    let mut page = Page::open("word=a^9");
    page.write(Name::Word, "a =").edit(FigureEvent::Make).write(Name::Relation, "y x y^-1 = x^2");
    assert_eq!(page.write(Name::Relation, "").setting(Name::Word), "a =");
}

#[test]
fn use_as_a_figure_carries_the_paths_on_the_screen() {
    for (hash, paths) in [
        ("word=a^8&at=result", "t a^4 t^-1; a^8"),
        ("word=a^23 t^2&at=result", "a^-1 t^3 a^3 t^-1; a t a t a^5"),
        ("word=a t^-1 a", "a t^-1 a"),
        ("word=a^8&mode=try&moves=taa", "t a^2"),
        ("word=a^8&mode=explore&topic=geodesics&index=2", "t^2 a^2 t^-2"),
        ("word=y x^2&relation=y x^2 y^-1 = x^3", "y x^2"),
    ] {
        let mut page = Page::open(hash);
        page.edit(FigureEvent::Carry);
        assert_eq!(
            (page.setting(Name::Paths), page.fault()),
            (paths.into(), String::new()),
            "{hash}"
        );
        assert!(page.state.figure().is_some());
    }
}

#[test]
fn other_letters_translate_its_words_and_leave_its_names() {
    let mut page = Page::open("mode=figure&paths=a: t a^2;;a&points=t: a t");
    page.write(Name::Relation, "y^-1 x y = x^2");
    assert_eq!(
        [Name::Paths, Name::Points].map(|it| page.setting(it)),
        ["a: y^-1 x^2; ; x", "t: x y^-1"]
    );
}

#[test]
fn a_slide_shows_the_figure_and_keeps_the_editor_from_its_readers() {
    let mut page = Page::open("mode=figure&paths=u: a^2; t a T&fill&labels=words&span=0..99");
    let picture = page.picture();
    assert!(!page.state.editor().controls.is_empty() && !page.state.editor().remarks.is_empty());
    page.send(Event::Lesson(LessonEvent::Draft("Why a^2?".into(), None)))
        .send(Event::Lesson(LessonEvent::Keep));
    let mut reader = Page::at(&page.state.link(PAGE, Sharing::Lesson).unwrap());
    assert!(
        reader.click(8.0, 1.0).picture() == picture && reader.state.editor().controls.is_empty()
    );
    assert!(
        reader.state.lesson_as_beamer(light()).unwrap().document().contains("[t]{Why a${}^{2}$?}")
    );
    assert!(!reader.send(Event::Lesson(LessonEvent::Edit(0))).state.editor().controls.is_empty());
}

#[test]
fn an_export_opens_again_from_its_text_and_the_lesson_stays() {
    let made = Page::open("mode=figure&p=3&paths=u: a^3;t a T&fill&angle=20");
    for text in [made.state.svg(false, &light()), made.state.tikz(false, &light()).source] {
        let mut page = Page::open("deck=word=a^8");
        assert_eq!(page.edit(FigureEvent::Reopen(text.clone())).picture(), made.picture());
        assert_eq!(page.setting(Name::Deck), "word=a^8");
        assert_eq!(
            Page::open("mode=figure").edit(FigureEvent::Type(0, text)).picture(),
            made.picture()
        );
    }
    assert!(matches!(
        Page::open("").edit(FigureEvent::Reopen("<svg/>".into())).state.outcome.report,
        Some(Err(_))
    ));
}

#[test]
fn clicks_mark_points_and_go_on_from_wherever_a_path_starts() {
    let mut page = Page::open("mode=figure&levels=0..2&span=0..8&points=g: a^2&paths=u: from g");
    page.click(2.0, 1.0).click(6.0, 1.0).edit(FigureEvent::Choose(Tool::Points));
    page.click(8.0, 0.0).click(1.0, 0.0).press("Take back");
    assert_eq!(page.setting(Name::Paths), "u: t a^2 from g");
    assert_eq!(page.setting(Name::Points), "g: a^2; t a^4 t^-1");
}

#[test]
fn a_double_click_marks_one_point() {
    let mut page = Page::open("mode=figure&levels=0..2&span=0..8&points=g: a^2");
    page.edit(FigureEvent::Choose(Tool::Points)).click(1.0, 0.0).click(1.0, 0.0).click(2.0, 0.0);
    assert_eq!(page.setting(Name::Points), "g: a^2; a");
}

#[test]
fn a_figure_that_a_slide_displaced_comes_back_and_the_lesson_stays() {
    let mut page = Page::open("mode=figure&p=3&paths=u: a^6&points=g: t&word=a&deck=word=a^8");
    let picture = page.picture();
    page.send(Event::Lesson(LessonEvent::Open(0))).edit(FigureEvent::Make);
    assert_eq!([Name::Paths, Name::Deck].map(|it| page.setting(it)), ["u: a^6", "word=a^8"]);
    assert_eq!(page.picture(), picture);
}

#[test]
fn paths_with_no_word_and_no_mode_ask_for_a_figure() {
    assert_eq!(Page::open("paths=a^6").picture(), Page::open("mode=figure&paths=a^6").picture());
    assert!(Page::open("word=a&paths=a^6").state.figure().is_none());
}

#[test]
fn blank_boxes_have_examples_even_if_no_figure_could_be_drawn() {
    let is_hint = |it: &Control| matches!(it, Control::Field(field) if field.placeholder.as_deref() == Some("g: a t; a^3"));
    assert!(Page::open("mode=figure&paths=t q").state.offered().iter().any(is_hint));
}

#[test]
fn a_figure_that_comes_back_leaves_a_word_that_was_typed_meanwhile() {
    let mut page = Page::open("mode=figure&paths=a^6&angle=20&radius=2&word=a&deck=word=a^8");
    let picture = page.picture();
    page.send(Event::Lesson(LessonEvent::Open(0))).write(Name::Word, "t a^5");
    assert_eq!(page.edit(FigureEvent::Make).picture(), picture);
    assert_eq!(page.go(Mode::Watch, None).setting(Name::Word), "t a^5");
}

#[test]
fn one_slide_s_beamer_frame_has_its_title() {
    let state = Page::open("deck=title=Bricks%26mode=figure%26paths=a^2").state;
    assert!(state.beamer(state.range(), light()).unwrap().document().contains("[t]{Bricks}"));
}
