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
pub(crate) const NAMED: i32 = 30;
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

/// For each role: whole names, then phrases that a longer name or a title may contain. All are
/// without spaces or accents. A phrase comes before those that it contains.
const NAMES: &[(Role, &str, &str)] = &[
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
        Role::LandedShare,
        "lf landfrac",
        "landfrac landingfrac landingsfrac",
    ),
    (
        Role::LandingsWeight,
        "lw lwt wl wland wlandings weland",
        "landingswt landingsweight landmeanweight weland",
    ),
    (
        Role::DiscardWeight,
        "dw dwt wd wdis wdisc wdiscards wedis",
        "discardswt discardsweight discardweight dismeanweight wdiscard wedis",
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
        Role::LandedNumbers,
        "latage lanum laa",
        "lanum landingsnumber landingsatage",
    ),
    (
        Role::DiscardedNumbers,
        "datage disnum dinum dn daa",
        "disnum discardsnumber discardnumber discardsatage",
    ),
    (
        Role::CatchNumbers,
        "catage canum cn caa catchn",
        "canum catchnumber catchatage",
    ),
    (
        Role::Maturity,
        "mat maa mo matprop propmat ogive ojiva fec gamma",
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
        "f fatage faa fay faytable faytab ftable ftab sel harvest fm s",
        "fishingmort fatage selectiv selecti selecci exploitation explotacion \
         mortalidadporpesca mortalidadpesca mortaliteparpeche mortalitedepeche",
    ),
    (
        Role::Recruits,
        "r rec recs rectable recr",
        "recruit recluta recrue recrutement",
    ),
    (
        Role::Numbers,
        "n natage naa nay ntable ntab stockn",
        "stocknumber natage number abundan abondance numero effectif nombre population",
    ),
    (
        Role::Ssb,
        "ssb ssbtable spawnbio bsr",
        "spawningstockbiomass spawningbiomass biomasadesovante biomasareproductora \
         biomassefeconde",
    ),
    (
        Role::Catch,
        "catch catches catchtable caton yield captura capturas capture captures",
        "totalcatch catchbiomass",
    ),
    (
        Role::Landings,
        "landings laton desembarque desembarques debarquements",
        "totallandings",
    ),
];

/// Phrases for things that look like the above but are not.
const OTHERS: &str = "survey tuning oldest terminal control residual";
/// Last words that make a name that of a bound or an error.
const UNCERTAINTIES: &str = "lo hi low high lower upper sd se cv std stdev";
/// First words that make it that of a diagnostic, a logarithm or a projection.
const DERIVATIONS: &str = "retro log cv future";
/// Names that will do if there is nothing better.
const SECOND_BEST: [(Role, &str); 3] = [
    (Role::FishingMortality, "fland flandings"),
    (Role::FBeforeSpawning, "spwn"),
    (Role::MBeforeSpawning, "spwn"),
];

// Words that name a quantity of the catch in pairs, in any order: `Numbers landed`, `waa.catch`.
const CAUGHT: &str = "catch catches caught captura capturas capture captures";
const LANDED: &str = "land landed landing landings desembarque desembarques debarquements";
const DISCARDED: &str = "dis disc discard discards discarded descarte descartes rejets";
const WEIGHTS: &str = "w wt waa weight weights peso pesos poids";
const COUNTS: &str = "n no num number numbers numero numeros nombre nombres effectifs";
const SHARES: &str = "frac fraction prop proportion share fraccion proporcion";
const PAIRS: [(Role, &str, &str); 7] = [
    (Role::LandedShare, LANDED, SHARES),
    (Role::LandingsWeight, LANDED, WEIGHTS),
    (Role::DiscardWeight, DISCARDED, WEIGHTS),
    (Role::CatchWeight, CAUGHT, WEIGHTS),
    (Role::LandedNumbers, LANDED, COUNTS),
    (Role::DiscardedNumbers, DISCARDED, COUNTS),
    (Role::CatchNumbers, CAUGHT, COUNTS),
];

impl Role {
    /// The role that typed values with this name stand for. Landings stand for the whole catch,
    /// and their weights for its weights.
    pub fn named(name: &str) -> Option<Self> {
        Some(match by_wording(name).first()?.role {
            Self::LandingsWeight => Self::CatchWeight,
            Self::Landings => Self::Catch,
            role => role,
        })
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
    let mut guesses = by_wording(name);
    if words(name).concat().ends_with("atage") {
        for guess in &mut guesses {
            if guess.role == Role::Catch {
                guess.role = Role::CatchNumbers;
            } else if guess.role == Role::Landings {
                guess.role = Role::LandedNumbers;
            }
        }
    }
    guesses
}

/// Like [`by_name`], but `Catch at age` is the same as `Catch`.
fn by_wording(name: &str) -> Vec<Guess> {
    let all = words(name);
    let discount = if has_any(&all, "full raw") {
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
    let fallback = second_best(&whole);
    if !fallback.is_empty() || is_something_else(&all) {
        return fallback;
    }
    if let Some(role) = by_pair(&kept).or_else(|| by_phrase(&all.concat())) {
        let evidence = MENTIONED - discount;
        return vec![Guess { role, evidence }];
    }
    if has_any(&kept, DISCARDED) {
        return vec![];
    }

    // A prefix names the stock: `stk1_n`, `Fsq2020SWt`. A last `s` is more often a plural than a
    // selectivity, and a last `r` ends `SSB/R`.
    let last = kept.last().map_or("", String::as_str);
    match by_whole_name(last, LIKELY - discount) {
        Some(guess) if kept.len() > 1 && !is_one_of(last, "s r") => vec![guess],
        _ => second_best(last),
    }
}

fn is_something_else(words: &[String]) -> bool {
    let [first, .., last] = words else {
        return mentions(&words.concat(), OTHERS);
    };
    is_one_of(first, DERIVATIONS)
        || is_one_of(last, UNCERTAINTIES)
        || mentions(&words.concat(), OTHERS)
}

fn by_pair(words: &[String]) -> Option<Role> {
    // `Stock numbers from the catch` are the stock's.
    if has_any(words, "stock population") {
        return None;
    }
    let (role, ..) = PAIRS
        .into_iter()
        .find(|(_, part, measure)| has_any(words, part) && has_any(words, measure))?;
    Some(role)
}

fn by_phrase(text: &str) -> Option<Role> {
    for &(role, _, phrases) in NAMES {
        let is_false_friend = match role {
            // `Proportion of mature` starts like `proportion of M`.
            Role::MBeforeSpawning => text.contains("matur"),
            Role::CatchNumbers => mentions(text, "stocknumber population"),
            Role::Recruits => mentions(text, "perrecruit porrecluta parrecrue dev"),
            Role::DiscardWeight | Role::DiscardedNumbers => false,
            _ => text.contains("discard"),
        };
        if mentions(text, phrases) && !is_false_friend {
            return Some(role);
        }
    }
    None
}

fn by_whole_name(name: &str, evidence: i32) -> Option<Guess> {
    let &(role, ..) = NAMES.iter().find(|(_, names, _)| is_one_of(name, names))?;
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

/// Whether any of some words is one of `names`, which have spaces between them.
pub(crate) fn has_any(words: &[String], names: &str) -> bool {
    words.iter().any(|word| is_one_of(word, names))
}

pub(crate) fn is_one_of(name: &str, names: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

pub(crate) fn mentions(text: &str, phrases: &str) -> bool {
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
