//! Who is looking, and so whether the answers for this n may be shown.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Audience {
    Reading,
    /// A room that has ten minutes for the lesson.
    Talk,
    /// A student who is still working this n out.
    Practising,
}

/// What is kept back of this n's answers. The root applies it, so no view or card is given a
/// secret.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Secrecy {
    Nothing,
    /// A room is guessing: the totals are secret, and each signature of A⁺ whose a is this or more.
    From(u64),
    /// A student is practising: so are all of A⁺, and the divisors of n.
    All,
}

impl Secrecy {
    /// `totals`, unless they are secret.
    pub fn allowed<T>(self, totals: T) -> Option<T> {
        (self == Self::Nothing).then_some(totals)
    }
}
