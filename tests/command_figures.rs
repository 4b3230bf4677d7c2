//! An author's figures and `area`, from the command line. With `INSTA_UPDATE=always`, the first
//! test renews the pictures of the gallery.

#[path = "common/command.rs"]
mod command;

use command::{assert_prints, run};
use std::fs;
use std::path::{Path, PathBuf};

fn scratch(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("figure-{name}"))
}

/// The words of a line, as a shell parts them.
fn words(line: &str) -> Vec<&str> {
    let parts = line.split('\'').zip([false, true].into_iter().cycle());
    let words = |(part, is_quoted)| {
        if is_quoted { vec![part] } else { str::split_whitespace(part).collect() }
    };
    parts.flat_map(words).collect()
}

/// The status, standard error, and the file if one was written.
fn attempt(options: &[&str], name: &str) -> (i32, String, Option<String>) {
    let file = scratch(name);
    let _ = fs::remove_file(&file);
    let (status, _, told) = run(&[&["figure", "-o", file.to_str().unwrap()], options].concat(), "");
    (status, told, fs::read_to_string(file).ok())
}

#[track_caller]
fn draw(options: &str, name: &str) -> String {
    let (status, told, file) = attempt(&words(options), name);
    assert_eq!(status, 0, "{told}");
    file.unwrap()
}

#[test]
fn the_gallery_is_what_its_lines_make() {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs");
    let page = fs::read_to_string(docs.join("figures.md")).unwrap();
    let lines =
        Vec::from_iter(page.lines().filter_map(|it| it.strip_prefix("bs-geodesic figure ")));
    for line in &lines {
        let (options, name) = line.split_once(" -o ").unwrap();
        let (_, told, made) = attempt(&words(options), name);
        assert!(told.lines().all(|note| note.contains("is read as")), "{name}: {told}");
        let kept = docs.join("gallery").join(name);
        if std::env::var("INSTA_UPDATE").is_ok_and(|it| it == "always") {
            fs::write(&kept, made.as_ref().unwrap()).unwrap();
        }
        assert!(
            made == fs::read_to_string(kept).ok().map(|it| it.replace('\r', "")),
            "{name} is stale"
        );
        assert!(page.contains(&format!("](gallery/{name})")), "{name} is not shown");
    }
    assert_eq!(lines.len(), fs::read_dir(docs.join("gallery")).unwrap().count());
}

#[test]
fn a_saved_figure_opens_again_and_can_be_changed() {
    let options =
        "-p 3 --path 'x -- y: t a^(1+1)' --point 'g: a t' --span -3..9 --angle 20 --theme print";
    for name in ["saved.svg", "saved.tex", "saved.tikz"] {
        let (first, file) = (draw(options, name), scratch(name));
        let reopen =
            |more: &str| draw(&format!("--link '{}' {more}", file.display()), &format!("re{name}"));
        assert_eq!(reopen(""), first);
        assert_eq!(
            reopen("--labels words"),
            draw(&format!("{options} --labels words"), &format!("un{name}"))
        );
        let comment = first.lines().find(|line| line.contains("bs-geodesic: #")).unwrap();
        assert!(!comment.trim_start_matches("<!--").trim_end_matches("-->").contains("--"));

        let wide = first.replace('\n', "\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect();
        fs::write(&file, [vec![0xff, 0xfe], wide].concat()).unwrap();
        assert_eq!(reopen(""), first);
    }
    let step = draw("a^9 --at step2.1 --picture-only", "step.svg");
    assert_eq!(draw(&format!("--link '{}'", scratch("step.svg").display()), "restep.svg"), step);
}

#[test]
fn a_file_with_no_settings_or_several_is_refused() {
    let picture = draw("--path a", "one.tikz");
    let file = scratch("one.tikz").display().to_string();
    assert!(run(&["figure", "--link", &file, "-o", &file], "").2.contains("would lose anything"));
    for (text, cause) in [(String::from("<svg/>"), "no comment"), (picture.repeat(2), "2 pictures")]
    {
        fs::write(scratch("other.tex"), text).unwrap();
        let (status, told, _) =
            attempt(&["--link", scratch("other.tex").to_str().unwrap()], "none.svg");
        assert!(status == 2 && told.contains(cause), "{told}");
    }
}

#[test]
fn bad_input_names_its_path_and_place_and_writes_nothing() {
    let nine = "--path a ".repeat(9);
    for (options, cause) in [
        ("--path a --path 'v: t q'", "column 6: in path 2, `q` is not a generator"),
        ("--point a --point '(t'", "column 1: in point 2, this `(` is never closed"),
        ("--path 'a from t q'", "column 10: in path 1, `q` is not a generator"),
        ("--point 'a from t'", "only a path can start"),
        (&nine, "there are 9 paths, and the limit is 8"),
        ("--path 'a^(10^50)'", "more than 1,000,000 letters"),
        ("--path '(a t T)^100'", "300 stretches"),
        ("--path t^41", "reaches level 41"),
        ("--levels -41..0", "levels cannot be `-41..0`"),
        ("--levels 3..1", "the lesser first"),
        ("--span 0..99999999999999999999", "span cannot be"),
        ("--span 2..2", "span cannot be"),
        ("--labels words,colours", "labels cannot be `colours`"),
        ("--labels words --levels -30..0 --span 0..1", "5,000 vertices"),
        ("--labels distances -r BS(2,3)", "only in BS(1,p)"),
        ("--show tree --levels 0..10", "more than 600 branches"),
        ("--show tree -p 1000000", "more than 600 branches"),
        ("--path 'a t' --fill", "nothing to fill"),
    ] {
        let (status, told, file) = attempt(&words(options), "bad.svg");
        assert!(status == 2 && told.contains(cause) && file.is_none(), "{options}: {told}");
    }
}

#[test]
fn only_the_author_is_told_of_thinning() {
    let (status, told, file) =
        attempt(&words("--levels 0..2 --span 0..64 --labels words"), "thin.svg");
    assert!(status == 0 && told.contains("of the 115 vertices"), "{told}");
    assert!(!file.unwrap().contains("room"));
}

#[test]
fn names_stay_text() {
    let options = r"--path '<b>&$\input{x}%: t a' --point '--></svg>#_: a^2'";
    let (svg, tex) = (draw(options, "names.svg"), draw(options, "names.tikz"));
    assert!(svg.contains(r"&lt;b&gt;&amp;$\input{x}%") && !svg.contains("<b>"));
    assert_eq!([svg.matches("</svg>").count(), svg.matches("-->").count()], [1, 1]);
    assert!(
        tex.contains(r"$\backslash $input")
            && !tex.contains(r"\input")
            && tex.contains("(point 1)")
    );
}

#[test]
fn a_small_figure_is_a_page_of_tikz_in_wall_units() {
    let source =
        draw("--path 'u: a^6' --path 'v: t a^3 t^-1' --point 'g: t a' --theme print", "small.tikz");
    assert!(
        source.lines().count() < 60 && !source.contains("\\fontsize") && !source.contains("family")
    );
    insta::assert_snapshot!(source);
}

#[test]
fn area_prints_the_count_or_says_that_there_is_no_loop() {
    assert_prints(&["area", "-p", "5", "t^2 a t^-2 a^-25"], "", 0, "6\n");
    assert_prints(&["area", "--json", "a^8 t^2 a^-2 t^-2"], "", 0, "{\"area\":6}\n");
    for (arguments, cause) in
        [(&["area", "t a"][..], "not a loop"), (&["area", "-r", "BS(2,3)", "1"], "BS(1,p)")]
    {
        let (status, _, told) = run(arguments, "");
        assert!(status == 2 && told.contains(cause), "{told}");
    }
}
