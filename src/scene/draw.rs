//! Turns a mark into SVG elements. The page and the exported picture both show these.

use super::{
    Anchor, Form, Mark, Point, Rect,
    palette::{Colour, outline, soft, strong},
    shapes::{self, number},
};
use crate::message::{Role, Span};

const NONE: Colour = "none";

/// Every attribute that an element may have on the page.
pub const ATTRIBUTES: &[&str] = &[
    "class",
    "opacity",
    "x",
    "y",
    "width",
    "height",
    "rx",
    "cx",
    "cy",
    "r",
    "d",
    "font-size",
    "font-weight",
    "text-anchor",
    "fill-opacity",
    "stroke-width",
    "stroke-dasharray",
    "stroke-linejoin",
];

#[derive(Clone, Debug, PartialEq)]
pub struct Element {
    pub tag: &'static str,
    pub attributes: Vec<(&'static str, String)>,
    pub fill: Colour,
    pub stroke: Colour,
    /// The content of a `text`.
    pub spans: Vec<Span>,
}

impl Element {
    fn new(tag: &'static str) -> Self {
        Self { tag, attributes: Vec::new(), fill: NONE, stroke: NONE, spans: Vec::new() }
    }

    fn set(mut self, name: &'static str, value: impl Into<String>) -> Self {
        debug_assert!(ATTRIBUTES.contains(&name), "the page would leave out {name}");
        self.attributes.push((name, value.into()));
        self
    }

    fn set_number(self, name: &'static str, value: f64) -> Self {
        self.set(name, number(value))
    }

    fn filled(self, fill: Colour) -> Self {
        Self { fill, ..self }
    }

    fn stroked(self, stroke: Colour, width: f64) -> Self {
        Self { stroke, ..self.set_number("stroke-width", width) }
    }

    fn dashed(self, dashed: bool) -> Self {
        if dashed { self.set("stroke-dasharray", "5 4") } else { self }
    }
}

fn rect(bounds: Rect, radius: f64) -> Element {
    let placed = Element::new("rect").set_number("x", bounds.left).set_number("y", bounds.top);
    let sized = placed.set_number("width", bounds.width().max(0.0)).set_number("height", bounds.height().max(0.0));
    sized.set_number("rx", radius.min(bounds.width().min(bounds.height()) / 2.0).max(0.0))
}

fn circle(centre: Point, radius: f64) -> Element {
    Element::new("circle").set_number("cx", centre.x).set_number("cy", centre.y).set_number("r", radius)
}

fn path(data: String) -> Element {
    Element::new("path").set("d", data).set("stroke-linejoin", "round")
}

fn text(mark: &Mark, at: Point, anchor: Anchor, size: f64) -> Element {
    // Half the height of a capital, which not every SVG reader can work out.
    let baseline = at.y + 0.335 * size;
    let element = Element::new("text").set_number("x", at.x).set_number("y", baseline).set_number("font-size", size);
    let anchored = element.set("text-anchor", ["start", "middle", "end"][anchor as usize]);
    Element { spans: mark.text.clone(), ..anchored.set("font-weight", if mark.bold { "700" } else { "400" }) }
}

/// The mark's elements, from back to front. The first is its highlight, if it is lit.
pub fn elements(mark: &Mark) -> (Option<Element>, Vec<Element>) {
    let (points, role, bounds) = (&mark.points, mark.role, mark.bounds());
    let elements = match mark.form {
        Form::Region => {
            let corners = shapes::region(Rect::between(points[0], points[1]), points[2], &points[3..]);
            vec![path(shapes::polygon(&corners)).filled(soft(role)).stroked("paper", 2.0)]
        }
        Form::Band => vec![rect(bounds, 9.0).filled(soft(role)).set("fill-opacity", "0.4").stroked(outline(role), 2.0)],
        Form::Line { dashed, arrow } => {
            let line = path(shapes::polyline(points)).stroked(outline(role), mark.size).dashed(dashed);
            let head = || shapes::arrowhead(points[points.len() - 2], points[points.len() - 1], 6.0 + 2.0 * mark.size);
            [line].into_iter().chain(arrow.then(|| path(head()).filled(outline(role)))).collect()
        }
        Form::Rule { dashed } => vec![path(shapes::polyline(points)).stroked(strong(role), mark.size).dashed(dashed)],
        Form::Arc => {
            let head = (4.5 * mark.size).min(points[2].y - points[1].y);
            let neck = points[2].shifted(0.0, -head);
            vec![
                path(shapes::arch(points[0], points[1], neck)).stroked(strong(role), mark.size),
                path(shapes::arrowhead(neck, points[2], head + 1.0)).filled(strong(role)),
            ]
        }
        Form::Bar { hatched: false } => {
            vec![rect(bounds, 3.0).filled(if role == Role::Quiet { "line" } else { strong(role) })]
        }
        Form::Bar { hatched: true } => {
            vec![rect(bounds, 0.0).filled(soft(role)), path(shapes::hatching(bounds)).stroked(strong(role), 2.0)]
        }
        Form::Glow => {
            vec![circle(points[0], mark.size).filled(soft(role)).set("fill-opacity", "0.7").stroked(outline(role), 1.0)]
        }
        Form::Dot { hollow } => dot(mark, hollow),
        Form::Cell { round, dashed } => {
            let thickness = if matches!(role, Role::Now | Role::Source | Role::Literal) { 2.5 } else { 1.6 };
            let border = if mark.bold && role == Role::Plain && !round { "ink" } else { outline(role) };
            let frame = rect(bounds, if round { f64::MAX } else { 6.0 }).filled(soft(role)).stroked(border, thickness);
            vec![frame.dashed(dashed), text(mark, bounds.centre(), Anchor::Middle, mark.size)]
        }
        Form::Ring => vec![rect(bounds, mark.size).stroked(strong(role), 3.0)],
        Form::Text { anchor, halo } => {
            let backing = halo.then(|| rect(bounds.inset(-2.0, -2.0), 6.0).filled("paper").set("fill-opacity", "0.85"));
            backing.filter(|_| !mark.lit).into_iter().chain([text(mark, points[0], anchor, mark.size)]).collect()
        }
    };
    (mark.lit.then(|| highlight(mark)), elements)
}

fn dot(mark: &Mark, hollow: bool) -> Vec<Element> {
    let centre = mark.points[0];
    let outline = match mark.role {
        Role::Cluster(cluster) => shapes::cluster_shape(cluster, centre, mark.size).map(path),
        _ => None,
    };
    let shape = outline.unwrap_or_else(|| circle(centre, mark.size));
    if !hollow {
        return vec![shape.filled(strong(mark.role)).stroked("paper", 1.0)];
    }
    let frame = shape.filled("paper").stroked(strong(mark.role), if mark.bold { 3.5 } else { 1.5 });
    [frame].into_iter().chain((!mark.text.is_empty()).then(|| text(mark, centre, Anchor::Middle, mark.size))).collect()
}

fn highlight(mark: &Mark) -> Element {
    match mark.form {
        Form::Line { .. } => path(shapes::polyline(&mark.points)).stroked("lit", mark.size + 7.0),
        Form::Dot { .. } | Form::Glow => circle(mark.points[0], 1.4 * mark.size + 5.0).filled("lit"),
        Form::Cell { round: true, .. } => rect(mark.bounds().inset(-5.0, -5.0), f64::MAX).filled("lit"),
        _ => rect(mark.bounds().inset(-4.0, -4.0), 8.0).filled("lit"),
    }
}
