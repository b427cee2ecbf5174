//! The tab's `sessionStorage`. A sandboxed frame has none, and the page then does without.

use web_sys::Storage;

use super::browser::window;

fn storage() -> Option<Storage> {
    window().session_storage().ok()?
}

/// Every key with its value.
pub fn stored() -> Vec<(String, String)> {
    let Some(storage) = storage() else {
        return Vec::new();
    };
    let entry = |index| {
        let key = storage.key(index).ok()??;
        let value = storage.get_item(&key).ok()??;
        Some((key, value))
    };
    (0..storage.length().unwrap_or(0))
        .filter_map(entry)
        .collect()
}

pub fn store(key: &str, value: &str) {
    if let Some(storage) = storage() {
        drop(storage.set_item(key, value));
    }
}
