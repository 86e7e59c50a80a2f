//! A lesson's key steps as one HTML document, laid out for paper.

use crate::{
    lesson::{Lesson, Request, option::TEXT},
    message::{Lang, msg},
    scene::{
        Panel, Table, View,
        svg::{self, MONO_FONTS, PROSE_FONTS, escape},
    },
    text::glyph::excerpt,
};

/// Small enough that two steps side by side on a page can be read.
const STAGE: (f64, f64) = (740.0, 380.0);

fn section(table: &Table, lang: Lang) -> String {
    let row = |cells: &[String], tag: &str| {
        format!("<tr>{}</tr>", cells.iter().map(|cell| format!("<{tag}>{}</{tag}>", escape(cell))).collect::<String>())
    };
    let left_out = |rows: usize, key: &'static str| {
        if rows > 0 { format!("<p>{}</p>", lang.say(&msg!(key, rows = rows))) } else { String::new() }
    };
    let (before, after) =
        (left_out(table.left_out[0], "page.rows.before"), left_out(table.left_out[1], "page.rows.after"));
    let class = if table.rows.len() > 12 { "long" } else { "short" };
    let rows: String = table.rows.iter().map(|own| row(&own.cells, "td")).collect();
    format!(
        "<section class=\"{class}\"><h2>{}</h2>{before}<table><thead>{}</thead>{rows}</table>{after}</section>\n",
        escape(&table.title),
        row(&table.columns, "th")
    )
}

/// `font_faces` is CSS that embeds the fonts.
pub fn document(lesson: &dyn Lesson, request: &Request, lang: Lang, font_faces: &str) -> String {
    let (name, phases) = (request.get("lesson").unwrap_or_default(), lesson.phases());
    let view = View { width: STAGE.0, height: STAGE.1, lang, ..View::STANDARD };
    let mut steps = lesson.key_steps();
    steps.dedup();
    let (mut figures, mut algorithms, mut tables) = (String::new(), Vec::new(), Vec::<Table>::new());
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
        // Of each table, the last of the fullest is kept.
        for table in
            scene.panels.iter().filter_map(|panel| if let Panel::Table(table) = panel { Some(table) } else { None })
        {
            match tables.iter_mut().find(|earlier| earlier.title == table.title) {
                Some(earlier) if earlier.rows.len() <= table.rows.len() => *earlier = table.clone(),
                Some(_) => {}
                None => tables.push(table.clone()),
            }
        }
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
        tables = tables.iter().map(|table| section(table, lang)).collect::<String>(),
        font_faces = font_faces,
        prose = PROSE_FONTS,
        mono = MONO_FONTS,
    )
}
