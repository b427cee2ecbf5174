use modular_orbits::orbits::{Range, count_range};
use modular_orbits::text::export::*;
use serde_json::{Value, json};

use crate::support::list;

fn written(write: impl FnOnce(&mut String) -> Result<(), ExportError>) -> String {
    let mut text = String::new();
    write(&mut text).unwrap();
    text
}

#[test]
fn csv_is_exact() {
    let counts = count_range(Range::new(1, 3).unwrap(), &mut |_| ());
    assert_eq!(
        written(|out| write_table(out, Format::Csv, &counts)),
        "n,t_plus,d,orbits\n1,0,1,2\n2,0,2,2\n3,2,2,4\n"
    );
    assert_eq!(
        written(|out| write_y_orbits(out, Format::Csv, &list(5))),
        "n,y_orbit,a,b,c\n5,1,1,2,3\n5,1,1,3,2\n5,1,2,3,3\n"
    );
    assert!(include_str!("../data/terms.csv").starts_with(&written(|out| write_terms(out, Format::Csv, 11))));
}

#[test]
fn json_has_a_version_and_digits_as_strings() {
    let parsed = |text: String| serde_json::from_str::<Value>(&text).unwrap();
    let row = json!({"n": "3", "y_orbit": "1", "a": "1", "b": "2", "c": "2"});
    assert_eq!(
        parsed(written(|out| write_y_orbits(out, Format::Json, &list(3)))),
        json!({"format": "modular-orbits/y-orbits", "version": 1, "rows": [row]})
    );
    assert_eq!(parsed(written(|out| write_terms(out, Format::Json, 11)))["rows"][4]["running_total"], "9");
    assert_eq!(parsed(written(|out| write_terms(out, Format::Json, 1)))["rows"], json!([]));
}

#[test]
fn the_worked_solution_reaches_the_right_count() {
    let endings = [
        (11, r"= 2 + \tfrac{2}{3}\cdot 9 = 8."),
        (1, r"= 1 + 1 + \tfrac{2}{3}\cdot 0 = 2."),
        (12, r"= 6 + \tfrac{2}{3}\cdot (1 + 2) = 8."),
    ];
    for (n, ending) in endings {
        assert!(written(|out| write_worked_solution(out, n)).contains(ending), "n = {n}");
    }
    assert!(written(|out| write_worked_solution(out, 11)).contains(r"29 - 2\cdot 10 = 9"));
}

#[test]
fn too_long_a_file_is_refused_before_anything_is_written() {
    let mut text = String::new();
    assert_eq!(
        write_terms(&mut text, Format::Latex, 10_003),
        Err(ExportError::TooManyRows { rows: 5001, limit: 5000 })
    );
    assert!(write_worked_solution(&mut text, 201).is_err());
    assert_eq!(text, "");
}
