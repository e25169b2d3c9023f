//! Two thresholds that are a point on one of a view's charts.

use leeway_catalogue::say;
use leeway_charts::Point;
use leeway_scenario::Scenario;
use leptos::prelude::*;

use crate::charts::{Charts, charts};
use crate::editors::thresholds;
use crate::store::{Access, store};
use crate::widgets::{Handle, Span};

#[derive(Clone, Copy)]
pub struct Target {
    charts: Charts,
    /// The position of its chart.
    chart: usize,
    names: Memo<[String; 2]>,
}

/// The axes of a chart that always shows the catch against the spawning stock.
pub fn ssb_and_yield(_: &Scenario) -> [String; 2] {
    ["ssb", "yield"].map(String::from)
}

impl Target {
    /// `names` gives the indicators on the horizontal and the vertical axis of the large chart.
    pub fn new(names: fn(&Scenario) -> [String; 2]) -> Self {
        Self::on_chart(0, names)
    }

    /// The same on the chart at another position.
    pub fn on_chart(chart: usize, names: fn(&Scenario) -> [String; 2]) -> Self {
        Self {
            charts: charts(),
            chart,
            names: store().watch(names),
        }
    }

    pub fn handle(self) -> Handle {
        let store = store();
        Handle::new(
            || say!(heading_target),
            move |point| store.edit_during("target", |scenario| self.move_to(scenario, point)),
        )
    }

    /// Sets the two thresholds, but for one that the teacher has hidden or locked.
    fn move_to(self, scenario: &mut Scenario, point: Point) {
        for (name, level) in self.names.get_untracked().into_iter().zip(point) {
            if Access::of(scenario, &format!("thresholds.{name}")).is_free() {
                scenario.thresholds.insert(name, level);
            }
        }
    }

    fn range(self, axis: usize) -> Option<[f64; 2]> {
        Some(self.charts.all.read().get(self.chart)?.axes[axis].range)
    }

    /// The span of a slider that runs along an axis.
    pub fn span(self, axis: usize) -> Span {
        Span::Axis(Signal::derive(move || self.range(axis)))
    }

    /// Sliders for the two thresholds, and the others folded away.
    pub fn sliders(self) -> AnyView {
        let main = Signal::derive(move || self.names.get().to_vec());
        thresholds(main, move |name| {
            let axis = self.names.read().iter().position(|other| other == name)?;
            self.range(axis)
        })
    }
}
