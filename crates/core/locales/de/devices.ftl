## Receipts
receipt-button = Rückmeldung
receipt-title = Rückmeldung ans Büro
receipt-about = Sie nennt, was gesägt und was behalten wurde. Öffnen Sie sie auf dem Gerät, das den Plan erstellt hat, um dort das Lager zu buchen. Sie bleibt auch hier, im Verlauf des Lagers.
receipt-open = Diese Rückmeldung in Retalho öffnen
receipt-arrived = Rückmeldung von der Säge
receipt-known = Diese Rückmeldung ist hier schon gebucht. Nichts wurde geändert.
receipt-damaged = Diese Rückmeldung ist beschädigt oder unvollständig. Nichts wurde geändert. Das Gerät an der Säge zeigt sie im Verlauf des Lagers erneut.
receipt-done = OK
receipt-ask = Rückmeldung öffnen
receipt-stranger = Dieses Gerät hatte den Plan zu dieser Rückmeldung nie. Sie gehört auf das Gerät, das ihn erstellt hat. Eine installierte App zählt als eigenes Gerät.
receipt-pass-on = Weitergeben
history-received = Rückmeldung gebucht

## Merging
merge-hint = Dort lässt sie sich mit dem vorhandenen Lager zusammenführen.
merge-choice = Zusammenführen
merge-about = Behält, was hier ist, ergänzt Neues aus der Sicherung und bucht aus, was dort verbraucht wurde. Sie können das rückgängig machen.
replace-choice = Ersetzen
merge-done = Die Sicherung ist zusammengeführt.
backup-no-room = Die Sicherung ist wiederhergestellt, aber für die darin beiseitegelegten unlesbaren Daten fehlte der Speicher. Behalten Sie die Sicherungsdatei.
history-merged = Sicherung zusammengeführt

## Pasting and scanning
open-button = Link einfügen oder scannen
open-about = Ein Plan, eine Rückmeldung, das Etikett eines Reststücks oder ein in Safari kopiertes Lager.
open-field = Hier einfügen
open-foreign = Das ist kein Link von Retalho.
scan-start = Mit der Kamera scannen
scan-stop = Kamera ausschalten
scan-photo = Foto verwenden
scan-denied = Die Kamera wurde verweigert. Erlauben Sie sie in den Browsereinstellungen für diese Seite, verwenden Sie ein Foto oder die Eingabe von Hand.
scan-insecure = Browser geben die Kamera nur für Seiten mit https frei. Verwenden Sie ein Foto oder die Eingabe von Hand.
scan-absent = Keine Kamera ist frei. Verwenden Sie ein Foto oder die Eingabe von Hand.
scan-nothing = Auf dem Foto ist kein QR-Code zu finden. Fotografieren Sie den ganzen Code näher und gerade von vorn.
scan-failed = Das Scannen ist fehlgeschlagen ({ $cause }). Verwenden Sie die Eingabe von Hand.

## iPhone and iPad
apple-before = Auf dem Home-Bildschirm oder im Dock hat Retalho einen eigenen Speicher und beginnt leer. Um Lager und Aufträge mitzunehmen, kopieren Sie sie hier und fügen Sie sie in der App ein.
apple-copy = Lager kopieren
apple-copied = Kopiert. Tippen Sie in der installierten App auf „Link einfügen oder scannen“.
apple-not-copied = Das Kopieren ist fehlgeschlagen. Laden Sie im Lager eine Sicherung herunter und stellen Sie sie in der App wieder her.
apple-empty = Diese App hat einen eigenen Speicher. Haben Sie ein Lager in Safari, tippen Sie dort auf „Lager kopieren“ und fügen Sie es hier ein. Links öffnen sich in Safari: Fügen Sie auch sie hier ein, oder scannen Sie sie.

## This device
device-title = Dieses Gerät
device-saving = Speichern
device-saves = Jede Änderung wird in diesem Browser gespeichert.
device-unsaved = Änderungen werden nicht gespeichert. Laden Sie eine Sicherung herunter, bevor Sie diesen Tab schließen, und lesen Sie die Meldung oben auf der Seite.
device-offline = Offline arbeiten
offline-preparing = Noch nicht bereit. Bleiben Sie einen Moment online.
offline-ready = Bereit: Retalho öffnet sich hier auch ohne Netz.
offline-failed = Retalho ließ sich nicht für die Arbeit ohne Netz ablegen. Prüfen Sie das Netz und ob der Speicher voll oder gesperrt ist, und laden Sie neu.
offline-impossible = Hier nicht möglich: Nötig sind eine https-Adresse und ein nicht privates Fenster. Bleiben Sie im Netz, oder lassen Sie die Seite über https bereitstellen.
device-codes = Nummern
device-next-code = Das nächste Reststück erhält hier { $code }.

## Stocktaking
count-start = Inventur machen
count-title = Inventur
count-about = Scannen Sie jedes gefundene Reststück oder haken Sie es ab, und berichtigen Sie abweichende Längen. Das Lager ändert sich erst beim Abschluss.
count-code = Nummer auf dem Reststück
count-tick = Abhaken
count-found = Gefunden: { $remnant }
count-unknown = „{ $code }“ ist nicht die Nummer eines Reststücks in diesem Lager. Gehört es dazu, fügen Sie es unten hinzu oder öffnen Sie seine Rückmeldung.
count-only-missing = Nur die noch nicht gefundenen ({ $count })
count-finish = Abschließen
count-findings = Ergebnis der Inventur
count-corrected = Abweichende Längen ({ $count })
count-missing = Fehlt ({ $count })
count-measures = { $remnant }: misst { $length }
count-none = Keine.
count-remove = Die fehlenden aus dem Lager ausbuchen
count-go-on = Weiterzählen
count-abandon = Inventur verwerfen
count-abandoned = Die Inventur ist verworfen. Das Lager ist unverändert.
count-done = Die Inventur ist abgeschlossen.
