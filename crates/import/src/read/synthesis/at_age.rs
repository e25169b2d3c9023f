//! A report's data at age. They are spread over several sections, and each version and setting
//! leaves some out.

use std::collections::BTreeMap;

use leeway_catalogue::say;
use leeway_scenario::Error;

use super::sections::{ReportText, Section, SectionRow, YEAR};
use crate::facts::Facts;
use crate::names::{CERTAIN, Guess};
use crate::role::Role;
use crate::table::Table;

/// The quantities that are made for each sex, in the order of [`Sex::values`].
const ROLES: [Role; 6] = [
    Role::Numbers,
    Role::FishingMortality,
    Role::NaturalMortality,
    Role::Maturity,
    Role::StockWeight,
    Role::CatchWeight,
];

/// Spawning output that is more than this many times a fish's weight cannot be a weight. The two
/// are taken at different times of year, so a little more can.
const MOST_OUTPUT_PER_WEIGHT: f64 = 1.1;

/// Stands for the fleet in a section that has none.
const NO_FLEET: i32 = 0;

type ByAge = Vec<Option<f64>>;

/// Rows by fleet and year.
type ByYear = BTreeMap<(i32, i32), ByAge>;

pub(super) struct AtAgeSections<'a> {
    numbers: Section<'a>,
    selectivity: Option<Section<'a>>,
    biology: Option<Section<'a>>,
    fishing: Option<Section<'a>>,
    natural: Option<Section<'a>>,
    /// Total mortality with fishing, and without.
    fished: Option<Section<'a>>,
    unfished: Option<Section<'a>>,
}

/// What those sections say of one sex.
struct Sex {
    is_male: bool,
    numbers: ByYear,
    fecundity: ByYear,
    fleet_weights: ByYear,
    fishing: ByYear,
    natural: ByYear,
    fished: ByYear,
    unfished: ByYear,
    // The biology of the last year, which stands in for what is not given by year.
    start_weight: ByAge,
    mid_weight: ByAge,
    end_mortality: ByAge,
    end_fecundity: ByAge,
}

/// One fleet's fishing mortality in a year, and the weights of its catch.
type Fleet<'a> = (&'a ByAge, Option<&'a ByAge>);

impl<'a> AtAgeSections<'a> {
    pub fn new(report: &ReportText<'a>, numbers: Section<'a>) -> Self {
        const BIOLOGY: [&str; 3] = [
            "Biology_at_age_in_endyr",
            "Biology_at_age",
            "Biology_at_age_in_endyr_with_CV=f(LAA)",
        ];
        Self {
            numbers,
            selectivity: report.section(&["AGE_SELEX"], &["Factor"]),
            biology: report.section(&BIOLOGY, &["Wt_Beg"]),
            fishing: report.section(&["F_AT_AGE"], &["Fleet"]),
            natural: report.section(&["Natural_Mortality"], &["Era"]),
            fished: report.section(&["Z_AT_AGE_Annual_2"], YEAR),
            unfished: report.section(&["Z_AT_AGE_Annual_1"], YEAR),
        }
    }

    /// The tables of the one sex, or of the females and then the males. The first is of numbers.
    pub fn tables(&self, file: &str, facts: &mut Facts) -> Result<Vec<Table>, Error> {
        if !self.numbers.rows().any(|row| row.is_male()) {
            return self.sex(false)?.tables(file, Role::name, facts);
        }
        let mut tables = self.sex(false)?.tables(
            file,
            |role| say!(synthesis_of_females, role = role.name()),
            facts,
        )?;
        tables.extend(self.sex(true)?.tables(
            file,
            |role| say!(synthesis_of_males, role = role.name()),
            facts,
        )?);
        Ok(tables)
    }

    fn sex(&self, is_male: bool) -> Result<Sex, Error> {
        let selectivity = self.selectivity.as_ref();
        Ok(Sex {
            is_male,
            numbers: by_year(rows(Some(&self.numbers), is_male))?,
            fecundity: by_year(
                rows(selectivity, is_male).filter(|row| row.is("Factor", "Fecund")),
            )?,
            fleet_weights: by_year(
                rows(selectivity, is_male).filter(|row| row.is("Factor", "bodywt")),
            )?,
            fishing: by_year(rows(self.fishing.as_ref(), is_male))?,
            natural: by_year(rows(self.natural.as_ref(), is_male))?,
            fished: by_year(rows(self.fished.as_ref(), is_male))?,
            unfished: by_year(rows(self.unfished.as_ref(), is_male))?,
            start_weight: self.biology("Wt_Beg", is_male)?,
            mid_weight: self.biology("Wt_Mid", is_male)?,
            end_mortality: self.biology("M", is_male)?,
            end_fecundity: self.biology("Mat*Fecund", is_male)?,
        })
    }

    /// A column of the section on biology, which has a row for each age.
    fn biology(&self, column: &str, is_male: bool) -> Result<ByAge, Error> {
        rows(self.biology.as_ref(), is_male)
            .map(|row| row.number(&[column]))
            .collect()
    }
}

/// The rows of one sex, in a section that the report may not have.
fn rows<'s, 'a>(
    section: Option<&'s Section<'a>>,
    is_male: bool,
) -> impl Iterator<Item = SectionRow<'s, 'a>> {
    section
        .into_iter()
        .flat_map(Section::rows)
        .filter(move |row| row.is_male() == is_male)
}

/// The rows for the start of each year of the assessment, without those of the unfished state or a
/// forecast.
fn by_year<'s, 'a: 's>(rows: impl Iterator<Item = SectionRow<'s, 'a>>) -> Result<ByYear, Error> {
    let mut by_year = ByYear::new();
    for row in rows.filter(|row| row.is("Era", "TIME") && row.is("Beg/Mid", "B")) {
        if let Some(year) = row.year() {
            by_year.insert(
                (row.whole(&["Fleet"]).unwrap_or(NO_FLEET), year),
                row.by_age()?,
            );
        }
    }
    Ok(by_year)
}

/// A fleet's row for a year, or its latest before that: the report skips years in which nothing
/// changes.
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

/// The value for a year and age, in a section with no fleets.
fn in_year(rows: &ByYear, year: i32, age: usize) -> Option<f64> {
    at(latest(rows, NO_FLEET, year)?, age)
}

impl Sex {
    /// `part` names each role's table.
    fn tables(
        &self,
        file: &str,
        part: fn(Role) -> String,
        facts: &mut Facts,
    ) -> Result<Vec<Table>, Error> {
        let mut tables = ROLES.map(|role| Table {
            males: self.is_male,
            plus: true,
            ..Table::new(
                file,
                &part(role),
                vec![Guess {
                    role,
                    evidence: CERTAIN,
                }],
            )
        });
        let mut fleets: Vec<i32> = self.fishing.keys().map(|&(fleet, _)| fleet).collect();
        fleets.dedup();
        for (&(_, year), numbers) in &self.numbers {
            let active: Vec<Fleet> = fleets
                .iter()
                .filter_map(|&fleet| {
                    Some((
                        self.fishing.get(&(fleet, year))?,
                        latest(&self.fleet_weights, fleet, year),
                    ))
                })
                .collect();
            for (age, &number) in numbers.iter().enumerate() {
                let values = self.values(number, &active, year, age, facts);
                for (table, value) in tables.iter_mut().zip(values) {
                    table.put(year, age as i32, value)?;
                }
            }
        }
        if !self.is_male {
            let [_, fishing, _, maturity, ..] = &mut tables;
            maturity.notes.push(say!(note_synthesis_maturity));
            fishing.notes.push(if fleets.is_empty() {
                say!(note_synthesis_from_z)
            } else {
                say!(note_synthesis_fleets)
            });
        }
        Ok(tables.into())
    }

    /// The value of each of [`ROLES`] in a year and at an age, each from the best source that the
    /// report has.
    fn values(
        &self,
        number: Option<f64>,
        fleets: &[Fleet],
        year: i32,
        age: usize,
        facts: &mut Facts,
    ) -> [Option<f64>; 6] {
        let natural = in_year(&self.natural, year, age)
            .or(in_year(&self.unfished, year, age))
            .or(at(&self.end_mortality, age));
        let by_fleet = fleets.iter().filter_map(|(fishing, weights)| {
            Some((at(fishing, age)?, weights.and_then(|row| at(row, age))))
        });
        let from_total = in_year(&self.fished, year, age)
            .zip(natural)
            .map(|(total, natural)| (total - natural).max(0.0));
        let fishing = by_fleet
            .clone()
            .map(|(fishing, _)| fishing)
            .reduce(|sum, fishing| sum + fishing)
            .or(from_total);

        // The weight in the catch is the fleets' own, each counted by its fishing.
        let weighted = by_fleet
            .map(|(fishing, weight)| Some(fishing * weight?))
            .sum::<Option<f64>>();
        let catch_weight = match (weighted, fishing) {
            (Some(weighted), Some(fishing)) if weighted > 0.0 => Some(weighted / fishing),
            _ => at(&self.mid_weight, age),
        };

        let output = if self.is_male {
            Some(0.0)
        } else {
            in_year(&self.fecundity, year, age).or(at(&self.end_fecundity, age))
        };
        let start_weight = at(&self.start_weight, age);
        if let (Some(output), Some(weight)) = (output, start_weight) {
            facts.ssb_is_output |= output > MOST_OUTPUT_PER_WEIGHT * weight;
        }
        // Spawning output must be maturity times weight, with maturity at most 1.
        let weight = [start_weight, output]
            .into_iter()
            .flatten()
            .reduce(f64::max);
        let maturity = output
            .zip(weight)
            .map(|(output, weight)| if weight > 0.0 { output / weight } else { 0.0 });
        [number, fishing, natural, maturity, weight, catch_weight]
    }
}
