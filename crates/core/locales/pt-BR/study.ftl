study-model = Modelo { $number }
study-cap-raised = O Modelo 1 não tem plano com limite de retalhos igual a { $cap }, por isso o limite subiu para { $raised }
study-cap-raised-unproven = O Modelo 1 não achou plano com limite de retalhos igual a { $cap }, por isso o limite subiu para { $raised }
study-model-unsure = O { $method } não consegue provar este plano: os números do trabalho são finos demais para a sua aritmética, ou a busca cresceu demais
study-lp-too-large = este trabalho é grande demais para um arquivo LP: os modelos dão a cada barra as suas próprias variáveis
study-method-ffd = Maior primeiro (FFD)
study-method-rag = RAG R2
study-method-exact = Exato
study-method = Método
study-bars = Barras
study-cost = Custo
study-net-cost = Custo líquido
study-bought = Comprado
study-loss = Perda
study-scrap = Sucata
study-remnants = Retalhos
study-patterns = Padrões
study-time = Tempo
study-result = Resultado
study-cap = Limite de retalhos
study-no-cap = sem limite
study-not-proven = sem prova
study-in-unit = { $title } ({ $unit })
study-list = { $first }, { $second }
study-aside = { $text } ({ $aside })
study-of = { $part } de { $whole }
study-percent = { $figure }%
study-in-job = trabalho { $job }: { $cause }
study-loss-note = O limite é o número de retalhos novos desejados, por material. Perda é a sucata mais os retalhos além dele.
study-by-hand = Um operador cuidadoso, à mão
study-uncut-differs = Peças não cortadas: { $planned }, contra { $by_hand } de um operador cuidadoso.
study-net-cost-note = Estes planos são comparados pelo custo líquido: o que se compra, mais o valor tirado da prateleira, menos o valor posto nela.
study-uncut-note = Algumas peças não são cortadas, por falta de estoque em que caibam. Os números não as incluem.
study-unproven-note = Alguns planos são os melhores achados no tempo dado, sem prova.
study-compare-caption = Este trabalho por cada método
study-compare-equal = Todos os métodos se saem igualmente bem neste trabalho.
study-compare-best = O melhor plano vem de: { $methods }.
study-compare-mixed = Nenhum método é o melhor para todos os materiais.
study-caps-caption = O melhor plano com cada limite
study-caps-none = Permitir retalhos não reduz a perda de { $loss } deste trabalho.
study-caps-enough = { $count ->
    [1] Um limite de 1 retalho basta: a perda cai de { $before } para { $loss }, e não cai mais com um limite maior.
   *[other] Um limite de { $count } retalhos basta: a perda cai de { $before } para { $loss }, e não cai mais com um limite maior.
}
study-caps-all = A perda é menor sem limite de retalhos: cai de { $before } para { $loss }.
study-caps-value = Planejar para gastar menos no ano dispensa limite: todo retalho é guardado, e conta pelo seu valor.
study-caps-dearer = Isso exige mais { $extra } em estoque.
study-patterns-caption = O melhor plano e, depois, planos com menos padrões
study-patterns-none = { $count ->
    [1] Este plano tem 1 padrão, e não há como ter menos.
   *[other] Não foi achado plano com menos que estes { $count } padrões sem dobrar o custo.
}
study-patterns-trade = { $count ->
    [1] 1 padrão em vez de { $before }, { $price }.
   *[other] { $count } padrões em vez de { $before }, { $price }.
}
study-patterns-free = sem custo extra
study-patterns-dearer = por mais { $extra }
study-patterns-more-bars = { $count ->
    [1] por uma barra a mais (+{ $extra })
   *[other] por { $count } barras a mais (+{ $extra })
}
study-patterns-scrap = O primeiro plano é tão bom no objetivo quanto o de um cálculo simples, que tem { $count } padrões e { $scrap } a menos de sucata.
study-patterns-fewest = Está provado que nenhum plano tão bom quanto o primeiro tem menos padrões.
study-patterns-note = Um padrão é um jeito de cortar uma barra. Cada plano é o mais barato achado com tão poucos padrões.
study-book-empty = a carteira de pedidos não tem trabalhos
study-book-uncounted = na carteira de pedidos um retalho precisa de uma quantidade
study-book-past-limit = a carteira de pedidos passa do limite de 1.000.000 de peças, ou de outros tantos retalhos
study-book-no-batch = Os trabalhos não podem ser cortados em um só lote: { $cause }
study-book-way = Jeito
study-book-alone = Um a um, sem guardar retalhos
study-book-batch = Todos juntos, em um só lote
study-book-ways = Jeitos de cortar estes trabalhos
study-book-in-order = Em ordem, guardando retalhos
study-book-ahead = Em ordem, olhando adiante
study-book-saves = Planejar estes trabalhos em ordem economiza { $saving }, ou { $share }, em relação a um operador cuidadoso com o mesmo estoque e a mesma prateleira.
study-book-saves-nothing = Planejar estes trabalhos em ordem não economiza em relação a um operador cuidadoso com o mesmo estoque e a mesma prateleira.
study-book-ahead-saves = Olhar adiante economiza { $saving }, ou { $share }, em relação a esse operador.
study-book-batch-saves = Um só lote economizaria { $saving }, ou { $share }.
study-book-ahead-note = Olhar adiante abre barras mais cedo e conta com os trabalhos seguintes: a prateleira chega a { $largest }, contra { $usual } sem isso.
study-book-reserved = Retalhos reservados
study-book-left-by = Sobra de
study-book-reserved-for = Reservado para
study-book-from-start = Já na prateleira
study-book-keep-for = Guarde { $remnants } para { $job }.
study-book-no-such-job = não há trabalho { $job } para escolher: os trabalhos são numerados de 1 a { $last }
study-book-ahead-job-by-job = Olhando adiante, trabalho por trabalho
study-book-job-by-job = Em ordem, trabalho por trabalho
study-book-job = Trabalho
study-book-numbered = { $number }. { $name }
study-book-buy = Comprar
study-book-taken = Saem da prateleira
study-book-kept = Vão para a prateleira
study-book-rack-after = Prateleira depois
study-book-rack-at-end = Prateleira no fim
study-book-rack-at-start = Prateleira no início: { $rack }.
study-book-rack-empty = vazia
study-book-rack = { $count ->
    [1] 1 retalho, { $length }
   *[other] { $count } retalhos, { $length }
}
study-book-after-job = Depois do trabalho
study-book-on-rack = Retalhos na prateleira
study-keep-caption = A carteira de pedidos com cada ajuste
study-keep-shortest = Menor pedaço guardado
study-keep-nothing = Não guardar nada
study-keep-as-now = Como estão os trabalhos
study-keep-saved = Economia
study-keep-mean-rack = Prateleira média
study-keep-largest-rack = Prateleira máxima
study-keep-mean-rack-axis = Retalhos na prateleira, em média
study-keep-advice = Guarde pedaços de { $shortest } ou mais, com o limite de retalhos em { $count }.
study-keep-advice-no-cap = Guarde pedaços de { $shortest } ou mais, sem limite de retalhos.
study-keep-saves = { $count ->
    [1] Isso economiza { $saving }, ou { $share }, em relação a um operador cuidadoso, com 1 retalho na prateleira em média.
   *[other] Isso economiza { $saving }, ou { $share }, em relação a um operador cuidadoso, com { $count } retalhos na prateleira em média.
}
study-keep-saves-nothing = Isso não compra menos que um operador cuidadoso. A prateleira média é { $rack }, contra { $by_hand } do operador.
study-keep-rests-on = { $count ->
    [1] Isto se baseia em { $jobs } trabalhos, dos quais 1 usou um retalho.
   *[other] Isto se baseia em { $jobs } trabalhos, dos quais { $count } usaram um retalho.
}
study-keep-nothing-helps = Nenhum ajuste economiza em relação a não guardar nada. Isto se baseia em { $count } trabalhos.
study-keep-too-few = Poucos trabalhos para concluir. São precisos { $needed } que venham depois de outro do mesmo material, e esta carteira tem { $found }.
study-keep-note = O conselho é a menor prateleira que dá ao menos { $share }% do máximo que se ganha guardando. As economias são em relação ao operador cuidadoso. Os retalhos que sobram no fim não recebem valor.
study-paper-caption = Pedidos: { $count }
study-paper-mean-loss = Perda média
study-paper-published = No artigo
study-paper-proven = Provados
study-paper-mean-time = Tempo médio
study-paper-note = Os pedidos do artigo não são públicos. Estes são outros pedidos; compare tendências, e não números. O valor do artigo ao lado do FFD é o do corte manual.
study-stopped = Parou após { $done } de { $total } passos.
study-no-such-row = não há linha { $row } para usar: escolha uma das linhas numeradas
study-example-jobs = Portão de jardim|Corrimão|Bancada|Estante|Painéis de cerca|Chassi de reboque|Grades de janela|Cobertura|Mesas|Guarda-corpo|Base de máquina|Portão de correr
study-in-line = linha { $line }: { $cause }
study-not-utf8 = não é texto em UTF-8
study-no-orders = o arquivo não tem pedidos
study-choices = Outros jeitos de cortar este trabalho
study-ask-caps = Quantos retalhos?
study-ask-patterns = Menos ajustes de serra?
study-ask-compare = Comparar métodos
study-ask-experiments = Os experimentos do artigo
study-ask-book = Planejar em ordem
study-ask-keeping = O que vale guardar?
study-working = Calculando…
study-stopped-at-once = Parado.
study-again = Calcular de novo
study-use = Usar
study-in-use = Em uso
study-row-action = { $action }: { $row }
study-settings-taken = O trabalho no planejador agora tem estes ajustes.
study-chart = Gráfico de { $up } por { $across }. A tabela traz os mesmos números.
study-book-title = Comparar jeitos de cortar vários trabalhos
study-book-intro = Um estudo dos trabalhos marcados, na ordem em que estão: o que seria preciso comprar em cinco jeitos de cortá-los, e a partir de que comprimento vale guardar uma sobra. A sua prateleira de verdade não é alterada.
study-book-no-jobs = Marque dois ou mais trabalhos acima, ou veja o exemplo.
study-book-example = Ver o exemplo
study-book-own = Voltar aos meus trabalhos
study-book-example-note = Um exemplo: doze trabalhos inventados de uma pequena serralheria, em duas bitolas de tubo.
study-book-from-rack = Começar com os retalhos da minha prateleira
study-book-unnamed = Trabalho sem nome
study-book-earlier = Adiantar { $name }
study-book-later = Adiar { $name }
study-of-material = { $material }: { $text }
