//! A made-up Stock Synthesis model, which is run here and written out as a report.
//!
//! It has two sexes, two fleets and ages 0 to 7. It starts unfished, and its fishing is the same in
//! every year but the last three.

use std::fmt::Write;

pub const FIRST_YEAR: i32 = 2001;
pub const LAST_YEAR: i32 = 2012;
pub const R0: f64 = 1000.0;
pub const STEEPNESS: f64 = 0.7;

const AGES: usize = 8;
const FLEETS: usize = 2;

/// The years that it takes to come to rest.
const SETTLING_YEARS: usize = 150;

type ByAge = [f64; AGES];

#[derive(Clone)]
pub struct Model {
    /// Whether it is written as version 3.24 writes it, rather than 3.30.
    pub is_old: bool,
    pub seasons: usize,
    /// With two, each fleet has its own.
    pub areas: usize,
    /// With two, the second is larger and settles in the last season.
    pub morphs_per_sex: usize,
    /// From 0.
    pub spawning_season: usize,
    /// In years from the start of that season.
    pub spawning_delay: f64,
    /// Whether the first fleet throws back its fish of ages 0 and 1, dead.
    pub has_discards: bool,
    /// For each kilogram.
    pub eggs: f64,
}

pub const SIMPLE: Model = Model {
    is_old: false,
    seasons: 1,
    areas: 1,
    morphs_per_sex: 1,
    spawning_season: 0,
    spawning_delay: 0.0,
    has_discards: false,
    eggs: 1.0,
};

/// The fish of one morph in one area.
#[derive(Clone)]
struct Group {
    area: usize,
    morph: usize,
    numbers: ByAge,
}

/// What happened in a year.
#[derive(Default)]
pub struct Year {
    pub ssb: f64,
    /// By season and fleet, in tonnes.
    dead: Vec<[f64; FLEETS]>,
    landed: Vec<[f64; FLEETS]>,
    /// By season: the groups at its start, and each group's catch by each fleet.
    groups: Vec<Vec<Group>>,
    catches: Vec<Vec<[ByAge; FLEETS]>>,
}

impl Year {
    pub fn dead(&self) -> f64 {
        self.dead.iter().flatten().sum()
    }

    pub fn landed(&self) -> f64 {
        self.landed.iter().flatten().sum()
    }
}

fn by_age(value: impl Fn(usize) -> f64) -> ByAge {
    std::array::from_fn(value)
}

fn row(values: ByAge) -> String {
    values.map(|value| format!("{value:.6e}")).join(" ")
}

impl Model {
    fn morphs(&self) -> usize {
        2 * self.morphs_per_sex
    }

    fn sex(&self, morph: usize) -> usize {
        1 + morph / self.morphs_per_sex
    }

    fn duration(&self) -> f64 {
        1.0 / self.seasons as f64
    }

    fn natural(&self, morph: usize, age: usize) -> f64 {
        let young = if age < 2 { 0.3 } else { 0.0 };
        0.2 + 0.1 * self.sex(morph) as f64 + young
    }

    fn weight(&self, morph: usize, season: usize, age: usize) -> f64 {
        let size = 1.0 + 0.5 * (morph % self.morphs_per_sex) as f64;
        size * (0.1 + 0.5 * (age as f64 + season as f64 * self.duration()))
    }

    /// The second fleet takes the larger fish of an age.
    fn catch_weight(&self, fleet: usize, morph: usize, season: usize, age: usize) -> f64 {
        (1.1 + 0.4 * fleet as f64) * self.weight(morph, season, age)
    }

    fn fecundity(&self, morph: usize, age: usize) -> f64 {
        let maturity = (age as f64 / 3.0).min(1.0);
        self.eggs * maturity * self.weight(morph, self.spawning_season, age)
    }

    /// The first fleet fishes young fish, and mostly in the first season.
    fn fishing(&self, efforts: [f64; FLEETS], fleet: usize, season: usize, age: usize) -> f64 {
        let pattern = match (fleet, age) {
            (0, 0) => 0.2,
            (0, _) if season == 0 => 1.0,
            (0, _) => 0.3,
            (_, 0..3) => 0.1,
            _ => 1.0,
        };
        efforts[fleet] * pattern
    }

    fn landed_share(&self, fleet: usize, age: usize) -> f64 {
        f64::from(!(self.has_discards && fleet == 0 && age < 2))
    }

    fn efforts(year: i32) -> [f64; FLEETS] {
        if year > LAST_YEAR - 3 {
            [0.15, 0.25]
        } else {
            [0.3, 0.05]
        }
    }

    /// Takes the groups through a year.
    fn run(&self, groups: &mut [Group], efforts: [f64; FLEETS], recruits: f64) -> Year {
        let mut year = Year::default();
        let each = recruits / groups.len() as f64;
        for season in 0..self.seasons {
            for group in groups.iter_mut() {
                if season == (group.morph % self.morphs_per_sex) * (self.seasons - 1) {
                    group.numbers[0] = each;
                }
            }
            year.groups.push(groups.to_vec());
            year.dead.push([0.0; FLEETS]);
            year.landed.push([0.0; FLEETS]);
            year.catches.push(vec![]);
            for group in groups.iter_mut() {
                self.run_season(group, efforts, season, &mut year);
            }
        }
        for group in groups {
            group.numbers[AGES - 2] += std::mem::take(&mut group.numbers[AGES - 1]);
            group.numbers.rotate_right(1);
        }
        year
    }

    fn run_season(
        &self,
        group: &mut Group,
        efforts: [f64; FLEETS],
        season: usize,
        year: &mut Year,
    ) {
        let morph = group.morph;
        let mut catches = [[0.0; AGES]; FLEETS];
        for (age, fish) in group.numbers.iter_mut().enumerate() {
            let rates = [0, 1].map(|fleet| {
                f64::from(fleet % self.areas == group.area)
                    * self.fishing(efforts, fleet, season, age)
            });
            let total = self.natural(morph, age) + rates[0] + rates[1];
            if season == self.spawning_season && self.sex(morph) == 1 {
                let spawners = *fish * libm::exp(-total * self.spawning_delay);
                year.ssb += spawners * self.fecundity(morph, age);
            }
            let deaths = *fish * -libm::expm1(-total * self.duration());
            *fish -= deaths;
            for (fleet, catch) in catches.iter_mut().enumerate() {
                catch[age] = deaths * rates[fleet] / total;
                let tonnes = catch[age] * self.catch_weight(fleet, morph, season, age);
                year.dead[season][fleet] += tonnes;
                year.landed[season][fleet] += tonnes * self.landed_share(fleet, age);
            }
        }
        year.catches[season].push(catches);
    }

    /// The groups at rest with the unfished recruits, and their year.
    fn at_rest(&self, efforts: [f64; FLEETS]) -> (Vec<Group>, Year) {
        let groups = (0..self.areas * self.morphs()).map(|index| Group {
            area: index / self.morphs(),
            morph: index % self.morphs(),
            numbers: [0.0; AGES],
        });
        let mut groups: Vec<Group> = groups.collect();
        for _ in 0..SETTLING_YEARS {
            self.run(&mut groups, efforts, R0);
        }
        let year = self.run(&mut groups, efforts, R0);
        (groups, year)
    }

    pub fn unfished_ssb(&self) -> f64 {
        self.at_rest([0.0; FLEETS]).1.ssb
    }

    /// With the fleets' shares of the last years.
    pub fn msy(&self) -> f64 {
        let unfished = self.unfished_ssb();
        let yields = (5..40).map(|step| {
            let efforts = Self::efforts(LAST_YEAR).map(|effort| effort * 0.1 * f64::from(step));
            let (_, year) = self.at_rest(efforts);
            let spr = year.ssb / unfished;
            let recruits =
                (4.0 * STEEPNESS * spr - 1.0 + STEEPNESS) / (5.0 * STEEPNESS - 1.0) / spr;
            recruits * year.dead()
        });
        yields.fold(0.0, f64::max)
    }

    /// The years of the assessment, and one of forecast.
    pub fn history(&self, is_fished: bool) -> Vec<(i32, Year)> {
        let (mut groups, _) = self.at_rest([0.0; FLEETS]);
        let years = (FIRST_YEAR..=LAST_YEAR + 1).map(|year| {
            let efforts = Self::efforts(year).map(|effort| effort * f64::from(is_fished));
            let recruits = R0 * (0.7 + 0.1 * f64::from(year % 4));
            (year, self.run(&mut groups, efforts, recruits))
        });
        years.collect()
    }

    pub fn report(&self) -> String {
        let mut text = self.opening();
        let history = self.history(true);
        self.write_series(&mut text, &history).unwrap();
        self.write_selectivity(&mut text).unwrap();
        self.write_at_age(&mut text, &history).unwrap();
        self.write_biology(&mut text).unwrap();
        self.write_mortality(&mut text, "2 With_fishery", &history)
            .unwrap();
        self.write_mortality(&mut text, "1 No_fishery", &self.history(false))
            .unwrap();
        if self.is_old {
            text = text
                .replace(" Sex ", " Gender ")
                .replace("Dead_Catch", "TotYield");
        }
        text + " Note:  the last age has no Z of its own\n"
    }

    fn opening(&self) -> String {
        let durations = format!(" {}", self.duration()).repeat(self.seasons);
        let definitions = if self.is_old {
            format!("#V3.24U\nX Z_AT_AGE_Annual_1\n\nDEFINITIONS\nSeason_Durations {durations}\n")
        } else {
            format!(
                "#V3.30.21.00;_safe\nY Dynamic_Bzero report:59\n\nDEFINITIONS report:1\n\
                 Season_Durations: {durations}\nSpawn_seas: {}\nSpawn_timing_in_season: {}\n\
                 Retro_year: {LAST_YEAR}\nEmpirical_wt_at_age(0,1): 0\nMaturity: 1 # options\n",
                self.spawning_season + 1,
                self.spawning_delay
            )
        };
        format!(
            "{definitions}\nPARAMETERS\nNum Label Value\n1 Eggs/kg_inter_Fem_GP_1 {}\n\
             2 Eggs/kg_slope_wt_Fem_GP_1 0\n3 SR_LN(R0) {}\n4 SR_BH_steep {STEEPNESS}\n\
             5 SR_sigmaR 0.45\n6 SR_autocorr 0.25\n\n\
             DERIVED_QUANTITIES\nF_report_basis: _abs_F;_with_F=Z-M;_for_ages_unweighted_2_5\n\
             SSB_unfished {} 1\nDead_Catch_MSY {} 1\nForeCatch_{} 123 1\n",
            self.eggs,
            libm::log(R0),
            self.unfished_ssb(),
            self.msy(),
            LAST_YEAR + 1,
        )
    }

    fn write_series(&self, text: &mut String, history: &[(i32, Year)]) -> std::fmt::Result {
        *text += "\nTIME_SERIES\n\
            Area Yr Era Seas SpawnBio dead(B):_1 retain(B):_1 dead(B):_2 retain(B):_2\n";
        for area in 0..self.areas {
            for (year, totals) in history {
                for season in 0..self.seasons {
                    write!(text, "{} {year} {} {}", area + 1, era(*year), season + 1)?;
                    if season == self.spawning_season {
                        write!(text, " {}", totals.ssb / self.areas as f64)?;
                    } else {
                        *text += " _";
                    }
                    for fleet in 0..FLEETS {
                        if fleet % self.areas == area {
                            let dead = totals.dead[season][fleet];
                            write!(text, " {dead} {}", totals.landed[season][fleet])?;
                        } else {
                            *text += " _ _";
                        }
                    }
                    *text += "\n";
                }
            }
        }
        Ok(())
    }

    fn write_selectivity(&self, text: &mut String) -> std::fmt::Result {
        writeln!(
            text,
            "\nAGE_SELEX\nCOMBINED With_MeanSel_From: {} - {LAST_YEAR};\n\
             Factor Fleet Yr Seas Sex Morph Label {HEADER}",
            LAST_YEAR - 1
        )?;
        let benchmark = FIRST_YEAR - 3;
        for morph in 0..self.morphs() {
            let fish = format!("{} {} x", self.sex(morph), morph + 1);
            if self.sex(morph) == 1 {
                let output = row(by_age(|age| self.fecundity(morph, age)));
                writeln!(text, "Fecund NA {benchmark} 1 {fish} {output}")?;
            }
            for index in 0..FLEETS * self.seasons {
                let (fleet, season) = (index % FLEETS, index / FLEETS);
                let mut write = |factor: &str, year: i32, values: ByAge| {
                    let values = row(values);
                    writeln!(
                        text,
                        "{factor} {} {year} {} {fish} {values}",
                        fleet + 1,
                        season + 1
                    )
                };
                let weight = by_age(|age| self.catch_weight(fleet, morph, season, age));
                let landed = by_age(|age| self.landed_share(fleet, age));
                write("bodywt", benchmark, weight)?;
                write("dead_nums", LAST_YEAR + 1, [1.0; AGES])?;
                write("dead*wt", LAST_YEAR + 1, weight)?;
                write("sel*ret_nums", LAST_YEAR + 1, landed)?;
                write(
                    "sel*ret*wt",
                    LAST_YEAR + 1,
                    by_age(|age| landed[age] * weight[age]),
                )?;
                for year in (FIRST_YEAR..=LAST_YEAR)
                    .chain([benchmark])
                    .filter(|_| !self.is_old)
                {
                    let efforts = Self::efforts(if year == benchmark { LAST_YEAR } else { year });
                    write(
                        "F",
                        year,
                        by_age(|age| self.fishing(efforts, fleet, season, age)),
                    )?;
                }
            }
        }
        Ok(())
    }

    fn write_at_age(&self, text: &mut String, history: &[(i32, Year)]) -> std::fmt::Result {
        let virgin = [(FIRST_YEAR - 2, self.at_rest([0.0; FLEETS]).1)];
        let mut catches = String::new();
        writeln!(
            text,
            "\nNUMBERS_AT_AGE\nArea Bio_Pattern Sex Morph Yr Seas Beg/Mid Era {HEADER}"
        )?;
        for (year, state) in virgin.iter().chain(history) {
            for (season, groups) in state.groups.iter().enumerate() {
                for (group, by_fleet) in groups.iter().zip(&state.catches[season]) {
                    let area = group.area + 1;
                    let sex = self.sex(group.morph);
                    let when = format!("{sex} {} {year} {}", group.morph + 1, season + 1);
                    let era = era(*year);
                    writeln!(text, "{area} 1 {when} B {era} {}", row(group.numbers))?;
                    writeln!(text, "{area} 1 {when} M {era} {}", row([1.0; AGES]))?;
                    for fleet in (0..FLEETS).filter(|fleet| fleet % self.areas == group.area) {
                        let catch = row(by_fleet[fleet]);
                        writeln!(catches, "{area} {} {when} {era} {catch}", fleet + 1)?;
                    }
                }
            }
        }
        write!(
            text,
            "\nCATCH_AT_AGE\nArea Fleet Sex Morph Yr Seas Era {HEADER}\n{catches}"
        )
    }

    fn write_biology(&self, text: &mut String) -> std::fmt::Result {
        *text += "\nBiology_at_age_in_endyr_with_SD=F(A)\nSeas Morph Sex Age M Wt_Beg Wt_Mid\n";
        for index in 0..self.seasons * self.morphs() {
            let (season, morph) = (index / self.morphs(), index % self.morphs());
            for age in 0..AGES {
                let fish = format!("{} {} {} {age}", season + 1, morph + 1, self.sex(morph));
                let weight = self.weight(morph, season, age);
                writeln!(
                    text,
                    "{fish} {} {weight} {weight}",
                    self.natural(morph, age)
                )?;
            }
        }
        Ok(())
    }

    fn write_mortality(
        &self,
        text: &mut String,
        title: &str,
        history: &[(i32, Year)],
    ) -> std::fmt::Result {
        writeln!(
            text,
            "\nZ_AT_AGE_Annual_{title}\nBio_Pattern Sex Yr {HEADER}"
        )?;
        for sex in 1..=2 {
            let numbers = |year: &Year| {
                let groups = year.groups[0]
                    .iter()
                    .filter(|group| self.sex(group.morph) == sex);
                by_age(|age| groups.clone().map(|group| group.numbers[age]).sum())
            };
            for ((year, this), (_, next)) in history.iter().zip(&history[1..]) {
                let mut before = numbers(this);
                before[AGES - 2] += before[AGES - 1];
                write!(text, "1 {sex} {year}")?;
                for (before, after) in before.iter().zip(&numbers(next)[1..]) {
                    write!(text, " {:.6}", libm::log(before / after))?;
                }
                *text += " _\n";
            }
        }
        Ok(())
    }
}

const HEADER: &str = "0 1 2 3 4 5 6 7";

fn era(year: i32) -> &'static str {
    match year {
        ..FIRST_YEAR => "VIRG",
        FIRST_YEAR..=LAST_YEAR => "TIME",
        _ => "FORE",
    }
}
