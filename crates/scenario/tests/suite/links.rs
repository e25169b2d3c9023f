//! Links: exact round trips, and a message for each way of going wrong.

use base64::Engine as _;
use leeway_scenario::{Scenario, link, presets};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::support::{assert_says, open};

fn own_stock() -> Scenario {
    let mut scenario = open("?preset=late-spawner");
    scenario.title = "Mon stock « à moi » & <b>#1?".into();
    scenario.age_model_mut().unwrap().effort.max = 0.1 + 0.2;
    scenario.notes.clear();
    scenario
}

#[wasm_bindgen_test(unsupported = test)]
fn a_preset_with_a_few_changes_is_written_out() {
    for written in [
        "?preset=toothfish",
        "?preset=toothfish&ssb=20000&yield=3500.5",
        "?preset=toothfish&ssb=",
        "?preset=toothfish&model.stocks.0.natural_mortality=0.2&view.share=true",
        "?preset=toothfish&starts.1.label=2000",
    ] {
        assert_eq!(link::write(&open(written)), written);
    }
    presets::names().for_each(|name| {
        assert_eq!(
            link::write(&presets::preset(name).unwrap()),
            format!("?preset={name}")
        )
    });
}

#[wasm_bindgen_test(unsupported = test)]
fn what_mail_and_chat_add_is_ignored() {
    let packed = link::write(&own_stock());
    let data = &packed[1..];
    for mangled in [
        format!("?utm_source=mail&{data}&fbclid=IwAR0"),
        format!("?gclid=1&s=20#{data}"),
        format!("#{data}?utm_medium=chat"),
        format!("?x=1&amp;{data})."),
        format!("?{}\r\n{}", &data[..70], &data[70..]),
    ] {
        assert_eq!(open(&mangled), own_stock());
    }
    let opened = link::open("?preset=toothfish&utm_campaign=x&yield=10&colour=red#top").unwrap();
    assert_eq!(
        (opened.scenario.thresholds["yield"], opened.ignored),
        (10.0, vec!["colour".into(), "top".into()])
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn a_faulty_link_says_which_fault() {
    let fault = |link: &str| link::open(link).unwrap_err();
    let good = link::write(&own_stock());
    (3..good.len()).for_each(|length| assert_says(fault(&good[..length]), "cut off"));
    for at in 12..good.len() - 9 {
        let other = if &good[at..=at] == "A" { "B" } else { "A" };
        assert_says(
            fault(&format!("{}{other}{}", &good[..at], &good[at + 1..])),
            "corrupt",
        );
    }
    assert_says(fault(&good.replacen("s=2.", "s=3.", 1)), "newer Leeway");
    assert_says(
        fault(&packed(b"{\"version\": 7, \"novelty\": 1}")),
        "newer Leeway",
    );
    assert_says(
        fault(&packed(&vec![b' '; 20_000_000])),
        "more than the limit",
    );
    assert_says(fault("?preset=toothfish&yeild=1"), "did you mean “yield”?");
    assert_says(
        fault("?preset=toothfish&yield=3,000"),
        "could mean 3000 or 3",
    );
    assert_says(fault("?preset=toothf"), "unknown preset");
}

fn packed(json: &[u8]) -> String {
    let data = base64::engine::general_purpose::URL_SAFE_NO_PAD
        .encode(miniz_oxide::deflate::compress_to_vec(json, 1));
    format!(
        "#s=1.{}.{data}.{:08x}",
        data.len(),
        crc32fast::hash(data.as_bytes())
    )
}
