//! Writes a scene as an SVG document that needs nothing else.

use std::fmt::Write;

use super::{
    Anchor, Mark, Point, Scene,
    draw::{self, Element},
    measure, palette,
    shapes::number,
};
use crate::message::{Lang, plain_text};

pub const PROSE_FONTS: &str = "'Bitwalk Sans','Atkinson Hyperlegible Next',system-ui,sans-serif";
pub const MONO_FONTS: &str = "'Bitwalk Mono','Atkinson Hyperlegible Mono',ui-monospace,Menlo,Consolas,monospace";

const NARRATION_SIZE: f64 = 21.0;
const MARGIN: f64 = 24.0;

/// The text as the content of an element or of a quoted attribute, in XML or HTML.
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\'' | '\n' | '\r' | '\t' => drop(write!(escaped, "&#{};", u32::from(c))),
            // XML has no way to hold these.
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(c),
        }
    }
    escaped
}

/// The stage with the narration under it. `font_faces` is CSS that embeds the fonts, or is empty.
pub fn document(scene: &Scene, lang: Lang, dark: bool, font_faces: &str) -> String {
    let stage = &scene.stage;
    let lines = measure::wrap(&scene.narration, NARRATION_SIZE, stage.width - 2.0 * MARGIN);
    let line_at = |index: usize| Point::new(MARGIN, stage.height + MARGIN + index as f64 * 1.4 * NARRATION_SIZE);
    let (width, height) = (stage.width, (line_at(lines.len()).y - 4.0).round());
    let narration = lines
        .into_iter()
        .enumerate()
        .map(|(index, line)| Mark::text("", line_at(index), Anchor::Start, NARRATION_SIZE, line));

    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         role=\"img\" xml:lang=\"{}\" font-family=\"{PROSE_FONTS}\">\n<title>{}</title>\n",
        lang.code(),
        escape(&plain_text(&scene.narration)),
    );
    if !font_faces.is_empty() {
        svg += &format!("<style>{font_faces}</style>\n");
    }
    svg += &format!("<rect width=\"{width}\" height=\"{height}\" fill=\"{}\"/>\n", palette::value("paper", dark));
    for mark in stage.marks.iter().cloned().chain(narration) {
        draw::elements(&mark).1.iter().for_each(|element| write_element(&mut svg, element, mark.opacity, dark));
    }
    svg + "</svg>\n"
}

fn write_element(svg: &mut String, element: &Element, opacity: f64, dark: bool) {
    *svg += &format!("<{}", element.tag);
    let colours = [("fill", element.fill), ("stroke", element.stroke)]
        .map(|(name, colour)| (name, palette::value(colour, dark).to_owned()));
    let faded = (opacity < 1.0).then(|| ("opacity", number(opacity)));
    for (name, value) in element.attributes.iter().chain(&colours).chain(&faded) {
        *svg += &format!(" {name}=\"{value}\"");
    }
    if element.spans.is_empty() {
        return svg.push_str("/>\n");
    }
    svg.push_str(" xml:space=\"preserve\">");
    for span in &element.spans {
        let font =
            if span.mono { format!(" font-family=\"{MONO_FONTS}\" unicode-bidi=\"isolate\"") } else { String::new() };
        *svg += &format!(
            "<tspan fill=\"{}\"{font}>{}</tspan>",
            palette::value(palette::strong(span.role), dark),
            escape(&span.text)
        );
    }
    *svg += &format!("</{}>\n", element.tag);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_stays_text() {
        assert_eq!(escape("<a b='&\">\n\u{1}"), "&lt;a b=&#39;&amp;&quot;&gt;&#10;\u{fffd}");
    }
}
