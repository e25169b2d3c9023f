//! Stock Synthesis `Report.sso`, versions 3.24 and 3.30.

mod at_age;
mod report;
mod sections;

pub(super) use report::read;
