//! What comes back when text is not accepted.

/// Why text was not accepted.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Refusal<T> {
    /// The cause, for a reader. It may quote what was typed, so show it as plain text.
    pub message: String,
    /// Values that may have been meant.
    pub offers: Vec<T>,
}

impl<T> Refusal<T> {
    pub(crate) fn new(message: String) -> Self {
        Self {
            message,
            offers: Vec::new(),
        }
    }

    /// The readers work on respelled text. Each quotation from it is put back as it was `typed`,
    /// and if one cannot be, the refusal says `otherwise`.
    pub(super) fn quoting(self, typed: &str, otherwise: impl FnOnce() -> String) -> Self {
        let message = as_typed(&self.message, typed.trim()).unwrap_or_else(otherwise);
        Self { message, ..self }
    }

    pub(super) fn offering(self, offers: impl IntoIterator<Item = T>) -> Self {
        Self {
            offers: offers.into_iter().collect(),
            ..self
        }
    }
}

fn as_typed(message: &str, typed: &str) -> Option<String> {
    let Some((before, rest)) = message.split_once('“') else {
        return Some(message.to_owned());
    };
    let (quoted, after) = match rest
        .strip_prefix(typed)
        .and_then(|rest| rest.strip_prefix('”'))
    {
        Some(after) => (typed, after),
        None => rest.split_once('”')?,
    };
    let start = typed
        .to_ascii_lowercase()
        .rfind(&quoted.to_ascii_lowercase())?;
    let original = &typed[start..start + quoted.len()];
    Some(format!("{before}“{original}”{}", as_typed(after, typed)?))
}
