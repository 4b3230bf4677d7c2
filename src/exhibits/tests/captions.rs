//! Captions are true of their pictures, and a student can read the plain ones.

use super::claims::{is_claimed, sentences};
use super::{examples, hard_cases, named, points, problem, random, record, viewport};
use crate::exhibits::answer::Answer;
use crate::exhibits::explore::distance::Distances;
use crate::exhibits::explore::every_geodesic::EveryGeodesic;
use crate::exhibits::explore::growth::Growth;
use crate::exhibits::explore::sheets::Sheets;
use crate::exhibits::explore::triangle::Triangle;
use crate::exhibits::interactive::Interactive;
use crate::exhibits::mention::{Mention, key_of_column};
use crate::exhibits::prose::{Prose, Say, Wording};
use crate::exhibits::tour::Tour;
use crate::exhibits::viewport::{Detail, Viewport};
use crate::exhibits::walk::Walk;
use crate::exhibits::watch::keys::key_of_cost;
use crate::exhibits::watch::{OPENING, Watch};
use crate::exhibits::{Exhibit, Moment, Shot};
use crate::paper::Column;
use crate::scene::{Caption, Face, Key, Primitive, RectExt, Role, Shape};
use crate::sheet::{Camera, Level, Scale, View};
use crate::{Letter, Word};
use kurbo::PathEl;

/// The picture's size in windows of 1280x720, 390x844, 844x390, 640x360, 600x800 and 1920x1080.
const SIZES: [(f64, f64); 6] = [
    (1232.0, 520.0),
    (373.0, 520.0),
    (820.0, 250.0),
    (616.0, 222.0),
    (575.0, 560.0),
    (1312.0, 570.0),
];
const L: &str = "t^6 a t^-6 a^-1 t^-3 a t^4 a^-3 t a t^-2 a^9 t^2 a t^-1";

fn watches() -> Vec<Watch> {
    let mut rng = fastrand::Rng::with_seed(10);
    let mut watches = examples();
    watches.extend([
        record(2, L),
        record(3, "a^2 t a^2 t a^2 t a^2 t^-3"),
        record(2, "t a t^-1 a^-2"),
        record(2, ""),
        record(2, "a^7"),
    ]);
    watches.extend([
        record(2, "(a t)^40 a T^40 a"),
        record(50, "a^170 t a^-60 T a t^2 a^26 t a"),
        record(2, "taTat a^5 Tat"),
    ]);
    watches.extend((0..70).map(|seed| {
        random(seed, [2, 2, 3, 4, 9][rng.usize(..5)], [6, 15, 30, 70, 200][rng.usize(..5)])
    }));
    watches
}

pub(super) fn text_of(shape: &Shape) -> String {
    match &shape.primitive {
        Primitive::Text { text, .. } => text.to_string(),
        _ => String::new(),
    }
}

fn numbers_in(text: &str) -> Vec<String> {
    let text = text.replace(", ", " ").replace(',', "");
    text.split(|c: char| !c.is_ascii_digit() && c != '−')
        .filter(|part| !part.is_empty())
        .map(str::to_owned)
        .collect()
}

/// How many edges a drawn path has, measured with a ruler, where all of it is large enough.
fn measured(path: &Shape, camera: &Camera) -> Option<u64> {
    let (Scale::True { unit, .. }, Primitive::Path(segments)) = (&camera.scale, &path.primitive)
    else {
        return None;
    };
    let corners = points(path);
    let is_whole = segments[1..].iter().all(|segment| matches!(segment, PathEl::LineTo(_)));
    if !is_whole
        || !corners.iter().all(|&at| camera.bounds.inset(-9.0).covers(at))
        || camera.row_height() < 20.0
    {
        return None;
    }
    let mut edges = 0.0;
    for ends in corners.windows(2) {
        let level = ((camera.y(Level::GROUND) - ends[0].y) / camera.row_height()).round() as i32;
        let edge = camera.pixels_per_unit() * f64::from(camera.p).powi(level - unit.0);
        if edge < 20.0 {
            return None;
        }
        edges += ((ends[1].x - ends[0].x) / edge).abs().round()
            + ((ends[1].y - ends[0].y) / camera.row_height()).abs().round();
    }
    Some(edges as u64)
}

/// What is wrong with a mention, if anything.
pub(super) fn fault(
    mention: Mention,
    Shot { scene, camera, .. }: &Shot,
    ruler_uses: &mut usize,
) -> Option<String> {
    let visible = || scene.shapes.iter().filter(|shape| shape.opacity > 0.6);
    let shape = visible().find(|shape| Some(shape.key) == mention.key());
    let says =
        |shape: &Shape| numbers_in(&text_of(shape)).contains(&mention.to_string().replace(',', ""));
    let holds = match mention {
        // A column may be the last of several that share a tile.
        Mention::Column(column) => visible().any(|shape| {
            (0..=column.0).any(|first| shape.key == key_of_column(Column(first))) && says(shape)
        }),
        Mention::Level(_) => shape.is_some_and(says),
        // A corner with no room for a disc has its cost beside its name.
        Mention::Number(..) => shape
            .or_else(|| {
                ["d1", "d2"]
                    .iter()
                    .filter(|name| mention.key() == Some(key_of_cost(name)))
                    .find_map(|name| {
                        visible().find(|shape| Some(shape.key) == Mention::Point(name).key())
                    })
            })
            .is_some_and(says),
        // S and E may be far away, and then stand as labelled arrows at the edge.
        Mention::Point(name) => {
            shape.is_some()
                && named(scene, name).is_some_and(|point| {
                    matches!(name, "S" | "E") || !point.name.unwrap().out_of_view
                })
        }
        Mention::Edges(_, count) => {
            // The ruler is for the main wall.
            let is_flat = scene.shapes.iter().all(|shape| shape.fill != Some(Role::OtherSheet));
            let measured =
                shape.filter(|_| is_flat).and_then(|path| measured(path, camera.as_ref().unwrap()));
            *ruler_uses += usize::from(measured.is_some());
            (shape.is_some() || count == 0) && measured.is_none_or(|measured| measured == count)
        }
        Mention::Colour(role) => visible().any(|shape| {
            shape.fill == Some(role) || shape.stroke.is_some_and(|stroke| stroke.role == role)
        }),
    };
    (!holds).then(|| format!("{mention:?}"))
}

/// Numbers of a caption's prose that are no mention, no name from the paper, and in no sentence that
/// has a claim.
fn unaccounted(watch: &Watch, wording: &Wording) -> Vec<String> {
    let (caption, mentions) =
        (watch.set_caption(wording, &Viewport::default()), wording.mentions());
    let spans = caption.headline.spans.iter().chain(&caption.body.spans);
    let mut prose: String =
        spans.filter(|span| span.face == Face::Prose).map(|span| span.text.clone() + " ").collect();
    for name in ["Step", "Case", "Subroutine", "exponent"] {
        prose = (0..9).fold(prose, |prose, number| prose.replace(&format!("{name} {number}"), ""));
    }
    let is_mentioned = |number: &String| {
        mentions.iter().any(|mention| mention.to_string().replace(',', "") == *number)
    };
    let claimed = sentences(watch, wording).into_iter().filter(|it| is_claimed(it.0));
    let claimed: Vec<String> = claimed.flat_map(|it| numbers_in(&it.1)).collect();
    numbers_in(&prose)
        .into_iter()
        .filter(|number| !is_mentioned(number) && !claimed.contains(number))
        .collect()
}

#[test]
fn whatever_a_caption_points_at_is_visible_and_agrees_with_it() {
    let (mut rng, mut faults, mut ruler_uses) = (fastrand::Rng::with_seed(11), Vec::new(), 0);
    for (watch, detail) in
        watches().iter().flat_map(|watch| [(watch, Detail::Plain), (watch, Detail::Paper)])
    {
        let (width, height) = SIZES[rng.usize(..SIZES.len())];
        let viewport = Viewport {
            detail,
            ..viewport(width + rng.f64() * 40.0, height + rng.f64() * 40.0, View::Auto)
        };
        for step in 0..watch.step_count() {
            let beats = watch.beats(step, true, &viewport);
            for (beat, done) in beats.iter().zip(1..) {
                let progress = f64::from(done) / beats.len() as f64;
                let shot = watch
                    .draw(Moment { progress, slowly: true, ..Moment::at_rest(step) }, &viewport);
                let (mentions, caption) = (
                    &beat.wording.mentions(),
                    watch.set_caption(&beat.wording, &Viewport::default()),
                );
                let mut found = unaccounted(watch, &beat.wording);
                found.extend(
                    mentions.iter().filter_map(|&mention| fault(mention, &shot, &mut ruler_uses)),
                );
                if !found.is_empty() {
                    let word = Word::from_letters(watch.trace.input());
                    faults.push(format!(
                        "{found:?} in “{} {}”: {word}, p = {}, {} beat {done}, {width} by {height}",
                        caption.headline,
                        caption.body,
                        watch.trace.p(),
                        watch.trace.id(step)
                    ));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
    assert!(ruler_uses > 200, "only {ruler_uses} paths were measured");
}

#[test]
fn the_check_notices_a_mention_that_is_false_or_out_of_view() {
    let watch = record(2, "(a t)^40 a T^40 a");
    let shot = |id| {
        watch.draw(
            Moment::at_rest(watch.trace.find(id).unwrap()),
            &viewport(1232.0, 520.0, View::Auto),
        )
    };
    for (id, mention) in [
        ("step6.1", Mention::Column(Column(60))),
        ("level.20", Mention::Level(3)),
        ("level.1", Mention::Number(key_of_cost("d1"), 99)),
        ("start", Mention::Point("U")),
        ("start", Mention::Colour(Role::Cancel)),
    ] {
        assert!(fault(mention, &shot(id), &mut 0).is_some(), "{mention:?}");
    }
    let start = record(2, "a t a").draw(Moment::at_rest(0), &viewport(1232.0, 520.0, View::Auto));
    assert!(fault(Mention::Edges(Key::of("word"), 4), &start, &mut 0).is_some());
}

pub(super) fn assert_plain(text: &str) {
    assert!(text.split_whitespace().count() <= 25, "too long: {text}");
    for term in [
        "subroutine",
        "proposition",
        "seam",
        "repair",
        "paper",
        "strike",
        "cursor",
        "pointer",
        "list b",
        "-exponent",
        "candidate",
        "sheet",
    ] {
        assert!(!text.to_lowercase().contains(term), "{term}: {text}");
    }
    let is_defined = ["path, or geodesic", "paths, or geodesics", "is called a geodesic"]
        .iter()
        .any(|gloss| text.contains(gloss));
    assert!(is_defined || !text.contains("geodesic"), "{text}");
}

#[test]
fn plain_captions_are_short_and_introduce_each_term_before_using_it() {
    // Each term, and words from the captions that may be the first to use it.
    let introductions = [
        ("column", &["gets a column"][..]),
        ("arrow", &["an arrow to the next"]),
        (" u ", &["Call it u"]),
        ("U ", &["U marks"]),
        ("d₁", &["Call this corner d₁", "top corners d₁ and d₂"]),
        ("d₂", &["top corners d₁ and d₂"]),
    ];
    let viewport = viewport(1232.0, 520.0, View::Auto);
    for watch in watches().iter().chain(&hard_cases()[5..8]) {
        let mut unknown = introductions.to_vec();
        for beat in (0..watch.step_count()).flat_map(|step| watch.beats(step, false, &viewport)) {
            let Caption { headline, body } = watch.set_caption(&beat.wording, &Viewport::default());
            let text = format!("{headline} {body}");
            assert_plain(&text);
            unknown.retain(|(_, glosses)| !glosses.iter().any(|gloss| text.contains(gloss)));
            assert!(unknown.iter().all(|(term, _)| !text.contains(term)), "not introduced: {text}");
        }
    }
}

#[test]
fn the_other_exhibits_are_plain_too() {
    for (p, word) in [(2, "a^5 T a t"), (3, "(a t)^40"), (7, "t^-3 a^100")] {
        let problem = problem(p, word);
        let astray = [&[Letter::T, Letter::TInv][..], &problem.target().unwrap().geodesic].concat();
        let exhibits: [&dyn Exhibit; 9] = [
            &Tour::open(&problem).unwrap(),
            &Walk::open(&problem, astray, false).unwrap(),
            &Sheets::open(&problem).unwrap(),
            &Distances::open(&problem, 3, None).unwrap(),
            &EveryGeodesic::open(&problem, 1u32.into()).unwrap(),
            &Triangle::open(&problem, "a t^3").unwrap(),
            &Triangle::open(&problem, "").unwrap(),
            &Growth::open(&problem, 100).unwrap(),
            &Answer::new(&problem.reading),
        ];
        for (exhibit, step) in exhibits
            .iter()
            .flat_map(|exhibit| (0..exhibit.step_count()).map(move |step| (exhibit, step)))
        {
            let Caption { headline, body } = exhibit.caption(step, &Viewport::default());
            assert_plain(&format!("{headline} {body}"));
        }
    }
}

#[test]
fn another_sheet_and_the_change_of_scale_are_each_explained_once_and_in_time() {
    let (viewport, mut late_leavers) = (viewport(1232.0, 520.0, View::Auto), 0);
    for watch in watches() {
        let (mut sheets, mut scales) = (0, 0);
        for step in 0..watch.step_count() {
            let says =
                |ids: &[Say]| watch.tell(step, &viewport).ids().iter().any(|id| ids.contains(id));
            let leaves = usize::from(says(&[
                Say::RingComesOff,
                Say::RingClimbs,
                Say::WallInFront,
                Say::EdgesElsewhere,
                Say::RingIsMidBrick,
                Say::ClimbsMidBrick,
                Say::StartsAtRing,
                Say::StartsElsewhere,
            ]));
            (sheets, late_leavers) = (sheets + leaves, late_leavers + leaves.min(step));
            scales += usize::from(says(&[
                Say::OwnScales,
                Say::OwnScalesBriefly,
                Say::NotToScale,
                Say::NotToScaleBriefly,
            ]));
            let Shot { scene, camera, .. } = watch.draw(Moment::at_rest(step), &viewport);
            let shows_sheet = scene.shapes.iter().any(|shape| shape.fill == Some(Role::OtherSheet));
            let context =
                format!("{} at {}", Word::from_letters(watch.trace.input()), watch.trace.id(step));
            assert!((usize::from(shows_sheet)..=1).contains(&sheets), "{context}");
            assert!(
                (usize::from(!camera.unwrap().is_true_to_scale())..=1).contains(&scales),
                "{context}"
            );
        }
    }
    assert!(late_leavers > 0);
}

#[test]
fn captions_that_once_misled() {
    let paper = Viewport { detail: Detail::Paper, ..viewport(1232.0, 520.0, View::Auto) };
    let rows = "a^2 t a^2 t a^2 t a^2 t^-3";
    for (p, word, id, truth) in [
        (2, L, "candidate.1", Say::CandidateTakes),
        (3, rows, "level.3", Say::CornerWillGo),
        (3, rows, "discard.2", Say::CornerRenamed),
        (2, "a", "step5.1", Say::FiniteList),
        (2, "t a t^-1 a^-2", "top", Say::GeodesicIsEmpty),
    ] {
        let watch = record(p, word);
        let ids = watch.tell(watch.trace.find(id).unwrap(), &paper).ids();
        assert!(ids.contains(&truth), "{ids:?}");
    }
}

#[test]
fn only_a_gap_in_the_paper_is_called_a_repair() {
    let paper = Viewport { detail: Detail::Paper, ..viewport(1232.0, 520.0, View::Auto) };
    for (p, word, is_repaired) in
        [(2, "a", false), (2, "att", false), (3, "a^6", false), (2, "taTat", true)]
    {
        let watch = record(p, word);
        assert!(watch.trace.steps().iter().any(|step| step.repair.is_some()));
        let says_repair =
            |step| watch.caption(step, &paper).headline.to_string().contains("repair");
        assert_eq!((0..watch.step_count()).any(says_repair), is_repaired, "{word}");
    }
}

#[test]
fn a_student_s_corner_keeps_its_name_until_the_next_row() {
    let watch = Watch::new(2, &OPENING, &Default::default());
    for (detail, kept, gone) in [(Detail::Plain, "d2", "d1"), (Detail::Paper, "d1", "d2")] {
        let viewport = Viewport { detail, ..viewport(1232.0, 520.0, View::Auto) };
        for id in ["discard.1", "top"] {
            let scene = watch.draw(Moment::at_rest(watch.trace.find(id).unwrap()), &viewport).scene;
            assert!(named(&scene, kept).is_some() && named(&scene, gone).is_none(), "{id}");
        }
    }
}

#[test]
fn the_opening_word_ends_with_its_sums() {
    let watch = Watch::new(2, &OPENING, &Default::default());
    let scene = watch
        .draw(Moment::at_rest(watch.step_count() - 1), &viewport(1232.0, 520.0, View::Auto))
        .scene;
    let texts: Vec<String> =
        scene.shapes.iter().filter(|shape| shape.opacity > 0.9).map(text_of).collect();
    for text in [
        "23 = −1 + 8 + 8 + 8",
        "23 = 1 + 2 + 4 + 8 + 8",
        "23 right of S",
        "one edge is worth",
        "−1",
        "+4",
    ] {
        assert!(texts.iter().any(|shown| shown == text), "{text} is not in {texts:?}");
    }
}
