role-ignored = Ignorieren
role-length = Länge
role-quantity = Anzahl
role-label = Name
role-material = Material
role-size = Querschnittsmaß
role-start-angle = Winkel Anfang
role-end-angle = Winkel Ende
role-compound = Schifterschnitt
role-unit = Einheit
role-total-length = Gesamtlänge
role-price = Preis
role-kind = Teil, Stange oder Reststück
role-place = Lagerplatz
role-batch = Charge
role-inches = Zoll nach den Fuß
role-enabled = Aktiv
import-in-row = Zeile { $row }: { $cause }
import-in-sheet = Blatt „{ $sheet }“, { $cause }
import-more-notes = und { $count } mehr
import-empty = die Liste ist leer
import-no-parts = es wurden keine Teile gefunden
import-no-stock = es wurden keine Stangen gefunden
import-not-a-list = das ist keine Zuschnittliste, die Retalho liest; speichern Sie sie als CSV, xlsx, xls oder ods
import-damaged = die Datei ist beschädigt; öffnen Sie sie in einer Tabellenkalkulation und speichern Sie sie neu
import-password = die Datei hat ein Kennwort; speichern Sie eine Kopie ohne Kennwort
import-unpacks-past-limit = entpackt überschreitet die Datei die Grenze von 20 MB
import-columns-past-limit = es gibt mehr als die erlaubten 256 Spalten
import-reader-stopped = das Lesen brach ab, die Datei ist also wohl beschädigt; öffnen Sie sie in einer Tabellenkalkulation und speichern Sie sie neu. Scheitern auch andere Dateien, laden Sie die Seite neu
import-unknown-encoding = die Kodierung „{ $name }“ ist unbekannt
import-encoding-guessed = der Text ist kein UTF-8 und wurde als { $name } gelesen
import-stray-bytes = einige Zeichen sind in { $name } ungültig; prüfen Sie die Namen
import-no-such-sheet = es gibt kein Blatt „{ $sheet }“; die Blätter sind { $known }
import-other-sheets = das Blatt „{ $sheet }“ wurde gelesen, nicht aber { $others }
import-no-such-column = es gibt keine Spalte „{ $column }“
import-no-length-column = keine Spalte von „{ $text }“ ist als Länge erkennbar
import-column-guessed = die Spalte „{ $column }“ wurde gelesen als: { $role }
import-list = { $first }, { $second }
import-unit-guessed = Zahlen ohne Einheit, etwa „{ $text }“, erhielten die Einheit „{ $unit }“
import-angle-unreadable = „{ $text }“ ist kein Winkel
import-one-angle = der einzige Winkel, { $text }, wurde nur an ein Ende gesetzt
import-title = als Titel ausgelassen: { $text }
import-above-header = ausgelassen, da über der Kopfzeile: { $text }
import-repeated-header = als wiederholte Kopfzeile ausgelassen
import-comment = als Kommentar ausgelassen: { $text }
import-unknown-key = ausgelassen, da der Schlüssel unbekannt ist: { $text }
import-total = als Summe ausgelassen: { $text }
import-no-length = ausgelassen, da ohne Länge: { $text }
import-none-wanted = ausgelassen, da die Anzahl 0 ist: { $text }
import-group = als Material der folgenden Zeilen gelesen: { $text }
import-extra-cells = sie hat mehr Zellen als die Tabelle Spalten; ein Trennzeichen in einer Zahl braucht Anführungszeichen: { $text }
import-total-not-whole = die Gesamtlänge „{ $text }“ ergibt keine ganze Stückzahl
import-line-unreadable = „{ $text }“ ist keine Anzahl mit Länge; schreiben Sie etwa 4 x 1200
import-either = „{ $text }“ wurde als { $count } Stück der Länge { $length } gelesen
import-in-file = { $file }: { $cause }
import-files-past-limit = es gibt mehr als die erlaubten 20.000 Dateien
import-entry-damaged = sie ist beschädigt oder ungewöhnlich gepackt; erstellen Sie die Zip-Datei neu
import-model = das ist ein Modell im Format { $format }, keine Zuschnittliste; exportieren Sie die Stückliste als CSV oder xlsx, oder die Teile als DSTV
import-drawing = das ist eine Zeichnung im Format { $format }, keine Zuschnittliste; exportieren Sie die Stückliste als CSV oder xlsx
import-pdf = das ist ein PDF, keine Zuschnittliste; exportieren Sie die Liste als CSV oder xlsx, oder kopieren Sie die Tabelle und fügen Sie sie ein
import-job-among-lists = das ist ein ganzer Auftrag; öffnen Sie ihn einzeln
import-file-is-stock = wegen des Namens als Stangen gelesen
import-settings-differ = Schnittbreite oder Anschnitt weichen von einer früheren Datei ab, deren Werte gelten
import-beside-dstv = ausgelassen, da nicht DSTV wie die Dateien daneben
import-hidden-rows = { $count ->
    [one] 1 ausgeblendete Zeile wurde ausgelassen
   *[other] { $count } ausgeblendete Zeilen wurden ausgelassen
}
import-hidden-sheets = { $count ->
    [one] 1 ausgeblendetes Blatt wurde ausgelassen: { $names }
   *[other] { $count } ausgeblendete Blätter wurden ausgelassen: { $names }
}
import-formula = eine Formel wurde nie berechnet und hat keinen Wert; öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie
import-other-table = als Tabelle ohne Stücklänge ausgelassen: { $text }
import-direction-unread = „{ $column }“ wurde nicht gelesen; prüfen Sie die Neigung der Enden, bevor Sie sie verschachteln lassen
import-mark-assumed = „{ $text }“ in Zeile { $row } wurde mit „{ $mark }“ als Dezimalzeichen gelesen
import-empty-slot = als ungenutzte Formularzeile ausgelassen
import-switched-off = ausgelassen, da deaktiviert: { $text }
import-other-unit = ausgelassen, da die Einheit keine Länge ist: { $text }
import-fastener = als Verbindungsmittel oder Beschlag ausgelassen: { $text }
import-aside = ausgelassen, da wohl kein Teil: { $text }
import-length-among-words = als Länge in „{ $text }“ wurde { $length } gelesen
import-line-total = die Teile von „{ $text }“ ergeben nicht die Summe { $total }
import-angle-unknown = ein Winkel ist „?“, daher wird dieses Ende gerade gesägt: { $text }
import-parts-only = diese Datei enthält Teile, keine Stangen
import-plate = als Blech ausgelassen: { $text }
import-compound = „{ $text }“ hat einen Schifterschnitt, behält daher die volle Länge und wird nie verschachtelt
import-other-plane = „{ $text }“ wird über die Breite gesägt, andere Teile des Materials über die Höhe; es behält daher die volle Länge und wird nie verschachtelt
import-dstv-no-start = diese DSTV-Datei beginnt nicht mit der Zeile „ST“
import-dstv-short = diese DSTV-Datei endet mitten in den Kopfdaten
import-dstv-several = diese DSTV-Datei enthält mehrere Teile; exportieren Sie eine Datei je Teil
import-dstv-code = „{ $text }“ ist kein DSTV-Profilcode; vielleicht fehlt eine Zeile der Kopfdaten
import-kiss-short = diese KISS-Zeile endet vor der Länge: { $text }
import-bvbs-no-bar = ausgelassen als Matte oder andere Form, die kein Einzelstab ist: { $text }
import-bvbs-line = das ist keine BVBS-Zeile: { $text }
import-bvbs-no-checksum = die Zeile hat keine Prüfsumme und ist vielleicht unvollständig
import-bvbs-checksum = die Prüfsumme ist „{ $stated }“ statt { $sum }, die Zeile wurde also geändert oder beschädigt
import-count-among-words = als Anzahl in „{ $text }“ wurde { $count } gelesen
import-files = { $count ->
    [one] 1 Datei
   *[other] { $count } Dateien
}
import-take-hidden = Ausgeblendete Zeilen und Blätter übernehmen
import-take-plates = Bleche als Flachstahl übernehmen
import-forget = Verwerfen
import-open-file = Datei öffnen…
import-pasted = Eingefügte Liste
import-reading = Wird gelesen…
import-refused = Es wurde nichts importiert: { $cause }.
import-cannot-open = die Datei ließ sich nicht öffnen
import-job-is-no-rack = Das ist ein Auftrag, keine Liste von Reststücken.
import-opened = Auftrag geöffnet.
import-added = Importiert: { $contents }.
import-parts = { $count ->
    [one] { $pieces } in 1 Zeile
   *[other] { $pieces } in { $count } Zeilen
}
import-pieces = { $count } Stück
import-stock-rows = { $count ->
    [one] 1 Vorratszeile
   *[other] { $count } Vorratszeilen
}
import-remnants = { $count ->
    [one] 1 Reststück
   *[other] { $count } Reststücke
}
import-sheet = Blatt
import-unit = Längen in
import-decimal = Dezimalzeichen
import-decimal-open = Automatisch
import-decimal-point = Punkt: 1,234.5
import-decimal-comma = Komma: 1.234,5
import-square = Ein gerader Schnitt ist
import-encoding = Kodierung
import-column = Spalte { $column }
import-notes = Hinweise zur Liste
import-fault = Fehler
import-warning = Prüfen
import-remark = Hinweis
import-to-mend = { $count ->
    [one] 1 fehlerhafte Zeile wird in der Tabelle zum Korrigieren markiert.
   *[other] { $count } fehlerhafte Zeilen werden in der Tabelle zum Korrigieren markiert.
}
import-left-out = { $count ->
    [one] 1 fehlerhafte Zeile wird ausgelassen.
   *[other] { $count } fehlerhafte Zeilen werden ausgelassen.
}
import-replace = Tabelle ersetzen
import-add = Hinzufügen
cli-remnant-unused = nicht verwendet, da kein Teil aus seinem Material „{ $material }“ ist
cli-remnant-unnamed = nicht verwendet, da es kein Material nennt und der Auftrag mehrere hat
role-field = Als Feld behalten
role-multiplier = Vervielfacht die Anzahl
role-label-and-material = Name und Material
import-no-material = ausgelassen, da das Material fehlt: { $text }
import-outcome = { $materials }, { $pieces }, zusammen { $length }
import-materials = { $count ->
    [one] 1 Material
   *[other] { $count } Materialien
}
import-accepted = { $question } Angenommen: { $answer }
import-corrected = Gelesen wie von Ihnen eingestellt.
import-left-out-by-you = ausgelassen, wie Sie angegeben haben
import-length-outranks = die Längen stammen aus „{ $column }“ und nicht aus „{ $rival }“
import-multiplied = „{ $quantity }“ wurde mit „{ $column }“ multipliziert
import-prices-left-out = die Preise unter „{ $column }“ wurden nicht übernommen, da die Felder eines Teils mit dem Plan weitergegeben werden
import-same-part = als Fortsetzung des Teils darüber gelesen, dessen Länge sie teilt
import-foot-sum = die Zeilen darüber ergeben { $sum } Stück, also fehlen welche oder sind falsch gelesen
import-shaped-end = ein schräges Ende von „{ $text }“ ist kein einzelner gerader Schnitt; es behält seine volle Länge und wird nie verschachtelt; nach Zeichnung sägen
import-centre-lines = gebogene Stäbe werden auf ihre Achslänge geschnitten, die kürzer ist als die Länge in der Datei
import-unknown-bends = ausgelassen, da sich die Biegungen nicht berechnen lassen: { $text }
import-stated-lengths = Gebogene Stäbe auf die Längen der Datei schneiden
import-take-back = Aufnehmen
import-all-sheets = Alle Blätter
import-likely = wahrscheinlich
import-accept = Hier und bei allen weiteren die wahrscheinliche Antwort nehmen
import-answer-first = Beantworten Sie zuerst die Frage oben.
import-by-material = Stück je Material
import-lengths = { $shortest } bis { $longest }

## Questions, and their answers
ask-which-length = Welche Spalte enthält die Zuschnittlänge?
ask-which-quantity = Welche Spalte enthält die Anzahl?
ask-what-column = Was steht in der Spalte „{ $column }“ ({ $cells })?
ask-which-sheet = Welches Blatt enthält die Liste?
ask-which-unit = In welcher Einheit sind Längen wie „{ $text }“?
ask-which-number = Welche Zahl ist „{ $text }“?
ask-comma = Ist „{ $text }“ eine Zahl oder zwei?
ask-square = Welcher Winkel steht in dieser Liste für ein gerades Ende?
ask-line = Heißt „{ $text }“ { $count } Stück der Länge { $length }?
ask-length-among-words = Ist { $length } die Länge in „{ $text }“?
ask-blank-quantity = Ist eine Zeile ohne Anzahl, wie „{ $text }“, ein Stück?
ask-bracketed-count = Heißt „{ $text }“ { $count } Stück?
ask-title-count = Sollen die Zeilen unter „{ $text }“ { $count }-mal gesägt werden?
ask-title-or-part = Ist „{ $text }“ ein Teil, obwohl es über der Kopfzeile steht?
ask-total-or-part = Ist „{ $text }“ ein Teil und keine Summe?
ask-merged-length = Ist „{ $text }“ ein eigenes Teil, obwohl es die Länge mit der Zeile darüber teilt?
ask-repeated-material = Wiederholt eine leere Zelle unter „{ $column }“ die darüber?
ask-unnamed-row = Sind Zeilen ohne Material, wie „{ $text }“, zu sägende Teile?
ask-alike-materials = Werden „{ $first }“ und „{ $second }“ aus denselben Stangen gesägt?
ask-quantities = „{ $total }“ ist nicht Länge mal „{ $column }“. Stimmen die Anzahlen trotzdem?
ask-foot-sum = Die Zeilen über „{ $text }“ ergeben { $sum } Stück. Sind sie vollständig?
ask-file-twice = Eine andere Datei enthält das Teil „{ $text }“ ebenfalls. Soll dieses zusätzlich gesägt werden?
ask-flat-bar = Werden lange, schmale Bleche wie „{ $text }“ aus Flachstahl gesägt?
ask-unknown-bends = Die Biegungen von „{ $text }“ lassen sich nicht berechnen. Werden solche Stäbe auf die angegebene Länge geschnitten, hier { $length } mm?
answer-yes = Ja
answer-no = Nein
answer-keep = Ja, sägen
answer-leave-out = Nein, auslassen
answer-column = „{ $column }“ ({ $cells })
answer-other = Nichts, was den Zuschnitt betrifft
answer-sheet = „{ $name }“
answer-all-sheets = Alle { $count } zusammen
answer-number = { $number }
answer-one-number = Eine Länge mit Nachkommastellen
answer-two-numbers = Eine Länge und eine Anzahl
cli-answer = { "  " }{ $flag }  { $answer } → { $outcome }
cli-question = antworten Sie mit einer dieser Optionen, oder nehmen Sie die erste mit --accept
cli-question-aside = nehmen Sie die erste Antwort mit --accept, oder speichern Sie mit „retalho import --as { $kind } --format csv“ und einer dieser Optionen eine schlichte Liste
ask-sawn = Wird „{ $material }“ ({ $pieces }) aus Stangen gesägt? Was auf Länge gekauft oder aus einer Platte geschnitten wird, entfällt.
import-not-sawn = ausgelassen, wie Sie angegeben haben: „{ $material }“ ({ $pieces })
ask-plates = Werden Bleche wie „{ $material }“ aus Flachstahl gesägt? Wenn nicht, entfallen sie.
import-as-before = diese Liste wurde so gelesen, wie Sie die letzte dieser Art eingestellt haben
ask-as-before = Soll diese Liste so gelesen werden wie die letzte dieser Art? Ihr längstes Stück wäre dann { $longest }.
ask-sheet-material = Ist jedes Blatt, wie „{ $name }“, ein eigenes Material?
ask-short-part = Ist „{ $text }“ wirklich kürzer als 10 mm? Wenn nicht, lassen Sie es aus oder schreiben Sie die Einheit in die Liste.
import-unlimited = beliebig viele
ask-pairs = Ist jedes Paar in „{ $text }“ zwei Stück?
role-more-quantity = Kommt zur Anzahl hinzu
answer-both = Beide, zusammengezählt
