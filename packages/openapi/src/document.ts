export type JsonSchema = Record<string, unknown>;
export type Content = Record<string, { schema?: JsonSchema }>;
export type Method = 'get' | 'head' | 'post' | 'put' | 'patch' | 'delete' | 'options';

export interface Parameter {
  name: string;
  in: 'path' | 'query' | 'header';
  description?: string;
  required: boolean;
  schema: JsonSchema;
}

export interface RequestBody {
  required: boolean;
  content: Content;
}

export type Responses = Record<string, { description: string; content?: Content }>;

export interface Operation {
  summary?: string;
  parameters?: Parameter[];
  requestBody?: RequestBody;
  responses: Responses;
}

/** An OpenAPI 3.1 document. It is plain data, which you may add to before you serve it. */
export interface OpenApiDocument {
  openapi: '3.1.0';
  info: { title: string; version: string };
  servers?: { url: string }[];
  paths: Record<string, Partial<Record<Method, Operation>>>;
  components: { schemas: Record<string, JsonSchema> };
}
