//! What is written on an author's figure is true, and stands by what it names.

use super::claims::search::Search;
use super::figures::{diagram, figure, texts};
use super::sweep::SIZES;
use super::typed_words::sized;
use crate::Group;
use crate::exhibits::viewport::Viewport;
use crate::scene::RectExt;
use crate::scene::diagram::{Item, Naming, Place};
use crate::sheet::painting::text_box;

#[test]
fn each_label_is_true_of_its_vertex() {
    let mut checked = 0;
    for (p, paths) in [(2, ""), (2, "t^2; a t a t"), (3, "a^-1 t a; t^-1 a t^2"), (5, "t^-1 a^2 t")]
    {
        let (search, group) = (Search::new(p), Group::new(p).unwrap());
        let drawn = |labels| {
            diagram(&format!("p={p}&paths={paths}&levels=-1..2&span=-3..9&labels={labels}"))
        };
        let (words, distances, positions) =
            (drawn("words"), drawn("distances"), drawn("positions"));
        for (at, text) in texts(&words, Naming::Word) {
            let word = group.letters(&text.to_string(), 50).unwrap().unwrap();
            let end = search.end(&word);
            assert!(
                (end.x as f64 / search.edge(0) as f64 - at.x).abs() < 1e-9
                    && f64::from(end.level) == at.level,
                "{text}"
            );
            assert_eq!(search.length(&word) as usize, word.len(), "{text}");
            let beside = |diagram, naming| {
                texts(diagram, naming).iter().find(|it| it.0 == at).map(|it| it.1.to_string())
            };
            assert!(
                beside(&distances, Naming::Distance).is_none_or(|it| it == word.len().to_string())
            );
            if let Some(position) =
                beside(&positions, Naming::Position).map(|it| it.replace('−', "-"))
            {
                let (top, bottom) = position.split_once('/').unwrap_or((&position, "1"));
                assert_eq!(
                    top.parse::<i128>().unwrap() * search.edge(0),
                    bottom.parse::<i128>().unwrap() * end.x
                );
                checked += 1;
            }
        }
    }
    assert!(checked > 100, "{checked}");
}

#[test]
fn labels_are_thinned_evenly_and_the_author_is_told() {
    let (crowded, viewport) = (figure("levels=0..2&span=-32..32&labels=words"), sized(SIZES[0]));
    let drawn = crowded.diagram(&viewport);
    for level in [0.0, 1.0, 2.0] {
        let xs = Vec::from_iter(
            texts(&drawn, Naming::Word).iter().filter(|it| it.0.level == level).map(|it| it.0.x),
        );
        assert!(
            xs.len() > 4
                && xs.contains(&0.0)
                && xs.windows(2).all(|it| it[1] - it[0] == xs[1] - xs[0]),
            "{xs:?}"
        );
    }
    let told = format!("label {} of the 115", texts(&drawn, Naming::Word).len());
    assert!(crowded.remarks(&viewport)[0].contains(&told));
    assert!(figure("levels=0..2&span=-1..4&labels=words").remarks(&viewport).is_empty());
}

#[test]
fn a_label_stands_nearer_to_its_own_vertex_than_to_any_other() {
    for hash in [
        "levels=-2..3&span=-8..8&radius=4&labels=distances",
        "levels=-1..2&span=-20..20&labels=words,positions",
        "p=3&levels=0..2&span=0..54&labels=words,distances,positions",
        "show=tree&levels=-1..2&paths=t^2 from T; a t a t&labels=words",
    ] {
        let drawn = figure(hash).diagram(&sized((670.0, 400.0)));
        let vertices = Vec::from_iter(drawn.items.iter().flat_map(|item| match item {
            Item::Vertices(line, xs) => Vec::from_iter(xs.iter().map(|x| Place { x, ..*line })),
            _ => Vec::new(),
        }));
        let mut count = 0;
        for item in &drawn.items {
            let &Item::Text { at, side, gap, naming, ref text, .. } = item else { continue };
            if matches!(naming, Naming::Word | Naming::Position | Naming::Distance) {
                let rect = text_box(drawn.basis.show(at), side, gap, naming, text);
                // A label that is centred over a vertex is read from its middle.
                let rect =
                    if side.x == 0.0 { rect.inflate(-rect.width() / 2.0, 0.0) } else { rect };
                let away = |it| drawn.basis.show(it).distance(rect.nearest(drawn.basis.show(it)));
                let rival = vertices.iter().find(|&&it| away(it) < away(at) - 1e-6);
                assert!(rival.is_none(), "{hash}: {text} at {at:?} is nearer to {rival:?}");
                count += 1;
            }
        }
        assert!(count > 12, "{hash}: {count}");
    }
}

#[test]
fn a_point_s_name_stands_nearer_to_it_than_to_any_other_point() {
    let drawn =
        figure("points=a^19; a^20; a^21; a^22; a^23&span=0..40").diagram(&sized((670.0, 400.0)));
    assert_eq!(texts(&drawn, Naming::Point).len(), 5);
    for item in &drawn.items {
        let &Item::Text { at, side, gap, naming: Naming::Point, ref text, .. } = item else {
            continue;
        };
        let middle = text_box(drawn.basis.show(at), side, gap, Naming::Point, text).center();
        let away =
            |x: i32| (drawn.basis.show(Place { x: x.into(), ..at }).x - middle.x).abs() as i32;
        assert_eq!((19..=23).min_by_key(|&x| away(x)), Some(at.x as i32), "{text}");
    }
}

#[test]
fn the_letter_of_a_run_stands_by_an_edge_and_not_by_a_vertex() {
    let drawn = diagram("paths=t^2 a^2 t^-2 a^-8&labels=letters");
    let letters = texts(&drawn, Naming::Letter(0));
    assert_eq!(letters.len(), 4);
    for (at, text) in letters {
        let edges = at.x / at.level.floor().exp2();
        assert!(at.level.fract() == 0.5 || edges.fract() == 0.5, "{text} at {at:?}");
    }
}

#[test]
fn bricks_are_all_numbered_or_none_is() {
    for turn in 0..=18 {
        let viewport = Viewport { turn: f64::from(turn) / 18.0, ..sized((670.0, 400.0)) };
        let drawn = figure("relation=BS(1,1)&paths=(t a^2 T a^-2)^3&fill").diagram(&viewport);
        let numbers =
            Vec::from_iter(texts(&drawn, Naming::Brick).iter().map(|it| it.1.to_string()));
        assert!(numbers == ["1–3", "4–6"] || numbers.iter().all(|it| it == "×3"), "{numbers:?}");
    }
}
