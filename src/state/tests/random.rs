//! Seeded random sequences of events, and what must hold at every point of one.

use super::light;
use super::*;
use crate::Letter::{A, T};
use crate::settings::{Detail, Listed, View};
use crate::state::activities::figure::{FigureEvent, Tool};
use crate::state::control::Control;
use crate::state::lesson::LessonEvent;
use fastrand::Rng;

const WORDS: [&str; 16] = [
    "a t a t^-1 a^2 t a t^2 a^2 t^-1",
    "a^8",
    "",
    "a t^-1 a^2 t^-1",
    "t^-1 a^5 t^-1 a^4 t a^5 t",
    "[t a t^-1, a]",
    "t^n a t^-n",
    "t a = a t",
    "t a T = a^2 = a^3",
    "[ a^6, t*a*t, a^-3 ]",
    "a^(2^40)",
    "t^20000",
    "b a^3 b^-1 a",
    "a (t",
    "a q",
    "a =",
];
const RELATIONS: [&str; 7] =
    ["", "", "b^-1 a b = a^p", "y x y^-1 = x^3", "BS(2,3)", "t a^2 t^-1 = a^-2", "t a ="];
const KEYS: [&str; 24] = [
    "ArrowRight",
    "ArrowRight",
    "ArrowLeft",
    "ArrowUp",
    "ArrowDown",
    "PageDown",
    "PageDown",
    "PageDown",
    "PageUp",
    " ",
    "Home",
    "End",
    "+",
    "-",
    "0",
    "]",
    "v",
    "r",
    "w",
    "o",
    "h",
    "u",
    "1",
    "Escape",
];
const LINKS: [&str; 8] = [
    "",
    "at=step3.2&detail=paper",
    "word=a^8&mode=try&topic=predict",
    "word=a^9&from=step2.1&to=top&loop&autoplay",
    "word=t a^2 T a^3&relation=BS(2,3)",
    "word=a^12&why&controls=minimal",
    "mode=figure&paths=u: a^4; t a^2 T&points=g: a t&labels=letters",
    "deck=word=a^8%26to=start;word=a^9%26mode=try;mode=tour",
];

fn pick<T: Clone>(rng: &mut Rng, all: &[T]) -> T {
    all[rng.usize(..all.len())].clone()
}

/// Anything that the page's controls could send.
fn any_event(page: &Page, rng: &mut Rng) -> Event {
    let (state, spot) = (&page.state, (rng.f64(), rng.f64()));
    let (step, slide) = (rng.usize(..=state.run.last), rng.usize(..4));
    match rng.u32(..40) {
        0 | 1 => Event::Type(Name::Word, pick(rng, &WORDS).into()),
        2 => Event::Type(Name::P, pick(rng, &["2", "2", "3", "10", "1", ""]).into()),
        3 => Event::Type(Name::Relation, pick(rng, &RELATIONS).into()),
        4 => Event::Type(
            Name::Word2,
            pick(rng, &[&state.problem.spell(&[A, T, T]), "t (", ""]).into(),
        ),
        5 => Event::Example(match rng.u32(..3) {
            0 => Example::Other(WORDS[5].into(), "BS(2,3)".into()),
            _ => Example::Elder(pick(rng, &WORDS[..5]).into(), rng.u32(2..5)),
        }),
        6..=8 => Event::Set(Change::Mode(pick(
            rng,
            &[Mode::Watch, Mode::Watch, Mode::Try, Mode::Try, Mode::Explore, Mode::Tour],
        ))),
        9 => Event::Set(match rng.u32(..3) {
            0 => Change::Detail(pick(rng, Detail::ALL)),
            1 => Change::View(pick(rng, View::ALL)),
            _ => Change::Item(rng.u32(1..4)),
        }),
        10..=17 => match rng.choice(state.offered()) {
            Some(Control::Button(button)) => Event::Press(button.name),
            Some(Control::Slider(it)) => {
                Event::Slide(it.name, rng.i32(it.least..=it.most.min(it.least + 12)))
            }
            _ => Event::Advance(1),
        },
        18 if state.plays() => Event::Seek(step as f64 - rng.f64()),
        19 if state.plays() => {
            pick(rng, &[Event::Settle(true), Event::Settle(false), Event::Enter(step)])
        }
        20 if state.plays() => pick(rng, &[Event::Play, Event::Replay, Event::NextReason]),
        21 => pick(
            rng,
            &[Event::Pause, Event::ToggleWhy, Event::Speed(4.0), Event::Stillness(spot.0 < 0.3)],
        ),
        22 => Event::Tap(spot),
        28 => Event::Figure(pick(
            rng,
            &[
                FigureEvent::Make,
                FigureEvent::Carry,
                FigureEvent::Choose(Tool::Path(slide)),
                FigureEvent::Choose(Tool::Points),
                FigureEvent::Type(slide / 2, WORDS[step % WORDS.len()].into()),
            ],
        )),
        23 => pick(rng, &[Event::Hover(Some(spot)), Event::Grip(Some(spot)), Event::Grip(None)]),
        24 => pick(
            rng,
            &[Event::Drag((0.5, 0.5), spot), Event::Pinch((0.0, 0.0), 0.5 + spot.0, spot)],
        ),
        25 => pick(rng, &[Event::Resize(1232.0, 520.0), Event::Resize(374.0, 400.0)]),
        26 | 27 => Event::Lesson(pick(
            rng,
            &[
                LessonEvent::Keep,
                LessonEvent::Keep,
                LessonEvent::Open(slide),
                LessonEvent::Edit(slide),
                LessonEvent::Remove(slide),
                LessonEvent::Move(slide, 0),
                LessonEvent::Draft("A; title".into(), Some((step / 2, step))),
                LessonEvent::Cancel,
                LessonEvent::Caption("Own $a^2$ words.".into()),
                LessonEvent::WordsAlone(slide == 0),
                LessonEvent::Turn(1),
                LessonEvent::Undo,
            ],
        )),
        _ => Event::Key(pick(rng, &KEYS).into(), rng.u32(..12) == 0),
    }
}

/// Calls `check` after every event. A failure names the events that led to it.
fn wander(seeds: std::ops::Range<u64>, check: impl Fn(&Page, &mut Rng) -> Result<(), String>) {
    // For a longer hunt, `BSG_SEEDS=200 cargo test random`.
    let more = std::env::var("BSG_SEEDS").map_or(0, |count| count.parse().unwrap());
    for seed in seeds.start..seeds.end + more {
        let mut rng = Rng::with_seed(seed);
        let link = pick(&mut rng, &LINKS);
        let (mut page, mut events) = (Page::open(link), Vec::new());
        for _ in 0..60 {
            let (event, seconds) =
                (any_event(&page, &mut rng), pick(&mut rng, &[0.0, 0.3, 1.0, 6.0]));
            events.push(format!("{event:?}, then {seconds} s"));
            page.send(event).wait(seconds);
            page.shown();
            if let Err(fault) = check(&page, &mut rng.fork()) {
                panic!(
                    "seed {seed}: {fault}\nat {}\nafter “{link}” and\n{}",
                    page.hash(),
                    events.join("\n")
                );
            }
        }
    }
}

fn same<T: PartialEq>(what: &str, one: T, other: T) -> Result<(), String> {
    if one == other { Ok(()) } else { Err(format!("{what} differs")) }
}

fn paused(page: &Page) -> Page {
    let mut page = page.clone();
    page.send(Event::Pause).wait(60.0);
    page
}

/// All that the user has made: the picture, and where the run stands behind any reason.
fn has_same_work(what: &str, before: &Page, after: &Page) -> Result<(), String> {
    let made = |page: &Page| {
        let mut settings = paused(page).state.address();
        settings.set_activity(settings.activity());
        (Parameters::from(&settings).write(), page.state.run.place(), page.state.answers.clone())
    };
    let (was, is) = (made(before), made(after));
    same(&format!("after {what}, {is:?}"), &was, &is)?;
    same(&format!("after {what}, the screen"), before.screen(), after.screen())
}

#[test]
fn the_link_and_the_export_show_the_screen() {
    wander(0..40, |page, _| {
        same(
            "the link's export",
            page.linked().state.svg(true, &light()),
            page.state.svg(true, &light()),
        )?;
        let mut page = paused(page);
        same("the link's screen", page.linked().screen(), page.screen())?;
        let export = page.export(false);
        page.state.conditions.viewport.is_trimmed = page.state.figure().is_some();
        // An author's words stand under the picture on the screen, and in it in a file.
        let is_captioned = page.state.own_words().is_some() && page.setting(Name::Mode) != "text";
        same("the export", is_captioned || export == page.picture(), true)
    });
}

#[test]
fn a_new_slide_shows_the_screen() {
    wander(40..60, |page, _| {
        let page = paused(page.clone().send(Event::Lesson(LessonEvent::Cancel)));
        let (mut slide, count) = (page.clone(), page.state.lesson.slides.len());
        if page.state.check_picture().is_err() {
            return same(
                "the count",
                slide.send(Event::Lesson(LessonEvent::Keep)).state.lesson.slides.len(),
                count,
            );
        }
        for event in [LessonEvent::Keep, LessonEvent::Open(count)] {
            slide.send(Event::Lesson(event));
        }
        same("the slide", slide.screen(), page.screen())?;
        same(
            "its title",
            slide.state.lesson.slides[count].title(),
            &page
                .state
                .own_words()
                .unwrap_or(page.state.pose().caption(page.state.viewport()))
                .headline
                .to_string(),
        )
    });
}

#[test]
fn a_look_at_another_mode_or_topic_loses_nothing() {
    wander(60..90, |page, rng| {
        let (page, (mode, topic)) = (paused(page), page.state.settings.activity());
        let (mut back, other) = (page.clone(), pick(rng, Topic::ALL));
        back.go(other.mode(), Some(other)).go(pick(rng, Mode::ALL), None).go(mode, topic);
        // A second word that was refused has no last picture to come back to.
        if page.state.faults.exhibit.is_some() {
            Ok(())
        } else {
            has_same_work("a look round", &page, &back)
        }
    });
}

#[test]
fn a_look_at_another_group_loses_nothing() {
    wander(90..120, |page, rng| {
        let page = paused(page);
        if page.state.fault().is_some() || page.state.problem.p().is_none() {
            return Ok(());
        }
        let (mut back, relation) = (page.clone(), page.setting(Name::Relation));
        back.write(Name::Relation, pick(rng, &["BS(2,3)", "y x^2 y^-1 = x^3"]))
            .write(Name::Relation, &relation);
        // Slides are written in the letters of whichever relation is typed.
        back.state.change(&[(Name::Deck, &page.setting(Name::Deck))]);
        has_same_work("another group", &page, &back)
    });
}

#[test]
fn an_edit_that_is_undone_restores_the_state() {
    wander(120..160, |page, rng| {
        let (page, name) =
            (paused(page), pick(rng, &[Name::Word, Name::Word, Name::Word, Name::P]));
        let has_box = if name == Name::P {
            page.state.problem.p().is_some()
        } else {
            page.state.settings.mode().reads_word()
        };
        if page.state.fault().is_some() || !has_box {
            return Ok(());
        }
        let (mut back, text) = (page.clone(), page.setting(name));
        let stray = if name == Name::P {
            pick(rng, &["0", "x"])
        } else {
            pick(rng, &[" a", " t", " q", "=1", "("])
        };
        back.write(name, &format!("{text}{stray}")).write(name, &text);
        has_same_work(&format!("a stray “{stray}”"), &page, &back)
    });
}

#[test]
fn no_value_of_any_setting_causes_a_panic() {
    let texts = [
        "",
        "0",
        "1",
        "2",
        "7",
        "99",
        "-1",
        "4294967296",
        "true",
        "open",
        "é",
        "tT",
        "result",
        "step3.2",
        "1e308,1e-308,-1e308,5",
        "try",
        "predict",
        "explore",
        "distance",
        "growth",
        "tour",
        "paper",
        "none",
        "text",
        "lesson",
        "picture.2",
        "$\\frac{a^_$",
    ];
    let mut rng = Rng::with_seed(7);
    for _ in 0..300 {
        let (mut page, mut attributes) =
            (Page::open(pick(&mut rng, &LINKS)), Parameters::default());
        for _ in 0..8 {
            let name = pick(&mut rng, Name::ALL);
            attributes.remove(name.as_str());
            attributes.push(name.as_str(), pick(&mut rng, &texts));
            page.send(Event::Attribute(name, attributes.clone()));
            page.send(any_event(&page, &mut rng));
            assert!(page.picture().starts_with("<svg") && page.shown().caption.is_some());
        }
    }
}
