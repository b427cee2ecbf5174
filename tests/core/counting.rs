use modular_orbits::count;
use modular_orbits::orbits::*;
use proptest::prelude::*;

use crate::support::{list, rows, seeded, up_to};

fn all_terms(n: u64) -> Vec<Term> {
    let mut terms = Vec::new();
    for_each_term(n, &mut |_| (), |term| terms.push(term)).unwrap();
    terms
}

#[test]
fn example_2() {
    let cycles: Vec<Vec<_>> = list(11)
        .iter()
        .map(|o| o.members().iter().map(|s| s.entries()).collect())
        .collect();
    let expected = [
        [[1, 2, 6], [1, 6, 2], [5, 6, 6]],
        [[1, 3, 4], [2, 5, 3], [3, 4, 5]],
        [[1, 4, 3], [3, 5, 4], [2, 3, 5]],
    ];
    assert_eq!(cycles, expected);
    let terms: Vec<_> = all_terms(11)
        .iter()
        .map(|term| (term.d, term.d_up_to_i, term.value()))
        .collect();
    assert_eq!(
        terms,
        [(6, 1, 4), (4, 1, 2), (6, 2, 2), (4, 2, 0), (9, 4, 1)]
    );
    assert_eq!(count(11).unwrap().orbits(), 8);
}

#[test]
fn table_2_but_for_its_two_slips() {
    let mut table = rows::<u64>(include_str!("../data/table2-as-printed.csv"));
    assert_eq!(table[0], [1, 0, 2, 2]);
    table[0][2] = 1;
    table.push(vec![58, 0, 4, 4]);
    table.sort();
    let square_free =
        std::iter::successors(Some(1), |&n| Radicand::new(n).unwrap().next_square_free());
    let counts = square_free
        .take_while(|&n| n <= 100)
        .map(|n| count(n).unwrap());
    assert_eq!(
        counts
            .map(|c| vec![c.n(), c.t_plus(), c.d(), c.orbits()])
            .collect::<Vec<_>>(),
        table
    );
}

#[test]
fn reference_counts() {
    for row in rows::<u64>(include_str!("../data/counts.csv")) {
        let n = row[0];
        let found = count(row[0]).unwrap();
        let square_free = Radicand::new(n).unwrap().factors().is_square_free();
        assert_eq!(
            [
                n,
                square_free.into(),
                found.d(),
                found.a_plus(),
                found.orbits()
            ],
            row[..]
        );
        assert_eq!(
            !found.orbits().is_multiple_of(4),
            found.is_exempt_from_congruence(),
            "n = {n}"
        );
        if n <= limits::MAX_LISTED_N {
            assert_eq!(list(n).position(n).running_total, row[3], "list, n = {n}");
        }
        if n <= 13_000_000 {
            assert_eq!(sum_of_terms(n, &mut |_| ()), Ok(row[3]), "sum, n = {n}");
        }
    }
}

#[test]
fn reference_terms() {
    for row in rows::<u64>(include_str!("../data/terms.csv")) {
        let n = row[0];
        let i = row[1];
        let term = TermWorking::new(n, i).unwrap().term();
        assert_eq!(
            [
                n,
                i,
                term.d,
                term.d_up_to_i,
                term.value(),
                list(n).position(i).running_total
            ],
            row[..]
        );
    }
}

#[test]
fn the_list_is_the_literal_a_plus() {
    for n in 1..=600 {
        let list = list(n.into());
        let literal = literal::a_plus(n);
        let mut members: Vec<_> = list.iter().flat_map(YOrbit::members).collect();
        members.sort();
        assert_eq!(members, literal, "n = {n}");
        assert!(list.iter().is_sorted());
        assert_eq!(
            (list.len(), list.is_empty()),
            (list.iter().count(), literal.is_empty())
        );
        assert!(
            (0..list.len() + 2)
                .map(|index| list.get(index))
                .eq(list.iter().map(Some).chain([None; 2]))
        );
        assert!(
            list.iter()
                .enumerate()
                .all(|(index, orbit)| list.index_of(orbit) == Some(index))
        );

        let largest = |entry: fn(Signature) -> i128| literal.iter().map(|&s| entry(s) as u64).max();
        assert_eq!(
            list.largest_entries(),
            largest(Signature::a).zip(largest(Signature::b))
        );
        let symmetric = literal.iter().rev().copied().filter(|s| s.b() == s.c());
        assert!(symmetric.eq(Radicand::new(n.into()).unwrap().symmetric_signatures()));
        let example = example_signature(&Radicand::new(n.into()).unwrap());
        assert_eq!(
            example.map(|s| literal.contains(&s)),
            (!literal.is_empty()).then_some(true)
        );
    }
}

#[test]
fn terms_and_positions_are_the_literal_ones() {
    for small in 1..=200 {
        let n = u64::from(small);
        let terms = literal::terms(small);
        let a_plus = literal::a_plus(small);
        assert_eq!(all_terms(n), terms);
        let list = list(n);
        let totals = list.running_totals(&terms.iter().map(|term| term.i).collect::<Vec<_>>());
        assert_eq!(totals.len(), terms.len());
        let nonzero = || {
            terms
                .iter()
                .filter(|term| term.value() > 0)
                .map(|term| term.i)
        };
        let mut running_total = 0;
        for (term, total) in terms.iter().zip(totals) {
            let working = TermWorking::new(n, term.i).unwrap();
            assert_eq!(working.term(), *term);
            assert!(
                a_plus
                    .iter()
                    .copied()
                    .filter(|s| s.norm() == term.i)
                    .eq(working.survivors())
            );
            let product = term.product(n) as u64;
            assert!(
                (1..=term.i)
                    .filter(|&k| product.is_multiple_of(k))
                    .eq(working.discarded().iter().copied())
            );
            running_total += term.value();
            let previous_nonzero = nonzero().rfind(|&i| i < term.i);
            let next_nonzero = nonzero().find(|&i| i > term.i);
            assert_eq!(
                list.position(term.i),
                Position {
                    running_total,
                    previous_nonzero,
                    next_nonzero
                }
            );
            assert_eq!(total, running_total);
        }
    }
}

#[test]
fn squares_and_high_prime_powers() {
    for n in [
        1 << 20,
        1 << 21,
        3_u64.pow(13),
        3 * 577 * 577,
        997 * 997,
        720 * 720,
        2 * 5_u64.pow(8),
    ] {
        assert_eq!(
            sum_of_terms(n, &mut |_| ()),
            Ok(count(n).unwrap().a_plus()),
            "n = {n}"
        );
    }
    for n in [1 << 39, 3_u64.pow(25), 999_983 * 999_983, 720_720 * 720_720] {
        assert_eq!(
            list(n).position(n).running_total,
            count(n).unwrap().a_plus(),
            "n = {n}"
        );
    }
}

#[test]
fn no_limit_is_below_the_released_one() {
    let trillion = 10_u64.pow(12);
    assert!(YOrbitList::new(2 * trillion, &mut |_| ()).is_ok());
    assert!(TermWorking::new(2 * trillion, trillion).is_ok());
    assert!(Radicand::new(1000 * trillion).is_ok());
}

#[test]
fn each_job_refuses_what_is_past_its_limit() {
    let past = |limit: u64| {
        Some(OutOfRange {
            value: limit + 1,
            limit,
        })
    };
    assert_eq!(count(limits::MAX_N + 1).err(), past(limits::MAX_N));
    assert_eq!(
        YOrbitList::new(limits::MAX_LISTED_N + 1, &mut |_| ()).err(),
        past(limits::MAX_LISTED_N)
    );
    assert_eq!(
        sum_of_terms(limits::MAX_SUMMED_N + 1, &mut |_| ()).err(),
        past(limits::MAX_SUMMED_N)
    );
    assert_eq!(TermWorking::new(11, 6).err(), past(5));
    assert!(count(0).is_err() && count(u64::MAX).is_err() && TermWorking::new(1, 0).is_err());
    assert_eq!(Radicand::new(1).unwrap().previous_square_free(), None);
    assert_eq!(
        Radicand::new(limits::MAX_N).unwrap().next_square_free(),
        None
    );
}

#[test]
fn the_list_and_its_terms_are_exact_at_their_limit() {
    for n in [limits::MAX_LISTED_N, limits::MAX_LISTED_N - 1] {
        let list = list(n);
        let found = count(n).unwrap();
        assert_eq!(
            (list.len() as u64, list.position(n).running_total),
            (found.y_orbits(), found.a_plus())
        );
        let last = list.get(list.len() - 1).unwrap();
        assert_eq!(list.index_of(last), Some(list.len() - 1));
        let last_nonzero = list.largest_entries().unwrap().0;
        for i in [last_nonzero, last_term(n) - 1, last_term(n)] {
            let totals = list.running_totals(&[i - 1, i]);
            assert_eq!(
                TermWorking::new(n, i).unwrap().term().value(),
                totals[1] - totals[0],
                "{n}, {i}"
            );
        }
    }
}

#[test]
fn a_list_answers_any_question() {
    let eleven = list(11);
    assert_eq!(
        eleven.running_totals(&[5, 1, u64::MAX, 0, 3, 1]),
        [9, 4, 9, 0, 8, 4]
    );
    assert_eq!(eleven.running_totals(&[]), [0; 0]);
    assert_eq!(eleven.get(usize::MAX), None);
    assert_eq!(eleven.index_of(list(1_000_003).get(400).unwrap()), None);
    assert_eq!(
        [0, u64::MAX].map(|i| eleven.position(i)),
        [
            Position {
                running_total: 0,
                previous_nonzero: None,
                next_nonzero: Some(1)
            },
            Position {
                running_total: 9,
                previous_nonzero: Some(5),
                next_nonzero: None
            },
        ]
    );
}

#[test]
fn a_hand_made_term_does_not_overflow() {
    assert_eq!(
        Term {
            i: 1,
            d: 1,
            d_up_to_i: 1
        }
        .value(),
        0
    );
    let largest = Term {
        i: u64::MAX,
        d: u64::MAX,
        d_up_to_i: u64::MAX,
    };
    assert_eq!(
        (largest.value(), largest.product(u64::MAX)),
        (0, u128::from(u64::MAX) << 64)
    );
}

#[test]
fn a_radicand_knows_its_factors_and_neighbours() {
    let radicand = |n| Radicand::new(n).unwrap();
    assert_eq!(radicand(51).previous_square_free(), Some(47));
    assert_eq!(radicand(47).next_square_free(), Some(51));
    assert_eq!(
        radicand(360).factors().prime_powers(),
        [(2, 3), (3, 2), (5, 1)]
    );
    assert!(
        (1..=12)
            .filter(|&n| radicand(n).factors().is_prime())
            .eq([2, 3, 5, 7, 11])
    );
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn both_theorems_agree(n in up_to(400_000)) {
        prop_assert_eq!(sum_of_terms(n, &mut |_| ()), Ok(count(n)?.a_plus()));
    }

    #[test]
    fn a_far_term_is_the_step_in_the_lists_running_total(
        n in 2..10_u64.pow(10),
        pick in any::<usize>(),
    ) {
        let list = list(n);
        let orbit = list.get(pick % list.len().max(1));
        let i = orbit.map_or(1, |orbit| orbit.members()[0].b() as u64 / 2);
        let i = list.position(i).next_nonzero.unwrap_or(1);
        let step = list.position(i).running_total - list.position(i - 1).running_total;
        prop_assert_eq!(TermWorking::new(n, i)?.term().value(), step);
    }
}
