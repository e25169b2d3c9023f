//! Every chart of a report.

use leeway_scenario::report::{CrisisReport, FrontierReport, KernelReport};
use leeway_scenario::{Report, Scenario};

use super::{
    frontier, game, kernel, map, precautionary, probability, recovery, reference_points,
    run_over_time, target_run, viable_controls,
};
use crate::Figure;

/// Every chart of a report: the main one, and then the others from the most useful.
///
/// A `maximin` report is one number and has no chart: ask its frontier instead.
pub fn all(report: &Report, scenario: &Scenario) -> Vec<Figure> {
    without_empty(match report {
        Report::Frontier(report) => of_frontier(report, scenario),
        Report::Kernel(report) => of_kernel(report, scenario),
        Report::ReferencePoints(report) => reference_points(report, scenario),
        Report::Precautionary(report) => precautionary(report, scenario),
        Report::Recovery(report) => recovery(report, scenario),
        Report::Probability(report) => probability(report, scenario),
        Report::Crisis(report) => of_crisis(report, scenario),
        Report::Manage(report) => game(report, scenario),
        _ => vec![],
    })
}

/// The same as [`all`] for the frontier of an age-structured model. It reaches none of the other
/// figures' code, so a program that uses only this stays small.
pub fn of_stock_frontier(report: &FrontierReport, scenario: &Scenario) -> Vec<Figure> {
    let mut figures = vec![frontier(report, scenario)];
    figures.extend(report.target.iter().flat_map(target_run));
    without_empty(figures)
}

/// The main chart stays whatever it shows.
fn without_empty(mut figures: Vec<Figure>) -> Vec<Figure> {
    let mut others = figures.split_off(figures.len().min(1));
    others.retain(Figure::has_data);
    figures.append(&mut others);
    figures
}

fn of_frontier(report: &FrontierReport, scenario: &Scenario) -> Vec<Figure> {
    let mut figures = vec![frontier(report, scenario)];
    if let Some(set) = &report.kernel {
        figures.push(kernel(set, scenario));
    }
    if let Some(values) = &report.map {
        figures.push(map(values, None, scenario));
    }
    figures.extend(report.target.iter().flat_map(target_run));
    figures
}

fn of_kernel(report: &KernelReport, scenario: &Scenario) -> Vec<Figure> {
    let mut figures = vec![kernel(report, scenario)];
    figures.extend(viable_controls(report));
    if let Some(run) = &report.run {
        figures.extend(run_over_time(run, scenario));
    }
    figures.extend(report.target.iter().flat_map(target_run));
    figures
}

fn of_crisis(report: &CrisisReport, scenario: &Scenario) -> Vec<Figure> {
    let mut figures = vec![map(&report.map, report.run.as_ref(), scenario)];
    if let Some(run) = &report.run {
        figures.extend(run_over_time(run, scenario));
    }
    figures
}
