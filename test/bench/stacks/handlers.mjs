// What every stack does once a request is routed and parsed.

export const resourceNames = (count) => Array.from({ length: count }, (_, index) => `resource${index}`);

/** About 500 bytes of JSON. */
export const show = (id) => ({
  id,
  name: 'Quarterly planning',
  description:
    'Collect the goals of each team, agree on what comes first, and write down who does what by when. ' +
    'The plan is reviewed every second week.',
  status: 'doing',
  due: '2027-01-05',
  priority: 2,
  tags: ['planning', 'quarter', 'review'],
  owner: { name: 'planner', fullName: 'Planning team', email: 'planning@example.com' },
  steps: [
    { name: 'Collect', done: true },
    { name: 'Agree', done: false },
    { name: 'Write', done: false },
  ],
});

export const list = () => [];

export const save = (id, fields) => ({ id, saved: fields });

export const remove = (id) => ({ id, removed: true });
