//! The print theme, and the colours and text of exports.

use super::{Page, light};
use crate::render::palette::{Palette, ink_of};
use crate::render::theme::Theme;
use crate::scene::{Pattern, Primitive, Role};
use crate::state::Event;
use crate::state::Sharing;

const MOVE: &str = "word=a+t^2+a+t+a+T+a+T+a+T+a+t+a&at=step3.2&beat=1";

fn colours(svg: &str) -> Vec<&str> {
    svg.split("=\"#").skip(1).map(|rest| &rest[..6]).collect()
}

#[test]
fn print_is_grey_fills_one_tint_and_never_names_a_colour() {
    let topics = ["sheets", "distance", "geodesics", "two-words&word2=t", "growth", "cost"];
    let mut links =
        Vec::from(topics.map(|topic| format!("word=a^5+T+a+t&mode=explore&topic={topic}")));
    links.extend(
        [
            "mode=tour",
            "mode=try&moves=ta",
            "word=t+a^2+T+a+t+a+T&relation=BS(2,3)&at=pinch.1&beat=1",
        ]
        .map(String::from),
    );
    for at in ["start", "step3.2", "step3.2&beat=1", "level.1", "top", "result"] {
        links.extend(
            ["", "&why=1", "&why=1&beat=2"]
                .map(|why| format!("word=a+t+a+T+a^2+t+a+t^2+a^2+T&at={at}{why}")),
        );
    }
    for link in links {
        let page = Page::open(&format!("{link}&theme=print"));
        let (svg, scene) =
            (page.state.svg(true, &Palette::of(Theme::Print)), page.state.picture(false));
        assert!(colours(&svg).iter().all(|it| it[..2] == it[2..4] && it[..2] == it[4..]), "{link}");
        for shape in &scene.shapes {
            let is_small = shape.reach().width().min(shape.reach().height()) < 50.0;
            let is_mark = is_small
                || matches!(shape.primitive, Primitive::Text { .. })
                || shape.layer == crate::scene::Layer::Marks;
            let ink = shape.fill.filter(|_| !is_mark).map(ink_of);
            assert!(
                ink.is_none_or(|it| ["mortar", "card", "brick", "focus", "paper"].contains(&it)),
                "{link}: {shape:?}"
            );
        }
        assert!(!page.state.caption().headline.plain.is_empty(), "{link}");
        for name in ["orange", "purple", "green", "blue", "pale", "bright", "Drag", "dragging"] {
            assert!(!page.words().contains(name), "{link}: {}", page.words());
        }
    }
}

#[test]
fn in_print_the_graph_has_edges_and_a_move_s_three_parts_differ_in_weight_or_dashes() {
    let stroke = |link: &str, role| {
        let scene = Page::open(link).state.picture(false);
        let paths = scene.shapes.iter().filter(|it| it.layer <= crate::scene::Layer::Piece);
        paths
            .filter_map(|shape| shape.stroke)
            .find(|it| it.role == role && it.pattern != Pattern::Dotted)
    };
    let print = &format!("{MOVE}&theme=print");
    let [edge, word, moving, cancel] = [Role::Edge, Role::Word, Role::Moving, Role::Cancel]
        .map(|role| stroke(print, role).unwrap());
    assert!(2.0 * edge.width <= word.width && 2.0 * word.width <= moving.width);
    assert_eq!(
        [word.pattern, moving.pattern, cancel.pattern],
        [Pattern::Solid, Pattern::Solid, Pattern::Dashed]
    );
    assert_eq!(stroke(MOVE, Role::Edge), None);
    assert!(
        Page::open(print).words().contains("bold stretch")
            && Page::open(MOVE).words().contains("orange stretch")
    );
}

#[test]
fn printing_shows_the_print_theme_and_leaves_the_address_alone() {
    let page = Page::open(MOVE);
    let (on_screen, address) =
        (page.state.svg(true, &light()), page.state.shared(Sharing::Picture));
    let printing = page.state.after(Event::Printing(true), 0.0);
    assert_eq!(
        Page { state: printing.clone(), now: 0.0 }.export(true),
        Page::open(&format!("{MOVE}&theme=print")).export(true)
    );
    assert_eq!(printing.shared(Sharing::Picture), address);
    assert_eq!(printing.after(Event::Printing(false), 0.0).svg(true, &light()), on_screen);
}

#[test]
fn an_author_s_colours_reach_svg_and_tikz_paper_included() {
    let (state, own) = (Page::open(MOVE).state, light().with(&[0x102030; 19]));
    assert!(colours(&state.svg(false, &own)).iter().all(|&colour| colour == "102030"));
    let [ours, theirs] = [light(), own].map(|palette| state.tikz(false, &palette).document());
    assert!(theirs.contains("{bsg-word}{HTML}{102030}") && theirs.contains("\\fill[bsg-paper]"));
    assert!(!ours.contains("\\fill[bsg-paper]"));
}

#[test]
fn a_page_that_is_printed_during_a_motion_shows_its_end() {
    let mut page = Page::open("word=a^5 t a^-1 t^-1 a^6&theme=print");
    page.keys("End").wait(0.5);
    let (moving, rested) = (page.picture(), page.clone().wait(60.0).picture());
    assert!(moving != rested && page.send(Event::Printing(true)).picture() == rested);
}
