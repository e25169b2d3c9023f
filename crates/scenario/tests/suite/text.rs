//! Numbers and blocks as people type, paste and read them.

use leeway_scenario::text::{decode, parse_number, read_block, rounded, rounded_down};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::support::assert_says;

#[wasm_bindgen_test(unsupported = test)]
fn numbers_are_read_in_any_clear_spelling() {
    for (text, value) in [
        (" 0,15 ", 0.15),
        ("0,150", 0.15),
        ("1.234", 1.234),
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1\u{202f}234,5", 1234.5),
        ("1,234,567", 1234567.0),
        ("32'356", 32356.0),
        ("−.037", -0.037),
        ("4,845E-08", 4.845e-8),
    ] {
        assert_eq!(parse_number(text), Ok(value), "{text}");
    }
    assert_says(
        parse_number("32,356").unwrap_err(),
        "could mean 32356 or 32.356",
    );
    for text in [
        "", "1,2,3", "1 2", "NaN", "inf", "1e999", "12 t", "--1", ".",
    ] {
        assert!(parse_number(text).is_err(), "{text}");
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn blocks_are_read_as_spreadsheets_copy_them() {
    let clean = read_block("1\t0.5\t1234.5\n2\t1.25\t2000\n").unwrap().rows;
    for text in [
        "Stock of 2020\r\n\r\nage\tw\t1988\r\n1\t0,5\t1.234,5\r\n2+\t1,25\t2.000\r\n\t\t\r\n",
        "1;0,5;1234,5\r2;1,25;2000",
        "\u{feff}1,0.5,\"1,234.5\"\n2,1.25,\"2,000\"",
        "1  0.5  1234.5\n2  1.25 2000",
    ] {
        assert_eq!(read_block(text).unwrap().rows, clean, "{text}");
    }
    assert_eq!(
        read_block("0,5\n1,250").unwrap().rows,
        [[Some(0.5)], [Some(1.25)]]
    );
    assert_says(
        read_block("1,250\n2,500").unwrap_err(),
        "row 1, column 1: “1,250” could mean",
    );
    assert_says(read_block("1\t2\n3\tx").unwrap_err(), "row 2, column 2");
    assert_says(read_block("NA\t2\n3\t4").unwrap_err(), "row 1");
}

#[wasm_bindgen_test(unsupported = test)]
fn files_are_read_in_any_common_encoding() {
    let text = "{é€}";
    let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let big: Vec<u8> = format!("\u{feff}{text}")
        .encode_utf16()
        .flat_map(u16::to_be_bytes)
        .collect();
    for bytes in [
        format!("\u{feff}{text}").into_bytes(),
        little,
        big,
        b"{\xe9\x80}".to_vec(),
    ] {
        assert_eq!(decode(&bytes), text);
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_promise_is_never_rounded_up() {
    assert_eq!(
        [
            rounded(32356.0, 3),
            rounded(-0.041_26, 3),
            rounded(2.5e15, 3)
        ],
        ["32,400", "−0.0413", "2.5e15"]
    );
    assert_eq!(
        [4259.9, 999.9, 4250.0, -0.041_21].map(|value| rounded_down(value, 3)),
        ["4,250", "999", "4,250", "−0.0413"]
    );
}
