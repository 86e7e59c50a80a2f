//! How the user can change a lesson's options on the stage itself.

use serde::{Deserialize, Serialize};

use super::{Point, Topic, figure::plot::Plot};
use crate::text::{
    points::{self, Xy},
    weights,
};

/// Choosing the marks of a topic sets an option.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Edit {
    pub topic: Topic,
    pub option: String,
    pub value: String,
}

impl Edit {
    /// In place of an option, it opens another lesson on the same text. The value is then a link to that.
    pub const LESSON: &str = "lesson";
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Editing {
    pub plot: Plot,
    /// The option to which a click adds a point.
    pub click_adds_to: Option<String>,
    /// The marks that can be dragged.
    pub handles: Vec<Handle>,
    /// The option that takes the handles' places.
    pub handles_set: String,
    /// The typed names and weights, if each handle's height is a weight. Otherwise its place is a point.
    pub weights: Vec<(String, String)>,
    /// The phase that shows what comes of a drag, unless it is this step.
    pub resume_at: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Handle {
    /// The key of its mark.
    pub key: String,
    pub at: Point,
    pub name: String,
}

impl Editing {
    /// The option that a click sets, and its new value.
    pub fn with_point(&self, typed: &str, click: Point) -> Option<(String, String)> {
        let option = self.click_adds_to.clone().filter(|_| self.plot.area.contains(click))?;
        let point = points::write(&[self.plot.coordinates(click)], self.plot.decimal_places());
        let separator = if typed.trim().contains('\n') { '\n' } else { ' ' };
        Some((option, format!("{}{separator}{point}", typed.trim_end()).trim_start().to_owned()))
    }

    /// The nearest place to which a handle may go.
    pub fn confine(&self, handle: &Handle, place: Point) -> Point {
        match self.weights.is_empty() {
            true => self.plot.area.inset(8.0, 8.0).clamp(place),
            false => Point::new(handle.at.x, self.plot.area.clamp(place).y),
        }
    }

    /// The value of [`Editing::handles_set`] once one handle is moved.
    pub fn with_handle_at(&self, moved: usize, place: Point) -> String {
        if !self.weights.is_empty() {
            let (mut weights, places) = (self.weights.clone(), self.plot.decimal_places());
            let weight = self.plot.coordinates(place)[1].max(libm::exp10(-(places as f64)));
            weights[moved].1 = points::round(weight, places).to_string();
            return weights::write(&weights);
        }
        let places =
            self.handles.iter().enumerate().map(|(index, handle)| if index == moved { place } else { handle.at });
        points::write(
            &places.map(|place| self.plot.coordinates(place)).collect::<Vec<Xy>>(),
            self.plot.decimal_places() + 1,
        )
    }
}
