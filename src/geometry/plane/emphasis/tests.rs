use super::*;
use crate::geometry::plane::camera::Camera;
use crate::geometry::plane::model::Plane;
use crate::geometry::plane::seeds::{all_seeds, half_plane_for, reduced_seeds};
use crate::orbits::{count, literal};
use crate::text::write;

const LAPTOP: (f64, f64) = (800.0, 560.0);
const PHONE: (f64, f64) = (372.0, 388.0);

/// The first framing in the half-plane and in the disk, with the domain shown.
fn pictures(n: u64, chosen: Option<Signature>, size: (f64, f64)) -> [OrbitPicture; 2] {
    let seeds = all_seeds(n);
    let reduced = reduced_seeds(&seeds);
    let (half_plane, top) = half_plane_for(&seeds);
    let emphasis = Emphasis {
        chosen: chosen.map(|element| Seed { element, colour: 0 }),
        domain: Some(&reduced),
        ..Emphasis::default()
    };
    [half_plane, Plane::Disk { turns: 0 }].map(|plane| {
        let view = Viewport::with_domain(plane, top, size, Camera::default());
        OrbitPicture::new(view, &seeds, 900, emphasis)
    })
}

fn is_labelled(picture: &OrbitPicture, em: f64, element: Signature) -> bool {
    let labels = picture.labels(em, None).labels;
    let text = write::signature(element);
    labels.iter().any(|label| label.text == text)
}

#[test]
fn exactly_the_chosen_orbits_points_keep_their_colour() {
    for (n, a, c) in [(3, 1, 2), (11, 0, 1), (47, 1, 16), (1_000_003, 1, 4)] {
        let chosen = Signature::new(n, a, c).unwrap();
        for picture in pictures(n, Some(chosen.mirror()), LAPTOP) {
            let dots = &picture.plane.dots;
            // The disk has no lower half.
            let shown = if picture.plane.view.plane.is_disk() {
                chosen
            } else {
                chosen.mirror()
            };
            for dot in dots {
                assert_eq!(dot.is_faded, !dot.element.shares_orbit_with(shown));
            }
            let elements: HashSet<_> = dots.iter().map(|dot| dot.element).collect();
            assert_eq!(elements.len(), dots.len());
            assert!(dots.iter().filter(|dot| !dot.is_faded).count() > 10, "{n}");
        }
    }
}

#[test]
fn the_domain_has_a_point_or_an_arrow_for_every_orbit() {
    for n in (1..60).chain([210, 100_003]) {
        for picture in pictures(n, None, PHONE) {
            let dots = picture.plane.dots.iter();
            let in_sight = dots.filter(|dot| picture.plane.view.shows(dot.at, 0.0));
            let reduced = in_sight.filter(|dot| dot.element.reduced() == dot.element);
            let marked = reduced.count() + picture.arrows().len();
            assert_eq!(2 * marked as u64, count(n).unwrap().orbits(), "{n}");
        }
    }
}

#[test]
fn a_reduced_point_above_the_frame_is_ringed_and_labelled_at_the_edge() {
    let root = Signature::new(11, 0, 1).unwrap();
    let [picture, _] = pictures(11, Some(root), LAPTOP);
    let marker = picture.chosen_marker().unwrap();
    assert!(picture.plane.pixel_of(root).y < 0.0);
    assert!(marker.heading.is_some() && picture.plane.view.shows(marker.at, -RING_RADIUS));
    assert!(is_labelled(&picture, 16.0, root));
}

#[test]
fn the_chosen_base_is_labelled_in_any_frame() {
    for n in [5, 11, 47, 71] {
        for element in literal::a_plus(n) {
            for (size, em) in [(LAPTOP, 16.0), (LAPTOP, 20.0), (PHONE, 13.0)] {
                for picture in pictures(n.into(), Some(element), size) {
                    assert!(is_labelled(&picture, em, element), "{element:?}");
                }
            }
        }
    }
}

#[test]
fn all_of_a_small_a_plus_is_labelled() {
    for n in 1..=15 {
        for picture in pictures(n.into(), None, LAPTOP) {
            for element in literal::a_plus(n) {
                assert!(is_labelled(&picture, 16.0, element), "{element:?}");
            }
        }
    }
}
