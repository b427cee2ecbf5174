//! The elements that the page shows or suggests.

use modular_orbits::orbits::*;
use proptest::prelude::*;

use crate::support::{seeded, up_to};

#[test]
fn the_example_signature_has_no_symmetry_where_one_without_exists() {
    let example = |n| example_signature(&Radicand::new(n).unwrap()).map(Signature::entries);
    assert_eq!(example(11), Some([1, 4, 3]));
    assert_eq!(example(15), Some([1, 8, 2]));
    assert_eq!(example(19), Some([1, 5, 4]));
    assert_eq!(example(58), None);
    // (2, 20, 4) comes first, but has c = 2a.
    assert_eq!(example(76), Some([2, 16, 5]));
}

#[test]
fn suggestions_are_the_nearest_with_the_same_c_or_a_and_keep_the_sign_of_c() {
    let near = |a, c| -> Vec<_> {
        let found = elements_near(11, a, c).into_iter();
        found.map(|element| (element.a(), element.c())).collect()
    };
    assert_eq!(near(1, 5), [(2, 5), (1, 4), (1, 6)]);
    assert_eq!(near(0, 3), [(-1, 3), (0, 1), (0, 11)]);
    assert_eq!(near(0, -3), [(-1, -3), (0, -1), (0, -11)]);
    assert_eq!(near(1, 0), [(1, -1), (1, 1)]);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn there_is_always_something_to_suggest(n in up_to(limits::MAX_N), a: i64, c: i64) {
        let near = elements_near(n, a.into(), c.into());
        prop_assert!(!near.is_empty() && near.iter().all(|element| element.n() == n));
        prop_assert!(!Descent::from(example_element(&Radicand::new(n)?)).runs().is_empty());
    }
}
