//! Turning the movements of a mouse, fingers and keys into pans and zooms.

use std::collections::HashMap;

use crate::geometry::Point;
use crate::geometry::plane::camera::{Camera, Viewport};
use crate::ui::state::keys::{Command, command_for, of_picture};

pub const ZOOM_STEP: f64 = 1.5;
/// In pixels: how far a press may slip and still be a click, and how far a key pans.
const SLIP: f64 = 5.0;
const KEY_PAN: f64 = 48.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gesture {
    /// Brings what is at the pixel `from` to `to`, and magnifies about it.
    Move {
        from: Point,
        to: Point,
        factor: f64,
    },
    Reset,
}

impl Gesture {
    pub fn zoom(at: Point, factor: f64) -> Self {
        Self::Move {
            from: at,
            to: at,
            factor,
        }
    }

    /// `scrolled` is in pixels, of which a mouse's notch has about 100.
    pub fn of_wheel(at: Point, scrolled: f64) -> Self {
        let notches = (scrolled / 100.0).clamp(-1.0, 1.0);
        Self::zoom(at, 1.0 - notches / 5.0)
    }

    pub fn of_key(key: &str, middle: Point) -> Option<Self> {
        let pan = |right: f64, down: f64| Self::Move {
            from: middle.shifted(right, down),
            to: middle,
            factor: 1.0,
        };
        Some(match command_for(key, of_picture())? {
            Command::Pan { right, down } => pan(KEY_PAN * right, KEY_PAN * down),
            Command::Zoom { is_in: true } => Self::zoom(middle, ZOOM_STEP),
            Command::Zoom { is_in: false } => Self::zoom(middle, 1.0 / ZOOM_STEP),
            Command::ResetView => Self::Reset,
            _ => return None,
        })
    }

    /// The camera after this gesture is made on `view`.
    pub fn applied_to(self, view: &Viewport) -> Camera {
        match self {
            Self::Move { from, to, factor } => view.moved(from, to, factor),
            Self::Reset => Camera::default(),
        }
    }
}

/// The mouse or the fingers that are pressed on a picture.
#[derive(Default)]
pub struct Pointers {
    /// Where each was last seen, by its id.
    pressed: HashMap<i32, Point>,
    is_dragging: bool,
}

impl Pointers {
    /// `is_first` forgets any earlier pointers, whose release may have happened out of the picture.
    pub fn press(&mut self, id: i32, at: Point, is_first: bool) {
        if is_first {
            self.pressed.clear();
        }
        self.pressed.insert(id, at);
        self.is_dragging = self.is_pinching();
    }

    pub fn release(&mut self, id: i32) {
        self.pressed.remove(&id);
    }

    pub fn is_pinching(&self) -> bool {
        self.pressed.len() > 1
    }

    /// Whether the last press became a drag, and so is no click. Asking resets it.
    pub fn take_was_drag(&mut self) -> bool {
        std::mem::take(&mut self.is_dragging)
    }

    /// `None` until a drag has begun. One finger that sets off up or down begins none, because
    /// that swipe scrolls the page.
    pub fn drag(&mut self, id: i32, to: Point, is_finger: bool) -> Option<Gesture> {
        let from = *self.pressed.get(&id)?;
        let scrolls = is_finger && (to.y - from.y).abs() >= (to.x - from.x).abs();
        self.is_dragging |= from.distance(to) > SLIP && !scrolls;
        if !self.is_dragging {
            return None;
        }
        let (old_middle, old_spread) = self.middle_and_spread()?;
        self.pressed.insert(id, to);
        let (middle, spread) = self.middle_and_spread()?;
        Some(Gesture::Move {
            from: old_middle,
            to: middle,
            factor: spread / old_spread,
        })
    }

    /// The middle of two pointers, and how far apart they are: at least 1.
    fn middle_and_spread(&self) -> Option<(Point, f64)> {
        let mut places = self.pressed.values().copied();
        let first = places.next()?;
        let second = places.next().unwrap_or(first);
        Some((first.towards(second, 0.5), first.distance(second).max(1.0)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const START: Point = Point::new(100.0, 100.0);

    fn pressed() -> Pointers {
        let mut pointers = Pointers::default();
        pointers.press(1, START, true);
        pointers
    }

    #[test]
    fn a_slip_is_still_a_click_and_a_drag_is_not() {
        let mut pointers = pressed();
        assert_eq!(pointers.drag(1, START.shifted(3.0, 0.0), false), None);
        assert!(!pointers.take_was_drag());
        let to = START.shifted(0.0, 20.0);
        assert_eq!(
            pointers.drag(1, to, false),
            Some(Gesture::Move {
                from: START,
                to,
                factor: 1.0
            })
        );
        assert!(pointers.take_was_drag());
    }

    #[test]
    fn one_finger_pans_only_if_it_sets_off_sideways() {
        assert_eq!(pressed().drag(1, START.shifted(4.0, 30.0), true), None);
        let mut pointers = pressed();
        assert!(pointers.drag(1, START.shifted(30.0, 4.0), true).is_some());
        assert!(pointers.drag(1, START.shifted(30.0, 60.0), true).is_some());
    }

    #[test]
    fn two_fingers_zoom_about_their_middle() {
        let mut pointers = pressed();
        pointers.press(2, START.shifted(0.0, 40.0), false);
        let pinch = Gesture::Move {
            from: START.shifted(0.0, 20.0),
            to: START.shifted(0.0, 40.0),
            factor: 2.0,
        };
        assert_eq!(
            pointers.drag(2, START.shifted(0.0, 80.0), true),
            Some(pinch)
        );
    }
}
