//! Everything that was found in the files.

use leeway_catalogue::say;
use leeway_scenario::text::sentences;
use leeway_scenario::{Error, ErrorKind};

use crate::facts::Facts;
use crate::names::{CERTAIN, Guess, INDEXED, file_name, stem, words};
use crate::read::{self, Budget, Content, File, Part, Stock};
use crate::role::Role;
use crate::stocks::NamedStock;
use crate::table::{Table, name_of_part};
use crate::{divisions, forecast};

/// The most files whose reasons are given when none has a table.
const MOST_REASONS: usize = 3;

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
    /// Those that were recognised but have a fault. Each fault's place is the file or sheet.
    pub(crate) faults: Vec<Error>,
    /// Whole assessments. One of them at most joins the tables above.
    pub(crate) stocks: Vec<NamedStock>,
}

impl Sources {
    /// Reads files, given by path and contents. Zip archives are unpacked.
    ///
    /// A file that cannot be read is set aside with the reason. It is an error only if a limit is
    /// passed or no file holds a table.
    pub fn read(files: &[(String, Vec<u8>)]) -> Result<Self, Error> {
        let mut sources = Self::default();
        let budget = Budget::default();
        // The result must not depend on the order in which a browser lists what was dropped.
        let mut files: Vec<_> = files.iter().collect();
        files.sort_by_key(|(name, _)| name);
        for (name, bytes) in files {
            budget.count_file(name, bytes.len())?;
            sources.add(&File::new(name, bytes, &budget))?;
        }
        if sources.tables.is_empty() && sources.stocks.is_empty() {
            return Err(sources.no_table());
        }
        sources.apply_indexes();
        divisions::merge(&mut sources.tables);
        sources.mark_forecasts();
        sources.add_total_fishing();
        Ok(sources)
    }

    fn add(&mut self, file: &File) -> Result<(), Error> {
        match read::any(file) {
            Content::Parts(parts, facts) => {
                let earlier = self.tables.len();
                for part in parts {
                    self.add_part(file.name, part);
                }
                self.add_facts(file.name, earlier, facts);
                file.budget.set_tables(self.tables.len());
            }
            Content::Stocks(stocks) => {
                for stock in stocks {
                    self.add_stock(file.name, stock);
                }
            }
            Content::Index(indexed, facts) => {
                self.indexed.extend(indexed);
                self.facts.push((file.name.into(), facts));
            }
            Content::Files(members) => {
                for (path, bytes) in members {
                    self.add(&file.member(&format!("{}/{path}", file.name), &bytes))?;
                }
            }
            Content::PastLimit(error) => return Err(error),
        }
        Ok(())
    }

    fn add_stock(&mut self, file: &str, stock: Stock) {
        let mut own = Self::default();
        let part = Part {
            name: stock.name.clone(),
            reading: stock.reading,
        };
        own.add_part(file, part);
        own.add_facts(file, 0, stock.facts);
        if own.tables.is_empty() {
            self.ignored.extend(own.ignored);
            self.faults.extend(own.faults);
        } else {
            let name = self.free_name(&stock.name, file);
            self.stocks.push(NamedStock { name, sources: own });
        }
    }

    /// Keeps facts under the name that their tables, which follow so many `earlier` ones, give the
    /// file. That of a compressed file lacks its extension.
    fn add_facts(&mut self, file: &str, earlier: usize, facts: Facts) {
        let file = self.tables.get(earlier).map_or(file, |table| &table.file);
        self.facts.push((file.into(), facts));
    }

    fn add_part(&mut self, file: &str, Part { name, reading }: Part) {
        let name = name_of_part(file, &name);
        let fault = match reading {
            read::Reading::Unusable(why) => return self.ignored.push((name, why)),
            read::Reading::Faulty(fault) => fault,
            read::Reading::Tables(mut tables) => {
                match tables.iter().try_for_each(Table::check_size) {
                    Err(fault) => fault,
                    Ok(()) => {
                        tables.retain(|table| !table.values.is_empty());
                        if tables.is_empty() {
                            self.ignored.push((name, say!(unused_no_numbers)));
                        }
                        return self.tables.extend(tables);
                    }
                }
            }
        };
        let message = fault.to_string();
        self.faults.push(fault.kind.at(&name, message));
    }

    fn no_table(&self) -> Error {
        let faults = self
            .faults
            .iter()
            .map(|fault| (&fault.place, &fault.message));
        let ignored = self.ignored.iter().map(|(name, why)| (name, why));
        let reasons = faults
            .chain(ignored)
            .take(MOST_REASONS)
            .map(|(name, why)| say!(import_reason, name, why));
        ErrorKind::Missing.at(
            "",
            sentences([say!(import_no_table)].into_iter().chain(reasons)),
        )
    }

    /// Gives each table the role that an index gives its file.
    fn apply_indexes(&mut self) {
        for table in &mut self.tables {
            let name = file_name(&table.file).to_lowercase();
            let listed = self.indexed.iter().filter(|(listed, _)| *listed == name);
            table.guesses.extend(listed.map(|&(_, role)| Guess {
                role,
                evidence: INDEXED,
            }));
        }
    }

    /// Says of each file whose numbers are the start of a forecast when that begins.
    fn mark_forecasts(&mut self) {
        for table in &self.tables {
            if let Some(year) = forecast::first_year(table, &self.tables)
                && let Some((_, facts)) =
                    self.facts.iter_mut().find(|(file, _)| *file == table.file)
            {
                facts.first_forecast_year.get_or_insert(year);
            }
        }
    }

    /// Where fishing mortality is split into landings and discards, adds their sum and the share
    /// that is landed.
    fn add_total_fishing(&mut self) {
        let Some(landed) = self.called(&["fland", "flandings", "fatagelandings", "faalandings"])
        else {
            return;
        };
        let Some(discarded) = self.called(&["fdisc", "fdiscards", "fatagediscards", "faadiscards"])
        else {
            return;
        };
        let mut total = landed.clone();
        total.part = say!(import_plus_discards, part = landed.part)
            .trim_start()
            .into();
        total.guesses = vec![Guess {
            role: Role::FishingMortality,
            evidence: CERTAIN,
        }];
        total.notes.push(say!(note_landings_and_discards));
        for (&(year, age), value) in &mut total.values {
            *value += discarded.get(year, age).unwrap_or_default().max(0.0);
        }
        let part = say!(import_landed_part, part = landed.part);
        let mut share = Table::certain(&landed.file, part.trim(), Role::LandedShare);
        for (&cell, &value) in &landed.values {
            let whole = total.values[&cell];
            // Where nothing is caught, nothing is discarded.
            let landed = if whole > 0.0 { value / whole } else { 1.0 };
            share.values.insert(cell, landed);
        }
        self.tables.extend([total, share]);
    }

    /// The first table whose part, or else whose file, has one of these names.
    fn called(&self, names: &[&str]) -> Option<&Table> {
        self.tables.iter().find(|table| {
            let own = if table.part.is_empty() {
                stem(&table.file)
            } else {
                &table.part
            };
            names.contains(&words(own).concat().as_str())
        })
    }
}
