draw-new-bar = Barra nova de { $length }
draw-named-new-bar = Barra nova de { $length } ({ $label })
draw-rack-bar = Retalho de { $length }
draw-named-rack-bar = Retalho { $label } de { $length }
draw-nothing-left = Não sobra nada
draw-keep = Guardar { $length }
draw-scrap = Sucata { $length }
draw-remnant-word = retalho
draw-scrap-word = sucata
draw-finished = acabada { $length }
draw-compound = corte composto
draw-more-pieces = { $count ->
    [1] e mais 1 peça
   *[other] e mais { $count } peças
}
summary-uncut-part = Sem cortar: { $count } × { $length } { $name }: { $reason }
summary-buy-nothing = Nada a comprar
summary-buy = Comprar { $bars }
summary-and = { $first } + { $second }
summary-bars = { $count } × { $length }
summary-buy-bars = Comprar { $count } barras
summary-use-remnants = { $count ->
    [1] usar 1 retalho
   *[other] usar { $count } retalhos
}
summary-cost = custo { $cost }
summary-used = material consumido { $cost }
summary-shares = { $parts }% em peças, { $scrap }% de sucata
summary-shares-rack = { $count ->
    [1] { $parts }% em peças, { $rack }% em 1 retalho a guardar, { $scrap }% de sucata
   *[other] { $parts }% em peças, { $rack }% em { $count } retalhos a guardar, { $scrap }% de sucata
}
summary-pieces = { $count ->
    [1] 1 peça
   *[other] { $count } peças
}
summary-sets = { $pieces } em { $sets } conjuntos
summary-cuts = { $count ->
    [1] 1 corte
   *[other] { $count } cortes
}
summary-weight = { $bought } comprados, { $parts } em peças
summary-cutting = cortes { $cost }
summary-total = total { $cost }
summary-uncut = { $count ->
    [1] 1 peça sem cortar
   *[other] { $count } peças sem cortar
}
summary-proven = o melhor, comprovado
summary-not-proven = o melhor encontrado, sem prova
cli-warning = aviso: { $text }
cli-error = erro: { $text }
cli-cannot-read = não foi possível ler { $file }: { $cause }
cli-cannot-write = não foi possível gravar { $file }: { $cause }
cli-progress = barras { $count } · sucata { $scrap }% · margem { $gap }% · Ctrl-C fica com este plano · { $material }
cli-remark = nota: { $text }
cli-in-file = { $file }: { $cause }
cli-with-flag = { $text } (veja { $flag })
cli-bad-rows = { $text } (--skip-bad-rows segue sem essas linhas)
cli-no-stock = a lista não tem estoque; informe o comprimento da barra, como em --stock 6000
cli-remnant-material = o trabalho tem vários materiais; informe o do retalho, como em --remnant IPE200=1850
cli-slip = { $flag }: você quis dizer { $meant }? Escreva a unidade: { $meant } ou { $typed }
cli-bundle = um feixe é um número inteiro de barras acima de zero
cli-no-such-material = nenhuma peça é do material “{ $material }”
cli-worth-point = escreva cada ponto como COMPRIMENTO:VALOR, como em 300:0,6000:5900
cli-statistics = { $material }: { $seconds } s, trabalho { $work }, nós { $nodes }, rodadas de precificação { $rounds }, colunas { $columns }, mergulhos { $dives }, vizinhanças { $neighbourhoods }, melhorias { $improvements }
cli-no-material = (sem material)
splice-lap-too-long = nenhuma barra comporta um traspasse de { $lap }: o maior segmento tem { $longest }
splice-too-short = não dá para emendar com segmentos de no mínimo { $shortest } e no máximo { $longest }
cli-workbook-to-terminal = uma pasta de trabalho não pode ser exibida aqui; informe um arquivo com --output
cli-output-is-input = a saída substituiria a entrada, { $file }
export-workbook-failed = não foi possível gravar a pasta de trabalho: { $cause }
sheet-title = Plano de corte
sheet-buy = Comprar
sheet-fetch = Retalhos a buscar
sheet-kerf = espessura do corte { $length }
sheet-depth = largura do perfil { $length }
sheet-allowance = sobremetal { $length }
sheet-bundle = feixes de { $count }
sheet-passes = { $count ->
    [1] 1 passada
   *[other] { $count } passadas
}
sheet-passes-of = { $passes } de { $bars }
sheet-passes-short = { $passes } de { $bars } e 1 de { $rest }
sheet-settings = { $count } regulagens da serra (limite inferior { $bound })
sheet-settings-fewest = { $count } regulagens da serra (o mínimo possível)
sheet-open-stacks = peças inacabadas ao mesmo tempo: no máximo { $count }
sheet-pattern = { $count ->
    [1] Barra { $first } · { $bar }
   *[other] Barras { $first }–{ $last } · { $count } × { $bar }
}
sheet-scan = Leia para abrir este plano
sheet-no-qr = Este trabalho é grande demais para um código QR.
sheet-mark = marcar
sheet-positions = { $first }, depois a cada { $step } até { $last }
column-with-unit = { $heading } ({ $unit })
column-done = Feito
column-part = Peça
column-cut-length = Cortar
column-finished = Acabada
column-with-allowance = Com sobremetal
column-turn = Virar
column-weight = Peso
column-bought = Comprado
column-cuts = Cortes
column-cutting = Custo dos cortes
column-used = Material consumido
column-material = Material
column-label = Nome
column-length = Comprimento
column-quantity = Quantidade
column-start-angle = Ângulo inicial
column-end-angle = Ângulo final
column-price = Preço
column-total = Total
column-remnant = Retalho
column-pattern = Padrão
column-bars = Barras
column-per-bar = Por barra
column-bar-length = Comprimento da barra
column-source = Origem
column-leftover = Sobra
column-new-bars = Barras novas
column-from-rack = Retalhos usados
column-cost = Custo
column-scrap = Sucata
column-scrap-percent = Sucata %
column-new-remnants = Retalhos a guardar
column-uncut = Sem cortar
column-status = Plano
column-action = O que fazer
column-code = Código
column-place = Local
table-summary = Resumo
table-purchases = Compras
table-cuts = Cortes
table-remnants = Retalhos
table-parts = Peças
table-stock = Estoque
table-uncut = Sem cortar: { $reason }
table-fetch = Buscar
table-keep = Guardar
labels-a4-21 = A4, 21 de 63,5 × 38,1 mm (Avery L7160)
labels-a4-14 = A4, 14 de 99,1 × 38,1 mm (Avery L7163)
labels-letter-30 = Carta, 30 de 66,7 × 25,4 mm (Avery 5160)
labels-letter-10 = Carta, 10 de 101,6 × 50,8 mm (Avery 5163)
labels-roll-62 = Rolo, 62 × 29 mm
labels-roll-89 = Rolo, 89 × 36 mm
labels-bar = Barra { $number }
labels-ordinal = { $number } de { $of }
labels-none = o plano não corta nada, então não há etiquetas
labels-past-limit = { $count } etiquetas passam do limite de 10.000
export-print = Imprimir
export-sheet = Folha de corte
export-labels = Etiquetas…
export-download = Baixar
export-xlsx = Planilha (xlsx)
export-csv = Cortes (CSV)
export-svg = Desenho (SVG)
export-html = Folha de corte (HTML)
export-job = Trabalho (JSON)
export-plan = Plano (JSON)
export-job-file = trabalho
export-plan-file = plano
export-failed = Nada foi gerado: { $cause }
export-labels-title = Etiquetas de peças e retalhos
export-labels-paper = Papel
export-labels-used = Etiquetas já usadas na primeira folha
export-labels-hint = Imprima em 100%, sem margens nem cabeçalhos.
saw-open = Cortar na serra
saw-bar = Barra { $number } de { $of }
saw-progress = { $cut } de { $all } cortadas
saw-keep = { $keep } e marcar { $code }
saw-back = Voltar
saw-next = Próxima barra
saw-finish = Concluir
saw-tick-all = Marcar todas
saw-spoil = Perdi uma peça
saw-cancel = Cancelar
saw-which = Toque na peça perdida.
saw-confirm = Ela será cortada de novo, e o que não está marcado será replanejado.
saw-replan = Replanejar
saw-replan-one = Perdi só uma
saw-replan-all = Perdi as { $count }
saw-replanning = Planejando o que falta…
saw-replanned = { $count ->
    [1] Replanejado: o que falta usa 1 barra. Folhas e etiquetas já impressas estão desatualizadas.
   *[other] Replanejado: o que falta usa { $count } barras. Folhas e etiquetas já impressas estão desatualizadas.
}
saw-short-of-stock = O estoque não cobre todas as peças; o plano lista as que ficam sem cortar.
saw-not-saved = Este navegador não está salvando as marcações: recarregar a página as perderia.
saw-finished = Todas as barras cortadas
saw-finished-hint = Cada barra foi registrada ao ser concluída, então a prateleira está em dia.
table-reversed = fica invertida
table-rolled = fica com a face para baixo
table-reversed-and-rolled = fica invertida e com a face para baixo
summary-proven-incomplete = nenhum plano corta mais
summary-list = { $first }; { $second }
summary-unpriced = { $sum } sem { $names } (sem preço)
summary-more-unpriced = { $sum } sem { $names } e mais { $count } (sem preço)
saw-ticks-cleared = As marcações foram apagadas, e os retalhos ficaram como antes.
column-kerf = Kerf
