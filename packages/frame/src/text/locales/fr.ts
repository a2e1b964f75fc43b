import type { Translation } from '../text';
import { formatPercentile, listRequirements, plural } from './grammar';
import { translateError, translateNotice, type ErrorText, type NoticeText } from './messages';
import { translateOffset, translatePreset, type PresetText } from './periods';

const LOCALE = 'fr';

const OPERATIONS: Readonly<Record<string, string>> = {
  in: 'parmi',
  'has all of': 'contient tous',
  'does not have all of': 'ne contient pas tous',
  'has other than': 'contient autre chose que',
  'not in': 'hors',
  is: 'est',
  like: 'correspond à',
  contains: 'contient',
  between: 'entre',
  above: 'supérieur à',
  'at least': 'au moins',
  below: 'inférieur à',
  'at most': 'au plus',
  after: 'après',
  from: 'à partir de',
  before: 'avant',
  until: 'jusqu’à',
};

const ERRORS: ErrorText = {
  UNREACHABLE: 'Les données sont inaccessibles. Réessayez dans un instant.',
  TIMEOUT: 'La requête a pris trop de temps.',
  BUSY: 'Le serveur est occupé. Réessayez dans un instant.',
  UNAUTHORIZED: 'Vous n’avez pas accès à ces données.',
  LIMIT_EXCEEDED: 'La requête est trop volumineuse. Restreignez-la avec un filtre.',
};

const NOTICES: NoticeText = {
  add: (label) => `Le filtre sur « ${label} » ne peut pas être ajouté.`,
  remove: (label) => `Le filtre sur « ${label} » ne peut pas être supprimé.`,
  dependsOn: (label, parent) =>
    `Le filtre sur « ${label} » nécessite d’abord un filtre sur « ${parent} ».`,
  invalid: (label) => `Le filtre sur « ${label} » ne peut pas être appliqué.`,
  leftOutOfAddress: (label) =>
    `Le filtre sur « ${label} » est trop long pour l’adresse : il sera absent des liens et après un rechargement.`,
  notRestored: 'Certains filtres enregistrés n’ont pas pu être restaurés.',
};

const PRESETS: PresetText = {
  toDate: (unit) => `${unit} à ce jour`,
  quarters: (count) =>
    `${count} ${plural(LOCALE, count, { one: 'trimestre', other: 'trimestres' })}`,
  last({ count, unit, noun }) {
    const isFeminine = ['SECOND', 'MINUTE', 'HOUR', 'WEEK', 'YEAR'].includes(unit);
    const adjective = isFeminine ? 'dernière' : 'dernier';
    const name = unit === 'YEAR' ? `année${count > 1 ? 's' : ''}` : noun;
    return count > 1 ? `${count} ${adjective}s ${name}` : `${adjective} ${name}`;
  },
};

/** The built-in text in French, for `TextProvider`. It is model-translated. */
export const fr: Translation = {
  loading: 'Chargement',
  paused: 'Se charge une fois visible',
  empty: 'Aucune donnée à afficher',
  retry: 'Réessayer',
  noValue: '(Aucune valeur)',
  emptyValue: '(Vide)',
  trueValue: 'vrai',
  falseValue: 'faux',
  quarter: (quarter, year) => `T${quarter} ${year}`,
  fiscalYear: (year) => `Exercice ${year}`,
  other: 'Autres',
  total: 'Total',
  rows: 'Lignes',
  count: 'Nombre',
  title: (measures, groups) => (groups ? `${measures} par ${groups}` : measures),
  truncated: (count, written, isRanked) =>
    isRanked
      ? `Top ${written}`
      : `${written} ${plural(LOCALE, count, { one: 'premier', other: 'premiers' })}`,
  unreached: (labels) => `Non filtré par ${labels.join(', ')}`,
  warnings: (count, written) =>
    `${written} ${plural(LOCALE, count, { one: 'avertissement', other: 'avertissements' })}`,
  warning: (message) => message,
  download: (title) => `Télécharger ${title}`,
  downloadCsv: 'Télécharger en CSV',
  downloadPng: 'Télécharger en PNG',
  partial: (title) => `${title} (partiel)`,
  error: (error) => translateError(error, ERRORS),
  notification: (notice) => translateNotice(notice, NOTICES),
  blocked: (requirements) =>
    `Filtrez par ${listRequirements(requirements, LOCALE)} pour afficher ceci.`,
  drillPath: 'Chemin d’exploration',
  drillRoot: 'Tout',
  tooManySeries: (_count, written) =>
    `${written} séries, c’est trop pour un graphique. Filtrez-les ou ne gardez que les principales.`,
  unplotted: (count, written) =>
    `${written} sans valeur non ${plural(LOCALE, count, { one: 'affiché', other: 'affichés' })}`,
  compared: (label, offset) => `${label}, ${translateOffset(offset, LOCALE)}`,
  minimum: 'Minimum',
  lowerQuartile: 'Premier quartile',
  median: 'Médiane',
  upperQuartile: 'Troisième quartile',
  maximum: 'Maximum',
  percentile: (fraction) => `Centile ${formatPercentile(fraction, LOCALE)}`,
  chartKeys: 'Les flèches déplacent, Entrée sélectionne, Maj et Entrée ajoutent, Échap efface.',
  brushKeys:
    'Les flèches déplacent, Entrée sélectionne, Maj et les flèches sélectionnent une plage, Échap efface.',
  nothingPositive: 'Aucune valeur positive à afficher',
  negatives: (count, written) =>
    `${written} ${plural(LOCALE, count, { one: 'valeur négative non affichée', other: 'valeurs négatives non affichées' })}`,
  target: (value) => `Objectif ${value}`,
  unplaced: (_count, written) => `${written} hors de la carte`,
  zoomIn: 'Zoom avant',
  zoomOut: 'Zoom arrière',
  resetView: 'Réinitialiser la vue',
  pivotKeys:
    'Les flèches déplacent, Entrée sélectionne ou trie, plus et moins développent et réduisent, Échap efface.',
  tableKeys: 'Les flèches déplacent, et Entrée sur un en-tête trie.',
  page: (first, last, total) => `${first}–${last}${total ? ` sur ${total}` : ''}`,
  previousPage: 'Page précédente',
  nextPage: 'Page suivante',
  search: 'Rechercher',
  searchIn: (title) => `Rechercher dans ${title}`,
  clearSearch: 'Effacer la recherche',
  matches: (count, written) =>
    `${written} ${plural(LOCALE, count, { one: 'ligne', other: 'lignes' })}`,
  noMatches: 'Aucune valeur correspondante',
  moreExist: 'Plus de valeurs…',
  clear: 'Effacer',
  rangeFrom: (title) => `${title} à partir de`,
  rangeTo: (title) => `${title} jusqu’à`,
  allTime: 'Toute la période',
  preset: (name) => translatePreset(name, LOCALE, PRESETS),
  previousMonth: 'Précédent',
  nextMonth: 'Suivant',
  points: (change) => `${change} pts`,
  versus: (figure) => `contre ${figure}`,
  noComparison: 'Aucune période de comparaison',
  course: (first, last) => `De ${first} à ${last}`,
  sumOf: (label) => `Total de ${label}`,
  meanOf: (label) => `Moyenne de ${label}`,
  within: (label, from, to) => `${label}, de ${from} à ${to}`,
  places: 'Lieux',
  filters: 'Filtres',
  noFilters: 'Aucun filtre',
  operation: (words) => OPERATIONS[words] ?? words,
  moreValues: (_count, written) => `+${written}`,
  enabled: 'Activé',
  exclude: 'Exclure',
  remove: 'Supprimer',
  removeAll: 'Tout supprimer',
  undo: 'Annuler',
  redo: 'Rétablir',
  dismiss: 'Fermer',
  toggleFilter: (label) => `Filtrer par ${label}`,
  removeFilter: (label) => `Supprimer le filtre sur ${label}`,
  flipFilter: (label, operation) => `${label} ${operation} : basculer entre inclure et exclure`,
  removeValue: (value) => `Supprimer ${value}`,
  filterApplied: (filter) => `Filtré par ${filter}.`,
  filterDisabled: (label) => `Filtre sur ${label} désactivé.`,
  filterRemoved: (label) => `Filtre sur ${label} supprimé.`,
  downloadAs: (format) => `Télécharger en ${format}`,
  exporting: 'Export des lignes',
  exportFailed: (reason) => `Aucun fichier n’a été enregistré. ${reason}`,
  rowsChanged: 'Les lignes ont changé pendant l’export. Réessayez.',
  cancel: 'Annuler',
  columns: 'Colonnes',
  pinColumn: (label) => `Figer ${label}`,
  resetColumns: 'Réinitialiser les colonnes',
  resizeKeys: 'Sur un en-tête, Maj et la flèche gauche ou droite redimensionnent sa colonne.',
  rowKeys: 'Espace sélectionne une ligne, Maj et Espace ajoute, Échap efface.',
  legend: 'Légende',
  legendHint: 'Cliquez pour masquer ou afficher. Double-cliquez pour isoler.',
  legendKeys:
    'Les flèches déplacent, Entrée masque ou affiche, Maj et Entrée isole, Échap affiche tout.',
  hiddenSeries: (_count, written) => `Séries masquées : ${written}`,
  scrollForAll: (_count, written) => `Faites défiler pour voir les ${written}`,
  showAllSeries: 'Tout afficher',
  showOnly: (name) => `Seulement ${name}`,
  allValues: 'Tout',
  startDate: 'Date de début',
  endDate: 'Date de fin',
  apply: 'Appliquer',
  datePattern: (pattern) => pattern.replace('DD', 'JJ').replace('YYYY', 'AAAA'),
  invalidDate: (label, example) => `${label} : saisissez une date valide, comme ${example}.`,
  reversedDates: 'La date de fin ne doit pas précéder la date de début.',
  yearOf: (month) => `Année pour ${month}`,
  rowsCut: 'Ce tableau est tronqué : toutes ses lignes ne sont pas imprimées.',
  columnsCut: 'Ce tableau est tronqué : toutes ses colonnes ne sont pas imprimées.',
  ofFirstStage: 'De la première étape',
  ofPreviousStage: 'De l’étape précédente',
  runningTotal: 'Cumul',
  outlier: 'Valeur atypique',
  whiskers: 'Moustaches',
  someOutliers: (shown, all) => `${shown} valeurs atypiques les plus éloignées sur ${all}`,
  comparedWith: (period) => `Comparé à ${period}`,
  unfinished: 'Période en cours non terminée',
  outsideAxis: (_count, written) => `${written} hors de la plage de l’axe`,
  offLogScale: (_count, written) => `${written} à zéro ou moins (échelle log.)`,
  shareOf: (label) => `${label}, part`,
  unfiltered: (label) => `${label}, sans filtre`,
  matchAll: 'Tous à la fois',
  overlapping: 'Une ligne peut compter dans plusieurs parts',
  comparedByWeeks: 'Comparé par semaines entières, non par dates',
  noDataFor: (period) => `Aucune donnée pour ${period}`,
};
