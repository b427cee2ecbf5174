//! Which colour an orbit has, the same in every view and file. The colours are in `theme.css`.

use crate::orbits::ZeroPair;

pub const COLOURS: usize = 8;

/// For the y-orbit at `index` in the list.
pub fn of_y_orbit(index: usize) -> usize {
    index % COLOURS
}

/// Pairs take colours from the far end, so that a small n has no colour twice.
pub fn of_pair_at(index: usize) -> usize {
    COLOURS - 1 - index % COLOURS
}

pub fn of_pair(pairs: &[ZeroPair], pair: ZeroPair) -> usize {
    of_pair_at(pairs.partition_point(|&other| other < pair))
}

#[cfg(test)]
mod tests {
    use super::COLOURS;

    type Matrix = [[f64; 3]; 3];

    /// Full colour vision, deuteranopia and protanopia, on linear RGB. From Machado, Oliveira and
    /// Fernandes, "A physiologically-based model for simulation of color vision deficiency", 2009.
    const VISIONS: [Matrix; 3] = [
        [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]],
        [
            [0.3673, 0.8606, -0.2280],
            [0.2801, 0.6725, 0.0474],
            [-0.0118, 0.0429, 0.9689],
        ],
        [
            [0.1523, 1.0526, -0.2049],
            [0.1145, 0.7863, 0.0992],
            [-0.0039, -0.0481, 1.0520],
        ],
    ];
    /// From linear RGB to XYZ, as shares of white.
    const TO_XYZ: Matrix = [
        [0.4339, 0.3762, 0.1899],
        [0.2126, 0.7152, 0.0722],
        [0.0177, 0.1095, 0.8728],
    ];

    fn times(matrix: Matrix, colour: [f64; 3]) -> [f64; 3] {
        matrix.map(|row| {
            (0..3)
                .map(|part| row[part] * colour[part])
                .sum::<f64>()
                .clamp(0.0, 1.0)
        })
    }

    fn lab(digits: &str, vision: Matrix) -> [f64; 3] {
        let [_, rgb @ ..] = u32::from_str_radix(digits, 16).unwrap().to_be_bytes();
        let linear = rgb.map(|part| ((f64::from(part) / 255.0 + 0.055) / 1.055).powf(2.4));
        let [x, y, z] = times(TO_XYZ, times(vision, linear)).map(f64::cbrt);
        [116.0 * y - 16.0, 500.0 * (x - y), 200.0 * (y - z)]
    }

    #[test]
    fn any_two_orbits_differ_clearly_with_or_without_red_green_blindness() {
        let styles = include_str!("../../../static/css/theme.css").lines();
        let colours: Vec<&str> = styles
            .filter_map(|line| {
                line.trim()
                    .strip_prefix("--c")?
                    .get(1..)?
                    .strip_prefix(": #")?
                    .get(..6)
            })
            .collect();
        assert_eq!(colours.len(), 2 * COLOURS);
        for (theme, vision) in colours
            .chunks(COLOURS)
            .flat_map(|theme| VISIONS.map(|vision| (theme, vision)))
        {
            for (place, one) in theme.iter().enumerate() {
                for other in &theme[..place] {
                    let [one_lab, other_lab] = [one, other].map(|digits| lab(digits, vision));
                    let squared: f64 = (0..3)
                        .map(|part| (one_lab[part] - other_lab[part]).powi(2))
                        .sum();
                    assert!(squared.sqrt() > 20.0, "{one} and {other}");
                }
            }
        }
    }
}
