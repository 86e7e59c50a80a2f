//! A lesson's key steps as one HTML document, laid out for paper.

use crate::{
    lesson::{Lesson, Request, option::TEXT},
    message::{Lang, msg},
    scene::{
        View,
        svg::{self, MONO_FONTS, PROSE_FONTS, escape},
    },
    text::glyph::excerpt,
};

/// Small enough that two steps side by side on a page can be read.
const STAGE: (f64, f64) = (600.0, 400.0);

/// `font_faces` is CSS that embeds the fonts.
pub fn document(lesson: &dyn Lesson, request: &Request, lang: Lang, font_faces: &str) -> String {
    let (name, phases) = (request.get("lesson").unwrap_or_default(), lesson.phases());
    let view = View { width: STAGE.0, height: STAGE.1, lang, ..View::STANDARD };
    let mut steps = lesson.key_steps();
    steps.dedup();
    let (mut figures, mut algorithms) = (String::new(), Vec::new());
    for step in steps {
        let scene = lesson.scene(step, &view);
        let caption = lang.say(&msg!(
            "player.position",
            phase = msg!(format!("phase.{}", phases.locate(step).0)),
            step = step,
            last = phases.steps() - 1
        ));
        figures += &format!(
            "<figure><figcaption>{}</figcaption>{}</figure>\n",
            escape(&caption),
            svg::document(&scene, lang, false, "")
        );
        let lines: String = scene
            .pseudocode
            .lines
            .iter()
            .map(|(depth, line)| format!("{}{}\n", "  ".repeat(*depth), escape(line)))
            .collect();
        algorithms.push(format!("<pre>{lines}</pre>"));
    }
    algorithms.dedup();

    let options = request.options.iter().filter(|(option, _)| !["lesson", TEXT.name].contains(&option.as_str()));
    let input =
        request.get(TEXT.name).or(request.file.as_ref().map(|file| file.name.as_str())).map(|text| excerpt(text, 400));
    let given = input.into_iter().chain(options.map(|(option, value)| format!("{option} = {}", excerpt(value, 400))));
    format!(
        include_str!("handout.html"),
        lang = lang.code(),
        title = escape(lang.word(&format!("{name}.title"))),
        intro = escape(lang.word(&format!("{name}.intro"))),
        given = given.map(|line| format!("<p><code>{}</code></p>", escape(&line))).collect::<String>(),
        algorithms = algorithms.concat(),
        figures = figures,
        font_faces = font_faces,
        prose = PROSE_FONTS,
        mono = MONO_FONTS,
    )
}
