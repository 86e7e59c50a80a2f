//! The codecs against naive implementations, on random texts and options.

use proptest::{collection::vec, prelude::*, sample::select};

use super::{
    Method, adaptive, file, huffman,
    lz77::{self, Strategy as Finding},
    lz78::{self, compact},
    lzw, markov, method, search,
};
use crate::{
    model::{entropy_in_groups, markov::Pooling},
    testing::seeded,
    text::symbols::{Symbol, Text, Unit},
};

fn texts() -> impl Strategy<Value = Text> {
    let awkward = select(vec!["a", "b", " ", "\0", "\r\n", "é", "e\u{301}", "語", "🇧🇷", "👩‍👩‍👧"]);
    let words =
        select(vec!["to", "top", "ça", "ção", "a", " ", " ", " ", "  ", ", ", "\0", "\n", "7", "\u{301}", "😀"]);
    prop_oneof![
        (vec(words, 0..60), select(&Unit::ALL)).prop_map(|(pieces, unit)| Text::of(&pieces.concat(), unit)),
        (".{0,30}", select(&Unit::ALL)).prop_map(|(text, unit)| Text::of(&text, unit)),
        "[ab]{0,120}".prop_map(|text| Text::of_chars(&text)),
        ("[abc]{1,4}", 1..30_usize).prop_map(|(period, times)| Text::of_chars(&period.repeat(times))),
        vec(awkward, 0..60).prop_map(|pieces| Text::of_chars(&pieces.concat())),
        vec(any::<u8>(), 0..80).prop_map(|bytes| Text::of_bytes(&bytes)),
    ]
}

fn huffman_options() -> impl Strategy<Value = huffman::Options> {
    (select(&method::LEAF_ORDERS), any::<[bool; 2]>(), select(&method::CANONICAL)).prop_map(
        |(leaves, [merged_first, zero_first], canonical)| huffman::Options {
            leaves,
            merged_first,
            zero_first,
            canonical,
        },
    )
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

fn methods() -> impl Strategy<Value = (Text, Method)> {
    let plain =
        select(vec![Method::Lz78 { compact: false }, Method::Lzw { base: 1 }, Method::Adaptive, Method::Arithmetic]);
    prop_oneof![
        (texts(), huffman_options().prop_map(Method::Huffman)),
        lz77_cases().prop_map(|(text, options)| (text, Method::Lz77(options))),
        (texts(), 0..5_usize, select(&Pooling::ALL), 1..4_usize, 1..5_usize).prop_map(
            |(text, order, pooling, alpha, block)| {
                let block = if text.alphabet.len() > 9 { block.min(2) } else { block };
                (text, Method::Markov(markov::Options { order, pooling, alpha, block }))
            }
        ),
        (texts(), plain.clone()),
        (texts(), plain),
        vec(any::<u8>(), 0..9).prop_map(|bytes| (Text::of_bytes(&bytes), Method::Predefined)),
    ]
}

fn file_of(text: &Text, method: Method) -> Vec<u8> {
    file::write(method, text, &method.encode(text).unwrap()).bytes
}

fn refusal(file: &[u8]) -> &'static str {
    file::read(file).err().map_or("none", |error| error.code())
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

#[test]
fn a_small_file_that_would_expand_past_the_limit_is_refused() {
    let text = Text::of_bytes(&vec![b'a'; crate::text::MAX_INPUT + 1]);
    let file = file_of(&text, Method::Lz78 { compact: false });
    assert!(file.len() < 20_000 && refusal(&file) == "too-large");
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn words_join_up_again(text in "[a é,\u{301}\0]{0,20}", unit in select(&Unit::ALL)) {
        prop_assert_eq!(Text::of(&text, unit).bytes(), text.as_bytes());
    }

    #[test]
    fn every_file_round_trips((text, method) in methods()) {
        let restored = file::read(&file_of(&text, method)).unwrap();
        prop_assert_eq!((restored.bytes, restored.method.numbers()), (text.bytes(), method.numbers()));
    }

    #[test]
    fn the_tuned_huffman_coder_agrees_with_walking_the_tree(text in texts(), options in huffman_options()) {
        // Doubling counts give codes that are too long to look up.
        let skewed: String = (0..12).map(|power| format!("{power:x} ").repeat(1 << power)).collect();
        let text = Text::of(&(skewed + &String::from_utf8_lossy(&text.bytes())), text.alphabet.unit);
        let tree = huffman::Tree::build(&text.counts(), &text.alphabet, options).rearranged(options.canonical, &text.alphabet);
        let (encoded, mut walked) = (Method::Huffman(options).encode(&text).unwrap(), super::Bits::default());
        text.symbols.iter().for_each(|&symbol| tree.write_code(symbol as usize, &mut walked));
        prop_assert_eq!(&encoded.payload, &walked);
        prop_assert_eq!(Method::Huffman(options).decode(&encoded, text.alphabet.unit, text.len()).unwrap().bytes(), text.bytes());
    }

    #[test]
    fn a_cut_or_changed_file_is_refused_as_such((text, method) in methods(), change in 1..=u8::MAX) {
        let file = file_of(&text, method);
        for place in 0..file.len() {
            prop_assert_eq!(refusal(&file[..place]), if place == 0 { "foreign-file" } else { "truncated-file" });
            let mut changed = file.clone();
            changed[place] ^= change;
            let cause = match place {
                0..4 => "foreign-file",
                4 if changed[4] > 1 => "newer-file",
                _ => "altered-file",
            };
            prop_assert_eq!(refusal(&changed), cause);
        }
        prop_assert_eq!(refusal(&[&file[..], &[0]].concat()), "altered-file");
    }

    #[test]
    fn a_changed_file_with_a_fresh_crc_is_refused_or_consistent((text, method) in methods(), change in 1..=u8::MAX) {
        let file = file_of(&text, method);
        for place in 10..file.len() - 4 {
            let mut body = file[..file.len() - 4].to_vec();
            body[place] ^= change;
            body.extend(crc32fast::hash(&body).to_be_bytes());
            match file::read(&body) {
                Ok(restored) => prop_assert_eq!(restored.bytes.len(), text.bytes().len()),
                Err(error) => prop_assert!(["altered-file", "newer-file", "too-large"].contains(&error.code())),
            }
        }
    }

    #[test]
    fn canonical_codes_keep_their_lengths_and_count_up(text in texts(), options in huffman_options()) {
        let tree = huffman::Tree::build(&text.counts(), &text.alphabet, options);
        let rearranged = tree.rearranged(options.canonical, &text.alphabet);
        prop_assert!((0..tree.leaves()).all(|leaf| tree.code(leaf).len() == rearranged.code(leaf).len()));
        for table in tree.groups.iter().filter_map(|group| Some(huffman::Table::of(&rearranged, group, options.canonical?))) {
            for (first, symbols) in table.first_codes.iter().zip(&table.symbols) {
                let value = |&leaf: &Symbol| rearranged.code(leaf as usize).iter().fold(0, |code, &bit| 2 * code + u128::from(bit));
                prop_assert!(symbols.iter().map(value).eq((*first..).take(symbols.len())));
            }
        }
    }

    #[test]
    fn search_finds_what_a_plain_one_does(typed in "([abc]{1,2}(, | ))+", start: prop::sample::Index, length in 1..4_usize) {
        let (text, order) = (Text::of(&typed, Unit::Spaceless), huffman::Order::LongFirst);
        let tree = huffman::Tree::build(&text.counts(), &text.alphabet, huffman::Options::USUAL).rearranged(Some(order), &text.alphabet);
        let query: Vec<Symbol> = text.symbols[start.index(text.len())..].iter().copied().take(length).collect();
        let pattern: Vec<bool> = query.iter().flat_map(|&symbol| tree.code(symbol as usize)).collect();
        let table = huffman::Table::of(&tree, &tree.groups[0], order);
        let hits = search::find(&huffman::encode(&text, &tree, Some(order)).payload, &table, &pattern);
        let plain = (0..text.len()).filter(|&position| text.symbols[position..].starts_with(&query));
        prop_assert!(hits.iter().filter(|hit| hit.is_on_boundary).map(|hit| hit.code as usize).eq(plain));
    }

    #[test]
    fn the_adaptive_tree_is_always_a_huffman_tree(typed in "[a-f]{0,150}|[ab]{0,9}[a-z]{0,90}") {
        let (text, mut tree) = (Text::of_chars(&typed), adaptive::Tree::default());
        for end in 1..=text.len() {
            tree.update(text.symbols[end - 1], &mut |_, _| {});
            // The escape is one more symbol, of weight 0.
            let seen = Text::of_chars(&format!("{}!", &typed[..end]));
            let weights = [&seen.counts()[..seen.alphabet.len() - 1], &[0]].concat();
            let cost = (0..).zip(&weights).map(|(symbol, weight)| weight * tree.code(tree.leaf_for(symbol)).count() as u64);
            prop_assert_eq!(cost.sum::<u64>(), huffman::Tree::build(&weights, &seen.alphabet, huffman::Options::USUAL).cost());
        }
    }

    #[test]
    fn lzw_takes_the_longest_known_phrase(text in texts()) {
        let mut phrases: Vec<Vec<Symbol>> = (0..text.alphabet.len() as Symbol).map(|symbol| vec![symbol]).collect();
        let mut rest = &text.symbols[..];
        for index in lzw::tokenize(&text) {
            let known = (0..phrases.len()).filter(|&index| rest.starts_with(&phrases[index]));
            prop_assert_eq!(Some(index), known.max_by_key(|&index| phrases[index].len()));
            phrases.push(rest.iter().copied().take(phrases[index].len() + 1).collect());
            rest = &rest[phrases[index].len()..];
        }
        prop_assert!(rest.is_empty());
    }

    #[test]
    fn a_compact_trie_gives_the_same_tokens_with_a_node_for_each_chain(text in texts()) {
        let (tokens, changes) = compact::tokenize(&text.symbols);
        prop_assert_eq!(&tokens, &lz78::tokenize(&text.symbols));
        let parents: Vec<usize> = tokens.iter().filter_map(|token| token.symbol.and(Some(token.index))).collect();
        let starts_chain = |&&parent: &&usize| parent == lz78::ROOT || parents.iter().filter(|&&other| other == parent).count() > 1;
        prop_assert_eq!(changes.iter().map(|&change| change as usize).sum::<usize>(), parents.iter().filter(starts_chain).count());
    }

    #[test]
    fn huffman_comes_within_a_bit_of_the_entropy(text in texts(), options in huffman_options()) {
        let tree = huffman::Tree::build(&text.counts(), &text.alphabet, options);
        prop_assert_eq!(Method::Huffman(options).encode(&text).unwrap().payload.len() as u64, tree.cost());
        let floor = entropy_in_groups(&text.counts(), &text.alphabet.groups()) * text.len() as f64;
        prop_assert!((floor - 1e-9..=floor + text.len() as f64).contains(&(tree.cost() as f64)));
    }

    #[test]
    fn arithmetic_coding_comes_within_two_bits_of_the_entropy(text in texts()) {
        let floor = entropy_in_groups(&text.counts(), &text.alphabet.groups()) * text.len() as f64;
        let bits = Method::Arithmetic.encode(&text).unwrap().payload.len() as f64;
        prop_assert!((floor - 1e-3..=floor + 2.001).contains(&bits));
    }

    #[test]
    fn arithmetic_bits_name_a_number_in_the_textbooks_interval(typed in "[abc]{1,8}") {
        let text = Text::of_chars(&typed);
        let share = |is_counted: &dyn Fn(char) -> bool| typed.chars().filter(|&c| is_counted(c)).count() as f64 / typed.len() as f64;
        let narrow = |(low, width): (f64, f64), own: char| (low + width * share(&|c| c < own), width * share(&|c| c == own));
        let ((low, width), bits) = (typed.chars().fold((0.0, 1.0), narrow), Method::Arithmetic.encode(&text).unwrap().payload);
        let number = bits.reader().number(bits.len()).unwrap() as f64 / 2_f64.powi(bits.len() as i32);
        prop_assert!((low - 1e-8..low + width).contains(&number));
    }

    #[test]
    fn no_tree_is_cheaper_than_huffmans(weights in vec(1..12_u64, 2..7), options in huffman_options()) {
        let alphabet = Text::of_chars(&"fbdace"[..weights.len()]).alphabet;
        prop_assert_eq!(huffman::Tree::build(&weights, &alphabet, options).cost(), cheapest_tree(&weights));
    }

    #[test]
    fn each_join_takes_the_front_of_the_queue(text in texts(), options in huffman_options()) {
        let tree = huffman::Tree::build(&text.counts(), &text.alphabet, options);
        for (group, join) in tree.groups.iter().flat_map(|group| group.joins.clone().map(move |join| (group, join))) {
            let queue = tree.queue_after(group, join);
            let front = if options.zero_first { [queue[0], queue[1]] } else { [queue[1], queue[0]] };
            prop_assert_eq!(tree.branches(tree.leaves() + join), Some(front));
        }
    }

    #[test]
    fn every_lz77_search_agrees_with_brute_force((text, options) in lz77_cases()) {
        let tokenize = |strategy| lz77::tokenize(&text.symbols, options, strategy).unwrap().tokens;
        let [tokens, others @ ..] = [Finding::Tuned, Finding::Linear, Finding::Lists, Finding::Hash].map(tokenize);
        prop_assert!(others.iter().all(|other| *other == tokens));
        let mut cursor = options.primed;
        for token in tokens {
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
    fn lz78_takes_the_longest_known_phrase(text in texts()) {
        let tokens = lz78::tokenize(&text.symbols);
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
