//! Every number that tunes the engine. None changes what is proven, only how soon.
//!
//! Work is counted in the units of [`crate::effort`]. Tolerances of floating point stand beside the sums that
//! they guard.

use crate::effort::MILLISECOND;

/// The engine's parameters.
pub struct Parameters {
    // The driver
    /// Past so many distinct lengths the master is large, and the plan gets more of the time.
    pub many_lengths: u64,
    /// The work of the first and of the longest turn that proof and plan take in alternation.
    pub turn: (u64, u64),
    /// After a turn with no gain, the plan gets one part in so many of the proof's work: with few lengths, and many.
    pub fruitless_shares: (u64, u64),
    /// While a level is open, the next gets one part in so many of its work.
    pub later_share: u64,
    /// The work of one turn of neighbourhood search before a slow first master.
    pub head_start_turn: u64,
    /// The work on the preferences among equal plans: after a proof, and after a stop.
    pub tidying: (u64, u64),
    /// The least and the most work on fewer patterns after a proof. Between them it is a third of the proof's.
    pub fewer_patterns: (u64, u64),
    /// Or this much for each pattern, if that is more.
    pub work_per_pattern: u64,
    /// Where the walk works alone, that is held to this much for each bar that repeats a pattern.
    pub work_per_repeat: u64,
    /// With fewer pieces to a bar there is little choice of patterns, and the walk does better alone.
    pub pieces_for_repeats: i64,
    /// Steps of search for one bar of the minimum bin slack heuristic.
    pub min_slack_steps: i64,
    /// With many lengths it is run again for each of these: a bar is full enough if all like it would waste so many.
    pub spare_bars: [i64; 5],
    /// How much closer other pieces must fit than the longest that do.
    pub closer_fit: i64,
    /// The most lengths that it puts on one bar: each takes a frame of the stack.
    pub min_slack_depth: usize,
    /// Its steps for one bar of a method or a study that rests on the fullest bar.
    pub fullest_steps: i64,

    // Pricing
    /// The most cells in a knapsack table.
    pub table_cells: usize,
    /// Past this many cells in a row, a coarser table and a longer walk are quicker.
    pub table_width: usize,
    /// In one round a length is in only so many new patterns, so that they differ.
    pub appearances: u8,
    /// A round whose walks have to be complete gives up after this much work, and the table's bound stands in.
    pub pricing_work: u64,
    /// Unless a proof needs it, a round also gives up after one part in so many of all the work so far: in
    /// the tree of counts, and in a dive.
    pub pricing_shares: (u64, u64),
    /// The work of one step of a walk.
    pub work_per_step: usize,
    /// Once a round has a column, so many windows of a class are tried.
    pub windows: usize,

    // Mitres
    /// The most states for putting one bar's pieces in the best order: in a job of many rows, and of few.
    pub nesting_states: (usize, usize),
    /// Memory for orders that are known, in pieces.
    pub remembered_pieces: usize,

    // The master
    /// What falling short of a row costs at first, in bars. A low price keeps the duals steady.
    pub first_penalty: f64,
    /// It is raised no further than this.
    pub last_penalty: f64,
    /// After so many rounds of pricing with no gain, a node is branched on as it is.
    pub stalls: u32,
    /// Past so many rows, a node that waits for its child gives up its inverse.
    pub large_master: usize,
    /// With more lengths than this, listing the short patterns would take too long.
    pub seed_lengths: usize,
    /// How many short patterns a large master starts with, for each longest piece.
    pub seeds_for_a_length: usize,

    // The search
    /// Memory for the nodes that wait for their children.
    pub waiting_bytes: usize,
    /// The deepest branch: a worker's stack is 1 MB.
    pub depth: usize,
    /// Memory for the regions that wait, in counts of bars. Past it, regions are searched without splitting.
    pub waiting_counts: usize,
    /// Most trees end within this much work, and need no visit to all regions as one.
    pub before_whole: u64,
    /// A large master is solved in turns of this much work at first, so that plans improve meanwhile.
    pub first_patience: u64,
    /// Patterns are listed if no more can matter. A longer list costs more in every pivot than it saves.
    pub listed_patterns: usize,
    /// How much every dive but the first varies its choices, from 0 to 1.
    pub dive_noise: f64,
    /// How much a dive prefers patterns of few pieces, against those that the master uses most.
    pub dive_thrift: f64,
    /// The work that lets a dive reach its end, in multiples of the rows cubed.
    pub dive_work: u64,
    /// A dive finishes so few pieces by complete search.
    pub dive_last_pieces: u32,
    /// How many patterns may fail in a row before a dive gives its node up.
    pub dive_failures: u32,

    // Improving
    /// With so many lengths or more, bars trade pieces before the first linear program.
    pub exchange_lengths: usize,
    /// The most pieces that take part in trading.
    pub exchange_pieces: usize,
    /// For how many passes trading may go on with more bars than its best.
    pub exchange_detour: u32,
    /// How many of a bar's pieces are on offer.
    pub exchange_offered: usize,
    /// What a trade must gain in the first pass to add a saw setting, as a share of a bar.
    pub exchange_toll: f64,
    /// Before the first linear program, trading ends after so many passes in a row that save no bar.
    pub exchange_failures: u32,
    /// Kinds of stock on offer to a neighbourhood, besides those of the bars taken out.
    pub neighbourhood_bins: usize,
    /// The smallest neighbourhood.
    pub neighbourhood_fewest_bars: f64,
    /// The largest.
    pub neighbourhood_most_bars: f64,
    /// Steps of search for repacking one pair of bars.
    pub gather_steps: i64,

    // Fewer patterns
    /// The work of the first and of the longest turn that the walk and the census take in alternation.
    pub pattern_turn: (u64, u64),
    /// The most patterns that the walk deals out again at once.
    pub dealt_patterns: usize,
    /// How many choices of counts it tries for them.
    pub deals: usize,
    /// The work on each choice.
    pub deal_work: u64,
    /// Each pattern that is taken out is the most akin of up to so many.
    pub rivals: usize,
    /// The most patterns that are listed: for a cover, and for rebuilding.
    pub listed_columns: (usize, usize),
    /// The work on one cover. The number of patterns taken out adapts to it.
    pub cover_work: u64,
    /// After so much fruitless work for each pattern of the plan, the walk rebuilds it.
    pub walk_patience: u64,
    /// The most work on one rebuilding.
    pub rebuild_work: u64,
    /// How many patterns may fail in a row there: of those that finish several lengths, and in rounding.
    pub rebuild_failures: (usize, usize),
    /// A plain solve gives no more work than this for each pair of bars.
    pub work_per_pair: u64,
    /// Past so many patterns, or lengths, a census would settle nothing in any time that a person would wait.
    pub census_size: (usize, usize),
    /// Nor past so many kinds of group.
    pub census_kinds: usize,
    /// How many patterns are tried for each number of repeats.
    pub repeat_candidates: usize,
    /// Steps for ordering the patterns: after the first no other order is begun, and at the second it gives up.
    pub ordering_steps: (usize, usize),
}

/// Their values.
pub const PARAMETERS: Parameters = Parameters {
    many_lengths: 250,
    turn: (10 * MILLISECOND, 300 * MILLISECOND),
    fruitless_shares: (12, 2),
    later_share: 4,
    head_start_turn: 50 * MILLISECOND,
    tidying: (4 * MILLISECOND, 20 * MILLISECOND),
    fewer_patterns: (7 * MILLISECOND, 150 * MILLISECOND),
    work_per_pattern: MILLISECOND,
    work_per_repeat: MILLISECOND / 16,
    pieces_for_repeats: 3,
    min_slack_steps: 1500,
    spare_bars: [1, 2, 4, 8, 16],
    closer_fit: 16,
    min_slack_depth: 1000,
    fullest_steps: 50_000,
    table_cells: 1 << 21,
    table_width: 1 << 14,
    appearances: 4,
    pricing_work: 20 * MILLISECOND,
    pricing_shares: (300, 5000),
    work_per_step: 4,
    windows: 3,
    nesting_states: (64, 1 << 13),
    remembered_pieces: 400_000,
    first_penalty: 4.0,
    last_penalty: 1e5,
    stalls: 100,
    large_master: 250,
    seed_lengths: 1200,
    seeds_for_a_length: 60,
    waiting_bytes: 96 << 20,
    depth: 400,
    waiting_counts: 1_000_000,
    before_whole: 5 * MILLISECOND,
    first_patience: 300 * MILLISECOND,
    listed_patterns: 800,
    dive_noise: 0.3,
    dive_thrift: 20.0,
    dive_work: 32,
    dive_last_pieces: 24,
    dive_failures: 4,
    exchange_lengths: 220,
    exchange_pieces: 200_000,
    exchange_detour: 12,
    exchange_offered: 5,
    exchange_toll: 0.01,
    exchange_failures: 30,
    neighbourhood_bins: 10,
    neighbourhood_fewest_bars: 4.0,
    neighbourhood_most_bars: 60.0,
    gather_steps: 200,
    pattern_turn: (MILLISECOND / 16, 500 * MILLISECOND),
    dealt_patterns: 6,
    deals: 6,
    deal_work: 6000,
    rivals: 20,
    listed_columns: (400, 5000),
    cover_work: MILLISECOND / 4,
    walk_patience: 150_000,
    rebuild_work: 100 * MILLISECOND,
    rebuild_failures: (12, 6),
    work_per_pair: 20_000,
    census_size: (24, 60),
    census_kinds: 2000,
    repeat_candidates: 3,
    ordering_steps: (40_000, 1_000_000),
};
