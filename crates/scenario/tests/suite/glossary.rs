//! Finding the glossary's terms in text.

use leeway_scenario::glossary::pieces;

use wasm_bindgen_test::wasm_bindgen_test;

fn terms_in(text: &str) -> Vec<&str> {
    let pieces = pieces(text);
    let whole: String = pieces.iter().map(|piece| piece.text).collect();
    assert_eq!(whole, text);
    let terms = pieces.iter().filter(|piece| piece.meaning.is_some());
    terms.map(|piece| piece.text).collect()
}

#[wasm_bindgen_test(unsupported = test)]
fn the_longest_term_is_found_once_with_its_capital_or_plural() {
    assert_eq!(
        terms_in("Thresholds on the robust kernel: a threshold, F0.1 and Blim."),
        ["Thresholds", "robust kernel", "F0.1", "Blim"]
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn a_term_inside_another_word_is_left_alone() {
    assert_eq!(terms_in("Effortless éeffort x_kernel F0.15 msy"), [""; 0]);
}
