//! Figures as they are drawn, read and exported.

#[path = "../../scenario/tests/suite/nan.rs"]
mod nan;

use leeway_charts::{Axis, Figure, Style, figures};
use leeway_scenario::{Report, Scenario, link, run};
use nan::nan_in;

fn frontier(scenario: &Scenario) -> Figure {
    let Report::Frontier(report) = run(scenario).unwrap() else {
        panic!()
    };
    figures::frontier(&report, scenario)
}

fn toothfish(changes: &str) -> Scenario {
    link::open(&format!("?preset=toothfish&question.points=40&{changes}"))
        .unwrap()
        .scenario
}

#[test]
fn the_frontier_has_its_curves_and_marks() {
    let figure = frontier(&toothfish(""));
    let svg = figure.svg([800, 500], Style::default());
    for words in [
        "From 1988",
        "From 1997",
        "From 2006",
        "MSY",
        "40% of 1988",
        "Spawning stock (t)",
        "80,000",
    ] {
        assert!(svg.contains(words), "{words}");
    }
    assert_eq!(
        figure.readout([32356.0, 0.0]),
        ["Spawning stock: 32,400 t", "From 1988: 4,250 t"]
    );
    assert_eq!(
        frontier(&toothfish("view.share=true")).readout([32356.0, 0.0])[0],
        "Spawning stock: 40%"
    );
}

#[test]
fn pixels_and_points_agree_at_any_size() {
    let figure = frontier(&toothfish(""));
    for size in [[60.0, 60.0], [390.0, 300.0], [3000.0, 2000.0]] {
        let frame = figure.frame(size, Style::default());
        let [x, y] = frame.point(frame.pixel([30_000.0, 2_000.0]));
        assert!((x - 30_000.0).abs() < 1e-6 && (y - 2_000.0).abs() < 1e-6);
    }
}

#[test]
fn any_range_can_be_drawn() {
    for range in [
        [0.0, 0.0],
        [0.0, 1e-300],
        [0.0, 1e-30],
        [-1e60, 1e60],
        [1e9, 1e9 + 2.0],
        [5.0, 5.0],
    ] {
        let figure = Figure::new("", Axis::new("x", "", range), Axis::new("y", "", range));
        let svg = figure.svg([300, 200], Style::default());
        assert_eq!(nan_in(&svg), None, "{range:?}");
        assert_eq!(nan_in(&figure.readout(range)), None, "{range:?}");
        // An SVG's coordinates are whole numbers, in which a NaN would pass as 0.
        let frame = figure.frame([300.0, 200.0], Style::default());
        assert_eq!(nan_in(&frame.pixel(range)), None, "{range:?}");
    }
}

#[test]
fn users_text_stays_text_in_exports() {
    let mut scenario = toothfish("");
    scenario.starts[0].label = "<script>\u{1}\"&".into();
    scenario.labels.insert("yield".into(), "=cmd()".into());
    let figure = frontier(&scenario);
    let svg = figure.svg([800, 500], Style::default());
    assert!(svg.contains("&lt;script&gt;") && !svg.contains("<script") && !svg.contains('\u{1}'));
    assert!(
        figure.csv().contains("\"'=cmd() (t)\"")
            && figure.csv().contains("\"From <script>\u{1}\"\"&\",0,")
    );
}
