//! Both directions against miniz_oxide, and one small bad file for each rule.

use miniz_oxide::{deflate::compress_to_vec, inflate::decompress_to_vec};
use proptest::{collection::vec, prelude::*, sample::select};

use super::{BlockKind, Token, alphabets, codes, gzip, matching, turned, write};
use crate::{codec::bits::Bits, testing::seeded, text::symbols::Text};

fn read(file: &[u8]) -> Result<Vec<u8>, String> {
    gzip::read(file, &mut |_| {}).map_err(|error| format!("{}: {error}", error.code()))
}

fn deflated(bytes: &[u8], is_lazy: bool, forced: Option<BlockKind>) -> Vec<u8> {
    write::deflate(bytes, &matching::tokenize(&Text::of_bytes(bytes), is_lazy).tokens, forced)
}

fn texts() -> impl Strategy<Value = Vec<u8>> {
    let repeats = vec((vec(any::<u8>(), 1..9), 1..90_usize), 0..6);
    prop_oneof![
        vec(any::<u8>(), 0..300),
        vec(0..4_u8, 0..2000),
        repeats.prop_map(|runs| runs.iter().flat_map(|(run, times)| run.repeat(*times)).collect())
    ]
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn another_reader_opens_what_we_write(bytes in texts(), is_lazy: bool, forced in proptest::option::of(select(&BlockKind::ALL))) {
        let stream = deflated(&bytes, is_lazy, forced);
        prop_assert_eq!(&decompress_to_vec(&stream).unwrap(), &bytes);
        prop_assert_eq!(&read(&gzip::wrap(&bytes, &stream)).unwrap(), &bytes);
        let sizes = write::sizes(&matching::tokenize(&Text::of_bytes(&bytes), is_lazy).tokens, 0);
        prop_assert_eq!(stream.len(), forced.map_or(*sizes.iter().min().unwrap(), |kind| sizes[kind as usize]).div_ceil(8));
    }

    #[test]
    fn we_open_what_another_writes_in_any_number_of_members(members in vec((texts(), 0..10_u8), 1..4), padding in 0..3_usize) {
        let mut file: Vec<u8> = members.iter().flat_map(|(bytes, level)| gzip::wrap(bytes, &compress_to_vec(bytes, *level))).collect();
        file.extend(vec![0; padding]);
        prop_assert_eq!(read(&file).unwrap(), members.into_iter().flat_map(|member| member.0).collect::<Vec<_>>());
    }

    #[test]
    fn a_cut_file_is_said_to_be_and_a_changed_one_gives_nothing_false(bytes in vec(0..6_u8, 0..60), change in 1..=u8::MAX, forced in select(&BlockKind::ALL)) {
        let file = gzip::wrap(&bytes, &deflated(&bytes, true, Some(forced)));
        for place in 2..file.len() {
            prop_assert!(read(&file[..place]).unwrap_err().starts_with("truncated-file"));
            let mut changed = file.clone();
            changed[place] ^= change;
            prop_assert!(read(&changed).map_or(true, |read| read == bytes));
        }
    }
}

#[test]
fn every_length_and_distance_has_the_symbol_of_the_standard() {
    let of = |length, distance| alphabets::parts(Token::Match { length, distance }).collect::<Vec<_>>();
    for (length, distance) in (3..=258).cycle().zip(1..=32_768) {
        let parts = of(length, distance);
        assert_eq!([parts[0].value(), parts[1].value()], [length, distance].map(usize::from));
        assert!(parts.iter().all(|part| part.extra < 1 << part.extra_bits()));
    }
    let symbols = [(10, 4), (11, 5), (257, 24_577), (258, 32_768)]
        .map(|(length, distance)| [0, 1].map(|code| of(length, distance)[code].symbol));
    assert_eq!(symbols, [[264, 3], [265, 4], [284, 29], [285, 29]]);
}

#[test]
fn no_code_is_longer_than_15_bits() {
    let doubling: Vec<u64> = (0..30).map(|power| 1 << power).collect();
    let [_, code] = codes::dynamic(&[doubling.clone(), doubling]);
    assert!(code.lengths.iter().all(|length| (1..=15).contains(length)));
    assert_eq!(code.lengths.iter().map(|length| 1 << (15 - length)).sum::<usize>(), 1 << 15);
}

#[test]
fn lazy_matching_gives_up_a_match_for_a_longer_one() {
    let last = |is_lazy| matching::tokenize(&Text::of_bytes(b"abc_bcdef_abcdef"), is_lazy).tokens.split_off(10);
    assert_eq!(last(true), [Token::Literal(b'a'), Token::Match { length: 5, distance: 7 }]);
    assert_eq!(last(false), [Token::Match { length: 3, distance: 10 }, Token::Match { length: 3, distance: 7 }]);
}

#[test]
fn a_long_text_takes_many_blocks_of_every_kind() {
    let mut random = crate::model::random::Random::new(1);
    let bytes: Vec<u8> =
        (0..200_000).map(|place| (random.fraction() * if place < 70_000 { 256.0 } else { 3.0 }) as u8).collect();
    for forced in [None, Some(BlockKind::Stored)] {
        assert_eq!(decompress_to_vec(&deflated(&bytes, true, forced)).unwrap(), bytes);
    }
}

#[test]
fn optional_fields_are_passed_over_and_the_header_check_is_made() {
    let plain = gzip::wrap(b"hi", &deflated(b"hi", true, None));
    let mut header = [&plain[..10], b"\x02\x00xy", b"a.txt\0", b"note\0"].concat();
    header[3] = 2 | 4 | 8 | 16;
    let file = |check: u32| [&header[..], &check.to_le_bytes()[..2], &plain[10..]].concat();
    assert_eq!(read(&file(crc32fast::hash(&header))).unwrap(), b"hi");
    assert!(read(&file(0)).unwrap_err().contains("header"));
}

#[test]
fn each_broken_rule_is_named() {
    let of_bits = |digits: &str| {
        let mut bits = Bits::default();
        digits.chars().filter(|digit| *digit != ' ').for_each(|digit| bits.push(digit == '1'));
        gzip::wrap(b"", &turned(bits.as_bytes()))
    };
    let empty = of_bits("1 10 0000000");
    let cases = [
        (of_bits("1 11"), "no such kind"),
        (of_bits("1 00 00000 1000000000000000 0000000000000000"), "two lengths"),
        (of_bits("1 10 0000001 00000 0000000"), "before the start"),
        (of_bits("1 10 11000110"), "no code"),
        (of_bits("1 01 00000 00000 0000 100 100 100 100"), "code lengths"),
        (gzip::wrap(b"x", &empty[10..12]), "CRC"),
        ([&empty[..], b"junk"].concat(), "follows"),
        (gzip::wrap(b"", &compress_to_vec(&vec![0; crate::text::MAX_INPUT + 1], 1)), "too-large"),
    ];
    assert_eq!(read(&empty).unwrap(), b"");
    for (file, words) in cases {
        assert!(read(&file).unwrap_err().contains(words), "{words}: {:?}", read(&file));
    }
}
