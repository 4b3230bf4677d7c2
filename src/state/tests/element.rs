//! The ruler, as the page plays it.

use super::*;

const ELEMENT: &str = "mode=explore&topic=element";

fn texts(page: &Page) -> Vec<String> {
    let text = |shape: &crate::scene::Shape| match &shape.primitive {
        crate::scene::Primitive::Text { text, .. } => Some(text.to_string()),
        _ => None,
    };
    page.state.draw().0.shapes.iter().filter_map(text).collect()
}

#[test]
fn it_opens_on_the_whole_word_with_its_three_forms() {
    for (word, shown) in [
        ("a^3 t", ["2y + 3", "a³ t", "2"]),
        ("aTaTat", ["y/2 + 7/4", "t⁻² a⁷ t", "1/2"]),
        ("y x^-1&relation=y x y^-1 = x^3", ["3z − 3", "x⁻³ y", "−3"]),
    ] {
        let page = Page::open(&format!("word={word}&{ELEMENT}"));
        assert!(page.says(Say::PlaceForRuler));
        assert!(
            shown.iter().all(|it| texts(&page).contains(&it.to_string())),
            "{:?}",
            texts(&page)
        );
    }
}

#[test]
fn it_plays_from_the_first_letter_and_shows_the_relation() {
    let mut page = Page::open(&format!("word=t a T A A&{ELEMENT}"));
    assert!(page.press("Play the word").says(Say::CarriesRuler));
    assert!(
        page.press("Pause").keys("PageDown,PageDown,PageDown").wait(9.0).says(Say::RelationHolds)
    );
    assert_eq!(page.linked().screen(), page.screen());
    assert!(page.press("Next").press("Next").wait(9.0).says(Say::RulerIsBack));
    assert!(page.press("Normal form").wait(60.0).says(Say::TwoNumbersName));
    assert!(page.press("Normal form").says(Say::PlaceForRuler));
}

#[test]
fn marks_stand_under_the_vertices_that_they_name() {
    let scene = Page::open(&format!("word=a^3 t&{ELEMENT}")).state.draw().0;
    let x = |ruler: &str, mark| {
        let key = crate::scene::Key::of(ruler).nth(mark);
        scene.shapes.iter().find(|it| it.key == key).unwrap().text_box().unwrap().center().x
    };
    for y in -1..=1 {
        assert!((x("carried", y) - x("fixed", 2 * y + 3)).abs() < 0.01);
    }
}
