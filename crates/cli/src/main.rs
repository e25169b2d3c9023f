//! The `leeway` command: arguments in, JSON out.

mod files;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use leeway_import::{Choices, Review, Role, Sources};
use leeway_scenario::{Scenario, limits, link, text};

/// Viability theory for fisheries and other harvested systems.
#[derive(Parser)]
#[command(version)]
enum Command {
    /// Answer a scenario's question, as JSON
    Run {
        /// A scenario file, a link in quotes, or - for standard input
        #[arg(value_name = "FILE|LINK")]
        scenario: String,
    },
    /// Print the part of a scenario's link that follows the page's address
    Link {
        /// A scenario file, or - for standard input
        #[arg(value_name = "FILE")]
        scenario: String,
    },
    /// Print what assessment files hold, as JSON
    Inspect(Assessment),
    /// Print a scenario made from assessment files
    Import(Assessment),
}

#[derive(clap::Args)]
struct Assessment {
    /// Files, folders or zip archives
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// Supply a quantity, with one value or one for each age: --set m=0.2 --set 'sel=0.1 0.5 1'
    #[arg(long, value_name = "NAME=VALUES")]
    set: Vec<String>,
}

impl Assessment {
    fn review(&self) -> Result<Review, String> {
        let mut choices = Choices::default();
        for setting in &self.set {
            let typed = setting
                .split_once('=')
                .and_then(|(name, values)| Some((Role::named(name)?, values.into())));
            choices.typed.push(typed.ok_or_else(|| {
                format!(
                    "--set {setting}: the name must be one of n, sel, m, mat, sw, cw, pf and pm"
                )
            })?);
        }
        Ok(Sources::read(&files::gather(&self.files)?)
            .map_err(|error| error.to_string())?
            .review(&choices))
    }
}

fn main() -> ExitCode {
    let output = match Command::try_parse() {
        Ok(command) => execute(command),
        Err(help) if !help.use_stderr() => Ok(help.to_string()),
        Err(misuse) => Err(misuse
            .to_string()
            .trim_start_matches("error: ")
            .trim_end()
            .into()),
    };
    match output {
        Ok(text) => match std::io::stdout().write_all(text.as_bytes()) {
            Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => {
                refuse(&format!("cannot write: {error}"))
            }
            _ => ExitCode::SUCCESS,
        },
        Err(message) => refuse(&message),
    }
}

fn refuse(message: &str) -> ExitCode {
    eprintln!("leeway: {message}");
    ExitCode::FAILURE
}

fn execute(command: Command) -> Result<String, String> {
    match command {
        Command::Run { scenario } => {
            let report =
                leeway_scenario::run(&load(&scenario)?).map_err(|error| error.to_string())?;
            Ok(text::indent_json(&report.to_json().to_string()))
        }
        Command::Link { scenario } => Ok(link::write(&load(&scenario)?) + "\n"),
        Command::Inspect(assessment) => Ok(text::indent_json(
            &assessment.review()?.to_json().to_string(),
        )),
        Command::Import(assessment) => {
            let review = assessment.review()?;
            review
                .warnings
                .iter()
                .filter(|_| review.scenario.is_some())
                .for_each(|warning| eprintln!("leeway: {warning}"));
            let hint = if review.missing.is_empty() {
                ""
            } else {
                " Add a file, or use --set."
            };
            Ok(review
                .into_scenario()
                .map_err(|fault| fault + hint)?
                .to_json())
        }
    }
}

fn load(source: &str) -> Result<Scenario, String> {
    if source.contains(['?', '#']) && source.contains('=') && !Path::new(source).exists() {
        let opened = link::open(source).map_err(|error| error.to_string())?;
        if !opened.ignored.is_empty() {
            eprintln!("leeway: ignored in the link: {}", opened.ignored.join(", "));
        }
        return Ok(opened.scenario);
    }
    let bytes = files::read(Path::new(source), limits::BYTES)?;
    Scenario::from_bytes(&bytes).map_err(|error| format!("{source}: {error}"))
}
