//! The flags of `import`, each of which makes one of the review's choices.

use std::path::PathBuf;
use std::process::Command;

use serde_json::{Value, json};

type ByYearAndAge = fn(f64, f64) -> f64;

/// A folder with a made-up stock of ages 1 to 3, over twelve years.
fn folder(name: &str) -> PathBuf {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::create_dir_all(&folder).unwrap();
    let tables: [(&str, ByYearAndAge); 6] = [
        ("natage", |year, age| {
            (900.0 + 70.0 * (year * 5.0 % 7.0)) / age
        }),
        ("fatage", |year, age| (age + year) / 20.0),
        ("natmort", |_, _| 0.25),
        ("maturity", |_, age| (age - 1.0) / 2.0),
        ("wstock", |year, age| age + year),
        ("heavier", |_, age| 10.0 * age),
    ];
    for (name, value) in tables {
        let mut text = "Year,1,2,3\n".to_owned();
        for year in 0..12 {
            let [a, b, c] = [1.0, 2.0, 3.0].map(|age| value(year.into(), age));
            text += &format!("{},{a},{b},{c}\n", 2000 + year);
        }
        std::fs::write(folder.join(format!("{name}.csv")), text).unwrap();
    }
    folder
}

fn import(name: &str, flags: &str) -> Result<Value, String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_leeway"));
    let output = command
        .arg("import")
        .arg(folder(name))
        .args(flags.split(' '))
        .output()
        .unwrap();
    serde_json::from_slice(&output.stdout).map_err(|_| String::from_utf8(output.stderr).unwrap())
}

#[test]
fn each_flag_reaches_the_scenario() {
    for (flags, place, expected) in [
        ("--name Hake", "/title", json!("Hake")),
        ("--blim 1500", "/thresholds/ssb", json!(1500.0)),
        ("--target 250", "/thresholds/yield", json!(250.0)),
        ("--fbar 2-2", "/model/stocks/0/fbar_ages", json!([2, 2])),
        (
            "--years 2000-2002",
            "/model/stocks/0/weight",
            json!([2.0, 3.0, 4.0]),
        ),
        (
            "--years 2000 --fbar 1",
            "/model/stocks/0/exploitation",
            json!([1.0, 2.0, 3.0]),
        ),
        (
            "--years 2000 --biology-years 2005",
            "/model/stocks/0/weight",
            json!([6.0, 7.0, 8.0]),
        ),
        (
            "--selectivity-years 2001 --fbar 1",
            "/model/stocks/0/exploitation/2",
            json!(2.0),
        ),
        ("--starts 2004", "/starts/0/label", json!("2004")),
        (
            "--curve ricker",
            "/model/stocks/0/recruitment/kind",
            json!("ricker"),
        ),
        ("--lag 3", "/model/stocks/0/recruit_lag", json!(3)),
        (
            "--weight-unit grams --years 2000",
            "/model/stocks/0/weight/0",
            json!(0.001),
        ),
        (
            "--number-unit millions",
            "/starts/0/state/0",
            json!(900_000.0),
        ),
        (
            "--plus-group false",
            "/model/stocks/0/plus_group",
            json!(false),
        ),
        (
            "--table cw=heavier",
            "/model/stocks/0/catch_weight",
            json!([10.0, 20.0, 30.0]),
        ),
    ] {
        let scenario = import("flags", flags).unwrap();
        assert_eq!(scenario.pointer(place), Some(&expected), "{flags}");
    }
}

#[test]
fn a_choice_that_cannot_be_made_is_refused_with_its_cause() {
    for (flags, words) in [
        ("--stock cod", "“cod” cannot be chosen"),
        ("--blim -3", "Blim: "),
        ("--years 1990-1995", "must be among 2000-2011"),
        ("--lag 99", "must be among 0-30"),
        ("--curve own", "state no recruitment curve"),
        ("--table m=none", "lack: natural mortality"),
        ("--table cw=.csv", "several tables"),
        ("--table cw=absent", "no table has that"),
    ] {
        let refusal = import("refusals", flags).unwrap_err();
        assert!(refusal.contains(words), "{flags}: {refusal}");
    }
}
