//! The wall of part two, against breadth-first search.

use super::{examples, points, random, record, viewport};
use crate::exhibits::watch::keys::key_of_vertex;
use crate::exhibits::{Exhibit, Moment, Shot};
use crate::scene::{Key, Primitive, RectExt, Role, Shape};
use crate::sheet::{Level, View};
use std::collections::{HashMap, VecDeque};

/// The distance to each `(x, level)` from `(0, 0)`, never climbing above `ceiling` or sinking more
/// than one level. x counts edges of level −1, so that it is whole.
fn distances_under(p: i64, ceiling: i32, radius: u32) -> HashMap<(i64, i32), u32> {
    let (mut distances, mut queue) = (HashMap::from([((0, 0), 0)]), VecDeque::from([(0, 0)]));
    while let Some((x, level)) = queue.pop_front() {
        let (edge, distance) = (p.pow((level + 1) as u32), distances[&(x, level)]);
        for next in [(x + edge, level), (x - edge, level), (x, level + 1), (x, level - 1)] {
            if distance < radius
                && (-1..=ceiling).contains(&next.1)
                && let std::collections::hash_map::Entry::Vacant(slot) = distances.entry(next)
            {
                slot.insert(distance + 1);
                queue.push_back(next);
            }
        }
    }
    distances
}

#[test]
fn every_cost_on_a_row_is_the_distance_from_s_without_climbing_higher() {
    let (viewport, mut checked) = (viewport(1232.0, 520.0, View::Auto), 0);
    for (p, seed) in [2, 3, 4].into_iter().flat_map(|p| (0..25).map(move |seed| (p, seed))) {
        let watch = random(seed, p, 24);
        let climb = watch.trace.climb();
        for (step, action) in watch.trace.steps().iter().map(|step| step.action).enumerate() {
            let row = watch.row_of(action);
            let distances =
                distances_under(p.into(), row as i32, if row <= 5 && row > 0 { 16 } else { 0 });
            let scene = watch.draw(Moment::at_rest(step), &viewport).scene;
            let edge = |row: usize| i64::from(p).pow(row as u32 + 1);
            for edges in -8..=8 {
                let Some(Shape { primitive: Primitive::Text { text, .. }, .. }) =
                    scene.shapes.iter().find(|shape| shape.key == key_of_vertex(edges))
                else {
                    continue;
                };
                let u: i64 =
                    (0..row).map(|below| i64::from(climb.u.exponents[below]) * edge(below)).sum();
                if let Some(distance) =
                    distances.get(&(u + i64::from(edges) * edge(row), row as i32))
                {
                    assert_eq!(
                        text.to_string(),
                        distance.to_string(),
                        "p = {p}, seed {seed}, {}",
                        watch.trace.id(step)
                    );
                    checked += 1;
                }
            }
        }
    }
    assert!(checked > 1000, "{checked}");
}

#[test]
fn no_brick_stands_above_the_level_that_has_been_reached() {
    let (watch, viewport) = (&examples()[0], viewport(1232.0, 520.0, View::Auto));
    for (id, level) in [("part2", 0), ("level.1", 1), ("level.2", 2), ("level.3", 3)] {
        let Shot { scene, camera, .. } =
            watch.draw(Moment::at_rest(watch.trace.find(id).unwrap()), &viewport);
        let bricks = scene.shapes.iter().filter(|shape| shape.fill == Some(Role::Sheet));
        let top = bricks.flat_map(points).map(|at| at.y).fold(f64::MAX, f64::min);
        assert!((top - camera.unwrap().y(Level(level))).abs() < 4.0, "{id}");
    }
}

#[test]
fn the_opening_word_keeps_to_the_wall_and_both_parts_shorten_it() {
    let (watch, viewport) = (&examples()[0], viewport(1232.0, 520.0, View::Auto));
    let lengths =
        ["start", "part2", "result"].map(|id| watch.trace.lengths()[watch.trace.find(id).unwrap()]);
    assert_eq!(lengths, [13, 9, 8]);
    for step in 0..watch.step_count() {
        let scene = watch.draw(Moment::at_rest(step), &viewport).scene;
        assert!(scene.shapes.iter().all(|shape| shape.fill != Some(Role::OtherSheet)));
    }
}

#[test]
fn a_rival_that_loses_for_its_length_is_drawn_whole_beside_the_whole_winner() {
    let watch = record(2, "a t^2 a t a t^-1 a t^-1 a t^-1 a t a");
    let moment = Moment::at_rest(watch.trace.find("candidate.2").unwrap());
    let Shot { scene, camera, .. } = watch.draw(moment, &viewport(1232.0, 520.0, View::Auto));
    let [best, rival] = ["best", "rival"]
        .map(|name| points(scene.shapes.iter().find(|shape| shape.key == Key::of(name)).unwrap()));
    let bounds = camera.unwrap().bounds.inset(-10.0);
    assert!(best.iter().chain(&rival).all(|&at| bounds.covers(at)));
    assert!((5.0..12.0).contains(&rival[0].distance(best[0])));
    assert!(rival[rival.len() - 1].distance(best[best.len() - 1]) < 12.0);
}
