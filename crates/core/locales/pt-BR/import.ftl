role-ignored = Ignorar
role-length = Comprimento
role-quantity = Quantidade
role-label = Nome
role-material = Material
role-size = Medida da seção
role-start-angle = Ângulo inicial
role-end-angle = Ângulo final
role-compound = Corte composto
role-unit = Unidade
role-total-length = Comprimento total
role-price = Preço
role-kind = Peça, barra ou retalho
role-place = Local
role-batch = Lote
role-inches = Polegadas após os pés
role-enabled = Ativado
import-in-row = Linha { $row }: { $cause }
import-in-sheet = Planilha “{ $sheet }”, { $cause }
import-more-notes = e mais { $count }
import-empty = a lista está vazia
import-no-parts = nenhuma peça foi encontrada
import-no-stock = nenhuma barra foi encontrada
import-not-a-list = isto não é uma lista de corte que o Retalho leia; salve como CSV, xlsx, xls ou ods
import-damaged = o arquivo está danificado; abra-o em um programa de planilhas e salve de novo
import-password = o arquivo tem senha; salve uma cópia sem senha
import-unpacks-past-limit = descompactado, o arquivo passa do limite de 20 MB
import-columns-past-limit = há mais colunas que o limite de 256
import-reader-stopped = a leitura parou, então o arquivo deve estar danificado; abra-o numa planilha e salve-o de novo. Se outros arquivos também falharem, recarregue a página
import-unknown-encoding = a codificação “{ $name }” é desconhecida
import-encoding-guessed = o texto não é UTF-8 e foi lido como { $name }
import-stray-bytes = algumas letras não são { $name } válido; confira os nomes
import-no-such-sheet = não há planilha “{ $sheet }”; as planilhas são { $known }
import-other-sheets = a planilha “{ $sheet }” foi lida, mas não { $others }
import-no-such-column = não há coluna “{ $column }”
import-no-length-column = nenhuma coluna de “{ $text }” foi reconhecida como o comprimento
import-column-guessed = a coluna “{ $column }” foi tomada como: { $role }
import-list = { $first }, { $second }
import-unit-guessed = números sem unidade, como “{ $text }”, receberam a unidade “{ $unit }”
import-angle-unreadable = “{ $text }” não é um ângulo
import-one-angle = o único ângulo, { $text }, foi posto em uma só ponta
import-title = ignorada por ser um título: { $text }
import-above-header = ignorada por estar acima do cabeçalho: { $text }
import-repeated-header = ignorada por repetir o cabeçalho
import-comment = ignorada por ser um comentário: { $text }
import-unknown-key = ignorada por ter uma chave desconhecida: { $text }
import-total = ignorada por ser um total: { $text }
import-no-length = ignorada por não ter comprimento: { $text }
import-none-wanted = ignorada por ter quantidade 0: { $text }
import-group = tomada como o material das linhas abaixo: { $text }
import-extra-cells = há mais células que colunas na tabela; um separador dentro de um número exige aspas: { $text }
import-total-not-whole = o comprimento total “{ $text }” não dá um número inteiro de peças
import-line-unreadable = “{ $text }” não é uma quantidade e um comprimento; escreva como 4 x 1200
import-either = “{ $text }” foi lido como { $count } de comprimento { $length }
import-in-file = { $file }: { $cause }
import-files-past-limit = há mais arquivos que o limite de 20.000
import-entry-damaged = está danificado ou compactado de modo incomum; refaça o zip
import-model = isto é um modelo em { $format }, não uma lista de corte; exporte a lista de peças como CSV ou xlsx, ou as peças como DSTV
import-drawing = isto é um desenho em { $format }, não uma lista de corte; exporte a tabela de peças como CSV ou xlsx
import-pdf = isto é um PDF, não uma lista de corte; exporte a lista como CSV ou xlsx, ou copie a tabela e cole
import-job-among-lists = isto é um trabalho inteiro; abra-o sozinho
import-file-is-stock = lido como barras, por causa do nome
import-settings-differ = a espessura do corte ou os refilos diferem dos de um arquivo anterior, que foram mantidos
import-beside-dstv = ignorado, pois não é DSTV como os arquivos ao lado
import-hidden-rows = { $count ->
    [one] 1 linha oculta foi ignorada
   *[other] { $count } linhas ocultas foram ignoradas
}
import-hidden-sheets = { $count ->
    [one] 1 planilha oculta foi ignorada: { $names }
   *[other] { $count } planilhas ocultas foram ignoradas: { $names }
}
import-formula = uma fórmula nunca foi calculada, e por isso não tem valor; abra o arquivo em um editor de planilhas e salve-o
import-other-table = ignorada como tabela sem comprimento de peça: { $text }
import-direction-unread = “{ $column }” não foi lida; confira para que lado as pontas se inclinam antes de encaixá-las
import-mark-assumed = “{ $text }”, na linha { $row }, foi lido com “{ $mark }” como separador decimal
import-empty-slot = ignorada como linha não usada de um formulário
import-switched-off = ignorada, pois está desativada: { $text }
import-other-unit = ignorada, pois sua unidade não é de comprimento: { $text }
import-fastener = ignorada como parafuso ou outra ferragem: { $text }
import-aside = ignorada, pois não parece ser uma peça: { $text }
import-length-among-words = o comprimento em “{ $text }” foi tomado como { $length }
import-line-total = as peças de “{ $text }” não somam o seu total, { $total }
import-angle-unknown = um ângulo é “?”, e essa ponta será cortada reta: { $text }
import-parts-only = este arquivo contém peças, não barras
import-plate = ignorada como chapa: { $text }
import-compound = “{ $text }” tem corte composto; mantém o comprimento inteiro e nunca se encaixa
import-other-plane = “{ $text }” é cortada na largura, e outras do mesmo material na altura; mantém o comprimento inteiro e nunca se encaixa
import-dstv-no-start = este arquivo DSTV não começa com a linha “ST”
import-dstv-short = este arquivo DSTV termina antes do fim do cabeçalho
import-dstv-several = este arquivo DSTV contém várias peças; exporte um arquivo para cada uma
import-dstv-code = “{ $text }” não é um código DSTV de perfil; pode faltar uma linha no cabeçalho
import-kiss-short = esta linha KISS termina antes do comprimento: { $text }
import-bvbs-no-bar = ignorada como tela, ou outra forma que não é uma só barra: { $text }
import-bvbs-line = esta não é uma linha BVBS: { $text }
import-bvbs-no-checksum = a linha não tem soma de verificação; pode estar incompleta
import-bvbs-checksum = a soma de verificação é “{ $stated }”, mas deveria ser { $sum }; a linha foi alterada ou danificada
import-count-among-words = a quantidade em “{ $text }” foi tomada como { $count }
import-files = { $count ->
    [one] 1 arquivo
   *[other] { $count } arquivos
}
import-take-hidden = Incluir linhas e planilhas ocultas
import-take-plates = Incluir chapas, como barra chata
import-forget = Esquecer
import-open-file = Abrir arquivo…
import-pasted = Lista colada
import-reading = Lendo…
import-refused = Nada foi importado: { $cause }.
import-cannot-open = não foi possível abrir o arquivo
import-job-is-no-rack = Isto é um trabalho, não uma lista de retalhos.
import-opened = Trabalho aberto.
import-added = Importação concluída: { $contents }.
import-parts = { $count ->
    [1] { $pieces } em 1 linha
   *[other] { $pieces } em { $count } linhas
}
import-pieces = { $count ->
    [1] 1 peça
   *[other] { $count } peças
}
import-stock-rows = { $count ->
    [1] 1 linha de estoque
   *[other] { $count } linhas de estoque
}
import-remnants = { $count ->
    [1] 1 retalho
   *[other] { $count } retalhos
}
import-sheet = Planilha
import-unit = Comprimentos em
import-decimal = Separador decimal
import-decimal-open = Automático
import-decimal-point = Ponto: 1,234.5
import-decimal-comma = Vírgula: 1.234,5
import-square = Corte reto é
import-encoding = Codificação
import-column = Coluna { $column }
import-notes = Observações sobre a lista
import-fault = Erro
import-warning = Confira
import-remark = Nota
import-to-mend = { $count ->
    [1] 1 linha com erro ficará marcada na tabela, para ser corrigida.
   *[other] { $count } linhas com erro ficarão marcadas na tabela, para serem corrigidas.
}
import-left-out = { $count ->
    [1] 1 linha com erro ficará de fora.
   *[other] { $count } linhas com erro ficarão de fora.
}
import-replace = Substituir a tabela
import-add = Adicionar
cli-remnant-unused = não usada, pois nenhuma peça é do seu material, “{ $material }”
cli-remnant-unnamed = não usada, pois não indica o material e o trabalho tem vários
role-field = Guardar como campo
role-multiplier = Multiplica a quantidade
role-label-and-material = Nome e material
import-no-material = deixada de fora, pois não tem material: { $text }
import-outcome = { $materials }, { $pieces }, { $length } no total
import-materials = { $count ->
    [one] { $count } material
   *[other] { $count } materiais
}
import-accepted = { $question } Adotado: { $answer }
import-corrected = Lida como você ajustou.
import-left-out-by-you = deixada de fora, como você indicou
import-length-outranks = os comprimentos vieram de “{ $column }”, e não de “{ $rival }”
import-multiplied = “{ $quantity }” foi multiplicado por “{ $column }”
import-prices-left-out = os preços em “{ $column }” não foram guardados, pois os campos de uma peça viajam com o plano
import-same-part = lida como continuação da peça acima, cujo comprimento compartilha
import-foot-sum = as linhas acima somam { $sum } peças, então faltam algumas ou foram mal lidas
import-shaped-end = uma ponta em ângulo de “{ $text }” não é um só corte reto, então mantém todo o comprimento e nunca se encaixa; corte conforme o desenho
import-centre-lines = as barras dobradas são cortadas pelo eixo, que é mais curto do que o comprimento dado no arquivo
import-unknown-bends = deixada de fora, pois não dá para calcular as dobras: { $text }
import-stated-lengths = Cortar as barras dobradas nos comprimentos do arquivo
import-take-back = Incluir
import-all-sheets = Todas as planilhas
import-likely = provável
import-accept = Adotar a resposta provável nesta e nas demais
import-answer-first = Responda antes à pergunta acima.
import-by-material = Peças por material
import-lengths = de { $shortest } a { $longest }

## Questions, and their answers
ask-which-length = Qual coluna tem o comprimento de corte?
ask-which-quantity = Qual coluna diz quantas são?
ask-what-column = O que há na coluna “{ $column }” ({ $cells })?
ask-which-sheet = Qual planilha tem a lista?
ask-which-unit = Em que unidade estão os comprimentos como “{ $text }”?
ask-which-number = Que número é “{ $text }”?
ask-comma = “{ $text }” é um número ou são dois?
ask-square = Que ângulo é uma ponta reta nesta lista?
ask-line = “{ $text }” quer dizer { $count } de comprimento { $length }?
ask-length-among-words = { $length } é o comprimento em “{ $text }”?
ask-blank-quantity = Uma linha sem quantidade, como “{ $text }”, é uma peça?
ask-bracketed-count = “{ $text }” quer dizer { $count } peças?
ask-title-count = As linhas sob “{ $text }” devem ser cortadas { $count } vezes?
ask-title-or-part = “{ $text }” é uma peça, embora esteja acima do cabeçalho?
ask-total-or-part = “{ $text }” é uma peça, e não um total?
ask-merged-length = “{ $text }” é uma peça à parte, embora compartilhe o comprimento com a linha acima?
ask-repeated-material = Uma célula vazia em “{ $column }” repete a de cima?
ask-unnamed-row = Linhas sem material, como “{ $text }”, são peças a cortar?
ask-alike-materials = “{ $first }” e “{ $second }” são cortados das mesmas barras?
ask-quantities = “{ $total }” não é o comprimento vezes “{ $column }”. As quantidades estão certas mesmo assim?
ask-foot-sum = As linhas acima de “{ $text }” somam { $sum } peças. Estão todas aí?
ask-file-twice = Outro arquivo também traz a peça “{ $text }”. Esta deve ser cortada também?
ask-flat-bar = Chapas longas e estreitas, como “{ $text }”, são cortadas de barra chata?
ask-unknown-bends = Não dá para calcular as dobras de “{ $text }”. Essas barras são cortadas no comprimento indicado, aqui { $length } mm?
answer-yes = Sim
answer-no = Não
answer-keep = Sim, cortar
answer-leave-out = Não, deixar de fora
answer-column = “{ $column }” ({ $cells })
answer-other = Nada que afete o corte
answer-sheet = “{ $name }”
answer-all-sheets = As { $count } juntas
answer-number = { $number }
answer-one-number = Um comprimento, com decimais
answer-two-numbers = Um comprimento e uma quantidade
cli-answer = { "  " }{ $flag }  { $answer } → { $outcome }
cli-question = responda com uma destas opções, ou adote a primeira com --accept
cli-question-aside = adote a primeira resposta com --accept, ou salve uma lista simples com “retalho import --as { $kind } --format csv” e uma destas opções
ask-sawn = “{ $material }” ({ $pieces }) é cortado de barras? Se for comprado na medida ou cortado de uma chapa, fica de fora.
import-not-sawn = deixado de fora, como você indicou: “{ $material }” ({ $pieces })
ask-plates = Chapas como “{ $material }” são cortadas de barra chata? Se não, ficam de fora.
import-as-before = esta lista foi lida como você ajustou a última parecida
ask-as-before = Esta lista deve ser lida como a última parecida? A peça mais longa teria { $longest }.
ask-sheet-material = Cada planilha, como “{ $name }”, é um material à parte?
ask-short-part = “{ $text }” tem mesmo menos de 10 mm? Se não, deixe de fora ou escreva a unidade na lista.
import-unlimited = sem limite
ask-pairs = Cada par em “{ $text }” são duas peças?
role-more-quantity = Soma-se à quantidade
answer-both = As duas, somadas
