use super::*;
use crate::ui::state::State;
use crate::ui::state::tests::{opened, shown};

#[test]
fn old_links_open_the_lesson_at_the_matching_place() {
    for (old, href) in [
        (
            "#view=present&n=11&i=3",
            "#view=lesson&n=11&i=3&chapter=terms&slide=term-3",
        ),
        (
            "#view=present&n=2026&i=700",
            "#view=lesson&n=2026&i=700&chapter=terms&slide=term-700&term=700",
        ),
        ("#view=present&n=1", "#view=lesson&n=1&chapter=terms"),
        ("?VIEW=Present&n=1", "#view=lesson&n=1&chapter=terms"),
        (
            "#view=picture&n=11&tour=1",
            "#view=lesson&n=11&back=picture",
        ),
        ("#tour=3", "#view=lesson&n=11&chapter=triangles"),
        ("#tour=7", "#view=lesson&n=11&chapter=terms&slide=term-3"),
        (
            "#view=lesson&slide=disk-turned",
            "#view=lesson&n=11&chapter=triangles&slide=disk",
        ),
    ] {
        let state = State::opened_at(old.to_owned());
        assert_eq!((state.address.href().as_str(), state.problem), (href, None));
    }
}

#[test]
fn a_student_who_is_practising_gets_the_question_of_a_presented_term() {
    let state = State::opened_at("#view=present&n=2026&i=700&practice=1".to_owned());
    assert_eq!(shown(&state), "ask-700");
}

#[test]
fn an_address_of_today_is_left_alone_and_a_bad_old_value_is_reported() {
    let today = "?n=5#view=lesson&amp;slide=rings).";
    assert_eq!(migrated(today), (today.to_owned(), None));
    let problem = State::opened_at("#tour=9".to_owned()).problem;
    assert!(problem.unwrap().message.contains("goes up to 8"));
}

#[test]
fn each_released_step_opens_the_slide_that_shows_the_same_thing() {
    let opening = "sort bound ask-1 term-1 ask-2 term-2 ask-3 term-3 ask-4 term-4";
    for (keys, expected) in [
        ("n=11", "numbers group group"),
        ("n=11&chapter=moves", "signature x x y triangle orbit orbit"),
        (
            "n=11&chapter=descent",
            "start flip-1 turn-2 flip-3 turn-4 flip-5 base",
        ),
        (
            "n=58&chapter=descent",
            "start flip-1 turn-2 flip-3 turn-4 base",
        ),
        ("n=58&chapter=tree", "one-base way-out outwards rings"),
        ("n=12&chapter=triangles", "disk disk threes"),
        ("n=58&chapter=triangles", "region region"),
        ("n=11&chapter=mirrors", "mirror doubled"),
        ("n=4&chapter=pairs", "pairs mirrored-pairs theorem-1"),
        ("n=1&chapter=terms", "bound bound"),
        (
            "n=26&chapter=terms",
            &format!("{opening} ask-5 term-5 ask-6 term-6"),
        ),
        (
            "n=2026&chapter=terms&term=700",
            &format!("{opening} so-on so-on ask-700 term-700"),
        ),
        (
            "n=2026&chapter=terms&term=45",
            &format!("{opening} ask-45 term-45 so-on so-on"),
        ),
        ("n=11&chapter=closing", "total count count fours fours"),
        ("n=1&chapter=closing", "count count fours"),
        ("n=11&practice=1&chapter=terms", "ask-1 ask-2 ask-3"),
        ("n=11&practice=1&chapter=tree", "alone alone"),
    ] {
        for (name, step) in expected.split(' ').zip(1..) {
            let keys = format!("{keys}&step={step}");
            assert_eq!(shown(&opened(&keys)), name, "{keys}");
        }
    }
}

#[test]
fn every_released_step_stays_in_its_chapter_and_names_a_slide_that_n_has() {
    for n in [1, 2, 3, 4, 11, 12, 23, 26, 27, 28, 58, 2026] {
        for (chapter, key) in Chapter::KEYS {
            for step in (1..30).chain([STEP.most]) {
                let state = opened(&format!("n={n}&chapter={key}&step={step}"));
                let slide = state.address.lesson.slide.unwrap();
                assert_eq!(slide.chapter(), chapter);
                assert_eq!(shown(&state), slide.to_string(), "n = {n}, step {step}");
            }
        }
    }
}
