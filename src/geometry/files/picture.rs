//! A picture of the plane, as it is framed.

use super::{EM, Figure, WIDTH};
use crate::geometry::drawing::diagram::{Diagram, Ink, Paint};
use crate::geometry::drawing::path::circle;
use crate::geometry::plane::emphasis::{Emphasis, OrbitPicture, Purpose};
use crate::geometry::plane::model::Plane;
use crate::geometry::plane::picture::Dot;
use crate::geometry::plane::seeds::Seed;
use crate::geometry::plane::trail::{Frame, MOST_DOTS_OF_A_WALK};
use crate::teaching::walking::walk::Walk;
use crate::text::write::{self, grouped, spaced};

/// TeX keeps a whole picture in a memory of fixed size.
pub const MOST_TIKZ_DOTS: usize = 4000;

/// `is_sample` says that the picture has only some of the orbits.
pub fn figure(
    n: u64,
    picture: &OrbitPicture,
    walk: Option<&Walk>,
    is_sample: bool,
    most_dots: usize,
) -> Figure {
    let view = picture.plane.view;
    let em = picture.em();
    let dots = kept_dots(picture, most_dots, 0.07 * em);
    let mut diagram = in_front(picture, em, walk);
    let mut strokes = picture.background();
    strokes.extend(dots.iter().map(Dot::stroke));
    strokes.extend(picture.arrows());
    strokes.extend(picture.ring().map(|(_, ring)| ring));
    strokes.append(&mut diagram.strokes);
    diagram.strokes = strokes;

    let model = if view.plane.is_disk() {
        "disk"
    } else {
        "plane"
    };
    let title = format!(
        "Orbits of the modular group for $n = {}$, in the {model}.",
        spaced(n)
    );
    let mut figure = Figure::new(format!("orbits-{n}"), diagram, title);
    explain_marks(&mut figure, picture);
    if is_sample {
        figure.note("Only a sample of the orbits is drawn.");
    }
    if dots.len() < picture.plane.dots.len() {
        figure.note(&format!(
            "To fit TeX's memory, {} of the {} points are kept.",
            grouped(dots.len() as u64),
            grouped(picture.plane.dots.len() as u64)
        ));
    }
    figure
}

/// The plane as Walk shows it, with the orbit of `walk` in the colour of `chosen`.
pub fn of_walk(walk: &Walk, seeds: &[Seed], chosen: Option<Seed>) -> Figure {
    let frame = Frame::following(walk, (WIDTH, 0.6 * WIDTH));
    let emphasis = Emphasis {
        purpose: Purpose::Walk,
        origin: frame.origin,
        chosen,
        domain: None,
    };
    let picture = OrbitPicture::new(frame.view, seeds, MOST_DOTS_OF_A_WALK, emphasis);
    let mut diagram = in_front(&picture, EM, Some(walk));
    diagram
        .strokes
        .splice(..0, [picture.background(), picture.points()].concat());
    let (number, n) = (write::signature(walk.end()), walk.end().n());
    let title = format!(
        "The signature ${number}$ in the plane, with its orbit in colour, for $n = {}$.",
        spaced(n)
    );
    Figure::new(format!("walk-{n}"), diagram, title)
}

/// The labels and the trail, and the dot that a screen moves along that.
fn in_front(picture: &OrbitPicture, em: f64, walk: Option<&Walk>) -> Diagram {
    let mut diagram = picture.all_labels(em, walk);
    if let Some(walk) = walk {
        diagram.draw(
            circle(picture.frame.pixel_of(walk.end()), 0.4 * em),
            Paint::Fill,
            Ink::Text,
        );
    }
    diagram
}

fn explain_marks(figure: &mut Figure, picture: &OrbitPicture) {
    figure.note("The region with corners $0$, $1$ and $∞$ holds exactly the points of $A⁺(−n)$.");
    figure.note(&match picture.chosen {
        Some(chosen) => format!(
            "The orbit of ${}$ is in colour, with its base in boxes.",
            write::signature(chosen.element)
        ),
        None => "An orbit keeps one colour, of eight in turn.".to_owned(),
    });
    let notes = [
        (picture.ring().is_some(), "A ring marks its reduced point."),
        (
            picture.shows_domain,
            "The fundamental domain is shaded. Its dashed edge is not part of it.",
        ),
        (
            !picture.arrows().is_empty(),
            "An arrow leads towards a reduced point beyond the frame.",
        ),
        (
            true,
            "A circle is a point whose real part is above 0, a triangle below 0, and a diamond 0.",
        ),
        (
            picture.plane.view.plane == Plane::Squeezed,
            "The axis is squeezed: above height $1$, a height $h$ is drawn at $2 − 1/h$.",
        ),
    ];
    for (_, sentence) in notes.into_iter().filter(|&(holds, _)| holds) {
        figure.note(sentence);
    }
}

/// All the dots of the chosen orbit, and as many of the others as make at most `most`.
fn kept_dots(picture: &OrbitPicture, most: usize, least_radius: f64) -> Vec<Dot> {
    let is_chosen = |dot: &Dot| picture.chosen.is_some() && !dot.is_faded;
    let (chosen, others): (Vec<Dot>, Vec<Dot>) =
        picture.plane.dots.iter().copied().partition(is_chosen);
    let most_others = most.saturating_sub(chosen.len()).max(3);
    [thinned(others, most_others, least_radius), chosen].concat()
}

/// At most `most` of the dots. If some are left out, the rest have at least `least_radius`.
fn thinned(dots: Vec<Dot>, most: usize, least_radius: f64) -> Vec<Dot> {
    if dots.len() <= most {
        return dots;
    }
    // Points come in threes, a y-orbit at a time, so to keep every third would favour one corner.
    let stride = dots.len().div_ceil(3).div_ceil(most / 3);
    let enlarged = |dot: &Dot| Dot {
        radius: dot.radius.max(least_radius),
        ..*dot
    };
    dots.chunks(3)
        .step_by(stride)
        .flatten()
        .map(enlarged)
        .collect()
}
