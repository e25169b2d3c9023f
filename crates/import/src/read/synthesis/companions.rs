//! The other files of a Stock Synthesis model, none of which has the stock at age.

use leeway_catalogue::say;

/// Words near the start of each kind of file, in lower case, with its variant of the message
/// `synthesis_other_file`.
const MARKS: [(&str, &str); 14] = [
    ("composition_database", "compositions"),
    ("size_bins_pop", "compositions"),
    ("this file is for detailed output", "forecast"),
    ("steepness_recr_ssb_virgin", "forecast"),
    ("#_likelihood", "summary"),
    ("# mgparm[1]", "parameters"),
    ("#_n_growth_patterns", "control"),
    ("#_styr", "data"),
    ("#_startyr", "data"),
    ("#_nfleets", "data"),
    ("#_init_values_src", "settings"),
    ("use init values in control file", "settings"),
    ("# benchmarks: 0=skip", "settings"),
    ("#_bmark_years", "settings"),
];

/// Why a file is of no use, if it is one of these. `opening` is its start, in lower case.
pub(super) fn explain(opening: &str, is_signed: bool) -> Option<String> {
    let marked = MARKS.iter().find(|(mark, _)| opening.contains(mark));
    let kind = marked
        .map(|&(_, kind)| kind)
        .or(is_signed.then_some("other"))?;
    Some(say!(synthesis_other_file, kind))
}
