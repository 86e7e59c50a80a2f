//! The documents are clustered, and then travel into their groups under each split.

use super::{KIND, Partition};
use crate::{
    experiment::partition::{SPLITS, Split},
    lesson::{intro, phases::spread},
    message::{Message, Role, msg},
    scene::{Canvas, Entry, Form, Mark, Panel, Pseudocode, Rect, Row, Scene, Table, Topic, View},
};

/// The most documents that get a dot, and the most groups that are drawn.
const DOTS: usize = 400;
const GROUPS: usize = 8;

/// The clusters come first, since the documents travel into them from the plane.
const SHOWN: [Split; 4] = [Split::Clusters, Split::Shuffled, Split::Random, Split::Whole];

impl Partition {
    pub(super) fn finish(&self, canvas: Canvas, narration: &Message, line: usize, table: Table) -> Scene {
        let pseudocode = Pseudocode::new(canvas.lang, "partition.code", line);
        Scene::new(canvas, narration, pseudocode, vec![Panel::Table(table)])
    }

    pub(super) fn cluster(&self, offset: usize, view: &View) -> Scene {
        let (mut canvas, many) = (Canvas::new(view), msg!("kmeans.documents", count = self.labels.len()));
        let narration = match offset {
            0 => {
                let area = canvas.area();
                intro::draw(&mut canvas, area, KIND.name);
                msg!("partition.opening", many = many, bytes = self.original).then(msg!("begin"))
            }
            _ => {
                self.clustering.draw_summary(&mut canvas, offset == 2);
                let clustered =
                    msg!("partition.clustered", k = self.clustering.k()).and(self.clustering.say_agreement());
                if offset == 1 { msg!("partition.points") } else { clustered }
            }
        };
        let table = self.clustering.summary_table(view, offset == 2);
        self.finish(canvas, &narration, 0, table)
    }

    pub(super) fn split(&self, nth: usize, view: &View) -> Scene {
        let split = SHOWN[nth] as usize;
        let (grouping, name, mut canvas) = (&self.groupings[split], SPLITS[split].1, Canvas::new(view));
        let mut area = canvas.area();
        let (key, lang) = (format!("partition.split.{name}"), view.lang);
        canvas.caption("split", area.take_top(24.0), lang.word(&key));

        // The same documents have dots under every split, and each keeps its cluster's colour.
        let mut has_dot = vec![false; self.labels.len()];
        spread(self.labels.len(), DOTS).for_each(|document| has_dot[document] = true);
        let dotted: Vec<Vec<usize>> = grouping
            .groups
            .iter()
            .take(GROUPS)
            .map(|group| group.iter().copied().filter(|&document| has_dot[document]).collect())
            .collect();
        let (names, gap) = (canvas.sized(22.0, 30.0), canvas.sized(5.0, 12.0));
        let across = |pitch: f64| (((area.width() - names - 12.0) / pitch) as usize).max(1);
        let height =
            |pitch: f64, group: &Vec<usize>| (group.len().div_ceil(across(pitch)) as f64 * pitch).max(15.0) + 6.0;
        let total = |pitch: f64| dotted.iter().map(|group| height(pitch, group) + gap).sum::<f64>();
        let pitch = (3..=38).rev().map(f64::from).find(|&pitch| total(pitch) <= area.height()).unwrap_or(3.0);

        let mut block = Rect::around(area.centre(), area.width(), total(pitch).min(area.height()));
        for (number, group) in dotted.iter().enumerate() {
            let mut room = block.take_top(height(pitch, group));
            block.take_top(gap);
            canvas.caption(&format!("group-name:{number}"), room.take_left(names), &(number + 1).to_string());
            canvas.add(
                Mark::boxed(format!("group:{number}"), Form::Band, room, Role::Plain)
                    .entering(Entry::Grow(room.at(0.0, 0.5))),
            );
            for (place, &document) in group.iter().enumerate() {
                let at = room.at(0.0, 0.0).shifted(
                    6.0 + ((place % across(pitch)) as f64 + 0.5) * pitch,
                    3.0 + ((place / across(pitch)) as f64 + 0.5) * pitch,
                );
                let dot = Mark::new(
                    format!("point:{document}"),
                    Form::Dot { hollow: false },
                    vec![at],
                    0.31 * pitch,
                    Role::Cluster(self.labels[document] as u8),
                );
                canvas.add(dot.linked(Topic::Document(document).link()));
            }
        }

        let groups = Table::headed(lang, "partition.table.groups").filled(view, grouping.groups.len(), 0, &|number| {
            let first: Vec<String> =
                grouping.groups[number].iter().take(3).map(|document| (document + 1).to_string()).collect();
            Row::new(
                vec![(number + 1).to_string(), first.join(" ") + " …", lang.whole(grouping.groups[number].len())],
                Role::Plain,
                None,
            )
        });
        canvas.describe(groups.clone());
        let narration = msg!(format!("partition.say.{name}"), bits = grouping.order.len());
        self.finish(canvas, &narration, 1, self.clustering.pointed_table(view).unwrap_or(groups))
    }
}
