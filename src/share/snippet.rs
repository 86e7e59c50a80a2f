//! The HTML that embeds a lesson in another page.

use crate::scene::svg::escape;

pub fn frame(address: &str, title: &str) -> String {
    let (address, title) = (escape(address), escape(title));
    format!(r#"<iframe src="{address}" title="{title}" width="100%" height="620" sandbox="allow-scripts"></iframe>"#)
}

pub fn element(script: &str, options: &[(&str, String)]) -> String {
    let attributes: String = options.iter().map(|(name, value)| format!(r#" {name}="{}""#, escape(value))).collect();
    format!("<script src=\"{}\"></script>\n<bitwalk-lesson{attributes}></bitwalk-lesson>", escape(script))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_cannot_leave_its_attribute() {
        assert_eq!(
            element("bitwalk.js", &[("text", "\"><b>\n&".to_owned())]),
            "<script src=\"bitwalk.js\"></script>\n<bitwalk-lesson text=\"&quot;&gt;&lt;b&gt;&#10;&amp;\"></bitwalk-lesson>"
        );
    }
}
