//! The codecs against naive implementations, on random texts and options.

use proptest::{collection::vec, prelude::*, sample::select};

use super::{huffman, lz77, lz78};
use crate::{
    model::entropy,
    testing::seeded,
    text::symbols::{Symbol, Text},
};

fn texts() -> impl Strategy<Value = Text> {
    let awkward = select(vec!["a", "b", " ", "\0", "\r\n", "é", "e\u{301}", "語", "🇧🇷", "👩‍👩‍👧"]);
    prop_oneof![
        "[ab]{0,120}".prop_map(|text| Text::of_chars(&text)),
        ("[abc]{1,4}", 1..30_usize).prop_map(|(period, times)| Text::of_chars(&period.repeat(times))),
        vec(awkward, 0..60).prop_map(|pieces| Text::of_chars(&pieces.concat())),
        vec(any::<u8>(), 0..80).prop_map(|bytes| Text::of_bytes(&bytes)),
    ]
}

fn huffman_options() -> impl Strategy<Value = huffman::Options> {
    use huffman::LeafOrder::{FirstSeen, LastSeen, Sorted};
    (select(vec![FirstSeen, LastSeen, Sorted]), any::<[bool; 2]>())
        .prop_map(|(leaves, [merged_first, zero_first])| huffman::Options { leaves, merged_first, zero_first })
}

fn lz77_cases() -> impl Strategy<Value = (Text, lz77::Options)> {
    (texts(), 1..40_usize, 1..20_usize, 1..5_usize, 0..6_usize, any::<[bool; 3]>()).prop_map(
        |(text, window, lookahead, min_match, primed, [triple, overlap, prefer_nearest])| {
            let shape = if triple { lz77::Shape::Triple } else { lz77::Shape::Either };
            let primed = primed.min(text.len());
            (text, lz77::Options { window, lookahead, shape, min_match, overlap, prefer_nearest, primed })
        },
    )
}

/// The least cost over every way of joining the trees.
fn cheapest_tree(weights: &[u64]) -> u64 {
    let pairs = (0..weights.len()).flat_map(|second| (0..second).map(move |first| (first, second)));
    let costs = pairs.map(|(first, second)| {
        let mut rest = weights.to_vec();
        rest[first] += rest.remove(second);
        rest[first] + cheapest_tree(&rest)
    });
    costs.min().unwrap_or(0)
}

/// The best of every pair of distance and length that the options allow.
fn brute_force_match(text: &[Symbol], cursor: usize, options: lz77::Options) -> (usize, usize) {
    let end = text.len() - usize::from(options.shape == lz77::Shape::Triple);
    let pairs = (1..=options.window.min(cursor)).flat_map(|d| (1..=options.lookahead).map(move |l| (d, l)));
    pairs
        .filter(|&(distance, length)| cursor + length <= end && (options.overlap || length <= distance))
        .filter(|&(distance, length)| text[cursor - distance..][..length] == text[cursor..][..length])
        .max_by_key(|&(distance, length)| (length, if options.prefer_nearest { !distance } else { distance }))
        .unwrap_or((0, 0))
}

fn same_bytes(decoded: Option<Text>, text: &Text) -> bool {
    decoded.is_some_and(|decoded| decoded.bytes().eq(text.bytes()))
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn huffman_round_trips_within_a_bit_of_the_entropy(text in texts(), options in huffman_options()) {
        let tree = huffman::Tree::build(&text.counts(), &text.alphabet, options);
        let encoded = huffman::encode(&text, &tree);
        prop_assert!(same_bytes(huffman::decode(&encoded, text.alphabet.unit, text.len()), &text));
        prop_assert_eq!(encoded.payload.len() as u64, tree.cost());
        let floor = entropy(&text.counts()) * text.len() as f64;
        prop_assert!((floor - 1e-9..=floor + text.len() as f64).contains(&(tree.cost() as f64)));
    }

    #[test]
    fn no_tree_is_cheaper_than_huffmans(weights in vec(1..12_u64, 2..7), options in huffman_options()) {
        let alphabet = Text::of_chars(&"fbdace"[..weights.len()]).alphabet;
        prop_assert_eq!(huffman::Tree::build(&weights, &alphabet, options).cost(), cheapest_tree(&weights));
    }

    #[test]
    fn each_join_takes_the_front_of_the_queue(text in texts(), options in huffman_options()) {
        let tree = huffman::Tree::build(&text.counts(), &text.alphabet, options);
        for join in 0..tree.joins() {
            let queue = tree.queue_after(join);
            let front = if options.zero_first { [queue[0], queue[1]] } else { [queue[1], queue[0]] };
            prop_assert_eq!(tree.branches(tree.leaves() + join), Some(front));
        }
    }

    #[test]
    fn lz77_round_trips((text, options) in lz77_cases()) {
        let encoded = lz77::stream::encode(&text, &lz77::tokenize(&text.symbols, options).tokens, options);
        prop_assert!(same_bytes(lz77::stream::decode(&encoded, text.alphabet.unit, text.len(), options), &text));
    }

    #[test]
    fn both_lz77_searches_agree_with_brute_force((text, options) in lz77_cases()) {
        let mut cursor = options.primed;
        for token in lz77::tokenize(&text.symbols, options).tokens {
            let best = brute_force_match(&text.symbols, cursor, options);
            let too_short = options.shape == lz77::Shape::Either && best.1 < options.min_match;
            prop_assert_eq!((token.distance, token.length), if too_short { (0, 0) } else { best });

            let starts = lz77::Search { text: &text.symbols, cursor, options }.starts();
            let plain = starts.fold(lz77::Match::default(), |a, b| if b.length > a.length { b } else { a });
            prop_assert_eq!((plain.distance, plain.length), best);
            cursor += token.covers();
        }
        prop_assert_eq!(cursor, text.len());
    }

    #[test]
    fn lz78_round_trips_and_takes_the_longest_known_phrase(text in texts()) {
        let tokens = lz78::tokenize(&text.symbols);
        prop_assert!(same_bytes(lz78::decode(&lz78::encode(&text, &tokens), text.alphabet.unit, text.len()), &text));

        let mut phrases: Vec<&[Symbol]> = vec![&[]];
        let mut rest = &text.symbols[..];
        for token in tokens {
            let known = (0..phrases.len()).filter(|&index| rest.starts_with(phrases[index]));
            let index = known.max_by_key(|&index| phrases[index].len()).unwrap();
            prop_assert_eq!(token, lz78::Token { index, symbol: rest.get(phrases[index].len()).copied() });
            let (phrase, after) = rest.split_at(rest.len().min(phrases[index].len() + 1));
            phrases.push(phrase);
            rest = after;
        }
        prop_assert!(rest.is_empty());
    }
}
