//! What the browser stores, and the backup file.
