//! The quantities of an assessment, and the names they go by in English, Spanish and French.

use serde::{Deserialize, Serialize};

/// What a table is used as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
#[expect(missing_docs, reason = "`words` says it")]
pub enum Role {
    Numbers,
    FishingMortality,
    NaturalMortality,
    Maturity,
    StockWeight,
    CatchWeight,
    FBeforeSpawning,
    MBeforeSpawning,
    Ssb,
    Catch,
}

impl Role {
    /// Every role.
    pub const ALL: [Self; 10] = [
        Self::Numbers,
        Self::FishingMortality,
        Self::NaturalMortality,
        Self::Maturity,
        Self::StockWeight,
        Self::CatchWeight,
        Self::FBeforeSpawning,
        Self::MBeforeSpawning,
        Self::Ssb,
        Self::Catch,
    ];

    /// What it is called in messages.
    pub fn words(self) -> &'static str {
        match self {
            Self::Numbers => "numbers at age",
            Self::FishingMortality => "fishing mortality or selectivity",
            Self::NaturalMortality => "natural mortality",
            Self::Maturity => "maturity",
            Self::StockWeight => "stock weight",
            Self::CatchWeight => "catch weight",
            Self::FBeforeSpawning => "share of F before spawning",
            Self::MBeforeSpawning => "share of M before spawning",
            Self::Ssb => "the assessment's own SSB",
            Self::Catch => "total catch",
        }
    }

    /// Whether a scenario cannot be made without it.
    pub fn is_needed(self) -> bool {
        self <= Self::StockWeight
    }

    /// Whether it has a value for each age, rather than one a year.
    pub fn is_by_age(self) -> bool {
        self < Self::Ssb
    }

    /// The role that a column with this header would have.
    pub fn named(name: &str) -> Option<Self> {
        by_name(name).first().map(|(role, _)| *role)
    }
}

/// How strong each kind of evidence is.
pub(crate) const CERTAIN: i32 = 40;
pub(crate) const NAMED: i32 = 30;
pub(crate) const LIKELY: i32 = 20;
pub(crate) const POSSIBLE: i32 = 10;

/// For each role: whole names, then phrases that a longer name or a title may contain. All are without spaces or
/// accents. A phrase comes before those that it contains.
const NAMES: [(Role, &str, &str); 10] = [
    (
        Role::FBeforeSpawning,
        "pf propf fprop fspwn",
        "harvestspwn fbeforespawn fishingmortalitybefore propf fprop proportionoff proportionf fantes favant",
    ),
    (
        Role::MBeforeSpawning,
        "pm propm mprop mspwn",
        "mspwn mbeforespawn naturalmortalitybefore mprop proportionofm proportionmbefore mantes mavant propminices",
    ),
    (
        Role::CatchWeight,
        "cw cwt weca wcatch catchwt wc pesocaptura poidscapture",
        "catchweight catchmeanweight catchwt weightincatch weightinthecatch weightatageincatch weightatageinthecatch \
         pesoencaptura pesoenlacaptura pesodecaptura pesodelacaptura pesomedioenlacaptura pesomediocaptura pesocaptura \
         poidsdescapture poidsdanslescapture poidsdanslacapture poidscapture poidsmoyendanslescapture",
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
        "fishingmort fatage selectiv selecti selecci exploitation explotacion mortalidadporpesca mortalidadpesca \
         mortaliteparpeche mortalitedepeche",
    ),
    (
        Role::Numbers,
        "n natage naa stockn",
        "stocknumber natage number abundan abondance numero effectif nombre population",
    ),
    (
        Role::Ssb,
        "ssb spawnbio bsr",
        "spawningstockbiomass spawningbiomass biomasadesovante biomasareproductora biomassefeconde",
    ),
    (
        Role::Catch,
        "catch caton yield captura capturas capture captures",
        "totalcatch",
    ),
];

/// Names of things that look like the above but are not.
const OTHERS: &str = "survey tuning discard dismean wdis wedis catchno catchnumber catchatage catchn canum lanum disnum \
                      landingsn landingsat landfrac oldest terminal control";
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

/// Text in lower case without accents, as runs of letters and runs of digits.
pub(crate) fn words(text: &str) -> Vec<String> {
    let plain = |letter: char| {
        "áàâäãéèêëíîïóôöúùûüñç"
            .chars()
            .position(|c| c == letter)
            .map_or(letter, |i| b"aaaaaeeeeiiiooouuuunc"[i].into())
    };
    let mut words: Vec<String> = vec![String::new()];
    for character in text
        .chars()
        .take(300)
        .flat_map(char::to_lowercase)
        .filter(|c| !('\u{300}'..='\u{36f}').contains(c))
        .map(plain)
    {
        let same_kind = words
            .last()
            .and_then(|word| word.chars().last())
            .is_none_or(|last| last.is_numeric() == character.is_numeric());
        if !character.is_alphanumeric() || !same_kind {
            words.push(String::new());
        }
        words
            .last_mut()
            .into_iter()
            .filter(|_| character.is_alphanumeric())
            .for_each(|word| word.push(character));
    }
    words.retain(|word| !word.is_empty());
    words
}

/// The roles that a header, a sheet's name, a file's stem or a title suggests.
pub(crate) fn by_name(name: &str) -> Vec<(Role, i32)> {
    const UNITS: [&str; 14] = [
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
    let all = words(name);
    let kept = words(name.split(['(', '[']).next().unwrap_or_default());
    let kept: Vec<&str> = kept
        .iter()
        .map(String::as_str)
        .filter(|word| !word.starts_with(char::is_numeric) && !UNITS.contains(word))
        .collect();
    let (joined, whole) = (all.concat(), kept.concat());
    let is_one_of = |names: &str, word: &str| names.split(' ').any(|known| known == word);
    let contains = |phrases: &str| {
        phrases
            .split_whitespace()
            .any(|phrase| joined.contains(phrase))
    };
    let penalty = i32::from(all.iter().any(|word| word == "full" || word == "raw"));
    let second_best = |word: &str| {
        SECOND_BEST
            .iter()
            .filter(|(_, names)| is_one_of(names, word))
            .map(|(role, _)| (*role, POSSIBLE))
            .collect::<Vec<_>>()
    };
    if let Some((role, ..)) = NAMES.iter().find(|(_, names, _)| is_one_of(names, &whole)) {
        // FLBEIA's `fec` is maturity only where there is no `mat`.
        return vec![(
            *role,
            if whole == "fec" {
                POSSIBLE
            } else {
                NAMED - penalty
            },
        )];
    }
    let mut fallback = second_best(&whole);
    if contains("landingswt landingsweight landmeanweight") {
        fallback = vec![(Role::CatchWeight, POSSIBLE)];
    }
    if !fallback.is_empty() || contains(OTHERS) {
        return fallback;
    }
    let mentions_maturity = contains("matur");
    if let Some((role, ..)) = NAMES.iter().find(|(role, _, phrases)| {
        contains(phrases) && !(*role == Role::MBeforeSpawning && mentions_maturity)
    }) {
        return vec![(*role, NAMED - 2 - penalty)];
    }
    // A prefix names the stock: `stk1_n`, `Fsq2020SWt`.
    let last = kept.last().copied().unwrap_or_default();
    let by_last = NAMES
        .iter()
        .find(|(_, names, _)| kept.len() > 1 && last != "s" && is_one_of(names, last));
    by_last.map_or_else(
        || second_best(last),
        |(role, ..)| {
            vec![(
                *role,
                if last == "fec" {
                    POSSIBLE
                } else {
                    LIKELY - penalty
                },
            )]
        },
    )
}

/// A file's name without its folders or extension.
pub(crate) fn stem(path: &str) -> &str {
    let name = path.rsplit(['/', '\\']).next().unwrap_or(path);
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}
