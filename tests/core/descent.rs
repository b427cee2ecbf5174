use std::collections::HashSet;

use modular_orbits::orbits::*;
use num_bigint::BigInt;
use proptest::prelude::*;

use crate::support::{elements, moves, rows, seeded, up_to};

/// Checks β·(rα + s) = pα + q and ps − qr = 1 in unbounded integers.
fn takes(matrix: [BigInt; 4], alpha: Signature, beta: Signature) -> bool {
    let [p, q, r, s] = matrix;
    let [a, _, c] = alpha.entries().map(BigInt::from);
    let [a2, _, c2] = beta.entries().map(BigInt::from);
    let below = &r * &a + &s * &c;
    &p * &s - &q * &r == 1.into()
        && &a2 * &below - &r * alpha.n() == &c2 * (&p * &a + &q * &c)
        && &a2 * &r + below == c2 * p
}

/// Multiplies a word out from the definitions of x and y.
fn multiply_out(word: &[Syllable]) -> [BigInt; 4] {
    let times = |l: &[BigInt; 4], r: &[BigInt; 4]| {
        [0, 1, 2, 3].map(|k| &l[k & 2] * &r[k & 1] + &l[k | 1] * &r[k | 2])
    };
    let [one, x, y] = [[1, 0, 0, 1], [0, -1, 1, 0], [1, -1, 1, 0]].map(|m| m.map(BigInt::from));
    let power = |base: [BigInt; 4], k: u128| {
        (0..128).rev().fold(one.clone(), |m, bit| {
            times(&times(&m, &m), if k >> bit & 1 == 1 { &base } else { &one })
        })
    };
    word.iter().fold(one.clone(), |product, syllable| {
        let factor = match *syllable {
            Syllable::Single(Move::X) => x.clone(),
            Syllable::Single(Move::Y) => y.clone(),
            Syllable::Single(Move::YSquared) => times(&y, &y),
            Syllable::Yx(k) => power(times(&y, &x), k),
            Syllable::YSquaredX(k) => power(times(&times(&y, &y), &x), k),
        };
        times(&product, &factor)
    })
}

fn proves_same_orbit(alpha: Signature, beta: Signature) -> bool {
    let Relation::Same(path) = relate(alpha, beta) else {
        return false;
    };
    let by_matrix = takes(path.matrix().entries().map(BigInt::from), alpha, beta);
    assert!(
        by_matrix && takes(multiply_out(&path.matrix().word()), alpha, beta),
        "{path:?}"
    );
    true
}

#[test]
fn reference_walks() {
    for row in rows::<String>(include_str!("../data/walks.csv")) {
        let number = |k: usize| row[k].parse::<i128>().unwrap();
        let [alpha, beta] =
            [1, 3].map(|k| Signature::new(number(0) as u64, number(k), number(k + 1)).unwrap());
        assert_eq!(proves_same_orbit(alpha, beta), row[5] == "same", "{row:?}");
        assert_eq!(
            relate(alpha, beta) == Relation::OppositeSigns,
            number(2) * number(4) < 0
        );
    }
}

#[test]
fn small_elements_land_in_as_many_places_as_theorem_1_counts() {
    for n in 1..=120 {
        let mut places = HashSet::new();
        for alpha in
            (-25..=25).flat_map(|a| (-60..=60).filter_map(move |c| Signature::new(n, a, c).ok()))
        {
            let landing = Descent::from(alpha).landing();
            assert_eq!(literal::descend(alpha), Some(landing));
            places.insert((landing, alpha.c() > 0));
        }
        assert_eq!(places.len() as u64, count(n).unwrap().orbits(), "n = {n}");
    }
}

#[test]
fn a_run_of_equal_moves_is_one_step() {
    let far = 10_i128.pow(18);
    for n in [1, 3, 11, limits::MAX_N] {
        let [left, right] = [-far, far].map(|a| Signature::new(n, a, 1).unwrap());
        assert_eq!(Descent::from(right).runs().len(), 1);
        assert!(proves_same_orbit(left, right));
    }
}

#[test]
fn paths_join_through_a_far_element() {
    let path = |from, to| match relate(from, to) {
        Relation::Same(path) => path,
        other => panic!("{other:?}"),
    };
    let far = 10_i128.pow(18);
    let [left, right] = [-far, far].map(|a| Signature::new(1, a, 1).unwrap());
    // Consecutive Fibonacci numbers, so that a, b and c are all large.
    let middle = Signature::new(1, 160_500_643_816_367_088, 259_695_496_911_122_585).unwrap();
    let joined = path(left, middle).join(path(middle, right)).unwrap();
    assert!(takes(
        joined.matrix().entries().map(BigInt::from),
        left,
        right
    ));
    assert_eq!(path(left, middle).join(path(left, right)), None);
}

#[test]
fn the_literal_descent_ends_however_long_the_way() {
    let start = Signature::new(11, 999_999_990, 1).unwrap();
    assert_eq!(
        literal::descend(start),
        Landing::at(Signature::new(11, 0, 1).unwrap())
    );
    assert_eq!(
        literal::descend(Signature::new(11, 10_i128.pow(18), 1).unwrap()),
        None
    );
}

#[test]
fn elements_of_different_n_share_no_orbit() {
    let [alpha, beta] = [5, 11].map(|n| Signature::new(n, 1, 3).unwrap());
    let [here, there] = [alpha, beta].map(|element| Landing::at(element).unwrap());
    assert_eq!(
        relate(alpha, beta),
        Relation::DifferentLandings(here, there)
    );
}

#[test]
fn matrices_have_words_until_they_outgrow_128_bits() {
    let [x, y, y_squared] = Move::ALL.map(Move::matrix);
    let shift = y.after(x).unwrap();
    for base in [
        shift,
        shift.inverse(),
        y_squared.after(x).unwrap().after(shift).unwrap(),
    ] {
        let squares: Vec<_> = std::iter::successors(Some(base), |m| m.after(*m))
            .take(200)
            .collect();
        assert!((7..=128).contains(&squares.len()));
        let largest = *squares.last().unwrap();
        for matrix in [
            Some(largest),
            largest.after(x),
            x.after(largest),
            Some(largest.inverse()),
        ] {
            let entries = matrix.unwrap().entries().map(BigInt::from);
            let product = multiply_out(&matrix.unwrap().word());
            assert!(
                product == entries || product.map(|entry| -entry) == entries,
                "{matrix:?}"
            );
        }
    }
}

#[test]
fn an_element_of_the_group_has_one_matrix_whichever_way_it_is_reached() {
    let [x, y, y_squared] = Move::ALL.map(Move::matrix);
    assert_eq!(x.after(x), Some(Matrix::IDENTITY));
    assert_eq!(y_squared.after(y), Some(Matrix::IDENTITY));
    assert_eq!((x.inverse(), y.inverse()), (x, y_squared));
    // The sign is the one with r > 0, or else r = 0 < s.
    assert_eq!(x.entries(), [0, -1, 1, 0]);
    assert_eq!(y.after(x).unwrap().entries(), [1, 1, 0, 1]);
}

#[test]
fn words_are_reduced() {
    let start = Path::at(Signature::new(11, 1, 3).unwrap());
    let word = |moves: &[Move]| {
        moves
            .iter()
            .fold(start, |path, &step| path.then(step).unwrap())
            .matrix()
            .word()
    };
    assert_eq!(word(&[Move::X, Move::X]), []);
    assert_eq!(word(&[Move::X]), [Syllable::Single(Move::X)]);
    assert_eq!(
        word(&[Move::Y, Move::Y]),
        [Syllable::Single(Move::YSquared)]
    );
    assert_eq!(
        word(&[Move::X, Move::Y, Move::X, Move::Y]),
        [Syllable::Yx(2)]
    );
    assert_eq!(word(&[Move::Y]), [Syllable::Single(Move::Y)]);
    assert_eq!(
        word(&[Move::Y, Move::X, Move::Y]),
        [Syllable::Yx(1), Syllable::Single(Move::Y)]
    );
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_word_never_changes_the_landing_place(alpha in elements(), word in moves(200)) {
        let moved = |element: Signature, step| element.apply(step).unwrap_or(element);
        let beta = word.into_iter().fold(alpha, moved);
        prop_assert_eq!(Descent::from(beta).landing(), Descent::from(alpha).landing());
        prop_assert!(proves_same_orbit(alpha, beta));
    }

    #[test]
    fn far_apart_elements_of_one_orbit_are_joined(
        alpha in elements(),
        shift in up_to(limits::MAX_COORDINATE / 2),
    ) {
        let low = Descent::from(alpha).path().end();
        let a = low.a() - i128::from(shift) / low.c() * low.c();
        let beta = Signature::new(alpha.n(), a, low.c())?;
        prop_assert!(proves_same_orbit(alpha, beta));
    }

    #[test]
    fn the_norm_falls_in_every_run_but_a_last_x(alpha in elements()) {
        let descent = Descent::from(alpha);
        let rejoined = descent.runs().iter().try_fold(Path::at(alpha), |path, &run| path.join(run));
        prop_assert_eq!(rejoined, Some(descent.path()));
        for (index, run) in descent.runs().iter().enumerate() {
            let is_last_x = index + 1 == descent.runs().len() && run.matrix() == Move::X.matrix();
            prop_assert!(run.end().norm() < run.start().norm() || is_last_x);
        }
    }

    #[test]
    fn elements_with_large_denominators_descend(
        alpha in elements(),
        turns in prop::collection::vec(any::<bool>(), 150),
    ) {
        let mut beta = alpha;
        for is_left in turns {
            let turn = if is_left { Move::Y } else { Move::YSquared };
            beta = beta.apply(Move::X).and_then(|image| image.apply(turn)).unwrap_or(beta);
        }
        prop_assert!(proves_same_orbit(beta, alpha));
    }

    #[test]
    fn first_moves_lead_down(n in up_to(5000), moves in prop::collection::vec(0..3_usize, 0..12)) {
        let mut element = example_element(&Radicand::new(n)?);
        for choice in moves {
            element = element.apply(Move::ALL[choice]).unwrap();
        }
        for _ in 0..20 {
            if let Some(step) = Descent::from(element).first_move() {
                element = element.apply(step).unwrap();
            }
        }
        prop_assert!(Landing::at(element).is_some());
    }
}
