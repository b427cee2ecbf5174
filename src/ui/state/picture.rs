//! Picture's part of the address.

use super::fragment::{Reader, Writer};
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Place {
    pub disk: bool,
    /// Whether the fundamental domain is shown.
    pub domain: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    SetDisk(bool),
    ShowDomain(bool),
}

impl Place {
    pub(super) fn read(keys: &mut Reader) -> Self {
        Self {
            disk: keys.flag("disk"),
            domain: keys.flag("domain"),
        }
    }

    pub(super) fn write(self, keys: &mut Writer) {
        keys.flag("disk", self.disk);
        keys.flag("domain", self.domain);
    }

    pub(super) fn apply(&mut self, action: Action) {
        match action {
            Action::SetDisk(disk) => self.disk = disk,
            Action::ShowDomain(shows) => self.domain = shows,
        }
    }
}
