//! Numbers, lists and plurals as Spanish and French write them.

use leeway_catalogue::Language;
use leeway_scenario::ErrorKind;
use leeway_scenario::text::{
    amount, and_list, percent, read_pasted, read_typed, rounded, typed, years,
};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::every_language::three;

fn during<T>(tag: &str, action: impl FnOnce() -> T) -> T {
    leeway_catalogue::embed_translations();
    Language::tagged(tag).unwrap().during(action)
}

#[wasm_bindgen_test(unsupported = test)]
fn each_language_has_its_own_name_and_serves_its_regions() {
    let names: Vec<&str> = Language::all().into_iter().map(Language::name).collect();
    assert_eq!(names, ["English", "Español", "Français"]);
    assert_eq!(Language::tagged("es-CL").map(Language::tag), Some("es"));
    assert_eq!(Language::tagged("FR_ca").map(Language::tag), Some("fr"));
}

#[wasm_bindgen_test(unsupported = test)]
fn numbers_have_a_decimal_comma_and_narrow_spaces() {
    for tag in ["es", "fr"] {
        during(tag, || {
            assert_eq!(rounded(-32356.71, 6), "−32\u{202f}356,7");
            assert_eq!(typed(32356.71), "32356,71");
        });
    }
    assert_eq!(during("es", || percent(0.405)), "40,5\u{a0}%");
    assert_eq!(during("fr", || percent(0.405)), "40,5\u{202f}%");
}

#[wasm_bindgen_test(unsupported = test)]
fn a_number_that_may_be_thousands_is_refused() {
    for tag in ["es", "fr"] {
        during(tag, || {
            for text in ["3.000", "3.125", "3,000", "32,350"] {
                let kind = read_typed(text).unwrap_err().kind;
                assert!(matches!(kind, ErrorKind::AmbiguousNumber { .. }), "{text}");
            }
            for (text, value) in [
                ("3,125", 3.125),
                ("0.150", 0.15),
                ("2.5", 2.5),
                ("3 000", 3000.0),
                ("3.000,5", 3000.5),
                ("1.250.000", 1_250_000.0),
            ] {
                assert_eq!(read_typed(text), Ok(value), "{text}");
            }
        });
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_pasted_cell_follows_its_neighbours_and_then_the_language() {
    let cells = |text| {
        let block = during("es", || read_pasted(text)).ok()?;
        block.rows.concat().into_iter().collect::<Option<Vec<_>>>()
    };
    assert_eq!(cells("1,125\n2,375"), Some(vec![1.125, 2.375]));
    assert_eq!(cells("3.000\n0,5"), Some(vec![3000.0, 0.5]));
    assert_eq!(cells("3.000\n0.5"), Some(vec![3.0, 0.5]));
    assert_eq!(cells("0,2, 0,3"), Some(vec![0.2, 0.3]));
    assert_eq!(cells("3.000\n4.000"), None);
}

#[wasm_bindgen_test(unsupported = test)]
fn plurals_follow_the_language() {
    let thousands = |value| amount(&rounded(value, 4), "thousands");
    during("es", || {
        assert_eq!([0, 1, 2].map(years), ["0 años", "1 año", "2 años"]);
        assert_eq!(
            [1e3, 1.5e3, 1.313e6].map(thousands),
            ["1 millón", "1,5 millones", "1\u{202f}313 millones"]
        );
        assert_eq!(
            ["día", "mes", "generación", "paso de tiempo", "day"].map(three),
            [
                "3 días",
                "3 meses",
                "3 generaciones",
                "3 pasos de tiempo",
                "3 días"
            ]
        );
    });
    during("fr", || {
        assert_eq!([0, 1, 2].map(years), ["0 an", "1 an", "2 ans"]);
        assert_eq!([1.5e3, 2e3].map(thousands), ["1,5 million", "2 millions"]);
        assert_eq!(["mois", "an"].map(three), ["3 mois", "3 ans"]);
    });
}

#[wasm_bindgen_test(unsupported = test)]
fn a_spanish_list_has_e_before_the_sound_i() {
    during("es", || {
        assert_eq!(and_list(&["a", "b", "c"]), "a, b y c");
        assert_eq!(and_list(&["S", "I"]), "S e I");
        assert_eq!(and_list(&["agua", "hielo"]), "agua y hielo");
    });
}
