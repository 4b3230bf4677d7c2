//! Every number in every line of `solve`, against breadth-first search.
#![cfg(feature = "cli")]

#[path = "common/command.rs"]
mod command;
mod common;

use std::collections::{BTreeMap, HashMap};

use bs_geodesic::Letter::{self, A, AInv, T, TInv};
use bs_geodesic::{Group, Word};
use command::{assert_prints, run};
use common::{inverse, letters, random_runs, random_word, text};

const RADIUS: u32 = 12;
/// x is counted in edges of this many levels below the ground, and search goes no lower.
const DEPTH: i32 = 6;

type Vertex = (i128, i32);
/// With whether the way there has touched the ceiling: its length, and how many ways there are.
type Ball = HashMap<(Vertex, bool), (u32, u64)>;

struct Search {
    p: i128,
    balls: HashMap<i32, Ball>,
}

impl Search {
    fn edge(&self, level: i32) -> i128 {
        self.p.pow((level + DEPTH) as u32)
    }

    fn step(&self, (x, level): Vertex, letter: Letter) -> Vertex {
        let along = if letter.is_t() { 0 } else { i128::from(letter.sign()) * self.edge(level) };
        (x + along, level + letter.rise())
    }

    fn end(&self, word: &[Letter]) -> Vertex {
        word.iter().fold((0, 0), |at, &letter| self.step(at, letter))
    }

    /// The shortest ways to `goal` whose highest level is `ceiling`, or else is lower.
    fn ways(&mut self, ceiling: i32, goal: Vertex, touches: bool) -> Option<(u32, u64)> {
        if !self.balls.contains_key(&ceiling) {
            let start = ((0, 0), ceiling == 0);
            let (mut ball, mut sphere) = (Ball::from([(start, (0, 1))]), vec![start]);
            for distance in 1..=RADIUS {
                for from in std::mem::take(&mut sphere) {
                    let ways = ball[&from].1;
                    for to in Letter::ALL.map(|letter| self.step(from.0, letter)) {
                        let next = (to, from.1 || to.1 == ceiling);
                        if (-DEPTH..=ceiling).contains(&to.1) {
                            let known = ball.entry(next).or_insert_with(|| {
                                sphere.push(next);
                                (distance, 0)
                            });
                            known.1 += if known.0 == distance { ways } else { 0 };
                        }
                    }
                }
            }
            self.balls.insert(ceiling, ball);
        }
        self.balls[&ceiling].get(&(goal, touches)).copied()
    }

    /// Of `−7/2`, `3·1/4`, or a sum of such.
    fn value(&self, sum: &str) -> i128 {
        let term = |term: &str| {
            let (top, bottom) = term.split_once('/').unwrap_or((term, "1"));
            let top: i128 = top.split('·').map(number).product();
            top * self.edge(0) / number(bottom)
        };
        sum.replace("− ", "−").replace("+ ", "").split(' ').map(term).sum()
    }
}

fn number(text: &str) -> i128 {
    text.replace('−', "-").parse().unwrap_or_else(|_| panic!("`{text}` is no number"))
}

fn between<'a>(line: &'a str, before: &str, after: &str) -> Option<&'a str> {
    Some(line.split_once(before)?.1.split_once(after)?.0)
}

/// Returns how many rows of the table were in reach of search.
fn check(search: &mut Search, word: &[Letter], lines: &[&str]) -> usize {
    let find = |before, after| lines.iter().find_map(|line| between(line, before, after));
    let (end, mut totals) = (search.end(word), BTreeMap::new());
    for (index, letter) in word.iter().enumerate().filter(|it| !it.1.is_t()) {
        *totals.entry(search.end(&word[..index]).1.into()).or_insert(0) +=
            i128::from(letter.sign());
    }
    let said = find("on each level: ", ".").into_iter().flat_map(|list| list.split(", "));
    let said =
        said.map(|it| it.split_once(" on level ").unwrap()).map(|it| (number(it.1), number(it.0)));
    assert_eq!(BTreeMap::from_iter(said), totals);

    assert_eq!(number(find("ends at E, on level ", ",").unwrap()), end.1.into());
    assert!(find("with x = ", ".").unwrap().split(" = ").all(|side| search.value(side) == end.0));

    let goal = if end.1 < 0 { search.end(&inverse(word)) } else { end };
    let turned = lines.iter().find(|line| line.contains("w⁻¹"));
    assert_eq!(turned.is_some(), end.1 < 0 && end.0 != 0);
    if let Some(line) = turned {
        let level = number(between(line, "on level ", ",").unwrap()) as i32;
        assert!(
            between(line, "x = ", ".")
                .unwrap()
                .split(" = ")
                .all(|it| (search.value(it), level) == goal)
        );
    }
    let needed = (-DEPTH..=0).rfind(|&level| goal.0 % search.edge(level) == 0).unwrap();
    assert_eq!(find("needs level ", ",").map_or(0, number), needed.into());

    let heights = goal.1..=7;
    let by_height =
        BTreeMap::from_iter(heights.filter_map(|it| Some((it, search.ways(it, goal, true)?))));
    let length = by_height.values().map(|it| it.0).min().unwrap();
    let count: u64 = by_height.values().filter(|it| it.0 == length).map(|it| it.1).sum();
    let (answer, stated) = lines.iter().find_map(|line| line.split_once(", length ")).unwrap();
    let answer = Group::new(2).unwrap().letters(answer, 99).unwrap().unwrap();
    assert_eq!(
        (search.end(&answer), answer.len() as u32, number(stated)),
        (end, length, length.into())
    );
    if length > 0 {
        assert_eq!(find("one of ", " ").map_or(1, number), count.into());
        assert_eq!(find("No other word", ".").is_some(), count == 1);
    }

    let rows = lines.iter().filter(|line| line.starts_with("    ") && line.contains("x = "));
    let (mut levels, mut reached) = (Vec::new(), 0);
    for row in rows {
        let cells = Vec::from_iter(row.split_whitespace());
        let [level, cost, cross, drop, steps] = [0, 4, 5, 6, 7].map(|it| number(cells[it]));
        let (level, corner) = (level as i32, search.value(cells[3]));
        assert!(corner.abs() < search.edge(level), "a corner is next to the vertical");
        assert_eq!((goal.0 - corner).abs(), cross * search.edge(level));
        assert_eq!((drop, steps), ((level - goal.1).into(), cost + cross + drop));
        let within = |it: i128| (it <= RADIUS.into()).then_some(it as u32);
        assert_eq!(search.ways(level, (corner, level), true).map(|it| it.0), within(cost));
        assert_eq!(search.ways(level, goal, true).map(|it| it.0), within(steps));
        if cells.len() == 9 {
            assert_eq!(
                (steps, number(find("Level ", " ").unwrap())),
                (length.into(), level.into())
            );
        }
        levels.push(level);
        reached += within(steps).iter().len();
    }
    assert_eq!(levels.is_empty(), end.0 == 0);
    if let [lowest, .., highest] = levels[..] {
        let best = Vec::from_iter(by_height.iter().filter(|it| it.1.0 == length).map(|it| *it.0));
        assert!(best.iter().all(|level| (lowest..highest).contains(level)));
        assert_eq!(find("Level ", "wins").is_some(), best.len() == 1);
        assert_eq!(find("Lower down", ".").is_some(), lowest > goal.1);
        let least_crossing = |level| (goal.0 / search.edge(level)).abs();
        assert!((goal.1..lowest).all(|level| least_crossing(level) > length.into()));
        let sum =
            lines.iter().find(|line| line.contains("Level ")).and_then(|it| between(it, ": ", "."));
        assert!(
            sum.into_iter().flat_map(|it| it.split(" = ")).all(|it| search.value(it) == goal.0)
        );
    }
    if let Some(tidy) = find("Tidying alone gives ", ".") {
        let trace = bs_geodesic::paper::Trace::record(search.p as u32, word);
        assert_eq!(number(tidy), trace.word_after(trace.find("part2").unwrap()).len() as i128);
    }
    reached
}

#[test]
fn each_line_agrees_with_search() {
    let mut rng = fastrand::Rng::with_seed(30);
    for p in [2, 3, 4, 5, 7] {
        let mut words =
            Vec::from_iter(["aTa", "Tat", "aTaTat", "taTAA", "ttt", "TT", "aA"].map(letters));
        words.extend((0..300).map(|index| random_word(&mut rng, index % 12)));
        words.extend((0..300).map(|index| random_runs(&mut rng, 1 + index % 5, 5)));
        words.extend((1..70).map(|count| {
            [vec![T], vec![if count % 2 == 0 { A } else { AInv }; count], vec![TInv]].concat()
        }));
        let mut search = Search { p, balls: HashMap::new() };
        words.retain(|word| {
            let is_near = |made| word[..made].iter().map(|it| it.rise()).sum::<i32>().abs() <= 3;
            (0..=word.len()).all(is_near) && common::length(p as u32, word) <= RADIUS.into()
        });
        let input =
            String::from_iter(words.iter().map(|word| format!("{}\n", Word::from_letters(word))));
        let (status, output, _) = run(&["solve", "-p", &p.to_string()], input);
        let solutions = Vec::from_iter(output.split("\n\n"));
        assert_eq!((status, solutions.len()), (0, words.len()));
        let mut rows = 0;
        for (word, solution) in words.iter().zip(solutions) {
            println!("p = {p}, {}\n{solution}", text(word));
            rows += check(&mut search, word, &Vec::from_iter(solution.lines()));
        }
        assert!(rows > 300, "{rows}");
    }
}

#[test]
fn wide_bricks_and_tall_words_get_a_geodesic() {
    let mut rng = fastrand::Rng::with_seed(31);
    for p in [2, 6, 10, 101, 1_000_000] {
        let words = Vec::from_iter((0..150).map(|index| random_runs(&mut rng, 1 + index % 12, 6)));
        let input =
            String::from_iter(words.iter().map(|word| format!("{}\n", Word::from_letters(word))));
        let (status, output, _) = run(&["solve", "--json", "-p", &p.to_string()], input);
        assert_eq!((status, output.lines().count()), (0, words.len()));
        for (word, line) in words.iter().zip(output.lines()) {
            let record: serde_json::Value = serde_json::from_str(line).unwrap();
            let answer = Group::new(p).unwrap().letters(record["geodesic"].as_str().unwrap(), 999);
            let answer = answer.unwrap().unwrap();
            assert!(common::Matrix::of(p, &answer) == common::Matrix::of(p, word), "{line}");
            assert_eq!(answer.len() as u64, common::length(p, word), "{line}");
        }
    }
}

#[test]
fn a_solution_is_a_few_lines_in_the_letters_of_its_word() {
    let expected = "\
w = a t a t^-1 a^2 t a t^2 a^2 t^-1
1. Total the powers of a on each level: 3 on level 0, 2 on level 1, 2 on level 3.
2. So w ends at E, on level 2, with x = 3·1 + 2·2 + 2·8 = 23.
3. Try each height at which to turn, from the better corner:
   turn on level   climb to   costs   cross   drop   steps
               2      x = 3       4       5      0       9
               3     x = −1       4       3      1       8 *
               4      x = 7       6       1      2       9
   A corner is where the crossing starts: less than an edge of that level from x = 0. It costs the fewest steps that reach it from S and go no higher. Any higher turn takes longer.
4. Level 3 wins: 23 = −1 + 8 + 8 + 8.
a^-1 t^3 a^3 t^-1, length 8
   No other word of 8 letters will do. Tidying alone gives 9.
";
    assert_prints(&["solve", "ataTaatattaaT"], "", 0, expected);
    let (_, theirs, _) = run(&["solve", "-r", "w^-1 x w = x^3", "x^9"], "");
    assert!(theirs.starts_with("v = x^9\n") && theirs.contains("with z = 9·1 = 9."), "{theirs}");
    assert!(theirs.contains("\nw^-1 x^3 w, length 5\n"), "{theirs}");
    for (word, limit) in [("t^41", "40 rows of bricks"), ("a^(2^100)", "1,000,000 letters")] {
        let (status, _, error) = run(&["solve", word], "");
        assert!(status == 2 && error.contains(limit), "{error}");
    }
}
