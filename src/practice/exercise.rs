//! Seeded exercises. Inputs are drawn until one holds the case that its lesson most needs to show.

use crate::{
    cluster::{
        kmeans::{self, is_less},
        space::{Centre, Space},
    },
    codec::{
        huffman::Tree,
        lz77::{self, Search, Shape, Strategy},
        lz78, lzw,
    },
    lesson::{Kind, Request, example},
    model::random::Random,
    text::{
        points::{self, Xy},
        symbols::Text,
    },
};

fn below(random: &mut Random, count: usize) -> usize {
    (random.fraction() * count as f64) as usize
}

/// A text that uses all of its few letters, the first ones most.
fn draw_text(random: &mut Random, letters: usize, length: usize) -> Option<String> {
    // None of these is easily taken for a digit or for another, and with no vowel they spell no word.
    const LETTERS: &[u8] = b"bcdfhkmnprstvw";
    let chosen = random.shuffled(LETTERS.len());
    let text: String = (0..length)
        .map(|_| char::from(LETTERS[chosen[(random.fraction() * random.fraction().sqrt() * letters as f64) as usize]]))
        .collect();
    (Text::of_chars(&text).alphabet.len() == letters).then_some(text)
}

/// Whether at some join a third tree weighs the same as the second.
pub fn has_tie(text: &Text) -> bool {
    let tree = Tree::of_weights(&text.counts());
    (0..tree.joins()).any(|join| matches!(tree.queue_after(&tree.groups[0], join)[..], [_, second, third, ..] if tree.weight(second) == tree.weight(third)))
}

fn lz77_exercise(random: &mut Random, difficulty: usize) -> Option<Request> {
    let typed = draw_text(random, [2, 3, 3][difficulty], [10, 16, 22][difficulty])?;
    let (text, is_hard) = (Text::of_chars(&typed).symbols, difficulty == 2);
    let (window, shape, min_match) = if is_hard { (7, Shape::Either, 2) } else { (15, Shape::Triple, 1) };
    let options =
        lz77::Options { window, lookahead: 7, shape, min_match, overlap: true, prefer_nearest: true, primed: 0 };
    let (tokens, mut cursor) = (lz77::tokenize(&text, options, Strategy::Tuned)?.tokens, 0);
    let has_tie = tokens.iter().any(|token| {
        let search = Search { text: &text, cursor, options };
        cursor += token.covers();
        token.length > 0
            && (1..=search.reach()).filter(|&distance| search.match_at(distance).length == token.length).count() > 1
    });
    let request = Request::new("lz77").text(&typed);
    let request = if is_hard {
        request.option("window", window).option("tokens", "either").option("minmatch", min_match)
    } else {
        request
    };
    let has_overlap = tokens.iter().any(|token| token.length > token.distance);
    (has_overlap && (has_tie || difficulty == 0) && (4..=12).contains(&tokens.len())).then_some(request)
}

/// Whole coordinates, with a point as near to one centre as to another, and a second round that changes something.
fn kmeans_exercise(random: &mut Random, difficulty: usize) -> Option<Request> {
    let (count, k) = [(6, 2), (8, 2), (10, 3)][difficulty];
    let places = random.shuffled(81).into_iter().map(|cell| [(1 + cell % 9) as f64, (1 + cell / 9) as f64]);
    let mut points: Vec<Xy> = places.take(count + k).collect();
    let given = points.split_off(count);
    let centres: Vec<Centre> = given.iter().map(|place| Centre::new(place.to_vec())).collect();
    let is_tied = |point: usize| {
        let least = kmeans::nearest(&points, point, &centres).1;
        centres.iter().filter(|centre| !is_less(least, points.squared_distance(point, centre))).count() > 1
    };
    let rounds = kmeans::run_from(&points, centres.clone(), &[]).rounds;
    let is_plain = rounds
        .iter()
        .all(|round| round.rescues.is_empty() && kmeans::sizes(&round.labels, k).iter().all(|&size| size > 1));
    let request =
        Request::new("kmeans").option("points", points::write(&points, 0)).option("centres", points::write(&given, 0));
    (is_plain && rounds.len() > 1 && (0..count).filter(|&point| is_tied(point)).count() == 1).then_some(request)
}

/// `difficulty` is 0, 1 or 2. A lesson that needs a corpus gets one of its examples, with a new seed if it takes one.
pub fn invent(lesson: &str, seed: u64, difficulty: usize) -> Request {
    let (mut random, difficulty) = (Random::new(seed), difficulty.min(2));
    let mut attempt = || {
        let mut text = |letters: [usize; 3], lengths: [usize; 3], holds: &dyn Fn(&Text) -> bool| {
            let text = draw_text(&mut random, letters[difficulty], lengths[difficulty])?;
            holds(&Text::of_chars(&text)).then(|| Request::new(lesson).text(&text))
        };
        match lesson {
            "huffman" | "entropy" | "adaptive" | "arithmetic" => text([4, 6, 8], [10, 18, 30], &has_tie),
            "markov" | "deflate" | "compare" => text([2, 3, 4], [24, 36, 60], &|_| true),
            "lz78" => text([2, 3, 3], [11, 18, 27], &|text| {
                let tokens = lz78::tokenize(&text.symbols);
                tokens.len() <= 14 && tokens[tokens.len() - 1].symbol.is_none()
            }),
            // One index arrives before its entry is complete.
            "lzw" => text([2, 3, 3], [9, 14, 21], &|text| {
                let indices = lzw::tokenize(text);
                indices.len() <= 14 && (1..indices.len()).any(|token| indices[token] + 1 == text.alphabet.len() + token)
            }),
            "lz77" => lz77_exercise(&mut random, difficulty),
            "kmeans" => kmeans_exercise(&mut random, difficulty),
            _ => {
                let Some(kind) = Kind::named(lesson) else { return Some(Request::new(lesson)) };
                let mut examples = example::all(kind);
                let request = examples.swap_remove(below(&mut random, examples.len())).request;
                Some(kind.option("seed").into_iter().fold(request, |request, spec| request.option(spec.name, seed)))
            }
        }
    };
    loop {
        if let Some(request) = attempt() {
            return request;
        }
    }
}
