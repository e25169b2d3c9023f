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
            if report.played == 0 {
                first_state.note = say!(note_no_move_yet);
            }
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
        plane.title = say!(chart_game);
        plane.summary = report.verdict.sentence.clone();
        // A kernel that is still hidden has no label, and is not known to be empty.
        if report.played == 0 {
            plane.note = say!(note_no_move_yet);
        } else if picture.kernel.label.is_empty() {
            plane.note.clear();
        }
        plane.fix_handle();
        figures.insert(0, plane);
    }
    if report.played == 0 {
        figures.truncate(1);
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
        figure.layers.rotate_right(1);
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
