//! Remnants, and what cutting a plan does to them. No I/O.
