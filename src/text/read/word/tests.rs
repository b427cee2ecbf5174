use num_bigint::BigInt;
use num_integer::Integer;
use proptest::prelude::*;

use super::read_word;
use crate::orbits::{Move, Path, Signature};
use crate::text::{formula, read_element, write};

fn alpha() -> Signature {
    Signature::new(11, 1, 3).unwrap()
}

fn entries(typed: &str) -> [i128; 4] {
    read_word(typed, alpha()).expect(typed).matrix().entries()
}

#[test]
fn the_samples_are_read() {
    for line in include_str!("../../../../tests/data/words.jsonl").lines() {
        let sample: serde_json::Value = serde_json::from_str(line).unwrap();
        let n = sample["n"].as_u64().unwrap();
        let start = read_element(sample["alpha"].as_str().unwrap(), n).unwrap();
        let path = read_word(sample["typed"].as_str().unwrap(), start);
        let end = path.map_or("refused".to_owned(), |path| {
            write::digits(&path.end().entries())
        });
        assert_eq!(end, sample["element"], "{line}");
    }
}

#[test]
fn the_samples_for_both_fields_are_read() {
    for line in include_str!("../../../../tests/data/readings.jsonl").lines() {
        let sample: serde_json::Value = serde_json::from_str(line).unwrap();
        let n = sample["n"].as_u64().unwrap();
        let typed = sample["typed"].as_str().unwrap();
        let start = read_element(sample["alpha"].as_str().unwrap(), n).unwrap();
        let end = match sample["field"].as_str().unwrap() {
            "word-input" => read_word(typed, start).ok().map(Path::end),
            _ => read_element(typed, n).ok(),
        };
        let end = end.map_or("refused".to_owned(), |end| write::digits(&end.entries()));
        assert_eq!(end, sample["element"], "{line}");
    }
}

#[test]
fn a_map_is_read_however_it_is_written() {
    for (typed, word) in [
        ("x(z) = −1/z", "x"),
        ("z ↦ -1/z", "x"),
        (r"\tau \mapsto \frac{-1}{\tau}", "x"),
        ("-z^-1", "x"),
        ("(τ - 1)/τ", "y"),
        ("z", "1"),
        ("z + 1e3", "T^1000"),
        ("(2z + 2)/2", "T"),
        ("(z^2 - 1)/(z - 1)", "T"),
        ("1/(1/z + 1)", "y^2 x"),
        ("I(z)", "1"),
    ] {
        assert_eq!(entries(typed), entries(word), "{typed}");
    }
}

#[test]
fn every_notation_gives_the_same_matrix() {
    let notations = r"
        T^2 S T^-1
        T²ST⁻¹
        T**2*S*T**(-1)
        T^2*S/T
        T^2*S*~T
        -T^2 * S * T.inverse()
        $g = T^{2} \cdot S \circ T^{-1}$
        (yx)^2 x (yx)^{-1}(\alpha)
        y(x(y(x(y^2(z)))))
        y x y x y^2
        y x ~ y x ~ y^2
        [[2,-3],[1,-1]]
        [[-2, 3], [-1, 1]]
        {{2, -3}, {1, -1}}
        [[ 2 -3] [ 1 -1]]
        [ 2 -3] [ 1 -1]
        [2 -3][1 -1]
        [2, -3; 1, -1]
        (2 −3; 1 −1)
        %3 = Mat([2,-3;1,-1])
        2,-3,1,-1
        SL2Z([2,-3,1,-1])
        matrix(ZZ, 2, 2, [2, -3, 1, -1])
        Matrix(ZZ, [[2, -3], [1, -1]])
        matrix(2, [2, -3, 1, -1])
        mat(2; −3; 1; −1)
        p = 2; q = −3; r = 1; s = −1
        \begin{pmatrix} 2 & -3 \\ 1 & -1 \end{pmatrix}
        \[ \begin{bmatrix}2&-3\\1&-1\\\end{bmatrix} \]
        \bigl(\begin{smallmatrix} 2 & -3\\ 1 & -1 \end{smallmatrix}\bigr)
        \left(\begin{array}{rr} 2 & -3 \\ 1 & -1 \end{array}\right)
        \pmatrix{ 2&-3\cr 1&-1\cr }
        [1,1;0,1]^2 * [0,-1;1,0] * [1,1;0,1]^-1
        [[1,2],[0,1]] [[0,-1],[1,0]] T^(-1)
        [[-1,3],[-1,2]]^{-1}
        [4/2, -(1+2); 10^0, -1]";
    for typed in notations.trim().lines() {
        assert_eq!(entries(typed), [2, -3, 1, -1], "{typed}");
    }
    assert_eq!(entries("[ 2 -3]\n[ 1 -1]"), [2, -3, 1, -1]);
}

#[test]
fn a_comma_groups_digits_only_where_it_does_not_part_entries() {
    assert_eq!(entries("[[1,100],[1,101]]"), [1, 100, 1, 101]);
    for typed in [
        "[[1, 10,000], [0, 1]]",
        "[1, 10 000; 0, 1]",
        "mat(1; 10,000; 0; 1)",
        "(y x)^(10,000)",
        "T^1e4",
        "T^10^4",
    ] {
        assert_eq!(entries(typed), [1, 10_000, 0, 1], "{typed}");
    }
}

#[test]
fn huge_parts_are_worked_when_the_result_is_small() {
    let long = format!("y^1{}", "0".repeat(150));
    for (typed, same) in [
        ("x^(10^18)", "1"),
        ("y^(10^18)", "y"),
        ("(ST)^(10^100+1)", "(ST)^2"),
        ("y^-1e100", "y^2"),
        ("y^(2*2^1000 - 3)", "y^2"),
        (&long, "y"),
        ("y^(10^40/2)", "y^2"),
        ("y^(10^40/3*3)", "y"),
        ("y^(10^100-2*-3)", "y"),
        ("y^(1e+40+1)", "y^2"),
        ("y^1.5e40", "1"),
        ("T^(10^40/10^38)", "T^100"),
        ("(T^(10^30) S T^(-10^30))^(10^18)", "I"),
        ("T^(10^100) T^(1-10^100)", "T"),
        ("(yx)^(10^30) (y^2x)^(10^30) S T^(10^30) S T^(-10^30)", "I"),
        ("[2,1;1,1]^(10^18) [1,-1;-1,2]^(10^18-1)", "[2,1;1,1]"),
        ("[2,1;1,1]^200 [5,3;3,2]^-100", "e"),
    ] {
        assert_eq!(entries(typed), entries(same), "{typed}");
    }
}

#[test]
fn the_limit_is_that_of_the_result() {
    let root = Signature::new(11, 0, 1).unwrap();
    let far = read_word("T^(10^18)", root).unwrap().end();
    assert_eq!(far.a(), 10_i128.pow(18));
    assert!(read_word("T", far).is_err());
    // Only the middle of this word is past the limit.
    assert_eq!(read_word("T^(-10^18) x x", far).unwrap().end(), root);
    let across = read_word("T^(-10^16) S T^(-10^18)", far).unwrap();
    let written = write::digits(&across.matrix().entries());
    assert_eq!(read_word(&written, far), Ok(across));
}

#[test]
fn a_refusal_names_its_cause() {
    for (typed, cause) in [
        ("", "Nothing was typed"),
        ("[[2,0],[0,1]]", "determinant 2."),
        ("[0,1;1,0]", "determinant −1."),
        ("[2,0;0,1]^0", "determinant 2."),
        ("[1e30,1;1,1e30]", "not have determinant 1"),
        ("T^(10^18)", "past the limit"),
        ("(yx)^(10^18) (y^2x)^(10^18)", "past the limit"),
        ("[2,1;1,1]^(10^18)", "past the limit"),
        ("T^9^9^9^9", "too large"),
        ("T^(10^40/10)", "past the limit"),
        ("y^(10^40/3)", "not a whole number"),
        ("y^(10^40/0)", "division by 0"),
        ("y^(10^40+0^0)", "0^0"),
        ("T-1", "stopped at “-1”"),
        ("x - y", "stopped at “- y”"),
        ("T^z", "should follow the ^"),
        ("T^-α", "should follow the ^"),
        ("T^(z)", "not a number"),
        ("T^(2*z)", "stopped at “z)”"),
        ("x(z)y", "stopped at “z”"),
        ("T^(1/2)", "not a whole number"),
        ("T^1.5", "not a whole number"),
        ("[1/2,0;0,2]", "not a whole number"),
        ("T^", "should follow the ^"),
        ("[1,0;2,1]^T", "should follow the ^"),
        ("[1,0;2,1]~", "stopped at “~”"),
        ("S~T", "stopped at “~T”"),
        ("[[1,0,0],[0,1,0],[0,0,1]]", "two rows of two"),
        ("[[1,0],[0,1],[1,1]]", "two rows of two"),
        ("[-[1,1],[0,1]]", "two rows of two"),
        ("1,3", "two rows of two"),
        ("(yx", "not closed"),
        ("x*", "is missing"),
        ("x+y", "stopped at “+y”"),
        ("y2x", "stopped at “y2x”"),
        ("T1", "stopped at “T1”"),
        ("1/z", "determinant ps − qr = −1"),
        ("-z", "determinant ps − qr = −1"),
        ("2z", "determinant ps − qr = 2"),
        ("z/z", "constant"),
        ("z^2", "not of the form"),
        ("z^99999", "a high power"),
        ("1/(z-z)", "division by 0"),
        ("-x(z)", "could belong to"),
        ("1/x(z)", "could belong to"),
        ("x(-z)", "could belong to"),
        ("i*z", "could belong to"),
        ("τ/z", "stopped at"),
        ("T⁻¹^2", "power of a power"),
        ("T² ³", "power of a power"),
        ("T^{-1}^2", "power of a power"),
        ("LR", "stopped at “LR”"),
    ] {
        let refusal = read_word(typed, alpha()).expect_err(typed);
        assert!(refusal.message.contains(cause), "{typed}: {refusal}");
    }
}

const SYMBOLS: &str = concat!(
    r"([-+*/^~(),;&xySTz 0129e=αé]|\^\(10\^(18|38|99)\)|1e38|mat|",
    r"\[2,1;1,1\]|\\\\|\\begin\{array\}){0,16}"
);

/// A sum of products of large and small numbers, with its value.
fn exponents() -> impl Strategy<Value = (String, BigInt)> {
    let ten_to = |power: u32| BigInt::from(10).pow(power);
    let factors = vec![
        ("2", BigInt::from(2)),
        ("-5", BigInt::from(-5)),
        ("-2^2", BigInt::from(-4)),
        ("10^40/2", 5 * ten_to(39)),
        ("1e+40", ten_to(40)),
        ("2.5e41/-5", -5 * ten_to(39)),
        ("(1 - 10^39)", 1 - ten_to(39)),
        ("10^2^5", ten_to(32)),
    ];
    let signs = prop::sample::select(vec!["+", "-", " - "]);
    let product = prop::collection::vec(prop::sample::select(factors), 1..4);
    prop::collection::vec((signs, product), 1..4).prop_map(|terms| {
        let mut text = String::new();
        let mut value = BigInt::ZERO;
        for (sign, factors) in terms {
            let (texts, values): (Vec<&str>, Vec<BigInt>) = factors.into_iter().unzip();
            let product: BigInt = values.into_iter().product();
            text += &format!("{sign}{}", texts.join("*"));
            value += if sign == "+" { product } else { -product };
        }
        (text, value)
    })
}

proptest! {
    #![proptest_config(crate::seeded::config(2000, 11))]

    #[test]
    fn symbols_in_any_order_are_read_or_refused(typed in SYMBOLS) {
        for typed in [format!("y^(1e99{typed})"), typed] {
            match read_word(&typed, alpha()) {
                Ok(path) => prop_assert_eq!(path.end().n(), 11),
                Err(refusal) => prop_assert!(!refusal.message.is_empty()),
            }
        }
    }

    #[test]
    fn a_large_exponent_has_its_exact_value((text, value) in exponents()) {
        let reduced = value.mod_floor(&3.into());
        prop_assert_eq!(entries(&format!("y^({text})")), entries(&format!("y^{reduced}")));
    }

    #[test]
    fn a_word_does_what_its_moves_do(
        moves in prop::collection::vec(prop::sample::select(Move::ALL.to_vec()), 1..9),
        times in 0..5_usize,
    ) {
        let word: String = moves.iter().rev().map(|&step| write::generator(step)).collect();
        let path = moves.repeat(times).into_iter().try_fold(Path::at(alpha()), Path::then);
        let path = path.unwrap();
        let [p, q, r, s] = path.matrix().entries();
        for typed in [
            format!("({word})^{times}"),
            format!("(({word})^-1)^(-{times})"),
            format!("[{p} {q}] [{r} {s}]"),
            format!("[[{p},{q}],[{r},{s}]]"),
            formula::word(&path.matrix().word()),
        ] {
            prop_assert_eq!(read_word(&typed, alpha()), Ok(path), "{}", typed);
        }
    }
}
