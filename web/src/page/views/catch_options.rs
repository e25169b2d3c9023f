//! What can we catch next year? The controls of the table of catch options.

use leeway_catalogue::say;
use leeway_scenario::format::{CatchOption, CatchOptions, Question, Rule};
use leeway_scenario::report::CatchOptionsReport;
use leeway_scenario::text::{heading, round_to};
use leeway_scenario::{Report, Scenario, limits};
use leptos::prelude::*;

use super::catch_table;
use super::controls::seed_field;
use super::layout::{self, Parts};
use crate::charts::charts;
use crate::editors::{start_menu, thresholds};
use crate::solver::solver;
use crate::store::{Access, store};
use crate::widgets::{
    Binding, Handle, Number, Options, Span, each, folded_section, hint, menu_box, note,
    number_field, options, select, shown_while, slider, text_box, toggle,
};

/// The digits of a number that is only a place to start from.
const FIRST_DIGITS: usize = 3;

/// The F of a new option, where no answer suggests one.
const FIRST_FBAR: f64 = 0.2;

/// The position among the charts of the frontiers, whose axes are the target's.
const FRONTIERS: usize = 1;

pub fn view() -> AnyView {
    let store = store();
    let positions = store.watch(|scenario| {
        let count = question(scenario).map_or(0, |question| question.options.len());
        (0..count).collect::<Vec<_>>()
    });
    let is_full = move || positions.read().len() >= limits::CATCH_OPTIONS;
    let solver = solver();
    let add = move |_| {
        let report = solver.report.get_untracked();
        let option = new_option(report.as_deref().and_then(of_options));
        store.edit(|scenario| add_option(scenario, option));
    };
    let controls = view! {
        <h2>{say!(options_own)}</h2>
        <ul class="own-options">{each(positions, own_option)}</ul>
        <div class="buttons">
            <button disabled=is_full on:click=add>{say!(options_add)}</button>
        </div>
        <h2>{say!(options_this_year)}</h2>
        {start_menu()}
        {interim()}
        <h2>{say!(heading_target)}</h2>
        {target_sliders()}
        {folded_section(say!(options_usual_section), usual_rows)}
        {folded_section(say!(options_risk_section), risk)}
        {by_year()}
    };
    layout::page(Parts {
        handle: Some(option_handle()),
        twin: Some(target_handle()),
        controls: controls.into_any(),
        below: catch_table::results(),
        ..Parts::default()
    })
}

pub fn method(report: &CatchOptionsReport) -> AnyView {
    view! {
        {note(say!(options_method_lead), say!(options_method))}
        <p class="method">{report.conditions.explanation.clone()}</p>
    }
    .into_any()
}

pub(super) fn of_options(report: &Report) -> Option<&CatchOptionsReport> {
    match report {
        Report::CatchOptions(report) => Some(report),
        _ => None,
    }
}

fn question(scenario: &Scenario) -> Option<&CatchOptions> {
    match &scenario.question {
        Question::CatchOptions(question) => Some(question),
        _ => None,
    }
}

fn edit_question(scenario: &mut Scenario, change: impl FnOnce(&mut CatchOptions)) {
    if let Question::CatchOptions(question) = &mut scenario.question {
        change(question);
    }
}

/// An option in the middle of those that are viable.
fn new_option(report: Option<&CatchOptionsReport>) -> CatchOption {
    let ends = report.and_then(|report| report.smallest_viable.zip(report.largest_viable));
    let fbar = ends.map_or(FIRST_FBAR, |(low, high)| low.fbar.midpoint(high.fbar));
    CatchOption::of_fbar(round_to(fbar, FIRST_DIGITS))
}

fn add_option(scenario: &mut Scenario, option: CatchOption) {
    edit_question(scenario, |question| {
        // The usual rows of a table that had no others must not vanish.
        question.usual = question.has_usual_rows();
        question.options.push(option);
    });
}

/// The key of the number that an option gives, which is empty if it gives none.
fn kind_of(option: &CatchOption) -> &'static str {
    match (option.fbar, option.catch, option.ssb) {
        (Some(_), ..) => "fbar",
        (_, Some(_), _) => "catch",
        (.., Some(_)) => "ssb",
        _ => "",
    }
}

/// The option of this kind that comes to the same as an F, a catch and a spawning stock.
fn of_kind(kind: &str, values: [Option<f64>; 3]) -> Option<CatchOption> {
    let [fbar, catch, ssb] = values.map(|value| round_to(value.unwrap_or(0.0), FIRST_DIGITS));
    match kind {
        "fbar" => Some(CatchOption::of_fbar(fbar)),
        "catch" => Some(CatchOption::of_catch(catch)),
        "ssb" => Some(CatchOption::of_ssb(ssb)),
        _ => None,
    }
}

fn kinds() -> Options {
    options([
        ("catch", say!(options_kind_catch)),
        ("fbar", say!(options_kind_fbar)),
        ("ssb", say!(options_kind_ssb)),
    ])
}

fn own_option(index: usize) -> AnyView {
    let store = store();
    let solver = solver();
    let place = format!("question.options[{index}]");
    let number = index + 1;
    let kind = Binding::new(
        "",
        move |scenario| {
            let option = question(scenario).and_then(|question| question.options.get(index));
            option.map_or("", kind_of).to_owned()
        },
        move |scenario, kind: String| {
            let report = solver.report.get_untracked();
            let report = report.as_deref().and_then(of_options);
            let row = report.and_then(|report| report.options.get(index));
            let values = row.map_or([None; 3], |row| [row.fbar, row.catch, row.next_ssb]);
            edit_question(scenario, |question| {
                if let Some(option) = question.options.get_mut(index) {
                    let label = std::mem::take(&mut option.label);
                    *option = of_kind(&kind, values).unwrap_or_default();
                    option.label = label;
                }
            });
            Ok(())
        },
    );
    let remove = move |_| {
        store.edit(|scenario| {
            edit_question(scenario, |question| {
                if index < question.options.len() {
                    question.options.remove(index);
                }
            });
        });
    };
    let label = Binding::optional_text(format!("{place}.label"));
    let name = say!(options_row_own, number);
    view! {
        <li>
            <div class="line">
                {menu_box(say!(options_kind_of, number), kind, kinds().into())}
                <label>
                    <span>{say!(options_name)}</span>
                    {text_box(say!(options_name_of, number), label)}
                </label>
                <button aria-label=say!(options_remove, number) on:click=remove>"×"</button>
            </div>
            {amount_slider(name, place, kind.value)}
        </li>
    }
    .into_any()
}

/// The slider of whichever number the option at `place` gives.
fn amount_slider(name: String, place: String, kind: Memo<String>) -> AnyView {
    let store = store();
    let charts = charts();
    let given = Memo::new(move |_| Vec::from_iter(Some(kind.get()).filter(|key| !key.is_empty())));
    each(given, move |key: String| {
        let along = |axis: usize| {
            let range = move || Some(charts.all.read().first()?.axes[axis].range);
            Span::Axis(Signal::derive(range))
        };
        let (indicator, span) = match key.as_str() {
            "catch" => ("yield", along(0)),
            "ssb" => ("ssb", along(1)),
            _ => ("fbar", Span::Axis(store.watch(range_of_fbar).into())),
        };
        let label = heading(&name, &store.get().quantity(indicator).unit);
        slider(label, Number::at(format!("{place}.{key}")), span)
    })
}

fn range_of_fbar(scenario: &Scenario) -> Option<[f64; 2]> {
    let fishery = scenario.age_model()?.fishery().ok()?;
    let (least, most) = fishery.efforts();
    Some([least, most].map(|effort| effort * fishery.leading_fbar()))
}

fn interim() -> AnyView {
    let solver = solver();
    let kind = Binding::new(
        "",
        |scenario| {
            let interim = question(scenario).and_then(|question| question.interim.as_ref());
            interim.map_or("", kind_of).to_owned()
        },
        move |scenario, kind: String| {
            let report = solver.report.get_untracked();
            let report = report.as_deref().and_then(of_options);
            let values = report.map_or([None; 3], like_the_interim_year);
            edit_question(scenario, |question| {
                question.interim = of_kind(&kind, values)
            });
            Ok(())
        },
    );
    let mut choices = options([("", say!(options_kind_none))]);
    choices.extend(kinds());
    view! {
        {select(say!(options_interim_kind), kind, choices)}
        {amount_slider(say!(options_interim), "question.interim".into(), kind.value)}
    }
    .into_any()
}

/// The F, the catch and the spawning stock of the interim year or, if there is none yet, of the
/// first row, whose year it would be.
fn like_the_interim_year(report: &CatchOptionsReport) -> [Option<f64>; 3] {
    if let Some(interim) = &report.interim {
        return [interim.fbar, interim.catch, interim.next_ssb].map(Some);
    }
    let mut rows = report.options.iter();
    let row = rows.find(|row| row.error.is_none());
    row.map_or([None; 3], |row| [row.fbar, row.catch, row.next_ssb])
}

/// The names of the thresholds on the axes of the frontiers.
fn target_names() -> Memo<Vec<String>> {
    let solver = solver();
    Memo::new(move |_| {
        let report = solver.report.get();
        let report = report.as_deref().and_then(of_options);
        let spawners = report.map_or("ssb", |report| &report.spawners.name);
        vec![spawners.into(), "yield".into()]
    })
}

fn target_sliders() -> AnyView {
    let charts = charts();
    let names = target_names();
    thresholds(names.into(), move |name| {
        let axis = names.read().iter().position(|other| other == name)?;
        Some(charts.all.read().get(FRONTIERS)?.axes[axis].range)
    })
}

fn target_handle() -> Handle {
    let store = store();
    let names = target_names();
    Handle::new(
        || say!(heading_target),
        move |point| {
            store.edit_during("target", |scenario| {
                for (name, level) in names.get_untracked().into_iter().zip(point) {
                    if Access::of(scenario, &format!("thresholds.{name}")).is_free() {
                        scenario.thresholds.insert(name, level);
                    }
                }
            });
        },
    )
}

/// The handle that makes the user's first option the catch under it.
fn option_handle() -> Handle {
    let store = store();
    Handle::new(
        || say!(options_row_own, number = 1),
        move |[catch, _]| {
            store.edit_during("option", |scenario| {
                edit_question(scenario, |question| {
                    if let Some(option) = question.options.first_mut() {
                        option.catch = Some(catch);
                        option.fbar = None;
                        option.ssb = None;
                    }
                });
            });
        },
    )
}

fn usual_rows() -> AnyView {
    let store = store();
    let scenario = store.get();
    let in_ssb = |name: String| heading(&name, &scenario.quantity("ssb").unit);
    let in_catch = |name: String| heading(&name, &scenario.quantity("yield").unit);
    let computed = |place| Number::at(place).empty_as(|| say!(options_computed));
    let has_own_rows = store
        .watch(|scenario| question(scenario).is_some_and(|question| !question.options.is_empty()));
    let has_rule =
        store.watch(|scenario| question(scenario).is_some_and(|question| question.rule.is_some()));
    let usual = || toggle(say!(options_usual), Binding::switch("question.usual"));
    view! {
        {shown_while(has_own_rows, usual)}
        {hint(say!(options_agreed_hint))}
        {number_field(say!(options_row_fmsy), computed("question.fmsy"))}
        {number_field(say!(options_row_fmsy_lower), computed("question.fmsy_lower"))}
        {number_field(say!(options_row_fmsy_upper), computed("question.fmsy_upper"))}
        {number_field(in_ssb(say!(options_trigger)), computed("question.trigger"))}
        {number_field(in_catch(say!(options_last_catch)), computed("question.last_catch"))}
        {toggle(say!(options_own_rule), own_rule_switch(has_rule))}
        {shown_while(has_rule, own_rule)}
    }
    .into_any()
}

/// A rule that is switched on starts as the ICES advice rule.
fn own_rule_switch(has_rule: Memo<bool>) -> Binding<bool> {
    let store = store();
    let solver = solver();
    let set = Callback::new(move |is_on: bool| {
        let report = solver.report.get_untracked();
        let report = report.as_deref().and_then(of_options);
        let points = report.and_then(|report| report.points).unwrap_or_default();
        let fbar = round_to(points.fmsy.unwrap_or(FIRST_FBAR), FIRST_DIGITS);
        let trigger = points.trigger.map(|level| round_to(level, FIRST_DIGITS));
        let rule = is_on.then(|| Rule::of_fbar(fbar, trigger));
        store.edit(|scenario| edit_question(scenario, |question| question.rule = rule));
        Ok(())
    });
    Binding::derived(has_rule, set)
}

fn own_rule() -> AnyView {
    let scenario = store().get();
    let fields = [
        ("fbar", say!(options_rule_fbar), "fbar"),
        ("trigger", say!(options_rule_trigger), "ssb"),
        ("change", say!(options_rule_change), "fbar"),
        ("catch", say!(options_rule_catch), "yield"),
    ];
    let fields = fields.map(|(key, name, indicator)| {
        let label = heading(&name, &scenario.quantity(indicator).unit);
        number_field(label, Number::at(format!("question.rule.{key}")).optional())
    });
    fields.into_any()
}

fn risk() -> AnyView {
    let cv = Number::at("question.start_cv").optional();
    view! {
        {hint(say!(options_start_cv_hint))}
        {slider(say!(options_start_cv), cv, Span::Fixed(0.0, 1.0))}
        {seed_field()}
    }
    .into_any()
}

fn by_year() -> AnyView {
    let has_years = store().watch(|scenario| {
        let forecast = scenario
            .chosen_start()
            .and_then(|start| start.forecast.as_ref());
        forecast.is_some_and(|forecast| !forecast.years.is_empty())
    });
    shown_while(has_years, || {
        let is_used = Binding::new(
            "question.ignore_forecast",
            |scenario| question(scenario).is_some_and(|question| !question.ignore_forecast),
            |scenario, is_used: bool| {
                edit_question(scenario, |question| question.ignore_forecast = !is_used);
                Ok(())
            },
        );
        toggle(say!(options_use_forecast), is_used)
    })
}
