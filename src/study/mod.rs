//! What runs the solver many times: comparisons, trade-offs and the order book.
