study-model = Modell { $number }
study-cap-raised = Modell 1 hat bei einer Obergrenze von { $cap } für Reststücke keinen Plan, daher wurde sie auf { $raised } erhöht
study-cap-raised-unproven = Modell 1 fand bei einer Obergrenze von { $cap } für Reststücke keinen Plan, daher wurde sie auf { $raised } erhöht
study-model-unsure = { $method } kann diesen Plan nicht nachweisen: Die Zahlen des Auftrags sind für seine Arithmetik zu fein, oder die Suche wurde zu groß
study-lp-too-large = dieser Auftrag ist zu groß für eine LP-Datei: Die Modelle geben jeder Stange eigene Variablen
study-method-ffd = Längste zuerst (FFD)
study-method-rag = RAG R2
study-method-exact = Exakt
study-method = Verfahren
study-bars = Stangen
study-cost = Kosten
study-net-cost = Nettokosten
study-bought = Gekauft
study-loss = Verschnitt
study-scrap = Abfall
study-remnants = Reststücke
study-patterns = Schnittmuster
study-time = Zeit
study-result = Ergebnis
study-cap = Höchstzahl Reste
study-no-cap = unbegrenzt
study-not-proven = ohne Nachweis
study-in-unit = { $title } ({ $unit })
study-list = { $first }, { $second }
study-aside = { $text } ({ $aside })
study-of = { $part } von { $whole }
study-percent = { $figure } %
study-in-job = Auftrag { $job }: { $cause }
study-loss-note = Die Höchstzahl ist die angestrebte Zahl neuer Reststücke je Material. Verschnitt ist der Abfall samt allen Reststücken darüber.
study-by-hand = Sorgfältige Planung von Hand
study-uncut-differs = Nicht gesägte Stücke: { $planned }, gegenüber { $by_hand } bei sorgfältiger Planung von Hand.
study-net-cost-note = Diese Pläne werden nach Nettokosten verglichen: Einkauf plus entnommener minus eingelagerter Wert.
study-uncut-note = Einige Stücke werden mangels passendem Vorrat nicht gesägt. Die Zahlen enthalten sie nicht.
study-unproven-note = Einige Pläne sind die besten, die sich in der Zeit fanden, und nicht nachgewiesen.
study-compare-caption = Dieser Auftrag mit jedem Verfahren
study-compare-equal = Alle Verfahren sind bei diesem Auftrag gleich gut.
study-compare-best = Der beste Plan kommt von: { $methods }.
study-compare-mixed = Kein Verfahren ist für jedes Material das beste.
study-caps-caption = Der beste Plan je Höchstzahl
study-caps-none = Reststücke zuzulassen senkt den Verschnitt dieses Auftrags von { $loss } nicht.
study-caps-enough = { $count ->
    [one] 1 Reststück genügt: Der Verschnitt sinkt von { $before } auf { $loss } und mit mehr nicht weiter.
   *[other] { $count } Reststücke genügen: Der Verschnitt sinkt von { $before } auf { $loss } und mit mehr nicht weiter.
}
study-caps-all = Ohne Höchstzahl für Reststücke ist der Verschnitt am kleinsten: Er sinkt von { $before } auf { $loss }.
study-caps-value = Wer aufs Jahr plant, braucht keine Höchstzahl: Jedes Reststück wird eingelagert und zählt mit seinem Wert.
study-caps-dearer = Das braucht { $extra } mehr an Material.
study-patterns-caption = Der beste Plan, dann Pläne mit weniger Schnittmustern
study-patterns-none = { $count ->
    [one] Dieser Plan hat 1 Schnittmuster, weniger geht nicht.
   *[other] Ohne doppelte Kosten fand sich kein Plan mit weniger als diesen { $count } Schnittmustern.
}
study-patterns-trade = { $count } Schnittmuster statt { $before }, { $price }.
study-patterns-free = ohne Mehrkosten
study-patterns-dearer = für { $extra } mehr
study-patterns-more-bars = { $count ->
    [one] für eine Stange mehr (+{ $extra })
   *[other] für { $count } Stangen mehr (+{ $extra })
}
study-patterns-scrap = Der erste Plan erreicht das Ziel so gut wie der einer normalen Berechnung, der { $count } Schnittmuster und { $scrap } weniger Abfall hat.
study-patterns-fewest = Kein Plan, der so gut ist wie der erste, hat weniger Schnittmuster: Das ist nachgewiesen.
study-patterns-note = Ein Schnittmuster ist eine Art, eine Stange zu zersägen. Jeder Plan ist der günstigste, der sich mit so wenigen Mustern fand.
study-book-empty = das Auftragsbuch enthält keine Aufträge
study-book-uncounted = im Auftragsbuch braucht ein Reststück eine Anzahl
study-book-past-limit = das Auftragsbuch überschreitet die Grenze von 1.000.000 Stück oder ebenso vielen Reststücken
study-book-no-batch = Die Aufträge lassen sich nicht als ein Los sägen: { $cause }
study-book-way = Vorgehen
study-book-alone = Einzeln, ohne Restelager
study-book-batch = Alle zusammen, als ein Los
study-book-ways = Wege, diese Aufträge zu sägen
study-book-in-order = Der Reihe nach, mit Restelager
study-book-ahead = Der Reihe nach, vorausschauend
study-book-saves = Diese Aufträge der Reihe nach zu planen spart { $saving } oder { $share } gegenüber sorgfältiger Planung von Hand mit gleichem Vorrat und Restelager.
study-book-saves-nothing = Diese Aufträge der Reihe nach zu planen spart nichts gegenüber sorgfältiger Planung von Hand mit gleichem Vorrat und Restelager.
study-book-ahead-saves = Vorausschau spart { $saving } oder { $share } gegenüber der Planung von Hand.
study-book-batch-saves = Ein einziges Los würde { $saving } oder { $share } sparen.
study-book-ahead-note = Vorausschau bricht Stangen früher an und baut auf die späteren Aufträge: Das Restelager wächst auf { $largest } statt auf { $usual }.
study-book-reserved = Reservierte Reststücke
study-book-left-by = Übrig von
study-book-reserved-for = Reserviert für
study-book-from-start = Jetzt im Restelager
study-book-keep-for = { $remnants } für { $job } aufheben.
study-book-no-such-job = es gibt keinen Auftrag { $job }: Die Aufträge sind von 1 bis { $last } nummeriert
study-book-ahead-job-by-job = Vorausschauend, Auftrag für Auftrag
study-book-job-by-job = Der Reihe nach, Auftrag für Auftrag
study-book-job = Auftrag
study-book-numbered = { $number }. { $name }
study-book-buy = Kaufen
study-book-taken = Aus dem Lager
study-book-kept = Ins Lager
study-book-rack-after = Lager danach
study-book-rack-at-end = Lager am Ende
study-book-rack-at-start = Restelager am Anfang: { $rack }.
study-book-rack-empty = leer
study-book-rack = { $count ->
    [one] 1 Reststück, { $length }
   *[other] { $count } Reststücke, { $length }
}
study-book-after-job = Nach Auftrag
study-book-on-rack = Reststücke im Lager
study-keep-caption = Das Auftragsbuch je Einstellung
study-keep-shortest = Kürzestes Reststück
study-keep-nothing = Nichts einlagern
study-keep-as-now = Wie in den Aufträgen
study-keep-saved = Ersparnis
study-keep-mean-rack = Lager im Mittel
study-keep-largest-rack = Lager höchstens
study-keep-mean-rack-axis = Reststücke im Lager, im Mittel
study-keep-advice = Lagern Sie Reste ab { $shortest } ein, mit einer Höchstzahl von { $count }.
study-keep-advice-no-cap = Lagern Sie Reste ab { $shortest } ein, ohne Höchstzahl.
study-keep-saves = { $count ->
    [one] Das spart { $saving } oder { $share } gegenüber sorgfältiger Planung von Hand, bei im Mittel 1 Reststück im Lager.
   *[other] Das spart { $saving } oder { $share } gegenüber sorgfältiger Planung von Hand, bei im Mittel { $count } Reststücken im Lager.
}
study-keep-saves-nothing = Das kauft nicht weniger als sorgfältige Planung von Hand. Im Lager liegen im Mittel { $rack }, von Hand { $by_hand }.
study-keep-rests-on = { $count ->
    [one] Das beruht auf { $jobs } Aufträgen, von denen 1 ein Reststück nutzte.
   *[other] Das beruht auf { $jobs } Aufträgen, von denen { $count } ein Reststück nutzten.
}
study-keep-nothing-helps = Keine Einstellung spart etwas gegenüber dem Verzicht aufs Einlagern. Das beruht auf { $count } Aufträgen.
study-keep-too-few = Zu wenige Aufträge für eine Aussage. Nötig sind { $needed }, die auf einen früheren mit gleichem Material folgen; dieses Auftragsbuch hat { $found }.
study-keep-note = Empfohlen wird das kleinste Restelager, das mindestens { $share } % des größten Gewinns durch Einlagern bringt. Die Ersparnis gilt gegenüber sorgfältiger Planung von Hand. Am Ende übrige Reststücke zählen nicht.
study-paper-caption = Aufträge: { $count }
study-paper-mean-loss = Mittlerer Verschnitt
study-paper-published = Im Fachartikel
study-paper-proven = Nachgewiesen
study-paper-mean-time = Mittlere Zeit
study-paper-note = Die Aufträge des Fachartikels sind nicht öffentlich. Dies sind andere; vergleichen Sie daher Tendenzen statt Zahlen. Seine Zahl neben FFD gilt für die Planung von Hand.
study-stopped = Nach { $done } von { $total } Schritten angehalten.
study-no-such-row = es gibt keine Zeile { $row }: Wählen Sie eine der nummerierten Zeilen
study-example-jobs = Gartentor|Treppengeländer|Werkbank|Regal|Zaunfelder|Anhängerrahmen|Fenstergitter|Carport|Tische|Balkongeländer|Maschinengestell|Schiebetor
study-in-line = Zeile { $line }: { $cause }
study-not-utf8 = das ist kein Text in UTF-8
study-no-orders = die Datei enthält keine Aufträge
study-choices = Andere Wege, diesen Auftrag zu sägen
study-ask-caps = Wie viele Reststücke?
study-ask-patterns = Weniger Sägeeinstellungen?
study-ask-compare = Verfahren vergleichen
study-ask-experiments = Die Versuche des Fachartikels
study-ask-book = Der Reihe nach planen
study-ask-keeping = Was lohnt das Einlagern?
study-working = Wird berechnet…
study-stopped-at-once = Angehalten.
study-again = Neu berechnen
study-use = Verwenden
study-in-use = Verwendet
study-row-action = { $action }: { $row }
study-settings-taken = Der offene Auftrag hat jetzt diese Einstellungen.
study-chart = Diagramm: { $up } über { $across }. Die Tabelle nennt dieselben Zahlen.
study-book-title = Wege vergleichen, mehrere Aufträge zu sägen
study-book-intro = Eine Studie der angehakten Aufträge in ihrer Reihenfolge: was bei fünf Wegen, sie zu sägen, zu kaufen wäre, und ab welcher Länge sich ein Rest aufzuheben lohnt. Ihr echtes Restelager bleibt unberührt.
study-book-no-jobs = Haken Sie oben zwei oder mehr Aufträge an, oder probieren Sie das Beispiel aus.
study-book-example = Beispiel ausprobieren
study-book-own = Zurück zu meinen Aufträgen
study-book-example-note = Ein Beispiel: zwölf erfundene Aufträge einer kleinen Schlosserei, in zwei Rohrgrößen.
study-book-from-rack = Mit den Reststücken aus meinem Lager beginnen
study-book-unnamed = Auftrag ohne Namen
study-book-earlier = { $name } nach vorn schieben
study-book-later = { $name } nach hinten schieben
study-of-material = { $material }: { $text }
