rack-past-limit = a prateleira passaria do limite de 20.000 retalhos
rack-in-row = Linha { $row }: { $cause }
rack-code-twice = { $code } ficaria duas vezes na prateleira
rack-changed = { $code } já foi usado ou alterado
rack-gone = O plano que foi para a serra usa { $code }, que já saiu da prateleira, foi alterado ou ficou para outro trabalho.
rack-undone-already = Isso já foi desfeito.
rack-cannot-undo = Não é possível desfazer: { $cause }. Desfaça antes a alteração posterior
link-cut-short = Este link está incompleto. Peça-o de novo, ou peça o plano em arquivo.
link-damaged = Este link está danificado. Peça-o de novo, ou peça o plano em arquivo.
link-later-version = Este link foi feito por uma versão mais nova do Retalho. Atualize o aplicativo e abra-o de novo.
link-invalid = Não é possível abrir este link: { $cause }.
rack-title = Retalhos guardados
rack-count = { $count ->
    [1] 1 retalho
   *[other] { $count } retalhos
}
rack-found = { $found } de { $all }
rack-total = { $count ->
    [1] 1 retalho, { $length }
   *[other] { $count } retalhos, { $length }
}
rack-empty = A prateleira está vazia. Os retalhos entram nela quando você marca um plano como cortado; você também pode adicionar os que já tem.
rack-no-match = Nenhum retalho corresponde à busca.
rack-not-here = { $code } não está na prateleira deste navegador.
rack-fate = { $code } saiu da prateleira em { $date }: { $event }.
rack-no-material = Sem material
rack-search = Buscar na prateleira
rack-search-hint = Código, material, local ou >1200
rack-sort = Ordenar por
rack-sort-newest = Mais novos
rack-sort-code = Código
rack-sort-longest = Mais longos
rack-sort-shortest = Mais curtos
rack-material = Material
rack-length = Comprimento ({ $unit })
rack-quantity = Quantos
rack-place = Local
rack-batch = Corrida ou lote
rack-batch-is = lote { $batch }
rack-add = Adicionar retalho
rack-paste = Colar uma lista
rack-paste-label = Retalhos, um por linha, de uma planilha ou digitados. Os títulos podem indicar comprimento, quantidade, material, local, lote e código.
rack-paste-example = Material;Comprimento;Local
rack-add-submit = Adicionar
rack-added = { $count ->
    [1] Adicionado. Escreva { $first } nele.
   *[other] { $count } retalhos adicionados, de { $first } a { $last }.
}
rack-edit = Editar { $code }
rack-edited = { $code } foi salvo.
rack-scrap = Descartar { $code }
rack-scrapped = { $code } foi descartado.
rack-save = Salvar
rack-cancel = Cancelar
rack-later = Depois
rack-show-more = Mostrar mais
rack-undone = Desfeito.
rack-refused = Nada foi alterado: { $cause }.
rack-use = Usar retalhos da prateleira
rack-is-empty = A prateleira está vazia
rack-suits = { $count ->
    [1] 1 serve para este trabalho
   *[other] { $count } servem para este trabalho
}
usual-offer = Adicionar as barras de costume de { $material }: { $bars }
usual-offer-unnamed = Adicionar as barras de costume: { $bars }
usual-priced = { $length } a { $price }
usual-added = Barras de costume adicionadas.
usual-added-settings = Barras de costume adicionadas, com os últimos ajustes usados com elas.
cut-mark = Marcar como cortado
cut-confirm = Atualizar a prateleira
cut-marked = Marcado como cortado. A prateleira está em dia.
cut-leaving = Sai da prateleira ({ $count })
cut-joining = Entra na prateleira ({ $count })
cut-none-leaving = Nada: este plano só usa barras novas.
cut-none-joining = Nada: nenhuma sobra é longa o bastante para guardar.
cut-elsewhere = { $remnant } consta no trabalho, mas não está nesta prateleira
cut-from = de { $code }
cut-bin = Descartar
cut-measure = Escreva cada código no seu retalho. Se a medida for outra, corrija o comprimento aqui.
cut-partial = Este plano deixa peças sem cortar. Só as barras dele são marcadas.
cut-done = Este trabalho foi marcado como cortado em { $date }.
cut-write = { $count ->
    [1] Seu retalho: { $codes }.
   *[other] Seus retalhos: { $codes }.
}
cut-held = Este plano foi para a serra em { $date }. Ele fica como está, mesmo que a prateleira mude.
cut-places = Na prateleira: { $places }
cut-plan-again = Planejar de novo
history-title = Histórico
history-empty = Cada alteração da prateleira aparece aqui e pode ser desfeita.
history-added = Adição
history-edited = Edição
history-scrapped = Descarte
history-cut = Corte de “{ $name }”
history-cut-unnamed = Corte de um trabalho
history-job-deleted = Exclusão de “{ $name }”
history-restored = Backup restaurado
history-undone = Desfeito
history-out = Sai
history-in = Entra
history-job = O trabalho “{ $name }”, { $cut } de { $all } cortadas
history-rest = e mais { $count }
jobs-title = Trabalhos
jobs-empty = Ainda não há trabalhos. Cada um aparece aqui quando você o salva, imprime ou corta.
jobs-no-match = Nenhum trabalho corresponde à busca.
jobs-search = Buscar por nome, situação ou prazo
jobs-save-title = Salvar este trabalho
jobs-name = Nome
jobs-unfit = O trabalho ainda não pode ser salvo: { $cause }.
jobs-saved = “{ $name }” foi salvo.
jobs-open = Abrir
jobs-opened = “{ $name }” foi aberto.
jobs-duplicate = Duplicar
jobs-duplicated = A cópia é um trabalho à parte, do qual nada foi cortado.
jobs-delete = Excluir
jobs-deleted = “{ $name }” foi excluído.
jobs-cut = Cortado
jobs-held = Na serra
storage-blocked = Este navegador não oferece um banco de dados ao Retalho. Você pode trabalhar normalmente, mas os seus trabalhos, e talvez a prateleira, só duram enquanto esta aba estiver aberta.
storage-full = O armazenamento deste navegador está cheio, e as últimas alterações estão só nesta aba. Salve-as em arquivo, libere espaço neste dispositivo e tente de novo.
storage-damaged = A prateleira e os trabalhos guardados por uma versão anterior estão danificados e não podem ser lidos. Nada neles foi alterado. Restaure um backup e ponha-os de lado.
storage-later = A prateleira e os trabalhos guardados são de uma versão mais nova do Retalho. Nada neles foi alterado: atualize o aplicativo para usá-los.
storage-save-file = Salvar em arquivo
storage-retry = Tentar de novo
storage-reload = Recarregar
storage-download = Baixá-los
storage-set-aside = Pô-los de lado
backup-title = Backup
backup-why = A prateleira e os trabalhos ficam só neste navegador, que pode limpar o seu armazenamento. Um único arquivo guarda tudo e leva tudo para outro dispositivo.
backup-never = Nenhum backup foi feito ainda.
backup-last = Último backup: { $date }.
backup-reminder = Ainda sem backup: { $remnants } e { $jobs }.
backup-download = Baixar um backup
backup-pick = Restaurar de um arquivo
backup-aside = Baixar o que foi posto de lado ({ $number })
backup-restore-title = Restaurar este backup?
backup-made = Ele foi feito em { $date }.
backup-replaces = A prateleira, os trabalhos e as barras de costume ficarão como estão nele. É possível desfazer.
backup-same = Nenhum retalho nem trabalho mudaria.
backup-with-draft = Abrir também “{ $name }”, que estava na tela
backup-with-unnamed-draft = Abrir também o trabalho que estava na tela
backup-restore = Restaurar
backup-restored = O backup foi restaurado.
backup-damaged = este backup está danificado ou incompleto
backup-later = este backup é de uma versão mais nova do Retalho; atualize antes o aplicativo
backup-foreign = este arquivo não é um backup do Retalho
share-button = Compartilhar
share-title = Compartilhar este plano
share-about = O próprio link contém o trabalho, estas mesmas barras e o que já foi cortado. Nada é enviado a um servidor.
share-link = Link
share-qr = Código QR do link
share-copy = Copiar o link
share-copied = Link copiado
share-file = Salvar em arquivo
share-open = Abrir este plano no Retalho
share-long = Este link é mais longo do que mensagens e e-mails levam com segurança. Envie o arquivo ou leia o código.
share-long-no-qr = Este trabalho é grande demais para um código QR, e o link é mais longo do que mensagens e e-mails levam com segurança. Envie o arquivo.
share-too-large = Este trabalho é grande demais para qualquer link. Envie-o em arquivo, e ele será planejado de novo onde for aberto.
update-ready = Há uma nova versão do Retalho. A atualização recarrega a página e mantém o seu trabalho.
update-now = Atualizar agora

## Worth and reservations
worth-title = Quanto vale a prateleira
worth-about = Um retalho vale o material novo que vai poupar. O Retalho aprende isso com os trabalhos marcados como cortados.
worth-take = Usar { $length } no trabalho aberto
worth-of-remnant = vale { $worth }
worth-not-its-place = não vale o espaço
worth-reserved = para { $job }
