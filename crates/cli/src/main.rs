//! The `leeway` command: arguments in, JSON and figures out.

mod files;
mod import;
mod language;

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use leeway_catalogue::{Language, say};
use leeway_charts::Sheet;
use leeway_scenario::text::{comma_list, indent_json};
use leeway_scenario::{Error, Scenario, limits, link};

use self::import::ImportArguments;

#[derive(Parser)]
#[command(name = "leeway", version, about = say!(cli_about))]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[arg(long, global = true, value_name = "TAG", help = say!(cli_lang, tags = language::tags()))]
    lang: Option<String>,
}

#[derive(clap::Subcommand)]
enum Command {
    #[command(about = say!(cli_run))]
    Run {
        #[arg(value_name = "FILE|LINK", help = say!(cli_run_scenario))]
        scenario: String,
    },
    #[command(about = say!(cli_plot))]
    Plot(PlotArguments),
    #[command(about = say!(cli_link))]
    Link {
        #[arg(value_name = "FILE", help = say!(cli_link_scenario))]
        scenario: String,
    },
    #[command(about = say!(cli_inspect))]
    Inspect(ImportArguments),
    #[command(about = say!(cli_import))]
    Import(ImportArguments),
}

impl Command {
    /// The file or link that holds its scenario, if it takes one.
    fn source(&self) -> Option<&str> {
        match self {
            Self::Run { scenario } | Self::Link { scenario } => Some(scenario),
            Self::Plot(arguments) => Some(&arguments.scenario),
            Self::Inspect(_) | Self::Import(_) => None,
        }
    }
}

#[derive(clap::Args)]
struct PlotArguments {
    #[arg(value_name = "FILE|LINK", help = say!(cli_run_scenario))]
    scenario: String,
    #[arg(long, value_name = "N", default_value_t = 1, help = say!(cli_plot_chart))]
    chart: usize,
    #[arg(long, value_name = "WxH|column|page|slide", default_value = "page", help = say!(cli_plot_size))]
    size: String,
    #[arg(long, value_name = "PT", help = say!(cli_plot_font))]
    font: Option<f64>,
    #[arg(short, long, value_name = "FILE", help = say!(cli_plot_output))]
    output: Option<PathBuf>,
}

impl PlotArguments {
    /// The SVG, unless it went to a file.
    fn plot(&self) -> Result<String, Error> {
        let sheet = Sheet::named(&self.size, self.font)?;
        let svg = leeway_charts::plot(&load(&self.scenario)?, self.chart, &sheet)?;
        match &self.output {
            Some(path) if path != Path::new("-") => {
                files::write(path, &svg).map(|()| String::new())
            }
            _ => Ok(svg),
        }
    }
}

fn main() -> ExitCode {
    // The help is worded as the arguments are read, so its language must be found before that.
    language::flagged(std::env::args_os())
        .unwrap_or(Language::ENGLISH)
        .make_current();
    let output = match Arguments::try_parse() {
        Ok(arguments) => execute(arguments).map_err(|error| error.to_string()),
        Err(help) if !help.use_stderr() => Ok(help.to_string()),
        // Every refusal starts with the command's name, in place of clap's own opening.
        Err(misuse) => Err(misuse
            .to_string()
            .trim_start_matches("error: ")
            .trim_end()
            .into()),
    };
    match output.and_then(|text| print(&text)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            tell(&message);
            ExitCode::FAILURE
        }
    }
}

fn print(text: &str) -> Result<(), String> {
    match io::stdout().write_all(text.as_bytes()) {
        // A reader such as `head` may stop early.
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
            Err(say!(cli_cannot_write, cause = cause.to_string()))
        }
        _ => Ok(()),
    }
}

fn tell(message: &str) {
    eprintln!("leeway: {message}");
}

fn execute(Arguments { command, lang }: Arguments) -> Result<String, Error> {
    let link = command.source().filter(|source| is_link(source));
    language::chosen(lang.as_deref(), link)?.make_current();
    Ok(match command {
        Command::Run { scenario } => {
            let report = leeway_scenario::run(&load(&scenario)?)?;
            indent_json(&report.to_json().to_string())
        }
        Command::Plot(arguments) => arguments.plot()?,
        Command::Link { scenario } => link::write(&load(&scenario)?) + "\n",
        Command::Inspect(arguments) => indent_json(&arguments.review()?.to_json().to_string()),
        Command::Import(arguments) => arguments.scenario()?.to_json(),
    })
}

fn is_link(source: &str) -> bool {
    source.contains(['?', '#']) && source.contains('=') && !Path::new(source).exists()
}

fn load(source: &str) -> Result<Scenario, Error> {
    if is_link(source) {
        let opened = link::open(source)?;
        if !opened.ignored.is_empty() {
            tell(&say!(cli_ignored, names = comma_list(&opened.ignored)));
        }
        return Ok(opened.scenario);
    }
    let bytes = files::read(Path::new(source), limits::BYTES)?;
    if !leeway_scenario::text::is_unicode(&bytes) {
        tell(&say!(file_not_unicode, name = source));
    }
    Scenario::from_bytes(&bytes).map_err(|error| {
        let message = error.to_string();
        error.kind.at(source, message)
    })
}

#[cfg(test)]
#[path = "../../catalogue/tests/support/bypasses.rs"]
mod bypasses;

#[cfg(test)]
mod tests {
    use clap::CommandFactory;
    use leeway_catalogue::Language;

    use super::{Arguments, bypasses::Bypasses};

    /// clap's own headings, such as "Usage", are not looked at: it has them only in English.
    #[test]
    fn the_help_comes_from_the_catalogue() {
        let whole = Language::PSEUDO.during(Arguments::command);
        let mut bypasses = Bypasses::default();
        for command in whole.get_subcommands().chain([&whole]) {
            bypasses.look(command.get_about().unwrap(), "");
            for argument in command.get_arguments() {
                bypasses.look(argument.get_help().unwrap(), &super::language::tags());
            }
        }
        bypasses.assert_none();
    }
}
