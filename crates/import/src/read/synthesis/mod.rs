//! Stock Synthesis `Report.sso`, versions 3.24 and 3.30.
//!
//! Its fish are divided by area and by morph, which is one sex, growth pattern, platoon and
//! settlement, and its years into seasons. Leeway's have only a sex, an age and a year.

mod annual;
mod benchmarks;
mod biology;
mod calendar;
mod catches;
mod companions;
mod curve;
mod mortality;
mod output_unit;
mod population;
mod report;
mod rows;
mod sections;
mod series;
mod spawning;
mod stand_in;
mod tables;

pub(super) use report::read;
