use super::*;

fn given(hash: &str) -> Settings {
    Settings::given(&Parameters::read(hash))
}

#[test]
fn the_tables_in_the_docs_are_the_declarations() {
    let docs = include_str!("../../docs/element.md");
    let section = docs.split("\n## ").find(|it| it.starts_with("Attributes")).unwrap();
    let rows = section.lines().filter(|line| line.starts_with("| `"));
    let mut rows =
        Vec::from_iter(rows.map(|row| Vec::from_iter(row[2..].split(" | ").take(4)).join(" | ")));
    let declared = Name::ALL.iter().map(|name| {
        let table::Declaration { name, kind, default, ends, .. } = name.declaration();
        let ends = match ends {
            Ends::Never => "never",
            Ends::Word => "word",
            Ends::Typing => "typing",
            Ends::Activity => "topic",
            Ends::Either => "word, topic",
            Ends::Step => "word, topic, step",
        };
        format!("`{name}` | {} | {default} | {ends}", kind.values())
    });
    let mut declared = Vec::from_iter(declared);
    rows.sort();
    declared.sort();
    assert_eq!(rows, declared);
}

#[test]
fn a_name_crosses_the_boundary_as_it_is_written_in_a_link() {
    for name in Name::ALL {
        assert_eq!(serde_json::to_value(name).unwrap(), name.as_str());
    }
}

#[test]
fn a_plus_in_an_exponents_sum_is_a_plus_and_any_other_is_a_space() {
    for (written, word) in [
        ("a^(2^5+1)", "a^(2^5+1)"),
        ("a%5E(2%5E5+1)+t", "a^(2^5+1) t"),
        ("a^{(p+1)*(2+p)}+t", "a^{(p+1)*(2+p)} t"),
        ("a^(2+1)+(a+t)^2+(t)", "a^(2+1) (a t)^2 (t)"),
        ("a^(t^2+(a+t))", "a^(t^2 (a t))"),
        ("a^(2+*+3)", "a^(2 * 3)"),
        ("a^(2+*+3+1)", "a^(2 * 3+1)"),
        ("a^(2%20*%203+1)", "a^(2 * 3+1)"),
        ("a^(2^(p-3)+1)+a^(99999^99999+1)", "a^(2^(p-3)+1) a^(99999^99999+1)"),
        ("a^(t^(2+1)+a)", "a^(t^(2+1) a)"),
        ("é+a^(2+t)+a^(1+1", "é a^(2 t) a^(1 1"),
        ("a^(2+%2B+1)", "a^(2 + 1)"),
        ("a^%282%2B1%29+t^2+1", "a^(2+1) t^2 1"),
    ] {
        assert_eq!(&given(&format!("p=2&word={written}&at=top"))[Name::Word], word);
    }
}

#[test]
fn only_our_own_names_are_taken_out_of_the_query() {
    let address = |query| {
        Link::write(&format!("https://example.org/view{query}"), &Parameters::read("word=a^8"))
    };
    assert_eq!(
        address("?file=a%20b.html&p=3&token=x+y==#at=top"),
        "https://example.org/view?file=a%20b.html&token=x+y==#word=a^8"
    );
    assert_eq!(address("?word=t&p=3"), "https://example.org/view#word=a^8");
}

#[test]
fn a_value_that_is_not_understood_is_named_with_what_to_give() {
    for (hash, message) in [
        ("mode=try&topic=sheets", "topic cannot be `sheets`; choose walk, predict"),
        (
            "topic=x",
            "topic cannot be `x`; choose walk, predict, sheets, element, distance, geodesics, two-words, growth, cost",
        ),
        ("radius=-1", "radius cannot be `-1`; give a whole number"),
        ("angle=91", "angle cannot be `91`; give a whole number from 0 to 90"),
        ("index=0", "index cannot be `0`; give a whole number from 1"),
        ("moves=a^2", ""),
        ("slide=1", "slide cannot be `1`; give the number of a slide in the lesson"),
        ("topic=distance&radius=5&moves=t a&why=0&loop", ""),
    ] {
        assert_eq!(given(hash).complaint().unwrap_or_default(), message);
    }
}

#[test]
fn a_getter_gives_what_can_be_understood() {
    let settings =
        given(&format!("radius={0}&angle=200&index={0}&letters=x&moves=1&why=3", "9".repeat(30)));
    assert_eq!(
        [settings.radius(), settings.angle(), settings.letters()],
        [Some(i32::MAX as u32), Some(90), None]
    );
    assert_eq!(settings.index().to_string(), "9".repeat(29) + "8");
    assert_eq!((settings.moves(), settings.why()), (Some(vec![]), Some(2)));
}
