//! Where the symbols come from: a text, its rhythm, or a sample of a known source.

use super::{LENGTH, Markov, SOURCE, STRESS, SYLLABLES, fit, verse::Verse};
use crate::{
    codec::markov::Options,
    error::{Error, Result},
    lesson::{
        Settings,
        option::{SEED, VERSUS},
    },
    message::{Role, Span, Value, msg},
    model::markov::{Source, predict},
    scene::{
        Canvas, Item, Panel, Row, Scene, Table, Topic, View,
        figure::{
            ledger::{Ledger, Line},
            tape::Tape,
        },
    },
    text::{
        symbols::{Symbol, Text},
        transitions::Transitions,
        verse::Rhythm,
    },
};

pub enum Origin {
    Text,
    Verse(Verse),
    Source(Source),
}

impl Origin {
    /// Also gives the text to code, with its alphabet sorted.
    pub fn read(settings: &Settings) -> Result<(Self, Text)> {
        let rhythm = settings.pick(&STRESS, &[None, Some(Rhythm::Binary), Some(Rhythm::Prosodic)]);
        let (origin, text) = match (settings.given(&SOURCE), rhythm) {
            (Some(typed), _) => {
                let source = Source::new(Transitions::parse(SOURCE.name, typed)?);
                let sample = source.sample(settings.whole(&LENGTH), settings.whole(&SEED) as u64);
                (Self::Source(source), Text::of_chars(&sample))
            }
            (None, Some(rhythm)) => {
                let (verse, sequence) =
                    Verse::scan(settings.text()?, rhythm, settings.given(&SYLLABLES).unwrap_or_default())?;
                (Self::Verse(verse), Text::of_chars(&sequence))
            }
            (None, None) => (Self::Text, settings.symbols()?),
        };
        Ok((origin, text.with_sorted_alphabet()))
    }

    pub fn source(&self) -> Option<&Source> {
        if let Self::Source(source) = self { Some(source) } else { None }
    }

    /// The order that it calls for, if it does.
    pub fn order(&self) -> Option<usize> {
        match self {
            Self::Text => None,
            Self::Verse(_) => Some(3),
            Self::Source(source) => Some(source.table.order),
        }
    }

    pub fn phase(&self) -> (&'static str, usize) {
        match self {
            Self::Text => ("source", 0),
            Self::Verse(verse) => ("verse", verse.steps()),
            Self::Source(_) => ("source", 1),
        }
    }

    pub fn scene(&self, lesson: &Markov, offset: usize, view: &View) -> Scene {
        match self {
            Self::Verse(verse) => verse.scene(lesson, offset, view),
            Self::Source(source) => show_table(lesson, source, view),
            Self::Text => unreachable!("a text has no steps of its own"),
        }
    }

    /// The distance to the model of `versus`, and back. That is another table, or a text that is read as this one was.
    pub fn distances(&self, settings: &Settings, text: &Text, options: Options) -> Result<Option<[f64; 2]>> {
        let Some(typed) = settings.given(&VERSUS).filter(|typed| !typed.trim().is_empty()) else { return Ok(None) };
        let other = match self {
            Self::Text => Text::of(typed, text.alphabet.unit),
            Self::Verse(verse) => Text::of_chars(&verse.sequence_of(typed)),
            Self::Source(own) => {
                let other = Source::new(Transitions::parse(VERSUS.name, typed)?);
                let (symbols, order) = (own.table.symbols, own.table.order);
                let distances = ((other.table.symbols, other.table.order) == (symbols, order))
                    .then(|| [own.distance_to(&other), other.distance_to(own)])
                    .filter(|distances| distances.iter().all(|bits| bits.is_finite()));
                let refusal = || Error::bad_option(msg!("error.versus.table", symbols = symbols, order = order));
                return distances.map(Some).ok_or_else(refusal);
            }
        };
        if other.len().min(text.len()) <= options.order {
            return Err(Error::bad_option(msg!("error.versus.short", order = options.order)));
        }
        let mut alphabet = text.alphabet.clone();
        let numbers: Vec<Symbol> =
            (0..other.alphabet.len() as Symbol).map(|own| alphabet.intern(other.alphabet.spelling(own))).collect();
        let other: Vec<Symbol> = other.symbols.iter().map(|&symbol| numbers[symbol as usize]).collect();
        let fits = [fit(&text.symbols, alphabet.len(), options)?, fit(&other, alphabet.len(), options)?];
        let from = |p: usize| {
            predict::distance(&fits[p].chain, fits[p].model(options.pooling), fits[1 - p].model(options.pooling))
        };
        Ok(Some([from(0), from(1)]))
    }
}

fn show_table(lesson: &Markov, source: &Source, view: &View) -> Scene {
    let (lang, rows, text, mut canvas) = (view.lang, &source.table.rows, lesson.text(), Canvas::new(view));
    let mut area = canvas.area();
    Tape::on_top(&canvas, &mut area, text, 0)
        .draw(&mut canvas, text.len(), &|at| lesson.course.symbol(at, Role::Now, false));
    let chances =
        |row: usize| rows[row].chances.iter().map(|&chance| lang.fixed(chance, 2)).collect::<Vec<_>>().join(" ");
    let line = |row: usize| Line {
        key: row,
        cells: vec![Span::mono(lang.whole(row + 1), Role::Plain), Span::mono(chances(row), Role::Plain)],
        chips: rows[row].endings.len(),
        spot: 0,
    };
    let chip = |row: usize, index: usize| {
        (
            format!("ending:{row}.{index}"),
            Item::new(&rows[row].endings[index], Role::Source, Topic::Reading(row).link()),
        )
    };
    Ledger { heading: "figure.source", count: rows.len(), current: (0, false), line: &line, chip: &chip }
        .draw(&mut canvas, area);
    let table = Table::headed(lang, "markov.table.source").filled(view, rows.len(), 0, &|row| {
        Row::new(
            vec![lang.whole(row + 1), rows[row].endings.join(", "), chances(row)],
            Role::Plain,
            Topic::Reading(row).link(),
        )
    });
    let narration = msg!(
        "markov.source",
        length = text.len(),
        classes = source.table.classes().len(),
        rate = Value::Rounded(source.entropy_rate(), 4)
    );
    Scene::new(canvas, &narration, Markov::pseudocode(view, 0), vec![Panel::Table(table)])
}
