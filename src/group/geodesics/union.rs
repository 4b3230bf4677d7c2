//! A depth-first search of the union of the geodesics.

use num_traits::Zero;

use super::prefix::Prefix;
use crate::{Element, Letter};

/// A prime above every p. Vertices are looked up by x modulo this, and then compared exactly.
const MODULUS: u64 = 4_294_967_087;

#[derive(Clone, Copy)]
struct Vertex {
    parent: usize,
    /// The letter from the parent, and how many of the letters from here have been tried.
    letter: Letter,
    tried: usize,
    /// x and p^level, modulo `MODULUS`.
    x: u64,
    scale: u64,
}

/// See [`Geodesics::union_walk`](super::Geodesics::union_walk).
pub(super) fn walk(
    p: u32,
    length: usize,
    mut prefix: Prefix,
    max_letters: usize,
) -> (Vec<Letter>, bool) {
    let p_inverse = inverse(p.into());
    let mut tree = vec![Vertex { parent: 0, letter: Letter::A, tried: 0, x: 0, scale: 1 }];
    // For each distance, its vertices in the order of their keys.
    let mut spheres = vec![Vec::<(u64, usize)>::new(); length.min(max_letters) + 1];
    let (mut here, mut distance) = (0, 0);
    // After the last new edge there is only retreat, which need not be walked.
    let (mut walk, mut needed) = (Vec::new(), 0);
    loop {
        let Vertex { parent, letter: arrival, tried, mut x, mut scale } = tree[here];
        let Some(&letter) = Letter::ALL.get(tried) else {
            if here == 0 {
                walk.truncate(needed);
                return (walk, true);
            }
            prefix.pop(arrival);
            walk.push(arrival.inverse());
            (here, distance) = (parent, distance - 1);
            continue;
        };
        tree[here].tried += 1;
        if prefix.completions(letter).is_zero() {
            continue;
        }
        if walk.len() >= max_letters {
            walk.truncate(needed);
            return (walk, false);
        }
        walk.push(letter);
        needed = walk.len();

        match letter {
            Letter::A => x = (x + scale) % MODULUS,
            Letter::AInv => x = (x + MODULUS - scale) % MODULUS,
            Letter::T => scale = scale * u64::from(p) % MODULUS,
            Letter::TInv => scale = scale * p_inverse % MODULUS,
        }
        let (key, sphere) = (x << 32 | scale, &mut spheres[distance + 1]);
        let place = sphere.partition_point(|&(other, _)| other < key);
        let mut alike = sphere[place..].iter().take_while(|&&(other, _)| other == key);
        if alike.any(|&(_, other)| leads_to(p, &tree, here, letter, other)) {
            walk.push(letter.inverse());
        } else {
            sphere.insert(place, (key, tree.len()));
            tree.push(Vertex { parent: here, letter, tried: 0, x, scale });
            prefix.push(letter);
            (here, distance) = (tree.len() - 1, distance + 1);
        }
    }
}

/// Whether `letter` leads from one vertex of the tree to another that is one step deeper.
fn leads_to(p: u32, tree: &[Vertex], from: usize, letter: Letter, to: usize) -> bool {
    // Both paths, inverted, as far as their common ancestor.
    let (mut ours, mut theirs) = (vec![letter.inverse()], vec![tree[to].letter.inverse()]);
    let (mut left, mut right) = (from, tree[to].parent);
    while left != right {
        ours.push(tree[left].letter.inverse());
        theirs.push(tree[right].letter.inverse());
        (left, right) = (tree[left].parent, tree[right].parent);
    }
    Element::from_letters(p, &ours) == Element::from_letters(p, &theirs)
}

/// By Fermat's little theorem.
fn inverse(n: u64) -> u64 {
    (0..32).rev().fold(1, |power, bit| {
        let squared = power * power % MODULUS;
        if (MODULUS - 2) >> bit & 1 == 1 { squared * n % MODULUS } else { squared }
    })
}
