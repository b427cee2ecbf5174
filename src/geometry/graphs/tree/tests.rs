use super::*;
use crate::orbits::{Radicand, example_element};
use crate::teaching::walking::walk::Step;

const SIZES: [(f64, f64); 3] = [(370.0, 230.0), (600.0, 420.0), (300.0, 500.0)];

fn picture(element: Signature, size: (f64, f64)) -> TreePicture {
    let style = TreeStyle::of_walk(Ink::Accent);
    TreePicture::new(Diagram::new(size, 14.0), &Walk::at(element), style)
}

/// Every stop on the way down from an example, for some n and for their mirrors, and one far out.
fn numbers() -> Vec<Signature> {
    let starts = [1, 3, 4, 11, 12, 58, 1_000_000_000_001]
        .map(|n| example_element(&Radicand::new(n).unwrap()));
    let legs = starts
        .into_iter()
        .flat_map(|start| Walk::down_from(start, usize::MAX).legs());
    let near = legs.flat_map(|leg| [leg.from, leg.to, leg.to.mirror()]);
    near.chain(Signature::new(11, 10_i128.pow(18), 1)).collect()
}

#[test]
fn the_number_and_its_neighbours_are_in_sight_and_the_moves_to_each_vertex_lead_there() {
    for (number, size) in numbers()
        .into_iter()
        .flat_map(|number| SIZES.map(|size| (number, size)))
    {
        let picture = picture(number, size);
        let neighbours = Move::ALL.map(|step| number.apply(step));
        for element in neighbours.into_iter().flatten().chain([number]) {
            assert!(picture.vertex_of(element).is_some(), "{number:?}");
        }
        let mut labels = Vec::new();
        for Vertex {
            element,
            label,
            moves,
        } in &picture.vertices
        {
            let steps: Vec<Step> = moves.iter().copied().map(Step::Move).collect();
            assert_eq!(Walk::along(number, &steps).end(), *element);
            assert!((0.0..size.0).contains(&label.at.x) && (0.0..size.1).contains(&label.at.y));
            assert!(label.text.is_empty() || picture.diagram.has_space_for(label, &labels));
            labels.extend(Some(label.clone()).filter(|label| !label.text.is_empty()));
        }
    }
}

#[test]
fn the_base_stays_in_place_while_the_number_is_near_and_further_out_a_sign_leads_back() {
    let of_11 = |a, c| Signature::new(11, a, c).unwrap();
    let base_at = |number| {
        picture(number, SIZES[1])
            .vertex_of(of_11(1, 3))
            .map(|base| base.label.at)
    };
    for near in [of_11(3, 4), of_11(-1, 4), of_11(4, 3)] {
        assert_eq!(base_at(near), base_at(of_11(1, 3)));
    }
    let far = picture(of_11(1000, 1), SIZES[1]).diagram;
    assert_eq!(far.labels[0].text, "to base");
    assert!(far.labels[0].at.y > 0.8 * far.height);
}
