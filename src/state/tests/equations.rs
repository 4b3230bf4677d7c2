//! An equation is judged whole, wherever it is shown.

use crate::exhibits::prose::Say;
#[path = "../../../tests/common/plain_search.rs"]
#[allow(dead_code, clippy::duplicate_mod)]
mod plain_search;

use super::*;
use crate::{Letter, Word};
use plain_search::LeftForm;

#[test]
fn the_verdict_is_that_of_the_whole_chain_whichever_side_is_chosen() {
    let (mut rng, mut verdicts) = (fastrand::Rng::with_seed(5), std::collections::BTreeSet::new());
    for round in 0..300 {
        let (m, n) = [(1, 2), (1, 3), (2, 3), (1, -2)][round % 4];
        let relator = format!("t a^{m} T a^{}", -n);
        let mut random =
            || Vec::from_iter((0..rng.usize(..4)).map(|_| Letter::ALL[rng.usize(..4)]));
        let words = [random(), random()];
        let sides =
            Vec::from_iter((0..rng.usize(2..5)).map(|_| &words[usize::from(rng.u8(..4) == 0)]));
        let texts = sides
            .iter()
            .map(|side| format!("{} {}", Word::from_letters(side), ["", &relator][rng.usize(..2)]));
        let text = Vec::from_iter(texts).join(" = ");
        let failing = sides
            .windows(2)
            .position(|it| LeftForm::of(it[0], (m, n)) != LeftForm::of(it[1], (m, n)));
        let verdict = match failing {
            None => "The equation is true.".to_owned(),
            Some(_) if sides.len() == 2 => "The equation is false.".to_owned(),
            Some(link) => format!(
                "The equation is false: it first fails between sides {} and {}.",
                link + 1,
                link + 2
            ),
        };
        let mut page = Page::open(&format!("word=a&relation=BS({m},{n})"));
        page.write(Name::Word, &text);
        for item in 0..=sides.len() {
            if item > 0 {
                page.send(Event::Set(Change::Item(item as u32)));
            }
            assert_eq!(
                page.state.caption().headline.plain,
                verdict,
                "{text} in BS({m},{n}), side {item}"
            );
            assert_eq!(page.shown().several.unwrap().verdict, Some(failing.is_none()));
            let own = if item > 0 { item - 1 } else { failing.unwrap_or(0) };
            let [one, other] =
                [own, (own + 1) % sides.len()].map(|side| LeftForm::of(sides[side], (m, n)));
            if m == 1 && n > 1 {
                assert_eq!(
                    page.words().contains("the same element"),
                    one == other,
                    "{text}: {}",
                    page.words()
                );
            }
        }
        verdicts.insert(verdict);
    }
    assert_eq!(verdicts.len(), 5);
}

#[test]
fn a_released_link_that_confirmed_a_false_equation_no_longer_does() {
    let page = Page::open("word=t a %3D a t&item=2&mode=explore&topic=two-words&word2=a t");
    assert_eq!(page.words(), "The equation is false. Its two sides end 3 steps apart.");
}

#[test]
fn an_equation_from_another_group_is_judged_and_no_old_second_word_takes_part() {
    let mut page = Page::open("word=a&word2=t^5&relation=BS(2,3)");
    page.write(Name::Word, "t a t^-1 a = a t a t^-1");
    assert!(page.says(Say::EquationFalse));
    page.keys("End").wait(9.0).press("This word in BS(1,2)");
    assert!(page.says(Say::EquationTrue), "{}", page.words());
    page.write(Name::Relation, "BS(2,3)");
    assert_eq!(page.setting(Name::Mode), "watch");
}

#[test]
fn an_equation_that_is_mended_into_a_word_gives_back_the_mode_and_the_second_word() {
    for start in ["mode=watch", "mode=try", "mode=explore&topic=two-words&word2=t^5"] {
        let mut page = Page::open(&format!("word=a&{start}"));
        page.write(Name::Word, "a t^2 a t=1");
        assert!(page.says(Say::EquationFalse));
        page.write(Name::Word, "a t^2 a t-1");
        assert_eq!(page.screen(), Page::open(&format!("word=a t^2 a t-1&{start}")).screen());
    }
}

#[test]
fn a_fault_in_any_side_is_placed_in_the_whole_text() {
    assert!(Page::open("word=a %3D a %3D t q").fault().contains("Character 11: “q” is not"));
}

#[test]
fn a_verdict_names_the_value_of_every_exponent_that_it_rests_on() {
    for group in ["BS(1,2)", "BS(1,-2)"] {
        let mut page = Page::open(&format!("word=a&relation={group}"));
        page.write(Name::Word, "a^16 = a^16 = t^k a^m T^k");
        let verdict = |page: &Page| page.state.caption().headline.plain.replace('\u{a0}', " ");
        assert_eq!(
            verdict(&page),
            "The equation is false for k = 3 and m = 3: it first fails between sides 2 and 3."
        );
        assert_eq!(page.state.exponent_sliders().len(), 2);
        page.write(Name::Let, "k=2,m=4");
        assert_eq!(verdict(&page), "The equation is true for k = 2 and m = 4.");
    }
}

#[test]
fn the_notes_cover_every_side_and_a_name_that_was_passed_over() {
    let notes = |text: &str| {
        let mut page = Page::open("word=a");
        page.write(Name::Word, text);
        page.state.problem.notes().join(" ")
    };
    assert_eq!(notes("a = t a T"), "");
    assert!(notes("a = [t,a]").starts_with("[u, v] is read as"));
    assert!(notes("a = a = a^t").starts_with("u^v is read as"));
    assert!(notes("x = a^2 = t a T").starts_with("The name before = is passed over"));
}

#[test]
fn a_name_does_not_become_a_side_in_other_letters() {
    let mut page = Page::open("word=x %3D a^2 %3D t a T");
    page.write(Name::Relation, "y x y^-1 = x^2");
    assert_eq!(page.setting(Name::Word), "x := x^2 = y x y^-1");
    assert!(page.says(Say::EquationTrue));
}

#[test]
fn a_missing_last_side_is_called_that() {
    assert!(Page::open("word=a A %3D").fault().contains("Character 5: nothing follows this “=”"));
}

#[test]
fn a_second_word_beside_an_equation_outlasts_a_look_at_another_group() {
    let mut typed = Page::open("word=a");
    typed.write(Name::Word, "t a = a t").write(Name::Word2, "t^5");
    for mut page in [typed, Page::open("word=t a %3D a t&word2=t^5")] {
        page.write(Name::Relation, "BS(2,3)").write(Name::Relation, "");
        assert_eq!(page.setting(Name::Word2), "t^5");
    }
}
