import { ListQueuesCommand, SQSClient } from '@aws-sdk/client-sqs';
import Wreck from '@hapi/wreck';
import { request as octokit } from '@octokit/request';
import axios from 'axios';
import got from 'got';
import ky from 'ky';
import { ofetch } from 'ofetch';
import OpenAI from 'openai';
import Stripe from 'stripe';
import superagent from 'superagent';

const KEY = 'made-up';

/** One call by each client to a mock at `origin`. Each is told all that it would look up, and never tries again. */
export const UPSTREAM_CALLS = {
  stripe(origin) {
    const { hostname: host, port } = new URL(origin);
    return new Stripe(KEY, { host, port, protocol: 'http', maxNetworkRetries: 0, telemetry: false }).customers.list();
  },
  openai: (baseURL) => new OpenAI({ baseURL, apiKey: KEY, maxRetries: 0 }).models.list(),
  octokit: (baseUrl) => octokit('GET /user', { baseUrl, headers: { authorization: `token ${KEY}` } }),
  got: (origin) => got(origin, { retry: { limit: 0 } }),
  ky: (origin) => ky(origin, { retry: 0 }),
  ofetch: (origin) => ofetch(origin, { retry: 0 }),
  superagent: (origin) => superagent.get(origin),
  axios: (origin) => axios.get(origin, { proxy: false }),
  wreck: (origin) => Wreck.get(origin),
  aws(endpoint) {
    const credentials = { accessKeyId: KEY, secretAccessKey: KEY };
    const settings = { region: 'eu-west-1', maxAttempts: 1, defaultsMode: 'standard' };
    const client = new SQSClient({ endpoint, credentials, ...settings });
    return client.send(new ListQueuesCommand({})).finally(() => client.destroy());
  },
};
