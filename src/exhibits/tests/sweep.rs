//! Every exhibit at rest, on seeded words and at four sizes: nothing that it writes is lost, lies
//! over a path, or stands outside the picture.

use super::captions::{fault, text_of};
use super::pinches::{COMMUTATOR, pinchable, pinches};
use super::problem;
use crate::exhibits::answer::Answer;
use crate::exhibits::bare_wall::BareWall;
use crate::exhibits::explore::cost::Cost;
use crate::exhibits::explore::distance::Distances;
use crate::exhibits::explore::element::Ruler;
use crate::exhibits::explore::every_geodesic::EveryGeodesic;
use crate::exhibits::explore::growth::Growth;
use crate::exhibits::explore::sheets::Sheets;
use crate::exhibits::explore::triangle::Triangle;
use crate::exhibits::interactive::Interactive;
use crate::exhibits::predict::Asked;
use crate::exhibits::predict::questions::question;
use crate::exhibits::problem::Problem;
use crate::exhibits::tour::Tour;
use crate::exhibits::viewport::{Detail, Viewport};
use crate::exhibits::walk::Walk;
use crate::exhibits::why::Why;
use crate::exhibits::{Exhibit, Moment};
use crate::scene::{Clip, Layer, Primitive, RectExt, Scene, Shape};
use crate::settings::{Family, Listed};
use crate::{Letter, Word};
use kurbo::{PathEl, Point, Rect};
use std::collections::BTreeMap;
use std::rc::Rc;

/// The picture's size in windows of 1280x720, 390x844, 780x360 and 320x568.
pub(super) const SIZES: [(f64, f64); 4] =
    [(1232.0, 520.0), (373.0, 520.0), (756.0, 220.0), (304.0, 290.0)];

/// Words that once showed a fault.
pub(super) const KNOWN: [(u32, &str); 7] = [
    (2, "a t a t^-1 a^2 t a t^2 a^2 t^-1"),
    (3, "a^3 t^-1 a t^2 a^-2 t^-1 a^5 t"),
    (2, "t a t^-1 a^3 t^2 a t^-3 a^2 t"),
    (10, "a t^-2 a^3 t a^-1 t^3 a^5 t^-1"),
    (10, "a^-5 t a^7"),
    (2, "a^5 t^-1 a t"),
    (2, ""),
];

pub(super) type Named = (String, Rc<dyn Interactive>);

/// Everything that can be opened on a problem.
pub(super) fn exhibits_of(problem: &Problem) -> Vec<Named> {
    let (watch, target) = (problem.watched().unwrap(), problem.target().unwrap());
    let astray = [&[Letter::A, Letter::T, Letter::TInv, Letter::AInv], &target.geodesic[..]];
    let mut all: Vec<Named> = vec![
        ("watch".into(), watch.clone()),
        ("answer".into(), Rc::new(Answer::new(&problem.reading))),
        ("walk".into(), Rc::new(Walk::open(problem, astray.concat(), false).unwrap())),
        ("sheets".into(), Rc::new(Sheets::open(problem).unwrap())),
        ("element".into(), Rc::new(Ruler::open(problem).unwrap())),
        ("distance".into(), Rc::new(Distances::open(problem, 6, None).unwrap())),
        ("geodesics".into(), Rc::new(EveryGeodesic::open(problem, 1u32.into()).unwrap())),
        ("two words".into(), Rc::new(Triangle::open(problem, "a t^3").unwrap())),
    ];
    for step in 0..watch.step_count() {
        let id = watch.trace.id(step);
        all.push((format!("why at {id}"), Rc::new(Why::open(problem, step).unwrap())));
        let choices = question(&watch, step).map(|it| it.choices).unwrap_or_default();
        for guess in choices.first().into_iter().flat_map(|choice| [None, Some(choice.1)]) {
            all.push((format!("ask at {id}"), Rc::new(Asked::open(problem, step, guess).unwrap())));
        }
    }
    all
}

/// What is the same for every word.
pub(super) fn fixed_exhibits(problem: &Problem) -> Vec<Named> {
    let wall = BareWall { alphabet: problem.reading.alphabet().clone(), p: Some(2) };
    let mut all: Vec<Named> = vec![
        ("tour".into(), Rc::new(Tour::open(problem).unwrap())),
        ("growth".into(), Rc::new(Growth::open(problem, 20).unwrap())),
        ("bare wall".into(), Rc::new(wall)),
    ];
    for (&family, length) in Family::ALL.iter().zip([2_000, 10, 200, 10_000]) {
        all.push((
            format!("cost of {family}"),
            Rc::new(Cost::open(problem, family, length).unwrap()),
        ));
    }
    all
}

/// Every exhibit, on the known words, on seeded ones, and in other groups.
pub(super) fn everything() -> Vec<Named> {
    let mut rng = fastrand::Rng::with_seed(28);
    let mut words = Vec::from(KNOWN.map(|(p, word)| (p, word.to_owned())));
    for index in 0..12 {
        let letters = Vec::from_iter((0..6 + 4 * index).map(|_| Letter::ALL[rng.usize(..4)]));
        words.push(([2, 3, 2, 5][index % 4], Word::from_letters(&letters).to_string()));
    }
    let mut all = fixed_exhibits(&problem(2, ""));
    all.extend(super::figures::seeded_figures());
    for (p, word) in words {
        let own = exhibits_of(&problem(p, &word)).into_iter();
        all.extend(own.map(|(name, exhibit)| (format!("{name}: {word}, p = {p}"), exhibit)));
    }
    for exponents in [(2, 3), (3, 2), (2, -3), (1, -2), (1, 1)] {
        let seeded = [2, 4, 7].map(|size| pinchable(exponents, size, &mut rng));
        for word in seeded.iter().map(String::as_str).chain([COMMUTATOR]) {
            all.push((
                format!("pinches: {word}, {exponents:?}"),
                Rc::new(pinches(exponents, word)),
            ));
        }
    }
    all
}

fn is_legible(shape: &&Shape) -> bool {
    shape.opacity > 0.15
}

/// The straight strokes of all that is drawn as a path.
fn paths(scene: &Scene) -> Vec<(Point, Point)> {
    let mut strokes = Vec::new();
    for shape in scene.shapes.iter().filter(is_legible).filter(|shape| shape.stroke.is_some()) {
        if let (Layer::Under | Layer::Path | Layer::Piece, Primitive::Path(elements)) =
            (shape.layer, &shape.primitive)
        {
            strokes.extend(elements.windows(2).filter_map(|pair| match *pair {
                [PathEl::MoveTo(from) | PathEl::LineTo(from), PathEl::LineTo(to)] => {
                    Some((from, to))
                }
                _ => None,
            }));
        }
    }
    strokes
}

/// What is wrong with a scene whose texts have not yet given way to each other.
fn faults_of(scene: &Scene) -> Vec<String> {
    let legible = || scene.shapes.iter().filter(is_legible);
    let texts: Vec<(Rect, &Shape)> = legible()
        .filter(|shape| !text_of(shape).is_empty())
        .filter_map(|shape| Some((shape.text_box()?, shape)))
        .collect();
    let (picture, paths) =
        (Rect::new(-1.0, -1.0, scene.width + 1.0, scene.height + 1.0), paths(scene));
    let mut faults = Vec::new();
    for (index, &(rect, shape)) in texts.iter().enumerate() {
        let text = text_of(shape);
        // Any nearer, and one of the two fades by more than a quarter.
        if let Some((_, under)) = texts[..index].iter().find(|other| other.0.gap_to(rect) < 0.5) {
            faults.push(format!("overprint: “{text}” on “{}”", text_of(under)));
        }
        if !picture.contains_rect(rect) {
            faults.push(format!("outside: “{text}”"));
        }
        let card = legible().find_map(|card| match card.primitive {
            Primitive::Box { rect, .. } if card.holds == Some(shape.key) => Some(rect),
            _ => None,
        });
        // A point's name is no note. It belongs at its point, however crowded that is.
        let is_note = text.chars().filter(char::is_ascii_alphanumeric).count() > 1;
        let crosses = |&(from, to): &_| card.unwrap_or(rect).clip_segment(from, to).is_some();
        if is_note && (card.is_some() || text.contains(' ')) && paths.iter().any(crosses) {
            faults.push(format!("over a path: “{text}”"));
        }
    }
    faults
}

#[test]
fn at_rest_no_text_is_lost_covers_a_path_or_leaves_the_picture() {
    // Each kind of fault, how often it was found, and where first.
    let mut found: BTreeMap<String, (usize, String)> = BTreeMap::new();
    let mut pictures = 0;
    for (number, (name, exhibit)) in everything().into_iter().enumerate() {
        for (index, (width, height)) in SIZES.into_iter().enumerate() {
            let detail = if (number + index) % 3 == 0 { Detail::Paper } else { Detail::Plain };
            let viewport = &Viewport { width, height, detail, turn: 0.3, ..Viewport::default() };
            for step in 0..exhibit.step_count() {
                let beats = exhibit.beats(step, true, viewport);
                for (beat, done) in beats.iter().zip(1..) {
                    let progress = f64::from(done) / beats.len() as f64;
                    let moment = Moment { progress, slowly: true, ..Moment::at_rest(step) };
                    let mut shot = exhibit.compose(moment, viewport);
                    let mut faults = faults_of(&shot.scene);
                    shot.scene = shot.scene.finished();
                    let lost = beat
                        .wording
                        .mentions()
                        .into_iter()
                        .filter_map(|it| fault(it, &shot, &mut 0));
                    faults.extend(lost.map(|mention| format!("lost: {mention}")));
                    for fault in faults {
                        let step = exhibit.id(step).unwrap_or(step.to_string());
                        let place =
                            format!("{fault} in {name}, {step} beat {done}, {detail}, {width}");
                        let kind =
                            name[..3].to_owned() + &fault.replace(|c: char| c.is_numeric(), "");
                        found.entry(kind).or_insert((0, place)).0 += 1;
                    }
                    pictures += 1;
                }
            }
        }
    }
    let lines = Vec::from_iter(found.values().map(|(count, place)| format!("{count} × {place}")));
    let total: usize = found.values().map(|it| it.0).sum();
    assert!(lines.is_empty(), "{total} faults in {pictures} pictures:\n{}", lines.join("\n"));
    assert!(pictures > 10_000, "{pictures}");
}
