//! A list of tokens as homework: does it decode, is each match the longest, and which options give it?

use super::{
    LOOKAHEAD, Lz77, MIN_MATCH, OVERLAP, PREFER, PRIMED, TOKENS, WINDOW,
    marking::{self, Given},
};
use crate::{
    codec::lz77::{self, Options, Search, Shape, Strategy, Token},
    lesson::homework::{Homework, LONGEST, Paper, Report, first_wrong},
    message::{Lang, Message, Role, msg},
    scene::{Row, Table},
    text::typed,
};

impl Lz77 {
    /// A token whose symbol is the text's, or `None` if it is another.
    fn resolve(&self, given: &Given) -> Option<Token> {
        let symbol = match given.symbol.map(|field| (field, typed::symbol(field, &self.course.coded.text.alphabet))) {
            Some((field, None)) if !typed::is_nothing(field) => return None,
            named => named.and_then(|(_, symbol)| symbol),
        };
        Some(Token { distance: given.distance, length: given.length, symbol })
    }

    /// How many symbols the tokens need to find in the window, if they then decode to the text.
    fn primed_for(&self, tokens: &[Token]) -> Option<usize> {
        let text = &self.course.coded.text.symbols;
        let primed = tokens.iter().try_fold(text.len(), |left, token| {
            left.checked_sub(token.length)?.checked_sub(token.symbol.iter().len())
        })?;
        let mut output = text[..primed].to_vec();
        for token in tokens {
            lz77::copy(&mut output, token.distance, token.length)?;
            output.extend(token.symbol);
        }
        (output == *text).then_some(primed)
    }

    /// The fewest changes of options that give these very tokens.
    fn convention(&self, tokens: &[Token], shape: Shape, primed: usize) -> Option<Vec<(&'static str, String)>> {
        let (text, present) = (&self.course.coded.text.symbols, self.options);
        let matches = || tokens.iter().filter(|token| token.length > 0);
        let farthest = matches().map(|token| token.distance).max().unwrap_or(1);
        let [shortest, longest] =
            [matches().map(|token| token.length).min(), matches().map(|token| token.length).max()];
        let (mut found, mut candidates) = (Vec::new(), vec![Options { shape, primed, ..present }]);
        let mut vary =
            |change: &dyn Fn(Options) -> Options| candidates.extend(candidates.clone().into_iter().map(change));
        vary(&|options| Options { window: farthest, ..options });
        vary(&|options| Options { lookahead: longest.unwrap_or(1), ..options });
        vary(&|options| Options { min_match: shortest.unwrap_or(2), ..options });
        vary(&|options| Options { overlap: !options.overlap, ..options });
        vary(&|options| Options { prefer_nearest: !options.prefer_nearest, ..options });
        for options in candidates {
            if lz77::tokenize(text, options, Strategy::Tuned).is_some_and(|parse| parse.tokens == tokens) {
                let pairs = named(options).into_iter().zip(named(present));
                found.push(pairs.filter(|(own, present)| own != present).map(|(own, _)| own).collect::<Vec<_>>());
            }
        }
        // A rule is a likelier difference between two courses than a size that happens to fit.
        found.into_iter().min_by_key(|changes| {
            (changes.len(), changes.iter().filter(|change| change.1.starts_with(char::is_numeric)).count())
        })
    }

    /// The first token that is wrong under the present options, or why the list is of the wrong length.
    fn first_fault(&self, entries: &[&str]) -> Option<Message> {
        let (text, options, mut cursor) = (&self.course.coded.text, self.options, self.options.primed);
        for (place, entry) in entries.iter().enumerate() {
            let fault = match marking::read(entry, options.shape) {
                _ if cursor == text.len() => Some(msg!("homework.tokens.extra")),
                None => Some(marking::form(options.shape)),
                Some(given) => {
                    let fault = marking::fault(text, Search { text: &text.symbols, cursor, options }, &given);
                    cursor +=
                        given.length.min(text.len()) + usize::from(options.shape == Shape::Triple || given.length == 0);
                    fault
                }
            };
            if let Some(fault) = fault {
                return Some(first_wrong(place, entry, fault));
            }
        }
        (cursor < text.len()).then(|| msg!("homework.tokens.few", rest = self.course.phrase(cursor..text.len())))
    }
}

fn named(options: Options) -> [(&'static str, String); 7] {
    [
        (WINDOW.name, options.window.to_string()),
        (LOOKAHEAD.name, options.lookahead.to_string()),
        (TOKENS.name, if options.shape == Shape::Triple { "triple" } else { "either" }.to_owned()),
        (MIN_MATCH.name, options.min_match.to_string()),
        (OVERLAP.name, options.overlap.to_string()),
        (PREFER.name, if options.prefer_nearest { "nearest" } else { "farthest" }.to_owned()),
        (PRIMED.name, options.primed.to_string()),
    ]
}

impl Homework for Lz77 {
    fn paper(&self, lang: Lang) -> Paper {
        let (mut table, options) = (Table::headed(lang, "paper.tokens.table"), self.options);
        let row = |(index, &token): (usize, &Token)| {
            let written = marking::written(&self.course.coded.text.alphabet, token, options.shape);
            Row::new(
                vec![(index + 1).to_string(), self.course.phrase(self.course.cuts.range(index)), written],
                Role::Plain,
                None,
            )
        };
        table.rows = self.parse.tokens.iter().enumerate().map(row).collect();
        let key = if options.shape == Shape::Triple { "paper.lz77.triple" } else { "paper.lz77.either" };
        let task = msg!("paper.lz77", window = options.window, longest = options.lookahead)
            .then(msg!(key, least = options.min_match));
        Paper { task, tables: vec![(table, 0)], figure: None, has_drawing: false }
    }

    fn form(&self) -> Option<&'static str> {
        Some(if self.options.shape == Shape::Triple { "homework.form.triples" } else { "homework.form.either" })
    }

    fn check(&self, typed: &str) -> Report {
        if self.course.coded.text.len() > LONGEST {
            return Report::too_long();
        }
        let entries = typed::tokens(typed);
        let tokens: Option<Vec<Token>> =
            entries.iter().map(|entry| self.resolve(&marking::read(entry, Shape::Either)?)).collect();
        let primed = tokens.as_ref().and_then(|tokens| self.primed_for(tokens));
        let convention = tokens.zip(primed).and_then(|(tokens, primed)| {
            [self.options.shape, Shape::Triple, Shape::Either]
                .into_iter()
                .find_map(|shape| self.convention(&tokens, shape, primed))
        });
        match (self.first_fault(&entries), convention) {
            (None, Some(options)) => Report::of([msg!("homework.tokens.right")]).under(options),
            (None, None) => Report::of([msg!("homework.tokens.right"), msg!("homework.own-ties")]),
            (Some(fault), Some(options)) => Report::of([msg!("homework.tokens.elsewhere"), fault]).under(options),
            (Some(fault), None) if primed == Some(self.options.primed) => {
                Report::of([msg!("homework.tokens.decodes"), fault])
            }
            (Some(fault), None) => Report::of([msg!("homework.tokens.invalid"), fault]),
        }
    }
}
