//! The rack, with its worth, its history, the backup and the state of this device under it.

use yew::prelude::*;

use crate::features::backup::BackupCard;
use crate::features::devices::DeviceCard;
use crate::features::rack::{HistoryCard, RackList, WorthCard};
use crate::features::stocktaking::stocktaking;
use crate::services::use_app;

/// The view `#rack`.
#[component]
pub fn RackPage() -> Html {
    let [take_stock, stocktaking] = stocktaking(&use_app());
    html! {
        <div class="view">
            { stocktaking }
            <RackList actions={take_stock} />
            <WorthCard />
            <div class="rack-records"><HistoryCard /><div class="stack"><BackupCard /><DeviceCard /></div></div>
        </div>
    }
}
