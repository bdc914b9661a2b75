// Each starts a tracer that keeps all in memory. `take` gives the server span's name and route since the last call.

function openTelemetry(withExpress) {
  const { SpanKind } = require('@opentelemetry/api');
  const { registerInstrumentations } = require('@opentelemetry/instrumentation');
  const { ExpressInstrumentation } = require('@opentelemetry/instrumentation-express');
  const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');
  const { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } = require('@opentelemetry/sdk-trace-node');

  const exporter = new InMemorySpanExporter();
  const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  provider.register();
  registerInstrumentations({
    instrumentations: [new HttpInstrumentation(), ...(withExpress ? [new ExpressInstrumentation()] : [])],
  });
  return {
    async take() {
      await provider.forceFlush();
      const span = exporter.getFinishedSpans().find(({ kind }) => kind === SpanKind.SERVER);
      exporter.reset();
      return { name: span?.name, route: span?.attributes['http.route'] };
    },
  };
}

function sentry(options) {
  const Sentry = require('@sentry/node');
  const items = [];
  Sentry.init({
    dsn: 'http://key@127.0.0.1/1',
    tracesSampleRate: 1,
    transport: () => ({ send: async ([, sent]) => items.push(...sent) && {}, flush: async () => true }),
    // The test's own requests would be traces too, and the same error would be reported only once.
    integrations: (all) => all.filter(({ name }) => name !== 'NodeFetch' && name !== 'Dedupe'),
    ...options,
  });
  return {
    async take() {
      await Sentry.flush(5000);
      const sent = items.splice(0);
      const ofType = (wanted) => sent.filter(([{ type }]) => type === wanted).map(([, item]) => item);
      const [transaction] = ofType('transaction');
      const streamed = ofType('span')
        .flatMap((batch) => batch.items)
        .find((span) => span.is_segment);
      return {
        name: streamed?.name ?? transaction?.transaction,
        route: streamed?.attributes['http.route']?.value ?? transaction?.contexts.trace.data['http.route'],
        errorIn: ofType('event')[0]?.transaction,
      };
    },
  };
}

module.exports = {
  OpenTelemetry: () => openTelemetry(true),
  'OpenTelemetry for HTTP alone': () => openTelemetry(false),
  Sentry: () => sentry({}),
  'Sentry with transactions': () => sentry({ traceLifecycle: 'static' }),
  'Sentry on OpenTelemetry': () => sentry({ enableOpenTelemetrySetup: true }),
};
