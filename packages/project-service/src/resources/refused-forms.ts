import type { Response } from 'express';
import { itemAt } from '../addresses.ts';
import { whenRefused } from '../errors/error-pages.ts';
import type { Named } from '../model.ts';
import { addForm, deleteForm, editForm, labelledValues, type Noun } from '../pages/item-forms.ts';
import type { NamedItems } from '../store/named-items.ts';
import type { NamedRequest, Step } from './reads.ts';

/** How the forms of a named item come back when they are refused. */
export function formsOf<Item extends Named>({
  noun,
  items,
  address,
}: {
  noun: Noun;
  items(res: Response): NamedItems<Item>;
  address(res: Response): string;
}): { add: Step; edit: Step<NamedRequest>; remove: Step<NamedRequest> } {
  const changed = `Someone changed this ${noun} after you opened it.`;
  return {
    add: whenRefused((_req, res) => ({ form: addForm(noun, address(res)), back: address(res) })),

    edit: whenRefused(async (req, res, isStale) => {
      const { name } = req.input.params;
      const collection = address(res);
      const back = itemAt(collection, name);
      if (!isStale) return { form: editForm(noun, collection, { name }), back };
      const stored = await items(res).find(name);
      if (!stored) {
        const advice = `Someone renamed or deleted this ${noun}. What you typed is kept below, and can be added as new.`;
        return { form: addForm(noun, collection), back: collection, advice };
      }
      const advice = `${changed} What you typed is kept below. Saving it replaces what is stored now.`;
      const current = labelledValues(noun, stored.item);
      return { form: editForm(noun, collection, stored.item, stored.version), back, advice, current };
    }),

    remove: whenRefused(async (req, res, isStale) => {
      const { name } = req.input.params;
      const stored = isStale ? await items(res).find(name) : undefined;
      const form = deleteForm(noun, itemAt(address(res), name), stored?.version);
      if (!stored) return { form, back: address(res) };
      const current = labelledValues(noun, stored.item);
      return { form, back: form.action, advice: `${changed} Check it before you delete it.`, current };
    }),
  };
}
