//! Keeping the shop safe: the backup file, and what to do when storage fails.

mod card;
mod files;
mod proposal;
mod restoring;
mod trouble;

pub use card::BackupCard;
pub use files::backup_text;
pub use proposal::use_proposal;
pub use restoring::RestoreDialog;
pub use trouble::StorageTroubles;
