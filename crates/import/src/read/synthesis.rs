//! Stock Synthesis `Report.sso`, versions 3.24 and 3.30.

use std::collections::BTreeMap;

use super::Reading;
use super::synthesis_sections::{Report, Row, Section};
use crate::Role;
use crate::role::CERTAIN;
use crate::sources::Facts;
use crate::table::{ANY_AGE, ANY_YEAR, Table};

const YEAR: &[&str] = &["Yr", "Year"];

pub(super) fn read(name: &str, text: &str, facts: &mut Facts) -> Option<Reading> {
    let opening = text
        .chars()
        .take(4_000)
        .collect::<String>()
        .to_ascii_lowercase();
    let is_signed = opening.contains("#v3.") || opening.contains("stock_synthesis");
    if !is_signed && !text.contains("NUMBERS_AT_AGE") {
        return None;
    }
    let report = Report::new(text);
    // The model's other files carry the same signature.
    if !["NUMBERS_AT_AGE", "TIME_SERIES", "DERIVED_QUANTITIES"]
        .into_iter()
        .any(|keyword| report.mentions(keyword))
    {
        return None;
    }
    Some(tables(name, &report, facts))
}

fn tables(name: &str, report: &Report<'_>, facts: &mut Facts) -> Reading {
    let numbers = report.section(&["NUMBERS_AT_AGE"], &["Beg/Mid"]);
    let numbers = numbers.ok_or("it is a reduced Stock Synthesis report, with no NUMBERS_AT_AGE: set detailed output to 1 in the starter file and run it again")?;
    for (column, things) in [
        ("Seas", "seasons"),
        ("Area", "areas"),
        ("Bio_Pattern", "growth patterns"),
        ("Platoon", "platoons"),
        ("SubMorph", "platoons"),
        ("Settlement", "settlement events"),
    ] {
        if numbers
            .rows()
            .any(|row| row.whole(&[column]).is_some_and(|index| index > 1))
        {
            return Err(format!(
                "the model has several {things}, and Leeway's has one"
            ));
        }
    }
    let has_males = numbers.rows().any(|row| row.is_male());
    let first_recruits = |males: bool| {
        numbers
            .rows()
            .find(|row| row.is_male() == males)
            .and_then(|row| *row.by_age().ok()?.first()?)
    };
    facts.female_share = first_recruits(false)
        .zip(first_recruits(true))
        .map(|(females, males)| females / (females + males))
        .filter(|share| share.is_finite());
    facts.steepness = report
        .parameter(&["SR_BH_steep", "SR_steep"])
        .zip(report.parameter(&["SR_LN(R0)", "SR_R0"]).map(libm::exp));
    facts.units_are_known = true;
    let sections = Sections {
        selectivity: report.section(&["AGE_SELEX"], &["Factor"]),
        biology: report.section(
            &[
                "Biology_at_age_in_endyr",
                "Biology_at_age",
                "Biology_at_age_in_endyr_with_CV=f(LAA)",
            ],
            &["Wt_Beg"],
        ),
        fishing: report.section(&["F_AT_AGE"], &["Fleet"]),
        natural: report.section(&["Natural_Mortality"], &["Era"]),
        fished: report.section(&["Z_AT_AGE_Annual_2"], YEAR),
        unfished: report.section(&["Z_AT_AGE_Annual_1"], YEAR),
        numbers,
    };
    let mut tables = vec![];
    for males in [false, true]
        .into_iter()
        .filter(|males| !males || has_males)
    {
        let sex = Sex {
            file: name,
            sections: &sections,
            males,
            is_one_of_two: has_males,
        };
        tables.extend(sex.tables(facts)?);
    }
    let years = tables[0].years();
    let mut totals = [Role::Ssb, Role::Catch].map(|role| {
        Table::new(
            name,
            &format!("TIME_SERIES, {}", role.words()),
            vec![(role, CERTAIN)],
        )
    });
    if let Some(series) = report.section(&["TIME_SERIES"], &["SpawnBio"]) {
        let fleets = series.columns_starting("dead(B)");
        for (row, year) in series.rows().filter_map(|row| {
            row.year()
                .filter(|year| years.contains(year) && row.is("Era", "TIME"))
                .map(|year| (row, year))
        }) {
            totals[0].put(year, ANY_AGE, row.number(&["SpawnBio"])?)?;
            let catches = fleets
                .iter()
                .map(|fleet| row.number(&[fleet]))
                .collect::<Result<Vec<_>, _>>()?;
            totals[1].put(
                year,
                ANY_AGE,
                catches.into_iter().flatten().reduce(|a, b| a + b),
            )?;
        }
    }
    tables.extend(totals);
    for role in [Role::FBeforeSpawning, Role::MBeforeSpawning] {
        let mut table = Table::new(
            name,
            &format!("spawning time, as {}", role.words()),
            vec![(role, CERTAIN)],
        );
        table.put(
            ANY_YEAR,
            ANY_AGE,
            report.setting("Spawn_timing_in_season").or(Some(0.0)),
        )?;
        tables.push(table);
    }
    Ok(tables)
}

struct Sections<'a> {
    numbers: Section<'a>,
    selectivity: Option<Section<'a>>,
    biology: Option<Section<'a>>,
    fishing: Option<Section<'a>>,
    natural: Option<Section<'a>>,
    fished: Option<Section<'a>>,
    unfished: Option<Section<'a>>,
}

type ByAge = Vec<Option<f64>>;
/// Rows by fleet (0 if there is none) and year.
type ByYear = BTreeMap<(i32, i32), ByAge>;

struct Sex<'a> {
    file: &'a str,
    sections: &'a Sections<'a>,
    males: bool,
    is_one_of_two: bool,
}

/// A fleet's row for a year, or its latest before that: the report skips years in which nothing changes.
fn latest(rows: &ByYear, fleet: i32, year: i32) -> Option<&ByAge> {
    rows.range((fleet, i32::MIN)..=(fleet, year))
        .next_back()
        .map(|(_, values)| values)
}

/// The value at an age or, since the plus group's is often left blank, at the age before.
fn at(values: &[Option<f64>], age: usize) -> Option<f64> {
    values
        .get(age)
        .copied()?
        .or_else(|| *values.get(age.checked_sub(1)?)?)
}

impl Sex<'_> {
    fn rows(
        &self,
        section: Option<&Section<'_>>,
        keep: impl Fn(&Row<'_, '_>) -> bool,
    ) -> Result<ByYear, String> {
        let rows = section.into_iter().flat_map(Section::rows).filter(|row| {
            row.is_male() == self.males
                && row.is("Era", "TIME")
                && row.is("Beg/Mid", "B")
                && keep(row)
        });
        rows.filter_map(|row| {
            Some((row.whole(&["Fleet"]).unwrap_or(0), row.year()?))
                .map(|key| Ok((key, row.by_age()?)))
        })
        .collect()
    }

    fn biology(&self, column: &str) -> Result<ByAge, String> {
        self.sections
            .biology
            .iter()
            .flat_map(Section::rows)
            .filter(|row| row.is_male() == self.males)
            .map(|row| row.number(&[column]))
            .collect()
    }

    fn tables(&self, facts: &mut Facts) -> Reading {
        let Sections {
            numbers,
            selectivity,
            fishing,
            natural,
            fished,
            unfished,
            ..
        } = self.sections;
        let numbers = self.rows(Some(numbers), |_| true)?;
        let factor =
            |name: &'static str| self.rows(selectivity.as_ref(), move |row| row.is("Factor", name));
        let (fecundity, fleet_weights) = (factor("Fecund")?, factor("bodywt")?);
        let [by_fleet, natural, fished, unfished] = [fishing, natural, fished, unfished]
            .map(|section| self.rows(section.as_ref(), |_| true));
        let (by_fleet, natural, fished, unfished) = (by_fleet?, natural?, fished?, unfished?);
        let [start_weight, mid_weight, end_mortality, end_fecundity] =
            ["Wt_Beg", "Wt_Mid", "M", "Mat*Fecund"].map(|column| self.biology(column));
        let (start_weight, mid_weight, end_mortality, end_fecundity) =
            (start_weight?, mid_weight?, end_mortality?, end_fecundity?);
        let mut fleets: Vec<i32> = by_fleet.keys().map(|key| key.0).collect();
        fleets.dedup();

        let sex =
            ["", "females, ", "males, "][usize::from(self.is_one_of_two) + usize::from(self.males)];
        let blank = |role: &Role| Table {
            males: self.males,
            plus: true,
            ..Table::new(
                self.file,
                &format!("{sex}{}", role.words()),
                vec![(*role, CERTAIN)],
            )
        };
        let mut tables: Vec<Table> = Role::ALL[..6].iter().map(blank).collect();
        for (&(_, year), numbers) in &numbers {
            let rows_of = |&fleet: &i32| {
                Some((
                    by_fleet.get(&(fleet, year))?,
                    latest(&fleet_weights, fleet, year),
                ))
            };
            let fishing: Vec<_> = fleets.iter().filter_map(rows_of).collect();
            for (age, &number) in numbers.iter().enumerate() {
                let of = |rows: &ByYear| at(latest(rows, 0, year)?, age);
                let m = of(&natural).or(of(&unfished)).or(at(&end_mortality, age));
                let each = || {
                    fishing.iter().filter_map(|(f, weights)| {
                        Some((at(f, age)?, weights.and_then(|row| at(row, age))))
                    })
                };
                let f = each()
                    .map(|(f, _)| f)
                    .reduce(|a, b| a + b)
                    .or(of(&fished).zip(m).map(|(z, m)| (z - m).max(0.0)));
                let caught = each()
                    .map(|(f, weight)| Some(f * weight?))
                    .sum::<Option<f64>>()
                    .zip(f)
                    .filter(|(sum, _)| *sum > 0.0);
                let spawning = if self.males {
                    Some(0.0)
                } else {
                    of(&fecundity).or(at(&end_fecundity, age))
                };
                // Spawning output must be maturity times weight, with maturity at most 1.
                let weight = [at(&start_weight, age), spawning]
                    .into_iter()
                    .flatten()
                    .reduce(f64::max);
                facts.ssb_is_output |= spawning
                    .zip(at(&start_weight, age))
                    .is_some_and(|(spawning, weight)| spawning > 1.1 * weight);
                let maturity = spawning
                    .zip(weight)
                    .map(|(spawning, weight)| if weight > 0.0 { spawning / weight } else { 0.0 });
                let values = [
                    number,
                    f,
                    m,
                    maturity,
                    weight,
                    caught.map(|(sum, f)| sum / f).or(at(&mid_weight, age)),
                ];
                tables
                    .iter_mut()
                    .zip(values)
                    .try_for_each(|(table, value)| table.put(year, age as i32, value))?;
            }
        }
        if !self.males {
            tables[3].notes.push("Maturity is the report's Fecund row over the weight at the start of the year, so SSB is the report's spawning output.".into());
            let how = if fleets.is_empty() {
                "Z − M, as the report has no F_AT_AGE"
            } else {
                "the sum over fleets, whose shares are then held fixed"
            };
            tables[1].notes.push(format!("Fishing mortality is {how}."));
        }
        Ok(tables)
    }
}
