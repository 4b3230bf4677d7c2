//! What a reader must be able to find in a picture, however small it is.

use super::captions::text_of;
use super::pinches::{COMMUTATOR, pinches};
use super::reasons::words;
use super::sweep::{KNOWN, SIZES};
use super::typed_words::sized;
use super::{named, points, problem, random, record};
use crate::Word;
use crate::exhibits::explore::cost::Cost;
use crate::exhibits::explore::distance::Distances;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::why::{Reason, Why};
use crate::exhibits::{Exhibit, Moment, Shot};
use crate::paper::Move;
use crate::scene::{Key, Primitive, RectExt, Role, Scene};
use crate::settings::Family;
use crate::sheet::{Hover, powers};
use kurbo::{PathEl, Shape as _};

fn texts(scene: &Scene) -> Vec<String> {
    scene.shapes.iter().map(text_of).collect()
}

#[test]
fn the_lowest_pictures_still_name_each_line_of_cost_and_number_distances() {
    let problem = problem(2, "a^8");
    // What windows of 780x360 and 320x568 leave under these topics' captions and controls.
    for viewport in [(756.0, 170.0), (304.0, 175.0)].map(sized) {
        let draw =
            |exhibit: &dyn Exhibit| texts(&exhibit.draw(Moment::at_rest(0), &viewport).scene);
        let named = draw(&Cost::open(&problem, Family::Hill, 2_000).unwrap());
        for name in ["search", "array", "Elder", "tally"] {
            assert!(
                named.iter().any(|text| text.contains(name)
                    && !text.contains("letters")
                    && !text.contains("cells")),
                "{name}: {named:?}"
            );
        }
        let numbered = draw(&Distances::open(&problem, 6, None).unwrap());
        assert!(numbered.iter().filter(|text| *text == "5").count() > 0, "{numbered:?}");
    }
}

#[test]
fn an_answer_is_spelled_whole_or_else_offered_from_all_of_its_line() {
    let (mut wrapped, mut cut) = (0, 0);
    let words = (0..30).map(|seed| random(seed, [2, 3, 10][seed as usize % 3], 50));
    for watch in words.chain([record(10, KNOWN[3].1), record(5, "(a t a^2 t)^90")]) {
        for size in &SIZES[..2] {
            let scene = watch.draw(Moment::at_rest(watch.step_count() - 1), &sized(*size)).scene;
            let (key, answer) = (Key::of("geodesic line"), watch.trace.geodesic());
            let find = |key| scene.shapes.iter().find(|shape| shape.key == key);
            let shown = Vec::from_iter(
                powers(answer, &[]).iter().map_while(|run| find(key.nth(run.start as i64))),
            );
            let is_whole = shown.len() == powers(answer, &[]).len();
            assert_eq!(is_whole, answer.len() <= 50, "{}", Word::from_letters(answer));
            assert_eq!(is_whole, find(key.part("after")).is_none());
            let rows = Vec::from_iter(shown.iter().map(|shape| points(shape)[0]));
            assert!(is_whole || rows.iter().all(|&at| scene.answer.unwrap().covers(at)));
            wrapped += usize::from(is_whole && rows[0].y < rows[rows.len() - 1].y);
            cut += usize::from(!is_whole);
        }
    }
    assert!(wrapped >= 5 && cut == 2, "{wrapped} {cut}");
}

#[test]
fn the_winning_path_of_a_reason_is_whole_in_its_picture() {
    let mut checked = 0;
    let known = KNOWN.map(|(p, word)| problem(p, word));
    for problem in known.into_iter().chain([2, 3, 10].into_iter().flat_map(|p| words(p, 25, 12))) {
        let watch = problem.watched().unwrap();
        let why = Why::open(&problem, watch.step_count() - 1).unwrap();
        let Reason::Heights(heights) = &why.reasons[0] else { panic!() };
        // Of a taller climb, only the top is shown.
        if heights.shown[0].level - watch.level_of(0) > 5 || watch.geodesic.is_empty() {
            continue;
        }
        for size in SIZES {
            let scene = why.draw(Moment::at_rest(0), &sized(size)).scene;
            let key = Key::of(&format!("height {}", heights.best.0));
            let path = scene.shapes.iter().find(|shape| shape.key == key).unwrap();
            let Primitive::Path(elements) = &path.primitive else { panic!() };
            let (pieces, corners) =
                (elements.iter().filter(|it| matches!(it, PathEl::MoveTo(_))), points(path));
            let is_an_end = |name| {
                [corners[0], corners[corners.len() - 1]]
                    .iter()
                    .any(|end| end.distance(points(named(&scene, name).unwrap())[0]) < 2.0)
            };
            let is_in_view = |name| !named(&scene, name).unwrap().name.unwrap().out_of_view;
            assert!(
                pieces.count() == 1
                    && ["S", "E"].into_iter().all(|it| is_an_end(it) && is_in_view(it)),
                "{:?} {size:?}",
                watch.input
            );
            checked += 1;
        }
    }
    assert!(checked > 200, "{checked}");
}

#[test]
fn list_b_stands_beside_the_wall_with_each_entry_on_its_own_level() {
    let mut entries = 0;
    for (watch, size) in (0..12).flat_map(|seed| SIZES.map(|size| (random(seed, 2, 20), size))) {
        for step in 0..watch.step_count() {
            let Move::ThreeStrikes(strikes) = watch.step(step).action else { continue };
            let Shot { scene, window, .. } = watch.draw(Moment::at_rest(step), &sized(size));
            let (window, list) = (window.unwrap(), watch.trace.lists_after(step).b);
            for level in window.levels().iter() {
                for column in list.strikes(level.0) {
                    let key = Key::of("ledger").nth(column.0.into());
                    let entry = scene.shapes.iter().find(|shape| shape.key == key);
                    assert!(
                        entry.is_some() || level.0 != strikes.level,
                        "{:?} {size:?}",
                        watch.input
                    );
                    let Some(entry) = entry else { continue };
                    let rect = entry.text_box().unwrap();
                    assert_eq!(text_of(entry), column.0.to_string());
                    assert!(
                        rect.x0 > window.bounds.x1
                            && (rect.center().y - window.y(level)).abs() < 0.1
                    );
                    entries += 1;
                }
            }
        }
    }
    assert!(entries > 100, "{entries}");
}

#[test]
fn no_side_wall_is_see_through_at_the_result() {
    let mut solid = 0;
    for watch in (0..40).map(|seed| random(seed, 2, 14)).chain([record(2, KNOWN[2].1)]) {
        let scene = watch.draw(Moment::at_rest(watch.step_count() - 1), &sized(SIZES[0])).scene;
        for face in scene.shapes.iter().filter(|shape| shape.fill == Some(Role::OtherSheet)) {
            assert_eq!(face.opacity, 1.0, "{:?}", watch.input);
            solid += 1;
        }
    }
    assert!(solid > 10, "{solid}");
}

#[test]
fn no_wall_hides_the_start_of_the_commutator_in_another_group() {
    let exhibit = pinches((2, 3), COMMUTATOR);
    for (size, step) in SIZES.into_iter().flat_map(|size| (0..5).map(move |step| (size, step))) {
        let scene = exhibit.draw(Moment::at_rest(step), &sized(size)).scene;
        let start = points(named(&scene, "S").unwrap())[0];
        let faces =
            Vec::from_iter(scene.shapes.iter().filter(|it| it.fill == Some(Role::OtherSheet)));
        let hides = |face: &&&crate::scene::Shape| matches!(&face.primitive, Primitive::Path(path) if path.as_slice().winding(start) != 0);
        assert!(faces.len() == 3 && !faces.iter().any(|face| hides(&face)), "{size:?}, {step}");
    }
}

#[test]
fn a_vertex_in_another_group_says_its_normal_form_under_the_hand() {
    let exhibit = pinches((2, 3), "t a^2 T a");
    let hovered = |hover| exhibit.draw(Moment::at_rest(0), &Viewport { hover, ..sized(SIZES[0]) });
    let vertex = hovered(None).hover_map.unwrap().points[4];
    // t a² t⁻¹ is a³.
    assert_eq!(hovered(Some(Hover::At(vertex))).hovered.unwrap().to_string(), "a³, level 0");
    assert_eq!(
        hovered(Some(Hover::Letter(0))).hovered.unwrap().to_string(),
        "Letter 1 of 5: t, to t, level 1"
    );
}

#[test]
fn three_arcs_keep_three_heights_on_a_small_phone() {
    // The picture in a window of 360x600.
    let (watch, viewport, mut moves) = (record(2, "(a t a^2 T A t)^6"), sized((344.0, 265.0)), 0);
    for step in 0..watch.step_count() {
        let scene = watch.draw(Moment::at_rest(step), &viewport).scene;
        let top = |from: i64| {
            let arc = scene
                .shapes
                .iter()
                .find(|it| it.key == Key::of("arc").nth(from).part("changed"))?;
            let Primitive::Path(path) = &arc.primitive else { return None };
            Some(path.as_slice().bounding_box().y0)
        };
        let mut tops = Vec::from_iter((0..45).filter_map(top));
        tops.sort_by(f64::total_cmp);
        assert!(tops.windows(2).all(|pair| pair[1] - pair[0] >= 8.0), "{tops:?}");
        moves += usize::from(tops.len() == 3);
    }
    assert!(moves > 3, "{moves}");
}
