//! Setting homework and marking it.
#![cfg(feature = "cli")]

#[path = "common/command.rs"]
mod command;
mod common;

use std::collections::HashSet;
use std::path::PathBuf;
use std::process::Command;

use bs_geodesic::paper::Trace;
use bs_geodesic::{Geodesics, Group, Letter, Verdict, Word};
use command::{COMMAND, assert_prints, run};
use common::{Matrix, ball, inverse, random_word};

fn words(arguments: &str) -> Vec<Vec<Letter>> {
    let (status, table, error) = run(&Vec::from_iter(arguments.split(' ')), "");
    assert_eq!(status, 0, "{arguments}: {error}");
    let word = |row: &str| Group::new(2).unwrap().letters(row.split(',').nth(2).unwrap(), 99);
    table.lines().skip(1).map(|row| word(row).unwrap().unwrap()).collect()
}

fn levels(word: &[Letter]) -> impl Iterator<Item = i32> {
    (0..=word.len()).map(|made| word[..made].iter().map(|it| it.rise()).sum())
}

fn highest(word: &[Letter]) -> i32 {
    levels(word).max().unwrap()
}

fn scratch(name: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(format!("homework-{name}"))
}

fn written(arguments: &[&str], input: &str, name: &str) -> (String, String) {
    let path = scratch(name);
    let (status, _, notes) = run(&[arguments, &["-o", path.to_str().unwrap()]].concat(), input);
    assert_eq!(status, 0, "{notes}");
    (std::fs::read_to_string(path).unwrap(), notes)
}

#[test]
fn a_class_of_sixty_gets_different_elements_of_one_kind_length_and_size() {
    for p in [2, 3, 4] {
        let distances = ball(p, 10);
        for kind in ["tidy", "climb", "change", "dip"] {
            let words = words(&format!("exercises 60 -p {p} --kind {kind} --seed 5"));
            let distance = |word: &[Letter]| distances[&Matrix::of(p, word)].distance;
            assert_eq!(HashSet::<_>::from_iter(words.iter().map(|it| Matrix::of(p, it))).len(), 60);
            for word in &words {
                let place = format!("{kind}, p = {p}: {}", Word::from_letters(word));
                assert_eq!((word.len(), distance(word)), (words[0].len(), distance(&words[0])));
                assert!(word.windows(2).all(|pair| pair[0] != pair[1].inverse()), "{place}");
                let element = bs_geodesic::Element::from_letters(p, word);
                let all = Vec::from_iter(Geodesics::of(&element).unwrap().iter());
                let dips = all.iter().all(|it| levels(it).min() < Some(0));
                let climbs = all.iter().all(|it| highest(it) > highest(word));
                let trace = Trace::record(p, word);
                let tidy = trace.word_after(trace.find("part2").unwrap());
                let holds = match kind {
                    "dip" => dips,
                    "climb" => climbs && !dips,
                    "tidy" => tidy.len() == distance(word) && !climbs && !dips,
                    // No geodesic follows the tidy word up to some level, and crosses there.
                    _ => !climbs && !dips && !all.iter().any(|it| follows(it, &tidy)),
                };
                assert!(holds, "{place}");
            }
        }
    }
}

/// Whether a word climbs as `tidy` does, as far as its own top, and then only crosses and drops.
fn follows(word: &[Letter], tidy: &[Letter]) -> bool {
    let top = word.iter().rposition(|&it| it == Letter::T).map_or(0, |it| it + 1);
    let mut descent = word[top..].iter().skip_while(|it| !it.is_t());
    tidy.starts_with(&word[..top]) && descent.all(|it| it.is_t())
}

#[test]
fn the_usual_sheets_fit_a_printed_wall() {
    for word in words("exercises 60") {
        let (x, _) = bs_geodesic::Element::from_letters(2, &word).x().unwrap();
        assert!(
            *x.magnitude() <= 64u32.into() && highest(&word) <= 6,
            "{}",
            Word::from_letters(&word)
        );
    }
}

/// The same options give the same sheets in every release, so this file never changes.
#[test]
fn a_seed_gives_the_same_sheets_for_ever() {
    for row in common::rows(include_str!("data/exercises.tsv")) {
        let [p, kind, letters, length, seed, sheet, word] = row[..] else { panic!("{row:?}") };
        let options = [
            ("-p", p),
            ("--kind", kind),
            ("--letters", letters),
            ("--length", length),
            ("--seed", seed),
        ];
        let options =
            options.map(
                |(name, value)| {
                    if value == "-" { String::new() } else { format!(" {name} {value}") }
                },
            );
        let all = words(&format!("exercises {sheet}{}", options.concat()));
        assert_eq!(Word::from_letters(all.last().unwrap()).to_string(), word, "{row:?}");
    }
}

#[test]
fn one_more_name_changes_no_other_sheet_and_another_seed_changes_most() {
    let [few, more] =
        ["A\nB\nC\n", "A\nB\nC\nD\n"].map(|names| run(&["exercises", "--names", "-"], names).1);
    assert!(
        few.starts_with("sheet,name,word,answer\n1,A,")
            && more.starts_with(&few)
            && more.lines().count() == 5
    );
    let [first, second] = [1, 2].map(|seed| words(&format!("exercises 30 --seed {seed}")));
    assert!(first.iter().zip(&second).filter(|(one, other)| one == other).count() < 3);
}

#[test]
fn too_few_exercises_are_counted_exactly() {
    // Every reduced word of 7 letters that dips by one level, and does not end below S.
    let distances = ball(2, 7);
    let all = (0..4usize.pow(7))
        .map(|code| Vec::from_iter((0..7).map(|it| Letter::ALL[code >> (2 * it) & 3])));
    let fitting = all.filter(|word| {
        let element = bs_geodesic::Element::from_letters(2, word);
        word.windows(2).all(|pair| pair[0] != pair[1].inverse())
            && distances[&Matrix::of(2, word)].distance == 5
            && element.x().unwrap().1 == 2u32.into()
            && levels(word).last() >= Some(0)
            && levels(word).min() == Some(-1)
    });
    let count = HashSet::<_>::from_iter(fitting.map(|word| Matrix::of(2, &word))).len();
    for seed in ["1", "2"] {
        let options = ["--kind", "dip", "--letters", "7", "--length", "5", "--seed", seed];
        let (status, _, error) = run(&[&["exercises", "99"], &options[..]].concat(), "");
        assert!(
            status == 2 && error.contains(&format!("only {count} different")),
            "{count}: {error}"
        );
        assert!(error.contains("hint: raise the letters"), "{error}");
        assert_eq!(run(&[&["exercises", &count.to_string()], &options[..]].concat(), "").0, 0);
    }
}

#[test]
fn options_that_cannot_be_met_are_refused() {
    for (arguments, cause) in [
        ("exercises 0", "from 1 to 2,000 sheets"),
        ("exercises 2001", "from 1 to 2,000 sheets"),
        ("exercises x", "the number of sheets cannot be `x`"),
        ("exercises 1 --letters 41", "up to 40 letters"),
        ("exercises 1 --length 99999999999999999", "up to 40 letters"),
        ("exercises 1 --letters 5 --length 5", "is no exercise"),
        ("exercises 1 -p 3 --letters 13 --length 8", "even length"),
        ("exercises 1 -p 1000000 --kind climb", "smaller p"),
        ("exercises 1 --names -", "2 names, and sheets for only 1"),
        ("exercises 1 -o sheets.pdf", "`.csv`, `.html` or `.tex`"),
        ("exercises 1 -r BS(2,3)", "is for BS(1,p)"),
    ] {
        let (status, output, error) = run(&Vec::from_iter(arguments.split(' ')), "A\nB\n");
        assert!(status == 2 && output.is_empty() && error.contains(cause), "{arguments}: {error}");
    }
}

#[test]
fn a_class_list_is_read_as_course_systems_export_it() {
    for list in [
        "Emmy Noether\r\n\r\n  Max   Dehn \r\n",
        "\u{feff}name\nEmmy Noether\nMax Dehn",
        "\"Emmy Noether\"\rMax\tDehn\r",
        "Class of 2026\nId;Surname;First name\n1;Noether;Emmy\n;;\n2;Dehn;Max\n",
        "Surname,Forename\nNoether,Emmy\nDehn,Max\n",
        "Student\tID\n    Points Possible\t\nEmmy Noether\t1\nMax Dehn\t2\n",
    ] {
        let (_, table, _) = run(&["exercises", "--names", "-"], list);
        let names = Vec::from_iter(table.lines().skip(1).map(|row| row.split(',').nth(1).unwrap()));
        assert_eq!(names, ["Emmy Noether", "Max Dehn"], "{list:?}");
    }
    let (_, table, _) =
        run(&["exercises", "2", "--names", "-", "--column", "id"], "name,id\nEmmy,=7\n");
    assert!(table.contains("\n1,'=7,") && table.contains("\n2,,"), "{table}");
}

#[test]
fn sheets_hold_no_answer_and_names_stay_text() {
    let names = "<script>&\n\\input{x}%\n王芳\nWałęsa\n";
    let set = ["exercises", "--names", "-", "-r", "y^-1 x y = x^2", "--seed", "4242"];
    let solve = [&set[..], &["--solutions"]].concat();
    for ending in ["html", "tex"] {
        let (sheets, notes) = written(&set, names, &format!("sheets.{ending}"));
        let (solutions, _) = written(&solve, names, &format!("solutions.{ending}"));
        for secret in ["length 9", "4242", "turn on level", "x = "] {
            assert!(!sheets.contains(secret), "{secret} in {ending}");
        }
        assert!(solutions.matches("turn on level").count() == 4 && solutions.contains("seed 4242"));
        for file in [&sheets, &solutions] {
            assert!(
                !file.contains(if ending == "html" { "<script" } else { "\\input{" })
                    && file.contains("Wałęsa")
            );
            assert_eq!(file.contains("王芳"), ending == "html");
        }
        assert_eq!(notes.contains("cannot set the name on sheet 3,"), ending == "tex");
    }
    let (table, _) = written(&solve, names, "solutions.csv");
    assert!(table.starts_with("\u{feff}sheet,name,word,answer\n") && table.contains("y^-1"));
    let (status, _, count) = run(&["mark", "-r", "y^-1 x y = x^2"], table);
    assert_eq!((status, &*count), (0, "note: 4 rows marked with y^-1 x y = x^2: 4 right.\n"));
}

#[test]
fn verdicts_and_the_first_wrong_move_agree_with_search() {
    let mut rng = fastrand::Rng::with_seed(32);
    for p in [2, 3] {
        let (group, distances, mut seen) = (Group::new(p).unwrap(), ball(p, 9), HashSet::new());
        let distance = |word: &[Letter]| distances[&Matrix::of(p, word)].distance;
        for round in 0..3000 {
            let word = random_word(&mut rng, round % 5);
            let answer =
                if round % 2 == 0 { word.clone() } else { random_word(&mut rng, round % 4) };
            let [set, given] = [&word, &answer].map(|it| Word::from_letters(it).to_string());
            let mark = group.mark(&set, &given).unwrap();
            assert_eq!(
                (mark.letters, mark.length),
                (Some(answer.len().into()), distance(&word).into())
            );
            let away = |made: usize| distance(&[&inverse(&answer[..made]), &word[..]].concat());
            let wrong = (0..answer.len()).find(|&made| away(made + 1) >= away(made));
            let (verdict, ending) = match wrong {
                _ if away(answer.len()) > 0 => {
                    let level = levels(&word).last().unwrap();
                    let x = Matrix::of(p, &word).x();
                    (Verdict::WrongElement, format!("but E is at x = {x} on level {level}."))
                }
                None => (Verdict::Right, "No path is shorter.".into()),
                Some(made) => {
                    let (before, after) = (away(made), away(made + 1));
                    let letter = Word::from_letters(&answer[made..=made]);
                    let [plural, still] = [(before != 1, "s"), (before == after, "still ")]
                        .map(|it| if it.0 { it.1 } else { "" });
                    let ending = format!(
                        "move {}, {letter}: E was {before} move{plural} away, then {still}{after}.",
                        made + 1
                    );
                    (Verdict::TooLong, ending)
                }
            };
            assert!(
                mark.verdict == verdict && mark.why.ends_with(&ending),
                "{set}, {given}: {}",
                mark.why
            );
            seen.insert(verdict);
        }
        assert_eq!(seen.len(), 3);
    }
}

#[test]
fn any_notation_is_right_and_an_absurd_answer_is_judged_or_refused() {
    let group = Group::new(2).unwrap();
    for (answer, verdict) in [
        ("t^2*a^2*t^-2", Verdict::Right),
        (r"$t\,a^{4}t^{-1}$", Verdict::Right),
        ("w = t a⁴ t⁻¹", Verdict::Right),
        ("baaaaB", Verdict::Right),
        ("t a^4 t^-1, length 6", Verdict::Right),
        ("a^8 = t a^4 t^-1 (6 letters).", Verdict::Right),
        ("t a^4 t^-1 = a^8", Verdict::TooLong),
        ("t a^4 t^-1, t", Verdict::Unreadable),
        ("t a^4 t^-1 a a^-1", Verdict::TooLong),
        ("a^(10^900) a^(-10^900) a^8", Verdict::TooLong),
        ("t^(10^900)", Verdict::WrongElement),
        ("a^(9^9^9)", Verdict::Unreadable),
        ("(a t)^(10^8)", Verdict::Unreadable),
        ("#NAME?", Verdict::Unreadable),
        ("t [[1,4],[0,1]] t^-1", Verdict::Unreadable),
        ("[[1,8],[0,1]] = t a^4 t^-1", Verdict::Right),
        (" - ", Verdict::Blank),
    ] {
        let mark = group.mark("a^8", answer).unwrap();
        assert!(mark.verdict == verdict && mark.why.len() < 250, "{answer}: {mark:?}");
    }
    assert_eq!(group.mark("a a^-1", "#REF!").unwrap().verdict, Verdict::Unreadable);
    assert_eq!(group.mark("a a^-1", "").unwrap().verdict, Verdict::Blank);
}

#[test]
fn every_row_and_column_is_kept_and_nothing_stops_the_rest() {
    let table = "\
Week 3
id,Answer,word,score
1,a,a,-1.5
2,a a^-1 a,a,
3,=1+1,a,@x
4,,a,
5
,,,
6,a,q,
7,[a,t],a,2
8,\"a,a,
9,a,a,
";
    let (status, marks, count) = run(&["mark"], table);
    let rows = Vec::from_iter(marks.lines());
    let starts = [
        "Week 3",
        "id,Answer,word,score,verdict,letters,length,why",
        "1,a,a,-1.5,right,1,1,You arrived in 1 move. No path is shorter.",
        "2,a a^-1 a,a,,too long,3,1,\"You arrived in 3 moves. The best is 1. You first went wrong at move 2, a^-1: E was 0 moves away, then 1.\"",
        "3,'=1+1,a,'@x,unreadable,,1,",
        "4,,a,,blank,,1,There is no answer.",
        "5,,,,unreadable,,,This row has no word",
        ",,,,,,,",
        "6,a,q,,unreadable,,,The word that was set cannot be read at character 1",
        "7,[a,t],a,unreadable,,,This row has more cells",
        "8,\"\"\"a\",a,,",
        "9,a,a,,right,",
    ];
    assert_eq!((status, rows.len()), (1, starts.len()), "{marks}");
    rows.iter().zip(starts).for_each(|(row, start)| assert!(row.starts_with(start), "{row}"));
    assert!(
        rows[9].ends_with(",2") && count.starts_with("note: 9 rows marked with t a t^-1 = a^2: "),
        "{count}"
    );
    let (_, again, _) = run(&["mark"], marks.replace("4,,a", "4,a,a"));
    assert!(
        again.contains("score,verdict,letters,length,why\n")
            && again.contains("\n4,a,a,,right,1,1,"),
        "{again}"
    );
}

#[test]
fn marks_come_back_in_the_dialect_and_encoding_of_the_answers() {
    let why = "You arrived in 2 moves. No path is shorter.";
    let mark = |bytes: Vec<u8>| {
        std::fs::write(scratch("dialect.csv"), bytes).unwrap();
        Command::new(COMMAND).arg("mark").arg(scratch("dialect.csv")).output().unwrap().stdout
    };
    type Encode = fn(&str) -> Vec<u8>;
    let encodings: [Encode; 4] = [
        |text| text.into(),
        |text| format!("\u{feff}{text}").into(),
        |text| text.chars().map(|it| it as u8).collect(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    for (above, between, ending, quote) in [
        ("", ";", "\r\n", ""),
        ("", "\t", "\r", ""),
        ("sep=|\n", "|", "\n", ""),
        ("", ",", "\n", "\""),
    ] {
        let table = |rows: [&[&str]; 2]| {
            let line = |row: &[&str]| {
                format!("{quote}{}{quote}{ending}", row.join(&[quote, between, quote].concat()))
            };
            above.to_owned() + &rows.map(line).concat()
        };
        let marked = [
            &["name", "word", "answer", "verdict", "letters", "length", "why"][..],
            &["Zoë", "taT", "a²", "right", "2", "2", why],
        ];
        for encode in encodings {
            assert_eq!(
                mark(encode(&table(marked.map(|row| &row[..3])))),
                encode(&table(marked)),
                "{between}"
            );
        }
    }
}

#[test]
fn only_a_table_that_cannot_be_read_gives_status_2() {
    for (table, cause) in [
        ("", "empty"),
        ("name,word,reply\nA,a,a\n", "no column `answer`; its header seems to be: name,word,reply"),
        ("PK\u{3}\u{4}", "zip archive"),
    ] {
        let (status, output, error) = run(&["mark"], table);
        assert!(status == 2 && output.is_empty() && error.contains(cause), "{error}");
    }
    let (status, output, _) =
        run(&["mark", "--json", "--column", "1", "--answers", "2"], "a^8,taaaaT\n");
    assert!(
        status == 0 && output.contains(r#""verdict":"right","letters":6,"length":6"#),
        "{output}"
    );
}

#[test]
fn equal_says_when_it_passes_over_the_answers() {
    let (_, output, note) = run(&["equal", "--file", "-"], "word,answer\na,a\nt,t\n");
    assert!(
        output == "no\n" && note.contains("`answer` is passed over") && note.contains("`mark`"),
        "{note}"
    );
    assert_prints(&["equal", "--file", "-"], "word,name\na,a\na,t\n", 0, "yes\n");
    assert_prints(&["length", "--file", "-"], "word,answer\na,a\n", 0, "1\n");
}

#[test]
fn marks_in_the_wrong_group_suggest_the_right_one() {
    for relation in ["t a t^-1 = a^3", "t^-1 a t = a^2"] {
        let (_, solutions, _) = run(&["exercises", "9", "--solutions", "-r", relation], "");
        let (_, _, count) = run(&["mark"], solutions);
        assert!(count.contains(&format!("Were they set with {relation}?")), "{count}");
    }
    assert!(!run(&["mark"], "word,answer\na,t\na,T\n").2.contains("Were"));
}

#[test]
fn the_table_keeps_what_tells_students_apart_and_no_answer_is_written_over() {
    let (list, path) = ("Email address,name,Grade,SIS ID\nw@x,Wei,9,7\n", scratch("kept.csv"));
    drop(std::fs::remove_file(&path));
    let set = ["exercises", "2", "--names", "-"];
    written(&set, list, "kept.csv");
    let (table, _) = written(&set, list, "kept.csv");
    assert!(table.starts_with("sheet,name,word,answer,Email address,SIS ID\n1,Wei,"), "{table}");
    assert!(table.contains(",,w@x,7\n2,,") && table.ends_with(",,,\n"), "{table}");
    let filled = table.replace(",,w@x", ",a,w@x");
    std::fs::write(&path, &filled).unwrap();
    let (status, _, error) = run(&[&set[..], &["-o", path.to_str().unwrap()]].concat(), list);
    assert!(status == 2 && error.contains("has answers in it"), "{error}");
    assert_eq!(std::fs::read_to_string(path).unwrap(), filled);
}
