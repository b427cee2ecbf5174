//! The colours of a file. They are the light theme's, whatever is on screen.

use crate::geometry::drawing::diagram::{Ink, Paint, Stroke};
use crate::geometry::drawing::palette::COLOURS;

const ORBIT_COLOURS: [u32; COLOURS] = [
    0x0555C7, 0x923F0E, 0x00A574, 0x844082, 0xC48300, 0x2C99D6, 0x503B38, 0x491CF3,
];

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Colour {
    /// What TikZ calls it.
    pub name: String,
    rgb: u32,
}

impl Colour {
    pub fn of(ink: Ink) -> Self {
        let (name, rgb) = match ink {
            Ink::Text => ("ink", 0x1F2328),
            Ink::Faint => ("faint", 0x585D66),
            Ink::Card => ("card", 0xFFFFFF),
            Ink::Line => ("line", 0x8B8E94),
            Ink::Rule => ("rule", 0xE0DDD4),
            Ink::Accent => ("accent", 0x1D4F91),
            Ink::Wash => ("wash", 0xEDF2FA),
            Ink::Faded => ("faded", 0xC2C5CB),
            Ink::Domain => ("domain", 0xFDF6DF),
            Ink::DomainOnWash => ("domain-on-wash", 0xEFEDDD),
            Ink::DomainEdge => ("domain-edge", 0x856404),
            Ink::Orbit(index) => (
                &*format!("orbit{}", index % COLOURS),
                ORBIT_COLOURS[index % COLOURS],
            ),
        };
        let name = name.to_owned();
        Self { name, rgb }
    }

    /// For text, and for a fill under text. An orbit's colour is a fifth darker, as in `theme.css`.
    pub fn deep(ink: Ink) -> Self {
        let colour = Self::of(ink);
        if !matches!(ink, Ink::Orbit(_)) {
            return colour;
        }
        let darkened = colour.rgb.to_be_bytes().map(|part| part - part / 5);
        Self {
            name: colour.name + "deep",
            rgb: u32::from_be_bytes(darkened),
        }
    }

    /// What a stroke is drawn in. A tint is a fifth of its ink, on white.
    pub fn of_stroke(stroke: &Stroke) -> Self {
        let colour = Self::of(stroke.ink);
        if stroke.paint != Paint::Tint {
            return colour;
        }
        let [_, red, green, blue] = colour.rgb.to_be_bytes().map(|part| 255 - (255 - part) / 5);
        Self {
            name: colour.name + "tint",
            rgb: u32::from_be_bytes([0, red, green, blue]),
        }
    }

    /// Six hexadecimal digits.
    pub fn digits(&self) -> String {
        format!("{:06X}", self.rgb)
    }
}
