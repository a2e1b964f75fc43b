import { isNumeric } from '../../language/value/value';
import type { Field } from '../source';

const UNGROUPED = { useGrouping: false } as const;

const IDENTIFIER =
  /\b((user|order|customer|product|item|account)?id|identifier|key|(zip|post|postal|bar)?code|zip\d?|plz|postleitzahl|cep|fips|phone|sku|isbn|ean|upc|no|nr)$|\b(order|invoice|account|customer|serial|ticket|flight|phone|part) (number|num)$|^(id|code postal|c[oó]digo)\b|番号$|邮编$/;
const YEAR = /\b(year|yr|fy|jahr|ann[ée]e|a[ñn]o)\b|^(年|年度|年份)$/;
/** Words that make a quantity of such a name, as in "sales last year" or "id count". */
const QUANTITY =
  /\b(per|by|pro|par|por|this|last|prior|previous|next|to|over|count|total|sum|amount|sales|revenue|profit|cost|budget|income|salary|price|value)\b/;

/**
 * A field's own format. Without one, a year, postcode or id gets no thousands separator. They are
 * told by their names, since the values alone cannot tell the year 2024 from 2,024 orders.
 */
export function formatOfField(
  field: Pick<Field, 'name' | 'label' | 'type' | 'format'> & Partial<Field>,
): Intl.NumberFormatOptions | undefined {
  const { format, type, name, label, expression } = field;
  if (format || !isNumeric(type)) return format;
  const isYear = expression?.kind === 'extract' && expression.part === 'YEAR';
  return isYear || namesNoQuantity(name) || namesNoQuantity(label) ? UNGROUPED : undefined;
}

function namesNoQuantity(name: string): boolean {
  const words = name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[\s_.-]+/g, ' ')
    .toLowerCase();
  // The last word of "sales order id" decides, but that of "sales per id" does not.
  if (IDENTIFIER.test(words)) return !/\b(per|by|count)\b/.test(words);
  return YEAR.test(words) && !QUANTITY.test(words);
}
