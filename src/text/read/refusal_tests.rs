//! A refusal's cause is true, what it quotes was typed, and its offers keep every part.

use proptest::prelude::*;
use proptest::sample::select;

use super::{as_map_of_its_letter, read_element, read_large_n, read_word};
use crate::orbits::Signature;

const PIECES: [&str; 30] = [
    "1",
    "2",
    "3",
    "5",
    "17",
    "1,000",
    ",",
    ",",
    ", ",
    ";",
    "+",
    "-",
    "−",
    "*",
    "/",
    "^2",
    "√-5",
    "sqrt(-5)",
    "\\sqrt{-5}",
    "i",
    "x",
    "y",
    "T",
    "z",
    "Qfb",
    "qfbred",
    "Q",
    " ",
    "²",
    "?",
];

/// Text whose brackets all match.
fn any_text() -> impl Strategy<Value = String> {
    let piece = select(&PIECES[..]).prop_map(str::to_owned);
    piece.prop_recursive(4, 12, 5, |inner| {
        let row = prop::collection::vec(inner, 1..6).prop_map(|pieces| pieces.concat());
        let brackets = select(&[("", ""), ("", ""), ("(", ")"), ("[", "]")][..]);
        (row, brackets).prop_map(|(row, (open, close))| format!("{open}{row}{close}"))
    })
}

proptest! {
    #![proptest_config(crate::seeded::config(5000, 34))]

    #[test]
    fn a_refusal_quotes_only_what_was_typed_and_blames_no_closed_bracket(typed in any_text()) {
        let start = Signature::new(5, 1, 2).unwrap();
        let messages = [
            read_element(&typed, 5).err().map(|refusal| refusal.message),
            read_word(&typed, start).err().map(|refusal| refusal.message),
            read_large_n(&typed).err().map(|refusal| refusal.message),
        ];
        for message in messages.into_iter().flatten() {
            prop_assert!(!message.contains("not closed"), "{message}");
            for opened in message.split('“').skip(1) {
                let (quoted, _) = opened.split_once('”').unwrap();
                prop_assert!(typed.contains(quoted), "{message}");
            }
        }
    }

    #[test]
    fn arithmetic_on_an_ideal_or_a_form_is_given_no_cause_and_no_offer(
        [c, a, k] in [2..11, 1..11, 2..6],
        space in select(&[" ", ""][..]),
        (kind, operation) in (0..3_usize, 0..4_usize),
    ) {
        let things = [
            format!("({c},{space}{a}+√-5)"),
            format!("Qfb({c},{space}{a},{k})"),
            format!("({c},{space}{a})"),
        ];
        let thing = &things[kind];
        let texts = [
            format!("{thing}^{k}"),
            format!("{k}*{thing}"),
            format!("{thing}*{thing}"),
            format!("reduce({thing})"),
        ];
        if let Err(refusal) = read_element(&texts[operation], 5) {
            prop_assert!(refusal.message.contains("cannot read"), "{refusal}");
            prop_assert_eq!(refusal.offers, []);
        }
    }
}

#[test]
fn an_offer_keeps_the_factor_before_a_root() {
    for a in -6..=6 {
        for k in 2..=6 {
            let typed = format!("({a} + {k}*sqrt(-5))");
            let offers = read_element(&typed, 5).unwrap_err().offers;
            assert_eq!(
                offers,
                [Signature::new(5 * k * k, a, 1).unwrap()],
                "{typed}"
            );
            let real = format!("{a} + {k}*sqrt(5)");
            assert_eq!(read_element(&real, 5).unwrap_err().offers, [], "{real}");
        }
    }
}

#[test]
fn an_ideal_is_read_with_or_without_spaces() {
    for typed in ["(4,2+2√-5,-4+2√-5)", "(4, 2+2√-5, -4+2√-5)"] {
        assert_eq!(read_element(typed, 5).unwrap().entries(), [0, 5, 1]);
    }
}

#[test]
fn a_word_that_could_be_a_map_is_noticed() {
    for typed in ["1/t", "-1/t", "-1/x", "f(t) = −1/t", "(-y)^-1", "1/(S)"] {
        assert!(as_map_of_its_letter(typed).is_some(), "{typed}");
    }
    for typed in ["-1/z", "x/y", "T^-1", "x", "-[[1,1],[0,1]]", "S/T"] {
        assert_eq!(as_map_of_its_letter(typed), None, "{typed}");
    }
}

/// The values of n were worked with PARI/GP.
#[test]
fn a_refusal_offers_first_the_n_that_takes_the_same_text() {
    for (typed, n, its_n) in [
        ("(226, 367, 149)", 11, 7),
        ("(2, 1, 3)", 11, 23),
        ("2/3 + i/2", 11, 324),
        ("(1, 2, 7)", 11, 6),
    ] {
        let refusal = read_element(typed, n).unwrap_err();
        assert!(
            refusal.message.contains(&format!("n = {its_n},")),
            "{refusal}"
        );
        assert_eq!(read_element(typed, its_n), Ok(refusal.offers[0]), "{typed}");
    }
    let offers = read_element("2/3 + i/2", 9).unwrap_err().offers;
    assert!(offers.iter().any(|offer| offer.n() == 324));
}

#[test]
fn the_papers_set_and_the_ring_name_an_n() {
    for (typed, n) in [
        ("Q*(√-7)", 7),
        (r"\mathbb{Q}^*(\sqrt{-7})", 7),
        ("Z[√−14]", 14),
        ("ℤ[i]", 1),
        (r"\mathbb{Z}[\sqrt{-5}]", 5),
    ] {
        assert_eq!(read_large_n(typed), Ok(n), "{typed}");
    }
}
