//! What is done to any text before it is read.

use super::characters;
use super::refusal::Refusal;
use crate::orbits::limits::MAX_TYPED_CHARS;

/// Checks the length, folds the characters, and drops a leading "n =" or the like.
pub fn prepare<T>(typed: &str, names: &[&str]) -> Result<String, Refusal<T>> {
    if typed.chars().nth(MAX_TYPED_CHARS).is_some() {
        return Err(Refusal::new(format!(
            "That is too long: the limit is {MAX_TYPED_CHARS} characters."
        )));
    }
    if characters::has_raised_superscript(typed) {
        return Err(Refusal::new(format!(
            "“{}” has a power of a power. Use brackets to say what is raised.",
            typed.trim()
        )));
    }
    let text = characters::fold(typed);
    let value = match text.split_once('=') {
        Some((name, value)) if name.trim().is_empty() || names.contains(&name.trim()) => value,
        _ => &text,
    };
    Ok(value.trim().to_owned())
}
