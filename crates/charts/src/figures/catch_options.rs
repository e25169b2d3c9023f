//! Next year's catch: what each option leaves, and the frontier that follows from it.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leeway_scenario::report::{CatchOptionsReport, OptionRow};
use leeway_scenario::text::{sentences, shortened};

use super::looks::LIGHT;
use super::thresholds;
use super::trade_off::TradeOff;
use crate::{Axis, Figure, Ink, Marker, Point, Shape, Stroke};

/// The most characters of a row's name in a chart.
const LONGEST_LABEL: usize = 28;

/// The spawning stock that each catch leaves, with the viable catches shaded, and then the frontier
/// that each row leaves.
pub(super) fn catch_options(report: &CatchOptionsReport, scenario: &Scenario) -> Vec<Figure> {
    vec![options(report, scenario), frontiers(report, scenario)]
}

fn label(row: &OptionRow) -> String {
    shortened(&row.label, LONGEST_LABEL)
}

fn place(row: &OptionRow) -> Option<Point> {
    Some([row.catch?, row.next_ssb?])
}

fn options(report: &CatchOptionsReport, scenario: &Scenario) -> Figure {
    let floor = scenario.thresholds.get(&report.spawners.name).copied();
    let catch = scenario.quantity("yield");
    let spawners = &report.spawners;
    let mut across = catch.clone();
    let mut up = spawners.relabelled(say!(options_axis_after, quantity = spawners.label));
    if let Some(year) = report.year {
        let [year, next] = [year, year + 1].map(|year| year.to_string());
        across.label = say!(options_axis_in, quantity = catch.label, year);
        up.label = say!(options_axis_in, quantity = spawners.label, year = next);
    }
    let x = Axis::covering(&across, report.curve.iter().map(|point| point[0]));
    let y = Axis::covering(&up, report.curve.iter().map(|point| point[1]).chain(floor));
    let [bottom, top] = y.range;
    let mut figure = Figure::new(say!(options_chart), x, y);

    if let Some((smallest, largest)) = report.smallest_viable.zip(report.largest_viable) {
        let [low, high] = [smallest.catch, largest.catch];
        let band = vec![[low, bottom], [high, bottom], [high, top], [low, top]];
        figure.add(
            say!(options_legend_range),
            Ink::Safe,
            Shape::Area(vec![band], LIGHT),
        );
    }
    if let Some(floor) = floor {
        let name = thresholds::label(spawners, floor);
        figure.add(name, Ink::Limit, Shape::Rule(1, floor, Stroke::DashDot));
    }
    figure.subject(up.title(), vec![report.curve.clone()]);
    add_rows(&mut figure, report);

    if let Some(own) = report.options.first().filter(|row| row.kind == "own") {
        // An option that cannot be had waits at the end of the curve, to be dragged back.
        figure.handle = place(own).or(report.curve.last().copied());
        figure.handle_name = label(own);
    }
    figure.summary = sentences([say!(options_chart_summary), report.verdict.sentence.clone()]);
    figure
}

fn add_rows(figure: &mut Figure, report: &CatchOptionsReport) {
    for (is_viable, name, ink, marker) in [
        (true, say!(options_legend_viable), Ink::Safe, Marker::Dot),
        (
            false,
            say!(options_legend_not_viable),
            Ink::Limit,
            Marker::Cross,
        ),
    ] {
        let rows = report.options.iter().filter(|row| row.viable == is_viable);
        let decided = rows.filter(|row| is_viable || !is_undecided(row));
        add_dots(figure, name, ink, marker, decided);
    }
    let undecided = report.options.iter().filter(|row| is_undecided(row));
    add_dots(
        figure,
        say!(badge_undecided),
        Ink::Faint,
        Marker::Ring,
        undecided,
    );
}

fn is_undecided(row: &OptionRow) -> bool {
    row.held_afterwards.is_none() && row.broken.is_empty()
}

fn add_dots<'a>(
    figure: &mut Figure,
    name: String,
    ink: Ink,
    marker: Marker,
    rows: impl Iterator<Item = &'a OptionRow>,
) {
    let dots: Vec<_> = rows
        .filter_map(|row| Some((place(row)?, label(row))))
        .collect();
    if !dots.is_empty() {
        figure.add(name, ink, Shape::Dots(dots, marker));
    }
}

fn frontiers(report: &CatchOptionsReport, scenario: &Scenario) -> Figure {
    let catch = scenario.quantity("yield");
    let quantities = [&report.spawners, &catch];
    let levels = quantities.map(|quantity| scenario.thresholds.get(&quantity.name).copied());
    let [x, y] = [0, 1].map(|axis| {
        let points = report.options.iter().flat_map(|row| &row.frontier);
        let mut covering = Axis::covering(quantities[axis], points.map(|point| point[axis]));
        covering.take_in(levels[axis].unwrap_or_default());
        covering
    });
    let mut figure = Figure::new(say!(options_frontiers), x, y);
    let trade_off = TradeOff::new(&figure, quantities);
    for (held, name, ink, stroke) in [
        (
            Some(true),
            say!(options_legend_held),
            Ink::Safe,
            Stroke::Thin,
        ),
        (
            Some(false),
            say!(options_legend_lost),
            Ink::Limit,
            Stroke::LongDashed,
        ),
        (None, say!(badge_undecided), Ink::Faint, Stroke::Dotted),
    ] {
        let mut lines = vec![];
        let mut corners = vec![];
        for row in &report.options {
            if let Some(&corner) = row.frontier.first().filter(|_| row.held_afterwards == held) {
                lines.push(trade_off.edge(&row.frontier));
                corners.push((corner, label(row)));
            }
        }
        if !lines.is_empty() {
            figure.add(name, ink, Shape::Lines(lines, stroke));
            // A name beside each line is easier to follow than a legend of nine strokes.
            figure.add("", ink, Shape::Dots(corners, Marker::Dot));
        }
    }
    if !figure.has_data() {
        figure.note = say!(note_nothing_held);
    }
    let target = [0, 1].map(|axis| levels[axis].unwrap_or(trade_off.easiest[axis]));
    trade_off.add_target(&mut figure, target);
    figure.summary = say!(options_frontiers_summary);
    figure
}
