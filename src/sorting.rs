//! Sorting the page's short lists. Each use of the standard sorts adds over a kilobyte to the
//! download, since it is compiled anew for each type.

/// A stable sort, for at most a few hundred items.
pub fn sorted_by_key<Item, Key: PartialOrd>(
    items: impl IntoIterator<Item = Item>,
    key: impl Fn(&Item) -> Key,
) -> Vec<Item> {
    let mut sorted = Vec::new();
    for item in items {
        let place = sorted.partition_point(|other| key(other) <= key(&item));
        sorted.insert(place, item);
    }
    sorted
}

#[test]
fn items_with_equal_keys_keep_their_order() {
    let sorted = sorted_by_key([31, 12, 30, 25, 11], |item| item / 10);
    assert_eq!(sorted, [12, 11, 25, 31, 30]);
}
