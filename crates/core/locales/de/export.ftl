draw-new-bar = Neue Stange, { $length }
draw-named-new-bar = Neue Stange, { $length } ({ $label })
draw-rack-bar = Reststück, { $length }
draw-named-rack-bar = Reststück { $label }, { $length }
draw-nothing-left = Kein Rest
draw-keep = Einlagern: { $length }
draw-scrap = Abfall: { $length }
draw-remnant-word = Reststück
draw-scrap-word = Abfall
draw-finished = Fertigmaß { $length }
draw-compound = Schifterschnitt
draw-more-pieces = { $count ->
    [one] und 1 weiteres Stück
   *[other] und { $count } weitere Stücke
}
summary-uncut-part = Nicht gesägt: { $count } × { $length } { $name }: { $reason }
summary-buy-nothing = Nichts zu kaufen
summary-buy = { $bars } kaufen
summary-and = { $first } + { $second }
summary-bars = { $count } × { $length }
summary-buy-bars = { $count } Stangen kaufen
summary-use-remnants = { $count ->
    [one] 1 Reststück nutzen
   *[other] { $count } Reststücke nutzen
}
summary-cost = Kosten { $cost }
summary-used = Materialverbrauch { $cost }
summary-shares = { $parts } % Teile, { $scrap } % Abfall
summary-shares-rack = { $count ->
    [one] { $parts } % Teile, { $rack } % ins Lager als 1 Reststück, { $scrap } % Abfall
   *[other] { $parts } % Teile, { $rack } % ins Lager als { $count } Reststücke, { $scrap } % Abfall
}
summary-pieces = { $count } Stück
summary-sets = { $pieces } in { $sets } Sätzen
summary-cuts = { $count ->
    [one] 1 Schnitt
   *[other] { $count } Schnitte
}
summary-weight = { $bought } gekauft, { $parts } in Teilen
summary-cutting = Sägen { $cost }
summary-total = gesamt { $cost }
summary-uncut = { $count } Stück nicht gesägt
summary-proven = nachweislich optimal
summary-not-proven = bester Fund, ohne Nachweis
cli-warning = Warnung: { $text }
cli-error = Fehler: { $text }
cli-cannot-read = { $file } lässt sich nicht lesen: { $cause }
cli-cannot-write = { $file } lässt sich nicht schreiben: { $cause }
cli-progress = Stangen { $count } · Abfall { $scrap } % · Lücke { $gap } % · Strg-C behält diesen Plan · { $material }
cli-remark = Hinweis: { $text }
cli-in-file = { $file }: { $cause }
cli-with-flag = { $text } (siehe { $flag })
cli-bad-rows = { $text } (--skip-bad-rows lässt solche Zeilen aus)
cli-no-stock = die Liste nennt keinen Vorrat; geben Sie eine Stangenlänge an, etwa --stock 6000
cli-remnant-material = der Auftrag hat mehrere Materialien; nennen Sie das des Reststücks, etwa --remnant IPE200=1850
cli-slip = { $flag }: meinten Sie { $meant }? Schreiben Sie die Einheit dazu: { $meant } oder { $typed }
cli-bundle = ein Bündel ist eine ganze Zahl von Stangen über null
cli-no-such-material = kein Teil ist aus dem Material „{ $material }“
cli-worth-point = schreiben Sie jeden Punkt als LÄNGE:WERT, etwa 300:0,6000:5900
cli-statistics = { $material }: { $seconds } s, Aufwand { $work }, Knoten { $nodes }, Pricing-Runden { $rounds }, Spalten { $columns }, Tauchgänge { $dives }, Nachbarschaften { $neighbourhoods }, Verbesserungen { $improvements }
cli-no-material = (kein Material)
splice-lap-too-long = keine Stange fasst eine Überlappung von { $lap }: Der längste Abschnitt misst { $longest }
splice-too-short = es lässt sich nicht aus Abschnitten von mindestens { $shortest } und höchstens { $longest } stoßen
cli-workbook-to-terminal = eine Arbeitsmappe lässt sich hier nicht anzeigen; nennen Sie mit --output eine Datei
cli-output-is-input = die Ausgabe würde die Eingabe { $file } ersetzen
export-workbook-failed = die Arbeitsmappe ließ sich nicht schreiben: { $cause }
sheet-title = Schnittplan
sheet-buy = Zu kaufen
sheet-fetch = Aus dem Restelager holen
sheet-kerf = Schnittbreite { $length }
sheet-depth = Tiefe { $length }
sheet-allowance = Aufmaß { $length }
sheet-bundle = Bündel zu { $count }
sheet-passes = { $count ->
    [one] 1 Durchgang
   *[other] { $count } Durchgänge
}
sheet-passes-of = { $passes } mit { $bars }
sheet-passes-short = { $passes } mit { $bars } und 1 mit { $rest }
sheet-settings = { $count ->
    [one] 1 Sägeeinstellung (untere Schranke: { $bound })
   *[other] { $count } Sägeeinstellungen (untere Schranke: { $bound })
}
sheet-settings-fewest = { $count ->
    [one] 1 Sägeeinstellung (weniger geht nicht)
   *[other] { $count } Sägeeinstellungen (weniger geht nicht)
}
sheet-open-stacks = gleichzeitig offene Positionen: höchstens { $count }
sheet-pattern = { $count ->
    [one] Stange { $first } · { $bar }
   *[other] Stangen { $first }–{ $last } · { $count } × { $bar }
}
sheet-scan = Scannen, um den Plan zu öffnen
sheet-no-qr = Dieser Auftrag ist zu groß für einen QR-Code.
sheet-mark = beschriften
sheet-positions = { $first }, dann alle { $step } bis { $last }
column-with-unit = { $heading } ({ $unit })
column-done = Erledigt
column-part = Teil
column-cut-length = Sägemaß
column-finished = Fertigmaß
column-with-allowance = Mit Aufmaß
column-turn = Lage
column-weight = Gewicht
column-bought = Gekauft
column-cuts = Schnitte
column-cutting = Sägen
column-used = Materialverbrauch
column-material = Material
column-label = Name
column-length = Länge
column-quantity = Anzahl
column-start-angle = Winkel Anfang
column-end-angle = Winkel Ende
column-price = Preis
column-total = Summe
column-remnant = Reststück
column-pattern = Schnittmuster
column-bars = Stangen
column-per-bar = Je Stange
column-bar-length = Stangenlänge
column-source = Herkunft
column-leftover = Rest
column-new-bars = Neue Stangen
column-from-rack = Aus dem Lager
column-cost = Kosten
column-scrap = Abfall
column-scrap-percent = Abfall %
column-new-remnants = Neue Reststücke
column-uncut = Nicht gesägt
column-status = Plan
column-action = Aufgabe
column-code = Nummer
column-place = Lagerplatz
table-summary = Übersicht
table-purchases = Einkauf
table-cuts = Schnitte
table-remnants = Reststücke
table-parts = Teile
table-stock = Vorrat
table-uncut = Nicht gesägt: { $reason }
table-fetch = Holen
table-keep = Einlagern
labels-a4-21 = A4, 21 zu 63,5 × 38,1 mm (Avery L7160)
labels-a4-14 = A4, 14 zu 99,1 × 38,1 mm (Avery L7163)
labels-letter-30 = Letter, 30 zu 2⅝" × 1" (Avery 5160)
labels-letter-10 = Letter, 10 zu 4" × 2" (Avery 5163)
labels-roll-62 = Rolle, 62 × 29 mm
labels-roll-89 = Rolle, 89 × 36 mm
labels-bar = Stange { $number }
labels-ordinal = { $number } von { $of }
labels-none = der Plan sägt nichts, also gibt es keine Etiketten
labels-past-limit = { $count } Etiketten überschreiten die Grenze von 10.000
export-print = Drucken
export-sheet = Sägeliste
export-labels = Etiketten…
export-download = Herunterladen
export-xlsx = Arbeitsmappe (xlsx)
export-csv = Schnitte (CSV)
export-svg = Zeichnung (SVG)
export-html = Sägeliste (HTML)
export-job = Auftrag (JSON)
export-plan = Plan (JSON)
export-job-file = Auftrag
export-plan-file = Plan
export-failed = Es wurde nichts geschrieben: { $cause }
export-labels-title = Etiketten für Teile und Reststücke
export-labels-paper = Papier
export-labels-used = Schon verbrauchte Etiketten auf dem ersten Bogen
export-labels-hint = Mit 100 % drucken, ohne Ränder und Kopfzeilen.
saw-open = An die Säge
saw-bar = Stange { $number } von { $of }
saw-progress = { $cut } von { $all } gesägt
saw-keep = { $keep }, mit { $code } beschriften
saw-back = Zurück
saw-next = Nächste Stange
saw-finish = Abschließen
saw-tick-all = Alle abhaken
saw-spoil = Ausschuss melden
saw-cancel = Abbrechen
saw-which = Tippen Sie auf das Stück, das Ausschuss ist.
saw-confirm = Es wird noch einmal gesägt, und was nicht abgehakt ist, wird neu geplant.
saw-replan = Neu planen
saw-replan-one = Eines ist Ausschuss
saw-replan-all = Alle { $count } sind Ausschuss
saw-replanning = Der Rest wird geplant…
saw-replanned = { $count ->
    [one] Neu geplant: Die übrigen Stücke brauchen 1 Stange. Zuvor gedruckte Listen und Etiketten sind veraltet.
   *[other] Neu geplant: Die übrigen Stücke brauchen { $count } Stangen. Zuvor gedruckte Listen und Etiketten sind veraltet.
}
saw-short-of-stock = Der Vorrat reicht nicht für alle Stücke; der Plan nennt die nicht gesägten.
saw-not-saved = Dieser Browser speichert die Haken nicht: Beim Neuladen gingen sie verloren.
saw-finished = Alle Stangen sind gesägt
saw-finished-hint = Jede Stange wurde gebucht, sobald sie fertig war. Das Restelager ist also aktuell.
table-reversed = liegt umgedreht
table-rolled = liegt auf der Sichtseite
table-reversed-and-rolled = liegt umgedreht und auf der Sichtseite
summary-proven-incomplete = kein Plan schneidet mehr
summary-list = { $first }; { $second }
summary-unpriced = { $sum } ohne { $names } (kein Preis)
summary-more-unpriced = { $sum } ohne { $names } und { $count } weitere (kein Preis)
saw-ticks-cleared = Die Haken sind entfernt, und die Reste sind wie davor.
column-kerf = Schnittfuge
