//! A cell of a grid for each page.
//!
//! The pages form trees, in which each stands to the right of the nearest page that opens it. A
//! tree that is too deep goes on in a block of its own, and too many pages below each other go on
//! in further columns, so that a menu of any shape gives a map that is roughly square.

use super::ways::Way;

/// Up to this depth, a tree is not wrapped.
const UNWRAPPED_DEPTH: usize = 6;
/// Nor are the pages that one opens, while they take no more than this.
const UNWRAPPED_STACK: Block = Block { columns: 1, rows: 6 };

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct GridCell {
    pub column: usize,
    pub row: usize,
}

pub struct Placement {
    pub cells: Vec<GridCell>,
    /// For each page, the one from which it is reached soonest.
    pub parents: Vec<Option<usize>>,
}

/// The cells that a page takes with all that stands to its right. The page has the first.
#[derive(Clone, Copy)]
struct Block {
    columns: usize,
    rows: usize,
}

impl Block {
    fn transposed(self) -> Self {
        Self { columns: self.rows, rows: self.columns }
    }

    /// A measure of the longer side. A page is usually half as wide again as it is high.
    fn span(self) -> usize {
        (3 * self.columns).max(2 * self.rows)
    }
}

/// Places `count` pages. Trees grow from the `entrances` first, in their order.
pub fn place(count: usize, entrances: &[usize], ways: &[Way]) -> Placement {
    let (order, parents) = spanning_trees(count, entrances, ways);
    let most_depth = count.isqrt().max(UNWRAPPED_DEPTH);
    let mut depths = vec![0; count];
    let mut children = vec![Vec::new(); count];
    let mut tops = Vec::new();
    for &page in &order {
        match parents[page].filter(|&parent| depths[parent] + 1 < most_depth) {
            Some(parent) => {
                depths[page] = depths[parent] + 1;
                children[parent].push(page);
            }
            None => tops.push(page),
        }
    }

    // Until the last step, a page's cell counts from that of its parent.
    let mut cells = vec![GridCell::default(); count];
    let mut blocks = vec![Block { columns: 1, rows: 1 }; count];
    for &page in order.iter().rev() {
        let own: Vec<_> = children[page].iter().map(|&child| blocks[child]).collect();
        let (corners, all) = stack(&own, |all| all.span().max(UNWRAPPED_STACK.span()));
        for (&child, corner) in children[page].iter().zip(corners) {
            cells[child] = GridCell { column: corner.column + 1, ..corner };
        }
        blocks[page] = Block { columns: all.columns + 1, rows: all.rows.max(1) };
    }
    // The trees run from left to right, and wrap downwards.
    let trees: Vec<_> = tops.iter().map(|&top| blocks[top].transposed()).collect();
    let (corners, _) = stack(&trees, |all| all.transposed().span());
    for (&top, corner) in tops.iter().zip(corners) {
        cells[top] = GridCell { column: corner.row, row: corner.column };
    }
    for &page in &order {
        for &child in &children[page] {
            cells[child].column += cells[page].column;
            cells[child].row += cells[page].row;
        }
    }
    Placement { cells, parents }
}

/// The pages, each after its parent, and those parents.
fn spanning_trees(
    count: usize,
    entrances: &[usize],
    ways: &[Way],
) -> (Vec<usize>, Vec<Option<usize>>) {
    let mut targets = vec![Vec::new(); count];
    let mut is_opened = vec![false; count];
    for way in ways.iter().filter(|way| way.from != way.to) {
        targets[way.from].push(way.to);
        is_opened[way.to] = true;
    }
    let unopened = (0..count).filter(|&page| !is_opened[page]);
    let mut order = Vec::with_capacity(count);
    let mut parents = vec![None; count];
    let mut is_listed = vec![false; count];
    // Pages that open each other in a circle come last, when nothing else has led to them.
    for root in entrances.iter().copied().chain(unopened).chain(0..count) {
        let mut next = order.len();
        if !is_listed[root] {
            is_listed[root] = true;
            order.push(root);
        }
        while let Some(&page) = order.get(next) {
            next += 1;
            for &target in &targets[page] {
                if !is_listed[target] {
                    is_listed[target] = true;
                    parents[target] = Some(page);
                    order.push(target);
                }
            }
        }
    }
    (order, parents)
}

/// Puts blocks below each other, in as many stacks side by side as give the least `span`. The result
/// is the corner of each, and the whole.
fn stack(blocks: &[Block], span: impl Fn(Block) -> usize) -> (Vec<GridCell>, Block) {
    let rows: usize = blocks.iter().map(|block| block.rows).sum();
    let tallest = blocks.iter().map(|block| block.rows).max().unwrap_or(0);
    let limits = (1..=2 * rows.isqrt()).map(|stacks| rows.div_ceil(stacks).max(tallest));
    let best = limits.min_by_key(|&most_rows| span(stack_up_to(blocks, most_rows).1));
    stack_up_to(blocks, best.unwrap_or(rows))
}

fn stack_up_to(blocks: &[Block], most_rows: usize) -> (Vec<GridCell>, Block) {
    let mut whole = Block { columns: 0, rows: 0 };
    let mut next = GridCell::default();
    let mut corners = Vec::with_capacity(blocks.len());
    for block in blocks {
        if next.row + block.rows > most_rows {
            next = GridCell { column: whole.columns, row: 0 };
        }
        corners.push(next);
        next.row += block.rows;
        whole.columns = whole.columns.max(next.column + block.columns);
        whole.rows = whole.rows.max(next.row);
    }
    (corners, whole)
}
