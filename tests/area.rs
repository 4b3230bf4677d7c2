//! The area of a loop, against known counts and against a count made brick by brick.

use bs_geodesic::{BigUint, Group, Letter, Word};
use std::collections::BTreeMap;

fn area(p: u32, word: &str) -> BigUint {
    Group::new(p).unwrap().area(word).unwrap()
}

fn refusal(word: &str) -> String {
    Group::new(2).unwrap().area(word).unwrap_err().to_string()
}

/// Each `t` edge adds its sign to every brick on its right in its own row.
fn brick_by_brick(p: u32, letters: &[Letter]) -> u64 {
    let levels = letters.iter().scan(0, |level, letter| {
        *level += letter.rise();
        Some(*level)
    });
    let (mut x, mut level) = (0_i64, -levels.min().unwrap_or(0).min(0));
    let mut rows = BTreeMap::<(i32, i64), Vec<(i64, i32)>>::new();
    for letter in letters {
        let width = i64::from(p).pow((level + letter.rise().max(0)) as u32);
        if letter.is_t() {
            let row = (level + letter.rise().max(0), x.rem_euclid(width));
            rows.entry(row).or_default().push((x.div_euclid(width), letter.sign()));
        } else {
            x += width * i64::from(letter.sign());
        }
        level += letter.rise();
    }
    let count = |edges: &Vec<(i64, i32)>| -> u64 {
        let places = || edges.iter().map(|edge| edge.0);
        let winding = |brick| edges.iter().filter(|it| it.0 <= brick).map(|it| it.1).sum::<i32>();
        let bricks = places().min().unwrap()..places().max().unwrap();
        bricks.map(|brick| u64::from(winding(brick).unsigned_abs())).sum()
    };
    rows.values().map(count).sum()
}

#[test]
fn the_known_areas() {
    let rows = Vec::from_iter(include_str!("data/areas.tsv").lines().skip(1));
    for row in &rows {
        let [p, word, bricks] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("{row}") };
        assert_eq!(area(p.parse().unwrap(), word).to_string(), bricks, "{row}");
    }
    assert_eq!(rows.len(), 23);
}

#[test]
fn seeded_loops_with_powers_agree_with_a_count_of_each_brick() {
    let (mut rng, mut enclosing) = (fastrand::Rng::with_seed(29), 0);
    for round in 0..600 {
        let p = [2, 3, 4, 6][round % 4];
        let group = Group::new(p).unwrap();
        let mut piece = || {
            let letters = Vec::from_iter((0..rng.usize(..5)).map(|_| Letter::ALL[rng.usize(..4)]));
            format!("({})^{}", Word::from_letters(&letters), rng.i32(-2..=2))
        };
        let way = [piece(), piece(), piece()].join(" ");
        let word = format!("{way} ({})^-1", group.element(&way).unwrap().geodesic());
        let expected = brick_by_brick(p, &group.letters(&word, 1000).unwrap().unwrap());
        assert_eq!(area(p, &word), expected.into(), "{word}, p = {p}");
        enclosing += usize::from(expected > 0);
    }
    assert!(enclosing > 150, "{enclosing}");
}

#[test]
fn huge_exponents_are_not_walked() {
    let power = |base: u32, exponent: u32| BigUint::from(base).pow(exponent);
    for n in [1, 64, 1000, 100_000] {
        assert_eq!(area(2, &format!("[t^{n} a t^-{n}, a]")), (power(2, n) - 1_u32) * 2_u32);
    }
    assert_eq!(area(3, "[t^500 a t^-500, a]"), power(3, 500) - 1_u32);
    for word in [
        "t a^(10^50) t^-1 a^(-2*10^50)",
        "(t a t^-1)^(10^50) a^(-2*10^50)",
        "(t a t^-1 a^-2)^(-10^50)",
        "t^(10^60) (t a t^-1 a^-2)^(10^50) t^(-10^60)",
    ] {
        assert_eq!(area(2, word), power(10, 50), "{word}");
    }
    assert_eq!(area(2, "a t^(10^50) t^(-10^50) a^-1"), BigUint::ZERO);
}

#[test]
fn what_has_no_area_is_refused() {
    assert_eq!(refusal("a^2 t"), "this word is not a loop: it starts at 1 and ends at t a");
    assert!(refusal("t^1000").ends_with("ends far away"));
    assert!(refusal("[t^(10^9) a t^(-10^9), a]").contains("100,000 digits"));
    assert!(refusal("(t a t^-1 a)^(10^50) a^(-3*10^50)").contains("steps"));
}
