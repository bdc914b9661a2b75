/** It stands in each page, so that the sign-in page needs no other request. */
export const STYLE: string = `
:root {
  color-scheme: light dark;
  --page: #f5f6f8; --card: #fff; --ink: #1b2430; --soft: #5a6572; --line: #dde1e7; --edge: #8893a0;
  --link: #1a56b0; --on-link: #fff; --bad: #b3261e; --bad-tint: #fdeeed;
  --todo: #e9ecf1; --doing: #fdecc3; --done: #d3f0dd;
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
a:hover, p a { text-decoration: underline; }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
h1 { margin: 0 0 1rem; font-size: 1.7rem; line-height: 1.25; }
h2 { margin: 0 0 .75rem; font-size: 1.05rem; }
p, dl { margin: 0 0 .75rem; }
header { background: var(--card); border-bottom: 1px solid var(--line); }
header nav, main, footer { max-width: 68rem; margin: auto; padding: 0 1rem; }
header nav, .tabs { display: flex; flex-wrap: wrap; align-items: center; gap: 0 1.25rem; }
header a, .tabs a { padding: .7rem 0; color: var(--soft); border-bottom: 2px solid transparent; }
header [aria-current], .tabs [aria-current] { color: var(--ink); border-color: var(--link); }
header form { margin-left: auto; }
header nav { min-height: 3rem; }
header button.danger { padding: .5rem 0; color: var(--soft); font-weight: 400; box-shadow: none; }
main { padding-top: 1.5rem; }
footer { padding-block: 1.5rem; color: var(--soft); font-size: .85rem; }
.trail { margin-bottom: .25rem; color: var(--soft); font-size: .9rem; }
.tabs { margin: -.75rem 0 1.25rem; gap: 0 1rem; border-bottom: 1px solid var(--line); }
.columns { display: grid; gap: 1.25rem; align-items: start; }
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
table { width: 100%; border-collapse: collapse; }
th { color: var(--soft); font-size: .8rem; font-weight: 600; text-align: left; white-space: nowrap; }
th, td { padding: .6rem 1rem .6rem 0; vertical-align: baseline; }
th { padding-top: 0; }
th:last-child, td:last-child { padding-right: 0; }
td { border-top: 1px solid var(--line); }
td:first-child a { font-weight: 600; }
td small { display: block; }
td form { text-align: right; }
time, .status, .plain { white-space: nowrap; }
.status { padding: .15rem .6rem; border-radius: 1rem; background: var(--todo); font-size: .85rem; }
.status.doing { background: var(--doing); }
.status.done { background: var(--done); }
.next { margin: .75rem 0 0; }
.field { margin-bottom: .85rem; }
label { display: block; margin-bottom: .2rem; font-size: .9rem; font-weight: 600; }
input, select, textarea, button { font: inherit; border-radius: .4rem; }
input, select, textarea { display: block; width: 100%; padding: .45rem .6rem; background: var(--card); color: inherit; border: 1px solid var(--edge); }
textarea { resize: vertical; }
[aria-invalid] { border: 2px solid var(--bad); }
.fault { color: var(--bad); }
button { padding: .5rem 1rem; border: 0; background: var(--link); color: var(--on-link); font-weight: 600; white-space: nowrap; cursor: pointer; }
button.danger { background: none; color: var(--bad); box-shadow: inset 0 0 0 1px var(--bad); }
td button.danger { padding: .25rem .7rem; font-size: .9rem; }
form + form, details p { margin-top: .75rem; }
summary { color: var(--bad); cursor: pointer; }
.narrow .alert { margin: 0; }
.alert { margin: 0 0 1.25rem; padding: .75rem 1rem; background: var(--bad-tint); border-left: 4px solid var(--bad); border-radius: .3rem; }
@media (min-width: 56rem) {
  .columns { grid-template-columns: 1fr 22rem; }
  .columns.even { grid-template-columns: 1fr 1fr; }
  .jump { display: none; }
}
@media (max-width: 36rem) {
  thead { position: absolute; clip-path: inset(50%); }
  tbody tr { display: flex; flex-wrap: wrap; align-items: baseline; gap: .25rem .75rem; padding: .7rem 0; }
  tbody tr + tr { border-top: 1px solid var(--line); }
  td { padding: 0; border: 0; }
  td:first-child { width: 100%; }
  td:empty { display: none; }
  td:has(form) { margin-left: auto; }
}`;
