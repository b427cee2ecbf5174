use super::*;
use crate::orbits::{YOrbitList, count};

fn solution(n: u64) -> Solution {
    Solution::new(count(n).unwrap(), 1, MOST_TERMS).unwrap()
}

fn boxes(n: u64) -> Vec<String> {
    let parts = counting_parts(&solution(n), Secrecy::Nothing);
    let boxes = parts.into_iter().flat_map(|part| part.boxes);
    boxes.map(|(_, answer)| answer).collect()
}

#[test]
fn each_part_of_the_answer_has_a_box() {
    assert_eq!(boxes(11), ["9", "3", "2", "6", "2", "8"]);
    assert_eq!(boxes(26), ["12", "4", "4", "8", "4", "12"]);
}

#[test]
fn the_key_names_each_product_or_says_how_many_it_leaves_out() {
    for n in [11, 58, 479, 5039, 1_000_003, 963_761_198_399] {
        for solved in solution(n).terms {
            let [.., products] = term_cells(n, &solved);
            let more = products.split_once("; and ").map_or(0, |(_, more)| {
                let digits = more.replace(|sign: char| !sign.is_ascii_digit(), "");
                digits.parse().unwrap()
            });
            let named = products.matches('×').count() as u64;
            assert_eq!(named + more, solved.term.value(), "n = {n}");
        }
    }
    assert!(listed_pairs(720).ends_with("and 9 more pairs"));
}

#[test]
fn a_sheet_asks_for_the_first_triangles_of_the_list_and_a_whole_sheet_for_all() {
    for n in 1..300 {
        let solution = solution(n);
        let list = YOrbitList::new(n, &mut |_| ()).unwrap();
        let asked = asked_triangles(&solution);
        let blanks = TriangleSpace::for_n(n).triangles;
        assert_eq!(asked, Vec::from_iter(list.iter().take(blanks)), "n = {n}");
        assert!(!solution.is_whole() || list.len() < blanks, "n = {n}");
    }
}

#[test]
fn the_terms_that_do_not_fit_are_added_up_unless_the_student_is_practising() {
    let task = |n, secrecy| counting_parts(&solution(n), secrecy)[0].task.clone();
    assert!(!task(27, Secrecy::Nothing).contains("later terms"));
    assert!(task(58, Secrecy::Nothing).ends_with("add up to 0."));
    assert!(task(29, Secrecy::Nothing).ends_with("add up to 1."));
    assert!(!task(29, Secrecy::All).contains("add up"));
}

#[test]
fn each_sheet_has_its_own_walk_whatever_the_size_of_the_set() {
    let solutions = [1, 3, 11, 58].map(solution);
    let starts = |how_many| -> Vec<Signature> {
        let sheets = sheets(&solutions, how_many);
        sheets.iter().map(|sheet| sheet.start).collect()
    };
    let all = starts(MOST_SHEETS as usize);
    assert!((1..all.len()).all(|index| !all[..index].contains(&all[index])));
    assert_eq!(starts(7), all[..7]);
    // A teacher may print the key long after the sheets.
    assert_eq!(
        [2, 6].map(|index| all[index].entries()),
        [[27, 37, 20], [17, 15, 20]]
    );
}
