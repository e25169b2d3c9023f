//! What a table seems to be, from the names that quantities go by in English, Spanish and French.

use leeway_catalogue::{Language, english, say};

use crate::role::Role;

/// A role that a table may have.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Guess {
    pub role: Role,
    /// How strong the evidence is, as one of the grades below.
    pub evidence: i32,
}

// The grades of evidence. Only their order and their gaps matter.
/// The format itself says what the table is.
pub(crate) const CERTAIN: i32 = 40;
/// Its whole name is one that the role goes by.
const NAMED: i32 = 30;
/// Its name has such a phrase in it.
const MENTIONED: i32 = 28;
/// An index of files lists it in the role's place.
pub(crate) const INDEXED: i32 = 25;
/// The last word of its name is such a name.
const LIKELY: i32 = 20;
/// The last letters of its file's name are.
pub(crate) const BY_SUFFIX: i32 = 16;
/// It would do if there were nothing better.
pub(crate) const POSSIBLE: i32 = 10;
/// A Lowestoft type code says so. Those are often left as they were in the file that was copied.
pub(crate) const BY_TYPE_CODE: i32 = 5;

/// What is taken off for a table called `full` or `raw`, since the plain one beside it is the one
/// that the assessment used.
const UNPROCESSED: i32 = 1;

/// The most characters of a name that are looked at.
const LONGEST: usize = 300;

/// Words in a name that give a unit or say nothing.
const FILLERS: [&str; 14] = [
    "kg",
    "g",
    "t",
    "tons",
    "tonnes",
    "thousands",
    "miles",
    "milliers",
    "at",
    "age",
    "full",
    "raw",
    "mean",
    "est",
];

/// Phrases for the weight of the landings, which would otherwise be taken for the stock's.
const LANDINGS_WEIGHT: &str = "landingswt landingsweight landmeanweight";

/// For each role: whole names, then phrases that a longer name or a title may contain. All are
/// without spaces or accents. A phrase comes before those that it contains.
const NAMES: [(Role, &str, &str); 10] = [
    (
        Role::FBeforeSpawning,
        "pf propf fprop fspwn",
        "harvestspwn fbeforespawn fishingmortalitybefore propf fprop proportionoff \
         proportionf fantes favant",
    ),
    (
        Role::MBeforeSpawning,
        "pm propm mprop mspwn",
        "mspwn mbeforespawn naturalmortalitybefore mprop proportionofm proportionmbefore \
         mantes mavant propminices",
    ),
    (
        Role::CatchWeight,
        "cw cwt weca wcatch catchwt wc pesocaptura poidscapture",
        "catchweight catchmeanweight catchwt weightincatch weightinthecatch \
         weightatageincatch weightatageinthecatch pesoencaptura pesoenlacaptura pesodecaptura \
         pesodelacaptura pesomedioenlacaptura pesomediocaptura pesocaptura poidsdescapture \
         poidsdanslescapture poidsdanslacapture poidscapture poidsmoyendanslescapture",
    ),
    (
        Role::Maturity,
        "mat mo matprop propmat ogive ojiva fec gamma",
        "maturi mature madur matprop",
    ),
    (
        Role::StockWeight,
        "sw swt west wstock stockwt wt w waa ws",
        "stockweight stockmeanweight stockwt weightinstock weightinthestock weight peso poids",
    ),
    (
        Role::NaturalMortality,
        "m nm natmor natmort",
        "naturalmort natmor mortalidadnatural mortalitenaturelle",
    ),
    (
        Role::FishingMortality,
        "f fatage faa sel harvest fm s",
        "fishingmort fatage selectiv selecti selecci exploitation explotacion \
         mortalidadporpesca mortalidadpesca mortaliteparpeche mortalitedepeche",
    ),
    (
        Role::Numbers,
        "n natage naa stockn",
        "stocknumber natage number abundan abondance numero effectif nombre population",
    ),
    (
        Role::Ssb,
        "ssb spawnbio bsr",
        "spawningstockbiomass spawningbiomass biomasadesovante biomasareproductora \
         biomassefeconde",
    ),
    (
        Role::Catch,
        "catch caton yield captura capturas capture captures",
        "totalcatch",
    ),
];

/// Names of things that look like the above but are not.
const OTHERS: &str = "\
    survey tuning discard dismean wdis wedis catchno catchnumber catchatage catchn canum \
    lanum disnum landingsn landingsat landfrac oldest terminal control";
/// Names that will do if there is nothing better.
const SECOND_BEST: [(Role, &str); 5] = [
    (
        Role::CatchWeight,
        "wlandings weland lw wl landingswt landingsweight landmeanweight",
    ),
    (Role::Catch, "landings laton totallandings"),
    (Role::FishingMortality, "fland flandings"),
    (Role::FBeforeSpawning, "spwn"),
    (Role::MBeforeSpawning, "spwn"),
];

impl Role {
    /// The role that a column with this header would have.
    pub fn named(name: &str) -> Option<Self> {
        by_name(name).first().map(|guess| guess.role)
    }
}

/// A header of the template in English, if `text` is that header in the current language. So the
/// template can be read back in any language, however its translator words it.
fn untranslated(text: &str) -> &str {
    if Language::current() == Language::ENGLISH {
        return text;
    }
    let translated = say!(import_template_headers);
    let mut pairs = translated
        .split(',')
        .zip(english!(import_template_headers).split(','));
    let found = pairs.find(|(header, _)| *header == text.trim());
    found.map_or(text, |(_, english)| english)
}

/// Text in lower case without accents, as runs of letters and runs of digits.
pub(crate) fn words(text: &str) -> Vec<String> {
    /// Accents that are written as characters of their own, as in macOS's file names.
    const COMBINING: std::ops::RangeInclusive<char> = '\u{300}'..='\u{36f}';
    let mut words: Vec<String> = vec![];
    let mut previous = ' ';
    let characters = untranslated(text).chars().take(LONGEST);
    for character in characters.flat_map(char::to_lowercase) {
        if COMBINING.contains(&character) {
            continue;
        }
        if character.is_alphanumeric() {
            let continues =
                previous.is_alphanumeric() && previous.is_numeric() == character.is_numeric();
            match words.last_mut() {
                Some(word) if continues => word.push(unaccented(character)),
                _ => words.push(unaccented(character).into()),
            }
        }
        previous = character;
    }
    words
}

fn unaccented(letter: char) -> char {
    match letter {
        'á' | 'à' | 'â' | 'ä' | 'ã' => 'a',
        'é' | 'è' | 'ê' | 'ë' => 'e',
        'í' | 'î' | 'ï' => 'i',
        'ó' | 'ô' | 'ö' => 'o',
        'ú' | 'ù' | 'û' | 'ü' => 'u',
        'ñ' => 'n',
        'ç' => 'c',
        other => other,
    }
}

/// The roles that a header, a sheet's name, a file's stem or a title suggests.
pub(crate) fn by_name(name: &str) -> Vec<Guess> {
    let all = words(name);
    let discount = if all.iter().any(|word| word == "full" || word == "raw") {
        UNPROCESSED
    } else {
        0
    };
    // The name without its unit, its numbers and its fillers: `n` for `N at age 2020 (thousands)`.
    let mut kept = words(name.split(['(', '[']).next().unwrap_or_default());
    kept.retain(|word| !word.starts_with(char::is_numeric) && !FILLERS.contains(&word.as_str()));
    let whole = kept.concat();
    if let Some(guess) = by_whole_name(&whole, NAMED - discount) {
        return vec![guess];
    }

    let joined = all.concat();
    if mentions(&joined, LANDINGS_WEIGHT) {
        return vec![Guess {
            role: Role::CatchWeight,
            evidence: POSSIBLE,
        }];
    }
    let fallback = second_best(&whole);
    if !fallback.is_empty() || mentions(&joined, OTHERS) {
        return fallback;
    }
    for (role, _, phrases) in NAMES {
        // `Proportion of mature` starts like `proportion of M`.
        let is_false_friend = role == Role::MBeforeSpawning && joined.contains("matur");
        if mentions(&joined, phrases) && !is_false_friend {
            return vec![Guess {
                role,
                evidence: MENTIONED - discount,
            }];
        }
    }

    // A prefix names the stock: `stk1_n`, `Fsq2020SWt`. A last `s` is more often a plural than a
    // selectivity.
    let last = kept.last().map_or("", String::as_str);
    match by_whole_name(last, LIKELY - discount) {
        Some(guess) if kept.len() > 1 && last != "s" => vec![guess],
        _ => second_best(last),
    }
}

fn by_whole_name(name: &str, evidence: i32) -> Option<Guess> {
    let (role, ..) = NAMES
        .into_iter()
        .find(|(_, names, _)| is_one_of(name, names))?;
    // FLBEIA's `fec` is maturity only where there is no `mat`.
    Some(Guess {
        role,
        evidence: if name == "fec" { POSSIBLE } else { evidence },
    })
}

fn second_best(name: &str) -> Vec<Guess> {
    let fitting = SECOND_BEST
        .into_iter()
        .filter(|(_, names)| is_one_of(name, names));
    fitting
        .map(|(role, _)| Guess {
            role,
            evidence: POSSIBLE,
        })
        .collect()
}

fn is_one_of(name: &str, names: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

fn mentions(text: &str, phrases: &str) -> bool {
    phrases.split(' ').any(|phrase| text.contains(phrase))
}

/// A file's name without its folders.
pub(crate) fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

/// A file's name without its folders or extension.
pub(crate) fn stem(path: &str) -> &str {
    let name = file_name(path);
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}
