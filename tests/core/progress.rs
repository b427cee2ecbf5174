//! What long jobs report as they go.

use modular_orbits::arith::Progress;
use modular_orbits::forms::class_number;
use modular_orbits::orbits::*;

fn reports_of<T>(job: impl FnOnce(Progress) -> T) -> Vec<f64> {
    let mut reports = Vec::new();
    job(&mut |done| reports.push(done));
    assert!(!reports.is_empty());
    assert!(
        reports.iter().all(|done| (0.0..=1.0).contains(done)),
        "{reports:?}"
    );
    reports
}

#[test]
fn progress_rises_from_0_towards_1() {
    let range = Range::new(1, 330_000).unwrap();
    for reports in [
        reports_of(|progress| count_with_progress(10_u64.pow(12) + 1, progress).unwrap()),
        reports_of(|progress| sum_of_terms(100_000, progress).unwrap()),
        reports_of(|progress| count_range(range, progress)),
    ] {
        assert!(reports.is_sorted() && reports[0] < 0.01, "{reports:?}");
        assert!(reports[reports.len() - 1] >= 0.8, "{reports:?}");
    }
}

#[test]
fn factoring_has_half_the_progress_of_a_class_number_and_a_fifth_of_the_layers() {
    let n: u128 = 999_999_999_989 * 999_999_999_961;
    let of_class_number = reports_of(|progress| class_number(-4 * n as i128, progress).unwrap());
    let of_layers = reports_of(|progress| {
        assert_eq!(layers(n, progress).unwrap().assuming_grh().d(), 4);
    });
    assert!(0.0 < of_layers[0] && of_layers[0] < 0.2, "{of_layers:?}");
    assert!((2.0 * of_class_number[0] - 5.0 * of_layers[0]).abs() < 1e-9);
}

#[test]
fn counting_has_the_other_four_fifths_of_the_layers() {
    // Square-free, and with primes so small that factoring reports nothing.
    let n = 10_u64.pow(12) + 1;
    let of_count = reports_of(|progress| count_with_progress(n, progress).unwrap());
    let of_layers = reports_of(|progress| layers(n.into(), progress).unwrap());
    assert_eq!(of_layers.len(), of_count.len());
    for (counted, done) in of_count.iter().zip(of_layers) {
        assert!((0.2 + 0.8 * counted - done).abs() < 1e-9);
    }
}

#[test]
fn the_search_for_a_class_number_has_the_second_half_of_its_progress() {
    // A prime, so factoring reports nothing, and one of the few whose search is long enough to.
    let size = 10_i128.pow(24) - 1601;
    let reports = reports_of(|progress| class_number(-size, progress).unwrap());
    assert!(reports.iter().all(|&done| 0.5 < done && done < 1.0));
}
