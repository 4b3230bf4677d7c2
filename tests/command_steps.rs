//! The verbs `trace` and `figure`, run as a user runs them.

#![cfg(feature = "cli")]

mod common;

use common::{Matrix, inverse, letters};
use serde_json::{Value, json};
use std::path::PathBuf;
use std::process::{Command, Output};

const LIST_A_EXAMPLE: &str = "a t^2 a t a t^-1 a t^-1 a t^-1 a t a";

fn run(arguments: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_bs-geodesic")).args(arguments).output().unwrap()
}

fn trace(p: &str, word: &str) -> Vec<Value> {
    let output = String::from_utf8(run(&["trace", "--json", "-p", p, word]).stdout).unwrap();
    output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn scratch(name: &str) -> PathBuf {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::remove_file(&path).ok();
    path
}

fn figure(name: &str, arguments: &[&str]) -> String {
    let path = scratch(name);
    let output = run(&[&["figure", "-o", path.to_str().unwrap()], arguments].concat());
    assert!(output.status.success(), "{output:?}");
    std::fs::read_to_string(path).unwrap()
}

#[test]
fn trace_gives_the_pointers_of_the_paper() {
    let steps = trace("2", LIST_A_EXAMPLE);
    let step = steps.iter().find(|step| step["id"] == "step3.2").unwrap();
    assert_eq!(step["to"], json!([1, 12, null, 4, 5, 6, 7, 8, 9, 10, 14, null, 13, 3, 15, null]));
    assert_eq!(step["from"], json!([null, 0, null, 13, 3, 4, 5, 6, 7, 8, 9, null, 1, 12, 10, 14]));
    assert_eq!(step["word"], "aattataTaTaa");
    assert!(step["caption"].as_str().unwrap().starts_with("Step 3, Case 2"));
}

#[test]
fn trace_gives_the_distances_of_the_paper() {
    let steps = trace("4", "a^2 t a t a^2 t");
    let levels = steps.iter().filter(|step| step["id"].as_str().unwrap().starts_with("level."));
    let found: Vec<Value> = levels.map(|step| json!([step["level"], step["distances"]])).collect();
    assert_eq!(found, [json!([1, [3, 3]]), json!([2, [5, 6]]), json!([3, [8, 8]])]);
}

#[test]
fn every_traced_word_is_the_element_or_says_that_it_is_the_inverse() {
    let word = "a t^-1 a^2 t^-1 a^-1 t^-1";
    let steps = trace("2", word);
    assert!(steps.iter().any(|step| step["inverted"] == true));
    for step in &steps {
        let held = letters(step["word"].as_str().unwrap());
        let held = if step["inverted"] == true { inverse(&held) } else { held };
        assert_eq!(Matrix::of(2, &held), Matrix::of(2, &letters(word)), "{step}");
    }
    let last = steps.last().unwrap();
    assert_eq!((&last["id"], last["word"].as_str().unwrap().len()), (&json!("result"), 6));
}

#[test]
fn a_plain_trace_reads_in_the_user_s_letters() {
    let output = run(&["trace", "-r", "y^-1 x y = x^2", "x^8"]);
    let text = String::from_utf8(output.stdout).unwrap();
    assert!(text.contains("step2.1      Step 2: x⁶ folds into y⁻¹ x³ y.\n"), "{text}");
    assert!(text.ends_with("y^-1 x^4 y\n"), "{text}");
}

#[test]
fn the_plain_detail_has_the_same_steps_in_other_words() {
    let lines = |detail| {
        let output = run(&["trace", "--json", "--detail", detail, LIST_A_EXAMPLE]);
        let text = String::from_utf8(output.stdout).unwrap();
        text.lines().map(|line| serde_json::from_str(line).unwrap()).collect::<Vec<Value>>()
    };
    let (plain, paper) = (lines("plain"), lines("paper"));
    assert_eq!(paper, trace("2", LIST_A_EXAMPLE));
    assert!(plain.iter().map(|step| &step["id"]).eq(paper.iter().map(|step| &step["id"])));
    assert!(
        plain[3]["caption"].as_str().unwrap().starts_with("Walk the orange stretch elsewhere.")
    );
    let drawn =
        |detail| figure("detail.svg", &[LIST_A_EXAMPLE, "--at", "step3.2", "--detail", detail]);
    assert!(drawn("paper").contains("List B") && !drawn("plain").contains("List B"));
}

/// Without the comment that has the settings, which can say one thing in several ways.
fn drawing(svg: &str) -> Vec<&str> {
    svg.lines().filter(|line| !line.starts_with("<!--")).collect()
}

#[test]
fn figure_writes_svg_tikz_and_beamer() {
    let svg = figure("level.svg", &["-p", "4", "a^2 t a t", "--at", "level.2", "--caption"]);
    for label in ["S", "U", "d1", "d2", "E"] {
        assert_eq!(svg.matches(&format!("data-label=\"{label}\"")).count(), 1, "{label}");
    }
    assert!(svg.contains("lay the brick that holds"));
    assert!(svg.contains("in 5 and 6 steps"));
    let tikz = figure("greek.tex", &["-r", "τ α τ^-1 = α^2", "α^8 # \\input{secret}"]);
    assert!(tikz.is_ascii() && tikz.contains("$\\alpha ^{4}$") && !tikz.contains("secret"));
    let frames = figure("frames.tex", &[LIST_A_EXAMPLE, "--from", "step3.1", "--to", "step3.3"]);
    assert_eq!(frames.matches("\\begin{frame}").count(), 3);
}

#[test]
fn figure_draws_whatever_a_link_shows_and_each_setting_is_an_option() {
    for (hash, options, words) in [
        ("word=a^8&at=start&why=true&beat=1", "a^8 --at start --why --beat 1", "Why is climbing"),
        ("word=a^8&mode=try&moves=ta&hint", "--hint a^8 --mode try --moves ta", "Hint:"),
        (
            "word=a&mode=explore&topic=growth&radius=5",
            "a --mode explore --topic growth --radius 5",
            "At distance",
        ),
        (
            "word=taaT&relation=BS(2,3)&at=pinch.1",
            "taaT -r BS(2,3) --at pinch.1",
            "Take the bottom",
        ),
        ("word=ta%3Dat&theme=dark", "ta=at --dark", "The equation is false"),
        ("word=a^n&let=n%3D9&p=3&at=result", "a^n --let n=9 -p 3", "takes 5 steps"),
        (
            "deck=word=a;word=a^8%26at=result&slide=2",
            "--deck word=a;word=a^8&at=result --slide 2",
            "takes 6 steps",
        ),
    ] {
        let linked =
            figure("linked.svg", &["--caption", "--link", &format!("https://example.org/#{hash}")]);
        assert!(linked.contains(words), "{hash}");
        let options = Vec::from_iter(options.split(' ').chain(["--caption", "--detail", "plain"]));
        assert!(drawing(&linked) == drawing(&figure("asked.svg", &options)), "{hash}");
    }
}

#[test]
fn options_override_a_link() {
    let link = "word=a^8&p=3&from=step1&to=step1&why=true&beat=2&mode=watch";
    for (options, hash) in [
        (&["--at", "result"][..], "word=a^8&p=3&at=result"),
        (&["t a^5"], "word=t a^5&p=3"),
        (&["--why", "false", "--view", "all-levels"], "word=a^8&p=3&at=step1&view=all-levels"),
        (&["-r", "y x y^-1 = x^p"], "word=x^8&relation=y x y^-1 %3D x^3&at=step1&why&beat=2"),
        (&["--topic", "growth"], "word=a^8&p=3&mode=explore&topic=growth"),
    ] {
        let overridden = figure("overridden.svg", &[options, &["--link", link]].concat());
        assert!(
            drawing(&overridden) == drawing(&figure("meant.svg", &["--link", hash])),
            "{options:?}"
        );
    }
    let lesson = "#deck=title=One%26word=a^8%26to=step1;title=Two%26mode=explore";
    let frames = figure("lesson.tex", &["--beamer", "--link", lesson]);
    assert_eq!(["\\section", "\\begin{frame}"].map(|it| frames.matches(it).count()), [2, 3]);
    let (path, link) = (scratch("beside.tex"), format!("{lesson}&word=a^5"));
    let output = run(&["figure", "--beamer", "--link", &link, "-o", path.to_str().unwrap()]);
    let errors = String::from_utf8(output.stderr).unwrap();
    assert!(errors.contains("only the word on show is written"), "{errors}");
}

#[test]
fn what_cannot_be_drawn_is_refused_and_nothing_is_written() {
    for (name, arguments, message) in [
        ("a.png", &["a"][..], "`.svg` or `.tex`"),
        ("b.svg", &["a", "--beamer"], "`.tex`"),
        ("c.svg", &["a", "--at", "step4.1"], "no step `step4.1`"),
        ("d.svg", &["a^10001"], "at most 10,000 letters"),
        ("e.tex", &["a^9", "--from", "result", "--to", "start"], "comes later"),
        ("f.tex", &["(a t)^600", "--beamer"], "the limit is 500"),
        ("g.svg", &[], "no word"),
        ("i.svg", &["--link", "#word=a+q"], "`q` is not a generator"),
        ("j.svg", &["--link", "#word=a&beat=7"], "this step has 1 beat"),
        ("k.svg", &["a", "--view", "x"], "choose auto, true-scale, all-levels"),
        ("l.svg", &["a", "-r", "BS(2,3)", "--mode", "try"], "Try is for BS(1,p)"),
        ("m.svg", &["--why", "a^8"], "put it before this option"),
        ("n.svg", &["--link", "a^8"], "holds no setting"),
        ("missing/h.svg", &["a"], "cannot write"),
    ] {
        let path = scratch(name);
        let output = run(&[&["figure", "-o", path.to_str().unwrap()], arguments].concat());
        assert_eq!(output.status.code(), Some(2), "{name}");
        assert!(String::from_utf8_lossy(&output.stderr).contains(message), "{output:?}");
        assert!(!path.exists());
    }
}
