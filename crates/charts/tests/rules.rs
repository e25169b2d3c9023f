//! The charts of harvest rules.

use leeway_charts::{Figure, Style, figures};
use leeway_scenario::{Scenario, edit, link, run};

fn hake(changes: &str) -> Scenario {
    let rules = r#"[{"label":"Plan","fbar":0.2,"trigger":100000},{"label":"Bad","fbar":-1}]"#;
    let link = format!(
        "?preset=northern-hake&question=rules&question.years=12&question.keep=6&question.runs=20\
         &question.rules={rules}&uncertainty.recruitment.sigma=0.4&{changes}"
    );
    link::open(&link).unwrap().scenario
}

fn has_layer(figure: &Figure, name: &str) -> bool {
    figure.layers.iter().any(|layer| layer.name == name)
}

#[test]
fn a_dragged_corner_moves_before_the_report_does_and_the_axes_stay() {
    let mut scenario = hake("");
    let report = run(&scenario).unwrap();
    let before = figures::all(&report, &scenario).remove(0);
    assert_eq!(before.handle, Some([100_000.0, 0.2]));
    let [trigger, fbar] = [0, 1].map(|axis| before.axes[axis].range[1]);
    let rule = edit::rule_mut(&mut scenario, 0).unwrap();
    rule.trigger = Some(trigger);
    rule.fbar = Some(fbar);
    let after = figures::all(&report, &scenario).remove(0);
    assert_eq!(after.handle, Some([trigger, fbar]));
    assert_eq!(after.axes, before.axes);
}

#[test]
fn a_rule_with_a_fault_is_not_drawn() {
    let scenario = hake("");
    let all = figures::all(&run(&scenario).unwrap(), &scenario);
    for figure in &all[..2] {
        assert!(has_layer(figure, "Plan") && !has_layer(figure, "Bad"));
    }
}

#[test]
fn only_a_real_limit_is_called_blim() {
    for (changes, is_blim) in [
        ("ssb=90000", true),
        ("ssb=90000&illustrative.ssb=80000", false),
    ] {
        let scenario = hake(changes);
        let all = figures::all(&run(&scenario).unwrap(), &scenario);
        let mut pictures = all.iter().map(|one| one.svg([800, 500], Style::default()));
        assert_eq!(pictures.any(|svg| svg.contains("Blim")), is_blim);
    }
}
