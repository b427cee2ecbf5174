//! The exponent of a power. It may pass 128 bits, as y^(10^100) is only y.

use num_bigint::BigInt;

use super::fault::WordFault;
use super::large::Large;
use crate::text::read::brackets::leading_group;
use crate::text::read::expression::Parser;
use crate::text::read::fault::Fault;
use crate::text::read::numeral;

/// The exponent that `text` starts with, and the rest. As in Sage and PARI, T^2^3 is T^8.
pub fn leading(text: &str) -> Result<(BigInt, &str), WordFault> {
    let rest = after_tower(text).ok_or(WordFault::NoExponent)?;
    // In T^(-1)^2, the 2 could raise either T⁻¹ or −1.
    if leading_group(text).is_some_and(|(_, after)| after.trim_start().starts_with('^')) {
        return Err(WordFault::PowerOfPower);
    }
    let written = text[..text.len() - rest.len()].trim();
    let exponent = integer(written).map_err(|fault| WordFault::number(written, fault))?;
    Ok((exponent, rest))
}

/// What follows -10^18, (10^18 + 1) or 1e18.
fn after_tower(text: &str) -> Option<&str> {
    let unsigned = text.trim_start_matches([' ', '-', '+']);
    let rest = match leading_group(unsigned) {
        Some((_, rest)) => rest,
        None => after_numeral(unsigned)?,
    };
    match rest.trim_start().strip_prefix('^') {
        Some(higher) => after_tower(higher),
        None => Some(rest),
    }
}

fn after_numeral(text: &str) -> Option<&str> {
    let written = numeral::leading(text);
    let rest = &text[written.len()..];
    let after_scale = rest.strip_prefix('e').and_then(after_numeral);
    (!written.is_empty()).then(|| after_scale.unwrap_or(rest))
}

fn integer(text: &str) -> Result<BigInt, Fault> {
    let value: Large = Parser::new(text, None).all()?;
    value.whole().ok_or(Fault::NotWhole)
}
