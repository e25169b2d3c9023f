//! A report as a whole: recognising it, and saying what Leeway's model cannot hold of it.

use leeway_catalogue::say;
use leeway_scenario::text::rounded;
use leeway_scenario::{Error, ErrorKind};

use super::annual::{Model, Year};
use super::curve::{Recruits, own_curve};
use super::mortality::TotalMortality;
use super::population::{NUMBERS, incomplete};
use super::sections::ReportText;
use super::series::TIME_SERIES;
use super::spawning::{Spawners, Spawning};
use super::tables::{self, Sex};
use super::{benchmarks, companions, output_unit, stand_in};
use crate::choices::{NumberUnit, WeightUnit};
use crate::facts::Facts;
use crate::read::content::Content;
use crate::read::file::File;
use crate::read::solve::is_near;
use crate::table::Table;

/// The characters in which the program's signature is looked for.
const OPENING: usize = 8_000;

/// No assessed fish weighs more kilograms than this.
const HEAVIEST_FISH: f64 = 2_000.0;

/// The seasons' lengths are rounded, so they add up to a year only within this share.
const WHOLE_YEAR: f64 = 0.01;
const MONTHS: f64 = 12.0;

pub(in crate::read) fn read(file: &File) -> Option<Content> {
    let text = file.text();
    let opening: String = text.chars().take(OPENING).collect();
    let opening = opening.to_ascii_lowercase();
    let is_signed = opening.contains("#v3.") || opening.contains("stock_synthesis");
    if is_signed || text.contains(NUMBERS) {
        let report = ReportText::new(text);
        // The model's other files carry the same signature.
        let keywords = [NUMBERS, TIME_SERIES, "DERIVED_QUANTITIES"];
        if report.lists(NUMBERS) || keywords.iter().any(|keyword| report.mentions(keyword)) {
            let mut facts = Facts::default();
            return Some(match read_report(file.name, &report, &mut facts) {
                Ok(tables) => Content::whole(Ok(tables), facts),
                Err(fault) => Content::faulty(fault),
            });
        }
    }
    companions::explain(&opening, is_signed).map(Content::unusable)
}

fn read_report(file: &str, report: &ReportText, facts: &mut Facts) -> Result<Vec<Table>, Error> {
    let Some(numbers) = report.section(NUMBERS, &["Beg/Mid"]) else {
        return Err(ErrorKind::Missing.at("", say!(read_reduced_report, section = NUMBERS)));
    };
    let mut model = Model::read(report, &numbers)?;
    check_whole(report, &model, facts)?;
    note_structure(report, &model, facts);

    let females = model.population.morphs_of(false);
    let males = model.population.morphs_of(true);
    let changes_sex = report.parameter(&["Herm_"]).is_some();
    if changes_sex {
        // Each sex's total mortality counts the fish that leave it or join it.
        model.fished = TotalMortality::default();
        model.unfished = TotalMortality::default();
    }
    let all = &model.population.morphs;
    // The fish that spawn come first.
    let mut sexes = if males.is_empty() || females.is_empty() {
        vec![(Sex::Both, model.collapse(all)?)]
    } else {
        vec![
            (Sex::Females, model.collapse(&females)?),
            (Sex::Males, model.collapse(&males)?),
        ]
    };
    let spawners = Spawners::find(report, &model, &sexes, &mut facts.notes);
    if changes_sex || spawners.males > 0.0 {
        sexes = vec![(Sex::Both, model.collapse(all)?)];
        facts.warnings.push(say!(synthesis_sex_change));
    } else if sexes.len() > 1 {
        facts.female_share = model.population.female_share();
    }
    let (_, spawning_years) = &sexes[0];
    let spawning = Spawning::new(spawners, &model, spawning_years);
    read_units(report, &spawning_years[spawning_years.len() - 1], facts);

    facts.plus_group = Some(true);
    facts.fbar_ages = report.range_after("for_ages_");
    facts.sigma = report.parameter(&["SR_sigmaR"]);
    facts.rho = report.parameter(&["SR_autocorr"]);
    let recruits = Recruits::read(report, &model.population);
    facts.curve = recruits
        .as_ref()
        .and_then(|recruits| own_curve(report, recruits));
    benchmarks::read_reference_points(report, &model, facts);
    let r0 = recruits.map(|recruits| recruits.unfished);
    let of_spawners = r0.map(|r0| r0 * facts.female_share.unwrap_or(1.0));
    benchmarks::read_years(report, &model, spawning_years, spawning, of_spawners, facts);
    if let Some(r0) = r0 {
        stand_in::replace_other_curve(&sexes, spawning, r0, facts);
    }

    let mut tables = vec![];
    for (sex, years) in &sexes {
        tables.extend(tables::at_age(file, &model, *sex, years, spawning)?);
    }
    tables.extend(tables::whole_stock(file, &model, spawning)?);
    Ok(tables)
}

/// Refuses a report whose numbers stop early, and warns of one that stops after them. Nothing marks
/// a report's end, but the last section that is read is listed at its start.
fn check_whole(report: &ReportText, model: &Model, facts: &mut Facts) -> Result<(), Error> {
    let last_year = model.population.last_year();
    if model.series.ssb.keys().any(|&year| year > last_year) {
        return Err(incomplete(NUMBERS));
    }
    let is_listed = report.lists("Dynamic_Bzero") || report.lists("Z_AT_AGE");
    if is_listed && !model.unfished.is_complete(&model.population) {
        facts.warnings.push(say!(synthesis_ends_early));
    }
    if !model.biology.has_weights(&model.population) {
        facts.warnings.push(say!(synthesis_no_weights));
    }
    Ok(())
}

fn note_structure(report: &ReportText, model: &Model, facts: &mut Facts) {
    let population = &model.population;
    facts.is_collapsed = population.is_divided();
    let seasons = population.seasons;
    let areas = population.areas;
    let morphs = population.morphs_per_sex();
    if seasons > 1 {
        facts.notes.push(say!(note_synthesis_seasons, seasons));
    }
    if areas > 1 {
        facts.notes.push(say!(note_synthesis_areas, areas));
    }
    if morphs > 1 {
        facts.notes.push(say!(note_synthesis_morphs, morphs));
    }
    if population.ages.start > 0 {
        let age = population.ages.start;
        facts.notes.push(say!(note_synthesis_settlement, age));
    }
    let length = model.calendar.length();
    if !is_near(length, 1.0, WHOLE_YEAR) {
        let months = rounded(MONTHS * length, 2);
        facts.warnings.push(say!(synthesis_short_years, months));
    }
    if let Some(year) = report.quantity(&["Retro_year"]).map(|year| year as i32)
        && year < population.last_year()
    {
        facts.warnings.push(say!(synthesis_retrospective, year));
    }
}

/// The program takes weights for kilograms and numbers for thousands, and so catches for tonnes.
/// Grams and millions give tonnes too, and some assessors use them.
fn read_units(report: &ReportText, spawners: &Year, facts: &mut Facts) {
    facts.ssb_is_output = !output_unit::is_weight(report, spawners, &mut facts.notes);
    let is_heavy = spawners
        .classes
        .iter()
        .any(|class| class.weight > HEAVIEST_FISH);
    if is_heavy && !facts.ssb_is_output {
        facts.weight_unit = Some(WeightUnit::Grams);
        facts.number_unit = Some(NumberUnit::Millions);
        facts.notes.push(say!(note_synthesis_grams));
    } else {
        facts.units_are_known = true;
    }
}
