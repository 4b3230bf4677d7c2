//! What is on the screen has an address, and every export shows it.

use super::light;
use super::*;
use crate::state::lesson::LessonEvent;

const EIGHT_STEPS: &str = "A shortest path, or geodesic, takes 8 steps";

fn on_first_beat_of_result() -> Page {
    let mut page = Page::open(&format!("{OPENING}&at=result"));
    while !page.words().contains(EIGHT_STEPS) {
        page.keys("PageUp").wait(9.0);
    }
    page
}

#[test]
fn a_beat_is_linked_exported_and_titled_as_itself() {
    let (mut page, at_rest) =
        (on_first_beat_of_result(), Page::open(&format!("{OPENING}&at=result")));
    assert_eq!(page.setting(Name::Beat), "1");
    assert_ne!(page.picture(), at_rest.picture());
    assert_eq!(page.linked().screen(), page.screen());
    assert_eq!(page.export(false), page.picture());
    let step = page.state.run.step();
    assert!(page.state.beamer((step, step), light()).unwrap().document().contains(EIGHT_STEPS));
    page.send(Event::Lesson(LessonEvent::Keep));
    assert!(page.state.lesson.slides[0].title().starts_with(EIGHT_STEPS));
    assert!(
        page.state
            .lesson_as_beamer(light())
            .unwrap()
            .document()
            .contains("frame}[t]{A shortest path")
    );
}

#[test]
fn without_a_beat_a_step_is_at_rest_and_a_reason_plays() {
    let page = Page::open(&format!("{OPENING}&at=result"));
    assert_eq!((page.state.position(), page.state.wake()), (page.state.run.last as f64, None));
    let [playing, held] =
        ["", "&beat=2"].map(|beat| Page::open(&format!("{OPENING}&at=result&why{beat}")));
    assert_eq!([&playing, &held].map(|page| page.state.caption().beats[0]), [0, 1]);
    assert!(playing.state.wake().is_some() && held.state.wake().is_none());
}

#[test]
fn a_reason_exports_each_of_its_beats() {
    let page = Page::open(&format!("{OPENING}&at=result&why&beat=1"));
    let frames = page
        .state
        .beamer(page.state.range(), light())
        .unwrap()
        .document()
        .matches("\\begin{frame}")
        .count();
    assert_eq!(frames, page.state.caption().beats[1]);
    let mut film = page.state.film(page.state.range()).unwrap();
    while film.plan_more() {}
    let last = film.frame(film.seconds().len() - 1);
    let mut ended = Page::open(&format!("{OPENING}&at=result&why"));
    assert_eq!(last.shapes, ended.send(Event::Finish).state.picture(true).shapes);
}

#[test]
fn text_that_was_refused_stays_in_the_address_but_is_not_shared() {
    let mut page = Page::open("word=a^8&at=top");
    page.write(Name::Word, "a^8 (");
    assert_eq!(page.setting(Name::Word), "a^8 (");
    assert_eq!(page.linked().screen(), page.screen());
}

#[test]
fn a_place_that_is_not_there_is_named() {
    for (more, message) in [
        ("at=step9", "This word has no step “step9” for “at”."),
        ("at=top&beat=9", "Beat cannot be “9”; this step has 1 beat."),
        ("why&beat=9", "Beat cannot be “9”; this reason has 2 beats."),
        ("beat=0", "Beat cannot be “0”; give a whole number from 1."),
        ("zoom=2", "Zoom cannot be “2”; give four numbers with commas."),
        ("mode=try&topic=predict&at=result&question=open", "There is no question after this step."),
        (
            "mode=try&topic=predict&at=step1&question=999",
            "This question has no such guess; give “open”.",
        ),
    ] {
        assert_eq!(Page::open(&format!("word=a^8&{more}")).fault(), message);
    }
}

#[test]
fn attributes_can_be_set_in_any_order() {
    let mut rng = fastrand::Rng::with_seed(3);
    for given in [
        "word=a^8&mode=explore&topic=distance&moves=ta&radius=5&zoom=2,1,0,0",
        "word=a^23&p=3&at=level.1&from=step1&detail=paper&why=true&beat=2",
        "word=a t a t^-1 a^2 t a t^2 a^2 t^-1&at=step7.2&slowly=true&beat=2&paused=40",
        "word=a^8&mode=try&topic=predict&at=step1&question=open",
        "word=t a %3D a t&mode=watch&item=2&at=result",
        "word=x^4&relation=y x y^-1 %3D x^3&mode=tour&index=3",
    ] {
        let (wanted, mut pairs) = (Page::open(given), Parameters::read(given).0);
        assert_eq!(wanted.fault(), "");
        for _ in 0..30 {
            rng.shuffle(&mut pairs);
            let mut page = Page::open("controls=full");
            for (count, (name, _)) in pairs.iter().enumerate() {
                page.send(Event::Attribute(
                    Name::named(name).unwrap(),
                    Parameters(pairs[..=count].into()),
                ));
            }
            assert_eq!(page.fault(), "", "{pairs:?}");
            assert!(page.screen() == wanted.screen(), "{pairs:?} gives {}", page.hash());
        }
    }
}
