use super::*;
use crate::geometry::plane::camera::{Camera, Viewport};
use crate::geometry::plane::emphasis::{Emphasis, OrbitPicture};
use crate::geometry::plane::model::Plane;
use crate::geometry::plane::seeds::{Seed, all_seeds, reduced_seeds};
use crate::orbits::{Signature, YOrbitList};
use crate::teaching::walking::walk::Walk;

fn y_orbits_of(n: u64) -> Figure {
    let list = YOrbitList::new(n, &mut |_| ()).unwrap();
    y_orbits::figure(
        n,
        &list
            .iter()
            .take(y_orbits::MOST_Y_ORBITS)
            .collect::<Vec<_>>(),
        list.len(),
    )
}

fn picture_of(n: u64, plane: Plane, zoom: f64, most_dots: usize) -> Figure {
    let mut seeds: Vec<Seed> = all_seeds(n);
    seeds.retain(|seed| seed.element.is_in_a_plus());
    let view = |camera| Viewport::new(plane, 2.0, (900.0, 600.0), camera);
    let first = view(Camera::default());
    let on_a_side = first.pixel(Point { x: 0.5, y: 0.5 });
    let camera = first.moved(on_a_side, on_a_side, zoom);
    picture::figure(
        n,
        &OrbitPicture::new(view(camera), &seeds, 900, Emphasis::default()),
        None,
        false,
        most_dots,
    )
}

/// With the orbit of √−n chosen, and the domain shown.
fn picture_of_one_orbit(n: u64, plane: Plane, zoom: f64, most_dots: usize) -> Figure {
    let seeds = all_seeds(n);
    let reduced = reduced_seeds(&seeds);
    let element = Signature::new(n, 0, 1).unwrap();
    let emphasis = Emphasis {
        chosen: Some(Seed { element, colour: 7 }),
        domain: Some(&reduced),
        ..Emphasis::default()
    };
    let view = |camera| Viewport::with_domain(plane, 2.0, (900.0, 600.0), camera);
    let first = view(Camera::default());
    let camera = first.moved(first.middle(), first.middle(), zoom);
    let picture = OrbitPicture::new(view(camera), &seeds, 900, emphasis);
    picture::figure(n, &picture, None, false, most_dots)
}

#[test]
fn tikz_is_ascii_with_closed_maths_and_lengths_that_tex_can_hold() {
    let mut figures = Vec::from([1, 3, 11, 1_000_003].map(y_orbits_of));
    for (n, a, c) in [
        (1, 0, 1),
        (3, 1, 2),
        (11, 1, -3),
        (999_999_999_989, 10_i128.pow(17), 1),
    ] {
        let element = Signature::new(n, a, c).unwrap();
        figures.extend([
            tree::around_number(&Walk::at(element), Ink::Accent),
            tree::around_base(element, Ink::Orbit(2)),
        ]);
    }
    for plane in [Plane::ToScale, Plane::Squeezed, Plane::Disk { turns: 1 }] {
        figures.extend([1.0, 500.0].map(|zoom| picture_of(58, plane, zoom, 4000)));
        figures.extend([1.0, 500.0].map(|zoom| picture_of_one_orbit(58, plane, zoom, 4000)));
    }
    for line in figures.iter().map(tikz).collect::<String>().lines() {
        assert!(
            line.is_ascii() && line.len() < 5000 && line.matches('$').count() % 2 == 0,
            "{line}"
        );
        let is_stroke = line.starts_with("\\draw[") || line.starts_with("\\fill[");
        assert!(!is_stroke || line[6..].starts_with("color="), "{line}");
        let lengths = line
            .split(['(', ',', ')'])
            .filter(|part| part.contains('.'));
        assert!(
            lengths
                .filter_map(|part| part.parse::<f64>().ok())
                .all(|length| length.abs() < 2000.0),
            "{line}"
        );
    }
}

#[test]
fn the_caption_says_what_is_left_out_or_squeezed() {
    assert!(y_orbits_of(11).description().starts_with("The y-orbits"));
    assert!(
        y_orbits_of(1_000_003)
            .description()
            .contains(" of the 419 y-orbits")
    );
    let capped = picture_of(1_000_003, Plane::Squeezed, 1.0, 500);
    let caption = capped.description();
    assert!(caption.contains("squeezed") && caption.contains("453 of the 1359 points"));
    assert_eq!(tikz(&capped).matches("\\fill[color=orbit").count(), 453);
    let whole = picture_of(11, Plane::ToScale, 1.0, 4000).description();
    assert!(!whole.contains("squeezed") && !whole.contains("kept"));
}

#[test]
fn a_thinned_picture_keeps_the_whole_of_the_chosen_orbit() {
    let [whole, thinned] = [usize::MAX, 600]
        .map(|most| tikz(&picture_of_one_orbit(1_000_003, Plane::Squeezed, 1.0, most)));
    let points = |file: &str, ink: &str| file.matches(&format!("\\fill[color={ink}")).count();
    assert!(points(&whole, "orbit7") > 10);
    assert_eq!(points(&thinned, "orbit"), points(&whole, "orbit7"));
    assert!(points(&thinned, "faded") + points(&thinned, "orbit") <= 600);
    assert!(thinned.contains("fundamental domain") && thinned.contains("\\fill[color=domain]"));
}

#[test]
fn a_tree_below_the_real_line_has_its_own_signatures() {
    let file = svg(&tree::around_base(
        Signature::new(11, -1, -3).unwrap(),
        Ink::Accent,
    ));
    assert!(file.contains(">(−2, −3, −5)<") && !file.contains("(2, 3, 5)"));
}

#[test]
fn the_colours_are_the_light_theme() {
    let light = include_str!("../../../static/css/theme.css")
        .split("@media")
        .next()
        .unwrap();
    let inks = [
        Ink::Text,
        Ink::Faint,
        Ink::Card,
        Ink::Line,
        Ink::Rule,
        Ink::Accent,
        Ink::Wash,
        Ink::Faded,
        Ink::Domain,
        Ink::DomainOnWash,
        Ink::DomainEdge,
    ];
    for ink in inks.into_iter().chain((0..8).map(Ink::Orbit)) {
        let colour = Colour::of(ink);
        let name = colour.name.replace("orbit", "c");
        let digits = colour.digits().to_lowercase();
        assert!(light.contains(&format!("--{name}: #{digits};")), "{name}");
    }
}

#[test]
fn a_label_without_a_box_keeps_its_colour() {
    let figure = picture_of(11, Plane::ToScale, 1.0, 100);
    assert!(svg(&figure).contains(r##"fill="#0444A0" text-anchor="middle">(1, 2, 6)<"##));
    let tikz = tikz(&figure);
    let node = tikz.lines().find(|line| line.contains("(1, 2, 6)"));
    assert!(node.unwrap().starts_with(r"\node[text=orbit0deep]"));
    assert!(tikz.contains("{orbit0deep}{HTML}{0444A0}"));
}

#[test]
fn the_caption_is_in_a_file_but_is_not_drawn() {
    let figure = y_orbits_of(11);
    let [svg, tikz] = [svg(&figure), tikz(&figure)];
    let lines = |file: &str| -> Vec<String> {
        file.lines()
            .filter(|line| line.contains("Arrows"))
            .map(|line| line[..2].to_owned())
            .collect()
    };
    assert_eq!([lines(&svg), lines(&tikz)], [["<d"], ["% "]]);
}
