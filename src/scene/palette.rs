//! The colours of both themes, for the page and for exported pictures alike.

use crate::message::Role;

/// A name in [`PALETTE`].
pub type Colour = &'static str;

/// Each colour's name, and its value in the light and the dark theme.
pub const PALETTE: [(Colour, &str, &str); 34] = [
    ("page", "#f7f6f2", "#12151c"),
    ("paper", "#ffffff", "#1b202b"),
    ("ink", "#1c2230", "#eef0f5"),
    ("quiet", "#565f73", "#aab2c3"),
    ("line", "#838c9f", "#778197"),
    ("rule", "#d9dce3", "#343c4d"),
    ("done", "#f1f2f5", "#242a37"),
    ("lit", "#ffd84d", "#6b5a10"),
    ("now", "#ad4400", "#ffa866"),
    ("now-soft", "#ffe7d1", "#472a14"),
    ("source", "#0a5fb0", "#82bcff"),
    ("source-soft", "#dcebfb", "#17324f"),
    ("literal", "#067049", "#66d6a6"),
    ("literal-soft", "#d9f3e7", "#14392b"),
    ("model", "#7338ad", "#c9a3f5"),
    ("model-soft", "#efe5fa", "#352550"),
    ("cluster-1", "#7338ad", "#c9a3f5"),
    ("cluster-2", "#00706b", "#5cd6cd"),
    ("cluster-3", "#b81f63", "#ff94c1"),
    ("cluster-4", "#666600", "#d1d158"),
    ("cluster-5", "#3d4a66", "#c2cde6"),
    ("cluster-6", "#2a7315", "#94dd7a"),
    ("cluster-7", "#7d4b3a", "#dcb3a3"),
    ("cluster-8", "#9c1fa3", "#f09cf5"),
    ("cluster-9", "#a81c1c", "#ff9c9c"),
    ("cluster-1-soft", "#f4eefb", "#29243d"),
    ("cluster-2-soft", "#e8f7f5", "#1a3036"),
    ("cluster-3-soft", "#fdeff4", "#342334"),
    ("cluster-4-soft", "#f7f7e3", "#2b2e27"),
    ("cluster-5-soft", "#eef0f6", "#272d3b"),
    ("cluster-6-soft", "#edf8e8", "#212f29"),
    ("cluster-7-soft", "#f8f0ec", "#2f2a2e"),
    ("cluster-8-soft", "#fbedfc", "#31243c"),
    ("cluster-9-soft", "#fdeeee", "#35242c"),
];

const CLUSTER_COLOURS: usize = 9;

fn cluster_colour(cluster: u8, soft: bool) -> Colour {
    let first = PALETTE.len() - CLUSTER_COLOURS * if soft { 1 } else { 2 };
    PALETTE[first + usize::from(cluster) % CLUSTER_COLOURS].0
}

/// The colour of a role's text.
pub fn strong(role: Role) -> Colour {
    match role {
        Role::Plain => "ink",
        Role::Quiet | Role::Done => "quiet",
        Role::Now => "now",
        Role::Source => "source",
        Role::Literal => "literal",
        Role::Model => "model",
        Role::Cluster(cluster) => cluster_colour(cluster, false),
    }
}

/// The colour behind a role's text.
pub fn soft(role: Role) -> Colour {
    match role {
        Role::Plain | Role::Quiet => "paper",
        Role::Done => "done",
        Role::Now => "now-soft",
        Role::Source => "source-soft",
        Role::Literal => "literal-soft",
        Role::Model => "model-soft",
        Role::Cluster(cluster) => cluster_colour(cluster, true),
    }
}

/// The colour of a role's lines.
pub fn outline(role: Role) -> Colour {
    match role {
        Role::Plain => "line",
        Role::Quiet | Role::Done => "rule",
        _ => strong(role),
    }
}

/// A colour's value in one theme.
pub fn value(colour: Colour, dark: bool) -> &'static str {
    let entry = PALETTE.iter().find(|(name, ..)| *name == colour);
    entry.map_or("none", |&(_, on_light, on_dark)| if dark { on_dark } else { on_light })
}

/// CSS for a page: a custom property for each colour, which `--bitwalk-` and its name overrides,
/// and a class that fills with it and one that strokes with it.
pub fn style_sheet() -> String {
    let [light, dark] = [false, true].map(|dark| {
        let property =
            |(name, ..): (Colour, &str, &str)| format!("--{name}:var(--bitwalk-{name},{});", value(name, dark));
        PALETTE.map(property).concat() + if dark { "color-scheme:dark" } else { "color-scheme:light" }
    });
    let classes =
        PALETTE.map(|(name, ..)| format!(".fill-{name}{{fill:var(--{name})}}.stroke-{name}{{stroke:var(--{name})}}"));
    format!(
        ".bitwalk{{{light}}}.bitwalk.dark{{{dark}}}@media(prefers-color-scheme:dark){{.bitwalk.auto{{{dark}}}}}{}",
        classes.concat()
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    /// WCAG's contrast ratio.
    fn contrast(a: Colour, b: Colour, dark: bool) -> f64 {
        let luminance = |colour| {
            let channel = |at| f64::from(u8::from_str_radix(&value(colour, dark)[at..at + 2], 16).unwrap()) / 255.0;
            let linear = |c: f64| if c <= 0.04045 { c / 12.92 } else { ((c + 0.055) / 1.055).powf(2.4) };
            0.2126 * linear(channel(1)) + 0.7152 * linear(channel(3)) + 0.0722 * linear(channel(5)) + 0.05
        };
        (luminance(a) / luminance(b)).max(luminance(b) / luminance(a))
    }

    #[test]
    fn every_role_is_legible_in_both_themes() {
        let named = [Role::Plain, Role::Quiet, Role::Done, Role::Now, Role::Source, Role::Literal, Role::Model];
        for dark in [false, true] {
            for role in named.into_iter().chain((0..10).map(Role::Cluster)) {
                for behind in [soft(role), "paper", "page"] {
                    assert!(contrast(strong(role), behind, dark) >= 4.5, "{role:?} on {behind}, dark: {dark}");
                }
            }
            assert!(contrast("line", "paper", dark) >= 3.0);
            assert!(contrast("ink", "lit", dark) >= 4.5);
        }
    }
}
