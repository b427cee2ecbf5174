//! What Picture says of the points that it draws.

use crate::text::write::{counted, grouped};

const TRIANGLE: &str = "The triangle with corners $0$, $1$ and $∞$";

/// How many of something are drawn, and how many there are.
#[derive(Clone, Copy)]
pub struct Share {
    pub drawn: u64,
    pub total: u64,
}

impl Share {
    fn is_whole(self) -> bool {
        self.drawn == self.total
    }
}

#[derive(Clone, Copy)]
pub struct Census {
    /// The points of A⁺.
    pub points: Share,
    pub pairs: Share,
}

impl Census {
    /// Whether some orbits are left out.
    pub fn is_sample(self) -> bool {
        !(self.points.is_whole() && self.pairs.is_whole())
    }

    pub fn sentence(self) -> String {
        let drawn = grouped(self.points.drawn);
        let mut sentence = match self.points.total {
            0 => format!("{TRIANGLE} holds no point: the set $A^+$ is empty"),
            total => format!(
                "{TRIANGLE} holds the {} that Count lists, the set $A^+$",
                counted(total, "point")
            ),
        };
        if !self.points.is_whole() {
            sentence += &format!(". An even sample of {drawn} is drawn");
        }
        if !self.pairs.is_whole() {
            let [drawn, total] = [self.pairs.drawn, self.pairs.total].map(grouped);
            sentence += &format!(". On its edge, {drawn} of the {total} pairs are drawn");
        }
        sentence + "."
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn census(points: [u64; 2], pairs: [u64; 2]) -> Census {
        let [points, pairs] = [points, pairs].map(|[drawn, total]| Share { drawn, total });
        Census { points, pairs }
    }

    #[test]
    fn whatever_is_left_out_is_said() {
        let whole = census([9, 9], [1, 1]);
        assert!(
            whole
                .sentence()
                .ends_with("the 9 points that Count lists, the set $A^+$.")
        );
        assert!(!whole.is_sample());
        let some_points = census([30, 90], [1, 1]);
        assert!(some_points.is_sample() && some_points.sentence().contains("sample of 30"));
        let some_pairs = census([9, 9], [200, 360]);
        assert!(some_pairs.is_sample() && some_pairs.sentence().contains("200 of the 360"));
    }
}
