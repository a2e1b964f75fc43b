import type { Translation } from '../text';
import { formatPercentile, listRequirements, plural } from './grammar';
import { translateError, translateNotice, type ErrorText, type NoticeText } from './messages';
import { translateOffset, translatePreset, type PresetText } from './periods';

const LOCALE = 'pt';

const OPERATIONS: Readonly<Record<string, string>> = {
  in: 'em',
  'not in': 'fora de',
  is: 'é',
  like: 'corresponde a',
  contains: 'contém',
  between: 'entre',
  above: 'acima de',
  'at least': 'no mínimo',
  below: 'abaixo de',
  'at most': 'no máximo',
  after: 'depois de',
  from: 'a partir de',
  before: 'antes de',
  until: 'até',
};

const ERRORS: ErrorText = {
  UNREACHABLE: 'Não foi possível acessar os dados. Tente novamente em instantes.',
  TIMEOUT: 'A consulta demorou demais.',
  BUSY: 'O servidor está ocupado. Tente novamente em instantes.',
  UNAUTHORIZED: 'Você não tem acesso a estes dados.',
  LIMIT_EXCEEDED: 'A consulta é grande demais. Restrinja-a com um filtro.',
};

const NOTICES: NoticeText = {
  add: (label) => `Não é possível adicionar o filtro de “${label}”.`,
  remove: (label) => `Não é possível remover o filtro de “${label}”.`,
  dependsOn: (label, parent) => `O filtro de “${label}” exige antes um filtro de “${parent}”.`,
  invalid: (label) => `Não é possível aplicar o filtro de “${label}”.`,
  leftOutOfAddress: (label) =>
    `O filtro de “${label}” é longo demais para o endereço e ficará de fora dos links e ao recarregar.`,
  notRestored: 'Não foi possível restaurar todos os filtros salvos.',
};

const PRESETS: PresetText = {
  toDate: (unit) => `${unit} até hoje`,
  quarters: (count) =>
    `${count} ${plural(LOCALE, count, { one: 'trimestre', other: 'trimestres' })}`,
  last({ count, unit, duration, noun }) {
    const adjective = unit === 'HOUR' || unit === 'WEEK' ? 'Última' : 'Último';
    return count > 1 ? `${adjective}s ${duration}` : `${adjective} ${noun}`;
  },
};

/** The built-in text in Brazilian Portuguese, for `TextProvider`. It is model-translated. */
export const pt: Translation = {
  loading: 'Carregando',
  paused: 'Carrega quando fica visível',
  empty: 'Não há dados para exibir',
  retry: 'Tentar novamente',
  noValue: '(Sem valor)',
  emptyValue: '(Vazio)',
  trueValue: 'verdadeiro',
  falseValue: 'falso',
  quarter: (quarter, year) => `T${quarter} ${year}`,
  fiscalYear: (year) => `Ano fiscal ${year}`,
  other: 'Outros',
  total: 'Total',
  rows: 'Linhas',
  count: 'Contagem',
  title: (measures, groups) => (groups ? `${measures} por ${groups}` : measures),
  truncated: (count, written, isRanked) =>
    isRanked
      ? `Top ${written}`
      : `${plural(LOCALE, count, { one: 'Primeiro', other: 'Primeiros' })} ${written}`,
  unreached: (labels) => `Não filtrado por ${labels.join(', ')}`,
  warnings: (count, written) =>
    `${written} ${plural(LOCALE, count, { one: 'aviso', other: 'avisos' })}`,
  warning: (message) => message,
  download: (title) => `Baixar ${title}`,
  downloadCsv: 'Baixar CSV',
  downloadPng: 'Baixar PNG',
  partial: (title) => `${title} (parcial)`,
  error: (error) => translateError(error, ERRORS),
  notification: (notice) => translateNotice(notice, NOTICES),
  blocked: (requirements) => `Filtre por ${listRequirements(requirements, LOCALE)} para ver isto.`,
  drillPath: 'Caminho de detalhamento',
  drillRoot: 'Tudo',
  tooManySeries: (_count, written) =>
    `${written} séries são demais para desenhar. Filtre-as ou mantenha só as principais.`,
  unplotted: (count, written) =>
    `${written} sem valor não ${plural(LOCALE, count, { one: 'exibido', other: 'exibidos' })}`,
  compared: (label, offset) => `${label}, ${translateOffset(offset, LOCALE)}`,
  minimum: 'Mínimo',
  lowerQuartile: 'Quartil inferior',
  median: 'Mediana',
  upperQuartile: 'Quartil superior',
  maximum: 'Máximo',
  percentile: (fraction) => `Percentil ${formatPercentile(fraction, LOCALE)}`,
  chartKeys: 'As setas movem, Enter seleciona, Shift e Enter adicionam, Esc limpa.',
  brushKeys:
    'As setas movem, Enter seleciona, Shift e as setas selecionam um intervalo, Esc limpa.',
  nothingPositive: 'Não há valores acima de zero',
  negatives: (count, written) =>
    `${written} abaixo de zero não ${plural(LOCALE, count, { one: 'exibido', other: 'exibidos' })}`,
  target: (value) => `Meta ${value}`,
  unplaced: (_count, written) => `${written} fora do mapa`,
  zoomIn: 'Aproximar',
  zoomOut: 'Afastar',
  resetView: 'Redefinir a visualização',
  pivotKeys:
    'As setas movem, Enter seleciona ou ordena, mais e menos expandem e recolhem, Esc limpa.',
  tableKeys: 'As setas movem, e Enter em um cabeçalho ordena.',
  page: (first, last, total) => `${first}–${last}${total ? ` de ${total}` : ''}`,
  previousPage: 'Página anterior',
  nextPage: 'Próxima página',
  search: 'Pesquisar',
  searchIn: (title) => `Pesquisar em ${title}`,
  clearSearch: 'Limpar a pesquisa',
  matches: (count, written) =>
    `${written} ${plural(LOCALE, count, { one: 'linha', other: 'linhas' })}`,
  noMatches: 'Nenhum valor correspondente',
  moreExist: 'Mais valores…',
  clear: 'Limpar',
  rangeFrom: (title) => `${title} de`,
  rangeTo: (title) => `${title} até`,
  allTime: 'Todo o período',
  preset: (name) => translatePreset(name, LOCALE, PRESETS),
  previousMonth: 'Anterior',
  nextMonth: 'Próximo',
  points: (change) => `${change} p.p.`,
  versus: (figure) => `contra ${figure}`,
  noComparison: 'Não há período para comparar',
  course: (first, last) => `De ${first} a ${last}`,
  sumOf: (label) => `Total de ${label}`,
  meanOf: (label) => `Média de ${label}`,
  within: (label, from, to) => `${label}, de ${from} a ${to}`,
  places: 'Locais',
  filters: 'Filtros',
  noFilters: 'Sem filtros',
  operation: (words) => OPERATIONS[words] ?? words,
  moreValues: (_count, written) => `+${written}`,
  enabled: 'Ativado',
  exclude: 'Excluir',
  remove: 'Remover',
  removeAll: 'Remover todos',
  undo: 'Desfazer',
  redo: 'Refazer',
  dismiss: 'Fechar',
  toggleFilter: (label) => `Filtrar por ${label}`,
  removeFilter: (label) => `Remover o filtro de ${label}`,
  flipFilter: (label, operation) => `${label} ${operation}: alternar entre incluir e excluir`,
  removeValue: (value) => `Remover ${value}`,
  filterApplied: (filter) => `Filtrado por ${filter}.`,
  filterDisabled: (label) => `Filtro de ${label} desativado.`,
  filterRemoved: (label) => `Filtro de ${label} removido.`,
  downloadAs: (format) => `Baixar ${format}`,
  exporting: 'Exportando linhas',
  exportFailed: (reason) => `Nenhum arquivo foi salvo. ${reason}`,
  rowsChanged: 'As linhas mudaram durante a exportação. Tente novamente.',
  cancel: 'Cancelar',
  columns: 'Colunas',
  pinColumn: (label) => `Fixar ${label}`,
  resetColumns: 'Redefinir colunas',
  resizeKeys: 'Em um cabeçalho, Shift e a seta para a esquerda ou direita redimensionam a coluna.',
  rowKeys: 'Espaço seleciona uma linha, Shift e Espaço adiciona, Escape limpa.',
  legend: 'Legenda',
  legendHint: 'Clique para ocultar ou mostrar. Clique duas vezes para isolar.',
  legendKeys: 'As setas movem, Enter oculta ou mostra, Shift e Enter isola, Esc mostra tudo.',
  hiddenSeries: (_count, written) => `Séries ocultas: ${written}`,
  scrollForAll: (_count, written) => `Role para ver as ${written}`,
  showAllSeries: 'Mostrar tudo',
  showOnly: (name) => `Somente ${name}`,
  allValues: 'Tudo',
  startDate: 'Data inicial',
  endDate: 'Data final',
  apply: 'Aplicar',
  datePattern: (pattern) => pattern.replace('YYYY', 'AAAA'),
  invalidDate: (label, example) => `${label}: digite uma data válida, como ${example}.`,
  reversedDates: 'A data final não pode ser anterior à inicial.',
  yearOf: (month) => `Ano de ${month}`,
  rowsCut: 'Esta tabela está cortada: nem todas as linhas são impressas.',
  columnsCut: 'Esta tabela está cortada: nem todas as colunas são impressas.',
};
