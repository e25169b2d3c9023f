//! `leeway plot`, and the language of every command.

use std::process::{Command, Output};

use leeway_catalogue::Language;
use leeway_charts::{Sheet, figures};
use leeway_scenario::{link, run};

const TUNA: &str = "?preset=tuna&question.grid=32";

fn leeway(arguments: &[&str]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_leeway"));
    command.args(arguments).output().unwrap()
}

fn printed(arguments: &[&str]) -> String {
    let output = leeway(arguments);
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

/// What the page saves.
fn saved(index: usize, sheet: &Sheet) -> String {
    let scenario = link::open(TUNA).unwrap().scenario;
    figures::all(&run(&scenario).unwrap(), &scenario)[index].on_sheet(sheet)
}

#[test]
fn a_plot_is_the_file_that_the_page_saves() {
    assert_eq!(printed(&["plot", TUNA]), saved(0, &Sheet::PAGE));
    assert_eq!(
        printed(&["plot", TUNA, "--chart", "3", "--size", "slide"]),
        saved(2, &Sheet::SLIDE)
    );
    let path = format!("{}/plot.svg", env!("CARGO_TARGET_TMPDIR"));
    assert_eq!(
        printed(&[
            "plot", TUNA, "--size", "120x80", "--font", "7.5", "-o", &path
        ]),
        ""
    );
    let sheet = Sheet::new(120.0, 80.0, 7.5).unwrap();
    assert_eq!(std::fs::read_to_string(path).unwrap(), saved(0, &sheet));
}

#[test]
fn a_wrong_option_is_told_with_the_right_ones() {
    let no_folder = format!("{}/no-such-folder/plot.svg", env!("CARGO_TARGET_TMPDIR"));
    for (flag, value, words) in [
        ("--chart", "9", "\n  2  Viable controls\n"),
        ("--size", "a4", "column, page, slide"),
        ("--size", "5x5", "from 40 to 1000 mm"),
        ("--font", "99", "from 5 to 24 points"),
        ("--lang", "tlh", "which are en"),
        ("-o", &no_folder, "plot.svg: cannot write"),
    ] {
        let output = leeway(&["plot", TUNA, flag, value]);
        assert_eq!((output.status.code(), output.stdout.len()), (Some(1), 0));
        assert!(
            String::from_utf8_lossy(&output.stderr).contains(words),
            "{output:?}"
        );
    }
}

#[test]
fn the_flag_chooses_the_language_and_else_the_link_does() {
    let in_pseudo = format!("{TUNA}&lang=en-XA");
    let expected = Language::PSEUDO.during(|| saved(0, &Sheet::PAGE));
    assert_eq!(printed(&["plot", &in_pseudo]), expected);
    assert_eq!(printed(&["--lang", "en-XA", "plot", TUNA]), expected);
    assert_eq!(
        printed(&["run", &in_pseudo, "--lang=en"]),
        printed(&["run", TUNA])
    );
    assert_ne!(printed(&["run", &in_pseudo]), printed(&["run", TUNA]));
    assert_ne!(
        printed(&["import", "--lang", "en-XA", "--help"]),
        printed(&["import", "--help"])
    );
}
