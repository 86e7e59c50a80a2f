//! Draws the search that the user chose, and sets its cost beside the others'.

use crate::{
    codec::lz77::{Buckets, Finder, Match, Options, Search, Strategy, finder::MOST_COMPARISONS},
    lesson::{phases::Runs, sizes::Sizes},
    message::{Message, Role, Span, msg},
    scene::{
        Canvas, Item, Panel, Rect, Topic, View,
        figure::{
            bars::Bar,
            ledger::{Ledger, Line},
        },
    },
    text::symbols::{Symbol, Text},
};

const RIVALS: [(Strategy, &str); 3] =
    [(Strategy::Linear, "finding.linear"), (Strategy::Lists, "finding.lists"), (Strategy::Hash, "finding.hash")];

/// The three are run side by side until they have made this many comparisons, or this many tokens.
const RACE: (u64, usize) = (100_000_000, 100_000);

/// The rows come from this many of the window's nearest places.
const NEAREST: usize = 64;

pub struct Finding {
    finder: Finder,
    /// Each rival's comparisons after no token, one token and so on.
    costs: Vec<[u64; 3]>,
}

impl Finding {
    /// `None` for the tuned search, which is not drawn.
    pub fn new(strategy: Strategy, text: &[Symbol], options: Options, cuts: &Runs) -> Option<Self> {
        if strategy == Strategy::Tuned {
            return None;
        }
        let rivals = RIVALS.map(|(strategy, _)| Finder::new(text, strategy));
        let (mut costs, mut cost) = (vec![[0; 3]], [0; 3]);
        while cuts.start(costs.len() - 1) < text.len() && cost.iter().sum::<u64>() < RACE.0 && costs.len() <= RACE.1 {
            let search = Search { text, cursor: cuts.start(costs.len() - 1), options };
            rivals.iter().zip(&mut cost).for_each(|(rival, cost)| _ = rival.longest_match(search, cost, &mut |_| {}));
            costs.push(cost);
        }
        Some(Self { finder: Finder::new(text, strategy), costs })
    }

    /// The starts that it tries within a budget of comparisons, each once.
    pub fn tried(&self, search: Search, budget: usize) -> Vec<Match> {
        let (mut tried, mut seen) = (Vec::new(), std::collections::BTreeSet::new());
        let mut spent = MOST_COMPARISONS - budget as u64;
        self.finder
            .longest_match(search, &mut spent, &mut |start| tried.extend(seen.insert(start.distance).then_some(start)));
        tried
    }

    /// The comparisons that each strategy makes for this many tokens.
    pub fn panel(&self, view: &View, tokens: usize) -> Panel {
        let counted = tokens.min(self.costs.len() - 1);
        let bar = |(&(strategy, name), &cost): (&(Strategy, &str), &u64)| {
            let role = if strategy == self.finder.strategy { Role::Now } else { Role::Quiet };
            Bar::new(view.lang.word(name), cost as f64, role, view.lang.value(&cost.into()))
        };
        let sizes = Sizes { title: "finding.so-far", bars: RIVALS.iter().zip(&self.costs[counted]).map(bar).collect() };
        match sizes.panel(view) {
            Panel::Picture { picture, .. } if counted < tokens => {
                Panel::Picture { title: view.lang.say(&msg!("finding.first", tokens = counted)), picture }
            }
            panel => panel,
        }
    }

    /// The buckets that hold a match of this length. `None` for the linear search.
    fn buckets(&self, longest: usize) -> Option<&Buckets> {
        self.finder.by_prefix.iter().find(|buckets| buckets.prefix <= longest.max(1))
    }

    pub fn narrate(&self, text: &Text, search: Search) -> Message {
        let Some(buckets) = self.buckets(search.limit()) else {
            return msg!("finding.look.linear", symbol = text.glyph_at(search.cursor), starts = search.reach());
        };
        let group = buckets.group_at(search.text, search.cursor);
        let key = match (buckets.prefix, buckets.in_window(group, search).len()) {
            (1, 0) => "finding.look.no-list",
            (1, _) => "finding.look.list",
            (_, 0) => "finding.look.no-chain",
            _ => "finding.look.chain",
        };
        let symbol = text.alphabet.phrase(&search.text[search.cursor..][..buckets.prefix], 12);
        msg!(key, symbol = symbol, hash = group, starts = buckets.in_window(group, search).len())
    }

    /// Draws the lists or chains along the bottom of `area`, with the starts that are `tried` and the one `found`.
    pub fn draw(
        &self,
        canvas: &mut Canvas,
        area: &mut Rect,
        text: &Text,
        search: Search,
        tried: &[Match],
        found: Match,
    ) {
        let buckets = self.buckets(if found.length > 0 { found.length } else { search.limit() });
        let (cursor, prefix) = (search.cursor, buckets.map_or(1, |buckets| buckets.prefix));
        let group_at = |position| buckets.map_or(0, |buckets| buckets.group_at(search.text, position));
        let mut groups: Vec<usize> = (cursor - search.reach().min(NEAREST)..=cursor).map(group_at).collect();
        groups.sort_unstable();
        groups.dedup();
        let current = groups.partition_point(|&group| group < group_at(cursor));

        // A row's starts, nearest first.
        let starts = |row: usize| buckets.map(|buckets| buckets.in_window(groups[row], search));
        let count = |row: usize| starts(row).map_or(search.reach(), <[u32]>::len);
        let distance =
            |row: usize, nth: usize| starts(row).map_or(nth + 1, |all| cursor - all[all.len() - 1 - nth] as usize);
        let line = |row: usize| {
            let name = match buckets {
                None => search.reach().to_string(),
                Some(_) if prefix == 1 => text.alphabet.glyph(groups[row] as Symbol),
                Some(_) => groups[row].to_string(),
            };
            let spot = (0..count(row)).filter(|_| row == current).find(|&nth| distance(row, nth) == found.distance);
            let cells = vec![Span::mono(name, if row == current { Role::Now } else { Role::Plain })];
            Line { key: 2 * groups[row] + prefix, cells, chips: count(row), spot: spot.unwrap_or(0) }
        };
        let chip = |row: usize, nth: usize| {
            let distance = distance(row, nth);
            let role = match distance {
                _ if distance == found.distance => Role::Source,
                _ if row == current && tried.iter().any(|start| start.distance == distance) => Role::Done,
                _ => Role::Plain,
            };
            let mut spans = vec![Span::mono(distance.to_string(), role)];
            if prefix > 1 {
                let symbols = text.alphabet.phrase(&search.text[cursor - distance..][..prefix], 9);
                spans.push(Span::mono(format!(" {symbols}"), Role::Quiet));
            }
            (format!("start:{}", cursor - distance), Item::rich(spans, role, Topic::Start(distance).link()))
        };
        let heading = match buckets {
            None => "figure.starts",
            Some(_) if prefix == 1 => "figure.lists",
            Some(_) => "figure.chains",
        };
        let height =
            (area.height() - canvas.sized(190.0, 236.0)).clamp(28.0, if buckets.is_some() { 220.0 } else { 100.0 });
        Ledger { heading, count: groups.len(), current: (current, true), line: &line, chip: &chip }
            .draw(canvas, area.take_bottom(height));
    }
}
