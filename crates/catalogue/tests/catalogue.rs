//! The compiler's checks on a language, filling in messages, and that every message is used.

#[path = "../build/compile.rs"]
mod compile;
#[path = "../src/marks.rs"]
mod marks;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use compile::SourceFile;
use leeway_catalogue::{Language, say};

const ENGLISH: &str = "
caught = { $count ->
    [one] { $who } caught a fish.
   *[other] { $who } caught { $count } fish.
}
";

fn source(text: &str) -> Vec<SourceFile> {
    vec![SourceFile {
        name: "test".into(),
        text: text.into(),
    }]
}

fn translate(text: &str) -> Result<Vec<String>, String> {
    compile::translation(&source(text), &compile::original(&source(ENGLISH)).unwrap())
}

#[test]
fn a_translation_may_reorder_values_wrap_lines_and_use_terms() {
    let templates =
        translate("-fish = peces\ncaught = { $who } pescó\n    { $count } { -fish }.").unwrap();
    assert_eq!(templates, ["\u{1}b pescó \u{1}a peces."]);
}

#[test]
fn a_faulty_translation_is_refused_with_the_message_and_the_cause() {
    for (text, fault) in [
        ("", "caught is missing"),
        (
            "caught = { $who } pescó.",
            "caught leaves out the value $count",
        ),
        (
            "caught = { $who } { $count } { $when }",
            "caught has no value $when",
        ),
        (
            "caught = { $who } { $count }\nlost = x",
            "lost is not a message",
        ),
        ("caught = a\ncaught = b", "caught is defined twice"),
        ("caught = { caught }", "caught refers to itself"),
        (
            "caught = { -fish }",
            "caught refers to -fish, which is missing",
        ),
        (
            "caught = { NUMBER($count) }",
            "caught uses a part of Fluent",
        ),
        (
            "caught = a\n    .title = b",
            "caught must have text and no attributes",
        ),
        ("\n\ncaught = { $who", "test.ftl, line 3"),
    ] {
        let found = translate(text).unwrap_err();
        assert!(found.starts_with(fault), "{text}: {found}");
    }
}

#[test]
fn a_translation_needs_each_variant_that_is_chosen_by_key() {
    let english = "add = { $kind ->\n [state] Add state\n *[control] Add control\n}";
    let english = compile::original(&source(english)).unwrap();
    let translate = |variants: &str| {
        let text = format!("add = {{ $kind ->\n {variants}\n *[control] Control\n}}");
        compile::translation(&source(&text), &english)
    };
    assert!(translate("[state] Estado\n [more] Otro").is_ok());
    for variants in ["", "[estado] Estado"] {
        let fault = translate(variants).unwrap_err();
        assert_eq!(fault, "add lacks the variant [state] of $kind");
    }
}

#[test]
fn selectors_nest_and_follow_keys_then_plurals() {
    let duration =
        |unit, count: usize| say!(clock_duration, unit, count, name = "day", names = "days");
    assert_eq!(duration("year", 1), "1 year");
    assert_eq!(duration("year", 0), "0 years");
    assert_eq!(duration("step", 2), "2 steps");
    assert_eq!(duration("unheard-of", 1), "1 day");
}

#[test]
fn a_value_stays_as_it_is_whatever_it_holds() {
    let name = "\u{1}z \u{2}a\u{3} { $name } plain";
    assert_eq!(say!(toolbar_opened, name), format!("Opened {name}."));
    let pseudo = Language::PSEUDO.during(|| say!(toolbar_opened, name));
    assert_eq!(pseudo, format!("Öþéñéð {name}."));
}

/// Adds the text of each file under `folder` that has one of these extensions.
fn gather(folder: &Path, extensions: &[&str], files: &mut Vec<SourceFile>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() && !path.ends_with("tests") {
            gather(&path, extensions, files);
        } else if extensions
            .iter()
            .any(|extension| path.extension() == Some(extension.as_ref()))
        {
            files.push(SourceFile {
                name: path.display().to_string(),
                text: fs::read_to_string(&path).unwrap(),
            });
        }
    }
}

#[test]
fn every_message_is_used() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let mut english = vec![];
    gather(
        &root.join("crates/catalogue/locales/en"),
        &["ftl"],
        &mut english,
    );
    let mut code = source(&fs::read_to_string(root.join("index.html")).unwrap());
    gather(&root.join("crates"), &["rs"], &mut code);
    gather(&root.join("web"), &["rs", "js"], &mut code);
    let names: BTreeSet<&str> = code
        .iter()
        .flat_map(|file| file.text.split(|c: char| !c.is_alphanumeric() && c != '_'))
        .collect();

    let messages = compile::original(&english).unwrap();
    assert!(messages.len() > 900);
    let is_referred_to = |id: &str| {
        english
            .iter()
            .any(|file| file.text.contains(&format!("{{ {id} }}")))
    };
    let unused: Vec<String> = messages
        .iter()
        // The ids in these files are put together at run time.
        .filter(|message| {
            let files = ["presets.ftl", "lessons.ftl", "terms.ftl"];
            !files.iter().any(|file| message.file.ends_with(file))
        })
        .filter(|message| !names.contains(message.id.as_str()) && !is_referred_to(&message.id))
        .map(|message| format!("{}: {}", message.file, message.id))
        .collect();
    assert_eq!(unused, [""; 0]);
}
