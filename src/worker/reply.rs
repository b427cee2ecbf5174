//! What a worker says.

use serde::{Deserialize, Serialize};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply<'a> {
    /// Thousandths done.
    Progress(u16),
    /// The next piece of an export.
    Part(&'a str),
    /// Final: the encoded answer.
    Done(&'a [u8]),
    /// Final: why there is none.
    Refused(&'a str),
}
