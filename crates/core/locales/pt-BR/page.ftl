## The frame
page-tagline = Otimizador de cortes
page-views = Telas
page-view-plan = Plano
page-view-rack = Retalhos
page-view-jobs = Trabalhos
page-language = Idioma
page-language-failed = Não foi possível carregar o idioma { $language }. Verifique a conexão e escolha-o de novo.
page-close = Fechar
page-dismiss = Dispensar
page-undo = Desfazer
page-redo = Refazer
page-guest = Este trabalho veio de um link. O seu está guardado, intacto.
page-guest-alone = Este trabalho veio de um link.
page-guest-keep = Tornar meu trabalho
page-guest-leave = Voltar ao meu trabalho
page-guest-kept = O trabalho do link agora é seu.
page-link-damaged = ele está danificado ou incompleto
page-link-refused = Não foi possível abrir este link: { $cause }.
page-draft-unsaved = O armazenamento deste navegador está cheio ou bloqueado, e este trabalho se perderá ao fechar a aba.
page-draft-save-file = Salvar o trabalho em arquivo
page-draft-unreadable = Seu último trabalho está danificado ou é de um Retalho mais novo. Ele foi mantido como está; até ser descartado, o que você fizer dura só enquanto esta aba estiver aberta.
page-draft-download = Baixar
page-draft-discard = Descartar

## The job
page-job-name = Nome do trabalho
page-job-untitled = Trabalho sem nome
page-new = Novo
page-new-empty = Trabalho em branco
page-new-opened = Trabalho em branco iniciado.
page-examples = Exemplos
page-example-opened = O exemplo substituiu seu trabalho.
page-example-gate = Portão de aço
page-example-gate-labels = Travessa; Montante; Travessa do meio; Diagonal; Coluna; Barra; Barra curta
page-example-aircraft = Tubos de avião
page-example-aircraft-labels = Longarina; Diagonal lateral; Diagonal do piso; Montante; Travessa; Berço do motor; Trilho do assento; Escora da cauda
page-example-timber = Estrutura de madeira em polegadas
page-example-timber-labels = Guia; Montante; Ombreira; Peitoril; Montante curto; Bloqueio; Verga; Caibro
page-parts = Peças
page-pieces = { $count ->
    [1] 1 peça
   *[other] { $count } peças
}
page-pieces-in-sets = { $pieces } × { $sets } conjuntos
page-parts-hint = Digite ou cole de uma planilha.
page-angles = Pontas em ângulo
page-show-fields = { $count ->
    [1] Mostrar mais 1 coluna
   *[other] Mostrar mais { $count } colunas
}
page-hide-fields = { $count ->
    [1] Ocultar 1 coluna
   *[other] Ocultar { $count } colunas
}
page-stock = Estoque
page-stock-hint = barras a cortar
page-column-length = Medida
page-column-quantity = Qtd.
page-column-label = Nome
page-column-material = Material
page-column-price = Preço
page-column-remnant = Retalho
page-column-own = Coluna própria
page-part-cell = { $column }, linha { $row } das peças
page-stock-cell = { $column }, linha { $row } do estoque
page-any-material = qualquer
page-remove = Remover
page-remove-row = Remover a linha { $row }
page-paste-refused = Nada foi colado: { $cause }.
page-angle-unreadable = “{ $text }” não é um ângulo; escreva os graus fora do esquadro, como 45 ou 22,5
page-unit = Unidade
page-unit-question = E as medidas já digitadas?
page-unit-convert = Converter: { $before } vira { $after }
page-unit-keep = Manter os números: { $before } vira { $after }

## Settings
page-settings = Ajustes
page-more-settings = Mais ajustes
page-in-setting = { $name }: { $cause }
page-kerf = Espessura do corte
page-kerf-hint = A largura que cada corte consome.
page-min-remnant = Menor sobra que vale guardar
page-min-remnant-hint = O que for menor é sucata.
page-shortest-part = Usar a menor peça
page-shortest = menor peça
page-trim-start = Refilo no início
page-trim-start-hint = Esquadreja a ponta da barra nova, incluindo o corte.
page-trim-end = Pega da morsa
page-trim-end-hint = O que a serra precisa prender no fim de cada barra.
page-goal = Objetivo
page-goal-cost = Comprar menos hoje
page-goal-value = Comprar menos no ano
page-goal-value-hint = Conta cada retalho pelo que ele vai poupar em outros trabalhos.
page-goal-waste = Perder menos
page-cap = Retalhos novos desejados
page-cap-hint = No máximo, por material. Os demais contam como perda.
page-no-cap = Sem limite
page-sets = Conjuntos
page-sets-hint = Multiplica a quantidade de cada peça.
page-allowance = Sobremetal
page-allowance-hint = Somado a cada peça, para usinar depois.
page-max-pieces = Máximo de peças por barra
page-max-pieces-hint = Como em uma refiladeira com esse número de facas.
page-bundle = Barras cortadas de uma vez
page-bundle-hint = Para a serra que corta feixes.
page-prices = Peso e preços
page-weight = Peso
page-price-per-cut = Preço do corte
page-price-per-metre = Preço do metro
page-price-per-metre-hint = Para barras novas sem preço próprio.
page-price-per-kilogram = Preço do quilo
page-price-per-kilogram-hint = Ou então pelo peso.
page-worth = Valor dos retalhos
page-own-worth = Este trabalho veio com seus próprios valores para os retalhos.
page-own-worth-forget = Usar os valores desta oficina
page-overrides = Só para { $material }
page-overrides-remove = Usar os ajustes do trabalho
page-overrides-add = Ajustes diferentes para um material
page-overrides-choose = Escolha um material…

## The plan
page-welcome = Seu plano de corte aparece aqui
page-welcome-how = Informe as peças de que precisa e as barras que pode comprar. O Retalho acha o plano que compra menos, e prova.
page-welcome-examples = Ou experimente um exemplo:
page-welcome-private = Tudo fica neste aparelho.
page-ask-stock = Qual é o comprimento das suas barras?
page-ask-stock-how = Digite a medida em Estoque ou escolha uma das usuais.
page-try-example = Primeira vez? Veja um exemplo
page-ask-bars = Agora, a medida das barras
page-fault = O plano aguarda uma correção. { $fault }.
page-show-fault = Mostrar
page-try-again = Tentar de novo
page-worker-failed = A parte do Retalho que calcula parou ou não carregou. Seu trabalho está a salvo. Se acontecer de novo, recarregue a página.
page-adopted = Este agora é o plano do trabalho.
page-searching = buscando
page-searching-for = buscando · { $seconds } s
page-stop = Parar
page-stopped = parado, sem plano para este trabalho
page-search-longer = Buscar mais
page-out-of-date = desatualizado
page-gap = Nenhum plano pode ser mais de { $percent }% melhor.
page-gap-closed = Só as sobras ainda podem melhorar.
page-beaten = Estas barras seguem como foram planejadas; só para este trabalho, existe um plano melhor.
page-saves-money = Custa { $money } a menos do que um plano cuidadoso feito à mão.
page-saves-stock = Compra { $length } a menos do que um plano cuidadoso feito à mão.
page-saves-scrap = Gera { $length } a menos de sucata do que um plano cuidadoso feito à mão.
page-saves-year = Deve poupar { $amount } no ano em relação a um plano cuidadoso feito à mão.
page-saves-pieces = { $count ->
    [1] Corta 1 peça a mais do que um plano cuidadoso feito à mão.
   *[other] Corta { $count } peças a mais do que um plano cuidadoso feito à mão.
}
page-today-chosen = Este trabalho agora compra menos hoje. Para voltar, use “Objetivo”, em Mais ajustes.
page-fewer-same-bars = { $count ->
    [1] Mesmas barras, 1 regulagem a menos.
   *[other] Mesmas barras, { $count } regulagens a menos.
}
page-fewer-other-bars = { $count ->
    [1] Outras barras, sem gastar mais, e 1 regulagem a menos.
   *[other] Outras barras, sem gastar mais, e { $count } regulagens a menos.
}
page-fewer-take = Usar esse plano
page-to-buy = Comprar
page-to-fetch = Retalhos a buscar
page-more-lines = e mais { $count }
page-how-to-cut = Como cortar
page-no-material = Sem material indicado
page-bars = { $count ->
    [1] 1 barra
   *[other] { $count } barras
}
page-details = Detalhes
page-method = Método
page-method-exact = Exato (recomendado)
page-method-ffd = Da maior para a menor (FFD)
page-method-rag = Arredondamento guloso (RAG R2)
page-method-model = Modelo { $number } publicado
page-share = { $length } ({ $percent }%)
page-figure-status = Situação
page-figure-bars = Barras
page-figure-patterns = Regulagens da serra
page-settings-fewest = { $settings }, o mínimo comprovado
page-settings-at-least = { $settings }; um plano tão bom precisa de ao menos { $fewest }
page-figure-open-stacks = Máximo de peças inacabadas ao mesmo tempo
page-figure-passes = Passadas na serra
page-figure-remnants = Retalhos novos
page-figure-scrap = Sucata
page-figure-loss = Perda, com os retalhos além do limite
page-figure-cost = Custo
page-figure-cost-bound = Nenhum plano custa menos de
page-figure-loss-bound = Nenhum plano perde menos de
page-figure-net-cost = Custo líquido, com o valor dos retalhos
page-figure-net-cost-bound = Nenhum plano tem custo líquido abaixo de

## Bundles at the saw
saw-bars = Barras { $first }–{ $last } de { $of }
saw-pass = { $count ->
    [1] Passada { $number } de { $of }: 1 barra
   *[other] Passada { $number } de { $of }: { $count } barras juntas
}
saw-keep-each = { $keep } de cada barra e marcar de { $first } a { $last }

## Questions about what was typed
slip-question = Você quis dizer { $length }?
slip-as-typed = como foi digitado, isso é { $length }.
slip-keep = Não, { $length }
slip-write-unit = Você quis dizer { $meant }? Escreva a unidade: { $meant } ou { $typed }.
near-names = “{ $name }” e “{ $other }” contam como dois materiais e nunca dividem uma barra.
near-names-merge = Ambos são “{ $name }”
page-unit-of-list = A lista está em { $list }, e este trabalho em { $job }
page-unit-stay = Continuar em { $unit }: uma peça de { $before } aparece como { $after }
page-unit-follow = Passar o estoque e o corte para { $unit }: { $before } aparece como { $after }
