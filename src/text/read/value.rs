//! Exact values: sums of terms q·√r·XʲYᵏ, with q rational and r whole.
//!
//! That covers Q(√−m), the real roots met on the way there (√3·i), and quadratic forms. Nothing is
//! factored: two roots are alike when their radicands are squares once their gcd is taken out.

use num_integer::Integer;
use num_rational::Ratio;
use num_traits::{CheckedAdd, CheckedMul};

use super::fault::Fault;

pub type Rational = Ratio<i128>;

/// The largest size of a numerator or a whole number met on the way. As it is below `i128::MAX`,
/// negating one cannot overflow.
const LARGEST_PART: u128 = 10_u128.pow(38);
/// These two bound the work of a product.
const MOST_TERMS: usize = 12;
const HIGHEST_POWER: u8 = 8;

#[derive(Clone, Copy)]
struct Summand {
    factor: Rational,
    /// ±1, or else not ± a square.
    radicand: i128,
    powers: [u8; 2],
}

/// No term is 0 and no two are alike, so a rational value has no term with a root in it.
#[derive(Clone)]
pub struct Value(Vec<Summand>);

/// (a + √radicand)/c, where a negative c stands for a subtracted root.
#[derive(Clone, Copy)]
pub struct Surd {
    pub a: i128,
    pub radicand: i128,
    pub c: i128,
    /// Whether a factor before the root was brought under it.
    pub has_factor: bool,
}

impl From<i128> for Value {
    fn from(whole: i128) -> Self {
        Self::term(whole.into(), 1, [0, 0])
    }
}

impl Value {
    fn term(factor: Rational, radicand: i128, powers: [u8; 2]) -> Self {
        Self(if *factor.numer() == 0 {
            Vec::new()
        } else {
            vec![Summand {
                factor,
                radicand,
                powers,
            }]
        })
    }

    /// X for 0 and Y for 1.
    pub fn unknown(index: usize) -> Self {
        Self::term(1.into(), 1, if index == 0 { [1, 0] } else { [0, 1] })
    }

    /// The root that is positive, or in the upper half-plane.
    pub fn root_of(radicand: i128) -> Self {
        match exact_root(radicand.abs()) {
            Some(root) => Self::term(root.into(), radicand.signum(), [0, 0]),
            None => Self::term(1.into(), radicand, [0, 0]),
        }
    }

    pub fn rational(&self) -> Option<Rational> {
        match self.0[..] {
            [] => Some(0.into()),
            [
                Summand {
                    factor,
                    radicand: 1,
                    powers: [0, 0],
                },
            ] => Some(factor),
            _ => None,
        }
    }

    pub fn whole(&self) -> Option<i128> {
        self.rational()
            .filter(Ratio::is_integer)
            .map(|whole| *whole.numer())
    }

    pub fn has_unknowns(&self) -> bool {
        self.0.iter().any(|term| term.powers != [0, 0])
    }

    /// The whole coefficients of three monomials, if there is nothing else.
    pub fn coefficients(&self, monomials: [[u8; 2]; 3]) -> Option<[i128; 3]> {
        let mut coefficients = [0; 3];
        for term in &self.0 {
            let index = monomials.iter().position(|&powers| powers == term.powers)?;
            coefficients[index] =
                (term.radicand == 1 && term.factor.is_integer()).then_some(*term.factor.numer())?;
        }
        Some(coefficients)
    }

    /// Over the least denominator, if the value is a rational plus one root.
    pub fn surd(&self) -> Result<Option<Surd>, Fault> {
        let (rational, root) = match self.0[..] {
            _ if self.has_unknowns() => return Ok(None),
            [root] if root.radicand != 1 => (0.into(), root),
            [
                Summand {
                    factor,
                    radicand: 1,
                    ..
                },
                root,
            ]
            | [
                root,
                Summand {
                    factor,
                    radicand: 1,
                    ..
                },
            ] => (factor, root),
            _ => return Ok(None),
        };
        let first = *rational.denom();
        let second = *root.factor.denom();
        let c = product(first / first.gcd(&second), second)? * root.factor.numer().signum();
        let multiple = product(*root.factor.numer(), c / second)?;
        let radicand = product(product(multiple, multiple)?, root.radicand)?;
        Ok(Some(Surd {
            a: product(*rational.numer(), c / first)?,
            radicand,
            c,
            has_factor: multiple != 1,
        }))
    }

    /// The c for which the value is a rational plus √radicand/c, if that c is whole.
    pub fn denominator_for(&self, radicand: i128) -> Option<i128> {
        let root = self.0.iter().find(|term| term.radicand != 1)?;
        Self::root_of(radicand)
            .over(&Self(vec![*root]))
            .ok()?
            .whole()
    }

    pub fn negated(self) -> Self {
        self.negated_where(|_| true)
    }

    pub fn conjugate(self) -> Self {
        self.negated_where(|term| term.radicand < 0)
    }

    fn negated_where(mut self, is_chosen: fn(&Summand) -> bool) -> Self {
        for term in self.0.iter_mut().filter(|term| is_chosen(term)) {
            term.factor = -term.factor;
        }
        self
    }

    pub fn plus(mut self, other: &Self) -> Result<Self, Fault> {
        for &term in &other.0 {
            self.add(term)?;
        }
        Ok(self)
    }

    fn add(&mut self, mut new: Summand) -> Result<(), Fault> {
        for (index, old) in self
            .0
            .iter()
            .enumerate()
            .filter(|(_, old)| old.powers == new.powers)
        {
            let common = old.radicand.gcd(&new.radicand) * old.radicand.signum();
            if let (Some(p), Some(q)) = (
                exact_root(old.radicand / common),
                exact_root(new.radicand / common),
            ) {
                let sum = scaled(old.factor, p)?.checked_add(&scaled(new.factor, q)?);
                new.factor = bounded(sum)?;
                new.radicand = common;
                self.0.remove(index);
                break;
            }
        }
        if *new.factor.numer() != 0 {
            self.0.push(new);
        }
        if self.0.len() > MOST_TERMS {
            Err(Fault::Unsupported("too many unlike terms"))
        } else {
            Ok(())
        }
    }

    pub fn times(&self, other: &Self) -> Result<Self, Fault> {
        let mut sum = Self::from(0);
        for left in &self.0 {
            for right in &other.0 {
                sum.add(left.times(right)?)?;
            }
        }
        Ok(sum)
    }

    pub fn over(&self, divisor: &Self) -> Result<Self, Fault> {
        match divisor.0[..] {
            [] => Err(Fault::Undefined("a division by 0")),
            _ if divisor.has_unknowns() => Err(Fault::Unsupported("a division by a letter")),
            // 1/(q√r) = √r/(qr).
            [
                Summand {
                    factor,
                    radicand,
                    powers,
                },
            ] => {
                let inverse = bounded(factor.recip().checked_mul(&Ratio::new(1, radicand)))?;
                self.times(&Self::term(inverse, radicand, powers))
            }
            // (u + v)(u − v) is rational.
            [u, v] => {
                let conjugate = Self(vec![
                    u,
                    Summand {
                        factor: -v.factor,
                        ..v
                    },
                ]);
                self.times(&conjugate.over(&divisor.times(&conjugate)?)?)
            }
            _ => Err(Fault::Unsupported("a division by a sum of unlike roots")),
        }
    }

    pub fn power(&self, exponent: i128) -> Result<Self, Fault> {
        if self.0.is_empty() && exponent == 0 {
            return Err(Fault::Undefined("0^0"));
        }
        let base = if exponent < 0 {
            Self::from(1).over(self)?
        } else {
            self.clone()
        };
        let is_fraction = base
            .rational()
            .is_some_and(|base| base.numer().abs() < *base.denom());
        let size = exponent.unsigned_abs();
        let mut power = Self::from(1);
        for bit in (0..u128::BITS - size.leading_zeros()).rev() {
            let square = power.times(&power);
            let next = if size >> bit & 1 == 1 {
                square.and_then(|square| square.times(&base))
            } else {
                square
            };
            power = next.map_err(|fault| if is_fraction { Fault::NotWhole } else { fault })?;
        }
        Ok(power)
    }

    /// √D/2 for an even discriminant D, and (1 + √D)/2 for an odd one.
    pub fn ring_generator(discriminant: i128) -> Result<Self, Fault> {
        let parity = discriminant.rem_euclid(2);
        Self::root_of(discriminant)
            .plus(&parity.into())?
            .over(&2.into())
    }

    pub fn fractional_power(&self, exponent: Rational) -> Result<Self, Fault> {
        let root = match *exponent.denom() {
            2 => self.root()?,
            // Mathematica writes (1 + √−3)/2 as (-1)^(1/3).
            3 if self.whole() == Some(-1) => Self::ring_generator(-3)?,
            _ => return Err(Fault::Unsupported("a root that is not a square root")),
        };
        root.power(*exponent.numer())
    }

    pub fn root(&self) -> Result<Self, Fault> {
        let radicand = self.rational().ok_or(Fault::Unsupported(
            "the root of something that is not rational",
        ))?;
        Self::root_of(*radicand.numer()).over(&Self::root_of(*radicand.denom()))
    }

    /// Of this quadratic in X: the root in the upper half-plane, or else the larger.
    pub fn upper_root(&self) -> Result<Self, Fault> {
        let coefficients = self.coefficients([[2, 0], [1, 0], [0, 0]]);
        let coefficients = coefficients.filter(|&[a, ..]| a > 0);
        let [a, b, c] =
            coefficients.ok_or(Fault::Unsupported("a modulus that is not like x^2 + 11"))?;
        let numerator = Self::root_of(discriminant([a, b, c])?).plus(&(-b).into())?;
        numerator.over(&a.into())?.over(&2.into())
    }

    /// With `x` in the place of X.
    pub fn at(&self, x: &Self) -> Result<Self, Fault> {
        let mut sum = Self::from(0);
        for &Summand {
            factor,
            radicand,
            powers: [j, k],
        } in &self.0
        {
            sum = sum.plus(&Self::term(factor, radicand, [0, k]).times(&x.power(j.into())?)?)?;
        }
        Ok(sum)
    }
}

impl Summand {
    fn times(&self, other: &Self) -> Result<Self, Fault> {
        let powers = [
            self.powers[0] + other.powers[0],
            self.powers[1] + other.powers[1],
        ];
        if powers[0].max(powers[1]) > HIGHEST_POWER {
            return Err(Fault::Unsupported("a high power of a letter"));
        }
        // A negative common factor gives √−1·√−1 = −1.
        let sign = if self.radicand < 0 && other.radicand < 0 {
            -1
        } else {
            1
        };
        let common = self.radicand.gcd(&other.radicand) * sign;
        let root = Value::root_of(product(self.radicand / common, other.radicand / common)?).0[0];
        let factor = scaled(bounded(self.factor.checked_mul(&other.factor))?, common)?;
        Ok(Self {
            factor: scaled(factor, *root.factor.numer())?,
            radicand: root.radicand,
            powers,
        })
    }
}

pub fn exact_root(square: i128) -> Option<i128> {
    square.checked_isqrt().filter(|root| root * root == square)
}

pub fn product(left: i128, right: i128) -> Result<i128, Fault> {
    left.checked_mul(right)
        .filter(|product| product.unsigned_abs() <= LARGEST_PART)
        .ok_or(Fault::TooLarge)
}

pub fn difference(left: i128, right: i128) -> Result<i128, Fault> {
    left.checked_sub(right)
        .filter(|difference| difference.unsigned_abs() <= LARGEST_PART)
        .ok_or(Fault::TooLarge)
}

/// B² − 4AC.
pub fn discriminant([a, b, c]: [i128; 3]) -> Result<i128, Fault> {
    let four_ac = product(product(a, c)?, 4)?;
    difference(product(b, b)?, four_ac)
}

fn scaled(value: Rational, multiple: i128) -> Result<Rational, Fault> {
    bounded(value.checked_mul(&multiple.into()))
}

fn bounded(value: Option<Rational>) -> Result<Rational, Fault> {
    value
        .filter(|value| value.numer().unsigned_abs() <= LARGEST_PART)
        .ok_or(Fault::TooLarge)
}
