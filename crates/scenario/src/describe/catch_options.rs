//! The settings of `catch-options`, and the inputs by year that it uses.

use leeway_catalogue::say;

use super::question::SETTING;
use super::sheet::{Sheet, amount, number, yes_or_no};
use crate::format::{AtAge, CatchOption, CatchOptions, Question, Scenario, Stock, YearInputs};
use crate::text::{heading, semicolon_list};

/// Adds the question's settings to its sheet, if it is `catch-options`.
pub(super) fn add_settings(scenario: &Scenario, sheet: &mut Sheet) {
    let Question::CatchOptions(question) = &scenario.question else {
        return;
    };
    for (key, what, value) in settings(scenario, question) {
        if let Some(value) = value {
            sheet.add(&format!("{SETTING} {key}"), what, value);
        }
    }
    for (number, option) in (1..).zip(&question.options) {
        let what = say!(options_row_own, number);
        let key = format!("{SETTING} option {number}");
        sheet.add(&key, what, in_full(scenario, option));
    }
}

/// Each setting's key, its name, and its value if it has one.
fn settings(
    scenario: &Scenario,
    question: &CatchOptions,
) -> Vec<(&'static str, String, Option<String>)> {
    let ssb = |level| amount(&scenario.quantity("ssb"), level);
    let catch = |level| amount(&scenario.quantity("yield"), level);
    let interim = question.interim.as_ref();
    let interim = interim.map(|option| in_full(scenario, option));
    let usual = Some(yes_or_no(question.has_usual_rows()));
    let forecast = scenario
        .chosen_start()
        .and_then(|start| start.forecast.as_ref());
    let present = forecast.and_then(|forecast| forecast.fbar).map(number);
    let by_year = forecast.map(|_| yes_or_no(!question.ignore_forecast));
    let rule = question.rule.clone().unwrap_or_default();
    vec![
        ("interim", say!(options_interim), interim),
        ("usual", say!(options_usual), usual),
        ("present", say!(options_row_present), present),
        ("fmsy", say!(options_row_fmsy), question.fmsy.map(number)),
        (
            "lower",
            say!(options_row_fmsy_lower),
            question.fmsy_lower.map(number),
        ),
        (
            "upper",
            say!(options_row_fmsy_upper),
            question.fmsy_upper.map(number),
        ),
        ("trigger", say!(options_trigger), question.trigger.map(ssb)),
        ("rule-fbar", say!(options_rule_fbar), rule.fbar.map(number)),
        (
            "rule-trigger",
            say!(options_rule_trigger),
            rule.trigger.map(ssb),
        ),
        (
            "rule-change",
            say!(options_rule_change),
            rule.change.map(number),
        ),
        (
            "rule-catch",
            say!(options_rule_catch),
            rule.catch.map(catch),
        ),
        (
            "last-catch",
            say!(options_last_catch),
            question.last_catch.map(catch),
        ),
        (
            "start-cv",
            say!(options_start_cv),
            question.start_cv.map(number),
        ),
        ("by-year", say!(options_use_forecast), by_year),
    ]
}

/// Every number that an option has.
fn in_full(scenario: &Scenario, option: &CatchOption) -> String {
    let mut parts = vec![];
    if let Some(fbar) = option.fbar {
        parts.push(say!(options_row_fbar, fbar = number(fbar)));
    }
    if let Some(catch) = option.catch {
        let catch = amount(&scenario.quantity("yield"), catch);
        parts.push(say!(options_row_catch, catch));
    }
    if let Some(ssb) = option.ssb {
        let ssb = amount(&scenario.quantity("ssb"), ssb);
        parts.push(say!(options_row_ssb, ssb));
    }
    semicolon_list(&parts)
}

/// A sheet for each stock in each year of the chosen start's forecast, if the question uses it.
pub(super) fn forecast_sheets(scenario: &Scenario) -> Vec<Sheet> {
    let (Question::CatchOptions(question), Some(model), Some(start)) = (
        &scenario.question,
        scenario.age_model(),
        scenario.chosen_start(),
    ) else {
        return vec![];
    };
    let Some(forecast) = start
        .forecast
        .as_ref()
        .filter(|_| !question.ignore_forecast)
    else {
        return vec![];
    };
    let mut sheets = vec![];
    for (later, stocks) in (0..).zip(&forecast.years) {
        let year = match start.year() {
            Some(first) => (first + later).to_string(),
            None => say!(options_year_of_forecast, number = later + 1),
        };
        for (stock, inputs) in model.stocks.iter().zip(stocks) {
            let name = scenario.stock_label(&stock.name);
            let title = say!(options_inputs_of_year, stock = name, year);
            let key = format!("{SETTING} forecast {later} {}", stock.name);
            sheets.push(year_sheet(scenario, title, &key, stock, inputs));
        }
    }
    sheets
}

fn year_sheet(
    scenario: &Scenario,
    title: String,
    key: &str,
    stock: &Stock,
    inputs: &YearInputs,
) -> Sheet {
    let unit = |name| scenario.units.get(name).map_or("", String::as_str);
    let weight = |name: String| heading(&name, unit("weight"));
    let recruits = inputs.recruits.map(|recruits| AtAge::Each(vec![recruits]));
    let mut headers = vec![say!(column_age)];
    let mut columns = vec![];
    for (header, values) in [
        (heading(&say!(options_recruits), unit("numbers")), &recruits),
        (weight(say!(column_weight)), &inputs.weight),
        (weight(say!(column_catch_weight)), &inputs.catch_weight),
        (say!(column_natural_mortality), &inputs.natural_mortality),
        (say!(column_exploitation), &inputs.exploitation),
        (say!(column_maturity), &inputs.maturity),
        (say!(column_landed_share), &inputs.landed_share),
        (
            weight(say!(column_landings_weight)),
            &inputs.landings_weight,
        ),
    ] {
        if let Some(values) = values {
            headers.push(header.clone());
            columns.push((header, values.list(stock.weight.len())));
        }
    }
    let mut sheet = Sheet::new(title.clone(), headers);
    let ages = columns.iter().map(|(_, values)| values.len()).max();
    for position in 0..ages.unwrap_or(0) {
        let age = stock.age_label(position);
        sheet.begin_row(age.clone());
        for (column, values) in &columns {
            let Some(&value) = values.get(position) else {
                sheet.add_text(String::new());
                continue;
            };
            let what = say!(options_input_at_age, table = title, column, age);
            sheet.add_cell(&format!("{key} {column} {position}"), what, number(value));
        }
    }
    sheet
}
