//! The speed of both routes, from text to text, as ratios within one run.
//!
//! `cargo bench --bench speed -- FOLDER` also leaves the words and their times in that folder, for
//! `wasm.mjs` and `release.mjs`.

use std::hint::black_box;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use bs_geodesic::{Format, Group, Word, britton, paper};
use peak_alloc::PeakAlloc;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

const ROUNDS: usize = 15;

/// The argument with which this program calls itself for a single timing.
const ONCE: &str = "--once";

#[derive(Clone, Copy)]
struct Work {
    name: &'static str,
    route: fn(u32, &str) -> String,
    p: u32,
    word: fn(usize) -> String,
    letters: usize,
    /// The most that it should take, in baselines.
    target: Option<f64>,
    /// The command's name for its route.
    method: &'static str,
}

const RANDOM: Work = Work {
    name: "direct, random letters",
    route: direct,
    p: 2,
    word: random,
    letters: 10_000_000,
    target: Some(2.0),
    method: "direct",
};
const CLIMBING: Work =
    Work { name: "direct, (a t)^n", word: climbing, target: Some(25.0), ..RANDOM };
const PAPER: Work = Work {
    name: "paper, random letters",
    route: by_the_paper,
    letters: 1_000_000,
    target: Some(100.0),
    method: "paper",
    ..RANDOM
};
const WORKS: [Work; 6] = [
    RANDOM,
    CLIMBING,
    Work { p: 3, ..CLIMBING },
    Work { name: "direct, random in power notation", word: spaced, target: None, ..RANDOM },
    PAPER,
    Work { name: "paper, (a t)^n", word: climbing, ..PAPER },
];

/// Words in which every move passes a long run, or joins two, as long as p lets runs grow.
const STRAINS: [&str; 7] = [
    "(t a t^-1 a)^100000",
    "(t^-1 a t a)^100000",
    "a^200000 (t a t^-1 a t a^-1 t^-1 a^-1)^25000",
    "t a^200000 (t^-1 a t a)^50000",
    "(t t a t^-1 a t^-1 a)^60000",
    "(t a^50 t^-1 a^50)^4000",
    "a^400000",
];

/// The paper's route for the largest p, against the smallest.
fn large_p() {
    println!("\n| paper, p = 10^6 against p = 2 | ms | ms | ratio |\n|---|---|---|---|");
    for text in STRAINS {
        let mut best = [f64::INFINITY; 2];
        for _ in 0..ROUNDS {
            for (best, p) in best.iter_mut().zip([1_000_000, 2]) {
                *best = best.min(milliseconds(|| by_the_paper(p, text)));
            }
        }
        let [large, small] = best;
        println!("| {text} | {large:.1} | {small:.1} | {} |", judged(large / small, Some(3.0)));
    }
}

/// The search in other groups, where it has most to do: the element is on the line of the identity,
/// so that no branch can be ruled out early, and its length is at the limit or beyond.
fn search() {
    println!("\n| search | length | ms | against one second |\n|---|---|---|---|");
    for (m, n, text) in
        [(2, 3, "a^60"), (2, 3, "a^1000"), (1, -2, "a^1024"), (999_999, 1_000_000, "a^20")]
    {
        let element = britton::Group::new(m, n).unwrap().element(text).unwrap();
        let time =
            (0..ROUNDS).map(|_| milliseconds(|| element.geodesic())).fold(f64::INFINITY, f64::min);
        let length = element.geodesic().map_or("over 20".into(), |word| word.len().to_string());
        println!(
            "| {text} in BS({m},{n}) | {length} | {time:.0} | {} |",
            judged(time / 1000.0, Some(1.0))
        );
    }
}

/// The whole command, on a table of exercises whose answers are right, too long and wrong by turns.
fn marking() -> std::io::Result<()> {
    const ROWS: usize = 10_000;
    let command = || Command::new(env!("CARGO_BIN_EXE_bs-geodesic"));
    let solutions = command().args(["exercises", "80", "--solutions"]).output()?.stdout;
    let solutions = String::from_utf8_lossy(&solutions);
    let row = |(index, row): (usize, &str)| {
        let [_, _, word, answer] = Vec::from_iter(row.split(','))[..] else { unreachable!() };
        format!("{word},{}\n", [answer, word, "t a^3 t^-1"][index % 3])
    };
    let rows = solutions.lines().skip(1).cycle().take(ROWS).enumerate().map(row);
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("answers.csv");
    std::fs::write(&file, "word,answer\n".to_owned() + &String::from_iter(rows))?;
    let mut best = [f64::INFINITY; 2];
    for _ in 0..ROUNDS {
        for (best, verb) in best.iter_mut().zip([&["mark"][..], &["length", "--file"]]) {
            *best = best.min(milliseconds(|| command().args(verb).arg(&file).output()));
        }
    }
    let [marked, measured] = best;
    println!(
        "\n| marking | ms | × `length` of the words | against one second |\n|---|---|---|---|"
    );
    let ratio = marked / measured;
    println!("| {ROWS} rows | {marked:.0} | {ratio:.1} | {} |", judged(marked / 1000.0, Some(0.5)));
    Ok(())
}

/// Each verb that draws or narrates, on work of a usual size and on ten times that.
fn large_work() {
    type Work = (&'static str, &'static str, usize, fn(usize) -> Vec<String>);
    fn on(word: String, options: &str) -> Vec<String> {
        options.split(' ').map(String::from).chain([word]).collect()
    }
    let rows: [Work; 9] = [
        ("`trace` of tⁿ a t¹⁻ⁿ", "", 500, |n| on(format!("t^{n} a T^{}", n - 1), "trace")),
        ("`trace` of aⁿ", "", 1000, |n| on(format!("a^{n}"), "trace")),
        ("`trace` of n random letters", "", 1000, |n| on(random(n), "trace")),
        ("the result for n random letters", "svg", 1000, |n| on(random(n), "figure --at result")),
        ("the result for n random letters", "tex", 1000, |n| on(random(n), "figure --at result")),
        ("a figure of aⁿ with its distances", "svg", 100, |n| {
            on(format!("a^{n}"), "figure --labels distances --path")
        }),
        ("a figure of aⁿ with its distances", "tex", 100, |n| {
            on(format!("a^{n}"), "figure --labels distances --path")
        }),
        ("every step of n random letters, as Beamer", "tex", 30, |n| {
            on(random(n), "figure --beamer")
        }),
        ("a lesson of n slides, as Beamer", "tex", 50, |n| {
            on(format!("#deck={}", "word=a^8%26to=start;".repeat(n)), "figure --beamer --link")
        }),
    ];
    println!(
        "\n| work | to | n | ms at 10n | output against n | time against n |\n|---|---|---|---|---|---|"
    );
    for (name, extension, usual, arguments) in rows {
        let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("large").with_extension(extension);
        let (mut best, mut bytes) = ([f64::INFINITY; 2], [0; 2]);
        for (which, size) in (0..ROUNDS).flat_map(|_| [(0, usual), (1, 10 * usual)]) {
            let mut command = Command::new(env!("CARGO_BIN_EXE_bs-geodesic"));
            command.args(arguments(size));
            if !extension.is_empty() {
                command.arg("-o").arg(&file);
            }
            best[which] = best[which].min(milliseconds(|| {
                let output = command.output().unwrap();
                assert!(output.status.success(), "{name}: {output:?}");
                bytes[which] =
                    output.stdout.len() as u64 + file.metadata().map_or(0, |it| it.len());
            }));
        }
        let growth = bytes[1] as f64 / bytes[0] as f64;
        // The time should be linear in the input or the output, whichever grows more.
        let ratio = judged(best[1] / best[0], Some((1.2 * growth.max(10.0)).round()));
        println!("| {name} | {extension} | {usual} | {:.0} | {growth:.1} | {ratio} |", best[1]);
    }
}

fn random(letters: usize) -> String {
    let mut rng = fastrand::Rng::with_seed(1);
    (0..letters).map(|_| ['a', 'A', 't', 'T'][rng.usize(..4)]).collect()
}

fn spaced(letters: usize) -> String {
    let mut rng = fastrand::Rng::with_seed(1);
    (0..letters).map(|_| ["a ", "a^-1 ", "t ", "t^-1 "][rng.usize(..4)]).collect()
}

fn climbing(letters: usize) -> String {
    "at".repeat(letters / 2)
}

fn direct(p: u32, text: &str) -> String {
    Group::new(p).unwrap().shorten(text, Format::Power).unwrap()
}

fn by_the_paper(p: u32, text: &str) -> String {
    let letters = Group::new(p).unwrap().letters(text, paper::MAX_LETTERS).unwrap().unwrap();
    Word::from_letters(&paper::shorten(p, &letters)).to_string()
}

/// The baseline.
fn histogram(text: &str) -> [u32; 256] {
    let mut counts = [0; 256];
    for byte in text.bytes() {
        counts[usize::from(byte)] += 1;
    }
    counts
}

fn milliseconds<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(work());
    start.elapsed().as_secs_f64() * 1000.0
}

impl Work {
    fn run(&self, text: &str) -> String {
        (self.route)(self.p, black_box(text))
    }

    /// The best times of the baseline and of the work. They take turns, so that a busy moment on
    /// the machine harms both alike.
    fn times(&self, text: &str) -> [f64; 2] {
        let mut best = [f64::INFINITY; 2];
        for _ in 0..ROUNDS {
            best[0] = best[0].min(milliseconds(|| histogram(black_box(text))));
            best[1] = best[1].min(milliseconds(|| self.run(text)));
        }
        best
    }

    /// The most heap in use at once, the text and the answer included.
    fn bytes(&self, text: &str) -> f64 {
        let before = HEAP.current_usage();
        HEAP.reset_peak_usage();
        black_box(self.run(text));
        (HEAP.peak_usage() - before + text.len()) as f64
    }
}

/// How many times longer a work takes than a tenth of it. Each run has a process to itself: within
/// one, the allocator keeps the small run's memory but hands the large run's back to the system, so
/// that only the large run would pay for fresh pages.
fn scaling(index: usize) -> std::io::Result<f64> {
    let mut best = [f64::INFINITY; 2];
    for _ in 0..ROUNDS {
        for (best, divisor) in best.iter_mut().zip([1, 10]) {
            let letters = WORKS[index].letters / divisor;
            let mut command = Command::new(std::env::current_exe()?);
            let output = command.args([ONCE, &index.to_string(), &letters.to_string()]).output()?;
            let time =
                String::from_utf8_lossy(&output.stdout).parse().map_err(std::io::Error::other)?;
            *best = best.min(time);
        }
    }
    Ok(best[0] / best[1])
}

fn judged(ratio: f64, target: Option<f64>) -> String {
    match target {
        Some(target) if ratio <= target => format!("{ratio:.2} (at most {target})"),
        Some(target) => format!("{ratio:.2} (MISSED: at most {target})"),
        None => format!("{ratio:.2}"),
    }
}

fn main() -> std::io::Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    if let [once, index, letters] = &arguments[..]
        && once == ONCE
    {
        let work = WORKS[index.parse::<usize>().unwrap()];
        let text = (work.word)(letters.parse().unwrap());
        print!("{}", milliseconds(|| work.run(&text)));
        return Ok(());
    }
    let folder = arguments.iter().find(|argument| !argument.starts_with("--")).map(Path::new);
    let mut for_scripts = String::new();
    println!(
        "| work | p | letters | ms | × baseline | time against a tenth | memory against a tenth |"
    );
    println!("|---|---|---|---|---|---|---|");
    for (index, work) in WORKS.iter().enumerate() {
        let Work { name, p, letters, .. } = *work;
        let (text, tenth) = ((work.word)(letters), (work.word)(letters / 10));
        let [baseline, time] = work.times(&text);
        println!(
            "| {name} | {p} | 10^{} | {time:.1} | {} | {} | {} |",
            letters.ilog10(),
            judged(time / baseline, work.target),
            judged(scaling(index)?, Some(12.0)),
            judged(work.bytes(&text) / work.bytes(&tenth), Some(12.0)),
        );
        if let Some(folder) = folder {
            std::fs::create_dir_all(folder)?;
            std::fs::write(folder.join(format!("word-{index}.txt")), &text)?;
            let answer_bytes = work.run(&text).len();
            for_scripts += &format!(
                "{name}\t{p}\tword-{index}.txt\t{time}\t{answer_bytes}\t{}\n",
                work.method
            );
        }
    }
    large_p();
    search();
    marking()?;
    large_work();
    folder.map_or(Ok(()), |folder| std::fs::write(folder.join("native.tsv"), for_scripts))
}
