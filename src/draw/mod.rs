//! A bar's geometry and SVG, shared by page, print and command line.
