//! The command line, as a script would use it.

use std::io::Write;
use std::process::{Command, Output, Stdio};

use leeway_scenario::presets;
use serde_json::Value;

fn leeway(arguments: &[&str], input: &[u8]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_leeway"));
    let mut child = command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap()
}

#[test]
fn a_file_and_its_link_give_the_same_report() {
    let mut scenario = presets::preset("late-spawner").unwrap();
    scenario.starts[0].state.reverse();
    scenario.notes = "Other notes, long enough that the link is packed. ".repeat(20);
    let link =
        String::from_utf8(leeway(&["link", "-"], scenario.to_json().as_bytes()).stdout).unwrap();
    assert!(link.starts_with("?s=2."));
    let from_file = leeway(&["run", "-"], scenario.to_json().as_bytes());
    assert_eq!(
        from_file.stdout,
        leeway(&["run", &format!("https://example.org/{link}")], b"").stdout
    );
    let report: Value = serde_json::from_slice(&from_file.stdout).unwrap();
    assert_eq!(report["starts"][2]["label"], "uneven");
}

#[test]
fn a_refusal_is_a_message_and_status_1() {
    for (arguments, words) in [
        (
            &["run", "no-such-file.json"][..],
            "cannot read no-such-file.json",
        ),
        (&["run", "?preset=toothfish&ssb=-1"], "thresholds.ssb"),
        (&["run", "-"], "not valid JSON"),
        (&["rnu"], "rnu"),
    ] {
        let output = leeway(arguments, b"");
        assert_eq!((output.status.code(), output.stdout.len()), (Some(1), 0));
        assert!(
            String::from_utf8_lossy(&output.stderr).contains(words),
            "{output:?}"
        );
    }
}

#[test]
fn a_table_is_inspected_imported_and_run() {
    let table = b"age,n,mat,weight,sel\n1,100,0,1,0.5\n2,50,1,3,1\n";
    let inspected: Value =
        serde_json::from_slice(&leeway(&["inspect", "-"], table).stdout).unwrap();
    assert_eq!(
        (&inspected["ssb"]["now"], &inspected["missing"][0]),
        (&150.0.into(), &"natural mortality".into())
    );
    assert_eq!(leeway(&["import", "-"], table).status.code(), Some(1));
    let scenario = leeway(&["import", "-", "--set", "m=0.3"], table).stdout;
    let report: Value = serde_json::from_slice(&leeway(&["run", "-"], &scenario).stdout).unwrap();
    assert_eq!(report["verdict"]["answer"], "yes");
}

#[test]
fn a_scenario_file_that_is_not_unicode_opens_and_says_what_was_assumed() {
    let mut scenario = presets::preset("late-spawner").unwrap();
    scenario.title = "Pêche".into();
    let text = scenario.to_json();
    let western: Vec<u8> = text.chars().map(|letter| letter as u8).collect();
    let [from_unicode, from_western] =
        [text.as_bytes(), &western].map(|bytes| leeway(&["link", "-"], bytes));
    assert_eq!(from_unicode.stdout, from_western.stdout);
    assert!(from_unicode.stderr.is_empty());
    assert!(String::from_utf8_lossy(&from_western.stderr).contains("Windows-1252"));
}
