import type { Translation } from '../text';
import { formatPercentile, listRequirements, plural } from './grammar';
import { translateError, translateNotice, type ErrorText, type NoticeText } from './messages';
import { translateOffset, translatePreset, type PresetText } from './periods';

const LOCALE = 'de';

const OPERATIONS: Readonly<Record<string, string>> = {
  in: 'in',
  'not in': 'nicht in',
  is: 'ist',
  like: 'wie',
  contains: 'enthält',
  between: 'zwischen',
  above: 'über',
  'at least': 'mindestens',
  below: 'unter',
  'at most': 'höchstens',
  after: 'nach',
  from: 'ab',
  before: 'vor',
  until: 'bis',
};

const ERRORS: ErrorText = {
  UNREACHABLE: 'Die Daten sind nicht erreichbar. Versuchen Sie es gleich noch einmal.',
  TIMEOUT: 'Die Abfrage hat zu lange gedauert.',
  BUSY: 'Der Server ist ausgelastet. Versuchen Sie es gleich noch einmal.',
  UNAUTHORIZED: 'Sie haben keinen Zugriff auf diese Daten.',
  LIMIT_EXCEEDED: 'Die Abfrage ist zu groß. Grenzen Sie sie mit einem Filter ein.',
};

const NOTICES: NoticeText = {
  add: (label) => `Der Filter für „${label}“ kann nicht hinzugefügt werden.`,
  remove: (label) => `Der Filter für „${label}“ kann nicht entfernt werden.`,
  dependsOn: (label, parent) =>
    `Der Filter für „${label}“ setzt einen Filter für „${parent}“ voraus.`,
  invalid: (label) => `Der Filter für „${label}“ kann nicht angewendet werden.`,
  leftOutOfAddress: (label) =>
    `Der Filter für „${label}“ ist zu lang für die Adresse und fehlt daher in Links und nach dem Neuladen.`,
  notRestored: 'Nicht alle gespeicherten Filter konnten wiederhergestellt werden.',
};

const PRESETS: PresetText = {
  toDate: (unit) => `${unit} bis heute`,
  quarters: (count) => `${count} ${plural(LOCALE, count, { one: 'Quartal', other: 'Quartale' })}`,
  last({ count, unit, duration, noun }) {
    if (count > 1) return `Letzte ${duration}`;
    if (unit === 'DAY' || unit === 'MONTH') return `Letzter ${noun}`;
    return `${unit === 'QUARTER' || unit === 'YEAR' ? 'Letztes' : 'Letzte'} ${noun}`;
  },
};

/** The built-in text in German, for `TextProvider`. It is model-translated. */
export const de: Translation = {
  loading: 'Wird geladen',
  paused: 'Wird geladen, sobald es sichtbar ist',
  empty: 'Keine Daten vorhanden',
  retry: 'Erneut versuchen',
  noValue: '(Kein Wert)',
  emptyValue: '(Leer)',
  trueValue: 'wahr',
  falseValue: 'falsch',
  quarter: (quarter, year) => `Q${quarter} ${year}`,
  fiscalYear: (year) => `GJ ${year}`,
  other: 'Sonstige',
  total: 'Gesamt',
  rows: 'Zeilen',
  count: 'Anzahl',
  title: (measures, groups) => (groups ? `${measures} nach ${groups}` : measures),
  truncated: (_count, written, isRanked) => `${isRanked ? 'Top' : 'Erste'} ${written}`,
  unreached: (labels) => `Nicht gefiltert nach ${labels.join(', ')}`,
  warnings: (count, written) =>
    `${written} ${plural(LOCALE, count, { one: 'Warnung', other: 'Warnungen' })}`,
  warning: (message) => message,
  download: (title) => `${title} herunterladen`,
  downloadCsv: 'CSV herunterladen',
  downloadPng: 'PNG herunterladen',
  partial: (title) => `${title} (unvollständig)`,
  error: (error) => translateError(error, ERRORS),
  notification: (notice) => translateNotice(notice, NOTICES),
  blocked: (requirements) =>
    `Filtern Sie nach ${listRequirements(requirements, LOCALE)}, um dies zu sehen.`,
  drillPath: 'Drilldown-Pfad',
  drillRoot: 'Alle',
  tooManySeries: (_count, written) =>
    `${written} Datenreihen sind zu viele für ein Diagramm. Filtern Sie sie, oder behalten Sie nur die größten.`,
  unplotted: (_count, written) => `${written} ohne Wert nicht angezeigt`,
  compared: (label, offset) => `${label}, ${translateOffset(offset, LOCALE)}`,
  minimum: 'Minimum',
  lowerQuartile: 'Unteres Quartil',
  median: 'Median',
  upperQuartile: 'Oberes Quartil',
  maximum: 'Maximum',
  percentile: (fraction) => `Perzentil ${formatPercentile(fraction, LOCALE)}`,
  chartKeys:
    'Pfeiltasten bewegen, die Eingabetaste wählt aus, Umschalt- und Eingabetaste fügen hinzu, Escape hebt die Auswahl auf.',
  brushKeys:
    'Pfeiltasten bewegen, die Eingabetaste wählt aus, Umschalt- und Pfeiltasten wählen einen Bereich, Escape hebt die Auswahl auf.',
  nothingPositive: 'Keine Werte über null vorhanden',
  negatives: (_count, written) => `${written} unter null nicht angezeigt`,
  target: (value) => `Ziel ${value}`,
  unplaced: (_count, written) => `${written} nicht auf der Karte`,
  zoomIn: 'Vergrößern',
  zoomOut: 'Verkleinern',
  resetView: 'Ansicht zurücksetzen',
  pivotKeys:
    'Pfeiltasten bewegen, die Eingabetaste wählt aus oder sortiert, Plus und Minus klappen auf und zu, Escape hebt die Auswahl auf.',
  tableKeys: 'Pfeiltasten bewegen, die Eingabetaste sortiert nach einer Überschrift.',
  page: (first, last, total) => `${first}–${last}${total ? ` von ${total}` : ''}`,
  previousPage: 'Vorherige Seite',
  nextPage: 'Nächste Seite',
  search: 'Suchen',
  searchIn: (title) => `In ${title} suchen`,
  clearSearch: 'Suche löschen',
  matches: (count, written) =>
    `${written} ${plural(LOCALE, count, { one: 'Zeile', other: 'Zeilen' })}`,
  noMatches: 'Keine passenden Werte',
  moreExist: 'Weitere Werte…',
  clear: 'Leeren',
  rangeFrom: (title) => `${title} von`,
  rangeTo: (title) => `${title} bis`,
  allTime: 'Gesamter Zeitraum',
  preset: (name) => translatePreset(name, LOCALE, PRESETS),
  previousMonth: 'Zurück',
  nextMonth: 'Weiter',
  points: (change) => `${change} Pkt.`,
  versus: (figure) => `ggü. ${figure}`,
  noComparison: 'Kein Vergleichszeitraum',
  course: (first, last) => `Von ${first} bis ${last}`,
  sumOf: (label) => `${label} (Summe)`,
  meanOf: (label) => `${label} (Mittelwert)`,
  within: (label, from, to) => `${label}, von ${from} bis ${to}`,
  places: 'Orte',
  filters: 'Filter',
  noFilters: 'Keine Filter',
  operation: (words) => OPERATIONS[words] ?? words,
  moreValues: (_count, written) => `+${written}`,
  enabled: 'Aktiv',
  exclude: 'Ausschließen',
  remove: 'Entfernen',
  removeAll: 'Alle entfernen',
  undo: 'Rückgängig',
  redo: 'Wiederholen',
  dismiss: 'Schließen',
  toggleFilter: (label) => `Nach ${label} filtern`,
  removeFilter: (label) => `Filter für ${label} entfernen`,
  flipFilter: (label, operation) =>
    `${label} ${operation}: zwischen Einschließen und Ausschließen wechseln`,
  removeValue: (value) => `${value} entfernen`,
  filterApplied: (filter) => `Gefiltert nach ${filter}.`,
  filterDisabled: (label) => `Filter für ${label} deaktiviert.`,
  filterRemoved: (label) => `Filter für ${label} entfernt.`,
  downloadAs: (format) => `${format} herunterladen`,
  exporting: 'Zeilen werden exportiert',
  exportFailed: (reason) => `Es wurde keine Datei gespeichert. ${reason}`,
  rowsChanged: 'Die Zeilen haben sich während des Exports geändert. Versuchen Sie es erneut.',
  cancel: 'Abbrechen',
  columns: 'Spalten',
  pinColumn: (label) => `${label} fixieren`,
  resetColumns: 'Spalten zurücksetzen',
  resizeKeys:
    'Auf einer Überschrift ändern Umschalt und Pfeil links oder rechts die Spaltenbreite.',
  rowKeys:
    'Leertaste wählt eine Zeile, Umschalt und Leertaste fügt hinzu, Escape hebt die Auswahl auf.',
  legend: 'Legende',
  legendHint: 'Klicken blendet aus oder ein. Doppelklicken zeigt nur diese Reihe.',
  legendKeys:
    'Pfeiltasten bewegen, Eingabe blendet aus oder ein, Umschalt und Eingabe zeigt nur eine Reihe, Escape zeigt alle.',
  hiddenSeries: (_count, written) => `${written} ausgeblendet`,
  scrollForAll: (_count, written) => `Für alle ${written} scrollen`,
  showAllSeries: 'Alle zeigen',
  showOnly: (name) => `Nur ${name}`,
  allValues: 'Alle',
  startDate: 'Startdatum',
  endDate: 'Enddatum',
  apply: 'Anwenden',
  datePattern: (pattern) => pattern.replace('DD', 'TT').replace('YYYY', 'JJJJ'),
  invalidDate: (label, example) => `${label}: Geben Sie ein gültiges Datum ein, etwa ${example}.`,
  reversedDates: 'Das Enddatum darf nicht vor dem Startdatum liegen.',
  yearOf: (month) => `Jahr für ${month}`,
  rowsCut: 'Diese Tabelle ist gekürzt: Nicht alle Zeilen werden gedruckt.',
  columnsCut: 'Diese Tabelle ist gekürzt: Nicht alle Spalten werden gedruckt.',
  ofFirstStage: 'Von der ersten Stufe',
  ofPreviousStage: 'Von der vorigen Stufe',
  runningTotal: 'Laufende Summe',
  outlier: 'Ausreißer',
  whiskers: 'Antennen',
  someOutliers: (shown, all) => `Äußerste ${shown} von ${all} Ausreißern`,
  comparedWith: (period) => `Verglichen mit ${period}`,
  unfinished: 'Aktueller Zeitraum läuft noch',
  outsideAxis: (_count, written) => `${written} außerhalb des Achsenbereichs`,
  offLogScale: (_count, written) => `${written} null oder negativ (log. Skala)`,
  shareOf: (label) => `${label}, Anteil`,
  unfiltered: (label) => `${label}, ungefiltert`,
};
