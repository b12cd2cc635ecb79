## A part's ends
ends-column = Coupes
ends-hint = Choisissez la forme d’une pièce sous Coupes.
ends-title = Coupes de « { $name } »
ends-title-row = Coupes de la pièce de la ligne { $row }
ends-shape = Forme
ends-square = D’équerre
ends-frame = Côté de cadre
ends-parallel = Coupes parallèles
ends-one = Un onglet
ends-front = chant avant
ends-first = Bout gauche
ends-second = Bout droit
ends-long-front = Pointe à l’avant
ends-long-back = Pointe à l’arrière
ends-degrees = ° depuis l’équerre
ends-compound = Coupe composée : la pièce garde toute sa longueur
ends-spread = Appliquer aux { $count } pièces de cette matière
ends-done = Terminé

## A material's mitres
mitres-title = Onglets
mitres-unanswered = calculé d’équerre tant que la profondeur manque
mitres-depth = Profondeur du profilé
mitres-depth-hint = Du chant avant au chant arrière, tel qu’il est posé sur la scie.
mitres-from-name = Prendre { $depth }, comme le suggère son nom
mitres-as-before = Prendre { $depth }, comme la dernière fois
mitres-turn = Peut-on tourner une pièce ?
mitres-turn-none = Jamais
mitres-turn-none-hint = Profilés de fenêtre, moulures
mitres-turn-flat = Bout pour bout
mitres-turn-flat-hint = La même face reste dessus
mitres-turn-any = Dans tous les sens
mitres-turn-any-hint = Tube, fer plat, bois brut

## Splicing
splice-offer = Une pièce plus longue que toutes les barres peut être aboutée à partir de tronçons.
splice-open = Abouter…
splice-title = Abouter les pièces longues
splice-about = Chaque pièce qui ne tient dans aucune barre neuve est divisée en un minimum de tronçons. Un recouvrement de 0 est un joint bout à bout.
splice-lap = Recouvrement à chaque joint ({ $unit })
splice-shortest = Tronçon le plus court ({ $unit }) ; si vide, deux fois le recouvrement
splice-apply = Remplacer par des tronçons
splice-done = Les pièces longues sont maintenant des tronçons.

## How to cut a bar
steps-by = Mesurer à la scie
steps-by-pieces = Chaque pièce à part
steps-by-marks = Tracés depuis le bout
steps-lay = Posez la barre face en haut, le chant avant du côté éloigné. Coupez depuis la gauche, sans jamais la retourner.
steps-depth = Elle doit mesurer { $depth } du chant proche au chant éloigné.
steps-square-remnant = Si le bout gauche est en biais, affranchissez-le à la courte pointe.
steps-trim = Affranchissez d’abord le bout, en ôtant { $length }, trait de scie compris.
steps-trim-mitre = Coupez d’abord le bout gauche : { $end }, à { $length } du bout.
steps-first-mitre = Coupez d’abord le bout gauche : { $end }, tout au bout.
steps-long-points = Chaque longueur va d’une longue pointe à l’autre, le long de la barre.
steps-mark-first = Faites tous les tracés avant de couper une pièce. Mesurez le long de la barre, depuis la pointe du bout gauche.
steps-square = d’équerre
steps-far = { $angle }, longue pointe sur le chant éloigné
steps-near = { $angle }, longue pointe sur le chant proche
steps-far-brief = { $angle } loin
steps-near-brief = { $angle } près
steps-left-is-cut = Bout gauche, déjà coupé : { $end }
steps-left = Bout gauche : { $end }. Ôtez le moins possible
steps-right = Bout droit : { $end }
steps-mark = Tracé à { $mark } ; lame à droite du tracé
steps-left-mark = Bout gauche : { $end }, à { $mark } ; lame à gauche du tracé
steps-right-mark = Bout droit : { $end }, à { $mark } ; lame à droite du tracé
sheet-how-square = Mesurez chaque pièce depuis le bout qui vient d’être coupé, la lame hors de la pièce.
sheet-how-square-marks = Les tracés comptent les traits de scie : la lame passe à droite de chacun.
sheet-how-edges = Les angles se comptent depuis l’équerre. « Loin » et « près » désignent le chant qui porte la longue pointe ; le chant éloigné est en haut de chaque dessin.
sheet-how-ends = Ne coupez un bout gauche que si la coupe précédente ne l’a pas laissé ainsi, et ôtez le moins possible.
sheet-how-marks = Chaque tracé est sur le chant indiqué, à la longue pointe. La lame passe à gauche d’un tracé gauche et à droite d’un tracé droit. Sans tracé gauche, la coupe précédente suffit.
column-left-mark = Tracé gauche
column-right-mark = Tracé droit
column-note = Note
ends-measure = Vue de dessus, le chant avant du côté éloigné. La longueur se mesure entre les longues pointes.
