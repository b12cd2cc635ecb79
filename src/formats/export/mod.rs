//! Plans as people and spreadsheets read them.
