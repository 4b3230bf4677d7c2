//! A long List A, against the machine's own list.

use super::typed_words::{DESK, PHONE, context, sized, text_of, typed_words, unicode};
use super::{points, record};
use crate::Alphabet;
use crate::exhibits::interactive::Interactive;
use crate::exhibits::mention::key_of_column;
use crate::exhibits::viewport::{Detail, Viewport};
use crate::exhibits::watch::keys::key_of_tag;
use crate::exhibits::watch::{OPENING, Watch};
use crate::exhibits::{Exhibit, Moment};
use crate::paper::{Column, Move, Phase};
use crate::scene::{Key, Primitive, Scene, Shape};
use crate::sheet::Hover;
use kurbo::Rect;
use std::ops::RangeInclusive;

fn find(scene: &Scene, key: Key) -> Option<&Shape> {
    scene.shapes.iter().find(|shape| shape.key == key && shape.opacity > 0.5)
}

/// The columns of each tile from left to right, as the numbers under it give them.
fn tiles(scene: &Scene) -> Vec<RangeInclusive<u32>> {
    let numbers =
        (0..200).filter_map(|column| text_of(find(scene, key_of_column(Column(column)))?));
    let range = |text: String| {
        let (first, last) = text.split_once('–').unwrap_or((&text, &text));
        first.parse().unwrap()..=last.parse().unwrap()
    };
    numbers.map(range).collect()
}

fn boxes(scene: &Scene) -> Vec<Rect> {
    let tiles = (0..200).filter_map(|column| find(scene, Key::of("tile").nth(column)));
    let rect = |shape: &Shape| match shape.primitive {
        Primitive::Box { rect, .. } => rect,
        _ => panic!("a tile is a box"),
    };
    tiles.map(rect).collect()
}

fn long_lists() -> Vec<Watch> {
    typed_words().split_off(16)
}

#[test]
fn following_tiles_and_tags_from_the_start_reads_the_word() {
    let (viewport, mut jumps) = (sized(DESK), 0);
    for watch in long_lists() {
        let is_still = |&step: &usize| {
            matches!(watch.step(step).action, Move::ThreeStrikes(_) | Move::Scanned)
        };
        for step in (0..watch.step_count()).filter(is_still) {
            let (scene, context) = (
                watch.draw(Moment::at_rest(step), &viewport).scene,
                context(&watch, step, &viewport),
            );
            let (tiles, list) = (tiles(&scene), watch.trace.lists_after(step).a);
            let (mut index, mut read) = (0, Vec::new());
            while index + 1 < tiles.len() {
                let letters = tiles[index]
                    .clone()
                    .filter_map(|column| list.entries()[column as usize].symbol.letter());
                let letters: Vec<_> = letters.collect();
                let face = find(
                    &scene,
                    Key::of("tile").nth((*tiles[index].start()).into()).part("letter"),
                );
                let face = face.and_then(text_of).unwrap();
                let is_cut = |face: &str| index == 0 || face.contains('…');
                assert!(is_cut(&face) || face == unicode(&letters), "{face}: {context}");
                read.extend(letters);
                let tag = find(&scene, key_of_tag(Column(*tiles[index].end()))).and_then(text_of);
                index = tag.map_or(index + 1, |tag| {
                    jumps += 1;
                    tiles.iter().position(|tile| tile.start().to_string() == tag).unwrap()
                });
            }
            assert_eq!(read, watch.trace.word_after(step), "{context}");
        }
    }
    assert!(jumps > 100, "{jumps}");
}

#[test]
fn both_ends_are_shown_and_no_tile_shifts_while_arrows_swing() {
    let mut moves = 0;
    for (watch, size) in long_lists().iter().flat_map(|it| [(it, DESK), (it, PHONE)]) {
        let viewport = sized(size);
        let is_slide = |&step: &usize| {
            matches!(watch.step(step).action, Move::Commute { .. } | Move::Push { .. })
        };
        for step in (0..watch.step_count()).filter(is_slide) {
            let at = |progress| {
                watch
                    .draw(Moment { progress, slowly: true, ..Moment::at_rest(step) }, &viewport)
                    .scene
            };
            let (picked, context) = (
                1.0 / watch.beats(step, true, &viewport).len() as f64,
                context(watch, step, &viewport),
            );
            let (scene, finish) = (at(picked), watch.trace.lists_after(step).a.finish().0);
            let tiles = tiles(&scene);
            assert_eq!([tiles[0].end(), tiles[tiles.len() - 1].end()], [&0, &finish], "{context}");
            for progress in [0.4, 0.55, 0.7, 1.0] {
                assert_eq!(boxes(&at(progress)), boxes(&scene), "{context}");
            }
            moves += 1;
        }
    }
    assert!(moves > 100, "{moves}");
}

#[test]
fn a_tag_becomes_an_arc_under_the_hand() {
    let (watch, viewport) = (&long_lists()[10], sized(DESK));
    let moment = Moment::at_rest(watch.first_from(Phase::Step4) - 1);
    let scene = watch.draw(moment, &viewport).scene;
    let (from, tag) =
        (0..200).find_map(|from| Some((from, find(&scene, key_of_tag(Column(from)))?))).unwrap();
    let hovered = Viewport { hover: Some(Hover::At(points(tag)[0])), ..viewport };
    let arc = Key::of("arc").nth(from.into());
    assert!(
        find(&scene, arc).is_none() && find(&watch.draw(moment, &hovered).scene, arc).is_some()
    );
}

#[test]
fn a_short_word_and_the_paper_s_detail_keep_a_tile_for_each_column() {
    let paper = Viewport { detail: Detail::Paper, ..sized(DESK) };
    let (opening, long) =
        (Watch::new(2, &OPENING, &Alphabet::default()), record(2, "(a t a^2 T)^8"));
    let is_joined = |watch: &Watch, viewport: &Viewport| {
        let scene =
            watch.draw(Moment::at_rest(watch.trace.find("step3.2").unwrap()), viewport).scene;
        tiles(&scene).iter().any(|tile| tile.start() < tile.end())
    };
    let cases =
        [(&opening, sized(DESK)), (&opening, sized(PHONE)), (&long, paper), (&long, sized(DESK))];
    assert_eq!(
        cases.map(|(watch, viewport)| is_joined(watch, &viewport)),
        [false, false, false, true]
    );
}
