//! Charts show what their answers say.

use leeway_catalogue::Language;
use leeway_charts::{Axis, Figure, Ink, Layer, Point, Shape, Sheet, Stroke, Style, figures, plot};
use leeway_scenario::{ErrorKind, Report, Scenario, edit, link, pin, run};
use serde_json::json;

fn preset(query: &str) -> Scenario {
    link::open(&format!("?preset={query}")).unwrap().scenario
}

fn charts(scenario: &Scenario) -> Vec<Figure> {
    figures::all(&run(scenario).unwrap(), scenario)
}

fn layer<'a>(figure: &'a Figure, name: &str) -> &'a Layer {
    let found = figure.layers.iter().find(|layer| layer.name == name);
    found.unwrap_or_else(|| panic!("{} has no {name}", figure.title))
}

fn points(layer: &Layer) -> Vec<Point> {
    match &layer.shape {
        Shape::Lines(parts, _) | Shape::Area(parts, _) => parts.concat(),
        Shape::Dots(dots, _) => dots.iter().map(|(point, _)| *point).collect(),
        _ => vec![],
    }
}

fn rule(layer: &Layer) -> (usize, f64) {
    let Shape::Rule(axis, value, _) = layer.shape else {
        panic!("{layer:?}")
    };
    (axis, value)
}

fn written(figure: &Figure) -> Vec<String> {
    let frame = figure.frame([700.0, 430.0], Style::default());
    frame.texts().map(|(text, _)| text.into()).collect()
}

fn epidemic(question: serde_json::Value) -> Scenario {
    Scenario::from_value(json!({
        "version": 1,
        "model": {
            "kind": "equations",
            "step": 0.5,
            "states": [
                {"name": "S", "min": 0, "max": 1, "rate": "-0.5 * (1 - u) * S * I"},
                {"name": "I", "min": 0, "max": 0.3, "rate": "0.5 * (1 - u) * S * I - 0.1 * I"}
            ],
            "controls": [{"name": "u", "min": 0, "max": 0.6}],
            "indicators": [
                {"name": "infected", "expr": "I", "sense": "at-most"},
                {"name": "contacts", "expr": "S * I", "sense": "at-most"},
                {"name": "spared", "expr": "100 * S"},
                {"name": "cost", "expr": "u + I", "sense": "at-most"}
            ]
        },
        "starts": [{"label": "now", "state": [0.7, 0.02]}],
        "thresholds": {"infected": 0.1, "contacts": 0.05, "spared": 5, "cost": 0.2},
        "question": question
    }))
    .unwrap()
}

#[test]
fn thresholds_on_states_are_drawn_on_the_main_chart() {
    for question in [
        json!({"kind": "kernel", "grid": 16}),
        json!({"kind": "probability", "grid": 12, "horizon": 3, "runs": 20}),
        json!({"kind": "crisis", "grid": 12}),
        json!({"kind": "manage"}),
    ] {
        let main = &charts(&epidemic(question))[0];
        assert_eq!(rule(layer(main, "Infected ≤ 0.1")), (1, 0.1));
        assert!(written(main).contains(&"Infected ≤ 0.1".into()));
        let (axis, spared) = rule(layer(main, "Spared ≥ 5"));
        assert!(axis == 0 && (spared - 0.05).abs() < 1e-3);
        let curve = points(layer(main, "Contacts ≤ 0.05"));
        assert!(curve.len() > 5 && curve.iter().all(|[s, i]| (s * i - 0.05).abs() < 1e-3));
        // Where this one breaks depends on the control.
        assert!(
            !main
                .layers
                .iter()
                .any(|layer| layer.name.starts_with("Cost"))
        );
    }
}

#[test]
fn thresholds_on_one_state_are_drawn_across_it() {
    let main = &charts(&preset("tuna&question.grid=32&stock=60000"))[0];
    assert_eq!(rule(layer(main, "Stock ≥ 60,000 t")), (0, 60_000.0));
    let game = &charts(&preset("manage-tuna&stock=60000"))[0];
    assert_eq!(rule(layer(game, "Stock ≥ 60,000 t")), (1, 60_000.0));

    let mut scenario = preset("tuna&question.grid=32&stock=60");
    scenario.equations_mut().unwrap().indicators[1].expr = "x / 1000".into();
    let (axis, at) = rule(layer(&charts(&scenario)[0], "Stock ≥ 60 t"));
    assert!(axis == 0 && (at - 60_000.0).abs() < 100.0);
}

#[test]
fn many_runs_are_a_fan_of_their_percentiles() {
    let scenario = preset("uncertain-tuna&question.grid=32");
    let report = run(&scenario).unwrap();
    let Report::Probability(answer) = &report else {
        panic!()
    };
    let charts = figures::all(&report, &scenario);
    let [p5, p25, p50, p75, p95] = answer.fans[0].percentiles[3];
    for (name, values) in [
        ("5–95%", vec![p5, p95]),
        ("25–75%", vec![p25, p75]),
        ("Median", vec![p50]),
    ] {
        let at_three = points(layer(&charts[1], name))
            .into_iter()
            .filter(|[time, _]| *time == 3.0);
        assert_eq!(at_three.map(|[_, value]| value).collect::<Vec<_>>(), values);
        assert!(written(&charts[1]).contains(&name.into()));
    }
    let [low, high] = [p5, p95].map(|value| charts[1].axes[1].write(value));
    assert_eq!(
        charts[1].readout([3.0, 0.0])[1],
        format!("5–95%: {low} to {high}")
    );
    // The verdict gives a percentage, and the start lies on the curve at that height.
    assert!(written(&charts[0]).contains(&"80%".into()));
    assert!((charts[0].handle.unwrap()[1] - answer.starts[0].probability).abs() < 0.05);
}

#[test]
fn a_map_has_its_levels_in_a_bar_beside_the_plot() {
    let main = &charts(&preset(
        "anchovy-hake&question=probability&question.grid=12&question.runs=20",
    ))[0];
    let frame = main.frame([700.0, 430.0], Style::default());
    let right = frame.pixel([main.axes[0].range[1], 0.0])[0];
    let beside = frame
        .texts()
        .filter(|(text, bounds)| text.ends_with('%') && bounds[0][0] > right);
    assert_eq!(beside.count(), 10);
}

#[test]
fn what_lies_beyond_the_effort_limit_is_shown_as_out_of_reach() {
    let scenario = preset("biscay-anchovy&question=reference-points");
    let most = scenario.age_model().unwrap().effort.max;
    let charts = charts(&scenario);
    let [_, msy] = points(layer(&charts[0], "MSY at the effort limit"))[0];
    assert!(
        points(layer(&charts[0], "Steady stocks"))
            .iter()
            .all(|[_, catch]| *catch <= msy * 1.0001)
    );
    assert!(points(layer(&charts[0], "F0.1"))[0][1] > msy);
    assert_eq!(layer(&charts[0], "F0.1").ink, Ink::Faint);
    assert!(written(&charts[0]).contains(&"Beyond the effort limit".into()));
    let by_effort = charts.last().unwrap();
    assert_eq!(rule(layer(by_effort, "")), (0, most));
    assert!(
        points(layer(by_effort, "Beyond the effort limit"))
            .iter()
            .all(|[effort, _]| *effort >= most)
    );
}

#[test]
fn the_years_that_could_not_last_are_those_above_the_ceiling() {
    let mut marked = 0;
    let charts = charts(&preset("toothfish&question=reference-points"));
    for figure in charts
        .iter()
        .filter(|figure| figure.title.starts_with("Observed"))
    {
        let ceiling = figure
            .layers
            .iter()
            .find(|layer| layer.name.starts_with("Ceiling"));
        let (_, ceiling) = rule(ceiling.unwrap());
        let mut above = points(layer(figure, "Observed"));
        above.retain(|[_, value]| *value > ceiling);
        assert_eq!(points(layer(figure, "Could not last")), above);
        marked += above.len();
    }
    assert!(marked > 0);
}

#[test]
fn a_name_stands_nearer_to_its_own_point_than_to_a_neighbour() {
    let main = &charts(&preset("toothfish&question=reference-points"))[0];
    let frame = main.frame([700.0, 430.0], Style::default());
    for (own, other) in [("MSY", "F40%"), ("F40%", "MSY")] {
        let (_, [[left, right], _]) = frame.texts().find(|(text, _)| *text == own).unwrap();
        let [to_own, to_other] = [own, other].map(|name| {
            let [x, _] = frame.pixel(points(layer(main, name))[0]);
            (x - left.midpoint(right)).abs()
        });
        assert!(to_own < to_other, "{own}");
    }
}

#[test]
fn a_frontier_shows_only_the_run_of_its_verdict() {
    let charts = charts(&preset("tuna&question=frontier&question.points=4"));
    assert!(charts[1].handle.is_some());
    assert!(!charts[1].layers.iter().any(|layer| layer.name == "Run"));
    let runs: Vec<_> = charts
        .iter()
        .filter(|figure| figure.title.ends_with("over time"))
        .collect();
    assert!(!runs.is_empty());
    assert!(
        runs.iter()
            .all(|figure| figure.axes[0].heading == "Years from the start")
    );
}

#[test]
fn an_empty_kernel_says_so_and_a_hidden_one_does_not() {
    assert!(
        charts(&preset("tuna&question.grid=32&catch=90000"))[0]
            .note
            .contains("empty")
    );
    assert_eq!(charts(&preset("tuna&question.grid=32"))[0].note, "");
    let game = charts(&preset(
        "anchovy-hake&question=manage&question.moves=[[0.2,0.1]]",
    ));
    assert_eq!(game[0].note, "");
    assert!(!written(&game[0]).contains(&"Kernel".into()));
    assert_eq!(charts(&preset("manage-tuna")).len(), 1);
}

#[test]
fn a_finished_game_shows_its_kernel_and_the_possible_catch() {
    let scenario = preset("manage-tuna&question.years=2&question.moves=[[30000],[40000]]");
    let report = run(&scenario).unwrap();
    let Report::Manage(game) = &report else {
        panic!()
    };
    let charts = figures::all(&report, &scenario);
    assert!(written(&charts[0]).contains(&"Kernel".into()));
    let totals = points(layer(&charts[1], "Total catch"));
    assert_eq!(totals, [[0.0, 0.0], [1.0, 30_000.0], [2.0, 70_000.0]]);
    let possible = game.goal.as_ref().unwrap().possible.unwrap();
    assert_eq!(rule(layer(&charts[1], "Possible")), (1, possible));
    assert!(charts[1].axes[1].range[1] > possible);
}

#[test]
fn a_pinned_result_stays_within_the_axes() {
    let pinned = &charts(&preset("toothfish&question.points=8"))[0];
    let mut now = charts(&preset(
        "toothfish&question.points=8&ssb=1&yield=1&model.stocks.0.natural_mortality=0.3",
    ))
    .remove(0);
    let is_within = |figure: &Figure| {
        let frame = figure.frame([700.0, 430.0], Style::default());
        let curve = points(layer(pinned, "From 1988"));
        curve
            .into_iter()
            .all(|point| frame.holds(frame.pixel(point)))
    };
    assert!(!is_within(&now));
    let mut zoomed = now.clone();
    now.compare_with(pinned);
    assert!(is_within(&now));

    zoomed.zoom_to(Some([[0.0, 10.0]; 2]));
    zoomed.compare_with(pinned);
    assert_eq!(zoomed.axes[0].range, [0.0, 10.0]);
}

#[test]
fn a_sheet_has_its_size_its_words_and_its_type() {
    let mut figure = charts(&preset("toothfish&question.points=8")).remove(0);
    figure.title = "<b> & co".into();
    let svg = figure.on_sheet(&Sheet::new(127.0, 76.2, 12.0).unwrap());
    // 480 by 288 pixels and type of 16, in quarters of a pixel.
    assert!(svg.starts_with(r#"<svg width="127mm" height="76.2mm" viewBox="0 0 1920 1152""#));
    for size in svg.split("font-size=\"").skip(1) {
        let size: f64 = size.split('"').next().unwrap().parse().unwrap();
        assert!((size - 64.0).abs() < 1e-6, "{size}");
    }
    assert!(svg.contains("<title>&lt;b&gt; &amp; co</title>") && svg.contains("<desc>The "));
    let (_, turned) = svg.split_once("rotate(270").unwrap();
    assert!(
        turned
            .split("</text>")
            .next()
            .unwrap()
            .contains("Catch (t)")
    );
    assert!(svg.contains("\nTarget\n") && !svg.contains("<circle"));
}

#[test]
fn a_sheet_is_refused_beyond_its_limits() {
    for (size, font, place) in [
        ("10x100", None, "size"),
        ("NaNx100", None, "size"),
        ("a4", None, "size"),
        ("page", Some(f64::NAN), "font"),
        ("column", Some(30.0), "font"),
    ] {
        assert_eq!(Sheet::named(size, font).unwrap_err().place, place, "{size}");
    }
    for sheet in [Sheet::COLUMN, Sheet::PAGE, Sheet::SLIDE] {
        assert_eq!(
            Sheet::new(sheet.width, sheet.height, sheet.points),
            Ok(sheet)
        );
    }
    assert_eq!(Sheet::named("170x105", None), Ok(Sheet::PAGE));
    assert!(Sheet::named("40x40", None).is_ok());
}

#[test]
fn a_plot_has_the_pinned_result_and_shows_a_maximin_as_its_frontier() {
    let mut scenario = preset("tuna&question.grid=32");
    pin::set(&mut scenario);
    scenario.thresholds.insert("catch".into(), 45_000.0);
    assert!(plot(&scenario, 1, &Sheet::PAGE).unwrap().contains("Pinned"));
    assert!(!plot(&scenario, 2, &Sheet::PAGE).unwrap().contains("Pinned"));
    let refusal = plot(&scenario, 0, &Sheet::PAGE).unwrap_err();
    assert!(matches!(refusal.kind, ErrorKind::OutOfRange { .. }));

    let maximin = plot(&preset("tuna&question=maximin"), 2, &Sheet::PAGE).unwrap();
    assert!(maximin.contains("<title>Viability kernel"));
}

#[test]
fn numbers_are_in_the_form_of_the_language() {
    let axis = Axis::new("x", "", [0.0, 1.0]);
    let mut figure = Figure::new("", axis.clone(), axis);
    figure.line("a", Ink::Safe, Stroke::Bold, vec![[0.5, 1234.25]]);
    for language in Language::all() {
        language.make_current();
        let (tick, row) = if language == Language::ENGLISH {
            ("0.5", "\"a\",0.5,1234.25\r\n")
        } else {
            ("0,5", "\"a\";0,5;1234,25\r\n")
        };
        assert!(figure.csv().ends_with(row), "{}", figure.csv());
        assert!(written(&figure).contains(&tick.into()));
    }
}

#[test]
fn a_kernel_shows_what_is_limited_and_what_is_done_and_gives_no_advice() {
    let mut scenario = edit::templates().remove(2).1;
    edit::path::change(&mut scenario, "question.grid", json!(48)).unwrap();
    let figures = charts(&scenario);
    let titles: Vec<&str> = figures[2..]
        .iter()
        .map(|figure| &figure.title[..1])
        .collect();
    assert_eq!(titles, ["y", "u", "x"]);
    let mut of_controls = figures[1].layers.iter();
    assert!(!of_controls.any(|layer| matches!(layer.shape, Shape::Dots(..))));
}

#[test]
fn no_chart_calls_a_made_up_limit_blim() {
    for question in ["precautionary", "probability&question.runs=20"] {
        let query = format!("ricker&question={question}");
        let made_up = format!("{query}&illustrative.ssb=1");
        assert!(format!("{:?}", charts(&preset(&query))).contains("Blim"));
        assert!(!format!("{:?}", charts(&preset(&made_up))).contains("Blim"));
    }
}

#[test]
fn landings_are_drawn_under_the_dead_catch() {
    let scenario = preset("toothfish&question=reference-points&model.stocks.0.landed_share=0.5");
    let figures = charts(&scenario);
    let against_effort = &figures[figures.len() - 3];
    let Shape::Lines(lines, _) = &layer(against_effort, "Landed catch").shape else {
        panic!("landings are not a line");
    };
    let top = lines[0].iter().map(|point| point[1]).fold(0.0, f64::max);
    let msy = scenario
        .age_model()
        .unwrap()
        .fishery()
        .unwrap()
        .msy()
        .unwrap();
    assert!((top / msy.catch - 0.5).abs() < 0.01);
}
