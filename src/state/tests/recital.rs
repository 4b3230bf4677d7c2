//! A lesson that plays by itself.

use super::clicker::EVERY_KIND;
use super::*;
use crate::state::lesson::LessonEvent;

fn playing(slides: &[&str]) -> Page {
    let mut page = Page::with_slides(slides, "&autoplay=lesson");
    page.send(Event::Stillness(true));
    page
}

/// Each caption, with its slide and the seconds for which it stood.
fn watch_to_the_end(page: &mut Page) -> Vec<(usize, String, f64)> {
    let (mut seen, mut share) = (Vec::<(usize, String, f64)>::new(), 0.0);
    while let Some(due) = page.state.wake() {
        let (slide, words) = (page.state.current_slide().unwrap(), page.words());
        let stood = (due - page.now).max(0.02);
        match seen.last_mut().filter(|it| it.0 == slide && it.1 == words) {
            Some(last) => last.2 += stood,
            None => seen.push((slide, words, stood)),
        }
        page.now += stood;
        let now = page.send(Event::Tick).state.lesson_progress();
        assert!(std::mem::replace(&mut share, now) <= now && page.now < 3600.0, "{}", page.hash());
    }
    assert_eq!(share, 1.0);
    seen
}

#[test]
fn it_goes_through_every_slide_at_reading_pace_and_stops() {
    let mut page = playing(&EVERY_KIND);
    let (entries, seen) = (page.state.history.entry, watch_to_the_end(&mut page));
    for slide in 0..EVERY_KIND.len() {
        let (_, words, seconds) = seen.iter().find(|it| it.0 == slide).unwrap();
        assert!(*seconds >= 0.2 * words.split_whitespace().count() as f64, "{words}: {seconds}");
    }
    assert!(page.words().starts_with("The end") && page.setting(Name::Autoplay).is_empty());
    assert_eq!(page.state.history.entry, entries);
    assert!(seen.iter().all(|it| !it.1.contains("You predicted") && !it.1.starts_with("Right")));
}

#[test]
fn it_waits_at_a_walk_and_a_question_and_then_shows_the_answer() {
    let seen = watch_to_the_end(&mut playing(&[EVERY_KIND[3], EVERY_KIND[6]]));
    let place = |start: &str| seen.iter().position(|it| it.1.starts_with(start)).expect(start);
    assert!(seen[0].2 > 20.0 && place("Here is an answer") == 1 && seen[1].2 > 7.0, "{seen:?}");
    assert!(seen[2].2 > 10.0 && seen[3].1.starts_with("Here is an answer. The arrows"), "{seen:?}");
    let mut page = playing(&[EVERY_KIND[3]]);
    assert_eq!(page.clone().wait(38.0).setting(Name::Moves).len(), 6);
    assert_eq!(page.write(Name::Moves, "t^2").wait(999.0).setting(Name::Moves), "tt");
}

#[test]
fn it_can_be_paused_turned_back_and_left() {
    let mut page = playing(&["mode=text&caption=One", "word=a^8", "mode=text&caption=Three"]);
    let paused = page.wait(9.0).keys(" ").hash();
    assert!(paused.contains("slide=2") && page.wait(999.0).hash() == paused);
    assert_eq!(page.clone().send(Event::Play).wait(999.0).words().trim(), "Three");
    assert_eq!(page.keys(" ").send(Event::Lesson(LessonEvent::Turn(-1))).words().trim(), "One");
    assert_eq!(page.clone().send(Event::Visible(false)).wait(999.0).setting(Name::Slide), "1");
    assert_eq!(page.clone().wait(999.0).words().trim(), "Three");
    assert_eq!(page.wait(9.0).write(Name::Word, "a^9").wait(999.0).setting(Name::Slide), "2");
    assert!(
        !page
            .send(Event::Lesson(LessonEvent::Play))
            .send(Event::Lesson(LessonEvent::Keep))
            .setting(Name::Deck)
            .contains("autoplay")
    );
    let link = page.state.link(PAGE, Sharing::PlayingLesson).unwrap();
    assert_eq!(Page::at(&link).wait(9.0).setting(Name::Slide), "2");
}
