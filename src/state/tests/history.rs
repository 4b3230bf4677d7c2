//! Which changes start an entry of the history.

use super::*;

/// The address with which each entry is left, as the front end keeps them.
fn entries(hash: &str, actions: &[&dyn Fn(&mut Page)], name: Name) -> Vec<String> {
    let mut page = Page::open(hash);
    let mut entries = vec![page.setting(name)];
    for act in actions {
        act(&mut page);
        entries.truncate(page.state.history.entry as usize);
        entries.push(page.setting(name));
    }
    entries
}

fn typing(name: Name, texts: &[&str]) -> Vec<String> {
    let actions =
        Vec::from_iter(texts.iter().map(|text| move |page: &mut Page| _ = page.write(name, text)));
    entries(
        "word=a^8&p=3",
        &Vec::from_iter(actions.iter().map(|act| act as &dyn Fn(&mut Page))),
        name,
    )
}

#[test]
fn text_that_is_blank_or_refused_on_the_way_leaves_no_entry() {
    assert_eq!(typing(Name::P, &["", "1", "10"]), ["3", "10"]);
    assert_eq!(typing(Name::Word, &["t a^", "t a^2", "a"]), ["a^8", "t a^2", "a"]);
    assert_eq!(typing(Name::Relation, &["BS(", "BS(2,", "BS(2,3)"]), ["", "BS(2,3)"]);
}

#[test]
fn a_word_that_is_still_being_typed_is_one_entry() {
    let quickly = |text: &'static str| {
        move |page: &mut Page| _ = page.send(Event::Type(Name::Word, text.into()))
    };
    assert_eq!(
        entries("word=a", &[&quickly("t"), &quickly("t a"), &quickly("a^5")], Name::Word),
        ["a", "t a", "a^5"]
    );
}

#[test]
fn a_reason_is_an_entry_and_a_step_is_not() {
    let keys = |keys: &'static str| move |page: &mut Page| _ = page.keys(keys).wait(60.0);
    assert_eq!(
        entries("word=a^8", &[&keys("PageDown"), &keys("w"), &keys("PageUp")], Name::Why),
        ["", "true"]
    );
}

#[test]
fn a_bare_page_keeps_its_address_until_something_changes() {
    let mut page = Page::at(PAGE);
    assert_eq!(format!("word={}", page.setting(Name::Word)), OPENING);
    assert!(
        page.send(Event::Hover(Some((0.5, 0.5))))
            .send(Event::Visible(true))
            .state
            .history
            .is_bare()
    );
    assert!(!page.keys("v").state.history.is_bare());
}

#[test]
fn a_visit_to_refused_text_shows_its_own_group_wherever_it_comes_from() {
    let link = "word=x y&relation=BS(2,3)";
    let mut page = Page::open("word=x^20&relation=y^-1 x y %3D x^3");
    page.send(Event::Open(Source { link: Some(format!("#{link}")), ..Source::default() }));
    assert_eq!(page.state.problem.group_name(), "BS(2,3)");
    assert_eq!(page.screen(), Page::open(link).screen());
}
