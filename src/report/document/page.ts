/** Sets a report as one HTML document that needs no other file and holds no script. */
import type { ReportSettings } from '@/contract/report';
import { VERSION } from '@/contract/version';
import { shorten } from '../charts/theme';
import { MARKS } from '../tables/table';
import { labelsOf, type Block, type Fact, type Section, type Tile } from './content';
import { figureSvg, titleOf, type Picture } from './figure-svg';
import { Html, markup } from './html';
import { styles } from './styles';
import { tableHtml } from './table-html';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'";
const RUNNING_TEXT_LENGTH = 100;

function factsHtml(facts: readonly Fact[]): Html[] {
  return facts.map(([label, value]) => markup`<div><dt>${label}</dt><dd>${value}</dd></div>`);
}

function figureHtml(picture: Picture, label: string): Html {
  const svg = new Html(figureSvg(picture, label.replace(' ', '-')));
  const caption = picture.kind === 'figure' ? picture.figure.caption : undefined;
  return markup`<figure><figcaption><b>${label}.</b> ${titleOf(picture)}</figcaption>
<div role="img" aria-label="${titleOf(picture)}">${svg}</div>${caption && markup`<p class="note">${caption}</p>`}</figure>`;
}

function tileHtml({ label, value, detail, mark }: Tile): Html {
  const verdict = mark && markup`<span class="${mark}">${MARKS[mark].sign} ${MARKS[mark].word}</span> · `;
  return markup`<div><dt>${label}</dt><dd><b>${value}</b><small>${verdict}${detail}</small></dd></div>`;
}

/** Each word is a box of its own, so that no line ends inside a flag or a number. */
function commandHtml(text: string): Html[] {
  return text
    .split(/( )|(?<=,)/)
    .filter(Boolean)
    .map((word) => (word === ' ' ? markup` ` : markup`<span>${word}</span>`));
}

function blockHtml(block: Block, label: string): Html | Html[] {
  switch (block.kind) {
    case 'heading':
      return markup`<h3>${block.text}</h3>`;
    case 'subheading':
      return markup`<h4>${block.text}</h4>`;
    case 'lead':
    case 'text':
    case 'caution':
      return markup`<p class="${block.kind}">${block.text}</p>`;
    case 'command':
      return markup`<div class="command">${block.caption}<pre>${commandHtml(block.text)}</pre></div>`;
    case 'list':
      return block.items.length
        ? markup`<ul>${block.items.map((item) => markup`<li>${item}</li>`)}</ul>`
        : [];
    case 'facts':
      return markup`<dl class="facts">${factsHtml(block.facts)}</dl>`;
    case 'table':
      return tableHtml(block.table, label);
    case 'data':
      return markup`<p class="note"><b>${label}.</b> ${block.table.title}. Given in this report's spreadsheet only.</p>`;
    case 'tiles':
      return markup`<dl class="tiles">${block.tiles.map(tileHtml)}</dl>`;
    case 'figure':
    case 'drawing':
      return figureHtml(block, label);
    case 'attachment':
      return markup`<p class="attachment"><a download="${block.file.name}" href="data:application/json,${encodeURIComponent(block.file.text)}">Save ${block.file.name}</a></p>`;
  }
}

const FOLLOWS_FACTS: readonly Block['kind'][] = ['facts', 'caution', 'text', 'attachment', 'command'];

/** A heading, its facts and what is said of them make one passage; any other block is a passage alone. */
function passagesOf(blocks: readonly Block[]): Block[][] {
  const passages: Block[][] = [];
  let open = false;
  blocks.forEach((block, i) => {
    if (open && FOLLOWS_FACTS.includes(block.kind)) return passages[passages.length - 1].push(block);
    open = block.kind.endsWith('heading') && blocks[i + 1]?.kind === 'facts';
    passages.push([block]);
  });
  return passages;
}

function dateInWords(date: string): string {
  return new Date(date).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
}

/** Boxes that were left empty stay, to be filled in or signed by hand. */
function titleBlock(settings: ReportSettings): Html {
  const facts: Fact[] = [
    ['Project', settings.project],
    ['Client', settings.client],
    ['Reference', settings.reference],
    ['Prepared by', settings.author],
    ['Checked by', settings.checker],
    ['Date', dateInWords(settings.date)],
  ];
  return markup`<header><p class="kind">Reservoir sizing under uncertain inflow and demand</p>
<h1>${settings.title}</h1><dl>${factsHtml(facts)}</dl></header>`;
}

export function pageHtml(settings: ReportSettings, sections: readonly Section[]): string {
  const labels = labelsOf(sections);
  const footer = [shorten(settings.reference, 50), dateInWords(settings.date), `Headpond ${VERSION}`];
  const css = styles(settings.paper, {
    title: shorten(settings.title, RUNNING_TEXT_LENGTH),
    footer: footer.filter(Boolean).join(' · '),
  });
  const numbered = (i: number): Html =>
    markup`<span class="number">${sections[i].role === 'appendix' ? 'A' : i + 1}</span> ${sections[i].title}`;
  const passageHtml = (passage: readonly Block[]): Html => {
    const parts = passage.map((block) => markup`${blockHtml(block, labels.get(block) ?? '')}\n`);
    return passage.length > 1 ? markup`<div class="short">${parts}</div>` : parts[0];
  };
  const body = sections.map(
    (
      { blocks, role = 'body' },
      i,
    ) => markup`<section id="section-${i + 1}" class="${role}"><h2>${numbered(i)}</h2>
${passagesOf(blocks).map(passageHtml)}</section>\n`,
  );
  const opening = body.splice(0, sections[0]?.role === 'opening' ? 1 : 0);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="generator" content="Headpond ${VERSION}">
<title>${settings.title}</title>
<style>${new Html(css)}</style>
</head>
<body>
${titleBlock(settings)}
<main>
${opening}<nav aria-label="Contents">${sections.map((_, i) => markup`<a href="#section-${i + 1}">${numbered(i)}</a> `)}</nav>
${body}</main>
</body>
</html>
`.markup;
}
