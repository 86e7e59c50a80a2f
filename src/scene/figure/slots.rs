//! Chooses which members of a long row to show.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    Shown(usize),
    /// This many are left out here.
    Gap(usize),
}

/// Takes places from `wanted`, most wanted first, while they and the gaps between them fit in `room` slots.
pub fn choose(count: usize, room: usize, wanted: &mut dyn Iterator<Item = usize>) -> Vec<Slot> {
    if count <= room {
        return (0..count).map(Slot::Shown).collect();
    }
    let mut chosen: Vec<usize> = Vec::new();
    let mut used = 0;
    for place in wanted.filter(|&place| place < count) {
        let Err(at) = chosen.binary_search(&place) else { continue };
        let touches_left = at > 0 && chosen[at - 1] + 1 == place;
        let touches_right = chosen.get(at) == Some(&(place + 1));
        let cost = if chosen.is_empty() { 1 } else { 2 - usize::from(touches_left) - usize::from(touches_right) };
        if used + cost <= room {
            chosen.insert(at, place);
            used += cost;
        } else if used == room {
            break;
        }
    }
    let mut slots = Vec::new();
    for (index, &place) in chosen.iter().enumerate() {
        match index.checked_sub(1).map_or(0, |before| place - chosen[before] - 1) {
            0 => {}
            1 => slots.push(Slot::Shown(place - 1)),
            skipped => slots.push(Slot::Gap(skipped)),
        }
        slots.push(Slot::Shown(place));
    }
    slots
}

/// The slots of a row of `count`, with a last gap for all that come after them.
pub fn with_rest(mut slots: Vec<Slot>, count: usize) -> Vec<Slot> {
    if let Some(&Slot::Shown(last)) = slots.last() {
        match count - last - 1 {
            0 => {}
            1 => slots.push(Slot::Shown(last + 1)),
            rest => slots.push(Slot::Gap(rest)),
        }
    }
    slots
}

/// More places than any row has room for.
const FARTHEST: usize = 200;

/// `centre`, and then the places on either side of it, nearest first.
pub fn around(centre: usize) -> impl Iterator<Item = usize> {
    (0..FARTHEST).flat_map(move |away| [centre + away, centre.saturating_sub(away + 1)])
}

/// The places from each start onwards, `length` of them, taken in turn.
pub fn abreast(starts: [usize; 2], length: usize) -> impl Iterator<Item = usize> {
    (0..length.min(FARTHEST)).flat_map(move |along| starts.map(|start| start + along))
}

#[cfg(test)]
mod tests {
    use super::{Slot::*, *};

    #[test]
    fn a_far_source_and_the_cursor_share_the_room() {
        let slots = choose(1000, 6, &mut abreast([900, 10], 2).chain(around(900)));
        assert_eq!(slots, [Shown(10), Shown(11), Gap(887), Shown(899), Shown(900), Shown(901)]);
    }

    #[test]
    fn the_view_stops_at_the_end_and_never_hides_just_one() {
        assert_eq!(choose(9, 3, &mut around(8)), [Shown(6), Shown(7), Shown(8)]);
        assert_eq!(choose(9, 3, &mut [0, 2].into_iter()), [Shown(0), Shown(1), Shown(2)]);
    }
}
