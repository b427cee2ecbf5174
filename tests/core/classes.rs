//! The layers, against PARI and against the unconditional count.

use modular_orbits::count;
use modular_orbits::forms::{class_group, class_number};
use modular_orbits::orbits::limits::{MAX_LAYERED_N, MAX_N};
use modular_orbits::orbits::{Descent, Landing, Layer, NoLayers, Signature, layers};
use proptest::prelude::*;

use crate::support::{elements, seeded, up_to};

fn described(layer: &Layer) -> String {
    let invariants: Vec<_> = layer
        .group()
        .invariants()
        .iter()
        .map(u64::to_string)
        .collect();
    format!(
        "{} {} {}",
        layer.discriminant(),
        layer.class_number(),
        invariants.join(",")
    )
    .trim()
    .to_owned()
}

#[test]
fn layers_agree_with_pari() {
    for line in include_str!("../data/classes.jsonl").lines() {
        let expected: serde_json::Value = serde_json::from_str(line).unwrap();
        let proved = layers(
            expected["n"].as_str().unwrap().parse().unwrap(),
            &mut |_| (),
        )
        .unwrap();
        let found = proved.assuming_grh();
        assert_eq!(expected["orbits"], found.orbits().to_string());
        assert_eq!(
            expected["layers"],
            found
                .each()
                .iter()
                .map(described)
                .collect::<serde_json::Value>()
        );
    }
}

/// `layers` counts a square-free part up to 10¹⁵ by Theorem 1, so these ask the rule directly.
#[test]
fn the_stopping_rule_finds_groups_of_odd_rank_above_1() {
    // From `classes.jsonl`: 3-rank 6 and 5-rank 4. The last has its rank 2 from its conductor.
    let groups: [(i128, &[u64]); 3] = [
        (-408_368_221_541_174_183, &[425_532, 6, 6, 3, 3, 3]),
        (-1_264_381_632_596, &[1360, 10, 10, 5]),
        (-3_831_100_123_280_713_170_634_756, &[1_713_468, 285_578]),
    ];
    for (discriminant, invariants) in groups {
        let group = class_group(discriminant, &mut |_| ()).unwrap();
        assert_eq!(group.assuming_grh().invariants(), invariants);
    }
}

#[test]
fn only_a_large_square_free_part_needs_grh() {
    let is_conditional = |n| layers(n, &mut |_| ()).map(|proved| proved.is_conditional());
    assert_eq!(
        [MAX_LAYERED_N, 3_u128.pow(50), 1_000_003 << 58].map(is_conditional),
        [Ok(false); 3]
    );
    assert_eq!(is_conditional(u128::from(MAX_N) + 1), Ok(true));
    for n in [0, MAX_LAYERED_N + 1, u128::MAX] {
        assert_eq!(is_conditional(n), Err(NoLayers(n)));
    }
}

fn both_routes_agree(n: u64) {
    let counted = count(n).unwrap();
    let proved = layers(n.into(), &mut |_| ()).unwrap();
    let found = proved.assuming_grh();
    assert!(!proved.is_conditional());
    assert_eq!(
        (found.orbits(), found.a_plus(), found.d()),
        (counted.orbits(), counted.a_plus(), counted.d())
    );
    assert_eq!(found.n(), n.into());
    let (field, others) = found.each().split_last().unwrap();
    assert!(field.is_fundamental() && !others.iter().any(|layer| layer.is_fundamental()));
    assert_eq!(found.x_fixes(), counted.fixed_by_x().is_some());
    assert_eq!(found.y_fixes(), counted.fixed_by_y().is_some());
    for layer in found.each() {
        let conditional = class_number(layer.discriminant(), &mut |_| ()).unwrap();
        assert_eq!(
            conditional.assuming_grh(),
            layer.class_number(),
            "D = {}",
            layer.discriminant()
        );
    }
}

#[test]
fn both_routes_agree_for_every_small_n() {
    (1..=4000).for_each(both_routes_agree);
}

#[test]
fn generators_reach_every_class_once() {
    for discriminant in (-3000..0).chain([-3_321_607, -4 * 720 * 720, -3 * 1729 * 1729]) {
        if discriminant & 3 > 1 {
            continue;
        }
        let group = class_group(discriminant, &mut |_| ())
            .unwrap()
            .assuming_grh();
        let classes: std::collections::HashSet<_> =
            group.classes(u16::MAX).unwrap().into_iter().collect();
        assert_eq!(classes.len() as u64, group.order());
        assert!(
            group
                .invariants()
                .is_sorted_by(|larger, smaller| larger % smaller == 0)
        );
        assert_eq!(group.generators().len(), group.invariants().len());
        for (&generator, &order) in group.generators().iter().zip(group.invariants()) {
            assert_eq!(group.order_of(generator), Some(order));
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn both_routes_agree_for_random_n(n in up_to(MAX_N)) {
        both_routes_agree(n);
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn a_class_names_its_orbit(alpha in elements()) {
        let landing = Descent::from(alpha).landing();
        prop_assert_eq!(Landing::of_class(alpha.n(), alpha.class()), Some(landing));
        let [a, b, _] = landing.members()[0].entries();
        prop_assert_eq!(Signature::new(alpha.n(), a, b).unwrap().class(), alpha.class().inverse());
    }
}
