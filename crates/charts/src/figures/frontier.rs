//! The frontier of sustainable thresholds.

use leeway_scenario::Scenario;
use leeway_scenario::format::Quantity;
use leeway_scenario::report::FrontierReport;

use crate::{Axis, Figure, Ink, Marker, Point, Shape, Stroke};

/// The share of the reference spawning biomass that is marked, a common management target.
const MARKED_SHARE: f64 = 0.4;

/// One curve for each start, with the chosen start's region shaded. `scenario` gives the target and the view.
pub fn frontier(report: &FrontierReport, scenario: &Scenario) -> Figure {
    let quantities = [&report.against, &report.of];
    let target = quantities.map(|quantity| scenario.thresholds.get(&quantity.name).copied());
    let marks = quantities.map(|quantity| match quantity.name.as_str() {
        "ssb" => report.msy.map(|msy| msy.ssb),
        "yield" => report.msy.map(|msy| msy.catch),
        _ => None,
    });
    let [x, y] = [0, 1].map(|axis| {
        let curves = report.starts.iter().flat_map(|start| {
            start
                .points
                .iter()
                .chain(start.outer_points.iter().flatten())
        });
        let mut shown = Axis::covering(
            quantities[axis],
            curves.map(|point| point[axis]).chain(marks[axis]),
        );
        // A dragged target is always in range, so only a typed one moves the axis.
        if let Some(level) = target[axis] {
            shown.range = [shown.range[0].min(level), shown.range[1].max(level)];
        }
        if let Some(reference) = report
            .reference
            .as_ref()
            .filter(|_| scenario.view.share && quantities[axis].name == "ssb")
        {
            shown.share_of = Some(reference.ssb);
            shown.heading = format!(
                "{} (% of {})",
                leeway_scenario::text::capitalised(&quantities[axis].label),
                reference.label
            );
        }
        shown
    });
    let mut figure = Figure::new("Sustainable thresholds", x, y);
    let region = Region::new(&figure, quantities);
    let chosen = report.starts.get(scenario.view.start);
    if let Some(start) = chosen {
        if let Some(outer) = &start.outer_points {
            let inner = region.ring(&start.points).into_iter().rev().collect();
            figure.add(
                "Undecided band",
                Ink::Faint,
                Shape::Area(vec![region.ring(outer), inner], 0.2),
            );
            figure.line("Outer bound", Ink::Safe, Stroke::Dotted, region.edge(outer));
        }
        figure.add(
            "",
            Ink::Safe,
            Shape::Area(vec![region.ring(&start.points)], 0.15),
        );
    }
    if let Some((axis, reference)) = quantities
        .iter()
        .position(|q| q.name == "ssb")
        .zip(report.reference.as_ref())
    {
        let name = format!("{:.0}% of {}", 100.0 * MARKED_SHARE, reference.label);
        figure.add(
            name,
            Ink::Faint,
            Shape::Rule(axis, MARKED_SHARE * reference.ssb, Stroke::Dotted),
        );
    }
    for (index, start) in report.starts.iter().enumerate() {
        let is_chosen = index == scenario.view.start;
        let (ink, stroke) = if is_chosen {
            (Ink::Safe, Stroke::Bold)
        } else {
            (Ink::Other(index), Stroke::other(index))
        };
        let note = if start.points.is_empty() {
            " (nothing)"
        } else {
            ""
        };
        figure.line(
            format!("From {}{note}", start.label),
            ink,
            stroke,
            region.edge(&start.points),
        );
    }
    if let (Some(msy), [Some(x), Some(y)]) = (report.msy, marks) {
        let name = if msy.at_effort_limit {
            "MSY at the effort limit"
        } else {
            "MSY"
        };
        figure.add(
            name,
            Ink::Plain,
            Shape::Dots(vec![([x, y], name.into())], Marker::Diamond),
        );
    }
    region.add_target(
        &mut figure,
        [0, 1].map(|axis| target[axis].unwrap_or(region.easiest[axis])),
    );
    figure.summary = summary(report, &figure);
    figure
}

/// Draws what lies on the easy side of a frontier.
pub(super) struct Region {
    /// The corner of the plot where both thresholds are easiest.
    easiest: Point,
    runs_backwards: bool,
}

impl Region {
    pub fn new(figure: &Figure, quantities: [&Quantity; 2]) -> Self {
        let easiest =
            [0, 1].map(|axis| figure.axes[axis].range[usize::from(quantities[axis].ceiling)]);
        Self {
            easiest,
            runs_backwards: quantities[0].ceiling,
        }
    }

    /// The frontier, continued to the plot's edges.
    pub fn edge(&self, points: &[Point]) -> Vec<Point> {
        let mut line = points.to_vec();
        if self.runs_backwards {
            line.reverse();
        }
        if let Some((&first, &last)) = line.first().zip(line.last()) {
            line.insert(0, [self.easiest[0], first[1]]);
            line.push([last[0], self.easiest[1]]);
        }
        line.dedup();
        line
    }

    pub fn ring(&self, points: &[Point]) -> Vec<Point> {
        self.edge(points)
            .into_iter()
            .chain([self.easiest])
            .collect()
    }

    pub fn add_target(&self, figure: &mut Figure, target: Point) {
        figure.line(
            "",
            Ink::Limit,
            Stroke::Dashed,
            vec![
                [self.easiest[0], target[1]],
                target,
                [target[0], self.easiest[1]],
            ],
        );
        figure.handle = Some(target);
    }
}

fn summary(report: &FrontierReport, figure: &Figure) -> String {
    let (of, against) = (&report.of.label, &report.against.label);
    let mut summary = format!("The {of} and the {against} that can be held together for ever.");
    for start in report.starts.iter().take(5) {
        summary += &match start.points.first().zip(start.points.last()) {
            Some((first, last)) => {
                let (best_of, best_against) = if report.against.ceiling {
                    (last, first)
                } else {
                    (first, last)
                };
                let [x, y] = [
                    figure.axes[0].write(best_against[0]),
                    figure.axes[1].write(best_of[1]),
                ];
                format!(
                    " From {}, the best {of} is {y} and the best {against} is {x}.",
                    start.label
                )
            }
            None => format!(" From {}, nothing can be held.", start.label),
        };
    }
    summary
}
