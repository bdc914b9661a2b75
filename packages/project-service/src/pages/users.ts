import { itemAt, USERS } from '../addresses.ts';
import type { User } from '../model.ts';
import { deleteCard, formCard, type Visitor } from './forms.ts';
import { html } from './html.ts';
import { addForm, deleteForm, editForm } from './item-forms.ts';
import { link, type View } from './layout.ts';
import { facts, type Listing, listWithForm, sideBySide } from './parts.ts';

export function usersView({ items, next }: Listing<User>, visitor: Visitor): View {
  const rows = items.map(({ name, fullName, email }) => [link([name, itemAt(USERS, name)]), fullName, email]);
  const list = { headings: ['User', 'Full name', 'Email'], empty: 'No users yet.', add: addForm('user', USERS) };
  const content = listWithForm({ items: rows, next }, list, visitor);
  return { title: 'Users', section: USERS, hasFormats: true, content };
}

export function oneUserView({ item, version }: { item: User; version: number }, visitor: Visitor): View {
  const details = facts([
    ['Full name', item.fullName],
    ['Email', item.email],
  ]);
  const edit = formCard(editForm('user', USERS, item, version), visitor);
  const warning = 'Their assignments in all projects go too. This cannot be undone.';
  const remove = deleteCard(deleteForm('user', itemAt(USERS, item.name), version), warning, visitor);
  const content = sideBySide(html`<section class="card">${details}</section>`, [edit, remove]);
  return { title: item.name, section: USERS, trail: [['Users', USERS]], hasFormats: true, content };
}
