//! Properties of links, on generated scenarios. The seed is fixed, so every run tries the same
//! cases.

#![cfg(not(target_arch = "wasm32"))]

use base64::Engine as _;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use leeway_catalogue::Language;
use leeway_scenario::edit::{self, Part, path};
use leeway_scenario::{ErrorKind, Scenario, lessons, link, pin, presets};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

/// A link longer than this, with its first character, goes in the fragment.
const LONGEST_QUERY: usize = 1_501;

/// A change that a reader could make on the page.
#[derive(Clone, Debug)]
enum Edit {
    Title(String),
    StartLabel(Index, String),
    StartState(Index, Index, f64),
    Threshold(Index, Option<f64>),
    Label(Index, String),
    Parameter(Index, f64),
    Question(Index),
    Seed(u32),
    AddStart(String),
    RemoveStart(Index),
    Pin,
    AddStep(String),
    BeginLesson(Index),
}

impl Edit {
    fn apply(self, scenario: &mut Scenario) -> Option<()> {
        let indicators = scenario.indicator_names();
        match self {
            Self::Title(title) => scenario.title = title,
            Self::StartLabel(start, label) => start.get_mut(&mut scenario.starts).label = label,
            Self::StartState(start, position, value) => {
                let state = &mut start.get_mut(&mut scenario.starts).state;
                *position.get_mut(state) = value;
            }
            Self::Threshold(indicator, level) => {
                let name = pick(indicator, &indicators)?;
                scenario.thresholds.remove(&name);
                scenario.thresholds.extend(level.map(|level| (name, level)));
            }
            Self::Label(indicator, label) => {
                scenario.labels.insert(pick(indicator, &indicators)?, label);
            }
            Self::Parameter(parameter, value) => {
                let name = pick(parameter, &Part::Parameter.names(scenario.equations()?))?;
                path::change(scenario, &format!("model.parameters.{name}"), value.into()).ok()?;
            }
            Self::Question(question) => {
                let kind = question.get(scenario.question_kinds());
                path::change(scenario, "question", json!({"kind": kind})).ok()?;
            }
            Self::Seed(seed) => scenario.view.seed = seed,
            Self::AddStart(label) => {
                let state = scenario.starts[0].state.clone();
                edit::add_start(scenario, &label, state);
            }
            Self::RemoveStart(start) => {
                let others = scenario.starts.len() - 1;
                edit::remove_start(scenario, (others > 0).then(|| start.index(others))?);
            }
            Self::Pin => pin::set(scenario),
            Self::AddStep(text) => {
                lessons::add_step(scenario).ok()?;
                scenario.lesson.as_mut()?.steps.last_mut()?.text = text;
            }
            Self::BeginLesson(lesson) => {
                *scenario = lessons::begin(scenario, lesson.get(lessons::all()).0).ok()?;
            }
        }
        Some(())
    }
}

fn pick(index: Index, names: &[String]) -> Option<String> {
    (!names.is_empty()).then(|| index.get(names).clone())
}

/// Any text, and often text that a link could take for something else.
fn text() -> impl Strategy<Value = String> {
    const AWKWARD: &[&str] = &[
        "", " ", "12", "1,5", "null", "true", "[1]", "\"q\"", "a b+c%", "%41", "&amp;", "a=b#c?",
        "end.", "é\n😀",
    ];
    prop_oneof![select(AWKWARD).prop_map(String::from), "(?s).{0,40}"]
}

/// Round numbers as people type them, and numbers of any size with all their digits.
fn number() -> impl Strategy<Value = f64> {
    prop_oneof![
        (0..100_000).prop_map(f64::from),
        (-60.0..60.0).prop_map(libm::exp)
    ]
}

fn edit() -> impl Strategy<Value = Edit> {
    let index = any::<Index>;
    prop_oneof![
        text().prop_map(Edit::Title),
        (index(), text()).prop_map(|(start, label)| Edit::StartLabel(start, label)),
        (index(), index(), number())
            .prop_map(|(start, at, value)| Edit::StartState(start, at, value)),
        (index(), proptest::option::of(number()))
            .prop_map(|(name, level)| Edit::Threshold(name, level)),
        (index(), text()).prop_map(|(name, label)| Edit::Label(name, label)),
        (index(), number()).prop_map(|(name, value)| Edit::Parameter(name, value)),
        index().prop_map(Edit::Question),
        any::<u32>().prop_map(Edit::Seed),
        text().prop_map(Edit::AddStart),
        index().prop_map(Edit::RemoveStart),
        Just(Edit::Pin),
        prop_oneof![
            text().prop_map(Edit::AddStep),
            index().prop_map(Edit::BeginLesson)
        ],
    ]
}

/// A preset after those of some edits that leave it valid. A few edits give a link that is written
/// out, and many give a packed one.
fn scenario() -> impl Strategy<Value = Scenario> {
    let edits = prop_oneof![vec(edit(), 0..4), vec(edit(), 4..30)];
    (any::<Index>(), edits).prop_map(|(preset, edits)| {
        let mut scenario = preset.get(presets::all()).1.clone();
        for edit in edits {
            let mut edited = scenario.clone();
            if edit.apply(&mut edited).is_some() && edited.check().is_ok() {
                scenario = edited;
            }
        }
        scenario
    })
}

/// A scenario whose notes are too long for a link that is written out.
fn packed_scenario() -> impl Strategy<Value = Scenario> {
    scenario().prop_map(|mut scenario| {
        scenario.notes = "Notes of my own. ".repeat(30);
        scenario
    })
}

/// Where to damage a link, how many characters to take out, and what to put in.
fn damage() -> impl Strategy<Value = (Index, usize, String)> {
    (
        any::<Index>(),
        0..4_usize,
        "[-_.,=&#?%\\[\\]{}\" 0-9a-fAé]{0,3}",
    )
}

/// One character for another. The length stays right, so only the checksum can tell.
fn slip() -> impl Strategy<Value = (Index, usize, String)> {
    (any::<Index>(), Just(1), "[-_0-9a-zA-Z]")
}

fn damaged(text: &str, damages: Vec<(Index, usize, String)>) -> String {
    let mut characters: Vec<char> = text.chars().collect();
    for (place, removed, inserted) in damages {
        let start = place.index(characters.len() + 1);
        let end = characters.len().min(start + removed);
        characters.splice(start..end, inserted.chars());
    }
    characters.into_iter().collect()
}

/// JSON with keys that a patch might have, in any arrangement.
fn garbage() -> impl Strategy<Value = Value> {
    const KEYS: &[&str] = &[
        "model", "stocks", "states", "starts", "state", "view", "pinned", "lesson", "steps", "0",
        "1", "99", "-1", "length",
    ];
    let plain = prop_oneof![
        Just(Value::Null),
        (0..4).prop_map(Value::from),
        any::<u64>().prop_map(Value::from),
        text().prop_map(Value::from),
    ];
    plain.prop_recursive(5, 20, 3, |inner| {
        let entries = vec((select(KEYS), inner.clone()), 0..3);
        prop_oneof![
            1 => vec(inner, 0..3).prop_map(Value::from),
            4 => entries.prop_map(Value::from_iter),
        ]
    })
}

/// A link of form 2 with a sound checksum. Its stream makes no use of the dictionary.
fn link_holding(form: &Value) -> String {
    let deflated = miniz_oxide::deflate::compress_to_vec(form.to_string().as_bytes(), 1);
    let data = URL_SAFE_NO_PAD.encode(deflated);
    let sum = crc32fast::hash(data.as_bytes());
    format!("?s=2.{}.{data}.{sum:08x}", data.len())
}

/// The numbers of some JSON, in order.
fn numbers_in(value: &Value) -> Vec<f64> {
    match value {
        Value::Array(list) => list.iter().flat_map(numbers_in).collect(),
        Value::Object(entries) => entries.values().flat_map(numbers_in).collect(),
        other => other.as_f64().into_iter().collect(),
    }
}

fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn any_scenario_comes_back_exactly(scenario in scenario()) {
        let written = link::write(&scenario);
        prop_assert_eq!(written.starts_with('#'), written.len() > LONGEST_QUERY);
        let opened = link::open(&format!("https://example.org/leeway/{written}"))?;
        prop_assert_eq!(&opened.scenario, &scenario, "{}", written);
        prop_assert!(opened.ignored.is_empty());
        prop_assert_eq!(Scenario::from_json(&scenario.to_json())?, scenario);
    }

    #[test]
    fn a_link_has_the_same_numbers_in_another_language(scenario in scenario()) {
        let numbers = numbers_in(&scenario.to_value());
        let written = link::write(&scenario);
        let abroad = Language::PSEUDO.during(|| link::open(&written))?.scenario;
        prop_assert_eq!(&numbers_in(&abroad.to_value()), &numbers);
        let back = link::open(&Language::PSEUDO.during(|| link::write(&abroad)))?.scenario;
        prop_assert_eq!(&numbers_in(&back.to_value()), &numbers);
    }

    #[test]
    fn any_patch_is_refused_or_valid(preset: Index, own in garbage(), pinned in garbage()) {
        let name = preset.get(presets::all()).0;
        link::open(&link_holding(&json!([name, {}, {}])))?;
        for form in [json!([name, own]), json!([name, {}, pinned]), own] {
            match link::open(&link_holding(&form)) {
                Ok(opened) => opened.scenario.check()?,
                Err(error) => prop_assert_ne!(error.kind, ErrorKind::Other, "{}", error.message),
            }
        }
    }

    #[test]
    fn a_damaged_link_is_refused_or_valid(scenario in scenario(), damages in vec(damage(), 1..4)) {
        match link::open(&damaged(&link::write(&scenario), damages)) {
            Ok(opened) => opened.scenario.check()?,
            Err(error) => prop_assert_ne!(error.kind, ErrorKind::Other, "{}", error.message),
        }
    }

    /// The damage spares `?s=`, without which a link names no scenario at all.
    #[test]
    fn a_damaged_packed_link_never_opens_as_another_scenario(
        scenario in packed_scenario(),
        damages in vec(prop_oneof![damage(), slip()], 10),
    ) {
        let written = link::write(&scenario);
        let (opening, data) = written.split_at("?s=".len());
        prop_assert!(opening.ends_with("s="));
        for damage in damages {
            if let Ok(opened) = link::open(&format!("{opening}{}", damaged(data, vec![damage]))) {
                prop_assert_eq!(&opened.scenario, &scenario);
            }
        }
    }

    #[test]
    fn a_packed_link_that_is_cut_off_says_so(scenario in packed_scenario(), end: Index) {
        let written = link::write(&scenario);
        let (opening, data) = written.split_at("?s=".len());
        let kept = &data[..end.index(data.len())];
        let error = link::open(&format!("{opening}{kept}")).unwrap_err();
        prop_assert_eq!(error.kind, ErrorKind::LinkCutOff);
    }
}
