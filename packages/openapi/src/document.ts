// The parts of OpenAPI 3.1 that `openApi` writes.

export type JsonSchema = Record<string, unknown>;
export type Content = Record<string, { schema?: JsonSchema }>;
export type Method = 'get' | 'head' | 'post' | 'put' | 'patch' | 'delete' | 'options' | 'trace';

export interface Parameter {
  name: string;
  in: 'path' | 'query' | 'header';
  description?: string;
  required: boolean;
  deprecated?: boolean;
  style?: 'deepObject';
  explode?: boolean;
  /** Typed as present for convenience. A parameter that is sent as JSON has `content` in its place. */
  schema: JsonSchema;
  content?: Content;
}

export interface RequestBody {
  required: boolean;
  content: Content;
}

export type Headers = Record<string, { description: string; schema: JsonSchema }>;
export type Responses = Record<string, { description: string; headers?: Headers; content?: Content }>;

export interface Operation {
  operationId?: string;
  summary?: string;
  description?: string;
  tags?: string[];
  deprecated?: boolean;
  security?: Record<string, string[]>[];
  parameters?: Parameter[];
  requestBody?: RequestBody;
  responses: Responses;
}

/** A way to authenticate, as OpenAPI describes it. */
export interface SecurityScheme {
  /** `http`, `apiKey`, `oauth2`, `openIdConnect` or `mutualTLS`. */
  type: string;
  description?: string;
  /** For `http`, such as `bearer` or `basic`. */
  scheme?: string;
  bearerFormat?: string;
  /** For `apiKey`: the name of the header, query parameter or cookie. */
  name?: string;
  /** For `apiKey`: `header`, `query` or `cookie`. */
  in?: string;
  /** For `oauth2`. */
  flows?: object;
  /** For `openIdConnect`. */
  openIdConnectUrl?: string;
  [extension: `x-${string}`]: unknown;
}

/** An OpenAPI 3.1 document. It is plain data, which you may add to before you serve it. */
export interface OpenApiDocument {
  openapi: '3.1.0';
  info: { title: string; version: string; description?: string };
  servers?: { url: string }[];
  paths: Record<string, Partial<Record<Method, Operation>>>;
  components: { schemas: Record<string, JsonSchema>; securitySchemes?: Record<string, SecurityScheme> };
}
