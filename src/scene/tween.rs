//! The picture part-way between two pictures.

use super::RectExt;
use super::easing::{ease, lerp};
use super::shape::{Key, Primitive, Shape};
use kurbo::PathEl;
use std::collections::{HashMap, HashSet};

/// Shapes with one key slide from their old place to their new one. All others cross-fade.
pub(crate) fn slide(from: Vec<Shape>, to: Vec<Shape>, t: f64) -> Vec<Shape> {
    between(from, to, t, true)
}

/// Whatever differs cross-fades where it stands.
pub(crate) fn dissolve(from: Vec<Shape>, to: Vec<Shape>, t: f64) -> Vec<Shape> {
    between(from, to, t, false)
}

fn between(mut from: Vec<Shape>, mut to: Vec<Shape>, t: f64, slides: bool) -> Vec<Shape> {
    if t <= 0.0 || t >= 1.0 {
        return if t <= 0.0 { from } else { to };
    }
    // Lines overlap in the middle so that a path never dims. Texts take turns, and are faint
    // whenever the other picture's lines are strong.
    let presence = |shape: &Shape, t: f64| {
        if is_lettered(shape) { ease(t, 0.55, 0.9) } else { (1.6 * t).min(1.0) }
    };
    let indices: HashMap<Key, usize> = from.iter().map(|shape| shape.key).zip(0..).collect();
    let mut kept = HashSet::new();
    for new in &mut to {
        if let Some(&index) = indices.get(&new.key) {
            let old = &mut from[index];
            if slides {
                meet(&mut old.primitive, &mut new.primitive, t);
            }
            if old.primitive == new.primitive && old.fill == new.fill && old.stroke == new.stroke {
                new.opacity = lerp(old.opacity, new.opacity, t);
                old.opacity = 0.0;
                continue;
            }
            // A number that changes where it stands must be legible throughout.
            if slides && is_lettered(new) {
                let (shown, hidden) = if t < 0.5 { (old, new) } else { (new, old) };
                narrow(shown, hidden, t.min(1.0 - t));
                hidden.opacity = 0.0;
                kept.insert(index);
                continue;
            }
        }
        new.opacity *= presence(new, t);
    }
    for (index, old) in from.iter_mut().enumerate() {
        if !kept.contains(&index) {
            old.opacity *= presence(old, 1.0 - t);
        }
        old.key = old.key.part("leaving");
        old.holds = old.holds.map(|text| text.part("leaving"));
        old.name = None;
    }
    from.append(&mut to);
    from
}

/// Shrinks a text `share` of the way to the width of a shorter one, as a box round them would.
fn narrow(text: &mut Shape, other: &Shape, share: f64) {
    let Some((own, other)) = text.text_box().zip(other.text_box()) else { return };
    if let Primitive::Text { size, .. } = &mut text.primitive
        && other.width() < own.width()
    {
        *size *= lerp(1.0, other.width() / own.width(), share);
    }
}

/// Whether it is a text, or the disc or pill round one.
fn is_lettered(shape: &Shape) -> bool {
    shape.holds.is_some() || matches!(shape.primitive, Primitive::Text { .. })
}

/// Moves both primitives to the place between them, if they are built alike.
fn meet(old: &mut Primitive, new: &mut Primitive, t: f64) {
    match (&mut *old, &mut *new) {
        (Primitive::Text { baseline: from, .. }, Primitive::Text { baseline: to, .. }) => {
            *to = from.lerp(*to, t);
            *from = *to;
            return;
        }
        (Primitive::Circle { centre: from, radius: was }, Primitive::Circle { centre, radius }) => {
            (*centre, *radius) = (from.lerp(*centre, t), lerp(*was, *radius, t));
        }
        (Primitive::Box { rect: from, .. }, Primitive::Box { rect, .. }) => {
            *rect = from.lerp(*rect, t)
        }
        (Primitive::Path(from), Primitive::Path(to)) if from.len() == to.len() => {
            let met = from.iter().zip(&*to).map(|(&from, &to)| meet_segment(from, to, t));
            let Some(met) = met.collect() else { return };
            *to = met;
        }
        _ => return,
    }
    *old = new.clone();
}

fn meet_segment(from: PathEl, to: PathEl, t: f64) -> Option<PathEl> {
    use PathEl::{ClosePath, CurveTo, LineTo, MoveTo};
    Some(match (from, to) {
        (MoveTo(from), MoveTo(to)) => MoveTo(from.lerp(to, t)),
        (LineTo(from), LineTo(to)) => LineTo(from.lerp(to, t)),
        (CurveTo(a, b, c), CurveTo(d, e, f)) => CurveTo(a.lerp(d, t), b.lerp(e, t), c.lerp(f, t)),
        (ClosePath, ClosePath) => ClosePath,
        _ => return None,
    })
}
