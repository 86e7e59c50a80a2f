//! Draws a picture, moves its marks when it changes, and answers the pointer and the keys.

use std::sync::Arc;

use gloo::render::{AnimationFrame, request_animation_frame};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::{action::Action, dom::SizeWatch, keys, marks, panels};
use crate::{
    message::{Lang, plain_text},
    scene::{Editing, Handle, Mark, Picture, Point, Topic, motion::Motion},
};

/// How far an arrow key moves a handle.
const NUDGE: f64 = 12.0;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub picture: Picture,
    pub label: AttrValue,
    pub lang: Lang,
    pub focus: Option<Topic>,
    /// How many milliseconds marks take to move.
    pub duration: f64,
    pub act: Callback<Action>,
    /// The stage reports its size, so that scenes are laid out for it.
    #[prop_or_default]
    pub is_stage: bool,
    #[prop_or_default]
    pub is_inert: bool,
    #[prop_or_default]
    pub editing: Option<Editing>,
    /// What the text box holds, to which a click may add a point.
    #[prop_or_default]
    pub typed: Arc<str>,
}

pub enum Input {
    Frame(f64),
    Hover(PointerEvent),
    Leave,
    Click(MouseEvent),
    Key(KeyboardEvent),
    Grab(usize, PointerEvent),
    Release,
    Nudge(usize, KeyboardEvent),
}

#[derive(Default)]
pub struct Figure {
    node: NodeRef,
    /// The marks as they are now, on their way to the picture's.
    marks: Vec<Mark>,
    motion: Motion,
    started: Option<f64>,
    frame: Option<AnimationFrame>,
    /// The handle that is being dragged, and where it is.
    drag: Option<(usize, Point)>,
    is_over_link: bool,
    size_watch: Option<SizeWatch>,
}

impl Component for Figure {
    type Message = Input;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        Self { marks: context.props().picture.marks.clone(), ..Self::default() }
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let Props { picture, duration, .. } = context.props();
        if picture.marks != old.picture.marks && self.drag.is_none() {
            if *duration == 0.0 || (picture.width, picture.height) != (old.picture.width, old.picture.height) {
                (self.marks, self.frame) = (picture.marks.clone(), None);
                return true;
            }
            (self.motion, self.started) = (Motion::new(&self.marks, &picture.marks), None);
            self.advance(context, if self.motion.is_still() { 1.0 } else { 0.0 });
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, input: Input) -> bool {
        let props = context.props();
        let point_at = |topic| {
            if topic != props.focus {
                props.act.emit(Action::Point(topic));
            }
        };
        let handle =
            |index: usize| props.editing.as_ref().and_then(|editing| Some((editing, editing.handles.get(index)?)));
        match input {
            Input::Frame(now) => {
                let elapsed = now - *self.started.get_or_insert(now - 16.0);
                self.advance(context, elapsed / props.duration.max(1.0));
            }
            Input::Hover(event) => {
                let place = self.place_of(&event, &props.picture);
                if let Some((index, (editing, handle))) = self.drag.and_then(|(index, _)| Some((index, handle(index)?)))
                {
                    let place = editing.confine(handle, place);
                    (self.drag, self.marks, self.frame) =
                        (Some((index, place)), props.picture.with_moved(handle.at, place), None);
                    return true;
                }
                let link = props.picture.mark_at(place).and_then(|mark| mark.link);
                point_at(link.map(|link| link.topic));
                let is_over_link = link.is_some_and(|link| link.jump.is_some());
                return std::mem::replace(&mut self.is_over_link, is_over_link) != is_over_link;
            }
            Input::Leave => point_at(None),
            Input::Click(event) => self
                .click(props, self.place_of(&event, &props.picture))
                .into_iter()
                .for_each(|action| props.act.emit(action)),
            Input::Key(event) => {
                let mut links = props.picture.marks.iter().filter_map(|mark| mark.link);
                keys::walk(&event, &mut links, props.focus).into_iter().for_each(|action| props.act.emit(action));
            }
            Input::Grab(index, event) => {
                drop(event.target_dyn_into::<Element>().map(|target| target.set_pointer_capture(event.pointer_id())));
                self.drag = handle(index).map(|(_, handle)| (index, handle.at));
                props.act.emit(Action::SetPlaying(false));
            }
            Input::Release => {
                let Some((index, place)) = self.drag.take() else { return false };
                match handle(index).filter(|(_, handle)| (handle.at - place).length() > 3.0) {
                    Some((editing, _)) => props.act.emit(moved(editing, index, place)),
                    None => self.marks.clone_from(&props.picture.marks),
                }
            }
            Input::Nudge(index, event) => {
                let directions = [
                    ("ArrowLeft", -1.0, 0.0),
                    ("ArrowRight", 1.0, 0.0),
                    ("ArrowUp", 0.0, -1.0),
                    ("ArrowDown", 0.0, 1.0),
                ];
                let direction = directions.into_iter().find(|(key, ..)| *key == event.key());
                let Some(((editing, handle), (_, dx, dy))) = handle(index).zip(direction) else { return false };
                let far = NUDGE * if event.shift_key() { 5.0 } else { 1.0 };
                props.act.emit(moved(editing, index, editing.confine(handle, handle.at.shifted(dx * far, dy * far))));
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (props, link) = (context.props(), context.link());
        let Picture { width, height, marks: targets, equivalents } = &props.picture;
        let pointed = targets.iter().filter(|mark| mark.link.is_some_and(|link| Some(link.topic) == props.focus));
        let pointed =
            pointed.map(|mark| plain_text(&mark.text)).find(|text| !text.is_empty()).filter(|_| props.is_stage);
        let can_add = props.editing.as_ref().is_some_and(|editing| editing.click_adds_to.is_some());
        let is_walkable = props.is_stage || targets.iter().any(|mark| mark.link.is_some());
        let handles = props.editing.iter().flat_map(|editing| editing.handles.iter().enumerate());
        html! {
            <figure ref={self.node.clone()} aria-label={props.label.clone()} tabindex={is_walkable.then_some("0")} inert={props.is_inert}
                class={classes!(if props.is_stage { "stage" } else { "inset" }, self.is_over_link.then_some("over-link"), can_add.then_some("can-add"))}
                aria-description={is_walkable.then(|| props.lang.word("page.walk"))}
                onpointermove={link.callback(Input::Hover)} onclick={link.callback(Input::Click)} onkeydown={link.callback(Input::Key)}
                onpointerleave={link.batch_callback(|event: PointerEvent| (event.pointer_type() == "mouse").then_some(Input::Leave))}
                onblur={link.callback(|_| Input::Leave)} onpointerup={link.callback(|_| Input::Release)} onpointercancel={link.callback(|_| Input::Release)}>
                <svg viewBox={format!("0 0 {width:.0} {height:.0}")} aria-hidden="true">{for self.marks.iter().map(marks::mark)}</svg>
                <div class="handles">{for handles.map(|(index, handle)| handle_view(context, index, handle))}</div>
                <div class="unseen">
                    <p aria-live="polite">{pointed}</p>
                    {for equivalents.iter().map(panels::equivalent)}
                </div>
            </figure>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        let (props, Some(figure)) = (context.props(), self.node.cast::<Element>()) else { return };
        // A strict content security policy allows styles to be set this way, but not as attributes.
        let buttons = figure.children().item(1).map(|handles| handles.children());
        for (index, handle) in (0..).zip(props.editing.iter().flat_map(|editing| &editing.handles)) {
            let Some(button) = buttons.as_ref().and_then(|buttons| buttons.item(index)?.dyn_into::<HtmlElement>().ok())
            else {
                continue;
            };
            for (side, share) in
                [("left", handle.at.x / props.picture.width), ("top", handle.at.y / props.picture.height)]
            {
                drop(button.style().set_property(side, &format!("{:.2}%", 100.0 * share)));
            }
        }
        if is_first && props.is_stage {
            let act = props.act.clone();
            self.size_watch = SizeWatch::new(figure, move |width, height| act.emit(Action::Resize(width, height)));
        }
    }
}

impl Figure {
    /// Shows the marks at this share of their motion, and asks for another frame until it ends.
    fn advance(&mut self, context: &Context<Self>, time: f64) {
        self.marks = self.motion.at(time);
        let link = context.link().clone();
        self.frame = (time < 1.0).then(|| request_animation_frame(move |now| link.send_message(Input::Frame(now))));
    }

    /// Where in the picture a pointer is.
    fn place_of(&self, event: &MouseEvent, picture: &Picture) -> Point {
        let Some(room) = self.node.cast::<Element>().map(|figure| figure.get_bounding_client_rect()) else {
            return Point::default();
        };
        let (across, down) = (f64::from(event.client_x()) - room.left(), f64::from(event.client_y()) - room.top());
        Point::new(across / room.width() * picture.width, down / room.height() * picture.height)
    }

    fn click(&self, props: &Props, place: Point) -> Option<Action> {
        if let Some(link) = props.picture.mark_at(place).and_then(|mark| mark.link) {
            return Some(Action::Choose(link));
        }
        let added = props.editing.as_ref().and_then(|editing| editing.with_point(&props.typed, place));
        Some(added.map_or(Action::Point(None), |(option, value)| Action::Place { option, value, resume_at: None }))
    }
}

fn moved(editing: &Editing, handle: usize, to: Point) -> Action {
    Action::Place {
        option: editing.handles_set.clone(),
        value: editing.with_handle_at(handle, to),
        resume_at: editing.resume_at.clone(),
    }
}

fn handle_view(context: &Context<Figure>, index: usize, handle: &Handle) -> Html {
    let onkeydown = context.link().batch_callback(move |event: KeyboardEvent| {
        event.key().starts_with("Arrow").then(|| {
            event.prevent_default();
            event.stop_propagation();
            Input::Nudge(index, event)
        })
    });
    html! {
        <button key={handle.key.as_str()} aria-label={handle.name.clone()} {onkeydown} onclick={|event: MouseEvent| event.stop_propagation()}
            onpointerdown={context.link().callback(move |event| Input::Grab(index, event))} />
    }
}
