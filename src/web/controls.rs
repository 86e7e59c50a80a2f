//! The player's row: the buttons, the slider with its phases, and the speed.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::{
    action::Action,
    dom::{self, Maybe},
    marks,
    options::Menu,
};
use crate::{
    message::{Lang, msg},
    player::{engine::Shown, track::Track},
};

const SPEEDS: [&str; 5] = ["0.5", "1", "2", "4", "8"];

#[derive(Properties)]
pub struct Props {
    /// `None` while there is no lesson to step through.
    pub shown: Option<Rc<Shown>>,
    pub playing: bool,
    pub speed: f64,
    pub lang: Lang,
    pub presenting: bool,
    pub can_leave: bool,
    pub act: Callback<Action>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        let seen = |props: &Self| {
            (props.shown.as_ref().map(Rc::as_ptr), props.playing, props.speed, props.lang, props.presenting)
        };
        seen(self) == seen(other)
    }
}

#[component]
pub fn Controls(props: &Props) -> Html {
    let Props { shown, lang, act, .. } = props;
    let (step, last) = shown.as_ref().map_or((0, 0), |shown| (shown.step, shown.steps() - 1));
    let is_idle = shown.is_none();
    // A button that is truly disabled would lose the focus, and with it the keys.
    let button = |class: &'static str,
                  label: Option<&'static str>,
                  is_off: bool,
                  action: fn() -> Action,
                  content: Html| {
        let onclick = act.maybe(move |_| (!is_idle).then(action));
        html! { <button {class} aria-label={label} aria-disabled={is_off.then_some("true")} {onclick}>{content}</button> }
    };
    let word = |key| html! { <span>{lang.word(key)}</span> };
    let speeds = SPEEDS.map(|speed| (speed, lang.word(&format!("player.speed.{speed}")))).to_vec();

    let slider = use_node_ref();
    let pointer = use_mut_ref(Pointer::default);
    let track = Rc::new(Track::new(shown.as_ref().map_or(&[], |shown| &shown.phases), &|name| {
        lang.word(&format!("phase.{name}"))
    }));
    let scrub = {
        let (slider, pointer, track) = (slider.clone(), pointer.clone(), track.clone());
        act.maybe(move |event: PointerEvent| {
            let room = slider.cast::<Element>()?.get_bounding_client_rect();
            let place = (f64::from(event.client_x()) - room.left()) / room.width();
            (pointer.borrow_mut().follow(&event) && !is_idle).then(|| Action::Seek(track.step_at(place)))
        })
    };
    let oninput = act.maybe(move |event: InputEvent| {
        dom::value_of(&event).parse().ok().filter(|_| !pointer.borrow().explains(&event)).map(Action::Seek)
    });
    let position = shown.as_ref().map(|shown| {
        lang.say(&msg!("player.position", phase = msg!(format!("phase.{}", shown.phase().0)), step = step, last = last))
    });
    html! {
        <div class="player">
            {button("back", Some(lang.word("player.previous")), step == 0, || Action::Move(-1), html! { <>{marks::icon(marks::BACK)}{word("player.previous.short")}</> })}
            {button("play", None, is_idle, || Action::TogglePlaying, word(if props.playing { "player.pause" } else { "player.play" }))}
            {button("next", Some(lang.word("player.next")), step == last, || Action::Move(1), html! { <>{word("player.next.short")}{marks::icon(marks::FORWARD)}</> })}
            <div class="slider" ref={slider}>
                <input type="range" aria-label={lang.word("player.step")} aria-valuetext={position} disabled={is_idle}
                    min="0" max={last.to_string()} value={step.to_string()} {oninput}
                    onpointerdown={scrub.clone()} onpointermove={scrub.clone()} onpointerup={scrub.clone()} onpointercancel={scrub} />
                {shown.as_ref().map(|shown| track_view(shown, &track, *lang)).unwrap_or_default()}
            </div>
            <span class="count">{format!("{} / {}", lang.whole(step), lang.whole(last))}</span>
            <Menu label={lang.word("player.speed")} choices={speeds} value={props.speed.to_string()}
                choose={act.reform(|speed: &str| Action::SetSpeed(speed.parse::<u8>().map_or(0.5, f64::from)))} />
            if props.presenting {
                <button class="square" aria-label={lang.word("player.full-screen")} onclick={act.reform(|_| Action::Present(true))}>{marks::icon(marks::EXPAND)}</button>
                if props.can_leave {
                    <button class="square" aria-label={lang.word("player.leave")} onclick={act.reform(|_| Action::Present(false))}>{marks::icon(marks::CROSS)}</button>
                }
            }
        </div>
    }
}

/// The range input spaces its steps evenly and the track does not, so a pointer is followed apart from the input.
#[derive(Default)]
struct Pointer {
    is_down: bool,
    released_at: Option<f64>,
}

impl Pointer {
    /// Tells whether the event moves the thumb.
    fn follow(&mut self, event: &PointerEvent) -> bool {
        let was_down = self.is_down;
        match event.type_().as_str() {
            "pointerdown" => self.is_down = true,
            "pointermove" => self.is_down &= event.buttons() != 0,
            _ => *self = Self { is_down: false, released_at: Some(event.time_stamp()) },
        }
        // A finger that comes down may be about to scroll the page, which cancels it.
        match event.type_().as_str() {
            "pointerdown" => event.pointer_type() != "touch",
            "pointerup" => was_down && event.pointer_type() == "touch",
            _ => self.is_down,
        }
    }

    /// Whether the input changed because of the pointer. A tap changes it just after the finger lifts.
    fn explains(&self, event: &InputEvent) -> bool {
        self.is_down || (event.is_trusted() && self.released_at.is_some_and(|time| event.time_stamp() - time < 300.0))
    }
}

fn track_view(shown: &Shown, track: &Track, lang: Lang) -> Html {
    let percent = |share: f64| format!("{:.2}%", 100.0 * share.max(0.0));
    let thumb = track.place(shown.step);
    let phase = |(stretch, (name, _)): (&crate::player::track::Stretch, &(String, usize))| {
        let length = stretch.length - if stretch.start + stretch.length < 0.999 { 0.006 } else { 0.0 };
        let is_current = name == shown.phase().0;
        // On a narrow screen only the current phase is named, at the left end.
        html! {
            <g class={is_current.then_some("current")}>
                <rect class="fill-rule" x={percent(stretch.start)} y="10" width={percent(length)} height="6" rx="3" />
                <rect class="fill-ink" x={percent(stretch.start)} y="10" width={percent(length.min(thumb - stretch.start))} height="6" rx="3" />
                <text class="each" x={percent(stretch.start)} y="90%">{lang.word(&format!("phase.{name}"))}</text>
                if is_current { <text class="alone" y="90%">{lang.word(&format!("phase.{name}"))}</text> }
            </g>
        }
    };
    html! {
        <svg aria-hidden="true" class={(shown.phases.len() > 3).then_some("many")}>
            <>{for track.0.iter().zip(&shown.phases).map(phase)}</>
            <circle class="thumb" cx={percent(thumb)} cy="13" r="8" />
        </svg>
    }
}
