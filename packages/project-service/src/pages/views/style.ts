/** Inlined in each page, so that the login page needs no other request. */
export const STYLE: string = `
:root {
  color-scheme: light dark;
  --page: #f5f6f8; --card: #fff; --ink: #1b2430; --soft: #5a6572; --line: #dde1e7; --edge: #8893a0;
  --link: #1a56b0; --on-link: #fff; --bad: #b3261e; --bad-tint: #fdeeed;
  --todo: #e9ecf1; --doing: #fdecc3; --done: #d3f0dd; --doing-bar: #e8b33c; --done-bar: #2f9e5f;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #12161c; --card: #1b212a; --ink: #e6eaf0; --soft: #a0abb8; --line: #303946; --edge: #6b7786;
    --link: #8db8ff; --on-link: #12161c; --bad: #ff9d95; --bad-tint: #38201f;
    --todo: #303946; --doing: #57440f; --done: #1b4a2d;
  }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--ink); font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
a { color: var(--link); text-decoration: none; }
a:hover, p a, footer a, a[rel=noreferrer] { text-decoration: underline; }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
h1 { margin: 0 0 1rem; font-size: 1.7rem; line-height: 1.25; }
h2 { margin: 0 0 .75rem; font-size: 1.05rem; }
p, dl { margin: 0 0 .75rem; }
header { background: var(--card); border-bottom: 1px solid var(--line); }
header nav, main, footer { max-width: 82rem; margin: auto; padding: 0 1rem; }
header nav, .tabs { display: flex; flex-wrap: wrap; align-items: center; gap: 0 1.25rem; }
header a, .tabs a { padding: .7rem 0; color: var(--soft); border-bottom: 2px solid transparent; }
header [aria-current], .tabs [aria-current] { color: var(--ink); border-color: var(--link); }
header form { margin-left: auto; }
header nav { min-height: 3rem; }
header button.danger { padding: .5rem 0; color: var(--soft); font-weight: 400; box-shadow: none; }
main { padding-top: 1.5rem; }
footer { padding-block: 1.5rem; color: var(--soft); font-size: .85rem; }
.trail { margin-bottom: .25rem; color: var(--soft); font-size: .9rem; }
.lead { margin: -.75rem 0 1.25rem; color: var(--soft); }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.tabs { margin: -.75rem 0 1.25rem; gap: 0 1rem; border-bottom: 1px solid var(--line); }
.columns { display: grid; gap: 1.25rem; align-items: start; }
.columns > * { min-width: 0; }
.columns > div { display: grid; gap: 1.25rem; min-width: 0; }
.card { padding: 1rem 1.25rem; background: var(--card); border: 1px solid var(--line); border-radius: .6rem; }
.card > :last-child { margin-bottom: 0; }
.narrow { display: grid; gap: 1.25rem; max-width: 36rem; }
.soft, dt, small { color: var(--soft); }
.text, dd { white-space: pre-wrap; }
dt { font-size: .85rem; }
dd { margin: 0 0 .75rem; }
dd:last-child { margin: 0; }
.logo { display: block; max-width: 12rem; max-height: 6rem; margin-bottom: .75rem; }
table { width: 100%; font-size: .95rem; border-collapse: collapse; }
th { color: var(--soft); font-size: .8rem; font-weight: 600; text-align: left; white-space: nowrap; }
th, td { padding: .6rem 1rem .6rem 0; vertical-align: baseline; }
th { padding-top: 0; }
th:last-child, td:last-child { padding-right: 0; }
td { border-top: 1px solid var(--line); }
td:first-child > a { font-weight: 600; }
td small { display: block; text-align: left; }
td form { text-align: right; }
tr { scroll-margin-top: 40vh; }
time, .status, .plain { white-space: nowrap; }
.status { padding: .15rem .6rem; border-radius: 1rem; background: var(--todo); font-size: .85rem; }
.status.doing { background: var(--doing); }
.status.done { background: var(--done); }
.late, .late small { color: var(--bad); white-space: nowrap; }
.chips, .tiles, .rows { margin: 0; padding: 0; list-style: none; }
.chips { display: flex; flex-wrap: wrap; gap: .4rem; }
main > .chips { margin-bottom: 1.25rem; }
.chips a { display: block; padding: .2rem .7rem; border-radius: 1rem; background: var(--todo); color: var(--ink); font-size: .875rem; white-space: nowrap; }
.chips .doing { background: var(--doing); }
.chips .done { background: var(--done); }
.chips .overdue { background: var(--bad-tint); color: var(--bad); }
.tiles { display: grid; grid-template-columns: repeat(4, 1fr); gap: 1.25rem; margin-bottom: 1.25rem; }
.tiles a { display: block; padding: .7rem 1.25rem; background: var(--card); color: var(--soft); border: 1px solid var(--line); border-top: 3px solid var(--edge); border-radius: .6rem; }
.tiles a:hover { text-decoration: none; color: var(--link); }
.tiles b { display: block; color: var(--ink); font-size: 1.7rem; line-height: 1.25; }
.tiles .doing { border-top-color: var(--doing-bar); }
.tiles .done { border-top-color: var(--done-bar); }
.tiles .overdue { border-top-color: var(--bad); }
.tiles .overdue b { color: var(--bad); }
.bar { display: block; width: 100%; height: .35rem; margin-top: .5rem; background: var(--todo); border-radius: 1rem; }
.bar .doing { fill: var(--doing-bar); }
.bar .done { fill: var(--done-bar); }
.rows { margin-bottom: .75rem; }
.rows li { display: flex; justify-content: space-between; align-items: baseline; gap: 1rem; padding: .45rem 0; border-top: 1px solid var(--line); }
.rows small { margin-left: .25rem; }
.rows small a { color: var(--soft); }
.rows .late small { display: none; }
.filters { display: grid; grid-template-columns: 2fr 1fr 1fr 1fr; gap: .6rem .75rem; margin-bottom: 1rem; padding-bottom: 1rem; border-bottom: 1px solid var(--line); }
.filters .field { min-width: 0; margin: 0; }
.apply { grid-column: 1 / -1; display: flex; align-items: center; gap: 1rem; }
.apply label { display: flex; align-items: center; gap: .4rem; margin: 0 auto 0 0; font-weight: 400; }
.apply input { width: 1.1rem; min-height: 1.1rem; margin: 0; accent-color: var(--link); }
.apply button { padding-block: .35rem; }
.next { margin: .75rem 0 0; }
.field { margin-bottom: .85rem; }
label { display: block; margin-bottom: .2rem; font-size: .9rem; font-weight: 600; }
input, select, textarea, button { font: inherit; border-radius: .4rem; }
input, select, textarea { display: block; width: 100%; padding: .45rem .6rem; background: var(--card); color: inherit; border: 1px solid var(--edge); }
input, select { min-height: 2.55rem; }
textarea { resize: vertical; }
[aria-invalid] { border: 2px solid var(--bad); }
.error { color: var(--bad); }
button { padding: .5rem 1rem; border: 0; background: var(--link); color: var(--on-link); font-weight: 600; white-space: nowrap; cursor: pointer; }
button.danger { background: none; color: var(--bad); box-shadow: inset 0 0 0 1px var(--bad); }
.move { display: flex; gap: .35rem; }
.move button { width: 4rem; padding: .2rem 0; background: none; color: var(--link); box-shadow: inset 0 0 0 1px var(--line); font-size: .85rem; font-weight: 400; }
.move button:hover { box-shadow: inset 0 0 0 1px var(--link); }
td:has(.move) { width: 1%; }
td button.danger, .rows button.danger { padding: .25rem .7rem; font-size: .9rem; }
form + form, details p { margin-top: .75rem; }
summary { color: var(--bad); cursor: pointer; }
.narrow .alert { margin: 0; }
.alert { margin: 0 0 1.25rem; padding: .75rem 1rem; background: var(--bad-tint); border-left: 4px solid var(--bad); border-radius: .3rem; }
@media (min-width: 48rem) {
  .columns.even { grid-template-columns: 1fr 1fr; }
  td:first-child { width: 45%; }
  td:not(:first-child) a { overflow-wrap: break-word; display: inline-block; max-width: 12rem; }
  .progress { min-width: 22.5rem; }
}
@media (min-width: 72rem) {
  .columns { grid-template-columns: 1fr 20rem; }
  .jump { display: none; }
}
@media (max-width: 47.99rem) {
  .card { padding-inline: 1rem; }
  .tiles { grid-template-columns: 1fr 1fr; gap: .75rem; }
  .filters { grid-template-columns: 1fr 1fr; }
  td .late small { display: inline; }
  .rows small { display: block; margin: 0; }
  td:has(.move) { width: auto; }
  td:has(.progress) { width: 100%; }
  .move button { padding-block: .4rem; }
  thead { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
  tbody tr { display: flex; flex-wrap: wrap; align-items: baseline; gap: .25rem .75rem; padding: .7rem 0; }
  tbody tr + tr { border-top: 1px solid var(--line); }
  td { padding: 0; border: 0; }
  td:first-child { width: 100%; }
  td:empty { display: none; }
  td:has(form) { margin-left: auto; }
}`;
