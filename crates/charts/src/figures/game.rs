//! A game of managing.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leeway_scenario::format::Question;
use leeway_scenario::report::{KernelReport, ManageReport};

use super::kernel::kernel;
use super::looks::LIGHT;
use super::series::run_over_time;
use crate::{Axis, Figure, Ink, Marker, Point, Shape, Stroke};

/// The charts of a game. With one state, the kernel is drawn behind the state over time.
pub fn game(report: &ManageReport, scenario: &Scenario) -> Vec<Figure> {
    let picture = &report.picture;
    let step = scenario.clock().step;
    let length = if let Question::Manage(game) = &scenario.question {
        game.years
    } else {
        1
    };
    let mut figures = picture
        .run
        .as_ref()
        .map(|run| run_over_time(run, scenario))
        .unwrap_or_default();
    // The charts show the whole game from the first move, so that they stay still.
    for figure in &mut figures {
        figure.axes[0].range = [0.0, length as f64 * step];
    }
    if let Some(first_state) = figures.first_mut() {
        if picture.axes.len() == 1 {
            add_kernel_over_time(first_state, picture);
        }
        if let Some(doomed) = report.doomed {
            first_state.add(
                say!(legend_doomed),
                Ink::Limit,
                Shape::Rule(0, doomed as f64 * step, Stroke::Dotted),
            );
        }
    }
    if picture.axes.len() > 1 {
        let mut plane = kernel(picture, scenario);
        // While the kernel is hidden, the legend must not name it.
        plane
            .layers
            .retain(|layer| !matches!(&layer.shape, Shape::Area(rings, _) if rings.is_empty()));
        plane.title = say!(chart_game);
        plane.summary = report.verdict.sentence.clone();
        figures.insert(0, plane);
    }
    figures
}

fn add_kernel_over_time(figure: &mut Figure, picture: &KernelReport) {
    figure.axes[1] = Axis::covering(&picture.axes[0], picture.window[0]);
    let end = figure.axes[0].range[1];
    if !picture.kernel.rings.is_empty() {
        // The kernel's strip is turned on its side, and stretched over the game.
        let turned = picture
            .kernel
            .rings
            .iter()
            .map(|ring| ring.iter().map(|&[x, y]| [y * end, x]).collect());
        figure.add(
            say!(set_kernel),
            Ink::Safe,
            Shape::Area(turned.collect(), LIGHT),
        );
    }
    if let Some(run) = &picture.run {
        let path: Vec<Point> = run
            .times
            .iter()
            .zip(&run.states[0].values)
            .map(|(&time, &value)| [time, value])
            .collect();
        figure.dots("", Ink::Safe, Marker::Dot, &path);
    }
}
