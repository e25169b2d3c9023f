//! Every chart of every preset has something in it, and no label over another or cut off, at each
//! size that the page and the sheets use.

#[path = "support/quick.rs"]
mod quick;

use leeway_catalogue::Language;
use leeway_charts::{Axis, Figure, Ink, Marker, Shape, Sheet, Stroke, Style, figures};
use leeway_scenario::format::ModelKind;
use leeway_scenario::{link, presets, run};
use quick::quick_settings;

type Rectangle = [[f64; 2]; 2];

/// On a laptop, with a lesson open, on a phone, and enlarged.
const LARGE: [[f64; 2]; 4] = [
    [700.0, 430.0],
    [700.0, 380.0],
    [370.0, 300.0],
    [1200.0, 620.0],
];
const SIDE: [[f64; 2]; 2] = [[290.0, 150.0], [290.0, 200.0]];
const PROJECTED_SIDE: [f64; 2] = [300.0, 190.0];

/// The page's buttons, at each end of a chart's bottom row.
const BUTTON: [f64; 2] = [75.0, 18.0];

/// What rounding may add to a box, in pixels.
const SLACK: f64 = 1e-6;

/// Empty sets, long runs of failure and other layers than the presets' own.
const VARIATIONS: [&str; 10] = [
    "toothfish&question.points=8&view.share=true",
    "toothfish&question=recovery&view.start=2&question.years=3",
    "toothfish&question=recovery&view.start=2&yield=90000",
    "two-species&question.points=4&thresholds.biomass=1e9",
    "tuna&question.grid=32&catch=90000",
    "tuna&question=crisis&question.grid=32&catch=90000",
    "anchovy-hake&question.grid=16&hake_catch=900000",
    "anchovy-hake&question=probability&question.grid=12&question.runs=20&hake_catch=900000",
    "anchovy-hake&question.grid=16&question.prove=true&view.overlays=[\"No disturbance\"]",
    "manage-tuna&question.moves=[[90000],[90000],[90000],[90000]]&question.reveal=true",
];

fn overlap(one: Rectangle, other: Rectangle) -> bool {
    (0..2)
        .all(|axis| one[axis][0] + SLACK < other[axis][1] && other[axis][0] + SLACK < one[axis][1])
}

/// What is wrong with the texts of a figure at one size.
fn faults(figure: &Figure, size: [f64; 2], style: Style, is_on_screen: bool) -> Vec<String> {
    let frame = figure.frame(size, style);
    let texts: Vec<(&str, Rectangle)> = frame.texts().collect();
    let [width, height] = size;
    let row = [height - BUTTON[1], height];
    let buttons = [[[0.0, BUTTON[0]], row], [[width - BUTTON[0], width], row]];
    let mut faults = vec![];
    for (index, &(text, bounds)) in texts.iter().enumerate() {
        let is_outside = (0..2).any(|axis| bounds[axis][0] < 0.0 || bounds[axis][1] > size[axis]);
        if is_outside || text.ends_with('…') {
            faults.push(format!("{text:?} is cut off"));
        }
        if is_on_screen && buttons.iter().any(|&button| overlap(bounds, button)) {
            faults.push(format!("{text:?} is under a button"));
        }
        for (other, _) in texts[..index]
            .iter()
            .filter(|(_, other)| overlap(bounds, *other))
        {
            faults.push(format!("{text:?} is over {other:?}"));
        }
    }

    // Leaving everything out would also avoid overlaps.
    let written = texts
        .iter()
        .map(|(text, _)| *text)
        .collect::<String>()
        .replace(' ', "");
    let mut needed = vec![
        &figure.axes[0].heading,
        &figure.axes[1].heading,
        &figure.note,
    ];
    if size[0] >= Sheet::PAGE.size()[0] || !is_on_screen {
        for layer in &figure.layers {
            let is_named_line = match &layer.shape {
                Shape::Lines(lines, stroke) => *stroke != Stroke::Bold && !lines.is_empty(),
                _ => false,
            };
            if is_named_line && matches!(layer.ink, Ink::Other(_) | Ink::Limit) {
                needed.push(&layer.name);
            }
        }
    }
    for text in needed {
        if !written.contains(&text.replace(' ', "")) {
            faults.push(format!("{text:?} is missing"));
        }
    }
    let [bottom, top] = figure.axes[1].range.map(|y| frame.pixel([0.0, y])[1]);
    if bottom - top < height / 5.0 {
        faults.push(format!("the plot is {} px high", bottom - top));
    }
    faults
}

/// Adds a third to a text.
fn lengthen(text: &mut String) {
    let extra = text.chars().count() / 3;
    text.extend(" de la pesca".chars().cycle().take(extra));
}

fn lengthened(figure: &Figure) -> Figure {
    let mut figure = figure.clone();
    lengthen(&mut figure.note);
    for axis in &mut figure.axes {
        lengthen(&mut axis.heading);
    }
    for layer in &mut figure.layers {
        lengthen(&mut layer.name);
        if let Shape::Dots(dots, _) = &mut layer.shape {
            for (_, label) in dots {
                lengthen(label);
            }
        }
    }
    figure
}

fn faults_at_every_size(figure: &Figure, is_main: bool) -> Vec<String> {
    let projector = Style::new(false, true);
    let mut looks = vec![];
    for size in LARGE {
        looks.extend([(size, Style::default(), true), (size, projector, true)]);
    }
    if !is_main {
        looks.extend(SIDE.map(|size| (size, Style::default(), true)));
        looks.extend([SIDE[0], SIDE[1], PROJECTED_SIDE].map(|size| (size, projector, true)));
    }
    for sheet in [Sheet::COLUMN, Sheet::PAGE, Sheet::SLIDE] {
        looks.push((sheet.size(), sheet.style(), false));
    }
    let mut all = vec![];
    for (size, style, is_on_screen) in looks {
        for fault in faults(figure, size, style, is_on_screen) {
            all.push(format!(
                "{} at {size:.0?}, large {}: {fault}",
                figure.title, style.large
            ));
        }
    }
    all
}

/// Whether a figure draws an answer, and not only what it was given to keep to.
fn shows_an_answer(figure: &Figure) -> bool {
    let mut answers = figure.layers.iter().filter(|layer| layer.ink != Ink::Limit);
    answers.any(|layer| match &layer.shape {
        Shape::Lines(parts, _) | Shape::Area(parts, _) => parts.iter().any(|part| part.len() > 1),
        Shape::Dots(dots, marker) => *marker == Marker::Dot && !dots.is_empty(),
        _ => false,
    })
}

/// The faults of a link's charts, or `None` if it is refused.
fn faults_of_link(query: &str) -> Option<Vec<String>> {
    let scenario = link::open(&format!("?preset={query}")).ok()?.scenario;
    let charts = figures::all(&run(&scenario).ok()?, &scenario);
    assert!(!charts.is_empty(), "{query}");
    let mut faults = vec![];
    for (index, figure) in charts.iter().enumerate() {
        let may_explain = index == 0 || figure.handle.is_some();
        if !shows_an_answer(figure) && (figure.note.is_empty() || !may_explain) {
            faults.push(format!("{} has nothing in it", figure.title));
        }
        faults.extend(faults_at_every_size(figure, index == 0));
        if Language::current() == Language::ENGLISH {
            faults.extend(faults_at_every_size(&lengthened(figure), index == 0));
        }
    }
    let tag = Language::current().tag();
    Some(
        faults
            .iter()
            .map(|fault| format!("{query} ({tag}): {fault}"))
            .collect(),
    )
}

fn look_at_every_question(model: ModelKind) {
    let mut faults = vec![];
    let mut answered = 0;
    for language in Language::all() {
        language.make_current();
        for (name, preset) in presets::all() {
            if preset.model.variant() != model {
                continue;
            }
            for &question in model.questions() {
                let settings = quick_settings(question, model);
                let query = format!("{name}&question={}{settings}", question.key());
                if let Some(found) = faults_of_link(&query) {
                    faults.extend(found);
                    answered += 1;
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert!(answered >= 40 * Language::all().len(), "{answered}");
}

#[test]
fn the_charts_of_stocks_can_be_read() {
    look_at_every_question(ModelKind::AgeStructured);
}

#[test]
fn the_charts_of_equations_can_be_read() {
    look_at_every_question(ModelKind::Equations);
}

#[test]
fn the_charts_of_hopeless_targets_can_be_read() {
    let faults = VARIATIONS
        .map(|query| faults_of_link(query).expect(query))
        .concat();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_label_with_no_room_is_in_the_legend_or_the_read_out() {
    let axis = Axis::new("x", "", [0.0, 1.0]);
    let mut figure = Figure::new("", axis.clone(), axis);
    let rule = "A threshold whose name is too wide to stand beside it";
    figure.add(rule, Ink::Limit, Shape::Rule(0, 0.5, Stroke::Dashed));
    let names: Vec<String> = (0..30)
        .map(|index| format!("Point number {index}"))
        .collect();
    for name in &names {
        figure.add(
            name,
            Ink::Plain,
            Shape::Dots(vec![([0.5, 0.5], name.clone())], Marker::Ring),
        );
    }
    assert_eq!(faults(&figure, SIDE[1], Style::default(), true), [""; 0]);
    let frame = figure.frame(SIDE[1], Style::default());
    let written: Vec<&str> = frame.texts().map(|(text, _)| text).collect();
    assert!(written.join(" ").contains(rule), "{written:?}");
    let left_out = names.iter().find(|name| !written.contains(&name.as_str()));
    assert!(figure.readout([0.5, 0.5]).contains(left_out.unwrap()));
}

#[test]
fn any_text_at_any_size_is_laid_out() {
    let long = "W".repeat(300);
    let axis = Axis::new(&long, "", [-123_456.0, -123_455.0]);
    let mut figure = Figure::new("", axis.clone(), axis);
    figure.note = long.clone();
    for index in 0..40 {
        figure.line(&long, Ink::Other(index), Stroke::Thin, vec![]);
    }
    for size in [[0.0, 0.0], [1.0, 900.0], [900.0, 1.0]] {
        assert!(figure.frame(size, Style::default()).pixel([0.0, 0.0])[0].is_finite());
    }
    let found = faults(&figure, LARGE[0], Style::default(), true);
    assert!(
        !found.iter().any(|fault| fault.contains(" is over ")),
        "{found:?}"
    );
}
