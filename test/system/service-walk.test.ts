import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { describeIfFound, findProgram } from '#support/programs';
import { BASE } from '#support/service-api';
import { runningService } from '#support/service-processes';

const program = findProgram('curl');

describeIfFound(program, 'curl was not found. On Debian, apt-get install curl.')('with curl', () => {
  test('a project is created, read, guarded, renamed and deleted', async () => {
    const { send } = await runningService();
    async function curl(path, ...args) {
      const { stdout } = await promisify(execFile)(program, [
        '-qisS',
        '--noproxy',
        '*',
        ...args,
        send.origin + BASE + path,
      ]);
      const [headers, body] = stdout.split('\r\n\r\n');
      const header = (name) => new RegExp(`^${name}: (.*)`, 'im').exec(headers)?.[1];
      const status = Number(headers.split(' ')[1]);
      return { status, etag: header('ETag'), location: header('Location'), json: body && JSON.parse(body) };
    }
    const put = (path, form, ...args) => curl(path, '-X', 'PUT', '-d', form, ...args);

    const created = await put('/projects/MyProject', 'description=First');
    expect(created).toMatchObject({ status: 201, location: `${BASE}/projects/MyProject` });
    expect((await put('/projects/MyProject', 'description=Second')).status).toBe(200);
    expect((await put('/projects/MyProject/tasks/Development', 'status=Doing')).status).toBe(201);

    const project = { name: 'MyProject', description: 'Second' };
    expect((await curl('/projects')).json).toEqual([project]);
    expect((await curl('/projects/')).json).toEqual([project]);
    const { json, etag } = await curl('/projects/MyProject/');
    expect(json).toEqual(project);
    expect((await curl('/projects/MyProject/tasks/Development')).json).toMatchObject({ status: 'doing' });

    expect((await curl('/projects/MyProject', '-H', `If-None-Match: ${etag}`)).status).toBe(304);
    expect((await put('/projects/MyProject', 'description=Late', '-H', `If-Match: ${created.etag}`)).status).toBe(412);
    expect(await curl('/projects/MyProject/assignments/abc')).toMatchObject({ status: 400, json: { status: 400 } });

    const moved = await put('/projects/MyProject', 'name=Renamed');
    expect(moved).toMatchObject({ status: 301, location: `${BASE}/projects/Renamed` });
    expect((await curl('/projects/Renamed', '-d', '_method=delete')).status).toBe(204);
    expect((await curl('/projects')).json).toEqual([]);
  });
});
