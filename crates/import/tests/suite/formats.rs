//! Every format gives the same stock, however it was saved.

use leeway_import::Sources;
use leeway_scenario::format::AtAge;

use crate::fixtures::{
    Files, MISREADABLE, SSB, files, ods_members, review, text_formats, xlsx_members, zip,
};

#[track_caller]
fn assert_is_the_stock(files: &Files) {
    let review = review(files);
    let name = &files[0].0;
    assert_eq!(
        review
            .ssb
            .iter()
            .map(|(year, _)| year.unwrap())
            .collect::<Vec<_>>(),
        [2001, 2002],
        "{name}: {review:?}"
    );
    assert!(
        review
            .ssb
            .iter()
            .zip(SSB)
            .all(|((_, found), expected)| (found - expected).abs() < 1e-9),
        "{name}: {:?}",
        review.ssb
    );
    // Two years cannot fix a recruitment curve, but nothing else is amiss.
    let mut warnings = review.warnings.clone();
    warnings.retain(|warning| !warning.contains("too few to fit"));
    assert_eq!(warnings, [""; 0], "{name}");
    let scenario = review.into_scenario().unwrap();
    let stock = &scenario.age_model().unwrap().stocks[0];
    assert_eq!(
        stock.catch_weight,
        Some(AtAge::Each(vec![0.5, 1.75, 3.5])),
        "{name}"
    );
    assert_eq!(
        stock.natural_mortality,
        AtAge::Each(vec![0.5, 0.2, 0.2]),
        "{name}"
    );
    assert_eq!(
        stock.exploitation,
        AtAge::Each(vec![0.25, 1.0, 1.0]),
        "{name}"
    );
    assert!(
        !leeway_scenario::run(&scenario).unwrap().to_json()["starts"][0]["points"]
            .as_array()
            .unwrap()
            .is_empty()
    );
}

#[test]
fn every_format_is_read_loose_or_zipped() {
    for files in text_formats() {
        assert_is_the_stock(&files);
        assert_is_the_stock(&vec![("all.zip".into(), zip(&files))]);
    }
    for members in [xlsx_members(), ods_members()] {
        assert_is_the_stock(&vec![("book".into(), zip(&members))]);
    }
}

#[test]
fn encodings_line_ends_and_letter_case_change_nothing() {
    let savings: [fn(&str) -> Vec<u8>; 7] = [
        |text| format!("\u{feff}{text}").into(),
        |text| {
            format!("\u{feff}{text}")
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect()
        },
        |text| text.chars().map(|character| character as u8).collect(),
        |text| text.replace('\n', "\r").into(),
        |text| text.replace('\n', "\r\n\r\n").into(),
        |text| text.to_uppercase().into(),
        |text| text.to_lowercase().into(),
    ];
    for (save, files) in savings
        .iter()
        .flat_map(|save| text_formats().map(|files| (save, files)))
    {
        assert_is_the_stock(
            &files
                .iter()
                .map(|(name, bytes)| (name.clone(), save(str::from_utf8(bytes).unwrap())))
                .collect(),
        );
    }
}

#[test]
fn semicolons_with_decimal_commas_change_nothing() {
    let [taf, _, mfdp, flr, ..] = text_formats();
    let local = |text: &str| {
        text.replace(',', ";")
            .replace("\".\"", "NA")
            .replace(".n", "_n")
            .replace(".wt", "_wt")
            .replace('.', ",")
    };
    for files in [taf, mfdp, flr] {
        assert_is_the_stock(
            &files
                .iter()
                .map(|(name, bytes)| (name.clone(), local(str::from_utf8(bytes).unwrap()).into()))
                .collect(),
        );
    }
}

#[test]
fn what_could_be_misread_is_refused_with_its_cause() {
    let synthesis = String::from_utf8(crate::fixtures::synthesis().remove(0).1).unwrap();
    let patchy = synthesis.replace("2002 1 2002 B", "2002 2 2002 B");
    let reduced = synthesis.replace(
        " NUMBERS_AT_AGE\nArea Bio_Pattern Gender BirthSeas SubMorph Morph Yr Seas Time Beg/Mid",
        "OTHER\n",
    );
    let reports = [
        (patchy.as_str(), "lacks some or all of NUMBERS_AT_AGE"),
        (reduced.as_str(), "reduced Stock Synthesis report"),
    ];
    for (text, cause) in MISREADABLE.into_iter().chain(reports) {
        let fault = Sources::read(&files(&[("n.txt", text)]))
            .unwrap_err()
            .to_string();
        assert!(fault.contains(cause), "{fault}");
    }
}
