## Receipts
receipt-button = Receipt
receipt-title = Take this receipt back
receipt-about = It says what was cut and kept. Open it on the device that made the plan, to update that rack. It stays here too, under Rack, in the history.
receipt-open = Open this receipt in Retalho
receipt-arrived = A receipt from the saw
receipt-known = This rack already has this receipt. Nothing was changed.
receipt-damaged = This receipt is damaged or cut short. Nothing was changed. The saw's device can show it again, under Rack, in the history.
receipt-done = OK
receipt-ask = Open its receipt
receipt-stranger = This device has never had the plan that this receipt is for. The receipt belongs on the one that made that plan. An installed app counts as another device.
receipt-pass-on = Pass it on
history-received = Applied a receipt

## Merging
merge-hint = There it can be merged with that device's own.
merge-choice = Merge
merge-about = Keeps what is here, adds what is new in the backup, and takes off what it shows as used. You can undo this.
replace-choice = Replace
merge-done = The backup is merged.
backup-no-room = The backup is restored, but storage had no room for the unreadable data that it had set aside. Keep the backup file.
history-merged = Merged a backup

## Pasting and scanning
open-button = Paste or scan a link
open-about = A plan, a receipt, a remnant's label, or a rack that was copied in Safari.
open-field = Paste it here
open-foreign = This is not a link of Retalho's.
scan-start = Scan with the camera
scan-stop = Turn the camera off
scan-photo = Use a photo
scan-denied = The camera was refused. Allow it in the browser's settings for this site, use a photo, or type or paste instead.
scan-insecure = Browsers lend the camera only to a site on https. Use a photo, or type or paste instead.
scan-absent = No camera is free. Use a photo, or type or paste instead.
scan-nothing = No QR code was found in that photo. Take it closer and straight on, with the whole code in view.
scan-failed = Scanning failed ({ $cause }). Type or paste instead.

## Apps that Safari installs
apple-before = Added to the Home Screen or the Dock, Retalho has storage of its own and starts empty. To take your rack and jobs along, copy them here, then paste them in the app.
apple-copy = Copy the rack
apple-copied = Copied. In the installed app, press “Paste or scan a link”.
apple-not-copied = It could not be copied. Download a backup under Rack, and restore that file in the app.
apple-empty = This app has storage of its own. If you have a rack in Safari, press “Copy the rack” there, under Rack, and paste it here. Links open in Safari, so paste or scan those too.

## This device
device-title = This device
device-saving = Saving
device-saves = Each change is saved in this browser.
device-unsaved = Changes are not being saved. Download a backup before you close this tab, and see the message at the top of the page.
device-offline = Working offline
offline-preparing = Not ready yet. Stay online for a moment.
offline-ready = Ready: Retalho opens here with no network.
offline-failed = Retalho could not be kept for use offline. Check the network, and that storage is neither full nor blocked, then reload.
offline-impossible = Not possible here: it needs an https address, and a window that is not private. Stay on the network, or have the site served over https.
device-codes = Codes
device-next-code = The next remnant here gets { $code }.

## Stocktaking
count-start = Take stock
count-title = Stocktaking
count-about = Scan or tick each remnant that you find, and correct its length if it measures otherwise. The rack changes only when you finish.
count-code = Code on the remnant
count-tick = Tick
count-found = Found: { $remnant }
count-unknown = “{ $code }” is not the code of a remnant on this rack. If it should be, add it below, or open the receipt that it came with.
count-only-missing = Only those not found yet ({ $count })
count-finish = Finish
count-findings = What the count found
count-corrected = Other lengths ({ $count })
count-missing = Missing ({ $count })
count-measures = { $remnant }: measures { $length }
count-none = None.
count-remove = Take the missing ones off the rack
count-go-on = Go on counting
count-abandon = Discard the count
count-abandoned = The count is discarded. The rack is as it was.
count-done = The stocktaking is finished.
