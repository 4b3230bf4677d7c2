//! The command in groups other than BS(1,p).
#![cfg(feature = "cli")]

#[path = "common/command.rs"]
mod command;

use command::{assert_prints, run};

fn in_bs23<'a>(arguments: &[&'a str]) -> Vec<&'a str> {
    [arguments, &["-r", "BS(2,3)"]].concat()
}

#[test]
fn four_verbs_and_the_normal_form_are_offered() {
    for (arguments, input, status, output) in [
        (&["equal", "taTatATA", "1"][..], "", 1, "no\n"),
        (&["equal", "t^300 a^(2^300) t^-300 = a^(3^300)"], "", 0, "yes\n"),
        (&["equal"], "a^3\nt a^2 T\nt a T\n", 1, "yes\nno\n"),
        (&["shorten", "T a^3 t", "--format", "gap"], "", 0, "a^2\n"),
        (&["length", "--let", "p=11..12", "a^p"], "", 0, "10\n10\n"),
        (&["within", "11", "a^12", "--json"], "", 0, "{\"within\":true,\"length\":10}\n"),
        (&["within", "10", "a^12"], "", 1, "no\n"),
        (
            &["shorten", "--format", "britton", "--json", "a^3 t"],
            "",
            0,
            "{\"geodesic\":\"t a^2\",\"length\":3}\n",
        ),
        (
            &["shorten", "--format", "britton", "--json", "a^3000 t"],
            "",
            0,
            "{\"geodesic\":\"t a^2000\"}\n",
        ),
    ] {
        assert_prints(&in_bs23(arguments), input, status, output);
    }
    assert_prints(&["shorten", "-r", "y^-1 x^2 y = x^3", "y x^3 y^-1"], "", 0, "x^2\n");
}

#[test]
fn beyond_search_only_what_is_proved_is_answered() {
    for (bound, word, status, output) in [
        ("21", "a^1000", 1, "no\n"),
        ("1001", "a^1000", 0, "yes\n"),
        ("50", "t^50", 1, "no\n"),
        ("51", "t^50", 0, "yes\n"),
    ] {
        assert_prints(&in_bs23(&["within", bound, word]), "", status, output);
    }
    for arguments in [&["within", "22", "a^1000"][..], &["length", "a^1000"], &["shorten", "t^21"]]
    {
        let (status, output, error) = run(&in_bs23(arguments), "");
        assert_eq!((status, &*output), (2, ""), "{arguments:?}");
        assert!(error.contains("search, which is not a fast method"), "{error}");
    }
}

#[test]
fn the_rest_says_once_that_it_is_for_bs_1_p() {
    for arguments in [
        &["count"][..],
        &["list"],
        &["growth", "3"],
        &["trace"],
        &["shorten", "--method", "paper"],
        &["shorten", "--method", "paper", "--format", "britton"],
        &["shorten", "--format", "matrix"],
    ] {
        let (status, output, error) = run(&in_bs23(arguments), "a\nt\n");
        assert_eq!((status, &*output), (2, ""), "{arguments:?}");
        assert_eq!(
            error.matches("is for BS(1,p) with p at least 2, and this is BS(2,3)").count(),
            1,
            "{error}"
        );
    }
    assert!(run(&in_bs23(&["length", "-p", "3", "a"]), "").2.contains("BS(2,3), which has no p"));
}

#[test]
fn letters_in_the_relation_take_their_values() {
    for (relation, values, word, length) in [
        ("BS(m,n)", "m=2,n=3", "t a^2 T", "3\n"),
        ("t a^m t^-1 = a^n", "m=2,n=3", "t a^(2m) T", "6\n"),
        ("BS(p,q)", "p=2,q=3", "a^9", "8\n"),
        ("BS(1,n)", "n=3", "a^9", "5\n"),
    ] {
        assert_prints(&["length", "-r", relation, "--let", values, word], "", 0, length);
    }
    let (status, _, error) = run(&["length", "-r", "BS(2,n)", "--let", "n=3..4", "a"], "");
    assert!(status == 2 && error.contains("`n` belongs to the group"), "{error}");
}

#[test]
fn a_square_grid_needs_no_search() {
    for relation in ["BS(1,1)", "BS(1,-1)"] {
        assert_prints(
            &["length", "-r", relation],
            "a^21\nt^15 a^-15\na^(10^9) t^2 a\n",
            0,
            "21\n30\n1000000003\n",
        );
    }
    assert_prints(&["shorten", "-r", "BS(1,-1)", "a^20 t A"], "", 0, "t a^-21\n");
}

#[test]
fn long_words_are_compared_without_their_normal_forms() {
    assert_prints(&in_bs23(&["equal", "(A T)^60000", "1"]), "", 1, "no\n");
    assert_prints(&in_bs23(&["equal", "(A T)^60000", "(A T)^60000 a"]), "", 1, "no\n");
    assert_prints(&in_bs23(&["equal", "(A T)^60000 a^3 = (A T)^59999 a T"]), "", 0, "yes\n");
}

#[test]
fn a_family_that_stops_names_the_value() {
    let (status, lengths, error) = run(&in_bs23(&["length", "--let", "n=19..22", "t^n"]), "");
    assert_eq!((status, lengths.as_str()), (2, "19\n20\n"));
    assert!(error.starts_with("error: n=21: "), "{error}");
}
