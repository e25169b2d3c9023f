//! Everything that was found in the files.

use leeway_scenario::Error;
use leeway_scenario::text::shortened;

use crate::role::{CERTAIN, NAMED, stem, words};
use crate::table::Table;
use crate::{Role, limits, read};

/// Facts that a file states outside its tables.
#[derive(Clone, Debug, Default)]
pub(crate) struct Facts {
    pub fbar_ages: Option<[i32; 2]>,
    /// Beverton-Holt steepness, and unfished recruits of both sexes.
    pub steepness: Option<(f64, f64)>,
    /// The share of recruits that are female, in a two-sex model.
    pub female_share: Option<f64>,
    /// Whether weights are known to be in kilograms and numbers in thousands.
    pub units_are_known: bool,
    /// Whether spawning biomass is in other units than the catch, such as eggs.
    pub ssb_is_output: bool,
}

/// The tables in some files.
#[derive(Clone, Debug, Default)]
pub struct Sources {
    pub(crate) tables: Vec<Table>,
    /// Each file's facts.
    pub(crate) facts: Vec<(String, Facts)>,
    /// What index files say: a file's name in lower case, and its role.
    pub(crate) indexed: Vec<(String, Role)>,
    /// Files or sheets that gave no table, and why.
    pub(crate) ignored: Vec<(String, String)>,
    /// Those that were recognised but have a fault, and the fault.
    pub(crate) faulty: Vec<(String, String)>,
    pub(crate) bytes: usize,
    pub(crate) files: usize,
}

impl Sources {
    /// Reads files, given by path and contents. Zip archives are unpacked.
    ///
    /// A file that cannot be read is set aside with the reason. It is an error only if a limit is passed or no file
    /// holds a table.
    pub fn read(files: &[(String, Vec<u8>)]) -> Result<Self, Error> {
        let mut sources = Self::default();
        let mut files: Vec<_> = files.iter().collect();
        files.sort_by_key(|(name, _)| name);
        for (name, bytes) in files {
            sources.count(name, bytes.len())?;
            read::file(name, bytes, 0, &mut sources)?;
        }
        if sources.tables.is_empty() {
            let reasons = sources
                .faulty
                .iter()
                .chain(&sources.ignored)
                .take(3)
                .map(|(name, why)| format!(" {name}: {why}."));
            return Err(Error::new(
                "",
                format!(
                    "No table of an assessment was found.{}",
                    reasons.collect::<String>()
                ),
            ));
        }
        for table in &mut sources.tables {
            let name = table
                .file
                .rsplit(['/', '\\'])
                .next()
                .unwrap_or_default()
                .to_lowercase();
            table.guesses.extend(
                sources
                    .indexed
                    .iter()
                    .filter(|(listed, _)| *listed == name)
                    .map(|(_, role)| (*role, NAMED - 5)),
            );
        }
        sources.add_total_fishing();
        Ok(sources)
    }

    /// Counts a file against the limits.
    pub(crate) fn count(&mut self, name: &str, bytes: usize) -> Result<(), Error> {
        (self.files, self.bytes) = (self.files + 1, self.bytes.saturating_add(bytes));
        let message = match () {
            () if bytes > limits::FILE_BYTES => {
                format!(
                    "is larger than the limit of {} MB for one file, unpacked",
                    limits::FILE_BYTES / 1_000_000
                )
            }
            () if self.bytes > limits::TOTAL_BYTES => {
                format!(
                    "takes the files past the limit of {} MB in all, unpacked",
                    limits::TOTAL_BYTES / 1_000_000
                )
            }
            () if self.files > limits::FILES => {
                format!("is past the limit of {} files", limits::FILES)
            }
            () if self.tables.len() > limits::TABLES => {
                format!("is past the limit of {} tables", limits::TABLES)
            }
            () => return Ok(()),
        };
        Err(Error::new(shortened(name, 150), message))
    }

    /// Where fishing mortality is split into landings and discards, adds their sum.
    fn add_total_fishing(&mut self) {
        let called = |names: &[&str]| {
            let own = |table: &Table| {
                words(if table.part.is_empty() {
                    stem(&table.file)
                } else {
                    &table.part
                })
                .concat()
            };
            self.tables
                .iter()
                .find(|table| names.contains(&own(table).as_str()))
        };
        let Some((landed, discarded)) =
            called(&["fland", "flandings"]).zip(called(&["fdisc", "fdiscards"]))
        else {
            return;
        };
        let mut total = landed.clone();
        total.part = format!("{} plus discards", landed.part).trim_start().into();
        total.guesses = vec![(Role::FishingMortality, CERTAIN)];
        total
            .notes
            .push("Fishing mortality is the sum of that of landings and that of discards.".into());
        total.values.iter_mut().for_each(|(&(year, age), value)| {
            *value += discarded.get(year, age).unwrap_or_default().max(0.0)
        });
        self.tables.push(total);
    }
}
