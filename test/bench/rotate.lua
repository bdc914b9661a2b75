-- Makes wrk send its arguments, each a whole request, in turn, and print its result as JSON.
local messages, turn = {}, 0

function init(args)
  messages = args
end

function request()
  turn = turn % #messages + 1
  return messages[turn]
end

function done(summary, latency)
  local e = summary.errors
  io.write(string.format('{"rate":%f,"p99":%f,"failed":%d}\n', summary.requests / summary.duration * 1e6,
    latency:percentile(99) / 1000, e.connect + e.read + e.write + e.status + e.timeout))
end
