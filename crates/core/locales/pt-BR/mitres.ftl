## A part's ends
ends-column = Pontas
ends-hint = Escolha a forma de cada peça em Pontas.
ends-title = Pontas de “{ $name }”
ends-title-row = Pontas da peça da linha { $row }
ends-shape = Forma
ends-square = Reta
ends-frame = Lado de quadro
ends-parallel = Pontas paralelas
ends-one = Um só ângulo
ends-front = borda da frente
ends-first = Ponta esquerda
ends-second = Ponta direita
ends-long-front = Longa na frente
ends-long-back = Longa atrás
ends-degrees = ° fora do esquadro
ends-compound = Corte composto: a peça ocupa todo o comprimento
ends-spread = Usar nas { $count } peças deste material
ends-done = Pronto

## A material's mitres
mitres-title = Cortes em ângulo
mitres-unanswered = planejado como reto até ter a largura
mitres-depth = Largura do perfil
mitres-depth-hint = Da borda da frente à de trás, como fica na serra.
mitres-from-name = Usar { $depth }, como o nome sugere
mitres-as-before = Usar { $depth }, como da última vez
mitres-turn = A peça pode ser virada?
mitres-turn-none = Nunca
mitres-turn-none-hint = Perfis de janela, molduras
mitres-turn-flat = Só invertida
mitres-turn-flat-hint = A mesma face fica para cima
mitres-turn-any = De todo jeito
mitres-turn-any-hint = Tubo, barra chata, madeira lisa

## Splicing
splice-offer = Uma peça mais longa que todas as barras pode ser feita de segmentos emendados.
splice-open = Emendar…
splice-title = Emendar as peças longas
splice-about = Cada peça que não cabe em barra nova vira o menor número de segmentos que a compõem. Traspasse 0 é emenda de topo.
splice-lap = Traspasse em cada emenda ({ $unit })
splice-shortest = Menor segmento ({ $unit }); se vazio, o dobro do traspasse
splice-apply = Trocar por segmentos
splice-done = As peças longas agora são segmentos.

## How to cut a bar
steps-by = Medir na serra
steps-by-pieces = Cada peça por vez
steps-by-marks = Marcas desde a ponta
steps-lay = Ponha a barra com a face para cima e a borda da frente no lado distante. Corte a partir da esquerda e nunca a vire.
steps-depth = Ela deve medir { $depth } da borda próxima à distante.
steps-square-remnant = Se a ponta esquerda estiver inclinada, acerte-a no lado curto.
steps-trim = Primeiro acerte a ponta, tirando { $length } com o corte.
steps-trim-mitre = Primeiro corte a ponta esquerda: { $end }, a { $length } da extremidade.
steps-first-mitre = Primeiro corte a ponta esquerda: { $end }, bem na extremidade.
steps-long-points = Cada medida é entre as pontas longas, ao longo da barra.
steps-mark-first = Faça todas as marcas antes de cortar uma peça. Meça ao longo da barra, desde o bico da ponta esquerda.
steps-square = reta
steps-far = { $angle }, ponta longa na borda distante
steps-near = { $angle }, ponta longa na borda próxima
steps-far-brief = { $angle } longe
steps-near-brief = { $angle } perto
steps-left-is-cut = Ponta esquerda, já cortada: { $end }
steps-left = Ponta esquerda: { $end }. Tire o mínimo possível
steps-right = Ponta direita: { $end }
steps-mark = Marca em { $mark }; lâmina à direita da marca
steps-left-mark = Ponta esquerda: { $end }, em { $mark }; lâmina à esquerda da marca
steps-right-mark = Ponta direita: { $end }, em { $mark }; lâmina à direita da marca
sheet-how-square = Meça cada peça desde a ponta recém-cortada e mantenha a lâmina fora dela.
sheet-how-square-marks = As marcas já contam os cortes: a lâmina fica à direita de cada uma.
sheet-how-edges = Os ângulos contam a partir do corte reto. “Longe” e “perto” indicam a borda que tem a ponta longa; a distante fica no alto de cada desenho.
sheet-how-ends = Só corte uma ponta esquerda se o corte anterior não a deixou assim, e tire o mínimo possível.
sheet-how-marks = Cada marca fica na borda indicada, na ponta longa. A lâmina fica à esquerda da marca esquerda e à direita da marca direita. Sem marca esquerda, vale o corte anterior.
column-left-mark = Marca esq.
column-right-mark = Marca dir.
column-note = Nota
ends-measure = Vista de cima, com a borda da frente no lado distante. A medida é entre as pontas longas.
