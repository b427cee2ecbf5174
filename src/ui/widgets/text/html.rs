//! Writing HTML as text.

pub fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}

/// Each of the `attributes` starts with a space.
pub fn element(tag: &str, attributes: &str, contents: &str) -> String {
    ["<", tag, attributes, ">", contents, "</", tag, ">"].concat()
}
