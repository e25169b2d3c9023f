//! A game of managing.

use leeway_scenario::Scenario;
use leeway_scenario::report::ManageReport;

use super::{kernel, run_over_time};
use crate::{Axis, Figure, Ink, Marker, Shape, Stroke};

/// The charts of a game. With one state, the kernel is drawn behind the state over time.
pub fn game(report: &ManageReport, scenario: &Scenario) -> Vec<Figure> {
    let picture = &report.picture;
    let mut figures = picture
        .run
        .as_ref()
        .map(|run| run_over_time(run, scenario))
        .unwrap_or_default();
    let years = if let leeway_scenario::format::Question::Manage(game) = &scenario.question {
        game.years
    } else {
        0
    };
    let step = scenario
        .equations()
        .and_then(|model| model.step)
        .unwrap_or(1.0);
    for figure in &mut figures {
        figure.axes[0].range = [0.0, (years as f64 * step).max(step)];
    }
    if let ([state], Some(first)) = (picture.axes.as_slice(), figures.first_mut()) {
        first.axes[1] = Axis::covering(state, picture.window[0]);
        let end = first.axes[0].range[1];
        if !picture.kernel.rings.is_empty() {
            let turned = picture
                .kernel
                .rings
                .iter()
                .map(|ring| ring.iter().map(|&[x, y]| [y * end, x]).collect());
            first.add("Kernel", Ink::Safe, Shape::Area(turned.collect(), 0.15));
        }
        let path = picture
            .run
            .iter()
            .flat_map(|run| run.times.iter().zip(&run.states[0].values));
        first.add(
            "",
            Ink::Safe,
            Shape::Dots(
                path.map(|(&time, &value)| ([time, value], String::new()))
                    .collect(),
                Marker::Dot,
            ),
        );
    } else {
        let mut plane = kernel(picture, scenario);
        plane
            .layers
            .retain(|layer| !matches!(&layer.shape, Shape::Area(rings, _) if rings.is_empty()));
        (plane.title, plane.summary) = ("The game so far".into(), report.verdict.sentence.clone());
        figures.insert(0, plane);
    }
    if let Some((doomed, over_time)) = report.doomed.zip(figures.get_mut(picture.axes.len() - 1)) {
        over_time.add(
            "Failure is certain",
            Ink::Limit,
            Shape::Rule(0, doomed as f64 * step, Stroke::Dotted),
        );
    }
    figures
}
