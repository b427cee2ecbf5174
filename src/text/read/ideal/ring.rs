//! The rings of Q(√−n) that hold √−n, and their ideals.
//!
//! The ring of layer f is Z\[θ\], where θ = ε/2 + √−n/f and ε is 0 or 1, as its discriminant −4n/f²
//! is even or odd. The ideal \[A, B + θ\] stands for the element (B + θ)/A.

use num_integer::Integer;

use crate::orbits::Radicand;
use crate::text::numbers::grouped;
use crate::text::read::fault::Fault;
use crate::text::read::value::{Rational, Value, difference, product};

/// x + yθ.
#[derive(Clone, Copy)]
pub struct Member {
    x: i128,
    y: i128,
}

/// Some generators' ideal, with any whole factor taken out: \[norm, offset + θ\].
#[derive(Clone, Copy)]
pub struct Basis {
    pub factor: i128,
    pub norm: i128,
    pub offset: i128,
    /// Whether the generators were these two already, up to their signs.
    pub is_as_typed: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Ring {
    n: i128,
    layer: i128,
}

impl Ring {
    /// Z\[√−n\].
    pub fn of_root(n: u64) -> Self {
        Self {
            n: n.into(),
            layer: 1,
        }
    }

    /// All the integers of the field.
    pub fn largest(radicand: &Radicand) -> Self {
        let n = i128::from(radicand.n());
        let primes = radicand.factors().prime_powers().iter();
        let root: u128 = primes.map(|&(prime, power)| prime.pow(power / 2)).product();
        let root = root as i128;
        let has_halves = n / (root * root) % 4 == 3;
        Self {
            n,
            layer: if has_halves { 2 * root } else { root },
        }
    }

    /// The least ring within this one that holds √−n and these members of this one.
    pub fn least_holding(self, members: &[Member]) -> Self {
        let index = members.iter().fold(self.layer, |gcd, one| gcd.gcd(&one.y));
        Self {
            layer: self.layer / index,
            ..self
        }
    }

    /// Z\[`theta`\], if that lies within this ring and holds √−n.
    pub fn generated_by(self, theta: Value) -> Option<Self> {
        let (members, multiplier) = self.members(&[theta]).ok()??;
        let index = members[0].y;
        let is_such_a_ring = multiplier == 1 && self.layer.checked_rem(index) == Some(0);
        is_such_a_ring.then(|| self.least_holding(&members))
    }

    fn discriminant(self) -> i128 {
        -4 * self.n / (self.layer * self.layer)
    }

    /// ε.
    fn parity(self) -> i128 {
        self.discriminant().rem_euclid(2)
    }

    /// θ, in words.
    pub fn generator(self) -> String {
        match self.parity() {
            0 => format!("√{}", grouped(self.discriminant() / 4)),
            _ => format!("(1 + √{})/2", grouped(self.discriminant())),
        }
    }

    /// `offset` + θ, in words.
    pub fn written(self, offset: i128) -> String {
        match self.parity() {
            _ if offset == 0 => self.generator(),
            0 => format!("{} + {}", grouped(offset), self.generator()),
            _ => format!(
                "({} + √{})/2",
                grouped(2 * offset + 1),
                grouped(self.discriminant())
            ),
        }
    }

    /// The a and c of the element that stands for this ideal.
    pub fn element_of(self, basis: Basis) -> Result<(i128, i128), Fault> {
        let whole_part = product(basis.offset, self.layer)?;
        let a = whole_part + self.parity() * self.layer / 2;
        Ok((a, product(basis.norm, self.layer)?))
    }

    /// The least whole multiple of all the `values` that lies in this ring, and that multiplier.
    /// `None` if one of them is not in the field.
    pub fn members(self, values: &[Value]) -> Result<Option<(Vec<Member>, i128)>, Fault> {
        let mut coordinates = Vec::new();
        let mut multiplier = 1_i128;
        for value in values {
            let Some(pair) = self.coordinates(value)? else {
                return Ok(None);
            };
            for denominator in pair.map(|coordinate| *coordinate.denom()) {
                multiplier = product(multiplier / multiplier.gcd(&denominator), denominator)?;
            }
            coordinates.push(pair);
        }
        let cleared = |ratio: Rational| product(*ratio.numer(), multiplier / ratio.denom());
        let mut members = Vec::new();
        for [x, y] in coordinates {
            members.push(Member {
                x: cleared(x)?,
                y: cleared(y)?,
            });
        }
        Ok(Some((members, multiplier)))
    }

    /// The rational x and y with `value` = x + yθ.
    fn coordinates(self, value: &Value) -> Result<Option<[Rational; 2]>, Fault> {
        let root = Value::root_of(self.discriminant());
        let theta = Value::ring_generator(self.discriminant())?;
        let conjugate = value.clone().conjugate();
        let y = conjugate.negated().plus(value)?.over(&root)?;
        let x = y.times(&theta)?.negated().plus(value)?;
        Ok(x.rational().zip(y.rational()).map(Into::into))
    }

    /// `None` if every generator is 0.
    pub fn basis(self, generators: &[Member]) -> Result<Option<Basis>, Fault> {
        let factor = generators
            .iter()
            .fold(0, |gcd: i128, one| gcd.gcd(&one.x).gcd(&one.y));
        if factor == 0 {
            return Ok(None);
        }
        let divided = generators.iter().map(|one| Member {
            x: one.x / factor,
            y: one.y / factor,
        });
        let generators: Vec<Member> = divided.collect();
        let mut spanning = generators.clone();
        for &generator in &generators {
            spanning.push(self.times_theta(generator)?);
        }
        let norm = index_of(&spanning)?;
        let typed_offset = generators.iter().find(|one| one.y.abs() == 1);
        let has_norm = generators
            .iter()
            .any(|one| one.y == 0 && one.x.abs() == norm);
        let is_as_typed =
            factor == 1 && generators.len() == 2 && has_norm && typed_offset.is_some();
        let offset = match typed_offset {
            Some(typed) if is_as_typed => typed.x * typed.y,
            _ => least_offset(&spanning, norm)?,
        };
        Ok(Some(Basis {
            factor,
            norm,
            offset,
            is_as_typed,
        }))
    }

    /// θ² = εθ − (ε − D)/4.
    fn times_theta(self, Member { x, y }: Member) -> Result<Member, Fault> {
        Ok(Member {
            x: product(y, (self.discriminant() - self.parity()) / 4)?,
            y: difference(x, -self.parity() * y)?,
        })
    }
}

/// The index in the ring of the lattice that these span: the gcd of their 2 × 2 determinants.
fn index_of(spanning: &[Member]) -> Result<i128, Fault> {
    let mut index = 0_i128;
    for (place, one) in spanning.iter().enumerate() {
        for other in &spanning[..place] {
            let determinant = difference(product(one.x, other.y)?, product(one.y, other.x)?)?;
            index = index.gcd(&determinant);
        }
    }
    Ok(index)
}

/// The B nearest 0 with B + θ in the lattice, by Euclid's algorithm on the multiples of θ. The
/// lattice holds `norm` and `norm`·θ, so both coordinates count only modulo `norm`.
fn least_offset(spanning: &[Member], norm: i128) -> Result<i128, Fault> {
    let mut pivot = Member { x: 0, y: norm };
    for member in spanning {
        let mut next = Member {
            x: member.x.rem_euclid(norm),
            y: member.y.rem_euclid(norm),
        };
        while next.y != 0 {
            let quotient = pivot.y / next.y;
            let remainder = Member {
                x: (pivot.x - product(quotient, next.x)?).rem_euclid(norm),
                y: pivot.y % next.y,
            };
            pivot = next;
            next = remainder;
        }
    }
    Ok(if pivot.x > norm / 2 {
        pivot.x - norm
    } else {
        pivot.x
    })
}
