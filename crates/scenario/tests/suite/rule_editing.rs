//! Editing harvest rules, and how the edits are told and linked.

use leeway_scenario::edit::{self, RuleKind, RulePlane};
use leeway_scenario::format::Rule;
use leeway_scenario::{Report, Scenario, describe, limits, link, run};

const SMALL: &str = "question=rules&question.years=6&question.keep=6&question.runs=10";

fn open(preset: &str, changes: &str) -> Scenario {
    let opened = link::open(&format!("?preset={preset}&{SMALL}&{changes}"));
    opened.unwrap().scenario
}

#[test]
fn the_first_change_keeps_the_other_suggested_rules() {
    let mut scenario = open("northern-hake", "");
    let suggested = edit::tested_rules(&scenario);
    edit::rule_mut(&mut scenario, 0).unwrap().fbar = Some(0.123);
    let rules = edit::tested_rules(&scenario);
    assert_eq!(rules[0].fbar, Some(0.123));
    assert_eq!(rules[1..], suggested[1..]);
    assert_eq!(
        link::open(&link::write(&scenario)).unwrap().scenario,
        scenario
    );
}

#[test]
fn every_kind_of_new_rule_can_be_followed_on_every_stock() {
    for preset in ["toothfish", "northern-hake", "biscay-anchovy", "two-sexes"] {
        let mut scenario = open(preset, "");
        for kind in [
            RuleKind::Advice,
            RuleKind::ConstantF,
            RuleKind::ConstantCatch,
        ] {
            edit::add_rule(&mut scenario, kind);
        }
        let Report::Rules(report) = run(&scenario).unwrap() else {
            panic!()
        };
        assert_eq!(report.focus, report.rules.len() - 1);
        for result in &report.rules {
            assert_eq!(result.fault, None, "{preset}");
        }
    }
}

#[test]
fn the_list_is_never_empty_or_too_long_and_the_focus_follows_its_rule() {
    let rules = r#"question.rules=[{"fbar":0.1},{"fbar":0.2},{"fbar":0.3}]&question.focus=2"#;
    let mut scenario = open("northern-hake", rules);
    for _ in 0..3 {
        edit::remove_rule(&mut scenario, 0);
        let focus = edit::focused_rule(&scenario);
        assert_eq!(edit::tested_rules(&scenario)[focus].fbar, Some(0.3));
    }
    for _ in 0..2 * limits::RULES {
        edit::add_rule(&mut scenario, RuleKind::ConstantF);
    }
    assert_eq!(edit::tested_rules(&scenario).len(), limits::RULES);
}

#[test]
fn the_point_of_a_constant_catch_is_the_f_of_the_first_year() {
    for preset in ["northern-hake", "two-sexes"] {
        let mut scenario = open(preset, "");
        let plane = RulePlane::of(&scenario).unwrap();
        let fbar = plane.reach()[1] / 4.0;
        let mut rule = Rule::of_catch(1.0);
        plane.move_corner(&mut rule, [0.0, fbar]);
        *edit::rule_mut(&mut scenario, 0).unwrap() = rule.clone();
        let Report::Rules(report) = run(&scenario).unwrap() else {
            panic!()
        };
        let simulated = report.rules[0].fans[2].percentiles[0][2];
        assert!((simulated / fbar - 1.0).abs() < 0.01, "{preset}");
        assert!(
            (plane.corner(&rule)[1] / simulated - 1.0).abs() < 1e-3,
            "{preset}"
        );
    }
}

#[test]
fn a_changed_rule_is_told_by_its_name() {
    let rules = r#"question.rules=[{"label":"Plan","fbar":0.2,"change":0.15}]"#;
    let pinned = open("northern-hake", rules);
    let mut now = pinned.clone();
    edit::rule_mut(&mut now, 0).unwrap().change = None;
    let changes = describe::changes(&pinned, &now);
    assert_eq!(changes.len(), 1);
    assert_eq!(changes[0].what, "Most change in catch a year, in “Plan”");
    assert_eq!(changes[0].before, "15%");
}

#[test]
fn the_usual_uncertainty_is_said_to_be_illustrative() {
    let mut scenario = open("northern-hake", "");
    let says_so = |scenario: &Scenario| {
        let warnings = run(scenario).unwrap().warnings().join(" ");
        warnings.contains("uncertainty is illustrative")
    };
    assert!(!says_so(&scenario));
    edit::add_usual_uncertainty(&mut scenario);
    assert!(says_so(&scenario));
}
