use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::*;
use crate::orbits::{ListedN, Signature, YOrbit};
use crate::text::export::Format;
use crate::worker::queries::*;

/// Asks through the encoded messages, as the page does.
fn ask<Q: Query>(query: Q) -> Result<Q::Answer, String> {
    let last = Rc::new(RefCell::new(Vec::new()));
    let inbox = last.clone();
    let mut engine = Engine::new(Rc::new(move |reply| *inbox.borrow_mut() = reply.encode()));
    serve(&mut engine, &request(query));
    match Reply::decode(&last.borrow()).unwrap() {
        Reply::Done(answer) => Ok(postcard::from_bytes(answer).unwrap()),
        Reply::Refused(cause) => Err(cause.to_owned()),
        other => panic!("the last reply was {other:?}"),
    }
}

fn listed(n: u64) -> ListedN {
    ListedN::new(n).unwrap()
}

#[test]
fn a_page_is_found_by_its_number() {
    let last = ask(PageOf {
        page: usize::MAX,
        ..PageOf::first(listed(71), 5)
    })
    .unwrap();
    assert_eq!((last.first, last.orbits.len(), last.total), (10, 3, 13));
    assert!(ask(PageOf::first(listed(58), 5)).unwrap().orbits.is_empty());
    assert_eq!(
        ask(PageOf {
            whole_up_to: 13,
            ..PageOf::first(listed(71), 5)
        })
        .unwrap()
        .orbits
        .len(),
        13
    );
}

#[test]
fn survivors_come_with_their_y_orbits() {
    let sheet = ask(TermAt {
        n: listed(11),
        i: 3,
    })
    .unwrap();
    let survivors: Vec<_> = sheet
        .survivors
        .iter()
        .map(|&(survivor, index)| (survivor.entries(), index))
        .collect();
    assert_eq!(survivors, [([3, 4, 5], 1), ([3, 5, 4], 2)]);
    assert_eq!(
        (sheet.discarded, sheet.position.running_total),
        (vec![1, 2], 8)
    );
    let orbit = YOrbit::of(Signature::new(11, 3, 4).unwrap()).unwrap();
    assert_eq!(ask(IndexOf { orbit }), Ok(2));
}

#[test]
fn a_question_past_its_limit_is_refused() {
    assert!(
        ask(SumOf { n: 100_000_001 })
            .unwrap_err()
            .contains("100000000")
    );
}

/// How many reports of progress `work` sends.
fn reports_during(work: impl FnOnce(&mut Engine)) -> usize {
    let reports = Rc::new(Cell::new(0));
    let counter = reports.clone();
    work(&mut Engine::new(Rc::new(move |_| {
        counter.update(|so_far| so_far + 1)
    })));
    reports.get()
}

#[test]
fn the_layers_use_the_count_that_was_kept() {
    let n = 1_000_003;
    let counting = reports_during(|engine| assert_eq!(engine.count(n).unwrap().orbits(), 840));
    let both = reports_during(|engine| {
        engine.count(n).unwrap();
        assert_eq!(
            engine.layers(n.into()).unwrap().assuming_grh().orbits(),
            840
        );
    });
    assert!(counting > 0);
    assert_eq!(both, counting);
}

#[test]
fn layers_come_in_pages() {
    let total = ask(TotalOf { n: 10_u128.pow(24) }).unwrap();
    assert_eq!(
        (total.orbits, total.d, total.is_conditional),
        (1_999_755_859_376, 625, false)
    );
    assert_eq!(ask(ConditionalCountOf { n: 3299 }), Ok(216));
    assert!(
        ask(TotalOf {
            n: 10_u128.pow(24) + 1
        })
        .is_err()
    );

    let page = ask(LayersOf {
        n: 900,
        first: 1,
        size: 2,
    })
    .unwrap();
    assert_eq!(
        (
            page.total,
            page.odd_layers,
            page.opening.len(),
            page.opening[0]
        ),
        (8, 2, 6, (-3600, 16))
    );
    assert_eq!(
        page.rows
            .iter()
            .map(|row| &row.invariants[..])
            .collect::<Vec<_>>(),
        [&[4, 2][..], &[4]]
    );
    assert!(
        ask(LayersOf {
            n: 900,
            first: usize::MAX,
            size: usize::MAX
        })
        .unwrap()
        .rows
        .is_empty()
    );
}

#[test]
fn classes_are_numbered_as_the_list_is() {
    let page = ask(ClassesOf {
        n: listed(11),
        first: 0,
        size: usize::MAX,
    })
    .unwrap();
    let shown: Vec<_> = page
        .classes
        .iter()
        .map(|class| (class.base.entries(), class.form, class.order))
        .collect();
    assert_eq!(
        shown,
        [
            ([1, 2, 6], [1, 1, 3], 1),
            ([1, 3, 4], [3, 2, 4], 3),
            ([1, 4, 3], [3, -2, 4], 3),
            ([0, 1, 11], [1, 0, 11], 1)
        ]
    );
    assert_eq!(
        page.classes[2].numbering,
        Some(Numbering::Triangle { index: 2 })
    );
    assert_eq!(
        page.classes[3].numbering,
        Some(Numbering::Pair {
            index: 3,
            among_pairs: 0
        })
    );
    assert!(
        ask(ClassesOf {
            n: listed(11),
            first: usize::MAX,
            size: 5
        })
        .unwrap()
        .classes
        .is_empty()
    );
}

#[test]
fn a_table_agrees_with_each_product() {
    for n in 1..=80 {
        for class in ask(ClassesOf {
            n: listed(n),
            first: 0,
            size: usize::MAX,
        })
        .unwrap()
        .classes
        {
            let left = class.base.mirror();
            let table = ask(ProductOf {
                n,
                left,
                right: None,
            })
            .unwrap()
            .group
            .unwrap();
            assert!(
                table.classes[0].order == 1
                    && table.classes[1..]
                        .is_sorted_by_key(|class| (class.base.a() == 0, class.base))
            );
            let row = &table.products[table
                .classes
                .iter()
                .position(|&other| other == class)
                .unwrap()];
            for (right, &place) in table.classes.iter().zip(row) {
                let product = ask(ProductOf {
                    n,
                    left,
                    right: Some(right.base),
                })
                .unwrap()
                .product;
                assert_eq!(product, Some(table.classes[place]));
            }
        }
    }
}

#[test]
fn a_lone_factor_is_squared_and_its_inverse_is_named() {
    let square = |n, a, c| {
        let left = Signature::new(n, a, c).unwrap();
        ask(ProductOf {
            n,
            left,
            right: None,
        })
        .unwrap()
    };
    let of_47 = square(47, -1, 3);
    assert_eq!((of_47.left.order, &of_47.invariants[..]), (5, &[5][..]));
    // As PARI's qfbpow(Qfb(3, 2, 16), 2) has it.
    assert_eq!(of_47.left.form, [3, 2, 16]);
    assert_eq!(of_47.product.unwrap().form, [7, 6, 8]);
    assert_eq!(square(1, 0, 1).element.entries(), [0, 1, 1]);
}

#[test]
fn a_product_needs_one_layer_but_no_list() {
    let element = |n, a, c| Signature::new(n, a, c).unwrap();
    let apart = ask(ProductOf {
        n: 11,
        left: element(11, 1, 2),
        right: Some(element(11, 1, 3)),
    })
    .unwrap();
    assert_eq!(
        (apart.product, apart.group.unwrap().products),
        (None, vec![vec![0]])
    );
    assert!(
        ask(ProductOf {
            n: 11,
            left: element(5, 1, 2),
            right: None
        })
        .is_err()
    );

    let n = 10_u64.pow(15);
    let large = ask(ProductOf {
        n,
        left: element(n, 1, 7),
        right: Some(element(n, -1, 7)),
    })
    .unwrap();
    let product = large.product.unwrap();
    assert_eq!(
        (product.base.entries(), product.numbering, large.group),
        ([0, 1, n.into()], None, None)
    );
}

fn exported(export: Export) -> String {
    let text = Rc::new(RefCell::new(String::new()));
    let file = text.clone();
    let mut engine = Engine::new(Rc::new(move |reply| {
        if let Reply::Part(part) = reply {
            file.borrow_mut().push_str(part);
        }
    }));
    export.answer(&mut engine).unwrap();
    text.take()
}

#[test]
fn every_orbit_and_layer_is_exported() {
    assert_eq!(
        exported(Export::Representatives(58, Format::Csv)),
        "n,orbit,a,b,c,form_a,form_b,form_c,discriminant\n\
         58,1,0,1,58,1,0,58,-232\n\
         58,1,0,-1,-58,1,0,58,-232\n\
         58,2,0,2,29,2,0,29,-232\n\
         58,2,0,-2,-29,2,0,29,-232\n"
    );
    assert_eq!(
        exported(Export::Layers(12, Format::Csv)),
        "n,discriminant,h,invariants,assumption\n12,-48,2,2,none\n12,-12,1,,none\n12,-3,1,,none\n"
    );
    let json: serde_json::Value =
        serde_json::from_str(&exported(Export::Layers(10_u128.pow(15) + 1, Format::Json))).unwrap();
    assert_eq!(json["rows"][0]["invariants"], "257448 4 2 2 2 2 2");
    assert_eq!(json["rows"][0]["assumption"], "GRH");
}
