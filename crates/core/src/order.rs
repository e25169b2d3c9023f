//! Sorting in little code. Each type that the standard library sorts adds about 3 kB to the
//! download.

/// A stable insertion sort, for lists that are short or nearly in order.
pub(crate) fn sort_few<T>(items: &mut [T], key: impl Fn(&T) -> f64) {
    for next in 1..items.len() {
        let mut place = next;
        while place > 0 && key(&items[place]) < key(&items[place - 1]) {
            items.swap(place - 1, place);
            place -= 1;
        }
    }
}
