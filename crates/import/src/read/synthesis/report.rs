//! A report as a whole: recognising it, refusing what Leeway's model cannot hold, and its totals.

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};

use super::at_age::AtAgeSections;
use super::sections::{ReportText, Section};
use crate::facts::{Facts, OwnCurve};
use crate::read::content::Content;
use crate::read::file::File;
use crate::role::Role;
use crate::table::{ANY_AGE, ANY_YEAR, Table};

/// The characters in which the program's signature is looked for.
const OPENING: usize = 4_000;

/// The columns that number what Leeway's model has only one of, each with its variant of the
/// message `read_several`.
const DIVISIONS: [(&str, &str); 6] = [
    ("Seas", "seasons"),
    ("Area", "areas"),
    ("Bio_Pattern", "patterns"),
    ("Platoon", "platoons"),
    ("SubMorph", "platoons"),
    ("Settlement", "settlements"),
];

const NUMBERS: &str = "NUMBERS_AT_AGE";
const TIME_SERIES: &str = "TIME_SERIES";

pub(in crate::read) fn read(file: &File) -> Option<Content> {
    let text = file.text();
    let opening = text
        .chars()
        .take(OPENING)
        .collect::<String>()
        .to_ascii_lowercase();
    let is_signed = opening.contains("#v3.") || opening.contains("stock_synthesis");
    if !is_signed && !text.contains(NUMBERS) {
        return None;
    }
    let report = ReportText::new(text);
    // The model's other files carry the same signature.
    if ![NUMBERS, TIME_SERIES, "DERIVED_QUANTITIES"]
        .into_iter()
        .any(|keyword| report.mentions(keyword))
    {
        return None;
    }
    let mut facts = Facts::default();
    let tables = tables(file.name, &report, &mut facts);
    Some(Content::whole(tables, facts))
}

fn tables(file: &str, report: &ReportText<'_>, facts: &mut Facts) -> Result<Vec<Table>, Error> {
    let Some(numbers) = report.section(&[NUMBERS], &["Beg/Mid"]) else {
        return Err(ErrorKind::Missing.at("", say!(read_reduced_report, section = NUMBERS)));
    };
    for (column, things) in DIVISIONS {
        if numbers.rows().any(|row| row.whole(&[column]) > Some(1)) {
            return Err(ErrorKind::NotApplicable.at("", say!(read_several, things)));
        }
    }
    facts.female_share = female_share(&numbers);
    let steepness = report.parameter(&["SR_BH_steep", "SR_steep"]);
    facts.curve = steepness
        .zip(report.parameter(&["SR_LN(R0)", "SR_R0"]).map(libm::exp))
        .map(|(steepness, r0)| OwnCurve::BevertonHolt { steepness, r0 });
    facts.units_are_known = true;

    let mut tables = AtAgeSections::new(report, numbers).tables(file, facts)?;
    let years = tables[0].years();
    tables.extend(totals(file, report, &years)?);
    // Both kinds of mortality act evenly through the year, so the time of spawning is the share of
    // each.
    for role in [Role::FBeforeSpawning, Role::MBeforeSpawning] {
        let mut table = Table::certain(
            file,
            &say!(synthesis_spawning_time, role = role.name()),
            role,
        );
        table.put(
            ANY_YEAR,
            ANY_AGE,
            Some(report.setting("Spawn_timing_in_season").unwrap_or(0.0)),
        )?;
        tables.push(table);
    }
    Ok(tables)
}

/// The females' share of the first recruits, if there are two sexes.
fn female_share(numbers: &Section<'_>) -> Option<f64> {
    let [females, males] = [false, true].map(|is_male| {
        let row = numbers.rows().find(|row| row.is_male() == is_male)?;
        *row.by_age().ok()?.first()?
    });
    let share = females? / (females? + males?);
    share.is_finite().then_some(share)
}

/// The report's own spawning biomass, and its dead catch over all fleets, in these years.
fn totals(file: &str, report: &ReportText<'_>, years: &[i32]) -> Result<[Table; 2], Error> {
    let [mut ssb, mut catch] = [Role::Ssb, Role::Catch]
        .map(|role| Table::certain(file, &format!("{TIME_SERIES}, {}", role.name()), role));
    let Some(series) = report.section(&[TIME_SERIES], &["SpawnBio"]) else {
        return Ok([ssb, catch]);
    };
    let fleets = series.columns_starting("dead(B)");
    for row in series.rows().filter(|row| row.is("Era", "TIME")) {
        let Some(year) = row.year().filter(|year| years.contains(year)) else {
            continue;
        };
        ssb.put(year, ANY_AGE, row.number(&["SpawnBio"])?)?;
        let mut by_fleet = vec![];
        for fleet in &fleets {
            by_fleet.extend(row.number(&[fleet])?);
        }
        catch.put(
            year,
            ANY_AGE,
            by_fleet.into_iter().reduce(|sum, catch| sum + catch),
        )?;
    }
    Ok([ssb, catch])
}
