//! RAG R2: residual greedy rounding of the pattern LP.
