use super::*;

fn around(n: u64, a: i128, c: i128) -> CosetDiagram {
    CosetDiagram::around(Signature::new(n, a, c).unwrap())
}

#[test]
fn every_edge_is_its_move() {
    for (n, a, c, size) in [
        (11, 1, 3, 12),
        (19, -25, 14, 12),
        (1, 0, 1, 9),
        (1, -1, 1, 12),
        (3, 1, 2, 4),
        (3, -1, 2, 10),
    ] {
        let CosetDiagram {
            vertices, edges, ..
        } = around(n, a, c);
        assert_eq!(vertices.len(), size);
        assert!(
            edges
                .iter()
                .all(|edge| vertices[edge.from].element.unwrap().apply(edge.step)
                    == vertices[edge.to].element)
        );
    }
}

#[test]
fn labels_never_touch_and_long_signatures_give_way_to_names() {
    for (n, a, c, centre) in [
        (11, 13, 9, "(13, 20, 9)"),
        (3, 2, 7, "(2, 1, 7)"),
        (1, 1, 1, "(1, 2, 1)"),
        (999_999_999_989, 0, 1, "name"),
    ] {
        let diagram = around(n, a, c).diagram(Ink::Accent, |_| "name".to_owned());
        assert_eq!(diagram.labels[0].text, centre);
        assert!(diagram.can_hold(&diagram.labels));
    }
}

#[test]
fn fixed_points_are_loops() {
    let loops = |diagram: CosetDiagram| {
        diagram
            .edges
            .iter()
            .filter(|e| e.from == e.to)
            .map(|e| e.step)
            .collect::<Vec<_>>()
    };
    assert_eq!(loops(around(1, 0, 1)), [Move::X]);
    assert_eq!(loops(around(3, -1, 2)), [Move::Y]);
    assert_eq!(loops(around(11, 1, 3)), []);
}

#[test]
fn the_way_down_ends_at_the_landing_place() {
    let marked =
        |diagram: CosetDiagram| diagram.edges.iter().filter(|edge| edge.is_way_down).count();
    assert_eq!(
        [around(11, 1, 3), around(11, -1, 3), around(11, 4, 3)].map(marked),
        [0, 1, 2]
    );
    assert!(
        around(11, 10_i128.pow(18), 1)
            .vertices
            .iter()
            .any(|vertex| vertex.element.is_none())
    );
}

/// Every element with small entries, for n with triangles, with pairs alone, and with each loop.
fn small_elements() -> impl Iterator<Item = Signature> {
    let of_n = |n| {
        let pairs = (-12..=12).flat_map(|a| (-20..=20).map(move |c| (a, c)));
        pairs.filter_map(move |(a, c)| Signature::new(n, a, c).ok())
    };
    [1, 2, 3, 4, 11, 12, 47].into_iter().flat_map(of_n)
}

#[test]
fn down_points_down_and_nothing_is_below_the_base() {
    let cases = small_elements().flat_map(|centre| [(centre, 200.0), (centre, 400.0)]);
    for (centre, height) in cases {
        let diagram = CosetDiagram::filling((330.0, height), 17.0, centre);
        let depth = |vertex: usize| diagram.vertices[vertex].at.y;
        let mut here = 0;
        let mut way: Vec<&Edge> = diagram
            .edges
            .iter()
            .filter(|edge| edge.is_way_down)
            .collect();
        while let Some(next) = way
            .iter()
            .position(|edge| [edge.from, edge.to].contains(&here))
        {
            let edge = way.remove(next);
            let there = edge.from + edge.to - here;
            assert!(depth(there) > depth(here), "{centre:?}");
            here = there;
        }
        assert!(way.is_empty());
        let vertices = diagram.vertices.iter();
        let lowest = vertices.max_by(|one, other| one.at.y.total_cmp(&other.at.y));
        if diagram.vertices[0].is_in_base() {
            assert!(lowest.unwrap().is_in_base(), "{centre:?}");
        }
        assert!(diagram.lowest() < height + 0.001, "{centre:?}");
    }
}

#[test]
fn y_moves_no_label() {
    let places = |centre| {
        let vertices = CosetDiagram::around(centre).vertices.into_iter();
        let mut places: Vec<_> = vertices.map(|vertex| (vertex.element, vertex.at)).collect();
        places.sort_by_key(|&(element, _)| element);
        places
    };
    for centre in small_elements() {
        assert_eq!(places(centre), places(centre.apply(Move::Y).unwrap()));
    }
}

#[test]
fn the_way_down_and_the_base_are_drawn_where_they_are_in_reach() {
    for ((n, a, c), drawn) in [
        ((47, -25, 21), (true, false)),
        ((11, -1, 3), (true, true)),
        ((11, 1, 3), (false, true)),
    ] {
        let coset = around(n, a, c);
        assert_eq!((coset.has_way_down(), coset.has_base()), drawn);
    }
}
