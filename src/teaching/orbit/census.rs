//! What Picture says of the points that it draws.

use crate::text::write::grouped;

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

    /// As prose. `None` if nothing is.
    pub fn what_is_left_out(self) -> Option<String> {
        let shares = [(self.points, "points of $A^+$"), (self.pairs, "pairs")];
        let said = |(share, things): (Share, &str)| {
            let [drawn, total] = [share.drawn, share.total].map(grouped);
            (!share.is_whole()).then(|| format!("{drawn} of the {total} {things}"))
        };
        let parts: Vec<String> = shares.into_iter().filter_map(said).collect();
        self.is_sample()
            .then(|| format!("A sample is drawn: {}.", parts.join(", and ")))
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
        assert_eq!(census([9, 9], [1, 1]).what_is_left_out(), None);
        let said = |points, pairs| census(points, pairs).what_is_left_out().unwrap();
        assert!(said([30, 90], [1, 1]).ends_with("30 of the 90 points of $A^+$."));
        assert!(said([9, 9], [200, 360]).ends_with(": 200 of the 360 pairs."));
    }
}
