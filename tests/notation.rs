//! Words as people type and paste them, and as the crate writes them.

mod common;

use bs_geodesic::{Element, Format, Group, Letter, Word};
use common::Matrix;

const FORMATS: [Format; 5] =
    [Format::Power, Format::Letters, Format::Gap, Format::Latex, Format::Unicode];

#[track_caller]
fn assert_reads(group: &Group, typed: &str, means: &str) {
    let reading = group.read(typed).unwrap_or_else(|error| panic!("{typed:?}: {error}"));
    assert_eq!(common::text(&reading.letters(usize::MAX).unwrap()), means, "{typed:?}");
    assert_eq!(reading.letter_count(), means.len().into(), "{typed:?}");
    assert_eq!(
        *reading.element(),
        Element::from_letters(group.p(), &common::letters(means)),
        "{typed:?}"
    );
}

fn assert_all_read(words: &[(&str, &str)]) {
    for (typed, means) in words {
        assert_reads(&Group::new(2).unwrap(), typed, means);
    }
}

#[test]
fn the_recorded_notations_are_read() {
    let rows: Vec<_> =
        common::rows(include_str!("data/notation.tsv")).map(|row| (row[0], row[1])).collect();
    assert_eq!(rows.len(), 27);
    assert_all_read(&rows);
}

#[test]
fn computer_algebra_systems_are_read() {
    assert_all_read(&[
        ("G.1 * G.2^-1", "aT"),
        ("$.2^2 * $.1", "tta"),
        ("F.1*F.2;;", "at"),
        ("f.1*f.2", "at"),
        ("(a, t)", "ATat"),
        ("[a, t, a]", "TAtaAATata"),
        ("Comm( a^2, t )^-1", "TAAtaa"),
        ("Id(G)", ""),
        ("One( F ) * a", "a"),
        ("Identity(G);", ""),
        ("a^(t^-1)", "taT"),
        ("a^t^-1", "taT"),
        ("a^-t", "TAt"),
        ("a^2^t", "Taat"),
        ("(a*t)^(t*a)", "ATatta"),
        ("a/t^2*a", "aTTa"),
        ("a/(t*a)", "aAT"),
        ("a**(-2) * t ** 2", "AAtt"),
        ("a.t.A", "atA"),
        ("a^1\\\n2*t^\\\r\n-1*f\\\n1", "aaaaaaaaaaaaTa"),
        ("a*\\\n*2", "aa"),
        ("a*t; # a remark", "at"),
    ]);
}

#[test]
fn latex_is_read() {
    assert_all_read(&[
        (r"\(a^{-2}\;t\)", "AAt"),
        (r"\[ a \times t . \]", "at"),
        (r"$$\bigl(at\bigr)^{-1}$$", "TA"),
        (r"\mathrm{a}^2~\mathit{t}", "aat"),
        (r"\bar a\,\overline{at}", "ATA"),
        (r"a^{1-p} t", "At"),
        (r"a^{2p}", "aaaa"),
        (r"a^{2\cdot 2^{1}}", "aaaa"),
        (r"\varepsilon", ""),
        (r"\left[a,t\right]", "ATat"),
        (r"a^{t}", "Tat"),
        (r"{a t}^2", "atat"),
        (r"t{}^{-1}", "T"),
    ]);
}

#[test]
fn pasted_typography_is_read() {
    for dash in "-‐‑‒–—―−﹣－".chars() {
        assert_all_read(&[(&format!("t^{dash}1 a{dash}2"), "TAA")]);
    }
    for space in "\t\n\u{a0}\u{2009}\u{202f}\u{3000}".chars() {
        assert_all_read(&[(&format!("{space}a{space}^{space}2{space}t{space}"), "aat")]);
    }
    for invisible in "\u{ad}\u{200b}\u{200d}\u{200e}\u{2060}\u{2062}\u{feff}".chars() {
        assert_all_read(&[(&format!("{invisible}a^{invisible}1{invisible}0t"), "aaaaaaaaaat")]);
    }
    assert_all_read(&[
        ("t −1 a 2 t.", "Taat"),
        ("(𝐚𝐭)⁻²", "TATA"),
        ("ａ＾２ｔ", "aat"),
        ("a⋅t×a∗t", "atat"),
        ("aᵖ t⁺¹", "aat"),
        ("a^(2²)", "aaaa"),
        ("“a t”", "at"),
        ("𝑇𝐴", "TA"),
        ("e", ""),
        ("", ""),
        ("a^0 ()", ""),
        ("1 * a * 1", "a"),
        ("a^--1", "a"),
        ("(a^-1)^-1", "a"),
        ("a^(-2^2)", "AAAA"),
    ]);
}

/// Long stretches of letters are read in bulk, so try everything that can interrupt one, anywhere.
#[test]
fn an_exponent_binds_to_one_letter_of_a_long_stretch() {
    let (group, mut rng) = (Group::new(3).unwrap(), fastrand::Rng::with_seed(6));
    for len in (1..70).chain(8185..8200) {
        let [head, tail] = [len, 40].map(|len| common::text(&common::random_word(&mut rng, len)));
        for square in ["^2", "2", "²", " ^ 2 ", "**2", "\u{200b}^2", "\\\n^{2}"] {
            let means = format!("{head}{}{tail}", &head[len - 1..]);
            assert_reads(&group, &format!("{head}{square}{tail}"), &means);
        }
        for separator in [" ", "*", "\n", ""] {
            let spaced = |word: &str| {
                let letters: Vec<_> = word.chars().map(String::from).collect();
                letters.join(separator).replace('A', "a^-1").replace('T', "t^-1")
            };
            let (left, right) = (spaced(&head), spaced(&tail));
            assert_reads(
                &group,
                &format!("{left} t^-10 {right}"),
                &format!("{head}TTTTTTTTTT{tail}"),
            );
            assert_reads(&group, &format!("{left} a**2 T^-1{right}"), &format!("{head}aat{tail}"));
        }
        assert_reads(&group, &format!("a/t{head}"), &format!("aT{head}"));
        assert_reads(&group, &format!("a^t{head}"), &format!("Tat{head}"));
    }
}

/// A random expression, and its letters by the definitions.
fn expression(rng: &mut fastrand::Rng, depth: u32) -> (String, Vec<Letter>) {
    if depth == 0 {
        let word = common::random_runs(rng, 2, 2);
        return (common::text(&word), word);
    }
    let [(left, u), (right, v)] = [(); 2].map(|()| {
        let depth = rng.u32(..depth);
        expression(rng, depth)
    });
    let (u_inv, v_inv, n) = (common::inverse(&u), common::inverse(&v), rng.usize(..5));
    match rng.u8(..6) {
        0 => (format!("{left} {right}"), [u, v].concat()),
        1 => (format!("{left}/({right})"), [u, v_inv].concat()),
        2 => (format!("({left})^{n}*{right}"), [u.repeat(n), v].concat()),
        3 => (format!("{right}({left})^-{n}"), [v, u_inv.repeat(n)].concat()),
        4 => (format!("({left})^({right})"), [v_inv, u, v].concat()),
        _ => (format!("[{left},{right}]"), [u_inv, v_inv, u, v].concat()),
    }
}

#[test]
fn nested_expressions_mean_their_expansions() {
    let mut rng = fastrand::Rng::with_seed(7);
    for p in (2..=5).cycle().take(2000) {
        let (group, (typed, word)) = (Group::new(p).unwrap(), expression(&mut rng, 5));
        assert_reads(&group, &typed, &common::text(&word));
        let reading = group.read(&typed).unwrap();
        assert_reads(&group, &reading.as_read(usize::MAX), &common::text(&word));
        assert!(reading.as_read(12).chars().count() <= 12);
        assert_eq!(
            reading.element().matrix(usize::MAX)[0][1].replace('−', "-"),
            Matrix::of(p, &word).x()
        );
    }
}

#[test]
fn every_format_reads_back_as_the_same_word() {
    let mut rng = fastrand::Rng::with_seed(8);
    for relation in [
        "BS(1,2)",
        "t^-1 a t = a^3",
        "a b a^-1 = b^2",
        "f2*f1/f2=f1^4",
        "τ σ = σ² τ",
        "Y X = X^2 Y",
        "Τ Σ = Σ² Τ",
        "Τ t = t² Τ",
        "x_1 x_{10} = x_{10}^2 x_1",
        "e p = p^2 e",
    ] {
        let group = Group::from_relation(relation).unwrap();
        for runs in (0..20).chain([3000]) {
            let letters = common::random_runs(&mut rng, runs, [1, 3, 100][runs % 3]);
            for format in FORMATS {
                let text = Word::from_letters(&letters).format(format, group.alphabet()).unwrap();
                assert_reads(&group, &text, &common::text(&letters));
            }
        }
    }
}

#[test]
fn the_formats_look_as_documented() {
    let group = Group::new(2).unwrap();
    let written = |word| FORMATS.map(|format| group.shorten(word, format).unwrap());
    assert_eq!(
        written("a^8"),
        ["t a^4 t^-1", "taaaaT", "t*a^4*t^-1", "t a^{4} t^{-1}", "t a⁴ t⁻¹"]
    );
    assert_eq!(written("aA"), ["1", "1", "a^0", "1", "1"]);
}

#[test]
fn conventions_are_noted() {
    let notes = |word| Group::new(2).unwrap().read(word).unwrap().notes().join(" ");
    assert_eq!(
        notes("b a b^-1"),
        "b is read as the letter that climbs: b a b⁻¹ = aᵖ. Give a relation to choose otherwise."
    );
    assert_eq!(notes("f1*f2"), "f1 is read as a, and f2 as t.");
    assert!(notes("[a,t]").contains("u⁻¹ v⁻¹ u v") && notes("a2").contains("exponent"));
    assert_eq!(notes("(a t^2)^-1"), "");
}

#[test]
fn relations_give_the_letters_p_and_the_way_up() {
    for (relation, p, a, up) in [
        ("b a b^-1 = a^2", 2, "a", ("b", 1)),
        ("t^-1 a t = a^3", 3, "a", ("t", -1)),
        ("a b a^-1 = b^2", 2, "b", ("a", 1)),
        ("t a = a^5 t", 5, "a", ("t", 1)),
        ("a^7 = a^t", 7, "a", ("t", -1)),
        ("t a^2 t^-1 = a", 2, "a", ("t", -1)),
        ("t a^-1 T == A^4;", 4, "a", ("t", 1)),
        ("taTAAA", 3, "a", ("t", 1)),
        ("Comm(a,t) = a^2", 3, "a", ("t", -1)),
        ("tat−1 = a2", 2, "a", ("t", 1)),
        ("f1^-1*f2*f1*f2^-6", 6, "f2", ("f1", -1)),
        ("x1*x0*x1^-1 = x0^p", 2, "x0", ("x1", 1)),
        ("⟨x, y ∣ y x y⁻¹ = x¹⁰⟩", 10, "x", ("y", 1)),
        (r"$G = \langle a,t \mid tat^{-1}=a^{3} \rangle$.", 3, "a", ("t", 1)),
        (r"\tau\sigma = \sigma^2\tau", 2, "σ", ("τ", 1)),
        ("BS(1, 12)", 12, "a", ("t", 1)),
        ("t a t^-1 = a^(10^6)", 1_000_000, "a", ("t", 1)),
    ] {
        let group =
            Group::from_relation(relation).unwrap_or_else(|error| panic!("{relation}: {error}"));
        let spell = |letter| group.alphabet().spell(letter);
        assert_eq!((group.p(), spell(Letter::A), spell(Letter::T)), (p, (a, 1), up), "{relation}");
    }
}

#[test]
fn answers_use_the_letters_of_the_relation() {
    let shorten =
        |relation, word| Group::from_relation(relation).unwrap().shorten(word, Format::Power);
    assert_eq!(shorten("t^-1 a t = a^3", "a^6").unwrap(), "t^-1 a^2 t");
    assert_eq!(shorten("a b a^-1 = b^2", "b^8").unwrap(), "a b^4 a^-1");
    assert_eq!(shorten("a b a^-1 = b^2", "f1 f2 / f1").unwrap(), "b^2");
    assert!(shorten("t a = a^2 t", "b a").is_err());
}

#[test]
fn p_is_read_as_typed() {
    let p = |text| Group::from_settings(Some(text), Some(" ")).map(|group| group.p()).ok();
    assert_eq!([" 3 ", "", "10^6", "1,000", "７"].map(p), [3, 2, 1_000_000, 1000, 7].map(Some));
    assert_eq!(["10^{2}", "10**2", "10²", "2*50"].map(p), [Some(100); 4]);
    assert_eq!(["1", "0", "-2", "2.5", "2,5", "two", "1000001", "10^99"].map(p), [None; 8]);
}

#[test]
fn an_element_is_shown_in_three_forms() {
    let forms = |p, word| {
        let group = Group::new(p).unwrap();
        let element = group.element(word).unwrap();
        let [[scale, x], _] = element.matrix(12);
        format!(
            "{scale}; {x}; {}; {}",
            element.affine_map(12),
            element.britton_form(group.alphabet(), 12)
        )
    };
    assert_eq!(forms(2, "1"), "1; 0; z ↦ z; 1");
    assert_eq!(forms(2, "a t^-3"), "1/8; 1; z ↦ z/8 + 1; t⁻³ a⁸");
    assert_eq!(forms(6, "t^-2 a^-8 t^3"), "6; −2/9; z ↦ 6z − 2/9; t⁻² a⁻⁸ t³");
    assert_eq!(
        forms(10, "a^(10^20+7) t^30"),
        "10³⁰; 100000…00007; z ↦ 10³⁰z + 100000…00007; a¹⁰⁰⁰⁰⁰…⁰⁰⁰⁰⁰⁷ t³⁰"
    );
    assert_eq!(
        forms(3, "(a t)^100000 t^-100000"),
        "1; 3⁹⁹⁹⁹⁹ + 3⁹⁹⁹⁹⁸ + …; z ↦ z + 3⁹⁹⁹⁹⁹ + 3⁹⁹⁹⁹⁸ + …; a^(3⁹⁹⁹⁹⁹ + 3⁹⁹⁹⁹⁸ + …)"
    );
}
