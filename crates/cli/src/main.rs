//! The `leeway` command: arguments in, JSON out.

use std::io::{Read, Write};
use std::path::Path;
use std::process::ExitCode;

use clap::Parser;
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
}

fn main() -> ExitCode {
    let output = match Command::try_parse() {
        Ok(command) => execute(command),
        Err(help) if !help.use_stderr() => Ok(help.to_string()),
        Err(misuse) => Err(misuse.to_string().trim_start_matches("error: ").trim_end().into()),
    };
    match output {
        Ok(text) => match std::io::stdout().write_all(text.as_bytes()) {
            Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => refuse(&format!("cannot write: {error}")),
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
            let report = leeway_scenario::run(&load(&scenario)?).map_err(|error| error.to_string())?;
            Ok(text::indent_json(&report.to_json().to_string()))
        }
        Command::Link { scenario } => Ok(link::write(&load(&scenario)?) + "\n"),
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
    let bytes = read(Path::new(source), limits::BYTES)?;
    Scenario::from_bytes(&bytes).map_err(|error| format!("{source}: {error}"))
}

/// The bytes of a file or, for `-`, of standard input.
fn read(path: &Path, most: usize) -> Result<Vec<u8>, String> {
    let name = text::shortened(&path.to_string_lossy(), 200);
    let cannot = |error| format!("cannot read {name}: {error}");
    let source: Box<dyn Read> =
        if name == "-" { Box::new(std::io::stdin()) } else { Box::new(std::fs::File::open(path).map_err(cannot)?) };
    let mut bytes = vec![];
    source.take(most as u64 + 1).read_to_end(&mut bytes).map_err(cannot)?;
    if bytes.len() > most { Err(format!("{name} is larger than the limit of {most} bytes")) } else { Ok(bytes) }
}
