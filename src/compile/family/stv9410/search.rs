//! The cheapest codes for a row.
//!
//! The search goes from right to left, carrying what the rest of the row demands of the attributes.
//! A code that sets an attribute meets that demand, at no cost if its own look leaves the attribute
//! free.

use super::candidates::Candidate;
use super::state::State;

/// A candidate for one cell, with the best choice for all cells right of it.
struct Step {
    demand: State,
    cost: u32,
    candidate: usize,
    /// An index into the next column's steps.
    next: usize,
}

/// A cell's candidate, and the attributes that it must leave behind for the cells after it.
#[derive(Clone, Copy)]
pub struct Choice {
    pub candidate: Candidate,
    pub leaves: State,
}

/// The choice for each cell of a row that begins with `start`. `candidates` has a list for each
/// column.
pub fn cheapest(candidates: &[Vec<Candidate>], start: State) -> Vec<Choice> {
    let mut columns = vec![vec![Step { demand: State::ANY, cost: 0, candidate: 0, next: 0 }]];
    for candidates in candidates.iter().rev() {
        let mut steps: Vec<Step> = Vec::new();
        for (next, rest) in columns[columns.len() - 1].iter().enumerate() {
            for (index, candidate) in candidates.iter().enumerate() {
                let suits_the_rest = rest.demand.and(candidate.leaves).is_some();
                if suits_the_rest
                    && let Some(demand) = rest.demand.without(candidate.sets()).and(candidate.needs)
                {
                    keep_if_useful(
                        &mut steps,
                        Step { demand, cost: rest.cost + candidate.cost, candidate: index, next },
                    );
                }
            }
        }
        columns.push(steps);
    }
    columns.reverse();
    let possible = columns[0].iter().filter(|step| step.demand.is_implied_by(start));
    let mut step = possible
        .min_by_key(|step| step.cost)
        .expect("every cell has a candidate that needs nothing");
    let mut choices = Vec::new();
    for (candidates, later) in candidates.iter().zip(&columns[1..]) {
        let candidate = candidates[step.candidate];
        let rest = &later[step.next];
        choices.push(Choice {
            candidate,
            leaves: rest.demand.and(candidate.leaves).expect("the search made sure of this"),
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
