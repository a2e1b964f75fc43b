import { checkKeys, didYouMean, ImkitError, quote } from '@imkit/engine';
import type { ReactNode } from 'react';
import type { SkinStyle } from './skin-style';

/** A part of the bar that has a style. */
export interface Styled {
  readonly style?: SkinStyle;
}

/** A part that also has an icon: the class names of an icon font's glyph, or a React node. */
export interface StyledIcon extends Styled {
  readonly icon?: ReactNode;
}

/** A filter's card in the modern skin. */
export interface StyledCard extends Styled {
  readonly labelStyle?: SkinStyle;
  readonly valueStyle?: SkinStyle;
}

/** Each filter is a row of buttons: toggle, name, operation and values. */
export interface ClassicSkin {
  readonly type: 'classic';
  readonly imContainer?: Styled;
  readonly filters?: {
    readonly containerStyle?: SkinStyle;
    readonly filterToggle?: SkinStyle;
    readonly filterName?: SkinStyle;
    readonly filterOperation?: SkinStyle;
    readonly filterValues?: SkinStyle;
  };
  readonly trash?: { readonly containerStyle?: SkinStyle };
}

/** Each filter is a coloured card that opens a panel of its values. */
export interface ModernSkin {
  readonly type: 'modern';
  readonly filter?: StyledCard & { readonly palette?: readonly string[] };
  readonly filterValues?: {
    readonly container?: Styled;
    readonly button?: StyledIcon;
    readonly valueItem?: StyledIcon;
  };
  readonly emptyItem?: Styled & { readonly text?: string };
  /** The cards of `filters`, named by field or label, which apply but cannot be opened. */
  readonly disabledItems?: StyledCard & { readonly filters?: readonly string[] };
  readonly trash?: StyledIcon & { readonly show?: boolean };
}

/** The look of a filter bar: a skin's name, or a skin with changes. */
export type Skin = 'classic' | 'modern' | ClassicSkin | ModernSkin;

interface Shape {
  readonly [option: string]: Shape | true;
}

const styled = { style: true } as const;
const icon = { style: true, icon: true } as const;

const SHAPES: Record<string, Shape | undefined> = {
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

/** Expands a skin's name, and refuses options that would silently do nothing. */
export function toSkin(input: Skin): ClassicSkin | ModernSkin {
  const skin = typeof input === 'string' ? { type: input } : input;
  const shape = SHAPES[skin.type];
  if (!shape) {
    const hint = didYouMean(skin.type, Object.keys(SHAPES));
    throw new ImkitError('INVALID_OPTION', `Unknown skin type ${quote(skin.type)}.${hint}`);
  }
  checkShape(skin, { ...shape, type: true }, 'skin');
  return skin;
}

function checkShape(part: unknown, shape: Shape, path: string): void {
  if (typeof part !== 'object' || part === null) {
    const message = `${path} is ${quote(part)}. Give an object with any of: ${Object.keys(shape).join(', ')}.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  checkKeys(part, Object.keys(shape), 'INVALID_OPTION', path);
  for (const [option, value] of Object.entries(part)) {
    const inner = shape[option];
    if (value !== undefined && typeof inner === 'object')
      checkShape(value, inner, `${path}.${option}`);
  }
}
