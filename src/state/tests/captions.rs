//! An author's own words, on the screen and in files.

use super::*;
use crate::settings::Lesson;
use crate::state::lesson::LessonEvent::*;
use crate::state::ready_lessons::Ready;
use crate::{Group, britton};

const CAPTION: &str = "caption=Normal form%0AWe have $t a = a^2 t$ <b>";
const SET: &str = "Normal form We have t a = a² t <b>";

#[test]
fn a_caption_replaces_our_words_in_every_mode_and_export() {
    for link in [
        "word=a^8",
        "word=a^8&at=step2.1",
        "word=a^8&at=result&why",
        "word=a^8&mode=try",
        "word=a^8&mode=try&topic=predict&at=step1&question=open",
        "word=a^8&mode=explore&topic=growth",
        "word=a^8&relation=BS(2,3)",
        "mode=tour&index=3",
        "mode=figure&paths=a^8",
        "mode=text",
    ] {
        let mut page = Page::open(&format!("{link}&{CAPTION}"));
        assert_eq!((page.wait(99.0).words(), page.fault()), (SET.into(), String::new()), "{link}");
        assert_eq!(page.linked().words(), SET, "{link}");
        let step = page.state.run.step();
        let beamer = page.state.beamer((step, step), light()).unwrap().document();
        for file in [page.export(false), page.state.tikz(false, &light()).source, beamer] {
            assert!(file.contains("Normal form") && !file.contains("<b>"), "{link}");
        }
    }
}

#[test]
fn it_stands_where_the_screen_opened_and_ours_go_on_from_there() {
    for (link, on, back) in [
        ("word=a^8&from=step1&to=part2", "PageDown", "PageUp"),
        ("word=a^8&at=step1", "PageUp", "PageDown"),
        ("word=a^8&from=step1", "w", "w"),
        ("word=a^8&mode=try", "ArrowUp", "u"),
        ("mode=tour", "PageDown", "PageUp"),
    ] {
        let (mut page, mut plain) = (Page::open(&format!("{link}&{CAPTION}")), Page::open(link));
        assert_eq!(page.keys(on).wait(99.0).words(), plain.keys(on).wait(99.0).words(), "{link}");
        assert_eq!(page.linked().words(), page.words(), "{link}");
        assert_eq!(page.keys(back).wait(99.0).words(), SET, "{link}");
    }
    let mut page = Page::open(&format!("word=a^8&{CAPTION}"));
    assert!(page.write(Name::Word, "a^9").says(Say::HowFew) && page.words() != SET);
    assert!(Page::open(&format!("caption={}", "x".repeat(1501))).fault().contains("1,500"));
}

#[test]
fn words_alone_fit_every_screen() {
    let long = format!("Head%0A{}", "- Some $a^2$ words, and more of them.%0A".repeat(12));
    let ready =
        Ready::Fifty.lesson().slides.into_iter().filter(|it| it.get("mode") == Some("text"));
    let ready = ready.map(|it| Parameters::from(&it.settings()).write());
    for link in ready.chain([format!("mode=text&caption={long}")]) {
        for (width, height) in [(1232.0, 600.0), (756.0, 400.0), (370.0, 560.0)] {
            let (scene, _) = Page::open(&link).send(Event::Resize(width, height)).state.draw();
            let boxes = Vec::from_iter(scene.shapes.iter().filter_map(|it| it.text_box()));
            let is_inside = |it: &kurbo::Rect| {
                it.x0 >= 0.0 && it.y0 >= 0.0 && it.x1 <= width && it.y1 <= height
            };
            assert!(boxes.len() > 2 && boxes.iter().all(is_inside), "{link} at {width}");
        }
    }
}

#[test]
fn a_ready_lesson_follows_the_letters_and_own_words_stay_as_typed() {
    let mut page = Page::open("word=a");
    page.send(Event::Lesson(Caption("Mine\n$t a$".into()))).send(Event::Lesson(Keep));
    page.send(Event::Lesson(AddReady(Ready::Fifty))).send(Event::Lesson(Open(2)));
    assert!(page.write(Name::Relation, "y^-1 x y = x^p").words().contains("y⁻¹ x y = x²"));
    for index in 1..page.state.lesson.slides.len() {
        let caption = page.send(Event::Lesson(Open(index))).setting(Name::Caption);
        assert!(
            caption.split('$').skip(1).step_by(2).all(|it| !it.contains(['a', 't'])),
            "{caption}"
        );
        assert_eq!(page.fault(), "");
    }
    assert_eq!(page.send(Event::Lesson(Open(0))).words(), "Mine t a");
    page.write(Name::Relation, "");
    let captions =
        |lesson: &Lesson| Vec::from_iter(lesson.slides.iter().map(|it| it.settings().caption()));
    assert_eq!(captions(&page.state.lesson)[1..], captions(&Ready::Fifty.lesson()));
}

#[test]
fn the_fifty_minute_lesson_says_what_is_so() {
    let (group, lesson) = (Group::new(2).unwrap(), Ready::Fifty.lesson());
    let slide = |title| lesson.slides.iter().find(|it| it.title() == title).unwrap();
    let letters = |word: &str| group.read(word).unwrap().letter_count();
    let says = |title, words: String| {
        assert!(slide(title).get("caption").unwrap().contains(&words), "{words}")
    };
    let path = |title, index| {
        slide(title).get("paths").unwrap().split(';').nth(index).unwrap().trim_start_matches(':')
    };
    let small = path("A loop’s area", 0);
    says(
        "A loop’s area",
        format!("{} letters and {} bricks", letters(small), group.area(small).unwrap()),
    );
    says(
        "Area grows fast",
        format!("and {} bricks", group.area(path("Area grows fast", 0)).unwrap()),
    );
    for title in ["Part one", "Exercise"] {
        says(title, format!("has {} ", letters(slide(title).get("word").unwrap())));
    }
    for (title, saved) in [("Words are paths", 1u32), ("Climbing pays", 8)] {
        let [long, short] = [0, 1].map(|index| path(title, index));
        assert!(
            group.element(long) == group.element(short) && letters(long) == letters(short) + saved
        );
    }
    let pinching = britton::Group::new(1, 2).unwrap();
    for n in 1..12u32 {
        let (climb, commutator) = (format!("t^{n} a t^-{n}"), format!("[t^{n} a t^-{n}, a]"));
        assert!(pinching.element(&climb) == pinching.element(&format!("a^(2^{n})")));
        let counts = [letters(&climb), letters(&commutator), group.area(&commutator).unwrap()];
        assert_eq!(counts, [2 * n + 1, 4 * n + 4, 2 * (2u32.pow(n) - 1)].map(Into::into));
    }
    let mut page = Page::open("word=a");
    page.send(Event::Lesson(AddReady(Ready::Fifty))).send(Event::Lesson(Open(18)));
    assert!(page.says(Say::HowByHand));
    assert_eq!(page.state.lesson_as_beamer(light()).unwrap().warning(), None);
}
