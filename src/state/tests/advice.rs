//! What the page says of a text fits the page.

use super::*;

fn notes(page: &Page) -> Vec<String> {
    page.state.problem.notes()
}

#[test]
fn no_advice_on_the_page_is_for_the_command() {
    let others = ["a =", "[a, t]", "a\tt", "a = t", "['a', 't']", "a, t", "a^n"];
    for text in include_str!("../../../tests/data/bad-words.txt").lines().chain(others) {
        for (link, name) in [
            ("word=a", Name::Word),
            ("word=a&relation=BS(2,3)", Name::Word),
            ("word=a&mode=explore&topic=two-words", Name::Word2),
            ("mode=figure", Name::Paths),
        ] {
            let mut page = Page::open(link);
            let said = page.write(name, text).fault() + &notes(&page).concat();
            let is_for_command =
                ["--l", "--c", "“equal”", "`equal`", "the command "].map(|it| said.contains(it));
            assert!(!is_for_command.contains(&true) || text.contains('\\'), "{text}: {said}");
        }
    }
}

#[test]
fn a_place_is_counted_in_characters() {
    assert!(Page::open("word=a").write(Name::Word, "𝑡𝑎 x").fault().contains("Character 4:"));
}

#[test]
fn our_own_examples_need_no_note() {
    let files = [
        include_str!("../../../www/src/controls/menus/examples.json"),
        include_str!("../../../www/src/controls/menus/other-groups.json"),
    ];
    for example in
        files.iter().flat_map(|it| serde_json::from_str::<Vec<serde_json::Value>>(it).unwrap())
    {
        let word = example["word"].as_str().unwrap().to_owned();
        let mut page = Page::open("word=a");
        page.example(match example["relation"].as_str() {
            Some(relation) => Example::Other(word, relation.into()),
            None => Example::Elder(word, example["p"].as_u64().unwrap() as u32),
        });
        assert_eq!(notes(&page), [""; 0], "{example}");
    }
}

#[test]
fn a_relation_takes_the_values_of_a_link() {
    let page = Page::open("word=t a^m T&relation=BS(m,n)&let=m=2,n=3&at=result");
    assert_eq!((page.state.problem.group_name(), page.fault()), ("BS(2,3)".into(), String::new()));
    for (word, steps) in [("a^21", "21 steps"), ("a^(10^9)", "1,000,000,000 steps")] {
        assert!(
            Page::open(&format!("word={word}&relation=BS(1,-1)&at=result")).words().contains(steps)
        );
    }
}
