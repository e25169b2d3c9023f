//! The list of rules, and the sliders and the corner of the one in focus.

use leeway_catalogue::say;
use leeway_charts::Point;
use leeway_scenario::edit::{self, RuleKind, RulePlane};
use leeway_scenario::format::Rule;
use leeway_scenario::text::heading;
use leeway_scenario::{Report, Scenario, limits};
use leptos::prelude::*;

use super::{in_per_cent, with_unit};
use crate::charts::charts;
use crate::solver::{Solver, solver};
use crate::store::{Access, Store, store};
use crate::widgets::{
    Binding, Handle, Number, Span, each, hint, numbered, open_section, select, slider, text_box,
};

/// How far the slider of the limit on yearly change runs, in per cent.
const MOST_CHANGE: f64 = 50.0;

/// One of a rule's numbers.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Setting {
    Fbar,
    Trigger,
    Change,
    Catch,
}

impl Setting {
    const ALL: [Self; 4] = [Self::Fbar, Self::Trigger, Self::Change, Self::Catch];

    fn place(self, position: usize) -> String {
        let key = match self {
            Self::Fbar => "fbar",
            Self::Trigger => "trigger",
            Self::Change => "change",
            Self::Catch => "catch",
        };
        format!("question.rules[{position}].{key}")
    }

    fn of(self, rule: &mut Rule) -> &mut Option<f64> {
        match self {
            Self::Fbar => &mut rule.fbar,
            Self::Trigger => &mut rule.trigger,
            Self::Change => &mut rule.change,
            Self::Catch => &mut rule.catch,
        }
    }

    /// Those of the rule's kind, and any others that it has by mistake, so that they can be
    /// emptied.
    fn shown(mut rule: Rule) -> Vec<Self> {
        let is_catch = rule.catch.is_some();
        let mut shown = Self::ALL.to_vec();
        shown.retain(|&setting| {
            (setting == Self::Catch) == is_catch || setting.of(&mut rule).is_some()
        });
        shown
    }
}

#[derive(Clone, Copy)]
pub struct Editor {
    store: Store,
    solver: Solver,
    rules: Memo<Vec<Rule>>,
    focus: Memo<usize>,
}

impl Editor {
    pub fn new() -> Self {
        let store = store();
        Self {
            store,
            solver: solver(),
            rules: store.watch(edit::tested_rules),
            focus: store.watch(edit::focused_rule),
        }
    }

    pub fn is_full(self) -> bool {
        self.rules.read().len() >= limits::RULES
    }

    /// What the newest report calls the rule at a position, and its fault.
    fn reported(self, position: usize) -> Option<(String, Option<String>)> {
        let report = self.solver.report.get()?;
        let Report::Rules(report) = &*report else {
            return None;
        };
        let result = report.rules.get(position)?;
        Some((result.label.clone(), result.fault.clone()))
    }

    fn name(self, position: usize) -> String {
        let reported = self.reported(position);
        reported.map_or_else(
            || say!(rule_numbered, number = position + 1),
            |(name, _)| name,
        )
    }

    /// The choice of the rule that the sliders, the corner and the verdict are about.
    pub fn menu(self) -> AnyView {
        let names = Memo::new(move |_| {
            let positions = 0..self.rules.read().len();
            numbered(positions.map(|position| self.name(position)))
        });
        let focus = Binding::position("question.focus", "0");
        let menu = select(say!(rule_column), focus, names);
        view! { <div class="rule-menu">{menu}</div> }.into_any()
    }

    pub fn sliders(self) -> AnyView {
        let shown = Memo::new(move |_| {
            let focus = self.focus.get();
            let rule = self.rules.read().get(focus).cloned().unwrap_or_default();
            let settings = Setting::shown(rule).into_iter();
            settings.map(|setting| (focus, setting)).collect::<Vec<_>>()
        });
        let is_catch = Memo::new(move |_| {
            let shown = shown.read();
            shown.iter().any(|&(_, setting)| setting == Setting::Catch)
        });
        let sliders = each(shown, move |(position, setting)| {
            self.slider(position, setting)
        });
        let advice = move || hint(say!(rule_hint, is_catch = is_catch.get()));
        (sliders, advice).into_any()
    }

    fn slider(self, position: usize, setting: Setting) -> AnyView {
        let number = Number::new(
            setting.place(position),
            move |_| *setting.of(&mut self.rules.read().get(position)?.clone()),
            move |scenario, value| {
                if let Some(rule) = edit::rule_mut(scenario, position) {
                    // The left end of the trigger's slider means none.
                    let is_none = setting == Setting::Trigger && value == Some(0.0);
                    *setting.of(rule) = value.filter(|_| !is_none);
                }
                Ok(())
            },
        )
        .optional();
        match setting {
            Setting::Fbar => slider(say!(rule_fbar), number, along(1)),
            Setting::Trigger => slider(with_unit(say!(rule_trigger), "ssb"), number, along(0)),
            Setting::Change => slider(
                heading(&say!(rule_change), "%"),
                in_per_cent(number),
                Span::Fixed(0.0, MOST_CHANGE),
            ),
            Setting::Catch => slider(with_unit(say!(rule_catch), "yield"), number, Span::Around),
        }
    }

    /// The handle of the chart of F against spawning biomass.
    pub fn corner(self) -> Handle {
        Handle::new(
            || say!(rule_corner),
            move |point| {
                self.store
                    .edit_during("corner", |scenario| move_corner(scenario, point));
            },
        )
    }

    /// A row for each rule, to rename or remove it, and the buttons that add one.
    pub fn list(self) -> AnyView {
        let positions = Memo::new(move |_| (0..self.rules.read().len()).collect::<Vec<_>>());
        open_section(say!(rule_list), move || {
            let rows = each(positions, move |position| self.row(position));
            view! {
                <ul class="rows rule-list">{rows}</ul>
                <div class="buttons">
                    {self.add_button(say!(rule_add_advice), RuleKind::Advice)}
                    {self.add_button(say!(rule_add_fbar), RuleKind::ConstantF)}
                    {self.add_button(say!(rule_add_catch), RuleKind::ConstantCatch)}
                </div>
            }
            .into_any()
        })
    }

    fn row(self, position: usize) -> AnyView {
        let label = Binding::new(
            format!("question.rules[{position}].label"),
            move |_| match self.rules.read().get(position) {
                Some(rule) if !rule.label.is_empty() => rule.label.clone(),
                _ => self.name(position),
            },
            move |scenario, label| {
                if let Some(rule) = edit::rule_mut(scenario, position) {
                    rule.label = label.trim().into();
                }
                Ok(())
            },
        );
        let fault = Memo::new(move |_| self.reported(position)?.1);
        let fault_note = move || {
            let words = fault.get()?;
            Some(view! { <span class="fault" role="alert">{words}</span> })
        };
        let remove = move |_| {
            self.store
                .edit(|scenario| edit::remove_rule(scenario, position));
        };
        let number = position + 1;
        view! {
            <li class:focus=move || self.focus.get() == position>
                {text_box(say!(rule_name_of, number), label)}
                <button
                    aria-label=say!(rule_remove, number)
                    title=say!(button_remove)
                    disabled=move || self.rules.read().len() == 1
                    on:click=remove
                >
                    "×"
                </button>
                {fault_note}
            </li>
        }
        .into_any()
    }

    fn add_button(self, words: String, kind: RuleKind) -> AnyView {
        let add = move |_| self.store.edit(|scenario| edit::add_rule(scenario, kind));
        view! { <button disabled=move || self.is_full() on:click=add>{words}</button> }.into_any()
    }
}

/// The span of a slider that runs along an axis of the large chart.
fn along(axis: usize) -> Span {
    let charts = charts();
    Span::Axis(Signal::derive(move || {
        Some(charts.all.read().first()?.axes[axis].range)
    }))
}

/// Moves the corner of the rule in focus, as far as the teacher allows.
fn move_corner(scenario: &mut Scenario, point: Point) {
    let focus = edit::focused_rule(scenario);
    let Some(plane) = RulePlane::of(scenario).filter(|_| Access::of(scenario, "rule").is_free())
    else {
        return;
    };
    let mut free = Setting::ALL.to_vec();
    free.retain(|setting| Access::of(scenario, &setting.place(focus)).is_free());
    if let Some(rule) = edit::rule_mut(scenario, focus) {
        let mut moved = rule.clone();
        plane.move_corner(&mut moved, point);
        for setting in free {
            *setting.of(rule) = *setting.of(&mut moved);
        }
    }
}

/// The slider of the rule's number at a path, if that is one.
pub fn slider_at(place: &str) -> Option<AnyView> {
    let (position, _) = place.strip_prefix("question.rules[")?.split_once(']')?;
    let position = position.parse().ok()?;
    let mut settings = Setting::ALL.into_iter();
    let setting = settings.find(|setting| setting.place(position) == place)?;
    Some(Editor::new().slider(position, setting))
}
