//! The command on lists, tables, families and equations.

#![cfg(feature = "cli")]

#[path = "common/command.rs"]
mod command;

use command::{assert_prints, run};

#[test]
fn a_list_is_answered_word_by_word() {
    assert_prints(&["length", "[ a^8, t*a ]"], "", 0, "6\n2\n");
    assert_prints(&["length", r#"["aat", "ta"]"#], "", 0, "2\n2\n");
    assert_prints(&["length", "--list", "[a^8, t*a]"], "", 0, "6\n2\n");
    assert_prints(&["length", "--list"], "a^8, t*a\n(a, t)", 0, "6\n2\n1\n1\n");
    assert_prints(&["length"], "[ a^8,\n  t*a ]\nt", 0, "6\n2\n1\n");
    assert_prints(&["length"], "[\n    a^8,\n    t * a\n]\nt", 0, "6\n2\n1\n");
    assert_prints(&["length"], "a*t*\n  a*t^-1", 0, "3\n");
    assert_prints(
        &["length", "--json"],
        "[ a*a,\n t ]",
        0,
        "{\"line\":1,\"length\":2}\n{\"line\":2,\"length\":1}\n",
    );
    assert_eq!(
        run(&["length"], "\\begin{pmatrix}\n2 & 0 \\\\\n0 & 1\n\\end{pmatrix}\naa").1,
        "1\n2\n"
    );

    let (status, output, errors) = run(&["length"], "[ a*a,\n  q, t ]\n[a t\naa");
    assert_eq!((status, &*output), (2, "2\n1\n2\n"));
    assert!(
        errors.contains("line 2, column 3: `q`") && errors.contains("line 3, column 1"),
        "{errors}"
    );
}

#[test]
fn a_list_of_letters_is_one_word_to_compare_and_otherwise_several() {
    let (letters, shorter) = ("['t','a','T']", "['a','a']");
    for (arguments, input, output, note) in [
        (&["equal", letters, shorter][..], String::new(), "yes\n", "read as one word"),
        (
            &["equal", &format!("{letters} == {shorter}")],
            String::new(),
            "yes\n",
            "read as one word",
        ),
        (&["equal"], format!("{letters}\n{shorter}"), "yes\n", "read as one word"),
        (&["equal", shorter], String::new(), "yes\n", "a word of its own"),
        (&["equal"], shorter.into(), "yes\n", "a word of its own"),
        (
            &["equal", "--let=n=1..2", letters, "a^2"],
            String::new(),
            "yes\nyes\n",
            "read as one word",
        ),
        (&["equal", "--list", "a", shorter], String::new(), "yes\nyes\n", "a word of its own"),
        (&["length", letters], String::new(), "1\n1\n1\n", "the one word that they spell"),
    ] {
        let found = run(arguments, input);
        assert!((found.0, &*found.1) == (0, output) && found.2.contains(note), "{found:?}");
    }
}

#[test]
fn what_a_program_prints_on_several_lines_is_read_whole() {
    for (input, words) in [
        ("[2 1]\n[0 1]\n", "a t\n"),
        ("[  1 3/4]\r\n[  0   1]\r\n\r\n[2 0]\r\n\r\n[0 1]\r\na", "t^-2 a^-1 t^2 a\nt\na\n"),
        ("[[2 1]\n [0 1]]\n", "a t\n"),
        ("[2 1]\n[1 2]\n", "t a\na t\n"),
        ("[ [ 1, 1/\n      2 ], [ 0, 1 ] ]\n", "t^-1 a t\n"),
        ("[ [ 1, 3/\n      4 ], [ 0, 1 ] ]\n", "t^-2 a^-1 t^2 a\n"),
        ("[ a*t^\n  -1, t\n  ^2 ]\n", "a t^-1\nt^2\n"),
        ("{\n    a^2,\n    t * a\n}\na", "a^2\nt a\na\n"),
        ("```\na^8\n```\n", "t a^4 t^-1\n"),
    ] {
        let (status, output, errors) = run(&["shorten"], input);
        assert_eq!((status, &*output), (0, words), "{input}: {errors}");
    }
}

#[test]
fn a_figure_of_several_words_is_refused_before_anything_is_written() {
    let path = format!("{}/several.svg", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, "kept").unwrap();
    for (arguments, input) in
        [(&["[ a*a, t, a ]"][..], ""), (&["--let=n=1..3", "a^n"], ""), (&[], "a\nt\na")]
    {
        let (status, _, errors) = run(&[&["figure", "-o", &path], arguments].concat(), input);
        assert!(status == 2 && errors.matches("shows one word").count() == 1, "{errors}");
        assert_eq!(std::fs::read_to_string(&path).unwrap(), "kept");
    }
}

#[test]
fn equal_names_the_first_link_of_a_chain_that_fails() {
    let note = "link 2 is the first that fails: `a^2` is not `a^3`.";
    let (status, output, errors) = run(&["equal"], "a = a = a\nt a T = a^2 = a^3 = a^4\n");
    assert_eq!((status, &*output, errors), (1, "yes\nno\n", format!("note: line 2: {note}\n")));
    let (_, output, _) = run(&["equal", "--json", "-r", "BS(2,3)", "t a^2 T = a^3 = a^2"], "");
    let record: serde_json::Value = serde_json::from_str(&output).unwrap();
    assert_eq!((&record["equal"], &record["link"]), (&false.into(), &2.into()));
    assert!(record["notes"][0].as_str().unwrap().starts_with("link 2"));
    let (_, _, errors) = run(&["equal", "x = a = = a"], "");
    assert!(errors.contains("is passed over") && errors.contains("`a` is not `1`"), "{errors}");
}

#[test]
fn equal_takes_an_equation() {
    assert_prints(&["equal", "tat^{-1} = a^2"], "", 0, "yes\n");
    assert_prints(&["equal"], "t a = a a t\na = t", 1, "yes\nno\n");
    assert_prints(&["equal", "[ a*a, t*a*T ]"], "", 0, "yes\n");
    assert_prints(&["equal", "--let", "n=1..3", "t^n a t^-n", "a^(2n)"], "", 1, "yes\nyes\nno\n");
    assert_prints(&["equal", "--let", "n=1..2", "t^n a t^-n = a^2^n"], "", 0, "yes\nyes\n");
}

#[test]
fn a_range_gives_a_family() {
    assert_prints(&["shorten", "--let", "n=3", "t^{-n} a^{2^n} t^n"], "", 0, "a\n");
    assert_prints(&["length", "--let", "n=1..5", "a^{2^n}"], "", 0, "2\n4\n6\n8\n10\n");
    assert_prints(
        &["shorten", "--let", "m=0..1,n=-1..0", "a^m t^n"],
        "",
        0,
        "t^-1\n1\na t^-1\na\n",
    );
    assert_prints(
        &["length", "--json", "--let=n=2..2", "t^n"],
        "",
        0,
        "{\"let\":{\"n\":2},\"length\":2}\n",
    );
}

#[test]
fn a_table_gives_one_column() {
    for (column, table, lengths) in [
        (None, "word\tlength\nattA\t4\na^8\t6", "4\n6\n"),
        (None, "word\na^8\naa", "6\n2\n"),
        (
            None,
            "\u{feff}#;\"Word\";note;\r\n1;a^8;\"two\r\nlines; \"\"quoted\"\"\";\r\n;;;\r\n2;aa;1,5;",
            "6\n2\n",
        ),
        (None, "sep=|\nn|word\n1|a^8", "6\n"),
        (None, "# exported\n\nword,n\n\"[ a*a, t ]\",1", "2\n1\n"),
        (None, "a^8,\naa,", "6\n2\n"),
        (None, "a^8\t\t\n\"aa\";", "6\n2\n"),
        (None, "#my words\nid,word\n1,a^8\n", "6\n"),
        (None, "word,notes; misc\na^8,x\n", "6\n"),
        (None, "\"sep=;\"\nid;word\n1;a^8\n", "6\n"),
        (None, "word,note\na^8,x\u{2028}at\na^4,y\n", "6\n4\n"),
        (None, "word,my\u{85}note\na^8,x", "6\n"),
        (None, "word,note\u{2028}a^8,x\u{2028}a^4,y", "6\n4\n"),
        (None, "id,word\n# say,\"hi\n1,a^8\n", "6\n"),
        (None, "word,note\na^8,\"x\n# y\"\na,z", "6\n1\n"),
        (None, "```csv\nid,word\n1,a^8\n```\n", "6\n"),
        (None, "| id | word |\n|---|---|\n| 1 | a^8 |\n", "6\n"),
        (None, "**Word** | n\n:-- | --:\n`a^8` | 1", "6\n"),
        (Some("2"), "| 1 | a^8 |", "6\n"),
        (Some("word"), "id,\"two\nlines\",word\n1,t,a^8", "6\n"),
        (Some("input"), "id,input\n7,a^8", "6\n"),
        (Some("2"), "1,\"t a, \"\n2,a^8", "2\n6\n"),
    ] {
        let arguments = column.map_or(vec!["length"], |column| vec!["length", "--column", column]);
        assert_prints(&arguments, table, 0, lengths);
    }
    assert_eq!(run(&["length", "--column=2"], "1,\"[a, t]\"\n2,a^8").1, "3\n6\n");
    assert_prints(&["length"], b"name,word\nCaf\xe9,aa", 0, "2\n");
}

#[test]
fn no_row_vanishes_and_each_message_names_the_cause() {
    for (arguments, input, status, output, message) in [
        (&["length"][..], "taT\taa", 2, "", "--column"),
        (&["length"], "taT,aa", 2, "", "--column"),
        (&["length"], "input,size\na^8", 2, "6\n", "header row"),
        (
            &["length"],
            "My words\nid,input\na",
            2,
            "1\n",
            "line 2, column 1: this looks like a title",
        ),
        (&["length"], "a^8\nid,word\n1,a", 2, "6\n", "line 2, column 1: this looks like a title"),
        (&["length"], "Week 3 words\n\nid,word\n1,a^8\n", 0, "6\n", "as a title: Week 3 words"),
        (
            &["length"],
            "t a = a^2 t?;\r\n2024;\r\n;\r\nn;word\r\n1;q",
            2,
            "",
            "line 5, column 1: `q`",
        ),
        (&["length", "--column=input"], "Week 3, set 1\nn\tinput\n1\ta^8", 0, "6\n", "as a title"),
        (&["length", "--column=2"], "Week 3\n1,a^8", 0, "6\n", "as a title"),
        (&["length"], "word\n\na^8\u{2028}a", 0, "7\n", "multiplied as one word"),
        (&["length", "--column=1"], "input,size\na^8,6", 0, "6\n", "read as a header"),
        (&["length", "--column=w"], "u,v\na,t", 2, "", "no column `w`"),
        (&["length", "--column=3"], "a,t", 2, "", "from 1 to 2"),
        (
            &["length"],
            "a^8\n#N/A\naa",
            2,
            "6\n2\n",
            "line 2, column 1: `#N/A` is a spreadsheet’s error",
        ),
        (&["length"], "n,word\n\n1,#DIV/0!\n2,a", 2, "1\n", "line 3, column 1: `#DIV/0!`"),
        (&["length"], "word,n\n,1\na,2", 2, "1\n", "line 2: this row has no word"),
        (&["length"], "n,word\n1,a,t", 2, "", "more cells"),
        (&["length"], "word,n\na,\"1\naa,2", 2, "", "never closed"),
        (&["length"], "", 0, "", "no word in standard input"),
        (&["length"], "word\n# none", 0, "", "no word in standard input"),
        (&["length", "a^{2^n}"], "", 2, "", "`n` has no value"),
        (&["length", "ta = aat"], "", 2, "", "an equation"),
        (&["length", "--let=t=3", "a"], "", 2, "", "cannot name an exponent"),
        (&["length", "--let=n=5..1", "a"], "", 2, "", "empty"),
        (&["length", "--let=n=3", "-rBS(1,n)", "-p2", "a"], "", 2, "", "has p = 3"),
        (&["list", "--format=matrix", "a"], "", 2, "", "with shorten"),
    ] {
        let found = run(arguments, input);
        assert!(
            (found.0, &*found.1) == (status, output) && found.2.contains(message),
            "{arguments:?} {input:?}: {found:?}"
        );
    }
}

#[test]
fn an_element_is_written_as_a_matrix_or_in_britton_form() {
    assert_prints(&["shorten", "--format=matrix", "t^-1 a^-3 t^3"], "", 0, "[[4, -3/2], [0, 1]]\n");
    assert_prints(
        &["shorten", "--format=britton"],
        "a^5 T a t\na T^3\naA",
        0,
        "t^-1 a^11 t\nt^-3 a^8\n1\n",
    );
}

#[test]
fn json_has_the_notes_of_each_word() {
    let noted = r#"{"line":1,"length":3,"notes":["u^v is read as v⁻¹ u v, as in GAP."]}"#;
    let output = run(&["length", "--json"], "a^t\na\nA^t").1;
    assert_eq!(
        output,
        format!("{noted}\n{{\"line\":2,\"length\":1}}\n{}\n", noted.replace(":1,", ":3,"))
    );
}

#[test]
fn a_full_width_sign_and_a_capital_sep_are_as_good_as_plain_ones() {
    assert_prints(&["equal", "t a ＝ a^2 t"], "", 0, "yes\n");
    for first in ["sep=;", "SEP=;", "Sep=;"] {
        let (status, lengths, _) = run(&["length"], format!("{first}\nword;name\na^8;x\n"));
        assert_eq!((status, lengths.as_str()), (0, "6\n"), "{first}");
    }
}
