// The parts of an OpenAPI operation that the `openapi` route option edits. They are type aliases, so that the
// declarations of a user's exported router can spell them out without an import.

/** Any object of the document may hold further keywords, such as `examples` or an `x-` extension. */
type Extensible<Members> = Members & { [keyword: string]: unknown };

type JsonSchema = Record<string, unknown>;
type Content = Record<string, Extensible<{ schema?: JsonSchema }>>;
type Described = { description?: string; required?: boolean; schema?: JsonSchema; content?: Content };

type OperationResponse = Extensible<{
  description: string;
  headers?: Record<string, Extensible<Described>>;
  content?: Content;
}>;

/** A finished OpenAPI operation. */
export type Operation = Extensible<{
  operationId?: string;
  summary?: string;
  description?: string;
  tags?: string[];
  deprecated?: boolean;
  security?: Record<string, string[]>[];
  /** Always a list here, so that a hook can push to it. An empty one is left out of the document. */
  parameters: Extensible<Described & { name: string; in: 'path' | 'query' | 'header' | 'cookie' }>[];
  requestBody?: Extensible<{ description?: string; required?: boolean; content: Content }>;
  /** By status. The usual success statuses are typed as present, since a hook knows which ones its route has. */
  responses: Record<string, OperationResponse> & Record<'200' | '201' | '202' | '204', OperationResponse>;
}>;
