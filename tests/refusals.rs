//! The wording of errors, and the limits: what is answered at any size, and what is refused.

mod common;

use bs_geodesic::{BigInt, BigUint, Error, Format, Group, limits};

/// The text with the fault between « and », then the message and the hint.
fn shown(text: &str, error: &Error) -> String {
    let span = error.span().expect("a span");
    let part = |skip, take| text.chars().skip(skip).take(take).collect::<String>();
    let (before, fault, after) =
        (part(0, span.start), part(span.start, span.len()), part(span.end, usize::MAX));
    format!("{before}«{fault}»{after}\n    {error}\n    {}\n", error.hint().expect("a hint"))
}

/// How each line of `inputs` is refused.
fn refusals(inputs: &str, read: impl Fn(&str) -> Option<Error>) -> String {
    let refusal = |text| shown(text, &read(text).unwrap_or_else(|| panic!("{text} was accepted")));
    inputs.lines().map(refusal).collect()
}

#[test]
fn bad_words_are_explained() {
    let read = |text: &str| Group::new(2).unwrap().read(text).err();
    insta::assert_snapshot!("bad-words", refusals(include_str!("data/bad-words.txt"), read));
}

#[test]
fn bad_relations_are_explained() {
    let (inputs, read) =
        (include_str!("data/bad-relations.txt"), |text: &str| Group::from_relation(text).err());
    insta::assert_snapshot!("bad-relations", refusals(inputs, read));
}

#[test]
fn b_cannot_join_a_t_that_was_read_in_bulk() {
    let text = format!("t{}b", "a".repeat(100));
    assert_eq!(Group::new(2).unwrap().read(&text).unwrap_err().span(), Some(101..102));
}

#[test]
fn huge_powers_of_a_are_geodesic() {
    for p in [2, 3, 10, 1_000_000] {
        for (word, x) in [
            ("a^(10^1000)", BigInt::from(10).pow(1000)),
            ("(t a t^-1)^(10^50)", BigInt::from(10).pow(50) * p),
            (
                "((a^3 t^2 a^-1 t^-2)^(7^90))^-(3^200)",
                BigInt::from(7).pow(90) * BigInt::from(3).pow(200) * (BigInt::from(p).pow(2) - 3),
            ),
            (&format!("a^{}", "7".repeat(10_000)), "7".repeat(10_000).parse().unwrap()),
        ] {
            let group = Group::new(p).unwrap();
            let element = group.element(word).unwrap();
            assert_eq!(element.x(), Some((x.clone(), 1u32.into())));
            let length = common::Matrix { p, numerator: x, depth: 0, level: 0 }.length();
            assert_eq!(
                (element.length(), element.geodesic().len()),
                (length.into(), length.into())
            );
            assert_eq!(group.element(&element.geodesic().to_string()).unwrap(), element);
        }
    }
}

#[test]
fn huge_powers_of_t_are_answered() {
    let (group, n) = (Group::new(2).unwrap(), BigUint::from(10u32).pow(50));
    let (less, twice) = (&n - 2u32, &n * 2u32);
    for (word, geodesic) in [
        ("t^(10^50)", format!("t^{n}")),
        ("(a t A a T t A)^0 (a A t)^-(10^50)", format!("t^-{n}")),
        ("t^(10^50) a t^-(10^50)", format!("t^{less} a^4 t^-{less}")),
        ("a^(t^(10^50))", format!("t^-{n} a t^{n}")),
        ("(a t^(10^50))^-2", format!("t^-{n} a^-1 t^-{n} a^-1")),
        ("t^(10^50) a^2 t A t^(10^50-1)", format!("t^{twice}")),
        ("t^(10^50) a t^-(10^50) A t^(10^50)", format!("a^-1 t^{n} a")),
    ] {
        let element = group.element(word).unwrap();
        assert_eq!(element.geodesic().to_string(), geodesic);
        assert_eq!(element.length(), group.read(&geodesic).unwrap().letter_count());
        assert!(element.times(&element.inverse()).is_identity());
        assert!(
            element.affine_map(20).len() + element.britton_form(group.alphabet(), 20).len() < 600
        );
    }
}

#[test]
fn nesting_is_accepted_up_to_its_limit() {
    let group = Group::new(2).unwrap();
    let nested = |depth| format!("{}a{}", "(t".repeat(depth), ")^1".repeat(depth));
    assert_eq!(group.element(&nested(limits::MAX_DEPTH)), group.element("t^500 a"));
    assert!(group.element(&nested(limits::MAX_DEPTH + 1)).is_err());
}

#[test]
fn what_is_beyond_the_limits_is_refused() {
    let group = Group::new(2).unwrap();
    for (word, limit) in [
        ("(a t)^(10^12)".into(), "120,000,000 letters"),
        ("(a t)^(10^50)".into(), "120,000,000 letters"),
        ("(a t^(10^19999))^20000".into(), "120,000,000 letters"),
        ("a^9^9^9".into(), "20,000 digits"),
        (format!("a^{}", "1".repeat(20_001)), "20,000 digits"),
        (format!("{}1{}", "(".repeat(6), ")^(10^19999)".repeat(6)), "100,000 digits"),
        ("(".repeat(100_000), "500 deep"),
        ("a^".repeat(100_000), "500 deep"),
        (format!("a^{}2", "(".repeat(100_000)), "500 deep"),
        (format!("a{}", "^1".repeat(100_000)), "500 deep"),
    ] {
        let error = group.read(&word).unwrap_err();
        assert!(error.to_string().contains(limit) && error.span().is_some(), "{word:.40}: {error}");
    }
    assert!(group.shorten("t^(10^50)", Format::Letters).is_err());
    assert_eq!(group.read("a^(10^50)").unwrap().letters(usize::MAX), None);
}

#[test]
fn a_word_with_both_b_and_t_is_blamed_on_its_b() {
    for (text, place) in [("a^2 b t^3 a", 4), ("a^2 t b a", 6), ("B (a T)", 0)] {
        assert_eq!(Group::new(2).unwrap().read(text).unwrap_err().span(), Some(place..place + 1));
    }
}

#[test]
fn a_list_may_be_as_long_as_its_limit_and_no_longer() {
    let count = |text: String| Group::new(2).unwrap().words(&text).map(|words| words.len()).ok();
    let most = limits::MAX_LISTED;
    assert_eq!(count("a, ".repeat(most)), Some(most));
    assert_eq!(count("a, ".repeat(most) + "a"), None);
    assert_eq!(count("a = ".repeat(most) + "a"), None);
}
