//! A job and its plan in a link's fragment.
