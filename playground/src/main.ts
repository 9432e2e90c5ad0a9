import { type Example, EXAMPLES } from './examples';
import { fromFragment, type Shared, toFragment } from './link';
import { DataPane } from './page/data-pane';
import { button, byId, notify } from './page/dom';
import { InputPane } from './page/input-pane';
import { Results } from './page/results';
import { Session } from './session';
import { describeSize, MOST_DATA, MOST_LINKED_DATA } from './sizes';

/** The pause in typing after which the text is run. */
const PAUSE_MS = 150;

const inputPane = new InputPane(() => edited('input'));
const dataPane = new DataPane(
  () => edited('data'),
  () => void formatData(),
);
const session = new Session(inputPane, dataPane, new Results((span) => dataPane.reveal(span)));
const exampleButtons = new Map(EXAMPLES.map((example) => [example, button('', () => pick(example), example.title)]));
let pause: number | undefined;
let edits = 0;

function edited(what: 'input' | 'data'): void {
  edits++;
  session.outdate(what);
  clearTimeout(pause);
  pause = window.setTimeout(() => {
    void session.update();
    void saveInAddress();
  }, PAUSE_MS);
}

function currentState(): Shared {
  return dataPane.length > MOST_LINKED_DATA ? inputPane.input : { ...inputPane.input, data: dataPane.text };
}

/** Keeps the state in the address bar, and marks the example that it comes from. */
async function saveInAddress(): Promise<void> {
  const state = currentState();
  const untouched = EXAMPLES.find(
    ({ data, mode, text }) => data === state.data && mode === state.mode && text === state.text,
  );
  const picked = untouched ?? EXAMPLES.find((example) => exampleButtons.get(example)!.ariaPressed === 'true');
  const shown = picked?.data === state.data && picked?.mode === state.mode ? picked : undefined;
  for (const [example, control] of exampleButtons) control.ariaPressed = `${example === shown}`;
  byId('tip').textContent = shown?.tip ?? '';

  const editsBefore = edits;
  const fragment = untouched ? `example=${untouched.id}` : await toFragment(state);
  if (edits === editsBefore) history.replaceState(null, '', `#${fragment}`);
}

function open({ mode, text, data = '' }: Shared): void {
  inputPane.input = { mode, text };
  dataPane.text = data;
}

/** Picking an example makes an entry in the history, so that Back returns to what was written. */
function pick(example: Example): void {
  location.hash = `example=${example.id}`;
}

async function openAddress(): Promise<void> {
  const fragment = location.hash.slice(1);
  const example = fragment ? EXAMPLES.find(({ id }) => fragment === `example=${id}`) : EXAMPLES[0];
  try {
    const shared = example ?? (await fromFragment(fragment));
    open(shared);
    if (shared.data === undefined) notify('This link holds no data. Paste or drop the JSON that it was written for.');
  } catch {
    open(EXAMPLES[0]);
    notify('This link is cut short or damaged, so the first example is shown.');
  }
}

async function copyLink(): Promise<void> {
  await saveInAddress();
  const without =
    dataPane.length > MOST_LINKED_DATA ? `, without the data, which is over ${describeSize(MOST_LINKED_DATA)}` : '';
  try {
    await navigator.clipboard.writeText(location.href);
    notify(`The link is copied${without || ', with your data in it'}.`);
  } catch {
    notify(`Copy the link from the address bar${without}.`);
  }
}

async function formatData(): Promise<void> {
  const before = dataPane.text;
  const formatted = await session.formatData();
  if (formatted === undefined)
    notify(`The data is left as it is: formatted, it would be over ${describeSize(MOST_DATA)}.`);
  else if (formatted !== before && dataPane.text === before) dataPane.text = formatted;
}

inputPane.useAssistant(session);
byId('examples').append(...exampleButtons.values());
byId('share').addEventListener('click', () => void copyLink());
byId('format').addEventListener('click', () => void formatData());
byId('stop').addEventListener('click', () => session.stop());
addEventListener('hashchange', () => void openAddress());
void openAddress();
