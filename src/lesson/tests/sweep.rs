//! Looks at the steps of every example and of awkward inputs, on stages of every size and in every language.

use std::collections::BTreeSet;

use crate::{
    lesson::{
        LESSONS, Lesson, Request, example,
        phases::spread,
        question::{Draft, Verdict},
    },
    message::{Lang, plain_text},
    scene::{Form, Mark, Panel, Picture, Rect, Scene, View, measure::SMALLEST_FONT, motion::Motion},
    share::link,
};

/// A projector, a phone, a low frame and the smallest stage.
const STAGES: [(f64, f64); 4] = [(980.0, 500.0), (372.0, 430.0), (760.0, 250.0), (300.0, 250.0)];

const VARIANTS: [&str; 16] = [
    "lesson=huffman&symbols=words",
    "lesson=huffman&symbols=words&canonical=long-first",
    "lesson=huffman&canonical=short-first",
    "lesson=lz77&symbols=words&search=hash",
    "lesson=lz77&search=lists&prefer=farthest",
    "lesson=lz77&search=linear&tokens=either",
    "lesson=lz78&trie=compact",
    "lesson=lz78&trie=compact&symbols=spaceless",
    "lesson=lzw&symbols=words&base=1",
    "lesson=adaptive&symbols=spaceless",
    "lesson=markov&order=2&alpha=3&model=full",
    "lesson=markov&symbols=spaceless&model=tree",
    "lesson=markov&symbols=bytes&order=0",
    "lesson=arithmetic&symbols=words",
    "lesson=deflate&blocks=dynamic&lazy=false",
    "lesson=deflate&blocks=stored",
];

/// Words drawn unevenly from a few hundred, in some 150 different characters.
fn long_text() -> String {
    let letters: Vec<char> =
        ('a'..='z').chain('A'..='Z').chain('à'..='ö').chain('α'..='ω').chain('а'..='я').chain('😀'..='😏').collect();
    let mut state = 1_u64;
    let mut skewed = |count: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (((state >> 40) as f64 / f64::from(1 << 24)).powi(4) * count as f64) as usize
    };
    let words: Vec<String> =
        (0..600).map(|index| (0..2 + index % 7).map(|_| letters[skewed(letters.len())]).collect()).collect();
    (1..=9000).map(|index| words[skewed(words.len())].clone() + if index % 6 == 0 { "\n" } else { " " }).collect()
}

/// An empty member with every optional field, and then one from another writer.
fn foreign_gzip() -> Vec<u8> {
    let header = b"\x1f\x8b\x08\x1e\0\0\0\0\0\x03\x02\0xya <name>\0caf\xe9\0";
    let (check, text) = (crc32fast::hash(header).to_le_bytes(), "some text, some more text".repeat(9));
    let second =
        crate::codec::deflate::gzip::wrap(text.as_bytes(), &miniz_oxide::deflate::compress_to_vec(text.as_bytes(), 9));
    [&header[..], &check[..2], b"\0\0\0\xff\xff\x03\0", &[0; 8], &second].concat()
}

fn requests() -> Vec<Request> {
    let mut requests: Vec<Request> =
        LESSONS.iter().flat_map(|kind| example::all(kind)).map(|example| example.request).collect();
    for text in ["x", "aa", "\n\t \u{200b}<&>👩‍👩‍👧‍👦漢字שלום漢字", &"ab".repeat(700), &long_text()]
    {
        let lessons = ["huffman", "lz77", "lz78", "lzw", "adaptive", "entropy", "search", "arithmetic", "deflate"];
        requests.extend(lessons.map(|lesson| Request::new(lesson).text(text)));
        requests.extend(VARIANTS.map(|link| link::read(link).request.text(text)));
    }
    let doubling: Vec<String> = (0..30).map(|power| format!("symbol{power}:{}", 1_u64 << power)).collect();
    let kmeans = || Request::new("kmeans");
    requests.extend([
        Request::new("huffman").option("weights", doubling.join(" ")).option("zero", "second"),
        Request::new("huffman").option("weights", "a:1/3 b:1/7 c:2/9").option("merged", "first"),
        Request::new("lz77").text("abcabcabcabd abd").option("overlap", false).option("prefer", "farthest"),
        Request::new("lz77").text("aaaaaa").option("window", 1).option("lookahead", 1).option("tokens", "either"),
        Request::new("lz77").text("abc").option("primed", 3),
        Request::new("huffman").option("weights", doubling.join(" ")).option("canonical", "long-first"),
        Request::new("entropy").option("weights", doubling.join(" ")).option("code", "0 0"),
        Request::new("entropy").option("code", format!("1 {} 01 0{}", "1".repeat(31), "10".repeat(15))),
        Request::new("search").text(&"far-fetched ".repeat(90)).option("query", "far-fetched ".repeat(30)),
        Request::new("partition")
            .text(&long_text().lines().take(700).collect::<Vec<_>>().join("\n"))
            .option("k", 12)
            .option("elbow", 12),
        Request::new("markov").text(&"aab".repeat(40)).option("order", 12).option("block", 8),
        Request::new("markov")
            .text(&format!("Ó!\n{}", "inconstitucionalissimamente ".repeat(90)))
            .option("stress", "prosodic"),
        Request::new("compare").text("x"),
        Request::new("compare").text(&long_text().lines().take(60).collect::<String>()).option("codec", "wlz77"),
        Request::new("deflate").file("a.gz", &foreign_gzip()),
        Request::new("partition").text("one").option("k", 1),
        Request::new("messages")
            .text(&long_text().lines().take(200).collect::<Vec<_>>().join("\n"))
            .option("models", 40),
        Request::new("messages").text("a\nb"),
        kmeans().text(&long_text()).option("k", 12).option("elbow", 30),
        kmeans().option("space", "full").option("idf", "plain").option("restarts", 3),
        kmeans().text("same words\nsame words\nsame words").option("idf", "plain"),
        kmeans().text("one").option("k", 1),
        kmeans().text("!\n?\nword"),
        kmeans().option("points", "-1e9,3 1e9,-1e9 0.001,0 0.002,0"),
        kmeans().option("points", "4,4 4,4 4,4").option("elbow", 0),
    ]);
    requests
}

/// All steps of a short phase. Of a long one, its first, its last and some between.
fn steps_to_see(lesson: &dyn Lesson) -> BTreeSet<usize> {
    let phases = lesson.phases();
    let of_phase = |&(name, steps): &(&'static str, usize)| {
        let offsets = (0..steps.min(24)).chain(steps.saturating_sub(6)..steps).chain(spread(steps, 24));
        offsets.map(move |offset| phases.start(name) + offset)
    };
    phases.all().iter().flat_map(of_phase).collect()
}

/// Calls `look` with each lesson, and fails with all the faults that it finds.
fn sweep(look: impl Fn(&dyn Lesson, &mut dyn FnMut(String))) {
    let mut faults = Vec::new();
    for request in requests() {
        let lesson = super::open(&request);
        let values = request.options.values().map(|value| value.chars().take(16).collect::<String>());
        let (name, mut found) = (values.collect::<Vec<_>>(), Vec::new());
        look(&*lesson, &mut |fault| found.push(fault));
        faults.extend(found.iter().take(3).map(|fault| format!("{name:?}, 1 of {}: {fault}", found.len())));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn pictures(scene: &Scene) -> impl Iterator<Item = &Picture> {
    let beside = scene
        .panels
        .iter()
        .filter_map(|panel| if let Panel::Picture { picture, .. } = panel { Some(picture) } else { None });
    [&scene.stage].into_iter().chain(beside)
}

fn faults_of(picture: &Picture) -> Vec<String> {
    let mut faults = Vec::new();
    let mut keys = BTreeSet::new();
    let whole = Rect::sized(0.0, 0.0, picture.width, picture.height).inset(-0.5, -0.5);
    for mark in &picture.marks {
        let bounds = mark.bounds();
        let checks = [
            (keys.insert(&mark.key), "is there twice"),
            (mark.points.iter().all(|point| point.x.is_finite() && point.y.is_finite()), "is nowhere"),
            (mark.text.is_empty() || mark.size >= SMALLEST_FONT, "is too small"),
            (
                mark.text.is_empty() || (whole.contains(bounds.at(0.0, 0.0)) && whole.contains(bounds.at(1.0, 1.0))),
                "is clipped",
            ),
        ];
        faults.extend(checks.iter().filter(|(holds, _)| !holds).map(|(_, fault)| format!("{} {fault}", mark.key)));
    }
    // Centres stand where the data puts them, however close.
    let labels: Vec<&Mark> =
        picture.marks.iter().filter(|mark| !mark.text.is_empty() && !matches!(mark.form, Form::Dot { .. })).collect();
    for (index, label) in labels.iter().enumerate() {
        let hit = labels[..index].iter().filter(|other| other.bounds().inset(0.5, 0.5).overlaps(label.bounds()));
        faults.extend(hit.map(|other| format!("{} overlaps {}", label.key, other.key)));
    }
    faults
}

#[test]
fn no_label_overlaps_or_is_clipped() {
    sweep(|lesson, fault| {
        for step in steps_to_see(lesson) {
            for (index, (width, height)) in STAGES.into_iter().enumerate() {
                let view = View { width, height, lang: Lang::ALL[(step + index) % 3], ..View::STANDARD };
                let found = pictures(&lesson.scene(step, &view)).flat_map(faults_of).collect::<Vec<_>>();
                found.into_iter().for_each(|found| fault(format!("step {step} at {width}×{height}: {found}")));
            }
        }
    });
}

fn is_trivial(lesson: &dyn Lesson) -> bool {
    let result = serde_json::to_value(lesson.outcome()).unwrap();
    result["tokens"].as_array().is_some_and(Vec::is_empty)
        || result["labels"].as_array().is_some_and(|all| all.len() == 1)
}

#[test]
fn every_step_moves_and_is_narrated_briefly() {
    sweep(|lesson, fault| {
        let is_trivial = is_trivial(lesson);
        for step in steps_to_see(lesson) {
            let scenes = Lang::ALL.map(|lang| lesson.scene(step, &View { lang, ..View::STANDARD }));
            for scene in &scenes {
                let narration = plain_text(&scene.narration);
                if !(15..=200).contains(&narration.chars().count())
                    || scene.pseudocode.current >= scene.pseudocode.lines.len()
                {
                    fault(format!("step {step} has the line {} and says: {narration}", scene.pseudocode.current));
                }
            }
            // A lesson with no token to decode, or on a single word, has steps with nothing to move.
            let before =
                step.checked_sub(1).filter(|_| !is_trivial).map(|before| lesson.scene(before, &View::STANDARD));
            if before.is_some_and(|before| Motion::new(&before.stage.marks, &scenes[0].stage.marks).is_still()) {
                fault(format!("nothing moves in step {step}: {}", plain_text(&scenes[0].narration)));
            }
        }
    });
}

#[test]
fn whatever_is_pointed_at_lights_up_and_leads_to_a_step() {
    sweep(|lesson, fault| {
        let steps = lesson.phases().steps();
        for step in spread(steps, 12).chain(lesson.key_steps()) {
            let scene = lesson.scene(step, &View::STANDARD);
            let links: Vec<_> =
                pictures(&scene).flat_map(|picture| &picture.marks).filter_map(|mark| mark.link).collect();
            for link in spread(links.len(), 5).map(|index| links[index]) {
                let view = View { focus: Some(link.topic), ..View::STANDARD };
                let is_lit =
                    pictures(&lesson.scene(step, &view)).any(|picture| picture.marks.iter().any(|mark| mark.lit));
                if !is_lit || link.jump.is_some_and(|jump| jump >= steps) {
                    fault(format!("step {step}: {link:?}"));
                }
                // The pointer may still rest on it when the lesson is elsewhere.
                spread(steps, 3).for_each(|elsewhere| drop(lesson.scene(elsewhere, &view)));
            }
        }
    });
}

#[test]
fn every_question_is_legible_takes_its_own_answer_and_leads_nowhere() {
    sweep(|lesson, fault| {
        let Some(quiz) = lesson.quiz() else { return };
        for number in 0..quiz.questions() {
            let question = quiz.question(number);
            let mut fault = |found: String| fault(format!("question {number}, {}: {found}", question.skill));
            if !matches!((question.mark)(&question.solution.1), Verdict::Right(None))
                || question.step >= lesson.phases().steps()
            {
                fault(format!("its own answer, {:?}, is not taken", question.solution.1));
            }
            for (index, (width, height)) in STAGES.into_iter().enumerate() {
                let (lang, mut draft) = (Lang::ALL[(number + index) % 3], Draft::default());
                let stage = (question.draw)(&View { width, height, lang, ..View::STANDARD }, &draft).0;
                faults_of(&stage).into_iter().for_each(|found| fault(format!("at {width}×{height}: {found}")));
                for topic in stage
                    .marks
                    .iter()
                    .filter_map(|mark| Some(mark.link?.topic))
                    .chain(question.buttons.iter().map(|button| button.1))
                {
                    (question.tap)(&mut draft, topic);
                    if let Verdict::Wrong(why) | Verdict::Unclear(why) = (question.mark)(&draft) {
                        lang.say(&why);
                    }
                }
                let words = question.hints.iter().chain([&question.prompt]).map(|message| lang.say(message));
                words.filter(|words| words.len() < 10).for_each(|words| fault(format!("it says only: {words}")));
                lang.word(&format!("skill.{}", question.skill));
            }
        }
    });
}
