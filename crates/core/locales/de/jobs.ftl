## Where the job on screen stands
cut-so-far = Gesägt: { $count } von { $all } Stück.
cut-rest-only = Dieser Plan gilt für die übrigen.
cut-together = Es ist ein gemeinsamer Plan für { $names }.
cut-outdated = Der Plan, der an die Säge ging, gilt nicht mehr.
cut-outdated-revised = Der Auftrag wurde geändert, seit sein Plan an die Säge ging.
cut-outdated-owed = Der Plan, der an die Säge ging, liefert nicht mehr die Stücke, die noch zu sägen sind.
cut-send-again = Drucken Sie stattdessen diesen Plan, oder geben Sie ihn weiter.
cut-repeat = Als neuen Auftrag wiederholen
cut-as-another = Das ist ein anderer Auftrag
cut-another-job = Dies wird als neuer Auftrag geplant. „{ $name }“ bleibt unverändert unter „Aufträge“.
cut-another-job-unnamed = Dies wird als neuer Auftrag geplant. Der vorige bleibt unverändert unter „Aufträge“.
cut-as-revision = Nein, das ist seine neue Liste
cut-withdrawn = Der Plan ist von der Säge zurückgeholt, und seine Reststücke sind frei.
page-planned-elsewhere = Auf einem anderen Gerät geplant
revision-title = Seit der Übergabe an die Säge
revision-added = Neu
revision-changed = Geändert
revision-removed = Entfernt
revision-in-vain = Umsonst gesägt
history-job-revised = „{ $name }“ geändert

## The Jobs view
jobs-count = { $count ->
    [one] 1 Auftrag
   *[other] { $count } Aufträge
}
jobs-state-open = Nicht begonnen
jobs-partly-cut = Teilweise gesägt
jobs-late = Überfällig
jobs-due = Termin
jobs-withdraw = Von der Säge zurückholen
jobs-tick-hint = Haken Sie mehrere Aufträge an, um sie nach einem Plan zu sägen.
jobs-release-ticked = Diese { $count } Aufträge planen
jobs-release-title = Ein Plan für diese Aufträge
jobs-together = Zusammen
jobs-together-about = Ihre Stücke teilen sich die Stangen, auf einer Sägeliste. So kaufen Sie am wenigsten.
jobs-in-turn = Nacheinander
jobs-in-turn-about = Jeder hat seine eigene Sägeliste und lässt die Reststücke übrig, die die späteren brauchen.
jobs-release = An die Säge geben
jobs-released = { $count } Aufträge sind an die Säge gegangen. Öffnen Sie einen, um ihn zu drucken oder zu sägen.
jobs-cut-meanwhile = Stücke dieses Auftrags wurden soeben anderswo gesägt

## At the saw
saw-ask-earlier = Stück { $number } kommt davor und ist nicht abgehakt. Wurde es gesägt?
saw-was-cut = Ja, gesägt
saw-was-not-cut = Nicht gesägt
saw-awaited = Dieses Reststück fällt bei „{ $name }“ an, doch so weit ist der Auftrag noch nicht.
saw-begun-bar = Das ist der Rest einer angebrochenen Stange.
saw-owed = { $count ->
    [one] 1 Stück fehlt noch
   *[other] { $count } Stücke fehlen noch
}
saw-owed-hint = Dieser Plan hat keine Stange für das, was noch fehlt. Ergänzen Sie den Vorrat des Auftrags, dann wird nur das Fehlende geplant.
saw-measure = Reststücke prüfen
saw-done = Fertig
saw-plan-replaced = dieser Plan wurde soeben geändert oder zurückgeholt
rack-begun = angebrochene Stange
rack-begun-shelved = { $count ->
    [one] Der Rest der angebrochenen Stange liegt im Restelager. Schreiben Sie { $codes } darauf.
   *[other] Die Reste der angebrochenen Stangen liegen im Restelager. Schreiben Sie diese Nummern darauf: { $codes }.
}
rack-write-codes = { $count ->
    [one] Schreiben Sie { $codes } auf dieses Reststück.
   *[other] Schreiben Sie diese Nummern auf die Reststücke: { $codes }.
}
rack-longer-than-its-bar = { $code } kann nicht länger sein als die Stange, aus der es gesägt wurde

## What two devices did, each unaware of the other
conflict-count = { $count ->
    [one] 1 Punkt braucht Ihre Entscheidung
   *[other] { $count } Punkte brauchen Ihre Entscheidung
}
conflict-coming = { $count ->
    [one] Sie widerspricht diesem Gerät in 1 Punkt. Nichts wird verworfen, und Sie werden um eine Entscheidung gebeten.
   *[other] Sie widerspricht diesem Gerät in { $count } Punkten. Nichts wird verworfen, und Sie werden um eine Entscheidung gebeten.
}
conflict-show = Anzeigen
conflict-settled = Das ist geklärt.
conflict-cut-twice = Zwei Aufträge melden, { $remnant } gesägt zu haben.
conflict-both-cut = Beide gesägt: einer aus anderer Stange
conflict-not-cut = „{ $name }“ hat es nicht gesägt: Die Stücke fehlen noch
conflict-reserved-twice = Zwei Pläne rechnen mit { $remnant }. Der frühere hat Vorrang.
conflict-withdraw = „{ $name }“ von der Säge zurückholen
conflict-booked-twice = Stücke von „{ $name }“ wurden auf zwei Geräten als gesägt gebucht. Sie zählen einmal.
conflict-cut-once = Einmal gesägt
conflict-really-twice = Zweimal gesägt: weitere Reststücke eintragen
conflict-revised-twice = „{ $name }“ wurde an zwei Stellen geändert. Bis Sie wählen, gilt die spätere Liste.
conflict-keep-list = { $count ->
    [one] „{ $name }“ vom { $date } mit 1 Stück behalten
   *[other] „{ $name }“ vom { $date } mit { $count } Stück behalten
}
conflict-code-twice = Mehr als ein Reststück trägt die Nummer { $code }.
conflict-no-code = { $remnant } ist der Rest einer angebrochenen Stange und hat keine Nummer.
conflict-new-code = Neue Nummer für { $remnant }

## Links, receipts, backups and storage
share-with-prices = Preise und die anderen zum Auftrag passenden Reststücke mitgeben
receipt-applied = Die Rückmeldung ist gebucht. Das Restelager ist aktuell.
receipt-keep = Hier behalten
backup-reading = Die Sicherung wird gelesen
backup-comparing = Die Änderungen werden ermittelt
backup-writing = Die Sicherung wird geschrieben
backup-past-limit = diese Datei überschreitet die Grenze von 400 MB für eine Sicherung
backup-was-it-saved = Wurde die Sicherungsdatei gespeichert? Der Browser teilt das Retalho nicht mit.
backup-yes = Ja, gespeichert
backup-no = Nein
storage-opening = Restelager und Aufträge werden geöffnet
storage-log-lost = Der Browser hat die gespeicherten Aufträge und den Verlauf verloren. Das Restelager wurde aus seiner Zweitkopie wiederhergestellt. Führen Sie Ihre letzte Sicherung damit zusammen, um das Übrige zurückzuholen.
storage-log-damaged = Ein Teil der gespeicherten Daten ist beschädigt und wurde nicht verändert. Führen Sie Ihre letzte Sicherung mit diesem Stand zusammen, um die Lücke zu füllen.
storage-rack-not-copied = Ihre Änderungen sind gespeichert, doch dieser Browser hat keinen Platz für die Zweitkopie des Restelagers. Laden Sie unter „Reste“ eine Sicherung herunter.
storage-later-changes = Einige Änderungen stammen aus einer neueren Version von Retalho. Sie bleiben erhalten, werden aber nicht angezeigt: Aktualisieren Sie die App.
device-keeping = Aufbewahrung
device-promised = Dieser Browser hat zugesagt, die Daten von Retalho nicht von sich aus zu löschen.
device-not-promised = Dieser Browser hat nicht zugesagt, die Daten von Retalho zu behalten, und kann sie löschen. Bewahren Sie eine Sicherung auf.
