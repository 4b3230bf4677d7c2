//! An author's figures, against search, exact arithmetic and the known areas.

use super::captions::text_of;
use super::claims::search::Search;
use super::sweep::{Named, SIZES};
use super::typed_words::sized;
use super::{problem, record};
use crate::britton;
use crate::exhibits::figure::Figure;
use crate::exhibits::problem::group;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::{Exhibit, Moment};
use crate::scene::diagram::{
    Diagram, Item, LineKind, MOST_PATHS, Mark, Naming, Place, stroke_of_path,
};
use crate::scene::{Pattern, Text};
use crate::settings::{Name, Parameters, Settings};
use crate::{Letter, Word};
use std::rc::Rc;

pub(super) fn figure(hash: &str) -> Figure {
    let settings = Settings::given(&Parameters::read(hash));
    Figure::open(group(&settings[Name::P], &settings[Name::Relation], "").unwrap(), &settings)
        .unwrap()
}

pub(super) fn diagram(hash: &str) -> Diagram {
    figure(hash).diagram(&sized((2400.0, 1200.0)))
}

fn seeded(rng: &mut fastrand::Rng, most: usize) -> Vec<Letter> {
    Vec::from_iter((0..rng.usize(1..=most)).map(|_| Letter::ALL[rng.usize(..4)]))
}

pub(super) fn texts(diagram: &Diagram, wanted: Naming) -> Vec<(Place, &Text)> {
    let text = |item| match item {
        &Item::Text { at, naming, ref text, .. } if naming == wanted => Some((at, text)),
        _ => None,
    };
    diagram.items.iter().filter_map(text).collect()
}

/// Those of all the pieces of a path, in order.
fn corners(diagram: &Diagram, wanted: usize) -> Vec<Place> {
    let pieces = diagram.items.iter().filter_map(|item| match item {
        Item::Path { path, corners, .. } if *path == wanted => Some(corners),
        _ => None,
    });
    pieces.flatten().map(|corner| corner.0).collect()
}

/// For the sweep: many kinds of figure, in several groups.
pub(super) fn seeded_figures() -> Vec<Named> {
    let mut rng = fastrand::Rng::with_seed(29);
    let named = |round: usize| {
        let relation = ["BS(1,2)", "BS(1,3)", "BS(2,3)", "BS(1,-2)", "BS(1,2)"][round % 5];
        let mut word = || Word::from_letters(&seeded(&mut rng, 6)).to_string();
        let paths =
            ["u: ", "", "the other: "].map(|name| name.to_owned() + &word())[..round % 4].join(";");
        let labels =
            ["letters", "words", "positions", "distances,words", "letters,positions"][round % 5];
        let labels = if relation.ends_with("(2,3)") || relation.contains('-') {
            "positions"
        } else {
            labels
        };
        let rest =
            if round.is_multiple_of(3) { "show=tree&labels=words&levels=-1..2" } else { "fill" };
        let hash = format!(
            "relation={relation}&paths={paths}&points=g: {}&{rest}&labels={labels}",
            word()
        );
        (format!("figure: {hash}"), Rc::new(figure(&hash)) as _)
    };
    (0..40).map(named).collect()
}

#[test]
fn a_path_is_drawn_edge_for_edge_as_it_was_typed() {
    let mut rng = fastrand::Rng::with_seed(1);
    for round in 0..200 {
        let (m, n) = [(1, 2), (1, 3), (2, 3), (3, -2), (1, 1)][round % 5];
        let letters = seeded(&mut rng, 12);
        let hash = format!("relation=BS({m},{n})&paths={}", Word::from_letters(&letters));
        // Walks the drawing, and reads off the letter of each edge.
        let (mut read, mut at) = (Vec::new(), (0.0_f64, 0.0_f64));
        for corner in corners(&diagram(&hash), 0) {
            while (corner.level - at.1).abs() > 1.0 - 1e-6 {
                read.push(if corner.level > at.1 { Letter::T } else { Letter::TInv });
                at.1 += (corner.level - at.1).signum();
            }
            let edge = (f64::from(n) / f64::from(m)).powi(at.1 as i32);
            while ((corner.x - at.0) / edge).abs() > 1.0 - 1e-6 {
                let way = ((corner.x - at.0) / edge).signum();
                read.push(Letter::along(way as i32));
                at.0 += way * edge;
            }
        }
        assert_eq!(read, letters, "{hash}");
    }
}

#[test]
fn eight_paths_differ_without_colour_and_run_side_by_side() {
    let looks =
        Vec::from_iter((0..MOST_PATHS).map(stroke_of_path).map(|it| (it.width, it.pattern)));
    assert!(
        looks
            .iter()
            .enumerate()
            .all(|(index, it)| !looks[..index].contains(it) && it.1 != Pattern::Dotted)
    );
    let drawn = diagram("paths=a^4;a^3;a^5;a^2 t;a^4;a^6;a^7;a^2 a^-2");
    let mut lanes = Vec::new();
    for path in 0..MOST_PATHS {
        let all = corners(&drawn, path);
        let over_first_edge = all.windows(2).filter(|it| {
            it[0].level == it[1].level && it[0].x.min(it[1].x) < 0.5 && it[0].x != it[1].x
        });
        lanes.extend(over_first_edge.map(|ends| ends[0].aside.y));
    }
    lanes.sort_by(f64::total_cmp);
    assert!(lanes.len() == 9 && lanes.windows(2).all(|it| it[1] - it[0] > 5.0), "{lanes:?}");
}

#[test]
fn the_shading_counts_the_known_areas_and_covers_whole_bricks() {
    for row in include_str!("../../../tests/data/areas.tsv").lines().skip(1) {
        let [p, word, bricks] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("{row}") };
        let count = figure(&format!("p={p}&paths={word}&fill")).bricks_shaded();
        assert_eq!(count.unwrap().to_string(), bricks, "{row}");
    }
    // Three bricks on each of two walls.
    let shaded =
        diagram("paths=[t^2 a t^-2, a]&fill").items.into_iter().filter_map(|item| match item {
            Item::Bricks(it) => Some((it.left[1].level, it.left[1].depth, *it.shaded.first()?)),
            _ => None,
        });
    let (main, side) = ([-4.0, 0.0], [-5.0, -1.0]);
    assert_eq!(
        Vec::from_iter(shaded),
        [(1.0, 0.0, main), (2.0, 0.0, main), (1.0, 1.0, side), (2.0, 1.0, side)]
    );
    let twice = diagram("paths=a; t a T t a T a^-2 t a T a^-2 a^-2 t a T; a^2&fill");
    assert_eq!(
        Vec::from_iter(texts(&twice, Naming::Brick).iter().map(|it| it.1.to_string())),
        ["1, 2", "3, 4"]
    );
}

#[test]
fn the_tree_has_every_coset_once_and_joins_neighbours() {
    for (m, n, levels, count) in
        [(1, 2, "-1..2", 15), (1, 3, "0..2", 13), (1, -2, "-2..0", 7), (2, 3, "-2..1", 10)]
    {
        let drawn =
            diagram(&format!("relation=BS({m},{n})&show=tree&labels=words&levels={levels}"));
        let (group, labels) = (britton::Group::new(m, n).unwrap(), texts(&drawn, Naming::Word));
        let word = |text: &Text| format!("(1 {})", text.to_string().trim_end_matches("⟨a⟩"));
        let distance = |one: &Text, other: &Text| {
            let way =
                group.element(&format!("{}^-1 {}", word(one), word(other))).unwrap().normal_form();
            way.letters(1000).unwrap().iter().filter(|letter| letter.is_t()).count()
        };
        assert_eq!(labels.len(), count);
        for (index, (at, text)) in labels.iter().enumerate() {
            for (other_at, other) in &labels[..index] {
                let is_joined = drawn.items.iter().any(|item| {
                    matches!(item, Item::Line(ends, LineKind::Bare) if ends.contains(at) && ends.contains(other_at))
                });
                assert!(
                    distance(text, other) > 0 && is_joined == (distance(text, other) == 1),
                    "{text}, {other}"
                );
            }
        }
    }
}

#[test]
fn a_figure_writes_only_what_was_asked_for() {
    let written = |hash| {
        let scene = figure(hash).draw(Moment::at_rest(0), &sized(SIZES[0])).scene;
        Vec::from_iter(scene.shapes.iter().map(text_of).filter(|text| !text.is_empty())).join("|")
    };
    assert_eq!(written("levels=0..2"), "0|1|2");
    assert_eq!(written("paths=a^23"), "0|1|a²³");
    assert_eq!(written(r"points=$\gamma_1$: a&paths=\Gamma': a from \gamma_1"), "0|1|γ₁|Γ′");
    assert_eq!(written(r"points=\gammas: a; $\input$: t; $$: a^3"), r"0|1|\gammas|$\input$|$$");
    assert_eq!(written("paths=a; a from a^2"), "0|1|a|a from a²");
    assert_eq!(written("paths=: t a T a^-2; u: a t&points=: a; g: a^3; t a"), "0|1|g|t a|u");
}

#[test]
fn with_no_controls_other_modes_drop_their_notes() {
    let (watch, tour) =
        (record(2, "a t a t^-1 a^2 t a t^2 a^2 t^-1"), super::Tour::open(&problem(2, "")).unwrap());
    let notes = |is_unexplained| {
        let viewport = Viewport { is_unexplained, picture_only: true, ..sized(SIZES[0]) };
        let pinches = super::pinches::pinches((2, 3), "t a^2 T");
        let shots = [
            watch.draw(Moment::at_rest(0), &viewport),
            tour.draw(Moment::at_rest(4), &viewport),
            pinches.draw(Moment::at_rest(0), &viewport),
        ];
        shots.map(|shot| shot.scene.shapes.iter().filter(|it| !text_of(it).is_empty()).count())
    };
    let (with, without) = (notes(false), notes(true));
    assert!(
        with.iter().zip(without).all(|(&with, without)| without < with),
        "{with:?} {without:?}"
    );
    let viewport = Viewport { is_unexplained: true, picture_only: true, ..sized(SIZES[0]) };
    let scene = watch.draw(Moment::at_rest(0), &viewport).scene;
    assert!(
        scene
            .shapes
            .iter()
            .map(text_of)
            .all(|text| !text.contains("mortar") && !text.contains("worth"))
    );
}

#[test]
fn a_path_starts_from_a_word_or_a_point_and_a_loop_is_filled_there() {
    let drawn = diagram("points=g: a^3 t&paths=a T from g; t a T a^-2 from t^-1 a^4&fill");
    let ends = |path| Vec::from_iter(corners(&drawn, path).iter().map(|it| (it.x, it.level)));
    assert_eq!(ends(0), [(3.0, 1.0), (5.0, 1.0), (5.0, 0.0)]);
    assert_eq!(ends(1), [(2.0, -1.0), (2.0, 0.0), (3.0, 0.0), (3.0, -1.0), (2.0, -1.0)]);
    let number = texts(&drawn, Naming::Brick)[0].0;
    assert_eq!((number.x, number.level), (2.5, -0.5));
}

#[test]
fn a_ball_rings_just_the_vertices_that_search_reaches() {
    let (search, drawn) = (Search::new(2), diagram("levels=-2..2&span=-8..8&radius=4"));
    let mut ringed = Vec::from_iter(drawn.items.iter().filter_map(|item| match item {
        Item::Dot(at, Mark::InBall) => Some(((at.x * 4.0) as i128, at.level as i32)),
        _ => None,
    }));
    let near = search.geodesics().into_iter().filter(|it| it.len() <= 4).map(|it| search.end(&it));
    let on_wall = near.filter(|it| it.level.abs() <= 2 && it.x % search.edge(it.level) == 0);
    let mut expected = Vec::from_iter(on_wall.map(|it| (it.x / search.edge(-2), it.level)));
    ringed.sort();
    expected.sort();
    assert_eq!(ringed, expected);
    assert!(ringed.len() > 30);
}

#[test]
fn every_step_up_or_down_has_a_joint_under_it_even_at_the_end_of_the_span() {
    let mut rng = fastrand::Rng::with_seed(2);
    let seeded =
        (0..100).map(|_| format!("p=3&paths={}", Word::from_letters(&seeded(&mut rng, 9))));
    for hash in seeded.chain(["paths=t; a^9 t&span=0..9".into()]) {
        let drawn = diagram(&hash);
        for ends in [0, 1].into_iter().flat_map(|path| {
            Vec::from_iter(corners(&drawn, path).windows(2).map(|it| [it[0], it[1]]))
        }) {
            let middle = ends[0].lerp(ends[1], 0.499);
            let is_under = |item: &Item| {
                let Item::Bricks(bricks) = item else { return false };
                let share = middle.level - bricks.left[0].level;
                let is_in_row = (0.0..=1.0).contains(&share)
                    && (bricks.left[0].lerp(bricks.left[1], share).depth - middle.depth).abs()
                        < 1e-6;
                is_in_row
                    && (bricks.joints.step == 0.0
                        || bricks.joints.iter().any(|x| (x - middle.x).abs() < 1e-6))
            };
            assert!(ends[0].level == ends[1].level || drawn.items.iter().any(is_under), "{hash}");
        }
    }
}

#[test]
fn the_author_is_told_of_what_a_side_wall_hides_of_a_ball() {
    let remarks = figure("paths=t^2; a^-1 t^2 a&radius=2").remarks(&sized(SIZES[0]));
    assert!(remarks.iter().any(|it| it.contains("hides 2 of the ball")), "{remarks:?}");
}

#[test]
fn the_largest_and_smallest_figures_keep_to_their_pictures() {
    for hash in [
        "p=1000000&paths=t^40 a",
        "p=1000000&paths=t^-40 a t a&labels=positions&levels=-39..-38",
        "p=1000000&paths=t^-40 a t^80 a&fill",
        "span=999999990..1000000000&labels=words",
    ] {
        let Diagram { basis, size, items, .. } = diagram(hash);
        for item in items {
            let places = match item {
                Item::Line(ends, _) => ends.into(),
                Item::Path { corners, .. } => Vec::from_iter(corners.iter().map(|it| it.0)),
                _ => Vec::new(),
            };
            assert!(places.iter().all(|&at| size.to_rect().contains(basis.show(at))), "{hash}");
        }
    }
}

#[test]
fn a_path_in_another_group_s_tree_crosses_no_edge_and_its_start_keeps_its_label() {
    let hash = "relation=BS(2,3)&show=tree&levels=-2..2&paths=[t a T, a]&labels=words";
    let drawn = figure(hash).diagram(&sized((670.0, 400.0)));
    let edges = Vec::from_iter(drawn.items.iter().filter_map(|item| match *item {
        Item::Line([one, other], LineKind::Bare) if one.level < other.level => Some([one, other]),
        Item::Line([one, other], LineKind::Bare) => Some([other, one]),
        _ => None,
    }));
    assert_eq!(edges.len(), 21);
    for [foot, top] in &edges {
        let mut beside = edges.iter().filter(|it| it[0].level == foot.level);
        assert!(beside.all(|it| (it[0].x - foot.x) * (it[1].x - top.x) >= 0.0), "{foot:?}");
    }
    assert!(texts(&drawn, Naming::Word).iter().any(|it| it.1.to_string() == "⟨a⟩"));
}

#[test]
fn a_comma_between_entries_is_pointed_out() {
    assert!(figure("points=g: a, h: t").notes()[0].contains("semicolon"));
    assert!(figure("points=g: a; (1, 2): t").notes().is_empty());
}
