import { checkKeys, didYouMean, ImkitError, quote } from '@imkit/engine';
import type { ReactNode } from 'react';
import type { SkinStyle } from './skin-style';

/** A part of the filter bar that can be styled. */
export interface Styled {
  readonly style?: SkinStyle;
}

/**
 * A part of the filter bar with a style and an icon. The icon is a React node, or the class names
 * of an icon font's glyph.
 */
export interface StyledIcon extends Styled {
  readonly icon?: ReactNode;
}

/** The styles of a filter's card in the modern skin, and of the label and values in it. */
export interface StyledCard extends Styled {
  readonly labelStyle?: SkinStyle;
  readonly valueStyle?: SkinStyle;
}

/**
 * The classic skin of `FilterBar`. Each filter is a row of buttons: toggle, name, operation and
 * values.
 */
export interface ClassicSkin {
  readonly type: 'classic';
  /** The bar's outer element. */
  readonly imContainer?: Styled;
  /** The list of filters, and the four parts of each filter. */
  readonly filters?: {
    readonly containerStyle?: SkinStyle;
    readonly filterToggle?: SkinStyle;
    readonly filterName?: SkinStyle;
    readonly filterOperation?: SkinStyle;
    readonly filterValues?: SkinStyle;
  };
  /** The button that removes all filters. */
  readonly trash?: { readonly containerStyle?: SkinStyle };
}

/**
 * The modern skin of `FilterBar`. Each filter is a coloured card that opens a panel of its values.
 */
export interface ModernSkin {
  readonly type: 'modern';
  /** Each filter's card. Cards take their background colours from `palette` in turn. */
  readonly filter?: StyledCard & { readonly palette?: readonly string[] };
  /** The panel that a card opens, its remove button, and each value in it. */
  readonly filterValues?: {
    readonly container?: Styled;
    readonly button?: StyledIcon;
    readonly valueItem?: StyledIcon;
  };
  /** The message shown when there are no filters. */
  readonly emptyItem?: Styled & { readonly text?: string };
  /**
   * Locks the cards of the filters listed in `filters`, by field name or label, and styles them.
   * Those filters still apply, but their cards cannot be opened or removed.
   */
  readonly disabledItems?: StyledCard & { readonly filters?: readonly string[] };
  /** The button that removes all filters. `show: false` hides it. */
  readonly trash?: StyledIcon & { readonly show?: boolean };
}

/** The look of a `FilterBar`: the name of a skin, or an object that customizes one. */
export type Skin = 'classic' | 'modern' | ClassicSkin | ModernSkin;

interface OptionSchema {
  readonly [option: string]: OptionSchema | true;
}

const styled = { style: true } as const;
const icon = { style: true, icon: true } as const;

const SKIN_SCHEMAS: Record<string, OptionSchema | undefined> = {
  classic: {
    imContainer: styled,
    filters: {
      containerStyle: true,
      filterToggle: true,
      filterName: true,
      filterOperation: true,
      filterValues: true,
    },
    trash: { containerStyle: true },
  },
  modern: {
    filter: { style: true, labelStyle: true, valueStyle: true, palette: true },
    filterValues: { container: styled, button: icon, valueItem: icon },
    emptyItem: { style: true, text: true },
    disabledItems: { style: true, labelStyle: true, valueStyle: true, filters: true },
    trash: { style: true, icon: true, show: true },
  },
};

/**
 * Normalizes a skin to an object. Throws on unknown options, which would otherwise be silently
 * ignored.
 */
export function toSkin(input: Skin): ClassicSkin | ModernSkin {
  const skin = typeof input === 'string' ? { type: input } : input;
  const schema = SKIN_SCHEMAS[skin.type];
  if (!schema) {
    const hint = didYouMean(skin.type, Object.keys(SKIN_SCHEMAS));
    throw new ImkitError('INVALID_OPTION', `Unknown skin type ${quote(skin.type)}.${hint}`);
  }
  validateOptions(skin, { ...schema, type: true }, 'skin');
  return skin;
}

function validateOptions(part: unknown, schema: OptionSchema, path: string): void {
  if (typeof part !== 'object' || part === null) {
    const message = `${path} is ${quote(part)}. Give an object with any of: ${Object.keys(schema).join(', ')}.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  checkKeys(part, Object.keys(schema), 'INVALID_OPTION', path);
  for (const [option, value] of Object.entries(part)) {
    const inner = schema[option];
    if (value !== undefined && typeof inner === 'object')
      validateOptions(value, inner, `${path}.${option}`);
  }
}
