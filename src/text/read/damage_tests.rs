//! Random elements and group elements are written in each notation and read back. Then the text is
//! damaged, one character at a time. It must be refused, or mean what a second evaluator says: one
//! that shares nothing with the reader, and works in floating point.

use proptest::prelude::*;

use super::{read_element, read_word};
use crate::orbits::{Move, Path, Signature};

#[derive(Clone, Copy, Debug)]
struct Complex(f64, f64);

const ONE: Complex = Complex(1.0, 0.0);

impl Complex {
    fn of(element: Signature) -> Self {
        let c = element.c() as f64;
        Self(element.a() as f64 / c, (element.n() as f64).sqrt() / c)
    }

    fn plus(self, other: Self, sign: f64) -> Self {
        Self(self.0 + sign * other.0, self.1 + sign * other.1)
    }

    fn times(self, other: Self) -> Self {
        Self(
            self.0 * other.0 - self.1 * other.1,
            self.0 * other.1 + self.1 * other.0,
        )
    }

    fn over(self, other: Self) -> Self {
        let size = other.0 * other.0 + other.1 * other.1;
        self.times(Self(other.0 / size, -other.1 / size))
    }

    fn power(self, exponent: f64) -> Self {
        // Adding 0 turns −0 into 0, so that the root of a negative number is above the real line.
        let angle = (self.1 + 0.0).atan2(self.0) * exponent;
        let size = self.0.hypot(self.1).powf(exponent);
        Self(size * angle.cos(), size * angle.sin())
    }

    fn is_near(self, other: Self) -> bool {
        (self.0 - other.0).hypot(self.1 - other.1) < 1e-7 * (1.0 + self.0.hypot(self.1))
    }
}

/// Reads arithmetic by precedence climbing. `is_greedy` takes 1/2z as 1/(2z).
struct Calculator<'a> {
    rest: &'a str,
    z: Complex,
    is_greedy: bool,
}

impl Calculator<'_> {
    fn take(&mut self, sign: &str) -> bool {
        let rest = self.rest.trim_start().strip_prefix(sign);
        self.rest = rest.unwrap_or(self.rest);
        rest.is_some()
    }

    fn value(&mut self, least: u8) -> Option<Complex> {
        let mut value = self.operand()?;
        loop {
            let is_at_factor = self
                .rest
                .trim_start()
                .starts_with(['(', 'z', 'i', 's', '\\']);
            value = if self.take("^") || self.take("**") {
                value.power(self.value(4)?.0)
            } else if is_at_factor && least <= 2 + u8::from(self.is_greedy)
                || least <= 2 && self.take("*")
            {
                value.times(self.value(4)?)
            } else if least <= 2 && self.take("/") {
                value.over(self.value(3)?)
            } else if least <= 1 && self.take("+") {
                value.plus(self.value(2)?, 1.0)
            } else if least <= 1 && self.take("-") {
                value.plus(self.value(2)?, -1.0)
            } else {
                return Some(value);
            };
        }
    }

    fn bracketed(&mut self) -> Option<Complex> {
        let inside = self.take("(").then(|| self.value(1))?;
        inside.filter(|_| self.take(")"))
    }

    fn operand(&mut self) -> Option<Complex> {
        if self.take("-") {
            Some(Complex(0.0, 0.0).plus(self.value(4)?, -1.0))
        } else if self.take("+") {
            self.value(4)
        } else if self.take("sqrt") || self.take("\\sqrt") {
            let radicand = if self.rest.trim_start().starts_with('(') {
                self.bracketed()
            } else {
                self.value(4)
            };
            Some(radicand?.power(0.5))
        } else if self.take("\\frac") {
            Some(self.tex_argument()?.over(self.tex_argument()?))
        } else if self.take("z") {
            Some(self.z)
        } else if self.take("i") {
            Some(Complex(0.0, 1.0))
        } else {
            self.bracketed().or_else(|| self.number(usize::MAX))
        }
    }

    fn tex_argument(&mut self) -> Option<Complex> {
        self.number(1).or_else(|| self.operand())
    }

    fn number(&mut self, most_digits: usize) -> Option<Complex> {
        let text = self.rest.trim_start();
        let digits = text
            .bytes()
            .take(most_digits)
            .take_while(u8::is_ascii_digit);
        let (digits, rest) = text.split_at(digits.count());
        let value = digits.parse().ok()?;
        self.rest = rest;
        Some(Complex(value, 0.0))
    }
}

fn calculated(text: &str, z: Complex, is_greedy: bool) -> Option<Complex> {
    let text = text.replace('{', "(").replace('}', ")");
    let mut calculator = Calculator {
        rest: &text,
        z,
        is_greedy,
    };
    calculator
        .value(1)
        .filter(|_| calculator.rest.trim().is_empty())
}

/// Applies a word of letters with plain exponents, from its right. `/` inverts the next letter.
fn by_word(text: &str, z: Complex) -> Option<Complex> {
    let text = text.replace("**", "^");
    let mut powers = Vec::new();
    let mut rest = text.trim();
    while !rest.is_empty() {
        let sign = if rest.starts_with('/') { -1.0 } else { 1.0 };
        let mut letters = rest.trim_start_matches(['*', '/', '-', ' ']).chars();
        let letter = letters.next()?;
        let mut calculator = Calculator {
            rest: letters.as_str(),
            z,
            is_greedy: false,
        };
        let exponent = if calculator.take("^") {
            calculator.value(4)?.0.round()
        } else {
            1.0
        };
        powers.push((letter, sign * exponent));
        rest = calculator.rest.trim();
    }
    let x = |z: Complex| Complex(-1.0, 0.0).over(z);
    let repeated =
        |z, times: f64, step: &dyn Fn(Complex) -> Complex| (0..times as u8).fold(z, |z, _| step(z));
    powers
        .into_iter()
        .rev()
        .try_fold(z, |z, (letter, exponent)| match letter {
            'T' => Some(z.plus(ONE, exponent)),
            'S' | 'x' => Some(repeated(z, exponent.rem_euclid(2.0), &x)),
            'y' => Some(repeated(z, exponent.rem_euclid(3.0), &|z| {
                x(z).plus(ONE, 1.0)
            })),
            '1' => Some(z),
            _ => None,
        })
}

/// The entries between the commas and semicolons, whatever the square brackets.
fn entries(text: &str) -> Option<Vec<Complex>> {
    let text = text.replace(['[', ']'], "");
    let entries = text
        .split([',', ';'])
        .map(|entry| calculated(entry, ONE, false));
    entries.collect()
}

/// A factor of ±1 before or after a square bracket changes nothing, and nor does z at the end.
/// Rows need no comma between them.
fn by_matrix(text: &str, z: Complex) -> Option<Complex> {
    let text = text.replace("]1", "]").replace("1[", "[");
    let text = text.replace("][", "],[");
    let text = text.strip_prefix("-[").unwrap_or(&text);
    let [p, q, r, s] = entries(text.trim_end_matches('z'))?.try_into().ok()?;
    Some(p.times(z).plus(q, 1.0).over(r.times(z).plus(s, 1.0)))
}

/// Where a group element in any notation takes z.
fn image(text: &str, z: Complex) -> Option<Complex> {
    if text.contains(',') {
        // In a matrix's damaged text, a round bracket only groups.
        by_matrix(&text.replace(['(', ')'], ""), z)
    } else if text.contains(['x', 'y', 'S', 'T']) {
        by_word(text.trim_end_matches(['z', '*']), z)
    } else if text.contains('z') {
        calculated(text, z, false)
    } else {
        Some(z)
    }
}

/// "a,c" or "a,b,c" is (a + √−n)/c, and a form "A,B,C" is (−B + √D)/2A.
fn by_list(text: &str, n: u64) -> Vec<Complex> {
    let root = (n as f64).sqrt();
    match entries(text).unwrap_or_default()[..] {
        [a, c] => vec![Complex(a.0, root).over(c)],
        [a, b, c] => {
            let as_form = Complex(-b.0, (4.0 * a.0 * c.0 - b.0 * b.0).sqrt()).over(a.plus(a, 1.0));
            vec![Complex(a.0, root).over(c), as_form]
        }
        _ => Vec::new(),
    }
}

/// The text with one character left out, changed or added.
fn damaged(text: &str) -> Vec<String> {
    let mut texts = Vec::new();
    for place in 0..text.len() {
        let (before, from_here) = text.split_at(place);
        texts.push([before, &from_here[1..]].concat());
        for sign in ["+", "-", "*", "/", "^", "(", ")", "1", "2", "z"] {
            texts.push([before, sign, &from_here[1..]].concat());
            texts.push([before, sign, from_here].concat());
        }
    }
    texts
}

fn paths() -> impl Strategy<Value = (Vec<Move>, Path)> {
    let moves = prop::collection::vec(prop::sample::select(Move::ALL.to_vec()), 1..8);
    let starts = prop::sample::select(vec![(11, 1, 3), (5, 1, 2), (14, -2, -3), (1, 0, 1)]);
    (moves, starts).prop_map(|(moves, (n, a, c))| {
        let start = Path::at(Signature::new(n, a, c).unwrap());
        let path = moves.iter().copied().try_fold(start, Path::then).unwrap();
        (moves, path)
    })
}

proptest! {
    #![proptest_config(crate::seeded::config(16, 29))]

    #[test]
    fn a_group_element_is_read_back_and_no_damage_is_misread((moves, path) in paths()) {
        let word = |names: [&str; 3], between: &str| {
            let name = |step: &Move| names[Move::ALL.iter().position(|one| one == step).unwrap()];
            moves.iter().rev().map(name).collect::<Vec<_>>().join(between)
        };
        let [p, q, r, s] = path.matrix().entries();
        let z = Complex::of(path.start());
        let mut misread = Vec::new();
        for text in [
            word(["x", "y", "y^2"], ""),
            word(["S", "T*S", "S*T^-1"], "*"),
            format!("[[{p},{q}],[{r},{s}]]"),
            format!("[{p},{q};{r},{s}]"),
            format!("({p}z{q:+})/({r}z{s:+})"),
            format!(r"\frac{{{p}*z{q:+}}}{{{r}*z{s:+}}}"),
        ] {
            prop_assert_eq!(read_word(&text, path.start()), Ok(path), "{}", text);
            for text in damaged(&text) {
                let Ok(read) = read_word(&text, path.start()) else { continue };
                let meant = image(&text, z);
                let is_right = meant.is_some_and(|meant| meant.is_near(Complex::of(read.end())));
                misread.extend((!is_right).then_some(text));
            }
        }
        prop_assert!(misread.is_empty(), "{:?}", misread);
    }

    #[test]
    fn an_element_is_read_back_and_no_damage_is_misread((_, path) in paths()) {
        let element = path.end();
        let (n, [a, b, c]) = (element.n(), element.entries());
        let mut misread = Vec::new();
        for text in [
            format!("({a}+sqrt(-{n}))/({c})"),
            format!("{a}/{c}+i*sqrt({n})/{c}"),
            format!(r"\frac{{{a}+\sqrt{{-{n}}}}}{{{c}}}"),
            format!("{a},{c}"),
            format!("[{a},{b},{c}]"),
        ] {
            prop_assert_eq!(read_element(&text, n), Ok(element), "{}", text);
            for text in damaged(&text) {
                let Ok(read) = read_element(&text, n) else { continue };
                let mut meant = by_list(&text.replace(['(', ')'], ""), n);
                meant.extend(calculated(&text, ONE, false));
                meant.extend(calculated(&text, ONE, true));
                let is_right = meant.iter().any(|meant| meant.is_near(Complex::of(read)));
                misread.extend((!is_right).then_some(text));
            }
        }
        prop_assert!(misread.is_empty(), "{:?}", misread);
    }
}
