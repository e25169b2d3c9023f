//! Harvest rules, and what their futures resample.

use leeway_catalogue::say;

use super::question::{SETTING, share};
use super::sheet::{Sheet, amount, count, number, year, yes_or_no};
use crate::edit::{focused_rule, tested_rules};
use crate::format::{CurveKind, Question, ResampledCurves, Rule, Scenario};
use crate::text::{comma_list, semicolon_list, years};

/// Adds the settings of the `rules` question to the question's sheet.
pub(super) fn add_settings(scenario: &Scenario, sheet: &mut Sheet) {
    let Question::Rules(question) = &scenario.question else {
        return;
    };
    let mut settings = vec![
        (say!(rule_years), years(question.years)),
        (say!(rule_kept_years), years(question.kept_years())),
        (say!(rule_runs), count(question.runs)),
        (say!(rule_confidence), share(question.aim())),
        (say!(rule_find_best), yes_or_no(question.tune)),
    ];
    let focus = focused_rule(scenario);
    if let Some(rule) = tested_rules(scenario).get(focus) {
        settings.push((say!(rule_in_focus), name(rule, focus)));
    }
    if let Some(bpa) = question.bpa {
        settings.push((say!(rule_point_bpa), amount(&scenario.quantity("ssb"), bpa)));
    }
    if let Some(stock) = &question.stock {
        settings.push((say!(rule_stock), scenario.stock_label(stock)));
    }
    for (what, value) in settings {
        sheet.add(&format!("{SETTING} {what}"), what, value);
    }
}

fn name(rule: &Rule, position: usize) -> String {
    if rule.label.is_empty() {
        say!(rule_numbered, number = position + 1)
    } else {
        rule.label.clone()
    }
}

/// A row for each rule that is tested.
pub(super) fn rules(scenario: &Scenario) -> Sheet {
    let columns = [
        say!(rule_fbar),
        say!(rule_trigger),
        say!(rule_change),
        say!(rule_catch),
    ];
    let mut headers = vec![say!(rule_column)];
    headers.extend(columns.clone());
    let mut sheet = Sheet::new(say!(rule_list), headers);
    for (position, rule) in tested_rules(scenario).iter().enumerate() {
        let name = name(rule, position);
        sheet.begin_row(name.clone());
        let values = [
            rule.fbar.map(number),
            rule.trigger
                .map(|ssb| amount(&scenario.quantity("ssb"), ssb)),
            rule.change.map(share),
            rule.catch
                .map(|catch| amount(&scenario.quantity("yield"), catch)),
        ];
        for (setting, value) in columns.iter().zip(values) {
            let key = format!("{SETTING} rule {position} {setting}");
            match value {
                Some(value) => sheet.add_cell(&key, say!(rule_setting_of, setting, name), value),
                None => sheet.add_text(String::new()),
            }
        }
    }
    sheet
}

/// Adds what is resampled, and from which years, to the sheet of the uncertainty.
pub(super) fn add_resampling(sheet: &mut Sheet, scenario: &Scenario) {
    let Some(uncertainty) = &scenario.uncertainty else {
        return;
    };
    let mut rows = vec![];
    if uncertainty.illustrative {
        rows.push((say!(rule_only_illustrative), yes_or_no(true)));
    }
    if let Some(curves) = &uncertainty.curves {
        rows.push((say!(rule_resample_curves), curve_kinds(curves)));
    }
    if let Some(biology) = &uncertainty.biology {
        let years = drawn_years(&biology.years, biology.off);
        rows.push((say!(rule_resample_biology), years));
    }
    if let Some(selectivity) = &uncertainty.selectivity {
        let years = drawn_years(&selectivity.years, selectivity.off);
        rows.push((say!(rule_resample_selectivity), years));
    }
    for (what, value) in rows {
        sheet.add(&format!("uncertainty {what}"), what, value);
    }
}

fn curve_kinds(curves: &ResampledCurves) -> String {
    if curves.off {
        return yes_or_no(false);
    }
    let names = curves.fitted_kinds().iter().map(|kind| match kind {
        CurveKind::Ricker => say!(resampled_ricker),
        CurveKind::HockeyStick => say!(resampled_hockey_stick),
        CurveKind::BevertonHolt => say!(resampled_beverton_holt),
    });
    semicolon_list(&names.collect::<Vec<_>>())
}

fn drawn_years(years: &[i32], is_off: bool) -> String {
    if is_off {
        return yes_or_no(false);
    }
    let years: Vec<String> = years.iter().map(|&one| year(one.into())).collect();
    comma_list(&years)
}

/// The data that are resampled. Only the `rules` question lists them, since they are long.
pub(super) fn resampled_data(scenario: &Scenario) -> Vec<Sheet> {
    let (Question::Rules(_), Some(uncertainty)) = (&scenario.question, &scenario.uncertainty)
    else {
        return vec![];
    };
    let mut sheets = vec![];
    if let Some(curves) = uncertainty.curves.as_ref().filter(|curves| !curves.off) {
        sheets.push(pairs(scenario, curves));
    }
    let mut tables = vec![];
    if let Some(biology) = uncertainty.biology.as_ref().filter(|biology| !biology.off) {
        for (position, stock) in biology.stocks.iter().enumerate() {
            tables.extend(
                stock
                    .tables()
                    .map(|table| (position, &biology.years, table)),
            );
        }
    }
    if let Some(selectivity) = uncertainty.selectivity.as_ref().filter(|table| !table.off) {
        for (position, stock) in selectivity.stocks.iter().enumerate() {
            let years = &selectivity.years;
            tables.extend(stock.tables().map(|table| (position, years, table)));
        }
    }
    for (position, years, (key, rows, _)) in tables {
        if let Some(rows) = rows {
            sheets.extend(by_year(scenario, position, key, years, rows));
        }
    }
    sheets
}

fn pairs(scenario: &Scenario, curves: &ResampledCurves) -> Sheet {
    let headers = vec![
        say!(describe_year),
        scenario.quantity("ssb").heading(),
        say!(rule_recruits),
    ];
    let mut sheet = Sheet::new(say!(rule_resampled_pairs), headers);
    let pairs = curves.ssb.iter().zip(&curves.recruits);
    for (spawned, (ssb, recruits)) in (i64::from(curves.first_year)..).zip(pairs) {
        sheet.begin_row(year(spawned as f64));
        sheet.add_text(ssb.map(number).unwrap_or_default());
        sheet.add_text(recruits.map(number).unwrap_or_default());
    }
    sheet
}

/// One quantity of one stock, with a row for each age and a column for each year.
fn by_year(
    scenario: &Scenario,
    position: usize,
    key: &str,
    years: &[i32],
    rows: &[Vec<f64>],
) -> Option<Sheet> {
    let stock = scenario.age_model()?.stocks.get(position)?;
    let title = say!(
        rule_resampled_table,
        key,
        stock = scenario.stock_label(&stock.name)
    );
    let mut headers = vec![say!(rule_age)];
    headers.extend(years.iter().map(|&one| year(one.into())));
    let mut sheet = Sheet::new(title, headers);
    for age in 0..rows.first()?.len() {
        sheet.begin_row(stock.age_label(age));
        for row in rows {
            sheet.add_text(row.get(age).copied().map(number).unwrap_or_default());
        }
    }
    Some(sheet)
}
