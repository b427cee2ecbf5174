//! The browser: keys, clipboard, downloads, history and workers.

pub mod browser;
pub mod busy;
pub mod card;
pub mod copying;
pub mod delay;
pub mod drawing;
pub mod fit;
pub mod full_screen;
pub mod history;
pub mod jobs;
pub mod keys;
pub mod listeners;
pub mod memory;
pub mod motion;
mod optional;
pub mod pinch;
pub mod policy;
pub mod printing;
pub mod scrolling;
pub mod size;
pub mod storage;
pub mod theme;
pub mod wake_lock;
