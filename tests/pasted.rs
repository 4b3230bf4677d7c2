//! What people paste from papers, forums and computer algebra systems: read rightly, or refused for
//! the real cause.

mod common;

use bs_geodesic::{Element, Group};

fn group(relation: &str, p: &str) -> Group {
    Group::from_settings(Some(p), Some(relation))
        .unwrap_or_else(|error| panic!("{relation}: {error}"))
}

/// Each row is a text, its letters, and words from its notes; or nothing, if it has no note.
#[track_caller]
fn assert_read(group: &Group, rows: &[(&str, &str, &str)]) {
    for &(typed, letters, note) in rows {
        let reading = group.read(typed).unwrap_or_else(|error| panic!("{typed}: {error}"));
        assert_eq!(common::text(&reading.letters(999).unwrap()), letters, "{typed}");
        let notes = reading.notes().join(" ");
        assert!(notes.contains(note) && notes.is_empty() == note.is_empty(), "{typed}: {notes}");
    }
}

#[test]
fn inverses_are_read_and_a_tie_is_still_a_space() {
    assert_read(
        &group("", "2"),
        &[
            ("a*~a", "aA", "u⁻¹"),
            ("t*a^4*~t", "taaaaT", "u⁻¹"),
            ("t*~(a*t)", "tTA", "u⁻¹"),
            ("~a^2 * ~~t", "AAt", "u⁻¹"),
            (r"\mathrm{a}^2~\mathit{t}", "aat", ""),
            (r"$a \cdot~t$", "at", ""),
            ("a^{2}~t", "aat", ""),
            ("a~t", "at", "TeX’s space"),
            ("inv(t)*a*t", "Tat", ""),
            ("Inverse( a*t )^2", "TATA", ""),
            ("t.inverse()*a", "Ta", ""),
            ("(a*t).inverse()**2", "TATA", ""),
            ("a^inv(t)", "taT", "v⁻¹ u v"),
            ("comm(a, t)*one(G)", "ATat", "u⁻¹ v⁻¹ u v"),
        ],
    );
}

#[test]
fn nothing_is_passed_over_in_silence() {
    let long = "at".repeat(40);
    assert_read(
        &group("", "2"),
        &[
            ("taT\taa", "taTaa", "one column"),
            ("\ta t\t\n", "at", ""),
            ("a^2\naa", "aaaa", "list"),
            (&format!("{long}\n{long}"), &long.repeat(2), "list"),
            ("a*t*\n  a", "ata", ""),
            ("\"a\" \"t\"", "at", "list"),
            ("\"a t\"", "at", ""),
            ("'a*t'", "at", ""),
            ("#(a*t)", "", "comment"),
            ("a # t", "a", ""),
            ("w := a*t;", "at", "name"),
            ("gap> w_1 := a*t;;", "at", "name"),
            ("w = tat^{-1}", "taT", "name"),
            ("a^2,,", "aa", ""),
            ("[a^2, t]", "AATaat", "list of words"),
            ("[ a, t ]", "ATat", "list of words"),
            ("[1, t]", "Tt", "list of words"),
        ],
    );
}

#[test]
fn exponents_of_conjugates_and_with_names_are_read() {
    assert_read(
        &group("", "2").with_value('n', 3).unwrap().with_value('x', -1).unwrap(),
        &[
            ("a^{-t}", "TAt", "v⁻¹ u v"),
            ("a^{2t}", "Taat", "v⁻¹ u² v"),
            ("a^(-n t^2)", "TTAAAtt", "v⁻¹ u² v"),
            ("t^{-n} a^{2^n} t^n", "TTTaaaaaaaattt", ""),
            ("t⁻ⁿ aⁿ", "TTTaaa", ""),
            ("t^na^{2(n-1)}t^x", "tttaaaaT", ""),
        ],
    );
}

#[test]
fn tietze_lists_and_matrices_are_read() {
    assert_read(
        &group("", "2"),
        &[
            ("[1,2,-1]", "atA", "Tietze"),
            ("[1,1]", "aa", "Tietze"),
            ("[ -2 ]", "T", "Tietze"),
            ("(2, 1, -2)", "taT", "Tietze"),
            ("(1,)", "a", "Tietze"),
            ("G([1, 2])", "at", "Tietze"),
            ("(1)", "", ""),
            ("[[2, 0], [0, 1]]", "t", "matrix"),
            ("[ [ 1/2, -1 ], [ 0, 1 ] ];", "TAA", "matrix"),
            ("((1, 1), (0, 1))", "a", "matrix"),
            ("Matrix([[2**2, 2^-1 + 1], [0, 1]])", "Taaattt", "matrix"),
            ("[2 -1]\n[0  1]", "At", "matrix"),
            ("[2 3//2; 0 1]", "Taaatt", "matrix"),
            (r"\begin{pmatrix} 1 & 3/4 \\ 0 & 1 \end{pmatrix}", "TTaaatt", "matrix"),
            (
                r"$M = \begin{bmatrix} p^{-1} & -\frac{3}{4} \\ 0 & 1 \end{bmatrix}$.",
                "TTAAAt",
                "matrix",
            ),
            (r"\left(\begin{array}{cc}1&\tfrac12\\0&1\end{array}\right)", "Tat", "matrix"),
        ],
    );
    assert_read(&group("", "6"), &[("[[1, 1/4], [0, 1]]", "TTaaaaaaaaatt", "matrix")]);
}

#[test]
fn letters_and_syllables_in_a_list_are_one_word() {
    assert_read(
        &group("", "2"),
        &[
            ("['t','a','T']", "taT", "one word"),
            (r#"("b", "a", "b^-1",)"#, "taT", "one word"),
            ("((t, 1), (a, 1))", "ta", "SymPy"),
            ("((t, 2), (a, -3))", "ttAAA", "SymPy"),
            ("((t, -1),)", "T", "SymPy"),
            ("w = [('t', 1), ('a', 0), ('A', 2)];", "tAA", "SymPy"),
            ("[2 => 2, 1 => 1, 2 => -2]", "ttaTT", "OSCAR"),
            ("Pair{Int64, ZZRingElem}[1 => -2]", "AA", "OSCAR"),
            ("[[2 1]\n [0 1]]", "at", "matrix"),
        ],
    );
}

#[test]
fn a_note_shows_the_signs_that_were_typed_and_the_other_reading() {
    for (typed, letters, said, unsaid) in [
        ("b ** b ** a ** a", "AAaTAaatAAatAaa", &["u ** v", "Mathematica", "a space"][..], "u^v"),
        ("[t, a, 1/t]", "ATattTAtaT", &["[u, v]", "list of words", "product"], "GAP"),
        ("[ a^2, t^2 ]", "AATTaatt", &["[u, v]", "list of words"], "GAP"),
        ("(a, t)", "ATat", &["(u, v)", "Magma"], "[u, v]"),
        ("Comm(a, t)", "ATat", &["Comm(u, v)", "GAP"], "[u, v]"),
        ("[ 2, 1, 1, 2 ]", "taat", &["ExtRepOfObj", "=>"], "commutator"),
        ("[2\t1]\n[0\t1]", "at", &["matrix"], "multiplied"),
        ("[2, 1, -2, 1]", "taTa", &["Tietze"], "ExtRepOfObj"),
    ] {
        let reading = group("", "").read(typed).unwrap();
        assert_eq!(common::text(&reading.letters(99).unwrap()), letters, "{typed}");
        let notes = reading.notes().join(" ");
        assert!(said.iter().all(|it| notes.contains(it)) && !notes.contains(unsaid), "{notes}");
    }
}

#[test]
fn markdown_round_a_word_is_passed_over() {
    assert_read(
        &group("", "2"),
        &[("`a^2`", "aa", ""), ("```gap\na*t\n```", "at", ""), ("~~~\nt\n~~~\n", "t", "")],
    );
    assert_read(&group("", "2"), &[("```aat\n```", "aat", ""), ("a\u{2028}t", "at", "lines")]);
}

#[test]
fn both_forms_of_an_element_agree_with_exact_matrices_and_read_back() {
    let mut rng = fastrand::Rng::with_seed(13);
    for p in [2, 3, 6, 12].into_iter().cycle().take(400) {
        let (group, letters) = (group("", &p.to_string()), common::random_runs(&mut rng, 8, 4));
        let element = Element::from_letters(p, &letters);
        let (matrix, britton) = (element.exact_matrix().unwrap(), element.britton_word().unwrap());
        assert!(matrix.ends_with(&format!(", {}], [0, 1]]", common::Matrix::of(p, &letters).x())));
        assert_eq!(group.element(&matrix).unwrap(), element, "{matrix}");
        assert_eq!(group.element(&britton.to_string()).unwrap(), element);
        assert_eq!(group.read(&matrix).unwrap().letter_count(), britton.len());
    }
    assert!(group("", "2").element("t^(10^9)").unwrap().exact_matrix().is_err());
}

#[test]
fn lists_and_equations_are_parted_and_commutators_are_not() {
    for (text, words) in [
        ("[ a^8, t*a ]", &["a^8", "t*a"][..]),
        ("[ f1^3, f2^2, (f1*f2)^2 ]", &["f1^3", "f2^2", "(f1*f2)^2"]),
        ("L := [ f1,\n  <identity ...> ];", &["f1", "<identity ...>"]),
        (r#"["aat", "[a, t]", ""]"#, &["aat", "[a, t]", ""]),
        ("('a', 'at')", &["'a'", "'at'"]),
        ("{ a^8, t * a }", &["a^8", "t * a"]),
        (r"\{a, t\}", &["a", "t"]),
        ("[['t', 'a'], ['a']]", &["['t', 'a']", "['a']"]),
        ("[((t, 1), (a, 1)), ((a, 1),)]", &["((t, 1), (a, 1))", "((a, 1),)"]),
        ("[[1,2],[2,-1,1]]", &["[1,2]", "[2,-1,1]"]),
        ("[ [[2,0],[0,1]], [[1,1],[0,1]] ]", &["[[2,0],[0,1]]", "[[1,1],[0,1]]"]),
        ("u := a; v := t;", &["u := a", "v := t"]),
        ("tat^{-1} = a^2", &["tat^{-1}", "a^2"]),
        ("w = t*a == a^2*t", &["t*a", "a^2*t"]),
    ] {
        assert_eq!(group("", "").words(text).unwrap(), words);
        assert!(group("", "").read(text).is_err(), "{text}");
        assert!(words.iter().all(|word| group("", "").read(word).is_ok()), "{text}");
    }
    for text in
        ["[a^8, t*a]", "[ a*t, t ]*a", "Comm( a*t, t )", "[1,2]", "[[1,1],[0,1]]", "a;", "w = a"]
    {
        assert_eq!(group("", "").words(text).unwrap(), [text]);
    }
}

#[test]
fn relations_are_read_as_the_literature_writes_them() {
    for (relation, p, word, length, note) in [
        ("BS(1,3) = <a,t | tat^-1=a^p>", "", "a^9", 5u32, ""),
        (r"\langle a,t \mid tat^{-1}=a^n \rangle \cong BS(1,3)", "", "a^9", 5, "p, which is 3"),
        (r"BS(1,n)=\langle a,t\mid tat^{-1}=a^{n}\rangle", "3", "a^9", 5, "n in the relation"),
        ("BS(1,m) = <a,b : b a b^-1 = a^m>", "3", "a^(m^2)", 5, "m in the relation"),
        ("n a n^-1 = a^k", "3", "a^9", 5, "k in the relation"),
        ("t a t⁻¹ = aⁿ", "3", "a^9", 5, "n in the relation"),
        ("Γ ϕ Γ^-1 = ϕ^2", "", "ϕ^8", 6, ""),
        ("𝛤 𝜗 𝛤^-1 = ϑ^2", "", r"\vartheta^8", 6, ""),
        ("BS(1,n)", "3", "a^9", 5, "n in the relation"),
        (r"\mathrm{BS}(1,2)", "", "a^8", 6, ""),
        (r"G = \operatorname{BS}(1,3)", "", "a^9", 5, ""),
        ("B(1,2)", "", "a^8", 6, ""),
        ("BS_{1,3}", "", "a^9", 5, ""),
        ("BS₁,₃", "", "a^9", 5, ""),
        ("BS(1,2)", "", "bab^-1", 2, ""),
        (r"\langle a,b\;\lvert\;ba=a^{2}b\rangle", "", "a^8", 6, ""),
        (r"\langle a,b \colon ba=a^{2}b\rangle", "", "a^8", 6, ""),
        ("<a,b ; ba=a^2b>", "", "a^8", 6, ""),
        ("bab^{-1}a^{-2}=e", "", "a^8", 6, ""),
        ("t*a*~t == a**2", "", "a^8", 6, "u⁻¹"),
        ("a^t=a^2", "", "taT", 3, "v⁻¹ u v"),
        ("[t,a]=a", "", "taT", 2, "u v u⁻¹ v⁻¹"),
        ("[t,a]=a", "", "[t,a]", 1, "u v u⁻¹ v⁻¹"),
        ("G<t,a> := Group<t,a | t*a*t^-1=a^2>;", "", "G.1*G.2*G.1^-1", 2, ""),
        ("<t,a | t*a*t^-1=a^2>", "", "[1,2,-1]", 2, ""),
        ("<a,t | tat^-1=a^n>, n = 3", "", "a^9", 7, "passed over"),
    ] {
        let group = group(relation, p);
        assert_eq!(group.element(word).unwrap().length(), length.into(), "{relation}");
        let notes = group.notes().join(" ");
        assert!(notes.contains(note) && notes.is_empty() == note.is_empty(), "{relation}: {notes}");
    }
}

#[test]
fn a_matrix_is_a_factor_like_any_other() {
    let pmatrix = |top| format!(r"\begin{{pmatrix}}{top}\\0&1\end{{pmatrix}}");
    assert_read(
        &group("", "2"),
        &[
            ("[[2,0],[0,1]] [[1,1],[0,1]]", "ta", "matrix"),
            (&(pmatrix("2&0") + &pmatrix("1&1")), "ta", "matrix"),
            ("[[2,0],[0,1]]^-1", "T", "matrix"),
            (r"\left(\begin{array}{cc}2&0\\0&1\end{array}\right)^{-1} a", "Ta", "matrix"),
            ("Matrix([[2,0],[0,1]])*Matrix([[1,1],[0,1]])**2", "taa", "matrix"),
            ("([2 0; 0 1] * [1 1; 0 1])^2", "tata", "matrix"),
            ("{{2,1},{0,1}}", "at", "matrix"),
            ("{{2,0},{0,1}}.{{1,1/2},{0,1}}", "tTat", "matrix"),
            ("{{1/2, -(1/2)}, {0, 1}}", "TA", "matrix"),
            ("[[1,2p],[0,1]]", "aaaa", "matrix"),
            ("a [[1,1],[1,1]]", "a", "commutator"),
        ],
    );
    let error = group("", "2").read("[[2,0],[0,1]] [[3,1],[0,1]]").unwrap_err();
    assert_eq!(error.span(), Some(16..17));
    for text in ["Matrix([[2,1],[0,1]]).T", "[[2,1],[0,1]]^t", &(pmatrix("2&1") + "^{T}")] {
        assert!(group("", "2").read(text).unwrap_err().to_string().contains("transpose"), "{text}");
    }

    let (group, mut rng) = (group("", "3"), fastrand::Rng::with_seed(33));
    for _ in 0..200 {
        let words =
            [0; 2].map(|_| String::from_iter((0..6).map(|_| ['a', 'A', 't', 'T'][rng.usize(..4)])));
        let [one, other] =
            words.each_ref().map(|it| group.element(it).unwrap().exact_matrix().unwrap());
        let due = group.element(&format!("({})^-2 {}", words[0], words[1]));
        assert_eq!(group.element(&format!("{one}^-2 {other}")), due);
    }
}

#[test]
fn a_sign_parts_words_however_it_is_typed() {
    let group = group("", "2");
    for text in ["t a ＝ a^2 t", r"t a \cong a^2 t", "t a，a^2 t", "t a；a^2 t", "｛t a，a^2 t｝"]
    {
        assert_eq!(group.words(text).unwrap(), ["t a", "a^2 t"], "{text}");
    }
    assert_read(&group, &[("w ＝ a t", "at", "name"), ("w ≔ a t", "at", "name")]);
}
