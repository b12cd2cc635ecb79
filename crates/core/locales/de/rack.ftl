rack-past-limit = das Restelager würde seine Grenze von 20.000 Reststücken überschreiten
rack-in-row = Zeile { $row }: { $cause }
rack-code-twice = { $code } läge zweimal im Restelager
rack-changed = { $code } wurde inzwischen verbraucht oder geändert
rack-gone = Der Plan, der an die Säge ging, verwendet { $code }, das inzwischen entnommen, geändert oder an einen anderen Auftrag vergeben wurde.
rack-undone-already = Das wurde schon rückgängig gemacht.
rack-cannot-undo = Das lässt sich nicht rückgängig machen: { $cause }. Nehmen Sie zuerst die spätere Änderung zurück
link-cut-short = Dieser Link ist unvollständig. Lassen Sie ihn sich erneut schicken, oder den Plan als Datei.
link-damaged = Dieser Link ist beschädigt. Lassen Sie ihn sich erneut schicken, oder den Plan als Datei.
link-later-version = Dieser Link stammt aus einer neueren Version von Retalho. Aktualisieren Sie die App und öffnen Sie ihn erneut.
link-invalid = Dieser Link lässt sich nicht öffnen: { $cause }.
rack-title = Restelager
rack-count = { $count ->
    [one] 1 Reststück
   *[other] { $count } Reststücke
}
rack-found = { $found } von { $all }
rack-total = { $count ->
    [one] 1 Reststück, { $length }
   *[other] { $count } Reststücke, { $length }
}
rack-empty = Das Restelager ist leer. Reststücke kommen hinzu, wenn Sie einen Plan als gesägt buchen; vorhandene können Sie auch selbst eintragen.
rack-no-match = Kein Reststück passt zur Suche.
rack-not-here = { $code } liegt nicht im Restelager dieses Browsers.
rack-fate = { $code } wurde am { $date } ausgebucht: { $event }.
rack-no-material = Ohne Material
rack-search = Restelager durchsuchen
rack-search-hint = Nummer, Material, Platz oder >1200
rack-sort = Sortieren nach
rack-sort-newest = Neueste
rack-sort-code = Nummer
rack-sort-longest = Längste
rack-sort-shortest = Kürzeste
rack-material = Material
rack-length = Länge ({ $unit })
rack-quantity = Anzahl
rack-place = Lagerplatz
rack-batch = Charge
rack-batch-is = Charge { $batch }
rack-add = Reststück eintragen
rack-paste = Liste einfügen
rack-paste-label = Reststücke, eines je Zeile, aus einer Tabelle oder getippt. Überschriften können Länge, Anzahl, Material, Lagerplatz, Charge und Nummer nennen.
rack-paste-example = Material;Länge;Lagerplatz
rack-add-submit = Hinzufügen
rack-added = { $count ->
    [one] Eingetragen. Schreiben Sie { $first } darauf.
   *[other] { $count } Reststücke eingetragen, { $first } bis { $last }.
}
rack-edit = { $code } bearbeiten
rack-edited = { $code } ist gespeichert.
rack-scrap = { $code } entsorgen
rack-scrapped = { $code } ist entsorgt.
rack-save = Speichern
rack-cancel = Abbrechen
rack-later = Später
rack-show-more = Mehr anzeigen
rack-undone = Rückgängig gemacht.
rack-refused = Es wurde nichts geändert: { $cause }.
rack-use = Reststücke aus dem Lager verwenden
rack-is-empty = Das Restelager ist leer
rack-suits = { $count ->
    [one] 1 passt zu diesem Auftrag
   *[other] { $count } passen zu diesem Auftrag
}
usual-offer = Übliche Stangen für { $material } hinzufügen: { $bars }
usual-offer-unnamed = Übliche Stangen hinzufügen: { $bars }
usual-priced = { $length } zu { $price }
usual-added = Übliche Stangen hinzugefügt.
usual-added-settings = Übliche Stangen hinzugefügt, samt den zuletzt dafür verwendeten Einstellungen.
cut-mark = Als gesägt buchen
cut-confirm = Restelager aktualisieren
cut-marked = Als gesägt gebucht. Das Restelager ist aktuell.
cut-leaving = Abgang aus dem Restelager ({ $count })
cut-joining = Zugang ins Restelager ({ $count })
cut-none-leaving = Nichts: Dieser Plan verwendet nur neue Stangen.
cut-none-joining = Nichts: Kein Rest ist lang genug zum Einlagern.
cut-elsewhere = { $remnant } steht im Auftrag, liegt aber nicht in diesem Restelager
cut-from = aus { $code }
cut-bin = Entsorgen
cut-measure = Schreiben Sie jede Nummer auf ihr Reststück. Weicht ein Maß ab, korrigieren Sie hier die Länge.
cut-partial = Dieser Plan lässt einige Stücke aus. Nur seine Stangen werden gebucht.
cut-done = Dieser Auftrag wurde am { $date } als gesägt gebucht.
cut-write = { $count ->
    [one] Sein Reststück: { $codes }.
   *[other] Seine Reststücke: { $codes }.
}
cut-held = Dieser Plan ging am { $date } an die Säge. Er bleibt, wie er ist, auch wenn sich das Restelager ändert.
cut-places = Im Restelager: { $places }
cut-plan-again = Neu planen
history-title = Verlauf
history-empty = Jede Änderung am Restelager erscheint hier und lässt sich rückgängig machen.
history-added = Eingetragen
history-edited = Bearbeitet
history-scrapped = Entsorgt
history-cut = „{ $name }“ gesägt
history-cut-unnamed = Auftrag gesägt
history-job-deleted = „{ $name }“ gelöscht
history-restored = Sicherung wiederhergestellt
history-undone = Rückgängig gemacht
history-out = Abgang
history-in = Zugang
history-job = Der Auftrag „{ $name }“, { $cut } von { $all } gesägt
history-rest = und { $count } mehr
jobs-title = Aufträge
jobs-empty = Es gibt noch keinen Auftrag. Er erscheint hier, sobald Sie ihn speichern, drucken oder sägen.
jobs-no-match = Kein Auftrag passt zur Suche.
jobs-search = Nach Name, Status oder Termin suchen
jobs-save-title = Diesen Auftrag speichern
jobs-name = Name
jobs-unfit = Der Auftrag lässt sich noch nicht speichern: { $cause }.
jobs-saved = „{ $name }“ gespeichert.
jobs-open = Öffnen
jobs-opened = „{ $name }“ geöffnet.
jobs-duplicate = Duplizieren
jobs-duplicated = Die Kopie ist ein eigener Auftrag, von dem noch nichts gesägt ist.
jobs-delete = Löschen
jobs-deleted = „{ $name }“ gelöscht.
jobs-cut = Gesägt
jobs-held = An der Säge
storage-blocked = Dieser Browser stellt Retalho keine Datenbank bereit. Sie können wie gewohnt arbeiten, doch Ihre Aufträge und vielleicht auch das Restelager bleiben nur, solange dieser Tab offen ist.
storage-full = Der Speicher dieses Browsers ist voll, Ihre letzten Änderungen stehen also nur in diesem Tab. Speichern Sie sie als Datei, schaffen Sie Platz auf diesem Gerät und versuchen Sie es erneut.
storage-damaged = Das Restelager und die Aufträge, die eine frühere Version gespeichert hat, sind beschädigt und nicht lesbar. Sie wurden nicht verändert. Stellen Sie eine Sicherung wieder her, und legen Sie die beschädigten Daten beiseite.
storage-later = Das gespeicherte Restelager und die Aufträge stammen aus einer neueren Version von Retalho. Sie wurden nicht verändert: Aktualisieren Sie die App, um sie zu nutzen.
storage-save-file = Als Datei speichern
storage-retry = Erneut versuchen
storage-reload = Neu laden
storage-download = Herunterladen
storage-set-aside = Beiseitelegen
backup-title = Sicherung
backup-why = Restelager und Aufträge liegen nur in diesem Browser, und ein Browser kann seinen Speicher leeren. Eine Datei enthält alles und bringt es auf ein anderes Gerät.
backup-never = Es gibt noch keine Sicherung.
backup-last = Letzte Sicherung: { $date }.
backup-reminder = Noch in keiner Sicherung: { $remnants } und { $jobs }.
backup-download = Sicherung herunterladen
backup-pick = Aus Datei wiederherstellen
backup-aside = Beiseitegelegtes herunterladen ({ $number })
backup-restore-title = Diese Sicherung wiederherstellen?
backup-made = Sie stammt vom { $date }.
backup-replaces = Restelager, Aufträge und übliche Stangen werden wie in der Sicherung. Das lässt sich rückgängig machen.
backup-same = Kein Reststück und kein Auftrag würde sich ändern.
backup-with-draft = Auch den damals offenen Auftrag „{ $name }“ öffnen
backup-with-unnamed-draft = Auch den damals offenen Auftrag öffnen
backup-restore = Wiederherstellen
backup-restored = Die Sicherung ist wiederhergestellt.
backup-damaged = diese Sicherung ist beschädigt oder unvollständig
backup-later = diese Sicherung stammt aus einer neueren Version von Retalho; aktualisieren Sie zuerst die App
backup-foreign = diese Datei ist keine Retalho-Sicherung
share-button = Weitergeben
share-title = Diesen Plan weitergeben
share-about = Der Link selbst enthält den Auftrag, genau diese Stangen und was schon gesägt ist. Nichts wird hochgeladen.
share-link = Link
share-qr = QR-Code des Links
share-copy = Link kopieren
share-copied = Link kopiert
share-file = Als Datei speichern
share-open = Diesen Plan in Retalho öffnen
share-long = Dieser Link ist für Chat und E-Mail zu lang. Senden Sie die Datei, oder scannen Sie den Code.
share-long-no-qr = Dieser Auftrag ist zu groß für einen QR-Code und sein Link zu lang für Chat und E-Mail. Senden Sie die Datei.
share-too-large = Dieser Auftrag ist zu groß für einen Link. Senden Sie ihn als Datei; beim Öffnen wird er neu geplant.
update-ready = Eine neue Version von Retalho ist bereit. Das Aktualisieren lädt die Seite neu; Ihre Arbeit bleibt erhalten.
update-now = Jetzt aktualisieren

## Worth and reservations
worth-title = Was das Restelager wert ist
worth-about = Ein Reststück ist so viel wert wie das neue Material, das es spart. Retalho lernt das aus den Aufträgen, die Sie als gesägt buchen.
worth-take = { $length } im offenen Auftrag verwenden
worth-of-remnant = Wert { $worth }
worth-not-its-place = den Platz nicht wert
worth-reserved = für { $job }
