//! Numbers with their units, and in input boxes.

use leeway_scenario::link;
use leeway_scenario::text::{amount, read_typed, typed};
use wasm_bindgen_test::wasm_bindgen_test;

#[wasm_bindgen_test(unsupported = test)]
fn a_thousand_thousands_are_a_million() {
    for (number, unit, expected) in [
        ("44,080,000", "thousands", "44,080 million"),
        ("1,313,000", "thousands", "1,313 million"),
        ("1,313.7", "thousand", "1.3137 million"),
        ("−1,000", "thousands", "−1 million"),
        ("999", "thousands", "999 thousand"),
        ("2.5", "millions", "2.5 million"),
        ("44,080,000", "t", "44,080,000 t"),
        ("1", "boats", "1 boat"),
        ("1.5", "boats", "1.5 boats"),
        ("12", " ", "12"),
    ] {
        assert_eq!(amount(number, unit), expected);
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_bound_in_millions_stays_on_its_safe_side() {
    let scenario = link::open("?preset=toothfish").unwrap().scenario;
    let numbers = scenario.quantity("numbers");
    assert_eq!(numbers.guaranteed(1_319_999.0, 3), "1,310 million");
    assert_eq!(numbers.at_best(1_310_001.0, 3), "1,320 million");
    assert_eq!(numbers.guaranteed(999.9, 3), "999 thousand");
    assert_eq!(numbers.at_best(999.1, 3), "1 million");
}

#[wasm_bindgen_test(unsupported = test)]
fn an_english_box_has_a_decimal_point() {
    assert_eq!(typed(3.125), "3.125");
    assert_eq!(read_typed("3.125"), Ok(3.125));
    assert_eq!(read_typed("0,5"), Ok(0.5));
    assert!(read_typed("3,125").is_err());
}
