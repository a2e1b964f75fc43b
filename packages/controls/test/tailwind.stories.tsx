import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Bars,
  FilterBar,
  IMProvider,
  Kpi,
  PivotTable,
  ServerStyles,
  Slicer,
  StyleProvider,
} from 'imkit';
import { useState, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { renderToString } from 'react-dom/server';
import { expect, waitFor } from 'storybook/test';
import { compile } from 'tailwindcss';
import tailwindSource from 'tailwindcss/index.css?raw';
import { salesEngine } from '../../../.storybook/sales';
import theming from '../../../docs/theming.md?raw';

export default { title: 'Make it yours/Tailwind', tags: ['!dev'] } satisfies Meta;

const UTILITIES = 'rounded-none bg-gray-100 p-0 h-96';
const shadcnRecipe = /## shadcn\/ui.*?```css\n(.*?)```/s.exec(theming)![1];
// In sRGB, the two chart colours are pure red and pure blue.
const shadcnTheme = `
  :host { --card: oklch(1 0 0); --card-foreground: oklch(0 0 0); --muted-foreground: oklch(0.4 0 0); --chart-1: oklch(0.62796 0.25768 29.234); }
  .dark { background: black; --card: oklch(0 0 0); --card-foreground: oklch(1 0 0); --muted-foreground: oklch(0.8 0 0); --chart-1: oklch(0.45201 0.31321 264.052); }`;

async function tailwind(css = ''): Promise<string> {
  return (await compile(tailwindSource + css)).build([...UTILITIES.split(' '), 'hidden']);
}

/** A shadow root with its own styles, which keeps the layer out of the other stories' document. */
function Shadow({
  id,
  css,
  children,
}: {
  id: string;
  css: string;
  children: ReactNode;
}): ReactElement {
  const [root, setRoot] = useState<ShadowRoot>();
  const [engine] = useState(salesEngine);
  const attach = (host: HTMLElement | null): void => {
    if (!host || host.shadowRoot) return;
    const created = host.attachShadow({ mode: 'open' });
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    created.adoptedStyleSheets = [sheet];
    setRoot(created);
  };
  const dashboard = (
    <IMProvider engine={engine} lazy={false}>
      <div>{children}</div>
    </IMProvider>
  );
  return (
    <div id={id} ref={attach}>
      {root && createPortal(dashboard, root)}
    </div>
  );
}

const rootOf = (id: string): ShadowRoot => document.getElementById(id)!.shadowRoot!;
const styleOf = (root: ParentNode, id: string): CSSStyleDeclaration =>
  getComputedStyle(root.querySelector(`[data-visual="${id}"]`)!);

const styled = (
  <>
    <Kpi id="styled" source="sales" className={UTILITIES} />
    <Kpi id="hidden" source="sales" className="hidden" />
    <Kpi id="plain" source="sales" />
  </>
);

async function expectUtilitiesToWin(root: ParentNode): Promise<void> {
  const { padding, borderRadius, backgroundColor, height } = styleOf(root, 'styled');
  await expect([padding, borderRadius, backgroundColor, height]).toEqual([
    '0px',
    '0px',
    expect.stringContaining('oklch'),
    '384px',
  ]);
  await expect(styleOf(root, 'hidden').display).toBe('none');
  await expect(styleOf(root, 'plain').padding).toBe('12px 16px');
}

export const UtilitiesWinInALayerAndResetsLoseOutsideOne: StoryObj = {
  loaders: [async () => ({ css: await tailwind('@theme static { --imkit-radius: 3px; }') })],
  render: (_, { loaded }) => (
    <>
      <Shadow id="layered" css={loaded.css}>
        <StyleProvider layer="components">{styled}</StyleProvider>
      </Shadow>
      <Shadow id="reset" css="* { padding: 0 }">
        <Kpi id="plain" source="sales" />
      </Shadow>
    </>
  ),
  async play() {
    await waitFor(() => expectUtilitiesToWin(rootOf('layered')));
    await expect(styleOf(rootOf('layered'), 'plain').borderRadius).toBe('3px');
    await expect(styleOf(rootOf('reset'), 'plain').padding).toBe('12px 16px');
  },
};

export const ServerStylesMayComeBeforeTailwindUnderAPolicy: StoryObj = {
  render: () => <iframe title="Server-rendered page" />,
  async play({ canvasElement }) {
    const html = renderToString(
      <StyleProvider layer="components">
        <ServerStyles nonce="abc" />
        <IMProvider engine={salesEngine()}>{styled}</IMProvider>
      </StyleProvider>,
    );
    const policy = `<meta http-equiv="Content-Security-Policy" content="style-src 'nonce-abc'">`;
    const frame = canvasElement.querySelector('iframe')!;
    frame.srcdoc = `${policy}${html}<style nonce="abc">${await tailwind()}</style>`;
    await waitFor(() => expectUtilitiesToWin(frame.contentDocument!));
  },
};

const visuals = (
  <>
    <FilterBar history />
    <Bars id="bars" source="sales" groupBy="country" />
    <PivotTable id="pivot" source="sales" groupBy="country" />
    <Slicer id="slicer" source="sales" field="country" />
  </>
);

export const PreflightChangesNoSizeAndShadcnColoursReachTheCanvas: StoryObj = {
  loaders: [async () => ({ css: await tailwind(shadcnTheme + shadcnRecipe) })],
  render: (_, { loaded }) => (
    <>
      <Shadow id="bare" css="">
        {visuals}
      </Shadow>
      <Shadow
        id="themed"
        css={`
          ${loaded.css} :host {
            font: inherit;
            --border: gray;
          }
        `}
      >
        <StyleProvider layer="components">{visuals}</StyleProvider>
      </Shadow>
    </>
  ),
  async play() {
    const sizesIn = (id: string): string[] =>
      [...rootOf(id).querySelectorAll('.imkit *')].map((element) => {
        const { width, height } = element.getBoundingClientRect();
        return `${element.localName} ${Math.round(width)} ${Math.round(height)}`;
      });
    const hasColor = (color: string): boolean => {
      const canvas = rootOf('themed').querySelector('canvas')!;
      const { data } = canvas
        .getContext('2d')!
        .getImageData(0, canvas.height * 0.8, canvas.width, 1);
      return data.join().includes(color);
    };
    await waitFor(() => expect(hasColor('255,0,0,255')).toBe(true));
    await waitFor(() => expect(sizesIn('themed')).toEqual(sizesIn('bare')));
    rootOf('themed').firstElementChild!.className = 'dark';
    await waitFor(() => expect(hasColor('0,0,255,255')).toBe(true));
  },
};
