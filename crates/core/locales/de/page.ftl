## The frame
page-tagline = Zuschnittoptimierung
page-views = Ansichten
page-view-plan = Plan
page-view-rack = Reste
page-view-jobs = Aufträge
page-language = Sprache
page-language-failed = Die Sprache { $language } ließ sich nicht laden. Prüfen Sie die Verbindung und wählen Sie sie erneut.
page-close = Schließen
page-dismiss = Ausblenden
page-undo = Rückgängig
page-redo = Wiederholen
page-guest = Dieser Auftrag stammt aus einem Link. Ihr eigener liegt unverändert beiseite.
page-guest-alone = Dieser Auftrag stammt aus einem Link.
page-guest-keep = Als meinen Auftrag übernehmen
page-guest-leave = Zurück zu meinem Auftrag
page-guest-kept = Der Auftrag aus dem Link ist jetzt Ihrer.
page-link-damaged = er ist beschädigt oder unvollständig
page-link-refused = Dieser Link lässt sich nicht öffnen: { $cause }.
page-draft-unsaved = Der Speicher dieses Browsers ist voll oder gesperrt; dieser Auftrag geht beim Schließen des Tabs verloren.
page-draft-save-file = Auftrag als Datei speichern
page-draft-unreadable = Ihr zuletzt bearbeiteter Auftrag ist beschädigt oder stammt aus einem neueren Retalho. Er bleibt unverändert; bis Sie ihn verwerfen, bleibt neue Arbeit nur in diesem Tab erhalten.
page-draft-download = Herunterladen
page-draft-discard = Verwerfen

## The job
page-job-name = Auftragsname
page-job-untitled = Auftrag ohne Namen
page-new = Neu
page-new-empty = Leerer Auftrag
page-new-opened = Leerer Auftrag angelegt.
page-examples = Beispiele
page-example-opened = Das Beispiel hat Ihren Auftrag ersetzt.
page-example-gate = Stahltor
page-example-gate-labels = Querriegel; Rahmenholm; Mittelriegel; Strebe; Pfosten; Füllstab; Kurzer Füllstab
page-example-aircraft = Flugzeugrohre
page-example-aircraft-labels = Längsgurt; Seitendiagonale; Bodendiagonale; Steher; Querrohr; Motorträger; Sitzschiene; Heckstrebe
page-example-timber = Holzrahmen in Zoll
page-example-timber-labels = Schwelle; Ständer; Sturzständer; Brüstungsriegel; Kurzständer; Füllholz; Sturz; Sparren
page-parts = Teile
page-pieces = { $count } Stück
page-pieces-in-sets = { $pieces } × { $sets } Sätze
page-parts-hint = Eintippen oder aus einer Tabelle einfügen.
page-angles = Schräge Enden
page-show-fields = { $count ->
    [one] 1 weitere Spalte anzeigen
   *[other] { $count } weitere Spalten anzeigen
}
page-hide-fields = { $count ->
    [one] 1 Spalte ausblenden
   *[other] { $count } Spalten ausblenden
}
page-stock = Vorrat
page-stock-hint = Stangen zum Zusägen
page-column-length = Länge
page-column-quantity = Anz.
page-column-label = Name
page-column-material = Material
page-column-price = Preis
page-column-remnant = Rest
page-column-own = Eigene Spalte
page-part-cell = { $column }, Teilezeile { $row }
page-stock-cell = { $column }, Vorratszeile { $row }
page-any-material = alle
page-remove = Entfernen
page-remove-row = Zeile { $row } entfernen
page-paste-refused = Es wurde nichts eingefügt: { $cause }.
page-angle-unreadable = „{ $text }“ ist kein Winkel; schreiben Sie die Abweichung vom geraden Schnitt in Grad, etwa 45 oder 22,5
page-unit = Einheit
page-unit-question = Was soll mit den eingegebenen Längen geschehen?
page-unit-convert = Umrechnen: Aus { $before } wird { $after }
page-unit-keep = Zahlen behalten: Aus { $before } wird { $after }

## Settings
page-settings = Einstellungen
page-more-settings = Weitere Einstellungen
page-in-setting = { $name }: { $cause }
page-kerf = Schnittbreite
page-kerf-hint = So viel nimmt ein Schnitt weg.
page-min-remnant = Kürzestes Reststück
page-min-remnant-hint = Alles Kürzere ist Abfall.
page-shortest-part = Kürzestes Teil verwenden
page-shortest = kürzestes Teil
page-trim-start = Anschnitt
page-trim-start-hint = Begradigt das Ende einer neuen Stange, samt Schnittbreite.
page-trim-end = Spannlänge
page-trim-end-hint = Was die Säge am Ende jeder Stange spannen muss.
page-goal = Ziel
page-goal-cost = Heute am günstigsten
page-goal-value = Aufs Jahr am günstigsten
page-goal-value-hint = Rechnet jedes Reststück mit dem an, was es bei späteren Aufträgen spart.
page-goal-waste = Geringster Verschnitt
page-cap = Angestrebte neue Reststücke
page-cap-hint = Höchstens, je Material. Weitere zählen als Verschnitt.
page-no-cap = Unbegrenzt
page-sets = Sätze
page-sets-hint = Vervielfacht die Anzahl jedes Teils.
page-allowance = Aufmaß
page-allowance-hint = Kommt zu jedem Teil hinzu, für die spätere Bearbeitung.
page-max-pieces = Höchstzahl Stücke je Stange
page-max-pieces-hint = Etwa bei einer Spaltanlage mit so vielen Messern.
page-bundle = Stangen je Schnitt
page-bundle-hint = Für eine Säge mit Bündelschnitt.
page-prices = Gewicht und Preise
page-weight = Gewicht
page-price-per-cut = Preis je Schnitt
page-price-per-metre = Preis je Meter
page-price-per-metre-hint = Für neue Stangen ohne eigenen Preis.
page-price-per-kilogram = Preis je Kilogramm
page-price-per-kilogram-hint = Oder stattdessen nach Gewicht.
page-worth = Wert der Reststücke
page-own-worth = Dieser Auftrag bringt eigene Werte für Reststücke mit.
page-own-worth-forget = Werte dieser Werkstatt verwenden
page-overrides = Nur für { $material }
page-overrides-remove = Einstellungen des Auftrags verwenden
page-overrides-add = Eigene Einstellungen für ein Material
page-overrides-choose = Material wählen…

## The plan
page-welcome = Hier erscheint Ihr Schnittplan
page-welcome-how = Geben Sie die Teile ein, die Sie brauchen, und die Stangen, die Sie kaufen können. Retalho findet den Plan mit dem kleinsten Einkauf und weist das nach.
page-welcome-examples = Oder probieren Sie ein Beispiel:
page-welcome-private = Alles bleibt auf diesem Gerät.
page-ask-stock = Wie lang sind Ihre Stangen?
page-ask-stock-how = Tragen Sie die Länge unter Vorrat ein, oder wählen Sie eine übliche.
page-try-example = Neu hier? Beispiel ansehen
page-ask-bars = Weiter: die Länge Ihrer Stangen
page-fault = Der Plan wartet auf eine Korrektur. { $fault }.
page-show-fault = Zeigen
page-try-again = Erneut versuchen
page-worker-failed = Der rechnende Teil von Retalho wurde beendet oder ließ sich nicht laden. Ihr Auftrag ist sicher. Passiert das wieder, laden Sie die Seite neu.
page-adopted = Das ist jetzt der Plan des Auftrags.
page-searching = Suche läuft
page-searching-for = Suche läuft · { $seconds } s
page-stop = Anhalten
page-stopped = angehalten, ohne Plan für diesen Auftrag
page-search-longer = Länger suchen
page-out-of-date = veraltet
page-gap = Kein Plan kann um mehr als { $percent } % besser sein.
page-gap-closed = Nur die Reste könnten noch besser werden.
page-beaten = Diese Stangen bleiben wie geplant; für diesen Auftrag allein gibt es einen besseren Plan.
page-saves-money = Kostet { $money } weniger als ein sorgfältiger Plan von Hand.
page-saves-stock = Kauft { $length } weniger als ein sorgfältiger Plan von Hand.
page-saves-scrap = Macht { $length } weniger Abfall als ein sorgfältiger Plan von Hand.
page-saves-year = Dürfte aufs Jahr { $amount } gegenüber einem sorgfältigen Plan von Hand sparen.
page-saves-pieces = Sägt { $count } Stück mehr als ein sorgfältiger Plan von Hand.
page-today-chosen = Dieser Auftrag kauft jetzt heute am wenigsten. Unter Weitere Einstellungen stellt „Ziel“ das zurück.
page-fewer-same-bars = { $count ->
    [one] Gleiche Stangen, 1 Einstellung weniger.
   *[other] Gleiche Stangen, { $count } Einstellungen weniger.
}
page-fewer-other-bars = { $count ->
    [one] Andere Stangen ohne Mehrkosten und 1 Einstellung weniger.
   *[other] Andere Stangen ohne Mehrkosten und { $count } Einstellungen weniger.
}
page-fewer-take = Diesen Plan verwenden
page-to-buy = Zu kaufen
page-to-fetch = Reststücke holen
page-more-lines = und { $count } mehr
page-how-to-cut = So wird gesägt
page-no-material = Kein Material genannt
page-bars = { $count ->
    [one] 1 Stange
   *[other] { $count } Stangen
}
page-details = Details
page-method = Verfahren
page-method-exact = Exakt (empfohlen)
page-method-ffd = Längste zuerst (FFD)
page-method-rag = Gieriges Runden (RAG R2)
page-method-model = Veröffentlichtes Modell { $number }
page-share = { $length } ({ $percent } %)
page-figure-status = Status
page-figure-bars = Stangen
page-figure-patterns = Sägeeinstellungen
page-settings-fewest = { $settings }, nachweislich das Minimum
page-settings-at-least = { $settings }; ein gleich guter Plan braucht mindestens { $fewest }
page-figure-open-stacks = Höchstens gleichzeitig offene Positionen
page-figure-passes = Durchgänge an der Säge
page-figure-remnants = Neue Reststücke
page-figure-scrap = Abfall
page-figure-loss = Verschnitt, samt Reststücken über der Grenze
page-figure-cost = Kosten
page-figure-cost-bound = Kein Plan kostet weniger als
page-figure-loss-bound = Kein Plan hat weniger Verschnitt als
page-figure-net-cost = Nettokosten, mit dem Wert der Reststücke
page-figure-net-cost-bound = Kein Plan hat Nettokosten unter

## Bundles at the saw
saw-bars = Stangen { $first }–{ $last } von { $of }
saw-pass = { $count ->
    [one] Durchgang { $number } von { $of }: 1 Stange
   *[other] Durchgang { $number } von { $of }: { $count } Stangen zusammen
}
saw-keep-each = { $keep } von jeder Stange, mit { $first } bis { $last } beschriften

## Questions about what was typed
slip-question = Meinten Sie { $length }?
slip-as-typed = So eingegeben sind das { $length }.
slip-keep = Nein, { $length }
slip-write-unit = Meinten Sie { $meant }? Schreiben Sie die Einheit dazu: { $meant } oder { $typed }.
near-names = „{ $name }“ und „{ $other }“ gelten als zwei Materialien und teilen nie eine Stange.
near-names-merge = Beide sind „{ $name }“
page-unit-of-list = Die Liste ist in { $list }, dieser Auftrag in { $job }
page-unit-stay = Bei { $unit } bleiben: Ein Teil von { $before } erscheint als { $after }
page-unit-follow = Vorrat und Schnittbreite auf { $unit } umstellen: { $before } erscheint als { $after }
