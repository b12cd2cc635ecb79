//! Cut lists as people have them.
