//! The sizes past which files are refused. `docs/import.md` lists them for users.

/// Bytes in one file, after unpacking.
pub const FILE_BYTES: usize = 64_000_000;
/// Bytes in all files together, after unpacking.
pub const TOTAL_BYTES: usize = 256_000_000;
/// Bytes in all R files together, after unpacking. They are read as they unpack, and most of a
/// large one is iterations and covariances, which are not kept.
pub const R_BYTES: usize = 1_000_000_000;
/// Bytes of memory for what is kept of one R file.
pub const R_KEPT_BYTES: usize = 100_000_000;
/// Stocks in one R file.
pub const STOCKS: usize = 500;
/// Files, counting those in archives.
pub const FILES: usize = 2_000;
/// Archives within archives.
pub const NESTING: usize = 2;
/// Cells in a sheet or a delimited file, or in the tables of all R files together.
pub const CELLS: usize = 4_000_000;
/// Columns in a sheet or a delimited file.
pub const COLUMNS: usize = 1_000;
/// Tables in all files together.
pub const TABLES: usize = 2_000;
/// Ages in a table.
pub const AGES: usize = 200;
/// Years in a table.
pub const YEARS: usize = 500;
