//! The cheapest way through a row.
//!
//! It goes from right to left, carrying what the rest of the row demands of the attributes. A code
//! that sets an attribute meets that demand, at no cost if its own look leaves the attribute free.

use super::state::State;
use super::ways::Way;

/// A way for one cell, with the best choice for all cells right of it.
struct Step {
    demand: State,
    cost: u32,
    way: usize,
    /// An index into the next column's steps.
    next: usize,
}

/// A cell's way, and the attributes that it must leave behind for the cells after it.
#[derive(Clone, Copy)]
pub struct Choice {
    pub way: Way,
    pub leaves: State,
}

/// The choice for each cell of a row that begins with `start`. `ways` has a list for each column.
pub fn cheapest(ways: &[Vec<Way>], start: State) -> Vec<Choice> {
    let mut columns = vec![vec![Step { demand: State::ANY, cost: 0, way: 0, next: 0 }]];
    for ways in ways.iter().rev() {
        let mut steps: Vec<Step> = Vec::new();
        for (next, rest) in columns[columns.len() - 1].iter().enumerate() {
            for (index, way) in ways.iter().enumerate() {
                let suits_the_rest = rest.demand.and(way.leaves).is_some();
                if suits_the_rest
                    && let Some(demand) = rest.demand.without(way.sets()).and(way.needs)
                {
                    keep_if_useful(
                        &mut steps,
                        Step { demand, cost: rest.cost + way.cost, way: index, next },
                    );
                }
            }
        }
        columns.push(steps);
    }
    columns.reverse();
    let possible = columns[0].iter().filter(|step| step.demand.is_implied_by(start));
    let mut step =
        possible.min_by_key(|step| step.cost).expect("every cell has a way that needs nothing");
    let mut choices = Vec::new();
    for (ways, later) in ways.iter().zip(&columns[1..]) {
        let way = ways[step.way];
        let rest = &later[step.next];
        choices.push(Choice {
            way,
            leaves: rest.demand.and(way.leaves).expect("the search made sure of this"),
        });
        step = rest;
    }
    choices
}

/// A step is useless beside one that demands no more and costs no more.
fn keep_if_useful(steps: &mut Vec<Step>, new: Step) {
    let beats = |a: &Step, b: &Step| a.cost <= b.cost && a.demand.is_implied_by(b.demand);
    if !steps.iter().any(|known| beats(known, &new)) {
        steps.retain(|known| !beats(&new, known));
        steps.push(new);
    }
}
