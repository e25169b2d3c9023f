//! Compiles the Fluent files in `locales/` to Rust.
//!
//! Each English message becomes a type with a field for each of its values, so a message that does
//! not exist, or a value that is left out, does not compile. Fluent's own runtime would find those
//! faults only on the page, and every visitor would download its parser and all its plural rules.

mod compile;
#[path = "../src/file.rs"]
#[expect(dead_code, reason = "the build makes whole translations, and no parts")]
mod file;
#[path = "../src/marks.rs"]
mod marks;

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use compile::{Message, SourceFile};

const LOCALES: &str = "locales";
const ENGLISH: &str = "en";

/// The message in which a language names itself.
const NAME: &str = "language_name";

/// The files whose messages go with JSON files, and so are looked up at run time.
const DATA_FILES: [&str; 3] = ["presets", "lessons", "terms"];

type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

fn main() {
    println!("cargo::rerun-if-changed={LOCALES}");
    if let Err(fault) = generate() {
        println!("cargo::error={fault}");
    }
}

fn generate() -> Outcome<()> {
    let english = compile::original(&read_language(ENGLISH)?)?;
    let mut messages = String::new();
    for (index, message) in english.iter().enumerate() {
        write_type(&mut messages, index, message)?;
    }
    for file in DATA_FILES {
        write_lookup(&mut messages, file, &english)?;
    }

    let folder = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(folder.join("messages.rs"), messages)?;
    let templates: Vec<&str> = english.iter().map(|message| &*message.template).collect();
    fs::write(
        folder.join("english.rs"),
        format!("{:?}", templates.join(file::SEPARATOR)),
    )?;
    write_translations(&folder, &english)
}

/// Writes two lists: what is known of each translation, and apart from that its compiled file.
fn write_translations(folder: &Path, english: &[Message]) -> Outcome<()> {
    let name_index = english.iter().position(|message| message.id == NAME);
    let name_index = name_index.ok_or(format!("{NAME} is missing"))?;
    let mut translations = String::new();
    let mut files = String::new();
    for locale in sorted_entries(Path::new(LOCALES))? {
        let tag = stem(&locale);
        if tag == ENGLISH {
            continue;
        }
        let templates = compile::translation(&read_language(&tag)?, english)
            .map_err(|fault| format!("{LOCALES}/{tag}: {fault}"))?;
        let name = &templates[name_index];
        let text = templates.join(file::SEPARATOR);
        let checksum = file::checksum(text.as_bytes());
        write!(
            translations,
            "Translation {{ tag: {tag:?}, name: {name:?}, checksum: {checksum} }},"
        )?;
        write!(files, "({tag:?}, {text:?}),")?;
    }
    fs::write(folder.join("translations.rs"), format!("&[{translations}]"))?;
    fs::write(folder.join("files.rs"), format!("&[{files}]"))?;
    Ok(())
}

fn sorted_entries(folder: &Path) -> Outcome<Vec<PathBuf>> {
    let mut paths = vec![];
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        // Editors and file managers leave hidden files behind.
        if !stem(&path).starts_with('.') {
            paths.push(path);
        }
    }
    paths.sort();
    Ok(paths)
}

fn stem(path: &Path) -> String {
    path.file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned()
}

fn read_language(tag: &str) -> Outcome<Vec<SourceFile>> {
    let mut files = vec![];
    for path in sorted_entries(&Path::new(LOCALES).join(tag))? {
        if path.extension().is_some_and(|extension| extension == "ftl") {
            files.push(SourceFile {
                name: stem(&path),
                text: fs::read_to_string(&path)?,
            });
        }
    }
    Ok(files)
}

/// Writes a message's type. Its English is a constant of its own, so that the page's first download
/// holds only the messages that the first screen can reach.
fn write_type(code: &mut String, index: usize, message: &Message) -> Outcome<()> {
    let Message {
        id,
        template,
        values,
        ..
    } = message;
    let lifetime = if values.is_empty() { "" } else { "<'a>" };
    let mut fields = String::new();
    let mut arguments = String::new();
    for value in values {
        write!(fields, "pub {value}: &'a dyn crate::Value,")?;
        write!(arguments, "self.{value},")?;
    }
    writeln!(
        code,
        "pub struct {id}{lifetime} {{ {fields} }}
        impl{lifetime} {id}{lifetime} {{
            pub const ENGLISH: &'static str = {template:?};
            #[inline]
            pub fn text(self) -> String {{
                crate::template::fill({index}, Self::ENGLISH, &[{arguments}])
            }}
        }}"
    )?;
    Ok(())
}

/// Writes a function, named after a file, that finds one of its messages by id.
fn write_lookup(code: &mut String, file: &str, english: &[Message]) -> Outcome<()> {
    write!(
        code,
        "pub fn {file}(id: &str) -> Option<String> {{ crate::template::find(id, &["
    )?;
    for (index, message) in english.iter().enumerate() {
        if message.file == file {
            write!(code, "({0:?}, {index}, {0}::ENGLISH),", message.id)?;
        }
    }
    writeln!(code, "]) }}")?;
    Ok(())
}
