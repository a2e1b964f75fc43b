import type { Translation } from '../text';
import { formatPercentile, listRequirements, plural } from './grammar';
import { translateError, translateNotice, type ErrorText, type NoticeText } from './messages';
import { translateOffset, translatePreset, type PresetText } from './periods';

const LOCALE = 'es';

const OPERATIONS: Readonly<Record<string, string>> = {
  in: 'en',
  'not in': 'no en',
  is: 'es',
  like: 'coincide con',
  contains: 'contiene',
  between: 'entre',
  above: 'mayor que',
  'at least': 'al menos',
  below: 'menor que',
  'at most': 'como máximo',
  after: 'después de',
  from: 'desde',
  before: 'antes de',
  until: 'hasta',
};

const ERRORS: ErrorText = {
  UNREACHABLE: 'No se puede acceder a los datos. Vuelva a intentarlo en breve.',
  TIMEOUT: 'La consulta tardó demasiado.',
  BUSY: 'El servidor está ocupado. Vuelva a intentarlo en breve.',
  UNAUTHORIZED: 'No tiene acceso a estos datos.',
  LIMIT_EXCEEDED: 'La consulta es demasiado grande. Acótela con un filtro.',
};

const NOTICES: NoticeText = {
  add: (label) => `No se puede añadir el filtro de «${label}».`,
  remove: (label) => `No se puede quitar el filtro de «${label}».`,
  dependsOn: (label, parent) => `El filtro de «${label}» requiere antes un filtro de «${parent}».`,
  invalid: (label) => `No se puede aplicar el filtro de «${label}».`,
  leftOutOfAddress: (label) =>
    `El filtro de «${label}» es demasiado largo para la dirección, así que faltará en los enlaces y al recargar.`,
  notRestored: 'No se pudieron restaurar todos los filtros guardados.',
};

const PRESETS: PresetText = {
  toDate: (unit) => `${unit} hasta la fecha`,
  quarters: (count) =>
    `${count} ${plural(LOCALE, count, { one: 'trimestre', other: 'trimestres' })}`,
  last({ count, unit, duration, noun }) {
    const adjective = unit === 'HOUR' || unit === 'WEEK' ? 'Última' : 'Último';
    return count > 1 ? `${adjective}s ${duration}` : `${adjective} ${noun}`;
  },
};

/** The built-in text in Spanish, for `TextProvider`. It is model-translated. */
export const es: Translation = {
  loading: 'Cargando',
  paused: 'Se carga cuando es visible',
  empty: 'No hay datos que mostrar',
  retry: 'Reintentar',
  noValue: '(Sin valor)',
  emptyValue: '(Vacío)',
  trueValue: 'verdadero',
  falseValue: 'falso',
  quarter: (quarter, year) => `T${quarter} ${year}`,
  fiscalYear: (year) => `Ejercicio ${year}`,
  other: 'Otros',
  total: 'Total',
  rows: 'Filas',
  count: 'Recuento',
  title: (measures, groups) => (groups ? `${measures} por ${groups}` : measures),
  truncated: (count, written, isRanked) =>
    isRanked
      ? `Top ${written}`
      : `${plural(LOCALE, count, { one: 'Primer', other: 'Primeros' })} ${written}`,
  unreached: (labels) => `Sin filtrar por ${labels.join(', ')}`,
  warnings: (count, written) =>
    `${written} ${plural(LOCALE, count, { one: 'advertencia', other: 'advertencias' })}`,
  warning: (message) => message,
  download: (title) => `Descargar ${title}`,
  downloadCsv: 'Descargar CSV',
  downloadPng: 'Descargar PNG',
  partial: (title) => `${title} (parcial)`,
  error: (error) => translateError(error, ERRORS),
  notification: (notice) => translateNotice(notice, NOTICES),
  blocked: (requirements) => `Filtre por ${listRequirements(requirements, LOCALE)} para ver esto.`,
  drillPath: 'Ruta de exploración',
  drillRoot: 'Todo',
  tooManySeries: (_count, written) =>
    `${written} series son demasiadas para dibujarlas. Fíltrelas o conserve solo las principales.`,
  unplotted: (count, written) =>
    `${written} sin valor no se ${plural(LOCALE, count, { one: 'muestra', other: 'muestran' })}`,
  compared: (label, offset) => `${label}, ${translateOffset(offset, LOCALE)}`,
  minimum: 'Mínimo',
  lowerQuartile: 'Cuartil inferior',
  median: 'Mediana',
  upperQuartile: 'Cuartil superior',
  maximum: 'Máximo',
  percentile: (fraction) => `Percentil ${formatPercentile(fraction, LOCALE)}`,
  chartKeys: 'Las flechas mueven, Intro selecciona, Mayús e Intro añaden, Escape borra.',
  brushKeys:
    'Las flechas mueven, Intro selecciona, Mayús y las flechas seleccionan un intervalo, Escape borra.',
  nothingPositive: 'No hay valores mayores que cero',
  negatives: (count, written) =>
    `${written} por debajo de cero no se ${plural(LOCALE, count, { one: 'muestra', other: 'muestran' })}`,
  target: (value) => `Objetivo ${value}`,
  unplaced: (_count, written) => `${written} fuera del mapa`,
  zoomIn: 'Acercar',
  zoomOut: 'Alejar',
  resetView: 'Restablecer la vista',
  pivotKeys:
    'Las flechas mueven, Intro selecciona u ordena, más y menos expanden y contraen, Escape borra.',
  tableKeys: 'Las flechas mueven, e Intro en un encabezado ordena.',
  page: (first, last, total) => `${first}–${last}${total ? ` de ${total}` : ''}`,
  previousPage: 'Página anterior',
  nextPage: 'Página siguiente',
  search: 'Buscar',
  searchIn: (title) => `Buscar en ${title}`,
  clearSearch: 'Borrar la búsqueda',
  matches: (count, written) =>
    `${written} ${plural(LOCALE, count, { one: 'fila', other: 'filas' })}`,
  noMatches: 'Ningún valor coincide',
  moreExist: 'Más valores…',
  clear: 'Borrar',
  rangeFrom: (title) => `${title} desde`,
  rangeTo: (title) => `${title} hasta`,
  allTime: 'Todo el período',
  preset: (name) => translatePreset(name, LOCALE, PRESETS),
  previousMonth: 'Anterior',
  nextMonth: 'Siguiente',
  points: (change) => `${change} p. p.`,
  versus: (figure) => `frente a ${figure}`,
  noComparison: 'No hay período con el que comparar',
  course: (first, last) => `De ${first} a ${last}`,
  sumOf: (label) => `Total de ${label}`,
  meanOf: (label) => `Media de ${label}`,
  within: (label, from, to) => `${label}, de ${from} a ${to}`,
  places: 'Ubicaciones',
  filters: 'Filtros',
  noFilters: 'Sin filtros',
  operation: (words) => OPERATIONS[words] ?? words,
  moreValues: (_count, written) => `+${written}`,
  enabled: 'Activado',
  exclude: 'Excluir',
  remove: 'Quitar',
  removeAll: 'Quitar todos',
  undo: 'Deshacer',
  redo: 'Rehacer',
  dismiss: 'Cerrar',
  toggleFilter: (label) => `Filtrar por ${label}`,
  removeFilter: (label) => `Quitar el filtro de ${label}`,
  flipFilter: (label, operation) => `${label} ${operation}: alternar entre incluir y excluir`,
  removeValue: (value) => `Quitar ${value}`,
  filterApplied: (filter) => `Filtrado por ${filter}.`,
  filterDisabled: (label) => `Se desactivó el filtro de ${label}.`,
  filterRemoved: (label) => `Se quitó el filtro de ${label}.`,
  downloadAs: (format) => `Descargar ${format}`,
  exporting: 'Exportando filas',
  exportFailed: (reason) => `No se guardó ningún archivo. ${reason}`,
  rowsChanged: 'Las filas cambiaron durante la exportación. Inténtelo de nuevo.',
  cancel: 'Cancelar',
  columns: 'Columnas',
  pinColumn: (label) => `Fijar ${label}`,
  resetColumns: 'Restablecer columnas',
  resizeKeys:
    'En un encabezado, Mayús y la flecha izquierda o derecha cambian el ancho de su columna.',
  rowKeys: 'Espacio selecciona una fila, Mayús y Espacio añade, Escape borra.',
  legend: 'Leyenda',
  legendHint: 'Haz clic para ocultar o mostrar. Haz doble clic para aislar.',
  legendKeys:
    'Las flechas mueven, Intro oculta o muestra, Mayús e Intro aísla, Escape muestra todo.',
  hiddenSeries: (_count, written) => `Series ocultas: ${written}`,
  scrollForAll: (_count, written) => `Desplázate para ver las ${written}`,
  showAllSeries: 'Mostrar todo',
  showOnly: (name) => `Solo ${name}`,
  allValues: 'Todo',
  startDate: 'Fecha de inicio',
  endDate: 'Fecha de fin',
  apply: 'Aplicar',
  datePattern: (pattern) => pattern.replace('YYYY', 'AAAA'),
  invalidDate: (label, example) => `${label}: escribe una fecha válida, como ${example}.`,
  reversedDates: 'La fecha de fin no puede ser anterior a la de inicio.',
  yearOf: (month) => `Año de ${month}`,
  rowsCut: 'Esta tabla está recortada: no se imprimen todas sus filas.',
  columnsCut: 'Esta tabla está recortada: no se imprimen todas sus columnas.',
  ofFirstStage: 'De la primera etapa',
  ofPreviousStage: 'De la etapa anterior',
  runningTotal: 'Total acumulado',
  outlier: 'Valor atípico',
  whiskers: 'Bigotes',
  someOutliers: (shown, all) => `Los ${shown} valores atípicos más alejados de ${all}`,
  comparedWith: (period) => `Comparado con ${period}`,
  unfinished: 'Periodo actual sin terminar',
  outsideAxis: (_count, written) => `${written} fuera del rango del eje`,
  offLogScale: (_count, written) => `${written} en cero o menos (escala log.)`,
  shareOf: (label) => `${label}, proporción`,
  unfiltered: (label) => `${label}, sin filtrar`,
};
