//! The markers accept exactly the valid moves, and the run goes on from each.

use proptest::{collection::vec, prelude::*};

use super::{Asked, Deed, Errand, Move, Standing, exercise};
use crate::{
    lesson::{
        Lesson, Request, Settings,
        question::{Choice, Draft, Question, Verdict},
    },
    message::{Lang, plain_text},
    player::engine::{Engine, Order, Position, Reply},
    scene::{Topic, View},
    share::link,
    testing::seeded,
};

fn open(request: &Request, choices: &[Choice]) -> Box<dyn Lesson> {
    let mut settings = Settings::check(request).unwrap();
    settings.choices = choices.to_vec();
    settings.open().unwrap()
}

fn result(lesson: &dyn Lesson) -> serde_json::Value {
    serde_json::to_value(lesson.outcome()).unwrap()
}

fn questions<'a>(lesson: &'a dyn Lesson, skill: &'a str) -> impl Iterator<Item = Question<'a>> {
    let quiz = lesson.quiz().unwrap();
    (0..quiz.questions()).map(|number| quiz.question(number)).filter(move |question| question.skill == skill)
}

/// `None` if it is not accepted. Every diagnosis is said, to check its arguments.
fn accepts(question: &Question, draft: &Draft) -> Option<Option<Choice>> {
    match (question.mark)(draft) {
        Verdict::Right(choice) => Some(choice),
        Verdict::Wrong(why) | Verdict::Unclear(why) => {
            assert!(Lang::ALL.iter().all(|lang| lang.say(&why).len() > 8));
            None
        }
    }
}

fn strings(letters: &str, longest: usize) -> Vec<String> {
    let mut all = vec![String::new()];
    for _ in 0..longest {
        all = all
            .iter()
            .flat_map(|start| letters.chars().map(move |last| format!("{start}{last}")))
            .chain([String::new()])
            .collect();
    }
    all
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_two_lightest_trees_are_right_and_the_code_stays_optimal(weights in vec(1..5_usize, 3..8), seed: usize, first: bool) {
        let typed: Vec<String> = ('a'..).zip(&weights).map(|(name, weight)| format!("{name}:{weight}")).collect();
        let request = Request::new("huffman").option("weights", typed.join(" ")).option("merged", if first { "first" } else { "last" });
        let (mut choices, mut trees): (Vec<Choice>, Vec<(usize, usize)>) = (Vec::new(), weights.iter().copied().enumerate().collect());
        for join in 0..weights.len() - 2 {
            let lesson = open(&request, &choices);
            let question = questions(&*lesson, "join").nth(join).unwrap();
            let pairs: Vec<_> = trees.iter().flat_map(|&a| trees.iter().map(move |&b| (a, b))).filter(|(a, b)| a != b).collect();
            let least = pairs.iter().map(|(a, b)| a.1 + b.1).min().unwrap();
            let mark = |&(a, b): &((usize, usize), (usize, usize))| accepts(&question, &Draft::of(vec![Topic::Node(a.0), Topic::Node(b.0)]));
            prop_assert!(pairs.iter().all(|pair| mark(pair).is_some() == (pair.0.1 + pair.1.1 == least)));
            let valid: Vec<_> = pairs.into_iter().filter(|(a, b)| a.1 + b.1 == least).collect();
            let (a, b) = valid[seed % valid.len()];
            choices.extend(mark(&(a, b)).unwrap());
            trees.retain(|&tree| tree != a && tree != b);
            trees.push((weights.len() + join, least));
        }
        prop_assert_eq!(&result(&*open(&request, &choices))["payloadBits"], &result(&*open(&request, &[]))["payloadBits"]);
    }

    #[test]
    fn only_a_code_and_only_its_symbols_are_right(text in "[abc]{2,12}") {
        let lesson = open(&Request::new("huffman").text(&text), &[]);
        for (skill, letters) in [("read", "01"), ("decode", "abc")] {
            for question in questions(&*lesson, skill) {
                let right: Vec<_> = strings(letters, 5).into_iter().filter(|typed| accepts(&question, &Draft::typed(typed)).is_some()).collect();
                prop_assert_eq!(&right, std::slice::from_ref(&question.solution.1.typed));
                let source = if skill == "read" { result(&*lesson)["codes"].to_string() } else { text.clone() };
                prop_assert!(source.contains(&right[0]));
            }
        }
    }

    #[test]
    fn every_longest_match_is_right_and_no_other_token(text in "[ab]{2,14}", window in 1..8_usize, lookahead in 1..6_usize, least in 1..3_usize, [triple, overlap]: [bool; 2]) {
        let request = Request::new("lz77").text(&text).option("window", window).option("lookahead", lookahead).option("minmatch", least);
        let request = request.option("tokens", if triple { "triple" } else { "either" }).option("overlap", overlap);
        let (lesson, mut cursor) = (open(&request, &[]), 0);
        let mut asked = questions(&*lesson, "match").peekable();
        let mut literals = 0;
        while cursor < text.len() && asked.peek().is_some() {
            let fits = |distance: usize, length: usize| {
                (1..=window.min(cursor)).contains(&distance) && length <= lookahead && (overlap || length <= distance)
                    && cursor + length + usize::from(triple) <= text.len() && text[cursor - distance..].starts_with(&text[cursor..cursor + length])
            };
            let longest = (1..8).filter(|&length| (1..10).any(|distance| fits(distance, length))).max().filter(|&length| triple || length >= least).unwrap_or(0);
            literals += usize::from(longest == 0);
            let next = text.get(cursor + longest..=cursor + longest).filter(|_| triple || longest == 0);
            if let Some(question) = asked.next_if(|_| longest > 0 || literals <= 2) {
                for (distance, length, symbol) in (0..10).flat_map(|d| (0..8).flat_map(move |l| [None, Some("a"), Some("b")].map(|s| (d, l, s)))) {
                    let is_valid = length == longest && symbol == next && if length == 0 { distance == 0 } else { fits(distance, length) };
                    let typed = format!("({distance},{length}{})", symbol.map(|symbol| format!(",{symbol}")).unwrap_or_default());
                    let verdict = accepts(&question, &Draft::typed(&typed));
                    prop_assert_eq!(verdict.is_some(), is_valid, "{} at {}", typed, cursor);
                    if let Some(Some(choice)) = verdict {
                        let chosen = open(&request, &[choice]);
                        prop_assert_eq!(&result(&*chosen)["tokens"][choice[0]]["distance"], distance);
                        prop_assert_eq!(crate::decompress(chosen.file().unwrap()).unwrap(), text.as_bytes());
                    }
                }
            }
            cursor += longest + next.iter().len();
        }
    }

    #[test]
    fn a_dictionary_takes_one_token_and_one_phrase(text in "[ab]{1,12}", is_lzw: bool) {
        let lesson = open(&Request::new(if is_lzw { "lzw" } else { "lz78" }).text(&text), &[]);
        let token = |index: usize| if is_lzw { vec![index.to_string()] } else { ["a", "b", "–"].map(|symbol| format!("({index},{symbol})")).to_vec() };
        for question in questions(&*lesson, if is_lzw { "entry" } else { "phrase" }) {
            let right = |all: Vec<String>| all.into_iter().filter(|typed| accepts(&question, &Draft::typed(typed)).is_some()).collect::<Vec<_>>();
            prop_assert_eq!(right((0..14).flat_map(token).collect()), [question.solution.1.typed.clone()]);
            let phrases = right(strings("ab", 5));
            prop_assert!(phrases.len() == 1 && text.contains(&phrases[0]));
        }
    }

    #[test]
    fn any_nearest_centre_is_right_and_keeps_its_point(places in vec((0..5_i32, 0..5_i32), 6..9)) {
        let write = |places: &[(i32, i32)]| places.iter().map(|(x, y)| format!("{x},{y}")).collect::<Vec<_>>().join(" ");
        let (centres, points) = places.split_at(2);
        let request = Request::new("kmeans").option("points", write(points)).option("centres", write(centres));
        let lesson = open(&request, &[]);
        for question in questions(&*lesson, "assign").filter(|question| question.step == lesson.phases().start("iterate")) {
            let shown = (question.draw)(&View::STANDARD, &Draft::default()).0.equivalents[0].rows[0].cells[1].clone();
            let point = points.iter().find(|(x, y)| shown == format!("({x}, {y})")).unwrap();
            let squared = |cluster: usize| (point.0 - centres[cluster].0).pow(2) + (point.1 - centres[cluster].1).pow(2);
            for cluster in 0..2 {
                let verdict = accepts(&question, &Draft::of(vec![Topic::Cluster(cluster)]));
                prop_assert_eq!(verdict.is_some(), squared(cluster) <= squared(1 - cluster));
                if let Some(Some(choice @ [_, moved, _])) = verdict {
                    let scene = open(&request, &[choice]).scene(question.step, &View::STANDARD);
                    let dot = scene.stage.marks.iter().find(|mark| mark.key == format!("point:{moved}")).unwrap();
                    // A cluster that this leaves empty may take the point back.
                    let is_rescue = plain_text(&scene.narration).contains("empty");
                    prop_assert!(is_rescue || dot.role == crate::message::Role::Cluster(cluster as u8));
                }
            }
        }
    }
}

fn asked(engine: &mut Engine, request: Option<&Request>, moves: &[Move]) -> Asked {
    let (start, moves) = (request.map(Into::into), Some(moves.to_vec()));
    match engine.answer(Order {
        start,
        position: Position::Step(0),
        view: View::STANDARD,
        export: None,
        moves,
        messages: None,
    }) {
        Reply::Shown(shown) => shown.asked.unwrap(),
        other => panic!("{other:?}"),
    }
}

#[test]
fn hints_end_in_the_answer_and_a_new_engine_replays_to_the_same_score() {
    let request = Request::new("lz77").text("aab");
    let made = |deed, typed: &str| Move { deed, typed: typed.to_owned() };
    let moves = [
        (Deed::Check, "(0,0,a)"),
        (Deed::Next, ""),
        (Deed::Hint, ""),
        (Deed::Hint, ""),
        (Deed::Hint, ""),
        (Deed::Next, ""),
        (Deed::Check, "ab"),
        (Deed::Next, ""),
    ];
    let (moves, mut engine) = (moves.map(|(deed, typed)| made(deed, typed)), Engine::default());
    let stages: Vec<Asked> =
        (0..=moves.len()).map(|count| asked(&mut engine, (count == 0).then_some(&request), &moves[..count])).collect();
    let shows_answer = |asked: &Asked| asked.notes.iter().any(|(note, _)| plain_text(note).contains("(1,1,b)"));
    assert_eq!(stages[2..6].iter().map(shows_answer).collect::<Vec<_>>(), [false, false, false, true]);
    let last = asked(&mut Engine::default(), Some(&request), &moves);
    assert_eq!(last, stages[moves.len()]);
    let score = last.score.unwrap();
    assert_eq!(
        (last.standing, score.right, score.total, score.revisit[0].0.as_str()),
        (Standing::Finished, 2, 3, "match")
    );
}

#[test]
fn every_exercise_holds_its_case() {
    for (seed, difficulty) in (0..30).map(|seed| (seed, seed as usize % 3)) {
        let said = |lesson: &str, words: &str| {
            let lesson = open(&exercise::invent(lesson, seed, difficulty), &[]);
            (0..lesson.phases().steps())
                .any(|step| plain_text(&lesson.scene(step, &View::STANDARD).narration).contains(words))
        };
        let cases = [
            ("huffman", "A tie"),
            ("lz77", "overlap"),
            ("lz78", "ends inside"),
            ("lzw", "not finished"),
            ("kmeans", "A tie"),
        ];
        assert_eq!(cases.into_iter().filter(|(lesson, words)| !said(lesson, words)).collect::<Vec<_>>(), [], "{seed}");
    }
    assert_eq!(exercise::invent("lz77", 1, 0), Request::new("lz77").text("hnhhnhhnhh"));
}

#[test]
fn homework_is_judged_with_its_first_fault_or_its_convention() {
    let cases = [
        ("lesson=huffman&text=aaaabbc", "a 1\nb 01\nc 00", "present options"),
        ("lesson=huffman&text=aaaabbc", "symbol count code\na | 4 | 0\nb | 2 | 10\nc | 1 | 11", "with zero=second"),
        ("lesson=huffman&text=aaaa++1", "a:1, _:01, 1:00", "present options"),
        ("lesson=huffman&text=aaaabbc", "a=0 b=01 c=11", "number 2, b=01. Of this code and 0"),
        (
            "lesson=huffman&text=aaaabbc",
            "a 10\nb 0\nc 11",
            "12 bits, and Huffman’s is 10. The first wrong entry is number 1",
        ),
        ("lesson=huffman&text=aaaabbc", "a 0\nb 10\nc 110", "number 3, c 110. Its last bit"),
        ("lesson=huffman&text=aaaabbc", "a 0\nb 10", "c has no code"),
        ("lesson=lz77&text=abababc", "(0,0,a) (0,0,b) (2,4,c)", "present options"),
        ("lesson=lz77&text=abababc", "<0,0,a><0,0,b><2,2,a><2,1,c>", "with overlap=false"),
        ("lesson=lz77&text=abababc", "a b (2,4) c", "with tokens=either"),
        ("lesson=lz77&text=abababc", "(2,4,c)", "with primed=2"),
        ("lesson=lz77&text=abababc", "(0,0,a) (0,0,b) (1,4,c)", "number 3, (1,4,c). The distance 1 is off by one"),
        ("lesson=lz77&text=abcabd&window=2", "(0,0,a) (0,0,b) (0,0,c) (3,2,x)", "outside the window"),
        ("lesson=lz77&text=abababc", "(0,0,a) (0,0,b)", "ababc is still to encode"),
        ("lesson=lz78&text=ababa", "(0,a) (0,b) (1,b) (1,)", "valid and optimal"),
        ("lesson=lz78&text=ababa", "(0,a) (0,b) (0,a) (2,a)", "decode to the text, but"),
        ("lesson=lzw&text=abab", "1, 2, 3", "with base=1"),
        ("lesson=lzw&text=baba", "0 1 2", "with alphabet=ba"),
        ("lesson=lzw&text=abab", "0 1 0 1", "number 3, 0. a fits, but it is not the longest"),
    ];
    for (link, typed, words) in cases {
        let findings =
            Errand::Check { request: (&link::read(link).request).into(), typed: typed.to_owned() }.run(Lang::En);
        let said = findings.sentences.iter().map(|sentence| plain_text(sentence)).collect::<Vec<_>>().join(" ");
        assert!(said.contains(words), "{typed}: {said}");
    }
}
