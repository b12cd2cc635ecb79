//! The paper's Models 1 and 2, on microlp.
